//! `wint mre`.

use std::io::Write;

use serde_json::json;
use wint::{Method, Recipe, formula, limits};

use crate::arguments::{Style, Widths, whole};
use crate::output::Output;
use crate::{Result, Status};

/// Computes one mean relative error, correctly rounded
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint mre -m 31 -e 1 --digits 100\n  wint mre -m 8 -e 0 --method ta --as-printed"
)]
pub struct Args {
    #[command(flatten)]
    widths: Widths,
    /// im (the exact integral), ta (triangles), tsa (Taylor series) or ha (harmonic numbers)
    #[arg(long, default_value = "im")]
    method: Method,
    /// Significant digits, 1 to 1000
    #[arg(long, value_name = "D", default_value = "15", allow_hyphen_values = true, value_parser = whole(limits::DIGITS))]
    digits: u32,
    /// Terms of the series in tsa or ha, up to 500 [default: 10]
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = whole(limits::TERMS))]
    terms: Option<u32>,
    /// Follow equations 9, 12 and 13 to the letter, which the paper's tables do not
    #[arg(long)]
    as_printed: bool,
    /// How to write the result
    #[arg(long, value_enum, default_value = "text")]
    format: Style,
}

impl Args {
    fn recipe(&self) -> wint::Result<Recipe> {
        let recipe = Recipe::from(self.method);
        let recipe = if self.as_printed {
            recipe.as_printed()
        } else {
            recipe
        };
        self.terms
            .map_or(Ok(recipe), |terms| recipe.with_terms(terms))
    }
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let (format, recipe) = (args.widths.format()?, args.recipe()?);
    let mre = formula::mre(format, recipe, args.digits)?;
    let caution = formula::caution(format, recipe)?.map(|caution| caution.to_string());
    match args.format {
        Style::Json => out.json(&json!({
            "m": format.m(),
            "e": format.e(),
            "method": recipe.method().key(),
            "terms": recipe.terms(),
            "as_printed": recipe.is_as_printed(),
            "mre": mre.to_string(),
            "warning": caution,
        }))?,
        Style::Text => {
            writeln!(out, "{mre}  (MRE of {format} by {})", describe(recipe))?;
            if let Some(caution) = caution {
                writeln!(out, "warning: {caution}")?;
            }
        }
    }
    Ok(Status::Done)
}

fn describe(recipe: Recipe) -> String {
    let terms = match recipe.terms() {
        Some(1) => " with 1 term".into(),
        Some(terms) => format!(" with {terms} terms"),
        None => String::new(),
    };
    let reading = if recipe.is_as_printed() {
        ", as printed"
    } else {
        ""
    };
    let nature = if recipe.method() == Method::Integration {
        ""
    } else {
        ", an approximation"
    };
    format!("{}{terms}{reading}{nature}", recipe.method())
}
