//! Shows a place in a user's file, as a compiler would.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

/// A message about a stretch of source text.
pub struct Marked<'a> {
    /// What stands where a compiler writes `error`.
    pub level: &'a str,
    pub title: &'a str,
    /// `file:line:column`.
    pub place: &'a str,
    /// Whole or shortened lines of the file, and the number of the first.
    pub source: &'a str,
    pub line: usize,
    /// The bytes of `source` to underline.
    pub marked: Range<usize>,
    /// It may be empty.
    pub help: &'a str,
}

impl Marked<'_> {
    /// The renderer replaces control characters, and those that turn the direction of text.
    pub fn render(&self) -> String {
        let mark = AnnotationKind::Primary.span(self.marked.clone());
        let snippet = Snippet::source(self.source)
            .line_start(self.line)
            .annotation(mark);
        let mut message = Level::ERROR
            .with_name(self.level)
            .primary_title(self.title)
            .element(snippet);
        if !self.help.is_empty() {
            message = message.element(Level::HELP.message(self.help));
        }
        let rendered = Renderer::plain().term_width(100).render(&[message]);
        // The renderer would count the column in the shortened line, so the place is put in here.
        let (title, rest) = rendered.split_once('\n').unwrap_or((&rendered, ""));
        let margin = " ".repeat(rest.find('|').unwrap_or(1).saturating_sub(1));
        format!(
            "{title}\n{margin}--> {}\n{rest}",
            wint::printable(self.place)
        )
    }
}
