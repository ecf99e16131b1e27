//! Reading inputs and writing outputs, for the command line of every tool.
//!
//! The path `-` means standard input or standard output. An output appears whole or not at all.

mod blocking;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "portable.rs")]
mod host;
mod input;
mod output;

use std::io;
use std::path::Path;

use same_file::Handle;

use crate::printable;

pub use blocking::Blocking;
pub use input::{read, read_included, read_source};
pub use output::{Mode, write};

/// A failure to read or write, which displays as `cannot read NAME: cause`.
#[derive(Debug, thiserror::Error)]
#[error("cannot {action} {}: {}", printable(.name), describe(.cause))]
pub struct FileError {
    action: &'static str,
    name: String,
    cause: io::Error,
}

/// Whether writing `output` would destroy `input`, because both lead to one existing file: by name,
/// by a link of either kind, or by a redirection of `-`.
pub fn is_same_file(input: &Path, output: &Path) -> bool {
    identity(output, Handle::stdout)
        .is_some_and(|output| Some(output) == identity(input, Handle::stdin))
}

/// Only a regular file has one. Opening a named pipe would wait for its other end.
fn identity(path: &Path, standard_stream: fn() -> io::Result<Handle>) -> Option<Handle> {
    if !is_standard_stream(path) {
        return path.is_file().then(|| Handle::from_path(path))?.ok();
    }
    let stream = standard_stream().ok()?;
    stream
        .as_file()
        .metadata()
        .ok()?
        .is_file()
        .then_some(stream)
}

fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The system's words for an error, without its number.
fn describe(error: &io::Error) -> String {
    let text = error.to_string();
    if error.raw_os_error().is_none() {
        return printable(&text).into_owned();
    }
    // Windows has several wordings of the commonest.
    if error.kind() == io::ErrorKind::NotFound {
        return "no such file or directory".to_owned();
    }
    let words = text.split(" (os error").next().unwrap_or_default();
    words.trim_end_matches('.').to_lowercase()
}
