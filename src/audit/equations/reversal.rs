//! What the printed sums of triangles make of the abstract's savings, at the widths where those start.

use crate::audit::Command;
use crate::audit::quantities::*;
use crate::paper::{Prose, Quantity, Value};
use crate::{Interval, Method, Recipe, Result};

/// The sentences of the abstract that give a saving. The first also gives the widest format.
const SAVINGS: [&str; 2] = ["abstract-two", "abstract-three"];

/// The words for it, if every saving is real and the printed sum turns each into a loss.
pub(super) struct Reversal {
    pub title: String,
    pub evidence: String,
    pub quantities: Vec<Quantity>,
    /// They compute the two figures of the title.
    pub commands: Vec<Command>,
}

fn as_printed() -> Recipe {
    Recipe::from(Method::Triangle).as_printed()
}

/// The saving over the integer in percent, by the printed sum and exactly on [1, V_max].
fn without_the_first_interval(bits: u32, e: u32) -> Result<[Interval; 2]> {
    let (format, integer) = (split(bits, e)?, split(bits, 0)?);
    let from_one = |each| (exact_mre(each) * &range(each) - &whole(2).ln()) / &(range(each) - 1);
    let shares = [
        mre(format, as_printed()) / &mre(integer, as_printed()),
        from_one(format) / &from_one(integer),
    ];
    Ok(shares.map(|share| -(share - 1) * 100))
}

fn figure(prose: &Prose, id: &str, name: &str) -> Option<u32> {
    let sentence = prose.sentences.iter().find(|each| each.id == id)?;
    match &sentence
        .figures
        .as_ref()?
        .iter()
        .find(|each| each.name == name)?
        .value
    {
        Value::Number(text) => text.parse().ok(),
        Value::Formula(_) => None,
    }
}

impl Reversal {
    pub fn find(equation: u32, prose: &Prose) -> Result<Option<Self>> {
        let start = |id| figure(prose, id, "from").zip(figure(prose, id, "e"));
        let ([Some(one), Some(other)], Some(widest)) =
            (SAVINGS.map(start), figure(prose, SAVINGS[0], "widest"))
        else {
            return Ok(None);
        };
        let mut found = Vec::new();
        for (bits, e) in [one, other] {
            let saves = |bits| {
                all(without_the_first_interval(bits, e)?, |each| {
                    above(&each, "0")
                })
            };
            let (real, [printed, from_one]) =
                (saving(bits, e)?, without_the_first_interval(bits, e)?);
            if !(above(&real, "0")?
                && below(&printed, "0")?
                && below(&from_one, "0")?
                && saves(widest)?)
            {
                return Ok(None);
            }
            let later = (bits..widest).find(|&bits| saves(bits) == Ok(true));
            let figures = [show(&real, 3)?, show(&printed, 2)?, show(&from_one, 2)?];
            found.push((
                split(bits, e)?,
                figures.map(|each| each.replace('-', "−")),
                later.unwrap_or(widest),
            ));
        }
        let [(one, [a, b, c], first), (other, [x, y, z], second)] = &found[..] else {
            return Ok(None);
        };
        let commands =
            [*other, split(other.bits(), 0)?].map(|each| Command::mre(each, as_printed(), 3));
        let [Some(wint), Some(integer)] = commands else {
            return Ok(None);
        };
        Ok(Some(Self {
            title: format!(
                "The tables are right, but equation {equation} as printed reverses the abstract at {} and {} \
                 bits: it gives {other} an MRE of {}, and the integer {}",
                one.bits(),
                other.bits(),
                wint.figure,
                integer.figure
            ),
            evidence: format!(
                "The low ends of both savings come wholly from the interval [0, 1], which equation \
                 {equation} omits. {one} saves {a}% over the integer in the tables, {b}% by that equation, \
                 and {c}% exactly on [1, V_max]. For {other} these are {x}%, {y}% and {z}%. Without that \
                 interval the savings start at {first} and {second} bits. At {widest} bits they stand either way."
            ),
            quantities: vec![Quantity::Change(*one), Quantity::Change(*other)],
            commands: vec![wint, integer],
        }))
    }
}
