//! What the runner needs from the operating system: links, signals and process groups.

pub(crate) use system::*;

#[cfg(unix)]
mod system {
    use std::os::unix::process::{CommandExt, ExitStatusExt};
    use std::process::{Child, Command, ExitStatus};

    use nix::sys::signal::{Signal, killpg};
    use nix::unistd::Pid;
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    pub(crate) use std::os::unix::fs::symlink as link;

    /// The signals after which the runner tidies up before it exits.
    pub(crate) const STOP_SIGNALS: &[i32] = &[SIGINT, SIGTERM, SIGHUP];

    /// Makes the child lead a process group, which whatever it starts will join.
    pub(crate) fn start_group(command: &mut Command) {
        command.process_group(0);
    }

    pub(crate) fn kill_group(leader: &mut Child) {
        // It fails if they have all ended already.
        let _ = killpg(Pid::from_raw(leader.id().cast_signed()), Signal::SIGKILL);
        let _ = leader.kill();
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
}

#[cfg(windows)]
mod system {
    use std::io;
    use std::os::windows::fs::{symlink_dir, symlink_file};
    use std::path::PathBuf;
    use std::process::{Child, Command, ExitStatus};

    use signal_hook::consts::{SIGINT, SIGTERM};

    pub(crate) const STOP_SIGNALS: &[i32] = &[SIGINT, SIGTERM];

    pub(crate) fn link(original: PathBuf, link: PathBuf) -> io::Result<()> {
        match original.is_dir() {
            true => symlink_dir(original, link),
            false => symlink_file(original, link),
        }
    }

    pub(crate) fn start_group(_: &mut Command) {}

    pub(crate) fn kill_group(leader: &mut Child) {
        let _ = leader.kill();
    }

    pub(crate) fn shell_code(status: ExitStatus) -> i32 {
        status.code().unwrap_or(1)
    }

    pub(crate) fn fatal_signal(_: ExitStatus) -> Option<&'static str> {
        None
    }
}
