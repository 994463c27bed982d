//! Turns TeX into tokens, in one spelling and without what only changes the look.
//!
//! Braces are left around the arguments of `^`, `_`, `\frac` and `\sqrt`, all of which get them,
//! and nowhere else. A subscript comes before a superscript.

use crate::text::is_among;
use crate::{Error, Result};

/// A character, a command, or a word that is set as one name.
pub(super) type Token<'a> = &'a str;

/// A line break, a column break or a wide space, which may stand between two statements.
pub(super) const GAP: Token = r"\quad";

/// The most bytes of a formula.
pub(crate) const LONGEST: usize = 4000;
pub(super) const DEEPEST: usize = 40;

const SPACES: &str = r"\, \; \: \> ~ \thinspace \medspace \thickspace \enspace";
const IGNORED: &str = r"$ \! \/ \( \) \negthinspace \displaystyle \textstyle \scriptstyle \limits
    \nolimits \tiny \scriptsize \footnotesize \small \normalsize \large \Large \rm \it \bf \sf
    \nonumber \notag \IEEEnonumber \IEEEyesnumber
    \allowbreak \relax \xspace \strut \mathstrut \hfill \protect \boldmath";
const IGNORED_WITH_ARGUMENT: &str =
    r"\label \tag \hspace \vspace \phantom \hphantom \vphantom \color \textcolor";
const SIZES: &str = r"\left \right \middle \mleft \mright \big \bigl \bigr \bigm \Big \Bigl \Bigr
    \bigg \biggl \biggr \Bigg \Biggl \Biggr";
const FONTS: &str = r"\text \textrm \textit \textbf \textsf \texttt \textsc \textup \textnormal
    \emph \mbox \mathrm \mathit \mathbf \mathsf \mathtt \mathcal \operatorname";
const WRAPPERS: &str = r"\ensuremath \bm \boldsymbol \mathnormal \boxed \smash \mathop \mathord
    \mathbin \mathrel \mathclap \lefteqn \shoveleft \shoveright";
const NAMES: &str = r"\ln \log \exp \min \max";
const LAYOUTS: &str = "aligned alignedat split gathered multlined array";

/// The first of each is the spelling that is kept.
const SYNONYMS: [&str; 14] = [
    r"* \times \cdot \ast × · ⋅",
    "- −",
    r"/ \div ÷",
    r"= \coloneqq \triangleq",
    r"\approx \simeq ≈",
    r"\leq \le \leqslant ≤",
    r"\geq \ge \geqslant ≥",
    r"< \lt",
    r"> \gt",
    r"| \vert \lvert \rvert",
    r"[ \lbrack",
    r"] \rbrack",
    r"\cdots \dots \ldots \dotsb \dotsc … ⋯",
    r"\frac \dfrac \tfrac \cfrac \nicefrac \sfrac",
];

pub(super) fn is_digit(token: Token) -> bool {
    token.starts_with(|first: char| first.is_ascii_digit())
}

pub(super) fn unreadable<T>(why: impl Into<String>) -> Result<T> {
    Err(Error::Unreadable(why.into()))
}

pub(super) fn read(tex: &str) -> Result<Vec<Token<'_>>> {
    if tex.len() > LONGEST {
        return unreadable(format!("it is longer than the limit of {LONGEST} bytes"));
    }
    let mut reader = Reader {
        rest: tex,
        ..Reader::default()
    };
    reader.group(None)?;
    let mut tokens = reader.tokens;
    while tokens
        .pop_if(|last| [".", ",", ";", GAP].contains(last))
        .is_some()
    {}
    Ok(tokens)
}

#[derive(Default)]
struct Reader<'a> {
    rest: &'a str,
    tokens: Vec<Token<'a>>,
    depth: usize,
    /// In a font's argument, letters that touch are one word.
    in_font: bool,
    in_cases: bool,
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn eat(&mut self, text: &str) -> bool {
        let rest = self.rest.trim_start().strip_prefix(text);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn next(&mut self) -> Option<Token<'a>> {
        self.rest = self.rest.trim_start();
        let letters = |text: &str| text.bytes().take_while(u8::is_ascii_alphabetic).count();
        let one = |text: &str| text.chars().next().map_or(0, char::len_utf8);
        let length = match self.rest.strip_prefix('\\') {
            Some(name) => 1 + letters(name).max(one(name)),
            None if self.in_font => letters(self.rest).max(one(self.rest)),
            None => one(self.rest),
        };
        Some(self.take(length)).filter(|token| !token.is_empty())
    }

    /// Reads up to `closer`, or to the end of the text.
    fn group(&mut self, closer: Option<&str>) -> Result<()> {
        let (start, mut is_fraction) = (self.tokens.len(), false);
        loop {
            match self.next() {
                token if token == closer => break,
                None | Some("}") => return unreadable("its braces or environments do not balance"),
                Some(r"\over") if !is_fraction => {
                    self.tokens.splice(start..start, [r"\frac", "{"]);
                    self.tokens.extend(["}", "{"]);
                    is_fraction = true;
                }
                Some(token) => self.nested(token)?,
            }
        }
        self.tokens.extend(is_fraction.then_some("}"));
        Ok(())
    }

    fn argument(&mut self) -> Result<()> {
        match self.next() {
            None | Some("}") => unreadable("an argument is missing"),
            Some(token) => self.nested(token),
        }
    }

    fn braced_argument(&mut self) -> Result<()> {
        self.tokens.push("{");
        self.argument()?;
        self.tokens.push("}");
        Ok(())
    }

    /// Takes an argument that is no part of the formula, and gives its source.
    fn other_argument(&mut self) -> Result<&'a str> {
        let (source, count) = (self.rest, self.tokens.len());
        self.argument()?;
        self.tokens.truncate(count);
        let source = &source[..source.len() - self.rest.len()];
        Ok(source.trim_matches(['{', '}', ' ', '*']))
    }

    /// Takes a length or a position in square brackets, if one follows at once.
    fn skip_option(&mut self) {
        let inside = self
            .rest
            .strip_prefix('[')
            .and_then(|rest| rest.split_once(']'));
        if let Some((option, rest)) = inside {
            let unit = option.trim_start_matches(|c: char| c.is_ascii_digit() || "-. ".contains(c));
            if is_among(r"pt mm cm em ex in \jot t b c", unit) {
                self.rest = rest;
            }
        }
    }

    fn nested(&mut self, token: Token<'a>) -> Result<()> {
        if self.depth == DEEPEST {
            return unreadable(format!("it is nested deeper than the limit of {DEEPEST}"));
        }
        self.depth += 1;
        self.item(token)?;
        self.depth -= 1;
        Ok(())
    }

    fn item(&mut self, token: Token<'a>) -> Result<()> {
        if token.starts_with(|first: char| first.is_ascii_alphanumeric() || "+()|".contains(first))
        {
            self.tokens.push(token);
            return Ok(());
        }
        let synonyms = SYNONYMS.iter().find(|list| is_among(list, token));
        match synonyms
            .and_then(|list| list.split(' ').next())
            .unwrap_or(token)
        {
            "{" => self.group(Some("}"))?,
            r"\begin" => self.environment()?,
            r"\sqrt" if self.rest.trim_start().starts_with('[') => self.tokens.push(r"\root"),
            token @ ("_" | "^" | r"\sqrt" | r"\frac") => {
                let start = self.tokens.len();
                self.tokens.push(token);
                self.braced_argument()?;
                let length = self.tokens.len() - start;
                if token == r"\frac" {
                    self.braced_argument()?;
                } else if token == "^" && self.eat("_") {
                    self.nested("_")?;
                    self.tokens[start..].rotate_left(length);
                }
            }
            r"\\" => {
                self.skip_option();
                self.tokens.push(if self.in_cases { token } else { GAP });
            }
            "&" => self.tokens.push(if self.in_cases { token } else { GAP }),
            r"\abs" => {
                self.eat("*");
                self.tokens.push("|");
                self.argument()?;
                self.tokens.push("|");
            }
            r"\underbrace" | r"\overbrace" => {
                self.argument()?;
                if self.eat(if token == r"\overbrace" { "^" } else { "_" }) {
                    self.other_argument()?;
                }
            }
            r"\quad" | r"\qquad" => self.tokens.extend((!self.in_cases).then_some(GAP)),
            ":" if self.rest.starts_with('=') => {}
            _ if is_among(SPACES, token) || token.trim_end() == r"\" => self.space(),
            _ if is_among(IGNORED, token) => {}
            _ if is_among(IGNORED_WITH_ARGUMENT, token) => {
                self.eat("*");
                self.other_argument()?;
            }
            _ if is_among(SIZES, token) => drop(self.eat(".")),
            _ if is_among(WRAPPERS, token) => self.argument()?,
            _ if is_among(FONTS, token) => {
                let outer = std::mem::replace(&mut self.in_font, true);
                self.argument()?;
                self.in_font = outer;
            }
            _ if is_among(NAMES, token) => self.tokens.push(&token[1..]),
            token => self.tokens.push(token),
        }
        Ok(())
    }

    /// Between digits, a space sets off the thousands or else stands for a product.
    fn space(&mut self) {
        let after = self.rest.trim_start();
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        if self.tokens.last().is_some_and(|last| is_digit(last)) && digits != 0 && digits != 3 {
            self.tokens.push("*");
        }
    }

    fn environment(&mut self) -> Result<()> {
        let name = self.other_argument()?;
        self.skip_option();
        if is_among("array alignedat", name) {
            self.other_argument()?;
        }
        let is_cases = is_among("cases dcases", name)
            || (is_among(LAYOUTS, name) && self.tokens.pop_if(|last| *last == r"\{").is_some());
        if !is_cases && !is_among(LAYOUTS, name) {
            self.tokens.extend([r"\begin", name]);
        }
        let outer = std::mem::replace(&mut self.in_cases, is_cases || !is_among(LAYOUTS, name));
        self.tokens.extend(is_cases.then_some(r"\cases"));
        self.group(Some(r"\end"))?;
        self.other_argument()?;
        if self.in_cases {
            self.tokens.pop_if(|last| *last == r"\\");
            self.tokens.push(r"\end");
        }
        self.in_cases = outer;
        Ok(())
    }
}
