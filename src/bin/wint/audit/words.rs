//! What the report for a terminal and the one in Markdown both say.

use wint::audit::{Claim, Finding, Kind, Report, Severity, Verdict};

use crate::Result;
use crate::arguments::TableStyle;
use crate::output::Output;
use crate::table::{self, Row};

/// The counts of each verdict by kind of claim. Verdicts that no claim has are left out.
pub fn coverage(report: &Report, style: TableStyle, out: &mut Output) -> Result<()> {
    let mut verdicts = Verdict::ALL.to_vec();
    verdicts.retain(|&verdict| report.count(verdict) > 0);
    let mut header = vec!["".into(), "claims".into()];
    header.extend(verdicts.iter().map(Verdict::to_string));
    let rows = report.coverage().into_iter().map(|(kind, counts)| {
        let all: usize = counts.values().sum();
        let mut row = vec![format!("{kind}s"), all.to_string()];
        row.extend(verdicts.iter().map(|verdict| counts[verdict].to_string()));
        row
    });
    table::for_a_reader(out, style, &header, rows)
}

/// What was confirmed, a sentence each.
pub fn highlights(report: &Report) -> Vec<String> {
    let mut sentences = Vec::from_iter(report.highlights.iter().map(|each| format!("{each}.")));
    if let Some(check) = report.direct {
        sentences.push(format!(
            "The direct sum, which visits every interval, confirms IM and TA in {} of {} rows.",
            check.confirmed, check.rows
        ));
    }
    sentences
}

/// The findings of one severity, each with its number among all.
pub fn numbered(report: &Report, severity: Severity) -> Vec<(usize, &Finding)> {
    let all = (1..).zip(&report.findings);
    Vec::from_iter(all.filter(|(_, finding)| finding.severity == severity))
}

/// Where a claim stands, what is printed and computed, its verdict and its note.
pub fn row(claim: &Claim) -> Row {
    vec![
        claim.location.clone(),
        claim.printed.clone(),
        claim.computed.clone(),
        claim.verdict.to_string(),
        claim.note.clone(),
    ]
}

/// `file:line`, or the file and the page.
pub fn place_in(file: &str, line: Option<u32>, page: Option<u32>) -> String {
    match line {
        Some(line) => format!("{file}:{line}"),
        None => format!("{file}, page {}", page.unwrap_or_default()),
    }
}

/// The same for a claim in a file, with the column if that is known.
pub fn place(claim: &Claim) -> Option<String> {
    let place = place_in(claim.file.as_ref()?, claim.line, claim.page);
    Some(match &claim.excerpt {
        Some(excerpt) if claim.line.is_some() => format!("{place}:{}", excerpt.column),
        _ => place,
    })
}

/// What was computed and the note, as sentences.
pub fn found(claim: &Claim) -> String {
    // The note of a refuted cell starts with its value.
    let is_in_note = (claim.kind, claim.verdict) == (Kind::Cell, Verdict::Refuted);
    if claim.computed.is_empty() || is_in_note {
        return claim.note.clone();
    }
    sentences(&[&format!("Computed: {}.", claim.computed), &claim.note])
}

/// Joins those that are not empty.
pub fn sentences(parts: &[&str]) -> String {
    Vec::from_iter(parts.iter().copied().filter(|part| !part.is_empty())).join(" ")
}

/// The first of some items, and `…` if there are more.
pub fn first_few(most: usize, mut items: Vec<String>) -> String {
    if items.len() > most {
        items.truncate(most);
        items.push("…".into());
    }
    items.join(", ")
}

pub fn capitalised(clause: &str) -> String {
    let mut characters = clause.chars();
    let first = characters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(characters).collect()
}
