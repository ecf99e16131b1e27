//! The output half of `<stdio.h>`. Standard output is the ring that WACC's `print` fills too.

use core::slice;

use super::stream::Stream;
use super::{EOF, errno};
use crate::arm::{linux, stdio};
use crate::libc::arguments::{Arguments, Call};
use crate::libc::errors::EBADF;
use crate::libc::format;
use crate::libc::text::c_string;
use crate::output::copy;

export!(
    puts,
    fputs,
    putchar,
    fputc,
    putc = fputc,
    fwrite,
    fflush,
    setvbuf,
    setbuf
);
export_variadic!(printf, fprintf, sprintf, snprintf);

const FULLY_BUFFERED: i32 = 0;
const LINE_BUFFERED: i32 = 1;
const UNBUFFERED: i32 = 2;

/// What `setvbuf` has asked of standard output.
static mut BUFFERING: i32 = FULLY_BUFFERED;

/// Returns whether it succeeded.
#[inline(never)]
unsafe fn write(stream: Stream, mut text: &[u8]) -> bool {
    match stream {
        Stream::Input => {
            errno::set(EBADF);
            false
        }
        Stream::Output => {
            stdio::print(text);
            let ends_line = || text.iter().any(|&byte| byte == b'\n');
            if BUFFERING == UNBUFFERED || BUFFERING == LINE_BUFFERED && ends_line() {
                stdio::flush();
            }
            stdio::nothing_was_dropped()
        }
        Stream::Error => {
            while !text.is_empty() {
                match linux::write(linux::STDERR, text) {
                    0 => return false,
                    written => text = &text[written..],
                }
            }
            true
        }
    }
}

/// Writes to standard error.
#[inline(never)]
pub(super) unsafe fn report(pieces: &[&[u8]]) {
    for piece in pieces {
        write(Stream::Error, piece);
    }
}

/// Says that a format has a conversion that we lack, where glibc would be silent.
pub(super) unsafe fn complain(family: &str, conversion: &[u8]) {
    report(&[family.as_bytes(), b": unsupported conversion `"]);
    for byte in conversion {
        report(&[if *byte == b'\n' {
            b"\\n"
        } else {
            slice::from_ref(byte)
        }]);
    }
    report(&[b"`\n"]);
}

unsafe extern "C" fn puts(text: *const u8) -> i32 {
    let text = c_string(text);
    if write(Stream::Output, text) && write(Stream::Output, b"\n") {
        text.len() as i32 + 1
    } else {
        EOF
    }
}

unsafe extern "C" fn fputs(text: *const u8, file: *const Stream) -> i32 {
    if write(Stream::at(file), c_string(text)) {
        1
    } else {
        EOF
    }
}

unsafe fn put(stream: Stream, character: i32) -> i32 {
    let byte = character as u8;
    if write(stream, &[byte]) {
        byte.into()
    } else {
        EOF
    }
}

unsafe extern "C" fn putchar(character: i32) -> i32 {
    put(Stream::Output, character)
}

unsafe extern "C" fn fputc(character: i32, file: *const Stream) -> i32 {
    put(Stream::at(file), character)
}

unsafe extern "C" fn fwrite(
    items: *const u8,
    size: usize,
    count: usize,
    file: *const Stream,
) -> usize {
    let length = size.wrapping_mul(count);
    if length != 0 && write(Stream::at(file), slice::from_raw_parts(items, length)) {
        count
    } else {
        0
    }
}

fn flush() -> i32 {
    stdio::flush();
    if stdio::nothing_was_dropped() { 0 } else { EOF }
}

unsafe extern "C" fn fflush(file: *const Stream) -> i32 {
    if file.is_null() || Stream::at(file) == Stream::Output {
        return flush();
    }
    if Stream::at(file) == Stream::Input {
        stdio::hand_back_input();
    }
    0
}

unsafe extern "C" fn setvbuf(file: *const Stream, _buffer: *mut u8, mode: i32) -> i32 {
    if !(FULLY_BUFFERED..=UNBUFFERED).contains(&mode) {
        return EOF;
    }
    if Stream::at(file) == Stream::Output {
        BUFFERING = mode;
        return flush();
    }
    0
}

unsafe extern "C" fn setbuf(file: *const Stream, buffer: *mut u8) {
    setvbuf(
        file,
        buffer,
        if buffer.is_null() {
            UNBUFFERED
        } else {
            FULLY_BUFFERED
        },
    );
}

/// Takes a format from the arguments, and prints the rest by it.
#[inline(never)]
unsafe fn print(sink: &mut dyn FnMut(&[u8]), arguments: &mut Arguments) -> i32 {
    let complain = &mut |conversion: &[u8]| complain("printf", conversion);
    match arguments.pointer::<u8>() {
        format if format.is_null() => EOF,
        format => format::print(sink, complain, c_string(format), arguments, errno::get()),
    }
}

unsafe fn print_to_stream(stream: Stream, arguments: &mut Arguments) -> i32 {
    let mut is_written = true;
    let length = print(&mut |text| is_written &= write(stream, text), arguments);
    if is_written { length } else { EOF }
}

unsafe fn print_to_buffer(mut end: *mut u8, size: usize, arguments: &mut Arguments) -> i32 {
    let mut room = size.saturating_sub(1);
    let mut append = |text: &[u8]| {
        let count = text.len().min(room);
        if count > 0 {
            copy(slice::from_raw_parts_mut(end, count), &text[..count]);
            (end, room) = (end.add(count), room - count);
        }
    };
    let length = print(&mut append, arguments);
    if size > 0 {
        end.write(0);
    }
    length
}

unsafe extern "C" fn printf(call: &Call) -> i32 {
    print_to_stream(Stream::Output, &mut Arguments::new(call))
}

unsafe extern "C" fn fprintf(call: &Call) -> i32 {
    let mut arguments = Arguments::new(call);
    print_to_stream(Stream::at(arguments.pointer()), &mut arguments)
}

unsafe extern "C" fn sprintf(call: &Call) -> i32 {
    let mut arguments = Arguments::new(call);
    print_to_buffer(arguments.pointer(), usize::MAX, &mut arguments)
}

unsafe extern "C" fn snprintf(call: &Call) -> i32 {
    let mut arguments = Arguments::new(call);
    print_to_buffer(arguments.pointer(), arguments.word(), &mut arguments)
}
