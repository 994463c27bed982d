//! What a LaTeX cell prints, as plain text.
//!
//! A command that is not known stays in the text, so the cell is unreadable and never misread.

use std::ops::Range;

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

/// The same, under these options of siunitx.
pub(super) fn cell(source: &str, macros: &mut Macros, numbers: Numbers) -> Plain {
    let mut printer = Printer {
        macros,
        numbers,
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
            "multicolumn" | "multirow" | "multirowcell" | "SetCell" | "Block" => {
                self.merge(name, cursor)?;
            }
            "SetRow" | "SetColumn" => only_styles(cursor.argument()?, self.macros).then_some(())?,
            "num" | "tablenum" | "SI" | "qty" => {
                let numbers = self.numbers.with(cursor.option().unwrap_or(""));
                numbers.is_understood().then_some(())?;
                // To siunitx a comma is always the decimal mark.
                let number = self.text(cursor.argument()?).replace(',', ".");
                self.is_parted = true;
                let number = numbers.rounded(number.trim()).unwrap_or(number);
                number.chars().for_each(|each| self.character(each, text));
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

    /// Takes the extent of a merged cell. Its text follows.
    fn merge(&mut self, command: &str, cursor: &mut Cursor) -> Option<()> {
        let option = cursor.option();
        let (argument, cell) = (cursor.argument()?, &mut self.cell);
        match command {
            "multicolumn" => {
                cell.columns = span(argument)?.try_into().ok()?;
                return Specification::is_plain(cursor.argument()?, self.macros).then_some(());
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

fn symbol(name: &str) -> Option<&str> {
    Some(match name {
        "%" | "#" | "&" | "_" | "{" | "}" | "$" => name,
        "," | ";" | ":" | " " | "\n" | "thinspace" | "enspace" => " ",
        "!" | "(" | ")" | "/" | "-" | "@" => "",
        "times" | "cdot" | "texttimes" => "×",
        "dagger" | "ddagger" | "dag" | "ddag" | "ast" | "star" | "S" | "textdagger" => "†",
        "approx" | "sim" => "≈",
        "textminus" | "textendash" | "textemdash" => "–",
        "backslash" | "textbackslash" | "setminus" => "∖",
        "percent" => "%",
        "second" => "s",
        "max" | "bit" => name,
        "downarrow" | "uparrow" => "↓",
        _ => return None,
    })
}

/// How many arguments of a command print nothing. What follows them is printed as it is.
fn unprinted_arguments(name: &str) -> Option<usize> {
    const NONE: &str = "textbf textit textsl textsc texttt textrm textsf textup textnormal text emph \
        mathbf mathit mathrm mathsf mathtt boldsymbol bm pmb boldmath unboldmath underline uline hl \
        bf it rm sf tt sc em bfseries itshape mdseries upshape rmfamily sffamily ttfamily scshape \
        normalfont selectfont tiny scriptsize footnotesize small normalsize large Large \
        displaystyle textstyle scriptstyle ensuremath mbox fbox boxed makebox makecell thead \
        shortstack centering raggedleft raggedright arraybackslash hfill hfil strut bigstrut relax \
        protect xspace left right rlap llap si unit footnotemark hline hdashline addlinespace \
        morecmidrules endhead endfirsthead endfoot endlastfoot pagebreak nopagebreak newpage \
        RaggedRight RaggedLeft Centering vline Hline uwave operatorname mathnormal";
    const ONE: &str = "cellcolor rowcolor columncolor arrayrulecolor cline cdashline hhline Xhline \
        noalign footnote tablefootnote tabularnote tnote TblrNote label cite citep citet phantom \
        hphantom vphantom parbox raisebox rotatebox scalebox rowfont extracolsep tabucline";
    const TWO: &str = "rule resizebox fontsize fcolorbox setlength let";
    const THREE: &str = "specialrule";
    [NONE, ONE, TWO, THREE]
        .iter()
        .position(|names| is_among(names, name))
}
