//! Numbers the tables by the order of their captions.

use super::super::Reading;
use super::super::table::Table;

/// The captions and tabulars of the current float, or of the text between two floats.
#[derive(Default)]
pub(super) struct Captions {
    count: usize,
    captions: Vec<Caption>,
    /// The tables before this one have their names.
    named: usize,
}

struct Caption {
    name: String,
    line: u32,
    /// How many tables of the file end before it.
    after: usize,
}

impl Captions {
    pub fn add(&mut self, line: u32, tables: &[Table]) {
        self.count += 1;
        self.captions.push(Caption {
            name: format!("Table {}", roman(self.count)),
            line,
            after: tables.len(),
        });
    }

    /// Names the tables of the float. Its captions stand above them if the first one does.
    pub fn assign(&mut self, tables: &mut [Table], reading: &mut Reading) {
        let captions = std::mem::take(&mut self.captions);
        let above = captions
            .first()
            .is_some_and(|first| first.after == self.named);
        let mut used = vec![false; captions.len()];
        for (index, table) in tables.iter_mut().enumerate().skip(self.named) {
            let earlier = captions.partition_point(|caption| caption.after <= index);
            let own = earlier - usize::from(above);
            if let Some(caption) = captions.get(own) {
                table.name = Some(caption.name.clone());
                used[own] = true;
            }
        }
        for (caption, _) in captions.iter().zip(used).filter(|(_, used)| !used) {
            let what = "the caption has no tabular that can be read";
            reading.notice(Some(&caption.name), caption.line, what);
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
