//! The input half of `<stdio.h>`. Standard input is the buffer that WACC's `read` empties too.

use core::ptr::null_mut;

use super::EOF;
use super::stream::Stream;
use crate::arm::linux::Linux;
use crate::arm::stdio::with_input;
use crate::libc::arguments::{Arguments, Call};
use crate::libc::scan::scan;
use crate::libc::text::{Source, c_string};

export!(getchar, fgetc, getc = fgetc, ungetc, fgets);
export_variadic!(scanf, fscanf, sscanf);
// The names that glibc's header turns those into.
export_variadic!(
    __isoc99_scanf = scanf,
    __isoc99_fscanf = fscanf,
    __isoc99_sscanf = sscanf
);

impl Source for Stream {
    fn peek(&mut self) -> Option<u8> {
        (*self == Self::Input).then(|| with_input(|reader| reader.peek(&mut Linux)))?
    }

    fn advance(&mut self) {
        with_input(|reader| reader.advance());
    }
}

extern "C" fn getchar() -> i32 {
    Stream::Input.take().map_or(EOF, i32::from)
}

unsafe extern "C" fn fgetc(file: *const Stream) -> i32 {
    Stream::at(file).take().map_or(EOF, i32::from)
}

unsafe extern "C" fn ungetc(character: i32, file: *const Stream) -> i32 {
    if character == EOF || Stream::at(file) != Stream::Input {
        return EOF;
    }
    let byte = character as u8;
    with_input(|reader| reader.put_back(byte)).map_or(EOF, |()| byte.into())
}

unsafe extern "C" fn fgets(line: *mut u8, size: i32, file: *const Stream) -> *mut u8 {
    let mut stream = Stream::at(file);
    if size < 1 || size > 1 && stream.peek().is_none() {
        return null_mut();
    }
    let mut end = line;
    for byte in (1..size).map_while(|_| stream.take()) {
        end.write(byte);
        end = end.add(1);
        if byte == b'\n' {
            break;
        }
    }
    end.write(0);
    line
}

/// Takes a format from the arguments, and fills the rest by it.
unsafe fn scan_from(source: impl Source, arguments: &mut Arguments) -> i32 {
    match arguments.pointer::<u8>() {
        format if format.is_null() => EOF,
        format => scan(source, c_string(format), arguments),
    }
}

unsafe extern "C" fn scanf(call: &Call) -> i32 {
    scan_from(Stream::Input, &mut Arguments::new(call))
}

unsafe extern "C" fn fscanf(call: &Call) -> i32 {
    let mut arguments = Arguments::new(call);
    scan_from(Stream::at(arguments.pointer()), &mut arguments)
}

unsafe extern "C" fn sscanf(call: &Call) -> i32 {
    let mut arguments = Arguments::new(call);
    scan_from(c_string(arguments.pointer()), &mut arguments)
}
