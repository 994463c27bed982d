//! Standard output and standard error, and the escaping that keeps a user's text as text.

use std::io::{self, BufWriter, ErrorKind, StdoutLock, Write};

use serde::Serialize;
pub use wint::printable;

/// Where text wraps.
pub const WIDTH: usize = 100;

/// Buffered standard output, on which a closed pipe is no error.
pub struct Output(BufWriter<Forgiving>);

impl Output {
    pub fn new() -> Self {
        Self(BufWriter::new(Forgiving(Some(io::stdout().lock()))))
    }

    pub fn json(&mut self, value: &impl Serialize) -> io::Result<()> {
        serde_json::to_writer_pretty(Escaping(&mut self.0), value)?;
        writeln!(self)
    }

    /// Writes a wrapped paragraph after `label`, with its later lines indented to match.
    pub fn paragraph(&mut self, label: &str, text: &str) -> io::Result<()> {
        let indent = " ".repeat(label.chars().count());
        let options = textwrap::Options::new(WIDTH)
            .word_separator(textwrap::WordSeparator::AsciiSpace)
            .word_splitter(textwrap::WordSplitter::NoHyphenation)
            .break_words(false)
            .initial_indent(label)
            .subsequent_indent(&indent);
        writeln!(self, "{}", textwrap::fill(&printable(text), options))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// JSON allows characters in a string that a terminal would obey. This writes them as escapes, so a
/// parser still gets the same text. serde_json never splits a character between two writes.
struct Escaping<W>(W);

impl<W: Write> Write for Escaping<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.iter().all(|byte| *byte < 0x7f) {
            return self.0.write(bytes);
        }
        for character in str::from_utf8(bytes).map_err(io::Error::other)?.chars() {
            match character.to_string() {
                text if printable(&text) == text => self.0.write_all(text.as_bytes())?,
                _ => write!(self.0, "\\u{:04x}", u32::from(character))?,
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Discards what follows a closed pipe, so that the command still ends with its own status.
struct Forgiving(Option<StdoutLock<'static>>);

impl Forgiving {
    fn attempt(
        &mut self,
        action: impl FnOnce(&mut StdoutLock<'static>) -> io::Result<()>,
    ) -> io::Result<()> {
        match self.0.as_mut().map_or(Ok(()), action) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => self.0 = None,
            result => result?,
        }
        Ok(())
    }
}

impl Write for Forgiving {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|stdout| stdout.write_all(bytes))
            .map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(Write::flush)
    }
}

/// Writes one line to standard error. If that is closed there is nobody to tell.
pub fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(message));
}

/// Escapes whatever Markdown would take as markup, within a line or at its start.
pub fn markdown(text: &str) -> String {
    let text = printable(text);
    let marker = list_marker(&text);
    let mut escaped = String::with_capacity(text.len());
    for (at, character) in text.char_indices() {
        match character {
            _ if Some(at) == marker => escaped.extend(['\\', character]),
            // An indent would start a block of code, or hide a marker.
            ' ' if at == 0 => escaped.push_str("&#32;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' | '#' => {
                escaped.extend(['\\', character])
            }
            _ => escaped.push(character),
        }
    }
    escaped
}

/// The place of the sign by which a line would start a list, as `1. a` does, or be a rule.
fn list_marker(line: &str) -> Option<usize> {
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    let signs = if digits > 0 { ['.', ')'] } else { ['-', '+'] };
    let rest = line[digits..].strip_prefix(signs)?;
    (rest.is_empty() || rest.starts_with([' ', '-'])).then_some(digits)
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula. Numbers stay numbers.
pub fn spreadsheet(text: &str) -> String {
    let is_formula =
        text.trim_start().starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err();
    format!("{}{}", if is_formula { "'" } else { "" }, printable(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(printable("a\x1b[2J\n"), r"a\u{1b}[2J\n");
        assert_eq!(markdown("<b>|*[x](y)"), r"&lt;b&gt;\|\*\[x\](y)");
        assert_eq!(spreadsheet("=1+1"), "'=1+1");
        assert_eq!(spreadsheet("-1.2e1"), "-1.2e1");
    }

    #[test]
    fn no_text_starts_a_block_of_markdown() {
        for (text, escaped) in [
            ("1. x.csv", r"1\. x.csv"),
            ("12) x", r"12\) x"),
            ("- x", r"\- x"),
            ("+", r"\+"),
            ("---", r"\---"),
            ("    x", "&#32;   x"),
            (" 1. x", "&#32;1. x"),
            ("1.5e-3", "1.5e-3"),
            ("-12", "-12"),
        ] {
            assert_eq!(markdown(text), escaped);
        }
    }
}
