//! Asks the checker whether two sides are equal. Only a proof says yes, and only a point says no.

use super::glossary::{Glossary, Point, Purpose};
use super::refuse;
use super::translate::Side;
use crate::audit::quantities::{rational, show};
use crate::interval::convert::from_rational;
use crate::symbolic::Questions;
use crate::{BigRational, Result};

/// A lower and an upper bound on a value, which are equal if it is exact.
type Bounds = [BigRational; 2];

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
        let [left, right] = values;
        match truth {
            Some(0) => format!("{at}it gives {right}, and should give {left}{gap}"),
            Some(_) => format!("{at}it gives {left}, and should give {right}{gap}"),
            None => format!("{at}one side is {left} and the next is {right}{gap}"),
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
        if let Some(point) = self.questions.undefined_at(&step)? {
            let at = self.name(glossary, texts, &point);
            return refuse(format!("{at}the checker has no value for it"));
        }
        match self.difference(glossary, texts, Purpose::Search)? {
            None => refuse("the checker finds no proof of it, and no point at which it fails"),
            found => Ok(found),
        }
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
        let step = glossary.step(sides, purpose) + " by algebra";
        let Some(found) = self.questions.counterexample(&step)? else {
            return Ok(None);
        };
        let point = match purpose {
            Purpose::At(given) => &[given, found.point()].concat(),
            _ => found.point(),
        };
        let [left, right] = found
            .bounds
            .each_ref()
            .map(|side| side.each_ref().map(from_rational));
        let (values, gap) = match apart([&left, &right]) {
            Some(values) => (values, String::new()),
            None => {
                let gap = format!("abs(({}) - ({}))", sides[0], sides[1]);
                let gap = self.value(glossary, &gap, point);
                // The checker's own words stand in for a value that is known to fewer digits.
                let roughly = |value: Option<Bounds>, otherwise: &str| {
                    let rounded = value.and_then(|value| rounded(&value, 4));
                    rounded.unwrap_or_else(|| otherwise.into())
                };
                let left = roughly(Some(left), found.left());
                let right = roughly(Some(right), found.right());
                let gap = roughly(gap, found.difference());
                ([left, right], format!(", which are {gap} apart"))
            }
        };
        let at = self.name(glossary, sides, point);
        Ok(Some(Difference { at, values, gap }))
    }

    pub fn value(&mut self, glossary: &Glossary, text: &str, point: &Point) -> Option<Bounds> {
        let step = glossary.step([text, "0"], Purpose::At(point));
        self.naming.value(&(step + " by algebra")).ok()?
    }

    fn name(&mut self, glossary: &Glossary, sides: [&str; 2], point: &Point) -> String {
        let named = glossary.variables(sides).into_iter();
        let named = named.filter_map(|(name, shown)| {
            let value = self.value(glossary, name, point)?;
            let value =
                exactly(&value, 256).or_else(|| Some(format!("about {}", rounded(&value, 8)?)))?;
            Some(format!("{shown} = {value}"))
        });
        match Vec::from_iter(named).join(", ") {
            none if none.is_empty() => none,
            point => format!("at {point} "),
        }
    }
}

/// As a fraction, if it is exact and takes at most this many characters.
fn exactly([low, high]: &Bounds, longest: usize) -> Option<String> {
    let is_small = low.numer().bits().max(low.denom().bits()) <= 4 * longest as u64;
    let text = (low == high && is_small).then(|| low.to_string());
    text.filter(|text| text.len() <= longest)
}

fn rounded([low, high]: &Bounds, digits: u32) -> Option<String> {
    show(&rational(low).hull(&rational(high)), digits).ok()
}

/// Short fractions stay as they are. Others get the fewest digits, from four, that tell them apart.
fn apart(sides: [&Bounds; 2]) -> Option<[String; 2]> {
    let both = |[left, right]: [Option<String>; 2]| Some([left?, right?]).filter(|[a, b]| a != b);
    both(sides.map(|side| exactly(side, 9)))
        .or_else(|| (4..=12).find_map(|digits| both(sides.map(|side| rounded(side, digits)))))
}
