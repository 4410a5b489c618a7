//! The options that several commands share.

use std::{
    ffi::OsStr,
    path::{Path, PathBuf},
};

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use unicode_normalization::UnicodeNormalization;

use crate::{Date, analysis::check_range};

const REFORMS: &str = "Reforms";

/// An option that takes a value.
pub(super) fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value).help(help)
}

/// An option that takes no value.
pub(super) fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

pub(super) fn date() -> Arg {
    option("date", "DATE", "The day whose law applies, like 2025-01-01")
        .value_parser(value_parser!(Date))
        .required(true)
}

/// `--date`, or `--year` in its place.
pub(super) fn date_or_year() -> [Arg; 2] {
    let year = "A whole year in place of --date: each flow is its mean over the twelve months";
    [
        date().required(false).required_unless_present("year"),
        option("year", "YEAR", year)
            .value_parser(value_parser!(u16).range(1000..=9999))
            .conflicts_with("date"),
    ]
}

pub(super) fn target() -> Arg {
    option("target", "NAME", "The nodes of interest; repeats, or takes a comma list")
        .action(ArgAction::Append)
        .num_args(1..)
        .value_delimiter(',')
        .value_parser(name)
        .required(true)
}

pub(super) fn output(help: &'static str) -> Arg {
    option("output", "FILE", help).value_parser(value_parser!(PathBuf))
}

pub(super) fn text_or_json() -> Arg {
    option("format", "FORMAT", "For people or for programs")
        .value_parser(["text", "json"])
        .default_value("text")
}

pub(super) fn p_id(help: &'static str) -> Arg {
    option("p-id", "N", help).alias("p_id").value_parser(value_parser!(u64))
}

pub(super) fn depth() -> Arg {
    option("depth", "N", "Go only so many steps back from the targets")
        .value_parser(value_parser!(usize))
}

pub(super) fn weight() -> Arg {
    let help = "How many persons each row stands for [default: everybody counts once]";
    option("weight", "COLUMN", help).value_parser(name)
}

/// The value of `--vary`.
#[derive(Clone)]
pub(super) struct Varied {
    pub name: String,
    pub from: f64,
    pub to: f64,
}

pub(super) fn vary(help: &'static str) -> Arg {
    option("vary", "NAME=FROM..TO", help).value_parser(varied).required(true)
}

/// The options that choose the law's wording and currency.
pub(super) fn law() -> [Arg; 5] {
    let reform = "A YAML file of changed parameters, or the name of a reform in the model; repeats";
    [
        option("currency", "NAME", "The currency of data and results [default: the model's base]"),
        option("reform", "FILE.yaml|NAME", reform)
            .value_parser(value_parser!(PathBuf))
            .action(ArgAction::Append)
            .help_heading(REFORMS),
        option("set", "NAME=VALUE", "A parameter's or an input's new value, in the run currency; also +=, -= and *=; repeats")
            .value_parser(setting)
            .action(ArgAction::Append)
            .help_heading(REFORMS),
        option("index", "FACTOR", "Multiply every amount of money in the law, like 1.02; this is a reform")
            .value_parser(factor)
            .allow_negative_numbers(true)
            .help_heading(REFORMS),
        option("uprate", "FACTOR", "Multiply every amount of money in the data, for baseline and reform alike")
            .value_parser(factor)
            .allow_negative_numbers(true)
            .help_heading(REFORMS),
    ]
}

pub(super) fn compare(help: &'static str) -> Arg {
    switch("compare", help).help_heading(REFORMS)
}

/// The options of every command that computes.
pub(super) fn computation() -> [Arg; 2] {
    [
        switch("no-rounding", "Switch the law's rounding rules off"),
        option("threads", "N", "The number of threads [default: one for each core]")
            .value_parser(value_parser!(u16).range(1..=1024)),
    ]
}

/// A name with its umlauts composed, as the compiler has them.
pub(super) fn name(text: &str) -> Result<String, &'static str> {
    let name: String = text.trim().nfc().collect();
    if name.is_empty() { Err("a name is missing; leave no space after a comma") } else { Ok(name) }
}

fn varied(text: &str) -> Result<Varied, &'static str> {
    let spelling = "write it as NAME=FROM..TO with two numbers, like wage_m=0..8000";
    let (key, range) = text.split_once('=').ok_or(spelling)?;
    let (from, to) = range.split_once("..").ok_or(spelling)?;
    let number = |text: &str| text.trim().replace('_', "").parse::<f64>().map_err(|_| spelling);
    let varied = Varied { name: name(key)?, from: number(from)?, to: number(to)? };
    if !(varied.to - varied.from).is_finite() || to.starts_with('.') {
        return Err(spelling);
    }
    check_range(varied.from, varied.to).map(|()| varied)
}

fn setting(text: &str) -> Result<String, &'static str> {
    let (key, _) = text.split_once('=').ok_or("write it as NAME=VALUE, like tax__rate=0.2")?;
    name(key).and_then(|_| name(text))
}

fn factor(text: &str) -> Result<f64, &'static str> {
    let factor =
        text.trim().parse().ok().filter(|factor: &f64| *factor > 0.0 && factor.is_finite());
    factor.ok_or("write a positive factor with a decimal point; a rise of 2 percent is 1.02")
}

/// An option's values; none if the command lacks the option.
pub(super) fn all<'a, T: Clone + Send + Sync + 'static>(
    matches: &'a ArgMatches,
    name: &str,
) -> impl Iterator<Item = &'a T> + use<'a, T> {
    matches.try_get_many(name).ok().flatten().into_iter().flatten()
}

/// The value of an option that is required or has a default.
pub(super) fn one<'a, T: Clone + Send + Sync + 'static>(
    matches: &'a ArgMatches,
    name: &str,
) -> &'a T {
    matches.get_one(name).expect("the parser has made sure of it")
}

pub(super) fn wants_json(matches: &ArgMatches) -> bool {
    one::<String>(matches, "format") == "json"
}

/// A file name's ending in lower case.
pub(super) fn extension(path: &Path) -> String {
    path.extension().and_then(OsStr::to_str).unwrap_or_default().to_lowercase()
}
