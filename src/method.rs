//! The ways in which the paper computes a mean relative error.

use std::fmt;
use std::str::FromStr;

use crate::error::{quoted, within};
use crate::{Error, Result, limits};

/// One of the paper's four methods.
///
/// ```
/// use wint::Method;
///
/// assert_eq!("tsa".parse(), Ok(Method::Taylor));
/// assert_eq!(Method::Taylor.to_string(), "TSA");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Method {
    /// IM: the integral of the relative error (equations 8 and 9).
    Integration,
    /// TA: a triangle for each interval (equations 10 to 13).
    Triangle,
    /// TSA: the triangle sum through a Taylor series on each segment (equations 14 to 16).
    Taylor,
    /// HA: the triangle sum through harmonic numbers and Euler–Maclaurin (equations 17 to 23).
    Harmonic,
}

impl Method {
    /// The methods, in the order of the paper's columns.
    pub const ALL: &[Self] = &[
        Self::Integration,
        Self::Triangle,
        Self::Taylor,
        Self::Harmonic,
    ];

    /// The name in arguments, JSON and CSV: `im`, `ta`, `tsa` or `ha`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Integration => "im",
            Self::Triangle => "ta",
            Self::Taylor => "tsa",
            Self::Harmonic => "ha",
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.key().to_uppercase())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let found = Self::ALL
            .iter()
            .find(|method| method.key().eq_ignore_ascii_case(text));
        found.copied().ok_or_else(|| {
            Error::Invalid(format!(
                "the method must be im, ta, tsa or ha, not {}",
                quoted(text)
            ))
        })
    }
}

/// A method with its options. A bare [`Method`] converts to the recipe behind the paper's tables.
///
/// The tables integrate over \[0, V_max\], count ln 2 for \[0, 1\] in every method, use ten terms,
/// and keep the last mantissa out of the Taylor series.
///
/// ```
/// use wint::{Format, Method, Recipe, formula};
///
/// let (format, tables) = (Format::new(4, 2)?, Recipe::from(Method::Triangle));
/// assert_eq!(formula::mre(format, tables, 3)?.to_string(), "3.06e-2");
/// assert_eq!(formula::mre(format, tables.as_printed(), 3)?.to_string(), "2.59e-2");
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Recipe {
    pub(crate) method: Method,
    pub(crate) printed: bool,
    pub(crate) terms: u32,
}

impl Recipe {
    /// The paper's number of terms, for both series.
    pub(crate) const PAPER_TERMS: u32 = 10;

    /// Follows equations 9, 12 and 13 to the letter: each adds an interval beyond V_max, and 12
    /// and 13 leave out \[0, 1\]. The Taylor series then covers every mantissa.
    #[must_use]
    pub fn as_printed(self) -> Self {
        Self {
            printed: true,
            ..self
        }
    }

    /// Sets the number of Taylor terms of TSA, or of Bernoulli terms of HA.
    ///
    /// # Errors
    /// IM and TA have no terms. TSA takes 1 to 500, and HA 0 to 500.
    pub fn with_terms(self, terms: u32) -> Result<Self> {
        let range = match self.method {
            Method::Taylor => 1..=*limits::TERMS.end(),
            Method::Harmonic => limits::TERMS,
            method => {
                return Err(Error::Invalid(format!(
                    "terms apply to tsa and ha only, not to {}",
                    method.key()
                )));
            }
        };
        Ok(Self {
            terms: within("terms", terms, range)?,
            ..self
        })
    }

    /// The method.
    pub fn method(self) -> Method {
        self.method
    }

    /// Whether the equations are followed [as printed](Self::as_printed).
    pub fn is_as_printed(self) -> bool {
        self.printed
    }

    /// The number of terms, for the two methods that have a series.
    pub fn terms(self) -> Option<u32> {
        matches!(self.method, Method::Taylor | Method::Harmonic).then_some(self.terms)
    }
}

impl From<Method> for Recipe {
    fn from(method: Method) -> Self {
        Self {
            method,
            printed: false,
            terms: Self::PAPER_TERMS,
        }
    }
}
