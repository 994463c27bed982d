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
            .break_words(false);
        writeln!(
            self,
            "{}",
            textwrap::fill(
                &printable(text),
                options.initial_indent(label).subsequent_indent(&indent)
            )
        )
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

/// Escapes whatever Markdown would take as markup within a line.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in printable(text).chars() {
        match character {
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
}
