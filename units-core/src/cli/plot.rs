//! `plot`: one person's results as one input varies.

use std::path::PathBuf;

use clap::{ArgMatches, Command, value_parser};

use super::{
    Failure, Outcome, console, describe,
    draw::{Chart, Curve},
    files, options, request,
    sweep::{Reach, Sweep},
    values,
};
use crate::{Column, Model, Results, ValueType};

pub(super) fn command(program: &str) -> Command {
    let examples = [concat!(
        "--date 2025-01-01 --input family.csv --vary wage_m=0..8000 --target net_m_hh ",
        "--set tax__rate=0.2 --output net.svg"
    )];
    let about = "Plot a household's results as one input varies, a reform beside the baseline";
    let vary = "The column or parameter on the horizontal axis, and its range";
    describe(program, "plot", about, &examples)
        .arg(options::date())
        .arg(options::option("vary", "NAME=FROM..TO", vary).value_parser(range).required(true))
        .arg(options::target())
        .arg(options::output("The .svg file to write [default: standard output]"))
        .arg(options::p_id("Whose input varies and whose results are drawn [default: the first]"))
        .arg(
            options::option("steps", "N", "The number of steps from FROM to TO")
                .value_parser(value_parser!(u32).range(1..=10_000))
                .default_value("400"),
        )
        .args(options::computation())
        .args(options::law())
        .arg(
            options::compare("Changes nothing: a reform is always drawn beside the baseline")
                .hide(true),
        )
        .args(files::options())
}

#[derive(Clone)]
struct Varied {
    name: String,
    from: f64,
    to: f64,
}

fn range(text: &str) -> Result<Varied, &'static str> {
    let spelling = "write it as NAME=FROM..TO with two numbers, like wage_m=0..8000";
    let (name, range) = text.split_once('=').ok_or(spelling)?;
    let (from, to) = range.split_once("..").ok_or(spelling)?;
    let number = |text: &str| text.trim().replace('_', "").parse::<f64>().map_err(|_| spelling);
    let varied = Varied { name: options::name(name)?, from: number(from)?, to: number(to)? };
    let size = varied.from.abs().max(varied.to.abs());
    match varied.to - varied.from {
        width if !width.is_finite() || to.starts_with('.') => Err(spelling),
        ..=0.0 => Err("FROM must be less than TO"),
        _ if size > 1e15 => Err("FROM and TO must lie between -1e15 and 1e15"),
        // Ticks closer than this would all read the same.
        width if width < 1e-6_f64.max(size * 1e-9) => Err("FROM and TO are too close to draw"),
        _ => Ok(varied),
    }
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    if matches.get_one::<PathBuf>("output").is_some_and(|path| options::extension(path) != "svg") {
        return Err(Failure::Call("a plot is an SVG file; let `--output` end in .svg".to_owned()));
    }
    let varied: &Varied = options::one(matches, "vary");
    let run = request::run(model, matches)?.compare(request::has_reform(matches));
    // Asking for the varied name as a target gives the usual message if it is misspelt.
    let Some(field) = run.field(&varied.name) else {
        run.target(&varied.name).graph()?;
        return Err(cannot_vary(&varied.name));
    };
    let points = points(varied, field.value_type(), *options::one(matches, "steps"))?;
    let reach = Reach::of(&run, &varied.name)?;
    let run = if let Reach::Group(id) = &reach { run.target(id) } else { run };
    let data = files::read(&run, matches, Some(&varied.name))?;
    let mut sweep = Sweep::new(&run, &data, &field, matches.get_one("p-id").copied())?;
    sweep.confine(&reach, varied.from)?;
    let first = sweep.at(varied.from)?;
    data.notices().iter().chain(first.notices()).for_each(console::note);
    let mut curves = empty_curves(&first, matches)?;

    let bar = console::progress("computing");
    bar.set_length(points.len() as u64);
    sweep.over(&points, |results| {
        for curve in &mut curves {
            let value = |name: &str| results[name].get(sweep.row).as_ref().and_then(values::number);
            curve.values.extend(value(&curve.name));
            if let Some(baseline) = &mut curve.baseline {
                baseline.extend(value(&baseline_of(&curve.name)));
            }
        }
        bar.inc(1);
    })?;
    drop(bar);
    let chart = Chart {
        title: format!("{}; p_id {}", request::title(matches), sweep.p_id),
        axis: format!("{} [{}]", varied.name, field.unit()),
        points,
        curves,
    };
    files::write_text(matches, &chart.to_svg()?)
}

fn cannot_vary(name: &str) -> Failure {
    Failure::Fault(format!("`{name}` is no number, so it cannot vary"))
}

fn baseline_of(target: &str) -> String {
    format!("{target}__baseline")
}

fn points(
    Varied { name, from, to }: &Varied,
    value_type: ValueType,
    steps: u32,
) -> Outcome<Vec<f64>> {
    let even = (0..=steps).map(|step| from + (to - from) * f64::from(step) / f64::from(steps));
    let mut points: Vec<_> = match value_type {
        ValueType::Float => even.collect(),
        ValueType::Whole if from.fract() == 0.0 && to.fract() == 0.0 => {
            even.map(f64::round).collect()
        }
        ValueType::Whole => {
            return Err(Failure::Call(format!(
                "`{name}` is a whole number; so must FROM and TO be"
            )));
        }
        _ => return Err(cannot_vary(name)),
    };
    points.dedup();
    Ok(points)
}

fn empty_curves(results: &Results, matches: &ArgMatches) -> Outcome<Vec<Curve>> {
    let mut curves: Vec<Curve> = Vec::new();
    for name in options::all::<String>(matches, "target") {
        let column =
            results.column(name).filter(|own| !matches!(own.values(), Column::Categories { .. }));
        let column = column
            .ok_or_else(|| Failure::Fault(format!("`{name}` is no number, so it has no curve")))?;
        if curves.iter().all(|curve| curve.name != *name) {
            let baseline = results.column(&baseline_of(name)).map(|_| Vec::new());
            let (name, unit) = (name.clone(), column.unit().to_owned());
            curves.push(Curve { name, unit, values: Vec::new(), baseline });
        }
    }
    Ok(curves)
}
