//! How the engine calls a compiled body.

use crate::parameters::Value;

/// One argument for a block of rows.
#[derive(Clone, Copy, Debug)]
pub enum Argument<'a> {
    /// `f64` values.
    Floats(&'a [f64]),
    /// `i64` values, or the positions of categories.
    Wholes(&'a [i64]),
    /// `bool` values.
    Flags(&'a [bool]),
    /// One `f64`, repeated for each row.
    SameFloat(&'a [f64]),
    /// One `i64`, repeated for each row.
    SameWhole(&'a [i64]),
    /// A dict, schedule or rounding rule, at the date and in the run currency.
    Table(&'a Value),
}

/// Where a block's results go. Each argument has at least as many rows.
#[derive(Debug)]
pub enum Output<'a> {
    /// `f64` values.
    Floats(&'a mut [f64]),
    /// `i64` values, or the positions of categories.
    Wholes(&'a mut [i64]),
    /// `bool` values.
    Flags(&'a mut [bool]),
}

/// A body's loop over a block. It returns whether any result is NaN or infinite.
///
/// A fault in a row (a key outside a table, an overflow) is a panic whose message names the cause.
pub type Kernel = fn(&[Argument<'_>], Output<'_>) -> bool;

/// A body that takes whole columns. It returns the number of values that it made, and writes
/// them only if that is the number of rows. Faults are panics here too.
pub type ColumnKernel = fn(&[Argument<'_>], Output<'_>) -> usize;
