//! Intervals with rational ends. A value stays exact until a logarithm or a root is taken.

use std::cmp::Ordering;

use rug::float::Round;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use crate::interval::mpfr_caches;
use crate::symbolic::budget::{Limit, MAX_BITS, Size, charge};
use crate::symbolic::syntax::Relation;

const PRECISION: u32 = 320;

/// Why an expression has no enclosure at a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gap {
    /// It certainly has no value there.
    Undefined,
    /// The enclosures were too wide, or the numbers too large.
    Unknown,
}

impl Gap {
    fn undefined_if(certain: bool) -> Self {
        if certain {
            Gap::Undefined
        } else {
            Gap::Unknown
        }
    }
}

impl From<Limit> for Gap {
    fn from(_: Limit) -> Self {
        Gap::Unknown
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Enclosure {
    pub low: Rational,
    pub high: Rational,
}

/// Each operation on rationals seeks a common divisor, so their bits weigh more than the kernel's.
impl Size for Enclosure {
    fn size(&self) -> usize {
        let bits = self.bits() as usize;
        2 + bits / 32 + (bits / 1024).pow(2)
    }
}

impl<T: Into<Rational>> From<T> for Enclosure {
    fn from(value: T) -> Self {
        let low = value.into();
        Self {
            high: low.clone(),
            low,
        }
    }
}

/// A logarithm or an exponential at the working precision.
struct Series;

impl Size for Series {
    fn size(&self) -> usize {
        PRECISION as usize / 5
    }
}

/// All use of MPFR here starts from this.
fn float(value: &Rational, round: Round) -> Float {
    mpfr_caches::free_when_the_thread_ends();
    Float::with_val_round(PRECISION, value, round).0
}

impl Enclosure {
    /// Rounds outwards, unless the value is exact.
    pub fn new(low: Rational, high: Rational) -> Result<Self, Gap> {
        let result = Self { low, high };
        if result.bits() > MAX_BITS {
            return Err(Gap::Unknown);
        }
        charge(&result)?;
        if result.exact().is_some() {
            return Ok(result);
        }
        result.through(|_, _| Ordering::Equal)
    }

    /// The image under an increasing function, which rounds in place and in the direction given.
    fn through(&self, increasing: fn(&mut Float, Round) -> Ordering) -> Result<Self, Gap> {
        let bound = |end: &Rational, round| {
            let mut image = float(end, round);
            increasing(&mut image, round);
            image.to_rational().ok_or(Gap::Unknown)
        };
        let result = Self {
            low: bound(&self.low, Round::Down)?,
            high: bound(&self.high, Round::Up)?,
        };
        charge(&result)?;
        Ok(result)
    }

    /// The length of the longest numerator or denominator.
    fn bits(&self) -> u64 {
        let bits = |end: &Rational| {
            end.numer()
                .significant_bits()
                .max(end.denom().significant_bits())
        };
        bits(&self.low).max(bits(&self.high)).into()
    }

    pub fn exact(&self) -> Option<&Rational> {
        (self.low == self.high).then_some(&self.low)
    }

    /// The integer that this is. Undefined if it certainly is none.
    pub fn integer(&self) -> Result<Integer, Gap> {
        match self.exact() {
            Some(value) if value.is_integer() => Ok(value.numer().clone()),
            _ => Err(Gap::undefined_if(self.low.clone().ceil() > self.high)),
        }
    }

    pub fn excludes_zero(&self) -> bool {
        self.low > 0 || self.high < 0
    }

    pub fn plus(&self, other: &Self) -> Result<Self, Gap> {
        Self::new(
            self.low.clone() + &other.low,
            self.high.clone() + &other.high,
        )
    }

    pub fn minus(&self, other: &Self) -> Result<Self, Gap> {
        Self::new(
            self.low.clone() - &other.high,
            self.high.clone() - &other.low,
        )
    }

    pub fn times(&self, other: &Self) -> Result<Self, Gap> {
        let products =
            [&self.low, &self.high].map(|a| [&other.low, &other.high].map(|b| a.clone() * b));
        let [[a, b], [c, d]] = products;
        let mut products = [a, b, c, d];
        products.sort();
        let [low, _, _, high] = products;
        Self::new(low, high)
    }

    pub fn reciprocal(&self) -> Result<Self, Gap> {
        if !self.excludes_zero() {
            return Err(Gap::undefined_if(self.exact().is_some()));
        }
        Self::new(self.high.clone().recip(), self.low.clone().recip())
    }

    pub fn logarithm(&self) -> Result<Self, Gap> {
        if self.low <= 0 {
            return Err(Gap::undefined_if(self.high <= 0));
        }
        charge(&Series)?;
        self.through(Float::ln_round)
    }

    pub fn magnitude(&self) -> Result<Self, Gap> {
        let least = self
            .low
            .clone()
            .max(-self.high.clone())
            .max(Rational::new());
        Self::new(least, self.low.clone().abs().max(self.high.clone().abs()))
    }

    /// Exact for the square of a rational.
    pub fn root(&self) -> Result<Self, Gap> {
        if self.low < 0 {
            return Err(Gap::undefined_if(self.high < 0));
        }
        match self.exact().map(|value| [value.numer(), value.denom()]) {
            Some(parts) if parts.iter().all(|part| part.is_perfect_square()) => {
                let [above, below] = parts.map(|part| part.clone().sqrt());
                Ok((above, below).into())
            }
            _ => self.through(Float::sqrt_round),
        }
    }

    /// Whether no number in here stands in `relation` to zero.
    pub fn is_never(&self, relation: Relation) -> bool {
        match relation {
            Relation::Equal => self.excludes_zero(),
            Relation::Above => self.high <= 0,
            Relation::AtLeast => self.high < 0,
            Relation::Below => self.low >= 0,
            Relation::AtMost => self.low > 0,
            Relation::Unequal => *self == 0.into(),
        }
    }

    pub fn power(&self, exponent: &Self) -> Result<Self, Gap> {
        match exponent.integer() {
            Ok(count) if count < 0 => self.reciprocal()?.repeated(&-count),
            Ok(count) => self.repeated(&count),
            Err(_) if *exponent == (1, 2).into() => self.root(),
            Err(_) if *self == 0.into() && exponent.low > 0 => Ok(0.into()),
            Err(Gap::Undefined) if self.high < 0 => Err(Gap::Undefined),
            Err(_) if self.low <= 0 => Err(Gap::Unknown),
            Err(_) => {
                let logarithm = self.logarithm()?.times(exponent)?;
                if logarithm.high > 10_000 || logarithm.low < -10_000 {
                    return Err(Gap::Unknown);
                }
                charge(&Series)?;
                logarithm.through(Float::exp_round)
            }
        }
    }

    fn repeated(&self, count: &Integer) -> Result<Self, Gap> {
        let count = count
            .to_u32()
            .filter(|count| u64::from(*count) * (self.bits() - 1) <= MAX_BITS)
            .ok_or(Gap::Unknown)?;
        let (a, b) = (self.low.clone().pow(count), self.high.clone().pow(count));
        let (low, high) = if a < b { (a, b) } else { (b, a) };
        let dips_to_zero = count > 0 && count % 2 == 0 && !self.excludes_zero();
        Self::new(if dips_to_zero { Rational::new() } else { low }, high)
    }

    /// The exact value if that is short. Otherwise bounds, rounded outwards.
    pub fn describe(&self) -> String {
        match self.exact() {
            Some(value) if self.bits() <= 256 => value.to_string(),
            _ => {
                let end =
                    |value, round| float(value, round).to_string_radix_round(10, Some(8), round);
                format!(
                    "[{}, {}]",
                    end(&self.low, Round::Down),
                    end(&self.high, Round::Up)
                )
            }
        }
    }
}
