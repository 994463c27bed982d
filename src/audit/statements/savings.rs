//! The figures that the paper quotes for its savings and ranges.

use super::{Outcome, Said, Statement, refuse};
use crate::Method::Integration;
use crate::audit::Command;
use crate::audit::quantities::*;
use crate::paper::Quantity;
use crate::{Format, Result};

const TWO_BITS: &str = "abstract-two results-two conclusion-two";
const THREE_BITS: &str = "abstract-three results-three conclusion-three";

const CAPTIONS: &str = "caption-iii caption-iv caption-v caption-vi caption-vii";

const WINS: &str = "From <from> bits on, <e> exponent bits give a lower MRE than the integer";
const RANGE: &str = "From <from> bits on, <e> exponent bits give <factor> times the range";
const SAVING: &str =
    "From <from> to <widest> bits, <e> exponent bits lower the MRE by <least>% to <most>%";
const ROW: &str =
    "{<m>,<e>} has range <range> and MRE <mre>, <saving>% below the <bits>-bit integer's";

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "two-bits-win",
        location: "Abstract; Section VI",
        says: WINS,
        made_in: TWO_BITS,
        check: |said| Ok(wins(said)?.see(&["two_exponent_bits_win"])),
    },
    Statement {
        id: "three-bits-win",
        location: "Abstract; Section VI",
        says: WINS,
        made_in: THREE_BITS,
        check: |said| Ok(wins(said)?.see(&["three_exponent_bits_win"])),
    },
    Statement {
        id: "two-bits-range",
        location: "Abstract; Sections V-D and VI",
        says: RANGE,
        made_in: TWO_BITS,
        check: range_grows,
    },
    Statement {
        id: "three-bits-range",
        location: "Abstract; Sections V-D and VI",
        says: RANGE,
        made_in: THREE_BITS,
        check: range_grows,
    },
    Statement {
        id: "two-bits-saving",
        location: "Section V-D",
        says: SAVING,
        made_in: "results-two",
        check: saves,
    },
    Statement {
        id: "two-bits-saving-above",
        location: "Abstract; Section VI",
        says: SAVING,
        made_in: "abstract-two conclusion-two",
        check: saves,
    },
    Statement {
        id: "three-bits-saving-above",
        location: "Abstract; Sections V-D and VI",
        says: SAVING,
        made_in: THREE_BITS,
        check: saves,
    },
    Statement {
        id: "example-m29-e3",
        location: "Sections I and V-D",
        says: ROW,
        made_in: "results-three-example contribution-example",
        check: row,
    },
    Statement {
        id: "example-m32-e0",
        location: "Sections I and V-D",
        says: "The <bits>-bit integer has range <base_range> and MRE <base_mre>",
        made_in: "results-examples/b. contribution-example",
        check: integer_row,
    },
    Statement {
        id: "example-m10-e2",
        location: "Section V-D",
        says: ROW,
        made_in: "results-examples/a.",
        check: row,
    },
    Statement {
        id: "example-m12-e0",
        location: "Section V-D",
        says: "The <bits>-bit integer has range <base_range> and MRE <base_mre>",
        made_in: "results-examples/a.",
        check: integer_row,
    },
    Statement {
        id: "example-m30-e2",
        location: "Section V-D",
        says: ROW,
        made_in: "results-examples/b.",
        check: row,
    },
    Statement {
        id: "example-m28-e4",
        location: "Section V-D",
        says: ROW,
        made_in: "results-four/a.",
        check: row,
    },
    Statement {
        id: "widths-covered",
        location: "Abstract; Sections III-C, V-C and VI",
        says: "The experiments run from <narrowest> to <widest> bits",
        made_in: "abstract-two widths widths-again harmonic-time wide-accuracy conclusion-two",
        check: widths_covered,
    },
    Statement {
        id: "table-widths",
        location: "Tables III to VII",
        says: "The captions name the widths of the tables",
        made_in: CAPTIONS,
        check: table_widths,
    },
];

fn wins(said: &Said) -> Result<Outcome> {
    let (widths, e) = (said.widths()?, said.whole("e")?);
    let widest = *widths.end();
    let from = saves_from(e.saturating_add(1)..=widest, e)?;
    if from > widest {
        return Ok(Outcome::of(false, format!("not lower at {widest} bits")));
    }
    said.require("from", from <= *widths.start(), from)?;
    let least = show(&saving(from, e)?, 3)?;
    Ok(said
        .outcome(format!("lower at every width from {from}"))
        .note(format!(
            "Checked up to {widest} bits. At {from} it is {least}% lower."
        ))
        .rests_on(savings(widths, [e]))
        .run(for_saving(from, e, 3)))
}

fn range_grows(said: &Said) -> Result<Outcome> {
    let (widths, e) = (said.widths()?, said.whole("e")?);
    for bits in widths.clone() {
        said.rounds("factor", &range_factor(bits, e)?)?;
    }
    let (first, last) = widths.into_inner();
    let factor = show(&range_factor(first, e)?, 5)?;
    Ok(said
        .outcome(format!("{factor} times at {first} bits"))
        .note(format!("Checked at each width up to {last}."))
        .rests_on(ranges(first..=last, e)))
}

fn saves(said: &Said) -> Result<Outcome> {
    let (widths, e) = (said.widths()?, said.whole("e")?);
    let [(worst, least), (best, most)] = extremes(widths.clone(), |bits| saving(bits, e))?;
    said.rounds("least", &least)?;
    said.rounds("most", &most)?;
    let (least, most) = (show(&least, 3)?, show(&most, 3)?);
    Ok(said
        .outcome(format!("{least}% at {worst} bits, {most}% at {best} bits"))
        .note("Checked at each of those widths.")
        .rests_on(savings(widths, [e]))
        .run(for_saving(worst, e, 3))
        .run(for_saving(best, e, 3)))
}

fn row(said: &Said) -> Result<Outcome> {
    let format = if said.has("m") {
        said.format()?
    } else {
        unnamed_split(said)?
    };
    let (mre, saving) = (exact_mre(format), saving(format.bits(), format.e())?);
    said.rounds("range", &range(format))?;
    said.rounds("mre", &mre)?;
    if said.has("saving") {
        said.rounds("saving", &saving)?;
    }
    if said.has("factor") {
        said.rounds("factor", &range_factor(format.bits(), format.e())?)?;
    }
    let (range, mre, saving) = (show_range(format)?, show(&mre, 5)?, show(&saving, 4)?);
    Ok(said
        .outcome(format!("range {range}, MRE {mre}, {saving}% lower"))
        .rests_on([Quantity::Range(format), Quantity::Change(format)])
        .run(Command::mre(format, Integration.into(), 5))
        .run(Command::of(Quantity::Change(format), 4)))
}

/// The split of the width that has the quoted range or MRE, or else the one with the least MRE.
fn unnamed_split(said: &Said) -> Result<Format> {
    /// The exponent widths whose ranges an interval can hold.
    const WITHIN_MPFR: usize = 30;
    let splits = Vec::from_iter(Format::splits(said.whole("bits")?)?.take(WITHIN_MPFR));
    let (least_mre, _) = smallest(splits.clone(), |format| Ok(exact_mre(format)))?;
    let mut best = (0, least_mre);
    for format in splits {
        let fits = u32::from(rounds_to(&range(format), said.printed("range")?)?)
            + u32::from(rounds_to(&exact_mre(format), said.printed("mre")?)?);
        if fits > best.0 {
            best = (fits, format);
        }
    }
    Ok(best.1)
}

fn integer_row(said: &Said) -> Result<Outcome> {
    let bits = match said.has("base_bits") {
        true => said.whole("base_bits")?,
        false => said.whole("bits")?,
    };
    let format = split(bits, 0)?;
    let mre = exact_mre(format);
    said.rounds("base_range", &range(format))?;
    said.rounds("base_mre", &mre)?;
    let (range, mre) = (show_range(format)?, show(&mre, 5)?);
    Ok(said
        .outcome(format!("range {range}, MRE {mre}"))
        .rests_on([Quantity::Range(format), Quantity::Mre(format, Integration)])
        .run(Command::mre(format, Integration.into(), 5)))
}

fn widths_covered(said: &Said) -> Result<Outcome> {
    let (narrowest, widest) = said.text.span()?.into_inner();
    for (name, end) in [("narrowest", narrowest), ("widest", widest)] {
        if !said.has(name) {
            continue;
        }
        // A table that is there may not have been read, so its absence refutes nothing.
        let stated = said.whole(name)?;
        if !(narrowest..=widest).contains(&stated) {
            return refuse(format!("no table for {stated} bits was read"));
        }
        // A further table without times leaves true what is said of the timed experiments.
        let timed = said.text.timed_rows().unwrap_or_default();
        let timed = timed.into_iter().map(Format::bits);
        let timed = match name {
            "widest" => timed.max(),
            _ => timed.min(),
        };
        if timed != Some(stated) {
            said.equals(name, end)?;
        }
    }
    Ok(said.outcome(format!("the tables run from {narrowest} to {widest} bits")))
}

/// A caption is about its own table alone.
fn table_widths(said: &Said) -> Result<Outcome> {
    let [width] = said.text.widths()?[..] else {
        return refuse("its table has rows of several widths");
    };
    said.equals("bits", width)?;
    let captions = CAPTIONS
        .split(' ')
        .flat_map(|id| said.text.prose.places(id));
    let count = captions.count();
    let computed = format!("each of the {count} captions names the width of its own table");
    Ok(said.outcome(computed))
}
