//! Each built-in derivation, as the checker read and judged it.

use wint::symbolic::{self, Report, Step};

use crate::chain;
use crate::markdown::{block, escape, parts, sentence, span};

pub fn all() -> String {
    let reports = symbolic::check_built_ins();
    parts(reports.iter().map(|report| (report.name(), one(report))))
}

/// A start of at most this many symbols shares the line of the first step.
const SHORT_START: usize = 14;

fn one(report: &Report) -> String {
    let (name, verdict) = (report.name(), report.verdict());
    let title = format!(
        "<span id=\"derivation-{name}\"></span>**{}** <span class=\"badge {verdict}\">{verdict}</span> <small>`{name}`</small>",
        escape(report.title())
    );
    let mut lines = Vec::new();
    let start = formula(report.start_latex());
    lines.push(match symbols(report.start_latex()) {
        ..=SHORT_START => span("start short", &start),
        _ => span("start", &start),
    });
    for step in report.steps() {
        let (relation, expression) = (step.relation_latex(), step.expression_latex());
        let latex = format!("{{}}{relation}\\nobreak {expression}");
        let rule = format!("<small>By {}.</small>", rule(step, report));
        let reason = span("reason", &format!("{} {rule}", sentence(step.comment())));
        lines.push(span("step", &(span("side", &formula(&latex)) + &reason)));
    }
    let paragraphs = [title, givens(report), span("steps", &lines.join("\n"))];
    block("derivation", &paragraphs.join("\n\n"))
}

/// What a derivation is about, what it assumes and what it defines.
fn givens(report: &Report) -> String {
    let mut sentences = vec![escape(report.description())];
    let assumptions = report.assumptions_latex().iter();
    let assumptions = Vec::from_iter(assumptions.map(|latex| format!("${latex}$")));
    if !assumptions.is_empty() {
        sentences.push(format!("Let {}.", assumptions.join("; ")));
    }
    let define = |latex: &String| span("side", &formula(latex));
    let definitions = Vec::from_iter(report.definitions_latex().iter().map(define));
    if !definitions.is_empty() {
        sentences.push(span("definitions", &definitions.join(" ")));
    }
    span("givens", sentences.join(" ").trim())
}

/// Inline mathematics in display style, which can break across the lines of a narrow screen.
fn formula(latex: &str) -> String {
    format!("$\\displaystyle {latex}$")
}

/// Roughly how wide a formula is: its letters, digits and signs, without the names of commands.
fn symbols(latex: &str) -> usize {
    let parts = latex.split('\\').enumerate();
    let bare = parts.map(|(index, part)| match index {
        0 => part,
        _ => part.trim_start_matches(char::is_alphabetic),
    });
    let signs = bare.flat_map(str::chars);
    signs.filter(|sign| !" {}^_,".contains(*sign)).count()
}

fn rule(step: &Step, report: &Report) -> String {
    if step.rule() == "algebra" {
        return "algebra".into();
    }
    let Some(cited) = step.rule().strip_prefix("lemma ") else {
        let latex = step.rule_latex();
        // The rule's name reads better as text than as a formula.
        let named = latex
            .strip_prefix(r"\text{")
            .and_then(|rest| rest.split_once(" }"));
        return named.map_or(format!("${latex}$"), |(name, hint)| {
            format!("{name} ${}$", hint.trim())
        });
    };
    let words = cited.split([' ', ',', '(']);
    let lemmas = words.filter(|word| report.lemmas().iter().any(|lemma| lemma == word));
    Vec::from_iter(lemmas.map(chain::derivation)).join(", ")
}
