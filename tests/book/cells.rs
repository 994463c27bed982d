//! Every cell of the paper's tables, a column at a time, with its chain of evidence.

use wint::audit::{Claim, Quantity, Verdict};

use crate::markdown::{badge, block, escape, parts, table};
use crate::tables::PAPER_TABLES;
use crate::{AUDIT, chain, findings};

pub fn all() -> String {
    parts(PAPER_TABLES.map(|(numeral, _)| (format!("table-{numeral}"), columns(numeral))))
}

pub fn of_table(numeral: &str) -> impl Iterator<Item = &'static Claim> {
    let name = format!("Table {numeral}");
    let claims = AUDIT.claims.iter();
    claims.filter(move |claim| claim.subject.table() == Some(&name))
}

/// A cell's row and column.
pub fn position(cell: &Claim) -> (String, String) {
    match cell.subject.quantity().unwrap() {
        Quantity::Value { mantissa, exponent } => {
            (format!("M = {mantissa}"), format!("E = {exponent}"))
        }
        Quantity::TermError { m, terms: 1 } => ("1 term".into(), format!("m = {m}")),
        Quantity::TermError { m, terms } => (format!("{terms} terms"), format!("m = {m}")),
        Quantity::Range(format) => (format.to_string(), "range".into()),
        Quantity::Mre(format, method) => (format.to_string(), format!("{method} MRE")),
        Quantity::Error(format, method) => (format.to_string(), format!("{method} Err%")),
        Quantity::Time(format, method) => (format.to_string(), format!("{method} time")),
        other => panic!("the paper prints no {other:?}"),
    }
}

pub fn name(cell: &Claim) -> String {
    let (row, column) = position(cell);
    format!("{row} {column}").replace(' ', "\u{a0}")
}

/// The cells of a column that have the same proofs stand together, below those proofs.
fn columns(numeral: &str) -> String {
    let mut groups: Vec<((String, String), Vec<&Claim>)> = Vec::new();
    for cell in of_table(numeral) {
        let key = (position(cell).1, chain::proofs(cell, &AUDIT.chain(cell)));
        match groups.iter_mut().find(|(other, _)| *other == key) {
            Some((_, cells)) => cells.push(cell),
            None => groups.push((key, vec![cell])),
        }
    }
    let first = |column: &str| of_table(numeral).position(|cell| position(cell).1 == column);
    groups.sort_by_cached_key(|((column, _), _)| first(column));

    let group = |((column, proofs), cells): ((String, String), Vec<&Claim>)| {
        let header = ["", "Printed", "Computed", "Verdict", "Run"];
        let rows = table(&header, cells.into_iter().map(row));
        let title = format!("**Table {numeral}, {column}**");
        [title, chain::list(&proofs), block("column", &rows)].join("\n\n") + "\n"
    };
    groups.into_iter().map(group).collect()
}

fn row(cell: &Claim) -> Vec<String> {
    let chain = AUDIT.chain(cell);
    let others = chain.cells.iter().map(|id| AUDIT.claim(id).unwrap());
    let others = others.map(|other| chain::link(&position(other).1, &chain::address(other)));
    let others = Vec::from_iter(others).join(", ");
    let command = chain.commands.first();
    vec![
        format!("<span id=\"{}\"></span>{}", cell.id, position(cell).0),
        escape(&cell.printed),
        match others.as_str() {
            "" => escape(&cell.computed),
            _ => format!("{} <small>from {others}</small>", escape(&cell.computed)),
        },
        match cell.verdict {
            Verdict::Confirmed => badge(cell.verdict),
            verdict => {
                let (note, finding) = (escape(&cell.note), findings::reference(cell));
                format!("{} <small>{note} {finding}</small>", badge(verdict))
            }
        },
        command.map_or(String::new(), |command| format!("`{}`", command.line)),
    ]
}
