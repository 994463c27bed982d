//! `wint encode` and `wint decode`.

use std::io::Write;

use serde_json::Value;
use wint::format::Layout;
use wint::{BigRational, BigUint, Decimal, Error, Format, Overflow, Signing, Word, formula};

use crate::arguments::{Style, Widths};
use crate::output::Output;
use crate::{Result, Status};

/// Significant digits of an error, and of a value too long to write out.
const DIGITS: u32 = 15;

/// Rounds a number to the nearest word; a midpoint rounds up in magnitude
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint encode -m 4 -e 2 28.9\n  wint encode -m 4 -e 2 --signed twos-complement --saturate -1000"
)]
pub struct EncodeArgs {
    #[command(flatten)]
    common: Common,
    /// An integer, a decimal, a fraction or a multiple of a power of two: 28, 2.8e1, 57/2, 7*2^2
    #[arg(allow_hyphen_values = true)]
    value: String,
    /// Give the nearer end of the range for a value outside it, instead of an error
    #[arg(long)]
    saturate: bool,
}

/// Gives the fields and the value of a word
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  wint decode -m 4 -e 2 0b10_0111\n  wint decode -m 12 -e 4 0xffff"
)]
pub struct DecodeArgs {
    #[command(flatten)]
    common: Common,
    /// The word, exponent above mantissa: in decimal, or after 0b, 0o or 0x
    #[arg(allow_hyphen_values = true)]
    word: String,
}

#[derive(clap::Args)]
struct Common {
    #[command(flatten)]
    widths: Widths,
    /// Use a signed variant
    #[arg(long, value_enum, value_name = "HOW")]
    signed: Option<Sign>,
    /// How to write the result
    #[arg(long, value_enum, default_value = "text")]
    format: Style,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Sign {
    /// One more bit, above the exponent
    SignBit,
    /// A two's complement mantissa
    TwosComplement,
}

impl Common {
    fn layout(&self) -> wint::Result<(Format, Layout)> {
        let format = self.widths.format()?;
        let signing = match self.signed {
            None => Signing::Unsigned,
            Some(Sign::SignBit) => Signing::SignBit,
            Some(Sign::TwosComplement) => Signing::TwosComplement,
        };
        Ok((format, format.signed(signing)))
    }
}

type Fields = Vec<(&'static str, String)>;

pub fn encode(args: &EncodeArgs, out: &mut Output) -> Result<Status> {
    let (format, layout) = args.common.layout()?;
    let input = wint::parse_number(&args.value)?;
    let (word, saturated) = match layout.encode(&input, Overflow::Error) {
        Err(Error::Overflow(_)) if args.saturate => {
            (layout.encode(&input, Overflow::Saturate)?, true)
        }
        Err(error @ Error::Overflow(_)) => {
            return Err(format!("{error}; --saturate gives the nearer end").into());
        }
        word => (word?, false),
    };
    // Not reduced, since only their leading digits are wanted.
    let difference = word.value()? * input.denom() - input.numer();
    let relative = BigRational::new_raw(
        difference.magnitude().clone().into(),
        input.numer().magnitude().max(&1u8.into()).clone().into(),
    );
    let error = BigRational::new_raw(difference, input.denom().clone());

    let mut fields = fields(&word, format, layout)?;
    for (name, value) in [("error", error), ("relative_error", relative)] {
        fields.push((name, Decimal::from_ratio(&value, DIGITS)?.to_string()));
    }
    fields.push(("saturated", saturated.to_string()));
    write(fields, args.common.format, out)
}

pub fn decode(args: &DecodeArgs, out: &mut Output) -> Result<Status> {
    let (format, layout) = args.common.layout()?;
    let word = layout.decode(bits(&args.word, layout)?)?;
    let mut fields = fields(&word, format, layout)?;
    fields.push(("canonical_word", word.canonical().to_bits().to_string()));
    write(fields, args.common.format, out)
}

fn bits(text: &str, layout: Layout) -> Result<BigUint> {
    let is_binary = text.chars().all(|digit| "01_".contains(digit));
    if is_binary && text.len() > 1 && text.starts_with('0') {
        let why = "a word with a leading zero is ambiguous: write 0b before binary digits";
        return Err(why.into());
    }
    if let Ok(number) = wint::parse_number(text)
        && number.is_integer()
        && let Some(bits) = number.numer().to_biguint()
    {
        return Ok(bits);
    }
    let range = format!("from 0 to 2^{} - 1", layout.bits());
    Err(format!("a word must be a whole number {range}, such as 39, 0x27 or 0b100111").into())
}

fn fields(word: &Word, format: Format, layout: Layout) -> Result<Fields> {
    let (value, value_is) = match word.value() {
        Ok(value) => (value.to_string(), "exact"),
        Err(_) => (formula::value(word, DIGITS)?.to_string(), "rounded"),
    };
    let mut bits = format!("{:01$b}", word.to_bits(), layout.bits() as usize);
    let boundaries =
        [format.m(), format.bits()].map(|low_bits| (layout.bits() - low_bits) as usize);
    for (index, &boundary) in boundaries.iter().enumerate() {
        if boundary > 0 && !boundaries[..index].contains(&boundary) {
            bits.insert(boundary, '_');
        }
    }
    Ok(vec![
        ("value", value),
        ("value_is", value_is.into()),
        ("mantissa", word.mantissa().to_string()),
        ("exponent", word.exponent().to_string()),
        ("word", word.to_bits().to_string()),
        ("bits", bits.replace('_', "")),
        ("fields", format!("0b{bits}")),
    ])
}

fn write(fields: Fields, style: Style, out: &mut Output) -> Result<Status> {
    match style {
        Style::Json => out.json(&Value::from_iter(fields))?,
        Style::Text => {
            for (name, text) in fields {
                match (name, text.as_str()) {
                    ("bits", _) | ("value_is", "exact") | ("saturated", "false") => {}
                    ("fields", _) => writeln!(out, "{:16}{text}", "bits")?,
                    _ => writeln!(out, "{:16}{text}", name.replace('_', " "))?,
                }
            }
        }
    }
    Ok(Status::Done)
}
