use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(rent_cap_m: f64) -> bool {
    rent_cap_m < rent_cap_m.per_year()
}

fn main() {}
