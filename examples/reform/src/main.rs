//! The German model with one more reform, `geschwisterbonus`, which `germany` knows nothing of.

use germany::kindergeld::{anzahl_ansprüche, betrag_m, satz_m};
use units_core::prelude::*;
use units_macros::*;

model!();

/// Child benefit with a bonus for each child after the first.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = betrag_m,
    reform = "geschwisterbonus",
    from = "2026-01-01"
)]
fn kindergeld_mit_bonus_m(anzahl_ansprüche: i64, satz_m: f64, geschwisterbonus_m: f64) -> f64 {
    anzahl_ansprüche * satz_m + (anzahl_ansprüche - 1).max(0) * geschwisterbonus_m
}

fn main() -> std::process::ExitCode {
    units_core::cli::main(model())
}
