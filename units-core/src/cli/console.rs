//! Standard output for results, standard error for everything else.

use std::{
    fmt::Display,
    io::{self, Write},
    time::Duration,
};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::{Failure, Outcome};

/// Writes to standard output.
pub(super) fn print(text: &str) -> Outcome {
    let mut out = io::stdout().lock();
    printed(out.write_all(text.as_bytes()).and_then(|()| out.flush()))
}

pub(super) fn print_json(json: &serde_json::Value) -> Outcome {
    print(&format!("{json:#}\n"))
}

/// A reader that has seen enough, like `head`, is no fault.
pub(super) fn printed(result: io::Result<()>) -> Outcome {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Fault(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. Where that fails, nobody is left to tell.
pub(super) fn tell(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

pub(super) fn note(text: impl Display) {
    tell(format_args!("note: {text}"));
}

/// A bar that shows only on a terminal, and goes when it is dropped.
pub(super) fn progress(message: &'static str) -> ProgressBar {
    let bar = ProgressBar::no_length().with_finish(ProgressFinish::AndClear);
    if !bar.is_hidden() {
        let style = ProgressStyle::with_template("{msg:10} {bar:40} {percent:>3}% {elapsed}");
        bar.set_style(style.expect("the template is valid"));
        bar.set_message(message);
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar
}

/// Shows a run's progress on a bar.
pub(super) fn reporter(bar: &ProgressBar) -> impl Fn(u64, u64) + Send + Sync {
    |done, total| {
        bar.set_length(total);
        bar.set_position(done);
    }
}

/// Rows with their cells lined up, and without the columns that are empty below the header.
pub(super) fn table<const N: usize>(header: [&str; N], rows: &[[String; N]]) -> String {
    let header = header.map(str::to_owned);
    let width = |column: usize| {
        let widest = rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        (widest > 0).then(|| (column, widest.max(header[column].len())))
    };
    let widths: Vec<_> = (0..N).filter_map(width).collect();
    let line = |row: &[String; N]| {
        let cells = widths.iter().map(|&(column, width)| format!("{:width$}  ", row[column]));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    [&header].into_iter().chain(rows).map(line).collect()
}
