//! Looks for counterexamples. The verdict "refuted" rests on this module, and "proved" does not.

mod counterexample;
mod enclosure;
mod point;

use rug::Rational;

pub use self::counterexample::Counterexample;
pub(super) use self::counterexample::assignments;
use self::enclosure::{Enclosure, Gap};
use self::point::Point;
use super::budget::{at_most, charge};
use super::syntax::{Declaration, Expression, Name, Relation};

const WORK_FOR_ONE_POINT: u64 = 150_000;

/// From this rank on, a real candidate moves in sixteenths.
const FINE: u32 = 2_000_000_000;

/// Ranks for the variables: all small combinations, each size in turn, and a scatter. An
/// inequality may fail on a short stretch only, so `finely` adds small steps.
fn ranks(variables: usize, finely: bool) -> impl Iterator<Item = Vec<u32>> {
    let each = move |rank: &dyn Fn(u32) -> u32| (0..variables as u32).map(rank).collect();
    let small = (0..81_u32).map(move |n| each(&|k| n / 3_u32.pow(k % 4) % 3));
    let diagonal = (0..=130)
        .chain([200, 500, 1000, 1_000_000, 1_000_000_000])
        .map(move |n| each(&|_| n));
    let scatter = |n: u32, k: u32| (n * 97 + k * k * 31 + n * k).wrapping_mul(0x9E37_79B1) >> 16;
    let scattered =
        (0..200).map(move |n| each(&|k| scatter(n, k) % if k == n % 4 { 70 } else { 8 }));
    let fine = (1..128)
        .filter(move |_| finely)
        .map(move |n| each(&|k| FINE + n + 2 * k));
    small.chain(diagonal).chain(scattered).chain(fine)
}

/// A candidate value. A greater rank gives one that is less simple, or further from the bounds.
fn candidate(integer: bool, bounds: &[(Relation, Enclosure)], rank: u32) -> Rational {
    let (mut low, mut high) = (None::<Rational>, None::<Rational>);
    for (relation, bound) in bounds {
        // A bound that is not known exactly is replaced by a short number on its safe side.
        let (floor, ceiling) = (
            (bound.low.clone() * 1024_u32).floor() / 1024,
            (bound.high.clone() * 1024_u32).ceil() / 1024,
        );
        let (above, below) = bound
            .exact()
            .map_or((ceiling, floor), |exact| (exact.clone(), exact.clone()));
        let at_most =
            |value: Rational| Some(high.clone().map_or(value.clone(), |high| high.min(value)));
        match relation {
            Relation::Above if integer => low = low.max(Some(above.floor() + 1)),
            Relation::AtLeast if integer => low = low.max(Some(above.ceil())),
            Relation::Above | Relation::AtLeast => low = low.max(Some(above)),
            Relation::Below if integer => high = at_most(below.ceil() - 1),
            Relation::AtMost if integer => high = at_most(below.floor()),
            Relation::Below | Relation::AtMost => high = at_most(below),
            Relation::Equal | Relation::Unequal => {}
        }
    }
    let distance = |rank: u32| match rank {
        FINE.. if integer => Rational::from((rank - FINE) / 16),
        FINE.. => Rational::from((rank - FINE, 16)),
        3..=8 if !integer => {
            Rational::from([(1, 2), (3, 1), (3, 2), (1, 10), (4, 1), (5, 1)][rank as usize - 3])
        }
        9.. if !integer => Rational::from(rank - 3),
        _ => Rational::from(rank),
    };
    match (low, high) {
        (Some(low), Some(high)) if integer => high.min(low + distance(rank)),
        (Some(low), Some(high)) => {
            let share = if rank == 2 {
                Rational::from(1)
            } else {
                distance(rank) / (distance(rank) + 1)
            };
            (high - &low) * share + low
        }
        (Some(low), None) => low + distance(rank),
        (None, Some(high)) => high - distance(rank),
        (None, None) => {
            let first = if rank < FINE { 0 } else { FINE };
            let size = distance(first + (rank - first).div_ceil(2));
            if rank.is_multiple_of(2) { -size } else { size }
        }
    }
}

/// The point of these ranks, if it certainly meets the assumptions.
fn admissible(declarations: &[Declaration], ranks: &[u32]) -> Option<Point> {
    let mut point = Point::default();
    for (declaration, rank) in declarations.iter().zip(ranks) {
        let evaluate = |(relation, bound): &(Relation, Expression)| {
            Some((*relation, point.evaluate(bound).ok()?))
        };
        let bounds: Vec<_> = declaration
            .bounds
            .iter()
            .map(evaluate)
            .collect::<Option<_>>()?;
        let meets = |value: &Rational| {
            bounds.iter().all(|(relation, bound)| match relation {
                Relation::Equal => bound.exact() == Some(value),
                Relation::Above => *value > bound.high,
                Relation::AtLeast => *value >= bound.high,
                Relation::Below => *value < bound.low,
                Relation::AtMost => *value <= bound.low,
                Relation::Unequal => *value < bound.low || *value > bound.high,
            })
        };
        let value = (*rank..rank + 4)
            .map(|rank| candidate(declaration.integer, &bounds, rank))
            .find(meets)?;
        point.0.push((
            declaration.name.clone(),
            Enclosure::new(value.clone(), value).ok()?,
        ));
    }
    Some(point)
}

/// The first thing that `examine` finds at an admissible point.
fn search<T>(
    declarations: &[Declaration],
    finely: bool,
    mut examine: impl FnMut(&mut Point) -> Option<T>,
) -> Option<T> {
    let mut seen = Vec::new();
    ranks(declarations.len(), finely).find_map(|ranks| {
        at_most(WORK_FOR_ONE_POINT, || {
            charge(declarations).ok()?;
            let mut point =
                admissible(declarations, &ranks).filter(|point| !seen.contains(point))?;
            seen.push(point.clone());
            examine(&mut point)
        })
    })
}

fn describe(point: &Point) -> Vec<(String, String)> {
    let exact = |(name, value): &(Name, Enclosure)| (name.text.clone(), value.low.to_string());
    point.0.iter().map(exact).collect()
}

/// Whether a point is found that meets all the assumptions.
pub(super) fn satisfiable(declarations: &[Declaration]) -> bool {
    search(declarations, false, |_| Some(())).is_some()
}

/// The bounds of `expression`, at the first admissible point at which it has a value.
pub(super) fn value(
    declarations: &[Declaration],
    expression: &Expression,
) -> Option<[Rational; 2]> {
    let value = search(declarations, false, |point| point.evaluate(expression).ok())?;
    Some([value.low, value.high])
}

/// An admissible point at which a side certainly has no value.
pub(super) fn undefined_at(
    declarations: &[Declaration],
    sides: [&Expression; 2],
) -> Option<Vec<(String, String)>> {
    search(declarations, false, |point| {
        let undefined = sides
            .iter()
            .any(|side| point.evaluate(side) == Err(Gap::Undefined));
        undefined.then(|| describe(point))
    })
}

/// An admissible point at which both sides have values, and those certainly do not stand in `relation`.
///
/// `left_over` is their exact difference, if the kernel has found it. It is trusted wherever the sides
/// are not exact and it agrees with their enclosures, since those may be too wide to show the gap.
pub(super) fn counterexample(
    declarations: &[Declaration],
    [left, right]: [&Expression; 2],
    relation: Relation,
    left_over: Option<&Expression>,
) -> Option<Counterexample> {
    search(declarations, relation != Relation::Equal, |point| {
        let sharp = left_over.and_then(|left_over| point.evaluate(left_over).ok());
        if sharp
            .as_ref()
            .is_some_and(|sharp| !sharp.is_never(relation))
        {
            return None;
        }
        let (left, right) = (point.evaluate(left).ok()?, point.evaluate(right).ok()?);
        let plain = left.minus(&right).ok()?;
        let difference = sharp.filter(|sharp| {
            plain.low <= sharp.high && sharp.low <= plain.high && plain.exact().is_none()
        });
        let difference = difference.unwrap_or(plain);
        difference.is_never(relation).then(|| Counterexample {
            point: describe(point),
            left: left.describe(),
            right: right.describe(),
            difference: difference.describe(),
            bounds: Box::new([[left.low, left.high], [right.low, right.high]]),
        })
    })
}
