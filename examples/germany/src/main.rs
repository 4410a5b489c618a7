//! The command line of the German model.

fn main() -> std::process::ExitCode {
    units_core::cli::main(germany::model())
}
