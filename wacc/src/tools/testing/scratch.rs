//! Private working directories that look like the user's project.
//!
//! A compiler's script names its own files relative to the project, and leaves NAME.s there. So
//! each test gets a folder of links to the project's entries: old paths lead to the real files,
//! and new files stay private. The folders above are mirrored once, so that `..` works too.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::{fs, io};

use tempfile::TempDir;

use super::host;

/// Dropping it removes every folder and link, and nothing that a link leads to.
pub(super) struct Scratch {
    _root: TempDir,
    /// The mirror of the folder that holds the project.
    parent: PathBuf,
    project: PathBuf,
    entries: Vec<OsString>,
}

impl Scratch {
    pub(super) fn new(project: PathBuf) -> io::Result<Self> {
        let entries = names_in(&project)?;
        let root = TempDir::with_prefix("wacc-test-")?;
        let mut parent = root.path().to_owned();
        let ancestors: Vec<&Path> = project.ancestors().skip(1).collect();
        for (height, ancestor) in ancestors.iter().enumerate().rev() {
            let below = height.checked_sub(1).map(|below| ancestors[below]);
            let way_down = below.and_then(Path::file_name);
            // A folder above the project may well be closed to listing.
            for name in names_in(ancestor).unwrap_or_default() {
                host::link_above_project(&ancestor.join(&name), &parent.join(&name))?;
            }
            if let Some(way_down) = way_down {
                parent.push(way_down);
                unlink(&parent)?;
            }
            fs::create_dir_all(&parent)?;
        }
        Ok(Scratch {
            _root: root,
            parent,
            project,
            entries,
        })
    }

    /// A fresh working directory, which is removed when it is dropped. It has no link called
    /// `output`, which a compiler would write through.
    pub(super) fn folder(&self, output: &OsStr) -> io::Result<TempDir> {
        let folder = TempDir::new_in(&self.parent)?;
        for name in &self.entries {
            host::link_in_project(&self.project.join(name), &folder.path().join(name))?;
        }
        unlink(&folder.path().join(output))?;
        Ok(folder)
    }
}

fn names_in(folder: &Path) -> io::Result<Vec<OsString>> {
    let entries = fs::read_dir(folder)?;
    entries.map(|entry| Ok(entry?.file_name())).collect()
}

/// Removes a link if it is there. Names are not compared, because only the file system knows which
/// are the same: those of macOS and Windows ignore case.
fn unlink(link: &Path) -> io::Result<()> {
    match link.symlink_metadata() {
        Err(_) => Ok(()),
        // On Windows that fails for a junction.
        Ok(_) => fs::remove_file(link).or_else(|_| fs::remove_dir(link)),
    }
}
