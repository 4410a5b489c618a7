//! The README's command prints what the README says.

use std::process::Command;

#[test]
fn the_readme_command_prints_the_expected_table() {
    let readme = include_str!("../README.md");
    let call = readme.lines().find_map(|line| line.strip_prefix("cargo run -- ")).unwrap();
    let program = env!("CARGO_BIN_EXE_quickstart");
    let output = Command::new(program).args(call.split(' ')).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(String::from_utf8(output.stdout).unwrap(), include_str!("../expected.csv"));
}
