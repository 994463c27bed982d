//! `wint series`.

use std::io::Write;

use serde_json::json;
use wint::formula::{Gamma, harmonic_sum_error};
use wint::{Precision, limits};

use crate::arguments::{Style, whole};
use crate::output::Output;
use crate::{Result, Status};

/// Computes a cell of table II: the error of HA's series on one mantissa sum
#[derive(clap::Args)]
#[command(after_help = "Example:\n  wint series -m 4 --terms 60")]
pub struct Args {
    /// Mantissa bits, 2 to 1024
    #[arg(short, allow_hyphen_values = true, value_parser = whole(2..=*limits::MANTISSA_BITS.end()))]
    m: u32,
    /// Bernoulli terms, up to 500
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = whole(limits::TERMS))]
    terms: u32,
    /// Significant digits, 1 to 1000
    #[arg(long, value_name = "D", default_value = "5", allow_hyphen_values = true, value_parser = whole(limits::DIGITS))]
    digits: u32,
    /// How to write the result
    #[arg(long, value_enum, default_value = "text")]
    format: Style,
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let (m, terms) = (args.m, args.terms);
    let error = |gamma| {
        let mut doubling = (7..=13).map(|power| Precision::from_bits(1 << power));
        let certified = doubling.find_map(|precision| {
            let error = harmonic_sum_error(m, terms, gamma, precision.ok()?).ok()?;
            error.to_decimal(args.digits)
        });
        certified.ok_or(wint::Error::Undecided)
    };
    let (error, rounded) = (error(Gamma::True)?, error(Gamma::Binary64)?);
    match args.format {
        Style::Json => out.json(&json!({
            "m": m,
            "terms": terms,
            "error": error.to_string(),
            "error_in_binary64": rounded.to_string(),
        }))?,
        Style::Text => {
            let (error, rounded) = (error.to_plain(), rounded.to_plain());
            writeln!(out, "{error}%  (error of the mantissa sum by HA)")?;
            writeln!(out, "{rounded}%  (the same with γ rounded to binary64)")?;
        }
    }
    Ok(Status::Done)
}
