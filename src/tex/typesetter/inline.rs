//! The commands that print within a line: signs, spaces, numbers and what is raised.

use super::Typesetter;
use crate::document::{Span, is_exponent};
use crate::tex::commands::{Command, Print, Role};
use crate::tex::expander::{Arguments, Token};
use crate::tex::siunitx::Numbers;
use crate::text::is_among;

/// The commands with which a display is made to fit its column.
const FITTING: &str = "! small footnotesize scriptsize";

impl Typesetter<'_> {
    /// None if it cannot be followed here.
    pub(super) fn command(
        &mut self,
        command: &Command,
        print: Print,
        arguments: &Arguments,
        span: Span,
    ) -> Option<()> {
        let is_formula = self.is_formula();
        let last = arguments.last().map_or(&[][..], Vec::as_slice);
        let starts_text = print == Print::Font && !command.name.starts_with("math");
        self.expander.has_text_in_formula |= starts_text && self.expander.is_in_mathematics();
        match print {
            Print::Font | Print::Size | Print::Sign(..) | Print::Name | Print::Formula
                if is_formula =>
            {
                self.print_command(command.name, span);
                if arguments.is_empty() {
                    self.keep_space_after(span);
                }
                arguments
                    .iter()
                    .rev()
                    .for_each(|argument| self.put_back_argument(argument, span));
            }
            // These change only the look, which a claim's `tex` keeps.
            Print::Nothing if self.is_in_display() && is_among(FITTING, command.name) => {
                self.print_command(command.name, span);
                self.keep_space_after(span);
            }
            Print::Nothing | Print::Font | Print::Size => {}
            Print::Colour => (self.is_parted, self.is_coloured) = (true, true),
            Print::Sign(sign, _) => {
                self.print(sign, span);
                if self.expander.is_in_mathematics() {
                    self.keep_space_after(span);
                }
            }
            Print::Name => self.print(command.name, span),
            Print::Formula if self.is_plain => {
                self.unknown(&["\\", command.name].concat(), false, span)
            }
            Print::Formula => return None,
            Print::Space if is_formula => self.print(r"\,", span),
            // In a sentence, only a thin space sets off thousands.
            Print::Space if command.name == "," && !self.is_plain => self.print("\u{2009}", span),
            Print::Space => self.print(" ", span),
            Print::WordSpace => {
                let is_mark = |next: Token| ",.'/?;:!~-)}".chars().any(|mark| next.is(mark));
                if !self.expander.peek().is_some_and(is_mark) {
                    self.print(" ", span);
                }
            }
            Print::Gap if is_formula => self.print(r"\quad ", span),
            Print::Row if is_formula => {
                let option = Some(self.expander.spell(last))
                    .filter(|text| !text.is_empty() && !text.contains('\\'));
                self.print(
                    &option.map_or(r"\\ ".into(), |text| format!(r"\\[{text}]")),
                    span,
                );
            }
            Print::Paragraph if !self.is_plain => self.paragraph_break(span),
            Print::Gap | Print::Row | Print::Paragraph => {
                self.is_parted = true;
                self.print(" ", span);
            }
            Print::Number => {
                let options = self.options(&arguments[0]);
                let numbers = self.expander.numbers().with(&options);
                self.number(
                    if command.name == "tablenum" {
                        numbers
                    } else {
                        numbers.outside_columns()
                    },
                    last,
                    span,
                )?;
            }
            Print::Superscript if self.is_plain => self.superscript(last, span),
            Print::Superscript => {
                self.expander.put_back_tex("}}", span);
                self.expander.put_back(last);
                self.expander.put_back_tex(r"\ensuremath{^{", span);
            }
            Print::Mathematics(opens) => self.inline_mathematics(opens, span),
            Print::EndDisplay => {}
            Print::Merge(merge) => self.merge(merge, arguments, span)?,
            Print::TableStyle(is_for_all) => {
                let options = self.options(last);
                let is_plain = self.only_styles(&options, span);
                self.restyles_tables |= is_for_all && !is_plain;
                (is_plain || is_for_all).then_some(())?;
            }
            _ => self.block(print, arguments, span)?,
        }
        Some(())
    }

    /// Prints a command as a formula spells it.
    fn print_command(&mut self, name: &str, span: Span) {
        self.print(&["\\", name].concat(), span);
        self.is_after_name = name.starts_with(char::is_alphabetic);
    }

    /// TeX drops the space after a command. Mathematics is easier to read with it.
    fn keep_space_after(&mut self, span: Span) {
        if self
            .expander
            .document
            .sources
            .byte_at(span.end)
            .is_some_and(|byte| byte.is_ascii_whitespace())
        {
            self.print(" ", Span::of(span.end as usize..span.end as usize + 1));
        }
    }

    /// An argument in a formula gets braces, so that a macro in it stays together.
    fn put_back_argument(&mut self, tokens: &[Token], span: Span) {
        let stays_bare = match tokens {
            [only] if only.name().is_none() => {
                self.expander
                    .document
                    .sources
                    .byte_at(only.span.start.saturating_sub(1))
                    != Some(b'{')
            }
            // One that is missing must not take the end of the formula with it.
            [_] => is_among(r"\end \] \label", &self.expander.spell(tokens)),
            _ => false,
        };
        match stays_bare {
            true => self.expander.put_back(tokens),
            false => self.expander.put_back_group(tokens, span),
        }
    }

    /// A list of options, with its macros expanded.
    pub(super) fn options(&mut self, tokens: &[Token]) -> String {
        let tokens = self.expander.expand_all(tokens);
        self.expander.spell(&tokens)
    }

    /// Prints a number as siunitx does, to which a comma is always the decimal mark.
    pub(super) fn number(&mut self, numbers: Numbers, tokens: &[Token], span: Span) -> Option<()> {
        let typed = self.plain(tokens).replace(',', ".");
        (numbers.is_understood() && !typed.contains('\\')).then_some(())?;
        let mut number = numbers.rounded(&typed, self.is_plain).unwrap_or(typed);
        if self.is_formula()
            && let Some((significand, exponent)) = number.split_once(['e', 'E'])
        {
            let exponent: i64 = exponent.trim().parse().ok()?;
            number = match significand.trim() {
                "" => format!("10^{{{exponent}}}"),
                significand => format!(r"{significand} \times 10^{{{exponent}}}"),
            };
        }
        self.is_parted = true;
        self.print(&number, span);
        Some(())
    }

    /// Takes what a `^` raises: a group, or the first token of what follows when that is expanded.
    pub(super) fn caret(&mut self, span: Span) {
        let mut raised = Vec::new();
        while let Some(next) = self.expander.expanded() {
            self.expander.put_back(&[next]);
            let is_font = self
                .expander
                .known(next)
                .is_some_and(|own| own.role == Role::Print(Print::Font));
            if next.is(' ') {
                self.expander.raw();
                continue;
            }
            raised.extend(self.expander.mandatory().unwrap_or_default());
            if !is_font {
                break;
            }
        }
        self.superscript(&raised, span.to(self.expander.taken));
    }

    /// Prints an exponent as `^{…}`, and drops the mark of a footnote.
    fn superscript(&mut self, tokens: &[Token], span: Span) {
        let raised = self.plain(tokens);
        if raised.is_empty() || is_exponent(self.text.as_str(), &raised) {
            self.print(&["^{", &raised, "}"].concat(), span);
        }
    }
}
