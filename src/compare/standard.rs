//! The standard formats. Each is declared once, here, and joins every comparison of its width.

use super::FloatFormat;
use super::float::Reserved;

macro_rules! floats {
    ($($(#[$doc:meta])+ $constant:ident = $name:literal, e $e:literal, m $m:literal, $reserved:ident;)+) => {
        impl FloatFormat {
            $($(#[$doc])+
            pub const $constant: Self = Self::new($name, $m, $e, Reserved::$reserved);)+

            /// All of the above.
            pub const STANDARD: &[Self] = &[$(Self::$constant),+];
        }
    };
}

floats! {
    /// FP4 E2M1 of the Open Compute Project. Every code is a number, and the largest is 6.
    E2M1 = "FP4 E2M1", e 2, m 1, Nothing;
    /// FP6 E2M3 of the Open Compute Project. Every code is a number, and the largest is 7.5.
    E2M3 = "FP6 E2M3", e 2, m 3, Nothing;
    /// FP6 E3M2 of the Open Compute Project. Every code is a number, and the largest is 28.
    E3M2 = "FP6 E3M2", e 3, m 2, Nothing;
    /// FP8 E4M3 of the Open Compute Project. It has no infinities, and so reaches 448.
    E4M3 = "FP8 E4M3", e 4, m 3, LastCode;
    /// FP8 E5M2 of the Open Compute Project.
    E5M2 = "FP8 E5M2", e 5, m 2, TopExponent;
    /// IEEE 754 half precision.
    BINARY16 = "binary16", e 5, m 10, TopExponent;
    /// The upper half of a binary32.
    BFLOAT16 = "bfloat16", e 8, m 7, TopExponent;
    /// IEEE 754 single precision.
    BINARY32 = "binary32", e 8, m 23, TopExponent;
    /// IEEE 754 double precision. Its codes go to [`decode_u64`](Self::decode_u64).
    BINARY64 = "binary64", e 11, m 52, TopExponent;
}

/// The width and es of each posit: those of the 2022 standard, and of its drafts.
pub(super) const POSITS: &[(u32, u32)] = &[(8, 0), (8, 2), (16, 1), (16, 2), (32, 2)];
