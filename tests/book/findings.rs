//! The audit's summary, its findings and its verdicts on the paper's sentences.

use wint::audit::{Claim, Finding, Gain, Kind, Severity, Verdict};

use crate::markdown::{self, badge, block, escape, parts, sentence, table};
use crate::{AUDIT, chain};

/// A finding with more cells than this shows only one of them.
const LISTED_CELLS: usize = 4;

pub fn all() -> String {
    parts([
        (
            "highlights",
            AUDIT
                .highlights
                .iter()
                .map(|text| highlight(text))
                .collect(),
        ),
        ("coverage", coverage()),
        ("major-titles", titles(Severity::Major)),
        ("minor-titles", titles(Severity::Minor)),
        ("major", of_severity(Severity::Major).map(in_full).collect()),
        ("minor", of_severity(Severity::Minor).map(in_full).collect()),
        (
            "questions",
            AUDIT
                .questions
                .iter()
                .map(|text| format!("- {}\n", escape(text)))
                .collect(),
        ),
        ("gains", AUDIT.gains.iter().map(gain).collect()),
        ("statements", statements()),
    ])
}

/// A bullet that links to the sentence that it repeats, or to the claims that it counts.
fn highlight(text: &str) -> String {
    let mut sentences = AUDIT
        .claims
        .iter()
        .filter(|claim| claim.kind == Kind::Statement);
    let address = match sentences.find(|claim| text.starts_with(&claim.printed)) {
        Some(claim) => chain::address(claim),
        None if text.contains(" cells ") => "tables.md".into(),
        None if text.contains(" equations ") => "equations.md".into(),
        None => panic!("no claim stands behind: {text}"),
    };
    format!("- {} [Evidence]({address})\n", sentence(text))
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

fn of_severity(severity: Severity) -> impl Iterator<Item = (usize, &'static Finding)> {
    numbered().filter(move |(_, finding)| finding.severity == severity)
}

fn titles(severity: Severity) -> String {
    let line = |(number, finding): (usize, &Finding)| {
        let weight = match finding.changes_conclusion {
            Some(true) => " <span class=\"badge refuted\">changes a conclusion</span>",
            _ => "",
        };
        let title = match severity {
            Severity::Major => escape(&finding.title),
            _ => sentence(finding.gist),
        };
        let title = title.trim_end_matches('.');
        format!("{number}. [{title}](findings.md#{}){weight}\n", finding.id)
    };
    of_severity(severity).map(line).collect()
}

fn displayed(formulas: &[String]) -> String {
    String::from_iter(formulas.iter().map(|tex| markdown::displayed(tex) + "\n"))
}

fn gain(gain: &Gain) -> String {
    let (title, text) = (sentence(&gain.title), escape(&gain.text));
    format!("**{title}** {text}\n\n{}", displayed(&gain.formulas))
}

/// A paraphrase, whose formulas stand between dollar signs.
fn with_formulas(text: &str) -> String {
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => escape(part),
        _ => part.into(),
    };
    Vec::from_iter(text.split('$').enumerate().map(part)).join("$")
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
    if cells.len() <= LISTED_CELLS {
        claims.extend(cells);
    } else {
        // The cell that the evidence takes as its example.
        let example = cells.iter().find(|cell| cell.id == "terms.m5-t10");
        claims.insert(0, example.unwrap_or(&cells[0]));
    }
    let evidence = |claim| format!("[Evidence]({})", chain::address(claim));
    let cards = claims
        .into_iter()
        .map(|claim| card(claim, &evidence(claim)));
    let command = match finding.command.as_str() {
        "" => String::new(),
        command => format!("**To see it:** `{command}`\n\n"),
    };
    let heading = sentence(finding.gist);
    format!(
        "### {number}. {} {{#{}}}\n\n{} {}\n\n\
         **Does it change a conclusion?** {answer}{}\n\n\
         **Suggested correction.** {}\n\n{}{command}{}",
        heading.trim_end_matches('.'),
        finding.id,
        sentence(&finding.title),
        escape(&finding.evidence),
        escape(&finding.impact),
        escape(&finding.correction),
        displayed(&finding.formulas),
        String::from_iter(cards),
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
        "{} <small>{} · [`{}`]({})</small><br>*The paper:* {}.<br>{computed} {} {ending}",
        badge(claim.verdict),
        escape(&claim.location),
        claim.id,
        chain::address(claim),
        claim
            .tex
            .as_ref()
            .map_or_else(|| with_formulas(&claim.printed), |tex| format!("${tex}$")),
        chain::note(claim),
    );
    block(&format!("verdict {}", claim.verdict), &text) + "\n"
}

fn with_its_chain(claim: &Claim) -> String {
    let ending = format!("{}\n\n{}", reference(claim), chain::of(claim));
    format!(
        "<div id=\"{}\">\n\n{}</div>\n\n",
        claim.id,
        card(claim, &ending)
    )
}

fn statements() -> String {
    let mut text = String::new();
    for verdict in [
        Verdict::Refuted,
        Verdict::Conditional,
        Verdict::NotCheckable,
        Verdict::Confirmed,
    ] {
        let claims = AUDIT.claims.iter();
        let claims =
            claims.filter(|claim| (claim.kind, claim.verdict) == (Kind::Statement, verdict));
        let cards: String = claims.map(with_its_chain).collect();
        if !cards.is_empty() {
            let heading = sentence(&verdict.to_string().replace('-', " "));
            text += &format!("## {}\n\n{cards}", heading.trim_end_matches('.'));
        }
    }
    text
}
