//! Twenty formulas of an invented tax and benefit system, from the wage to disposable income.

use units_macros::*;

namespace!(chain);

#[policy_input(unit = CURRENCY_FLOW)]
fn wage_m() -> f64;

#[policy_input(unit = CURRENCY_FLOW)]
fn capital_m() -> f64;

#[policy_input(unit = DIMENSIONLESS)]
fn exempt() -> bool;

#[policy_function(unit = CURRENCY_FLOW)]
fn insured_m(wage_m: f64, ceiling_m: f64) -> f64 {
    wage_m.min(ceiling_m)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn contribution_m(insured_m: f64, rate: f64) -> f64 {
    insured_m * rate
}

#[policy_function(unit = CURRENCY_FLOW)]
fn due_m(exempt: bool, contribution_m: f64) -> f64 {
    if exempt { 0.0 } else { contribution_m }
}

#[policy_function(unit = CURRENCY_FLOW)]
fn earnings_m(wage_m: f64, due_m: f64) -> f64 {
    wage_m - due_m
}

#[policy_function(unit = CURRENCY_FLOW)]
fn income_m(earnings_m: f64, capital_m: f64) -> f64 {
    earnings_m + capital_m
}

#[policy_function(unit = CURRENCY_FLOW)]
fn taxable_m(income_m: f64, threshold_m: f64) -> f64 {
    (income_m - threshold_m).max(0.0)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn basic_tax_m(taxable_m: f64, rate: f64) -> f64 {
    taxable_m * rate
}

#[policy_function(unit = CURRENCY_FLOW)]
fn top_slice_m(taxable_m: f64, ceiling_m: f64) -> f64 {
    (taxable_m - ceiling_m).max(0.0)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn tax_m(basic_tax_m: f64, top_slice_m: f64, rate: f64) -> f64 {
    basic_tax_m + top_slice_m * rate
}

#[policy_function(unit = CURRENCY_FLOW)]
fn surcharge_m(tax_m: f64, threshold_m: f64) -> f64 {
    if tax_m > threshold_m { tax_m * 0.055 } else { 0.0 }
}

#[policy_function(unit = CURRENCY_FLOW)]
fn credit_m(wage_m: f64, rate: f64, allowance_m: f64) -> f64 {
    (wage_m * rate).min(allowance_m)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn owed_m(tax_m: f64, surcharge_m: f64, credit_m: f64) -> f64 {
    (tax_m + surcharge_m - credit_m).max(0.0)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn net_m(income_m: f64, owed_m: f64) -> f64 {
    income_m - owed_m
}

#[policy_function(unit = CURRENCY_FLOW)]
fn counted_m(net_m: f64, allowance_m: f64) -> f64 {
    (net_m - allowance_m).max(0.0)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn withdrawn_m(counted_m: f64, taper: f64) -> f64 {
    counted_m * taper
}

#[policy_function(unit = CURRENCY_FLOW)]
fn support_m(benefit_m: f64, withdrawn_m: f64) -> f64 {
    (benefit_m - withdrawn_m).max(0.0)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn granted_m(capital_m: f64, allowance_m: f64, support_m: f64) -> f64 {
    if capital_m > allowance_m { 0.0 } else { support_m }
}

#[policy_function(unit = CURRENCY_FLOW)]
fn available_m(net_m: f64, granted_m: f64) -> f64 {
    net_m + granted_m
}

#[policy_function(unit = CURRENCY_FLOW)]
fn fee_m(available_m: f64, allowance_m: f64) -> f64 {
    (available_m * 0.01).min(allowance_m)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn disposable_m(available_m: f64, fee_m: f64) -> f64 {
    available_m - fee_m
}
