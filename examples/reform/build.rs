//! Registers the same currencies and groups as `germany`, and the reform's own parameters.

fn main() {
    units_core::build::Registry::new()
        .register_base_currency("EUR")
        .register_currency("DM", "EUR / 1.95583")
        .register_group("hh")
        .register_group("sn")
        .parameters("src")
        .build();
}
