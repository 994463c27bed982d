//! Arguments that several commands share.

use std::ops::RangeInclusive;

use wint::{Format, limits};

/// The `--format` of a command with one result.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Style {
    Text,
    Json,
}

/// The `--format` of a command that prints a table.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum TableStyle {
    Text,
    Json,
    Csv,
    Markdown,
}

impl TableStyle {
    /// The significant digits, unless `--digits` gives them.
    pub fn digits(self) -> u32 {
        match self {
            Self::Text | Self::Markdown => 4,
            Self::Json | Self::Csv => 15,
        }
    }
}

/// `-m` and `-e`.
#[derive(clap::Args)]
pub struct Widths {
    /// Mantissa bits, 1 to 1024
    #[arg(short, allow_hyphen_values = true, value_parser = whole(limits::MANTISSA_BITS))]
    m: u32,
    /// Exponent bits, 0 to 32
    #[arg(short, allow_hyphen_values = true, value_parser = whole(limits::EXPONENT_BITS))]
    e: u32,
}

impl Widths {
    pub fn format(&self) -> wint::Result<Format> {
        Format::new(self.m, self.e)
    }
}

/// Parses a whole number, and names the valid range whatever is wrong with it.
pub fn whole(range: RangeInclusive<u32>) -> impl Fn(&str) -> Result<u32, String> + Clone {
    let (least, most) = range.into_inner();
    move |text| match text.trim().parse() {
        Ok(number) if (least..=most).contains(&number) => Ok(number),
        _ => Err(format!("it must be a whole number from {least} to {most}")),
    }
}

/// The parser's complaint without its usage text.
pub fn one_line(error: &clap::Error) -> String {
    let text = error.to_string();
    let lines = text.lines().map(str::trim).take_while(|line| {
        !line.starts_with("Usage:") && !line.starts_with("For more information")
    });
    let message = Vec::from_iter(lines.filter(|line| !line.is_empty())).join(" ");
    let message = message.trim_start_matches("error: ");
    message.replace(" tip: ", "; ")
}
