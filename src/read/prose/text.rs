//! Cuts the running text of a document into sentences.
//!
//! Tables, displayed mathematics, drawings, lengths, labels, citations and the bibliography are not
//! running text. A command that is not known counts as a word, so it changes its sentence.

use std::ops::Range;

use super::markup::*;
use super::math;
use super::piece::{Piece, Pieces};
use crate::paper::Value;
use crate::read::equations::is_displayed;
use crate::read::{Cursor, Document, Macros, Token, is_tabular};
use crate::text::is_among;

/// The bytes within which mathematics in a sentence must end, with its macros expanded.
const LONGEST_MATH: usize = 2000;

/// A run of more pieces than this is cut, and so is no sentence of the paper.
const LONGEST_SENTENCE: usize = 400;

/// The bytes that macros may print, and that the search for a missing end may cover, in all.
const EXTRA_BYTES: usize = 1 << 20;

/// How deep macros and headings may lie within each other.
const DEEPEST: u32 = 8;

/// Hands over each sentence, and whether it is a heading or a caption.
/// Returns where the text was lost, if something hid all the rest or took too much work.
pub(super) fn sentences(document: &Document, each: impl FnMut(&Pieces, bool)) -> Option<usize> {
    let text = document.text();
    let opening = text.find("\\begin{document}").unwrap_or(0);
    let start = text[..opening].find("\\begin{abstract}").unwrap_or(opening);
    let mut reader = Reader {
        macros: document.macros(),
        pieces: Vec::new(),
        each,
        depth: 0,
        in_heading: false,
        extra: 0,

        lost: None,
    };
    reader.read(&text[start..], Place::From(start));
    reader.end_sentence();
    reader.lost
}

/// Where a stretch of source stands in the document.
#[derive(Clone, Copy)]
enum Place {
    From(usize),
    /// All that a macro prints stands at its call.
    Call(usize, usize),
}

impl Place {
    fn of(self, range: Range<usize>) -> Range<usize> {
        match self {
            Self::From(start) => start + range.start..start + range.end,
            Self::Call(start, end) => start..end,
        }
    }

    fn after(self, bytes: usize) -> Self {
        match self {
            Self::From(start) => Self::From(start + bytes),
            call => call,
        }
    }
}

struct Reader<'a, F> {
    macros: Macros<'a>,
    pieces: Vec<(Piece, Range<usize>)>,
    each: F,
    depth: u32,
    in_heading: bool,
    /// What is used of [`EXTRA_BYTES`].
    extra: usize,

    lost: Option<usize>,
}

impl<F: FnMut(&Pieces, bool)> Reader<'_, F> {
    fn end_sentence(&mut self) {
        if !self.pieces.is_empty() {
            (self.each)(&self.pieces, self.in_heading);
            self.pieces.clear();
        }
    }

    fn add(&mut self, piece: Piece, range: Range<usize>) {
        self.pieces.push((piece, range));
        if self.pieces.len() == LONGEST_SENTENCE {
            self.end_sentence();
        }
    }

    fn read(&mut self, source: &str, place: Place) {
        self.depth += 1;
        let mut cursor = Cursor::new(source);
        while !cursor.rest.is_empty() {
            let start = source.len() - cursor.rest.len();
            if self.extra > EXTRA_BYTES {
                self.skip(None, &mut cursor, place.after(start));
            } else if let Some(piece) = self.next(&source[..start], &mut cursor, place.after(start))
            {
                self.add(piece, place.of(start..source.len() - cursor.rest.len()));
            }
        }
        self.depth -= 1;
    }

    /// Takes the next thing, which stands at `place`, and gives it if it is one piece.
    fn next(&mut self, before: &str, cursor: &mut Cursor, place: Place) -> Option<Piece> {
        let here = *cursor;
        if let Some((number, length)) = number(before, here.rest) {
            cursor.advance(length);
            return (!take_length_unit(cursor)).then_some(Piece::Figure(Value::Number(number)));
        }
        if here.rest.starts_with(char::is_alphabetic) {
            let end = here.rest.find(|next: char| !next.is_alphabetic());
            return Some(Piece::word(cursor.advance(end.unwrap_or(here.rest.len()))));
        }
        match cursor.next()? {
            Token::Character('$') if cursor.rest.starts_with('$') => {
                cursor.advance(1);
                self.skip_to("$$", cursor, place);
            }
            Token::Command("[") => self.skip_to("\\]", cursor, place),
            Token::Character('$') => return self.math("$", cursor, place.after(1)),
            Token::Command("(") => return self.math("\\)", cursor, place.after(2)),
            Token::Character('.' | '?' | '!') if ends_sentence(before, cursor.rest) => {
                self.end_sentence();
            }
            Token::Character('\n') if starts_with_blank_line(cursor.rest) => self.end_sentence(),
            Token::Character('@') => skip_bibliography_entry(cursor),
            Token::Character(mark) if mark.is_numeric() || "×<>=≈≤≥±+/".contains(mark) => {
                return Some(Piece::Word(mark.into()));
            }
            Token::Character(_) => {}
            Token::Command(name) => return self.command(name, here, cursor, place),
        }
        None
    }

    fn command(
        &mut self,
        name: &str,
        here: Cursor,
        cursor: &mut Cursor,
        place: Place,
    ) -> Option<Piece> {
        let taken = |cursor: &Cursor| here.rest.len() - cursor.rest.len();
        let can_nest = self.depth < DEEPEST;
        if Macros::default().define(name, cursor).is_some() {
            return None;
        }
        if can_nest && let Some(body) = self.macros.expand(name, cursor, LONGEST_MATH) {
            self.extra += body.len();
            let call = place.of(0..taken(cursor));
            self.read(&body, Place::Call(call.start, call.end));
            return None;
        }
        match name {
            "%" | "percent" => return Some(Piece::Word("%".into())),
            "times" | "texttimes" => return Some(Piece::Word("×".into())),
            "\\" => self.skip_options(cursor),
            "item" | "par" | "end" => {
                self.end_sentence();
                (name == "end").then(|| cursor.environment());
            }
            "begin" => {
                self.end_sentence();
                let name = cursor.environment()?;
                self.skip_options(cursor);
                if is_displayed(name) || is_tabular(name) || is_among(UNPRINTED_ENVIRONMENTS, name)
                {
                    self.skip_environment(name, cursor, place);
                }
            }
            _ if can_nest && is_among(HEADINGS, name) => {
                cursor.eat("*");
                (name == "captionof").then(|| cursor.argument());
                self.skip_options(cursor);
                cursor.skip_spaces();
                let start = taken(cursor) + usize::from(cursor.rest.starts_with('{'));
                let heading = cursor.argument()?;
                self.end_sentence();
                self.in_heading = true;
                self.read(heading, place.after(start));
                self.end_sentence();
                self.in_heading = false;
            }
            _ if !name.starts_with(char::is_alphabetic) => {}
            _ => match SILENT.iter().position(|names| is_among(names, name)) {
                Some(0) => {}
                Some(arguments) => {
                    cursor.eat("*");
                    for _ in 0..arguments {
                        self.skip_options(cursor);
                        cursor.argument();
                    }
                }
                // Between sentences, a command without an argument only lays out the page.
                None if self.pieces.is_empty() && !cursor.rest.starts_with('{') => {}
                None => return Some(Piece::Word(format!("\\{name}"))),
            },
        }
        None
    }

    /// Reads mathematics up to `closing`. If it does not end, the opening mark counts as a word.
    fn math(&mut self, closing: &str, cursor: &mut Cursor, place: Place) -> Option<Piece> {
        let mut end = *cursor;
        while !end.rest.starts_with(closing) {
            if end.next().is_none() || cursor.rest.len() - end.rest.len() > LONGEST_MATH {
                self.extra += LONGEST_MATH;
                return Some(Piece::Word("$".into()));
            }
        }
        let source = cursor.advance(cursor.rest.len() - end.rest.len());
        cursor.advance(closing.len());
        let (tex, call) = (self.expanded(source), place.of(0..source.len()));
        let place = if tex == source {
            place
        } else {
            Place::Call(call.start, call.end)
        };
        for (piece, range) in math::pieces(&tex) {
            self.add(piece, place.of(range));
        }
        None
    }

    fn expanded(&mut self, source: &str) -> String {
        let mut tex = source.to_owned();
        for _ in 0..DEEPEST {
            let (mut cursor, mut text) = (Cursor::new(&tex), String::new());
            while let (start, Some(token)) = (cursor, cursor.next()) {
                let room = LONGEST_MATH.saturating_sub(text.len());
                let body = match token {
                    Token::Command(name) => self.macros.expand(name, &mut cursor, room),
                    Token::Character(_) => None,
                };
                match body {
                    Some(body) => text.extend([" ", &body, " "]),
                    None => text += start.until(cursor),
                }
            }
            if text == tex {
                break;
            }
            self.extra += text.len();
            tex = text;
        }
        tex
    }

    fn skip_options(&mut self, cursor: &mut Cursor) {
        cursor.skip_options();
        if cursor.rest.trim_start().starts_with('[') {
            self.extra += LONGEST_MATH;
        }
    }

    fn skip_to(&mut self, closing: &str, cursor: &mut Cursor, place: Place) {
        self.end_sentence();
        let end = cursor.rest.find(closing).map(|at| at + closing.len());
        self.skip(end, cursor, place);
    }

    fn skip_environment(&mut self, name: &str, cursor: &mut Cursor, place: Place) {
        let (mut ahead, mut open) = (*cursor, 1);
        while open > 0
            && let Some(token) = ahead.next()
        {
            if let Token::Command(mark @ ("begin" | "end")) = token
                && ahead.environment() == Some(name)
            {
                open += if mark == "begin" { 1 } else { -1 };
            }
        }
        let end = (open == 0).then(|| cursor.rest.len() - ahead.rest.len());
        self.skip(end, cursor, place);
    }

    /// Takes this many bytes, or else all the rest.
    fn skip(&mut self, bytes: Option<usize>, cursor: &mut Cursor, place: Place) {
        if let (None, Place::From(start)) = (bytes, place) {
            self.lost.get_or_insert(start);
        }
        cursor.advance(bytes.unwrap_or(cursor.rest.len()));
    }
}
