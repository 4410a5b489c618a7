//! Follows docs/costing.md in an empty folder, the first command of the README, and the example's plots.

use std::{fs, path::Path, process::Command};

/// The words of a line. Any number stands for every other, since the figures move with the law.
fn words(line: &str) -> Vec<String> {
    let is_figure = |word: &&str| {
        !word.contains(char::is_alphabetic) || matches!(*word, "million" | "billion" | "points")
    };
    line.split([' ', ',']).filter(|word| !is_figure(word)).map(str::to_owned).collect()
}

#[test]
fn the_page_on_costing_shows_what_its_commands_print() {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/costing.md");
    let page = fs::read_to_string(page).unwrap().replace("\r\n", "\n").replace(" \\\n", "");
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("costing");
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    let blocks: Vec<_> = page.split("```console\n$ ").skip(1).collect();
    assert!(blocks.len() >= 5);
    for block in blocks {
        let (call, shown) = block.split("```").next().unwrap().split_once('\n').unwrap();
        let (program, arguments) = match call.split_once(' ').unwrap() {
            ("population", arguments) => (env!("CARGO_BIN_EXE_population"), arguments),
            (_, arguments) => (env!("CARGO_BIN_EXE_germany"), arguments),
        };
        let output = Command::new(program)
            .args(arguments.split_whitespace())
            .current_dir(&folder)
            .output()
            .unwrap();
        assert!(output.status.success(), "{call}\n{}", String::from_utf8_lossy(&output.stderr));
        // The page may leave lines out, and shows the others in their order.
        let printed = String::from_utf8(output.stdout).unwrap();
        let mut lines = printed.lines().map(words);
        for line in shown.lines().filter(|line| line.trim() != "…") {
            assert!(
                lines.any(|own| own == words(line)),
                "`{call}` does not print\n{line}\nbut\n{printed}"
            );
        }
    }
    assert!(fs::read_to_string(folder.join("reform.html")).unwrap().contains("95 % interval"));
}

#[test]
fn the_readme_shows_what_its_first_command_prints() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let readme = fs::read_to_string(root.join("README.md")).unwrap().replace(" \\\n", "");
    let block = readme.split("```console\n$ ").nth(1).unwrap().split("…\n```").next().unwrap();
    let (call, shown) = block.split_once('\n').unwrap();
    let arguments = call.split_once(" -- ").unwrap().1.split_whitespace();
    let mut program = Command::new(env!("CARGO_BIN_EXE_germany"));
    let output = program.args(arguments).current_dir(root).output().unwrap();
    let (printed, notes) = (String::from_utf8(output.stdout).unwrap(), output.stderr);
    assert!(shown.contains("billion") && printed.starts_with(shown), "{printed}");
    assert!(String::from_utf8(notes).unwrap().lines().count() <= 3, "the notes are few");
}

#[test]
fn the_examples_readme_shows_the_pictures_that_its_commands_draw() {
    let example = Path::new(env!("CARGO_MANIFEST_DIR"));
    let readme = fs::read_to_string(example.join("README.md")).unwrap().replace(" \\\n", "");
    let plots = readme.lines().filter_map(|line| line.strip_prefix("cargo run -- plot "));
    let plots: Vec<_> = plots.map(|call| call.split_once(" --output ").unwrap()).collect();
    assert_eq!(plots.len(), 2);
    for (options, picture) in plots {
        let drawn = super::germany(&format!("plot {options}")).stdout;
        let is_current = drawn == fs::read(example.join(picture)).unwrap();
        assert!(is_current, "{picture} is stale; draw it again by the command in README.md");
    }
}
