//! The paper's checkable sentences, each paraphrased and given a computed verdict.
//!
//! To add one, write a function that returns an [`Outcome`] and list it in its file's `STATEMENTS`.

mod accuracy;
mod background;
mod cost;
mod error_shape;
mod format;
mod harmonic;
mod taylor;
mod trade_offs;

use super::outcome::{self, Outcome};
use super::{Kind, Report};
use crate::Result;

struct Statement {
    id: &'static str,
    location: &'static str,
    says: &'static str,
    check: fn() -> Result<Outcome>,
}

pub(super) fn check(report: &mut Report) {
    let topics = [
        trade_offs::STATEMENTS,
        accuracy::STATEMENTS,
        cost::STATEMENTS,
        background::STATEMENTS,
        format::STATEMENTS,
        error_shape::STATEMENTS,
        taylor::STATEMENTS,
        harmonic::STATEMENTS,
    ];
    for Statement {
        id,
        location,
        says,
        check,
    } in topics.into_iter().flatten()
    {
        outcome::record(report, Kind::Statement, [id, location, says], check());
    }
}
