//! What a caption, a title or a note says that would change the meaning of a table's numbers.
//!
//! Such prose cannot be understood word for word, as a header is. It is searched for a scale, a
//! unit or another measure, and the columns that this may bear on are not judged.

use std::ops::BitOrAssign;

use super::{numeral, subject};
use crate::text::{is_among, is_digit, starts_with_any, words};

#[derive(Clone, Copy, Default)]
pub(super) struct Hints {
    /// Such as "× 10⁻³" or "in ppm".
    pub scale: bool,
    pub percent: bool,
    pub time: bool,
    /// A measure that no column of ours holds, such as a speed-up.
    pub other: bool,
    pub error: bool,
    pub mre: bool,
    /// An error of some other kind, such as the "RMS error", where the MRE itself is not named.
    pub other_error: bool,
    /// Something made of an error, such as the "ratio of MREs", where the MRE itself is not named.
    pub derived: bool,
    /// Another format, a variant of WINT, or other inputs.
    pub variant: bool,
    /// A count of terms, where ten are not named.
    pub terms: bool,
    /// TSA, where HA is not named.
    pub taylor: bool,
}

const SCALES: &str = "multiplied divided normalised normalized ppm ppb mille permille \
    thousands thousandths millions millionths billions log log2 log10 logarithm logarithms db \
    decibels ulp ulps";

const SIGNS_OF_SCALES: [&str; 5] = ["units of", "unit of", "scaled by", "scale factor", "‰"];
const TIMES: &str = "time timing timings runtime runtimes seconds milliseconds";
const OTHERS: &str = "speed speedup speedups ratio ratios memory cycles latency \
    operations iterations worst peak median cre cumulative absolute saving savings reduction \
    difference differences deviation";

/// A power of ten after one of these is a bound, and no scale.
const BOUNDS: &str = "below above than under over within to exceed exceeds near about < > ≤ ≥ ≈ \
    \\le \\leq \\ge \\geq";

pub(super) fn has_any(text: &str, list: &str) -> bool {
    words(text).any(|word| list.split(' ').any(|each| each.eq_ignore_ascii_case(word)))
}

impl Hints {
    pub fn of(text: &str) -> Self {
        let text = numeral::simplified(text.strip_prefix("% ").unwrap_or(text));
        let follows_no_number = |(at, _)| !ends_in_digit(&text[..at]);
        let errors = subject::errors(&text);
        Self {
            scale: gives_scale(&text),
            percent: has_any(&text, "percent percentage percentages")
                || text.match_indices('%').any(follows_no_number),
            time: has_any(&text, TIMES)
                || has_any(&text, "times") && text.match_indices("times").any(follows_no_number)
                || text.contains("(s)")
                || text.contains("(ms)"),
            other: has_any(&text, OTHERS),
            error: has_any(&text, "error errors err"),
            mre: has_any(&text, "mre mres") || text.contains("mean relative"),
            other_error: errors.are_other,
            derived: errors.are_derived,
            variant: subject::is_variant(&text),
            terms: has_any(&text.replace("in terms of", ""), "term terms")
                && !has_any(&text, "10 ten"),
            taylor: has_any(&text, "tsa taylor") && !has_any(&text, "ha harmonic"),
        }
    }

    /// A heading speaks of more than one table, so only what it says of their subject counts.
    pub fn of_subject(self) -> Self {
        Self {
            other_error: self.other_error,
            variant: self.variant,
            ..Self::default()
        }
    }
}

impl BitOrAssign for Hints {
    fn bitor_assign(&mut self, other: Self) {
        self.scale |= other.scale;
        self.percent |= other.percent;
        self.time |= other.time;
        self.other |= other.other;
        self.error |= other.error;
        self.mre |= other.mre;
        self.other_error |= other.other_error;
        self.derived |= other.derived;
        self.variant |= other.variant;
        self.terms |= other.terms;
        self.taylor |= other.taylor;
    }
}

fn ends_in_digit(text: &str) -> bool {
    text.trim_end().ends_with(is_digit)
}

pub(super) fn has_scale(text: &str) -> bool {
    gives_scale(&numeral::simplified(text))
}

/// The text must be [simplified](numeral::simplified).
fn gives_scale(text: &str) -> bool {
    let has_sign = SIGNS_OF_SCALES.iter().any(|sign| text.contains(sign));
    has_sign || has_any(text, SCALES) || has_factor(text)
}

/// Whether a power of ten stands as a factor, and not within a number or as a bound.
fn has_factor(text: &str) -> bool {
    text.match_indices(['1', '2']).any(|(at, _)| {
        let (before, number) = text.split_at(at);
        if before.ends_with(|last: char| last.is_ascii_digit() || last == '.') {
            return false;
        }
        let before = before.trim_end_matches([' ', '(']);
        let is_power = starts_with_any(number, "10^ 1e- 1e+");
        let is_round = is_power || starts_with_any(number, "100 1e 2^");
        let is_letter = |front: &&str| !front.ends_with(char::is_alphabetic);
        let product = (before.strip_suffix('*').or(before.strip_suffix("times")))
            .or(before.strip_suffix('x').filter(is_letter));
        match product {
            Some(front) => is_round && !ends_in_digit(front),
            None if is_power => !BOUNDS.split(' ').any(|bound| before.ends_with(bound)),
            None => {
                // Such as "1000 × MRE".
                let after = number[1..].trim_start_matches('0').trim_start();
                let factor = after.strip_prefix('*').unwrap_or("");
                is_round && factor.trim_start().starts_with("mre")
            }
        }
    })
}

/// Whether the label of a row gives it another number format, another measure or a unit.
pub(super) fn changes_a_row(label: &str) -> bool {
    /// These say so only as a whole label.
    const LABELS: &str = "half single double max maximum";
    let hints = Hints::of(label);
    let has_unit = hints.scale || hints.percent || hints.time;
    let is_other = hints.other || hints.other_error || hints.variant;
    let is_label = is_among(LABELS, label.to_lowercase().trim_end_matches(" precision"));
    has_unit || is_other || is_label || subject::names_another_format(label)
}
