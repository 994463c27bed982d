//! A checker for derivations: chains of equations and inequalities, with a rule for each step.
//!
//! A step is proved only by exact symbolic reasoning, with every side condition shown from the
//! assumptions. It is refuted only by a counterexample in exact or outward-rounded arithmetic.
//! The book describes the language, and what the checker trusts.
//!
//! ```
//! use wint::symbolic::{Derivation, Verdict};
//!
//! let source = "
//!     let n: integer >= 0
//!       sum(i, 1, n, 1/(2*i + 1))
//!     = H(2*n + 1) - H(n)/2 - 1      by induction n
//! ";
//! assert_eq!(Derivation::parse("odd", source)?.check().verdict(), Verdict::Proved);
//! # Ok::<(), wint::Error>(())
//! ```

mod budget;
mod built_in;
mod diagnose;
mod explain;
mod kernel;
mod library;
mod print;
mod questions;
mod refusal;
mod refute;
mod remark;
mod report;
mod search;
mod stack;
mod syntax;

pub(crate) use built_in::DERIVATIONS;
pub use built_in::built_ins;
pub(crate) use questions::Questions;
pub use refute::Counterexample;
pub use remark::Remark;
pub use report::{Report, Step, Verdict};

use crate::{Error, Result, text};
use stack::with_deep_stack;

/// A derivation that has been read, but not yet checked.
///
/// ```
/// use wint::symbolic::{Derivation, Verdict};
///
/// let source = "let k: integer >= 0\n sum(i, 1, 2*k, i) = k*(2*k + 1) by lemma power_sum_1";
/// let report = Derivation::parse("even", source)?.check();
/// assert_eq!(report.verdict(), Verdict::Proved);
/// assert_eq!(report.lemmas(), ["power_sum_1"]);
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Derivation {
    name: String,
    source: String,
    chain: syntax::Chain,
}

impl Derivation {
    /// Reads `source`. Other derivations cite it as `name`.
    ///
    /// # Errors
    ///
    /// [`Error::Unreadable`], with the line and column, if the text is not a derivation, uses a
    /// name that it does not declare, or is past a limit on size or nesting.
    ///
    /// ```
    /// let error = wint::symbolic::Derivation::parse("typo", "1 = x by algebra").unwrap_err();
    /// assert!(error.to_string().starts_with("line 1, column 5: `x` is not declared"));
    /// ```
    pub fn parse(name: &str, source: &str) -> Result<Self> {
        with_deep_stack(|| Self::read(name, source))
            .map_err(|error| Error::Unreadable(error.to_string()))
    }

    /// [`Self::parse`], on the stack at hand.
    fn read(name: &str, source: &str) -> std::result::Result<Self, syntax::SyntaxError> {
        Ok(Self {
            chain: syntax::parse(source)?,
            name: name.to_owned(),
            source: source.to_owned(),
        })
    }

    /// Reads the bytes of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
    ///
    /// # Errors
    ///
    /// As [`Self::parse`], and if the bytes are not text or exceed [`crate::limits::FILE_BYTES`].
    ///
    /// ```
    /// let derivation = wint::symbolic::Derivation::from_bytes("six", b"2 \xD7 3 = 6 by algebra")?;
    /// assert_eq!(derivation.check().verdict(), wint::symbolic::Verdict::Proved);
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self> {
        Self::parse(name, &text::decode(bytes)?)
    }

    /// Where [`Self::from_bytes`] fails on these bytes, if they are text and it does.
    pub fn mistake(bytes: &[u8]) -> Option<Remark> {
        let source = text::decode(bytes).ok()?;
        let error = with_deep_stack(|| syntax::parse(&source).err())?;
        Some(Remark::on_error(&source, error))
    }

    /// Where a step of this derivation's report fails. `None` if it is proved.
    ///
    /// ```
    /// let derivation = wint::symbolic::Derivation::parse("a", "let x: real\n0*ln(x) = 0 by algebra")?;
    /// let remark = derivation.remark(&derivation.check().steps()[0]).unwrap();
    /// assert_eq!(&remark.source[remark.marked], "ln(x)");
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn remark(&self, step: &Step) -> Option<Remark> {
        Remark::on_step(&self.source, step)
    }

    /// Checks every step. It may cite the [`built_ins`].
    pub fn check(&self) -> Report {
        check_together(std::slice::from_ref(self)).remove(0)
    }

    /// Whether [`Self::check`] would say [`Verdict::Proved`]. It seeks no counterexample, so it
    /// answers a failure much sooner.
    ///
    /// ```
    /// use wint::symbolic::Derivation;
    ///
    /// assert!(Derivation::parse("true", "ln(4) = 2*ln(2) by algebra")?.is_proved());
    /// assert!(!Derivation::parse("false", "ln(4) = 3*ln(2) by algebra")?.is_proved());
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn is_proved(&self) -> bool {
        with_deep_stack(|| library::proves(self))
    }
}

/// Checks derivations that may cite one another and the [`built_ins`]. The reports are in the same order.
///
/// A step that cites a lemma which is unknown, circular or not proved is itself not proved.
///
/// ```
/// use wint::symbolic::{Derivation, Verdict, check_together};
///
/// let reports = check_together(&[
///     Derivation::parse("a", "let x: real\n x = x by lemma b")?,
///     Derivation::parse("b", "let x: real\n x = x by lemma a")?,
/// ]);
/// assert!(reports.iter().all(|report| report.verdict() == Verdict::NotProved));
/// # Ok::<(), wint::Error>(())
/// ```
pub fn check_together(derivations: &[Derivation]) -> Vec<Report> {
    with_deep_stack(|| library::reports(derivations))
}

/// Checks all the [`built_ins`] afresh. The reports are in the same order.
///
/// ```
/// use wint::symbolic::{Verdict, check_built_ins};
///
/// assert!(check_built_ins().iter().all(|report| report.verdict() == Verdict::Proved));
/// ```
pub fn check_built_ins() -> Vec<Report> {
    check_together(&built_in::ALL)
}
