//! Collects the cells of one tabular environment.

use super::super::table::{Field, FieldCount, Row};
use super::cursor::{Cursor, Token};
use super::macros::Macros;
use super::plain::plain;
use crate::{Error, Result};

const MOST_COLUMNS: u32 = 1000;

/// A tabular that is being read.
pub(super) struct Tabular<'a> {
    pub line: u32,
    /// The lines of the cells whose braces do not balance.
    pub unbalanced: Vec<u32>,
    rows: Vec<Row>,
    row: Row,
    /// The fields of `\multirow`, each with its row and the rows that it covers.
    tall: Vec<(Field, usize, i32)>,
    /// Where the current cell starts.
    start: Cursor<'a>,
    /// The last line on which the current cell has anything.
    last_line: u32,
    /// The braces that are open in the current cell, or `None` after one too many has closed.
    braces: Option<u32>,
}

/// What the tabulars of a file share.
pub(super) struct Shared<'a> {
    pub document: &'a super::Document,
    pub macros: Macros<'a>,
    pub fields: FieldCount,
}

impl<'a> Tabular<'a> {
    /// Takes the arguments of the environment, if it is a tabular.
    pub fn begin(environment: &str, cursor: &mut Cursor<'a>, line: u32) -> Option<Self> {
        let arguments = arguments(environment)?;
        for _ in 0..arguments {
            cursor.skip_options();
            cursor.argument();
        }
        Some(Self {
            line,
            unbalanced: Vec::new(),
            rows: Vec::new(),
            row: Row::default(),
            tall: Vec::new(),
            start: *cursor,
            last_line: line,
            braces: Some(0),
        })
    }

    /// Follows a token that lies between the cursors `before` and `after`.
    pub fn follow(
        &mut self,
        token: Token,
        before: Cursor<'a>,
        after: &mut Cursor<'a>,
        shared: &mut Shared,
    ) -> Result<()> {
        match token {
            // Even within braces, so that one unclosed brace spoils one cell only.
            Token::Character('&') => self.end_cell(before, shared)?,
            Token::Command("\\" | "tabularnewline" | "cr") if !self.breaks_a_cell(*after) => {
                self.end_row(before, shared)?;
                if after.rest.starts_with('*') {
                    after.next();
                }
                after.option();
            }
            Token::Character(character) if character.is_whitespace() => return Ok(()),
            // It may close the table, and then is no part of the last cell.
            Token::Command("end") => return Ok(()),
            _ => {
                self.last_line = shared.document.line(before.offset);
                self.braces = match token {
                    Token::Character('{') => self.braces.map(|open| open + 1),
                    Token::Character('}') => self.braces.and_then(|open| open.checked_sub(1)),
                    _ => self.braces,
                };
                return Ok(());
            }
        }
        self.start = *after;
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

    fn end_cell(&mut self, end: Cursor<'a>, shared: &mut Shared) -> Result<()> {
        let mut cell = plain(self.start.until(end), &mut shared.macros);
        if self.braces.replace(0) != Some(0) {
            self.unbalanced.push(self.last_line);
            cell.text = "—".into();
        }
        shared.fields.add(&cell.text)?;
        let field = Field {
            text: cell.text.into(),
            line: self.last_line,
            column: self.row.width,
            span: cell.columns,
        };
        self.row.width += field.span;
        if self.row.width > MOST_COLUMNS {
            return Err(Error::TooLarge(format!(
                "line {}: a table may have at most {MOST_COLUMNS} columns",
                self.last_line
            )));
        }
        if !field.text.is_empty() {
            if cell.rows != 1 {
                self.tall.push((field.clone(), self.rows.len(), cell.rows));
            }
            self.row.fields.push(field);
        }
        Ok(())
    }

    pub fn end_row(&mut self, end: Cursor<'a>, shared: &mut Shared) -> Result<()> {
        self.end_cell(end, shared)?;
        self.rows.push(std::mem::take(&mut self.row));
        Ok(())
    }

    /// The rows, with each `\multirow` copied to those that it covers.
    pub fn into_rows(mut self, shared: &mut Shared) -> Result<Vec<Row>> {
        for (field, origin, count) in self.tall {
            for step in 1..count.abs() {
                let index = origin.checked_add_signed((step * count.signum()) as isize);
                let row = index.and_then(|index| self.rows.get_mut(index));
                let Some(row) = row.filter(|row| row.at(field.column).is_none()) else {
                    break;
                };
                if !row.fields.is_empty() {
                    shared.fields.add(&field.text)?;
                    let (position, line) = (
                        row.fields
                            .partition_point(|other| other.column < field.column),
                        row.line(),
                    );
                    row.fields.insert(
                        position,
                        Field {
                            line,
                            ..field.clone()
                        },
                    );
                }
            }
        }
        self.rows.retain(|row| !row.fields.is_empty());
        Ok(self.rows)
    }
}

/// How many arguments the environment has, if it is a tabular.
pub(super) fn arguments(environment: &str) -> Option<usize> {
    Some(match environment {
        "tabular" | "array" | "longtable" | "longtable*" | "supertabular" | "xtabular" | "tblr"
        | "longtblr" | "NiceTabular" => 1,
        "tabular*" | "tabularx" | "tabulary" | "xltabular" | "supertabular*" | "NiceTabular*" => 2,
        _ => return None,
    })
}
