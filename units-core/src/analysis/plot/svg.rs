//! A chart as a picture, with a panel for each unit.

use std::ops::Range;

use plotters::{coord::Shift, prelude::*, series::DashedLineSeries};

use super::chart::{Chart, Curve, Look, Part};
use crate::{analysis::shown::printable, vocabulary::tolerance::Tolerance};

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

/// A curve with its look.
type Shown<'a> = (&'a Curve, &'a Look);

/// One stroke or area in a panel, with its entry in the legend.
struct Shape {
    label: String,
    colour: RGBColor,
    form: Form,
    /// A line's heights. An area has two edges above the axis, and two below it.
    edges: Vec<Vec<f64>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Solid,
    Dashed,
    Area,
}

/// The label, with the name after it.
fn caption(name: &str, look: &Look) -> String {
    printable(&if look.label.is_empty() {
        name.to_owned()
    } else {
        format!("{}: {name}", look.label)
    })
}

fn shapes(curves: &[Shown<'_>]) -> Vec<Shape> {
    let mut shapes = Vec::new();
    // What is stacked so far, above the axis and below it.
    let mut stacked = [0, 1].map(|_| vec![0.0; curves[0].0.values.len()]);
    let has_stack = curves[0].1.part != Part::Line;
    let mut colours = COLOURS.iter().copied().cycle();
    let lines = curves.iter().filter(|(_, look)| look.part == Part::Line).count();
    for (at, &(curve, look)) in curves.iter().enumerate() {
        // The first line over a stack is as a rule its sum.
        let is_sum = has_stack && at == curves.len() - lines;
        let colour = if is_sum {
            BLACK
        } else {
            colours.find(|&it| !has_stack || it != BLACK).unwrap_or(BLACK)
        };
        let mut add = |suffix: &str, form, edges| {
            shapes.push(Shape { label: caption(&curve.name, look) + suffix, colour, form, edges });
        };
        match (look.part, &curve.baseline) {
            (Part::Line, None) => add("", Form::Solid, vec![curve.values.clone()]),
            (Part::Line, Some(baseline)) => {
                add(", baseline", Form::Dashed, vec![baseline.clone()]);
                add(", reform", Form::Solid, vec![curve.values.clone()]);
            }
            (part, _) => {
                let mut edges = Vec::new();
                for (stack, share) in stacked.iter_mut().zip([f64::max, f64::min]) {
                    edges.push(stack.clone());
                    stack
                        .iter_mut()
                        .zip(&curve.values)
                        .for_each(|(sum, &it)| *sum += share(it, 0.0));
                    edges.push(stack.clone());
                }
                add(if part == Part::Subtracted { ", subtracted" } else { "" }, Form::Area, edges);
            }
        }
    }
    shapes
}

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn<T = ()> = Result<T, DrawingAreaErrorKind<std::io::Error>>;

fn font(size: u32) -> TextStyle<'static> {
    ("sans-serif", size * SCALE).into()
}

impl Chart {
    pub(super) fn draw(&self) -> Drawn<String> {
        let mut panels: Vec<Vec<Shown<'_>>> = Vec::new();
        for (curve, look) in self.curves.iter().zip(&self.looks) {
            let fits = |panel: &&mut Vec<Shown<'_>>| {
                panel[0].0.unit == curve.unit && panel[0].1.is_rate == look.is_rate
            };
            match panels.iter_mut().find(fits) {
                Some(panel) => panel.push((curve, look)),
                None => panels.push(vec![(curve, look)]),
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

    fn draw_panel(&self, area: &Area<'_>, curves: &[Shown<'_>]) -> Drawn {
        let (legend, area) = area.split_vertically(legend_height(curves) * SCALE);
        let (shapes, (first, look)) = (shapes(curves), curves[0]);
        let values = shapes.iter().flat_map(|shape| shape.edges.iter().flatten().copied());
        let unit = |unit: &str, look: &Look| {
            if look.is_rate { "percent".to_owned() } else { printable(unit) }
        };
        let across =
            format!("{} [{}]", caption(&self.varied, &self.axis), unit(&self.unit, &self.axis));
        let up = match unit(&first.unit, look) {
            // A panel is too low for a long label.
            unit if curves.len() > 1
                || look.label.is_empty()
                || look.label.chars().count() > 26 =>
            {
                unit
            }
            unit => format!("{} [{unit}]", printable(&look.label)),
        };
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
            .x_desc(across)
            .y_desc(up)
            .x_label_formatter(&|&value| tick_on(value, &self.axis))
            .y_label_formatter(&|&value| tick_on(value, look))
            .label_style(font(15))
            .axis_desc_style(font(17))
            .set_all_tick_mark_size(4 * SCALE)
            .max_light_lines(0)
            .axis_style(BLACK.stroke_width(SCALE))
            .bold_line_style(RGBColor(225, 225, 225).stroke_width(SCALE))
            .draw()?;
        for (row, Shape { label, colour, form, edges }) in (0..).zip(&shapes) {
            let style = colour.stroke_width(2 * SCALE);
            let along = |edge: &[f64]| self.points.iter().copied().zip(edge.to_vec());
            let top = row * LEGEND_LINE;
            let sample = [at(LEFT, top + 7), at(LEFT + 30, top + 7)];
            match form {
                Form::Solid => {
                    chart.draw_series(LineSeries::new(along(&edges[0]), style))?;
                    legend.draw(&PathElement::new(sample, style))?;
                }
                Form::Dashed => {
                    let (dash, space) = (6 * SCALE, 5 * SCALE);
                    chart.draw_series(DashedLineSeries::new(
                        along(&edges[0]),
                        dash,
                        space,
                        style,
                    ))?;
                    for element in DashedLineSeries::new(sample, dash, space, style) {
                        legend.draw(&element)?;
                    }
                }
                Form::Area => {
                    let fill = colour.mix(0.6).filled();
                    let outline = |pair: &[Vec<f64>]| {
                        along(&pair[0]).chain(along(&pair[1]).rev()).collect::<Vec<_>>()
                    };
                    let parts = edges.chunks(2).filter(|pair| pair[0] != pair[1]);
                    chart.draw_series(parts.map(|pair| Polygon::new(outline(pair), fill)))?;
                    legend.draw(&Rectangle::new([at(LEFT, top), at(LEFT + 30, top + 14)], fill))?;
                }
            }
            let size =
                (2 * (WIDTH - LEFT - 60) / label.chars().count().max(1) as u32).clamp(10, 16);
            legend.draw_text(label, &font(size), at(LEFT + 38, top + 1))?;
        }
        Ok(())
    }
}

fn at(x: u32, y: u32) -> (i32, i32) {
    ((x * SCALE) as i32, (y * SCALE) as i32)
}

fn legend_height(curves: &[Shown<'_>]) -> u32 {
    curves.iter().map(|(curve, _)| (1 + u32::from(curve.baseline.is_some())) * LEGEND_LINE).sum()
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

fn tick_on(value: f64, axis: &Look) -> String {
    if axis.is_rate { format!("{} %", tick(100.0 * value)) } else { tick(value) }
}

/// A tick's number without binary noise.
fn tick(value: f64) -> String {
    Tolerance::Amount.shortest(value).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_stays_text_and_a_flat_curve_is_drawn() {
        let text = || "Fläche <b> & \u{1}".to_owned();
        let curve = Curve { name: text(), unit: text(), values: vec![0.0; 2], baseline: None };
        let look = Look {
            label: String::new(),
            is_rate: false,
            tolerance: Tolerance::Amount,
            part: Part::Line,
        };
        let chart = Chart {
            title: text(),
            varied: text(),
            unit: String::new(),
            axis: look.clone(),
            looks: vec![look],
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
