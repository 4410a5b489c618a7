//! The registry that all tests and all examples in the manual share.

fn main() {
    units_core::build::Registry::new()
        .register_base_currency("EUR")
        .register_currency("DM", "EUR / 1.95583")
        .register_group("hh")
        .register_group("sn")
        .parameters("parameters")
        .build();
}
