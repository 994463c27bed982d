//! The header of a table of results, and what each of its columns holds.

use std::collections::BTreeMap;

use super::table::{Field, Row, Source};
use crate::error::quoted;
use crate::{Format, Method, paper::Quantity};

/// The most rows that a header has above, or below, the one that names m and e.
const EXTRA_ROWS: usize = 2;

/// No name is longer, in bytes.
const LONGEST_NAME: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Column {
    M,
    E,
    Range,
    DistinctValues,
    Change,
    Mre(Method),
    Error(Method),
    Time(Method),
    /// A flag or a warning of `wint sweep`.
    Remark,
    Unknown,
}

impl Column {
    /// Letter case, punctuation and units make no difference.
    pub fn named(name: &str) -> Self {
        let key = key(name);
        match key.as_str() {
            "m" | "mantissa" | "mantissam" | "mmantissa" => Self::M,
            "e" | "exponent" | "exponente" | "eexponent" => Self::E,
            "range" | "maxrange" | "maximumrange" | "maxvalue" | "vmax" | "rangevmax"
            | "maxrangevmax" => Self::Range,
            "distinctvalues" => Self::DistinctValues,
            "change" => Self::Change,
            "reachesminrange" | "best" | "warning" => Self::Remark,
            _ => match METHODS.iter().find_map(|&(word, method)| {
                measure(key.strip_prefix(word).or(key.strip_suffix(word))?, method)
            }) {
                // Its cells would be a hundred times the MRE.
                Some(Self::Mre(_)) if name.contains('%') => Self::Unknown,
                column => column.unwrap_or(Self::Unknown),
            },
        }
    }

    /// The column under these names, of which the upper ones may only group columns.
    fn under(names: &[&str]) -> Self {
        let readings = (0..names.len()).map(|dropped| (dropped, names[dropped..].join(" ")));
        readings
            // "TA" under "Speed-up" is no MRE.
            .filter(|(dropped, name)| *dropped == 0 || !is_method(&key(name)))
            .map(|(_, name)| Self::named(&name))
            .find(|&column| column != Self::Unknown)
            .unwrap_or(Self::Unknown)
    }

    pub fn quantity(self, format: Format) -> Option<Quantity> {
        Some(match self {
            Self::Range => Quantity::Range(format),
            Self::DistinctValues => Quantity::DistinctValues(format),
            Self::Change => Quantity::Change(format),
            Self::Mre(method) => Quantity::Mre(format, method),
            Self::Error(method) => Quantity::Error(format, method),
            Self::Time(method) => Quantity::Time(format, method),
            Self::M | Self::E | Self::Remark | Self::Unknown => return None,
        })
    }

    pub fn has_cells(self) -> bool {
        !matches!(self, Self::M | Self::E | Self::Remark | Self::Unknown)
    }
}

const METHODS: [(&str, Method); 8] = [
    ("im", Method::Integration),
    ("ta", Method::Triangle),
    ("tsa", Method::Taylor),
    ("ha", Method::Harmonic),
    ("integration", Method::Integration),
    ("triangle", Method::Triangle),
    ("taylor", Method::Taylor),
    ("harmonic", Method::Harmonic),
];

fn is_method(key: &str) -> bool {
    METHODS.iter().any(|&(word, _)| word == key)
}

fn measure(key: &str, method: Method) -> Option<Column> {
    match key {
        "" | "mre" => Some(Column::Mre(method)),
        "err" | "error" => Some(Column::Error(method)),
        "time" | "runtime" => Some(Column::Time(method)),
        _ => None,
    }
}

/// The words of a name that tell columns apart, run together in lower case.
fn key(name: &str) -> String {
    const FILLERS: [&str; 9] = [
        "method",
        "approximation",
        "approx",
        "series",
        "bits",
        "width",
        "s",
        "sec",
        "seconds",
    ];
    if name.len() > LONGEST_NAME {
        return "?".into();
    }
    let name = name.to_lowercase();
    let words = name.split(|character: char| !character.is_alphanumeric());
    words.filter(|word| !FILLERS.contains(word)).collect()
}

/// A column with its name as written.
pub(super) struct Heading {
    pub name: String,
    pub column: Column,
}

pub(super) struct Header {
    /// The columns that have a name, by position.
    pub headings: BTreeMap<u32, Heading>,
    pub line: u32,
    pub width: u32,
    /// How many rows it takes.
    pub height: usize,
}

impl Header {
    /// The header that starts with the first of these rows, if there is one.
    pub fn starting(rows: &[Row], source: Source) -> Option<Self> {
        let mut above = 0;
        let m = loop {
            let row = rows.get(above)?;
            if let (Some(m), Some(_)) = (find(row, Column::M), find(row, Column::E)) {
                break m;
            }
            (above < EXTRA_ROWS && groups_columns(row)).then_some(())?;
            above += 1;
        };
        let continues = |row: &&Row| {
            row.at(m.column).is_none_or(|field| field.text == m.text)
                && row.numbers() == 0
                && row.fields.iter().any(|field| is_subheading(&field.text))
        };
        let below = rows[above + 1..]
            .iter()
            .take(EXTRA_ROWS)
            .take_while(continues);
        let rows = &rows[..above + 1 + below.count()];

        let mut headings = BTreeMap::new();
        for position in rows
            .iter()
            .flat_map(|row| &row.fields)
            .flat_map(Field::columns)
        {
            headings
                .entry(position)
                .or_insert_with(|| heading(rows, position, source));
        }
        let has = |column| headings.values().any(|heading| heading.column == column);
        (has(Column::M) && has(Column::E)).then(|| Self {
            headings,
            line: rows[above].line(),
            width: rows.iter().map(|row| row.width).max().unwrap_or(0),
            height: rows.len(),
        })
    }
}

fn heading(rows: &[Row], position: u32, source: Source) -> Heading {
    let mut names: Vec<&str> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        // A spreadsheet saves a merged cell in its first column only.
        let merged = || {
            let is_upper = source != Source::Latex && index + 1 < rows.len();
            row.up_to(position)
                .filter(|field| is_upper && is_subheading(&field.text))
        };
        let name = row.at(position).or_else(merged).map(|field| &*field.text);
        names.extend(name.filter(|name| !names.contains(name)));
    }
    let shown = names.iter().flat_map(|name| name.chars().chain([' ']));
    Heading {
        name: quoted(shown.take(LONGEST_NAME).collect::<String>().trim_end()),
        column: if names.iter().all(|name| name.len() <= LONGEST_NAME) {
            Column::under(&names)
        } else {
            Column::Unknown
        },
    }
}

fn find(row: &Row, column: Column) -> Option<&Field> {
    let is_word = |field: &&Field| !field.text.starts_with(|first: char| first.is_ascii_digit());
    let mut words = row.fields.iter().filter(is_word);
    words.find(|field| Column::named(&field.text) == column)
}

/// Whether the text is half a name: a method, a measure or a unit.
fn is_subheading(text: &str) -> bool {
    let key = key(text);
    match key.as_str() {
        "" => text.starts_with(['(', '[', '%']),
        key => is_method(key) || measure(key, Method::Integration).is_some(),
    }
}

/// Whether a row is the upper part of a header, and not a title or data.
fn groups_columns(row: &Row) -> bool {
    let is_title = match &row.fields[..] {
        [only] => only.column == 0 && (only.span == 1 || only.span == row.width),
        _ => false,
    };
    let groups = |field: &Field| field.span > 1 || is_subheading(&field.text);
    !is_title && row.fields.iter().any(groups) && row.numbers() == 0
}

/// The line of a header that would be one of results if it had both m and e, and the complaint.
pub(super) fn incomplete_header(rows: &[Row]) -> Option<(u32, String)> {
    let rows = &rows[..rows.len().min(2 * EXTRA_ROWS + 1)];
    let line_of = |column| rows.iter().find_map(|row| Some(find(row, column)?.line));
    let mut fields = rows.iter().flat_map(|row| &row.fields);
    fields.find(|field| Column::named(&field.text).has_cells())?;
    let (line, missing) = match (line_of(Column::M), line_of(Column::E)) {
        (Some(line), None) => (line, "e"),
        (None, Some(line)) => (line, "m"),
        _ => return None,
    };
    Some((line, format!("the header has no column {missing}")))
}
