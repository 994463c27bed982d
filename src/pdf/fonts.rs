//! What the codes of a font mean, and how wide they are.
//!
//! A code has a meaning only if the PDF gives it one. The usual fallback, that it is ASCII, is what
//! makes a minus vanish or turn into a digit.

use std::collections::HashMap;

use lopdf::{Dictionary, Encoding, Object, Stream, dictionary};
use smol_str::SmolStr;

use super::load::{content, spend};
use super::node::Node;
use crate::Result;
use crate::document::Budget;
use crate::text::starts_with_any;

/// Parts of the names of the fonts that TeX uses only in mathematics.
const MATHEMATICAL: &str = "CMMI CMSY CMEX Math txmi txsy pxmi pxsy";

/// The same for those of large brackets and operators, which are often mapped to letters.
const EXTENSIONS: &str = "CMEX Extension txex pxex";

/// The unit of a width, in parts of the font's size.
const UNIT: f32 = 0.001;

const STEPS_OF_A_CODE: usize = 4;

#[derive(Default)]
pub(super) struct Font {
    pub bytes_in_a_code: usize,
    pub is_mathematical: bool,
    pub meanings: HashMap<u16, SmolStr>,
    /// In parts of the font's size.
    widths: HashMap<u16, f32>,
    usual_width: f32,
}

impl Font {
    pub fn width(&self, code: u16) -> f32 {
        self.widths.get(&code).copied().unwrap_or(self.usual_width)
    }

    pub fn read(font: Node, budget: &mut Budget) -> Result<Self> {
        let (name, subtype) = (font.get("BaseFont").name(), font.get("Subtype").name());
        let is_one_of = |parts: &str| parts.split(' ').any(|part| name.contains(part));
        let is_composite = subtype == "Type0";
        let codes = if is_composite { 0..=u16::MAX } else { 0..=255 };
        spend(budget, STEPS_OF_A_CODE * codes.len())?;
        let mut own = Self {
            bytes_in_a_code: if is_composite { 2 } else { 1 },
            is_mathematical: is_one_of(MATHEMATICAL),
            // The fonts that every viewer has come without widths.
            usual_width: if is_one_of("Courier") { 0.6 } else { 0.5 },
            ..Self::default()
        };
        own.read_widths(font);
        if is_one_of(EXTENSIONS) || is_composite && font.get("Encoding").name() != "Identity-H" {
            return Ok(own);
        } else if !is_composite {
            own.read_names(font, budget)?;
        } else if let Some(inner) = font.get("DescendantFonts").items().next() {
            own.read_composite_widths(inner, budget)?;
        }
        if let Some(map) = font.get("ToUnicode").stream() {
            let map = Stream::new(Dictionary::new(), content(map, budget)?);
            let only_map =
                dictionary! { "Type" => "Font", "Subtype" => &*subtype, "ToUnicode" => map };
            if let Ok(map @ Encoding::UnicodeMapEncoding(_)) = only_map.get_font_encoding(font.file)
            {
                codes.for_each(|code| own.map(code, &map));
            }
        }
        Ok(own)
    }

    /// Where the glyph's name and the map disagree about a digit, neither is believed.
    fn map(&mut self, code: u16, map: &Encoding) {
        let Some(mapped) = decoded(map, &code.to_be_bytes()[2 - self.bytes_in_a_code..]) else {
            return;
        };
        let is_digit = |text: &str| text.starts_with(char::is_numeric);
        match self.meanings.remove(&code) {
            Some(named) if named != mapped && (is_digit(&named) || is_digit(&mapped)) => {}
            _ => drop(self.meanings.insert(code, mapped)),
        }
    }

    fn read_widths(&mut self, font: Node) {
        let unit = font.get("FontMatrix").numbers().first().copied();
        let widths = font.get("Widths").numbers().into_iter();
        if let Some(first @ 0..256) = font.get("FirstChar").integer() {
            let widths = widths.map(|width| width * unit.unwrap_or(UNIT));
            self.widths = (first as u16..256).zip(widths).collect();
        }
    }

    fn read_composite_widths(&mut self, font: Node, budget: &mut Budget) -> Result<()> {
        self.usual_width = font.get("DW").number().map_or(1.0, |width| width * UNIT);
        // Each entry is a code and a list of widths, or two codes and the width of all between.
        let mut entries = font.get("W").items();
        while let Some(first) = entries.next().and_then(Node::integer)
            && let Some(next) = entries.next()
        {
            let mut widths = next.numbers();
            if let Some(last) = next.integer() {
                let count = last.saturating_sub(first).clamp(0, 0xffff) as usize + 1;
                widths = vec![entries.next().and_then(Node::number).unwrap_or(0.0); count];
            }
            spend(budget, 1 + widths.len())?;
            let widths = widths.into_iter().map(|width| width * UNIT);
            self.widths.extend((first as u16..=u16::MAX).zip(widths));
        }
        Ok(())
    }

    /// Takes the meanings that the names of its glyphs give: by its encoding, or else by its program.
    fn read_names(&mut self, font: Node, budget: &mut Budget) -> Result<()> {
        const MOST_DIFFERENCES: usize = 512;
        let (encoding, descriptor) = (font.get("Encoding"), font.get("FontDescriptor"));
        let base = encoding
            .dictionary()
            .map_or(encoding, |own| own.get("BaseEncoding"));
        let is_standard = descriptor.dictionary().is_none()
            && starts_with_any(&font.get("BaseFont").name(), "Times Helvetica Courier");
        let standard = is_standard.then(|| "StandardEncoding".into());
        let mut names = Vec::new();
        if let Some(base) = base.object.cloned().or(standard) {
            let only_base = dictionary! { "Type" => "Font", "Encoding" => base };
            if let Ok(base @ Encoding::OneByteEncoding(_)) = only_base.get_font_encoding(font.file)
            {
                let meaning = |code: u8| Some((code.into(), decoded(&base, &[code])?));
                self.meanings.extend((0..=255).filter_map(meaning));
            }
        } else if let Some(program) = descriptor.get("FontFile").stream() {
            names = names_in_program(&content(program, budget)?);
        }
        // A code is followed by the names of the glyphs from there on.
        let mut code = 0u16;
        for entry in encoding.get("Differences").items().take(MOST_DIFFERENCES) {
            if let Some(Object::Name(name)) = entry.object {
                names.push((code, name.clone()));
                code = code.wrapping_add(1);
            } else {
                code = entry.integer().unwrap_or(0) as u16;
            }
        }
        for (code, name) in names {
            // The library knows the standard names, but tells them only through an encoding.
            let differences = dictionary! { "Differences" => vec![0.into(), Object::Name(name)] };
            let only_name = dictionary! { "Type" => "Font", "Encoding" => differences };
            let encoding = only_name.get_font_encoding(font.file).ok();
            match encoding.and_then(|own| decoded(&own, &[0])) {
                Some(meaning) => self.meanings.insert(code, meaning),
                None => self.meanings.remove(&code),
            };
        }
        Ok(())
    }
}

/// A program of Type 1 starts with lines such as `dup 58 /period put`.
fn names_in_program(program: &[u8]) -> Vec<(u16, Vec<u8>)> {
    const MOST_WORDS: usize = 5000;
    let words = program.split(u8::is_ascii_whitespace);
    let words = words.filter(|word| !word.is_empty()).take(MOST_WORDS);
    let words = Vec::from_iter(words.take_while(|word| word != b"eexec"));
    let entries = words.windows(4).filter_map(|entry| match entry {
        [b"dup", code, [b'/', name @ ..], b"put"] => {
            Some((str::from_utf8(code).ok()?.parse().ok()?, name.to_vec()))
        }
        _ => None,
    });
    entries.collect()
}

/// With ligatures taken apart. A sum or a root has none, since it is not known how far it reaches.
fn decoded(encoding: &Encoding, code: &[u8]) -> Option<SmolStr> {
    const LONGEST: usize = 8;
    let text = encoding.bytes_to_string(code).ok()?;
    let is_private = |each: char| ('\u{e000}'..='\u{f8ff}').contains(&each);
    let is_unsure =
        |each: char| each.is_control() || is_private(each) || "\u{fffd}\\∑∏∫√".contains(each);
    let ligature = ["ﬀ", "ﬁ", "ﬂ", "ﬃ", "ﬄ"]
        .iter()
        .position(|&own| own == text);
    let text = ligature.map_or(text.as_str(), |at| ["ff", "fi", "fl", "ffi", "ffl"][at]);
    ((1..=LONGEST).contains(&text.len()) && !text.contains(is_unsure)).then(|| text.into())
}
