//! Registers the currencies and groups, and checks every parameter file at every date.

fn main() {
    units_core::build::Registry::new()
        .register_base_currency("EUR")
        .register_currency("DM", "EUR / 1.95583")
        .register_group("hh") // Haushalt: the household
        .register_group("sn") // Steuernummer: a person, or spouses who are assessed jointly
        .parameters("src")
        .build();
}
