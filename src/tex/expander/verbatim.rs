//! Text that is not cut into tokens by the usual rules.

use super::doubt::Rest;
use super::input::OpenFile;
use super::namespace::Meaning;
use super::{Expander, Item, Kind, Scope, Token};
use crate::document::{Gap, Span};
use crate::tex::commands::Command;

impl Expander<'_> {
    /// The current file, unless its next text has been cut into tokens already.
    fn uncut_file(&mut self) -> Option<&mut OpenFile> {
        let pending = self.pending.len();
        self.files.last_mut().filter(|file| file.floor == pending)
    }

    /// Takes the text of `\verb|…|` or `\url{…}`.
    pub(super) fn verb(&mut self, command: &Command, prints: bool) -> Option<Item> {
        /// The search for the closing mark ends here, so that many unclosed ones cost little.
        const LONGEST: usize = 2000;
        let text = match self.uncut_file() {
            Some(file) => {
                let mut rest = file.rest().trim_start_matches('*');
                if command.name != "verb" && rest.starts_with('[') {
                    rest = &rest[rest.bytes().take(LONGEST).position(|byte| byte == b']')? + 1..];
                }
                let open = rest.chars().next()?;
                let close = if open == '{' && command.name != "verb" {
                    '}'
                } else {
                    open
                };
                let rest = &rest[open.len_utf8()..];
                let (length, _) = rest
                    .char_indices()
                    .take(LONGEST)
                    .find(|&(_, each)| each == close)?;
                let text = rest[..length].to_owned();
                file.lexer
                    .skip(file.rest().len() - rest.len() + length + close.len_utf8());
                let end = file.first as usize + file.lexer.offset;
                self.taken = Span::of(end..end);
                text
            }
            None => self.optional('{', '}').map(|tokens| self.spell(&tokens))?,
        };
        Some(if prints {
            Item::Verbatim(text)
        } else {
            Item::Nothing
        })
    }

    /// Takes the rest of the environment that has just begun, but for its `\end`.
    pub(super) fn verbatim(&mut self, token: Token, prints: bool) -> Option<Item> {
        matches!(self.innermost()?.1, Scope::Environment(_)).then_some(())?;
        let name = self.environment().filter(|&name| name != "document")?;
        let ending = format!("\\end{{{name}}}");
        let text = match self.uncut_file() {
            Some(file) => {
                let length = file.rest().find(&ending);
                let text = file.rest()[..length.unwrap_or(file.rest().len())].to_owned();
                file.lexer.skip(text.len());
                if length.is_none() {
                    let why = format!("{ending} is missing, so nothing after this is read");
                    self.document.notice(token.span, why, Gap::Unreadable);
                }
                text
            }
            None => self.body().map(|tokens| self.spell(&tokens))?,
        };
        Some(if prints {
            Item::Listing(text)
        } else {
            Item::Nothing
        })
    }

    /// Takes the body of a drawing, and spells it with its macros expanded. It is not run.
    pub fn drawing(&mut self) -> Option<String> {
        let body = self.body()?;
        let end = body.last().map_or(self.taken, |last| last.span);
        let expanded = self.expand_all(&body);
        let source = self.spell(&expanded);
        if source.contains("\\global") {
            let start = *body.first()?;
            self.leave_in_doubt(start.with(Kind::Stop), vec![body, Vec::new()]);
        }
        self.taken = end;
        Some(source)
    }

    /// After a change to a character that a number or a table may hold, the lexer is no longer right.
    pub(super) fn catcode(&mut self, token: Token) -> Option<Item> {
        let character = self.eat('`').then(|| self.raw()).flatten();
        let character = character.map(|character| self.spell(&[character]));
        if character.is_none_or(|typed| !typed.ends_with(['@', '_', '|', '"', '<', '>', ':'])) {
            // The change ends with its group.
            let closing = ["}", r"\endgroup"].map(|tex| self.tokens_of(tex, token.span));
            if matches!(self.innermost(), Some((_, Scope::Brace)))
                && let Some((tokens, closing)) =
                    closing.iter().find_map(|own| Some((self.until(own)?, own)))
            {
                self.put_back(closing);
                self.leave_in_doubt(token, vec![tokens, Vec::new()]);
                return Some(Item::Nothing);
            }
            self.rest_in_doubt = self.rest_in_doubt.max(Some(Rest::File));
            if self.doubts == 0 {
                self.doubt_the_rest(token.span);
            }
        }
        None
    }

    /// Passes over code in the syntax of expl3, which may define any name that it has.
    pub(super) fn expl3(&mut self, token: Token) -> Option<Item> {
        let ending = self.names.name("ExplSyntaxOff");
        // A variant such as `:cpn` takes a name that is spelled out.
        let (mut is_after_colon, mut spells_names) = (false, false);
        while let Some(next) = self
            .raw_in_file()
            .filter(|next| next.name() != Some(ending))
        {
            spells_names |= std::mem::replace(&mut is_after_colon, next.is(':')) && next.is('c');
            if let Kind::Command(name, _) = next.kind
                && matches!(
                    self.names.meaning(name),
                    Meaning::Undefined | Meaning::Macro(_)
                )
            {
                self.forget(name);
            }
        }
        if spells_names {
            self.forget_figures(token.span);
        }
        Some(Item::Nothing)
    }
}
