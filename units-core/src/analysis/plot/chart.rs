//! Curves over one varied input, a panel for each unit.

use std::ops::Range;

use plotters::{coord::Shift, prelude::*, series::DashedLineSeries};

use super::PlotError;
use crate::{Notice, analysis::draw::printable};

/// plotters rounds to whole pixels, which makes slopes wobble, so it draws this much larger.
const SCALE: u32 = 8;
const WIDTH: u32 = 900;
const PANEL: u32 = 380;
const HEADING: u32 = 44;
const LEGEND_LINE: u32 = 20;
const MARGIN: u32 = 14;
const LEFT: u32 = 100;

/// Told apart with every kind of colour vision (Okabe and Ito).
const COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
];

/// The curves of a [`Plot`](super::Plot).
#[derive(Clone, Debug)]
pub struct Chart {
    pub(super) title: String,
    /// The varied input with its unit.
    pub(super) axis: String,
    pub(super) points: Vec<f64>,
    pub(super) curves: Vec<Curve>,
    pub(super) notices: Vec<Notice>,
}

/// A target's value at each point of a [`Chart`]. A flag is 0 or 1.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Curve {
    /// The target.
    pub name: String,
    /// Its unit as a tag.
    pub unit: String,
    /// Its values, under the reform if there is one.
    pub values: Vec<f64>,
    /// The values without the reform, if there is one.
    pub baseline: Option<Vec<f64>>,
}

/// One stroke through a panel, with its entry in the legend.
struct Line<'a> {
    label: String,
    values: &'a [f64],
    is_dashed: bool,
}

impl Curve {
    fn lines(&self) -> Vec<Line<'_>> {
        let line = |suffix, values, is_dashed| Line {
            label: printable(&self.name) + suffix,
            values,
            is_dashed,
        };
        match self.baseline.as_deref() {
            None => vec![line("", &self.values[..], false)],
            Some(baseline) => {
                vec![line(", baseline", baseline, true), line(", reform", &self.values, false)]
            }
        }
    }
}

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn<T = ()> = Result<T, DrawingAreaErrorKind<std::io::Error>>;

fn font(size: u32) -> TextStyle<'static> {
    ("sans-serif", size * SCALE).into()
}

impl Chart {
    /// The values of the varied input, in ascending order.
    pub fn points(&self) -> &[f64] {
        &self.points
    }

    /// A curve for each target.
    pub fn curves(&self) -> &[Curve] {
        &self.curves
    }

    /// What was done with the data that its user should know.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// The chart as the text of an SVG file, with a panel for each unit.
    pub fn to_svg(&self) -> Result<String, PlotError> {
        self.draw().map_err(|error| PlotError::Drawing(error.to_string()))
    }

    fn draw(&self) -> Drawn<String> {
        let mut panels: Vec<Vec<&Curve>> = Vec::new();
        for curve in &self.curves {
            match panels.iter_mut().find(|panel| panel[0].unit == curve.unit) {
                Some(panel) => panel.push(curve),
                None => panels.push(vec![curve]),
            }
        }
        let height = HEADING + panels.iter().map(|panel| legend_height(panel) + PANEL).sum::<u32>();
        let (large_width, large_height) = (WIDTH * SCALE, height * SCALE);
        let mut svg = String::new();
        {
            let root =
                SVGBackend::with_string(&mut svg, (large_width, large_height)).into_drawing_area();
            root.fill(&WHITE)?;
            let size =
                (2 * (WIDTH - LEFT) / self.title.chars().count().max(1) as u32).clamp(10, 20);
            root.draw_text(&printable(&self.title), &font(size), at(LEFT, 14))?;
            let mut rest = root.split_vertically(HEADING * SCALE).1;
            for panel in &panels {
                let (area, below) = rest.split_vertically((legend_height(panel) + PANEL) * SCALE);
                self.draw_panel(&area, panel)?;
                rest = below;
            }
            root.present()?;
        }
        let size = |width, height| format!("width=\"{width}\" height=\"{height}\"");
        Ok(svg.replacen(&size(large_width, large_height), &size(WIDTH, height), 1))
    }

    fn draw_panel(&self, area: &Area<'_>, curves: &[&Curve]) -> Drawn {
        let (legend, area) = area.split_vertically(legend_height(curves) * SCALE);
        let lines: Vec<_> = (curves.iter().zip(COLOURS.iter().cycle()))
            .flat_map(|(curve, colour)| curve.lines().into_iter().map(move |line| (line, colour)))
            .collect();
        let values = lines.iter().flat_map(|(line, _)| line.values.iter().copied());
        let mut chart = ChartBuilder::on(&area)
            .margin_top(8 * SCALE)
            .margin_left(MARGIN * SCALE)
            .margin_right(36 * SCALE)
            .margin_bottom(12 * SCALE)
            .x_label_area_size(48 * SCALE)
            .y_label_area_size((LEFT - MARGIN) * SCALE)
            .build_cartesian_2d(extent(self.points.iter().copied()), with_room(values))?;
        chart
            .configure_mesh()
            .x_desc(printable(&self.axis))
            .y_desc(printable(&curves[0].unit))
            .x_label_formatter(&|&value| tick(value))
            .y_label_formatter(&|&value| tick(value))
            .label_style(font(15))
            .axis_desc_style(font(17))
            .set_all_tick_mark_size(4 * SCALE)
            .max_light_lines(0)
            .axis_style(BLACK.stroke_width(SCALE))
            .bold_line_style(RGBColor(225, 225, 225).stroke_width(SCALE))
            .draw()?;
        for (row, (Line { label, values, is_dashed }, colour)) in (0..).zip(lines) {
            let style = colour.stroke_width(2 * SCALE);
            let points = self.points.iter().copied().zip(values.iter().copied());
            let top = row * LEGEND_LINE;
            let sample = [at(LEFT, top + 7), at(LEFT + 30, top + 7)];
            if is_dashed {
                let (dash, space) = (6 * SCALE, 5 * SCALE);
                chart.draw_series(DashedLineSeries::new(points, dash, space, style))?;
                for element in DashedLineSeries::new(sample, dash, space, style) {
                    legend.draw(&element)?;
                }
            } else {
                chart.draw_series(LineSeries::new(points, style))?;
                legend.draw(&PathElement::new(sample, style))?;
            }
            legend.draw_text(&label, &font(16), at(LEFT + 38, top + 1))?;
        }
        Ok(())
    }
}

fn at(x: u32, y: u32) -> (i32, i32) {
    ((x * SCALE) as i32, (y * SCALE) as i32)
}

fn legend_height(curves: &[&Curve]) -> u32 {
    curves.iter().map(|curve| curve.lines().len() as u32 * LEGEND_LINE).sum()
}

fn extent(values: impl Iterator<Item = f64>) -> Range<f64> {
    values.fold(f64::INFINITY..f64::NEG_INFINITY, |range, value| {
        range.start.min(value)..range.end.max(value)
    })
}

/// The values' range with zero in it, and a little more, so that no curve lies on the frame.
fn with_room(values: impl Iterator<Item = f64>) -> Range<f64> {
    let Range { start, end } = extent(values.chain([0.0]));
    let room = if end - start > 1e-9 { (end - start) / 25.0 } else { 1.0 };
    start - room..end + room
}

/// A tick's number without binary noise.
fn tick(value: f64) -> String {
    let text = format!("{value:.9}");
    match text.trim_end_matches('0').trim_end_matches('.') {
        "-0" => "0".to_owned(),
        text => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_stays_text_and_a_flat_curve_is_drawn() {
        let text = || "Fläche <b> & \u{1}".to_owned();
        let curve = Curve { name: text(), unit: text(), values: vec![0.0; 2], baseline: None };
        let chart = Chart {
            title: text(),
            axis: text(),
            points: vec![0.0, 1.0],
            curves: vec![curve],
            notices: Vec::new(),
        };
        let svg = chart.to_svg().unwrap();
        assert_eq!(svg.matches("Fläche &lt;b&gt; &amp;  ").count(), 4);
        assert!(svg.starts_with("<svg width=\"900\"") && !svg.contains("<b>"));
    }

    #[test]
    fn ticks_are_short() {
        assert_eq!([0.1 + 0.2, -1e-17, 1000.0].map(tick), ["0.3", "0", "1000"]);
    }
}
