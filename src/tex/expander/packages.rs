//! The packages and the class that stand beside a document.

use super::namespace::Meaning;
use super::{Arguments, Expander, Item, Token};
use crate::document::{Gap, SourceFile};
use crate::error::quoted;
use crate::tex::commands::{self, Command, Role};
use crate::tex::lexer::{Lexeme, lexemes};
use crate::tex::siunitx::Numbers;

/// The most bytes of the options and the names in a request for packages.
const LONGEST_REQUEST: usize = 200;

impl Expander<'_> {
    /// Follows `\usepackage` and `\documentclass`.
    pub(super) fn packages(
        &mut self,
        token: Token,
        command: &Command,
        arguments: &Arguments,
    ) -> Option<Item> {
        let is_class = command.name.to_lowercase().ends_with("class");
        let list = self.text_of(&arguments[1])?;
        if let Some(file) = self.files.last_mut() {
            file.has_class |= command.name == "documentclass";
        }
        if is_class && self.environment() == Some("document") {
            // The preamble of a subfile is not run.
            let opening = self.tokens_of(r"\begin{document}", token.span);
            let mut passed = Vec::new();
            while !passed.ends_with(&opening) {
                passed.push(self.raw_in_file()?);
            }
            self.put_back(&opening);
            return Some(Item::Nothing);
        }
        self.optional('[', ']');
        // The options of a class go to every package.
        if is_class && self.spell(&arguments[0]).contains("round-") {
            self.use_numbers(Numbers::unknown());
        }
        // The last file to be started is the first to be read.
        for package in list.split(',').map(str::trim).rev() {
            if package == "siunitx" {
                self.set_numbers(&arguments[0]);
            }
            let name = [package, if is_class { ".cls" } else { ".sty" }].concat();
            if self.is_written(&name) {
                self.pass_over(
                    token,
                    format!("the package {} is not read", quoted(package)),
                    Gap::Numbers,
                );
            } else if self.packages.insert(name.clone())
                && self.exists(&name) == Some(true)
                && let Ok((file, start)) = self.open_file(&name, None, token)?
            {
                match is_public(&file.text) {
                    true => self.note_definitions(&file, token),
                    false => self.start_file(file, Some(start)),
                }
            }
        }
        Some(Item::Nothing)
    }

    /// Whether the document has asked for one of these packages.
    pub(super) fn has_loaded(&self, packages: &str) -> bool {
        packages
            .split(' ')
            .any(|package| self.packages.contains(&format!("{package}.sty")))
    }

    /// A public package is not run, since the table of commands says what matters of it. What it
    /// may do to the document's own names, or to numbers, is left unknown.
    fn note_definitions(&mut self, file: &SourceFile, token: Token) {
        let mut is_named_next = false;
        for (lexeme, bytes) in lexemes(&file.text) {
            let Lexeme::Command(spelling) = lexeme else {
                continue;
            };
            let known = commands::find(spelling);
            let request = || {
                let mut near = file.text[bytes.end..].bytes().take(LONGEST_REQUEST);
                near.position(|byte| byte == b'}')
                    .map_or("", |end| &file.text[bytes.end..=bytes.end + end])
            };
            let switch = ["true", "false"]
                .iter()
                .find_map(|value| spelling.strip_suffix(value));
            if is_named_next && known.is_none() && !spelling.contains('@') {
                let name = self.names.name(spelling);
                match self.names.meaning(name) {
                    Meaning::Undefined | Meaning::Foreign => {
                        self.names.assign(name, Meaning::Foreign, true)
                    }
                    _ => self.forget(name),
                }
            } else if let Some(switch) = switch
                .filter(|_| known.is_none())
                .and_then(|stem| self.names.find(&["if", stem].concat()))
            {
                if matches!(self.names.meaning(switch), Meaning::Known(_)) {
                    self.forget(switch);
                }
            } else if spelling == "RequirePackage"
                && !request().contains(['\\', '#', '%'])
                && request().ends_with('}')
            {
                self.put_back_tex(&["\\RequirePackage", request()].concat(), token.span);
            } else if spelling.starts_with("exclude")
                && known.is_some()
                && !is_named_next
                && !request().contains('#')
            {
                self.put_back_tex(&format!(r"\ifdim\{spelling}{}\fi", request()), token.span);
            } else if spelling == "sisetup" && !file.name.contains("siunitx") {
                self.use_numbers(Numbers::unknown());
            }
            is_named_next = known.is_some_and(|command| matches!(command.role, Role::Define(_)))
                || spelling == "gdef";
        }
    }
}

/// Whether a package has the licence of a public one, or is written in LaTeX's internals as those
/// of authors seldom are.
fn is_public(text: &str) -> bool {
    const MOST_INTERNALS: usize = 50;
    const LICENCES: [&str; 5] = [
        "Public License",
        "LPPL",
        "public domain",
        "docstrip",
        "freely",
    ];
    let is_internal =
        |(lexeme, _): &(Lexeme, _)| matches!(lexeme, Lexeme::Command(name) if name.contains('@'));
    LICENCES.iter().any(|words| text.contains(words))
        || lexemes(text)
            .filter(is_internal)
            .nth(MOST_INTERNALS)
            .is_some()
}
