//! `solve`: the value of an input or a parameter at which a target reaches a goal.

use std::path::PathBuf;

use clap::{ArgMatches, Command, value_parser};

use super::{
    Failure, Outcome, console, describe, files,
    options::{self, Varied, all, option},
    output, request,
};
use crate::{
    Model,
    analysis::{Goal, Solver},
};

pub(super) fn command(program: &str) -> Command {
    let examples = [
        "--date 2025-01-01 --input people.csv --vary wage_m=0..20000 --until net_m=2000",
        concat!(
            "--date 2025-01-01 --input survey.csv --weight w --set tax__allowance_y=15000 ",
            "--vary tax__rate=0..1 --until tax__amount_y__change=0"
        ),
    ];
    let about = "Find the smallest value of an input or a parameter that reaches a target";
    let vary = "An input, solved for each person; or a parameter, solved for the weighted total";
    let steps =
        "The steps in which the range is searched [default: 200 for an input, 50 for a parameter]";
    describe(program, "solve", about, &examples)
        .args(options::date_or_year())
        .arg(options::vary(vary))
        .arg(
            option(
                "until",
                "TARGET=VALUE",
                "The target and its goal: a number, or for an input a column",
            )
            .value_parser(goal)
            .required(true),
        )
        .arg(options::weight())
        .arg(option("steps", "N", steps).value_parser(value_parser!(u32)))
        .arg(options::output("The .csv file to write [default: standard output]"))
        .arg(output::excel_de())
        .args(options::computation())
        .args(files::options())
        .args(options::law())
        .arg(
            options::compare("Changes nothing: a target that ends in __change compares").hide(true),
        )
}

fn goal(text: &str) -> Result<(String, Goal), &'static str> {
    let spelling = "write it as TARGET=VALUE with a number or a column, like net_m=2000.5";
    let (target, value) = text.split_once('=').ok_or(spelling)?;
    let goal = match (value.trim(), value.trim().replace('_', "").parse::<f64>()) {
        (_, Ok(number)) if number.is_finite() => Goal::Number(number),
        ("true", _) => Goal::Number(1.0),
        ("false", _) => Goal::Number(0.0),
        (name, Err(_)) if name.contains(char::is_alphabetic) => Goal::Column(options::name(name)?),
        _ => return Err(spelling),
    };
    Ok((options::name(target)?, goal))
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    if matches.get_one::<PathBuf>("output").is_some_and(|path| options::extension(path) != "csv") {
        return Err(Failure::Call(
            "a solution is a CSV file; let `--output` end in .csv".to_owned(),
        ));
    }
    output::check(matches)?;
    let Varied { name, from, to } = options::one(matches, "vary");
    let (target, goal) = options::one::<(String, Goal)>(matches, "until");
    let run = request::run(model, matches)?;
    let (source, others) = files::sources(matches)?;
    let bar = console::progress("solving");
    let solution = {
        let solver = Solver::new(
            &run.progress(console::reporter(&bar)),
            name,
            *from..=*to,
            target,
            goal.clone(),
        );
        let solver = all::<String>(matches, "weight").fold(solver, Solver::weight);
        all(matches, "steps").copied().fold(solver, Solver::steps).compute_from(source, others)
    };
    drop(bar);
    let solution = solution?;
    solution.notices().iter().for_each(console::note);
    output::write_csv(matches, &solution.to_csv())
}
