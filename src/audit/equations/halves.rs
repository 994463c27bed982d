//! Equations 6 and 7: the relative error, held against the true one on each part of an interval.

use std::ops::Range;

use super::Outcome;
use super::equality::{Checker, Difference};
use super::glossary::{Glossary, Purpose};
use super::translate::{Side, refuse, translate};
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
    let is_equation = chain
        .relations
        .iter()
        .all(|&relation| relation == Relation::Equal);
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
                    self.doubt.get_or_insert(
                        "it is not known where its case without a condition applies".into(),
                    );
                    continue;
                }
                Some(condition) => {
                    let bounds = bounds(condition, &symbols, self.interval)?;
                    match self.parts(&bounds)? {
                        Some(parts) => parts.collect(),
                        None => match self.search(&value, &bounds)? {
                            None => {
                                is_placed = false;
                                self.doubt = Some("it has a case that does not start and end at V_k, V_half or V_{k+1}".into());
                                continue;
                            }
                            found => return Ok(found),
                        },
                    }
                }
            };
            for part in parts {
                is_covered[part] = true;
                match self
                    .checker
                    .compare(&within(self.interval, part, None), [&value, &truth])
                {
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
            let mut found = LANDMARKS
                .iter()
                .position(|landmark| *landmark == bound.text);
            for (place, landmark) in LANDMARKS.into_iter().enumerate() {
                if found.is_none()
                    && self
                        .checker
                        .proves(self.interval, [bound, &landmark.into()])?
                {
                    found = Some(place);
                }
            }
            let Some(part) = found.map(|place| 2 * place) else {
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
            if let found @ Some(_) =
                self.checker
                    .difference(&glossary, [&value.text, "RE"], Purpose::At(&[]))?
            {
                return Ok(found);
            }
        }
        Ok(None)
    }
}

fn bounds(condition: &Chain, symbols: &Glossary, interval: &Glossary) -> Result<Vec<Bound>> {
    let is_value = |side: &Expression| {
        side.symbol()
            .and_then(|symbol| symbols.name(&symbol.spelling))
            == Some("V")
    };
    let bound = |(pair, &relation): (&[Expression], &Relation)| match (
        is_value(&pair[0]),
        is_value(&pair[1]),
    ) {
        (true, false) if relation != Relation::About => {
            Ok((relation, translate(&pair[1], interval)?))
        }
        (false, true) if relation != Relation::About => {
            Ok((relation.reversed(), translate(&pair[0], interval)?))
        }
        _ => refuse("it has a condition that is no bound on V"),
    };
    if condition.relations.is_empty() {
        return refuse("it has a condition that is no bound on V");
    }
    condition
        .sides
        .windows(2)
        .zip(&condition.relations)
        .map(bound)
        .collect()
}
