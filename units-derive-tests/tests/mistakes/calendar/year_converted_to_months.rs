use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(birth_year: i64) -> bool {
    in_unit(birth_year, MONTHS) > 0
}

fn main() {}
