//! A claim's chain of evidence, as links to the pages that show each part.

use wint::audit::{Chain, Claim, Formula, Source, Subject};
use wint::registry::EQUATIONS;

use crate::files::PAGES;
use crate::markdown::{escape, folded};
use crate::pages::routes;
use crate::{AUDIT, cells};

/// A longer list of cells is folded away.
const LISTED_CELLS: usize = 12;

/// Where a claim stands with its chain. Its id is the anchor.
pub fn address(claim: &Claim) -> String {
    let page = match claim.subject {
        Subject::Equation(number) => EQUATIONS[number as usize - 1].chapter,
        Subject::Cell { .. } => "cells",
        _ => "statements",
    };
    format!("{page}.md#{}", claim.id)
}

/// The whole chain, to follow a claim's verdict.
pub fn of(claim: &Claim) -> String {
    let mut chain = AUDIT.chain(claim);
    let mut code = Vec::new();
    if let Subject::Equation(number) = claim.subject {
        // It is displayed just above.
        let is_another = |other: &Formula| other.equation != Some(number) || other.is_corrected;
        chain.formulas.retain(is_another);
        let functions = EQUATIONS[number as usize - 1].implementations.iter();
        let routes = functions.filter(|path| !path.starts_with("compare::"));
        code.extend(routes.map(|path| listing(path, &format!("`{path}`"))));
    }
    let cells = chain.cells.iter().map(|id| AUDIT.claim(id).unwrap());
    let mut cells = Vec::from_iter(cells.map(|cell| link(&cells::name(cell), &address(cell))));
    if cells.len() > LISTED_CELLS {
        let summary = format!("All {} of them", cells.len());
        cells = vec![folded(&summary, &cells.join(", "))];
    }
    let commands = chain.commands.iter().map(|run| format!("`{}`", run.line));
    let commands = Vec::from_iter(commands).join("<br>");
    let parts = [
        part("Cells", cells),
        part("Code", code),
        proofs(claim, &chain),
        part("Run", [commands]),
    ];
    list(&parts.concat())
}

/// The parts of a chain that claims of one kind have in common.
pub fn proofs(claim: &Claim, chain: &Chain) -> String {
    // The build adds a page for the file, with an anchor at each sentence's id.
    let mut source = format!("source/{}.html", chain.checked_in);
    if let Subject::Statement { .. } = claim.subject {
        source += &format!("#{}", claim.id);
    }
    let name = |source: &Source| source.name;
    let derivations = chain.derivations.iter().map(name).map(derivation);
    [
        part("Formulas", chain.formulas.iter().map(formula)),
        part("Derivations", derivations),
        part("Coq", chain.theorems.iter().map(name).map(theorem)),
        part("Tests", chain.tests.iter().map(test)),
        part(
            "Judged in",
            [link(&format!("`{}`", chain.checked_in), &source)],
        ),
    ]
    .concat()
}

pub fn list(parts: &str) -> String {
    format!("<dl class=\"chain\">\n{parts}</dl>\n")
}

fn part(label: &str, items: impl IntoIterator<Item = String>) -> String {
    let items = Vec::from_iter(items).join(", ");
    match items.as_str() {
        "" => items,
        _ => format!("<dt>{label}</dt><dd>\n\n{items}\n\n</dd>\n"),
    }
}

pub fn link(text: &str, address: &str) -> String {
    format!("[{text}]({address})")
}

fn formula(formula: &Formula) -> String {
    let Some(number) = formula.equation else {
        return format!("${}$", formula.tex.replace(r"\qquad", r"\ "));
    };
    let chapter = EQUATIONS[number as usize - 1].chapter;
    let (text, anchor) = match formula.is_corrected {
        true => (format!("corrected equation {number}"), "correction"),
        false => (format!("equation {number}"), "equation"),
    };
    link(&text, &format!("{chapter}.md#{anchor}-{number}"))
}

pub fn derivation(name: &str) -> String {
    let include = format!("derivations.md:{name}}}");
    let page = page_that_shows(name, |text| text.contains(&include));
    link(&format!("`{name}`"), &format!("{page}#derivation-{name}"))
}

fn theorem(name: &str) -> String {
    let include = format!(".v:{name}}}");
    let page = page_that_shows(name, |text| text.contains(&include));
    link(&format!("`{name}`"), &format!("{page}#theorem-{name}"))
}

fn test(test: &Source) -> String {
    let file = std::path::Path::new(&test.file);
    let module = file.file_stem().unwrap().to_string_lossy();
    listing(
        &format!("{module}::{}", test.name),
        &test.name.replace('_', " "),
    )
}

/// A link to the source of a function.
fn listing(path: &str, text: &str) -> String {
    let page = page_that_shows(path, |text| routes(text).any(|shown| shown == path));
    let anchor = path.replace("::", "-");
    link(text, &format!("{page}#{anchor}"))
}

fn page_that_shows(name: &str, shows: impl Fn(&str) -> bool) -> &'static str {
    let found = PAGES.iter().find(|(_, text)| shows(text));
    let (path, _) =
        found.unwrap_or_else(|| panic!("no page shows {name}: include it in a chapter"));
    path.trim_start_matches("book/src/")
}

/// A claim's note, without the proofs that it names at its end. Its chain links to those.
pub fn note(claim: &Claim) -> String {
    let starts =
        ["Derivations checked in", "Coq theorems, not run"].map(|words| claim.note.find(words));
    let end = starts.into_iter().flatten().min();
    escape(claim.note[..end.unwrap_or(claim.note.len())].trim_end())
}
