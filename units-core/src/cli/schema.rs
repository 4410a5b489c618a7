//! `schema`: what an editor needs to check parameter files.

use clap::{ArgMatches, Command};

use super::{Outcome, console, describe};
use crate::Model;

pub(super) fn command(program: &str) -> Command {
    let about = "Print the JSON Schema of the parameter files, for editors";
    describe(program, "schema", about, &["> parameters.schema.json"])
}

pub(super) fn execute(model: &Model, _: &ArgMatches) -> Outcome {
    console::print_json(&model.catalog().schema())
}
