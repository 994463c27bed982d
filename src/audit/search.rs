//! Finds claims by what a person would type.

use super::chain::with_its_terms;
use super::{Claim, Kind, Report, Subject};
use crate::Format;
use crate::document::table_name;

/// How many of the nearest things are suggested.
const SUGGESTED: usize = 3;

/// The readings of what was typed.
struct Query {
    /// In lower case, without spaces, brackets or the marks of TeX.
    text: String,
    number: Option<f64>,
    format: Option<Format>,
    equation: Option<u32>,
    /// The name of a table.
    table: Option<String>,
}

impl Query {
    fn new(typed: &str) -> Self {
        let mut text = typed.to_lowercase().replace('−', "-");
        text.retain(|c| !c.is_whitespace() && !"{}()$\\%".contains(c));
        let after = |words: &[&str]| {
            let rest = words.iter().find_map(|word| text.strip_prefix(word))?;
            Some(rest.trim_start_matches(['.', '-', '_', '~']))
        };
        let format = || {
            let (m, e) = text.split_once(',')?;
            let [m, e] = [m.trim_start_matches("m="), e.trim_start_matches("e=")];
            Format::new(m.parse().ok()?, e.parse().ok().filter(|_| e.len() < 3)?).ok()
        };
        let in_thousands = text.split(',').skip(1).all(|group| group.len() >= 3);
        let products = ["×10^", "x10^", "*10^", "times10^", "cdot10^"].iter();
        let number = products.fold(text.replace(',', ""), |text, sign| text.replace(sign, "e"));
        let number = number
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite());
        Self {
            number: number.filter(|_| in_thousands),
            format: format(),
            equation: after(&["equation", "eqn", "eq"]).and_then(|rest| rest.parse().ok()),
            table: after(&["table", "tab"]).map(|numeral| match numeral.parse() {
                Ok(number) => table_name(number),
                Err(_) => format!("Table {numeral}"),
            }),
            text,
        }
    }

    fn finds(&self, claim: &Claim) -> bool {
        let is_table = |(name, table): (&String, &str)| table.eq_ignore_ascii_case(name);
        claim.id.eq_ignore_ascii_case(&self.text)
            || self.equation.map(Subject::Equation).as_ref() == Some(&claim.subject)
            || (self.table.as_ref().zip(claim.subject.table())).is_some_and(is_table)
            || self
                .format
                .is_some_and(|format| formats(claim).contains(&format))
            || self
                .number
                .is_some_and(|number| numbers(claim).any(|(_, each)| each == number))
    }
}

/// The format of a cell's row, or those that another claim rests on.
fn formats(claim: &Claim) -> Vec<Format> {
    let behind = claim.evidence.iter().flat_map(|each| &each.quantities);
    let all = behind
        .flat_map(|&each| with_its_terms(each))
        .chain(claim.subject.quantity());
    all.filter_map(|quantity| quantity.format()).collect()
}

/// The numbers that a claim prints, as text and as values.
fn numbers(claim: &Claim) -> impl Iterator<Item = (&str, f64)> {
    let texts = match &claim.subject {
        Subject::Cell { .. } => std::slice::from_ref(&claim.printed),
        Subject::Statement { numbers } => numbers,
        Subject::Equation(_) => &[],
    };
    (texts.iter()).filter_map(|text| Some((text.as_str(), text.parse().ok()?)))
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
        let query = Query::new(typed);
        let found = Vec::from_iter(self.claims.iter().filter(|claim| query.finds(claim)));
        // A sentence covers formats that no table has, and those are better answered by a near row.
        if found
            .iter()
            .any(|claim| query.format.is_none() || claim.kind == Kind::Cell)
        {
            return found;
        }
        let cites = |claim: &&Claim| {
            let derivations = match (&claim.subject, &claim.evidence) {
                (Subject::Equation(number), _) => crate::paper::equation(*number).derivations,
                (_, evidence) => evidence.as_ref().map_or(&[][..], |each| each.derivations),
            };
            derivations.contains(&typed) || claim.theorems.contains(&typed)
        };
        self.claims.iter().filter(cites).collect()
    }

    /// What to type instead, where a [search](Self::search) finds nothing. The nearest comes first.
    pub fn nearest(&self, typed: &str) -> Vec<String> {
        let query = Query::new(typed);
        let unlike = |name: &str| 1.0 - strsim::sorensen_dice(&query.text, &name.to_lowercase());
        let mut near: Vec<(f64, String)> = Vec::new();
        for claim in &self.claims {
            if let Some(number) = query.number {
                let apart = |each: f64| (each - number).abs() / each.abs().max(number.abs());
                near.extend(numbers(claim).map(|(text, each)| (apart(each), text.into())));
            } else if let Some(format) = query.format {
                let apart =
                    |each: Format| each.m().abs_diff(format.m()) + each.e().abs_diff(format.e());
                let row = claim.subject.quantity().and_then(|each| each.format());
                near.extend(row.map(|each| (apart(each).into(), each.to_string())));
            } else if let (Some(wanted), Subject::Equation(number)) =
                (query.equation, &claim.subject)
            {
                near.push((number.abs_diff(wanted).into(), format!("eq {number}")));
            } else if query.equation.is_none() {
                let table = claim.subject.table().filter(|_| query.table.is_some());
                let names = [Some(&*claim.id), claim.finding, table]
                    .into_iter()
                    .flatten();
                near.extend(names.map(|name| (unlike(name), name.into())));
            }
        }
        // Words that have nothing in common are 1 apart.
        near.retain(|(apart, _)| {
            *apart < 1.0 || query.format.is_some() || query.equation.is_some()
        });
        near.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut seen = std::collections::HashSet::new();
        let names = near.into_iter().map(|(_, name)| name);
        names
            .filter(|name| seen.insert(name.clone()))
            .take(SUGGESTED)
            .collect()
    }
}
