//! Follows the drawing instructions of each page far enough to know which glyph stands where.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use lopdf::content::{Content, Operation};
use lopdf::{Dictionary, Object};
use smol_str::SmolStr;

use super::UNKNOWN;
use super::fonts::{Font, get, numbers};
use super::load::{check_operands, content, damaged, spend};
use crate::Result;
use crate::document::Budget;

/// What a glyph counts for against the budget, which thereby bounds their memory.
const STEPS_OF_A_GLYPH: usize = 24;

/// In points. What is larger and turned is a watermark or a stamp.
const LARGEST_TEXT: f32 = 16.0;

/// How deep forms, saved states and the tree of pages may each be nested.
const DEEPEST: usize = 64;

/// One that stands upright. Its lengths are in points, and y is that of its baseline.
#[derive(Clone, Debug)]
pub(super) struct Glyph {
    pub text: SmolStr,
    pub page: u32,
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub size: f32,
    /// The same for all glyphs of one font.
    pub font: usize,
    pub is_mathematical: bool,
    /// Where it stands in the text that is made of all the lines.
    pub offset: u32,
}

impl Glyph {
    pub fn right(&self) -> f32 {
        self.x + self.width
    }
}

#[derive(Default)]
pub(super) struct Drawn {
    /// In the order in which they are drawn.
    pub glyphs: Vec<Glyph>,
    /// Those that are not upright, and are no larger than text.
    pub turned: Vec<Glyph>,
    /// What may hold numbers and was passed over, each with its page.
    pub omissions: BTreeSet<(u32, &'static str)>,
}

type Matrix = [f32; 6];

const IDENTITY: Matrix = [1.0, 0.0, 0.0, 1.0, 0.0, 0.0];

/// The first, and then the second.
fn then([a, b, c, d, e, f]: Matrix, [p, q, r, s, t, u]: Matrix) -> Matrix {
    [
        a * p + b * r,
        a * q + b * s,
        c * p + d * r,
        c * q + d * s,
        e * p + f * r + t,
        e * q + f * s + u,
    ]
}

fn shifted(matrix: Matrix, x: f32, y: f32) -> Matrix {
    then([1.0, 0.0, 0.0, 1.0, x, y], matrix)
}

#[derive(Clone, Default)]
struct State {
    transform: Matrix,
    font: Option<Rc<Font>>,
    size: f32,
    character_spacing: f32,
    word_spacing: f32,
    /// By how much glyphs are wider than they would be.
    stretch: f32,
    leading: f32,
    rise: f32,
    is_white: bool,
    is_invisible: bool,
}

struct Painter<'a> {
    file: &'a lopdf::Document,
    budget: &'a mut Budget,
    drawn: Drawn,
    fonts: HashMap<*const Dictionary, Rc<Font>>,
    page: u32,
    state: State,
    /// Where the next glyph goes, and where its line began.
    text: Matrix,
    line: Matrix,
    /// The last point of the path, and the level strokes of the page: their height and their ends.
    point: [f32; 2],
    strokes: Vec<[f32; 3]>,
}

pub(super) fn draw<'a>(file: &'a lopdf::Document, budget: &mut Budget) -> Result<Drawn> {
    let mut painter = Painter {
        file,
        budget,
        drawn: Drawn::default(),
        fonts: HashMap::new(),
        page: 0,
        state: State::default(),
        text: IDENTITY,
        line: IDENTITY,
        point: [0.0; 2],
        strokes: Vec::new(),
    };
    for id in file.page_iter() {
        painter.page += 1;
        spend(painter.budget, 1000)?;
        let parent = |own: &&'a Dictionary| get(file, own, "Parent")?.as_dict().ok();
        let mut tree = std::iter::successors(file.get_dictionary(id).ok(), parent).take(DEEPEST);
        let resources = tree.find_map(|own| get(file, own, "Resources")?.as_dict().ok());
        let mut instructions = Vec::new();
        for stream in file.get_page_contents(id) {
            let stream = file
                .get_object(stream)
                .and_then(Object::as_stream)
                .map_err(damaged)?;
            instructions.extend(content(stream, painter.budget)?.into_iter().chain([b'\n']));
        }
        let first = painter.drawn.glyphs.len();
        painter.state = State {
            transform: IDENTITY,
            ..State::default()
        };
        painter.follow(&instructions, resources, 0)?;
        if painter.drawn.glyphs.len() == first {
            painter.drawn.omissions.insert((
                painter.page,
                "a page near this one has no upright text, and may have a picture",
            ));
        }
        painter.doubt_what_is_struck_out(first)?;
    }
    Ok(painter.drawn)
}

impl<'a> Painter<'a> {
    fn follow(
        &mut self,
        instructions: &[u8],
        resources: Option<&'a Dictionary>,
        depth: usize,
    ) -> Result<()> {
        let file = self.file;
        let resource = |kind, name: &Object| {
            let all = get(file, resources?, kind)?.as_dict().ok()?;
            all.get_deref(name.as_name().ok()?, file).ok()
        };
        let mut saved = Vec::new();
        check_operands(instructions)?;
        for operation in Content::decode_iter(instructions) {
            let Operation { operator, operands } = operation.map_err(damaged)?;
            let values = Vec::from_iter(operands.iter().map_while(|each| each.as_float().ok()));
            match (operator.as_str(), &operands[..], &values[..]) {
                ("q", ..) if saved.len() == DEEPEST => return Err(damaged("it nests too deep")),
                ("q", ..) => saved.push(self.state.clone()),
                ("Q", ..) => self.state = saved.pop().unwrap_or_else(|| self.state.clone()),
                ("Tf", [name, size], _) => {
                    self.state.size = size.as_float().unwrap_or(0.0);
                    let font = resource("Font", name).and_then(|font| font.as_dict().ok());
                    self.state.font = font.map(|font| self.font(font)).transpose()?;
                }
                ("Do", [name], _) => {
                    if let Some(Object::Stream(form)) = resource("XObject", name) {
                        self.form(form, resources, depth)?;
                    }
                }
                ("TJ", [Object::Array(parts)], _) => {
                    parts.iter().try_for_each(|part| self.show(part))?
                }
                ("Tj", [text], _) => self.show(text)?,
                ("'" | "\"", [.., text], _) => {
                    if let [word, character] = values[..] {
                        (self.state.word_spacing, self.state.character_spacing) = (word, character);
                    }
                    self.set("T*", &[]);
                    self.show(text)?;
                }
                _ => self.set(&operator, &values),
            }
        }
        Ok(())
    }

    /// Follows an instruction whose operands are numbers.
    fn set(&mut self, operator: &str, values: &[f32]) {
        let state = &mut self.state;
        let place = |x, y| {
            let [.., x, y] = shifted(state.transform, x, y);
            [x, y]
        };
        match (operator, values) {
            ("cm", &[a, b, c, d, e, f]) => {
                state.transform = then([a, b, c, d, e, f], state.transform)
            }
            ("BT", _) => self.line = IDENTITY,
            ("Tm", &[a, b, c, d, e, f]) => self.line = [a, b, c, d, e, f],
            ("Td" | "TD", &[x, y]) => {
                self.line = shifted(self.line, x, y);
                state.leading = if operator == "TD" { -y } else { state.leading };
            }
            ("T*", _) => self.line = shifted(self.line, 0.0, -state.leading),
            ("TL", &[leading]) => state.leading = leading,
            ("Tc", &[spacing]) => state.character_spacing = spacing,
            ("Tw", &[spacing]) => state.word_spacing = spacing,
            ("Tz", &[percent]) => state.stretch = percent / 100.0 - 1.0,
            ("Ts", &[rise]) => state.rise = rise,
            ("Tr", &[mode]) => state.is_invisible = mode == 3.0 || mode == 7.0,
            ("g" | "rg", _) => state.is_white = values.iter().all(|&part| part > 0.95),
            ("k", _) => state.is_white = values.iter().all(|&part| part < 0.05),
            ("m" | "l", &[x, y]) => {
                let ([x0, y0], [x1, y1]) = (self.point, place(x, y));
                self.strokes
                    .extend((operator == "l" && (y0 - y1).abs() < 0.1).then_some([
                        y0,
                        x0.min(x1),
                        x0.max(x1),
                    ]));
                self.point = [x1, y1];
            }
            ("re", &[x, y, width, height]) => {
                let ([x0, y0], [x1, y1]) = (place(x, y), place(x + width, y + height));
                self.strokes.extend(((y0 - y1).abs() < 1.5).then_some([
                    (y0 + y1) / 2.0,
                    x0.min(x1),
                    x0.max(x1),
                ]));
            }
            _ => {}
        }
        if matches!(operator, "BT" | "Tm" | "Td" | "TD" | "T*") {
            self.text = self.line;
        }
    }

    fn font(&mut self, dictionary: &Dictionary) -> Result<Rc<Font>> {
        let key = std::ptr::from_ref(dictionary);
        if !self.fonts.contains_key(&key) {
            self.fonts.insert(
                key,
                Rc::new(Font::read(self.file, dictionary, self.budget)?),
            );
        }
        Ok(Rc::clone(&self.fonts[&key]))
    }

    /// A form is a piece of a page that is kept apart, such as a figure.
    fn form(
        &mut self,
        form: &'a lopdf::Stream,
        outer: Option<&'a Dictionary>,
        depth: usize,
    ) -> Result<()> {
        let get = |key| get(self.file, &form.dict, key);
        if get("Subtype").and_then(|kind| kind.as_name().ok()) != Some(b"Form") {
            return Ok(());
        } else if depth == DEEPEST {
            return Err(damaged("it nests too deep"));
        }
        let resources = get("Resources")
            .and_then(|own| own.as_dict().ok())
            .or(outer);
        let (matrix, before) = (numbers(self.file, get("Matrix")), self.state.clone());
        self.set("cm", &matrix);
        let instructions = content(form, self.budget)?;
        self.follow(&instructions, resources, depth + 1)?;
        self.state = before;
        Ok(())
    }

    /// Draws a string, or moves back by a number of thousandths.
    fn show(&mut self, part: &Object) -> Result<()> {
        let state = &self.state;
        let scale = state.size * (1.0 + state.stretch);
        let Object::String(bytes, _) = part else {
            self.text = shifted(
                self.text,
                -part.as_float().unwrap_or(0.0) / 1000.0 * scale,
                0.0,
            );
            return Ok(());
        };
        let font = state
            .font
            .as_ref()
            .ok_or_else(|| damaged("a font is missing"))?;
        spend(self.budget, STEPS_OF_A_GLYPH * bytes.len())?;
        for code in bytes.chunks(font.bytes_in_a_code) {
            let spacing = state.character_spacing
                + if code == b" " {
                    state.word_spacing
                } else {
                    0.0
                };
            let code = code
                .iter()
                .fold(0, |code, &byte| code << 8 | u16::from(byte));
            let [a, b, c, d, x, y] = then(
                [scale, 0.0, 0.0, state.size, 0.0, state.rise],
                then(self.text, state.transform),
            );
            self.text = shifted(
                self.text,
                font.width(code) * scale + spacing * (1.0 + state.stretch),
                0.0,
            );
            let text = font
                .meaning(code)
                .filter(|text| !state.is_white || text.starts_with(char::is_alphabetic))
                .cloned()
                .unwrap_or(UNKNOWN.into());
            let width = font.width(code) * a;
            let is_upright = a > 0.0 && d > 0.0 && b.abs() < 0.01 * a && c.abs() < 0.5 * d;
            if state.is_invisible
                || text.trim().is_empty()
                || ![x, y, width, d].iter().all(|each| each.is_finite())
            {
                continue;
            }
            let glyph = Glyph {
                text,
                page: self.page,
                x,
                y,
                width,
                size: if is_upright { d } else { c.hypot(d) },
                font: Rc::as_ptr(font).addr(),
                is_mathematical: font.is_mathematical,
                offset: 0,
            };
            if is_upright {
                self.drawn.glyphs.push(glyph);
            } else if glyph.size < LARGEST_TEXT {
                self.drawn
                    .omissions
                    .insert((self.page, "the page has turned text"));
                self.drawn.turned.push(glyph);
            }
        }
        Ok(())
    }

    /// A line through a glyph takes it back, or makes something else of it.
    fn doubt_what_is_struck_out(&mut self, first: usize) -> Result<()> {
        let mut strokes = std::mem::take(&mut self.strokes);
        strokes.sort_by(|one, other| one[0].total_cmp(&other[0]));
        for glyph in &mut self.drawn.glyphs[first..] {
            let [from, to] = [0.15, 0.45].map(|part| {
                strokes.partition_point(|stroke| stroke[0] < glyph.y + part * glyph.size)
            });
            spend(self.budget, to - from)?;
            let middle = glyph.x + glyph.width / 2.0;
            if strokes[from..to]
                .iter()
                .any(|&[_, left, right]| left < middle && middle < right)
            {
                glyph.text = UNKNOWN.into();
            }
        }
        Ok(())
    }
}
