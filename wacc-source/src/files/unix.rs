//! What writing a file needs of Unix: permissions and signals.

use std::fs::File;
use std::io;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

use nix::sys::signal::{SigSet, SigmaskHow, Signal};

use super::Mode;

/// A new file. The user's umask applies.
pub(super) fn create(path: &Path, mode: Mode) -> io::Result<File> {
    let permissions = match mode {
        Mode::Data | Mode::Unchanged => 0o666,
        Mode::Executable => 0o777,
    };
    File::options()
        .write(true)
        .create_new(true)
        .mode(permissions)
        .open(path)
}

/// A network file system may report a full quota only now, and dropping the file would ignore it.
pub(super) fn close(file: File) -> io::Result<()> {
    Ok(nix::unistd::close(file)?)
}

/// Makes a write past `ulimit -f` fail, where by default it would kill the process.
pub(super) fn survive_size_limit() {
    // Changing the mask fails only for a signal that does not exist.
    let _ = SigSet::from(Signal::SIGXFSZ).thread_block();
}

/// Does `work` with requests to stop held back. One that comes takes effect afterwards.
pub(super) fn uninterrupted(work: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    let requests = Signal::SIGINT | Signal::SIGTERM | Signal::SIGHUP | Signal::SIGQUIT;
    let before = requests.thread_swap_mask(SigmaskHow::SIG_BLOCK)?;
    let result = work();
    before.thread_set_mask()?;
    result
}
