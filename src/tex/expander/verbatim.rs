//! Text that is not cut into tokens by the usual rules.

use super::doubt::Rest;
use super::input::OpenFile;
use super::namespace::Meaning;
use super::{Expander, Kind, Scope, Token};
use crate::document::{Gap, Span};
use crate::tex::commands::Command;

impl Expander<'_> {
    /// The current file, unless its next text has been cut into tokens already.
    fn uncut_file(&mut self) -> Option<&mut OpenFile> {
        let pending = self.pending.len();
        self.files.last_mut().filter(|file| file.floor == pending)
    }

    /// Takes the text of `\verb|…|` or `\url{…}`.
    pub(super) fn verb(&mut self, command: &Command) -> Option<String> {
        /// The search for the closing mark ends here, so that many unclosed ones cost little.
        const LONGEST: usize = 2000;
        fn split_at(text: &str, mark: char) -> Option<(&str, &str)> {
            let (at, _) = text
                .char_indices()
                .take(LONGEST)
                .find(|&(_, each)| each == mark)?;
            Some((&text[..at], &text[at + mark.len_utf8()..]))
        }
        let Some(file) = self.uncut_file() else {
            return self.group().map(|tokens| self.spell(&tokens));
        };
        let takes_groups = command.name != "verb";
        let mut rest = file.rest().trim_start_matches('*');
        if takes_groups && rest.starts_with('[') {
            (_, rest) = split_at(rest, ']')?;
        }
        let open = rest.chars().next()?;
        let close = if takes_groups && open == '{' {
            '}'
        } else {
            open
        };
        let (text, after) = split_at(&rest[open.len_utf8()..], close)?;
        let text = text.to_owned();
        file.lexer.skip(file.rest().len() - after.len());
        let end = file.first as usize + file.lexer.offset;
        self.taken = Span::of(end..end);
        Some(text)
    }

    /// Takes the rest of the environment that has just begun, but for its `\end`.
    pub(super) fn verbatim(&mut self, token: Token) -> Option<String> {
        let (_, Scope::Environment(name)) = self.innermost()? else {
            return None;
        };
        let name = Some(self.names.spelling(name)).filter(|&name| name != "document")?;
        let ending = format!("\\end{{{name}}}");
        let Some(file) = self.uncut_file() else {
            return self.body().map(|tokens| self.spell(&tokens));
        };
        let length = file.rest().find(&ending);
        let text = file.rest()[..length.unwrap_or(file.rest().len())].to_owned();
        file.lexer.skip(text.len());
        if length.is_none() {
            let why = format!("{ending} is missing, so nothing after this is read");
            self.notice(token.span, why, Gap::Unreadable);
        }
        Some(text)
    }

    /// Takes the body of a drawing, and spells it with its macros expanded. It is not run.
    pub fn drawing(&mut self) -> Option<String> {
        let body = self.body()?;
        let end = body.last().map_or(self.taken, |last| last.span);
        let source = self.spell_expanded(&body);
        if source.contains("\\global") {
            let start = *body.first()?;
            self.leave_in_doubt(start.with(Kind::Stop), vec![body, Vec::new()]);
        }
        self.taken = end;
        Some(source)
    }

    /// After a change to a character that a number or a table may hold, the lexer is no longer right.
    pub(super) fn catcode(&mut self, token: Token) -> Option<()> {
        const HARMLESS: [char; 7] = ['@', '_', '|', '"', '<', '>', ':'];
        if self.eat('`')
            && let Some(character) = self.raw()
            && self.spell(&[character]).ends_with(HARMLESS)
        {
            return None;
        }
        // The change ends with its group.
        if let Some((_, Scope::Brace)) = self.innermost() {
            for closing in ["}", r"\endgroup"] {
                let closing = self.tokens_of(closing, token.span);
                if let Some(tokens) = self.until(&closing) {
                    self.put_back(&closing);
                    self.leave_in_doubt(token, vec![tokens, Vec::new()]);
                    return Some(());
                }
            }
        }
        self.rest_in_doubt = self.rest_in_doubt.max(Some(Rest::File));
        if self.doubts == 0 {
            self.doubt_the_rest(token.span);
        }
        None
    }

    /// Passes over code in the syntax of expl3, which may define any name that it has.
    pub(super) fn expl3(&mut self, token: Token) {
        let ending = Some(self.names.name("ExplSyntaxOff"));
        let (mut before, mut spells_names) = (token, false);
        while let Some(next) = self.raw_in_file().filter(|next| next.name() != ending) {
            // A variant such as `:cpn` takes a name that is spelled out.
            spells_names |= before.is(':') && next.is('c');
            before = next;
            if let Some(name) = next.name()
                && let Meaning::Undefined | Meaning::Macro(_) = self.names.meaning(name)
            {
                self.forget(name);
            }
        }
        if spells_names {
            self.forget_figures(token.span);
        }
    }
}
