//! The book's figures. Every point is a result of the library.

use wint::formula::{self, Gamma};
use wint::{BigRational, Decimal, Format, Method};

use crate::cells::of_table;
use crate::plot::{Axis, COLOURS, Point, draw, draw_tall, float, power_of_ten};
use crate::tables::{LAST_EXPONENT_BITS, m_and_terms, term_error};

fn whole(number: u32) -> BigRational {
    BigRational::from_integer(number.into())
}

/// The relative error between two neighbouring values, at `steps` even steps.
fn error_curve(lower: &BigRational, upper: &BigRational, steps: u32) -> Vec<Point> {
    let rounded = |value: &BigRational| float(Decimal::from_ratio(value, 6).unwrap());
    let point = |step| {
        let v = lower + (upper - lower) * whole(step) / whole(steps);
        // There is no relative error at 0 itself.
        let error = formula::relative_error(lower, upper, &v).ok()?;
        Some((rounded(&v), rounded(&error)))
    };
    (0..=steps).filter_map(point).collect()
}

pub fn intervals() -> String {
    const END: u32 = 24;
    let words = Format::new(4, 2).unwrap().words();
    let values = words.map(|word| BigRational::from(word.value().unwrap()));
    let values: Vec<_> = values.take_while(|value| *value <= whole(END)).collect();
    let curve = |ends: &[BigRational]| error_curve(&ends[0], &ends[1], 8);
    let x = Axis::linear("true value v", 0.0..END.into());
    draw(x, Axis::linear("relative error", 0.0..1.02), |plot| {
        plot.area(&error_curve(&values[0], &values[1], 64), COLOURS[1]);
        plot.area(
            &Vec::from_iter(values[1..].windows(2).flat_map(curve)),
            COLOURS[0],
        );
        plot.label("up to ½, v rounds to 0", (1.2, 0.96), COLOURS[1]);
        plot.label("step 1", (6.0, 0.18), COLOURS[0]);
        plot.label("step 2", (17.5, 0.18), COLOURS[0]);
    })
}

/// The two areas that equation 8 adds, on the interval where they differ most.
pub fn halves() -> String {
    let curve = error_curve(&whole(1), &whole(2), 64);
    let x = Axis::linear("true value v", 1.0..2.0);
    draw_tall(900, x, Axis::linear("relative error", 0.0..0.42), |plot| {
        plot.area(&curve[..=32], COLOURS[0]);
        plot.area(&curve[32..], COLOURS[1]);
        plot.label("(v − a)/v", (1.22, 0.11), COLOURS[0]);
        plot.label("(b − v)/v", (1.53, 0.11), COLOURS[1]);
        plot.label("a", (1.01, 0.13), COLOURS[4]);
        plot.label("h", (1.485, 0.395), COLOURS[4]);
        plot.label("b", (1.96, 0.1), COLOURS[4]);
    })
}

pub fn triangle() -> String {
    let curve = error_curve(&whole(1), &whole(2), 64);
    let corners = error_curve(&whole(1), &whole(2), 2);
    let x = Axis::linear("true value v", 1.0..2.0);
    draw(x, Axis::linear("relative error", 0.0..0.36), |plot| {
        plot.area(&curve, COLOURS[0]);
        plot.dashes(&corners, COLOURS[1]);
        plot.label("true error", (1.05, 0.27), COLOURS[0]);
        plot.label("triangle", (1.71, 0.24), COLOURS[1]);
    })
}

pub fn terms() -> String {
    let curve = |m, gamma| {
        let point = |terms: u32| (terms.into(), power_of_ten(term_error(m, terms, gamma)));
        Vec::from_iter((1..=80).map(point))
    };
    let printed = |m| {
        let points = of_table("II").filter_map(|cell| {
            let (_, terms) = m_and_terms(cell).filter(|(other, _)| *other == m)?;
            Some((terms.into(), power_of_ten(&cell.printed)))
        });
        Vec::from_iter(points)
    };
    let x = Axis::linear("Bernoulli terms", 0.0..80.0);
    draw(
        x,
        Axis::logarithmic("error in percent", -45.0..25.0),
        |plot| {
            for (m, colour) in [4, 5].into_iter().zip(COLOURS) {
                plot.line(&curve(m, Gamma::True), colour);
                plot.dashes(&curve(m, Gamma::Binary64), colour);
                plot.dots(&printed(m), colour);
            }
            plot.label("m = 4", (54.0, 15.0), COLOURS[0]);
            plot.label("m = 5, binary64 γ", (43.0, -18.0), COLOURS[1]);
            plot.label("m = 5, true γ", (4.0, -37.0), COLOURS[1]);
        },
    )
}

pub fn range() -> String {
    let point = |format| {
        let mre = formula::mre(format, Method::Integration, 6).unwrap();
        (
            power_of_ten(formula::maximum(format, 6).unwrap()),
            power_of_ten(mre),
        )
    };
    let x = Axis::logarithmic("largest value", 1.0..22.0);
    draw_tall(2100, x, Axis::logarithmic("MRE", -9.5..-1.0), |plot| {
        for (bits, colour) in [8, 12, 16, 24, 32].into_iter().zip(COLOURS) {
            let splits = Format::splits(bits).unwrap();
            let shown = splits.filter(|format| format.e() <= LAST_EXPONENT_BITS);
            let points = Vec::from_iter(shown.map(point));
            plot.line(&points, colour);
            plot.dots(&points, colour);
            plot.ring(points[0], colour);
            let (x, y) = points[points.len() - 1];
            plot.label(&format!("{bits} bits"), (x + 0.5, y + 0.12), colour);
        }
    })
}

pub fn saving() -> String {
    const TOP: f64 = 40.0;
    let mre =
        |m, e| float(formula::mre(Format::new(m, e).unwrap(), Method::Integration, 8).unwrap());
    let x = Axis::linear("width in bits", 6.0..76.0);
    draw(x, Axis::linear("MRE vs integer (%)", -80.0..TOP), |plot| {
        plot.dashes(&[(6.0, 0.0), (64.0, 0.0)], plotters::style::BLACK);
        for (e, colour) in (1..=4).zip(COLOURS) {
            let point = |bits: u32| (bits.into(), (mre(bits - e, e) / mre(bits, 0) - 1.0) * 100.0);
            let points: Vec<Point> = (6..=64).map(point).filter(|point| point.1 <= TOP).collect();
            plot.line(&points, colour);
            let (x, y) = points[points.len() - 1];
            plot.label(&format!("e = {e}"), (x + 1.0, y + 3.5), colour);
        }
    })
}
