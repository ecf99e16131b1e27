//! Reading, always up to a limit, since a pipe or a device may never end.

use std::fs;
use std::io::{self, Read};
use std::path::Path;

use super::{Blocking, FileError, describe, is_same_file, is_standard_stream};
use crate::Source;
use crate::refusal::{MAX_SOURCE_BYTES, Refusal};

const MAX_INCLUDED_BYTES: usize = 256 << 20;
const MAX_FILE_BYTES: usize = 1 << 30;

/// The bytes of a file of at most 1 GiB.
pub fn read(path: &Path) -> Result<Vec<u8>, FileError> {
    read_at_most(path, MAX_FILE_BYTES).map_err(|cause| FileError::reading(path, cause))
}

/// The text of a file of at most 64 MiB, named as the user named it. A file that is not text, such
/// as an image or an executable, is an error.
pub fn read_source(path: &Path) -> Result<Source, FileError> {
    read_at_most(path, MAX_SOURCE_BYTES)
        .and_then(|bytes| Source::checked(&input_name(path), bytes).map_err(io::Error::other))
        .map_err(|cause| FileError::reading(path, cause))
}

/// The regular file that an `.include` or an `.incbin` names.
/// As in GNU as, the name is relative to the working directory. It must not be the tool's `output`.
pub fn read_included(name: &str, output: Option<&Path>) -> Result<Vec<u8>, String> {
    let path = Path::new(".").join(name);
    if fs::metadata(&path).is_ok_and(|metadata| !metadata.is_file()) {
        return Err(format!("cannot read {name}: it is not a regular file"));
    }
    if output.is_some_and(|output| is_same_file(&path, output)) {
        return Err(format!("{name} is an input, and would be overwritten"));
    }
    read_at_most(&path, MAX_INCLUDED_BYTES)
        .map_err(|cause| format!("cannot read {name}: {}", describe(&cause)))
}

fn read_at_most(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let too_large = || io::Error::other(Refusal::LargerThan(limit));
    let (mut bytes, one_too_many) = (Vec::new(), limit as u64 + 1);
    if is_standard_stream(path) {
        Blocking(io::stdin())
            .take(one_too_many)
            .read_to_end(&mut bytes)?;
    } else if path.is_dir() {
        // Windows would say only that access is denied.
        return Err(io::ErrorKind::IsADirectory.into());
    } else {
        let file = fs::File::open(path)?;
        let stated_size = file.metadata()?.len();
        if stated_size >= one_too_many {
            return Err(too_large());
        }
        bytes.try_reserve_exact(stated_size as usize)?;
        file.take(one_too_many).read_to_end(&mut bytes)?;
    }
    if bytes.len() > limit {
        return Err(too_large());
    }
    Ok(bytes)
}

impl FileError {
    /// The failure to read `path`, for a caller that met it itself, such as in listing a folder.
    pub fn reading(path: &Path, cause: io::Error) -> Self {
        Self {
            action: "read",
            name: input_name(path),
            cause,
        }
    }
}

fn input_name(path: &Path) -> String {
    if is_standard_stream(path) {
        "<stdin>".to_owned()
    } else {
        path.display().to_string()
    }
}
