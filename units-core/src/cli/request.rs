//! The run that the options describe.

use std::path::PathBuf;

use clap::ArgMatches;
use unicode_normalization::UnicodeNormalization;

use super::{
    Outcome, console,
    options::{all, one},
};
use crate::{Date, Model, Run, parameters::yaml::is_yaml};

/// Whether a flag like `--compare` is given. A note says if there is no reform to compare with.
pub(super) fn compares(run: &Run<'_>, matches: &ArgMatches, flag: &str) -> bool {
    let compares = matches.get_flag(flag);
    if compares && !run.has_reform() {
        console::note(format_args!(
            "without `--reform`, `--set` or `--index`, `--{flag}` finds no change"
        ));
    }
    compares
}

/// The run that the options describe. A reform that may not do what was meant is noted.
pub(super) fn run<'a>(model: &'a Model, matches: &ArgMatches) -> Outcome<Run<'a>> {
    let run = match all::<u16>(matches, "year").find_map(|&year| Date::new(year, 1, 1)) {
        Some(new_year) => model.at(new_year).whole_year(),
        None => model.at(*one(matches, "date")),
    };
    let run = configured(run.targets(all::<String>(matches, "target")), matches);
    run.reform_notices()?.iter().for_each(console::note);
    Ok(run)
}

/// A run with all options but its date and its targets.
pub(super) fn configured<'a>(run: Run<'a>, matches: &ArgMatches) -> Run<'a> {
    let run = run
        .on_notice(|notice| console::note_at_once(notice))
        .rounding(!all::<bool>(matches, "no-rounding").any(|&is_given| is_given))
        .steady(all::<bool>(matches, "steady").any(|&is_given| is_given))
        .threads(all::<u16>(matches, "threads").next().map_or(0, |&threads| threads.into()));
    let run = all::<f64>(matches, "uprate").copied().fold(run, Run::uprate);
    let mut run = all::<String>(matches, "currency").fold(run, Run::currency);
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
