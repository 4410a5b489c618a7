//! The reform changes its one rule when it is asked for, and nothing otherwise.

use std::process::Command;

/// The parent's results, in the order of the columns.
fn parent(date: &str, options: &str) -> Vec<f64> {
    let output = Command::new(env!("CARGO_BIN_EXE_reform"))
        .args(["run", "--date", date, "--input", "family.csv"])
        .args(options.split_whitespace())
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .expect("the binary runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).expect("the result is text");
    let row = text.lines().nth(1).expect("the parent has a row");
    row.split(',').skip(1).map(|cell| cell.parse().expect("a number")).collect()
}

#[test]
fn the_baseline_is_untouched() {
    assert_eq!(parent("2026-01-01", "--target kindergeld__betrag_m"), [3.0 * 259.0]);
}

#[test]
fn the_reform_pays_the_bonus_beside_the_baseline() {
    let options = "--target kindergeld__betrag_m --reform geschwisterbonus --compare";
    assert_eq!(parent("2026-01-01", options), [877.0, 777.0, 100.0]);
}

#[test]
fn the_reform_reaches_the_formulas_that_use_the_benefit() {
    let options = "--target verfügbares_einkommen_m_hh --reform geschwisterbonus --compare";
    assert!((parent("2026-01-01", options)[2] - 100.0).abs() < 1e-9);
}

#[test]
fn the_years_before_the_reform_keep_their_law() {
    let options = "--target kindergeld__betrag_m --reform geschwisterbonus";
    assert_eq!(parent("2025-12-31", options), [3.0 * 255.0]);
}
