//! Shows a place in a user's file, as a compiler would.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use wint::printable;

/// A message about a stretch of source text.
pub struct Marked<'a> {
    /// What stands where a compiler writes `error`.
    pub level: &'a str,
    pub title: &'a str,
    /// `file:line:column`.
    pub place: &'a str,
    /// Whole or shortened lines of the file, and the number of the first. A PDF has none.
    pub source: &'a str,
    pub line: Option<usize>,
    /// The bytes of `source` to underline.
    pub marked: Range<usize>,
    /// It may be empty.
    pub help: &'a str,
}

/// Source text, in which only tabs and the ends of lines keep their effect.
fn shown(source: &str) -> String {
    let line = |line: &str| Vec::from_iter(line.split('\t').map(printable)).join("\t");
    Vec::from_iter(source.split('\n').map(line)).join("\n")
}

impl Marked<'_> {
    pub fn render(&self) -> String {
        let Range { start, end } = self.marked;
        let [before, marked, after] =
            [0..start, start..end, end..self.source.len()].map(|part| shown(&self.source[part]));
        let mark = AnnotationKind::Primary.span(before.len()..before.len() + marked.len());
        let snippet = Snippet::source(before + &marked + &after)
            .line_start(self.line.unwrap_or(1))
            .annotation(mark);
        let mut message = Level::ERROR
            .with_name(printable(self.level))
            .primary_title(printable(self.title))
            .element(snippet);
        if !self.help.is_empty() {
            message = message.element(Level::HELP.message(printable(self.help)));
        }
        let rendered = Renderer::plain()
            .anonymized_snippet_line_numbers(self.line.is_none())
            .term_width(100)
            .render(&[message]);
        // The renderer would count the column in the shortened line, so the place is put in here.
        let (title, rest) = rendered.split_once('\n').unwrap_or((&rendered, ""));
        let margin = " ".repeat(rest.find('|').unwrap_or(1).saturating_sub(1));
        format!("{title}\n{margin}--> {}\n{rest}", printable(self.place))
    }
}
