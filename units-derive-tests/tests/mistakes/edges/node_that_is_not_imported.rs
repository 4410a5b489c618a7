use units_derive_tests::*;

#[policy_input(unit = CURRENCY_FLOW)]
fn pay_m() -> f64;

mod tax {
    #[units_macros::policy_function(unit = CURRENCY_FLOW)]
    fn amount_y(pay_y: f64) -> f64 {
        pay_y / 4
    }
}

fn main() {}
