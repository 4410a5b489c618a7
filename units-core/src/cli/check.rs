//! `check`: the faults that only the whole model shows, and where units go unchecked.

use clap::{ArgMatches, Command};

use super::{Outcome, console, describe};
use crate::{Exemption, Model};

pub(super) fn command(program: &str) -> Command {
    let about = "Look for cycles and overlapping dates in the whole history, and list the opt-outs";
    describe(program, "check", about, &[""])
}

pub(super) fn execute(model: &Model, _: &ArgMatches) -> Outcome {
    let report = model.check()?;
    let mut text = format!(
        "No cycle and no overlapping dates.\nNodes: {}\nParameters: {}\n",
        report.nodes, report.parameters
    );
    let reforms = model.reforms().join(", ");
    text += &format!("Reforms: {}\n", if reforms.is_empty() { "none" } else { &reforms });
    text += &list("Opt-outs", &report.opt_outs);
    text += &list("Units that rest on the author's word", &report.stated_units);
    console::print(&text)
}

fn list(heading: &str, places: &[Exemption]) -> String {
    if places.is_empty() {
        return format!("{heading}: none\n");
    }
    let line = |at: &Exemption| {
        format!("  {}:{}: `{}` in `{}`\n", at.file, at.line, at.spelling, at.function)
    };
    format!("{heading}: {}\n{}", places.len(), places.iter().map(line).collect::<String>())
}
