//! From sources to the tables of a run, and through the run to a sink.

// Each module uses only those above it.

mod source;

mod opened;

mod layout;

mod waves;

mod join;

mod reading;

mod table;

mod plan;

mod whole;

mod seen;

mod per;

mod dataset;

mod cutter;

mod stream;

#[cfg(feature = "arrow")]
mod repeated;

mod validate;

pub use dataset::Data;
#[cfg(feature = "arrow")]
pub use repeated::Repeated;
pub use source::Source;
pub use stream::{split_position, stream};
pub use validate::{FaultKind, Validation, validate};
