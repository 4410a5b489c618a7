//! The same twenty formulas as a careful programmer would write them: one loop on `f64`.

use std::hint::black_box;

use multiversion::multiversion;

/// The values of `parameters.yaml`. Like the engine, the loop learns them at run time.
const PARAMETERS: [f64; 6] = [0.2, 0.55, 100.0, 5500.0, 1200.0, 560.0];

#[inline(always)]
fn person(wage_m: f64, capital_m: f64, exempt: bool, parameters: [f64; 6]) -> f64 {
    let [rate, taper, allowance_m, ceiling_m, threshold_m, benefit_m] = parameters;
    let insured_m = wage_m.min(ceiling_m);
    let contribution_m = insured_m * rate;
    let due_m = if exempt { 0.0 } else { contribution_m };
    let earnings_m = wage_m - due_m;
    let income_m = earnings_m + capital_m;
    let taxable_m = (income_m - threshold_m).max(0.0);
    let basic_tax_m = taxable_m * rate;
    let top_slice_m = (taxable_m - ceiling_m).max(0.0);
    let tax_m = basic_tax_m + top_slice_m * rate;
    let surcharge_m = if tax_m > threshold_m { tax_m * 0.055 } else { 0.0 };
    let credit_m = (wage_m * rate).min(allowance_m);
    let owed_m = (tax_m + surcharge_m - credit_m).max(0.0);
    let net_m = income_m - owed_m;
    let counted_m = (net_m - allowance_m).max(0.0);
    let withdrawn_m = counted_m * taper;
    let support_m = (benefit_m - withdrawn_m).max(0.0);
    let granted_m = if capital_m > allowance_m { 0.0 } else { support_m };
    let available_m = net_m + granted_m;
    let fee_m = (available_m * 0.01).min(allowance_m);
    available_m - fee_m
}

/// Vectorised, with the widest vectors that the processor has.
#[multiversion(targets = "simd")]
pub fn at_once(wages: &[f64], capital: &[f64], exempt: &[bool]) -> Vec<f64> {
    let parameters = black_box(PARAMETERS);
    // `collect` would leave the loop in a function that is compiled for the narrowest vectors.
    let mut results = vec![0.0; wages.len()];
    let rows = results.iter_mut().zip(wages).zip(capital).zip(exempt);
    for (((result, &wage), &capital), &exempt) in rows {
        *result = person(wage, capital, exempt, parameters);
    }
    results
}

/// Without vectors, to show that they change no bit.
pub fn one_by_one(wages: &[f64], capital: &[f64], exempt: &[bool]) -> Vec<f64> {
    let row = |i: usize| black_box(person(wages[i], capital[i], exempt[i], PARAMETERS));
    (0..wages.len()).map(row).collect()
}
