//! What the report for a terminal and the one in Markdown both say.

use wint::audit::{Claim, Finding, Kind, Report, Severity, Verdict};

/// The counts of each verdict by kind of claim, with a header. Verdicts that no claim has are left out.
pub fn coverage(report: &Report) -> (Vec<String>, Vec<Vec<String>>) {
    let verdicts: Vec<Verdict> = Verdict::ALL
        .iter()
        .copied()
        .filter(|&verdict| report.count(verdict) > 0)
        .collect();
    let header = ["".into(), "claims".into()]
        .into_iter()
        .chain(verdicts.iter().map(Verdict::to_string));
    let rows = report.coverage().into_iter().map(|(kind, counts)| {
        let mut row = vec![
            format!("{kind}s"),
            counts.values().sum::<usize>().to_string(),
        ];
        row.extend(verdicts.iter().map(|verdict| counts[verdict].to_string()));
        row
    });
    (header.collect(), rows.collect())
}

/// What was confirmed, a sentence each.
pub fn highlights(report: &Report) -> Vec<String> {
    let direct = report.direct.map(|check| {
        format!(
            "The direct sum, which visits every interval, confirms IM and TA in {} of {} rows",
            check.confirmed, check.rows
        )
    });
    report
        .highlights
        .iter()
        .cloned()
        .chain(direct)
        .map(|sentence| sentence + ".")
        .collect()
}

/// Whether a finding changes a conclusion, and why.
pub fn impact(finding: &Finding) -> String {
    let answer = match finding.changes_conclusion {
        Some(true) => "Yes. ",
        Some(false) => "No. ",
        None => "",
    };
    format!("{answer}{}", finding.impact)
}

/// The findings of one severity, each with its number among all.
pub fn numbered(report: &Report, severity: Severity) -> Vec<(usize, &Finding)> {
    let all = (1..).zip(&report.findings);
    all.filter(|(_, finding)| finding.severity == severity)
        .collect()
}

/// `line 7` or `page 2`.
pub fn line(claim: &Claim) -> Option<String> {
    let line = claim.line.map(|line| format!("line {line}"));
    line.or(claim.page.map(|page| format!("page {page}")))
}

/// `file:line:column`, as far as these are known, or the file and the page.
pub fn place(claim: &Claim) -> Option<String> {
    let file = claim.file.as_ref()?;
    let column = claim
        .excerpt
        .as_ref()
        .map(|excerpt| format!(":{}", excerpt.column));
    Some(match claim.line {
        Some(line) => format!("{file}:{line}{}", column.unwrap_or_default()),
        None => format!("{file}, {}", line(claim)?),
    })
}

/// What was computed and the note, as sentences.
pub fn found(claim: &Claim) -> String {
    // The note of a refuted cell starts with its value.
    let is_in_note = (claim.kind, claim.verdict) == (Kind::Cell, Verdict::Refuted);
    match claim.computed.as_str() {
        computed if computed.is_empty() || is_in_note => claim.note.clone(),
        computed => format!("Computed: {computed}. {}", claim.note)
            .trim_end()
            .into(),
    }
}

pub fn capitalised(clause: &str) -> String {
    let mut characters = clause.chars();
    let first = characters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(characters).collect()
}
