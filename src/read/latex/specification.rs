//! What the arguments of a tabular say of its columns.
//!
//! A column to which they add anything, or may do, is not judged.

use super::cursor::{Cursor, Token, options};
use super::is_among;
use super::macros::{Macros, Name};
use super::plain::prints;
use super::siunitx::Numbers;

pub(super) const MOST_COLUMNS: u32 = 1000;

/// The bytes of a specification that are read, with its repeats and its own types written out.
const LONGEST: usize = 20_000;

/// How deep repeats, types and options may lie within each other.
const DEEPEST: u32 = 8;

#[derive(Default)]
pub(super) struct Specification {
    columns: Vec<Column>,
    /// Whether something is printed ahead of the next column.
    is_next_altered: bool,
    /// Set once something is not understood, since the later columns may be anywhere.
    is_lost: bool,
    /// The cells that tabularray merges: their row and column from zero, and their height and width.
    pub merged: Vec<[u32; 4]>,
    read: usize,
}

#[derive(Clone, Copy, Default)]
struct Column {
    is_altered: bool,
    /// For an `S` column.
    numbers: Option<Numbers>,
}

/// How many arguments the environment has, if it is a tabular. The last is the specification.
pub(super) fn arguments(environment: &str) -> Option<usize> {
    const ONE: &str = "tabular array longtable longtable* supertabular xtabular mpsupertabular \
        tblr longtblr talltblr booktabs longtabs talltabs NiceTabular tabu tabu* longtabu";
    const TWO: &str =
        "tabular* tabularx tabulary xltabular supertabular* xtabular* NiceTabular* NiceTabularX";
    let list = [ONE, TWO]
        .iter()
        .position(|list| is_among(list, environment));
    list.map(|index| index + 1)
}

impl Specification {
    /// Takes the arguments of the environment, if it is a tabular.
    pub fn take(
        environment: &str,
        cursor: &mut Cursor,
        macros: &mut Macros,
        numbers: Numbers,
    ) -> Option<Self> {
        let (mut source, mut all) = ("", Self::default());
        let mut lists = Vec::new();
        for _ in 0..arguments(environment)? {
            lists.extend(cursor.option());
            if environment.contains("tabu") && (cursor.eat("to") || cursor.eat("spread")) {
                cursor.skip_length();
            }
            source = cursor.argument().unwrap_or("");
        }
        if environment.starts_with("Nice") {
            lists.extend(cursor.option());
        }
        let mut is_plain = lists.iter().all(|list| only_styles(list, macros));
        if is_among(
            "tblr longtblr talltblr booktabs longtabs talltabs",
            environment,
        ) {
            for (key, value) in options(source) {
                match (key, value) {
                    ("colspec", _) => all.columns(value, macros, numbers, 0),
                    (_, "") if !is_among(STYLES, key) => all.columns(key, macros, numbers, 0),
                    _ => {
                        is_plain &= all.merge(key, value, macros) || is_style(key, value, macros, 0)
                    }
                }
            }
        } else {
            all.columns(source, macros, numbers, 0);
        }
        if !is_plain {
            all.lose_all();
        }
        Some(all)
    }

    pub fn lose_all(&mut self) {
        (self.columns, self.is_lost) = (Vec::new(), true);
    }

    pub fn is_altered(&self, column: u32) -> bool {
        let column = self.columns.get(column as usize);
        column.map_or(self.is_lost, |column| column.is_altered)
    }

    pub fn numbers(&self, column: u32) -> Option<Numbers> {
        self.columns.get(column as usize)?.numbers
    }

    /// That of a `\multicolumn`.
    pub fn of_cell(source: &str, macros: &mut Macros, numbers: Numbers) -> Self {
        let mut all = Self::default();
        all.columns(source, macros, numbers, 0);
        all
    }

    fn columns(&mut self, source: &str, macros: &mut Macros, numbers: Numbers, depth: u32) {
        self.read += source.len() + 1;
        self.is_lost |= self.read > LONGEST || depth > DEEPEST;
        let mut cursor = Cursor::new(source);
        while !self.is_lost && !cursor.rest.is_empty() {
            self.is_lost |= self.item(&mut cursor, macros, numbers, depth).is_none();
        }
    }

    /// Takes one column, rule or insertion, if it is understood.
    fn item(
        &mut self,
        cursor: &mut Cursor,
        macros: &mut Macros,
        numbers: Numbers,
        depth: u32,
    ) -> Option<()> {
        let (start, token) = (*cursor, cursor.next()?);
        let name = match token {
            Token::Command(name) => Name::Command(name),
            Token::Character(_) => Name::Column(start.until(*cursor)),
        };
        if let Some(body) = macros.expand_any(name, cursor, LONGEST) {
            self.columns(&body, macros, numbers, depth + 1);
            return Some(());
        }
        let Token::Character(mark) = token else {
            return None;
        };
        let mut column = Column::default();
        match mark {
            ' ' | '\t' | '\n' | '{' | '}' | ':' => return Some(()),
            '|' => {
                cursor.skip_options();
                return Some(());
            }
            '*' => {
                let (count, body) = (cursor.argument()?.trim().parse().ok()?, cursor.argument()?);
                for _ in 0..MOST_COLUMNS.min(count) {
                    (!self.is_lost).then_some(())?;
                    self.columns(body, macros, numbers, depth + 1);
                }
                return Some(());
            }
            '@' | '!' | '>' | '<' => {
                let prints = prints(cursor.argument()?, macros);
                self.is_next_altered |= prints && mark != '<';
                if let Some(last) = self.columns.last_mut() {
                    last.is_altered |= prints && mark != '>';
                }
                return Some(());
            }
            'l' | 'c' | 'r' => {}
            'p' | 'm' | 'b' => drop((cursor.option(), cursor.argument()?)),
            'w' | 'W' => drop((cursor.argument()?, cursor.argument()?)),
            'L' | 'C' | 'R' | 'J' => drop(cursor.between('{', '}')),
            'X' | 'Q' => {
                for (key, value) in options(cursor.option().unwrap_or("")) {
                    match key {
                        "si" => column.numbers = Some(numbers.with(value)),
                        _ => column.is_altered |= !is_style(key, value, macros, 1),
                    }
                }
            }
            'D' => {
                let marks = [cursor.argument()?, cursor.argument()?];
                column.is_altered = !marks.iter().all(|mark| is_among(". , \\cdot", mark));
                cursor.argument()?;
            }
            'S' => column.numbers = Some(numbers.with(cursor.option().unwrap_or(""))),
            _ => return None,
        }
        column.is_altered |= column.numbers.is_some_and(|own| !own.is_understood());
        column.is_altered |= std::mem::take(&mut self.is_next_altered);
        self.columns.push(column);
        Some(())
    }

    /// Follows `cell{1}{3,5} = {c=2}{c}`, and says whether that is what this is.
    fn merge(&mut self, key: &str, value: &str, macros: &mut Macros) -> bool {
        let mut follow = || {
            let (mut key, mut value) = (Cursor::new(key.strip_prefix("cell")?), Cursor::new(value));
            let [height, width] = extent(value.between('{', '}')?)?;
            only_styles(value.argument()?, macros).then_some(())?;
            let (rows, columns) = (key.between('{', '}')?, key.between('{', '}')?);
            let index = |text: &str| text.trim().parse::<u32>().ok()?.checked_sub(1);
            for row in rows.split(',') {
                for column in columns.split(',') {
                    (self.merged.len() < MOST_COLUMNS as usize).then_some(())?;
                    self.merged
                        .push([index(row)?, index(column)?, height, width]);
                }
            }
            Some(())
        };
        follow().is_some()
    }
}

/// The rows and columns of `r=2,c=3`.
pub(super) fn extent(list: &str) -> Option<[u32; 2]> {
    let mut extent = [1, 1];
    for (key, value) in options(list) {
        let index = ["r", "c"].iter().position(|&name| name == key)?;
        let count = value.parse().ok();
        extent[index] = count.filter(|count| (1..=MOST_COLUMNS).contains(count))?;
    }
    Some(extent)
}

/// The options of tabularray and nicematrix that only style a table, or that hold more options.
const STYLES: &str = "caption entry label note remark theme width hspan vspan stretch baseline \
    rowhead rowfoot rowsep colsep rulesep abovesep belowsep leftsep rightsep presep postsep halign \
    valign wd ht co bg fg font mode dash guard measure long tall hlines vlines hvlines \
    hvlines-except-borders first-row last-row corners rounded-corners colortbl color-inside rules \
    cell-space-limits cell-space-top-limit cell-space-bottom-limit columns-width name";
const LISTS: &str = "row rows column columns cell cells hline vline hlines vlines";

/// Whether a list of options only styles what it applies to.
pub(super) fn only_styles(list: &str, macros: &mut Macros) -> bool {
    options(list).all(|(key, value)| is_style(key, value, macros, 1))
}

fn is_style(key: &str, value: &str, macros: &mut Macros, depth: u32) -> bool {
    let name = key
        .split('{')
        .next()
        .unwrap_or(key)
        .trim_end_matches([' ', '+']);
    match name {
        "font" => !prints(value, macros),
        // A colour, a length or an alignment.
        _ if value.is_empty() => !is_among("si first-col", name),
        _ if is_among(LISTS, name) => {
            depth < DEEPEST
                && value.split("}{").all(|list| {
                    let mut all = options(list.trim_matches(['{', '}']));
                    all.all(|(key, value)| is_style(key, value, macros, depth + 1))
                })
        }
        _ => is_among(STYLES, name),
    }
}
