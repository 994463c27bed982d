//! Copies digits between the num and rug number types. No arithmetic crosses over.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use rug::integer::Order;
use rug::{Integer, Rational};

pub(crate) fn to_integer(value: &BigInt) -> Integer {
    if let Ok(short) = i64::try_from(value) {
        return short.into();
    }
    let (sign, digits) = value.to_u64_digits();
    let magnitude = Integer::from_digits(&digits, Order::Lsf);
    if sign == Sign::Minus {
        -magnitude
    } else {
        magnitude
    }
}

pub(crate) fn to_rational(value: &BigRational) -> Rational {
    Rational::from((to_integer(value.numer()), to_integer(value.denom())))
}

pub(crate) fn from_integer(value: &Integer) -> BigInt {
    if let Some(short) = value.to_i64() {
        return short.into();
    }
    let sign = if value.is_negative() {
        Sign::Minus
    } else {
        Sign::Plus
    };
    BigInt::new(sign, value.to_digits(Order::Lsf))
}

pub(crate) fn from_rational(value: &Rational) -> BigRational {
    BigRational::new_raw(from_integer(value.numer()), from_integer(value.denom()))
}
