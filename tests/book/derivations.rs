//! Each built-in derivation, as the checker read and judged it.

use wint::symbolic::{self, Report, Step};

use crate::files::{read, under};
use crate::markdown::{block, escape, parts, sentence};

pub fn all() -> String {
    let reports = symbolic::check_built_ins();
    parts(reports.iter().map(|report| (report.name(), one(report))))
}

fn one(report: &Report) -> String {
    let (name, verdict) = (report.name(), report.verdict());
    let mut paragraphs = vec![format!(
        "<span id=\"derivation-{name}\"></span>**{}** <span class=\"badge {verdict}\">{verdict}</span> <small>`{name}`</small>",
        escape(report.title())
    )];
    paragraphs.push(escape(report.description()));
    let assumptions = report.assumptions_latex().iter();
    let assumptions = Vec::from_iter(assumptions.map(|latex| format!("${latex}$")));
    if !assumptions.is_empty() {
        paragraphs.push(format!("For {}:", assumptions.join("; &nbsp;")));
    }
    let define = |latex| format!("<span>$\\displaystyle {latex}$</span>");
    let definitions = Vec::from_iter(report.definitions_latex().iter().map(define));
    if !definitions.is_empty() {
        paragraphs.push(format!(
            "<span class=\"definitions\">{}</span>",
            definitions.join(" ")
        ));
    }
    paragraphs.push(line(report.start_latex()));
    for step in report.steps() {
        paragraphs.push(format!(
            "{} <span class=\"reason\">{} By {}.</span>",
            line(&format!(
                "{} {}",
                step.relation_latex(),
                step.expression_latex()
            )),
            sentence(step.comment()),
            rule(step, report)
        ));
    }
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    block("derivation", &paragraphs.join("\n\n"))
}

/// Inline mathematics in display style, which can break across the lines of a narrow screen.
fn line(latex: &str) -> String {
    format!("<span class=\"step\">$\\displaystyle {latex}$</span>")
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
    format!("lemma {}", Vec::from_iter(lemmas.map(link)).join(", "))
}

/// A link to the chapter that shows a derivation. There must be one.
pub fn link(name: &str) -> String {
    let include = format!("derivations.md:{name}}}");
    let pages = under("book/src")
        .into_iter()
        .filter(|path| path.ends_with(".md"));
    let mut showing = pages.filter(|path| read(path).contains(&include));
    let page = showing
        .next()
        .unwrap_or_else(|| panic!("no chapter includes {include}}}"));
    let page = page.trim_start_matches("book/src/");
    format!("[`{name}`]({page}#derivation-{name})")
}
