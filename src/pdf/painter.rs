//! Follows the drawing instructions of each page far enough to know which glyph stands where.

use std::collections::hash_map::Entry;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use lopdf::content::{Content, Operation};
use lopdf::{Object, ObjectId};
use smol_str::SmolStr;

use super::UNKNOWN;
use super::fonts::Font;
use super::glyph::Glyph;
use super::load::{check_operands, content, damaged, spend};
use super::node::Node;
use crate::Result;
use crate::document::Budget;

/// What a glyph counts for against the budget, which thereby bounds their memory.
const STEPS_OF_A_GLYPH: usize = 24;
const STEPS_OF_A_PAGE: usize = 1000;

/// In points. What is larger and turned is a watermark or a stamp.
const LARGEST_TEXT: f32 = 16.0;

/// How deep forms, saved states and the tree of pages may each be nested.
const DEEPEST: usize = 64;

/// A stroke between these heights above the baseline, in ems, goes through a glyph.
const STRUCK: [f32; 2] = [0.15, 0.45];

/// In points, the most that a level line rises, and the most height of a box that is a line.
const MOST_RISE: f32 = 0.1;
const THICKEST_LINE: f32 = 1.5;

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
    let turn = |x: f32, y: f32| (x * p + y * r, x * q + y * s);
    let ((a, b), (c, d), (e, f)) = (turn(a, b), turn(c, d), turn(e, f));
    [a, b, c, d, e + t, f + u]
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

#[derive(Default)]
struct Painter {
    budget: Budget,
    drawn: Drawn,
    fonts: HashMap<*const Object, Rc<Font>>,
    page: u32,
    state: State,
    /// Where the next glyph goes, and where its line began.
    text: Matrix,
    line: Matrix,
    /// The last point of the path, and the level strokes of the page: their height and their ends.
    point: [f32; 2],
    strokes: Vec<[f32; 3]>,
}

pub(super) fn draw(file: &lopdf::Document, budget: &mut Budget) -> Result<Drawn> {
    let mut painter = Painter {
        budget: *budget,
        text: IDENTITY,
        line: IDENTITY,
        ..Painter::default()
    };
    let outcome = file.page_iter().try_for_each(|id| painter.page(file, id));
    *budget = painter.budget;
    outcome.map(|()| painter.drawn)
}

impl Painter {
    fn page(&mut self, file: &lopdf::Document, id: ObjectId) -> Result<()> {
        self.page += 1;
        spend(&mut self.budget, STEPS_OF_A_PAGE)?;
        let page = Node::at(file, id);
        let tree = std::iter::successors(Some(page), |own| own.get("Parent").dictionary());
        let resources = tree
            .take(DEEPEST)
            .find_map(|own| own.get("Resources").dictionary());
        let mut instructions = Vec::new();
        for id in file.get_page_contents(id) {
            let stream = file.get_object(id).and_then(Object::as_stream);
            instructions.append(&mut content(stream.map_err(damaged)?, &mut self.budget)?);
            instructions.push(b'\n');
        }
        let first = self.drawn.glyphs.len();
        self.state = State::default();
        self.state.transform = IDENTITY;
        self.follow(&instructions, resources.unwrap_or(page.get("Resources")), 0)?;
        if self.drawn.glyphs.len() == first {
            self.omit("a page near this one has no upright text, and may have a picture");
        }
        self.doubt_what_is_struck_out(first)
    }

    fn omit(&mut self, what: &'static str) {
        self.drawn.omissions.insert((self.page, what));
    }

    fn follow(&mut self, instructions: &[u8], resources: Node, depth: usize) -> Result<()> {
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
                    let font = resources
                        .get("Font")
                        .get(name.as_name().unwrap_or_default());
                    self.state.font = font.dictionary().map(|own| self.font(own)).transpose()?;
                }
                ("Do", [Object::Name(name)], _) => {
                    self.form(resources.get("XObject").get(name), resources, depth)?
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
                if operator == "l" && (y0 - y1).abs() < MOST_RISE {
                    self.strokes.push([y0, x0.min(x1), x0.max(x1)]);
                }
                self.point = [x1, y1];
            }
            ("re", &[x, y, width, height]) => {
                let ([x0, y0], [x1, y1]) = (place(x, y), place(x + width, y + height));
                if (y0 - y1).abs() < THICKEST_LINE {
                    self.strokes.push([y0.midpoint(y1), x0.min(x1), x0.max(x1)]);
                }
            }
            _ => {}
        }
        if matches!(operator, "BT" | "Tm" | "Td" | "TD" | "T*") {
            self.text = self.line;
        }
    }

    fn font(&mut self, font: Node) -> Result<Rc<Font>> {
        let key = font.object.map_or(std::ptr::null(), std::ptr::from_ref);
        Ok(Rc::clone(match self.fonts.entry(key) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(Rc::new(Font::read(font, &mut self.budget)?)),
        }))
    }

    /// A form is a piece of a page that is kept apart, such as a figure.
    fn form(&mut self, form: Node, outer: Node, depth: usize) -> Result<()> {
        let Some(stream) = form
            .stream()
            .filter(|_| form.get("Subtype").name() == "Form")
        else {
            return Ok(());
        };
        if depth == DEEPEST {
            return Err(damaged("it nests too deep"));
        }
        let before = self.state.clone();
        self.set("cm", &form.get("Matrix").numbers());
        let instructions = content(stream, &mut self.budget)?;
        let resources = form.get("Resources").dictionary().unwrap_or(outer);
        self.follow(&instructions, resources, depth + 1)?;
        self.state = before;
        Ok(())
    }

    /// Draws a string, or moves back by a number of thousandths.
    fn show(&mut self, part: &Object) -> Result<()> {
        let widening = 1.0 + self.state.stretch;
        let scale = self.state.size * widening;
        let Object::String(bytes, _) = part else {
            let back = part.as_float().unwrap_or(0.0) / 1000.0;
            self.text = shifted(self.text, -back * scale, 0.0);
            return Ok(());
        };
        let font = self.state.font.clone();
        let font = font.ok_or_else(|| damaged("a font is missing"))?;
        spend(&mut self.budget, STEPS_OF_A_GLYPH * bytes.len())?;
        for bytes in bytes.chunks(font.bytes_in_a_code) {
            let code = bytes.iter().fold(0, |all, &own| all << 8 | u16::from(own));
            let own = [scale, 0.0, 0.0, self.state.size, 0.0, self.state.rise];
            self.paint(
                &font,
                code,
                then(own, then(self.text, self.state.transform)),
            );
            let mut spacing = self.state.character_spacing;
            if bytes == b" " {
                spacing += self.state.word_spacing;
            }
            let advance = font.width(code) * scale + spacing * widening;
            self.text = shifted(self.text, advance, 0.0);
        }
        Ok(())
    }

    /// The matrix takes the glyph's own square to the page.
    fn paint(&mut self, font: &Rc<Font>, code: u16, [a, b, c, d, x, y]: Matrix) {
        // White letters may stand on a dark ground. A white figure may be hidden.
        let is_seen =
            |text: &&SmolStr| !self.state.is_white || text.starts_with(char::is_alphabetic);
        let text = font.meanings.get(&code).filter(is_seen).cloned();
        // It may lean, as italics do.
        let is_upright = a > 0.0 && d > 0.0 && b.abs() < 0.01 * a && c.abs() < 0.5 * d;
        let glyph = Glyph {
            text: text.unwrap_or(UNKNOWN.into()),
            page: self.page,
            x,
            y,
            width: font.width(code) * a,
            size: if is_upright { d } else { c.hypot(d) },
            font: Rc::as_ptr(font).addr(),
            is_mathematical: font.is_mathematical,
            offset: 0,
        };
        let is_placed = [x, y, glyph.width, d].iter().all(|each| each.is_finite());
        if self.state.is_invisible || glyph.text.trim().is_empty() || !is_placed {
            return;
        }
        if is_upright {
            self.drawn.glyphs.push(glyph);
        } else if glyph.size < LARGEST_TEXT {
            self.omit("the page has turned text");
            self.drawn.turned.push(glyph);
        }
    }

    /// A line through a glyph takes it back, or makes something else of it.
    fn doubt_what_is_struck_out(&mut self, first: usize) -> Result<()> {
        let mut strokes = std::mem::take(&mut self.strokes);
        strokes.sort_by(|one, other| one[0].total_cmp(&other[0]));
        for glyph in &mut self.drawn.glyphs[first..] {
            let heights = STRUCK.map(|part| glyph.y + part * glyph.size);
            let [from, to] = heights.map(|y| strokes.partition_point(|stroke| stroke[0] < y));
            spend(&mut self.budget, to - from)?;
            let middle = glyph.x + glyph.width / 2.0;
            let crosses = |&[_, left, right]: &[f32; 3]| left < middle && middle < right;
            if strokes[from..to].iter().any(crosses) {
                glyph.text = UNKNOWN.into();
            }
        }
        Ok(())
    }
}
