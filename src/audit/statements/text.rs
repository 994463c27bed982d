//! The paper, or a user's file, as a sentence's check may consult it.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::refuse;
use crate::audit::Verdict;
use crate::audit::quantities::PRECISION;
use crate::paper::{self, Cell, Display, Printed, Prose, Quantity, Sentence};
use crate::{Format, Interval, Method, Result};

/// The most rows of results, or cells of term counts, that a sentence is held against.
const MOST_ROWS: usize = 200;

/// The numbers that the tables print.
#[derive(Default)]
pub(in crate::audit) struct Tables {
    printed: HashMap<Quantity, Printed>,
    /// In the order of the tables, each with the name of its own.
    quantities: Vec<(Quantity, Option<Arc<str>>)>,
}

impl Tables {
    /// A whole paper has its own tables. An excerpt is read beside those of the built-in paper.
    pub fn of(cells: &[Cell], prose: &Prose) -> Self {
        let (cells, beside): (&[Cell], &[Cell]) = match prose {
            _ if prose.sentences.is_empty() => (&[], &[]),
            _ if prose.is_whole_paper => (cells, &[]),
            _ => (cells, paper::cells()),
        };
        let (mut tables, mut seen) = (Self::default(), HashSet::new());
        for cell in cells.iter().chain(beside) {
            if seen.insert((cell.quantity, &cell.table)) {
                tables.quantities.push((cell.quantity, cell.table.clone()));
                let printed = tables.printed.entry(cell.quantity);
                printed.or_insert_with(|| cell.printed.clone());
            }
        }
        tables
    }
}

#[derive(Clone, Copy)]
pub(super) struct Text<'a> {
    pub prose: &'a Prose,
    pub tables: &'a Tables,
    /// The names of the only tables that count. If there is none, all do.
    pub within: &'a [Arc<str>],
    pub equations: &'a [(&'a Display, Verdict)],
}

impl<'a> Text<'a> {
    /// The sentence that gives this one its scope. An excerpt that lacks it has the paper's.
    pub fn scope(&self, sentence: &Sentence) -> Result<&'a Sentence> {
        let Some(id) = paper::scope_of(sentence.id) else {
            return refuse(format!("{} lacks a figure", sentence.id));
        };
        let built_in = || paper::sentence(id).filter(|_| !self.prose.is_whole_paper);
        match self.prose.places(id).next().or_else(built_in) {
            Some(scope) if scope.figures.is_some() => Ok(scope),
            _ => refuse("it takes a figure from a sentence that is reworded or gone"),
        }
    }

    /// The first display of an equation, and whether it is confirmed.
    pub fn equation(&self, number: u32) -> Option<(&'a Display, bool)> {
        let mut all = self.equations.iter();
        let (display, verdict) = all.find(|(each, _)| each.number == number)?;
        Some((display, *verdict == Verdict::Confirmed))
    }

    pub fn equation_holds(&self, number: u32) -> bool {
        self.equation(number).is_some_and(|(_, holds)| holds)
    }

    /// What the tables print a number for.
    pub fn quantities(&self) -> impl Iterator<Item = Quantity> {
        let counts = |table: &Option<Arc<str>>| {
            self.within.is_empty() || table.as_ref().is_some_and(|own| self.within.contains(own))
        };
        let all = self.tables.quantities.iter();
        all.filter_map(move |(quantity, table)| counts(table).then_some(*quantity))
    }

    pub fn printed(&self, quantity: Quantity) -> Option<&'a Printed> {
        self.tables.printed.get(&quantity)
    }

    /// The formats in the tables of results.
    pub fn rows(&self) -> Result<Vec<Format>> {
        let mut seen = HashSet::new();
        let mut formats = Vec::from_iter(self.quantities().filter_map(Quantity::format));
        formats.dedup();
        let rows = formats.into_iter().filter(|&format| seen.insert(format));
        some_but_few("rows of results", rows)
    }

    /// Those with an exponent. In the paper their times come from one batch job, unlike {32,0}'s.
    pub fn wint_rows(&self) -> Result<Vec<Format>> {
        let rows = self.rows()?.into_iter();
        some_but_few("rows with e ≥ 1", rows.filter(|format| format.e() > 0))
    }

    /// The most exponent bits of any row.
    pub fn widest_exponent(&self) -> Result<u32> {
        Ok(self.rows()?.into_iter().map(Format::e).max().unwrap_or(0))
    }

    /// The widths that have a table, from the narrowest.
    pub fn widths(&self) -> Result<Vec<u32>> {
        let mut widths = Vec::from_iter(self.rows()?.into_iter().map(Format::bits));
        widths.sort_unstable();
        widths.dedup();
        Ok(widths)
    }

    /// The [`Self::wint_rows`] for which times are printed.
    pub fn timed_rows(&self) -> Result<Vec<Format>> {
        let has_time = |row, method| self.printed(Quantity::Time(row, method)).is_some();
        let is_timed = |&row: &Format| Method::ALL.iter().any(|&method| has_time(row, method));
        let rows = self.wint_rows()?.into_iter();
        some_but_few("rows with times", rows.filter(is_timed))
    }

    /// These methods' cells in every row, of the kind that `cell` makes.
    pub fn column(
        &self,
        cell: fn(Format, Method) -> Quantity,
        methods: &[Method],
    ) -> Result<Vec<Quantity>> {
        let in_row = |format| methods.iter().map(move |&method| cell(format, method));
        Ok(self.rows()?.into_iter().flat_map(in_row).collect())
    }

    /// Every width from the narrowest table to the widest.
    pub fn span(&self) -> Result<RangeInclusive<u32>> {
        let widths = self.widths()?;
        Ok(widths[0]..=widths[widths.len() - 1])
    }

    /// The m and the count of terms of those cells of table II that are `wanted`.
    pub fn term_cells(&self, wanted: impl Fn(u32, u32) -> bool) -> Result<Vec<(u32, u32)>> {
        let cells = self.quantities().filter_map(|quantity| match quantity {
            Quantity::TermError { m, terms } if wanted(m, terms) => Some((m, terms)),
            _ => None,
        });
        some_but_few("such cells of term counts", cells)
    }

    /// The seconds that a method took.
    pub fn time(&self, format: Format, method: Method) -> Result<Interval> {
        match self.printed(Quantity::Time(format, method)) {
            Some(printed) => Ok(printed.enclose(PRECISION)),
            None => refuse(format!("no time of {method} for {format} was read")),
        }
    }
}

fn some_but_few<T>(what: &str, items: impl Iterator<Item = T>) -> Result<Vec<T>> {
    let items = Vec::from_iter(items.take(MOST_ROWS + 1));
    match items.len() {
        0 => refuse(format!("no {what} were read")),
        1..=MOST_ROWS => Ok(items),
        _ => refuse(format!("there are over {MOST_ROWS} {what}")),
    }
}
