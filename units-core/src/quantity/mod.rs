//! Units as types, and the rules by which bodies combine them.
//!
//! The attributes turn each operator into a call like `check.Add(a, b, Satisfied::OK)`. An operation
//! always has an output type, even for a mistake: the output's unit is then [`units::Broken`], which
//! fits everything, so no second error follows. The one error comes from `Satisfied::OK`, which the
//! attributes place on the author's own expression. Once a body has had its error,
//! [`check`] suppresses the errors of the checks that follow.

pub mod arithmetic;
pub mod calls;
pub mod check;
pub mod check_result;
pub mod comparison;
pub mod compound;
pub mod conversion;
pub mod days;
pub mod exponents;
pub mod flow;
pub mod functions;
pub mod helpers;
pub mod level_powers;
pub mod levels;
pub mod logic;
pub mod merge;
pub mod messages;
pub mod number;
pub mod operation;
pub mod opt_out;
pub mod own_units;
pub mod powers;
pub mod product;
pub mod real;
pub mod rules;
pub mod sameness;
pub mod scalar;
pub mod strip;
pub mod units;
pub mod waive;
pub mod warning;
