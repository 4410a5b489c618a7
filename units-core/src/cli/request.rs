//! The run that the options describe.

use std::path::PathBuf;

use clap::ArgMatches;
use unicode_normalization::UnicodeNormalization;

use super::{
    Outcome, console,
    options::{all, one},
};
use crate::{Date, Model, Run, parameters::yaml::is_yaml};

/// Whether `--compare` is given. It is said if there is nothing to compare.
pub(super) fn compares(run: &Run<'_>, matches: &ArgMatches) -> bool {
    let compares = matches.get_flag("compare");
    if compares && !run.has_reform() {
        console::note("without `--reform`, `--set` or `--index`, `--compare` finds no change");
    }
    compares
}

/// The run that the options describe. A reform that may not do what was meant is noted.
pub(super) fn run<'a>(model: &'a Model, matches: &ArgMatches) -> Outcome<Run<'a>> {
    let run = reformed(baseline(model, matches), matches);
    run.reform_notices()?.iter().for_each(console::note);
    Ok(run)
}

/// The run that the options describe, with no reform.
pub(super) fn baseline<'a>(model: &'a Model, matches: &ArgMatches) -> Run<'a> {
    let run = match all::<u16>(matches, "year").find_map(|&year| Date::new(year, 1, 1)) {
        Some(new_year) => model.at(new_year).whole_year(),
        None => model.at(*one(matches, "date")),
    };
    configured(run.targets(all::<String>(matches, "target")), matches)
}

/// A run with the options that hold for baseline and reform alike.
pub(super) fn configured<'a>(run: Run<'a>, matches: &ArgMatches) -> Run<'a> {
    let run = run
        .on_notice(|notice| console::note_at_once(notice))
        .rounding(!all::<bool>(matches, "no-rounding").any(|&is_given| is_given))
        .steady(all::<bool>(matches, "steady").any(|&is_given| is_given))
        .threads(all::<u16>(matches, "threads").next().map_or(0, |&threads| threads.into()));
    let run = all::<f64>(matches, "uprate").copied().fold(run, Run::uprate);
    currency(matches).into_iter().fold(run, Run::currency)
}

pub(super) fn reformed<'a>(mut run: Run<'a>, matches: &ArgMatches) -> Run<'a> {
    for reform in all::<PathBuf>(matches, "reform") {
        let name: String = reform.to_string_lossy().nfc().collect();
        let is_file = is_yaml(reform) || (reform.exists() && !reform.is_dir());
        run = if is_file && !run.model.reforms().contains(&name.as_str()) {
            run.reform_file(reform)
        } else {
            run.reform(name)
        };
    }
    run = all::<f64>(matches, "index").copied().fold(run, Run::index);
    all::<String>(matches, "set").fold(run, |run, text| run.set_text(text))
}

/// The currency that the options name.
pub(super) fn currency(matches: &ArgMatches) -> Option<&str> {
    matches.get_one::<String>("currency").map(String::as_str)
}
