//! Sentences about the two regions of table I, and the sums over them.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::{Outcome, Said, Statement, refuse};
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::paper::Quantity;
use crate::{BigInt, Error, Format, Method, Result, exact, formula};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "table-of-values",
        location: "Section IV-B",
        says: "Table I has every word of {<m>,<e>}",
        made_in: "table-of-values caption-i",
        check: table_of_values,
    },
    Statement {
        id: "two-regions",
        location: "Section IV-B",
        says: "The mantissas from <first> to <last> at the exponent <exponent>, and the others at every exponent, give each value once",
        made_in: "bold italic",
        check: two_regions,
    },
    Statement {
        id: "first-mantissa",
        location: "Section IV-B",
        says: "Table I shows that the mantissas start at <start> for the exponent <exponent>, and at <upper_first> after it",
        made_in: "first-mantissa",
        check: first_mantissa,
    },
    Statement {
        id: "exponent-factor",
        location: "Section IV-B",
        says: "The exponent enters the sum as the factor <factor>",
        made_in: "exponent-factor",
        check: |said| {
            said.is("factor", "2^(e_j - 2)")?;
            Ok(said
                .outcome("it is the factor of equation 11")
                .by(&[11], &["triangle", "geometric_sum"])
                .see(&["geometric_sum"]))
        },
    },
    Statement {
        id: "summand",
        location: "Sections IV-B, IV-C and V-B",
        says: "The mantissa sums add up <summand>",
        made_in: "mantissa-sum taylor-sum taylor-point recalled-sum measured-sum",
        check: |said| {
            said.is("summand", "1/(m_i + 1/2)")?;
            if said.has("point") {
                said.is("point", "m_i + 1/2")?;
            }
            Ok(said
                .outcome("it is the summand of equation 11")
                .by(&[11], &["triangle"]))
        },
    },
    Statement {
        id: "terms-each",
        location: "Section IV-B",
        says: "Each of the two mantissa sums has <terms> terms",
        made_in: "terms-each",
        check: terms_each,
    },
    Statement {
        id: "distinct-values",
        location: "Section IV-B",
        says: "There are <count> distinct values",
        made_in: "count",
        check: distinct_values,
    },
    Statement {
        id: "mantissa-terms",
        location: "Section IV-B",
        says: "IM and TA sum <terms> terms: over <millions> million for m = <m>",
        made_in: "many-terms all-terms",
        check: mantissa_terms,
    },
];

const SMALL: &str = "Enumerated for m ≤ 5 and e ≤ 2.";

fn small() -> impl Iterator<Item = Format> {
    formats_up_to(5, 2)
}

fn table_of_values(said: &Said) -> Result<Outcome> {
    let word = |quantity| match quantity {
        Quantity::Value { mantissa, exponent } => Some((mantissa, u64::from(exponent))),
        _ => None,
    };
    let words = Vec::from_iter(said.text.quantities().filter_map(word));
    let bits = |field: fn(&(u64, u64)) -> u64| {
        u64::BITS - words.iter().map(field).max().unwrap_or(0).leading_zeros()
    };
    let (m, e) = (bits(|word| word.0), bits(|word| word.1));
    if m == 0 || 1usize.checked_shl(m + e) != Some(words.len()) {
        return refuse("no whole table of values was read");
    }
    said.equals("m", m)?;
    said.equals("e", e)?;
    Ok(said.outcome(format!("it has the {} words of {{{m},{e}}}", words.len())))
}

fn two_regions(said: &Said) -> Result<Outcome> {
    if said.has("first") {
        said.equals("first", 0)?;
        said.is("last", "2^(m - 1) - 1")?;
        said.equals("exponent", 0)?;
    } else {
        said.is("upper_first", "2^(m - 1)")?;
        said.is("upper_last", "2^m - 1")?;
    }
    let holds = all(small(), |format| {
        let half = 1u64 << (format.m() - 1);
        let exponents = 0..=format.largest_exponent();
        let upper =
            exponents.flat_map(|exponent| (half..2 * half).map(move |each| each << exponent));
        Ok((0..half)
            .chain(upper)
            .map(BigInt::from)
            .eq(exact::values(format)?))
    })?;
    Ok(
        Outcome::of(holds, "the two regions equal the sorted set of values")
            .note(SMALL)
            .by(&[4], &[])
            .see(&["regions_list_each_value_once"]),
    )
}

/// The sum may start after the first interval only if equation 12 counts that apart.
fn first_mantissa(said: &Said) -> Result<Outcome> {
    said.equals("exponent", 0)?;
    said.is("upper_first", "2^(m - 1)")?;
    said.equals("later", 1)?;
    let first = example()?.words().next().ok_or(Error::Undecided)?;
    let first = first.mantissa();
    let start = BigInt::from(said.whole("start")?);
    let is_second = start == &first + 1;
    said.require("start", start == first || is_second, &first)?;
    let computed = format!("its first region starts at the mantissa {first}");
    let holds = start == first || is_second && said.text.equation_holds(12);
    Ok(Outcome::or_conditional(holds, is_second, computed)
        .condition(
            "Holds if the interval [0, 1] is counted apart, as the tables of results count it.",
        )
        .also(Cause::PrintedSums)
        .by(&[12], &["equation_12_difference"])
        .argues(format!("The interval is lost where section IV-B starts table I's bold region at {start}, having said {first}.")))
}

/// The mantissas that start an interval, below 2^(m−1) and from there on.
fn mantissas(format: Format) -> [BTreeSet<BigInt>; 2] {
    let half = BigInt::from(1) << (format.m() - 1);
    let mantissas = format.words().map(|word| word.mantissa());
    mantissas.partition(|mantissa| *mantissa < half).into()
}

fn terms_each(said: &Said) -> Result<Outcome> {
    said.is("terms", "2^(m - 1)")?;
    let with_zero = small().all(|format| {
        mantissas(format)
            .iter()
            .all(|region| region.len() == 1 << (format.m() - 1))
    });
    let holds = with_zero && said.text.equation_holds(13);
    let computed = "the first has that many with the mantissa 0, and one fewer without";
    Ok(Outcome::or_conditional(holds, with_zero, computed)
        .condition("Holds if the interval [0, 1] counts as a term.")
        .by(&[13], &["equation_13_difference"])
        .also(Cause::PrintedSums))
}

fn distinct_values(said: &Said) -> Result<Outcome> {
    said.is("count", "2^(m - 1) * (2^e + 1)")?;
    said.is("lower", "2^(m - 1)")?;
    said.equals("exponent", 0)?;
    said.is("upper", "2^(m - 1)")?;
    said.is("levels", "2^e")?;
    let holds = all(small(), |format| {
        Ok(exact::distinct_values(format)? == formula::distinct_values(format))
    })?;
    let computed = format!("{} for {{4,2}}", exact::distinct_values(example()?)?);
    Ok(Outcome::of(holds, computed)
        .note(SMALL)
        .by(&[4], &["distinct_values"])
        .see(&["distinct_values"]))
}

fn mantissa_terms(said: &Said) -> Result<Outcome> {
    said.is("terms", "2^m - 1")?;
    let terms = |m: u32| (BigInt::from(1) << m) - 1;
    let holds = small().all(|format| {
        let positive = mantissas(format)
            .into_iter()
            .flatten()
            .filter(|each| each.bits() > 0);
        BigInt::from(positive.count()) == terms(format.m())
    });
    if !said.has("m") {
        let outcome = Outcome::of(holds, "that is the count of positive mantissas");
        return Ok(against_intervals(said, outcome.note(SMALL)));
    }
    let m = Format::new(said.whole("m")?, 0)?.m();
    let millions = whole(terms(m)) / &whole(1_000_000);
    said.at_least("bits", m)?;
    said.less_than("millions", &millions, 4)?;
    let outcome = Outcome::of(holds, terms(m).to_string());
    Ok(against_intervals(said, outcome.note(SMALL)))
}

/// Section IV-A counts IM's work in intervals. The two rows with one m and the most unlike e tell which it was.
fn against_intervals(said: &Said, outcome: Outcome) -> Outcome {
    let time = |format| Quantity::Time(format, Method::Integration);
    let row = |format| Some((format, said.text.printed(time(format))?));
    let rows = Vec::from_iter(said.text.wint_rows().into_iter().flatten().filter_map(row));
    let pairs = rows
        .iter()
        .flat_map(|one| rows.iter().map(move |other| (one, other)));
    let pairs = pairs.filter(|(one, other)| one.0.m() == other.0.m() && one.0.e() > other.0.e());
    let Some((&(wide, slow), &(narrow, quick))) =
        pairs.min_by_key(|(one, other)| Reverse(one.0.e() - other.0.e()))
    else {
        return outcome;
    };
    let share = slow.enclose(PRECISION) / &quick.enclose(PRECISION);
    let [many, few] = [wide, narrow].map(|format| formula::distinct_values(format) - 1);
    let reading = match between("0.5", &share, ABOUT) {
        Ok(true) => " The times follow the count of mantissas:",
        _ => "",
    };
    outcome.rests_on([wide, narrow].map(time)).note(format!(
        "Section IV-A describes IM as a sum over every interval, which is more.{reading} {wide} has \
         {many} intervals and {narrow} has {few}, and IM took {slow} s and {quick} s."
    ))
}
