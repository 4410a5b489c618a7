//! The German model's currencies and groups, since this crate extends it.

fn main() {
    units_core::build::Registry::new()
        .register_base_currency("EUR")
        .register_currency("DM", "EUR / 1.95583")
        .register_group("hh")
        .register_group("sn")
        .parameters("src")
        .build();
}
