//! Writes a copy of a PDF with highlights, each of which carries a comment.

use lopdf::{Object, dictionary, text_string};

use super::File;
use super::load::damaged;
use crate::Result;
use crate::document::Area;

pub(crate) struct Comment<'a> {
    /// The glyphs to mark.
    pub areas: &'a [Area],
    pub title: String,
    /// Plain text. A viewer gives none of it any other meaning.
    pub text: String,
    /// Red, green and blue.
    pub colour: [f32; 3],
}

pub(crate) fn annotate(mut file: File, comments: &[Comment]) -> Result<Vec<u8>> {
    let pages = Vec::from_iter(file.page_iter());
    let list =
        |numbers: &[f32]| Vec::from_iter(numbers.iter().map(|&number| Object::Real(number.into())));
    for comment in comments {
        for areas in comment.areas.chunk_by(|one, next| one.page == next.page) {
            let page = *pages
                .get(areas[0].page as usize - 1)
                .ok_or_else(|| damaged("a page is missing"))?;
            let lines = Vec::from_iter(
                areas
                    .chunk_by(|one, next| one.bottom == next.bottom)
                    .map(around),
            );
            let corners = lines.iter().flat_map(|own| {
                [
                    own.left, own.top, own.right, own.top, own.left, own.bottom, own.right,
                    own.bottom,
                ]
            });
            let all = around(&lines);
            let highlight = file.add_object(dictionary! {
                "Type" => "Annot",
                "Subtype" => "Highlight",
                "Rect" => list(&[all.left, all.bottom, all.right, all.top]),
                "QuadPoints" => list(&Vec::from_iter(corners)),
                "C" => list(&comment.colour),
                // It is printed too.
                "F" => 4,
                "T" => text_string(&comment.title),
                "Contents" => text_string(&comment.text),
            });
            let earlier = file
                .get_dictionary(page)
                .and_then(|own| own.get_deref(b"Annots", &file));
            let mut all = earlier
                .and_then(Object::as_array)
                .cloned()
                .unwrap_or_default();
            all.push(highlight.into());
            file.get_dictionary_mut(page)
                .map_err(damaged)?
                .set("Annots", all);
        }
    }
    let mut copy = Vec::new();
    file.save_to(&mut copy).map_err(damaged)?;
    Ok(copy)
}

/// The least rectangle that holds them all.
fn around(areas: &[Area]) -> Area {
    areas.iter().fold(areas[0], |all, own| Area {
        page: all.page,
        left: all.left.min(own.left),
        bottom: all.bottom.min(own.bottom),
        right: all.right.max(own.right),
        top: all.top.max(own.top),
    })
}
