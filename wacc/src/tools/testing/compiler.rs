//! Runs the user's own compiler on a test, and makes an executable of the assembly that it leaves.

use std::ffi::OsString;
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::{env, io};

use super::execution::Executable;
use super::process::{self, Ending};
use super::record::Failure;
use super::scratch::Scratch;
use super::script::script;
use super::text::titled;
use super::{assembly, host};
use crate::diagnostics::Phase;
use crate::edition::Edition;

pub(crate) struct Compiler {
    /// A shell command in which `$1` is the test.
    script: String,
    edition: Edition,
    scratch: Scratch,
    /// This program, which assembles what the compiler writes.
    wacc: PathBuf,
}

impl Compiler {
    /// Prepares to run `command` on `tests`, as if in the working directory.
    pub(crate) fn new(command: &str, edition: Edition, tests: &[PathBuf]) -> io::Result<Self> {
        let outputs = tests.iter().map(|test| assembly_name(test)).collect();
        Ok(Compiler {
            script: script(command),
            edition,
            scratch: Scratch::new(env::current_dir()?, &outputs)?,
            wacc: env::current_exe()?,
        })
    }

    /// The executable for `test`, or `None` if it was due a `rejection` and got it.
    pub(super) fn compile(
        &self,
        test: &Path,
        rejection: Option<Phase>,
        limits: &armemu::Options,
    ) -> Result<Option<Executable>, Failure> {
        let cannot_run = |error| Failure::new(format!("cannot run the compiler: {error}"));
        let folder = self.scratch.folder().map_err(cannot_run)?;
        let Ending { status, printed } =
            self.run(test, folder.path(), limits).map_err(cannot_run)?;
        let fail =
            |reason: String| Failure::new(reason).with(&titled("the compiler printed", &printed));
        let Some(status) = status else {
            return Err(fail("the compiler reached the time limit".to_owned()));
        };
        let expected = match rejection {
            None => 0,
            Some(Phase::Syntax) => 100,
            Some(Phase::Semantic) => 200,
        };
        match (status.code(), host::fatal_signal(status)) {
            (Some(code), _) if code == expected => {}
            (Some(code), None) => {
                let reason = format!("the compiler exited with {code}, expected {expected}");
                return Err(fail(reason));
            }
            (_, signal) => {
                let signal = signal.unwrap_or("a signal");
                return Err(fail(format!("the compiler crashed with {signal}")));
            }
        }
        if rejection.is_some() {
            return Ok(None);
        }
        let name = assembly_name(test);
        let path = folder.path().join(&name);
        // A pipe or a device might never end.
        if !path.is_file() {
            let name = name.display();
            return Err(fail(format!(
                "the compiler left no {name} in its working directory"
            )));
        }
        assembly::build(&self.wacc, &path, limits).map(Some)
    }

    fn run(&self, test: &Path, folder: &Path, limits: &armemu::Options) -> io::Result<Ending> {
        let mut command = Command::new("sh");
        command
            .args(["-c", &self.script, "sh"])
            .arg(path::absolute(test)?)
            .current_dir(folder)
            .env("WACC_EDITION", self.edition.to_string());
        process::run(command, limits)
    }
}

fn assembly_name(test: &Path) -> OsString {
    let stem = Path::new(test.file_stem().unwrap_or_default());
    stem.with_added_extension("s").into()
}
