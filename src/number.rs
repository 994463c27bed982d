//! Reads numbers from text straight into rationals, with no rounding on the way.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{Pow, Zero};

use crate::error::quoted;
use crate::lowest_terms::reduced;
use crate::{Error, Result, limits};

/// Reads an integer (`28`, `0x1c`, `0b1_1100`), a decimal (`2.8e1`), a fraction (`57/2`) or a
/// multiple of a power of two (`7*2^2`, `2^40`), each with an optional sign.
///
/// # Errors
/// Anything else, NaN and infinity included; a zero denominator; a number past the [`limits`].
///
/// ```
/// use wint::{BigRational, parse_number};
///
/// assert_eq!(parse_number("0.1")?, BigRational::new(1.into(), 10.into()));
/// assert_eq!(parse_number("7*2^2")?, parse_number("0x1c")?);
/// assert!(parse_number("NaN").is_err());
/// # Ok::<(), wint::Error>(())
/// ```
pub fn parse_number(text: &str) -> Result<BigRational> {
    if text.len() > limits::NUMBER_LENGTH {
        return Err(Error::TooLarge(format!(
            "a number may have at most {} characters",
            limits::NUMBER_LENGTH
        )));
    }
    let plain = text.trim().replace('−', "-").replace(['×', '·'], "*");
    let unreadable = || {
        Error::Invalid(format!(
            "{} is not a finite number such as 28, 2.8e1, 57/2, 0x1c or 7*2^2",
            quoted(text)
        ))
    };
    let (negative, body) = split_sign(&plain);
    let magnitude = if let Some((top, bottom)) = body.split_once('/') {
        let (top, bottom) = natural(top).zip(natural(bottom)).ok_or_else(unreadable)?;
        if bottom.is_zero() {
            return Err(Error::Invalid(format!("{} divides by zero", quoted(text))));
        }
        reduced(top.into(), bottom.into())
    } else if let Some((front, power)) = body.split_once("2^") {
        let factor = match front.trim() {
            "" => Some(BigUint::from(1u8)),
            front => front.strip_suffix('*').and_then(natural),
        };
        let (factor, power) = factor.zip(exponent(power.trim())).ok_or_else(unreadable)?;
        scaled(factor.into(), 2, within_limit(power)?)
    } else if let Some(whole) = natural(body) {
        BigRational::from(BigInt::from(whole))
    } else {
        let (digits, power) = decimal_parts(body).ok_or_else(unreadable)?;
        // The digits after the point lower the power, and do not count against the limit.
        let written = body
            .split_once(['e', 'E'])
            .and_then(|(_, text)| exponent(text));
        within_limit(power).or_else(|_| within_limit(written.unwrap_or(0)))?;
        scaled(digits.parse().map_err(|_| unreadable())?, 10, power)
    };
    Ok(if negative { -magnitude } else { magnitude })
}

/// Splits an unsigned decimal into its digits and the power of ten of the last one.
pub(crate) fn decimal_parts(text: &str) -> Option<(String, i64)> {
    let (significand, power) = match text.split_once(['e', 'E']) {
        Some((significand, power)) => (significand, exponent(power)?),
        None => (text, 0),
    };
    let (whole, fraction) = significand.split_once('.').unwrap_or((significand, ""));
    let digits = [whole, fraction].concat();
    all_digits(&digits, 10).then(|| (digits, power.saturating_sub(fraction.len() as i64)))
}

/// Takes one leading sign off, and says whether it was a minus.
pub(crate) fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// The number with which a text starts, as a plain decimal, and the bytes that it takes.
pub(crate) fn leading(text: &str) -> Option<(String, usize)> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits(text);
    let mut number = text[..end].to_owned();
    let can_be_grouped = (1..=3).contains(&end) && !text.starts_with('0');
    while let Some(rest) = [",", "{,}", "\\,", "\u{2009}"]
        .iter()
        .find_map(|mark| text[end..].strip_prefix(mark))
        .filter(|rest| can_be_grouped && digits(rest) == 3)
    {
        number += &rest[..3];
        end = text.len() - rest.len() + 3;
    }
    let grouped = end;
    let mut take = |marks: &[&str]| {
        let rest = marks.iter().find_map(|mark| text[end..].strip_prefix(mark));
        if let Some(rest) = rest.filter(|rest| digits(rest) > 0) {
            end = text.len() - rest.len() + digits(rest);
        }
    };
    take(&["."]);
    take(&["e-", "e+", "e"]);
    number += &text[grouped..end];
    text.starts_with(|first: char| first.is_ascii_digit() || first == '.' && end > 0)
        .then_some((number, end))
}

fn natural(text: &str) -> Option<BigUint> {
    let text = text.trim().to_ascii_lowercase().replace('_', "");
    let (radix, digits) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, text.as_str()),
    };
    all_digits(digits, radix).then(|| BigUint::parse_bytes(digits.as_bytes(), radix))?
}

/// An exponent too long for `i64` saturates, so that it is refused as too large.
pub(crate) fn exponent(text: &str) -> Option<i64> {
    let (negative, digits) = split_sign(text);
    let size = all_digits(digits, 10).then(|| digits.parse().unwrap_or(i64::MAX))?;
    Some(if negative { -size } else { size })
}

fn all_digits(text: &str, radix: u32) -> bool {
    !text.is_empty() && text.chars().all(|character| character.is_digit(radix))
}

fn within_limit(power: i64) -> Result<i64> {
    let limit = limits::WRITTEN_EXPONENT;
    if power.unsigned_abs() > u64::from(limit) {
        return Err(Error::TooLarge(format!(
            "a number's exponent must be from -{limit} to {limit}"
        )));
    }
    Ok(power)
}

fn scaled(factor: BigInt, base: u32, power: i64) -> BigRational {
    let scale: BigInt = Pow::pow(BigInt::from(base), power.unsigned_abs());
    if power < 0 {
        reduced(factor, scale)
    } else {
        BigRational::from(factor * scale)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_after_the_point_do_not_count_against_the_exponent() {
        let scale = Pow::pow(BigInt::from(10), 100_000u32);
        let small = parse_number("1.5e-100000").unwrap();
        assert_eq!((small.numer(), small.denom()), (&3.into(), &(scale * 2)));
        for text in ["-0.0015E-100000", "1.5e100000", "0.01e100002"] {
            assert!(parse_number(text).is_ok(), "{text}");
        }
        for text in ["1.5e-100001", "1.5e100002", "1.5e-99999999999999999999"] {
            assert!(
                matches!(parse_number(text), Err(Error::TooLarge(_))),
                "{text}"
            );
        }
    }

    #[test]
    fn a_numeral_loses_its_grouping_and_keeps_its_digits() {
        for (text, number, rest) in [
            ("134{,}184{,}960, or", "134184960", ", or"),
            ("143,848 seconds", "143848", " seconds"),
            ("0,200", "0", ",200"),
            ("12,16", "12", ",16"),
            ("0.200.", "0.200", "."),
            (".2", ".2", ""),
            ("2.4e8", "2.4e8", ""),
            ("1.0em", "1.0", "em"),
        ] {
            assert_eq!(
                leading(text),
                Some((number.into(), text.len() - rest.len()))
            );
        }
        assert_eq!((leading("e8"), leading(". 2")), (None, None));
    }
}
