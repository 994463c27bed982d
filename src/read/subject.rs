//! Words which say that a table, a row or a display is about something other than the paper's are.
//!
//! Right numbers about another error, format or kind of input must not be refuted. All texts here
//! are in lower case.

use crate::text::{is_among, is_digit, words};

/// At the start of a clause, one of these beside an error makes something else of it.
const DERIVATIONS: &str = "relative ratio ratios quotient fraction multiple share reduction \
    reductions saving savings improvement improvements gain gains change changes difference \
    differences increase decrease bound bounds variance spread";

/// Other measures, and the words that make one of "error" or "relative error".
const STATISTICS: &str = "rms rmse mse nmse mae mape sqnr snr psnr percentile variance";

const QUALIFIERS: &str = "max maximum maximal peak worst case median squared square absolute \
    cumulative total summed standard";

/// Another sign, rounding or distribution than the paper's, and another range.
const VARIANTS: &str = "signed complement truncation truncating stochastic dithering dithered \
    gaussian normally lognormal laplace laplacian zipf benford nonuniform";
const PHRASES: &str = "common range|same range|fixed range|shared range|equal range|non-uniform|\
    normal distribution|toward zero|towards zero|rounding down|rounding up|hidden bit";

/// Each without a width, a plural or the ending of "floating".
const FORMATS: &str = "float minifloat bfloat fp bf bfp tf mx mxfp nvfp posit ieee ln takum";
const FLOATS: &str = "e4m3 e5m2 e2m1 e2m3 e3m2";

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
    let is_error = |word| is_among("mre mres error errors", word);
    let is_derivation = |word| is_among(DERIVATIONS, word);
    let mut errors = Errors::default();
    for clause in text.split(['.', ',', ';', ':']) {
        let words = || words(clause).filter(|word| !is_among("a as the of in", word));
        let pairs = || words().zip(words().skip(1));
        let derives = |(one, next)| {
            is_error(one) && is_derivation(next) || is_derivation(one) && is_error(next)
        };
        if pairs().take(1).any(derives) {
            errors.are_derived = true;
        } else if words().any(|word| is_among("mre mres", word)) {
            return Errors::default();
        }
        errors.are_other |= pairs().any(|(one, next)| is_among(QUALIFIERS, one) && is_error(next))
            || words().any(|word| is_among(STATISTICS, word))
            || clause.contains("re_max");
    }
    errors
}

/// Whether it speaks of a variant of WINT, of other inputs, or only of another format.
pub(super) fn is_variant(text: &str) -> bool {
    let all = || words(text).filter(|word| !matches!(*word, "a" | "an" | "the"));
    let is_of_another = |(before, word)| matches!(before, "of" | "for") && is_format(word);
    all().any(|word| is_among(VARIANTS, word))
        || names_other_inputs(text)
        || PHRASES.split('|').any(|phrase| text.contains(phrase))
        || all().zip(all().skip(1)).any(is_of_another) && all().all(|word| word != "wint")
}

/// Such as "on [0, 65535]". The paper's own are those from 0 to a symbol for the largest value.
fn names_other_inputs(text: &str) -> bool {
    let mut starts = text.split('[').zip(text.split('[').skip(1));
    starts.any(|(before, rest)| {
        let (interval, _) = rest.split_once([']', ')']).unwrap_or_default();
        let is_own = interval.starts_with("0,") && interval.contains(char::is_alphabetic);
        let word = before.split_whitespace().next_back().unwrap_or_default();
        is_among("on over range interval", word) && interval.contains(',') && !is_own
    })
}

/// Whether it leads to a formula for one case only, and not to an equation of the paper.
pub(super) fn is_special_case(text: &str) -> bool {
    let has = |list| words(text).any(|word| is_among(list, word));
    (is_variant(text) || has("example instance baseline special")) && !has("equation eq eqn")
}

/// Whether it names a number format other than WINT and the integer. It may be in any case.
pub(super) fn names_another_format(text: &str) -> bool {
    words(&text.to_lowercase()).any(is_format)
}

fn is_format(word: &str) -> bool {
    let stem = word.trim_end_matches(is_digit).trim_end_matches("ing");
    is_among(FLOATS, word) || is_among(FORMATS, stem.trim_end_matches('s'))
}
