//! What stands in for `unix.rs` on other hosts.

use std::fs::File;
use std::io;
use std::time::Duration;

pub(super) fn unbuffered<Stream>(_: Stream) -> Option<File> {
    None
}

pub(super) fn wait_for_input(_: Duration) -> bool {
    true
}

pub(super) fn unblock_ctrl_c() -> io::Result<()> {
    Ok(())
}

pub(super) fn make_input_block() {}
