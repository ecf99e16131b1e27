//! The checked-in assembly was made from the sources as they are now.

use std::fs;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

fn rust_files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries
            .flat_map(|entry| rust_files(entry.unwrap().path()))
            .collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => vec![path],
        Err(_) => Vec::new(),
    }
}

#[test]
fn the_assembly_is_up_to_date() {
    let mut files = rust_files(Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    files.sort_by(|left, right| left.as_os_str().cmp(right.as_os_str()));
    let mut hash = Sha256::new();
    for file in files {
        hash.update(fs::read_to_string(file).unwrap().replace('\r', ""));
    }
    let expected = format!("@ SHA-256 of the sources: {:x}", hash.finalize());
    for assembly in [wacc_rt::ASSEMBLY, wacc_rt::ASSEMBLY_WITH_LIBC] {
        assert_eq!(
            assembly.lines().nth(1),
            Some(&*expected),
            "run `just runtime`"
        );
    }
}
