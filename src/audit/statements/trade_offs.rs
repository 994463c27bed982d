//! Sentences that weigh WINT against the integer of the same width.

use std::collections::BTreeMap;

use super::{Outcome, Said, Statement};
use crate::audit::Command;
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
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
    let (factors, integer) = (
        [show(&factors[0], 3)?, show(&factors[1], 3)?],
        show(&integer, 3)?,
    );
    let [for_two, for_three] = &factors;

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
    let command = Some(Command {
        line,
        figure: error.clone(),
    });
    Ok(
        Outcome::or_conditional(on_own_ranges && on_same_inputs, on_own_ranges, computed)
            .condition(
                "Holds when each format is averaged over its own range, and the split suits the \
                 width.",
            )
            .note(format!(
                "On the integer's range, {three} has {for_three} times its error, at {error}."
            ))
            .otherwise(Cause::OwnRange, title)
            .shown_by(&command)
            .run(command)
            .rests_on([2, 3].into_iter().flat_map(|e| savings([16], e)))
            .argues(evidence),
    )
}

fn both_improve(said: &Said) -> Result<Outcome> {
    let widths = said.text.span()?;
    let (mut splits, mut with_one) = (0, 0);
    for bits in widths.clone() {
        let found = improving(bits)?.len();
        splits += found;
        with_one += usize::from(found > 0);
    }
    let ((first, last), all) = (widths.clone().into_inner(), widths.count());
    let computed = format!("{splits} splits do, at {with_one} of the {all} widths");
    Ok(Outcome::of(2 * with_one > all, computed)
        .note(
            "Over every width from the narrowest table to the widest, taking \"many\" as some at \
             most widths.",
        )
        .rests_on((1..EXPONENTS as u32).flat_map(|e| savings(first..=last, e))))
}

fn exponent_helps(said: &Said) -> Result<Outcome> {
    let widths = said.text.widths()?;
    let mut helped = 0;
    for &bits in &widths {
        let more = Format::splits(bits)?.take(EXPONENTS).skip(2);
        let best = smallest(more, |format| Ok(exact_mre(format)))?.1;
        helped += usize::from(below(&(best / &exact_mre(split(bits, 1)?)), "0.9")?);
    }
    let computed = format!(
        "the best split beats e = 1 by over 10% in {helped} of {} tables",
        widths.len()
    );
    Ok(Outcome::of(2 * helped > widths.len(), computed)
        .note("Taking \"often\" as in most tables, and \"much\" as over 10%.")
        .rests_on(said.text.column(Quantity::Mre, &[Method::Integration])?))
}

fn four_bits_range(said: &Said) -> Result<Outcome> {
    let (widths, e) = (said.widths()?, said.whole("e")?);
    let (bits, least) = smallest(widths.clone(), |bits| range_factor(bits, e))?;
    let shown = show(&least, 5)?;
    said.require(
        "over",
        less(&said.number("over")?, &least)?,
        format!("less than {shown}"),
    )?;
    let (first, last) = widths.into_inner();
    let outcome = said
        .outcome(format!("the least is {shown} times, at {bits} bits"))
        .note(format!("Its paragraph is about {first} to {last} bits."))
        .rests_on(ranges(first..=last, e));
    let narrowest = said.text.span().map_or(first, |span| *span.start());
    Ok(match range_factor(narrowest, e) {
        Ok(factor) if narrowest < first => outcome.note(format!(
            "At {narrowest} bits the factor is {}.",
            show(&factor, 5)?
        )),
        _ => outcome,
    })
}

fn four_bits_saving(said: &Said) -> Result<Outcome> {
    let (widths, e) = (said.widths()?, said.whole("e")?);
    let (first, last) = widths.clone().into_inner();
    let (fewer, mut from) = (e.saturating_sub(1), last + 1);
    let shrinks = all(widths, |bits| {
        less(&saving(bits, e)?, &saving(bits, fewer)?)
    })?;
    while from > first && above(&saving(from - 1, e)?, "0")? {
        from -= 1;
    }
    let rise = |bits| show(&-saving(bits, e)?, 3);
    let tables = Vec::from_iter(
        said.text
            .widths()?
            .into_iter()
            .filter(|bits| (e + 1..from).contains(bits)),
    );
    let rises = |is_in_scope: bool| {
        let widths = tables
            .iter()
            .filter(|&&bits| (bits >= first) == is_in_scope);
        let each = widths.map(|&bits| Ok(format!("{}% at {bits} bits", rise(bits)?)));
        each.collect::<Result<Vec<_>>>()
            .map(|each| each.join(" and "))
    };
    let (now, before) = (show(&saving(last, e)?, 3)?, show(&saving(last, fewer)?, 3)?);
    let computed = format!("at {last} bits, {now}% against {before}%");
    if !shrinks || from == first || from > last {
        return Ok(Outcome::of(shrinks && from == first, computed));
    }
    let title = format!(
        "With e = {e} a smaller saving remains at {last} bits, as stated, but below {from} bits there is \
         none: at {first} bits the MRE rises by {}%",
        rise(first)?
    );
    let mut outcome = Outcome::or_conditional(false, shrinks, computed).condition(format!(
        "Its paragraph starts at {first} bits, and it holds from {from} bits on."
    ));
    for (is_in_scope, place) in [
        (true, "Below that"),
        (false, "In the narrower tables, which it is not about,"),
    ] {
        let rises = rises(is_in_scope)?;
        if !rises.is_empty() {
            outcome = outcome.note(format!("{place} the MRE rises by {rises}."));
        }
    }
    Ok(outcome
        .rests_on(
            [fewer, e]
                .into_iter()
                .flat_map(|e| savings(first..=last, e)),
        )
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
    let computed = format!(
        "the MRE is {}% higher at {first} bits and {}% at {last}",
        rise(first)?,
        rise(last)?
    );
    Ok(Outcome::of(holds, computed)
        .note("Checked at each width between, taking \"a little\" as under 10%.")
        .rests_on(savings(first..=last, e))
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
    let runs = Vec::from_iter(
        runs.iter()
            .map(|(e, bits)| format!("e = {e} from {bits} bits")),
    );
    let computed = format!(
        "with more range than the integer, the MRE is least for {}",
        runs.join(", ")
    );
    let (first, last) = said.widths()?.into_inner();
    let useful = useful.iter().filter(|(e, _)| advised.contains(*e));
    let useful = Vec::from_iter(useful.map(|(e, bits)| format!("e = {e} from {bits} bits")));
    let outcome = Outcome::of(holds, computed)
        .rests_on(advised.take(EXPONENTS).flat_map(|e| savings(first..=last, e)))
        .note(format!(
            "Its section draws on all the tables, and states its savings from {first} to {last} bits, \
             where it is judged. There both figures improve for {}.",
            useful.join(", and for ")
        ));
    let narrowest = said.text.span().map_or(first, |span| *span.start());
    Ok(
        match narrowest < first && improving(narrowest)?.is_empty() {
            true => outcome.note(format!("At {narrowest} bits no split improves on both.")),
            false => outcome,
        },
    )
}
