//! Which Coq theorem speaks of a cell. `proofs/coq/Cells.v` is generated from the answers.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::Verdict;
use crate::paper::{self, Cell, Quantity};

static IN_THE_PAPER: LazyLock<HashMap<Quantity, &Cell>> = LazyLock::new(|| {
    let cells = paper::cells().iter();
    cells.map(|cell| (cell.quantity, cell)).collect()
});

/// The theorems are about the paper's digits, so a cell with other digits has none.
pub(super) fn theorems(cell: &Cell, verdict: Verdict) -> &'static [&'static str] {
    let proved = IN_THE_PAPER.get(&cell.quantity);
    if !proved.is_some_and(|proved| proved.printed.has_the_digits_of(&cell.printed)) {
        return &[];
    }
    match (cell.quantity, verdict) {
        (Quantity::TermError { .. }, Verdict::Confirmed) => &["table_II"],
        (Quantity::TermError { .. }, Verdict::Conditional) => &["table_II_in_binary64"],
        (Quantity::TermError { .. }, Verdict::Refuted) => &["erratum_table_II"],
        (
            Quantity::Range(format) | Quantity::Mre(format, _) | Quantity::Error(format, _),
            Verdict::Confirmed,
        ) => match format.bits() {
            8 => &["table_III"],
            12 => &["table_IV"],
            16 => &["table_V"],
            24 => &["table_VI"],
            32 => &["table_VII"],
            _ => &[],
        },
        _ => &[],
    }
}
