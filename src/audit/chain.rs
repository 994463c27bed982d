//! From a claim to all that stands behind it.

use std::collections::HashSet;

use serde::Serialize;

use super::evidence::Evidence;
use super::{Claim, Command, Report, Subject};
use crate::Method::{Harmonic, Integration, Taylor, Triangle};
use crate::paper::{self, Quantity};
use crate::registry::THEOREMS;

/// The chain of evidence behind a claim, which itself has what is printed and what was computed.
///
/// ```
/// let report = wint::audit::paper();
/// let chain = report.chain(report.claim("m13-e3.im").unwrap());
/// assert_eq!(chain.theorems[0].name, "table_V");
/// assert_eq!(chain.commands[0].line, "wint mre -m 13 -e 3 --digits 6");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Chain {
    /// The formulas that it was computed by, or held against.
    pub formulas: Vec<Formula>,
    /// The ids of the cells that it rests on.
    pub cells: Vec<String>,
    /// The built-in derivations that bear on it.
    pub derivations: Vec<Source>,
    /// The Coq theorems that bear on it, each with the file of its proof.
    pub theorems: Vec<Source>,
    /// The tests that hold the two routes together on its formulas.
    pub tests: Vec<Source>,
    /// The code that reaches its verdict.
    pub checked_in: &'static str,
    /// Commands that recompute its figures, or check its derivations.
    pub commands: Vec<Command>,
}

/// A formula in a [`Chain`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Formula {
    /// Its number, if it is one of the paper's equations.
    pub equation: Option<u32>,
    /// Whether this is the correction of that equation.
    pub is_corrected: bool,
    /// In TeX.
    pub tex: &'static str,
}

/// A derivation, a theorem or a test.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Source {
    /// Its name.
    pub name: &'static str,
    /// Its path from the root of the project.
    pub file: String,
}

type Names = &'static [&'static str];

impl Report {
    /// All that stands behind one of its claims.
    pub fn chain(&self, claim: &Claim) -> Chain {
        let mut chain = Chain::default();
        let none = Evidence::default();
        let evidence = claim.evidence.as_deref().unwrap_or(&none);
        chain.commands.clone_from(&evidence.commands);
        chain.cite(evidence.derivations, claim.theorems);
        for &number in evidence.equations {
            chain.follow(&[number], paper::equation(number).test);
        }
        let mut quantities = evidence.quantities.clone();
        match claim.subject {
            Subject::Cell { quantity, .. } => {
                chain.checked_in = "src/audit/cells.rs";
                chain.commands.extend(Command::of_cell(claim));
                quantities.push(quantity);
            }
            Subject::Equation(number) => {
                let equation = paper::equation(number);
                chain.checked_in = "src/audit/equations/judge.rs";
                chain.follow(&[number], equation.test);
                chain.cite(equation.derivations, &[]);
            }
            Subject::Statement { .. } => chain.checked_in = evidence.checked_in.unwrap_or_default(),
        }

        let quantities = Vec::from_iter(quantities.into_iter().flat_map(with_its_terms));
        let mut wanted = HashSet::<_>::from_iter(quantities.iter().copied());
        wanted.retain(|&each| Some(each) != claim.subject.quantity());
        let is_wanted =
            |cell: &&Claim| (cell.subject.quantity()).is_some_and(|each| wanted.remove(&each));
        let cells = Vec::from_iter(self.claims.iter().filter(is_wanted));
        chain.cells = cells.iter().map(|cell| cell.id.clone()).collect();
        // An equation is held against its cells, and owes nothing to the proofs behind them.
        if !matches!(claim.subject, Subject::Equation(_)) {
            cells.iter().for_each(|cell| chain.cite(&[], cell.theorems));
            quantities.into_iter().for_each(|each| chain.explain(each));
        }
        if !chain.derivations.is_empty() {
            let names = Vec::from_iter(chain.derivations.iter().map(|each| each.name));
            chain.commands.push(Command {
                line: format!("wint prove {}", names.join(" ")),
                figure: "proved".into(),
            });
        }
        chain
    }
}

/// A quantity, and the MREs of which it is a ratio.
pub(super) fn with_its_terms(quantity: Quantity) -> Vec<Quantity> {
    let exact = |format| Quantity::Mre(format, Integration);
    match quantity {
        Quantity::Error(format, method) => {
            vec![quantity, Quantity::Mre(format, method), exact(format)]
        }
        Quantity::Change(format) => {
            let integer = crate::Format::new(format.bits(), 0).map(exact);
            [quantity, exact(format)]
                .into_iter()
                .chain(integer)
                .collect()
        }
        _ => vec![quantity],
    }
}

impl Chain {
    /// Adds what the value of a quantity is computed by.
    #[rustfmt::skip]
    fn explain(&mut self, quantity: Quantity) {
        let test_of = |number| paper::equation(number).test;
        match quantity {
            Quantity::Value { .. } => self.follow(&[4], test_of(4)),
            Quantity::Range(_) => {
                self.follow(&[5], test_of(5));
                self.cite(&["maximum"], &["largest_value"]);
            }
            Quantity::DistinctValues(_) => {
                self.define(r"N = 2^{m-1} (2^e + 1)");
                self.follow(&[], "eq04_values::the_formula_counts_the_enumerated_values");
                self.cite(&["distinct_values"], &["distinct_values"]);
            }
            Quantity::Mre(_, Integration) => {
                self.follow(&[8, 9], test_of(9));
                self.cite(&["cre_closed_form", "first_interval", "equation_9_corrected", "cre_sum"],
                    &["mre_finite_sum", "cre_sum_series"]);
            }
            Quantity::Mre(_, Triangle) => {
                self.follow(&[13], test_of(12));
                self.cite(&["triangle", "equation_13_corrected"], &["mre_finite_sum", "triangle_sum_series"]);
            }
            Quantity::Mre(_, Taylor) => {
                self.follow(&[13, 14], "eq16_power_sums::the_taylor_method_agrees_with_the_definition");
                self.cite(&["equation_13_corrected", "taylor_remainder"], &["taylor_series"]);
            }
            Quantity::Mre(_, Harmonic) => {
                self.follow(&[13, 23, 19], "eq23_mantissa_sum::the_harmonic_method_agrees_with_the_definition");
                self.cite(&["equation_13_corrected", "half_integer_harmonic"], &["half_integer_harmonic"]);
            }
            Quantity::TermError { .. } => {
                self.define(r"100 \, |\tilde S - S| / S, \qquad S = \sum_{i=1}^{2^{m-1} - 1} \frac{1}{i + 0.5}");
                self.follow(&[23, 19], test_of(19));
                self.cite(&["half_integer_harmonic"], &["half_integer_harmonic"]);
            }
            Quantity::Error(..) => self.define(
                r"\mathrm{Err} = 100 \, |\mathrm{MRE} - \mathrm{MRE}_{\mathrm{IM}}| / \mathrm{MRE}_{\mathrm{IM}}"),
            Quantity::Change(_) => self.define(
                r"\mathrm{saving} = 100 \, (1 - \mathrm{MRE}_{m,e} / \mathrm{MRE}_{m+e,0})"),
            Quantity::Time(..) => {}
        }
    }

    fn define(&mut self, tex: &'static str) {
        let formula = Formula {
            equation: None,
            is_corrected: false,
            tex,
        };
        add(&mut self.formulas, formula);
    }

    /// Adds equations, each in its right form, and the test of what they give.
    fn follow(&mut self, equations: &[u32], test: &'static str) {
        for equation in equations.iter().map(|&number| paper::equation(number)) {
            let formula = Formula {
                equation: Some(equation.number),
                is_corrected: equation.fault.is_some(),
                tex: equation.correction().unwrap_or(equation.tex),
            };
            add(&mut self.formulas, formula);
        }
        let (module, name) = test.split_once("::").unwrap_or_default();
        let file = format!("tests/identities/{module}.rs");
        add(&mut self.tests, Source { name, file });
    }

    fn cite(&mut self, derivations: Names, theorems: Names) {
        for &name in derivations {
            let file = format!("proofs/derivations/{name}.deriv");
            add(&mut self.derivations, Source { name, file });
        }
        for &name in theorems {
            let theorem = THEOREMS.iter().find(|theorem| theorem.name == name);
            let stem = theorem.expect("a test follows every chain").proved_in;
            let file = format!("proofs/coq/{stem}.v");
            add(&mut self.theorems, Source { name, file });
        }
    }
}

fn add<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}
