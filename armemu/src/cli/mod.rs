//! The command-line layer that `armemu`, `wacc run` and `wacc debug` share: their flags, as groups
//! for `clap`, and a [`Launch`] of a program on the process's own streams.
//!
//! Nothing else in the library prints, reads a file or the date, handles Ctrl-C or ends the process.

mod debug;
mod explain;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "not_unix.rs")]
mod host;
mod input;
mod options;
mod run;
mod watchdog;

use std::io;
use std::path::Path;
use std::time::{Duration, SystemTime};

use wacc_source::Source;
use wacc_source::files::{self, FileError};

use crate::LoadError;
use crate::machine::debuginfo::Sources;
pub use options::{DebugOptions, RunOptions};

/// An executable that is about to be [run](Self::run) or [debugged](Self::debug), with whatever its
/// maker knows that helps to explain a failure.
pub struct Launch<'maker> {
    elf: &'maker [u8],
    arguments: Vec<Vec<u8>>,
    sources: Vec<&'maker Source>,
    rebuild: Option<&'maker dyn Fn() -> Option<Vec<u8>>>,
    explains_run_time_errors: bool,
    usual_input: Option<Vec<u8>>,
}

/// Why a program could not be launched, or the debugger could not go on.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The executable cannot be run. Nothing has been printed.
    #[error(transparent)]
    Load(#[from] LoadError),
    /// A file that an option names cannot be read.
    #[error(transparent)]
    File(#[from] FileError),
    /// The terminal or the connection to gdb has failed.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl<'maker> Launch<'maker> {
    /// `arguments` becomes `argv`, so it starts with the program's name.
    pub fn new(elf: &'maker [u8], arguments: &[impl AsRef<[u8]>]) -> Self {
        Self {
            elf,
            arguments: arguments.iter().map(|each| each.as_ref().into()).collect(),
            sources: Vec::new(),
            rebuild: None,
            explains_run_time_errors: false,
            usual_input: None,
        }
    }

    /// Adds a source file that is in memory. Any other is read when it is needed.
    #[must_use]
    pub fn with_source(mut self, source: &'maker Source) -> Self {
        self.sources.push(source);
        self
    }

    /// Says how to build the same code at the same addresses, with debug information. That is done
    /// only after a failure, so a run that succeeds does not pay for it.
    #[must_use]
    pub fn with_rebuild(mut self, rebuild: &'maker dyn Fn() -> Option<Vec<u8>>) -> Self {
        self.rebuild = Some(rebuild);
        self
    }

    /// Gives the program this input under the debugger, unless the options name a file.
    #[must_use]
    pub fn with_usual_input(mut self, input: Vec<u8>) -> Self {
        self.usual_input = Some(input);
        self
    }

    /// Makes a run explain the runtime's errors, such as an integer overflow, as it does faults.
    #[must_use]
    pub fn explaining_run_time_errors(mut self) -> Self {
        self.explains_run_time_errors = true;
        self
    }

    fn sources(&self) -> Sources<'maker> {
        Sources::given(&self.sources).or_read(read_named_source)
    }
}

/// An executable may name any path. A device or a pipe could keep us waiting for ever, and so could
/// a file that the kernel makes up, which has no size.
fn read_named_source(path: &Path) -> Option<Source> {
    let path = path.canonicalize().ok()?;
    let metadata = path.metadata().ok()?;
    (metadata.is_file() && metadata.len() > 0).then(|| files::read_source(&path).ok())?
}

/// The clock that the commands give to a program.
fn real_time() -> Option<Duration> {
    SystemTime::UNIX_EPOCH.elapsed().ok()
}
