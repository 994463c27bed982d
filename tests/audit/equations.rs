//! What becomes of a change to an equation in a user's file.

use std::ops::Range;

use wint::audit::{self, Claim, Kind, Report, Verdict};
use wint::registry::EQUATIONS;

const LABELS: &str = "block_format ieee_format posit_format wint_value wint_max relative_error \
    re_piecewise cre_result mre_integral triangle_area cre_triangle mre_double_sum \
    mre_triangle_final taylor_1x taylor_expanded taylor_power_sums harmonic_series harmonic_number \
    euler_maclaurin to_odd_reciprocals harmonic_odd_identity odd_sum_result sum_to_harmonic";

/// Those with dots, an infinite sum or another format's fields. A change leaves them undecided.
const NOT_DECIDED_AFRESH: [u32; 7] = [1, 2, 3, 14, 16, 17, 19];

pub fn display(number: u32, tex: &str) -> String {
    let label = LABELS.split(' ').nth(number as usize - 1).unwrap();
    format!("\\begin{{equation}}\n{tex}\n\\label{{eq:{label}}}\n\\end{{equation}}\n")
}

pub fn report(body: &str) -> Report {
    let source = format!("\\begin{{document}}\n{body}\\end{{document}}\n");
    audit::file(source.as_bytes()).unwrap().report
}

pub fn equations(report: Report) -> Vec<Claim> {
    Vec::from_iter(
        report
            .claims
            .into_iter()
            .filter(|claim| claim.kind == Kind::Equation),
    )
}

/// The claim of each, from files of a few.
fn judged<'a>(cases: impl IntoIterator<Item = (u32, &'a str)>) -> Vec<Claim> {
    let displays = Vec::from_iter(cases.into_iter().map(|(number, tex)| display(number, tex)));
    let claims = Vec::from_iter(
        displays
            .chunks(12)
            .flat_map(|some| equations(report(&some.concat()))),
    );
    assert_eq!(claims.len(), displays.len());
    claims
}

fn describe(claim: &Claim) -> String {
    let tex = claim.tex.as_deref().unwrap();
    format!(
        "{} is {}: {tex}\n  {}. {}",
        claim.id, claim.verdict, claim.computed, claim.note
    )
}

/// Where each number stands.
fn numbers(tex: &str) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    for (at, _) in tex.match_indices(|c: char| c.is_ascii_digit()) {
        match found.last_mut() {
            // In \frac12 there are two.
            Some(last)
                if ["", "."].contains(&&tex[last.end..at])
                    && !tex[..last.start].ends_with(r"\frac") =>
            {
                last.end = at + 1
            }
            _ => found.push(at..at + 1),
        }
    }
    found.retain(|number| {
        !["pt]", "ex]"]
            .iter()
            .any(|unit| tex[number.end..].starts_with(unit))
    });
    found
}

/// The text with the last digit of a number raised by one.
fn raised(text: &str, number: &Range<usize>) -> String {
    let (front, back) = (&text[..number.end - 1], &text[number.end..]);
    format!(
        "{front}{}{back}",
        (text.as_bytes()[number.end - 1] - b'0' + 1) % 10
    )
}

#[test]
fn the_equations_in_a_file_get_the_built_in_verdicts() {
    let in_file = judged(
        EQUATIONS
            .iter()
            .map(|equation| (equation.number, equation.tex())),
    );
    for (claim, built_in) in in_file.iter().zip(equations(audit::paper())) {
        assert_eq!(
            (&claim.id, claim.verdict, claim.finding),
            (&built_in.id, built_in.verdict, built_in.finding)
        );
        assert_eq!((&claim.tex, &claim.note), (&built_in.tex, &built_in.note));
        assert_eq!(claim.excerpt.is_some(), claim.verdict != Verdict::Confirmed);
    }
}

#[test]
fn our_corrections_are_confirmed() {
    let corrections = EQUATIONS
        .iter()
        .filter_map(|each| Some((each.number, each.correction()?)));
    let found = judged(corrections)
        .into_iter()
        .map(|claim| (claim.id, claim.verdict));
    let expected = [9, 12, 13].map(|number| (format!("equation-{number}"), Verdict::Confirmed));
    assert_eq!(Vec::from_iter(found), expected);
}

#[test]
fn a_wrong_number_or_sign_fails_in_every_equation() {
    let mut wrong = Vec::new();
    for equation in EQUATIONS {
        let (tex, count) = (equation.correction().unwrap_or(equation.tex()), wrong.len());
        let turned = tex.match_indices(['+', '-']).map(|(at, sign)| {
            [
                &tex[..at],
                if sign == "+" { "-" } else { "+" },
                &tex[at + 1..],
            ]
            .concat()
        });
        let changes = numbers(tex)
            .into_iter()
            .map(|number| raised(tex, &number))
            .chain(turned);
        wrong.extend(changes.map(|tex| (equation.number, tex)));
        assert!(wrong.len() > count);
    }
    let claims = judged(wrong.iter().map(|(number, tex)| (*number, tex.as_str())));
    let mut faults = Vec::new();
    for ((number, tex), claim) in wrong.iter().zip(claims) {
        let has_no_value = claim.note.contains("has no value");
        let leaves_the_interval = [r"\le V_{k+2}", r"\le V_{k-1}"]
            .iter()
            .any(|bound| tex.contains(bound));
        let is_refutable =
            !(NOT_DECIDED_AFRESH.contains(number) || has_no_value || leaves_the_interval);
        if claim.verdict
            != if is_refutable {
                Verdict::Refuted
            } else {
                Verdict::Undecided
            }
        {
            faults.push(describe(&claim));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_rewriting_gets_its_verdict() {
    let rows = include_str!("fixtures/equations.txt").lines();
    let rows = rows.filter(|row| !row.is_empty() && !row.starts_with('#'));
    let rows = Vec::from_iter(rows.map(|row| Vec::from_iter(row.splitn(3, ' '))));
    let claims = judged(rows.iter().map(|row| (row[0].parse().unwrap(), row[2])));
    let faults = rows
        .iter()
        .zip(&claims)
        .filter(|(row, claim)| row[1] != claim.verdict.to_string());
    let faults = Vec::from_iter(faults.map(|(_, claim)| describe(claim)));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_refuted_equation_has_its_point_its_place_and_its_correction() {
    let tex = r"V_{\max} = 2^m \times 2^{2^e - 1}";
    let report = report(&display(5, &format!("  {tex}")));
    let claim = report.claim("equation-5").unwrap();
    assert_eq!(
        claim.computed,
        "at m = 4, e = 2 it gives 128, and should give 120"
    );
    assert_eq!(
        (claim.tex.as_deref(), claim.line, claim.finding),
        (Some(tex), Some(3), Some("wrong-equations"))
    );
    let excerpt = claim.excerpt.as_ref().unwrap();
    assert_eq!(
        (&excerpt.source[excerpt.marked.clone()], excerpt.column),
        (tex, 3)
    );
    assert!(excerpt.advice.ends_with(EQUATIONS[4].tex()));
}

#[test]
fn a_printed_sum_is_held_against_the_cell_of_its_own_file() {
    let table = r"\begin{table}\caption{MRE}\begin{tabular}{ccc} m & e & TA \\ 8 & 0 & 9.99e-3 \end{tabular}\end{table}";
    let sum = display(13, EQUATIONS[12].tex());
    let computed = |body: &str| report(body).claim("equation-13").unwrap().computed.clone();
    assert_eq!(
        computed(&[table, &sum].concat()),
        "for {8,0} it gives 5.40e-3, where table I has 9.99e-3"
    );
    assert_eq!(
        computed(&sum),
        "for {8,0} it gives 5.40e-3, where the MRE by TA is 8.12e-3"
    );
    assert!(
        report(&sum).findings[0]
            .title
            .starts_with("Equation 13 disagrees")
    );
}

#[test]
fn the_claim_says_where_m_i_is_read_as_i() {
    let says = equations(audit::paper())
        .into_iter()
        .filter(|claim| claim.note.contains("m_i = i"));
    assert_eq!(
        Vec::from_iter(says.map(|claim| claim.id)),
        ["equation-12", "equation-16", "equation-20"]
    );
}

#[test]
fn a_formula_that_is_malformed_deep_or_huge_is_undecided() {
    let nested = |open: &str, close: &str, depth: usize| {
        [&open.repeat(depth), "m", &close.repeat(depth)].concat()
    };
    let sums = String::from_iter(
        "abcfghijk"
            .chars()
            .map(|index| format!(r"\sum_{{{index}=1}}^{{2^{{m+9}}}}")),
    );
    let right_sides = [
        String::new(),
        r"\frac{m}".into(),
        "(m".into(),
        "m^".into(),
        nested("(", ")", 1500),
        nested("2^{", "}", 30),
        nested(r"\min(1,", ")", 30),
        "m + ".repeat(100_000) + "m",
        "9".repeat(3900) + "^{99}",
        "(m + e + 1)^{99999}".into(),
        sums + r"\frac1{a + b + c + f + g + h + i + j + k}",
    ];
    let texts = right_sides.map(|side| format!(r"V_{{\max}} = {side}"));
    for claim in judged(texts.iter().map(|tex| (5, tex.as_str()))) {
        assert_eq!(claim.verdict, Verdict::Undecided, "{}", describe(&claim));
        assert!(claim.line.is_some() && claim.note.contains("a person must read it: "));
    }
}

#[test]
fn the_source_has_our_equations_and_each_of_their_numbers_counts() {
    let Some(path) = crate::common::files::paper_source() else {
        return;
    };
    let source = std::fs::read_to_string(path).unwrap();
    let whole = equations(audit::file(source.as_bytes()).unwrap().report);
    let said = |claim: &Claim| {
        (
            claim.id.clone(),
            claim.verdict,
            claim.computed.clone(),
            claim.note.clone(),
        )
    };
    assert_eq!(
        Vec::from_iter(whole.iter().map(said)),
        Vec::from_iter(equations(audit::paper()).iter().map(said))
    );

    let bodies = source.split("\\begin{equation}").skip(1);
    let bodies = bodies.map(|rest| rest.split("\\label").next().unwrap());
    let changed = (1..).zip(bodies).flat_map(|(number, tex)| {
        numbers(tex)
            .into_iter()
            .map(move |at| (number, raised(tex, &at)))
    });
    let changed = Vec::from_iter(changed);
    let claims = judged(changed.iter().map(|(number, tex)| (*number, tex.as_str())));
    let refuted = claims
        .iter()
        .filter(|claim| claim.verdict == Verdict::Refuted)
        .count();
    println!("{} numbers changed, {refuted} refuted", claims.len());
    for ((number, _), claim) in changed.iter().zip(&claims) {
        // Of the paper's numbers, one is put right by the change.
        let is_correction = *number == 9 && claim.tex.as_ref().unwrap().contains("{N-2}");
        assert_eq!(
            claim.verdict == Verdict::Confirmed,
            is_correction,
            "{}",
            describe(claim)
        );
        assert!(
            claim.note.contains("It differs from the paper's"),
            "{}",
            describe(claim)
        );
    }
}
