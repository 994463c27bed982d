//! From a claim to all that stands behind it.

use std::collections::HashSet;

use serde::Serialize;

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

const COUNT: &str = r"N = 2^{m-1} (2^e + 1)";
const TERM_ERROR: &str =
    r"100 \, |\tilde S - S| / S, \qquad S = \sum_{i=1}^{2^{m-1} - 1} \frac{1}{i + 0.5}";
const ERROR: &str = r"\mathrm{Err} = 100 \, |\mathrm{MRE} - \mathrm{MRE}_{\mathrm{IM}}| / \mathrm{MRE}_{\mathrm{IM}}";
const SAVING: &str = r"\mathrm{saving} = 100 \, (1 - \mathrm{MRE}_{m,e} / \mathrm{MRE}_{m+e,0})";

/// The tests that no equation's record names.
const TEST_OF_COUNT: &str = "eq04_values::the_formula_counts_the_enumerated_values";
const TEST_OF_TSA: &str = "eq16_power_sums::the_taylor_method_agrees_with_the_definition";
const TEST_OF_HA: &str = "eq23_mantissa_sum::the_harmonic_method_agrees_with_the_definition";

fn test_of(equation: u32) -> &'static str {
    paper::equation(equation).test
}

impl Report {
    /// All that stands behind one of its claims.
    pub fn chain(&self, claim: &Claim) -> Chain {
        let mut chain = Chain::default();
        chain.add_theorems(claim.theorems);
        if let Some(evidence) = &claim.evidence {
            chain.checked_in = evidence.checked_in;
            chain.commands.clone_from(&evidence.commands);
            chain.add_derivations(evidence.derivations);
            for &number in evidence.equations {
                chain.follow(&[number], test_of(number));
            }
        }
        let mut quantities = Vec::from_iter(claim.rests_on());
        if let Some(quantity) = claim.subject.quantity() {
            chain.checked_in = "src/audit/cells.rs";
            chain.commands.extend(Command::of_cell(claim));
            quantities.extend(quantity.with_its_terms());
        }
        let cells = self.other_cells(claim, &quantities);
        chain.cells = cells.iter().map(|cell| cell.id.clone()).collect();

        if let Subject::Equation(number) = claim.subject {
            // An equation is held against its cells, and owes nothing to the proofs behind them.
            chain.checked_in = "src/audit/equations/judge.rs";
            chain.follow(&[number], test_of(number));
            chain.add_derivations(paper::equation(number).derivations);
        } else {
            for cell in cells {
                chain.add_theorems(cell.theorems);
            }
            for quantity in quantities {
                chain.explain(quantity);
            }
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

    /// The first cell that prints each of these quantities, but for the claim's own.
    fn other_cells(&self, claim: &Claim, quantities: &[Quantity]) -> Vec<&Claim> {
        let mut wanted: HashSet<_> = quantities.iter().copied().map(Some).collect();
        wanted.remove(&claim.subject.quantity());
        let is_wanted = |cell: &&Claim| wanted.remove(&cell.subject.quantity());
        self.claims.iter().filter(is_wanted).collect()
    }
}

impl Chain {
    /// Adds what the value of a quantity is computed by.
    fn explain(&mut self, quantity: Quantity) {
        match quantity {
            Quantity::Value { .. } => self.follow(&[4], test_of(4)),
            Quantity::Range(_) => {
                self.follow(&[5], test_of(5));
                self.add_derivations(&["maximum"]);
                self.add_theorems(&["largest_value"]);
            }
            Quantity::DistinctValues(_) => {
                self.define(COUNT);
                self.follow(&[], TEST_OF_COUNT);
                self.add_derivations(&["distinct_values"]);
                self.add_theorems(&["distinct_values"]);
            }
            Quantity::Mre(_, Integration) => {
                self.follow(&[8, 9], test_of(9));
                self.add_derivations(&["cre_closed_form", "first_interval"]);
                self.add_derivations(&["equation_9_corrected", "cre_sum"]);
                self.add_theorems(&["mre_finite_sum", "cre_sum_series"]);
            }
            Quantity::Mre(_, Triangle) => {
                self.follow(&[13], test_of(12));
                self.add_derivations(&["triangle", "equation_13_corrected"]);
                self.add_theorems(&["mre_finite_sum", "triangle_sum_series"]);
            }
            Quantity::Mre(_, Taylor) => {
                self.follow(&[13, 14], TEST_OF_TSA);
                self.add_derivations(&["equation_13_corrected", "taylor_remainder"]);
                self.add_theorems(&["taylor_series"]);
            }
            Quantity::Mre(_, Harmonic) => {
                self.follow(&[13, 23, 19], TEST_OF_HA);
                self.add_derivations(&["equation_13_corrected", "half_integer_harmonic"]);
                self.add_theorems(&["half_integer_harmonic"]);
            }
            Quantity::TermError { .. } => {
                self.define(TERM_ERROR);
                self.follow(&[23, 19], test_of(19));
                self.add_derivations(&["half_integer_harmonic"]);
                self.add_theorems(&["half_integer_harmonic"]);
            }
            Quantity::Error(..) => self.define(ERROR),
            Quantity::Change(_) => self.define(SAVING),
            Quantity::Time(..) => {}
        }
    }

    /// Adds a formula that is none of the paper's equations.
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
                tex: equation.right_form(),
            };
            add(&mut self.formulas, formula);
        }
        let (module, name) = test.split_once("::").unwrap_or_default();
        let file = format!("tests/identities/{module}.rs");
        add(&mut self.tests, Source { name, file });
    }

    fn add_derivations(&mut self, names: &[&'static str]) {
        for &name in names {
            let file = format!("proofs/derivations/{name}.deriv");
            add(&mut self.derivations, Source { name, file });
        }
    }

    fn add_theorems(&mut self, names: &[&'static str]) {
        for &name in names {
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
