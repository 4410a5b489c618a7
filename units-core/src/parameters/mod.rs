//! Parameters: from YAML to checked histories, and their values at a date.

mod catalog;
mod codec;
mod error;
mod history;
mod kind;
#[cfg(feature = "cli-csv")]
mod listing;
#[cfg(feature = "yaml")]
pub(crate) mod load;
#[cfg(feature = "cli-csv")]
mod schema;
mod setting;
pub(crate) mod signature;
pub(crate) mod spelling;
pub(crate) mod stated;
#[allow(missing_docs)] // plumbing
pub(crate) mod typed;
mod value;
#[cfg(feature = "yaml")]
pub(crate) mod yaml;

pub(crate) use catalog::Catalog;
pub use error::ParameterError;
pub(crate) use history::Parameter;
pub(crate) use kind::Kind;
#[cfg(feature = "cli-csv")]
pub(crate) use listing::brief;
pub(crate) use value::is_whole;
pub use value::{DictValue, RoundingRule, ScheduleValue, Value};
