//! What is public must keep working, so each change to it has to show in `public-api.txt`.
//!
//! `UPDATE_PUBLIC_API=1 cargo test --test public_api` rewrites the list.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

#[test]
fn the_public_items_are_those_on_the_list() {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let documented = Command::new(env!("CARGO"))
        .args([
            "doc",
            "--quiet",
            "--offline",
            "--workspace",
            "--all-features",
            "--no-deps",
            "--target-dir",
        ])
        .arg(target)
        .current_dir(workspace)
        .status();
    assert!(documented.unwrap().success());

    let mut list = String::new();
    for name in ["units_macros", "units_core"] {
        let folder = target.join("doc").join(name);
        for (path, page) in items(&folder) {
            list += &format!("{name}::{path}\n");
            signatures(&fs::read_to_string(page).unwrap())
                .for_each(|line| list += &format!("    {line}\n"));
        }
    }

    let file = workspace.join("public-api.txt");
    if env::var_os("UPDATE_PUBLIC_API").is_some() {
        fs::write(&file, &list).unwrap();
    }
    let listed = fs::read_to_string(file).unwrap();
    let change = listed.lines().zip(list.lines()).find(|(old, new)| old != new);
    assert!(listed.lines().eq(list.lines()), "the public items have changed, first at {change:#?}");
}

/// Each item in rustdoc's index, with its page.
fn items(folder: &Path) -> Vec<(String, PathBuf)> {
    let index = fs::read_to_string(folder.join("all.html")).unwrap();
    let mut items: Vec<_> = between(&index, "<li><a href=\"", "</a>")
        .filter_map(|link| link.split_once("\">"))
        .filter(|(page, _)| page.ends_with(".html"))
        .map(|(page, path)| (plain(path), folder.join(page)))
        .collect();
    items.sort();
    items
}

/// An item's declaration, its own methods and the traits that it implements.
fn signatures(page: &str) -> impl Iterator<Item = String> {
    let written = ["id=\"synthetic-implementations\"", "id=\"blanket-implementations\""]
        .into_iter()
        .fold(page, |page, derived| page.split(derived).next().unwrap());
    let (own, traits) = written.split_once("id=\"trait-implementations\"").unwrap_or((written, ""));
    let declaration = between(own, "<pre class=\"rust item-decl\">", "</pre>");
    let methods = between(own, "<h4 class=\"code-header\">", "</h4>");
    let traits = between(traits, "<h3 class=\"code-header\">", "</h3>");
    declaration.chain(methods).chain(traits).map(plain)
}

fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).map(move |rest| rest.split(end).next().unwrap())
}

/// HTML as text on one line.
fn plain(html: &str) -> String {
    let text: String =
        html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect();
    let text =
        text.replace("&lt;", "<").replace("&gt;", ">").replace("&#39;", "'").replace("&amp;", "&");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
