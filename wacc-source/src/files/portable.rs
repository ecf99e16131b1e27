//! What stands in for `unix.rs` on a host with no run bit and no signals.

use std::fs::File;
use std::io;
use std::path::Path;

use super::Mode;

pub(super) fn create(path: &Path, _: Mode) -> io::Result<File> {
    File::create_new(path)
}

pub(super) fn close(file: File) -> io::Result<()> {
    drop(file);
    Ok(())
}

pub(super) fn survive_size_limit() {}

pub(super) fn uninterrupted(work: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    work()
}
