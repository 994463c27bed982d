//! No check is vacuous: each figure of the paper can make a claim fail.

mod edges;

use std::collections::BTreeSet;

use super::*;
use crate::paper::{self, Value};

/// The verdicts of the claims that a sentence makes, or gives the scope of.
fn verdicts(id: &str, prose: &Prose, tables: &Tables) -> Vec<Verdict> {
    let text = Text {
        within: &[],
        prose,
        tables,
        equations: &[],
    };
    let depends = |(place, _): (&str, &str)| {
        std::iter::successors(Some(place), |id| paper::scope_of(id)).any(|each| each == id)
    };
    let bearing = statements().filter(|statement| statement.places().any(depends));
    bearing
        .map(|statement| verdict::judge(statement, &text).unwrap().outcome.verdict)
        .collect()
}

/// Other values, the nearest first. A bound stays true on one side, so both sides are there.
fn others(value: &Value) -> Vec<Value> {
    let text = match value {
        Value::Formula(tex) => {
            return [format!("{tex} + 1"), format!("\\frac{{{tex}}}{{2}}")]
                .map(Value::Formula)
                .into();
        }
        Value::Number(text) => text,
    };
    let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    let places = digits
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    let (number, unit) = (digits.parse::<f64>().unwrap(), 0.1f64.powi(places as i32));
    let near = [1.0, -1.0, 2.0].map(|units| number + units * unit);
    let all = near
        .into_iter()
        .chain([number / 2.0, number * 2.0, number / 8.0, number * 8.0]);
    all.map(|other| Value::Number(format!("{other:.places$}{exponent}")))
        .collect()
}

#[test]
fn each_figure_can_make_its_claim_fail() {
    let tables = Tables::of(paper::cells(), paper::prose());
    let (mut unnoticed, mut never_refuted) = (Vec::new(), Vec::new());
    for (at, sentence) in paper::prose().sentences.iter().enumerate() {
        let figures = sentence.figures.as_ref().unwrap();
        let mut before = None;
        // O(2) is no other order than O(1). The tests of revisions try O(m).
        for (index, figure) in figures
            .iter()
            .enumerate()
            .filter(|(_, figure)| figure.name != "order")
        {
            let before =
                before.get_or_insert_with(|| verdicts(sentence.id, paper::prose(), &tables));
            let mut turned = BTreeSet::new();
            for other in others(&figure.value) {
                let mut prose = paper::prose().clone();
                prose.sentences[at].figures.as_mut().unwrap()[index].value = other;
                let after = verdicts(sentence.id, &prose, &tables)
                    .into_iter()
                    .zip(&*before);
                turned.extend(
                    after
                        .filter(|(after, before)| after != *before)
                        .map(|(after, _)| after),
                );
                if turned.contains(&Verdict::Refuted) {
                    break;
                }
            }
            let name = format!("{} {}", sentence.id, figure.name);
            match turned {
                _ if turned.contains(&Verdict::Refuted) => {}
                _ if turned.contains(&Verdict::Undecided) => never_refuted.push(name),
                _ => unnoticed.push(name),
            }
        }
    }
    assert_eq!(unnoticed, [""; 0]);
    assert_eq!(never_refuted, [""; 0]);
}

#[test]
fn a_sentence_in_other_words_confirms_nothing() {
    let tables = Tables::of(paper::cells(), paper::prose());
    let mut prose = paper::prose().clone();
    prose
        .sentences
        .iter_mut()
        .for_each(|sentence| sentence.figures = None);
    let text = Text {
        within: &[],
        prose: &prose,
        tables: &tables,
        equations: &[],
    };
    for statement in statements() {
        let judged = verdict::judge(statement, &text).unwrap();
        assert_eq!(
            judged.outcome.verdict,
            Verdict::Undecided,
            "{}",
            statement.id
        );
        assert!(!judged.says.text.contains('<'), "{}", judged.says.text);
    }
}

#[test]
fn every_sentence_is_used_and_every_place_is_a_sentence() {
    let places = statements().flat_map(Statement::places).map(|(id, _)| id);
    let definitions = paper::EQUATIONS.iter().flat_map(|each| each.defined_in);
    let used = BTreeSet::from_iter(places.chain(definitions.copied()).chain(paper::DEFINITIONS));
    let known = BTreeSet::from_iter(paper::signatures().iter().map(|signature| signature.id));
    assert_eq!(used, known);
    assert_eq!(known.len(), paper::signatures().len());
}
