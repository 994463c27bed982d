//! `wint mre`.

use std::io::Write;

use serde_json::json;
use wint::{Decimal, Format, Method, Recipe, direct, formula, limits};

use crate::arguments::{Style, Widths, whole};
use crate::output::Output;
use crate::{Result, Status, progress};

const DEFAULT_DIGITS: u32 = 15;

/// The digits of an enclosure's ends: all that binary64 holds.
const BOUND_DIGITS: u32 = 17;

/// Computes one mean relative error, correctly rounded
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint mre -m 31 -e 1 --digits 100\n  wint mre -m 8 -e 0 --method ta --as-printed\n  wint mre -m 32 -e 0 --direct"
)]
pub struct Args {
    #[command(flatten)]
    widths: Widths,
    /// im (the exact integral), ta (triangles), tsa (Taylor series) or ha (harmonic numbers)
    #[arg(long, default_value = "im")]
    method: Method,
    /// Significant digits, 1 to 1000 [default: 15; with --direct, as many as it certifies]
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = whole(limits::DIGITS))]
    digits: Option<u32>,
    /// Terms of the series in tsa or ha, up to 500 [default: 10]
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = whole(limits::TERMS))]
    terms: Option<u32>,
    /// Follow equations 9, 12 and 13 to the letter, which the paper's tables do not
    #[arg(long)]
    as_printed: bool,
    /// Visit every interval, as the paper did, and use no closed form (im and ta, m up to 40)
    #[arg(long)]
    direct: bool,
    /// How to write the result
    #[arg(long, value_enum, default_value = "text")]
    format: Style,
}

impl Args {
    fn recipe(&self) -> wint::Result<Recipe> {
        let mut recipe = Recipe::from(self.method);
        if self.as_printed {
            recipe = recipe.as_printed();
        }
        self.terms
            .map_or(Ok(recipe), |terms| recipe.with_terms(terms))
    }
}

struct Answer {
    mre: Decimal,
    /// The ends of the direct route's enclosure.
    bounds: Option<(Decimal, Decimal)>,
    warning: Option<String>,
}

pub fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let (format, recipe) = (args.widths.format()?, args.recipe()?);
    let route = if args.direct { by_visiting } else { by_formula };
    let answer = route(format, recipe, args.digits)?;
    let (mre, bounds, warning) = (answer.mre, answer.bounds, answer.warning);
    match args.format {
        Style::Json => {
            let mut json = json!({
                "m": format.m(),
                "e": format.e(),
                "method": recipe.method().key(),
                "terms": recipe.terms(),
                "as_printed": recipe.is_as_printed(),
                "mre": mre.to_string(),
                "warning": warning,
            });
            if let Some((lower, upper)) = bounds {
                json["lower"] = lower.to_string().into();
                json["upper"] = upper.to_string().into();
            }
            out.json(&json)?;
        }
        Style::Text => {
            writeln!(out, "{mre}  (MRE of {format} by {})", describe(recipe))?;
            if let Some((lower, upper)) = bounds {
                let m = format.m();
                writeln!(
                    out,
                    "the direct sum over 2^{m} intervals lies in [{lower}, {upper}]"
                )?;
            }
            if let Some(warning) = warning {
                writeln!(out, "warning: {warning}")?;
            }
        }
    }
    Ok(Status::Done)
}

fn by_formula(format: Format, recipe: Recipe, digits: Option<u32>) -> wint::Result<Answer> {
    Ok(Answer {
        mre: formula::mre(format, recipe, digits.unwrap_or(DEFAULT_DIGITS))?,
        bounds: None,
        warning: formula::caution(format, recipe)?.map(|caution| caution.to_string()),
    })
}

/// The enclosure cannot be tightened, so this gives the nearest count of digits that it certifies.
fn by_visiting(format: Format, recipe: Recipe, digits: Option<u32>) -> wint::Result<Answer> {
    let enclosure = direct::enclose_mre_with_progress(format, recipe, progress::bar())?;
    let (shown, mre) = (1..=DEFAULT_DIGITS)
        .rev()
        .filter_map(|count| Some((count, enclosure.to_decimal(count)?)))
        .min_by_key(|(count, _)| count.abs_diff(digits.unwrap_or(DEFAULT_DIGITS)))
        .ok_or(wint::Error::Undecided)?;
    let warning = digits.filter(|&asked| asked != shown).map(|asked| {
        format!(
            "the direct sum certifies {shown} digits here, not {asked}; \
             without --direct any count is certified"
        )
    });
    Ok(Answer {
        mre,
        bounds: enclosure.to_decimal_bounds(BOUND_DIGITS),
        warning,
    })
}

fn describe(recipe: Recipe) -> String {
    let mut text = recipe.method().to_string();
    match recipe.terms() {
        Some(1) => text += " with 1 term",
        Some(terms) => text += &format!(" with {terms} terms"),
        None => {}
    }
    if recipe.is_as_printed() {
        text += ", as printed";
    }
    if recipe.method() != Method::Integration {
        text += ", an approximation";
    }
    text
}
