//! The three `FILE`s, which are all that there are.

use crate::arm::process;

/// What a `FILE *` points to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stream {
    Input,
    Output,
    Error,
}

static STREAMS: [Stream; 3] = [Stream::Input, Stream::Output, Stream::Error];

#[unsafe(export_name = "stdin")]
static mut STDIN: &Stream = &STREAMS[0];
#[unsafe(export_name = "stdout")]
static mut STDOUT: &Stream = &STREAMS[1];
#[unsafe(export_name = "stderr")]
static mut STDERR: &Stream = &STREAMS[2];

impl Stream {
    /// Anything but a stream ends the program, with a fault if it cannot be read, as in glibc.
    pub(super) unsafe fn at(file: *const Self) -> Self {
        if !STREAMS.as_ptr_range().contains(&file) {
            file.cast::<u8>().read_volatile();
            process::abort("this FILE * is not the value of stdin, stdout or stderr\n");
        }
        *file
    }
}
