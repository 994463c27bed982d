//! The evidence for the verdict "refuted".

use std::fmt;

use serde::Serialize;

/// A point that meets the assumptions, at which a step is false.
///
/// A value is an exact fraction such as `7/2`, or an interval `[low, high]` that contains it.
///
/// ```
/// let source = "let n: integer >= 0\n n^2 = n by algebra";
/// let report = wint::symbolic::Derivation::parse("square", source)?.check();
/// let found = report.steps()[0].counterexample().unwrap();
/// assert_eq!(found.to_string(), "at n = 2, the left side is 4 and the right side is 2; they differ by 2");
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Counterexample {
    #[serde(serialize_with = "as_map")]
    pub(super) point: Vec<(String, String)>,
    pub(super) left: String,
    pub(super) right: String,
    pub(super) difference: String,
    /// A lower and an upper bound on each side.
    #[serde(skip)]
    pub(crate) bounds: Box<[[rug::Rational; 2]; 2]>,
}

fn as_map<S: serde::Serializer>(
    point: &[(String, String)],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_map(point.iter().map(|(name, value)| (name, value)))
}

impl Counterexample {
    /// Each variable's name and exact value, in order of declaration.
    pub fn point(&self) -> &[(String, String)] {
        &self.point
    }

    /// The value of the expression before the step.
    pub fn left(&self) -> &str {
        &self.left
    }

    /// The value of the step's expression.
    pub fn right(&self) -> &str {
        &self.right
    }

    /// Left minus right, which certainly contradicts the step.
    pub fn difference(&self) -> &str {
        &self.difference
    }
}

/// `x = 1, y = 2`.
pub(crate) fn assignments(point: &[(String, String)]) -> String {
    let each: Vec<_> = point
        .iter()
        .map(|(name, value)| format!("{name} = {value}"))
        .collect();
    each.join(", ")
}

impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if !self.point.is_empty() {
            write!(f, "at {}, ", assignments(&self.point))?;
        }
        let is_interval = |value: &str| value.starts_with('[');
        let [left, right] = [&self.left, &self.right].map(|value| match is_interval(value) {
            true => format!("within {value}"),
            false => value.clone(),
        });
        write!(f, "the left side is {left} and the right side is {right}; ")?;
        match self.difference() {
            "0" => f.write_str("they are equal"),
            gap if is_interval(gap) => write!(f, "they differ by an amount within {gap}"),
            gap => write!(f, "they differ by {gap}"),
        }
    }
}
