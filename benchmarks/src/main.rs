//! The parts of the benchmark that are timed inside a process. `run.py` calls it and reads its JSON.
//!
//! | call | prints |
//! |---|---|
//! | `kernel FILE DATE TARGETS VARIANT…` | the seconds of the German model on columns in memory |
//! | `chain PERSONS` | the seconds of twenty formulas, in the engine and in a hand-written loop |
//! | `twins` | whether the compiler merged a loop on quantities with its twin on `f64` |
//!
//! Any other call goes to the usual command line, with the reform `umlage`.

use std::{error::Error, process::ExitCode};

use units_macros::model;

mod chain;
mod kernel;
mod reform;
mod timing;

model!();

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<ExitCode> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["kernel", file, date, targets, ref variants @ ..] => {
            println!("{:?}", kernel::measure(&model(), file, date, targets, variants)?);
        }
        ["chain", persons] => println!("{}", chain::measure(&model(), persons.parse()?)?),
        ["twins"] => println!("{}", chain::twins::merged()),
        _ => return Ok(units_core::cli::main(model())),
    }
    Ok(ExitCode::SUCCESS)
}
