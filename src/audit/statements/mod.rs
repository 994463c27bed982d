//! The paper's checkable sentences, each paraphrased and given a computed verdict.
//!
//! A check has none of the paper's figures in it. It asks [`Said`] for them by name, and so runs on
//! a revision as it does on the paper. The book's "Working on the code" has the recipe for one more.

mod accuracy;
mod background;
mod cost;
mod error_shape;
mod examples;
mod format;
mod harmonic;
mod regions;
mod said;
mod savings;
mod taylor;
#[cfg(test)]
mod tests;
mod text;
mod trade_offs;
mod verdict;

use super::outcome::{self, Outcome};
use super::{Report, Subject};
use crate::paper::Prose;
use crate::{Result, threads};
use said::Said;
pub(super) use text::Tables;
use text::Text;

struct Statement {
    id: &'static str,
    location: &'static str,
    /// A paraphrase, with `<name>` for a figure.
    says: &'static str,
    /// The ids of its sentences in `paper/sentences.txt`. After a slash comes a prefix of the names.
    made_in: &'static str,
    check: fn(&Said) -> Result<Outcome>,
}

/// Lists the statements of each file here, with its path.
macro_rules! topics {
    ($($name:ident),*) => {
        &[$((concat!("src/audit/statements/", stringify!($name), ".rs"), $name::STATEMENTS)),*]
    };
}

const TOPICS: &[(&str, &[Statement])] = topics![
    savings,
    trade_offs,
    accuracy,
    cost,
    background,
    format,
    examples,
    regions,
    error_shape,
    taylor,
    harmonic
];

fn statements() -> impl Iterator<Item = &'static Statement> {
    TOPICS.iter().flat_map(|(_, statements)| *statements)
}

impl Statement {
    /// The id of each of its sentences, with the prefix.
    fn places(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let places = self.made_in.split_whitespace();
        places.map(|place| place.split_once('/').unwrap_or((place, "")))
    }
}

/// The ids of the sentences in which the paper makes a claim.
pub(super) fn sentences_of(claim: &str) -> impl Iterator<Item = &'static str> {
    let places = statements()
        .find(|each| each.id == claim)
        .into_iter()
        .flat_map(Statement::places);
    places.map(|(id, _)| id)
}

/// Adds a claim for each statement that the prose makes. The equations must have their verdicts.
pub(super) fn check(report: &mut Report, prose: &Prose, tables: &Tables) {
    if prose.sentences.is_empty() {
        return;
    }
    verdict::withhold_where_redefined(report, prose);
    let text = Text {
        prose,
        tables,
        within: &[],
        claims: &report.claims,
    };
    let judged = threads::map(statements(), |statement| verdict::judge(statement, &text));
    let files = TOPICS
        .iter()
        .flat_map(|(file, all)| all.iter().map(|_| *file));
    for ((statement, file), judged) in statements().zip(files).zip(judged) {
        if let Some(gone) = verdict::gone(statement, prose).filter(|_| prose.is_whole_paper) {
            report.skipped.push(gone);
            report
                .partly_read
                .extend(prose.is_pdf.then_some(statement.id));
        }
        let Some(mut judged) = judged else { continue };
        judged.outcome.evidence.checked_in = Some(file);
        let numbers = judged.numbers.into();
        let words = [statement.id, statement.location, &judged.says];
        outcome::record(
            report,
            Subject::Statement { numbers },
            words,
            Ok(judged.outcome),
        );
        if let (Some(claim), Some(place)) = (report.claims.last_mut(), judged.place) {
            claim.place(&place.marked, || place.advice);
            claim.quote(&place.sentence);
            if let Some(excerpt) = &mut claim.excerpt {
                let others = judged.others.iter().filter(|other| other.page().is_some());
                excerpt
                    .areas
                    .extend(others.map(|other| other.areas().collect()));
            }
        }
    }
}
