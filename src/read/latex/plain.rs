//! What a LaTeX cell prints, as plain text.
//!
//! A command that is not known stays in the text, so the cell is unreadable and never misread.

use std::ops::Range;

use super::commands::{symbol, unprinted_arguments};
use super::cursor::{Cursor, Token};
use super::is_among;
use super::macros::Macros;
use super::siunitx::Numbers;
use super::specification::{MOST_COLUMNS, Specification, extent, only_styles};
use crate::limits;

/// The most source that one cell may have, in bytes, with its macros expanded.
const LONGEST_CELL: usize = 2 * limits::NUMBER_LENGTH;

/// How deep macros and scripts may lie within each other.
const DEEPEST: u32 = 32;

/// A cell with the markup taken out.
pub(super) struct Plain {
    pub text: String,
    /// The bytes of the source from the first that prints to the last.
    pub source: Range<usize>,
    /// The columns that it covers.
    pub columns: u32,
    /// The rows that it covers: downwards, or upwards if negative.
    pub rows: i32,
    /// Whether the columns that it covers still have their `&`, unlike those of `\multicolumn`.
    pub keeps_separators: bool,
}

pub(super) fn plain(source: &str, macros: &mut Macros) -> Plain {
    cell(source, macros, Numbers::default())
}

/// Whether a part of a column specification prints anything.
pub(super) fn prints(source: &str, macros: &mut Macros) -> bool {
    !read(source, macros, None).text.is_empty()
}

/// A cell under these options of siunitx.
pub(super) fn cell(source: &str, macros: &mut Macros, numbers: Numbers) -> Plain {
    read(source, macros, Some(numbers))
}

/// With no `numbers` it is within a specification, and so may have none of its own.
fn read(source: &str, macros: &mut Macros, numbers: Option<Numbers>) -> Plain {
    let mut printer = Printer {
        macros,
        numbers: numbers.unwrap_or_default(),
        is_cell: numbers.is_some(),
        room: LONGEST_CELL,
        depth: 0,
        is_coloured: false,
        is_parted: false,
        cell: Plain {
            text: String::new(),
            source: 0..0,
            columns: 1,
            rows: 1,
            keeps_separators: false,
        },
    };
    let mut text = String::new();
    let printed = printer.print(source.trim(), &mut text);
    if text.contains("--") {
        text = text.replace("---", "—").replace("--", "–");
    }
    if text.contains(char::is_whitespace) {
        text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    }
    let indent = source.len() - source.trim_start().len();
    Plain {
        text,
        source: indent + printed.start..indent + printed.end,
        ..printer.cell
    }
}

struct Printer<'a, 'b> {
    macros: &'a mut Macros<'b>,
    numbers: Numbers,
    is_cell: bool,
    room: usize,
    depth: u32,
    is_coloured: bool,
    /// Whether a new line or colour has begun since the last thing printed. Digits on both sides of
    /// that are two numbers, such as an old one and its correction.
    is_parted: bool,
    cell: Plain,
}

impl Printer<'_, '_> {
    fn text(&mut self, source: &str) -> String {
        let mut text = String::new();
        self.print(source, &mut text);
        text
    }

    /// Gives the bytes of the source from the first that prints to the last.
    fn print(&mut self, source: &str, text: &mut String) -> Range<usize> {
        if source.len() > self.room || self.depth == DEEPEST {
            self.room = 0;
            text.push_str("(too long)");
            return 0..source.len();
        }
        self.room -= source.len();
        self.depth += 1;
        let (mut cursor, mut printed) = (Cursor::new(source), None);
        while let (start, length, Some(token)) = (cursor.offset, text.len(), cursor.next()) {
            match token {
                Token::Character('{' | '}') => self.is_parted |= self.is_coloured,
                Token::Character('$') => {}
                Token::Character('~') => text.push(' '),
                Token::Character('^') => self.superscript(&mut cursor, text),
                Token::Character(character) => self.character(character, text),
                Token::Command(name) => {
                    if self.command(name, &mut cursor, text).is_none() {
                        text.extend(["\\", name, " "]);
                    }
                }
            }
            if !text[length..].trim_start().is_empty() {
                printed.get_or_insert(start..start).end = cursor.offset;
            }
        }
        self.depth -= 1;
        printed.unwrap_or(0..0)
    }

    fn character(&mut self, character: char, text: &mut String) {
        let is_digit = |each: char| each.is_ascii_digit();
        if self.is_parted && !character.is_whitespace() {
            self.is_parted = false;
            if is_digit(character) && text.trim_end().ends_with(is_digit) {
                text.push_str(" | ");
            }
        }
        text.push(character);
    }

    /// Prints a command, unless it is unknown or lacks an argument.
    fn command(&mut self, name: &str, cursor: &mut Cursor, text: &mut String) -> Option<()> {
        if let Some(body) = self.macros.expand(name, cursor, self.room) {
            self.print(&body, text);
            return Some(());
        }
        match name {
            "multicolumn" | "multirow" | "multirowcell" | "SetCell" | "Block" if self.is_cell => {
                self.merge(name, cursor, text)?;
            }
            "SetRow" | "SetColumn" if self.is_cell => {
                only_styles(cursor.argument()?, self.macros).then_some(())?
            }
            "num" | "tablenum" | "SI" | "qty" => {
                let numbers = self.numbers.with(cursor.option().unwrap_or(""));
                numbers.is_understood().then_some(())?;
                self.number(numbers, cursor.argument()?, text);
            }
            "diagbox" | "backslashbox" => {
                cursor.skip_options();
                self.print(cursor.argument()?, text);
                text.push('∖');
            }
            "toprule" | "midrule" | "bottomrule" | "cmidrule" => {
                cursor.skip_options();
                if name == "cmidrule" {
                    cursor.between('(', ')');
                    cursor.argument()?;
                }
                cursor.eat("()");
            }
            // These only break a cell into lines.
            "begin" => {
                let name = cursor.environment()?;
                let is_boxed = is_among("tabular minipage varwidth", name);
                (is_boxed || is_among("center flushleft flushright", name)).then_some(())?;
                skip_arguments(cursor, is_boxed.into())?;
            }
            "end" => drop(cursor.environment()?),
            "hspace" | "vspace" | "caption" => {
                cursor.eat("*");
                skip_arguments(cursor, 1)?;
            }
            "hskip" | "kern" | "hsize" => cursor.skip_length(),
            "vrule" => {
                while ["width", "height", "depth"]
                    .iter()
                    .any(|word| cursor.eat(word))
                {
                    cursor.skip_length();
                }
            }
            "color" | "textcolor" | "colorbox" => {
                (self.is_coloured, self.is_parted) = (true, true);
                skip_arguments(cursor, 1)?;
            }
            "textsuperscript" => self.superscript(cursor, text),
            "\\" | "newline" | "linebreak" | "par" | "quad" | "qquad" => {
                cursor.skip_options();
                self.is_parted = true;
                text.push(' ');
            }
            _ => match symbol(name) {
                Some(symbol) => text.push_str(symbol),
                None => skip_arguments(cursor, unprinted_arguments(name)?)?,
            },
        }
        Some(())
    }

    /// Prints a number as siunitx does, to which a comma is always the decimal mark.
    fn number(&mut self, numbers: Numbers, source: &str, text: &mut String) {
        let number = self.text(source).replace(',', ".");
        self.is_parted = true;
        let number = numbers.rounded(number.trim()).unwrap_or(number);
        number.chars().for_each(|each| self.character(each, text));
    }

    /// Takes the extent of a merged cell. Its text follows.
    fn merge(&mut self, command: &str, cursor: &mut Cursor, text: &mut String) -> Option<()> {
        let option = cursor.option();
        let (argument, cell) = (cursor.argument()?, &mut self.cell);
        match command {
            "multicolumn" => {
                cell.columns = span(argument)?.try_into().ok()?;
                let own = Specification::of_cell(cursor.argument()?, self.macros, self.numbers);
                (!own.is_altered(0)).then_some(())?;
                if let Some(numbers) = own.numbers(0) {
                    self.number(numbers, cursor.argument()?, text);
                }
            }
            "SetCell" => {
                let [rows, columns] = extent(option.unwrap_or(""))?;
                (cell.rows, cell.columns, cell.keeps_separators) = (rows as i32, columns, true);
                return only_styles(argument, self.macros).then_some(());
            }
            "Block" => {
                let (rows, columns) = argument.split_once('-').unwrap_or(("1", "1"));
                (cell.rows, cell.columns) = (span(rows)?, span(columns)?.try_into().ok()?);
                cell.keeps_separators = true;
            }
            _ => {
                // A fraction of a row only moves the text.
                cell.rows = span(argument.split('.').next()?)?;
                skip_arguments(cursor, usize::from(command == "multirow"))?;
                cursor.skip_options();
            }
        }
        Some(())
    }

    /// Prints an exponent as `^{…}`, and drops a footnote mark. In doubt it is an exponent.
    fn superscript(&mut self, cursor: &mut Cursor, text: &mut String) {
        const LONGEST_BASE: usize = 40;
        let Some(source) = cursor.argument() else {
            return text.push('^');
        };
        let raised = self.text(source);
        let is_part = |part: char| part.is_ascii_alphanumeric() || part == '.';
        let before = text.trim_end();
        let length = before
            .chars()
            .rev()
            .take(LONGEST_BASE)
            .take_while(|&part| is_part(part))
            .count();
        let base = &before[before.len() - length..];
        let could_be_base =
            base.len() == 1 || base.ends_with("10") && !base.contains('.') || base.ends_with("x10");
        let is_whole = !base.is_empty() && base.bytes().all(|byte| byte.is_ascii_digit());
        let is_exponent = if raised.contains(|part: char| part.is_ascii_digit() || part == '-') {
            could_be_base || is_whole || raised.contains('-')
        } else {
            matches!(base, "2" | "10") && raised.contains(char::is_alphabetic)
        };
        if is_exponent {
            text.extend(["^{", &raised, "}"]);
        }
    }
}

fn span(count: &str) -> Option<i32> {
    let count: i32 = count.trim().parse().ok()?;
    (1..=MOST_COLUMNS)
        .contains(&count.unsigned_abs())
        .then_some(count)
}

/// Takes any options and this many arguments.
fn skip_arguments(cursor: &mut Cursor, count: usize) -> Option<()> {
    cursor.skip_options();
    for _ in 0..count {
        cursor.skip_options();
        cursor.argument()?;
    }
    Some(())
}
