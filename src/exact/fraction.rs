//! Arithmetic on fractions. The operators of `BigRational` give the same results far more slowly:
//! see [`lowest_terms`](crate::lowest_terms).

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Zero;

use crate::lowest_terms::{greatest_common_divisor, reduced};

pub(super) fn ratio(top: impl Into<BigInt>, bottom: impl Into<BigInt>) -> BigRational {
    reduced(top.into(), bottom.into())
}

pub(super) fn whole(value: impl Into<BigInt>) -> BigRational {
    BigRational::from_integer(value.into())
}

/// Adds fractions in any terms over a running common denominator, and reduces once at the end.
pub(super) fn sum(terms: impl IntoIterator<Item = BigRational>) -> BigRational {
    let mut terms = terms.into_iter().map(BigRational::into_raw);
    let (mut top, mut bottom) = terms.next().unwrap_or((0.into(), 1.into()));
    for (numerator, denominator) in terms {
        let (times, left_over) = bottom.div_rem(&denominator);
        if left_over.is_zero() {
            top += numerator * times;
            continue;
        }
        let shared = greatest_common_divisor(&denominator, &left_over);
        let missing = denominator / &shared;
        // The second factor is bottom/shared, without another long division.
        top = top * &missing + numerator * (times * &missing + left_over / shared);
        bottom *= missing;
    }
    reduced(top, bottom)
}

pub(super) fn difference(left: &BigRational, right: &BigRational) -> BigRational {
    sum([left.clone(), -right])
}

/// It cancels crosswise, so a short factor costs little however long the other is. Factors in
/// lowest terms give a product in lowest terms.
pub(super) fn product(left: &BigRational, right: &BigRational) -> BigRational {
    let (a, d) = ratio(left.numer().clone(), right.denom().clone()).into_raw();
    let (c, b) = ratio(right.numer().clone(), left.denom().clone()).into_raw();
    BigRational::new_raw(a * c, b * d)
}

/// As [`product`], for a `right` other than zero.
pub(super) fn quotient(left: &BigRational, right: &BigRational) -> BigRational {
    product(left, &right.recip())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_operation_gives_the_terms_that_the_operator_gives() {
        let fractions = || (-6..7).flat_map(|top| (1..13).map(move |bottom| ratio(top, bottom)));
        let same =
            |ours: BigRational, theirs: BigRational| assert_eq!(ours.into_raw(), theirs.into_raw());
        same(sum([]), whole(0));
        for (x, y) in fractions().flat_map(|x| fractions().map(move |y| (x.clone(), y))) {
            same(
                sum([x.clone(), y.clone(), ratio(1, 8)]),
                &x + &y + ratio(1, 8),
            );
            same(difference(&x, &y), &x - &y);
            same(product(&x, &y), &x * &y);
            if !y.is_zero() {
                same(quotient(&x, &y), &x / &y);
            }
        }
    }
}
