//! Where mathematics starts and ends, and where one displayed statement gives way to the next.

use super::Typesetter;
use crate::document::{Display, Gap, Part, Span};
use crate::tex::commands::{Print, Role, Structure};
use crate::tex::expander::{Item, Scope};
use crate::tex::{LONGEST, starts_statement};

impl Typesetter<'_> {
    pub(super) fn dollar(&mut self, span: Span) {
        let is_open = matches!(self.expander.innermost(), Some((_, Scope::Mathematics)));
        if self.is_prose() && self.expander.eat('$') {
            self.display("$$", false, span);
        } else {
            if self.is_in_display() {
                self.print("$", span);
            }
            self.inline_mathematics(!is_open, span);
        }
    }

    pub(super) fn is_in_display(&self) -> bool {
        self.expander.in_display && !self.is_plain
    }

    pub(super) fn inline_mathematics(&mut self, opens: bool, span: Span) {
        self.is_after_name = false;
        if opens {
            self.expander.open(Scope::Mathematics, span);
        } else if let Some((outside, Scope::Mathematics)) = self.expander.innermost() {
            self.expander.close_to(outside, span);
        }
    }

    /// Such as `cases`, which the formula keeps.
    pub(super) fn layout(&mut self, name: &str, span: Span) {
        self.print(&format!("\\begin{{{name}}}"), span);
        self.set_structure(span);
        self.print(&format!("\\end{{{name}}}"), self.expander.taken);
    }

    /// `opening` is the name of its command, or `$$`.
    pub(super) fn display(&mut self, opening: &str, has_rows: bool, start: Span) {
        self.paragraph_break(start);
        let paragraph = std::mem::take(&mut self.text);
        let outside = self.expander.open(Scope::Structure, start);
        self.expander.in_display = true;
        let is_environment = !matches!(opening, "[" | "$$");
        let mut statements = Vec::new();
        let is_closed = loop {
            let Some((item, span)) = self.expander.item() else {
                break false;
            };
            let depth = self.expander.names.depth();
            let is_outermost = depth == outside + 1;
            let is_dollar = matches!(item, Item::Character('$'));
            match item.role() {
                // Its group has ended, and so may one around it.
                _ if depth <= outside => break is_environment && depth + 1 >= outside,
                None if is_dollar && is_outermost && self.expander.eat('$') => break true,
                Some(Role::Print(Print::EndDisplay)) => break true,
                Some(Role::Print(Print::Paragraph)) if !is_environment => break false,
                Some(Role::Begin(Structure::Display | Structure::Alignment)) => {
                    // The next display shows that this one was left open.
                    self.expander.in_display = false;
                    self.text.clear();
                    self.set(item, span);
                    break false;
                }
                Some(Role::Print(Print::Row)) if has_rows && is_outermost => {
                    self.end_row_of_display(&mut statements);
                }
                _ => self.set(item, span),
            }
        };
        self.end_row_of_display(&mut statements);
        self.expander.in_display = false;
        self.expander.close_to(outside, start);
        self.text = paragraph;
        if !is_closed {
            let what = "a display opens here and is never closed";
            return self.expander.notice(start, what, Gap::Numbers);
        }
        for statement in statements {
            self.add(Part::Display(statement), start);
        }
    }

    /// A row goes on with the statement above it, unless each has a relation of its own.
    fn end_row_of_display(&mut self, statements: &mut Vec<Display>) {
        let mut row = Display {
            tex: self.text.as_str().trim_end().into(),
            labels: std::mem::take(&mut self.labels),
            span: self.text.span(),
        };
        self.text.clear();
        // The statement so far is read again for each row.
        let length = statements.last().map_or(0, |last| last.tex.len());
        self.expander.spend(length.min(LONGEST), row.span);
        match statements.last_mut() {
            Some(last) if row.tex.is_empty() => last.labels.append(&mut row.labels),
            Some(last) if !starts_statement(&last.tex, &row.tex) => {
                last.tex.extend([r" \\ ", &row.tex]);
                last.labels.append(&mut row.labels);
                last.span = last.span.to(row.span);
            }
            _ if row.tex.is_empty() => {}
            _ => statements.push(row),
        }
    }
}
