//! Checks derivations step by step, each lemma before the step that cites it.

use std::collections::HashMap;

use super::budget::Allowance;
use super::diagnose::{Diagnosis, diagnose};
use super::kernel::{Lemma, Statement, Theorem};
use super::refusal::{Checked, Obstacle, Refusal};
use super::report::{Report, Step, Verdict};
use super::syntax::{Chain, Rule};
use super::{Derivation, built_in, refute, search};

/// The work that the kernel may do for one step, and for one derivation.
const PROOF_OF_A_STEP: u64 = 6_000_000;
const PROOF_IN_ALL: u64 = 10_000_000;
/// The same for explaining refusals and seeking counterexamples.
const SEARCH_OF_A_STEP: u64 = 1_500_000;
const SEARCH_IN_ALL: u64 = 3_000_000;
const LONGEST_CHAIN_OF_LEMMAS: usize = 200;

/// A report on each derivation, in order. They may cite one another.
pub(super) fn reports(given: &[Derivation]) -> Vec<Report> {
    let mut library = Library::new(given, true);
    let report = |index| library.checked(Key::Given(index)).0.clone();
    (0..given.len()).map(report).collect()
}

/// Whether every step is proved, with no search for why one is not.
pub(super) fn proves(derivation: &Derivation) -> bool {
    let mut library = Library::new(std::slice::from_ref(derivation), false);
    library.checked(Key::Given(0)).0.verdict() == Verdict::Proved
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Given(usize),
    BuiltIn(usize),
}

/// A report, and the whole chain as one theorem if it is proved.
type Outcome = (Report, Option<Theorem>);

struct Library<'a> {
    given: &'a [Derivation],
    checked: HashMap<Key, Outcome>,
    in_progress: Vec<Key>,
    /// Whether a step that is not proved gets a reason, and a search for a counterexample.
    explains: bool,
}

impl<'a> Library<'a> {
    fn new(given: &'a [Derivation], explains: bool) -> Self {
        Self {
            given,
            checked: HashMap::new(),
            in_progress: Vec::new(),
            explains,
        }
    }

    fn checked(&mut self, key: Key) -> &Outcome {
        if !self.checked.contains_key(&key) {
            let derivation = match key {
                Key::Given(index) => &self.given[index],
                Key::BuiltIn(index) => &built_in::ALL[index],
            };
            self.in_progress.push(key);
            let outcome = self.check(&derivation.name, &derivation.chain);
            self.in_progress.pop();
            self.checked.insert(key, outcome);
        }
        &self.checked[&key]
    }

    /// The derivation called `name`, if it is proved. A given one hides a built-in one, except
    /// from the built-in ones.
    fn lemma(&mut self, name: &str) -> Checked<Theorem> {
        let refuse = |fault: &str, help| {
            Err(Obstacle::Other(format!("lemma `{name}` {fault}"), help).into())
        };
        let from_given = matches!(self.in_progress.last(), Some(Key::Given(_)));
        let mut given = (0..self.given.len()).filter(|&k| from_given && self.given[k].name == name);
        let key = match (given.next(), given.next()) {
            (Some(_), Some(_)) => {
                return refuse(
                    "is ambiguous: two derivations have that name",
                    "rename one of them",
                );
            }
            (Some(index), None) => Key::Given(index),
            (None, _) => match built_in::ALL.iter().position(|other| other.name == name) {
                Some(index) => Key::BuiltIn(index),
                None => {
                    let help = "give its file too; `wint prove` lists the built-in ones";
                    return refuse("is neither built in nor among the derivations given", help);
                }
            },
        };
        if self.in_progress.contains(&key) {
            return refuse(
                "is circular: it rests on this derivation",
                "prove one of the two without the other",
            );
        }
        if self.in_progress.len() > LONGEST_CHAIN_OF_LEMMAS {
            let fault =
                format!("lies beyond the limit of {LONGEST_CHAIN_OF_LEMMAS} lemmas in a chain");
            return refuse(&fault, "join short lemmas into one derivation");
        }
        match self.checked(key) {
            (_, Some(theorem)) => Ok(theorem.clone()),
            (report, None) => refuse(
                &format!("is {}, so it proves nothing", report.verdict()),
                "mend the lemma first",
            ),
        }
    }

    fn prove(&mut self, claim: &Statement, rule: &Rule, work: &mut Allowance) -> Checked<Theorem> {
        let citations = rule.citations().iter();
        let cited = citations.clone().map(|citation| self.lemma(&citation.name));
        let cited: Vec<_> = cited.collect::<Checked<_>>()?;
        let lemma = |(citation, theorem)| Lemma { citation, theorem };
        let lemmas = Vec::from_iter(citations.zip(&cited).map(lemma));
        work.run(PROOF_OF_A_STEP, || search::prove(claim, rule, &lemmas))
    }

    fn check(&mut self, name: &str, chain: &Chain) -> Outcome {
        let (mut proof_work, mut search_work) = (Allowance(PROOF_IN_ALL), Allowance(SEARCH_IN_ALL));
        let satisfiable = search_work.run(SEARCH_OF_A_STEP, || {
            refute::satisfiable(&chain.declarations)
        });
        let (mut steps, mut theorems) = (Vec::new(), Vec::new());
        for (index, link) in chain.links.iter().enumerate() {
            let claim = Statement::of_step(chain, index);
            let mut proof = self.prove(&claim, &link.rule, &mut proof_work);
            let cause = proof.as_ref().map_err(Refusal::cause);
            if !satisfiable && !matches!(cause, Err(Refusal::Limit(_) | Refusal::Condition(..))) {
                let reason =
                    "found no values that meet the assumptions, which may contradict each other";
                let help =
                    "check the bounds, and bound each variable so that the later ones have room";
                proof = Err(Obstacle::Other(reason.to_owned(), help).into());
            }
            let explain = |refusal| match self.explains {
                true => search_work.run(SEARCH_OF_A_STEP, || diagnose(refusal, &claim, link)),
                false => Diagnosis::default(),
            };
            steps.push(Step::new(chain, index, proof.as_ref().map_err(explain)));
            theorems.push(proof.ok());
        }
        let whole = theorems
            .into_iter()
            .reduce(|so_far, next| so_far?.then(&next?));
        (Report::new(name, chain, steps), whole.flatten())
    }
}
