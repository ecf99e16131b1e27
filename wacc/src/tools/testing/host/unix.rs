//! The runner on Unix: symbolic links, signals and process groups.

use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus};

use nix::sys::signal::{Signal, killpg};
use nix::unistd::Pid;
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

/// The signals after which the runner tidies up before it exits.
pub(crate) const STOP_SIGNALS: &[i32] = &[SIGINT, SIGTERM, SIGHUP];

pub(crate) fn link_in_project(original: &Path, link: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(original, link)
}

pub(crate) use link_in_project as link_above_project;

/// A process, and whatever it starts.
pub(crate) struct Group {
    leader: Child,
}

impl Group {
    pub(crate) fn start(mut command: Command) -> io::Result<Self> {
        let leader = command.process_group(0).spawn()?;
        Ok(Group { leader })
    }

    /// How the first process ended, if it has.
    pub(crate) fn status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.leader.try_wait()
    }

    pub(crate) fn kill(mut self) -> io::Result<()> {
        // It fails if they have all ended already.
        let group = Pid::from_raw(self.leader.id().cast_signed());
        let _ = killpg(group, Signal::SIGKILL);
        let _ = self.leader.kill();
        self.leader.wait().map(drop)
    }
}

/// The exit code, or what a shell gives for a signal.
pub(crate) fn shell_code(status: ExitStatus) -> i32 {
    (status.code()).unwrap_or_else(|| 128 + status.signal().unwrap_or(0))
}

/// The signal that killed a process, or that a shell says killed its command.
pub(crate) fn fatal_signal(status: ExitStatus) -> Option<&'static str> {
    let number = status.signal().or(status.code().map(|code| code - 128))?;
    Signal::try_from(number).ok().map(Signal::as_str)
}
