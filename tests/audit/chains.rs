//! From a number to its evidence: the chain of each claim, and the ways to ask for it.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use wint::audit::{Chain, Claim, Kind, Report, Verdict};

use crate::common::{files, wint};
use crate::fixtures::{assert_has, read};
use crate::paper::REPORT;

fn chain(id: &str) -> Chain {
    REPORT.chain(REPORT.claim(id).unwrap())
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| c.is_whitespace() || ",;".contains(c));
    words.map(|word| word.trim_start_matches('+').trim_end_matches('.'))
}

/// Whatever its sign and its notation.
fn size(word: &str) -> Option<f64> {
    word.trim_end_matches('%').parse().ok().map(f64::abs)
}

fn assert_commands_give_their_figures(report: &Report) {
    let mut figures = BTreeMap::<String, BTreeSet<String>>::new();
    for claim in &report.claims {
        for command in report.chain(claim).commands {
            let finding = report.finding_of(claim);
            let title = finding.map_or("", |finding| &finding.title);
            let said = format!("{} {} {title}", claim.computed, claim.note);
            let is_its_own = |figure| words(&said).any(|word| size(word) == Some(figure));
            assert!(
                size(&command.figure).is_none_or(is_its_own),
                "{command:?}: {claim:?}"
            );
            figures
                .entry(command.line)
                .or_default()
                .insert(command.figure);
        }
    }
    figures.par_iter().for_each(|(line, figures)| {
        let run = wint(line.strip_prefix("wint ").unwrap());
        assert_eq!((run.status, run.err.as_str()), (0, ""), "{line}");
        for figure in figures {
            assert!(
                words(&run.out).any(|word| word == figure),
                "{line} lacks {figure}:\n{}",
                run.out
            );
        }
    });
}

#[test]
fn every_command_of_the_paper_gives_the_figure_of_its_claim() {
    assert_commands_give_their_figures(&REPORT);
}

#[test]
fn so_does_every_command_of_a_sheet() {
    let report =
        read("m,e,range,distinct_values,change,ha,ta_err\n40,4,3.6e16,9345848836096,-1,1e-12,5\n");
    assert_eq!(report.claims.len(), 5);
    assert!(
        report
            .claims
            .iter()
            .all(|claim| !report.chain(claim).commands.is_empty())
    );
    assert_commands_give_their_figures(&report);
}

#[test]
fn every_name_in_a_chain_is_in_its_file() {
    let mut wanted = BTreeSet::new();
    for chain in REPORT.claims.iter().map(|claim| REPORT.chain(claim)) {
        wanted.insert((chain.checked_in.to_owned(), String::new()));
        wanted.extend(
            chain
                .derivations
                .into_iter()
                .map(|each| (each.file, String::new())),
        );
        wanted.extend(
            chain
                .theorems
                .into_iter()
                .map(|each| (each.file, format!("Theorem {} ", each.name))),
        );
        wanted.extend(
            chain
                .tests
                .into_iter()
                .map(|each| (each.file, format!("fn {}(", each.name))),
        );
    }
    for theorem in wint::registry::THEOREMS {
        wanted.insert((
            format!("proofs/coq/{}.v", theorem.proved_in),
            format!("Theorem {} ", theorem.name),
        ));
    }
    for (file, text) in wanted {
        assert!(files::read(&file).contains(&text), "{file} lacks {text}");
    }
}

#[test]
fn every_cell_and_equation_has_a_formula_and_a_test_and_those_of_wint_a_command() {
    let is_computed =
        |claim: &&Claim| claim.kind != Kind::Statement && claim.verdict != Verdict::NotCheckable;
    let mut without_command = Vec::new();
    for claim in REPORT.claims.iter().filter(is_computed) {
        let chain = REPORT.chain(claim);
        assert!(
            !chain.formulas.is_empty() && !chain.tests.is_empty(),
            "{claim:?}"
        );
        without_command.extend(chain.commands.is_empty().then_some(&claim.id));
    }
    assert_eq!(without_command, ["equation-1", "equation-2", "equation-3"]);
}

#[test]
fn a_saving_names_its_cells_and_an_equation_only_its_own_proofs() {
    let saving = chain("three-bits-saving-above");
    let rows = ["m13-e3", "m16-e0", "m21-e3", "m24-e0", "m29-e3", "m32-e0"];
    assert_eq!(saving.cells, rows.map(|row| format!("{row}.im")));
    assert!(saving.theorems.iter().any(|each| each.name == "table_V"));
    let theorems = chain("equation-9").theorems;
    assert_eq!(
        Vec::from_iter(theorems.iter().map(|each| each.name)),
        ["mre_finite_sum"]
    );
}

#[test]
fn a_search_takes_what_a_person_would_type() {
    for (spellings, first, count) in [
        (
            &[
                "4.48e-5",
                "4.48E-05",
                "0.0000448",
                "4.48 × 10^−5",
                r"$4.48 \times 10^{-5}$",
            ][..],
            "m13-e3.im",
            4,
        ),
        (
            &["eq 13", "Eq. (13)", "equation 13", "eq13", "Equation-13"],
            "equation-13",
            1,
        ),
        (&["table V", "Table 5", "tab. v"], "m11-e5.range", 72),
        (&["134,184,960"], "example-m12-e4", 1),
        (&["equation_9_corrected"], "equation-9", 1),
        (&["erratum_table_II"], "terms.m4-t60", 2),
    ] {
        for typed in spellings {
            let found = REPORT.search(typed);
            assert_eq!(
                (found[0].id.as_str(), found.len()),
                (first, count),
                "{typed}"
            );
        }
    }
    let has = |typed, id: &str| REPORT.search(typed).iter().any(|claim| claim.id == id);
    for typed in ["{13,3}", "13, 3", "{m = 13, e = 3}"] {
        assert!(has(typed, "m13-e3.ha_time") && has(typed, "three-bits-saving-above"));
        assert!(!has(typed, "m14-e2.im") && !has(typed, "two-bits-saving"));
    }
    assert!(has("33%", "two-bits-saving"));
}

#[test]
fn a_late_table_is_found_by_its_number() {
    let table = r"\begin{table}\caption{MRE}\begin{tabular}{lll}
        m & e & IM \\ 8 & 0 & 8.13e-3 \end{tabular}\end{table}";
    let report = read(table.repeat(149));
    for (number, name) in [(40, "Table XL"), (94, "Table XCIV"), (149, "Table CXLIX")] {
        let found = report.search(&format!("table {number}"));
        let tables = Vec::from_iter(found.iter().map(|claim| claim.subject.table()));
        assert_eq!(tables, [Some(name)]);
    }
}

#[test]
fn where_nothing_matches_the_nearest_is_suggested() {
    for (typed, nearest) in [
        ("4.49e-5", "'4.48e-5'"),
        ("{13,4}", "'{12,4}'"),
        ("eq24", "'eq 23'"),
        ("tableVIII", "'Table VII'"),
        ("two-bit-savings", "'two-bits-saving'"),
    ] {
        let run = wint(&format!("audit --show {typed}"));
        assert_eq!((run.status, run.out.as_str()), (2, ""));
        assert_has(&run.err, nearest);
    }
    for typed in ["", "∞", "nan", "1e999", "{0,0}", "table 0", "eq 0"] {
        assert!(
            REPORT.search(typed).is_empty() && REPORT.nearest(typed).len() <= 3,
            "{typed}"
        );
    }
}

#[test]
fn the_command_shows_a_chain_as_text_and_as_json() {
    let text = wint("audit --show 4.48e-5").out;
    for part in [
        "4.47825e-5",
        "table_V in proofs/coq/Tables.v",
        "eq09_mre.rs",
        "wint mre -m 13 -e 3",
    ] {
        assert_has(&text, part);
    }
    let json = wint("audit --show eq 13 --format json").json();
    assert_eq!(
        json["claims"][0]["chain"],
        serde_json::to_value(chain("equation-13")).unwrap()
    );
    // What a shell makes of {13,3}.
    assert_has(&wint("audit --show 13 3").out, "[m13-e3.range]");
}

#[test]
fn a_cited_name_works_in_prove() {
    let run = wint("prove maximum");
    assert_eq!(run.status, 0);
    assert!(
        run.out
            .starts_with(&files::read("proofs/derivations/maximum.deriv"))
    );
    let theorem = wint("prove table_V");
    assert_eq!(theorem.status, 2);
    assert_has(&theorem.err, "proofs/coq/Tables.v");
}
