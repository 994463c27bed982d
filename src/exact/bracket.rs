//! A pair of rational bounds.

use num_rational::BigRational;

/// Rationals between which a real number lies, the ends included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bracket {
    lower: BigRational,
    upper: BigRational,
}

impl Bracket {
    /// The lower bound.
    pub fn lower(&self) -> &BigRational {
        &self.lower
    }

    /// The upper bound.
    pub fn upper(&self) -> &BigRational {
        &self.upper
    }

    /// The bracket between two ends, in either order.
    pub(super) fn spanning(one: BigRational, other: BigRational) -> Self {
        if one.numer() * other.denom() <= other.numer() * one.denom() {
            Self {
                lower: one,
                upper: other,
            }
        } else {
            Self {
                lower: other,
                upper: one,
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::ratio;
    use super::*;

    #[test]
    fn the_ends_are_put_in_order() {
        let fractions = || (-4..5).flat_map(|top| (1..5).map(move |bottom| ratio(top, bottom)));
        for one in fractions() {
            for other in fractions() {
                let bracket = Bracket::spanning(one.clone(), other.clone());
                assert_eq!(bracket.lower(), (&one).min(&other));
                assert_eq!(bracket.upper(), (&one).max(&other));
            }
        }
    }
}
