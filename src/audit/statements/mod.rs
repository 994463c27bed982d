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
mod paraphrase;
mod regions;
mod said;
mod savings;
mod taylor;
#[cfg(test)]
mod tests;
mod text;
mod trade_offs;
mod verdict;

use super::outcome::{Outcome, refuse};
use super::{Report, Verdict};
use crate::paper::{Display, Prose};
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
    let statement = statements().filter(move |each| each.id == claim);
    statement.flat_map(Statement::places).map(|(id, _)| id)
}

/// Adds a claim for each statement that the prose makes.
pub(super) fn check(
    report: &mut Report,
    prose: &Prose,
    tables: &Tables,
    equations: &[(&Display, Verdict)],
) {
    if prose.sentences.is_empty() {
        return;
    }
    let text = Text {
        prose,
        tables,
        within: &[],
        equations,
    };
    let judged = threads::map(statements(), |statement| verdict::judge(statement, &text));
    let files = TOPICS
        .iter()
        .flat_map(|(file, all)| all.iter().map(|_| *file));
    for ((statement, file), judged) in statements().zip(files).zip(judged) {
        if prose.is_whole_paper {
            report.skipped.extend(gone(statement, prose));
        }
        if let Some(mut judged) = judged {
            judged.outcome.evidence.checked_in = file;
            judged.record(statement, report);
        }
    }
}

/// What to say of a claim that a whole paper no longer makes, or makes in fewer places.
fn gone(statement: &Statement, prose: &Prose) -> Option<String> {
    let all = statement.places().count();
    let gone = statement.places().filter(|(id, _)| !prose.has(id)).count();
    let Statement { id, location, .. } = statement;
    let found = if prose.is_pdf { "read" } else { "found" };
    match gone {
        0 => None,
        _ if gone == all => Some(format!("the claim {id} ({location}) was not {found}")),
        _ => Some(format!(
            "the claim {id} was not {found} in {gone} of its {all} places"
        )),
    }
}
