//! Long sums in fixed point, added as on paper: in columns, with the carries made at the end.
//!
//! The closed forms spend their time here. A term costs a few instructions for each limb, which is
//! less than a call to GMP.

use gmp_mpfr_sys::gmp::limb_t as Limb;
use rug::Integer;
use rug::integer::Order;

use super::{Fixed, halved_error};
use crate::interval::Precision;

/// A sum under way. A term adds less than 2^96 to a column, so there is room for 2^30 terms.
pub(crate) struct Columns {
    /// One for each limb, from the lowest on.
    columns: Vec<i128>,
    error: u64,
    precision: Precision,
}

impl Columns {
    pub fn new(precision: Precision) -> Self {
        Self {
            columns: Vec::with_capacity((precision.bits() / Limb::BITS) as usize + 1),
            error: 0,
            precision,
        }
    }

    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// Takes in a remainder of at most this many units.
    pub fn widened(mut self, units: u64) -> Self {
        self.error += units;
        self
    }

    /// Adds `factor` times `term`.
    pub fn add_multiple(&mut self, factor: i32, term: &Fixed) {
        debug_assert_eq!(self.precision, term.precision);
        self.error += term.error * u64::from(factor.unsigned_abs());
        let factor = i128::from(factor) * term.units.cmp0() as i128;
        let limbs = term.units.as_limbs();
        for (column, &limb) in self.lowest(limbs.len()).iter_mut().zip(limbs) {
            *column += factor * i128::from(limb);
        }
    }

    /// Adds `term` divided by 2^`shift`, with the error of [`Fixed::halved`].
    #[inline]
    pub fn add_halved(&mut self, term: &Fixed, shift: u32) {
        debug_assert_eq!(self.precision, term.precision);
        self.error += halved_error(term.error, shift);
        let (cut_off, bits) = ((shift / Limb::BITS) as usize, shift % Limb::BITS);
        let limbs = term.units.as_limbs().get(cut_off..).unwrap_or_default();
        let (is_negative, mut above) = (term.units.is_negative(), 0);
        for (column, &limb) in self.lowest(limbs.len()).iter_mut().zip(limbs).rev() {
            let pair = u128::from(above) << Limb::BITS | u128::from(limb);
            let shifted = i128::from((pair >> bits) as Limb);
            *column += if is_negative { -shifted } else { shifted };
            above = limb;
        }
    }

    pub fn total(self) -> Fixed {
        let (mut limbs, mut carry) = (Vec::with_capacity(self.columns.len()), 0);
        for column in self.columns {
            carry += column;
            limbs.push(carry as Limb);
            carry >>= Limb::BITS;
        }
        let mut units = Fixed::room(self.precision);
        units.assign_digits(&limbs, Order::Lsf);
        if carry != 0 {
            units += Integer::from(carry) << (limbs.len() * Limb::BITS as usize);
        }
        Fixed {
            units,
            error: self.error,
            precision: self.precision,
        }
    }

    #[inline]
    fn lowest(&mut self, count: usize) -> &mut [i128] {
        if self.columns.len() < count {
            self.columns.resize(count, 0);
        }
        &mut self.columns[..count]
    }
}
