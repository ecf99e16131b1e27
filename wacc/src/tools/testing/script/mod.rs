//! The command of `--compiler` or `--exec`, made ready for the host's shell to run on any path.
//!
//! Invariant: the path is never part of the script, so the shell never takes it for syntax.

#[cfg(windows)]
mod cmd;
mod sh;

use std::path::Path;
use std::process::Command;

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Script {
    Sh(String),
    #[cfg(windows)]
    Cmd(String),
}

impl Script {
    /// The path will stand for each `{}` of `command`, or else at its end.
    pub(crate) fn new(command: &str) -> Self {
        #[cfg(windows)]
        if !sh::is_installed() {
            return Script::Cmd(cmd::script(command));
        }
        Script::Sh(sh::script(command))
    }

    pub(super) fn on(&self, path: &Path) -> Command {
        match self {
            Script::Sh(script) => sh::shell(script, path),
            #[cfg(windows)]
            Script::Cmd(script) => cmd::shell(script, path),
        }
    }
}
