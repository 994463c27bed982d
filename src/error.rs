//! The library's one error type.

use std::fmt::Display;

use crate::text::{printable, shortened};

/// Why a request was refused. Each message is one line that names the cause.
///
/// ```
/// let error = wint::Format::new(0, 2).unwrap_err();
/// assert_eq!(error.to_string(), "m must be from 1 to 1024, not 0");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument lies outside its valid range or set.
    #[error("{0}")]
    Invalid(String),
    /// A value lies outside the format's range, and the caller did not ask to saturate.
    #[error("{0}")]
    Overflow(String),
    /// The request is meaningful, but past a stated [limit](crate::limits).
    #[error("{0}")]
    TooLarge(String),
    /// A file cannot be read as what it should be.
    #[error("{0}")]
    Unreadable(String),
    /// The working precision reached its limit before the answer was certain.
    #[error("undecided at {} bits of precision", crate::limits::PRECISION_BITS.end())]
    Undecided,
}

/// A result whose error is this library's [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Passes `value` on if it lies in `range`.
pub(crate) fn within<T: PartialOrd + Display>(
    name: &str,
    value: T,
    range: std::ops::RangeInclusive<T>,
) -> Result<T> {
    if range.contains(&value) {
        return Ok(value);
    }
    let (first, last) = range.into_inner();
    Err(Error::Invalid(format!(
        "{name} must be from {first} to {last}, not {value}"
    )))
}

/// Quotes a user's text for a message: on one line, without control characters, and cut short.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    format!("'{}'", printable(&shortened(&text, SHOWN)))
}
