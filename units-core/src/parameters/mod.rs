//! Parameters: from YAML to checked histories, and their values at a date.

pub(crate) mod signature;

/// A parameter's value at a date, in the run currency.
#[derive(Debug)]
pub enum Value {}
