//! Runs the user's own compiler on a test, and judges how it ended, as the course's marker does.

use std::path::{self, Path, PathBuf};
use std::{env, io};

use tempfile::TempDir;

use super::host;
use super::process::{self, Ending, Limits};
use super::record::{Failure, Hint, Stage};
use super::scratch::Scratch;
use super::script::Script;
use super::text::titled;
use crate::diagnostics::Phase;
use crate::edition::Edition;

pub(crate) struct Compiler {
    script: Script,
    edition: Edition,
    scratch: Scratch,
}

/// What one run of the compiler left. Dropping it removes its files.
pub(super) struct Output {
    _folder: TempDir,
    /// Where the assembly should be.
    path: PathBuf,
    ending: Ending,
}

impl Compiler {
    /// Prepares to run `command` as if in the working directory.
    pub(crate) fn new(command: &str, edition: Edition) -> io::Result<Self> {
        Ok(Compiler {
            script: Script::new(command),
            edition,
            scratch: Scratch::new(env::current_dir()?)?,
        })
    }

    pub(super) fn compile(&self, test: &Path, limits: Limits) -> Result<Output, Failure> {
        let name = Path::new(test.file_stem().unwrap_or_default()).with_added_extension("s");
        let run = || {
            let folder = self.scratch.folder(name.as_os_str())?;
            let mut command = self.script.on(&path::absolute(test)?);
            command
                .current_dir(folder.path())
                .env("WACC_EDITION", self.edition.to_string());
            Ok(Output {
                ending: process::run(command, None, limits)?,
                path: folder.path().join(&name),
                _folder: folder,
            })
        };
        run().map_err(|error: io::Error| {
            Failure::new(Stage::Setup, format!("cannot run the compiler: {error}"))
        })
    }
}

impl Output {
    /// A pipe or a device does not count, since it might never end.
    pub(super) fn assembly(&self) -> Option<&Path> {
        self.path.is_file().then_some(&self.path)
    }

    pub(super) fn require_assembly(&self) -> Result<&Path, Failure> {
        self.assembly().ok_or_else(|| Failure {
            hint: Some(Hint::FrontEnd),
            ..self.fail(format!(
                "the compiler left no {} in its working directory",
                self.name()
            ))
        })
    }

    pub(super) fn check_exit_code(&self, expected: &[i32]) -> Result<(), Failure> {
        let Some(status) = self.ending.status else {
            return Err(self.fail("the compiler reached the time limit".to_owned()));
        };
        Err(self.fail(
            match (host::shell_code(status), host::fatal_signal(status)) {
                (code, _) if expected.contains(&code) => return Ok(()),
                (_, Some(signal)) => format!("the compiler crashed with {signal}"),
                (code, None) => {
                    let expected = Vec::from_iter(expected.iter().map(i32::to_string)).join(" or ");
                    format!("the compiler exited with {code}, expected {expected}")
                }
            },
        ))
    }

    /// With no `phase`, either will do.
    pub(super) fn check_rejection(
        &self,
        phase: Option<Phase>,
        forbids_assembly: bool,
    ) -> Result<(), Failure> {
        self.check_exit_code(match phase {
            Some(Phase::Syntax) => &[100],
            Some(Phase::Semantic) => &[200],
            None => &[100, 200],
        })?;
        if self.ending.printed.trim().is_empty() {
            return Err(self.fail("the compiler rejected it, but printed no message".to_owned()));
        }
        if forbids_assembly && self.path.exists() {
            return Err(self.fail(format!(
                "the compiler rejected it, but left {}",
                self.name()
            )));
        }
        Ok(())
    }

    fn name(&self) -> impl std::fmt::Display {
        self.path.file_name().unwrap_or_default().display()
    }

    fn fail(&self, reason: String) -> Failure {
        Failure::new(Stage::Compiling, reason)
            .with(&titled("the compiler printed", &self.ending.printed))
    }
}
