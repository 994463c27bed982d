//! Writes a copy of a PDF with highlights, each of which carries a comment.

use lopdf::{Dictionary, Object, dictionary, text_string};

use super::File;
use super::load::damaged;
use super::node::Node;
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
    for comment in comments {
        for areas in comment.areas.chunk_by(|one, next| one.page == next.page) {
            let page = pages.get(areas[0].page as usize - 1);
            let page = *page.ok_or_else(|| damaged("a page is missing"))?;
            let earlier = Node::at(&file, page).get("Annots").object;
            let earlier = earlier.and_then(|own| own.as_array().ok());
            let mut all = earlier.cloned().unwrap_or_default();
            all.push(file.add_object(highlight(comment, areas)).into());
            let page = file.get_dictionary_mut(page).map_err(damaged)?;
            page.set("Annots", all);
        }
    }
    let mut copy = Vec::new();
    file.save_to(&mut copy).map_err(damaged)?;
    Ok(copy)
}

/// The areas are those on one page.
fn highlight(comment: &Comment, areas: &[Area]) -> Dictionary {
    const PRINTED: i64 = 4;
    let list = |numbers: &[f32]| Vec::from_iter(numbers.iter().map(|&own| Object::from(own)));
    let lines = areas.chunk_by(|one, next| one.bottom == next.bottom);
    let mut corners = Vec::new();
    for line in lines.map(around) {
        corners.extend([line.left, line.top, line.right, line.top]);
        corners.extend([line.left, line.bottom, line.right, line.bottom]);
    }
    let all = around(areas);
    dictionary! {
        "Type" => "Annot",
        "Subtype" => "Highlight",
        "Rect" => list(&[all.left, all.bottom, all.right, all.top]),
        "QuadPoints" => list(&corners),
        "C" => list(&comment.colour),
        "F" => PRINTED,
        "T" => text_string(&comment.title),
        "Contents" => text_string(&comment.text),
    }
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
