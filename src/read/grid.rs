//! Tables with whole numbers along both edges: values as in table I, term counts as in table II.

use std::collections::BTreeMap;

use super::axis::{Axis, labelled};
use super::header::{Header, shown};
use super::headings::{ALTERED, OTHER_MEASURE, SCALED, VARIANT};
use super::hints::Hints;
use super::numeral::{self, Notation};
use super::table::{Field, Row, Table};
use super::{Gap, Reading};
use crate::error::quoted;
use crate::paper::Quantity;
use crate::text::between;
use crate::{Error, Result};

/// The header of such a table.
pub(super) struct Axes<'a> {
    pub header: Header<'a>,
    down: Axis,
    across: Axis,
    /// The column that labels the rows.
    corner: u32,
}

fn is_label(field: &Field) -> bool {
    labelled(&field.text).is_some() || numeral::is_number(&field.text)
}

impl<'a> Axes<'a> {
    /// The header that starts with the row at `index`, if one does.
    pub fn at(table: &'a Table, index: usize, floor: usize) -> Option<Self> {
        let first = &table.rows[index];
        let is_name =
            |field: &&Field| !field.starts_with_digit() && Axis::named(&field.text).is_some();
        first.fields.iter().find(is_name)?;
        let (key, (corner, down, across)) = match Self::of(None, first) {
            Some(found) => (index, found),
            None => {
                let labels = table.rows.get(index + 1).filter(|_| first.numbers() == 0)?;
                (index + 1, Self::of(Some(first), labels)?)
            }
        };
        let header = Header::around(table, key, floor, vec![corner]);
        let is_understood = header.above(corner).iter().all(|above| {
            // A title across the table is held against each column instead.
            above.field.span > 1 || down.understands(&above.field.text)
        });
        is_understood.then_some(Self {
            header,
            down,
            across,
            corner,
        })
    }

    /// The corner, and the axes down and across, if this row labels the columns.
    fn of(above: Option<&Row>, labels: &Row) -> Option<(u32, Axis, Axis)> {
        let names = [labels]
            .into_iter()
            .chain(above)
            .flat_map(|row| &row.fields);
        let is_corner = |field: &&Field| {
            field.span == 1 && !is_label(field) && !labels.at(field.column).is_some_and(is_label)
        };
        let (corner, down, beyond) = names.filter(is_corner).find_map(|field| {
            // A split corner names both axes.
            let halves = field.text.split_once(['∖', '/', '\\']);
            let (down, across) = halves.unwrap_or((&field.text, ""));
            Some((field.column, Axis::named(down)?, across))
        })?;
        let first = labels.fields.iter().find(|field| is_label(field))?;
        let over = || {
            let others = above?.fields.iter().filter(|field| field.column != corner);
            others.rev().find_map(|field| Axis::named(&field.text))
        };
        let across = labelled(&first.text).map(|(axis, _)| axis);
        let across = across.or(Axis::named(beyond)).or_else(over)?;
        Some((corner, down.beside(across)?, across.beside(down)?))
    }

    /// Why a column is not judged although it has a label, if it is not.
    fn doubt(&self, table: &Table, label: &Field, hints: Hints) -> Option<&'static str> {
        let above = self.header.above(label.column);
        let mut others = above.iter().filter(|above| above.field.text != label.text);
        let other_measure = match self.down.is_of_values() {
            true => hints.error || hints.percent,
            false => hints.other && !hints.error || hints.taylor,
        };
        if above.is_empty() || !others.all(|above| self.down.understands(&above.field.text)) {
            Some("is unknown")
        } else if table.altered.contains(&label.column) || table.altered.contains(&self.corner) {
            Some(ALTERED)
        } else if hints.scale {
            Some(SCALED)
        } else if hints.variant && self.down.is_of_values() {
            Some(VARIANT)
        } else {
            (other_measure || hints.mre || hints.time && !hints.error).then_some(OTHER_MEASURE)
        }
    }

    /// The number over each column that is judged.
    fn columns(
        &self,
        table: &Table,
        notation: &Notation,
        hints: Hints,
        reading: &mut Reading,
    ) -> BTreeMap<u32, u64> {
        let mut columns = BTreeMap::new();
        let labels = self.header.key.fields.iter();
        for field in labels.filter(|field| field.column != self.corner) {
            let is_ours = match labelled(&field.text) {
                Some((axis, _)) => axis.beside(self.down) == Some(self.across),
                None => numeral::is_number(&field.text),
            };
            let doubt = match self.across.read(&field.text, notation) {
                Ok(number) if is_ours && field.span == 1 => {
                    let Some(doubt) = self.doubt(table, field, hints) else {
                        columns.insert(field.column, number);
                        continue;
                    };
                    doubt
                }
                Err(why) if is_ours => {
                    let why = format!("{why}, so the column is not checked");
                    reading.skip(table, field.place, &why, Gap::Unreadable);
                    continue;
                }
                _ => "is unknown",
            };
            let name = shown(&self.header.above(field.column));
            let what = format!("the column {name} {doubt}, and is not checked");
            reading.skip(table, field.place, &what, Gap::Numbers);
        }
        columns
    }

    fn quantity(&self, down: u64, across: u64) -> Quantity {
        let (mantissa, other) = match self.down {
            Axis::Mantissa | Axis::MantissaBits => (down, across),
            Axis::Exponent | Axis::Terms => (across, down),
        };
        // `Axis::read` has checked the ranges.
        match self.down {
            Axis::Mantissa | Axis::Exponent => Quantity::Value {
                mantissa,
                exponent: other as u16,
            },
            Axis::MantissaBits | Axis::Terms => Quantity::TermError {
                m: mantissa as u32,
                terms: other as u32,
            },
        }
    }

    /// The number beside a row.
    fn label(&self, row: &Row, notation: &Notation) -> Result<u64> {
        let width = self.header.key.width;
        if let Some(stray) = row.fields.iter().find(|field| field.column >= width) {
            let why = format!("{} is past the last column", quoted(&stray.text));
            return Err(Error::Unreadable(why));
        }
        row.is_aligned(width)?;
        let label = row.at(self.corner).map_or("", |field| &field.text);
        self.down.read(label, notation)
    }

    pub fn read(
        &self,
        table: &Table,
        notation: &Notation,
        hints: Hints,
        rows: &[&'a Row],
        reading: &mut Reading,
    ) {
        let mut columns = self.columns(table, notation, hints, reading);
        for &row in rows {
            let label = self.label(row, notation);
            for position in self.header.renamed_by(row).filter(|_| label.is_err()) {
                if columns.remove(&position).is_some() {
                    let what = format!(
                        "column {} gets another name, and is not checked from here on",
                        position + 1
                    );
                    reading.skip(table, row.place(), &what, Gap::Numbers);
                }
            }
            match label {
                _ if row.is_remark() => reading.remark(table, row),
                Ok(down) => self.row(table, &columns, notation, (down, row), reading),
                Err(why) => {
                    let why = format!("{why}, so the row is not checked");
                    reading.skip(table, row.place(), &why, Gap::Unreadable);
                }
            }
        }
    }

    fn row(
        &self,
        table: &Table,
        columns: &BTreeMap<u32, u64>,
        notation: &Notation,
        (down, row): (u64, &Row),
        reading: &mut Reading,
    ) {
        let mut empty = columns.len();
        for field in row.fields.iter().filter(|own| !numeral::is_dash(&own.text)) {
            let Some(&across) = columns.get(&field.column) else {
                let is_named =
                    field.column == self.corner || self.header.key.at(field.column).is_some();
                if !is_named && numeral::has_number(&field.text) {
                    let what = format!("{} is in a column with no name", quoted(&field.text));
                    reading.skip(table, field.place, &what, Gap::Numbers);
                }
                continue;
            };
            empty -= 1;
            let quantity = self.quantity(down, across);
            // Table I puts a value that occurs twice in parentheses.
            let text = between(&field.text, "(", ")").unwrap_or(&field.text);
            match notation.printed(text, quantity) {
                Ok(printed) => reading.cell(table, field, quantity, printed),
                Err(why) => {
                    let why = format!("for {}, {why}", quantity.describe());
                    reading.skip(table, field.place, &why, Gap::Unreadable);
                }
            }
        }
        if empty > 0 {
            let count = columns.len();
            let what = format!("the row has no value in {empty} of its {count} columns");
            reading.skip(table, row.place(), &what, Gap::Text);
        }
    }
}
