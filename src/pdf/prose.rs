//! Sorts the lines into tables, captions, headings and running text, and joins those of a paragraph.
//!
//! A paragraph goes on past a float, a footnote and the end of a column. Distances are in ems.

use std::ops::Range;

use super::formulas::{Atom, atoms, widen_mathematics};
use super::lines::Line;
use super::load::spend;
use super::tables;
use crate::Result;
use crate::document::{Block, Budget, Document, Gap, Kind, Part, Role, Text};
use crate::text::is_among;

/// The most distance between two lines of a caption or a note.
const LEADING: f32 = 1.4;

/// The words before a reference, each with the kind of part that it names.
const REFERENCES: [(&str, &str); 4] = [
    ("table", "Table Tables TABLE"),
    ("figure", "Figure Figures Fig. Figs."),
    ("section", "Section Sections Sec."),
    ("equation", "Equation Equations Eq. Eqs."),
];

pub(super) fn set(lines: &[Line], document: &mut Document, budget: &mut Budget) -> Result<()> {
    let mut is_taken = vec![false; lines.len()];
    let mut floats = Vec::new();
    for at in 0..lines.len() {
        if let Some((caption, end)) = caption(lines, at).filter(|_| !is_taken[at]) {
            is_taken[at..end].fill(true);
            floats.push((at..end, Part::Block(caption)));
        }
    }
    let mut floor = 0;
    while let Some(first) =
        (floor..lines.len()).find(|&at| !is_taken[at] && tables::is_row(&lines[at]))
    {
        let own = tables::extent(lines, first, floor, |at| is_taken[at]);
        let mut table = tables::table(&lines[own.clone()], budget)?;
        let is_captioned =
            is_taken[own.start.saturating_sub(3)..lines.len().min(own.end + 3)].contains(&true);
        table.may_be_mathematics = !is_captioned
            && lines[own.start.saturating_sub(1)..lines.len().min(own.end + 1)]
                .iter()
                .any(is_mathematics);
        is_taken[own.clone()].fill(true);
        floor = own.end;
        // Text is set further off a float than this, so what is nearer is a note.
        let is_near = |&at: &usize| {
            is_captioned && !is_taken[at] && is_below(&lines[at - 1], &lines[at], 1.9)
        };
        let end = own.end + (own.end..lines.len()).take_while(is_near).count();
        is_taken[own.end..end].fill(true);
        floats.extend((end > own.end).then(|| {
            (
                own.end..end,
                block(Role::Note, &Vec::from_iter(&lines[own.end..end])),
            )
        }));
        floats.push((own, Part::Table(table)));
    }
    spend(budget, lines.len() * 64)?;
    set_running_text(lines, &is_taken, document);
    set_floats(lines, floats, document);
    Ok(())
}

/// Captions and tables that follow each other closely are one float.
fn set_floats(lines: &[Line], mut floats: Vec<(Range<usize>, Part)>, document: &mut Document) {
    floats.sort_by_key(|(own, _)| own.start);
    let mut last = None::<usize>;
    for (own, part) in floats {
        if !last
            .is_some_and(|last| own.start - last <= 3 && lines[last].page == lines[own.start].page)
        {
            document.parts.push(Part::Edge);
            last = None;
        }
        // What leads up to a table, or stands between it and its caption, may give its scale.
        let lead = last.map_or(own.start.saturating_sub(2), |last| last + 1)..own.start;
        if matches!(part, Part::Table(_)) && !lead.is_empty() {
            let role = if last.is_some() {
                Role::Note
            } else {
                Role::Lead
            };
            document
                .parts
                .push(block(role, &Vec::from_iter(&lines[lead])));
        }
        document.parts.push(part);
        last = Some(own.end - 1);
    }
}

fn is_below(upper: &Line, lower: &Line, most: f32) -> bool {
    upper.page == lower.page
        && (0.5..most).contains(&((upper.y - lower.y) / upper.size.max(lower.size)))
}

fn is_mathematics(line: &Line) -> bool {
    line.text.contains(['=', '≈', '+', '\\'])
}

/// The caption that starts at this line, and the line after it.
fn caption(lines: &[Line], at: usize) -> Option<(Block, usize)> {
    let mut words = lines[at].text.split(' ');
    let (kind, number) = (kind_named(words.next()?)?, words.next()?);
    let is_marked = number.ends_with([':', '.'])
        || words.next().is_none()
        || lines[at].text.starts_with("TABLE");
    let number = number.trim_end_matches([':', '.']);
    // A sentence may end with "Table 2." at the start of a line.
    let goes_on = at > 0
        && is_below(&lines[at - 1], &lines[at], LEADING)
        && lines[at - 1].text.ends_with(char::is_lowercase);
    (is_among("table figure", kind) && is_marked && is_numeral(number) && !goes_on).then_some(())?;
    let continues = |&next: &usize| {
        let (upper, lower) = (&lines[next - 1], &lines[next]);
        let is_aligned = (upper.left() - lower.left()).abs() < 0.2 * upper.size;
        is_below(upper, lower, LEADING)
            && !tables::is_row(lower)
            && (is_aligned || !upper.text.ends_with('.') && lower.chunks().count() == 1)
    };
    let end = at + 1 + (at + 1..lines.len()).take_while(continues).count();
    let mut all = joined(&Vec::from_iter(&lines[at..end]));
    let words = all.iter().enumerate().filter(|(_, atom)| atom.follows_gap);
    let start = words.map(|(at, _)| at).nth(2).unwrap_or(0);
    let caption = Block {
        role: Role::Caption((kind == "table").then(|| format!("Table {number}").into())),
        text: text(&mut all[start..]),
        labels: vec![format!("{kind} {number}")],
    };
    Some((caption, end))
}

fn kind_named(word: &str) -> Option<&'static str> {
    REFERENCES
        .iter()
        .find(|(_, words)| is_among(words, word))
        .map(|(kind, _)| *kind)
}

/// Such as 12, IV, 3.2 or IV-B.
fn is_numeral(text: &str) -> bool {
    let first = text.split(['.', '-']).next().unwrap_or(text);
    !first.is_empty()
        && (first.chars().all(|each| each.is_ascii_digit())
            || first.chars().all(|each| "IVX".contains(each)))
}

fn is_wordy(line: &Line) -> bool {
    let is_word = |word: &&str| word.chars().filter(|each| each.is_lowercase()).count() >= 3;
    line.text.split(' ').filter(is_word).count() >= 4
}

fn is_heading(line: &Line) -> bool {
    let (number, title) = line.text.split_once(' ').unwrap_or(("", &line.text));
    let is_letter =
        number.len() == 2 && number.starts_with(char::is_uppercase) && number.ends_with('.');
    let is_numbered = (is_letter || is_numeral(number.trim_end_matches('.')))
        && title.starts_with(char::is_uppercase);
    is_numbered && !title.ends_with(['.', ',', '-']) && title.split(' ').count() <= 8
        || is_among(
            "abstract references bibliography",
            &line.text.to_lowercase(),
        )
}

fn set_running_text(lines: &[Line], is_taken: &[bool], document: &mut Document) {
    let (mut paragraph, mut has_abstract, mut has_named_equations) =
        (Vec::<&Line>::new(), false, false);
    // Whether something other than a float has stood under the paragraph's last line.
    let mut is_interrupted = false;
    for (at, line) in lines.iter().enumerate().filter(|(at, _)| !is_taken[*at]) {
        let near = lines[at.saturating_sub(30)..lines.len().min(at + 30)].iter();
        let column = near.filter(|other| {
            other.page == line.page
                && is_wordy(other)
                && (other.size / line.size - 1.0).abs() < 0.05
        });
        let column = Vec::from_iter(
            column.filter(|other| (other.left() - line.left()).abs() < 0.2 * line.size),
        );
        let last = paragraph.last().copied();
        let is_next = last.is_some_and(|last| is_below(last, line, 2.5));
        let follows_sentence = !is_next || last.is_some_and(|last| last.text.ends_with(['.', ':']));
        has_abstract |= line.text.to_lowercase().starts_with("abstract");
        if is_heading(line)
            && (follows_sentence || last.is_some_and(|last| !is_below(last, line, LEADING)))
        {
            document
                .parts
                .extend([block(Role::Paragraph, &std::mem::take(&mut paragraph))]);
            document.is_paper |= has_abstract;
            if is_among("references bibliography", &line.text.to_lowercase()) {
                // An appendix may follow, so only lines like those of its entries are passed over.
                return set_appendix(&lines[at + 1..], &is_taken[at + 1..], document);
            }
        } else if !is_wordy(line) && column.is_empty() {
            is_interrupted |= is_next;
            if line.text.contains(['=', '≈']) && !std::mem::replace(&mut has_named_equations, true)
            {
                let what = "displayed equations are not read from a PDF; give the LaTeX source to have them checked";
                document.notice(line.span(), what, Gap::Numbers);
            }
        } else if last
            .is_some_and(|last| line.size < 0.92 * last.size && !is_below(last, line, LEADING))
            && is_at_foot(lines, at)
        {
            document.parts.push(block(Role::Footnote, &[line]));
        } else {
            let is_broken = |last: &Line| {
                let is_indented = column.len() < 3 || line.text.starts_with('•');
                let is_other_font = (last.size / line.size - 1.0).abs() > 0.05;
                is_other_font
                    || is_interrupted && is_below(last, line, 12.0)
                    || last.text.ends_with(':') && (is_indented || !is_next)
            };
            if last.is_some_and(is_broken) {
                document
                    .parts
                    .push(block(Role::Paragraph, &std::mem::take(&mut paragraph)));
            }
            paragraph.push(line);
            is_interrupted = false;
        }
    }
    document.parts.push(block(Role::Paragraph, &paragraph));
}

/// Whether nothing larger stands below this line in its column.
fn is_at_foot(lines: &[Line], at: usize) -> bool {
    let below = (at + 1..lines.len())
        .take(30)
        .take_while(|&next| is_below(&lines[next - 1], &lines[next], 3.0));
    below
        .into_iter()
        .all(|next| lines[next].size < 1.05 * lines[at].size || !is_wordy(&lines[next]))
}

fn set_appendix(lines: &[Line], is_taken: &[bool], document: &mut Document) {
    let starts = |line: &Line| {
        line.text.to_lowercase().starts_with("appendi")
            || line.size > 1.15 * lines[0].size && is_wordy(line)
    };
    let Some(start) = lines.iter().position(starts) else {
        return;
    };
    let rest = lines[start..]
        .iter()
        .zip(&is_taken[start..])
        .filter(|(_, is_taken)| !**is_taken);
    document.parts.push(block(
        Role::Paragraph,
        &Vec::from_iter(rest.map(|(line, _)| line)),
    ));
}

fn block(role: Role, lines: &[&Line]) -> Part {
    Part::Block(Block {
        role,
        text: text(&mut joined(lines)),
        labels: Vec::new(),
    })
}

/// The atoms of some lines, as if they were one.
fn joined(lines: &[&Line]) -> Vec<Atom> {
    let mut all = Vec::<Atom>::new();
    for line in lines {
        let mut own = atoms(&line.glyphs, line.y, line.size);
        // A heading that runs into its paragraph, such as "2) Results: The".
        let is_run_in = own.len() > 2
            && own[0].is_digit()
            && own[1].is(")")
            && all.last().is_none_or(|last| last.is("."));
        if let Some(end) = own
            .iter()
            .position(|atom| atom.is(":"))
            .filter(|&end| is_run_in && end + 1 < own.len())
        {
            own.drain(..=end);
        }
        own[0].follows_gap = !all.last().is_some_and(|last| last.is("-–—"));
        own[0].is_gap_thin = false;
        all.append(&mut own);
    }
    // The name of a part that runs into its text.
    let opening = String::from_iter(all.iter().take(12).map(|atom| atom.text.as_str()));
    if opening.starts_with("Abstract—") || opening.starts_with("IndexTerms—") {
        all.drain(..=all.iter().position(|atom| atom.is("—")).unwrap_or(0));
    }
    all
}

fn text(atoms: &mut [Atom]) -> Text {
    mark_citations(atoms);
    let keys = mark_references(atoms);
    widen_mathematics(atoms);
    let (mut text, mut keys) = (Text::default(), keys.into_iter());
    for (at, atom) in atoms.iter().enumerate() {
        let before = at.checked_sub(1).map(|at| &atoms[at]);
        let goes_on = before.is_some_and(|before| before.kind == atom.kind);
        if atom.follows_gap {
            let is_within = goes_on && atom.kind == Kind::Mathematics && atom.is_joined;
            let is_thousands =
                atom.is_gap_thin && atom.is_digit() && before.is_some_and(Atom::is_digit);
            let gap = crate::document::Span::of(
                atom.span.start.saturating_sub(1) as usize..atom.span.start as usize,
            );
            text.push(
                if is_within {
                    Kind::Mathematics
                } else {
                    Kind::Words
                },
                if is_thousands { "\u{2009}" } else { " " },
                gap,
            );
        }
        match atom.kind {
            Kind::Reference if goes_on && !atom.follows_gap => {}
            Kind::Reference => text.push(atom.kind, &keys.next().unwrap_or_default(), atom.span),
            Kind::Mathematics if atom.is("{}%") => {
                text.push(atom.kind, &["\\", &atom.text].concat(), atom.span)
            }
            _ => text.push(atom.kind, &atom.text, atom.span),
        }
    }
    text
}

/// Marks such as "[3]" and "[5, 7]". In an interval the comma is mathematics.
fn mark_citations(atoms: &mut [Atom]) {
    for start in (0..atoms.len()).rev() {
        let is_part = |atom: &&Atom| atom.kind == Kind::Words && atom.is("0123456789,–");
        let end = start
            + 1
            + atoms[start + 1..]
                .iter()
                .take(30)
                .take_while(is_part)
                .count();
        if atoms[start].is("[")
            && atoms[start].follows_gap
            && atoms.get(end).is_some_and(|atom| atom.is("]"))
        {
            atoms[start..=end]
                .iter_mut()
                .for_each(|atom| atom.kind = Kind::Citation);
        }
    }
}

/// Marks the IV of "Table IV" and the like, and gives the key of each in turn.
fn mark_references(atoms: &mut [Atom]) -> Vec<String> {
    let (mut keys, mut kind) = (Vec::new(), None);
    for word in atoms.chunk_by_mut(|one, next| !next.follows_gap && !one.is("–(") && !next.is("–"))
    {
        let spell = |word: &[Atom]| String::from_iter(word.iter().map(|atom| atom.text.as_str()));
        let length = word.len()
            - word
                .iter()
                .rev()
                .take_while(|atom| atom.is(".,:;)-"))
                .count();
        let (whole, core) = (spell(word), spell(&word[..length]));
        if let Some(kind) = kind.filter(|_| is_numeral(&core)) {
            keys.push(format!("{kind} {core}"));
            word[..length]
                .iter_mut()
                .for_each(|atom| atom.kind = Kind::Reference);
        }
        // A range goes on after its dash.
        let goes_on = is_among("– (", &whole)
            || word[0].kind == Kind::Reference && (whole.ends_with('-') || length == word.len());
        let is_open = !(word[0].kind == Kind::Reference && whole.ends_with(['.', ',']));
        kind = kind_named(&whole.replace('-', "")).or(kind.filter(|_| goes_on && is_open));
    }
    keys
}
