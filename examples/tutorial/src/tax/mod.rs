use units_macros::*;

use crate::wage_y;

namespace!(tax);

/// The wage above the allowance is taxable.
#[policy_function(unit = CURRENCY_FLOW, reference = "Tax Act § 1")]
fn income_y(wage_y: f64, allowance_y: f64) -> f64 {
    (wage_y - allowance_y).max(0.0)
}

/// The tariff applies to the taxable income, and the tax is rounded down.
#[policy_function(unit = CURRENCY_FLOW, reference = "Tax Act § 2")]
fn amount_y(income_y: f64, tariff_y: Schedule, rounding_y: Rounding) -> f64 {
    rounding_y.apply(tariff_y.at(income_y))
}
