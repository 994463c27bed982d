//! What the arguments of a tabular say of its columns.
//!
//! A column to which they add anything, or may do, is not judged.

use std::collections::HashMap;

use super::Typesetter;
use super::tabular::Extent;
use crate::document::{MOST_COLUMNS, Span};
use crate::tex::commands::{Command, Tabular};
use crate::tex::expander::{Arguments, Kind, Token};
use crate::tex::lexer::options;
use crate::tex::siunitx::Numbers;
use crate::text::{between, is_among};

/// The columns, rules and insertions that are read, with repeats and own types written out.
const MOST_ITEMS: usize = 5 * MOST_COLUMNS as usize;

/// How deep lists of options may lie within each other.
const DEEPEST: u32 = 8;

/// The options of tabularray and nicematrix that only style a table, and those that hold more.
const STYLES: &str = "caption entry label note remark theme width hspan vspan stretch baseline \
    rowhead rowfoot rowsep colsep rulesep abovesep belowsep leftsep rightsep presep postsep halign \
    valign wd ht co bg fg font mode dash guard measure long tall hlines vlines hvlines \
    hvlines-except-borders first-row last-row corners rounded-corners colortbl color-inside rules \
    cell-space-limits cell-space-top-limit cell-space-bottom-limit columns-width name";
const LISTS: &str = "row rows column columns cell cells hline vline hlines vlines";

#[derive(Default)]
pub(super) struct Specification {
    columns: Vec<Column>,
    /// Whether something is printed ahead of the next column.
    is_next_altered: bool,
    /// Set once something is not understood, since the later columns may be anywhere.
    is_lost: bool,
    /// The cells that tabularray merges, by their row and column from zero.
    merged: HashMap<(usize, u32), Extent>,
}

#[derive(Clone, Copy, Default)]
struct Column {
    is_altered: bool,
    /// For an `S` column.
    numbers: Option<Numbers>,
}

impl Specification {
    pub fn is_altered(&self, column: u32) -> bool {
        let column = self.columns.get(column as usize);
        column.map_or(self.is_lost, |column| column.is_altered)
    }

    pub fn numbers(&self, column: u32) -> Option<Numbers> {
        self.columns.get(column as usize)?.numbers
    }

    pub fn merged(&self, row: usize, column: u32) -> Option<Extent> {
        self.merged.get(&(row, column)).copied()
    }
}

impl Typesetter<'_> {
    /// The last mandatory argument has the columns, and the optional ones have options.
    pub(super) fn specification(
        &mut self,
        command: &Command,
        kind: Tabular,
        arguments: &Arguments,
        span: Span,
    ) -> Specification {
        let (mut all, mut is_plain) = (Specification::default(), true);
        let source = &arguments[command.arguments.rfind('m').unwrap_or(0)];
        for (at, _) in command.arguments.match_indices('o') {
            is_plain &= self.only_styles(&self.expander.spell(&arguments[at]), span);
        }
        if kind == Tabular::Keyed {
            is_plain &= !self.restyles_tables;
            for (key, value) in options(&self.expander.spell(source)) {
                if key == "colspec" || value.is_empty() && !is_among(STYLES, key) {
                    let columns = if value.is_empty() { key } else { value };
                    let columns = self.expander.tokens_of(columns, span);
                    self.columns(&mut all, &columns, span);
                } else if self.merged_cells(&mut all, key, value, span).is_none() {
                    is_plain &= self.is_style(key, value, span, 0);
                }
            }
        } else {
            self.columns(&mut all, source, span);
        }
        if !is_plain {
            (all.columns, all.is_lost) = (Vec::new(), true);
        }
        all
    }

    pub(super) fn columns(&mut self, all: &mut Specification, source: &[Token], span: Span) {
        self.expander.enter(source);
        let mut count = 0;
        while !all.is_lost
            && let Some(token) = self.expander.expanded()
        {
            all.is_lost = count == MOST_ITEMS || self.column(all, token, span).is_none();
            count += 1;
        }
        self.expander.leave();
    }

    /// Takes one column, rule or insertion, if it is understood.
    fn column(&mut self, all: &mut Specification, token: Token, span: Span) -> Option<()> {
        let mark = token.character()?;
        // `\newcolumntype` makes a macro of this name.
        if let Some(name) = self.expander.names.find(&format!("column@{mark}")) {
            let kind = Kind::Command(name, 0);
            return self.expander.expand(Token { kind, span }).then_some(());
        }
        let mut column = Column::default();
        match mark {
            ' ' | '{' | '}' | ':' => return Some(()),
            '|' => return self.expander.arguments("o").map(drop),
            '*' => {
                let arguments = self.expander.arguments("mm")?;
                for _ in 0..MOST_COLUMNS.min(self.expander.text_of(&arguments[0])?.parse().ok()?) {
                    self.expander.put_back(&arguments[1]);
                }
                return Some(());
            }
            '@' | '!' | '>' | '<' => {
                let tokens = self.expander.mandatory()?;
                let alters = self.alters(&tokens);
                all.is_next_altered |= alters && mark != '<';
                if let Some(last) = all.columns.last_mut() {
                    last.is_altered |= alters && mark != '>';
                }
                return Some(());
            }
            'l' | 'c' | 'r' => {}
            'p' | 'm' | 'b' => drop(self.expander.arguments("om")?),
            'w' | 'W' => drop(self.expander.arguments("mm")?),
            'L' | 'C' | 'R' | 'J' => drop(self.expander.group()),
            'X' | 'Q' | 'S' => {
                let list = self.expander.optional().unwrap_or_default();
                let list = self.expander.spell_expanded(&list);
                let numbers = self.expander.numbers();
                column.numbers = (mark == 'S').then(|| numbers.with(&list));
                for (key, value) in options(&list).filter(|_| mark != 'S') {
                    match key {
                        "si" => column.numbers = Some(numbers.with(value)),
                        _ => column.is_altered |= !self.is_style(key, value, span, 1),
                    }
                }
            }
            'D' => {
                let marks = self.expander.arguments("mmm")?;
                let is_point =
                    |mark: &Vec<Token>| is_among(r". , \cdot", &self.expander.spell(mark));
                column.is_altered = !marks[..2].iter().all(is_point);
            }
            _ => return None,
        }
        column.is_altered |= column.numbers.is_some_and(|own| !own.is_understood());
        column.is_altered |= std::mem::take(&mut all.is_next_altered);
        all.columns.push(column);
        Some(())
    }

    /// Whether tokens that stand in each cell print anything, or redefine what the cell may print.
    fn alters(&mut self, tokens: &[Token]) -> bool {
        let before = (self.expander.names.redefinitions, self.expander.strays);
        let prints = !self.plain(tokens).is_empty();
        self.expander.strays = before.1;
        prints || self.expander.names.redefinitions > before.0
    }

    /// Follows `cell{1}{3,5} = {c=2}{c}`, if that is what this is.
    fn merged_cells(
        &mut self,
        all: &mut Specification,
        key: &str,
        value: &str,
        span: Span,
    ) -> Option<()> {
        const STEPS_OF_A_CELL: usize = 8;
        let (rows, columns) = between(key, "cell{", "}")?.split_once("}{")?;
        let (size, styles) = between(value, "{", "}")?.split_once("}{")?;
        let extent = extent(size).filter(|_| self.only_styles(styles, span))?;
        let index = |text: &str| text.trim().parse::<u32>().ok()?.checked_sub(1);
        for row in rows.split(',') {
            for column in columns.split(',') {
                self.expander.spend(STEPS_OF_A_CELL, span).then_some(())?;
                let cell = (index(row)? as usize, index(column)?);
                all.merged.insert(cell, extent);
            }
        }
        Some(())
    }

    pub(super) fn expands_to_styles(&mut self, tokens: &[Token], span: Span) -> bool {
        let list = self.expander.spell_expanded(tokens);
        self.only_styles(&list, span)
    }

    /// Whether a list of options only styles what it applies to.
    fn only_styles(&mut self, list: &str, span: Span) -> bool {
        options(list).all(|(key, value)| self.is_style(key, value, span, 1))
    }

    fn is_style(&mut self, key: &str, value: &str, span: Span, depth: u32) -> bool {
        let name = key.split('{').next().unwrap_or(key);
        let name = name.trim_end_matches([' ', '+']);
        match name {
            "font" => {
                let tokens = self.expander.tokens_of(value, span);
                !self.alters(&tokens)
            }
            // A colour, a length or an alignment.
            _ if value.is_empty() => !is_among("si first-col", name),
            _ if is_among(LISTS, name) => {
                let lists = value.split("}{").map(|list| list.trim_matches(['{', '}']));
                let mut all = lists.flat_map(options);
                depth < DEEPEST
                    && all.all(|(key, value)| self.is_style(key, value, span, depth + 1))
            }
            _ => is_among(STYLES, name),
        }
    }
}

/// That of `r=2,c=3`.
pub(super) fn extent(list: &str) -> Option<Extent> {
    let (mut rows, mut columns) = ("1", "1");
    for (key, value) in options(list) {
        match key {
            "r" => rows = value,
            "c" => columns = value,
            _ => return None,
        }
    }
    Extent::of_block(rows, columns).filter(|extent| extent.rows > 0)
}
