//! One table, written as text, CSV or Markdown.

use std::io::Write;

use comfy_table::{CellAlignment, presets};

use crate::Result;
use crate::output::{Output, markdown, printable, spreadsheet};

/// Aligned columns. A column of numbers is set to the right.
pub fn text(
    out: &mut Output,
    header: &[&str],
    rows: impl IntoIterator<Item = Vec<String>>,
) -> Result<()> {
    let rows: Vec<Vec<String>> = rows
        .into_iter()
        .map(|row| row.iter().map(|cell| printable(cell)).collect())
        .collect();
    let is_number =
        |cell: &String| cell.is_empty() || cell.trim_end_matches('%').parse::<f64>().is_ok();
    let numeric: Vec<bool> = (0..header.len())
        .map(|column| rows.iter().filter_map(|row| row.get(column)).all(is_number))
        .collect();
    let mut table = comfy_table::Table::new();
    table
        .load_style(presets::NOTHING)
        .set_header(header)
        .add_rows(rows);
    for (column, numeric) in table.column_iter_mut().zip(numeric) {
        column.set_padding((0, 2));
        if numeric {
            column.set_cell_alignment(CellAlignment::Right);
        }
    }
    Ok(writeln!(out, "{}", table.trim_fmt())?)
}

/// Rows are written as they come.
pub fn csv(
    out: &mut Output,
    header: &[&str],
    rows: impl IntoIterator<Item = Vec<String>>,
) -> Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(header)?;
    for row in rows {
        writer.write_record(row.iter().map(|cell| spreadsheet(cell)))?;
    }
    Ok(writer.flush()?)
}

/// Rows are written as they come.
pub fn pipes(
    out: &mut Output,
    header: &[&str],
    rows: impl IntoIterator<Item = Vec<String>>,
) -> Result<()> {
    writeln!(
        out,
        "| {} |\n|{}",
        header.join(" | "),
        "---|".repeat(header.len())
    )?;
    for row in rows {
        writeln!(
            out,
            "| {} |",
            row.iter()
                .map(|cell| markdown(cell))
                .collect::<Vec<_>>()
                .join(" | ")
        )?;
    }
    Ok(())
}
