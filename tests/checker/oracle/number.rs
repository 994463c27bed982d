//! Numbers that are exact, or floats with a running estimate of their error.

use num_traits::{One, Signed, ToPrimitive, Zero};
use wint::BigRational;

/// The relative error allowed to one operation: thousands of times that of `f64`.
const ROUNDING: f64 = 1e-12;

#[derive(Debug, PartialEq)]
pub enum Fault {
    Undefined,
    /// Too large to compute, or too close to a singularity to tell in floats.
    OutOfReach,
}

#[derive(Clone, Debug)]
pub enum Number {
    Exact(BigRational),
    Near { value: f64, error: f64 },
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Number::Exact(BigRational::from_integer(value.into()))
    }
}

impl Number {
    pub fn parse(text: &str) -> Self {
        Number::Exact(
            text.parse()
                .unwrap_or_else(|_| wint::parse_number(text).unwrap()),
        )
    }

    pub fn near(value: f64, error: f64) -> Result<Self, Fault> {
        let error = error + value.abs() * ROUNDING + 1e-300;
        if error.is_finite() {
            Ok(Number::Near { value, error })
        } else {
            Err(Fault::OutOfReach)
        }
    }

    pub fn float(&self) -> f64 {
        match self {
            Number::Exact(value) => value.to_f64().unwrap(),
            Number::Near { value, .. } => *value,
        }
    }

    pub fn error(&self) -> f64 {
        match self {
            Number::Exact(_) => self.float().abs() * ROUNDING,
            Number::Near { error, .. } => *error,
        }
    }

    pub fn integer(&self) -> Result<i64, Fault> {
        match self {
            Number::Exact(value) if value.is_integer() => {
                value.to_i32().map(i64::from).ok_or(Fault::OutOfReach)
            }
            Number::Near { value, error } if (value - value.round()).abs() <= *error => {
                Err(Fault::OutOfReach)
            }
            _ => Err(Fault::Undefined),
        }
    }

    fn sign(&self) -> Result<i64, Fault> {
        match self {
            Number::Exact(value) => Ok(value.signum().to_i64().unwrap()),
            Number::Near { value, error } if value.abs() > 100.0 * error => {
                Ok(value.signum() as i64)
            }
            Number::Near { .. } => Err(Fault::OutOfReach),
        }
    }

    pub fn apply(&self, operator: &str, other: &Self) -> Result<Self, Fault> {
        match (self, operator, other) {
            (_, "^", _) => self.power(other),
            (_, "/", _) if other.sign()? == 0 => Err(Fault::Undefined),
            (Number::Exact(a), "+", Number::Exact(b)) => Ok(Number::Exact(a + b)),
            (Number::Exact(a), "-", Number::Exact(b)) => Ok(Number::Exact(a - b)),
            (Number::Exact(a), "*", Number::Exact(b)) => Ok(Number::Exact(a * b)),
            (Number::Exact(a), _, Number::Exact(b)) => Ok(Number::Exact(a / b)),
            _ => self.approximate(operator, other),
        }
    }

    fn approximate(&self, operator: &str, other: &Self) -> Result<Self, Fault> {
        let ((x, dx), (y, dy)) = ((self.float(), self.error()), (other.float(), other.error()));
        match operator {
            "+" => Number::near(x + y, dx + dy),
            "-" => Number::near(x - y, dx + dy),
            "*" => Number::near(x * y, dx * y.abs() + dy * x.abs() + dx * dy),
            _ => Number::near(x / y, 2.0 * (dx + dy * (x / y).abs()) / y.abs()),
        }
    }

    fn power(&self, exponent: &Self) -> Result<Self, Fault> {
        match (self, self.sign()?, exponent.integer()) {
            (_, 0, _) if exponent.sign()? < 0 => Err(Fault::Undefined),
            (_, 0, _) => Ok((1 - exponent.sign()?).into()),
            (Number::Exact(base), _, Ok(count)) => {
                let bits = (base.numer().bits() + base.denom().bits()) * count.unsigned_abs();
                if bits > 1000 {
                    Err(Fault::OutOfReach)
                } else {
                    Ok(Number::Exact(base.pow(count as i32)))
                }
            }
            (_, -1, Err(fault)) => Err(fault),
            (_, sign, count) => {
                let logarithm = self
                    .apply("*", &sign.into())?
                    .logarithm()?
                    .apply("*", exponent)?;
                let size = logarithm.float().exp();
                let negative = sign < 0 && count.is_ok_and(|count| count % 2 != 0);
                Number::near(
                    if negative { -size } else { size },
                    size * logarithm.error().exp_m1(),
                )
            }
        }
    }

    pub fn logarithm(&self) -> Result<Self, Fault> {
        if self.sign()? <= 0 {
            return Err(Fault::Undefined);
        }
        if matches!(self, Number::Exact(value) if value.is_one()) {
            return Ok(0.into());
        }
        Number::near(self.float().ln(), 2.0 * self.error() / self.float())
    }

    pub fn magnitude(&self) -> Self {
        match self {
            Number::Exact(value) => Number::Exact(value.abs()),
            &Number::Near { value, error } => Number::Near {
                value: value.abs(),
                error,
            },
        }
    }

    pub fn root(&self) -> Result<Self, Fault> {
        if let Number::Exact(value) = self
            && !value.is_negative()
        {
            let root = BigRational::new(value.numer().sqrt(), value.denom().sqrt());
            if &root * &root == *value {
                return Ok(Number::Exact(root));
            }
        }
        self.power(&Number::parse("1/2"))
    }

    /// Whether this number may stand in `relation` to `other`, for all that is known of the two.
    pub fn may_be(&self, relation: &str, other: &Self) -> bool {
        let (below, equal, above) = match self.apply("-", other) {
            Ok(Number::Exact(gap)) => (gap.is_negative(), gap.is_zero(), gap.is_positive()),
            Ok(Number::Near { value, error }) => {
                (value < error, value.abs() <= error, value > -error)
            }
            Err(_) => return true,
        };
        let allows = |symbol| relation.contains(symbol);
        (below && allows('<')) || (equal && allows('=')) || (above && allows('>'))
    }

    /// `printed` is a fraction, or `[low, high]`.
    pub fn may_lie_in(&self, printed: &str) -> bool {
        let Some((low, high)) = printed.trim_matches(['[', ']']).split_once(", ") else {
            return self.may_be("=", &Number::parse(printed));
        };
        let (low, high): (f64, f64) = (low.parse().unwrap(), high.parse().unwrap());
        !(low > self.float() + self.error() || self.float() - self.error() > high)
    }
}
