//! Splits a text into words, numbers, symbols and comments.

use super::{Position, Relation, SyntaxError, advice, function};

const MAX_TOKENS: usize = 100_000;
const MAX_WORD_LENGTH: usize = 100;

pub(crate) const LINE_ENDS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// Each symbol, with the ways in which it is typed or pasted. Longer spellings come first.
const SYMBOLS: &[(&str, &[&str])] = &[
    (">=", &[">=", "≥", "⩾", "≧"]),
    ("<=", &["<=", "≤", "⩽", "≦"]),
    ("!=", &["!=", "≠", "=\u{338}"]),
    ("->", &["->", "→", "↦", "−>"]),
    ("^", &["^", "**"]),
    ("-", &["-", "−", "–", "‐", "‑"]),
    ("*", &["*", "×", "·", "⋅", "∙", "∗"]),
    ("/", &["/", "÷", "∕", "⁄"]),
    ("+", &["+"]),
    ("=", &["="]),
    (">", &[">"]),
    ("<", &["<"]),
    ("(", &["("]),
    (")", &[")"]),
    (",", &[","]),
    (":", &[":"]),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Word,
    Number,
    Symbol,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub class: Class,
    pub text: &'a str,
    pub position: Position,
    /// Just past its last character.
    pub end: Position,
}

pub(super) struct Comment<'a> {
    pub line: usize,
    pub text: &'a str,
}

/// The characters at the start of `text` that pass `test`, if there are any.
fn leading(text: &str, test: impl Fn(char) -> bool) -> Option<&str> {
    let end = text.find(|c| !test(c)).unwrap_or(text.len());
    (end > 0).then(|| &text[..end])
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || ['\u{feff}', '\u{200b}', '\u{2060}'].contains(&c)
}

fn word(text: &str) -> Option<&str> {
    let letter = |c: char| c.is_ascii_alphabetic() || ('α'..='ω').contains(&c);
    text.strip_prefix(letter)?;
    leading(text, |c| letter(c) || c.is_ascii_digit() || c == '_')
}

/// The name of a lemma is that of a file, so it may hold more than a variable's may.
fn file_name(text: &str) -> Option<&str> {
    leading(text, |c| c.is_alphanumeric() || "_-.".contains(c))
}

/// Such as `12`, `12.`, `.5` or `1.5e-3`.
fn number(text: &str) -> Option<&str> {
    let digit = |c: char| c.is_ascii_digit();
    text.strip_prefix('.').unwrap_or(text).strip_prefix(digit)?;
    let mut rest = text.trim_start_matches(digit);
    if let Some(fraction) = rest.strip_prefix('.') {
        rest = fraction.trim_start_matches(digit);
    }
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        let digits = exponent.strip_prefix(['+', '-', '−']).unwrap_or(exponent);
        if digits.starts_with(digit) {
            rest = digits.trim_start_matches(digit);
        }
    }
    Some(&text[..text.len() - rest.len()])
}

/// The symbol at the start of `text`, and how it is spelt there.
fn symbol(text: &str) -> Option<(&'static str, &'static str)> {
    SYMBOLS.iter().find_map(|&(symbol, spellings)| {
        let spelling = spellings
            .iter()
            .find(|&spelling| text.starts_with(spelling))?;
        Some((symbol, *spelling))
    })
}

/// Follows the list after `lemma`, to tell where a lemma's name is due.
#[derive(Default)]
struct LemmaList {
    open: bool,
    parentheses: isize,
    name_due: bool,
}

impl LemmaList {
    fn pass(&mut self, text: &str) {
        match text {
            "lemma" => (self.open, self.parentheses) = (true, 0),
            "(" => self.parentheses += 1,
            ")" => self.parentheses -= 1,
            _ if self.parentheses == 0 && Relation::written(text).is_some() => self.open = false,
            _ => {}
        }
        self.name_due = self.open && self.parentheses == 0 && matches!(text, "lemma" | ",");
    }
}

/// The tokens of `source`, the last of which is `End`, and its comments.
pub(super) fn scan(source: &str) -> Result<(Vec<Token<'_>>, Vec<Comment<'_>>), SyntaxError> {
    let (mut tokens, mut comments) = (Vec::new(), Vec::new());
    let mut position = Position::START;
    position.offset = source.len() - source.trim_start_matches('\u{feff}').len();
    let mut end = position;
    let mut lemmas = LemmaList::default();
    while let Some(next) = source[position.offset..].chars().next() {
        let (start, rest) = (position, &source[position.offset..]);
        if LINE_ENDS.contains(&next) {
            position.offset += if rest.starts_with("\r\n") {
                2
            } else {
                next.len_utf8()
            };
            (position.line, position.column) = (position.line + 1, 1);
            continue;
        }
        let refuse = |message: String| Err(SyntaxError::new(start, message));
        let name = if lemmas.name_due { file_name } else { word };
        let (written, token) = if is_blank(next) {
            (&rest[..next.len_utf8()], None)
        } else if next == '#' {
            let written = rest.split(LINE_ENDS).next().unwrap_or(rest);
            let (line, text) = (start.line, written.trim_start_matches('#').trim());
            comments.push(Comment { line, text });
            (written, None)
        } else if let Some(text) = name(rest) {
            if text.chars().count() > MAX_WORD_LENGTH {
                return refuse(format!(
                    "a name may have at most {MAX_WORD_LENGTH} characters"
                ));
            }
            if let Some(entry) = text.strip_suffix('_').and_then(function::named)
                && rest[text.len()..].starts_with('{')
            {
                let error = SyntaxError::new(start, "a subscript is not an argument");
                return Err(error.advise(entry.advice()));
            }
            (text, Some((Class::Word, text)))
        } else if let Some(text) = number(rest) {
            (text, Some((Class::Number, text)))
        } else if let Some((text, written)) = symbol(rest) {
            (written, Some((Class::Symbol, text)))
        } else {
            let advice = advice::on_character(next, &rest[next.len_utf8()..]);
            return Err(unexpected(next, start).advise(advice));
        };
        if tokens.len() + comments.len() > MAX_TOKENS {
            return refuse(format!(
                "a derivation may have at most {MAX_TOKENS} symbols and comments"
            ));
        }
        position.column += written.chars().count();
        position.offset += written.len();
        if let Some((class, text)) = token {
            end = position;
            lemmas.pass(text);
            tokens.push(Token {
                class,
                text,
                position: start,
                end,
            });
        }
    }
    tokens.push(Token {
        class: Class::End,
        text: "",
        position: end,
        end,
    });
    Ok((tokens, comments))
}

fn unexpected(character: char, position: Position) -> SyntaxError {
    let shown = match character {
        '\\' | '"' | '\'' => character.to_string(),
        _ => character.escape_debug().to_string(),
    };
    let code = u32::from(character);
    SyntaxError::new(
        position,
        format!("unexpected character `{shown}` (U+{code:04X})"),
    )
}
