//! The paper's tables beside their recomputed values, and the tables that it does not have.

use wint::audit::{Claim, Quantity, Verdict};
use wint::formula::{self, Gamma, Split};
use wint::{Decimal, Format, Method, Precision, Recipe};

use crate::cells::{of_table, position};
use crate::chain;
use crate::markdown::{badge, block, parts, table};
use crate::plot::float;

pub const PAPER_TABLES: [(&str, &str); 7] = [
    ("I", "The values of {4,2}"),
    ("II", "The error of HA by number of terms"),
    ("III", "8 bits"),
    ("IV", "12 bits"),
    ("V", "16 bits"),
    ("VI", "24 bits"),
    ("VII", "32 bits"),
];

/// The paper's tables end at this many exponent bits.
pub const LAST_EXPONENT_BITS: u32 = 5;

const DIGITS: u32 = 4;

pub fn all() -> String {
    let mut all = vec![
        ("overview".to_owned(), overview()),
        ("values".into(), values()),
        ("methods".into(), methods()),
        ("best".into(), best()),
        ("thresholds".into(), thresholds()),
    ];
    all.extend(PAPER_TABLES.map(|(numeral, _)| (format!("table-{numeral}"), printed(numeral))));
    all.extend([48, 64, 128].map(|bits| (format!("bits-{bits}"), wide(bits))));
    parts(all)
}

fn tally(numeral: &str) -> String {
    let counts = Verdict::ALL.iter().filter_map(|&verdict| {
        let count = of_table(numeral)
            .filter(|cell| cell.verdict == verdict)
            .count();
        (count > 0).then(|| format!("<span class=\"badge {verdict}\">{count} {verdict}</span>"))
    });
    Vec::from_iter(counts).join(" ")
}

fn overview() -> String {
    let rows = PAPER_TABLES.map(|(numeral, subject)| {
        let anchor = numeral.to_lowercase();
        vec![
            format!("[Table {numeral}](tables.md#table-{anchor}): {subject}"),
            tally(numeral),
        ]
    });
    table(&["Table", "Cells"], rows)
}

/// The m and the number of terms of a cell of table II.
pub fn m_and_terms(cell: &Claim) -> Option<(u32, u32)> {
    match cell.subject.quantity()? {
        Quantity::TermError { m, terms } => Some((m, terms)),
        _ => None,
    }
}

pub fn term_error(m: u32, terms: u32, gamma: Gamma) -> Decimal {
    let precision = Precision::from_bits(384).unwrap();
    let error = formula::harmonic_sum_error(m, terms, gamma, precision).unwrap();
    error
        .to_decimal(5)
        .expect("384 bits certify an error above 1e-100")
}

fn printed(numeral: &str) -> String {
    let checked = || of_table(numeral).filter(|cell| cell.verdict != Verdict::NotCheckable);
    let (mut rows, mut header) = (Vec::<Vec<String>>::new(), vec![String::new()]);
    for cell in checked() {
        let (row, column) = position(cell);
        if !header.contains(&column) {
            header.push(column);
        }
        match rows.iter_mut().find(|known| known[0] == row) {
            Some(known) => known.push(both_values(cell)),
            None => rows.push(vec![row, both_values(cell)]),
        }
    }
    format!(
        "{}\n\n{}",
        tally(numeral),
        block("cells", &table(&header, rows))
    )
}

fn both_values(cell: &Claim) -> String {
    let both = format!(
        "{}<small>{}</small>",
        chain::link(&cell.printed, &chain::address(cell)),
        in_printed_notation(cell)
    );
    match (cell.verdict, m_and_terms(cell)) {
        (Verdict::Confirmed, _) => both,
        (Verdict::Conditional, Some((m, terms))) => {
            let rounded = term_error(m, terms, Gamma::Binary64);
            format!("<span class=\"conditional\">{both}<small>† {rounded}</small></span>")
        }
        (verdict, _) => format!("{both}{}", badge(verdict)),
    }
}

/// The computed digits, without an exponent if the printed ones have none.
fn in_printed_notation(cell: &Claim) -> String {
    match cell.computed.split_once('e') {
        Some((significand, _)) if !cell.printed.contains('e') => {
            let digits = significand.chars().filter(char::is_ascii_digit).count() as u32;
            let value = wint::parse_number(&cell.computed).unwrap();
            Decimal::from_ratio(&value, digits).unwrap().to_plain()
        }
        _ => cell.computed.clone(),
    }
}

fn running_example() -> Format {
    Format::new(4, 2).unwrap()
}

/// Every word of {4,2}, with those that repeat a value struck out.
fn values() -> String {
    let format = running_example();
    let mantissas = 0..1u32 << format.m();
    let row = |exponent: u32| {
        let cell = |mantissa| {
            let word = format.decode(exponent << format.m() | mantissa).unwrap();
            let value = word.value().unwrap();
            if word == word.canonical() {
                format!("**{value}**")
            } else {
                format!("~~{value}~~")
            }
        };
        [format!("E = {exponent}")]
            .into_iter()
            .chain(mantissas.clone().map(cell))
            .collect()
    };
    let header = ["M =".into()]
        .into_iter()
        .chain(mantissas.clone().map(|m| m.to_string()));
    block(
        "cells",
        &table(
            &Vec::from_iter(header),
            (0..=format.largest_exponent()).map(row),
        ),
    )
}

/// The MRE of {4,2} by each method, in both readings.
fn methods() -> String {
    let rows = Method::ALL.iter().map(|&method| {
        let recipe = Recipe::from(method);
        let mre = |recipe| {
            formula::mre(running_example(), recipe, 9)
                .unwrap()
                .to_string()
        };
        vec![method.to_string(), mre(recipe), mre(recipe.as_printed())]
    });
    block(
        "cells",
        &table(&["Method", "As in the tables", "As printed"], rows),
    )
}

fn splits(bits: u32) -> (Vec<Split>, Format) {
    let sweep = formula::sweep(bits, None, DIGITS).unwrap();
    (sweep.rows, sweep.best)
}

fn change(split: &Split) -> String {
    match split.change_percent.to_plain() {
        zero if zero == "0" => String::new(),
        saving if saving.starts_with('-') => saving.replace('-', "−") + "%",
        loss => format!("+{loss}%"),
    }
}

fn wide(bits: u32) -> String {
    let (splits, best) = splits(bits);
    let shown = splits
        .iter()
        .filter(|split| split.format.e() <= LAST_EXPONENT_BITS);
    let rows = shown.map(|split| {
        let mark = if split.format == best {
            " **best**"
        } else {
            ""
        };
        let mut row = vec![format!("{}{mark}", split.format), split.range.to_string()];
        row.extend([split.mre[0].1.to_string(), change(split)]);
        let approximations = split.mre[1..].iter().zip(&split.error_percent);
        row.extend(
            approximations.map(|((_, mre), (_, error))| format!("{mre}<small>{error}</small>")),
        );
        row
    });
    let mut header = Vec::from(["", "range", "IM", "vs integer"].map(String::from));
    header.extend(
        Method::ALL[1..]
            .iter()
            .map(|method| format!("{method}<small>Err%</small>")),
    );
    block("cells", &table(&header, rows))
}

/// The best split of some common widths.
fn best() -> String {
    let rows = [8, 12, 16, 24, 32, 48, 64, 128].map(|bits| {
        let (splits, best) = splits(bits);
        let split = &splits[best.e() as usize];
        let (range, mre) = (split.range.to_string(), split.mre[0].1.to_string());
        vec![
            bits.to_string(),
            best.to_string(),
            range,
            mre,
            change(split),
        ]
    });
    block(
        "cells",
        &table(&["bits", "best split", "range", "MRE", "vs integer"], rows),
    )
}

/// For each number of exponent bits, the widths at which it beats the integer, and all other splits.
fn thresholds() -> String {
    const WIDEST: u32 = 512;
    let mres = |bits| {
        let mre = |format| float(formula::mre(format, Method::Integration, 15).unwrap());
        Vec::from_iter(Format::splits(bits).unwrap().map(mre))
    };
    let by_width = Vec::from_iter((1..=WIDEST).map(|bits| (bits, mres(bits))));
    let row = |e: usize| {
        let widths = |holds: fn(f64, &[f64]) -> bool| {
            let fitting = by_width
                .iter()
                .filter(|(_, all)| all.get(e).is_some_and(|&mre| holds(mre, all)));
            let widths = Vec::from_iter(fitting.map(|(bits, _)| *bits));
            let runs = widths.chunk_by(|a, b| a + 1 == *b);
            let runs =
                Vec::from_iter(runs.map(|run| format!("{} to {}", run[0], run[run.len() - 1])));
            if runs.is_empty() {
                "none".into()
            } else {
                runs.join(", ")
            }
        };
        vec![
            e.to_string(),
            widths(|mre, all| mre < all[0]),
            widths(|mre, all| all.iter().all(|&other| mre <= other)),
        ]
    };
    let header = [
        "Exponent bits",
        "Widths where it beats the integer",
        "Widths where it is best",
    ];
    let rows = (0..=LAST_EXPONENT_BITS as usize).map(row);
    format!(
        "Over every split of every width up to {WIDEST} bits:\n\n{}",
        table(&header, rows)
    )
}
