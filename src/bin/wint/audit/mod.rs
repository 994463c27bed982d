//! `wint audit`.

mod markdown;
mod text;
mod words;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use serde::Serialize;
use wint::audit::{self, Claim, Finding, Kind, Report, Verdict};

use crate::arguments::TableStyle;
use crate::output::Output;
use crate::{Result, Status, table};

/// Recomputes the paper and gives each claim a verdict
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint audit\n  wint audit --show equation-13\n  wint audit revised.tex --strict\n  wint audit --format markdown > report.md"
)]
pub struct Args {
    /// Audit the tables in this LaTeX, CSV or TSV file instead; - is standard input
    #[arg(conflicts_with = "direct")]
    file: Option<PathBuf>,
    /// List every claim, not only the findings
    #[arg(long)]
    all: bool,
    /// Explain one finding or claim in full, by its number or id
    #[arg(long, value_name = "ID", conflicts_with_all = ["all", "format"])]
    show: Option<String>,
    /// Also sum every interval of tables III to VII, as a second witness
    #[arg(long)]
    direct: bool,
    /// Exit with status 1 if anything is refuted
    #[arg(long)]
    strict: bool,
    /// How to write the report; json and csv always have every claim
    #[arg(long, value_enum, default_value = "text")]
    format: TableStyle,
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let (mut report, unreadable) = match &args.file {
        Some(path) => {
            audit::file(&crate::input::read(path)?).map(|file| (file.report, file.unreadable))?
        }
        None => (audit::paper(), None),
    };
    if args.direct {
        audit::confirm_directly(&mut report, crate::progress::bar());
    }
    match (args.format, &args.show) {
        (_, Some(id)) => text::one(&report, id, out)?,
        (TableStyle::Text, _) => text::report(&report, args.all, out)?,
        (TableStyle::Markdown, _) => markdown::report(&report, args.all, out)?,
        (TableStyle::Json, _) => out.json(&Json::new(&report))?,
        (TableStyle::Csv, _) => {
            let header = [
                "id", "kind", "location", "printed", "computed", "verdict", "note",
            ];
            table::csv(out, &header, report.claims.iter().map(csv_row))?;
        }
    }
    if let Some(error) = unreadable {
        out.flush()?;
        return Err(error.into());
    }
    let failed = args.strict && report.count(Verdict::Refuted) > 0;
    Ok(if failed {
        Status::CheckFailed
    } else {
        Status::Done
    })
}

fn csv_row(claim: &Claim) -> Vec<String> {
    let Claim {
        id,
        kind,
        location,
        printed,
        computed,
        verdict,
        note,
        ..
    } = claim.clone();
    vec![
        id,
        kind.to_string(),
        location,
        printed,
        computed,
        verdict.to_string(),
        note,
    ]
}

#[derive(Serialize)]
struct Json<'a> {
    summary: Summary,
    findings: &'a [Finding],
    questions: &'a [String],
    gains: &'a [audit::Gain],
    #[serde(skip_serializing_if = "Option::is_none")]
    revision: Option<&'a audit::Revision>,
    skipped: &'a [String],
    claims: &'a [Claim],
}

#[derive(Serialize)]
struct Summary {
    claims: usize,
    #[serde(flatten)]
    verdicts: BTreeMap<Verdict, usize>,
    by_kind: BTreeMap<Kind, BTreeMap<Verdict, usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    direct: Option<audit::DirectCheck>,
}

impl<'a> Json<'a> {
    fn new(report: &'a Report) -> Self {
        let summary = Summary {
            claims: report.claims.len(),
            verdicts: Verdict::ALL
                .iter()
                .map(|&verdict| (verdict, report.count(verdict)))
                .collect(),
            by_kind: report.coverage(),
            direct: report.direct,
        };
        Self {
            summary,
            findings: &report.findings,
            questions: &report.questions,
            gains: &report.gains,
            revision: report.revision.as_ref(),
            skipped: &report.skipped,
            claims: &report.claims,
        }
    }
}
