//! What a run needs from Unix beyond the standard library.

use std::fs::File;
use std::io;
use std::os::fd::AsFd;
use std::time::Duration;

use nix::fcntl::{FcntlArg, OFlag, fcntl};
use nix::sys::select::{FdSet, select};
use nix::sys::signal::{SigSet, Signal};
use nix::sys::time::{TimeVal, TimeValLike};

/// A standard stream without Rust's buffer, which would read ahead and hide some errors.
pub(super) fn unbuffered(stream: impl AsFd) -> Option<File> {
    stream.as_fd().try_clone_to_owned().ok().map(File::from)
}

/// Waits until a read of standard input would not block, and tells if that came in time.
pub(super) fn wait_for_input(patience: Duration) -> bool {
    let input = io::stdin();
    let mut streams = FdSet::new();
    streams.insert(input.as_fd());
    let mut timeout = TimeVal::microseconds(patience.as_micros() as i64);
    // On macOS, `poll` does not support devices, and a terminal is one.
    select(None, &mut streams, None, None, &mut timeout) != Ok(0)
}

/// Whoever started us may have blocked the signal.
pub(super) fn unblock_ctrl_c() -> io::Result<()> {
    Ok(SigSet::from(Signal::SIGINT).thread_unblock()?)
}

/// Another program may have left the terminal non-blocking. A shell undoes that too.
pub(super) fn make_input_block() {
    if let Ok(flags) = fcntl(io::stdin(), FcntlArg::F_GETFL) {
        let flags = OFlag::from_bits_retain(flags) - OFlag::O_NONBLOCK;
        // If this fails, so does the next read, with a better message.
        let _ = fcntl(io::stdin(), FcntlArg::F_SETFL(flags));
    }
}
