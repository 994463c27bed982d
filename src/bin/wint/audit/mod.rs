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
use wint::audit::{self, Claim, FileAudit, Finding, Kind, Report, Verdict};

use crate::arguments::TableStyle;
use crate::output::{Output, tell};
use crate::{Result, Status, input, table};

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
        let is_of_numeral = |c: char| c.is_ascii_digit() || "IVXLivxl".contains(c);
        if let (Some(first), [files @ .., last]) = (&self.show, &self.files[..])
            && let Some(second) = last.to_str().filter(|_| !last.exists())
            && second.chars().all(is_of_numeral)
        {
            let is_of_format = first.parse::<u32>().is_ok();
            let between = if is_of_format { ',' } else { ' ' };
            return (Some(format!("{first}{between}{second}")), files);
        }
        (self.show.clone(), &self.files)
    }
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let (show, files) = args.show_and_files();
    let (mut report, failure) = if files.is_empty() && args.annotate.is_none() {
        (audit::paper(), None)
    } else {
        let audit = audit_files(files, args.annotate.as_deref())?;
        for warning in &audit.warnings {
            tell(&format!("warning: {warning}"));
        }
        let incomplete = audit.incomplete.filter(|_| args.complete);
        let failure = audit.unreadable.or(audit.undecided).or(incomplete);
        (audit.report, failure)
    };
    if args.direct {
        audit::confirm_directly(&mut report, crate::progress::bar());
    }
    match (args.format, show) {
        (style, Some(typed)) => show::show(&report, &typed, style, out)?,
        (TableStyle::Text, _) => text::report(&report, args.all, out)?,
        (TableStyle::Markdown, _) => markdown::report(&report, args.all, out)?,
        (TableStyle::Json, _) => out.json(&Json::new(&report))?,
        (TableStyle::Csv, _) => csv(&report, out)?,
    }
    if let Some(error) = failure {
        out.flush()?;
        return Err(error.into());
    }
    if args.strict && report.count(Verdict::Refuted) > 0 {
        return Ok(Status::CheckFailed);
    }
    Ok(Status::Done)
}

/// `copy` is where to write the annotated PDF, if anywhere.
fn audit_files(paths: &[PathBuf], copy: Option<&Path>) -> Result<FileAudit> {
    let is_piped = |path: &PathBuf| path.as_os_str() == "-";
    match (paths, copy) {
        ([path], Some(copy)) => audit_and_annotate(path, copy),
        (_, Some(_)) => Err("--annotate takes one PDF".into()),
        ([path], _) if is_piped(path) => Ok(audit::file(&input::read(path)?)?),
        _ if paths.iter().any(is_piped) => {
            Err("standard input cannot be audited together with files".into())
        }
        _ => Ok(audit::files(paths)?),
    }
}

/// The copy is written beside its place and moved there, so it never writes through to the input.
fn audit_and_annotate(path: &Path, copy: &Path) -> Result<FileAudit> {
    let bytes = input::read(path)?;
    // A pipe has no name to compare.
    let is_the_input = match path.is_file() {
        true => path.canonicalize().ok() == copy.canonicalize().ok(),
        false => fs::read(copy).is_ok_and(|there| there == bytes),
    };
    if is_the_input {
        return Err("--annotate never writes to its input; give the copy another name".into());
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

fn csv(report: &Report, out: &mut Output) -> Result<()> {
    let header = [
        "id", "kind", "location", "printed", "computed", "verdict", "note",
    ];
    let row = |claim: &Claim| {
        let names = [claim.id.clone(), claim.kind.to_string()];
        names.into_iter().chain(words::row(claim)).collect()
    };
    table::csv(out, &header, report.claims.iter().map(row))?;
    for skipped in &report.skipped {
        tell(&format!("not checked: {skipped}"));
    }
    Ok(())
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
        let count = |&verdict| (verdict, report.count(verdict));
        let summary = Summary {
            claims: report.claims.len(),
            verdicts: Verdict::ALL.iter().map(count).collect(),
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
