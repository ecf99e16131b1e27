//! Reading inputs and writing outputs, for the command line of every tool.
//!
//! The path `-` means standard input or standard output. An output appears whole or not at all.

use std::fs;
use std::io::{self, Read, Write};
use std::path::Path;

use crate::source::Source;

const MAX_SOURCE_BYTES: u64 = 64 << 20;
const MAX_FILE_BYTES: u64 = 1 << 30;

/// How the kinds of file start that get mistaken for source text, and what to say of each.
const NOT_TEXT: &[(&[u8], &str)] = &[
    (
        b"\x7fELF",
        "it is not source text: an object's name ends in .o, and `armemu` runs executables",
    ),
    (b"!<arch>\n", "it is an archive of objects, not source text"),
    (b"%PDF-", "it is a PDF, not source text"),
    (
        b"PK\x03\x04",
        "it is a zip archive or a Word document, not source text",
    ),
    (b"{\\rtf", "it is rich text; save it as plain text"),
];

/// A failure to read or write, which displays as `cannot read NAME: cause`.
#[derive(Debug, thiserror::Error)]
#[error("cannot {action} {name}: {}", describe(.cause))]
pub struct FileError {
    action: &'static str,
    name: String,
    cause: io::Error,
}

/// Whether an output gets the run bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// An ordinary file.
    Data,
    /// A file that can be run.
    Executable,
    /// Whatever the file that it replaces was.
    Unchanged,
}

/// The bytes of a file of at most 1 GiB.
pub fn read(path: &Path) -> Result<Vec<u8>, FileError> {
    read_at_most(path, MAX_FILE_BYTES).map_err(|cause| unreadable(path, cause))
}

/// The text of a file of at most 64 MiB, named as the user named it.
pub fn read_source(path: &Path) -> Result<Source, FileError> {
    let bytes = read_text(path).map_err(|cause| unreadable(path, cause))?;
    Ok(Source::new(input_name(path), bytes))
}

/// The file that an `.include` names. As in GNU as, the name is relative to the
/// working directory. Only a regular file is read, since a device or a pipe may never end.
pub fn read_included(name: &str) -> Result<Source, String> {
    let path = Path::new(".").join(name);
    if fs::metadata(&path).is_ok_and(|metadata| !metadata.is_file()) {
        return Err(format!("cannot read {name}: it is not a regular file"));
    }
    let bytes =
        read_text(&path).map_err(|cause| format!("cannot read {name}: {}", describe(&cause)))?;
    Ok(Source::new(name, bytes))
}

fn read_text(path: &Path) -> io::Result<Vec<u8>> {
    let bytes = read_at_most(path, MAX_SOURCE_BYTES)?;
    match NOT_TEXT.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        Some((_, explanation)) => Err(io::Error::other(*explanation)),
        None => Ok(bytes),
    }
}

/// A pipe or a device has no size to ask for, so the limit applies while reading too.
fn read_at_most(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let size = if is_standard_stream(path) {
        io::stdin().take(limit + 1).read_to_end(&mut bytes)? as u64
    } else {
        let file = fs::File::open(path)?;
        match file.metadata()?.len() {
            stated if stated > limit => stated,
            stated => {
                bytes.reserve(stated as usize);
                file.take(limit + 1).read_to_end(&mut bytes)? as u64
            }
        }
    };
    if size > limit {
        let excess = format!("it is larger than the limit of {} MiB", limit >> 20);
        return Err(io::Error::other(excess));
    }
    Ok(bytes)
}

fn unreadable(path: &Path, cause: io::Error) -> FileError {
    FileError {
        action: "read",
        name: input_name(path),
        cause,
    }
}

/// Makes `bytes` the content of `path`. A reader that closes standard output early is no error.
pub fn write(path: &Path, bytes: &[u8], mode: Mode) -> Result<(), FileError> {
    let (name, result) = if is_standard_stream(path) {
        ("<stdout>".to_owned(), write_standard_output(bytes))
    } else {
        (path.display().to_string(), replace(path, bytes, mode))
    };
    result.map_err(|cause| FileError {
        action: "write",
        name,
        cause,
    })
}

/// Whether both paths lead to one existing file, so that writing one would destroy the other.
pub fn is_same_file(first: &Path, second: &Path) -> bool {
    let resolve = |path: &Path| path.canonicalize().ok().filter(|path| path.is_file());
    resolve(first).is_some_and(|first| Some(first) == resolve(second))
}

fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn input_name(path: &Path) -> String {
    if is_standard_stream(path) {
        "<stdin>".to_owned()
    } else {
        path.display().to_string()
    }
}

fn write_standard_output(bytes: &[u8]) -> io::Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

fn replace(path: &Path, bytes: &[u8], mode: Mode) -> io::Result<()> {
    // A rename would replace a device or a pipe, such as /dev/null, instead of writing to it.
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return fs::write(path, bytes);
    }
    // Likewise a symbolic link must lead to the new content, and not be replaced by it.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let directory = path.parent().unwrap_or(Path::new("."));
    let mut file = tempfile::Builder::new().make_in(directory, |path| create(path, mode))?;
    file.as_file_mut().write_all(bytes)?;
    if let (Mode::Unchanged, Ok(old)) = (mode, fs::metadata(&path)) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.persist(&path)?;
    Ok(())
}

#[cfg_attr(not(unix), allow(unused_variables))]
fn create(path: &Path, mode: Mode) -> io::Result<fs::File> {
    let mut options = fs::OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(
        &mut options,
        match mode {
            Mode::Data | Mode::Unchanged => 0o666,
            Mode::Executable => 0o777,
        },
    );
    options.write(true).create_new(true).open(path)
}

/// The system's words for an error, without its number.
fn describe(error: &io::Error) -> String {
    let text = error.to_string();
    if error.raw_os_error().is_none() {
        return text;
    }
    let words = text.split(" (os error").next().unwrap_or_default();
    words.to_lowercase()
}
