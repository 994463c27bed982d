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
