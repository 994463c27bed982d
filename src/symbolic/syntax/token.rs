//! Splits a text into words, numbers, symbols and comments.

use winnow::Parser;
use winnow::ascii::{digit0, digit1};
use winnow::combinator::{alt, opt};
use winnow::error::EmptyError;
use winnow::token::{one_of, take_till, take_while};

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

type Scanned<'a> = Result<&'a str, EmptyError>;

fn line_end<'a>(input: &mut &'a str) -> Scanned<'a> {
    alt(("\r\n", one_of(LINE_ENDS).take())).parse_next(input)
}

fn blank<'a>(input: &mut &'a str) -> Scanned<'a> {
    let invisible = ['\u{feff}', '\u{200b}', '\u{2060}'];
    one_of(|c: char| c.is_whitespace() || invisible.contains(&c))
        .take()
        .parse_next(input)
}

fn comment<'a>(input: &mut &'a str) -> Scanned<'a> {
    let text = take_till(0.., LINE_ENDS);
    ('#', text).take().parse_next(input)
}

fn word<'a>(input: &mut &'a str) -> Scanned<'a> {
    let letter = |c: char| c.is_ascii_alphabetic() || ('α'..='ω').contains(&c);
    let rest = take_while(0.., |c: char| letter(c) || c.is_ascii_digit() || c == '_');
    (one_of(letter), rest).take().parse_next(input)
}

fn number<'a>(input: &mut &'a str) -> Scanned<'a> {
    let digits = alt(((digit1, opt(('.', digit0))).take(), ('.', digit1).take()));
    let exponent = (one_of(['e', 'E']), opt(one_of(['+', '-', '−'])), digit1);
    (digits, opt(exponent)).take().parse_next(input)
}

/// The name of a lemma is that of a file, so it may hold more than a variable's may.
fn file_name<'a>(input: &mut &'a str) -> Scanned<'a> {
    take_while(1.., |c: char| c.is_alphanumeric() || "_-.".contains(c)).parse_next(input)
}

fn symbol(input: &mut &str) -> Option<&'static str> {
    SYMBOLS.iter().find_map(|(symbol, spellings)| {
        *input = spellings.iter().find_map(|text| input.strip_prefix(text))?;
        Some(*symbol)
    })
}

fn take<'a>(input: &mut &'a str, scanner: fn(&mut &'a str) -> Scanned<'a>) -> Option<&'a str> {
    opt(scanner).parse_next(input).ok().flatten()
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
    let mut input = source.trim_start_matches('\u{feff}');
    let (mut tokens, mut comments) = (Vec::new(), Vec::new());
    let mut position = Position::START;
    position.offset = source.len() - input.len();
    let mut end = position;
    let mut lemmas = LemmaList::default();
    while let Some(next) = input.chars().next() {
        let before = input;
        let refuse = |message: String| Err(SyntaxError::new(position, message));
        let token = if take(&mut input, line_end).is_some() {
            position.line += 1;
            (position.column, position.offset) = (1, source.len() - input.len());
            continue;
        } else if take(&mut input, blank).is_some() {
            None
        } else if let Some(text) = take(&mut input, comment) {
            let (line, text) = (position.line, text.trim_start_matches('#').trim());
            comments.push(Comment { line, text });
            None
        } else if let Some(text) = take(&mut input, if lemmas.name_due { file_name } else { word })
        {
            if text.chars().count() > MAX_WORD_LENGTH {
                return refuse(format!(
                    "a name may have at most {MAX_WORD_LENGTH} characters"
                ));
            }
            if let Some(entry) = text.strip_suffix('_').and_then(function::named)
                && input.starts_with('{')
            {
                let error = SyntaxError::new(position, "a subscript is not an argument");
                return Err(error.advise(entry.advice()));
            }
            Some((Class::Word, text))
        } else if let Some(text) = take(&mut input, number) {
            Some((Class::Number, text))
        } else if let Some(text) = symbol(&mut input) {
            Some((Class::Symbol, text))
        } else {
            let rest = &input[next.len_utf8()..];
            return Err(unexpected(next, position).advise(advice::on_character(next, rest)));
        };
        if tokens.len() + comments.len() > MAX_TOKENS {
            return refuse(format!(
                "a derivation may have at most {MAX_TOKENS} symbols and comments"
            ));
        }
        let start = position;
        position.column += before[..before.len() - input.len()].chars().count();
        position.offset = source.len() - input.len();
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
