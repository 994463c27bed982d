//! Asks the checker whether two sides are equal. Only a proof says yes, and only a point says no.

use super::glossary::{Glossary, Purpose};
use super::translate::Side;
use crate::audit::quantities::{rational, show};
use crate::symbolic::{Counterexample, Questions};
use crate::{Error, Result, parse_number};

/// Each rule beyond algebra, after the text that makes it worth a try.
const RULES: [(&[&str], &str); 6] = [
    (&[], "algebra"),
    (&["integral("], "lemma rising_half, falling_half"),
    (&["sum(", "let N:"], "induction N"),
    (&["sum(", "let n:"], "induction n"),
    (&["sum(", "let m:"], "lemma geometric_sum"),
    (
        &["sum(", "H("],
        "lemma half_integer_harmonic, geometric_sum",
    ),
];

/// Two sides that differ at a point.
pub(super) struct Difference {
    /// Such as `at m = 4, e = 2 `, or empty where nothing varies.
    at: String,
    /// Exact, or correctly rounded.
    values: [String; 2],
    /// Says how far apart they are, if the values do not show it.
    gap: String,
}

impl Difference {
    /// `truth` is the side that is right by definition, if one is: 0 for the left, 1 for the right.
    pub fn describe(&self, truth: Option<usize>) -> String {
        let Self { at, values, gap } = self;
        match truth {
            Some(truth) => format!(
                "{at}it gives {}, and should give {}{gap}",
                values[1 - truth],
                values[truth]
            ),
            None => format!(
                "{at}one side is {} and the next is {}{gap}",
                values[0], values[1]
            ),
        }
    }
}

pub(super) struct Checker {
    questions: Questions,
    /// Naming a point must not fail for want of work.
    naming: Questions,
}

impl Checker {
    pub fn within(work: u64) -> Self {
        Self {
            questions: Questions::within(work),
            naming: Questions::within(work),
        }
    }

    /// None if the sides are proved equal.
    ///
    /// # Errors
    /// If they are neither proved equal nor seen to differ, with a clause that says why.
    pub fn compare(
        &mut self,
        glossary: &Glossary,
        sides: [&Side; 2],
    ) -> Result<Option<Difference>> {
        let texts = sides.map(|side| side.text.as_str());
        // Without sums a proof is quick, and spares the search. With them the example is quicker.
        let has_sums = glossary.step(texts, Purpose::Proof).contains("sum(");
        if !has_sums && self.proves(glossary, sides)? {
            return Ok(None);
        }
        if let Some(difference) = self.difference(glossary, texts, Purpose::At(&[]))? {
            return Ok(Some(difference));
        }
        if has_sums && self.proves(glossary, sides)? {
            return Ok(None);
        }
        let step = glossary.step(texts, Purpose::At(&[])) + " by algebra";
        let why = if let Some(point) = self.questions.undefined_at(&step)? {
            format!(
                "{}the checker has no value for it",
                self.name(glossary, texts, &point)
            )
        } else if let Some(difference) = self.difference(glossary, texts, Purpose::Search)? {
            return Ok(Some(difference));
        } else {
            "the checker finds no proof of it, and no point at which it fails".into()
        };
        Err(Error::Unreadable(why))
    }

    pub fn proves(&mut self, glossary: &Glossary, sides: [&Side; 2]) -> Result<bool> {
        let step = glossary.step(sides.map(|side| side.text.as_str()), Purpose::Proof);
        for (signs, rule) in RULES {
            let may_help = sides.iter().all(|side| side.is_linear)
                && signs.iter().all(|sign| step.contains(sign));
            if may_help && self.questions.is_proved(&format!("{step} by {rule}"))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn difference(
        &mut self,
        glossary: &Glossary,
        sides: [&str; 2],
        purpose: Purpose,
    ) -> Result<Option<Difference>> {
        let found = self
            .questions
            .counterexample(&(glossary.step(sides, purpose) + " by algebra"))?;
        Ok(found.map(|found| {
            let (values, gap) = values(&found);
            let point = match purpose {
                Purpose::At(given) => &[given, found.point()].concat(),
                _ => found.point(),
            };
            Difference {
                at: self.name(glossary, sides, point),
                values,
                gap,
            }
        }))
    }

    /// The value as a fraction, or as an interval `[low, high]` if it is long or irrational.
    pub fn value(
        &mut self,
        glossary: &Glossary,
        text: &str,
        point: &[(String, String)],
    ) -> Option<String> {
        // It differs from its successor, and the counterexample says what it is.
        let step = glossary.step([text, &format!("{text} + 1")], Purpose::At(point));
        Some(
            self.naming
                .counterexample(&(step + " by algebra"))
                .ok()??
                .left()
                .into(),
        )
    }

    fn name(
        &mut self,
        glossary: &Glossary,
        sides: [&str; 2],
        point: &[(String, String)],
    ) -> String {
        let named = glossary.variables(sides).into_iter();
        let named = named.filter_map(|(name, shown)| {
            Some(format!("{shown} = {}", self.value(glossary, name, point)?))
        });
        match Vec::from_iter(named).join(", ") {
            none if none.is_empty() => none,
            point => format!("at {point} "),
        }
    }
}

/// Short fractions stay as they are. Others get the fewest digits, from four, that tell them apart.
fn values(found: &Counterexample) -> ([String; 2], String) {
    const SHORT: usize = 9;
    let rounded = |value: &str, digits| {
        let inside = value.trim_matches(['[', ']']);
        let (low, high) = inside.split_once(", ").unwrap_or((inside, inside));
        let [low, high] =
            [low, high].map(|end| show(&rational(&parse_number(end).ok()?), digits).ok());
        low.filter(|low| Some(low) == high.as_ref())
    };
    let sides = [found.left(), found.right()];
    if sides.iter().all(|side| side.len() <= SHORT) {
        return (sides.map(Into::into), String::new());
    }
    let apart = (4..=12).find_map(|digits| match sides.map(|side| rounded(side, digits)) {
        [Some(left), Some(right)] if left != right => Some([left, right]),
        _ => None,
    });
    let roughly = |value: &str| rounded(value, 4).unwrap_or_else(|| value.into());
    let gap = || {
        format!(
            ", which are {} apart",
            roughly(found.difference()).trim_start_matches('-')
        )
    };
    apart.map_or_else(
        || (sides.map(roughly), gap()),
        |apart| (apart, String::new()),
    )
}
