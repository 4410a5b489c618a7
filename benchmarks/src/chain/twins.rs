//! One loop written twice, on quantities and on `f64`, so that their machine code can be compared.

use std::{hint::black_box, ptr::fn_addr_eq};

use units_core::prelude::*;

use super::formulas::{basic_tax_m, taxable_m};

type Loop = fn(&mut [f64], f64, f64);

#[inline(never)]
fn on_quantities(amounts: &mut [f64], threshold: f64, rate: f64) {
    for amount in amounts {
        let taxable = taxable_m(unsafe_unit(*amount), unsafe_unit(threshold));
        *amount = unsafe_unit(basic_tax_m(taxable, unsafe_unit(rate)));
    }
}

#[inline(never)]
fn on_floats(amounts: &mut [f64], threshold: f64, rate: f64) {
    for amount in amounts {
        // A quantity's `max` passes a NaN on, where `f64::max` would drop it.
        let excess = *amount - threshold;
        *amount = if 0.0 > excess { 0.0 } else { excess } * rate;
    }
}

/// Whether the compiler found the two the same, and kept only one.
pub fn merged() -> bool {
    fn_addr_eq(black_box(on_quantities as Loop), black_box(on_floats as Loop))
}
