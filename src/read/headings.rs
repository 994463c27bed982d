//! The header of a table of results, and what each of its columns holds.

use std::collections::BTreeMap;

use super::columns::{Column, Name};
use super::header::{Above, Header, joined, shown};
use super::hints::{Hints, has_any};
use super::table::{Field, Row, Table};
use crate::Method;
use crate::document::Span;

/// A header is looked for, and a `{m,e}` below its name, within this many rows.
const FEW_ROWS: usize = 8;

pub(super) struct Headings<'a> {
    pub header: Header<'a>,
    /// The columns that have a name, by position.
    pub columns: BTreeMap<u32, Heading>,
}

#[derive(PartialEq, Eq)]
pub(super) struct Heading {
    /// As it is written, in quotes.
    pub name: String,
    pub column: Column,
    /// Whether it names a method and no measure.
    is_bare: bool,
    percent: bool,
    /// Whether it gives a number of terms.
    counts_terms: bool,
    /// Whether it gives the unit of the others.
    gives_scale: bool,
}

impl<'a> Headings<'a> {
    /// The header whose m and e are named in the row at `index`, if they are.
    pub fn at(table: &'a Table, index: usize, floor: usize) -> Option<Self> {
        let fields = table.rows[index].fields.iter();
        let named = fields.map(|field| (field.column, Column::named(&field.text), field.span));
        let mut labels: BTreeMap<u32, Column> = named
            .filter(|&(_, column, span)| column.labels_rows() && span == 1)
            .map(|(position, column, _)| (position, column))
            .take(FEW_ROWS)
            .collect();
        let has = |column| labels.values().any(|&each| each == column);
        let has_both = has(Column::M) && has(Column::E);
        labels.retain(|&position, column| match column {
            Column::Pair(order) if !has_both => {
                let below = table.rows[index + 1..].iter().take(FEW_ROWS);
                let mut cells = below.filter_map(|row| row.at(position));
                cells.any(|field| order.split(&field.text).is_some())
            }
            Column::Pair(_) => false,
            _ => has_both,
        });
        (!labels.is_empty()).then_some(())?;

        let header = Header::around(table, index, floor, labels.keys().copied().collect());
        let mut columns = BTreeMap::new();
        for position in header.positions() {
            let mut heading = Heading::under(&header.above(position));
            match labels.get(&position) {
                Some(&label) => heading.column = label,
                None if heading.column.labels_rows() => heading.column = Column::Unknown,
                None => {}
            }
            columns.insert(position, heading);
        }
        // IM is at no distance from itself, so here "error" must be a word for the MRE.
        let is_vague =
            |heading: &Heading| matches!(heading.column, Column::Error(_)) && !heading.percent;
        let of_im = |heading: &Heading| heading.column == Column::Error(Method::Integration);
        if columns.values().any(|own| is_vague(own) && of_im(own)) {
            let vague = columns.values_mut().filter(|heading| is_vague(heading));
            vague.for_each(|heading| heading.column = Column::Unknown);
        }
        Some(Self { header, columns })
    }

    pub fn has_cells(&self) -> bool {
        self.has(|heading| heading.column.has_cells())
    }

    fn has(&self, test: impl Fn(&Heading) -> bool) -> bool {
        self.columns.values().any(test)
    }

    /// The columns that something outside their own names puts in doubt, each with the reason.
    pub fn doubts(&self, table: &Table, hints: Hints) -> BTreeMap<u32, &'static str> {
        // A hint is harmless where another column is plainly what it speaks of.
        let has_errors = self.has(|each| matches!(each.column, Column::Error(_) | Column::Change));
        let has_times = self.has(|each| matches!(each.column, Column::Time(_)));
        let has_exact = self.has(|each| each.column == Column::Mre(Method::Integration));
        let percent = hints.percent && !has_errors && !self.has(|each| each.percent);
        let has_unknown = self.has(|each| each.column == Column::Unknown);
        let other_measure = hints.time && !(has_times || has_unknown)
            || hints.other && !(hints.mre || has_errors || has_unknown)
            || hints.error && !(hints.mre || has_errors || has_exact)
            || hints.other_error && !has_errors;
        let is_scaled = hints.scale || self.has(|each| each.gives_scale);
        let counts_terms = hints.terms || self.has(|each| each.counts_terms);
        let has_altered_label = table.altered.iter().any(|&at| self.header.is_label(at));

        let doubt = |position: &u32, heading: &Heading| match heading.column {
            column if !column.has_cells() => None,
            _ if has_altered_label || table.altered.contains(position) => Some(ALTERED),
            Column::Time(_) => None,
            _ if is_scaled => Some(SCALED),
            _ if hints.variant => Some(VARIANT),
            Column::Mre(_) if percent => Some("may be in percent, by the text around the table"),
            Column::Mre(_) if hints.derived && !has_errors => Some(OTHER_MEASURE),
            _ if heading.is_bare && other_measure => Some(OTHER_MEASURE),
            Column::Mre(method) | Column::Error(method)
                if counts_terms && matches!(method, Method::Taylor | Method::Harmonic) =>
            {
                Some("may have other than ten terms")
            }
            _ => None,
        };
        let columns = self.columns.iter();
        columns
            .filter_map(|(at, heading)| Some((*at, doubt(at, heading)?)))
            .collect()
    }
}

pub(super) const ALTERED: &str = "may print more than its cells, by the column specification";
pub(super) const SCALED: &str = "may be scaled, by the text around the table";
pub(super) const VARIANT: &str =
    "may be of another format or of other inputs, by the text around the table";
pub(super) const OTHER_MEASURE: &str = "may hold another measure, by the text around the table";

impl Heading {
    fn under(texts: &[Above]) -> Self {
        let whole = joined(texts);
        let mut name = Name::parse(&whole).unwrap_or_default();
        // A merged cell of a sheet may have ended before a column that has a whole name of its own.
        let only_groups = |above: &Above| {
            !above.is_guess || Name::parse(&above.field.text).is_some_and(|name| name.only_groups())
        };
        if name.column() == Column::Unknown && texts.iter().all(only_groups) {
            let own = Name::parse(&joined(texts.iter().filter(|above| !above.is_guess)));
            name = own.filter(|own| !own.is_bare()).unwrap_or(name);
        }
        // Columns that share all of their name hold the parts of something.
        let column = match texts.iter().all(|above| above.field.span > 1) {
            true => Column::Unknown,
            false => name.column(),
        };
        Self {
            name: shown(texts),
            column,
            is_bare: name.is_bare(),
            percent: whole.contains('%') || name.percent,
            counts_terms: has_any(&whole, "term terms"),
            gives_scale: ["scale", "factor", "multiplier"].contains(&&*whole.to_lowercase()),
        }
    }
}

/// The place of a header that would be one of results if it had both m and e, and the complaint.
pub(super) fn incomplete(rows: &[Row]) -> Option<(Span, String)> {
    let fields = || rows.iter().take(5).flat_map(|row| &row.fields);
    let find = |column| fields().find(|field: &&Field| Column::named(&field.text) == column);
    // "Values" heads many a table that is none of ours.
    let is_ours = |column: Column| column.has_cells() && column != Column::DistinctValues;
    fields().find(|field| is_ours(Column::named(&field.text)))?;
    let (field, missing) = match (find(Column::M), find(Column::E)) {
        (Some(field), None) => (field, "e"),
        (None, Some(field)) => (field, "m"),
        _ => return None,
    };
    Some((field.place, format!("the header has no column {missing}")))
}
