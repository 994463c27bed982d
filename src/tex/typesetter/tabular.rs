//! Collects the cells of a tabular environment.

use super::Typesetter;
use super::specification::{Specification, extent};
use crate::Error;
use crate::document::{self, Field, Gap, MOST_COLUMNS, Part, Row, Span, Table};
use crate::tex::commands::{Command, Merge, Print, Role, Tabular};
use crate::tex::expander::{Arguments, Item, Scope};
use crate::tex::lexer::options;

/// What a cell covers.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    /// Downwards, or upwards if negative.
    pub rows: i32,
    pub columns: u32,
    /// Whether the columns that it covers still have their `&`, unlike those of `\multicolumn`.
    pub keeps_separators: bool,
}

impl Extent {
    pub const ONE: Self = Self {
        rows: 1,
        columns: 1,
        keeps_separators: false,
    };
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
                self.float(Some(true), Some(false), span, |this| read(this, false));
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
        let outer = (std::mem::take(&mut self.text), self.is_plain, self.extent);
        let in_display = std::mem::take(&mut self.expander.in_display);
        let outside = self.expander.open(Scope::Structure, start);
        (self.is_plain, self.open_tables) = (true, self.open_tables + 1);
        let mut rows = Rows::default();
        let ending = loop {
            let ending = self.cell(&mut rows, &specification, outside + 1);
            // The last row of a table that was cut short may have lost digits.
            let is_cut =
                ending == Ending::Input && !is_whole || self.expander.names.depth() + 1 < outside;
            if is_cut {
                break Ending::Input;
            } else if ending != Ending::Cell {
                rows.current.fields.shrink_to_fit();
                rows.done.push(std::mem::take(&mut rows.current));
                rows.covered = 0;
                self.expander.spend(4, start);
            }
            if matches!(ending, Ending::Table | Ending::Input) {
                break Ending::Table;
            }
        };
        (self.text, self.is_plain, self.extent) = outer;
        (self.expander.in_display, self.open_tables) = (in_display, self.open_tables - 1);
        if ending == Ending::Input {
            let why = format!("\\begin{{{}}} has no \\end", command.name);
            self.expander.document.notice(start, why, Gap::Unreadable);
        }

        let rows = self.with_tall_cells(rows);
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
        let table = Table {
            start,
            rows,
            altered: (0..width)
                .filter(|&column| specification.is_altered(column))
                .collect(),
            may_be_mathematics: kind == Tabular::Array && self.floats.is_empty(),
        };
        self.add(Part::Table(table), start);
    }

    /// tabularray has its caption and its notes among its options.
    fn keyed_captions(&mut self, list: &[crate::tex::expander::Token], span: Span) {
        for (key, value) in options(&self.expander.spell(list)) {
            let tokens = self.expander.tokens_of(value, span);
            match key {
                "caption" => self.caption(true, &tokens),
                "label" => drop(self.block(Print::Label, &vec![tokens], span)),
                _ => self.set_block(document::Role::TableNote, &tokens),
            }
        }
    }

    /// Reads one cell, which is a group within this many others, and adds it to the current row.
    fn cell(&mut self, rows: &mut Rows, specification: &Specification, outside: usize) -> Ending {
        let (strays, column) = (self.expander.strays, rows.current.width);
        self.expander.open(Scope::Cell, self.expander.taken);
        self.text.clear();
        (self.extent, self.is_parted, self.is_coloured) = (Extent::ONE, false, false);
        let (mut is_in_braces, mut numbers) = (false, specification.numbers(column));
        if let Some(numbers) = numbers {
            self.expander.use_numbers(numbers);
        }
        let (ending, end) = loop {
            let Some((item, span)) = self.expander.item() else {
                break (Ending::Input, self.expander.taken);
            };
            let has_brace = |this: &Self| {
                this.expander
                    .names
                    .scopes()
                    .skip(outside)
                    .any(|open| open == Scope::Brace)
            };
            match item {
                _ if self.expander.names.depth() < outside => break (Ending::Table, span),
                // Even within braces, so that one unclosed brace spoils one cell only.
                Item::Character('&') => break (Ending::Cell, span),
                Item::Command(own, _)
                    if own.role == Role::Print(Print::Row) && !has_brace(self) =>
                {
                    break (Ending::Row, span);
                }
                item => {
                    if self.text.is_empty() {
                        is_in_braces = has_brace(self);
                        numbers = numbers.map(|_| self.expander.numbers());
                    }
                    self.set(item, span);
                }
            }
        };
        self.expander.close_to(outside, end);
        let place = if self.text.is_empty() {
            end
        } else {
            self.text.span()
        };
        let mut text = self.text.as_str().trim_end();
        let changed = match numbers {
            _ if text.contains("--") => Some(text.replace("---", "—").replace("--", "–")),
            // To siunitx, what stands in braces is text.
            Some(numbers)
                if !is_in_braces
                    && !text.is_empty()
                    && !numbers.is_understood()
                    && !specification.is_altered(column) =>
            {
                Some(["\\sisetup ", text].concat())
            }
            Some(numbers) if !is_in_braces => numbers.rounded(text, true),
            _ => None,
        };
        text = changed.as_deref().unwrap_or(text);
        if self.expander.strays > strays {
            let why = "the braces of a cell do not balance";
            self.expander.document.notice(place, why, Gap::Unreadable);
            text = "—";
        }
        if let Err(error) = self.expander.budget.add_field(text) {
            self.expander.fail(error);
        }
        let extent = specification
            .merged(rows.done.len(), column)
            .unwrap_or(self.extent);
        rows.current.width += if extent.keeps_separators {
            1
        } else {
            extent.columns
        };
        if rows.current.width > MOST_COLUMNS {
            let line = self.expander.document.sources.origin(end).line();
            let why = format!("line {line}: a table may have at most {MOST_COLUMNS} columns");
            self.expander.fail(Error::TooLarge(why));
        }
        if !text.is_empty() && column >= rows.covered {
            let field = Field {
                text: text.into(),
                place,
                column,
                span: extent.columns,
            };
            rows.covered = column + extent.columns;
            if extent.rows != 1 {
                rows.tall
                    .push((field.clone(), rows.done.len(), extent.rows));
            }
            rows.current.fields.push(field);
        }
        ending
    }

    /// The rows, with each tall cell copied to those that it covers.
    fn with_tall_cells(&mut self, Rows { mut done, tall, .. }: Rows) -> Vec<Row> {
        for (field, origin, count) in tall {
            for step in 1..count.abs() {
                let index = origin.checked_add_signed((step * count.signum()) as isize);
                let row = index.and_then(|index| done.get_mut(index));
                let Some(row) = row.filter(|row| row.at(field.column).is_none()) else {
                    break;
                };
                if let Err(error) = self.expander.budget.add_field(&field.text) {
                    self.expander.fail(error);
                    return Vec::new();
                } else if !row.fields.is_empty() {
                    let position = row
                        .fields
                        .partition_point(|other| other.column < field.column);
                    row.fields.insert(position, field.clone());
                }
            }
        }
        done.retain(|row| !row.fields.is_empty());
        done
    }

    /// Takes the extent of a merged cell. Its text follows.
    pub(super) fn merge(&mut self, merge: Merge, arguments: &Arguments, span: Span) -> Option<()> {
        let count = |text: &str| {
            let count: i32 = text.trim().parse().ok()?;
            (1..=MOST_COLUMNS)
                .contains(&count.unsigned_abs())
                .then_some(count)
        };
        match merge {
            Merge::Columns => {
                self.extent.columns = count(&self.expander.text_of(&arguments[0])?)?
                    .try_into()
                    .ok()?;
                let own = self.specification_of_cell(&arguments[1], span);
                (!own.is_altered(0)).then_some(())?;
                let is_number = !arguments[2].first().is_some_and(|first| first.is('{'));
                match own.numbers(0).filter(|_| is_number) {
                    Some(numbers) => self.number(numbers, &arguments[2], span)?,
                    None => self.expander.put_back_group(&arguments[2], span),
                }
            }
            Merge::Rows => {
                // A fraction of a row only moves the text.
                self.extent.rows = count(self.expander.text_of(&arguments[1])?.split('.').next()?)?;
            }
            Merge::SetCell => {
                self.extent = extent(&self.options(&arguments[0]))?;
                let styles = self.options(&arguments[1]);
                self.only_styles(&styles, span).then_some(())?;
            }
            Merge::Block => {
                let size = self.expander.text_of(&arguments[1])?;
                let (rows, columns) = size.split_once('-').unwrap_or(("1", "1"));
                self.extent = Extent {
                    rows: count(rows)?,
                    columns: count(columns)?.try_into().ok()?,
                    keeps_separators: true,
                };
            }
        }
        Some(())
    }
}
