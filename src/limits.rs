//! What the library accepts. Anything past a limit is refused at once.
//!
//! A later release may widen a limit, but will not narrow one.

use std::io::{self, Read};
use std::ops::RangeInclusive;

/// Mantissa bits, m.
pub const MANTISSA_BITS: RangeInclusive<u32> = 1..=1024;

/// Exponent bits, e.
pub const EXPONENT_BITS: RangeInclusive<u32> = 0..=32;

/// Significant digits of a result, or of a printed number under audit.
pub const DIGITS: RangeInclusive<u32> = 1..=1000;

/// Terms of a series. The Taylor method needs at least one.
pub const TERMS: RangeInclusive<u32> = 0..=500;

/// Working precision. The top leaves room to double the precision of 1000 digits.
pub const PRECISION_BITS: RangeInclusive<u32> = 1..=8192;

/// Size of an input file.
pub const FILE_BYTES: usize = 16 << 20;

/// Size of the archives of one audit, packed or unpacked, with their figures and all else.
pub const ARCHIVE_BYTES: usize = 256 << 20;

/// Characters in one number.
pub const NUMBER_LENGTH: usize = 10_000;

/// Size of a written exponent, as in `1e100000` or `3*2^100000`.
pub const WRITTEN_EXPONENT: u32 = 100_000;

/// The largest exponent E at which M·2^E is built as an integer. It covers every e up to 19.
pub const BUILT_EXPONENT: u32 = (1 << 19) - 1;

/// The width m + e up to which [`exact`](crate::exact) enumerates a format.
pub const ENUMERATED_BITS: u32 = 16;

/// The exponent bits up to which [`exact`](crate::exact) enumerates a format.
pub const ENUMERATED_EXPONENT_BITS: u32 = 8;

/// Terms that [`exact`](crate::exact) adds one by one.
pub const ENUMERATED_TERMS: u32 = 1 << 16;

/// The mantissa bits up to which [`direct`](crate::direct) visits every interval. That many take
/// minutes on one core, and each further bit would double the time.
pub const DIRECT_MANTISSA_BITS: u32 = 40;

/// The width of a posit.
pub const POSIT_BITS: RangeInclusive<u32> = 2..=32;

/// A posit's es. At 14 and 32 bits, its largest value has half a million bits.
pub const POSIT_EXPONENT_BITS: RangeInclusive<u32> = 0..=14;

/// The width of the formats in a comparison.
pub const COMPARED_BITS: RangeInclusive<u32> = 2..=128;

/// Significant digits of a comparison. Mean errors that agree to the last of them tie.
pub const COMPARED_DIGITS: RangeInclusive<u32> = 1..=30;

/// The ends of a compared range differ by at least one part in 10 to this power.
pub const COMPARED_NARROWNESS: u32 = 30;

/// Bits in the numerator or denominator of an end of a compared range. Any written number fits.
pub const COMPARED_END_BITS: u64 = 1 << 19;

/// Reads a file's bytes, but stops one past [`ARCHIVE_BYTES`], the widest limit. Whatever takes them
/// then refuses them, so an endless source cannot fill the memory.
///
/// # Errors
/// Those of the source.
pub fn read(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source
        .take(ARCHIVE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}
