#![allow(dead_code, unused_variables)]
use super::Error;

/// All the nodes and parameters of a model. `model!()` defines the function that builds it.
#[derive(Debug)]
pub struct Model {}

/// What [`Model::check`] found in a model without faults.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The number of written inputs, formulas, aggregates and pivots.
    pub nodes: usize,
    /// The number of parameters.
    pub parameters: usize,
    /// Every `unsafe_unit` and `verify_units = false`.
    pub opt_outs: Vec<Exemption>,
    /// Every `with_unit` and `without_unit`, whose unit rests on the author's word.
    pub stated_units: Vec<Exemption>,
}

/// A place where the compiler takes the author's word for a unit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exemption {
    /// `unsafe_unit`, `verify_units = false`, `with_unit` or `without_unit`.
    pub spelling: &'static str,
    /// The qualified name of the function.
    pub function: String,
    /// Its source file.
    pub file: &'static str,
    /// The line.
    pub line: u32,
}

impl Model {
    #[doc(hidden)]
    pub fn __assemble(module: &'static str) -> Self {
        Self {}
    }

    /// Looks for cycles, overlapping dates and duplicate names, at every date and in each reform.
    pub fn check(&self) -> Result<Report, Error> {
        todo!()
    }

    /// The names of the formula reforms.
    pub fn reforms(&self) -> &[&'static str] {
        todo!()
    }

    /// The registered groups.
    pub fn groups(&self) -> &[&'static str] {
        todo!()
    }

    /// Whether a name is that of a node, a derived node or a parameter.
    pub(crate) fn knows(&self, name: &str) -> bool {
        todo!()
    }

    /// The known name that differs from this one only in letter case.
    pub(crate) fn spelt_as(&self, name: &str) -> Option<String> {
        todo!()
    }

    /// The known name, derived ones included, that a misspelt one most likely meant.
    pub(crate) fn nearest_name(&self, name: &str) -> Option<String> {
        todo!()
    }
}
