//! `params`: the parameters in force, in the run currency.

use clap::{Arg, ArgMatches, Command};

use super::{Outcome, console, describe, options, request};
use crate::{Date, Model, parameters::Catalog};

pub(super) fn command(program: &str) -> Command {
    let examples = ["--date 2025-01-01", "--date 2025-01-01 tax__rate benefit --format json"];
    describe(program, "params", "Show the parameters in force, with unit and reference", &examples)
        .arg(options::date())
        .arg(
            Arg::new("names")
                .value_name("NAME")
                .help("Parameters or whole namespaces [default: all]")
                .num_args(1..)
                .value_delimiter(',')
                .value_parser(options::name),
        )
        .arg(options::text_or_json())
        .args(options::law())
        .arg(options::compare("Show the baseline of each value that the reform changes"))
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    let date = *options::one(matches, "date");
    let run = request::run(model, matches)?;
    let catalog = run.catalog()?;
    let currency = catalog.run_currency(request::currency(matches))?;
    let compares = request::compares(&run, matches);
    let (mut text, mut json) = (String::new(), serde_json::Map::new());
    for name in chosen(&catalog, date, matches)? {
        let mut listing = catalog.listing(name, date, currency)?;
        let parameter = catalog.require(name)?;
        let mut lines = value_lines(name, &listing.text, &listing.unit);
        if compares {
            let before = model.catalog().listing(name, date, currency).ok();
            if before.as_ref().is_none_or(|before| before.text != listing.text) {
                let baseline = match &before {
                    Some(before) => value_lines("baseline", &before.text, &before.unit),
                    None => vec!["baseline: not in force".to_owned()],
                };
                lines.extend(baseline);
            }
            listing.json["baseline"] = before.map(|mut before| before.json["value"].take()).into();
        }
        let reference = parameter.entry_at(date).and_then(|entry| entry.reference.as_ref());
        let about = [Some(&parameter.label), reference].into_iter().flatten();
        lines.extend(about.flat_map(|text| text.lines()).map(str::to_owned));
        text += &(lines.join("\n    ") + "\n");
        json.insert(name.to_owned(), listing.json);
    }
    if json.is_empty() {
        console::note(format_args!("none of these parameters is in force on {date}"));
    }
    if options::wants_json(matches) {
        console::print_json(&json.into())
    } else {
        console::print(&text)
    }
}

/// A namespace gives those of its parameters that are in force; a parameter must be.
fn chosen<'a>(catalog: &Catalog, date: Date, matches: &'a ArgMatches) -> Outcome<Vec<&'a str>> {
    let is_in_force = |name: &&str| catalog.get(name).is_some_and(|p| p.entry_at(date).is_some());
    if !matches.contains_id("names") {
        return Ok(catalog.names().filter(is_in_force).collect());
    }
    let mut chosen = Vec::new();
    for name in options::all::<String>(matches, "names") {
        let namespace = format!("{}__", name.trim_end_matches('_'));
        let members: Vec<_> = catalog.names().filter(|own| own.starts_with(&namespace)).collect();
        if members.is_empty() || catalog.contains(name) {
            catalog.require(name)?;
            chosen.push(name.as_str());
        }
        chosen.extend(members.into_iter().filter(is_in_force));
    }
    Ok(chosen)
}

/// A number stands beside its name, anything longer below it.
fn value_lines(name: &str, value: &str, unit: &str) -> Vec<String> {
    if !value.contains([' ', '\n']) {
        return vec![format!("{name} = {value} [{unit}]")];
    }
    [format!("{name} [{unit}]")].into_iter().chain(value.lines().map(str::to_owned)).collect()
}
