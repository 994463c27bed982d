//! Formulas within sentences.
//!
//! In the derivation language their variables are m, e, K, N, M, E, m_i, e_j, V_k, V_next, V_half,
//! k, x and a. K is m + e, and N is the count of values. m_i and e_j are M and E, the word V_k.

use super::equality::Checker;
use super::glossary::Glossary;
use super::refuse;
use super::translate::{Side, translate};
use crate::paper::symbols::{Entry, FORMAT, INTERVAL, TAYLOR, free, known};
use crate::{BigRational, Result, tex};

/// The checker's work for one formula. A file may have some hundreds of them.
const WORK: u64 = 80_000;

const OTHERS: &[Entry] = &[
    free(["k", "k"], "integer >= 0", "2"),
    free(["S", "S"], "integer >= 0, <= 1", "1"),
    known(["i", "i"], "M"),
];

fn glossary() -> Glossary<'static> {
    Glossary::new(&[FORMAT, INTERVAL, TAYLOR, OTHERS])
}

fn read(tex: &str, glossary: &Glossary) -> Result<Side> {
    let formula = tex::parse(tex)?;
    match (&formula.chain.sides[..], formula.conditions.first()) {
        ([only], None) => translate(only, glossary),
        _ => refuse("it is not a single expression"),
    }
}

/// A point at which a formula differs from `truth`, which is in the derivation language.
/// None if the two are proved equal.
///
/// # Errors
/// If it is neither proved nor refuted, with a clause that says why.
pub(in crate::audit) fn formula_differs(tex: &str, truth: &str) -> Result<Option<String>> {
    let glossary = glossary();
    let side = read(tex, &glossary)?;
    let difference = Checker::within(WORK).compare(&glossary, [&side, &truth.into()])?;
    Ok(difference.map(|difference| difference.describe(Some(1))))
}

/// The exact value of a formula, at whole values of all its variables.
///
/// # Errors
/// If it cannot be read, has another variable, or has no value that is a fraction.
pub(in crate::audit) fn evaluate_formula(tex: &str, values: &[(&str, i64)]) -> Result<BigRational> {
    let glossary = glossary();
    let Side { text, .. } = read(tex, &glossary)?;
    // As variables, so that what they abbreviate is not asked for.
    let given = Vec::from_iter(values.iter().map(|(name, _)| known([name, name], "")));
    for (name, shown) in glossary.clone().with(&given).variables([&text, ""]) {
        if values.iter().all(|(given, _)| *given != name) {
            return refuse(format!("it has {shown}, which has no value there"));
        }
    }
    let assignment = |(name, value): &(&str, i64)| (name.to_string(), value.to_string());
    let point = Vec::from_iter(values.iter().map(assignment));
    match Checker::within(WORK).value(&glossary, &text, &point) {
        Some([low, high]) if low == high => Ok(low),
        _ => refuse("it has no exact value within the limits"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const COUNT: &str = "2^(m - 1)*(2^e + 1)";
    const PEAK: &str = "0.5/(m_i + 0.5)";
    const HALVES: &str = r"\int_{V_k}^{V_{\text{half}}} \frac{V - V_k}{V} \, dV
        + \int_{V_{\text{half}}}^{V_{k+1}} \frac{V_{k+1} - V}{V} \, dV";

    #[test]
    fn only_a_proof_confirms_and_only_a_point_refutes() {
        use crate::audit::Verdict::*;
        for (tex, truth, verdict) in [
            (r"2^{m-1} \times (2^e + 1)", COUNT, Confirmed),
            (r"2^{K-1} + 2^m/2", COUNT, Confirmed),
            (r"2^{m-1} \times (2^e - 1)", COUNT, Refuted),
            (r"2^{m-1} (2^e + 1) + (m - 4)(e - 2)", COUNT, Refuted),
            (r"2^{m-1} (2^e + q)", COUNT, Undecided),
            (r"2^{m-1", COUNT, Undecided),
            (
                r"\tfrac{V_{\text{half}} - V_k}{V_{\text{half}}}",
                PEAK,
                Confirmed,
            ),
            (r"\frac{1}{2 m_i}", PEAK, Refuted),
            (r"4095 \times 2^{15}", "134184960", Confirmed),
            (r"120 / 64", "120/63", Refuted),
            (HALVES, "CRE_k", Confirmed),
            (&HALVES.replace("V - V_k", "V + V_k"), "CRE_k", Refuted),
            (r"\ln(0)", "1", Undecided),
            (r"9^{9^{9^{9}}}", "1", Undecided),
        ] {
            let found = formula_differs(tex, truth);
            let own = match found {
                Ok(None) => Confirmed,
                Ok(Some(_)) => Refuted,
                Err(_) => Undecided,
            };
            assert_eq!(own, verdict, "{tex}: {found:?}");
        }
    }

    #[test]
    fn a_value_is_exact_and_needs_every_variable() {
        let value = |tex, values| evaluate_formula(tex, values).map(|value| value.to_string());
        assert_eq!(value(r"120 / 63", &[]).unwrap(), "40/21");
        assert_eq!(value(r"2^K - 1", &[("K", 6)]).unwrap(), "63");
        assert_eq!(value(r"2^K - 1", &[("m", 3), ("e", 2)]).unwrap(), "31");
        assert!(value(r"2^K - 1", &[("m", 3)]).is_err());
        assert!(value(r"\ln 2", &[]).is_err());
    }
}
