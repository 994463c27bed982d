//! Checks derivations step by step, each lemma before the step that cites it.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::budget::Allowance;
use super::diagnose::diagnose;
use super::kernel::{self, Checked, Lemma, Refusal};
use super::print::ToLatex;
use super::report::{Report, Step, Verdict};
use super::syntax::{Chain, Citation, Link, Rule};
use super::{Derivation, refute};

/// The work that the kernel may do for one step, and for one derivation.
const PROOF_WORK: (u64, u64) = (4_000_000, 6_000_000);
/// The same for explaining refusals and seeking counterexamples.
const SEARCH_WORK: (u64, u64) = (1_500_000, 3_000_000);
const LONGEST_CHAIN_OF_LEMMAS: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Given(usize),
    BuiltIn(&'static str),
}

pub(super) struct Library<'a> {
    given: &'a [Derivation],
    checked: HashMap<Key, Rc<(Chain, Report)>>,
    in_progress: Vec<Key>,
    /// Whether a step that is not proved gets a reason, and a search for a counterexample.
    explains: bool,
}

fn citations(link: &Link) -> &[Citation] {
    match &link.rule {
        Rule::Lemmas(citations) => citations,
        _ => &[],
    }
}

impl<'a> Library<'a> {
    pub fn new(given: &'a [Derivation]) -> Self {
        Self {
            given,
            checked: HashMap::new(),
            in_progress: Vec::new(),
            explains: true,
        }
    }

    pub fn without_explanations(self) -> Self {
        Self {
            explains: false,
            ..self
        }
    }

    pub fn report(&mut self, key: Key) -> Report {
        self.checked(key).1.clone()
    }

    fn checked(&mut self, key: Key) -> Rc<(Chain, Report)> {
        if let Some(checked) = self.checked.get(&key) {
            return checked.clone();
        }
        let derivation = match key {
            Key::Given(index) => self.given[index].clone(),
            Key::BuiltIn(name) => {
                Derivation::built_in(name).expect("the key was made from the list")
            }
        };
        self.in_progress.push(key);
        let report = self.check(&derivation.name, &derivation.chain);
        self.in_progress.pop();
        self.checked
            .entry(key)
            .or_insert(Rc::new((derivation.chain, report)))
            .clone()
    }

    /// The derivation called `name`, if it is proved. A given one hides a built-in one, except
    /// from the built-in ones.
    fn lemma(&mut self, name: &str) -> Checked<Rc<(Chain, Report)>> {
        let refuse = |fault: &str| Err(Refusal::Rule(format!("lemma `{name}` {fault}"), None));
        let from_given = matches!(self.in_progress.last(), Some(Key::Given(_)));
        let mut given = (0..self.given.len()).filter(|&k| from_given && self.given[k].name == name);
        let key = match (
            given.next(),
            given.next(),
            super::built_ins().find(|(other, _)| *other == name),
        ) {
            (Some(_), Some(_), _) => return refuse("is ambiguous: two derivations have that name"),
            (Some(index), None, _) => Key::Given(index),
            (None, _, Some((name, _))) => Key::BuiltIn(name),
            (None, _, None) => {
                return refuse("is neither built in nor among the derivations given");
            }
        };
        if self.in_progress.contains(&key) {
            return refuse("is circular: it rests on this derivation");
        }
        if self.in_progress.len() > LONGEST_CHAIN_OF_LEMMAS {
            return refuse(&format!(
                "lies beyond the limit of {LONGEST_CHAIN_OF_LEMMAS} lemmas in a chain"
            ));
        }
        let lemma = self.checked(key);
        match lemma.1.verdict {
            Verdict::Proved => Ok(lemma),
            verdict => refuse(&format!("is {verdict}, so it proves nothing")),
        }
    }

    fn check(&mut self, name: &str, chain: &Chain) -> Report {
        let (mut proof_work, mut search_work) = (Allowance(PROOF_WORK.1), Allowance(SEARCH_WORK.1));
        let declarations = &chain.declarations;
        let satisfiable = search_work.share(SEARCH_WORK.0, |work| {
            refute::satisfiable(declarations, work)
        });
        let mut steps = Vec::new();
        let mut previous = &chain.start;
        for link in &chain.links {
            let sides = [previous, &link.expression];
            let cited: Checked<Vec<_>> = citations(link)
                .iter()
                .map(|citation| self.lemma(&citation.name))
                .collect();
            let outcome = cited.and_then(|cited| {
                let lemmas: Vec<_> = citations(link)
                    .iter()
                    .zip(&cited)
                    .map(|(citation, cited)| Lemma {
                        citation,
                        chain: &cited.0,
                    })
                    .collect();
                let outcome = proof_work.run(PROOF_WORK.0, || {
                    kernel::prove(declarations, sides, &link.rule, &lemmas)
                });
                if satisfiable || matches!(outcome, Err(Refusal::Limit(_) | Refusal::Condition(..)))
                {
                    return outcome;
                }
                let reason =
                    "found no values that meet the assumptions, which may contradict each other";
                Err(Refusal::Rule(reason.to_owned(), None))
            });
            let mut step = unexplained(link, outcome.is_ok());
            if let Err(refusal) = outcome
                && self.explains
            {
                search_work.share(SEARCH_WORK.0, |work| {
                    diagnose(&mut step, &refusal, declarations, sides, work)
                });
            }
            steps.push(step);
            previous = &link.expression;
        }
        let (mut lemmas, mut seen) = (Vec::new(), HashSet::new());
        for citation in chain.links.iter().flat_map(citations) {
            if seen.insert(&citation.name) {
                lemmas.push(citation.name.clone());
            }
        }
        Report {
            name: name.to_owned(),
            title: chain.title.clone(),
            description: chain.description.clone(),
            verdict: steps
                .iter()
                .map(Step::verdict)
                .max()
                .unwrap_or(Verdict::NotProved),
            lemmas,
            steps,
            assumptions_latex: declarations.iter().map(ToLatex::latex).collect(),
            definitions_latex: chain.definitions.iter().map(ToLatex::latex).collect(),
            start_latex: chain.start.latex(),
        }
    }
}

fn unexplained(link: &Link, proved: bool) -> Step {
    Step {
        line: link.position.line,
        column: link.position.column,
        rule: link.rule.to_string(),
        comment: link.comment.clone(),
        verdict: if proved {
            Verdict::Proved
        } else {
            Verdict::NotProved
        },
        reason: None,
        left_over: None,
        counterexample: None,
        expression_latex: link.expression.latex(),
        rule_latex: link.rule.latex(),
    }
}
