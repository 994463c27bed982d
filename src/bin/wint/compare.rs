//! `wint compare`.

use std::io::Write;

use serde_json::json;
use wint::compare::{Distribution, Inputs, Row, compare, compare_scaled};
use wint::{BigInt, BigRational, Decimal, limits, parse_number};

use crate::arguments::{TableStyle, whole};
use crate::output::Output;
use crate::table::Record;
use crate::{Result, Status, table};

/// Compares WINT with integers, floats and posits on the same inputs
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint compare --bits 16\n  wint compare --bits 8 --input log-uniform --from 1 --to 1e4 --scale"
)]
pub struct Args {
    /// The width, 2 to 128. The standard floats and posits of that width join in
    #[arg(long, value_name = "K", allow_hyphen_values = true, value_parser = whole(limits::COMPARED_BITS))]
    bits: u32,
    /// How the inputs spread over their range
    #[arg(long, value_enum, default_value = "uniform")]
    input: Input,
    /// The smallest input [default: 0, or 1 for log-uniform]
    #[arg(long, value_name = "A", allow_hyphen_values = true, value_parser = parse_number)]
    from: Option<BigRational>,
    /// The largest input [default: 2^K - 1, where the plain integer ends]
    #[arg(long, value_name = "B", allow_hyphen_values = true, value_parser = parse_number)]
    to: Option<BigRational>,
    /// Give each format its best scale, of those that end it at B times a power of two
    #[arg(long)]
    scale: bool,
    /// Significant digits, 1 to 30 [default: 4, or 15 for json and csv]
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = whole(limits::COMPARED_DIGITS))]
    digits: Option<u32>,
    /// How to write the table
    #[arg(long, value_enum, default_value = "text")]
    format: TableStyle,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Input {
    Uniform,
    LogUniform,
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let (distribution, input, start) = match args.input {
        Input::Uniform => (Distribution::Uniform, "uniform", 0),
        Input::LogUniform => (Distribution::LogUniform, "log-uniform", 1),
    };
    let end: BigInt = (BigInt::from(1) << args.bits) - 1;
    let from = args.from.clone().unwrap_or(BigInt::from(start).into());
    let to = args.to.clone().unwrap_or(end.into());
    let inputs = Inputs::new(distribution, &from, &to);
    let (from, to) = (shortest(&from)?, shortest(&to)?);
    let inputs = inputs.map_err(|error| format!("{error}, but it is from {from} to {to}"))?;

    let digits = args.digits.unwrap_or(args.format.digits());
    let compare = if args.scale { compare_scaled } else { compare };
    let rows = compare(args.bits, &inputs, digits)?;
    let mut records = Vec::from_iter(rows.iter().map(record));
    match args.format {
        TableStyle::Json => out.json(&json!({
            "bits": args.bits,
            "input": input,
            "from": from,
            "to": to,
            "rows": records,
        }))?,
        TableStyle::Csv => {
            for record in &mut records {
                let range = [("input", input), ("from", &from), ("to", &to)];
                record.extend(range.map(|(name, text)| (name.into(), text.into())));
            }
            table::csv_of_records(out, &records)?;
        }
        TableStyle::Text | TableStyle::Markdown => {
            let bits = args.bits;
            let title =
                format!("Relative error at {bits} bits, on {input} inputs from {from} to {to}.");
            out.paragraph("", &title)?;
            writeln!(out)?;
            for_a_reader(&rows, digits, args.format, out)?;
        }
    }
    Ok(Status::Done)
}

/// An end of the range: exact if 40 digits can hold it, and correctly rounded to them otherwise.
fn shortest(end: &BigRational) -> wint::Result<String> {
    const MOST_DIGITS: u32 = 40;
    const LONGEST_ROUND_NUMBER_BITS: u64 = 19;
    if end.is_integer() && end.numer().bits() <= LONGEST_ROUND_NUMBER_BITS {
        return Ok(end.to_string());
    }
    let long = Decimal::from_ratio(end, MOST_DIGITS)?.to_string();
    let significand = long.split('e').next().unwrap_or_default();
    let needed = significand.trim_end_matches('0').matches(char::is_numeric);
    Ok(Decimal::from_ratio(end, needed.count() as u32)?.to_plain())
}

/// A row with the field names of JSON and CSV.
fn record(row: &Row) -> Record {
    let scale = (row.scale.as_ref()).map(|scale| ("scale", scale.to_string().into()));
    let fields = [
        ("name", row.name.clone().into()),
        ("m", row.m.into()),
        ("e", row.e.into()),
        ("mean_error", row.mean_error.to_string().into()),
        ("worst_error", row.worst_error.to_string().into()),
        ("smallest", row.smallest.to_string().into()),
        ("largest", row.largest.to_string().into()),
        ("distinct_values", row.distinct_values.to_string().into()),
        ("signed", row.signed.into()),
        ("saturates", row.saturates.into()),
        ("best", row.best.into()),
        ("best_wint", row.best_wint.into()),
    ];
    let fields = fields.into_iter().chain(scale);
    fields.map(|(name, value)| (name.into(), value)).collect()
}

fn for_a_reader(rows: &[Row], digits: u32, style: TableStyle, out: &mut Output) -> Result<()> {
    let mut lines = Vec::new();
    for row in rows {
        let notes = [
            (row.best, "best"),
            (row.best_wint && !row.best, "best WINT"),
            (row.signed, "sign bit"),
            (row.saturates, "saturates"),
        ];
        let notes = notes.map(|(applies, note)| applies.then_some(note));
        let mut line = vec![row.name.clone()];
        line.extend(row.scale.as_ref().map(Decimal::to_string));
        line.extend([
            row.mean_error.to_string(),
            row.worst_error.to_string(),
            row.smallest.to_string(),
            row.largest.to_string(),
            table::count(row.distinct_values.clone(), digits)?,
            Vec::from_iter(notes.into_iter().flatten()).join(", "),
        ]);
        lines.push(line);
    }
    let scaled = rows[0].scale.is_some();
    let mut header = vec!["format"];
    header.extend(scaled.then_some("scale"));
    header.extend(["mean", "worst", "smallest", "largest", "values", "note"]);
    table::for_a_reader(out, style, &header, lines)?;

    let mut legend = String::from(
        "Best is the lowest mean. Each input goes to the nearest finite value; saturation counts \
         as error, and rounding to 0 as an error of 1. A float {m,e} is unsigned, with a hidden bit \
         and whole values.",
    );
    if scaled {
        legend +=
            " Each format's values are then multiplied by its scale, which takes no bits here.";
    }
    if rows.iter().any(|row| row.name.starts_with("posit")) {
        legend += " Posits too go to the nearest value here, though their standard rounds the bits \
                   and never to 0.";
    }
    if rows.iter().any(|row| row.signed) {
        legend += " These inputs make no use of a sign bit.";
    }
    writeln!(out)?;
    Ok(out.paragraph("", &(legend + " Figures are correctly rounded."))?)
}
