use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(status: Status, wage_m: f64, bonus_y: f64, rate: f64) -> f64 {
    let base = match status {
        Status::Employed => wage_m,
        Status::SelfEmployed => bonus_y,
    };
    base * rate
}

fn main() {}
