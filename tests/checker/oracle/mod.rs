//! A second reading of the derivation language, which shares no code with the checker.
//!
//! It evaluates at points, in exact rationals, and in `f64` once a logarithm, a root or an integral
//! is involved. In a source, `;` stands for a new line.

#![allow(dead_code, unused_imports, reason = "each test file uses a part")]

mod number;
mod reader;

use number::{Fault, Number};
use reader::{Claim, Tree};
use wint::symbolic::{Derivation, Report, Verdict};

pub use reader::{RELATIONS, tokens};

/// Candidates for each variable. The assumptions select among them.
const GRID: [&str; 11] = [
    "0", "1", "2", "3", "-1", "1/2", "-2", "-1/2", "5/2", "6", "-3",
];
const MOST_POINTS: usize = 150;
const MOST_TERMS: i64 = 300;
const PANELS: i64 = 8;
/// How many nodes may be evaluated at one point, and at all points of one claim.
const MOST_WORK: (usize, usize) = (20_000, 40_000);

type Point = Vec<(String, Number)>;

pub fn parse(source: &str) -> Derivation {
    let derivation = Derivation::parse("test", &source.replace(';', "\n"));
    derivation.unwrap_or_else(|error| panic!("{source}\n{error}"))
}

pub fn check(source: &str) -> Report {
    parse(source).check()
}

impl Claim {
    fn evaluate(&self, tree: &Tree, point: &Point) -> Result<Number, Fault> {
        self.most_work.set(self.work.get() + MOST_WORK.0);
        self.value(tree, point)
    }

    fn value(&self, tree: &Tree, point: &Point) -> Result<Number, Fault> {
        if self.work.replace(self.work.get() + 1) > self.most_work.get() {
            return Err(Fault::OutOfReach);
        }
        let (operator, parts) = match tree {
            Tree::Number(number) => return Ok(number.clone()),
            Tree::Call(operator, parts) => (operator.as_str(), parts),
        };
        let part = |k: usize| self.value(&parts[k], point);
        let body = |value: Number| {
            self.value(
                &parts[3],
                &[point.clone(), vec![(parts[0].name(), value)]].concat(),
            )
        };
        match operator {
            "+" | "-" | "*" | "/" | "^" => part(0)?.apply(operator, &part(1)?),
            "ln" => part(0)?.logarithm(),
            "H" => sum(1, part(0)?.integer()?, |i| Number::from(1).apply("/", &i)),
            "sum" => sum(part(1)?.integer()?, part(2)?.integer()?, body),
            "integral" => integral(&part(1)?, &part(2)?, body),
            name => {
                if let Some((_, value)) = point.iter().rfind(|(other, _)| other == name) {
                    return Ok(value.clone());
                }
                let defined = self
                    .definitions
                    .iter()
                    .find(|(head, _)| head.name() == name);
                let (head, meaning) = match (defined, name) {
                    (None, "abs") => return Ok(part(0)?.magnitude()),
                    (None, "sqrt") => return part(0)?.root(),
                    _ => defined.unwrap(),
                };
                let mut inner = point[..self.variables.len().min(point.len())].to_vec();
                for (k, parameter) in head.parts().iter().enumerate() {
                    inner.push((parameter.name(), part(k)?));
                }
                self.value(meaning, &inner)
            }
        }
    }

    /// Whether the last variable of `point` meets its assumptions.
    fn admits(&self, point: &Point) -> bool {
        let (variable, (_, value)) = (&self.variables[point.len() - 1], &point[point.len() - 1]);
        let meets = |(relation, bound): &(String, Tree)| {
            self.evaluate(bound, point)
                .is_ok_and(|bound| match relation.as_str() {
                    ">" => value.float() > bound.float(),
                    ">=" => value.float() >= bound.float(),
                    "<" => value.float() < bound.float(),
                    "<=" => value.float() <= bound.float(),
                    _ => value.float() != bound.float(),
                })
        };
        (!variable.integer || value.integer().is_ok()) && variable.bounds.iter().all(meets)
    }

    fn points(&self, extra: &[String]) -> Vec<Point> {
        let candidates = GRID.into_iter().chain(extra.iter().map(String::as_str));
        let candidates = Vec::from_iter(candidates.map(Number::parse));
        let mut points = vec![Point::new()];
        for variable in &self.variables {
            let mut longer = Vec::new();
            for point in &points {
                for value in &candidates {
                    let mut point = point.clone();
                    point.push((variable.name.clone(), value.clone()));
                    longer.extend(self.admits(&point).then_some(point));
                }
            }
            // A stride could keep hitting the same candidate, so the points are thinned by a hash.
            let mut longer = Vec::from_iter((0_u32..).zip(longer));
            longer.sort_by_key(|(k, _)| k.wrapping_mul(0x9E37_79B1));
            let kept = longer.into_iter().take(MOST_POINTS);
            points = kept.map(|(_, point)| point).collect();
        }
        // Small points are cheap, and most faults show there.
        points.sort_by_cached_key(|point| {
            let size = |(_, value): &(String, Number)| (2.0 * value.float().abs()) as u32;
            point.iter().map(size).sum::<u32>()
        });
        points
    }
}

fn sum(
    from: i64,
    to: i64,
    term: impl Fn(Number) -> Result<Number, Fault>,
) -> Result<Number, Fault> {
    match to - from + 1 {
        ..0 => Err(Fault::Undefined),
        0..=MOST_TERMS => (from..=to).try_fold(0.into(), |total: Number, i| {
            total.apply("+", &term(i.into())?)
        }),
        _ => Err(Fault::OutOfReach),
    }
}

/// Three-point Gauss quadrature at two resolutions, whose difference estimates the error.
fn integral(
    from: &Number,
    to: &Number,
    body: impl Fn(Number) -> Result<Number, Fault>,
) -> Result<Number, Fault> {
    let width = to.apply("-", from)?;
    let mut heights = Vec::new();
    for k in 0..=12 {
        let place = from.apply("+", &width.apply("*", &Number::parse(&format!("{k}/12")))?)?;
        heights.push(body(place)?.float().abs());
    }
    if matches!(&width, Number::Exact(_)) && width.float() == 0.0 {
        return Ok(width);
    }
    // The nodes keep away from the ends, and would miss a spike there.
    if heights[0] + heights[12] > 100.0 * heights[1..12].iter().sum::<f64>() {
        return Err(Fault::OutOfReach);
    }
    let gauss = |panels: i64| {
        let (step, mut total) = (width.float() / panels as f64, Number::from(0));
        for k in 0..panels {
            for (node, weight) in [(-1.0, 5.0), (0.0, 8.0), (1.0, 5.0)] {
                let place = from.float() + step * (k as f64 + 0.5 + node * 0.15_f64.sqrt());
                let share = Number::near(step * weight / 18.0, 0.0)?;
                total = total.apply("+", &body(Number::near(place, 0.0)?)?.apply("*", &share)?)?;
            }
        }
        Ok(total)
    };
    let mut coarse = gauss(PANELS / 2)?;
    for panels in [PANELS, 2 * PANELS] {
        let fine = gauss(panels)?;
        let change = (fine.float() - coarse.float()).abs();
        // Until the two agree to three digits, their difference says little about the error.
        if change <= 1e-3 * fine.float().abs() + fine.error() {
            return Number::near(fine.float(), fine.error() + 10.0 * change);
        }
        coarse = fine;
    }
    Err(Fault::OutOfReach)
}

/// A point at which the chain is false or undefined. Otherwise, at how many points it holds.
pub fn examine(source: &str) -> Result<usize, String> {
    examine_among(source, &[])
}

/// As [`examine`], with more candidates for each variable.
pub fn examine_among(source: &str, extra: &[String]) -> Result<usize, String> {
    let claim = Claim::read(source);
    let mut confirmed = 0;
    let points = claim.points(extra);
    claim.work.set(0);
    for point in points.iter().take_while(|_| claim.work.get() < MOST_WORK.1) {
        let values: Result<Vec<_>, _> = claim
            .chain
            .iter()
            .map(|tree| claim.evaluate(tree, point))
            .collect();
        let holds = |(pair, relation): (&[Number], &String)| pair[0].may_be(relation, &pair[1]);
        match values {
            Err(Fault::OutOfReach) => {}
            Err(Fault::Undefined) => return Err(format!("undefined at {point:?}")),
            Ok(values) if values.windows(2).zip(&claim.relations).all(holds) => confirmed += 1,
            Ok(values) => return Err(format!("{values:?} break the chain at {point:?}")),
        }
    }
    Ok(confirmed)
}

#[track_caller]
pub fn assert_holds(source: &str) {
    if let Err(fault) = examine(source) {
        panic!("{source}\n{fault}");
    }
}

fn may_fail(difference: &Number, relation: &str) -> bool {
    let others = ["<", "=", ">"]
        .into_iter()
        .filter(|other| !relation.contains(other));
    difference.may_be(&String::from_iter(others), &0.into())
}

/// Holds the checker to its word: what is proved holds, and a counterexample is one.
#[track_caller]
pub fn assert_sound(source: &str, report: &Report) {
    if report.verdict() == Verdict::Proved {
        return assert_holds(source);
    }
    let claim = Claim::read(source);
    let links = claim.chain.windows(2).zip(&claim.relations);
    for (step, (sides, relation)) in report.steps().iter().zip(links) {
        let Some(found) = step.counterexample() else {
            let advised = step.verdict() == Verdict::Proved || step.help().is_some();
            assert!(advised, "{source}\n{step:#?}");
            continue;
        };
        let point: Point = found
            .point()
            .iter()
            .map(|(name, value)| (name.clone(), Number::parse(value)))
            .collect();
        assert!(
            (1..=point.len()).all(|n| claim.admits(&point[..n].to_vec())),
            "{source}\n{found}"
        );
        let difference = Tree::Call("-".into(), sides.to_vec());
        match claim.evaluate(&difference, &point) {
            Ok(value) => assert!(
                value.may_lie_in(found.difference()) && may_fail(&value, relation),
                "{source}\n{found}\n{value:?}"
            ),
            Err(fault) => assert_eq!(fault, Fault::OutOfReach, "{source}\n{found}"),
        }
    }
}
