//! What the printed sums of triangles make of the abstract's savings, at the widths where those start.

use crate::audit::Command;
use crate::audit::quantities::*;
use crate::paper::{Prose, Quantity};
use crate::{Format, Interval, Method, Recipe, Result};

/// The words for it, if both savings are real and the printed sum turns each into a loss.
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
    let figures = prose.places(id).next()?.figures.as_ref()?;
    let figure = figures.iter().find(|each| each.name == name)?;
    figure.value.tex().parse().ok()
}

/// For the sentence of the abstract with this id: the narrowest format that it names, its three
/// savings, and the width from which it saves without [0, 1]. None unless its saving is reversed.
fn reversed(prose: &Prose, id: &str, widest: u32) -> Option<(Format, [String; 3], u32)> {
    let (bits, e) = (figure(prose, id, "from")?, figure(prose, id, "e")?);
    let real = saving(bits, e).ok()?;
    let [printed, from_one] = without_the_first_interval(bits, e).ok()?;
    let is_gain = |saving: &Interval| above(saving, "0") == Ok(true);
    let is_loss = |saving: &Interval| below(saving, "0") == Ok(true);
    let saves =
        |bits| without_the_first_interval(bits, e).is_ok_and(|both| both.iter().all(is_gain));
    if !(is_gain(&real) && is_loss(&printed) && is_loss(&from_one) && saves(widest)) {
        return None;
    }
    let later = (bits..=widest).find(|&bits| saves(bits))?;
    let shown = |value, digits| Some(show(value, digits).ok()?.replace('-', "−"));
    let savings = [shown(&real, 3)?, shown(&printed, 2)?, shown(&from_one, 2)?];
    Some((split(bits, e).ok()?, savings, later))
}

impl Reversal {
    pub fn find(equation: u32, prose: &Prose) -> Option<Self> {
        let widest = figure(prose, "abstract-two", "widest")?;
        let (one, [a, b, c], first) = reversed(prose, "abstract-two", widest)?;
        let (other, [x, y, z], second) = reversed(prose, "abstract-three", widest)?;
        let (narrow, wide) = (one.bits(), other.bits());
        let wint = Command::mre(other, as_printed(), 3)?;
        let integer = Command::mre(split(wide, 0).ok()?, as_printed(), 3)?;
        Some(Self {
            title: format!(
                "The tables are right, but equation {equation} as printed reverses the abstract at {narrow} and \
                 {wide} bits: it gives {other} an MRE of {}, and the integer {}",
                wint.figure, integer.figure
            ),
            evidence: format!(
                "The low ends of both savings come wholly from the interval [0, 1], which equation \
                 {equation} omits. {one} saves {a}% over the integer in the tables, {b}% by that equation, \
                 and {c}% exactly on [1, V_max]. For {other} these are {x}%, {y}% and {z}%. Without that \
                 interval the savings start at {first} and {second} bits. At {widest} bits they stand either way."
            ),
            quantities: vec![Quantity::Change(one), Quantity::Change(other)],
            commands: vec![wint, integer],
        })
    }
}
