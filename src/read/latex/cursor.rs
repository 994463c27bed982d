//! Steps through LaTeX source by tokens and arguments.

/// An optional argument is looked for within this many bytes.
const LONGEST_OPTION: usize = 400;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Token<'a> {
    /// A control word or symbol, without its backslash.
    Command(&'a str),
    Character(char),
}

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub rest: &'a str,
    /// The bytes taken so far.
    pub offset: usize,
}

impl<'a> Iterator for Cursor<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let first = self.rest.chars().next()?;
        self.advance(first.len_utf8());
        if first != '\\' {
            return Some(Token::Character(first));
        }
        let length = match self
            .rest
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count()
        {
            0 => self.rest.chars().next().map_or(0, char::len_utf8),
            letters => letters,
        };
        Some(Token::Command(self.advance(length)))
    }
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text,
            offset: 0,
        }
    }

    /// Steps through a range of the text, and counts its offset from the start of the whole.
    pub fn within(text: &'a str, range: std::ops::Range<usize>) -> Self {
        Self {
            offset: range.start,
            rest: &text[range],
        }
    }

    /// Takes this many bytes.
    pub fn advance(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        self.offset += length;
        taken
    }

    /// The text from here to a later cursor.
    pub fn until(self, later: Self) -> &'a str {
        &self.rest[..self.rest.len() - later.rest.len()]
    }

    pub fn skip_spaces(&mut self) {
        self.advance(self.rest.len() - self.rest.trim_start().len());
    }

    /// Takes all up to the next of these ASCII characters.
    pub(super) fn skip_to(&mut self, marks: &[u8]) {
        let end = self.rest.bytes().position(|byte| marks.contains(&byte));
        self.advance(end.unwrap_or(self.rest.len()));
    }

    /// Takes the next command or the next of these ASCII characters, and gives its offset too.
    pub(super) fn next_of(&mut self, marks: &[u8]) -> (usize, Option<Token<'a>>) {
        let is_mark = |byte: u8| byte == b'\\' || marks.contains(&byte);
        self.advance(
            self.rest
                .bytes()
                .position(is_mark)
                .unwrap_or(self.rest.len()),
        );
        (self.offset, self.next())
    }

    /// Takes the spaces that TeX skips after a comment or a command, but leaves a paragraph break.
    pub(super) fn join_lines(&mut self) {
        let mut rest = self.rest.trim_start_matches([' ', '\t']);
        if let Some(next) = rest.strip_prefix('\n') {
            let next = next.trim_start_matches([' ', '\t']);
            if !next.starts_with('\n') {
                rest = next;
            }
        }
        self.advance(self.rest.len() - rest.len());
    }

    /// Takes a length, such as `0.5\linewidth` or `= -2 pt`.
    pub(super) fn skip_length(&mut self) {
        self.eat("=");
        self.skip_spaces();
        let is_part = |byte: &u8| byte.is_ascii_digit() || b".+-".contains(byte);
        self.advance(self.rest.bytes().take_while(is_part).count());
        let units = ["pt", "em", "ex", "mm", "cm", "in", "bp", "mu"];
        if !units.iter().any(|unit| self.eat(unit)) && self.rest.trim_start().starts_with('\\') {
            self.argument();
        }
    }

    /// Takes the key of a citation or a label, in which a `&` parts no cells.
    pub(super) fn skip_key_of(&mut self, command: &str) -> bool {
        let has_key = command.starts_with("cite")
            || command.ends_with("cite")
            || matches!(
                command,
                "label"
                    | "ref"
                    | "bibitem"
                    | "doi"
                    | "setcitestyle"
                    | "biboptions"
                    | "PassOptionsToPackage"
            );
        let mut ahead = *self;
        let is_taken = has_key && {
            ahead.skip_options();
            ahead.between('{', '}').is_some()
        };
        if is_taken {
            *self = ahead;
        }
        is_taken
    }

    /// Takes `text` if it comes next, after any spaces.
    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest.trim_start().starts_with(text);
        if found {
            self.skip_spaces();
            self.advance(text.len());
        }
        found
    }

    /// Takes a group and gives its inside, or takes one token. A group that is never closed stays.
    pub fn argument(&mut self) -> Option<&'a str> {
        self.skip_spaces();
        if self.rest.starts_with('{') {
            return self.delimited('}', usize::MAX);
        }
        let start = *self;
        (!self.rest.starts_with('}')).then(|| self.next())??;
        Some(start.until(*self))
    }

    /// Takes an argument in square brackets, if one comes next.
    pub fn option(&mut self) -> Option<&'a str> {
        self.between('[', ']')
    }

    pub fn skip_options(&mut self) {
        while self.option().is_some() {}
    }

    /// Takes a short argument between other marks than braces, if one comes next.
    pub fn between(&mut self, open: char, close: char) -> Option<&'a str> {
        let mut ahead = *self;
        ahead.skip_spaces();
        ahead.rest.starts_with(open).then_some(())?;
        let inside = ahead.delimited(close, LONGEST_OPTION)?;
        *self = ahead;
        Some(inside)
    }

    /// Takes the opening mark that comes next, and all up to `close` outside inner groups.
    fn delimited(&mut self, close: char, longest: usize) -> Option<&'a str> {
        let mut ahead = *self;
        ahead.next();
        let (start, mut depth) = (ahead, 0u32);
        loop {
            let inside = start.until(ahead);
            match ahead.next().filter(|_| inside.len() <= longest)? {
                Token::Character(mark) if mark == close && depth == 0 => {
                    *self = ahead;
                    return Some(inside);
                }
                Token::Character('{') => depth += 1,
                Token::Character('}') => depth = depth.checked_sub(1)?,
                Token::Character('&') if close != '}' => return None,
                _ => {}
            }
        }
    }

    /// Takes the name after `\begin` or `\end`.
    pub fn environment(&mut self) -> Option<&'a str> {
        const LONGEST_NAME: usize = 40;
        self.skip_spaces();
        self.rest.starts_with('{').then_some(())?;
        Some(self.delimited('}', LONGEST_NAME)?.trim())
    }
}

/// The keys and values of a list such as `width=3cm, colspec={cc}, hlines`.
pub(super) fn options(list: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut cursor = Cursor::new(list);
    let all = std::iter::from_fn(move || {
        let (start, mut equals, mut depth) = (cursor.offset, None, 0);
        (!cursor.rest.is_empty()).then_some(())?;
        let end = loop {
            match cursor.next_of(b"{}[],=") {
                (_, Some(Token::Character('{' | '['))) => depth += 1,
                (_, Some(Token::Character('}' | ']'))) => depth -= 1,
                (at, Some(Token::Character('='))) if depth == 0 => equals = equals.or(Some(at)),
                (at, Some(Token::Character(','))) if depth == 0 => break at,
                (at, None) => break at,
                _ => {}
            }
        };
        let value = equals.map_or("", |at| list[at + 1..end].trim());
        let mut group = Cursor::new(value);
        let inside = value.starts_with('{').then(|| group.argument()).flatten();
        let value = inside.filter(|_| group.rest.is_empty()).unwrap_or(value);
        Some((list[start..equals.unwrap_or(end)].trim(), value))
    });
    all.filter(|(key, _)| !key.is_empty())
}
