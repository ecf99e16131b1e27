//! Writing: to a temporary file beside the output, which then takes its name in one step.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use super::{Blocking, FileError, host, is_standard_stream};

/// Whether an output gets the run bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// An ordinary file.
    Data,
    /// A file that can be run.
    Executable,
    /// Whatever the file that it replaces was.
    Unchanged,
}

/// Makes `bytes` the content of `path`, or else leaves it as it was. A reader that closes a pipe
/// early is no error.
///
/// On Unix, Ctrl-C and its kin wait until no temporary file is left, unless another thread takes
/// them. `SIGXFSZ` stays blocked on the calling thread, so that passing `ulimit -f` is an error.
pub fn write(path: &Path, bytes: &[u8], mode: Mode) -> Result<(), FileError> {
    host::survive_size_limit();
    let (name, result) = if is_standard_stream(path) {
        ("<stdout>".to_owned(), write_standard_output(bytes))
    } else if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        // A rename would replace a device or a pipe, such as /dev/null, instead of writing to it.
        (path.display().to_string(), fs::write(path, bytes))
    } else {
        (
            path.display().to_string(),
            host::uninterrupted(|| replace(path, bytes, mode)),
        )
    };
    match result {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(FileError {
            action: "write",
            name,
            cause,
        }),
        _ => Ok(()),
    }
}

fn write_standard_output(bytes: &[u8]) -> io::Result<()> {
    let mut out = Blocking(io::stdout().lock());
    out.write_all(bytes)?;
    out.flush()
}

fn replace(path: &Path, bytes: &[u8], mode: Mode) -> io::Result<()> {
    // A symbolic link must lead to the new content, and not be replaced by it.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let directory = path.parent().unwrap_or(Path::new("."));
    let (mut file, temporary) = tempfile::Builder::new()
        .make_in(directory, |path| host::create(path, mode))?
        .into_parts();
    file.write_all(bytes)?;
    if let (Mode::Unchanged, Ok(old)) = (mode, fs::metadata(&path)) {
        file.set_permissions(old.permissions())?;
    }
    host::close(file)?;
    Ok(temporary.persist(&path)?)
}
