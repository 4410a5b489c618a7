use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(exempt: bool, wage_m: f64, children: i64, bonus_y: f64) -> f64 {
    let found = loop {
        if exempt {
            break wage_m;
        }
        if children > 0 {
            break bonus_y;
        }
    };
    found
}

fn main() {}
