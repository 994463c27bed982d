//! Collects the cells of one tabular environment.

use std::collections::HashMap;

use super::Document;
use super::cursor::{Cursor, Token};
use super::macros::Macros;
use super::plain::cell;
use super::siunitx::Numbers;
use super::specification::{MOST_COLUMNS, Specification};
use crate::read::hints::Hints;
use crate::read::table::{Field, FieldCount, Row};
use crate::{Error, Result};

/// A tabular that is being read.
pub(super) struct Tabular<'a> {
    /// The offset of its `\begin`.
    pub start: usize,
    pub specification: Specification,
    /// What its own notes say.
    pub hints: Hints,
    /// The offset of the end of each cell whose braces do not balance.
    pub unbalanced: Vec<u32>,
    /// The offset of each `&` between its cells.
    pub separators: Vec<u32>,
    rows: Vec<Row>,
    row: Row,
    /// The columns of the row before this one lie under a merged cell, which hides their text.
    covered: u32,
    /// The height and the width of the cells that the specification merges.
    merged: HashMap<(u32, u32), (u32, u32)>,
    /// The fields of `\multirow`, each with its row and the rows that it covers.
    tall: Vec<(Field, usize, i32)>,
    /// Where the current cell starts.
    cell: Cursor<'a>,
    /// The braces that are open in the current cell, or `None` after one too many has closed.
    braces: Option<u32>,
}

/// What the tabulars of a document share.
pub(super) struct Shared<'a> {
    pub document: &'a Document,
    pub macros: Macros<'a>,
    pub fields: FieldCount,
    pub numbers: Numbers,
}

impl<'a> Tabular<'a> {
    pub fn new(start: usize, specification: Specification, body: Cursor<'a>) -> Self {
        let merged = specification.merged.iter();
        Self {
            start,
            merged: merged
                .map(|&[row, column, height, width]| ((row, column), (height, width)))
                .collect(),
            specification,
            hints: Hints::default(),
            unbalanced: Vec::new(),
            separators: Vec::new(),
            rows: Vec::new(),
            row: Row::default(),
            covered: 0,
            tall: Vec::new(),
            cell: body,
            braces: Some(0),
        }
    }

    /// Follows a token that starts at the offset `at`, and has just been taken.
    pub fn follow(
        &mut self,
        token: Token,
        at: usize,
        after: &mut Cursor<'a>,
        shared: &mut Shared,
    ) -> Result<()> {
        match token {
            // Even within braces, so that one unclosed brace spoils one cell only.
            Token::Character('&') => {
                self.separators.push(at as u32);
                self.end_cell(at, shared)?;
            }
            Token::Command("\\" | "tabularnewline" | "cr") if !self.breaks_a_cell(*after) => {
                self.end_row(at, shared)?;
                if after.rest.starts_with('*') {
                    after.next();
                }
                after.option();
            }
            _ => {
                self.braces = match token {
                    Token::Character('{') => self.braces.map(|open| open + 1),
                    Token::Character('}') => self.braces.and_then(|open| open.checked_sub(1)),
                    _ => self.braces,
                };
                return Ok(());
            }
        }
        self.cell = *after;
        Ok(())
    }

    /// Whether a `\\` lies in braces that close before the next cell, as in `\makecell{a\\b}`.
    fn breaks_a_cell(&self, ahead: Cursor) -> bool {
        const LOOKED_AT: usize = 400;
        if self.braces.is_none_or(|open| open == 0) {
            return false;
        }
        let mut depth = 0;
        let closes = ahead.take(LOOKED_AT).find_map(|token| {
            match token {
                Token::Character('{') => depth += 1,
                Token::Character('}') if depth == 0 => return Some(true),
                Token::Character('}') => depth -= 1,
                Token::Character('&') => return Some(false),
                _ => {}
            }
            None
        });
        closes == Some(true)
    }

    fn end_cell(&mut self, end: usize, shared: &mut Shared) -> Result<()> {
        let (start, column) = (self.cell.offset, self.row.width);
        let source = &self.cell.rest[..end - start];
        let mut cell = cell(source, &mut shared.macros, shared.numbers);
        if self.braces.replace(0) != Some(0) {
            self.unbalanced
                .push((start + source.trim_end().len()) as u32);
            cell.text = "—".into();
        }
        // To siunitx, what stands in braces is text.
        let before = &source[..cell.source.start];
        if let Some(numbers) = self.specification.numbers(column)
            && before.matches('{').count() == before.matches('}').count()
            && let Some(rounded) = numbers.rounded(&cell.text)
        {
            cell.text = rounded;
        }
        if let Some(&(height, width)) = self.merged.get(&(self.rows.len() as u32, column)) {
            (cell.rows, cell.columns, cell.keeps_separators) = (height as i32, width, true);
        }
        shared.fields.add(&cell.text)?;
        self.row.width += if cell.keeps_separators {
            1
        } else {
            cell.columns
        };
        if self.row.width > MOST_COLUMNS {
            return Err(Error::TooLarge(format!(
                "line {}: a table may have at most {MOST_COLUMNS} columns",
                shared.document.origin(end..end).line()
            )));
        }
        if !cell.text.is_empty() && column >= self.covered {
            let field = Field {
                text: cell.text.into(),
                bytes: (start + cell.source.start) as u32..(start + cell.source.end) as u32,
                column,
                span: cell.columns,
            };
            self.covered = column + cell.columns;
            if cell.rows != 1 {
                self.tall.push((field.clone(), self.rows.len(), cell.rows));
            }
            self.row.fields.push(field);
        }
        Ok(())
    }

    pub fn end_row(&mut self, end: usize, shared: &mut Shared) -> Result<()> {
        self.end_cell(end, shared)?;
        self.covered = 0;
        self.row.fields.shrink_to_fit();
        self.rows.push(std::mem::take(&mut self.row));
        Ok(())
    }

    /// The rows, with each `\multirow` copied to those that it covers.
    pub fn rows(&mut self, shared: &mut Shared) -> Result<Vec<Row>> {
        let mut rows = std::mem::take(&mut self.rows);
        for (field, origin, count) in &self.tall {
            for step in 1..count.abs() {
                let index = origin.checked_add_signed((step * count.signum()) as isize);
                let row = index.and_then(|index| rows.get_mut(index));
                let Some(row) = row.filter(|row| row.at(field.column).is_none()) else {
                    break;
                };
                if !row.fields.is_empty() {
                    shared.fields.add(&field.text)?;
                    let is_before = |other: &Field| other.column < field.column;
                    let position = row.fields.partition_point(is_before);
                    row.fields.insert(position, field.clone());
                }
            }
        }
        rows.retain(|row| !row.fields.is_empty());
        Ok(rows)
    }
}
