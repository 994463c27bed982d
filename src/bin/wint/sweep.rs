//! `wint sweep`.

use std::io::Write;

use serde_json::{Value, json};
use wint::formula::{self, Split, Sweep};
use wint::{BigRational, Method, limits};

use crate::arguments::{TableStyle, whole};
use crate::output::Output;
use crate::table::Record;
use crate::{Result, Status, table};

/// Tabulates every split of a width, and marks the best
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint sweep --bits 64\n  wint sweep --bits 16 --min-range 1e6 --format csv"
)]
pub struct Args {
    /// The width m + e, 1 to 1024
    #[arg(long, value_name = "K", allow_hyphen_values = true, value_parser = whole(limits::MANTISSA_BITS))]
    bits: u32,
    /// Choose the best among the splits whose largest value is at least X
    #[arg(long, value_name = "X", allow_hyphen_values = true, value_parser = range)]
    min_range: Option<BigRational>,
    /// Significant digits, 1 to 1000 [default: 4, or 15 for json and csv]
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = whole(limits::DIGITS))]
    digits: Option<u32>,
    /// How to write the table
    #[arg(long, value_enum, default_value = "text")]
    format: TableStyle,
}

fn range(text: &str) -> std::result::Result<BigRational, String> {
    let range = wint::parse_number(text).map_err(|error| error.to_string())?;
    if range < BigRational::default() {
        Err("a range must be 0 or more".into())
    } else {
        Ok(range)
    }
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let digits = args.digits.unwrap_or(args.format.digits());
    let sweep = formula::sweep(args.bits, args.min_range.as_ref(), digits)?;
    let records: Vec<_> = sweep.rows.iter().map(|row| record(row, &sweep)).collect();
    match args.format {
        TableStyle::Json => out.json(&json!({
            "bits": args.bits,
            "rows": records,
            "best": {"m": sweep.best.m(), "e": sweep.best.e()},
        }))?,
        TableStyle::Csv => table::csv_of_records(out, &records)?,
        TableStyle::Text | TableStyle::Markdown => for_a_reader(&sweep, digits, args.format, out)?,
    }
    Ok(Status::Done)
}

/// A row with the field names of JSON and CSV.
fn record(row: &Split, sweep: &Sweep) -> Record {
    let mut record = Record::new();
    let mut put = |name: &str, value: Value| record.insert(name.into(), value);
    put("m", row.format.m().into());
    put("e", row.format.e().into());
    put("range", row.range.to_string().into());
    put("distinct_values", row.distinct_values.to_string().into());
    for (method, mre) in &row.mre {
        put(method.key(), mre.to_string().into());
    }
    for (method, error) in &row.error_percent {
        put(&format!("{}_err", method.key()), error.to_string().into());
    }
    put("change", row.change_percent.to_string().into());
    put("reaches_min_range", row.reaches.into());
    put("best", (row.format == sweep.best).into());
    let cautions = row.cautions.iter().map(|(_, caution)| caution.to_string());
    let warning = cautions.reduce(|first, next| format!("{first}; {next}"));
    put("warning", warning.into());
    record
}

fn for_a_reader(sweep: &Sweep, digits: u32, style: TableStyle, out: &mut Output) -> Result<()> {
    let mut rows = Vec::new();
    for row in &sweep.rows {
        let mut change = row.change_percent.to_plain();
        if change != "0" && !change.starts_with('-') {
            change.insert(0, '+');
        }
        let cautions = row.cautions.iter();
        let mut notes = Vec::from_iter(cautions.map(|(method, _)| format!("{method} unreliable")));
        notes.extend((row.format == sweep.best).then(|| "best".into()));
        notes.extend((!row.reaches).then(|| "range too small".into()));

        let mut cells = vec![
            row.format.m().to_string(),
            row.format.e().to_string(),
            row.range.to_string(),
            table::count(row.distinct_values.clone(), digits)?,
        ];
        cells.extend(row.mre.iter().map(|(_, mre)| mre.to_string()));
        cells.extend([change + "%", notes.join(", ")]);
        rows.push(cells);
    }
    let mut header = Vec::from(["m", "e", "range", "values"].map(String::from));
    header.extend(Method::ALL.iter().map(Method::to_string));
    header.extend(["vs integer".into(), "note".into()]);
    table::for_a_reader(out, style, &header, rows)?;

    let legend = format!(
        "Best: {}. IM is the exact MRE, each over its own range; TA, TSA and HA approximate it. \
         Figures are correctly rounded.",
        sweep.best
    );
    writeln!(out)?;
    out.paragraph("", &legend)?;
    if sweep.rows.iter().any(|row| !row.cautions.is_empty()) {
        writeln!(
            out,
            "Unreliable: outside the method's useful range, over 0.01% from the triangle sum."
        )?;
    }
    Ok(())
}
