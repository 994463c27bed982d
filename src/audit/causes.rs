//! For each way in which a claim can fail: what it means for the paper, and how to put it right.
//!
//! These are the words around a finding. Whether it appears at all is computed.

use super::{Finding, Verdict};

pub(super) struct Cause {
    id: &'static str,
    changes_conclusion: Option<bool>,
    impact: &'static str,
    correction: &'static str,
    command: &'static str,
}

impl Cause {
    pub fn finding(&self, title: String) -> Finding {
        Finding {
            id: self.id,
            title,
            verdict: Verdict::Conditional,
            changes_conclusion: self.changes_conclusion,
            impact: self.impact.into(),
            correction: self.correction.into(),
            command: self.command.into(),
        }
    }
}

/// The place of a finding among the others, most important first.
pub(super) fn rank(finding: &Finding) -> Option<usize> {
    const ORDER: [&Cause; 19] = [
        &UNEXPLAINED,
        &WRONG_CELLS,
        &PRINTED_SUMS,
        &TAYLOR_COST,
        &ACCURACY_BOUND,
        &WRONG_TERM_CELLS,
        &BINARY64_GAMMA,
        &MRE_DEFINITION,
        &OWN_RANGE,
        &HARMONIC_DIVERGENCE,
        &WIDE_RUNS,
        &FIRST_INTERVAL,
        &WIDE_SAVINGS,
        &NARROW_WIDTHS,
        &TWOS_COMPLEMENT,
        &TAYLOR_TERMS,
        &TAYLOR_CENTRE,
        &FEW_EXPONENT_BITS,
        &OTHER_FORMATS,
    ];
    ORDER.iter().position(|cause| cause.id == finding.id)
}

pub(super) const UNEXPLAINED: Cause = Cause {
    id: "unexplained",
    changes_conclusion: None,
    impact: "No cause is known for this, so the fault may lie in wint.",
    correction: "Check the claim by other means before passing it on.",
    command: "wint audit --show unexplained",
};

pub(super) const WRONG_CELLS: Cause = Cause {
    id: "wrong-cells",
    changes_conclusion: None,
    impact: "That depends on what is drawn from these cells.",
    correction: "Print the recomputed values.",
    command: "wint audit --show wrong-cells",
};

pub(super) const PRINTED_SUMS: Cause = Cause {
    id: "printed-sums",
    changes_conclusion: Some(false),
    impact: "The tables are right, and the conclusions rest on them. A reader who implements the \
             printed equations will not reproduce the tables.",
    correction: "End the sum of equation 9 at k = N − 2. In equations 12 and 13, add ln 2 for the \
                 interval [0, 1], and leave out the last mantissa at the top exponent.",
    command: "wint mre -m 8 -e 0 --method ta --as-printed",
};

pub(super) const TAYLOR_COST: Cause = Cause {
    id: "taylor-cost",
    changes_conclusion: Some(true),
    impact: "The abstract's O(1) holds for HA only. TSA is still exponentially faster than IM, and \
             no MRE changes.",
    correction: "State the cost of TSA as O(m), and its time against HA as a range.",
    command: "wint audit --show taylor-cost",
};

pub(super) const ACCURACY_BOUND: Cause = Cause {
    id: "accuracy-bound",
    changes_conclusion: Some(true),
    impact: "The bound in the abstract and the conclusion needs a qualifier. The approximations \
             stay far more accurate than the differences that they are used to show.",
    correction: "Say \"within 0.22% for the configurations presented\", or name the WINT rows. For \
                 every format, TA is provably within 2%.",
    command: "wint sweep --bits 8 --format csv",
};

pub(super) const WRONG_TERM_CELLS: Cause = Cause {
    id: "wrong-term-cells",
    changes_conclusion: Some(false),
    impact: "The result tables use ten terms, and their cells are recomputed on their own.",
    correction: "Print the recomputed values, and check the code for a cap on the number of terms.",
    command: "wint audit --show wrong-term-cells",
};

pub(super) const BINARY64_GAMMA: Cause = Cause {
    id: "binary64-gamma",
    changes_conclusion: Some(false),
    impact: "Ten terms remain ample. With γ at full precision, HA is more accurate than table II shows.",
    correction: "Recompute table II with γ at the working precision, or say that γ had 53 bits.",
    command: "wint audit --show binary64-gamma",
};

pub(super) const MRE_DEFINITION: Cause = Cause {
    id: "mre-definition",
    changes_conclusion: Some(false),
    impact: "Equation 9 and the tables use the sound definition. Only the wording is at fault.",
    correction: "Define the MRE as the total CRE divided by the range: the mean relative error of \
                 an input uniform on [0, V_max].",
    command: "wint audit --show mre-definition",
};

pub(super) const OWN_RANGE: Cause = Cause {
    id: "own-range",
    changes_conclusion: Some(false),
    impact: "The result stands against an integer stretched to WINT's range, since the MRE does not \
             change with scale. It does not say that WINT is more accurate on the same integers.",
    correction: "Say that each format is averaged over its own range, which equals a comparison with \
                 a scaled integer.",
    command: "wint compare --bits 16 --from 0 --to 65535",
};

pub(super) const HARMONIC_DIVERGENCE: Cause = Cause {
    id: "harmonic-divergence",
    changes_conclusion: Some(false),
    impact: "No presented row is affected, and the paper already advises IM for small m.",
    correction: "State that HA with ten terms needs m ≥ 3, and that the series diverges at last for every m.",
    command: "wint mre -m 2 -e 2 --method ha",
};

pub(super) const WIDE_RUNS: Cause = Cause {
    id: "wide-runs",
    changes_conclusion: Some(false),
    impact: "The accuracy reported for those widths is confirmed here, by the exact closed form.",
    correction: "Say which splits were run by which methods at 48, 64 and 128 bits.",
    command: "wint audit --show wide-runs",
};

pub(super) const FIRST_INTERVAL: Cause = Cause {
    id: "first-interval",
    changes_conclusion: Some(false),
    impact: "The tables count this interval correctly, as ln 2, in every method.",
    correction: "Except [0, 1] from the description and from figure 1, and give its CRE as ln 2.",
    command: "wint encode -m 8 -e 0 0.25",
};

pub(super) const WIDE_SAVINGS: Cause = Cause {
    id: "wide-savings",
    changes_conclusion: Some(false),
    impact: "The paper understates its case: the savings go on growing with the width.",
    correction: "Write \"from 12 to 32 bits\" and \"from 16 to 32 bits\" for \"and above\".",
    command: "wint sweep --bits 64",
};

pub(super) const NARROW_WIDTHS: Cause = Cause {
    id: "narrow-widths",
    changes_conclusion: Some(false),
    impact: "The abstract and the conclusion already confine themselves to 12 bits and more.",
    correction: "Repeat that limit beside these two sentences.",
    command: "wint sweep --bits 8",
};

pub(super) const TWOS_COMPLEMENT: Cause = Cause {
    id: "twos-complement",
    changes_conclusion: Some(false),
    impact: "The paper analyses only the unsigned format.",
    correction: "Say that a sign costs one bit either way, and that the error is then identical with \
                 a sign bit and nearly so with two's complement.",
    command: "wint encode -m 4 -e 2 --signed twos-complement 9",
};

pub(super) const TAYLOR_TERMS: Cause = Cause {
    id: "taylor-terms",
    changes_conclusion: Some(false),
    impact: "The tables use ten terms.",
    correction: "Say that five terms change the MRE by less than 0.05%.",
    command: "wint mre -m 7 -e 1 --method tsa --terms 5",
};

pub(super) const TAYLOR_CENTRE: Cause = Cause {
    id: "taylor-centre",
    changes_conclusion: Some(false),
    impact: "Segments are still needed: a single point converges far too slowly.",
    correction: "Give slow convergence, not divergence, as the reason for the segments.",
    command: "wint audit --show taylor-centre",
};

pub(super) const FEW_EXPONENT_BITS: Cause = Cause {
    id: "few-exponent-bits",
    changes_conclusion: Some(false),
    impact: "Section V treats e = 0 and e = 1 correctly.",
    correction: "Add \"for e ≥ 1\" to both sentences.",
    command: "wint sweep --bits 6",
};

pub(super) const OTHER_FORMATS: Cause = Cause {
    id: "other-formats",
    changes_conclusion: Some(false),
    impact: "Both equations are background, and nothing is derived from them.",
    correction: "For a run of r regime bits, k is r − 1 if they are ones and −r if they are zeros. \
                 Confine equation 2 to normal numbers.",
    command: "wint audit --show other-formats",
};
