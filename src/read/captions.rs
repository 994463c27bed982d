//! Gives each table of a document its name, and the hints of the text around it.

use super::hints::{self, Hints};
use super::table::Table;
use super::{Gap, Reading};
use crate::document::{Document, Kind, Part, Role, Text};
use crate::tex;

/// Each table in turn. A caption without a table is named.
pub(super) fn tables<'a>(document: &'a Document, reading: &mut Reading) -> Vec<Table<'a>> {
    let mut tables = Vec::<Table>::new();
    // The text of a footnote that is marked in a table stands after it, often outside its float.
    let mut follows_table = false;
    for float in document.parts.split(|part| matches!(part, Part::Edge)) {
        let (first, mut captions) = (tables.len(), Vec::new());
        let has_table = float.iter().any(|part| matches!(part, Part::Table(_)));
        let (mut of_all, mut of_next, mut lead) = (Hints::default(), Hints::default(), None);
        for part in float {
            let block = match part {
                Part::Block(block) => block,
                Part::Table(own) => {
                    // The paragraph before a table in the running text may serve as its caption.
                    of_next.scale |= lead.take().is_some_and(has_scale);
                    tables.push(Table::new(document, own, std::mem::take(&mut of_next)));
                    follows_table = true;
                    continue;
                }
                _ => {
                    lead = None;
                    continue;
                }
            };
            let text = &block.text;
            follows_table &= !matches!(block.role, Role::Paragraph | Role::Heading);
            match (&block.role, tables.last_mut()) {
                (Role::Caption(Some(name)), _) => captions.push((tables.len() - first, name, text)),
                (Role::Caption(None) | Role::Note | Role::Beside, _) if has_table => {
                    of_all |= hints(text)
                }
                (Role::Heading, _) if has_table => of_all |= hints(text).of_subject(),
                (Role::TableNote, _) => of_next |= hints(text),
                (Role::Footnote, Some(last)) if follows_table => {
                    last.hints.scale |= has_scale(text)
                }
                (Role::Paragraph | Role::Lead, _) => lead = Some(text),
                _ => {}
            }
        }
        // Each caption has the number of tables before it. All stand above theirs if the first does.
        let tables = &mut tables[first..];
        let mut edges = Vec::from_iter(captions.iter().map(|&(before, ..)| before));
        match edges.first() {
            Some(0) => edges.push(tables.len()),
            _ => edges.insert(0, 0),
        }
        for ((_, name, text), edges) in captions.into_iter().zip(edges.windows(2)) {
            let said = hints(text);
            for table in &mut tables[edges[0]..edges[1]] {
                table.name = Some(name.clone());
                table.hints |= said;
            }
            if edges[0] == edges[1] {
                let what = "the caption has no tabular that can be read";
                let origin = document.origin(text.span());
                reading.record(Some(name.clone()), &origin, what, Gap::Numbers);
            }
        }
        tables.iter_mut().for_each(|table| table.hints |= of_all);
    }
    tables
}

fn hints(text: &Text) -> Hints {
    Hints::of(&plain(text))
}

fn has_scale(text: &Text) -> bool {
    hints::has_scale(&plain(text))
}

/// What a text prints, without its references.
fn plain(text: &Text) -> String {
    let plain = text.stretches().map(|(kind, bytes)| {
        let own = &text.as_str()[bytes];
        match kind {
            Kind::Mathematics => tex::printed(own),
            Kind::Words | Kind::Unknown => own.into(),
            Kind::Reference | Kind::Citation => String::new(),
        }
    });
    plain.collect()
}
