//! Tables with whole numbers along both edges: values as in table I, term counts as in table II.

use std::collections::BTreeMap;

use super::Reading;
use super::numeral::{self, Notation};
use super::table::{Field, Row, Table};
use crate::error::quoted;
use crate::paper::Quantity;
use crate::{Error, Result, limits};

/// No label is longer, in bytes.
const LONGEST_LABEL: usize = 200;

/// What the numbers along one edge count.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Axis {
    Mantissa,
    Exponent,
    MantissaBits,
    Terms,
}

impl Axis {
    /// As in the paper, M and m_i are a mantissa, and m is its width.
    fn named(name: &str) -> Option<Self> {
        if name.len() > LONGEST_LABEL {
            return None;
        }
        let is_separator = |character: char| !character.is_alphabetic() && character != '_';
        let words: Vec<&str> = name.split(is_separator).collect();
        let has = |word: &str| words.iter().any(|each| each.eq_ignore_ascii_case(word));
        let has_symbol = |symbols: [&str; 2]| words.iter().any(|each| symbols.contains(each));
        if has("terms") || has("term") {
            Some(Self::Terms)
        } else if has("bits") || has("width") {
            (has("mantissa") || has("m")).then_some(Self::MantissaBits)
        } else if has("mantissa") || has_symbol(["M", "m_i"]) {
            Some(Self::Mantissa)
        } else if has("exponent") || has_symbol(["E", "e_j"]) {
            Some(Self::Exponent)
        } else {
            has("m").then_some(Self::MantissaBits)
        }
    }

    /// The axis as it must be meant beside `other`, if the two make one of our tables.
    fn beside(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Mantissa | Self::MantissaBits, Self::Terms) => Some(Self::MantissaBits),
            (Self::Terms, Self::Mantissa | Self::MantissaBits)
            | (Self::Mantissa, Self::Exponent)
            | (Self::Exponent, Self::Mantissa) => Some(self),
            _ => None,
        }
    }

    /// Reads `4`, `m = 4` or `4 terms`.
    fn read(self, label: &str, notation: &Notation) -> Result<u64> {
        let (name, range) = match self {
            Self::Mantissa => ("the mantissa", 0..=u64::MAX),
            Self::Exponent => ("the exponent", 0..=u16::MAX.into()),
            Self::MantissaBits => ("m", 2..=(*limits::MANTISSA_BITS.end()).into()),
            Self::Terms => ("the term count", 0..=(*limits::TERMS.end()).into()),
        };
        let number = labelled(label).map_or(label, |(_, number)| number);
        notation.whole(name, number, range)
    }
}

/// Splits `m = 4` or `4 terms` into its axis and its number.
fn labelled(label: &str) -> Option<(Axis, &str)> {
    let (name, number) = label.split_once('=').or_else(|| {
        let (number, name) = label.split_once(' ')?;
        (numeral::is_number(number) && name.starts_with("term")).then_some((name, number))
    })?;
    let is_symbol = name
        .trim()
        .chars()
        .all(|part| part.is_alphabetic() || part == '_');
    Some((Axis::named(name).filter(|_| is_symbol)?, number.trim()))
}

struct Header<'a> {
    down: Axis,
    across: Axis,
    /// The column that labels the rows.
    corner: u32,
    /// The row that labels the columns.
    labels: &'a Row,
    /// How many rows it takes.
    height: usize,
}

impl<'a> Header<'a> {
    /// The header that starts with the first of these rows, if there is one.
    fn starting(rows: &'a [Row]) -> Option<Self> {
        let first = rows.first()?;
        Self::of(None, first).or_else(|| {
            let labels = rows.get(1).filter(|_| first.numbers() == 0)?;
            Self::of(Some(first), labels)
        })
    }

    fn of(above: Option<&Row>, labels: &'a Row) -> Option<Self> {
        let is_label =
            |field: &Field| labelled(&field.text).is_some() || numeral::is_number(&field.text);
        let mut names = labels
            .fields
            .iter()
            .chain(above.iter().flat_map(|row| &row.fields));
        let (corner, down, beyond) = names.find_map(|field| {
            // A split corner names both axes.
            let (down, across) = field
                .text
                .split_once(['∖', '/'])
                .unwrap_or((&field.text, ""));
            let is_corner = field.span == 1
                && !is_label(field)
                && !labels.at(field.column).is_some_and(is_label);
            Some((
                field.column,
                Axis::named(down).filter(|_| is_corner)?,
                across,
            ))
        })?;
        let first = labels.fields.iter().find(|field| is_label(field))?;
        let over = || {
            let others = above?.fields.iter().filter(|field| field.column != corner);
            others.rev().find_map(|field| Axis::named(&field.text))
        };
        let across = labelled(&first.text).map(|(axis, _)| axis);
        let across = across.or(Axis::named(beyond)).or_else(over)?;
        Some(Self {
            down: down.beside(across)?,
            across: across.beside(down)?,
            corner,
            labels,
            height: 1 + usize::from(above.is_some()),
        })
    }

    /// The number over each column that has a readable one.
    fn columns(
        &self,
        table: &Table,
        notation: &Notation,
        reading: &mut Reading,
    ) -> BTreeMap<u32, u64> {
        let mut columns = BTreeMap::new();
        let name = table.name.as_deref();
        for field in self
            .labels
            .fields
            .iter()
            .filter(|field| field.column != self.corner)
        {
            let is_ours = match labelled(&field.text) {
                Some((axis, _)) => axis.beside(self.down) == Some(self.across),
                None => numeral::is_number(&field.text),
            };
            let label = quoted(&field.text);
            match self.across.read(&field.text, notation) {
                Ok(number) if is_ours && field.span == 1 => {
                    columns.insert(field.column, number);
                }
                Err(why) if is_ours => {
                    let why = format!("{why}, so the column is not checked");
                    reading.unreadable(name, field.line, &why);
                }
                _ => {
                    let what = format!("the column {label} is unknown, and is not checked");
                    reading.notice(name, field.line, &what);
                }
            }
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
        if let Some(stray) = row
            .fields
            .iter()
            .find(|field| field.column >= self.labels.width)
        {
            let stray = quoted(&stray.text);
            return Err(Error::Unreadable(format!(
                "{stray} is past the last column"
            )));
        }
        let label = row.at(self.corner).map_or("", |field| &field.text);
        self.down.read(label, notation)
    }
}

/// Reads the table, and says whether it is of this kind. If not, nothing is recorded.
pub(super) fn read(table: &Table, reading: &mut Reading) -> bool {
    let header_at = |index: usize| Header::starting(&table.rows[index..]);
    let Some(mut index) = (0..table.rows.len()).find(|&index| header_at(index).is_some()) else {
        return false;
    };
    for row in &table.rows[..index] {
        reading.above_header(table, row);
    }
    let notation = Notation::of(table);
    while let Some(header) = header_at(index) {
        let columns = header.columns(table, &notation, reading);
        index += header.height;
        while let Some(row) = table.rows.get(index).filter(|_| header_at(index).is_none()) {
            read_row(table, &header, &columns, &notation, row, reading);
            index += 1;
        }
    }
    true
}

fn read_row(
    table: &Table,
    header: &Header,
    columns: &BTreeMap<u32, u64>,
    notation: &Notation,
    row: &Row,
    reading: &mut Reading,
) {
    let name = table.name.as_deref();
    let down = match header.label(row, notation) {
        _ if row.is_remark() => return reading.remark(table, row),
        Ok(down) => down,
        Err(why) => {
            let why = format!("{why}, so the row is not checked");
            return reading.unreadable(name, row.line(), &why);
        }
    };
    let mut empty = columns.len();
    for field in row
        .fields
        .iter()
        .filter(|field| !numeral::is_dash(&field.text))
    {
        let Some(&across) = columns.get(&field.column) else {
            let is_named =
                field.column == header.corner || header.labels.at(field.column).is_some();
            if !is_named && numeral::is_number(&field.text) {
                let what = format!("{} is in a column with no name", quoted(&field.text));
                reading.notice(name, field.line, &what);
            }
            continue;
        };
        empty -= 1;
        let quantity = header.quantity(down, across);
        // Table I puts a value that occurs twice in parentheses.
        let inner = field
            .text
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'));
        match notation.printed(inner.unwrap_or(&field.text), quantity) {
            Ok(printed) => reading.cell(table, field.line, quantity, printed),
            Err(why) => {
                let why = format!("for {}, {why}", quantity.describe());
                reading.unreadable(name, field.line, &why);
            }
        }
    }
    if empty > 0 {
        let what = format!(
            "the row has no value in {empty} of its {} columns",
            columns.len()
        );
        reading.notice(name, row.line(), &what);
    }
}
