//! `wint prove`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;
use wint::registry::{THEOREMS, Theorem};
use wint::symbolic::{self, Derivation, Remark, Report, Step, Verdict};

use crate::arguments::Style;
use crate::output::{self, Output, printable};
use crate::snippet::Marked;
use crate::{Result, Status, input};

/// Checks the paper's derivations step by step, or your own
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint prove\n  wint prove cre_closed_form\n  wint prove lemma.deriv theorem.deriv\n  \
                        wint prove --source cre_closed_form > mine.deriv\n\n\
                        A derivation:\n  let n: integer >= 0\n    sum(i, 1, n, 2*i - 1)\n  \
                        = n^2    by induction n\n\n\
                        Exit status: 0 proved, 1 refuted or not proved, 2 unreadable."
)]
pub struct Args {
    /// Derivations, which may cite the built-in ones and each other; `-` is standard input. The name
    /// of a built-in one checks and shows that
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Print the text of a built-in derivation
    #[arg(long, value_name = "NAME", conflicts_with_all = ["files", "format"])]
    source: Option<String>,
    /// How to write the verdicts
    #[arg(long, value_enum, default_value = "text")]
    format: Style,
}

#[derive(Serialize)]
struct Json<'a> {
    verdict: Verdict,
    derivations: &'a [Checked],
}

#[derive(Serialize)]
struct Checked {
    /// `None` for a built-in derivation.
    file: Option<String>,
    #[serde(flatten)]
    report: Report,
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    if let Some(wanted) = &args.source {
        let (_, source) = symbolic::built_ins()
            .find(|(name, _)| name == wanted)
            .ok_or_else(|| {
                format!("no built-in derivation is called '{wanted}'; `wint prove` lists them")
            })?;
        out.write_all(source.as_bytes())?;
        return Ok(Status::Done);
    }
    let mut given = Vec::new();
    for path in &args.files {
        let name = path.file_stem().unwrap_or_default();
        let bytes = match built_in(path)? {
            Some(source) if args.format == Style::Text => {
                writeln!(out, "{source}")?;
                source.into()
            }
            Some(source) => source.into(),
            None => input::read(path)?,
        };
        match Derivation::from_bytes(&name.to_string_lossy(), &bytes) {
            Ok(derivation) => given.push(derivation),
            Err(error) => {
                let file = path.display().to_string();
                let mistake = Derivation::mistake(&bytes).ok_or(format!("{file}: {error}"))?;
                marked("error", &file, &mistake)
                    .lines()
                    .for_each(output::tell);
                return Ok(Status::Unusable);
            }
        }
    }
    let derivations = check(&args.files, &given);
    let verdicts = derivations.iter().map(|checked| checked.report.verdict());
    let verdict = verdicts.max().unwrap_or(Verdict::NotProved);
    match args.format {
        Style::Json => out.json(&Json {
            verdict,
            derivations: &derivations,
        })?,
        Style::Text => write_text(&derivations, &given, out)?,
    }
    Ok(if verdict == Verdict::Proved {
        Status::Done
    } else {
        Status::CheckFailed
    })
}

/// The built-in derivation of this name, unless there is such a file.
fn built_in(path: &Path) -> Result<Option<&'static str>> {
    if path.is_file() {
        return Ok(None);
    }
    let is_it = |name: &str| path == Path::new(name);
    let source = symbolic::built_ins().find(|(name, _)| is_it(name));
    match (source, THEOREMS.iter().find(|theorem| is_it(theorem.name))) {
        (None, Some(Theorem { name, summary, proved_in, .. })) => Err(format!(
            "{name} is a theorem of proofs/coq/{proved_in}.v, which proofs/coq/check checks: {summary}"
        )
        .into()),
        _ => Ok(source.map(|(_, source)| source)),
    }
}

fn check(files: &[PathBuf], given: &[Derivation]) -> Vec<Checked> {
    let reports = if files.is_empty() {
        symbolic::check_built_ins()
    } else {
        symbolic::check_together(given)
    };
    let mut files = files.iter();
    let checked = |report| Checked {
        file: files.next().map(|path| path.display().to_string()),
        report,
    };
    reports.into_iter().map(checked).collect()
}

fn marked(level: &str, file: &str, remark: &Remark) -> String {
    Marked {
        level,
        title: &remark.message,
        place: &format!("{file}:{}:{}", remark.line, remark.column),
        source: &remark.source,
        line: Some(remark.line),
        marked: remark.marked.clone(),
        help: remark.help.as_deref().unwrap_or_default(),
    }
    .render()
}

fn write_text(derivations: &[Checked], given: &[Derivation], out: &mut Output) -> io::Result<()> {
    let names = derivations
        .iter()
        .map(|checked| printable(checked.report.name()));
    let width = names.map(|name| name.chars().count()).max().unwrap_or(0);
    for (index, Checked { file, report }) in derivations.iter().enumerate() {
        let (name, title) = (printable(report.name()), printable(report.title()));
        writeln!(
            out,
            "{}",
            format!("{:10}  {name:width$}  {title}", report.verdict()).trim_end()
        )?;
        // The built-in derivations are many, so their steps are listed only if they are asked for.
        if let Some(file) = file {
            for step in report.steps() {
                write_step(file, &given[index], step, out)?;
            }
        }
    }
    let steps: Vec<_> = derivations
        .iter()
        .flat_map(|checked| checked.report.steps())
        .collect();
    let counts = [Verdict::Proved, Verdict::Refuted, Verdict::NotProved]
        .into_iter()
        .filter_map(|verdict| {
            let count = steps
                .iter()
                .filter(|step| step.verdict() == verdict)
                .count();
            (count > 0).then(|| format!("{count} {verdict}"))
        });
    let counted = |count, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    writeln!(
        out,
        "\n{} in {}: {}.",
        counted(steps.len(), "step"),
        counted(derivations.len(), "derivation"),
        counts.collect::<Vec<_>>().join(", ")
    )
}

fn write_step(file: &str, given: &Derivation, step: &Step, out: &mut Output) -> io::Result<()> {
    let place = format!("{}:{}:{}", printable(file), step.line(), step.column());
    writeln!(out, "  {place}: {} (rule: {})", step.verdict(), step.rule())?;
    if let Some(remark) = given.remark(step) {
        for line in marked("reason", file, &remark).lines() {
            writeln!(out, "    {line}")?;
        }
    }
    if let Some(left_over) = step.left_over() {
        out.paragraph("    left over:      ", left_over)?;
    }
    if let Some(found) = step.counterexample() {
        out.paragraph("    counterexample: ", &found.to_string())?;
    }
    Ok(())
}
