//! Finds claims by what a person would type.

use super::{Claim, Kind, Report, Subject};
use crate::document::table_name;
use crate::{Format, paper};

/// How many of the nearest things are suggested.
const SUGGESTED: usize = 3;

/// What was asked for.
enum Query {
    Number(f64),
    Format(Format),
    Equation(u32),
    /// By its name, in any case.
    Table(String),
    /// An id, a derivation or a theorem.
    Name,
}

/// In lower case, without spaces, brackets or the marks of TeX.
fn plain(typed: &str) -> String {
    let mut text = typed.to_lowercase().replace('−', "-");
    text.retain(|c| !c.is_whitespace() && !"{}()$\\%".contains(c));
    text
}

/// What follows the first of these words that starts the text.
fn after<'a>(words: &[&str], text: &'a str) -> Option<&'a str> {
    let rest = words.iter().find_map(|word| text.strip_prefix(word))?;
    Some(rest.trim_start_matches(['.', '-', '_', '~']))
}

/// Such as `134,184,960` or `4.48times10^-5`.
fn number(text: &str) -> Option<f64> {
    if text.split(',').skip(1).any(|group| group.len() < 3) {
        return None;
    }
    let mut text = text.replace(',', "");
    for product in ["×10^", "x10^", "*10^", "times10^", "cdot10^"] {
        text = text.replace(product, "e");
    }
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

/// Such as `13,3` or `m=13,e=3`.
fn format(text: &str) -> Option<Format> {
    let (m, e) = text.split_once(',')?;
    let m = m.trim_start_matches("m=").parse().ok()?;
    let e = e.trim_start_matches("e=").parse().ok()?;
    Format::new(m, e).ok()
}

impl Query {
    /// The text must be [`plain`].
    fn read(text: &str) -> Self {
        if let Some(number) = number(text) {
            Self::Number(number)
        } else if let Some(format) = format(text) {
            Self::Format(format)
        } else if let Some(Ok(number)) = after(&["equation", "eqn", "eq"], text).map(str::parse) {
            Self::Equation(number)
        } else if let Some(numeral) = after(&["table", "tab"], text) {
            Self::Table(match numeral.parse() {
                Ok(number) => table_name(number),
                Err(_) => format!("Table {numeral}"),
            })
        } else {
            Self::Name
        }
    }

    fn finds(&self, claim: &Claim) -> bool {
        match self {
            Self::Number(number) => numbers(claim).any(|(value, _)| value == *number),
            Self::Format(format) => {
                let mut quantities = claim.rests_on().chain(claim.subject.quantity());
                quantities.any(|each| each.format() == Some(*format))
            }
            Self::Equation(number) => claim.subject == Subject::Equation(*number),
            Self::Table(name) => {
                let table = claim.subject.table();
                table.is_some_and(|table| table.eq_ignore_ascii_case(name))
            }
            Self::Name => false,
        }
    }

    /// What one could type to find the claim, each with its distance from this query and its text.
    fn alternatives(&self, text: &str, claim: &Claim) -> Vec<(f64, String)> {
        let mut found = Vec::new();
        match self {
            Self::Number(wanted) => {
                for (value, printed) in numbers(claim) {
                    let distance = (value - wanted).abs() / value.abs().max(wanted.abs());
                    found.push((distance, printed.into()));
                }
            }
            Self::Format(wanted) => {
                if let Some(row) = claim.subject.quantity().and_then(|each| each.format()) {
                    let distance = row.m().abs_diff(wanted.m()) + row.e().abs_diff(wanted.e());
                    return vec![(distance.into(), row.to_string())];
                }
            }
            Self::Equation(wanted) => {
                if let Subject::Equation(number) = claim.subject {
                    return vec![(number.abs_diff(*wanted).into(), format!("eq {number}"))];
                }
            }
            Self::Table(_) | Self::Name => {
                let table = claim.subject.table();
                let table = table.filter(|_| matches!(self, Self::Table(_)));
                for name in [&*claim.id].into_iter().chain(claim.finding).chain(table) {
                    let likeness = strsim::sorensen_dice(text, &name.to_lowercase());
                    found.push((1.0 - likeness, name.into()));
                }
            }
        }
        // Numbers or words that are 1 apart have nothing in common.
        found.retain(|(distance, _)| *distance < 1.0);
        found
    }
}

/// The numbers that a claim prints, as values and as text.
fn numbers(claim: &Claim) -> impl Iterator<Item = (f64, &str)> {
    let texts = match &claim.subject {
        Subject::Cell { .. } => std::slice::from_ref(&claim.printed),
        Subject::Statement { numbers } => numbers,
        Subject::Equation(_) => &[],
    };
    texts
        .iter()
        .filter_map(|text| Some((text.parse().ok()?, text.as_str())))
}

/// Whether a claim cites the derivation or the theorem of this name.
fn cites(claim: &Claim, name: &str) -> bool {
    let derivations = match (&claim.subject, &claim.evidence) {
        (Subject::Equation(number), _) => paper::equation(*number).derivations,
        (_, Some(evidence)) => evidence.derivations,
        (_, None) => &[],
    };
    derivations.contains(&name) || claim.theorems.contains(&name)
}

impl Report {
    /// The claims that answer to an id, a printed number, a format, a table or an equation, or that
    /// cite a derivation or a theorem.
    ///
    /// ```
    /// let report = wint::audit::paper();
    /// assert_eq!(report.search("4.48e-5")[0].id, "m13-e3.im");
    /// assert_eq!(report.search("eq 13")[0].id, "equation-13");
    /// ```
    pub fn search(&self, typed: &str) -> Vec<&Claim> {
        if let Some(claim) = self.claim(typed) {
            return vec![claim];
        }
        let text = plain(typed);
        let query = Query::read(&text);
        let answers = |claim: &&Claim| claim.id.eq_ignore_ascii_case(&text) || query.finds(claim);
        let found = Vec::from_iter(self.claims.iter().filter(answers));
        // A sentence covers formats that no table has, and those are better answered by a near row.
        if matches!(query, Query::Format(_)) && found.iter().all(|each| each.kind != Kind::Cell) {
            return Vec::new();
        }
        if found.is_empty() {
            return Vec::from_iter(self.claims.iter().filter(|claim| cites(claim, typed)));
        }
        found
    }

    /// What to type instead, where a [search](Self::search) finds nothing. The nearest comes first.
    pub fn nearest(&self, typed: &str) -> Vec<String> {
        let text = plain(typed);
        let query = Query::read(&text);
        let alternatives = |claim| query.alternatives(&text, claim);
        let mut all = Vec::from_iter(self.claims.iter().flat_map(alternatives));
        all.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut nearest = Vec::new();
        for (_, name) in all {
            if nearest.len() < SUGGESTED && !nearest.contains(&name) {
                nearest.push(name);
            }
        }
        nearest
    }
}
