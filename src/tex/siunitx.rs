//! What siunitx does to a number before it prints it.

use rug::{Complete, Integer};

use super::lexer::options;
use crate::number::{decimal_parts, split_sign};
use crate::text::{is_among, starts_with_any};

/// Options that leave a number's digits alone, and the starts of the names of more.
const HARMLESS: &str = "mode color locale tight-spacing exponent-product product-symbol \
    add-integer-zero separate-uncertainty binary-units load-configurations";
const HARMLESS_STARTS: &str = "table-align table-column table-number table-text table-space \
    table-figures table-sign table-unit table-fixed-width table-parse detect- group- output- text- \
    math- reset- propagate- per- range- list- retain- print- uncertainty- unit- inter-unit \
    number-unit quantity- bracket- multi-part- allow- free-standing- input-symbols input-open \
    input-close input-decimal";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Rounding {
    #[default]
    None,
    Figures,
    Places,
}

/// The options in force.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Numbers {
    rounding: Rounding,
    precision: Option<u8>,
    /// The decimals of `table-format`, and whether `table-auto-round` rounds to them.
    decimals: Option<u8>,
    pub rounds_to_format: bool,
    never_pads: bool,
    never_parses: bool,
    moves_the_point: bool,
    has_unknown_option: bool,
}

impl Numbers {
    pub fn unknown() -> Self {
        Self {
            has_unknown_option: true,
            ..Self::default()
        }
    }

    pub fn with(mut self, list: &str) -> Self {
        for (key, value) in options(list) {
            let is_on = !matches!(value, "false" | "input" | "none" | "off");
            match (key, value) {
                ("round-mode", "figures") => self.rounding = Rounding::Figures,
                ("round-mode", "places") => self.rounding = Rounding::Places,
                ("round-mode", _) if !is_on => self.rounding = Rounding::None,
                ("round-precision", _) => {
                    self.precision = value.parse().ok();
                    self.has_unknown_option |= self.precision.is_none();
                }
                ("parse-numbers", _) => self.never_parses = !is_on,
                ("round-pad", _) => self.never_pads = !is_on,
                ("table-auto-round", _) => self.rounds_to_format = is_on,
                ("table-format", _) => {
                    let decimals = value.split_once('.').map_or("0", |(_, rest)| rest);
                    let mut digits = decimals.split(|part: char| !part.is_ascii_digit());
                    self.decimals = digits.next().and_then(|digits| digits.parse().ok());
                }
                ("exponent-mode" | "scientific-notation", _) => self.moves_the_point = is_on,
                _ if is_among(HARMLESS, key) || starts_with_any(key, HARMLESS_STARTS) => {}
                _ => self.has_unknown_option = true,
            }
        }
        self
    }

    /// Whether we know what it prints.
    pub fn is_understood(self) -> bool {
        let rounds_to_places = self.rounding == Rounding::Places || self.rounds_to_format;
        !(self.has_unknown_option
            || rounds_to_places && self.moves_the_point
            || self.rounds_to_format && self.decimals.is_none())
    }

    /// The number as it is printed, if it is a number and is rounded.
    ///
    /// For a cell it always has an exponent, which shows how many of its digits count.
    pub fn rounded(self, text: &str, is_cell: bool) -> Option<String> {
        let (rounding, precision) = match self.rounding {
            _ if self.never_parses || text.len() > crate::limits::NUMBER_LENGTH => return None,
            _ if self.rounds_to_format => (Rounding::Places, self.decimals?),
            Rounding::None => return None,
            rounding => (rounding, self.precision.unwrap_or(2)),
        };
        let text = text.replace(',', ".").replace(['d', 'D'], "e");
        let end = text.find(|part: char| !part.is_ascii_digit() && !".eE+-".contains(part));
        let (number, after) = text.split_at(end.unwrap_or(text.len()));
        let (negative, body) = split_sign(number);
        let (significand, exponent) = body.split_at(body.find(['e', 'E']).unwrap_or(body.len()));
        let (digits, last) = decimal_parts(significand)?;
        let figures = digits.trim_start_matches('0').len() as i64;
        let mut place = match rounding {
            Rounding::Figures if figures == 0 || precision == 0 => return None,
            Rounding::Figures => last + figures - i64::from(precision),
            _ => -i64::from(precision),
        };
        if place < last && self.never_pads {
            return None;
        }
        let unit = Integer::u_pow_u(10, place.abs_diff(last) as u32).complete();
        let units: Integer = digits.parse().ok()?;
        let mut digits = match place < last {
            true => (units * unit).to_string(),
            false => units.div_rem_round(unit).0.to_string(),
        };
        if rounding == Rounding::Figures && digits.len() > usize::from(precision) {
            digits.pop();
            place += 1;
        }
        let sign = if negative { "-" } else { "" };
        if !is_cell {
            let decimals = place.min(0).unsigned_abs() as usize;
            let zeros = "0".repeat(place.max(0) as usize);
            let digits = format!("{digits:0>width$}{zeros}", width = decimals + 1);
            let (whole, fraction) = digits.split_at(digits.len() - decimals);
            let point = if decimals > 0 { "." } else { "" };
            return Some([sign, whole, point, fraction, exponent, after].concat());
        }
        let written: i64 = exponent.get(1..).map_or(Ok(0), str::parse).ok()?;
        let power = written.checked_add(place + digits.len() as i64 - 1)?;
        let (first, rest) = digits.split_at(1);
        Some(format!("{sign}{first}.{rest}e{power}{after}"))
    }
}
