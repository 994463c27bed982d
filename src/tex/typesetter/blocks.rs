//! Paragraphs, headings, floats with their captions, and what is drawn.

use std::mem::{replace, take};

use super::Typesetter;
use crate::document::{Block, Gap, Kind, Part, Role, Span, Text, table_name};
use crate::error::quoted;
use crate::tex::commands::{Command, Float, Print, Structure};
use crate::tex::expander::{Arguments, Scope, Token};

/// What a part counts for against the budget, which thereby bounds their memory.
const STEPS_OF_A_PART: usize = 32;

impl Typesetter<'_> {
    pub(super) fn add(&mut self, part: Part, span: Span) {
        if self.expander.spend(STEPS_OF_A_PART, span) {
            self.expander.document.parts.push(part);
        }
    }

    fn add_block(&mut self, role: Role, text: Text) {
        let span = text.span();
        if matches!(role, Role::Heading | Role::Caption(_)) {
            self.target = Some(self.expander.document.parts.len());
        }
        self.add(Part::Block(Block::new(role, text)), span);
    }

    pub(super) fn end_paragraph(&mut self) {
        self.has_named_rows = false;
        self.expander.has_text_in_formula = false;
        if self.is_plain {
            self.is_parted = true;
        } else if !self.text.is_empty() {
            let is_in_float = self.floats.iter().any(|&own| own != Float::Box);
            let role = if is_in_float {
                Role::Note
            } else {
                Role::Paragraph
            };
            let text = take(&mut self.text);
            self.add_block(role, text);
        }
    }

    /// No formula goes on past a blank line, so one that is left open hides little.
    pub(super) fn paragraph_break(&mut self, span: Span) {
        if let Some((outside, Scope::Mathematics)) = self.expander.innermost() {
            self.expander.close_to(outside, span);
            self.unknown("$", false, span);
        }
        // Within an argument, such as a footnote's, the text stays in one piece.
        let names = &self.expander.names;
        if names.scopes().any(|open| open == Scope::Barrier) || self.is_formula() {
            self.print(" ", span);
        } else {
            self.end_paragraph();
        }
    }

    /// Follows the commands that make a part of the document, or refer to one.
    pub(super) fn block(&mut self, print: Print, arguments: &Arguments, span: Span) -> Option<()> {
        let last = arguments.last().map_or(&[][..], Vec::as_slice);
        match print {
            Print::Heading => {
                self.paragraph_break(span);
                if self.floats.is_empty() {
                    self.add(Part::Edge, span);
                }
                self.expander.document.is_paper |= self.has_abstract;
                self.set_block(Role::Heading, last);
            }
            Print::Caption | Print::CaptionOf => {
                let is_of_table = match print {
                    Print::Caption => self.captions_a_table(),
                    _ => self.expander.text_of(&arguments[1])? == "table",
                };
                let is_numbered = arguments[0].is_empty();
                self.caption(is_of_table && is_numbered, last);
            }
            Print::Footnote if self.open_tables > 0 => self.set_block(Role::TableNote, last),
            Print::Footnote => self.set_block(Role::Footnote, last),
            Print::Label => self.label(last),
            Print::Citation if self.is_plain => {}
            Print::Reference if self.is_plain => self.unknown(r"\ref", false, span),
            Print::Reference if self.is_prose() => self.keys(Kind::Reference, last, span),
            // What a citation says beside its key counts with the key.
            Print::Citation if self.is_prose() => {
                for argument in &arguments[1..] {
                    self.keys(Kind::Citation, argument, span);
                }
            }
            Print::Graphics => {
                let file = self.expander.spell_expanded(last);
                let what = format!("\\includegraphics of {} is not followed", quoted(&file));
                self.expander.notice(span, what, Gap::Text);
                self.drawing(&file, span);
            }
            Print::Bibliography => self.has_bibliography = true,
            Print::Document => self.begin_document(),
            _ => return None,
        }
        Some(())
    }

    pub(super) fn label(&mut self, tokens: &[Token]) {
        let label = self.expander.spell_expanded(tokens).trim().to_owned();
        let parts = &mut self.expander.document.parts;
        if self.expander.in_display {
            self.labels.push(label);
        } else if let Some(Part::Block(block)) = self.target.and_then(|at| parts.get_mut(at)) {
            block.labels.push(label);
        }
    }

    fn keys(&mut self, kind: Kind, tokens: &[Token], span: Span) {
        for key in self.expander.spell_expanded(tokens).split(',') {
            self.text.push(kind, key.trim(), span);
        }
    }

    /// A preamble prints nothing, unless its class has the abstract there.
    fn begin_document(&mut self) {
        if !replace(&mut self.has_begun, true) {
            self.text.clear();
            self.unknowns.clear();
            self.named_commands.clear();
            if !self.has_abstract {
                let parts = &mut self.expander.document.parts;
                parts.retain(|part| !matches!(part, Part::Block(_)));
                self.target = None;
            }
        }
    }

    pub(super) fn set_block(&mut self, role: Role, tokens: &[Token]) {
        let in_display = take(&mut self.expander.in_display);
        let labels = take(&mut self.labels);
        // A label within the text must wait for the part that it names.
        let index = self.expander.document.parts.len();
        self.add_block(role, Text::default());
        let text = self.apart(tokens, false, Self::set_all);
        if let Some(Part::Block(block)) = self.expander.document.parts.get_mut(index) {
            block.text = text;
        }
        (self.expander.in_display, self.labels) = (in_display, labels);
    }

    fn captions_a_table(&mut self) -> bool {
        match self.floats.iter_mut().rfind(|own| **own != Float::Box) {
            Some(owner @ Float::LongTable) => {
                *owner = Float::Figure;
                true
            }
            owner => owner.is_some_and(|owner| *owner == Float::Table),
        }
    }

    pub(super) fn caption(&mut self, is_of_table: bool, tokens: &[Token]) {
        if !self.is_plain && !self.floats.is_empty() {
            self.end_paragraph();
        }
        self.table_captions += usize::from(is_of_table);
        let name = is_of_table.then(|| table_name(self.table_captions).into());
        self.set_block(Role::Caption(name), tokens);
    }

    pub(super) fn drawing(&mut self, source: &str, span: Span) {
        let mut text = Text::default();
        text.push(Kind::Unknown, source, span);
        self.add(Part::Drawing(text), span);
        if self.is_plain {
            self.unknown(r"\picture", false, span);
        }
    }

    /// An entry of BibTeX, such as `@article{…}`, that has been pasted into the source.
    pub(super) fn bibliography_entry(&mut self, span: Span) {
        let mut kind = String::from("@");
        while let Some(letter @ 'A'..='z') = self.expander.peek().and_then(|next| next.character())
        {
            kind.push(letter);
            self.expander.raw();
        }
        match self.expander.group() {
            Some(entry) => self.drawing(&self.expander.spell(&entry), span.to(self.expander.taken)),
            None => self.print(&kind, span),
        }
    }

    pub(super) fn structure(
        &mut self,
        command: &Command,
        structure: Structure,
        arguments: &Arguments,
        span: Span,
    ) -> Option<()> {
        match structure {
            Structure::Tabular(kind) => self.table(command, kind, arguments, span),
            Structure::Display | Structure::Alignment if self.is_prose() => {
                self.display(command.name, structure == Structure::Alignment, span);
            }
            Structure::Layout if self.is_formula() => self.layout(command.name, span),
            Structure::Drawing => {
                let source = self.expander.drawing()?;
                if source.contains("\\begin{tab") {
                    let what = "the rows within a drawing are in no table that can be read";
                    self.expander.notice(span, what, Gap::Numbers);
                }
                self.drawing(&source, span.to(self.expander.taken));
            }
            Structure::Float(float) if self.is_prose() => self.float(float, span, |this| {
                this.set_structure(span);
                this.end_paragraph();
            }),
            Structure::Float(_) | Structure::Block if self.is_plain => {
                self.is_parted = true;
                self.set_structure(span);
            }
            _ if self.is_prose() => {
                self.has_abstract |= structure == Structure::Abstract;
                self.paragraph_break(span);
                self.set_structure(span);
                self.paragraph_break(span);
            }
            _ => {
                let name = self.expander.environment().unwrap_or(command.name);
                self.unknown(&format!("\\begin{{{name}}}"), false, span);
                self.set_structure(span);
            }
        }
        Some(())
    }

    /// The paragraph in which a float stands goes on after it.
    pub(super) fn float(&mut self, float: Float, span: Span, read: impl FnOnce(&mut Self)) {
        let (paragraph, target) = (take(&mut self.text), self.target);
        let is_outermost = self.floats.is_empty() && self.open_tables == 0;
        if is_outermost {
            self.add(Part::Edge, span);
        }
        self.floats.push(float);
        read(self);
        self.floats.pop();
        if is_outermost {
            self.add(Part::Edge, span);
        }
        (self.text, self.target) = (paragraph, target);
    }

    /// Names the rows of which this `&` is the first sign.
    pub(super) fn stray_row(&mut self, span: Span) {
        self.text.push(Kind::Unknown, r"\&", span);
        if !replace(&mut self.has_named_rows, true) && !self.expander.is_in_mathematics() {
            let rows = match self.expander.environment() {
                Some("document") | None => "that start here".into(),
                Some(name) => format!("in the environment {}", quoted(name)),
            };
            let what = format!("the rows {rows} are in no table that can be read");
            self.expander.notice(span, what, Gap::Numbers);
        }
    }
}
