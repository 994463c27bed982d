//! Hands each part of a document to its reader.

use std::collections::HashSet;

use super::outline::{self, MOST_PASSAGES, Passage};
use super::table::{Source, Table};
use super::{Gap, Reading, captions, equations, sections};
use crate::document::{self, Document, Part, Role, Span};
use crate::paper::Genre;

pub(super) fn read(mut document: Document, reading: &mut Reading) {
    let sentences = (document.parts.iter()).filter_map(|part| match part {
        Part::Block(block) => Some(block),
        _ => None,
    });
    let mut first = Vec::new();
    for block in sentences {
        first.extend(outline::passages_of(
            block,
            0,
            MOST_PASSAGES.saturating_sub(reading.passages + first.len()),
        ));
    }
    let is_whole = outline::is_whole_paper(&document, &first);
    drop(first);
    let start = document.sources.origin(Span::default());
    if is_whole && std::mem::replace(&mut reading.prose.is_whole_paper, true) {
        let what = "this is a second whole paper, so it is not read; audit it on its own";
        reading.skip_file(&start.file.name, what, Gap::Numbers);
        reading
            .warnings
            .push(format!("{}: {what}", start.file.name));
        return;
    }
    reading.has_unknowns |= document.has_unknowns;
    for notice in std::mem::take(&mut document.notices) {
        reading.record(
            None,
            &document.sources.origin(notice.span),
            &notice.what,
            notice.gap,
        );
    }
    let tables = take_tables(&mut document);
    let passages = passages(&document, tables, is_whole, reading);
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

/// Reads the tables and the equations, and gives all that is to be held against the paper.
pub(super) fn passages<'a>(
    document: &'a Document,
    tables: Vec<document::Table>,
    is_whole: bool,
    reading: &mut Reading,
) -> Vec<Passage<'a>> {
    let mut numbers = equations::read(document, is_whole, reading).into_iter();
    let mut tables = tables
        .into_iter()
        .zip(captions::of_tables(document, reading));
    let (mut passages, mut paragraph, mut edge) = (Vec::<Passage>::new(), 0, 0);
    let mut captions = Vec::new();
    for part in &document.parts {
        let (start, room) = (
            passages.len(),
            MOST_PASSAGES.saturating_sub(reading.passages),
        );
        match part {
            Part::Block(block) => {
                // A paragraph goes on after a display, and a footnote comes just before its own.
                let goes_on = passages
                    .last()
                    .is_some_and(|last| last.genre == Genre::Equation);
                paragraph += u32::from(!goes_on || block.role != Role::Paragraph);
                passages.extend(outline::passages_of(block, paragraph, room));
                paragraph -= u32::from(block.role == Role::Footnote);
                captions.extend(
                    (matches!(block.role, Role::Caption(_)) && passages.len() > start)
                        .then_some(start),
                );
                if room == 0 && !block.text.is_empty() && reading.passages == MOST_PASSAGES {
                    let what = "no sentence is checked from here on, since they are too many";
                    reading.record(
                        None,
                        &document.sources.origin(block.text.span()),
                        what,
                        Gap::Numbers,
                    );
                    reading.passages += 1;
                }
            }
            Part::Display(display) => passages.push(Passage {
                words: numbers.next().flatten().unwrap_or(0),
                labels: &display.labels,
                ..Passage::of_words::<&str>(Genre::Equation, &[], display.span, paragraph)
            }),
            Part::Drawing(text) => {
                let words = text
                    .as_str()
                    .split(|each: char| each.is_whitespace() || ",;()".contains(each));
                let mut passage = Passage::of_words(
                    Genre::Drawing,
                    &Vec::from_iter(words.take(1000)),
                    text.span(),
                    paragraph,
                );
                passage.words = outline::hash(
                    text.as_str()
                        .split_whitespace()
                        .flat_map(|word| word.split_inclusive(|_| true)),
                );
                passages.push(passage);
            }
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
                    passages.extend(read_table(
                        &table,
                        if is_whole { room } else { 0 },
                        paragraph,
                        reading,
                    ));
                }
            }
            Part::Edge => {
                attach(&mut passages, edge, std::mem::take(&mut captions));
                edge = start;
            }
        }
        passages.truncate(start + room);
        reading.passages += passages.len() - start;
    }
    attach(&mut passages, edge, captions);
    passages
}

/// Gives a passage for each of its first rows, in which the cells that are judged are masked.
fn read_table(
    table: &Table,
    most: usize,
    paragraph: u32,
    reading: &mut Reading,
) -> Vec<Passage<'static>> {
    reading.judged = (most > 0).then(HashSet::new);
    sections::read(table, reading);
    let judged = reading.judged.take().unwrap_or_default();
    let rows = table.rows.iter().take(most).map(|row| {
        let words = row.fields.iter().map(|field| {
            match judged.contains(&(field.place.start, field.column)) {
                true => "#".into(),
                false => field.text.replace([' ', '{', '}'], ""),
            }
        });
        let own = row.fields.iter().rev().map(|field| field.place);
        // A cell that covers several rows stands in the line of the first.
        let line = |place: Span| table.origin(place).line();
        let last = row.place();
        let span = own
            .take_while(|&place| line(place) + 1 > line(last))
            .fold(last, |all, place| place.to(all));
        Passage::of_words(Genre::Row, &Vec::from_iter(words), span, paragraph)
    });
    rows.collect()
}

/// Ties each caption of the float that starts at `edge` to the first row or drawing after it, or
/// else to the float's first.
fn attach(passages: &mut [Passage], edge: usize, captions: Vec<usize>) {
    let is_subject = |at: &usize| matches!(passages[*at].genre, Genre::Row | Genre::Drawing);
    let subjects = Vec::from_iter((edge..passages.len()).filter(is_subject));
    for caption in captions {
        let next = subjects.partition_point(|&at| at < caption);
        let is_above = subjects.first().is_some_and(|&first| {
            passages[edge..first]
                .iter()
                .any(|each| each.genre == Genre::Caption)
        });
        let own = if is_above {
            subjects.get(next)
        } else {
            subjects.first()
        };
        if let Some(passage) = passages.get_mut(caption) {
            passage.subject = own.copied();
        }
    }
}
