//! Hands each part of a document to its reader.

use std::collections::HashSet;

use super::outline::{self, Passage};
use super::table::Table;
use super::{Gap, Reading, captions, equations, sections};
use crate::document::{Document, Part, Role};
use crate::paper::Genre;

pub(super) fn read(document: &Document, reading: &mut Reading) {
    let sentences = sentences(document, reading);
    let is_whole = outline::is_whole_paper(document, sentences.iter().flatten());
    if is_whole && std::mem::replace(&mut reading.prose.is_whole_paper, true) {
        let name = &document.sources.main().name;
        let what = "this is a second whole paper, so it is not read; audit it on its own";
        reading.skip_file(name, what, Gap::Numbers);
        return reading.warnings.push(format!("{name}: {what}"));
    }
    reading.has_unknowns |= document.has_unknowns;
    for notice in &document.notices {
        reading.note(&document.origin(notice.span), &notice.what, notice.gap);
    }
    let passages = passages(document, sentences, is_whole, reading);
    outline::read(document, &passages, is_whole, reading);
}

/// Only the first whole paper is read, so a letter or a supplement that quotes it must come later.
pub(super) fn put_the_paper_first(documents: &mut [Document]) {
    const MOST_QUOTED: usize = 10;
    if documents.iter().filter(|own| own.is_paper).count() > 1 {
        let mut trial = Reading::default();
        documents.sort_by_cached_key(|own| {
            own.is_paper
                && outline::count_claims(sentences(own, &mut trial).iter().flatten()) <= MOST_QUOTED
        });
    }
}

/// The sentences of each block in turn, as far as there is room.
pub(super) fn sentences<'a>(
    document: &'a Document,
    reading: &mut Reading,
) -> Vec<Vec<Passage<'a>>> {
    let mut all = Vec::new();
    for part in &document.parts {
        let Part::Block(block) = part else { continue };
        all.push(outline::passages_of(block, &mut reading.room));
        if reading.room.is_used_up() && !matches!(block.role, Role::Lead | Role::Beside) {
            let what = "the text here and after it is too long for all its sentences to be checked";
            reading.note(&document.origin(block.text.span()), what, Gap::Numbers);
            break;
        }
    }
    all
}

/// Reads the tables and the equations, and gives all that is to be held against the paper.
pub(super) fn passages<'a>(
    document: &'a Document,
    sentences: Vec<Vec<Passage<'a>>>,
    is_whole: bool,
    reading: &mut Reading,
) -> Vec<Passage<'a>> {
    let mut numbers = equations::read(document, is_whole, reading).into_iter();
    let mut tables = captions::tables(document, reading).into_iter();
    let mut sentences = sentences.into_iter();
    let (mut passages, mut paragraph) = (Vec::<Passage>::new(), 0);
    // Where the current float starts among the passages, and where its captions do.
    let (mut float, mut captions) = (0, Vec::new());
    for part in &document.parts {
        let start = passages.len();
        let follows_display = passages
            .last()
            .is_some_and(|last| last.genre == Genre::Equation);
        match part {
            Part::Block(block) => {
                // A paragraph goes on after a display.
                paragraph += u32::from(!follows_display || block.role != Role::Paragraph);
                passages.extend(sentences.next().unwrap_or_default());
                if matches!(block.role, Role::Caption(_)) && passages.len() > start {
                    captions.push(start);
                }
            }
            Part::Display(display) => {
                let number = numbers.next();
                passages.extend(number.map(|number| Passage::of_equation(display, number)));
            }
            Part::Drawing(text) if is_whole && reading.room.take(0) => {
                passages.push(Passage::of_drawing(text))
            }
            Part::Drawing(_) => {}
            Part::Table(own) => {
                let table = tables.next().expect("there is one for each such part");
                // An array is mathematics unless it has one of our headers.
                if !own.may_be_mathematics || sections::has_header(&table) {
                    paragraph += 1;
                    passages.extend(read_table(&table, is_whole, reading));
                }
            }
            Part::Edge => {
                attach(&mut passages, float, std::mem::take(&mut captions));
                float = start;
            }
        }
        for passage in &mut passages[start..] {
            passage.paragraph = paragraph;
        }
        // A footnote comes just before its own paragraph.
        if matches!(part, Part::Block(block) if block.role == Role::Footnote) {
            paragraph -= 1;
        }
    }
    attach(&mut passages, float, captions);
    passages
}

/// For a whole paper, gives a passage for each row.
fn read_table(table: &Table, is_whole: bool, reading: &mut Reading) -> Vec<Passage<'static>> {
    reading.judged = is_whole.then(HashSet::new);
    sections::read(table, reading);
    let Some(judged) = reading.judged.take() else {
        return Vec::new();
    };
    let rows = table.rows.iter().take_while(|_| reading.room.take(0));
    Vec::from_iter(rows.map(|row| Passage::of_row(table, row, &judged)))
}

/// Ties each caption of the float that starts here to the first row or drawing after it, or else,
/// if the captions stand below, to the float's first.
fn attach(passages: &mut [Passage], float: usize, captions: Vec<usize>) {
    let is_subject = |at: &usize| matches!(passages[*at].genre, Genre::Row | Genre::Drawing);
    let subjects = Vec::from_iter((float..passages.len()).filter(is_subject));
    let are_above = captions.first() < subjects.first();
    for caption in captions {
        let own = subjects.partition_point(|&at| are_above && at < caption);
        passages[caption].subject = subjects.get(own).copied();
    }
}
