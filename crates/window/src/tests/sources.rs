//! What holds for the source files themselves.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::fonts::has_glyph;

/// The file at `path`, or all files under that folder.
pub fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .flat_map(|entry| files_under(&entry.unwrap().path()))
            .collect(),
        Err(_) => vec![path.into()],
    }
}

/// A Rust or TOML file without its comments.
pub fn code_of(path: &Path) -> String {
    let text = fs::read_to_string(path).unwrap_or_default();
    let lines = text
        .lines()
        .filter(|line| !line.trim().starts_with("//") && !line.starts_with('#'));
    lines.flat_map(|line| line.split(" # ").next()).collect()
}

#[test]
fn each_module_uses_only_those_that_are_listed_before_it() {
    // The lines of the numbered list, such as "//! 1. `theme`: ...".
    let listed = include_str!("../lib.rs").lines().filter_map(|line| {
        let (_, rest) = line.split_once(". `")?;
        rest.split('`').next()
    });
    let order: Vec<&str> = listed.collect();

    for file in files_under(Path::new("src")) {
        let module = file
            .iter()
            .nth(1)
            .unwrap()
            .to_str()
            .unwrap()
            .trim_end_matches(".rs");
        if ["lib", "tests"].contains(&module) {
            continue;
        }
        let place = order.iter().position(|name| *name == module).expect(module);

        for import in code_of(&file).split("crate::").skip(1) {
            // Either one module, or several in braces.
            let ending = if import.starts_with('{') { '}' } else { ':' };
            let named = import.split([ending, ';']).next().unwrap();
            let later = order[place + 1..]
                .iter()
                .find(|name| named.contains(**name));
            assert_eq!(later, None, "{}", file.display());
        }
    }
}

#[test]
fn the_fonts_have_every_symbol_that_we_show() {
    let folders = [
        "crates/window/src",
        "crates/core/src/live",
        "crates/core/src/observables",
        "crates/engine/src/reactions",
        "crates/engine/src/hadrons",
        "crates/core/src/scenario",
        "assets",
    ];
    let files = folders
        .into_iter()
        .flat_map(|folder| files_under(&Path::new("../..").join(folder)));
    let code: String = files
        .filter(|file| !file.iter().any(|part| part == "tests" || part == "fonts"))
        .map(|file| code_of(&file))
        .collect();
    let symbols: BTreeSet<char> = code.chars().filter(|symbol| !symbol.is_ascii()).collect();
    assert!(symbols.contains(&'⁺') && symbols.contains(&'箱') && !has_glyph('\u{d55c}'));

    let missing: String = symbols
        .into_iter()
        .filter(|symbol| !has_glyph(*symbol))
        .collect();
    assert_eq!(missing, "", "run assets/fonts/cut.py");
}
