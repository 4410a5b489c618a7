use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(#[der(tax_m_sn, wrt = salary_m)] slope: f64, wage_m: f64) -> f64 {
    slope * wage_m
}

fn main() {}
