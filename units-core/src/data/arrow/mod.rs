//! Arrow arrays in and out.

mod array;
mod batches;
mod write;

#[cfg(feature = "parquet")]
pub(super) use self::{
    array::{FITTING_TYPES, append, reserve},
    batches::headers,
    write::schema,
};
pub(super) use batches::BatchReader;
pub(super) use write::record_batch;

/// The key of the field metadata that holds a unit tag.
const UNIT_KEY: &str = "unit";
