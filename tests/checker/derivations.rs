//! The derivations of the paper: they are proved, they are true, and a change that breaks one is caught.

use std::collections::BTreeSet;

use crate::oracle::{RELATIONS, assert_holds, examine, parse, tokens};
use rayon::prelude::*;
use wint::symbolic::{Verdict, built_ins, check_built_ins};

/// For each derivation, spread evenly over all that there are. Every relation is turned besides.
const MOST_CHANGES: u32 = 50;

#[test]
fn every_derivation_is_proved_and_explained() {
    let mut earlier = BTreeSet::new();
    for report in check_built_ins() {
        let name = report.name().to_owned();
        assert_eq!(report.verdict(), Verdict::Proved, "{report:#?}");
        assert!(!report.title().is_empty(), "{name} has no title");
        assert!(
            report.steps().iter().all(|step| !step.comment().is_empty()),
            "{name} has a step with no comment"
        );
        assert!(
            report.lemmas().iter().all(|lemma| earlier.contains(lemma)),
            "{name} precedes one of its lemmas"
        );
        earlier.insert(name);
    }
}

#[test]
fn every_file_is_built_in() {
    let folder =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/proofs/derivations")).unwrap();
    let files: BTreeSet<_> = folder
        .map(|file| file.unwrap().file_name().into_string().unwrap())
        .collect();
    assert_eq!(
        files,
        built_ins()
            .map(|(name, _)| format!("{name}.deriv"))
            .collect()
    );
}

#[test]
fn every_derivation_holds_by_a_second_reading() {
    for (name, source) in built_ins() {
        let points = examine(source).unwrap_or_else(|fault| panic!("{name}: {fault}"));
        assert!(points > 0, "{name} was evaluated nowhere");
    }
}

/// The checker shows that the remainder fits the coefficients, but not that they are Bernoulli's.
#[test]
fn the_ten_terms_are_those_of_equation_19() {
    let term = |k: u32| {
        format!(
            "({})/{}*x^{}",
            wint::exact::bernoulli(2 * k).unwrap(),
            2 * k,
            2 * k
        )
    };
    let terms = Vec::from_iter((1..=10).map(term)).join(" - ");
    let defining = built_ins().filter(|(_, source)| source.contains("define Q(u)"));
    let headings = Vec::from_iter(defining.map(|(_, source)| Parts::new(source).heading.join(" ")));
    assert_eq!(headings.len(), 2);
    for heading in headings {
        let claim = format!("{heading} let x: real; Q(x) = x/2 - {terms} by algebra");
        assert!(parse(&claim).is_proved(), "{claim}");
    }
    assert!(
        parse(&format!(
            "{} = 77683/276 by algebra",
            term(11).replace('x', "1")
        ))
        .is_proved()
    );
}

/// A derivation as tokens: its `let` and `define` lines, its expressions, and the relations and rules between them.
#[derive(Clone)]
struct Parts {
    heading: Vec<String>,
    expressions: Vec<Vec<String>>,
    relations: Vec<String>,
    rules: Vec<Vec<String>>,
}

impl Parts {
    fn new(source: &str) -> Self {
        let tokens = tokens(source);
        let lines = tokens.split_inclusive(|token| token == ";");
        let (heading, chain): (Vec<_>, Vec<_>) =
            lines.partition(|line| line[0] == "let" || line[0] == "define");
        let (mut expressions, mut rules) = (Vec::new(), Vec::new());
        let (chain, mut relations, mut depth) = (chain.concat(), Vec::new(), 0);
        let begins_step = |token: &String| {
            depth += i32::from(token == "(") - i32::from(token == ")");
            let is_relation = depth == 0 && RELATIONS.contains(&token.as_str());
            relations.extend(is_relation.then(|| token.clone()));
            is_relation
        };
        for link in chain.split(begins_step) {
            let mut halves = link.split(|token| token == "by").map(<[String]>::to_vec);
            expressions.extend(halves.next());
            rules.extend(halves.next());
        }
        Self {
            heading: heading.concat(),
            expressions,
            relations,
            rules,
        }
    }

    /// One step, as a derivation of its own.
    fn step(&self, k: usize) -> String {
        let [heading, left, right, rule] = [
            &self.heading,
            &self.expressions[k],
            &self.expressions[k + 1],
            &self.rules[k],
        ]
        .map(|part| part.join(" "));
        let relation = &self.relations[k];
        format!("{heading} {left} {relation} {right} by {rule}").replace(';', "\n")
    }

    /// Each step with each other relation.
    fn turned(&self) -> Vec<Vec<String>> {
        let mut mutants = Vec::new();
        for (k, own) in self.relations.iter().enumerate() {
            for other in RELATIONS.into_iter().filter(|other| other != own) {
                let mut mutant = self.clone();
                mutant.relations[k] = other.to_owned();
                mutants.push(vec![mutant.step(k)]);
            }
        }
        mutants
    }

    /// Each derivation that differs from this one in one constant, sign, limit or assumption, as
    /// the steps that the change can affect.
    fn mutants(&self) -> Vec<Vec<String>> {
        let (steps, mut mutants) = (self.rules.len(), Vec::new());
        for heading in changes(&self.heading) {
            let mutant = Self {
                heading,
                ..self.clone()
            };
            mutants.push((0..steps).rev().map(|k| mutant.step(k)).collect());
        }
        for (k, expression) in self.expressions.iter().enumerate() {
            for changed in changes(expression) {
                let mut mutant = self.clone();
                mutant.expressions[k] = changed;
                mutants.push(
                    (k.saturating_sub(1)..steps.min(k + 1))
                        .rev()
                        .map(|k| mutant.step(k))
                        .collect(),
                );
            }
        }
        mutants
    }
}

/// Each way to change one token.
fn changes(tokens: &[String]) -> Vec<Vec<String>> {
    let mut changed = Vec::new();
    // For each open parenthesis, the token before it and the commas seen since.
    let mut open = Vec::new();
    for (k, token) in tokens.iter().enumerate() {
        let replacements = match (token.as_str(), open.last()) {
            ("+", _) => vec!["-".to_owned()],
            ("-", _) => vec!["+".to_owned()],
            ("integer", _) => vec!["real".to_owned()],
            (">", _) => [">=", "<", "!="].map(String::from).to_vec(),
            (">=", _) => [">= - 1 +", "<=", "!="].map(String::from).to_vec(),
            ("<=", _) => ["<= 1 +", ">="].map(String::from).to_vec(),
            ("abs", _) => vec![String::new()],
            (",", Some(("sum" | "integral", 1 | 2))) => {
                vec!["+ 1 ,".to_owned(), "- 1 ,".to_owned()]
            }
            _ => Vec::from_iter(
                token
                    .parse::<f64>()
                    .map(|number| (number + 1.0).to_string()),
            ),
        };
        match token.as_str() {
            "(" => open.push((tokens[k.saturating_sub(1)].as_str(), 0)),
            ")" => drop(open.pop()),
            "," => open
                .last_mut()
                .into_iter()
                .for_each(|(_, commas)| *commas += 1),
            _ => {}
        }
        changed.extend(
            replacements
                .into_iter()
                .map(|new| [&tokens[..k], &[new], &tokens[k + 1..]].concat()),
        );
    }
    changed
}

#[test]
fn a_change_is_rejected_unless_the_derivation_stays_true() {
    let sources: Vec<_> = built_ins().collect();
    let counts = sources.par_iter().with_max_len(1).map(|(name, source)| {
        let parts = Parts::new(source);
        let all = parts.mutants();
        let is_slow = name.starts_with("euler_maclaurin");
        let most = crate::cases(if is_slow {
            MOST_CHANGES / 10
        } else {
            MOST_CHANGES
        });
        let stride = all.len().div_ceil(most as usize);
        let mut mutants = Vec::from_iter(all.into_iter().step_by(stride).chain(parts.turned()));
        let mut accepted = 0;
        for steps in &mut mutants {
            // One failed step rejects a mutant, and those without a lemma fail soonest.
            steps.sort_by_key(|step| step.contains("by lemma"));
            if steps.iter().all(|step| parse(step).is_proved()) {
                steps.iter().for_each(|step| assert_holds(step));
                accepted += 1;
            }
        }
        assert!(accepted < mutants.len(), "{name}: no change is rejected");
        (mutants.len(), accepted)
    });
    let (total, accepted) = counts.reduce(|| (0, 0), |a, b| (a.0 + b.0, a.1 + b.1));
    let rejected = total - accepted;
    println!("Of {total} changes, {rejected} are rejected and {accepted} still hold");
}
