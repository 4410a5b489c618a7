//! Checks the parameter files and builds them into the program.

fn main() {
    units_core::build::Registry::new()
        .register_base_currency("CROWN")
        .register_currency("FLORIN", "CROWN / 20")
        .register_group("hh")
        .parameters("src")
        .build();
}
