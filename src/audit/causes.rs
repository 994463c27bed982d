//! For each way in which a claim can fail: how much it matters, and how to put it right.
//!
//! These are the words around a finding. Whether it appears at all is computed.

use super::{Finding, Severity, Verdict};

struct Words {
    id: &'static str,
    gist: &'static str,
    severity: Severity,
    changes_conclusion: Option<bool>,
    impact: &'static str,
    correction: &'static str,
}

const MAJOR: Words = Words {
    severity: Severity::Major,
    ..MINOR
};

const MINOR: Words = Words {
    id: "",
    gist: "",
    severity: Severity::Minor,
    changes_conclusion: Some(false),
    impact: "",
    correction: "",
};

/// It ranks higher, under the same id, where it reverses what the abstract says.
const PRINTED_SUMS: Words = Words {
    id: "printed-sums",
    gist: "the printed sums for the MRE are not those behind the tables",
    impact: "The tables are right, and the conclusions rest on them. A reader who implements the \
             printed equations will not reproduce the tables.",
    correction: "End the sum of equation 9 at k = N − 2. In equations 12 and 13, add ln 2 for the \
                 interval [0, 1], and leave out the last mantissa at the top exponent.",
    ..MAJOR
};

/// Declares the causes in their order of importance, so that none can lack a rank or its words.
macro_rules! causes {
    ($($name:ident => $words:expr,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(super) enum Cause {
            $($name,)*
        }

        const WORDS: &[Words] = &[$($words,)*];
    };
}

causes! {
    Unexplained => Words {
        id: "unexplained",
        gist: "a claim fails for no known cause",
        changes_conclusion: None,
        impact: "No cause is known for this, so the fault may lie in wint.",
        correction: "Check the claim by other means before passing it on.",
        ..MAJOR
    },
    WrongCells => Words {
        id: "wrong-cells",
        gist: "the tables have wrong cells",
        changes_conclusion: None,
        impact: "That depends on what is drawn from these cells.",
        correction: "Print the recomputed values.",
        ..MAJOR
    },
    WrongEquations => Words {
        id: "wrong-equations",
        gist: "an equation is wrong",
        changes_conclusion: None,
        impact: "A reader who implements what is printed will get other values.",
        correction: "Correct the equation.",
        ..MAJOR
    },
    WrongFigures => Words {
        id: "wrong-figures",
        gist: "the text has wrong figures",
        changes_conclusion: None,
        impact: "That depends on what is drawn from these sentences.",
        correction: "Make the sentence agree with the recomputed values.",
        ..MAJOR
    },
    ReversedSavings => Words {
        gist: "the tables are right, but the printed sums for the MRE reverse the abstract's savings",
        impact: "The conclusions rest on the tables, and stand. But a reader who implements the printed \
                 equations will find the abstract false at its own thresholds.",
        ..PRINTED_SUMS
    },
    OwnRange => Words {
        id: "own-range",
        gist: "the advantage over integers needs a condition that the introduction omits",
        impact: "The quoted savings stand. They are also the savings over an integer multiplied by a \
                 constant so as to span WINT's range. But a reader whose data already fit the plain \
                 integer could lose accuracy by moving to WINT.",
        correction: "Say in the introduction that the MRE assumes inputs uniform over each format's \
                     own range.",
        ..MAJOR
    },
    PrintedSums => PRINTED_SUMS,
    TaylorCost => Words {
        id: "taylor-cost",
        gist: "TSA does not take constant time",
        changes_conclusion: Some(true),
        impact: "The abstract's O(1) holds for HA only. TSA's cost is still exponentially below IM's, \
                 and no MRE changes.",
        correction: "State the cost of TSA as O(m).",
        ..MAJOR
    },
    WrongTermCells => Words {
        id: "wrong-term-cells",
        gist: "table II understates the divergence of its series",
        impact: "The table understates the divergence that it is meant to show. The tables of results \
                 use ten terms, and are not affected.",
        correction: "Print the recomputed values, and check the code for a cap on the number of terms.",
        ..MAJOR
    },
    Binary64Gamma => Words {
        id: "binary64-gamma",
        gist: "table II's error floor is an artefact of rounding",
        impact: "No MRE changes. HA is more accurate than the table shows, so ten terms remain ample.",
        correction: "Say to how many digits γ was taken, or recompute the table.",
        ..MINOR
    },
    AccuracyBound => Words {
        id: "accuracy-bound",
        gist: "the bound on the error of TSA and HA holds only after rounding",
        impact: "The approximations stay far more accurate than the differences that they are used to show.",
        correction: "As it reads as a bound, add \"about\", or exclude the integer rows.",
        ..MINOR
    },
    MreDefinition => Words {
        id: "mre-definition",
        gist: "the MRE is loosely described as an average over intervals",
        impact: "Equation 9 and the tables use the sound definition. Only the wording is at fault.",
        correction: "Say \"the total CRE divided by the range\".",
        ..MINOR
    },
    FirstInterval => Words {
        id: "first-interval",
        gist: "the shape described does not fit the interval [0, 1]",
        impact: "The tables count this interval correctly, as ln 2, in every method.",
        correction: "Except it from the description, and give its CRE as ln 2.",
        ..MINOR
    },
    WideExponents => Words {
        id: "wide-exponents",
        gist: "four or five exponent bits often raise the MRE",
        impact: "The tables show it, and the paper recommends two or three exponent bits.",
        correction: "Name the widths at which a wide exponent pays.",
        ..MINOR
    },
    HarmonicDivergence => Words {
        id: "harmonic-divergence",
        gist: "HA's series is evaluated at a smaller n than stated",
        impact: "Table II measures the right sums, and the paper already advises IM for small m.",
        correction: "Give the smaller n.",
        ..MINOR
    },
    TurningPoint => Words {
        id: "turning-point",
        gist: "HA's accuracy turns a little later than stated",
        impact: "The choice of ten terms stands.",
        correction: "Say that it degrades beyond that row.",
        ..MINOR
    },
    TaylorCentre => Words {
        id: "taylor-centre",
        gist: "one Taylor point can converge, though too slowly",
        impact: "Segments are still needed: a single point converges far too slowly.",
        correction: "Give slow convergence as the reason for the segments.",
        ..MINOR
    },
    OtherFormats => Words {
        id: "other-formats",
        gist: "the formulas for floats and posits need a qualification",
        impact: "This is background, and nothing is derived from it.",
        correction: "Confine equation 2 to normal numbers. In equation 3, a run of r regime bits gives \
                     k = r − 1 if they are ones, and k = −r if they are zeros.",
        ..MINOR
    },
}

impl Cause {
    pub fn is_of(self, finding: &Finding) -> bool {
        finding.rank == self as usize
    }

    /// A finding that has no evidence yet.
    pub fn finding(self, title: String) -> Finding {
        let words = &WORDS[self as usize];
        Finding {
            id: words.id,
            title,
            gist: words.gist,
            verdict: Verdict::Conditional,
            severity: words.severity,
            changes_conclusion: words.changes_conclusion,
            evidence: String::new(),
            impact: words.impact.into(),
            correction: words.correction.into(),
            formulas: Vec::new(),
            command: String::new(),
            rank: self as usize,
        }
    }
}

/// Ids that once named a finding, each with the reason why it does not stand.
const WITHDRAWN: &[(&str, &str)] = &[
    (
        "wide-savings",
        "Withdrawn. The paper confines its savings to 8 to 32 bits, and there they hold. See the \
         claims two-bits-saving-above and three-bits-saving-above.",
    ),
    (
        "narrow-widths",
        "Withdrawn. Both sentences stand in a discussion of 12 bits and more, and there they hold. \
         See the claims four-bits-range and recommendation.",
    ),
    (
        "twos-complement",
        "Withdrawn. Given one more bit for the sign, as a sign bit is, two's complement has the same \
         error on the same magnitudes. See the claim twos-complement-error.",
    ),
    (
        "taylor-terms",
        "Withdrawn. Five terms move the MRE by less than the paper's own bound on accuracy. See the \
         claim five-terms.",
    ),
    (
        "few-exponent-bits",
        "Withdrawn. The paper defines WINT by e ≥ 1, and then both remarks hold. See the claims \
         fewer-values and more-exponent-more-range.",
    ),
    (
        "wide-runs",
        "Withdrawn, and put to the authors as a question, since the paper does not say which splits \
         were run. See the claim wide-all-four-methods.",
    ),
];

/// Why a report has no finding with this id, if it is one that an audit gives or once gave.
///
/// ```
/// assert!(wint::audit::absent_finding("wide-savings").unwrap().starts_with("Withdrawn"));
/// assert_eq!(wint::audit::absent_finding("nothing"), None);
/// ```
pub fn absent_finding(id: &str) -> Option<&'static str> {
    let withdrawn = WITHDRAWN.iter().find(|(known, _)| *known == id);
    withdrawn.map(|(_, reason)| *reason).or_else(|| {
        let is_known = WORDS.iter().any(|words| words.id == id);
        is_known.then_some("No claim of this audit fails for that cause.")
    })
}
