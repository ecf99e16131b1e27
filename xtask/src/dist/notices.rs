//! The licences of the crates that are compiled into the programs, which must travel with them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{fs, io};

use serde_json::Value;

use super::{cargo, output_of};

const LICENCE_FILES: [&str; 4] = ["LICENSE", "LICENCE", "COPYING", "NOTICE"];

/// Each crate with its licence's name, and then each distinct text under the crates that bear it.
pub(crate) fn collect(target: &str) -> io::Result<String> {
    let mut tree = cargo(&["tree", "--locked", "--edges", "normal,no-proc-macro"]);
    let tree = output_of(tree.args(["--prefix", "none", "--no-dedupe", "--target", target]))?;
    let linked: BTreeSet<&str> = tree.lines().collect();
    let mut metadata = cargo(&["metadata", "--locked", "--format-version", "1"]);
    let metadata = output_of(metadata.args(["--filter-platform", target]))?;
    let metadata: Value = serde_json::from_str(&metadata)?;

    let mut notices = "These programs contain the following crates.\n\n".to_owned();
    let mut bearers: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for package in metadata["packages"].as_array().into_iter().flatten() {
        let field = |name| package[name].as_str().unwrap_or_default();
        // The tree adds a path to the workspace's own crates, so they do not match.
        let name = format!("{} v{}", field("name"), field("version"));
        if linked.contains(name.as_str()) {
            notices += &format!("{name}: {}\n", field("license"));
            for text in licence_texts(&Path::new(field("manifest_path")).with_file_name(""))? {
                bearers.entry(text).or_default().push(name.clone());
            }
        }
    }
    for (text, crates) in bearers {
        notices += &format!("\n======== {}\n\n{text}", crates.join(", "));
    }
    Ok(notices)
}

fn licence_texts(folder: &Path) -> io::Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_uppercase();
        if LICENCE_FILES.iter().any(|start| name.starts_with(start)) && entry.path().is_file() {
            texts.push(fs::read_to_string(entry.path())?);
        }
    }
    Ok(texts)
}
