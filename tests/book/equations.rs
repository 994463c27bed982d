//! The verdict on each equation, their index and their graph, from the registry and the audit.

use wint::audit::{Claim, Verdict};
use wint::registry::{EQUATIONS, Equation};

use crate::markdown::{badge, block, displayed, folded, parts, sentence, table};
use crate::{AUDIT, chain, findings};

pub fn all() -> String {
    let overviews = [
        ("by-verdict", by_verdict()),
        ("index", index()),
        ("graph", graph()),
    ];
    let overviews = overviews.map(|(name, text)| (name.to_owned(), text));
    let verdicts = EQUATIONS
        .iter()
        .map(|equation| (id(equation), verdict(equation)));
    // For the pages that introduce the format and the measure.
    let alone = [4, 6].map(|number| {
        (
            format!("formula-{number}"),
            displayed(EQUATIONS[number - 1].tex()),
        )
    });
    let corrections = EQUATIONS.iter().filter_map(|equation| {
        let name = format!("correction-{}", equation.number);
        let formula = displayed(equation.correction()?);
        Some((
            name.clone(),
            format!("<div id=\"{name}\">\n\n{formula}\n</div>"),
        ))
    });
    parts(
        overviews
            .into_iter()
            .chain(verdicts)
            .chain(alone)
            .chain(corrections),
    )
}

fn id(equation: &Equation) -> String {
    format!("equation-{}", equation.number)
}

fn claim(equation: &Equation) -> &'static Claim {
    AUDIT.claim(&id(equation)).unwrap()
}

fn link(equation: &Equation, text: impl std::fmt::Display) -> String {
    format!("[{text}]({}.md#{})", equation.chapter, id(equation))
}

fn verdict(equation: &Equation) -> String {
    let claim = claim(equation);
    let text = format!(
        "{} {} {} {}\n\n{}",
        badge(claim.verdict),
        sentence(&claim.computed),
        chain::note(claim),
        findings::reference(claim),
        folded("Its chain of evidence", &chain::of(claim))
    );
    let verdict = block(&format!("verdict {}", claim.verdict), &text);
    format!("{}\n{verdict}", displayed(claim.tex.as_deref().unwrap()))
}

fn by_verdict() -> String {
    let rows = Verdict::ALL.iter().filter_map(|&verdict| {
        let equations = EQUATIONS
            .iter()
            .filter(|equation| claim(equation).verdict == verdict);
        let links = Vec::from_iter(equations.map(|equation| link(equation, equation.number)));
        (!links.is_empty()).then(|| vec![badge(verdict), links.join(" ")])
    });
    block("numbers", &table(&["Verdict", "Equations"], rows))
}

fn index() -> String {
    let tools = |equation: &Equation| {
        let kinds = [
            ("checker", equation.derivations),
            ("Coq", equation.theorems),
        ];
        let present = kinds.iter().filter(|(_, names)| !names.is_empty());
        Vec::from_iter(present.map(|(kind, _)| *kind)).join(", ")
    };
    let rows = EQUATIONS.iter().map(|equation| {
        vec![
            equation.number.to_string(),
            format!(
                "{} <small>§{}</small><br><small>${}$</small>",
                link(equation, equation.title),
                equation.section,
                equation.tex()
            ),
            format!(
                "{}<br><small>{}</small>",
                badge(claim(equation).verdict),
                tools(equation)
            ),
        ]
    });
    let header = ["No.", "Equation", "Verdict"];
    table(&header, rows)
}

/// In the language of Graphviz, which the book's build lays out.
fn graph() -> String {
    let mut lines = vec![
        "graph [bgcolor=transparent, nodesep=0.15, ranksep=0.3, tooltip=\"What each equation builds on\"]".into(),
        "node [shape=box, style=rounded, fontname=Helvetica, fontsize=11, margin=\"0.14,0.06\"]".into(),
        "edge [arrowsize=0.7]".into(),
    ];
    let is_used = |number| EQUATIONS.iter().any(|other| other.uses.contains(number));
    for equation in EQUATIONS {
        let Equation {
            number,
            title,
            chapter,
            uses,
            ..
        } = equation;
        if uses.is_empty() && !is_used(number) {
            continue;
        }
        let verdict = claim(equation).verdict;
        let mut label = textwrap::fill(&format!("{number}. {title}"), 18).replace('\n', "\\n");
        if verdict != Verdict::Confirmed {
            label += &format!("\\n({verdict})");
        }
        lines.push(format!(
            "{number} [label=\"{label}\", class=\"{verdict}\", href=\"{chapter}.html#equation-{number}\"]"
        ));
        lines.extend(uses.iter().map(|used| format!("{used} -> {number}")));
    }
    format!(
        "```dot\ndigraph equations {{\n{}\n}}\n```",
        lines.join("\n")
    )
}
