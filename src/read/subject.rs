//! Words which say that a table, a row or a display is about something other than the paper's are.
//!
//! Right numbers about another error, format or kind of input must not be refuted. All texts here
//! are in lower case.

use crate::text::{is_among, is_digit, words};

/// Any other word before "error" or "relative error" may make another measure of it.
const BEFORE_THE_ERROR: &str = "a the their its this these and or of in on for with by is are has \
    have mean average exact approximation representation rounding quantization quantisation wint bit";

/// Next to an error, these make something else of it.
const DERIVATIONS: &str = "relative ratio ratios quotient fraction multiple share reduction \
    reductions saving savings improvement improvements gain gains change changes difference \
    differences increase decrease bound bounds variance spread";

const STATISTICS: &str = "rms rmse mse nmse mae mape sqnr snr psnr percentile variance";

/// Another sign, rounding or distribution than the paper's, and another range.
const VARIANTS: &str = "signed complement truncation truncating stochastic dithering dithered \
    gaussian normally lognormal laplace laplacian zipf benford nonuniform";
const PHRASES: &str = "common range|same range|fixed range|shared range|equal range|non-uniform|\
    normal distribution|toward zero|towards zero|rounding down|rounding up|hidden bit|\
    on [|over [|on the range [|over the range [|on the interval [|over the interval [|inputs in [";

/// Each without a width, a plural or the ending of "floating".
const FORMATS: &str = "float minifloat bfloat fp bf bfp tf mx mxfp nvfp posit ieee ln takum";

/// What a text calls the errors that it speaks of. Both are false if it names the MRE itself.
#[derive(Default)]
pub(super) struct Errors {
    /// Such as "RMS error".
    pub are_other: bool,
    /// Such as "the ratio of the MREs".
    pub are_derived: bool,
}

pub(super) fn errors(text: &str) -> Errors {
    let text = text.replace("mean relative error", "mre");
    let text = text
        .replace("relative error", "error")
        .replace("max.", "max");
    let mut errors = Errors {
        are_other: words(&text).any(|word| is_among(STATISTICS, word)) || text.contains("re_max"),
        are_derived: false,
    };
    for clause in text.split(['.', ',', ';', ':']) {
        let words = Vec::from_iter(words(clause));
        for at in (0..words.len()).filter(|&at| is_among("mre mres error errors", words[at])) {
            let is_full = |word: &&&str| !is_among("a as the of in", word);
            let (before, after) = (&words[..at], &words[at + 1..]);
            let neighbours = before.iter().rfind(is_full).into_iter();
            let mut neighbours = neighbours.chain(after.iter().find(is_full));
            if neighbours.any(|word| is_among(DERIVATIONS, word)) {
                errors.are_derived = true;
            } else if words[at].starts_with("mre") {
                return Errors::default();
            } else if let Some(before) = before.last() {
                errors.are_other |= !is_among(BEFORE_THE_ERROR, before);
            }
        }
    }
    errors
}

/// Whether it speaks of a variant of WINT, of other inputs, or only of another format.
pub(super) fn is_variant(text: &str) -> bool {
    let all = Vec::from_iter(words(text).filter(|word| !is_among("a an the", word)));
    let is_of_another = |pair: &[&str]| is_among("of for", pair[0]) && is_format(pair[1]);
    all.iter().any(|word| is_among(VARIANTS, word))
        || PHRASES.split('|').any(|phrase| text.contains(phrase))
        || all.windows(2).any(is_of_another) && !all.contains(&"wint")
}

/// Whether it leads to a formula for one case only.
pub(super) fn is_special_case(text: &str) -> bool {
    let is_sign = |word| is_among("example instance baseline special", word);
    is_variant(text) || words(text).any(is_sign)
}

/// Whether it names a number format other than WINT and the integer. It may be in any case.
pub(super) fn names_another_format(text: &str) -> bool {
    words(&text.to_lowercase()).any(is_format)
}

fn is_format(word: &str) -> bool {
    let stem = word.trim_end_matches(is_digit).trim_end_matches("ing");
    // Such as the E4M3 of an 8-bit float.
    let is_by_fields = word.len() >= 4 && word.replace(is_digit, "") == "em";
    is_by_fields || is_among(FORMATS, stem.trim_end_matches('s'))
}
