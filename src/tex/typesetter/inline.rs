//! The commands that print within a line: signs, spaces, numbers and what is raised.

use super::Typesetter;
use crate::document::{Span, is_exponent};
use crate::tex::commands::{Command, Print, Role};
use crate::tex::expander::{Arguments, Token};
use crate::tex::siunitx::Numbers;
use crate::text::is_among;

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
                for argument in arguments.iter().rev() {
                    self.put_back_argument(argument, span);
                }
            }
            Print::Fitting if self.is_in_display() => {
                self.print_command(command.name, span);
                self.keep_space_after(span);
            }
            Print::Nothing | Print::Fitting | Print::Font | Print::Size => {}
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
            Print::WordSpace if self.expander.next_is_any(",.'/?;:!~-)}") => {}
            Print::WordSpace => self.print(" ", span),
            Print::Gap if is_formula => self.print(r"\quad ", span),
            Print::Row if is_formula => match self.expander.spell(last) {
                skip if skip.is_empty() || skip.contains('\\') => self.print(r"\\ ", span),
                skip => self.print(&format!(r"\\[{skip}]"), span),
            },
            Print::Paragraph if !self.is_plain => self.paragraph_break(span),
            Print::Gap | Print::Row | Print::Paragraph => {
                self.is_parted = true;
                self.print(" ", span);
            }
            Print::Number => {
                let options = self.expander.spell_expanded(&arguments[0]);
                let mut numbers = self.expander.numbers().with(&options);
                // Only `\tablenum` knows the format of a column.
                numbers.rounds_to_format &= command.name == "tablenum";
                self.number(numbers, last, span)?;
            }
            Print::Superscript if self.is_plain => self.superscript(last, span),
            Print::Superscript => {
                self.expander.put_back_tex("}}", span);
                self.expander.put_back(last);
                self.expander.put_back_tex(r"\ensuremath{^{", span);
            }
            Print::BeginFormula => self.inline_mathematics(true, span),
            Print::EndFormula => self.inline_mathematics(false, span),
            Print::EndDisplay => {}
            Print::Merge(merge) => self.merge(merge, arguments, span)?,
            Print::StyleRow => self.expands_to_styles(last, span).then_some(())?,
            Print::StyleAllTables => self.restyles_tables |= !self.expands_to_styles(last, span),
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
        let next = self.expander.document.sources.byte_at(span.end);
        if next.is_some_and(|byte| byte.is_ascii_whitespace()) {
            self.print(" ", Span::of(span.end as usize..span.end as usize + 1));
        }
    }

    /// An argument in a formula gets braces, so that a macro in it stays together.
    fn put_back_argument(&mut self, tokens: &[Token], span: Span) {
        let sources = &self.expander.document.sources;
        let stays_bare = match tokens {
            [only] if only.name().is_none() => {
                sources.byte_at(only.span.start.saturating_sub(1)) != Some(b'{')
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
            if next.is(' ') {
                continue;
            }
            self.expander.put_back(&[next]);
            raised.extend(self.expander.mandatory().unwrap_or_default());
            if self.expander.role(next) != Some(Role::Print(Print::Font)) {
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
