//! Follows docs/tutorial.md in an empty folder, then the examples of docs/commands.md.

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
    process::Command,
};

/// A fenced block, with the last name in backticks on the line before it.
struct Block<'a> {
    language: &'a str,
    file: Option<&'a str>,
    text: &'a str,
}

fn blocks(page: &str) -> Vec<Block<'_>> {
    let pieces: Vec<_> = page.split("```").collect();
    let blocks = pieces.chunks_exact(2).map(|pair| {
        let (language, text) = pair[1].split_once('\n').unwrap();
        let file = pair[0].trim_end().strip_suffix("`:").and_then(|text| text.rsplit('`').next());
        Block { language, file, text }
    });
    blocks.collect()
}

fn example() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn checkout() -> &'static Path {
    example().ancestors().nth(2).unwrap()
}

fn files_below(folder: &Path) -> BTreeSet<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_below(&path) } else { [path].into() }).collect()
}

/// The reader's folder.
struct Reader(tempfile::TempDir);

impl Reader {
    fn write(&self, file: &str, text: &str) {
        let path = self.0.path().join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// The manifest takes both crates from this checkout, and reuses what is compiled already.
    fn write_manifest(&self, text: &str) {
        let line = |line: &str| {
            let path = checkout().join(line.split(' ').next().unwrap_or_default());
            line.replace("git = \"…\"", &format!("path = '{}'", path.display())) + "\n"
        };
        let manifest: String = text.lines().map(line).collect();
        self.write("Cargo.toml", &(manifest + "[profile.dev]\ndebug = false\n[workspace]\n"));
        fs::copy(checkout().join("Cargo.lock"), self.0.path().join("Cargo.lock")).unwrap();
    }

    /// Runs each `$` line, and compares what it prints with the lines below. `…` is any text.
    fn follow(&self, console: &str) {
        for step in format!("\n{console}").split("\n$ ").skip(1) {
            let step = step.replace(" \\\n", "");
            let (call, shown) = step.split_once('\n').unwrap_or((&step, ""));
            let call = call.replacen("norland ", "cargo run -q -- ", 1);
            let output = Command::new(env!("CARGO"))
                .args(call.strip_prefix("cargo ").unwrap().split_whitespace())
                .current_dir(self.0.path())
                .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap())
                .env("CARGO_NET_OFFLINE", "true")
                .env("CARGO_TERM_COLOR", "never")
                .output()
                .unwrap();
            let printed = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
            let printed: Vec<_> = printed.trim_end().lines().map(str::trim_end).collect();
            let printed = printed.join("\n");
            assert!(
                fits(&shown.trim_end().replace("\n…", "…"), &printed),
                "`{call}` now prints:\n{printed}"
            );
            assert_eq!(output.status.success(), !shown.contains("error"), "{call}");
        }
    }
}

fn fits(shown: &str, printed: &str) -> bool {
    let Some((start, rest)) = shown.split_once('…') else { return shown == printed };
    let Some(printed) = printed.strip_prefix(start) else { return false };
    printed
        .char_indices()
        .map(|at| at.0)
        .chain([printed.len()])
        .any(|at| fits(rest, &printed[at..]))
}

#[test]
fn the_pages_show_the_real_files_and_the_real_output() {
    let page = |name: &str| fs::read_to_string(checkout().join("docs").join(name)).unwrap();
    let real = |file: &str| fs::read_to_string(example().join(file)).unwrap();
    let reader = Reader(tempfile::tempdir().unwrap());
    let mut unshown = files_below(example());
    unshown.retain(|path| !path.starts_with(example().join("tests")));
    // A slip holds for the next commands alone.
    let mut slipped = None;
    for Block { language, file, text } in blocks(&(page("tutorial.md") + &page("commands.md"))) {
        match (language, file) {
            ("console", _) => {
                reader.follow(text);
                slipped.take().into_iter().for_each(|file| reader.write(file, &real(file)));
            }
            ("diff", Some(file)) => {
                let [old, new] = text.lines().map(|line| &line[1..]).collect::<Vec<_>>()[..] else {
                    panic!("a slip changes one line:\n{text}")
                };
                assert_eq!(real(file).matches(old).count(), 1, "{old}");
                reader.write(file, &real(file).replace(old, new));
                slipped = Some(file);
            }
            (_, Some(file)) => {
                assert!(unshown.remove(&example().join(file)), "{file} is not in the example");
                if file == "Cargo.toml" {
                    reader.write_manifest(text);
                } else {
                    assert_eq!(text, real(file), "{file}");
                    reader.write(file, text);
                }
            }
            _ => assert_ne!(language, "rust,ignore", "this code is from no file:\n{text}"),
        }
    }
    assert_eq!(unshown, BTreeSet::new());
    for picture in ["graph.svg", "net.svg"] {
        let drawn = fs::read_to_string(reader.0.path().join(picture)).unwrap();
        let fresh = Path::new(env!("CARGO_TARGET_TMPDIR")).join(picture);
        fs::write(&fresh, &drawn).unwrap();
        let is_current = drawn == page(&format!("tutorial/{picture}"));
        assert!(is_current, "docs/tutorial/{picture} is stale; replace it by {}", fresh.display());
    }
}
