//! The packages and the class that stand beside a document.

use super::namespace::Meaning;
use super::strangers::switch_set_by;
use super::{Arguments, Expander, Token};
use crate::document::{Gap, SourceFile, Span};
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
    ) -> Option<()> {
        let is_class = command.name.to_lowercase().ends_with("class");
        let (options, list) = (&arguments[0], self.text_of(&arguments[1])?);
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
            return Some(());
        }
        // A date may follow.
        self.optional();
        // The options of a class go to every package.
        if is_class && self.spell(options).contains("round-") {
            self.use_numbers(Numbers::unknown());
        }
        // The last file to be started is the first to be read.
        for package in list.split(',').map(str::trim).rev() {
            if package == "siunitx" {
                self.set_numbers(options);
            }
            let name = [package, if is_class { ".cls" } else { ".sty" }].concat();
            if self.is_written(&name) {
                let what = format!("the package {} is not read", quoted(package));
                self.pass_over(token, what, Gap::Numbers);
            } else if self.packages.insert(name.clone())
                && self.exists(&name) == Some(true)
                && let Ok((file, start)) = self.open_file(&name, None, token)?
            {
                match is_public(&file.text) {
                    true => self.skim(&file, token.span),
                    false => self.start_file(file, Some(start)),
                }
            }
        }
        Some(())
    }

    /// Whether the document has asked for one of these packages.
    pub(super) fn has_loaded(&self, packages: &str) -> bool {
        let mut names = packages.split(' ').map(|package| format!("{package}.sty"));
        names.any(|name| self.packages.contains(&name))
    }

    /// A public package is not run, since the table of commands says what matters of it. What it
    /// may do to the document's own names, or to numbers, is left unknown.
    fn skim(&mut self, file: &SourceFile, span: Span) {
        let mut is_defined = false;
        for (lexeme, bytes) in lexemes(&file.text) {
            let Lexeme::Command(spelling) = lexeme else {
                continue;
            };
            let role = commands::role(spelling);
            let request = || plain_argument(&file.text[bytes.end..]);
            match (role, spelling) {
                (None, _) if is_defined && !spelling.contains('@') => {
                    let name = self.names.name(spelling);
                    match self.names.meaning(name).is_undefined() {
                        true => self.names.assign(name, Meaning::Foreign, true),
                        false => self.forget(name),
                    }
                }
                (None, _) => {
                    if let Some(stem) = switch_set_by(spelling)
                        && let Some(switch) = self.names.find(&["if", stem].concat())
                        && self.names.meaning(switch).is_known()
                    {
                        self.forget(switch);
                    }
                }
                (_, "RequirePackage") => {
                    if let Some(request) = request().filter(|own| !own.contains(['\\', '%'])) {
                        self.put_back_tex(&format!(r"\RequirePackage{request}"), span);
                    }
                }
                (_, "excludecomment" | "excludeversion") if !is_defined => {
                    // It may or may not be run, which a test that is never followed says.
                    if let Some(request) = request() {
                        self.put_back_tex(&format!(r"\ifdim\{spelling}{request}\fi"), span);
                    }
                }
                (_, "sisetup") if !file.name.contains("siunitx") => {
                    self.use_numbers(Numbers::unknown())
                }
                _ => {}
            }
            is_defined = matches!(role, Some(Role::Define(_))) || spelling == "gdef";
        }
    }
}

/// Whether a package has the licence of a public one, or is written in LaTeX's internals as those
/// of authors seldom are.
fn is_public(text: &str) -> bool {
    const MOST_INTERNALS: usize = 50;
    const LICENCES: &str = "Public License|LPPL|public domain|docstrip|freely";
    let names = lexemes(text).filter_map(|(lexeme, _)| lexeme.name());
    let mut internals = names.filter(|name| name.contains('@'));
    LICENCES.split('|').any(|words| text.contains(words)) || internals.nth(MOST_INTERNALS).is_some()
}

/// The text up to its first closing brace, if that is near and takes no parameter of a macro.
fn plain_argument(text: &str) -> Option<&str> {
    let end = text
        .bytes()
        .take(LONGEST_REQUEST)
        .position(|byte| byte == b'}')?;
    Some(&text[..=end]).filter(|argument| !argument.contains('#'))
}
