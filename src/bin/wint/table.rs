//! One table, written as text, CSV or Markdown.

use std::io::Write;

use comfy_table::{CellAlignment, presets};
use serde_json::{Map, Value};
use wint::{BigInt, Decimal};

use crate::Result;
use crate::arguments::TableStyle;
use crate::output::{Output, markdown, printable, spreadsheet};

pub type Row = Vec<String>;

/// In Markdown if that is the style, and otherwise as text.
pub fn for_a_reader(
    out: &mut Output,
    style: TableStyle,
    header: &[impl AsRef<str>],
    rows: impl IntoIterator<Item = Row>,
) -> Result<()> {
    let header = Vec::from_iter(header.iter().map(AsRef::as_ref));
    if style != TableStyle::Markdown {
        return aligned(out, &header, rows.into_iter().collect());
    }
    writeln!(out, "| {} |", header.join(" | "))?;
    writeln!(out, "|{}", "---|".repeat(header.len()))?;
    for row in rows {
        let cells = Vec::from_iter(row.iter().map(|cell| markdown(cell)));
        writeln!(out, "| {} |", cells.join(" | "))?;
    }
    Ok(())
}

/// A column of numbers is set to the right.
fn aligned(out: &mut Output, header: &[&str], rows: Vec<Row>) -> Result<()> {
    let mut table = comfy_table::Table::new();
    table.load_style(presets::NOTHING).set_header(header);
    table.add_rows(
        rows.iter()
            .map(|row| row.iter().map(|cell| printable(cell))),
    );
    let is_number =
        |cell: &String| cell.is_empty() || cell.trim_end_matches('%').parse::<f64>().is_ok();
    for (place, column) in table.column_iter_mut().enumerate() {
        column.set_padding((0, 2));
        if rows.iter().filter_map(|row| row.get(place)).all(is_number) {
            column.set_cell_alignment(CellAlignment::Right);
        }
    }
    Ok(writeln!(out, "{}", table.trim_fmt())?)
}

/// A count as a reader wants it: in full, or to these digits if it is long.
pub fn count(count: BigInt, digits: u32) -> Result<String> {
    const LONGEST_BITS: u64 = 40;
    Ok(match count.bits() {
        ..=LONGEST_BITS => count.to_string(),
        _ => Decimal::from_ratio(&count.into(), digits)?.to_string(),
    })
}

/// Rows are written as they come.
pub fn csv(out: &mut Output, header: &[&str], rows: impl Iterator<Item = Row>) -> Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(header)?;
    for row in rows {
        writer.write_record(row.iter().map(|cell| spreadsheet(cell)))?;
    }
    Ok(writer.flush()?)
}

/// A row of JSON, whose names are those of the columns of CSV.
pub type Record = Map<String, Value>;

pub fn csv_of_records(out: &mut Output, records: &[Record]) -> Result<()> {
    let header = Vec::from_iter(records[0].keys().map(String::as_str));
    let field = |value: &Value| match value {
        Value::String(text) => text.clone(),
        Value::Null => String::new(),
        other => other.to_string(),
    };
    let row = |record: &Record| record.values().map(field).collect();
    csv(out, &header, records.iter().map(row))
}
