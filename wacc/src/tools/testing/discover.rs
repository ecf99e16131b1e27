//! Finds the tests, in an order that is the same on every machine.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::{fs, io};

use wacc_source::files::FileError;

/// The files among `paths`, and the `.wacc` files under the folders, sorted and each once.
pub fn find(paths: &[PathBuf]) -> Result<Vec<PathBuf>, FileError> {
    let (mut tests, mut seen) = (Vec::new(), HashSet::new());
    let mut pending = paths.to_vec();
    while let Some(path) = pending.pop() {
        let unreadable = |cause| FileError::reading(&path, cause);
        // Links may lead to one place twice, or round in a circle.
        if !seen.insert(path.canonicalize().map_err(unreadable)?) {
            continue;
        }
        if path.is_dir() {
            pending.extend(entries(&path).map_err(unreadable)?);
        } else {
            tests.push(path);
        }
    }
    tests.sort();
    Ok(tests)
}

/// Hidden entries are left out: editors and archivers keep their own files under such names.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = entry.path();
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        let is_program = path.extension() == Some("wacc".as_ref());
        if !is_hidden && (is_program || path.is_dir()) {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

/// One of several equal shares of the tests.
#[derive(Clone, Copy)]
pub(crate) struct Shard {
    /// From 1 to `count`.
    number: usize,
    count: usize,
}

impl Shard {
    /// Deals the tests out like cards, so that a slow folder is shared.
    pub(crate) fn select(self, tests: Vec<PathBuf>) -> Vec<PathBuf> {
        let from_first = tests.into_iter().skip(self.number - 1);
        from_first.step_by(self.count).collect()
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (number, count) = text.split_once('/').unwrap_or_default();
        match (number.parse(), count.parse()) {
            (Ok(number @ 1..), Ok(count)) if number <= count => Ok(Shard { number, count }),
            _ => Err("expected K/N with K from 1 to N, such as 2/4"),
        }
    }
}
