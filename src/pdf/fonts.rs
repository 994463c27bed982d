//! What the codes of a font mean, and how wide they are.
//!
//! A code has a meaning only if the PDF gives it one. The usual fallback, that it is ASCII, is what
//! makes a minus vanish or turn into a digit.

use std::collections::HashMap;

use lopdf::{Dictionary, Document, Encoding, Object, Stream, dictionary};
use smol_str::SmolStr;

use super::load::{content, spend};
use crate::Result;
use crate::document::Budget;

/// Parts of the names of the fonts that TeX uses only in mathematics.
const MATHEMATICAL: [&str; 9] = [
    "CMMI", "CMSY", "CMEX", "CMMIB", "Math", "txmi", "txsy", "pxmi", "pxsy",
];

pub(super) struct Font {
    pub bytes_in_a_code: usize,
    pub is_mathematical: bool,
    meanings: HashMap<u16, SmolStr>,
    /// In parts of the font's size.
    widths: HashMap<u16, f32>,
    usual_width: f32,
}

impl Font {
    pub fn meaning(&self, code: u16) -> Option<&SmolStr> {
        self.meanings.get(&code)
    }

    pub fn width(&self, code: u16) -> f32 {
        self.widths.get(&code).copied().unwrap_or(self.usual_width)
    }

    pub fn read(file: &Document, font: &Dictionary, budget: &mut Budget) -> Result<Self> {
        let name = |key| {
            String::from_utf8_lossy(
                get(file, font, key)
                    .and_then(|name| name.as_name().ok())
                    .unwrap_or_default(),
            )
        };
        let is_composite = name("Subtype") == "Type0";
        let mut own = Self {
            bytes_in_a_code: if is_composite { 2 } else { 1 },
            is_mathematical: MATHEMATICAL
                .iter()
                .any(|part| name("BaseFont").contains(part)),
            meanings: HashMap::new(),
            widths: HashMap::new(),
            // The fonts that every viewer has come without widths.
            usual_width: if name("BaseFont").contains("Courier") {
                0.6
            } else {
                0.5
            },
        };
        let codes = if is_composite { 0..=u16::MAX } else { 0..=255 };
        spend(budget, 4 * codes.len())?;
        if ["CMEX", "Extension", "txex", "pxex"]
            .iter()
            .any(|part| name("BaseFont").contains(part))
        {
            // Its large brackets and operators are often mapped to letters.
            own.read_widths(file, font);
            return Ok(own);
        } else if !is_composite {
            own.read_widths(file, font);
            own.meanings = named_meanings(file, font, budget)?;
        } else if name("Encoding") == "Identity-H" {
            own.read_composite_widths(file, font, budget)?;
        } else {
            return Ok(own);
        }
        if let Some(Object::Stream(map)) = get(file, font, "ToUnicode") {
            let map = Stream::new(Dictionary::new(), content(map, budget)?);
            let only_map = dictionary! { "Type" => "Font", "Subtype" => name("Subtype").as_ref(), "ToUnicode" => map };
            if let Ok(map @ Encoding::UnicodeMapEncoding(_)) = only_map.get_font_encoding(file) {
                for code in codes {
                    own.add_meaning(
                        code,
                        decoded(&map, &code.to_be_bytes()[2 - own.bytes_in_a_code..]),
                    );
                }
            }
        }
        Ok(own)
    }

    /// Where the glyph's name and the map disagree about a digit, neither is believed.
    fn add_meaning(&mut self, code: u16, mapped: Option<SmolStr>) {
        let Some(mapped) = mapped else { return };
        let is_digit = |text: &str| text.starts_with(char::is_numeric);
        match self.meanings.remove(&code) {
            Some(named) if named != mapped && (is_digit(&named) || is_digit(&mapped)) => {}
            _ => drop(self.meanings.insert(code, mapped)),
        }
    }

    fn read_widths(&mut self, file: &Document, font: &Dictionary) -> Option<()> {
        let unit = numbers(file, get(file, font, "FontMatrix"))
            .first()
            .copied()
            .unwrap_or(0.001);
        let first = get(file, font, "FirstChar")?
            .as_i64()
            .ok()?
            .try_into()
            .ok()?;
        let widths = numbers(file, get(file, font, "Widths"));
        self.widths = (first..256)
            .zip(widths)
            .map(|(code, width)| (code, width * unit))
            .collect();
        Some(())
    }

    fn read_composite_widths(
        &mut self,
        file: &Document,
        font: &Dictionary,
        budget: &mut Budget,
    ) -> Result<()> {
        let inner = array(file, get(file, font, "DescendantFonts")).next();
        let Some(inner) = inner.and_then(|inner| inner.as_dict().ok()) else {
            return Ok(());
        };
        self.usual_width = get(file, inner, "DW")
            .and_then(|width| width.as_float().ok())
            .unwrap_or(1000.0)
            / 1000.0;
        // Each entry is a code and a list of widths, or two codes and the width of all between.
        let mut entries = array(file, get(file, inner, "W"));
        while let (Some(Ok(first)), Some(next)) =
            (entries.next().map(Object::as_i64), entries.next())
        {
            let widths = match next.as_i64() {
                Ok(last) => {
                    let width = entries.next().and_then(|width| width.as_float().ok());
                    vec![
                        width.unwrap_or(0.0);
                        last.saturating_sub(first).clamp(0, 0xffff) as usize + 1
                    ]
                }
                Err(_) => numbers(file, Some(next)),
            };
            spend(budget, 1 + widths.len())?;
            self.widths.extend(
                (first as u16..=u16::MAX).zip(widths.into_iter().map(|width| width / 1000.0)),
            );
        }
        Ok(())
    }
}

/// The meanings that the names of its glyphs give: those of its encoding, or else of its program.
fn named_meanings(
    file: &Document,
    font: &Dictionary,
    budget: &mut Budget,
) -> Result<HashMap<u16, SmolStr>> {
    let encoding = get(file, font, "Encoding");
    let details = encoding.and_then(|encoding| encoding.as_dict().ok());
    let descriptor = get(file, font, "FontDescriptor").and_then(|own| own.as_dict().ok());
    let (mut meanings, mut names) = (HashMap::new(), Vec::new());
    let base = details.map_or(encoding, |details| get(file, details, "BaseEncoding"));
    let is_standard = |name: &[u8]| {
        ["Times", "Helvetica", "Courier"]
            .iter()
            .any(|start| name.starts_with(start.as_bytes()))
    };
    let is_standard = descriptor.is_none()
        && get(file, font, "BaseFont").is_some_and(|name| name.as_name().is_ok_and(is_standard));
    if let Some(base) = base
        .cloned()
        .or(is_standard.then(|| "StandardEncoding".into()))
    {
        let only_base = dictionary! { "Type" => "Font", "Encoding" => base };
        if let Ok(base @ Encoding::OneByteEncoding(_)) = only_base.get_font_encoding(file) {
            meanings
                .extend((0..=255).filter_map(|code| Some((code.into(), decoded(&base, &[code])?))));
        }
    } else if let Some(Object::Stream(program)) =
        descriptor.and_then(|own| get(file, own, "FontFile"))
    {
        // A program of Type 1 starts with lines such as `dup 58 /period put`.
        let program = content(program, budget)?;
        let words = program
            .split(u8::is_ascii_whitespace)
            .filter(|word| !word.is_empty());
        let words = Vec::from_iter(words.take_while(|word| word != b"eexec").take(5000));
        for entry in words.windows(4) {
            if let [b"dup", code, [b'/', name @ ..], b"put"] = entry {
                names.extend(
                    String::from_utf8_lossy(code)
                        .parse()
                        .ok()
                        .map(|code| (code, name.to_vec())),
                );
            }
        }
    }
    let mut code = 0u16;
    for entry in array(
        file,
        details.and_then(|details| get(file, details, "Differences")),
    )
    .take(512)
    {
        match entry {
            Object::Name(name) => {
                names.push((code, name.clone()));
                code = code.wrapping_add(1);
            }
            other => code = other.as_i64().unwrap_or(0) as u16,
        }
    }
    for (code, name) in names {
        // The library knows the standard names, but tells them only through an encoding.
        let differences = dictionary! { "Differences" => vec![0.into(), Object::Name(name)] };
        let only_name = dictionary! { "Type" => "Font", "Encoding" => differences };
        meanings.remove(&code);
        meanings.extend(
            only_name
                .get_font_encoding(file)
                .ok()
                .and_then(|own| Some((code, decoded(&own, &[0])?))),
        );
    }
    Ok(meanings)
}

/// With ligatures taken apart. A sum or a root has none, since it is not known how far it reaches.
fn decoded(encoding: &Encoding, code: &[u8]) -> Option<SmolStr> {
    let text = encoding.bytes_to_string(code).ok()?;
    let is_private = |each: char| ('\u{e000}'..='\u{f8ff}').contains(&each);
    let is_unsure =
        |each: char| each.is_control() || is_private(each) || "\u{fffd}\\∑∏∫√".contains(each);
    let ligature = ["ﬀ", "ﬁ", "ﬂ", "ﬃ", "ﬄ"]
        .iter()
        .position(|&each| each == text);
    let text = ligature.map_or(text.as_str(), |at| ["ff", "fi", "fl", "ffi", "ffl"][at]);
    ((1..=8).contains(&text.len()) && !text.contains(is_unsure)).then(|| text.into())
}

pub(super) fn get<'a>(
    file: &'a Document,
    dictionary: &'a Dictionary,
    key: &str,
) -> Option<&'a Object> {
    dictionary.get_deref(key.as_bytes(), file).ok()
}

fn array<'a>(file: &'a Document, object: Option<&'a Object>) -> impl Iterator<Item = &'a Object> {
    let items = object
        .and_then(|object| object.as_array().ok())
        .into_iter()
        .flatten();
    items.filter_map(|item| Some(file.dereference(item).ok()?.1))
}

pub(super) fn numbers(file: &Document, object: Option<&Object>) -> Vec<f32> {
    array(file, object)
        .take(0x1_0000)
        .map(|item| item.as_float().unwrap_or(0.0))
        .collect()
}
