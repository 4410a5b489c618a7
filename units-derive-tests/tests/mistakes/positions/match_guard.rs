use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(status: Status, wage_m: f64, bonus_y: f64) -> bool {
    match status {
        Status::Employed if wage_m > bonus_y => true,
        _ => false,
    }
}

fn main() {}
