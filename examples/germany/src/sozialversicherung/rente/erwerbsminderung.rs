//! The pension for reduced earning capacity.

use units_core::prelude::*;
use units_macros::*;

namespace!(sozialversicherung::rente::erwerbsminderung);

/// The statutory pension for reduced earning capacity, before contributions.
#[policy_input(unit = CURRENCY_FLOW, default = 0.0, min = 0, reference = "§ 43 SGB VI")]
fn betrag_m() -> f64;
