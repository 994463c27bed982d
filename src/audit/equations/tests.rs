use super::equality::Checker;
use super::glossary::Glossary;
use super::*;
use crate::audit::quantities::{agree, formats_up_to, rational, real};
use crate::paper::{self, Equation};
use crate::{Method, Recipe, exact, tex};

#[test]
fn a_derivation_that_fails_withholds_the_verdict() {
    let mut derivations = proved_derivations(&paper::displays()).to_vec();
    derivations.retain(|name| name != "falling_half");
    let is_withheld = |equation: &&Equation| {
        words::with_proofs(Outcome::of(true, ""), equation, &derivations).verdict
            == Verdict::Undecided
    };
    let withheld = EQUATIONS.iter().filter(is_withheld);
    assert_eq!(
        Vec::from_iter(withheld.map(|equation| equation.number)),
        [8]
    );
}

#[test]
fn no_finding_accuses_an_equation_whose_definition_is_gone() {
    let mut prose = paper::prose().clone();
    let is_kept = |id| !["hidden-bit", "intervals"].contains(&id);
    prose.sentences.retain(|sentence| is_kept(sentence.id));
    let report = crate::audit::judge_text(paper::cells().to_vec(), &paper::displays(), &prose);
    for number in [2, 9] {
        let claim = report.claim(&format!("equation-{number}")).unwrap();
        assert_eq!((claim.verdict, claim.finding), (Verdict::Undecided, None));
        let (name, right_form) = (
            format!("Equation {number}"),
            paper::equation(number).right_form(),
        );
        for finding in &report.findings {
            let said = [&*finding.title, &finding.evidence].join(" ");
            assert!(!said.contains(&name), "{finding:?}");
            assert!(finding.formulas.iter().all(|tex| tex != right_form));
        }
    }
}

/// The glossary is typed in, so its MRE is held against the exact route. So is each printed sum,
/// since the figures that its claim quotes come from `Recipe::as_printed`.
#[test]
fn both_sides_of_each_sum_are_what_the_exact_route_gives() {
    for (number, method) in [
        (9, Method::Integration),
        (12, Method::Triangle),
        (13, Method::Triangle),
    ] {
        let glossary = Glossary::new(paper::equation(number).symbols);
        let formula = tex::parse(EQUATIONS[number as usize - 1].tex()).unwrap();
        let recipes = [Recipe::from(method), Recipe::from(method).as_printed()];
        for (side, recipe) in formula.chain.sides.iter().zip(recipes) {
            let text = translate::translate(side, &glossary).unwrap().text;
            for format in formats_up_to(3, 2) {
                let point = [("m", format.m()), ("e", format.e())]
                    .map(|(name, bits)| (name.into(), bits.to_string()));
                let value = Checker::within(WORK).value(&glossary, &text, &point);
                let value =
                    value.unwrap_or_else(|| panic!("equation {number} has no value for {format}"));
                let truth = exact::mre(format, recipe).unwrap();
                let is_right = match &value {
                    [low, high] if low != high => {
                        agree(&rational(low).hull(&rational(high)), &real(&truth).unwrap())
                    }
                    [only, _] => truth == only.clone().into(),
                };
                assert!(
                    is_right,
                    "equation {number} gives {value:?} for {format}, not {truth}"
                );
            }
        }
    }
}

/// This holds for the terms that a proof puts for the CREs, but not for the CREs.
#[test]
fn nothing_is_proved_of_a_sequence_but_what_is_linear_in_it() {
    let glossary = Glossary::new(paper::equation(9).symbols);
    let formula = tex::parse(r"2/CRE_1 = 1/CRE_0 + 1/CRE_2").unwrap();
    let [left, right] =
        [0, 1].map(|side| translate::translate(&formula.chain.sides[side], &glossary).unwrap());
    let proves = |sides| Checker::within(WORK).proves(&glossary, sides).unwrap();
    let unguarded = [&left, &right].map(|side| side.text.as_str().into());
    assert!(proves([&unguarded[0], &unguarded[1]]));
    assert!(!proves([&left, &right]));
}
