//! The paper's 23 equations. Each is one record: what it prints, how it is judged, and its proofs.

mod error;
mod series;
pub(crate) mod symbols;

use super::Origin;
use crate::tex::canonical;
use crate::{Method, symbolic};
use symbols::Entry;

/// One numbered equation of the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Equation {
    /// Its number, from 1 to 23. The audit's claim has the id `equation-N`.
    pub number: u32,
    /// What it is about.
    pub title: &'static str,
    /// The section of the paper in which it stands.
    pub section: &'static str,
    /// What it says as printed, in plain text.
    pub statement: &'static str,
    /// Paths within this crate: the exact route, then the formula. For the other formats there is
    /// one decoder, which the tests hold against independent code.
    pub implementations: &'static [&'static str],
    /// Files of `proofs/derivations`, without `.deriv`.
    pub derivations: &'static [&'static str],
    /// Names in [`THEOREMS`](crate::registry::THEOREMS).
    pub theorems: &'static [&'static str],
    /// The name of its chapter in `book/src`.
    pub chapter: &'static str,
    /// The equations that it builds on.
    pub uses: &'static [u32],
    /// The key of its `\label`.
    pub(crate) label: &'static str,
    pub(crate) tex: &'static str,
    pub(crate) form: Form,
    /// The symbols in which it may be written.
    pub(crate) symbols: &'static [&'static [Entry<'static>]],
    /// The ids of the sentences that say what its symbols mean.
    pub(crate) defined_in: &'static [&'static str],
    /// What it is, if it is confirmed and its check does not say.
    pub(crate) meaning: &'static str,
    /// A note on it as the paper prints it.
    pub(crate) remark: &'static str,
    /// What to say, where the words around it are at fault and not the formula.
    pub(crate) advice: &'static str,
    pub(crate) fault: Option<Fault>,
    /// The path in `tests/identities` of the test that ties the implementations together.
    pub(crate) test: &'static str,
}

impl Equation {
    /// What it says as printed, in TeX. This is the text that the audit judges.
    ///
    /// ```
    /// assert_eq!(wint::registry::EQUATIONS[3].tex(), r"V = M \times 2^{E}");
    /// ```
    pub fn tex(&self) -> &'static str {
        self.tex
    }

    /// What to print instead, in TeX, if the formula itself is at fault.
    ///
    /// ```
    /// assert!(wint::registry::EQUATIONS[8].correction().unwrap().contains("^{N - 2}"));
    /// ```
    pub fn correction(&self) -> Option<&'static str> {
        self.fault.map(|fault| fault.correction)
    }

    /// The correction, or else what is printed.
    pub(crate) fn right_form(&self) -> &'static str {
        self.correction().unwrap_or(self.tex)
    }
}

/// How an equation is judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// It gives the symbol of this name.
    Value(&'static str),
    /// The same, though it is printed with ≈, and so that sign does not excuse a difference.
    Substitution(&'static str),
    /// It gives the relative error, in one formula or by cases.
    RelativeError,
    /// It is the Taylor polynomial of 1/x with this many terms.
    Taylor(u32),
    /// It holds for all N, and has each of these.
    Identity(&'static [&'static str]),
    /// The checker cannot decide it. If its sides and relations are these, the check does.
    Fixed(Check, &'static [&'static str]),
}

/// The checks that `audit::equations` has for what the checker cannot decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Check {
    Block,
    Float,
    Posit,
    Taylor,
    PowerSums,
    Harmonic,
    EulerMaclaurin,
}

/// The words around a sum for the MRE that is refuted as printed. Whether it is, is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    pub why: &'static str,
    /// The column of the tables that it should give.
    pub method: Method,
    /// The m and e of a row in which the fault reaches the printed digits.
    pub shows_in: (u32, u32),
    pub correction: &'static str,
}

/// A record that has its number and its derivations, and is otherwise blank.
const fn numbered(number: u32) -> Equation {
    Equation {
        number,
        derivations: symbolic::DERIVATIONS[number as usize - 1],
        title: "",
        section: "",
        label: "",
        tex: "",
        statement: "",
        form: Form::Identity(&[]),
        symbols: &[],
        defined_in: &[],
        meaning: "",
        remark: "",
        advice: "",
        fault: None,
        implementations: &[],
        test: "",
        theorems: &[],
        chapter: "",
        uses: &[],
    }
}

/// Equation 1 comes first.
pub(crate) static EQUATIONS: [Equation; 23] = {
    let mut all = [numbered(1); 23];
    let (first, rest) = all.split_at_mut(error::EQUATIONS.len());
    first.copy_from_slice(error::EQUATIONS);
    rest.copy_from_slice(series::EQUATIONS);
    all
};

pub(crate) fn equation(number: u32) -> &'static Equation {
    &EQUATIONS[number as usize - 1]
}

/// One of the equations, as the paper or a file displays it.
pub(crate) struct Display {
    pub number: u32,
    pub tex: String,
    pub origin: Option<Origin>,
    /// Whether it differs from the paper's at most in its looks.
    pub is_as_printed: bool,
}

impl Display {
    pub fn new(number: u32, tex: &str, origin: Option<Origin>) -> Self {
        let printed = equation(number).tex;
        Self {
            number,
            tex: tex.into(),
            origin,
            is_as_printed: tex == printed || canonical(tex) == canonical(printed),
        }
    }

    pub fn equation(&self) -> &'static Equation {
        equation(self.number)
    }
}

/// All of them, as the paper displays them.
pub(crate) fn displays() -> Vec<Display> {
    let display = |equation: &Equation| Display::new(equation.number, equation.tex, None);
    EQUATIONS.iter().map(display).collect()
}
