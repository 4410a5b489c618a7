//! Parameters: from YAML to checked histories, and their values at a date.

mod adjustment;
mod catalog;
mod codec;
mod error;
mod history;
mod in_force;
#[cfg(feature = "yaml")]
mod keys;
#[cfg(feature = "json")]
#[allow(dead_code)] // only some features show parameters
mod listing;
#[cfg(feature = "yaml")]
pub(crate) mod load;
mod parameter_type;
mod scaling;
#[cfg(feature = "json")]
#[cfg_attr(not(any(feature = "analysis", feature = "build")), allow(dead_code))]
mod schema;
mod setting;
pub(crate) mod signature;
pub(crate) mod spelling;
pub(crate) mod stated;
mod suspicions;
#[allow(missing_docs)] // plumbing
pub(crate) mod typed;
mod value;
#[cfg(feature = "yaml")]
pub(crate) mod yaml;

pub(crate) use adjustment::Operator;
pub(crate) use catalog::Catalog;
pub use error::ParameterError;
pub(crate) use history::Parameter;
#[cfg(feature = "yaml")]
pub(crate) use load::ReformFile;
pub(crate) use parameter_type::ParameterType;
pub(crate) use setting::{read_flag, read_operand};
pub(crate) use value::is_whole;
pub use value::{DictValue, ListValue, RoundingRule, ScheduleValue, Value};
