//! Collects the cells of a tabular environment.

use std::mem::take;

use smol_str::SmolStr;

use super::Typesetter;
use super::specification::{Specification, extent};
use crate::document::{self, Field, Gap, MOST_COLUMNS, Part, Row, Span, Table};
use crate::tex::commands::{Command, Float, Merge, Print, Role, Tabular};
use crate::tex::expander::{Arguments, Item, Scope, Token};
use crate::tex::lexer::options;
use crate::tex::siunitx::Numbers;

/// What a cell covers.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    /// Downwards, or upwards if negative.
    pub rows: i32,
    pub columns: u32,
    /// Whether the columns that it covers still have their `&`, unlike those of `\multicolumn`.
    pub keeps_separators: bool,
}

impl Default for Extent {
    fn default() -> Self {
        Self {
            rows: 1,
            columns: 1,
            keeps_separators: false,
        }
    }
}

impl Extent {
    pub fn of_block(rows: &str, columns: &str) -> Option<Self> {
        Some(Self {
            rows: count(rows)?,
            columns: count(columns)?.try_into().ok()?,
            keeps_separators: true,
        })
    }
}

/// A number of rows or columns.
fn count(text: &str) -> Option<i32> {
    let count = text.trim().parse().ok();
    count.filter(|count: &i32| (1..=MOST_COLUMNS).contains(&count.unsigned_abs()))
}

/// What ended a cell.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    Cell,
    Row,
    Table,
    Input,
}

#[derive(Default)]
struct Rows {
    done: Vec<Row>,
    current: Row,
    /// The columns of the current row before this one lie under a merged cell, which hides them.
    covered: u32,
    /// The fields that cover several rows, each with its row and how many.
    tall: Vec<(Field, usize, i32)>,
}

impl Rows {
    fn add(&mut self, text: SmolStr, place: Span, extent: Extent) {
        let (column, span) = (self.current.width, extent.columns);
        self.current.width += if extent.keeps_separators { 1 } else { span };
        if !text.is_empty() && column >= self.covered {
            self.covered = column + span;
            let field = Field {
                text,
                place,
                column,
                span,
            };
            if extent.rows != 1 {
                self.tall
                    .push((field.clone(), self.done.len(), extent.rows));
            }
            self.current.fields.push(field);
        }
    }
}

/// What TeX's dashes, and siunitx if it has these options, make of the text of a cell.
fn printed(text: &str, numbers: Option<Numbers>, is_altered: bool) -> SmolStr {
    match numbers {
        _ if text.contains("--") => text.replace("---", "—").replace("--", "–").into(),
        // It becomes an unknown, unless the whole column is named already.
        Some(numbers) if !numbers.is_understood() && !is_altered && !text.is_empty() => {
            ["\\sisetup ", text].concat().into()
        }
        Some(numbers) => numbers.rounded(text, true).map_or(text.into(), Into::into),
        None => text.into(),
    }
}

impl Typesetter<'_> {
    pub(super) fn table(
        &mut self,
        command: &Command,
        kind: Tabular,
        arguments: &Arguments,
        span: Span,
    ) {
        let read =
            |this: &mut Self, is_whole| this.tabular(command, kind, arguments, span, is_whole);
        match kind {
            Tabular::Long => {
                self.end_paragraph();
                self.float(Float::LongTable, span, |this| read(this, false));
            }
            // It may be a table as well as a part of the formula, so it is read as both.
            Tabular::Array if self.is_formula() => {
                if let Some(body) = self.expander.body() {
                    self.apart(&body, false, |this| read(this, true));
                    self.expander.put_back(&body);
                }
                self.expander.put_back_tex("{}", span);
                self.layout("array", span);
            }
            _ => read(self, false),
        }
    }

    /// `is_whole` says that the end of the input is the end of the table.
    fn tabular(
        &mut self,
        command: &Command,
        kind: Tabular,
        arguments: &Arguments,
        start: Span,
        is_whole: bool,
    ) {
        if !self.is_plain {
            self.end_paragraph();
        }
        let specification = self.specification(command, kind, arguments, start);
        if kind == Tabular::Keyed {
            self.keyed_captions(&arguments[0], start);
        }
        let (rows, is_cut) = self.rows(&specification, start, is_whole);
        if is_cut {
            let why = format!("\\begin{{{}}} has no \\end", command.name);
            self.expander.notice(start, why, Gap::Unreadable);
        }
        let width = rows.iter().map(|row| row.width).max().unwrap_or(0);
        // One column within another table only breaks a cell into lines.
        if self.is_plain && width <= 1 && !specification.is_altered(0) {
            for field in rows.iter().flat_map(|row| &row.fields) {
                self.is_parted = true;
                self.print(" ", field.place);
                self.print(&field.text, field.place);
            }
            return;
        } else if self.is_plain {
            self.unknown(r"\begin{tabular}", false, start);
        }
        let altered = (0..width).filter(|&column| specification.is_altered(column));
        let table = Table {
            start,
            rows,
            altered: altered.collect(),
            may_be_mathematics: kind == Tabular::Array && self.floats.is_empty(),
        };
        self.add(Part::Table(table), start);
    }

    /// The rows, and whether the table was cut short. Its last row may then have lost digits, and is dropped.
    fn rows(
        &mut self,
        specification: &Specification,
        start: Span,
        is_whole: bool,
    ) -> (Vec<Row>, bool) {
        const STEPS_OF_A_ROW: usize = 4;
        let outer = (take(&mut self.text), self.is_plain, self.extent);
        let in_display = take(&mut self.expander.in_display);
        let outside = self.expander.open(Scope::Structure, start);
        self.is_plain = true;
        self.open_tables += 1;
        let mut rows = Rows::default();
        let is_cut = loop {
            let ending = self.cell(&mut rows, specification, outside + 1);
            if ending == Ending::Input && !is_whole || self.expander.names.depth() + 1 < outside {
                break true;
            } else if ending != Ending::Cell {
                rows.current.fields.shrink_to_fit();
                rows.done.push(take(&mut rows.current));
                rows.covered = 0;
                self.expander.spend(STEPS_OF_A_ROW, start);
            }
            if matches!(ending, Ending::Table | Ending::Input) {
                break false;
            }
        };
        self.open_tables -= 1;
        self.expander.in_display = in_display;
        (self.text, self.is_plain, self.extent) = outer;
        (self.with_tall_cells(rows), is_cut)
    }

    /// tabularray has its caption and its notes among its options.
    fn keyed_captions(&mut self, list: &[Token], span: Span) {
        for (key, value) in options(&self.expander.spell(list)) {
            let tokens = self.expander.tokens_of(value, span);
            match key {
                "caption" => self.caption(true, &tokens),
                "label" => self.label(&tokens),
                _ => self.set_block(document::Role::TableNote, &tokens),
            }
        }
    }

    /// Reads one cell, which is a group within this many others, and adds it to the current row.
    fn cell(&mut self, rows: &mut Rows, specification: &Specification, outside: usize) -> Ending {
        let (strays, column) = (self.expander.strays, rows.current.width);
        self.expander.open(Scope::Cell, self.expander.taken);
        self.text.clear();
        (self.extent, self.is_parted, self.is_coloured) = Default::default();
        let mut numbers = specification.numbers(column);
        if let Some(numbers) = numbers {
            self.expander.use_numbers(numbers);
        }
        let has_numbers = numbers.is_some();
        let (ending, end) = loop {
            let Some((item, span)) = self.expander.item() else {
                break (Ending::Input, self.expander.taken);
            };
            let is_in_braces = || self.expander.names.has_brace_within(outside);
            if self.expander.names.depth() < outside {
                break (Ending::Table, span);
            } else if let Item::Character('&') = item {
                // Even within braces, so that one unclosed brace spoils one cell only.
                break (Ending::Cell, span);
            } else if item.role() == Some(Role::Print(Print::Row)) && !is_in_braces() {
                break (Ending::Row, span);
            } else if has_numbers && self.text.is_empty() {
                // To siunitx, what stands in braces is text.
                numbers = (!is_in_braces()).then(|| self.expander.numbers());
            }
            self.set(item, span);
        };
        self.expander.close_to(outside, end);
        let place = if self.text.is_empty() {
            end
        } else {
            self.text.span()
        };
        let mut text = printed(
            self.text.as_str().trim_end(),
            numbers,
            specification.is_altered(column),
        );
        if self.expander.strays > strays {
            let why = "the braces of a cell do not balance";
            self.expander.notice(place, why, Gap::Unreadable);
            text = "—".into();
        }
        self.expander.count_field(&text);
        let extent = specification.merged(rows.done.len(), column);
        rows.add(text, place, extent.unwrap_or(self.extent));
        if rows.current.width > MOST_COLUMNS {
            let why = format!("a table may have at most {MOST_COLUMNS} columns");
            self.expander.refuse(end, &why);
        }
        ending
    }

    /// The rows, with each tall cell copied to those that it covers.
    fn with_tall_cells(&mut self, Rows { mut done, tall, .. }: Rows) -> Vec<Row> {
        for (field, origin, count) in tall {
            for step in 1..count.abs() {
                let index = origin.checked_add_signed((step * count.signum()) as isize);
                let row = index.and_then(|index| done.get_mut(index));
                let Some(Row { fields, .. }) = row.filter(|row| row.at(field.column).is_none())
                else {
                    break;
                };
                if !self.expander.count_field(&field.text) {
                    return Vec::new();
                } else if !fields.is_empty() {
                    let position = fields.partition_point(|other| other.column < field.column);
                    fields.insert(position, field.clone());
                }
            }
        }
        done.retain(|row| !row.fields.is_empty());
        done
    }

    /// Takes the extent of a merged cell. Its text follows.
    pub(super) fn merge(&mut self, merge: Merge, arguments: &Arguments, span: Span) -> Option<()> {
        match merge {
            Merge::Columns => {
                let columns = count(&self.expander.text_of(&arguments[0])?)?;
                self.extent.columns = columns.try_into().ok()?;
                let (mut own, text) = (Specification::default(), &arguments[2]);
                self.columns(&mut own, &arguments[1], span);
                let is_in_braces = text.first().is_some_and(|first| first.is('{'));
                match own.numbers(0) {
                    _ if own.is_altered(0) => return None,
                    Some(numbers) if !is_in_braces => self.number(numbers, text, span)?,
                    _ => self.expander.put_back_group(text, span),
                }
            }
            Merge::Rows => {
                // A fraction of a row only moves the text.
                self.extent.rows = count(self.expander.text_of(&arguments[1])?.split('.').next()?)?;
            }
            Merge::SetCell => {
                self.extent = extent(&self.expander.spell_expanded(&arguments[0]))?;
                self.expands_to_styles(&arguments[1], span).then_some(())?;
            }
            Merge::Block => {
                let size = self.expander.text_of(&arguments[1])?;
                let (rows, columns) = size.split_once('-').unwrap_or(("1", "1"));
                self.extent = Extent::of_block(rows, columns)?;
            }
        }
        Some(())
    }
}
