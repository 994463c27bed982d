//! Equations 6 and 7: the relative error, held against the true one on each part of an interval.

use std::ops::Range;

use super::equality::{Checker, Difference};
use super::glossary::{Glossary, Purpose};
use super::translate::{Side, translate};
use super::{Outcome, refuse};
use crate::Result;
use crate::paper::symbols::{free, is, known};
use crate::tex::{Chain, Expression, Relation};

const TRUE_VALUE: [&str; 2] = ["V", "V V_{true}"];
const LANDMARKS: [&str; 3] = ["V_k", "V_half", "V_next"];

/// The parts of an interval are its three landmarks, at the even places, and the halves between.
const PARTS: usize = 5;

/// The glossary for a true value in one part. `bounds` narrow a half.
fn within<'a>(interval: &Glossary<'a>, part: usize, bounds: Option<&'a str>) -> Glossary<'a> {
    let value = match (part, bounds) {
        (1 | 3, Some(bounds)) => free(TRUE_VALUE, bounds, ""),
        (1, None) => free(TRUE_VALUE, HALVES[0], "(V_k + V_half)/2"),
        (3, None) => free(TRUE_VALUE, HALVES[1], "(V_half + V_next)/2"),
        _ => known(TRUE_VALUE, LANDMARKS[part / 2]),
    };
    let [nearest, error] = if part < 2 {
        ["V_k", "(V - V_k)/V"]
    } else {
        ["V_next", "(V_next - V)/V"]
    };
    interval.clone().with(&[
        value,
        known(["V_repr", "V_{repr}"], nearest),
        is(["RE", "RE"], error),
    ])
}

const HALVES: [&str; 2] = ["real > V_k, < V_half", "real > V_half, < V_next"];

pub(super) fn judge(chain: &Chain, interval: &Glossary, checker: &mut Checker) -> Result<Outcome> {
    let is_error = |part: &Expression| part.symbol().is_some_and(|symbol| symbol.spelling == "RE");
    let is_equation = chain.relations.iter().all(|&each| each == Relation::Equal);
    if !is_equation || chain.count(is_error) != 1 || !chain.sides.iter().any(is_error) {
        return refuse("it does not give RE in other terms");
    }
    let mut judge = Judge {
        interval,
        checker,
        doubt: None,
    };
    for side in chain.sides.iter().filter(|side| !is_error(side)) {
        let cases = match side {
            Expression::Cases(cases) => cases
                .iter()
                .map(|case| (&case.value, case.condition.as_ref()))
                .collect(),
            _ => vec![(side, None)],
        };
        if let Some(difference) = judge.cases(&cases)? {
            return Ok(Outcome::of(false, difference.describe(Some(1))));
        }
    }
    judge.doubt.map_or(Ok(Outcome::of(true, "")), refuse)
}

struct Judge<'a> {
    interval: &'a Glossary<'a>,
    checker: &'a mut Checker,
    doubt: Option<String>,
}

/// A bound on V, with V on the left of its relation.
type Bound = (Relation, Side);

impl Judge<'_> {
    fn cases(&mut self, cases: &[(&Expression, Option<&Chain>)]) -> Result<Option<Difference>> {
        let (symbols, truth) = (within(self.interval, 1, None), Side::from("RE"));
        let (mut is_covered, mut is_placed) = ([false; PARTS], true);
        for (place, (value, condition)) in cases.iter().enumerate() {
            let value = translate(value, &symbols)?;
            let parts: Vec<usize> = match condition {
                None if is_placed && place + 1 == cases.len() => {
                    (0..PARTS).filter(|&part| !is_covered[part]).collect()
                }
                None => {
                    let why = "it is not known where its case without a condition applies";
                    self.doubt.get_or_insert(why.into());
                    continue;
                }
                Some(condition) => {
                    let bounds = bounds(condition, &symbols, self.interval)?;
                    let Some(parts) = self.parts(&bounds)? else {
                        if let Some(difference) = self.search(&value, &bounds)? {
                            return Ok(Some(difference));
                        }
                        let why =
                            "it has a case that does not start and end at V_k, V_half or V_{k+1}";
                        (is_placed, self.doubt) = (false, Some(why.into()));
                        continue;
                    };
                    parts.collect()
                }
            };
            for part in parts {
                is_covered[part] = true;
                let glossary = within(self.interval, part, None);
                match self.checker.compare(&glossary, [&value, &truth]) {
                    Ok(None) => {}
                    Err(why) => self.doubt = Some(why.to_string()),
                    found => return found,
                }
            }
        }
        // The interval's upper end belongs to the next.
        if is_covered[..PARTS - 1].contains(&false) {
            self.doubt
                .get_or_insert("its cases leave out part of the interval".into());
        }
        Ok(None)
    }

    /// The parts that meet the bounds, if each bound is a landmark.
    fn parts(&mut self, bounds: &[Bound]) -> Result<Option<Range<usize>>> {
        let mut parts = 0..PARTS;
        for (relation, bound) in bounds {
            let Some(part) = self.landmark(bound)? else {
                return Ok(None);
            };
            let (start, end) = match relation {
                Relation::Above => (part + 1, PARTS),
                Relation::AtLeast => (part, PARTS),
                Relation::Below => (0, part),
                Relation::AtMost => (0, part + 1),
                Relation::Equal | Relation::About => (part, part + 1),
            };
            parts = parts.start.max(start)..parts.end.min(end);
        }
        Ok(Some(parts))
    }

    /// The part that a bound is, if it is a landmark.
    fn landmark(&mut self, bound: &Side) -> Result<Option<usize>> {
        if let Some(place) = LANDMARKS.iter().position(|each| *each == bound.text) {
            return Ok(Some(2 * place));
        }
        for (place, landmark) in LANDMARKS.map(Side::from).iter().enumerate() {
            if self.checker.proves(self.interval, [bound, landmark])? {
                return Ok(Some(2 * place));
            }
        }
        Ok(None)
    }

    /// A point within the bounds at which the value is wrong.
    fn search(&mut self, value: &Side, bounds: &[Bound]) -> Result<Option<Difference>> {
        let bounds = bounds.iter().map(|(relation, bound)| match relation {
            Relation::Equal => format!(", >= {0}, <= {0}", bound.text),
            _ => format!(", {} {}", relation.sign(), bound.text),
        });
        let bounds = String::from_iter(bounds);
        for (part, half) in [1, 3].into_iter().zip(HALVES) {
            let domain = format!("{half}{bounds}");
            let glossary = within(self.interval, part, Some(&domain));
            let (sides, example) = ([&value.text, "RE"], Purpose::At(&[]));
            let found = self.checker.difference(&glossary, sides, example)?;
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }
}

fn bounds(condition: &Chain, symbols: &Glossary, interval: &Glossary) -> Result<Vec<Bound>> {
    const NO_BOUND: &str = "it has a condition that is no bound on V";
    let is_value = |side| symbols.name_of(side) == Some("V");
    let mut bounds = Vec::new();
    for (pair, &relation) in condition.sides.windows(2).zip(&condition.relations) {
        bounds.push(match (is_value(&pair[0]), is_value(&pair[1])) {
            _ if relation == Relation::About => return refuse(NO_BOUND),
            (true, false) => (relation, translate(&pair[1], interval)?),
            (false, true) => (relation.reversed(), translate(&pair[0], interval)?),
            _ => return refuse(NO_BOUND),
        });
    }
    if bounds.is_empty() {
        return refuse(NO_BOUND);
    }
    Ok(bounds)
}
