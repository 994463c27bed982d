//! What the test files share.

#![allow(dead_code, reason = "each test file uses a part")]

pub mod files;

use std::process::{Command, Output};

use proptest::test_runner::{Config, RngSeed};
use wint::exact::Real;
use wint::{BigInt, BigRational, Format, Interval, Precision};

pub const BITS: u32 = 192;

/// The most that a closed form may lose of its precision, as `formula::enclose_mre` promises.
pub const LOST_BITS: u32 = 40;

pub fn precision() -> Precision {
    Precision::from_bits(BITS).unwrap()
}

pub fn format(m: u32, e: u32) -> Format {
    Format::new(m, e).unwrap()
}

/// Every format with m ≤ `m` and e ≤ `e`.
pub fn formats(m: u32, e: u32) -> impl Iterator<Item = Format> {
    (1..=m).flat_map(move |m| (0..=e).map(move |e| format(m, e)))
}

pub fn number(text: &str) -> BigRational {
    wint::parse_number(text).unwrap()
}

pub fn ratio(top: impl Into<BigInt>, bottom: impl Into<BigInt>) -> BigRational {
    BigRational::new(top.into(), bottom.into())
}

pub fn whole(value: impl Into<BigInt>) -> BigRational {
    BigRational::from_integer(value.into())
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(0x5749_4e54),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Asserts that `enclosure` contains `exact`, and that it is accurate to `bits` bits.
#[track_caller]
pub fn assert_encloses(enclosure: &Interval, exact: &Real, bits: u32, case: impl std::fmt::Debug) {
    assert!(
        enclosure.is_accurate_to(bits),
        "{case:?}: {enclosure:?} is too wide"
    );
    let inside = match exact.to_ratio() {
        Some(value) => enclosure.contains(&value),
        None => {
            // So much tighter than the enclosure that it cannot straddle one of its ends.
            let bracket = exact.bracket(bits + 256).unwrap();
            enclosure.contains(bracket.lower()) && enclosure.contains(bracket.upper())
        }
    };
    assert!(inside, "{case:?}: {enclosure:?} misses {exact}");
}

/// Asserts that two enclosures of one number overlap.
#[track_caller]
pub fn assert_overlap(one: &Interval, other: &Interval, case: impl std::fmt::Debug) {
    let (a, b) = (one.bounds().unwrap(), other.bounds().unwrap());
    assert!(
        a.0 <= b.1 && b.0 <= a.1,
        "{case:?}: {one:?} and {other:?} are disjoint"
    );
}

/// One run of the `wint` command.
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code().unwrap(),
            out: String::from_utf8(output.stdout).unwrap(),
            err: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Run {
    /// The JSON of a run that succeeded in silence.
    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        assert_eq!((self.status, self.err.as_str()), (0, ""));
        serde_json::from_str(&self.out).unwrap()
    }
}

/// The `wint` command, at the repository's root and with no hint of a terminal.
pub fn command() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wint"));
    command
        .current_dir(files::locate(""))
        .env_remove("COLUMNS")
        .env_remove("CLICOLOR_FORCE");
    command
}

/// Runs `wint` with arguments separated by spaces.
pub fn wint(arguments: &str) -> Run {
    let output = command()
        .args(arguments.split_whitespace())
        .output()
        .unwrap();
    output.into()
}
