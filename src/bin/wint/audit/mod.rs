//! `wint audit`.

mod markdown;
mod revision;
mod show;
mod text;
mod words;

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use serde::Serialize;
use wint::audit::{self, Claim, Finding, Kind, Report, Verdict};

use crate::arguments::TableStyle;
use crate::output::Output;
use crate::{Result, Status, table};

/// Recomputes the paper and gives each claim a verdict
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint audit\n  wint audit --show 4.48e-5\n  wint audit --show 'eq 13'\n  wint audit revised.tex --strict\n  wint audit paper.pdf --annotate marked.pdf\n  wint audit --format markdown > report.md"
)]
pub struct Args {
    /// Audit these instead: LaTeX, PDF, Markdown, CSV or TSV files, a folder, a .tar.gz or a .zip; - is standard input
    #[arg(value_name = "FILE", conflicts_with = "direct")]
    files: Vec<PathBuf>,
    /// List every claim, not only the findings
    #[arg(long)]
    all: bool,
    /// Explain a finding, or give the evidence for an id, a printed number, a format, a table or an equation
    #[arg(
        long,
        value_name = "WHAT",
        conflicts_with = "all",
        allow_negative_numbers = true
    )]
    show: Option<String>,
    /// Also sum every interval of tables III to VII, as a second witness
    #[arg(long)]
    direct: bool,
    /// Exit with status 1 if anything is refuted
    #[arg(long)]
    strict: bool,
    /// Exit with status 2 if anything that holds a number was not judged, or a change is to be read
    #[arg(long)]
    complete: bool,
    /// Write a copy of the PDF with a highlight and a comment on each claim that does not hold
    #[arg(long, value_name = "OUT.pdf", requires = "files")]
    annotate: Option<PathBuf>,
    /// How to write the report; json and csv always have every claim
    #[arg(long, value_enum, default_value = "text")]
    format: TableStyle,
}

impl Args {
    /// Unless they are quoted, a shell makes two words of `table V`, and of `{13,3}` too.
    fn show_and_files(&self) -> (Option<String>, &[PathBuf]) {
        if let (Some(first), [files @ .., last]) = (&self.show, &self.files[..])
            && let Some(second) = last.to_str().filter(|_| !last.exists())
            && second
                .chars()
                .all(|c| c.is_ascii_digit() || "IVXivx".contains(c))
        {
            let between = if first.parse::<u32>().is_ok() {
                ','
            } else {
                ' '
            };
            return (Some(format!("{first}{between}{second}")), files);
        }
        (self.show.clone(), &self.files)
    }
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let (show, files) = args.show_and_files();
    let audit = match &args.annotate {
        Some(copy) => Some(audit_and_annotate(files, copy)?),
        None => audit_files(files)?,
    };
    let (mut report, failure) = match audit {
        Some(audit) => {
            let incomplete = audit.incomplete.filter(|_| args.complete);
            for warning in &audit.warnings {
                crate::output::tell(&format!("warning: {warning}"));
            }
            (
                audit.report,
                audit.unreadable.or(audit.undecided).or(incomplete),
            )
        }
        None => (audit::paper(), None),
    };
    if args.direct {
        audit::confirm_directly(&mut report, crate::progress::bar());
    }
    match (args.format, show) {
        (style, Some(typed)) => show::show(&report, &typed, style, out)?,
        (TableStyle::Text, _) => text::report(&report, args.all, out)?,
        (TableStyle::Markdown, _) => markdown::report(&report, args.all, out)?,
        (TableStyle::Json, _) => out.json(&Json::new(&report))?,
        (TableStyle::Csv, _) => {
            let header = [
                "id", "kind", "location", "printed", "computed", "verdict", "note",
            ];
            table::csv(out, &header, report.claims.iter().map(csv_row))?;
            for skipped in &report.skipped {
                crate::output::tell(&format!("not checked: {skipped}"));
            }
        }
    }
    if let Some(error) = failure {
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

fn audit_files(paths: &[PathBuf]) -> Result<Option<audit::FileAudit>> {
    let is_piped = |path: &PathBuf| path.as_os_str() == "-";
    Ok(match paths {
        [] => None,
        [path] if is_piped(path) => Some(audit::file(&crate::input::read(path)?)?),
        _ if paths.iter().any(is_piped) => {
            return Err("standard input cannot be audited together with files".into());
        }
        _ => Some(audit::files(paths)?),
    })
}

/// The copy is written beside its place and moved there, so it never writes through to the input.
fn audit_and_annotate(paths: &[PathBuf], copy: &Path) -> Result<audit::FileAudit> {
    const ON_INPUT: &str = "--annotate never writes to its input; give the copy another name";
    let [path] = paths else {
        return Err("--annotate takes one PDF".into());
    };
    if copy
        .canonicalize()
        .is_ok_and(|copy| path.canonicalize().is_ok_and(|path| path == copy))
    {
        return Err(ON_INPUT.into());
    }
    let bytes = crate::input::read(path)?;
    if !path.is_file() && fs::read(copy).is_ok_and(|there| there == bytes) {
        return Err(ON_INPUT.into());
    }
    let name = path.is_file().then(|| path.to_string_lossy());
    let (audit, annotated) = audit::annotate(name.as_deref(), &bytes)?;
    let draft = copy.with_extension(format!("{}.part", std::process::id()));
    let written = fs::write(&draft, annotated).and_then(|()| fs::rename(&draft, copy));
    if let Err(error) = written {
        fs::remove_file(&draft).ok();
        return Err(format!("cannot write {}: {error}", copy.display()).into());
    }
    Ok(audit)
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
