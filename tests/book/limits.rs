//! The library's limits, as a table.

use std::ops::RangeInclusive;

use wint::limits::*;

use crate::markdown::table;

pub fn all() -> String {
    let between = |range: RangeInclusive<u32>| format!("{} to {}", range.start(), range.end());
    let up_to = |most: u32| format!("up to {most}");
    let rows = [
        ("Mantissa bits, m", between(MANTISSA_BITS)),
        ("Exponent bits, e", between(EXPONENT_BITS)),
        ("Significant digits", between(DIGITS)),
        ("Terms of a series (TSA needs one)", between(TERMS)),
        ("Working precision, in bits", between(PRECISION_BITS)),
        ("An input file", format!("up to {} MiB", FILE_BYTES >> 20)),
        (
            "Archives, figures included",
            format!("up to {} MiB", ARCHIVE_BYTES >> 20),
        ),
        ("Characters in a number", format!("up to {NUMBER_LENGTH}")),
        ("A written exponent, as in `1e9`", up_to(WRITTEN_EXPONENT)),
        (
            "The exponent of a value that is built",
            up_to(BUILT_EXPONENT),
        ),
        ("The exact route: m + e", up_to(ENUMERATED_BITS)),
        ("The exact route: e", up_to(ENUMERATED_EXPONENT_BITS)),
        ("The exact route: terms of a sum", up_to(ENUMERATED_TERMS)),
        ("The direct sum: m", up_to(DIRECT_MANTISSA_BITS)),
        ("A comparison: width", between(COMPARED_BITS)),
        ("A comparison: digits", between(COMPARED_DIGITS)),
        ("A posit: width", between(POSIT_BITS)),
        ("A posit: es", between(POSIT_EXPONENT_BITS)),
    ];
    table(
        &["What", "Limit"],
        rows.map(|(what, limit)| vec![what.into(), limit]),
    )
}
