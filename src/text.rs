//! Turns the bytes of a file into text, however an editor or a spreadsheet saved them, and makes
//! such text safe to show.

use std::fmt::{self, Display, Write};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Error, Result, limits};

/// Whether a word is in a list that has spaces between its words.
pub(crate) fn is_among(list: &str, word: &str) -> bool {
    // The first test is much the quicker, and nearly always settles it.
    list.contains(word) && list.split_ascii_whitespace().any(|each| each == word)
}

/// Whether a text starts with one of the words of such a list.
pub(crate) fn starts_with_any(text: &str, list: &str) -> bool {
    list.split(' ').any(|start| text.starts_with(start))
}

pub(crate) fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

pub(crate) fn has_digit(text: &str) -> bool {
    text.contains(is_digit)
}

/// Its runs of letters and digits.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    let parts = text.split(|character: char| !character.is_alphanumeric());
    parts.filter(|word| !word.is_empty())
}

/// What is left of a text that starts and ends so.
pub(crate) fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// The last offset up to this one at which the text can be cut.
pub(crate) fn boundary(text: &str, offset: usize) -> usize {
    let mut offsets = 0..=offset.min(text.len());
    offsets.rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

/// Spells out the characters that a terminal or an editor would obey: control characters, the
/// separators of lines and paragraphs, and those that turn the direction of text.
///
/// ```
/// assert_eq!(wint::printable("é\n\u{202e}"), r"é\n\u{202e}");
/// ```
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        let steers = matches!(
            character,
            '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
        );
        if steers || character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// The first `length` characters of `text`, and `…` if it has more. The rest is never written.
pub(crate) fn shortened(text: &impl Display, length: usize) -> String {
    struct Cut(String, usize);
    impl Write for Cut {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            piece.chars().try_for_each(|character| {
                self.1 = self.1.checked_sub(1).ok_or(fmt::Error)?;
                self.0.write_char(character)
            })
        }
    }
    let mut cut = Cut(String::new(), length);
    match write!(cut, "{text}") {
        Ok(()) => cut.0,
        Err(_) => cut.0 + "…",
    }
}

pub(crate) fn check_size(bytes: &[u8]) -> Result<()> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(Error::TooLarge(format!(
            "the file is larger than the limit of {} MiB",
            limits::FILE_BYTES >> 20
        )));
    }
    Ok(())
}

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark, and ends every line with `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<String> {
    check_size(bytes)?;
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
        .filter(|text| !text.contains('\0'))
        .ok_or_else(|| {
            Error::Unreadable("the file is not text in UTF-8, UTF-16 or Windows-1252".into())
        })?;
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// Without a mark, UTF-16 shows by the zero byte in each of its ASCII characters.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let mostly_zero = |offset: usize| {
        let zeros = bytes
            .iter()
            .skip(offset)
            .step_by(2)
            .filter(|&&byte| byte == 0);
        zeros.count() * 4 > bytes.len()
    };
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let clean = "m,e\n4 × 2\n";
        let saved = "m,e\r\n4 × 2\r";
        let little: Vec<u8> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = saved.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [
            saved.as_bytes().to_vec(),
            [b"\xEF\xBB\xBF", saved.as_bytes()].concat(),
            [b"\xFF\xFE", little.as_slice()].concat(),
            [b"\xFE\xFF", big.as_slice()].concat(),
            little,
            big,
            WINDOWS_1252.encode(saved).0.into_owned(),
        ] {
            assert_eq!(decode(&bytes).unwrap(), clean, "{bytes:?}");
        }
    }

    #[test]
    fn binary_and_oversized_files_are_refused() {
        assert!(matches!(
            decode(b"PK\x03\x04\x14\0abcdef"),
            Err(Error::Unreadable(_))
        ));
        assert!(matches!(decode(b"\xFF\xFEa"), Err(Error::Unreadable(_))));
        let mut bytes = vec![b' '; limits::FILE_BYTES];
        assert!(decode(&bytes).is_ok());
        bytes.push(b' ');
        assert!(matches!(decode(&bytes), Err(Error::TooLarge(_))));
    }
}
