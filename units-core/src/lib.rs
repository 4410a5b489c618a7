//! Tax and benefit law as code, with units checked at compile time.

#[doc(hidden)]
pub mod vocabulary;

mod parameters;

mod model;

mod engine;

#[cfg(any(feature = "csv", feature = "arrow"))]
pub mod data;

#[cfg(feature = "build")]
pub mod build;

#[cfg(feature = "cli-csv")]
pub mod cli;

pub use engine::{
    Column, Edge, Field, Graph, GraphNode, NodeKind, Notice, ResultColumn, Results, Run, Scalar,
    Table, link,
};
pub use model::{
    DataFault, Error, Exemption, MissingColumn, Model, Report, declaration::ValueType,
};
pub use parameters::ParameterError;
pub use vocabulary::{Date, DateError};
