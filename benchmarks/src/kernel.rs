//! The German model on columns that are already in memory.

use std::fs::File;

use arrow_array::{
    cast::AsArray,
    types::{Float64Type, Int64Type},
};
use parquet::arrow::arrow_reader::ParquetRecordBatchReaderBuilder;
use units_core::{Model, Table};

use crate::{Outcome, timing::fastest};

/// The seconds of `Run::compute` for each variant: `plain`, `compare` or a number of threads.
pub fn measure(
    model: &Model,
    file: &str,
    date: &str,
    targets: &str,
    variants: &[&str],
) -> Outcome<Vec<f64>> {
    let persons = read(file)?;
    let plain = model.at(date.parse()?).targets(targets.split(','));
    let mut runs = Vec::new();
    for &variant in variants {
        let run = match variant {
            "plain" => plain.clone(),
            "compare" => plain.clone().reform("umlage").compare(true),
            threads => plain.clone().threads(threads.parse()?),
        };
        // An error would be quick, and must not pass for a result.
        run.compute(&persons)?;
        runs.push(run);
    }
    Ok(fastest(runs.len(), |run| runs[run].compute(&persons)))
}

/// The population's three types of column, as plain vectors.
fn read(file: &str) -> Outcome<Table> {
    let reader = ParquetRecordBatchReaderBuilder::try_new(File::open(file)?)?;
    let rows = usize::try_from(reader.metadata().file_metadata().num_rows())?;
    let batch = reader.with_batch_size(rows).build()?.next().ok_or("the file has no rows")??;
    let mut table = Table::new();
    for (field, column) in batch.schema().fields().iter().zip(batch.columns()) {
        let name = field.name();
        if let Some(floats) = column.as_primitive_opt::<Float64Type>() {
            table.insert(name, floats.values().to_vec());
        } else if let Some(wholes) = column.as_primitive_opt::<Int64Type>() {
            table.insert(name, wholes.values().to_vec());
        } else if let Some(flags) = column.as_boolean_opt() {
            table.insert(name, flags.values().iter().collect::<Vec<_>>());
        } else {
            return Err(format!("`{name}` holds neither f64, i64 nor bool").into());
        }
    }
    Ok(table)
}
