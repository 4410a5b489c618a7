use units_derive_tests::*;

trait Bare: std::fmt::Debug {
    fn bare(&self) -> f64 {
        format!("{self:?}").parse().unwrap()
    }
}

impl<T: std::fmt::Debug> Bare for T {}

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    wealth.bare()
}

fn main() {}
