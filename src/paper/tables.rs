//! Tables I to VII of the paper, transcribed with their printed digits.

use std::sync::LazyLock;

use super::{Cell, Printed, Quantity};
use crate::{Format, Method};

static CELLS: LazyLock<Vec<Cell>> = LazyLock::new(|| {
    let values = grid(
        "Table I",
        include_str!("values.csv"),
        |exponent, mantissa| Quantity::Value {
            mantissa: mantissa.into(),
            exponent: exponent as u16,
        },
    );
    let terms = grid("Table II", include_str!("terms.csv"), |terms, m| {
        Quantity::TermError { m, terms }
    });
    [values, terms, results()].concat()
});

/// Every cell, in the paper's order.
pub(crate) fn cells() -> &'static [Cell] {
    &CELLS
}

/// The 28 formats of tables III to VII, in the paper's order.
pub(crate) fn formats() -> impl Iterator<Item = Format> {
    CELLS.iter().filter_map(|cell| match cell.quantity {
        Quantity::Range(format) => Some(format),
        _ => None,
    })
}

/// What the paper prints for a quantity.
pub(crate) fn printed(quantity: Quantity) -> Option<&'static Printed> {
    CELLS
        .iter()
        .find(|cell| cell.quantity == quantity)
        .map(|cell| &cell.printed)
}

/// A table whose first row and first column are whole numbers.
fn grid(table: &str, data: &str, quantity: impl Fn(u32, u32) -> Quantity) -> Vec<Cell> {
    let (header, rows) = split(data);
    let mut cells = Vec::new();
    for row in rows {
        for (column, text) in header.iter().zip(&row).skip(1) {
            cells.push(cell(table, quantity(whole(row[0]), whole(column)), text));
        }
    }
    cells
}

fn results() -> Vec<Cell> {
    let (header, rows) = split(include_str!("results.csv"));
    let mut cells = Vec::new();
    for row in rows {
        let format = Format::new(whole(row[1]), whole(row[2])).expect(TRANSCRIBED);
        for (column, text) in header.iter().zip(&row).skip(3) {
            let method = |key: &str| key.parse::<Method>().expect(TRANSCRIBED);
            let quantity = match column.split_once('_') {
                None if *column == "range" => Quantity::Range(format),
                None => Quantity::Mre(format, method(column)),
                Some((key, "err")) => Quantity::Error(format, method(key)),
                Some((key, _)) => Quantity::Time(format, method(key)),
            };
            cells.push(cell(&format!("Table {}", row[0]), quantity, text));
        }
    }
    cells
}

const TRANSCRIBED: &str = "the transcribed tables are well formed";

fn split(data: &str) -> (Vec<&str>, impl Iterator<Item = Vec<&str>>) {
    let mut rows = data.lines().map(|line| line.split(',').collect());
    (rows.next().expect(TRANSCRIBED), rows)
}

fn whole(text: &str) -> u32 {
    text.parse().expect(TRANSCRIBED)
}

fn cell(table: &str, quantity: Quantity, text: &str) -> Cell {
    Cell {
        place: table.into(),
        table: Some(table.into()),
        origin: None,
        quantity,
        printed: Printed::new(text).expect(TRANSCRIBED),
    }
}
