//! The runner on Windows: junctions, copies and job objects.
//!
//! A symbolic link needs Developer Mode there. A junction does not, but can only lead to a folder.

use std::path::Path;
use std::process::{Command, ExitStatus};
use std::{fs, io};

use process_wrap::std::{ChildWrapper, CommandWrap, JobObject, KillOnDrop};
use signal_hook::consts::{SIGINT, SIGTERM};

/// The signals after which the runner tidies up before it exits.
pub(crate) const STOP_SIGNALS: &[i32] = &[SIGINT, SIGTERM];

/// Makes `link` a junction, or else a copy. A hard link could not cross drives, nor be removed
/// while another test has the file open.
pub(crate) fn link_in_project(original: &Path, link: &Path) -> io::Result<()> {
    match original.is_dir() && make_junction(original, link) {
        true => Ok(()),
        false => copy(original, link),
    }
}

/// Makes `link` a junction, or else nothing: what is above a project is too much to copy.
pub(crate) fn link_above_project(original: &Path, link: &Path) -> io::Result<()> {
    if original.is_dir() {
        make_junction(original, link);
    }
    Ok(())
}

/// Some file systems have no junctions, and one to a network drive leads nowhere.
fn make_junction(original: &Path, link: &Path) -> bool {
    let works = junction::create(original, link).is_ok() && link.is_dir();
    if !works {
        let _ = fs::remove_dir(link);
    }
    works
}

/// Leaves out what might never end: a folder that holds the copy, and links to folders.
fn copy(from: &Path, to: &Path) -> io::Result<()> {
    if from.is_file() {
        fs::copy(from, to)?;
    } else if from.is_dir() && !from.is_symlink() && !to.starts_with(from) {
        fs::create_dir(to)?;
        for entry in fs::read_dir(from)? {
            let name = entry?.file_name();
            copy(&from.join(&name), &to.join(&name))?;
        }
    }
    Ok(())
}

/// A process, and whatever it starts. They end with the runner, even if that is killed.
pub(crate) struct Group {
    job: Box<dyn ChildWrapper>,
}

impl Group {
    pub(crate) fn start(command: Command) -> io::Result<Self> {
        let mut command = CommandWrap::from(command);
        let job = command.wrap(KillOnDrop).wrap(JobObject).spawn()?;
        Ok(Group { job })
    }

    /// How the first process ended, if it has.
    pub(crate) fn status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.job.inner_mut().try_wait()
    }

    /// Waits for them all, since a folder cannot be removed while a process works in it.
    pub(crate) fn kill(mut self) -> io::Result<()> {
        self.job.start_kill()?;
        self.job.wait().map(drop)
    }
}

pub(crate) fn shell_code(status: ExitStatus) -> i32 {
    status.code().unwrap_or(1)
}

/// The exception that ended a process, which Windows gives as its exit code.
pub(crate) fn fatal_signal(status: ExitStatus) -> Option<&'static str> {
    match status.code()?.cast_unsigned() {
        0xC000_0005 => Some("an access violation"),
        0xC000_00FD => Some("a stack overflow"),
        _ => None,
    }
}
