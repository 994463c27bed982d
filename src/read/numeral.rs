//! Numbers as people and spreadsheets write them: `8,13E-03`, `4.92 × 10^{5}`, `134 184 960`.
//!
//! Most show by their shape which mark is the decimal one. `4,095` and `4.095` do not, so they are
//! read by the [`Notation`] of their table, or not at all.

use std::ops::RangeInclusive;

use crate::error::quoted;
use crate::number::{self, decimal_parts, split_sign};
use crate::paper::{Printed, Quantity};
use crate::text::{between, has_digit};
use crate::{Error, Result, limits};

/// A number taken apart.
struct Numeral {
    negative: bool,
    /// Digits, points, commas and spaces.
    significand: String,
    exponent: Option<i64>,
    percent: bool,
}

/// What a number's shape says of its decimal mark.
enum Shape {
    /// It has no point or comma.
    Unmarked,
    /// This is the decimal mark, and the other one groups thousands.
    Decimal(char),
    /// This mark could be either.
    Ambiguous(char),
}

impl Numeral {
    fn parse(text: &str) -> Option<Self> {
        if text.len() > limits::NUMBER_LENGTH {
            return None;
        }
        let text = simplified(text);
        let text = text.trim_end_matches([' ', '*']);
        let text = text.trim_start_matches([' ', '≈']);
        let (text, percent) = match text.strip_suffix('%') {
            Some(rest) => (rest.trim_end(), true),
            None => (text, false),
        };
        let (negative, body) = split_sign(text);
        let (significand, exponent) = if let Some((front, power)) = body.split_once('^') {
            let factor = match front.trim().strip_suffix("10")?.trim_end() {
                "" => "1",
                factor => factor.strip_suffix(['*', 'x'])?,
            };
            let power = power.trim();
            let inner = between(power, "{", "}").or(between(power, "(", ")"));
            (factor, Some(exponent(inner.unwrap_or(power))?))
        } else if let Some((factor, power)) = body.split_once('e') {
            (factor, Some(exponent(power)?))
        } else {
            (body, None)
        };
        let is_part = |part: char| part.is_ascii_digit() || ".,' ".contains(part);
        (has_digit(significand) && significand.chars().all(is_part)).then(|| Self {
            negative,
            significand: significand.trim().replace('\'', " "),
            exponent,
            percent,
        })
    }

    fn shape(&self) -> Shape {
        let Some(last) = self.significand.rfind(['.', ',']) else {
            return Shape::Unmarked;
        };
        let mark = char::from(self.significand.as_bytes()[last]);
        let (before, after) = (&self.significand[..last], &self.significand[last + 1..]);
        if before.contains(mark) {
            return Shape::Decimal(other(mark));
        }
        let could_group = self.exponent.is_none()
            && is_first_group(before)
            && after.len() == 3
            && is_digits(after);
        if could_group {
            Shape::Ambiguous(mark)
        } else {
            Shape::Decimal(mark)
        }
    }

    /// The sign and the digits with a plain point, if the groups are as they should be.
    fn digits(&self, decimal: char) -> Option<String> {
        let significand = &self.significand;
        let (whole, fraction) = significand.split_once(decimal).unwrap_or((significand, ""));
        let separators = [' ', other(decimal)];
        if let Some((first, rest)) = whole.split_once(separators) {
            let mut groups = rest.split(separators);
            (is_first_group(first) && groups.all(|group| group.len() == 3)).then_some(())?;
        }
        if let Some((front, last)) = fraction.rsplit_once(' ') {
            (front.split(' ').all(|group| group.len() == 3) && last.len() <= 3).then_some(())?;
        }
        let (whole, fraction) = (whole.replace(separators, ""), fraction.replace(' ', ""));
        let sign = if self.negative { "-" } else { "" };
        let whole = if whole.is_empty() { "0" } else { &whole };
        let point = if fraction.is_empty() { "" } else { "." };
        is_digits(&fraction).then(|| [sign, whole, point, &fraction].concat())
    }
}

/// One spelling for each sign, space, product and superscript.
pub(super) fn simplified(text: &str) -> String {
    const RAISED: [char; 12] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁺', '⁻'];
    let mut simple = String::with_capacity(text.len());
    let mut was_raised = false;
    for character in text.chars() {
        let raised = RAISED.iter().position(|&each| each == character);
        match (was_raised, raised) {
            (false, Some(_)) => simple.push('^'),
            // A digit on the line does not continue an exponent.
            (true, None) => simple.push(' '),
            _ => {}
        }
        was_raised = raised.is_some();
        simple.push(match (raised, character) {
            (Some(index), _) => char::from(b"0123456789+-"[index]),
            (_, '−' | '–' | '‐' | '‑') => '-',
            (_, '×' | '·' | '⋅' | '∗' | '†' | '‡' | '§') => '*',
            (_, '’') => '\'',
            _ if character.is_whitespace() => ' ',
            _ => character.to_ascii_lowercase(),
        });
    }
    simple
}

/// TeX ignores the space in `10^{- 3}`.
fn exponent(text: &str) -> Option<i64> {
    number::exponent(&text.trim().replacen("- ", "-", 1).replacen("+ ", "+", 1))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_first_group(text: &str) -> bool {
    (1..=3).contains(&text.len()) && is_digits(text) && !text.starts_with('0')
}

fn other(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

pub(super) fn is_number(text: &str) -> bool {
    Numeral::parse(text).is_some()
}

/// Whether it is written as an error is, unlike a count, a version or a scale.
pub(super) fn is_measurement(text: &str) -> bool {
    let has_the_look = text.starts_with("0.") || text.contains(['e', 'E', '%']);
    has_the_look && is_number(text) && !is_power_of_ten(text)
}

/// Whether one of the words of the text is a number.
pub(super) fn has_number(text: &str) -> bool {
    let mut words = text.split([' ', '(', ')', '=', ':', '&', '/', '<', '>', '±']);
    is_number(text) || words.any(|word| is_number(word.trim_end_matches([',', ';'])))
}

/// Whether the text could be a scale, such as `10^{-3}`, `1e-3` or `1000`.
pub(super) fn is_power_of_ten(text: &str) -> bool {
    let numeral = Numeral::parse(text);
    numeral.is_some_and(|numeral| numeral.significand.replace(['0', '.', ',', ' '], "") == "1")
}

/// Whether the text says that there is no value.
pub(super) fn is_dash(text: &str) -> bool {
    let is_word = |word| text.eq_ignore_ascii_case(word);
    text.chars().all(|sign| "-−–—".contains(sign)) || ["n/a", "na", "n.a."].into_iter().any(is_word)
}

/// Which decimal marks the numbers of a table use, where their shapes leave no doubt.
pub(super) struct Notation {
    point: bool,
    comma: bool,
    /// The mark that is usual in this kind of file.
    usual: char,
}

impl Notation {
    pub fn new<'a>(usual: char, texts: impl Iterator<Item = &'a str>) -> Self {
        let mut notation = Self {
            point: false,
            comma: false,
            usual,
        };
        for text in texts {
            let is_news =
                (!notation.point && text.contains('.')) || (!notation.comma && text.contains(','));
            if is_news
                && let Some(numeral) = Numeral::parse(text)
                && let Shape::Decimal(mark) = numeral.shape()
                && numeral.digits(mark).is_some()
            {
                notation.point |= mark == '.';
                notation.comma |= mark == ',';
            }
        }
        notation
    }

    /// Reads a cell, and keeps its printed digits.
    pub fn printed(&self, text: &str, quantity: Quantity) -> Result<Printed> {
        let refuse = |why: &str| Error::Unreadable(format!("{} {why}", quoted(text)));
        let no_number = || refuse("is not a number");
        let numeral = Numeral::parse(text).ok_or_else(no_number)?;
        let decimal = self.decimal_mark(&numeral, quantity.is_whole()).ok_or_else(|| {
            refuse("is ambiguous: its mark may be decimal or group thousands; write it with an exponent")
        })?;
        let digits = numeral.digits(decimal).ok_or_else(no_number)?;
        let exponent = match quantity {
            _ if !numeral.percent || quantity.is_percentage() => numeral.exponent,
            Quantity::Mre(..) => Some(numeral.exponent.unwrap_or(0).saturating_sub(2)),
            _ => return Err(refuse("cannot be a percentage")),
        };
        match exponent {
            Some(exponent) if exponent.unsigned_abs() >= u64::from(u32::MAX - 2) => {
                Err(refuse("has too large an exponent"))
            }
            Some(exponent) => Printed::new(&format!("{digits}e{exponent}")),
            None => Printed::new(&digits),
        }
    }

    /// Reads a label such as m, which a spreadsheet may have written as `8.0` or `8.00E+00`.
    pub fn whole(&self, name: &str, text: &str, range: RangeInclusive<u64>) -> Result<u64> {
        let read = || {
            let numeral = Numeral::parse(text).filter(|numeral| !numeral.percent)?;
            let digits = numeral.digits(self.decimal_mark(&numeral, true)?)?;
            let (digits, last) = decimal_parts(&digits)?;
            let units = digits.trim_end_matches('0');
            if units.is_empty() {
                return Some(0);
            }
            let last = last + (digits.len() - units.len()) as i64;
            let zeros = u32::try_from(numeral.exponent.unwrap_or(0).checked_add(last)?).ok()?;
            10u64.checked_pow(zeros)?.checked_mul(units.parse().ok()?)
        };
        read().filter(|value| range.contains(value)).ok_or_else(|| {
            Error::Unreadable(format!(
                "{name} must be a whole number from {} to {}, not {}",
                range.start(),
                range.end(),
                quoted(text)
            ))
        })
    }

    /// With no other number to go by, the kind of file and the kind of column must agree.
    fn decimal_mark(&self, numeral: &Numeral, is_whole: bool) -> Option<char> {
        match (numeral.shape(), self.point, self.comma) {
            (Shape::Unmarked, ..) => Some('.'),
            (Shape::Decimal(mark), ..) => Some(mark),
            (Shape::Ambiguous(_), true, false) => Some('.'),
            (Shape::Ambiguous(_), false, true) => Some(','),
            (Shape::Ambiguous(_), true, true) => None,
            (Shape::Ambiguous(mark), false, false) => {
                (is_whole != (mark == self.usual)).then_some(self.usual)
            }
        }
    }
}
