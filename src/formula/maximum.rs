//! Values and the largest value (equations 4 and 5), in decimal however large they are.

use std::f64::consts::LOG10_2;

use num_rational::BigRational;
use rug::float::Constant;

use crate::interval::{Decimal, Interval, Precision, certify, convert};
use crate::{Format, Result, Word, limits};

/// The value M·2^E of a word (equation 4), correctly rounded to `digits` significant digits.
///
/// # Errors
/// Unless 1 ≤ digits ≤ 1000.
///
/// ```
/// let word = wint::Format::new(4, 2)?.decode(0b10_0111u8)?;
/// assert_eq!(wint::formula::value(&word, 2)?.to_plain(), "28");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn value(word: &Word, digits: u32) -> Result<Decimal> {
    // Only a value short enough to build can be a tie: a longer one has over 1000 digits before
    // its last nonzero one.
    if let Ok(value) = word.value() {
        return Decimal::from_ratio(&BigRational::from(value), digits);
    }
    let leading = certify(digits, |precision| enclose_value(word, precision).0)?;
    Ok(leading.shifted(power_of_ten(word)))
}

/// V_max = (2^m − 1)·2^(2^e − 1) (equation 5), correctly rounded to `digits` significant digits.
///
/// # Errors
/// Unless 1 ≤ digits ≤ 1000.
///
/// ```
/// use wint::{Format, formula};
///
/// assert_eq!(formula::maximum(Format::new(4, 2)?, 3)?.to_plain(), "120");
/// assert_eq!(formula::maximum(Format::new(1, 32)?, 3)?.to_string(), "1.55e1292913986");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn maximum(format: Format, digits: u32) -> Result<Decimal> {
    value(&format.largest(), digits)
}

/// An interval I and a power q with M·2^E in I·10^q. The power keeps I inside MPFR's range.
pub(crate) fn enclose_value(word: &Word, precision: Precision) -> (Interval, i64) {
    let mantissa = Interval::new(&convert::to_integer(&word.mantissa()), precision);
    let (exponent, power) = (i64::from(word.exponent()), power_of_ten(word));
    if power == 0 {
        return (mantissa.shifted(exponent), 0);
    }
    let logarithm = Interval::new(Constant::Log2, precision) * exponent
        - &(Interval::new(10, precision).ln() * power);
    (mantissa * &logarithm.exp(), power)
}

/// Any power near E·log10(2) serves, so an approximation does no harm.
fn power_of_ten(word: &Word) -> i64 {
    match word.exponent() {
        ..=limits::BUILT_EXPONENT => 0,
        exponent => (f64::from(exponent) * LOG10_2) as i64,
    }
}
