//! Takes a digest of the code and the tables that decide a run's numbers.
//!
//! Checkpoints, shards and study points carry it, so that none is reused after a formula or a
//! parameter has changed, even one that the model's reference runs never reach.

use std::fs;
use std::io::Result;
use std::path::Path;

use xxhash_rust::xxh3::Xxh3;

/// From the top of the workspace.
const SOURCES: [&str; 15] = [
    "assets/cross_sections.toml",
    "assets/families.toml",
    "assets/full",
    "assets/full-2",
    "assets/hadrons.toml",
    "assets/models",
    "crates/core/src/formats/oscar.rs",
    "crates/engine/src/kinematics",
    "crates/engine/src/hadrons",
    "crates/engine/src/reactions",
    "crates/engine/src/cascade",
    "crates/core/src/collisions",
    "crates/core/src/observables",
    "crates/core/src/scenario",
    "crates/core/src/studies/job.rs",
];

fn main() -> Result<()> {
    let mut digest = Xxh3::new();

    for source in SOURCES {
        let path = Path::new("../..").join(source);

        println!("cargo::rerun-if-changed={}", path.display());
        add(&path, &mut digest)?;
    }

    println!(
        "cargo::rustc-env=HADRONBOX_CODE_DIGEST={:016x}",
        digest.digest()
    );
    Ok(())
}

/// Comment lines, indentation and line endings change no number, and are left out.
fn add(path: &Path, digest: &mut Xxh3) -> Result<()> {
    if path.is_dir() {
        let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
        let mut paths = entries.collect::<Result<Vec<_>>>()?;
        paths.sort();

        return paths.iter().try_for_each(|path| add(path, digest));
    }

    let comment = match path.extension().and_then(|extension| extension.to_str()) {
        Some("rs") => "//",
        Some("toml") => "#",
        _ => return Ok(()),
    };

    for line in fs::read_to_string(path)?.lines().map(str::trim) {
        if !line.starts_with(comment) {
            digest.update(line.as_bytes());
        }
    }
    Ok(())
}
