//! Hands each part of a document to its reader.

use std::collections::HashSet;

use super::outline::{self, Passage};
use super::table::{Source, Table};
use super::{Gap, Reading, captions, equations, sections};
use crate::document::{self, Document, Part, Role, Span};
use crate::paper::Genre;

pub(super) fn read(mut document: Document, reading: &mut Reading) {
    let tables = take_tables(&mut document);
    let sentences = sentences(&document, reading);
    let is_whole = outline::is_whole_paper(&document, sentences.iter().flatten());
    if is_whole && std::mem::replace(&mut reading.prose.is_whole_paper, true) {
        let name = &document.sources.origin(Span::default()).file.name;
        let what = "this is a second whole paper, so it is not read; audit it on its own";
        reading.skip_file(name, what, Gap::Numbers);
        return reading.warnings.push(format!("{name}: {what}"));
    }
    reading.has_unknowns |= document.has_unknowns;
    for notice in &document.notices {
        reading.record(
            None,
            &document.sources.origin(notice.span),
            &notice.what,
            notice.gap,
        );
    }
    let passages = passages(&document, sentences, tables, is_whole, reading);
    outline::read(&document, &passages, is_whole, reading);
}

/// Moves the rows out, since they may be most of the memory. Each table leaves its place behind.
pub(super) fn take_tables(document: &mut Document) -> Vec<document::Table> {
    let tables = document.parts.iter_mut().filter_map(|part| match part {
        Part::Table(table) => Some(std::mem::take(table)),
        _ => None,
    });
    tables.collect()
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
        if reading.room.is_used_up() {
            let what = "the text here and after it is too long for all its sentences to be checked";
            reading.record(
                None,
                &document.sources.origin(block.text.span()),
                what,
                Gap::Numbers,
            );
            break;
        }
    }
    all
}

/// Reads the tables and the equations, and gives all that is to be held against the paper.
pub(super) fn passages<'a>(
    document: &'a Document,
    sentences: Vec<Vec<Passage<'a>>>,
    tables: Vec<document::Table>,
    is_whole: bool,
    reading: &mut Reading,
) -> Vec<Passage<'a>> {
    let mut numbers = equations::read(document, is_whole, reading).into_iter();
    let mut tables = tables
        .into_iter()
        .zip(captions::of_tables(document, reading));
    let mut sentences = sentences.into_iter();
    let (mut passages, mut paragraph) = (Vec::<Passage>::new(), 0);
    let (mut edge, mut captions) = (0, Vec::new());
    for part in &document.parts {
        let start = passages.len();
        let mut is_footnote = false;
        match part {
            Part::Block(block) => {
                // A paragraph goes on after a display, and a footnote comes just before its own.
                let goes_on = passages
                    .last()
                    .is_some_and(|last| last.genre == Genre::Equation);
                paragraph += u32::from(!goes_on || block.role != Role::Paragraph);
                is_footnote = block.role == Role::Footnote;
                passages.extend(sentences.next().unwrap_or_default());
                captions.extend(
                    (matches!(block.role, Role::Caption(_)) && passages.len() > start)
                        .then_some(start),
                );
            }
            Part::Display(display) => passages.extend(
                numbers
                    .next()
                    .map(|number| Passage::of_equation(display, number)),
            ),
            Part::Drawing(text) if is_whole && reading.room.take(0) => {
                passages.push(Passage::of_drawing(text))
            }
            Part::Drawing(_) => {}
            Part::Table(_) => {
                let Some((own, (name, hints))) = tables.next() else {
                    break;
                };
                let table = Table {
                    name,
                    source: Source::Document,
                    sources: &document.sources,
                    start: own.start,
                    hints,
                    altered: own.altered,
                    rows: own.rows,
                };
                // An array is mathematics unless it has one of our headers.
                if !own.may_be_mathematics || sections::has_header(&table) {
                    paragraph += 1;
                    passages.extend(read_table(&table, is_whole, reading));
                }
            }
            Part::Edge => attach(
                &mut passages,
                std::mem::replace(&mut edge, start),
                std::mem::take(&mut captions),
            ),
        }
        passages[start..]
            .iter_mut()
            .for_each(|each| each.paragraph = paragraph);
        paragraph -= u32::from(is_footnote);
    }
    attach(&mut passages, edge, captions);
    passages
}

/// For a whole paper, gives a passage for each row, in which the cells that are judged are masked.
fn read_table(table: &Table, is_whole: bool, reading: &mut Reading) -> Vec<Passage<'static>> {
    reading.judged = is_whole.then(HashSet::new);
    sections::read(table, reading);
    let Some(judged) = reading.judged.take() else {
        return Vec::new();
    };
    let rows = table
        .rows
        .iter()
        .take_while(|_| reading.room.take(0))
        .map(|row| {
            let words = row.fields.iter().map(|field| {
                match judged.contains(&(field.place.start, field.column)) {
                    true => [
                        "#",
                        if field.text.starts_with('(') {
                            "()"
                        } else {
                            ""
                        },
                    ]
                    .concat(),
                    false => field.text.replace([' ', '{', '}'], ""),
                }
            });
            // A cell that covers several rows stands in the line of the first.
            let (line, last) = (|place| table.origin(place).line(), row.place());
            let own = row
                .fields
                .iter()
                .rev()
                .map(|field| field.place)
                .take_while(|&place| line(place) >= line(last));
            Passage::of_words(
                Genre::Row,
                &Vec::from_iter(words),
                own.fold(last, |all, place| place.to(all)),
            )
        });
    rows.collect()
}

/// Ties each caption of the float that starts at `edge` to the first row or drawing after it, or
/// else to the float's first.
fn attach(passages: &mut [Passage], edge: usize, captions: Vec<usize>) {
    let is_subject = |at: &usize| matches!(passages[*at].genre, Genre::Row | Genre::Drawing);
    let subjects = Vec::from_iter((edge..passages.len()).filter(is_subject));
    let is_above = captions.first() < subjects.first();
    for caption in captions {
        let own = if is_above {
            subjects.partition_point(|&at| at < caption)
        } else {
            0
        };
        passages[caption].subject = subjects.get(own).copied();
    }
}
