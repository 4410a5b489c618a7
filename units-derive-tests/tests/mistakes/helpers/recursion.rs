use units_derive_tests::*;

#[unit_function]
fn halved(x: f64, times: i64) -> f64 {
    if times == 0 { x } else { halved(x / 2, times - 1) }
}

fn main() {}
