//! Gives each table of a document its name, and the hints of its caption and its notes.

use std::sync::Arc;

use super::hints::Hints;
use super::{Gap, Reading};
use crate::document::{Document, Kind, Part, Role, Text};
use crate::tex;

/// The name and the hints of each table in turn. A caption without a table is named.
pub(super) fn of_tables(
    document: &Document,
    reading: &mut Reading,
) -> Vec<(Option<Arc<str>>, Hints)> {
    let mut all = Vec::new();
    for parts in document.parts.split(|part| matches!(part, Part::Edge)) {
        let has_table = parts.iter().any(|part| matches!(part, Part::Table(_)));
        let (mut tables, mut captions, mut notes) = (Vec::new(), Vec::new(), Hints::default());
        let (mut lead, mut own) = (None, Hints::default());
        for part in parts {
            match part {
                Part::Table(_) => {
                    // The paragraph before a table in the running text may serve as its caption.
                    own.scale |= lead.take().is_some_and(|text| hints(text).scale);
                    tables.push(std::mem::take(&mut own));
                }
                Part::Block(block) => match &block.role {
                    Role::Caption(Some(name)) => captions.push((name, &block.text, tables.len())),
                    Role::Caption(None) | Role::Note if has_table => {
                        notes = notes.and(hints(&block.text))
                    }
                    Role::TableNote => own = own.and(hints(&block.text)),
                    Role::Paragraph | Role::Lead => lead = Some(&block.text),
                    _ => {}
                },
                _ => lead = None,
            }
        }
        // The captions stand above their tables if the first one does.
        let above = captions.first().is_some_and(|&(.., after)| after == 0);
        let mut said = vec![None; captions.len()];
        for (index, lead) in tables.into_iter().enumerate() {
            let own = captions.partition_point(|&(.., after)| after <= index) - usize::from(above);
            let (name, own) = match captions.get(own) {
                Some(&(name, text, _)) => (
                    Some(Arc::clone(name)),
                    *said[own].get_or_insert_with(|| hints(text)),
                ),
                None => (None, Hints::default()),
            };
            all.push((name, lead.and(notes).and(own)));
        }
        for ((name, text, _), _) in captions
            .into_iter()
            .zip(said)
            .filter(|(_, said)| said.is_none())
        {
            let what = "the caption has no tabular that can be read";
            reading.record(
                Some(Arc::clone(name)),
                &document.sources.origin(text.span()),
                what,
                Gap::Numbers,
            );
        }
    }
    heed_footnotes(document, &mut all);
    all
}

/// The text of a footnote that is marked in a table stands after it, often outside its float.
fn heed_footnotes(document: &Document, all: &mut [(Option<Arc<str>>, Hints)]) {
    let mut tables = all.iter_mut().map(|(_, hints)| hints);
    let mut before: Option<&mut Hints> = None;
    for part in &document.parts {
        match part {
            Part::Table(_) => before = tables.next(),
            Part::Block(block) => match (&block.role, &mut before) {
                (Role::Footnote, Some(own)) => own.scale |= hints(&block.text).scale,
                (Role::Paragraph | Role::Heading, _) => before = None,
                _ => {}
            },
            _ => {}
        }
    }
}

fn hints(text: &Text) -> Hints {
    let plain = text.stretches().map(|(kind, bytes)| {
        let own = &text.as_str()[bytes];
        match kind {
            Kind::Mathematics => tex::printed(own),
            Kind::Words | Kind::Unknown => own.into(),
            Kind::Reference | Kind::Citation => String::new(),
        }
    });
    Hints::of(&String::from_iter(plain))
}
