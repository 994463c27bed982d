//! Draws a chart as SVG, in one style. No font is measured, so every machine writes the same text.

use std::ops::Range;

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

/// Plotters rounds to whole units, so the canvas is about three times the size that a page shows.
const WIDTH: u32 = 1600;
const HEIGHT: u32 = 1080;

/// Still about 12 pixels on a phone.
const FONT: (&str, u32) = ("sans-serif", 66);

/// From Okabe and Ito's palette, which readers with colour blindness can tell apart.
pub const COLOURS: [RGBColor; 5] = [
    RGBColor(0, 114, 178),
    RGBColor(196, 80, 0),
    RGBColor(0, 135, 98),
    RGBColor(176, 84, 136),
    RGBColor(90, 90, 90),
];

pub type Point = (f64, f64);

pub struct Axis {
    label: &'static str,
    range: Range<f64>,
    tick: fn(&f64) -> String,
}

impl Axis {
    pub fn linear(label: &'static str, range: Range<f64>) -> Self {
        // Adding zero turns −0 into 0.
        let tick = |value: &f64| ((value * 100.0).round() / 100.0 + 0.0).to_string();
        Self { label, range, tick }
    }

    /// For values that have been through [`power_of_ten`].
    pub fn logarithmic(label: &'static str, range: Range<f64>) -> Self {
        let tick = |power: &f64| match power.round() as i32 {
            0 => "1".into(),
            power => format!("1e{power}"),
        };
        Self { label, range, tick }
    }
}

pub fn float(decimal: impl ToString) -> f64 {
    decimal.to_string().parse().unwrap()
}

/// The logarithm of a decimal, rounded so that a system library's last bit cannot move a point.
pub fn power_of_ten(decimal: impl ToString) -> f64 {
    (float(decimal).log10() * 1024.0).round() / 1024.0
}

pub struct Plot<'a, 'b>(
    ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>,
);

pub fn draw(x: Axis, y: Axis, contents: impl FnOnce(&mut Plot)) -> String {
    draw_tall(HEIGHT, x, y, contents)
}

pub fn draw_tall(height: u32, x: Axis, y: Axis, contents: impl FnOnce(&mut Plot)) -> String {
    let mut svg = String::new();
    {
        let canvas = SVGBackend::with_string(&mut svg, (WIDTH, height)).into_drawing_area();
        let mut chart = ChartBuilder::on(&canvas)
            .margin_top(40)
            .margin_right(70)
            .x_label_area_size(170)
            .y_label_area_size(270)
            .build_cartesian_2d(x.range, y.range)
            .unwrap();
        chart
            .configure_mesh()
            .x_desc(x.label)
            .y_desc(y.label)
            .x_labels(8)
            .y_labels(8)
            .x_label_formatter(&x.tick)
            .y_label_formatter(&y.tick)
            .label_style(FONT)
            .set_all_tick_mark_size(14)
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.12).stroke_width(2))
            .axis_style(BLACK.stroke_width(3))
            .draw()
            .unwrap();
        contents(&mut Plot(chart));
    }
    svg
}

impl Plot<'_, '_> {
    pub fn line(&mut self, points: &[Point], colour: RGBColor) {
        let series = LineSeries::new(points.to_vec(), colour.stroke_width(6));
        self.0.draw_series(series).unwrap();
    }

    pub fn dashes(&mut self, points: &[Point], colour: RGBColor) {
        let series = DashedLineSeries::new(points.to_vec(), 26, 18, colour.stroke_width(6));
        self.0.draw_series(series).unwrap();
    }

    /// A line with the area under it shaded.
    pub fn area(&mut self, points: &[Point], colour: RGBColor) {
        let series = AreaSeries::new(points.to_vec(), 0.0, colour.mix(0.2));
        self.0
            .draw_series(series.border_style(colour.stroke_width(5)))
            .unwrap();
    }

    pub fn dots(&mut self, points: &[Point], colour: RGBColor) {
        let dots = points
            .iter()
            .map(|&point| Circle::new(point, 10, colour.filled()));
        self.0.draw_series(dots).unwrap();
    }

    pub fn ring(&mut self, point: Point, colour: RGBColor) {
        let ring = Circle::new(point, 22, colour.stroke_width(5));
        self.0.draw_series([ring]).unwrap();
    }

    /// Text with its top left corner at `point`.
    pub fn label(&mut self, text: &str, point: Point, colour: RGBColor) {
        let text = Text::new(text.to_owned(), point, FONT.into_font().color(&colour));
        self.0.draw_series([text]).unwrap();
    }
}
