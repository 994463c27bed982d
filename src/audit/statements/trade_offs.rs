//! Sentences that weigh WINT against the integer of the same width.

use std::collections::BTreeMap;

use super::{Outcome, Said, Statement};
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::audit::{Command, Verdict};
use crate::paper::Quantity;
use crate::{Format, Interval, Method, Result};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "better-than-integer",
        location: "Section I",
        says: "At the same width, WINT has more range and less error than the integer",
        made_in: "intro-better intro-wint",
        check: better_than_integer,
    },
    Statement {
        id: "both-improve",
        location: "Sections I and V-D",
        says: "Many splits improve on the integer in range and in MRE at once",
        made_in: "contribution-both results-both",
        check: both_improve,
    },
    Statement {
        id: "exponent-lowers-error",
        location: "Section III-B",
        says: "More exponent bits often give much less error",
        made_in: "exponent-helps",
        check: exponent_helps,
    },
    Statement {
        id: "four-bits-range",
        location: "Section V-D",
        says: "With <e> exponent bits the range is over <over> times the integer's",
        made_in: "results-four",
        check: four_bits_range,
    },
    Statement {
        id: "four-bits-saving",
        location: "Section V-D",
        says: "With <e> exponent bits the saving in MRE shrinks, as it does at <a.bits> bits",
        made_in: "results-four",
        check: four_bits_saving,
    },
    Statement {
        id: "comparable-rows",
        location: "Section V-C",
        says: "The tables show only splits with e ≤ <most> whose MRE is comparable to the integer's",
        made_in: "comparable",
        check: comparable,
    },
    Statement {
        id: "one-bit",
        location: "Section V-D",
        says: "With e = <e> the range stays almost as it is, and the MRE rises a little",
        made_in: "results-one",
        check: one_bit,
    },
    Statement {
        id: "recommendation",
        location: "Section V-D",
        says: "For more range and less error together, choose <fewest> to <most> exponent bits",
        made_in: "recommendation",
        check: recommendation,
    },
];

/// The exponent widths with which a width has more range and a lower MRE than the integer.
fn improving(bits: u32) -> Result<Vec<u32>> {
    let integer = exact_mre(split(bits, 0)?);
    let mut found = Vec::new();
    for format in Format::splits(bits)?.take(EXPONENTS).skip(1) {
        if above(&range_factor(bits, format.e())?, "1")? && less(&exact_mre(format), &integer)? {
            found.push(format.e());
        }
    }
    Ok(found)
}

/// The error of a split on inputs spread over the integer's range, as a multiple of the integer's.
fn on_the_integers_range(format: Format) -> Result<Interval> {
    let integer = split(format.bits(), 0)?;
    Ok(mre_over_range_of(format, integer)? / &exact_mre(integer))
}

fn better_than_integer(_: &Said) -> Result<Outcome> {
    // The narrowest width for which the paper recommends both of these splits.
    let (two, three) = (split(16, 2)?, split(16, 3)?);
    let on_own_ranges = improving(16)?.starts_with(&[2, 3]);
    let factors = [on_the_integers_range(two)?, on_the_integers_range(three)?];
    let on_same_inputs = below(&factors[0], "1")? || below(&factors[1], "1")?;
    let integer = exact_mre(split(16, 0)?);
    let error = show(&(factors[1].clone() * &integer), 3)?;
    let (for_two, for_three) = (show(&factors[0], 3)?, show(&factors[1], 3)?);
    let integer = show(&integer, 3)?;

    let computed =
        format!("on [0, 65535], {two} has {for_two} times the error of the 16-bit integer");
    let title = format!(
        "WINT's gain needs its wider range: on [0, 65535], {three} has MRE {error} and the integer {integer}"
    );
    let evidence = format!(
        "Section I credits WINT with better error characteristics than the integer. It names a trade \
         of precision for range, and prints both ranges, but does not say that the two MREs are over \
         different inputs. Within the integer's range every WINT value is an integer, so WINT cannot \
         do better there: on inputs uniform in [0, 65535], {two} has {for_two} times the integer's \
         MRE, and {three} {for_three} times."
    );
    let line = "wint compare --bits 16 --from 0 --to 65535 --digits 3".into();
    let figure = error.clone();
    let command = Some(Command { line, figure });
    let condition =
        "Holds when each format is averaged over its own range, and the split suits the width.";
    let note =
        format!("On the integer's range, {three} has {for_three} times its error, at {error}.");
    let as_stated = on_own_ranges && on_same_inputs;
    Ok(Outcome::or_conditional(as_stated, on_own_ranges, computed)
        .condition(condition)
        .note(note)
        .otherwise(Cause::OwnRange, title)
        .shown_by(&command)
        .run(command)
        .rests_on(savings(16..=16, [2, 3]))
        .argues(evidence))
}

fn both_improve(said: &Said) -> Result<Outcome> {
    let widths = said.text.span()?;
    let (mut splits, mut with_one) = (0, 0);
    for bits in widths.clone() {
        let found = improving(bits)?.len();
        splits += found;
        with_one += usize::from(found > 0);
    }
    let all = widths.clone().count();
    let computed = format!("{splits} splits do, at {with_one} of the {all} widths");
    Ok(Outcome::of(2 * with_one > all, computed)
        .note(
            "Over every width from the narrowest table to the widest, taking \"many\" as some at \
             most widths.",
        )
        .rests_on(savings(widths, 1..EXPONENTS as u32)))
}

fn exponent_helps(said: &Said) -> Result<Outcome> {
    let widths = said.text.widths()?;
    let mut helped = 0;
    for &bits in &widths {
        let more = Format::splits(bits)?.take(EXPONENTS).skip(2);
        let best = smallest(more, |format| Ok(exact_mre(format)))?.1;
        helped += usize::from(below(&(best / &exact_mre(split(bits, 1)?)), "0.9")?);
    }
    let all = widths.len();
    let computed = format!("the best split beats e = 1 by over 10% in {helped} of {all} tables");
    Ok(Outcome::of(2 * helped > all, computed)
        .note("Taking \"often\" as in most tables, and \"much\" as over 10%.")
        .rests_on(said.text.column(Quantity::Mre, &[Method::Integration])?))
}

/// The width of the narrowest table, if that is below the first that a sentence is about.
fn narrower_table(said: &Said, first: u32) -> Option<u32> {
    Some(*said.text.span().ok()?.start()).filter(|&bits| bits < first)
}

fn four_bits_range(said: &Said) -> Result<Outcome> {
    let ((first, last), e) = (said.widths()?.into_inner(), said.whole("e")?);
    let (bits, least) = smallest(first..=last, |bits| range_factor(bits, e))?;
    said.less_than("over", &least, 5)?;
    let least = show(&least, 5)?;
    let mut outcome = said
        .outcome(format!("the least is {least} times, at {bits} bits"))
        .note(format!("Its paragraph is about {first} to {last} bits."))
        .rests_on(ranges(first..=last, e));
    if let Some(bits) = narrower_table(said, first)
        && let Ok(factor) = range_factor(bits, e)
    {
        let factor = show(&factor, 5)?;
        outcome = outcome.note(format!("At {bits} bits the factor is {factor}."));
    }
    Ok(outcome)
}

fn four_bits_saving(said: &Said) -> Result<Outcome> {
    let ((first, last), e) = (said.widths()?.into_inner(), said.whole("e")?);
    let fewer = e.saturating_sub(1);
    let shrinks_at = |bits| less(&saving(bits, e)?, &saving(bits, fewer)?);
    let shrinks = all(first..=last, shrinks_at)?;
    let from = saves_from(first..=last, e)?;
    let tables = said.text.widths()?;
    let (now, before) = (show(&saving(last, e)?, 3)?, show(&saving(last, fewer)?, 3)?);
    let computed = format!("at {last} bits, {now}% against {before}%");
    if !shrinks || from == first || from > last {
        return Ok(Outcome::of(shrinks && from == first, computed));
    }
    let rise = |bits| show(&-saving(bits, e)?, 3);
    let title = format!(
        "With e = {e} a smaller saving remains at {last} bits, as stated, but below {from} bits there is \
         none: at {first} bits the MRE rises by {}%",
        rise(first)?
    );
    let mut outcome = Outcome::new(Verdict::Conditional, computed).note(format!(
        "Its paragraph starts at {first} bits, and it holds from {from} bits on."
    ));
    let narrower = "In the narrower tables, which it is not about,";
    for (widths, place) in [(first..from, "Below that"), (e + 1..first, narrower)] {
        let mut rises = Vec::new();
        for &bits in tables.iter().filter(|bits| widths.contains(*bits)) {
            rises.push(format!("{}% at {bits} bits", rise(bits)?));
        }
        if !rises.is_empty() {
            outcome = outcome.note(format!("{place} the MRE rises by {}.", rises.join(" and ")));
        }
    }
    Ok(outcome
        .rests_on(savings(first..=last, [fewer, e]))
        .run(for_saving(last, e, 3))
        .otherwise(Cause::WideExponents, title)
        .shown_by(&for_saving(first, e, 3)))
}

fn comparable(said: &Said) -> Result<Outcome> {
    let rows = said.text.wint_rows()?;
    let widest = said.text.widest_exponent()?;
    said.require("most", widest <= said.whole("most")?, widest)?;
    let factor = |format: Format| Ok(exact_mre(format) / &exact_mre(split(format.bits(), 0)?));
    let mut far = Vec::new();
    for &format in &rows {
        if above(&factor(format)?, ABOUT)? {
            far.push(format!("{format} has {} times", show(&factor(format)?, 2)?));
        }
    }
    let (format, worst) = largest(rows.clone(), factor)?;
    let computed = format!("{format} has {} times the integer's MRE", show(&worst, 2)?);
    let evidence = format!(
        "Likewise, \"comparable\" in section V-C holds of the order of magnitude only: {computed}."
    );
    let outcome = Outcome::or_conditional(far.is_empty(), below(&worst, "10")?, computed)
        .rests_on(rows.into_iter().map(Quantity::Change));
    if far.is_empty() {
        return Ok(outcome);
    }
    Ok(outcome
        .condition("Holds of the order of magnitude, but not within a factor of two:")
        .note(far.join(", ") + ".")
        .also(Cause::WideExponents)
        .argues(evidence))
}

fn one_bit(said: &Said) -> Result<Outcome> {
    let (widths, e) = (said.text.span()?, said.whole("e")?);
    let holds = all(widths.clone(), |bits| {
        Ok(between("-10", &saving(bits, e)?, "0")? && rounds_to(&range_factor(bits, e)?, "1.0")?)
    })?;
    let (first, last) = widths.into_inner();
    let rise = |bits| show(&-saving(bits, e)?, 2);
    let (narrow, wide) = (rise(first)?, rise(last)?);
    let computed = format!("the MRE is {narrow}% higher at {first} bits and {wide}% at {last}");
    Ok(Outcome::of(holds, computed)
        .note("Checked at each width between, taking \"a little\" as under 10%.")
        .rests_on(savings(first..=last, [e]))
        .run(for_saving(first, e, 2))
        .see(&["one_exponent_bit_loses"]))
}

/// At each width, the split that improves on the integer in both and has the least MRE is among
/// those advised. And each that is advised improves in both at some width.
fn recommendation(said: &Said) -> Result<Outcome> {
    let advised = said.whole("fewest")?..=said.whole("most")?;
    let (mut runs, mut useful) = (Vec::<(u32, u32)>::new(), BTreeMap::new());
    for bits in said.widths()? {
        let improving = improving(bits)?;
        let best = smallest(improving.clone(), |e| Ok(exact_mre(split(bits, e)?)));
        let best = best.map_or(0, |(e, _)| e);
        if runs.last().is_none_or(|run| run.0 != best) {
            runs.push((best, bits));
        }
        for e in improving {
            useful.entry(e).or_insert(bits);
        }
    }
    let holds = runs.iter().all(|(best, _)| advised.contains(best))
        && advised.clone().all(|e| useful.contains_key(&e));
    let start = |(e, bits): (u32, u32)| format!("e = {e} from {bits} bits");
    let runs = Vec::from_iter(runs.into_iter().map(start)).join(", ");
    let computed = format!("with more range than the integer, the MRE is least for {runs}");
    let (first, last) = said.widths()?.into_inner();
    useful.retain(|e, _| advised.contains(e));
    let useful = Vec::from_iter(useful.into_iter().map(start)).join(", and for ");
    let mut outcome = Outcome::of(holds, computed)
        .rests_on(savings(first..=last, advised.take(EXPONENTS)))
        .note(format!(
            "Its section draws on all the tables, and states its savings from {first} to {last} bits, \
             where it is judged. There both figures improve for {useful}."
        ));
    if let Some(bits) = narrower_table(said, first)
        && improving(bits)?.is_empty()
    {
        outcome = outcome.note(format!("At {bits} bits no split improves on both."));
    }
    Ok(outcome)
}
