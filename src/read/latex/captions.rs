//! Numbers the tables by the order of their captions.

use crate::paper::Origin;
use crate::read::hints::Hints;
use crate::read::table::Table;
use crate::read::{Gap, Reading};

/// The captions and tabulars of the current float, or of the text between two floats.
#[derive(Default)]
pub(super) struct Captions {
    count: usize,
    captions: Vec<Caption>,
    /// What the notes say, which may be of any of the tables.
    notes: Hints,
    /// The tables before this one have their names.
    named: usize,
}

struct Caption {
    name: String,
    origin: Origin,
    hints: Hints,
    /// How many tables of the document end before it.
    after: usize,
}

impl Captions {
    pub fn add(&mut self, origin: Origin, hints: Hints, after: usize) {
        self.count += 1;
        self.captions.push(Caption {
            name: format!("Table {}", roman(self.count)),
            origin,
            hints,
            after,
        });
    }

    pub fn note(&mut self, hints: Hints) {
        self.notes = self.notes.and(hints);
    }

    /// Names the tables of the float. Its captions stand above them if the first one does.
    pub fn assign(&mut self, tables: &mut [Table], reading: &mut Reading) {
        let captions = std::mem::take(&mut self.captions);
        let notes = std::mem::take(&mut self.notes);
        let above = captions
            .first()
            .is_some_and(|first| first.after == self.named);
        let mut used = vec![false; captions.len()];
        for (index, table) in tables.iter_mut().enumerate().skip(self.named) {
            let earlier = captions.partition_point(|caption| caption.after <= index);
            let own = earlier - usize::from(above);
            table.hints = table.hints.and(notes);
            if let Some(caption) = captions.get(own) {
                table.name = Some(caption.name.as_str().into());
                table.hints = table.hints.and(caption.hints);
                used[own] = true;
            }
        }
        for (caption, _) in captions.into_iter().zip(used).filter(|(_, used)| !used) {
            let what = "the caption has no tabular that can be read";
            let name = Some(caption.name.into());
            reading.record(name, &caption.origin, what, Gap::Numbers);
        }
        self.named = tables.len();
    }
}

fn roman(number: usize) -> String {
    const UNITS: [&str; 10] = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
    const TENS: [&str; 10] = ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"];
    match TENS.get(number / 10) {
        Some(tens) => [tens, UNITS[number % 10]].concat(),
        None => number.to_string(),
    }
}
