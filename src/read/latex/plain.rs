//! What a LaTeX cell prints, as plain text.
//!
//! A command that is not known stays in the text, so the cell is unreadable and never misread.

use super::cursor::{Cursor, Token};
use super::macros::Macros;
use crate::limits;

/// The most source that one cell may have, in bytes, with its macros expanded.
const LONGEST_CELL: usize = 2 * limits::NUMBER_LENGTH;

/// How deep macros and scripts may lie within each other.
const DEEPEST: u32 = 32;

/// The most rows or columns that one cell may cover.
const WIDEST_SPAN: i32 = 1000;

/// A cell with the markup taken out.
pub(super) struct Plain {
    pub text: String,
    /// The columns that it covers.
    pub columns: u32,
    /// The rows that it covers: downwards, or upwards if negative.
    pub rows: i32,
}

pub(super) fn plain(source: &str, macros: &mut Macros) -> Plain {
    let mut printer = Printer {
        macros,
        room: LONGEST_CELL,
        depth: 0,
        columns: 1,
        rows: 1,
    };
    let text = printer.text(source).replace("---", "—").replace("--", "–");
    Plain {
        text: text.split_whitespace().collect::<Vec<_>>().join(" "),
        columns: printer.columns,
        rows: printer.rows,
    }
}

struct Printer<'a, 'b> {
    macros: &'a mut Macros<'b>,
    room: usize,
    depth: u32,
    columns: u32,
    rows: i32,
}

impl Printer<'_, '_> {
    fn text(&mut self, source: &str) -> String {
        let mut text = String::new();
        self.print(source, &mut text);
        text
    }

    fn print(&mut self, source: &str, text: &mut String) {
        let source = if self.depth == 0 {
            source.trim()
        } else {
            source
        };
        if source.len() > self.room || self.depth == DEEPEST {
            self.room = 0;
            return text.push_str("(too long)");
        }
        self.room -= source.len();
        self.depth += 1;
        let mut cursor = Cursor::new(source);
        while let Some(token) = cursor.next() {
            match token {
                Token::Character('{' | '}' | '$') => {}
                Token::Character('~') => text.push(' '),
                Token::Character('^') => self.superscript(&mut cursor, text),
                Token::Character(character) => text.push(character),
                Token::Command(name) => {
                    if self.command(name, &mut cursor, text).is_none() {
                        text.extend(["\\", name, " "]);
                    }
                }
            }
        }
        self.depth -= 1;
    }

    /// Prints a command, unless it is unknown or lacks an argument.
    fn command(&mut self, name: &str, cursor: &mut Cursor, text: &mut String) -> Option<()> {
        if let Some(body) = self.macros.expand(name, cursor, self.room) {
            self.print(&body, text);
            return Some(());
        }
        match name {
            "multicolumn" => {
                self.columns = span(cursor)?.try_into().ok()?;
                cursor.argument()?;
            }
            "multirow" | "multirowcell" => {
                cursor.skip_options();
                self.rows = span(cursor)?;
                skip_arguments(cursor, usize::from(name == "multirow"))?;
                cursor.skip_options();
            }
            // To siunitx a comma is always the decimal mark.
            "num" | "tablenum" | "SI" | "qty" => {
                cursor.skip_options();
                text.push_str(&self.text(cursor.argument()?).replace(',', "."));
            }
            "diagbox" | "backslashbox" => {
                cursor.skip_options();
                self.print(cursor.argument()?, text);
                text.push('∖');
            }
            "replaced" => {
                cursor.skip_options();
                self.print(cursor.argument()?, text);
                cursor.argument()?;
            }
            "cmidrule" => {
                cursor.skip_options();
                cursor.between('(', ')');
                cursor.argument()?;
            }
            // A table of one column, which breaks a cell into lines.
            "begin" => {
                cursor.environment().filter(|&name| name == "tabular")?;
                skip_arguments(cursor, 1)?;
            }
            "end" => drop(cursor.environment()?),
            "hspace" | "vspace" | "caption" => {
                cursor.eat("*");
                skip_arguments(cursor, 1)?;
            }
            "textsuperscript" => self.superscript(cursor, text),
            "\\" => {
                cursor.skip_options();
                text.push(' ');
            }
            _ => match symbol(name) {
                Some(symbol) => text.push_str(symbol),
                None => skip_arguments(cursor, unprinted_arguments(name)?)?,
            },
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

fn span(cursor: &mut Cursor) -> Option<i32> {
    let count: i32 = cursor.argument()?.trim().parse().ok()?;
    (count != 0 && (-WIDEST_SPAN..=WIDEST_SPAN).contains(&count)).then_some(count)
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
        "," | ";" | ":" | " " | "\n" | "quad" | "qquad" | "thinspace" | "enspace" | "newline" => {
            " "
        }
        "!" | "(" | ")" | "/" | "-" | "@" => "",
        "times" | "cdot" | "texttimes" => "×",
        "dagger" | "ddagger" | "dag" | "ddag" | "ast" | "star" | "S" | "textdagger" => "†",
        "approx" | "sim" => "≈",
        "textminus" | "textendash" | "textemdash" => "–",
        "backslash" | "textbackslash" | "setminus" => "∖",
        "percent" => "%",
        "second" => "s",
        "max" => "max",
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
        protect xspace left right rlap llap si unit added DIFadd DIFaddFL DIFaddbeginFL DIFaddendFL \
        DIFdelbeginFL DIFdelendFL footnotemark hline hdashline toprule midrule bottomrule \
        addlinespace morecmidrules endhead endfirsthead endfoot endlastfoot pagebreak nopagebreak \
        newpage";
    const ONE: &str = "color textcolor cellcolor rowcolor colorbox arrayrulecolor cline cdashline \
        hhline Xhline noalign footnote tablefootnote tnote label cite citep phantom \
        hphantom vphantom parbox raisebox rotatebox scalebox sout st deleted DIFdel \
        DIFdelFL rowfont";
    const TWO: &str = "rule resizebox fontsize fcolorbox setlength";
    const THREE: &str = "specialrule";
    [NONE, ONE, TWO, THREE]
        .iter()
        .position(|names| names.split(' ').any(|each| each == name))
}
