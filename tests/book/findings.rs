//! The audit's summary, its findings and its verdicts on the paper's sentences.

use wint::audit::{Claim, Finding, Kind, Verdict};

use crate::markdown::{badge, block, escape, parts, sentence, table};
use crate::{AUDIT, equations};

/// A finding with more cells than this points to their table.
const LISTED_CELLS: usize = 4;

/// The first page names this many findings.
const LEADING: usize = 7;

pub fn all() -> String {
    let highlights = AUDIT
        .highlights
        .iter()
        .map(|text| format!("- {}\n", sentence(text)));
    parts([
        ("highlights", highlights.collect()),
        ("coverage", coverage()),
        ("leading", overview(LEADING)),
        ("overview", overview(usize::MAX)),
        ("findings", numbered().map(in_full).collect()),
        ("statements", statements()),
    ])
}

fn numbered() -> impl Iterator<Item = (usize, &'static Finding)> {
    (1..).zip(&AUDIT.findings)
}

/// A sentence that links to the finding of a claim, if it has one.
pub fn reference(claim: &Claim) -> String {
    let found = numbered().find(|(_, finding)| claim.finding == Some(finding.id));
    let link = found
        .map(|(number, finding)| format!("See [finding {number}](findings.md#{}).", finding.id));
    link.unwrap_or_default()
}

/// A claim's note, without the derivations and theorems that an equation's chapter shows in full.
pub fn note(claim: &Claim) -> String {
    let lists = ["Derivations checked", "Coq theorems, not run"];
    let end = lists.iter().filter_map(|list| claim.note.find(list)).min();
    escape(claim.note[..end.unwrap_or(claim.note.len())].trim())
}

fn coverage() -> String {
    let coverage = AUDIT.coverage();
    let kinds = coverage.keys().map(|kind| format!("{kind}s"));
    let header = Vec::from_iter([String::new()].into_iter().chain(kinds));
    let verdicts = Verdict::ALL
        .iter()
        .filter(|&&verdict| AUDIT.count(verdict) > 0);
    let rows = verdicts.map(|verdict| {
        let counts = coverage.values().map(|counts| counts[verdict].to_string());
        [badge(*verdict)].into_iter().chain(counts).collect()
    });
    block("counts", &table(&header, rows))
}

fn overview(count: usize) -> String {
    let line = |(number, finding): (usize, &Finding)| {
        let weight = match finding.changes_conclusion {
            Some(true) => " <span class=\"badge refuted\">changes a conclusion</span>",
            _ => "",
        };
        let title = escape(&finding.title);
        format!("{number}. [{title}](findings.md#{}){weight}\n", finding.id)
    };
    numbered().take(count).map(line).collect()
}

fn in_full((number, finding): (usize, &'static Finding)) -> String {
    let answer = match finding.changes_conclusion {
        Some(true) => "Yes. ",
        Some(false) => "No. ",
        None => "",
    };
    let (cells, mut claims): (Vec<_>, Vec<_>) = AUDIT
        .claims_of(finding)
        .partition(|claim| claim.kind == Kind::Cell);
    let mut evidence = String::new();
    if cells.len() <= LISTED_CELLS {
        claims.extend(cells);
    } else {
        evidence = format!(
            "It affects {} cells of [the tables](tables.md), of which one is shown here.\n\n",
            cells.len()
        );
        claims.insert(0, cells[0]);
    }
    evidence.extend(
        claims
            .into_iter()
            .map(|claim| card(claim, &equations::reference(claim))),
    );
    format!(
        "## {number}. {} {{#{}}}\n\n{evidence}\
         **Does it change a conclusion?** {answer}{}\n\n\
         **Suggested correction.** {}\n\n\
         **To see it:** `{}`\n\n",
        escape(&finding.title)
            .replace('{', "&#123;")
            .replace('}', "&#125;"),
        finding.id,
        escape(&finding.impact),
        escape(&finding.correction),
        finding.command
    )
}

fn card(claim: &Claim, ending: &str) -> String {
    let computed = match claim.computed.as_str() {
        "" => String::new(),
        // A refuted cell's note starts with its value.
        computed if claim.kind == Kind::Cell && claim.note.contains(computed) => "*Found:*".into(),
        computed => format!("*Found:* {}.", escape(computed)),
    };
    let text = format!(
        "{} <small>{} · `{}`</small><br>*The paper:* {}.<br>{computed} {} {ending}",
        badge(claim.verdict),
        escape(&claim.location),
        claim.id,
        escape(&claim.printed),
        note(claim),
    );
    block(&format!("verdict {}", claim.verdict), &text) + "\n"
}

fn statements() -> String {
    let mut text = String::new();
    for &verdict in Verdict::ALL {
        let claims = AUDIT.claims.iter();
        let claims =
            claims.filter(|claim| (claim.kind, claim.verdict) == (Kind::Statement, verdict));
        let cards: String = claims.map(|claim| card(claim, &reference(claim))).collect();
        if !cards.is_empty() {
            let heading = sentence(&verdict.to_string().replace('-', " "));
            text += &format!("## {}\n\n{cards}", heading.trim_end_matches('.'));
        }
    }
    text
}
