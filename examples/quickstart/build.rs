//! Checks the parameter files and builds them into the program.

fn main() {
    units_core::build::Registry::new()
        .register_base_currency("EUR")
        .register_group("hh")
        .parameters("src")
        .build();
}
