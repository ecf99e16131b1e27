//! The input half of `<stdio.h>`. Standard input is the buffer that WACC's `read` empties too.

use core::ptr::null_mut;

use super::output::complain;
use super::stream::Stream;
use super::{EOF, errno};
use crate::arm::linux::Linux;
use crate::arm::stdio::with_input;
use crate::libc::arguments::{Arguments, Call};
use crate::libc::errors::{EINVAL, ENOMEM};
use crate::libc::scan::scan;
use crate::libc::text::{Source, Standard, c_string};

export!(getchar, fgetc, getc = fgetc, ungetc, fgets);
export!(getline, getdelim, __getdelim = getdelim);
export_variadic!(scanf, fscanf, sscanf);
// The names that glibc's header turns those into.
export_variadic!(
    __isoc99_scanf = scanf,
    __isoc99_fscanf = fscanf,
    __isoc99_sscanf = sscanf
);

export_variadic!(
    __isoc23_scanf = c23_scanf,
    __isoc23_fscanf = c23_fscanf,
    __isoc23_sscanf = c23_sscanf
);

unsafe extern "C" {
    /// The exported symbol, so that a tool which watches it sees the lines made here.
    fn realloc(old: *mut u8, size: usize) -> *mut u8;
}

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

unsafe extern "C" fn getline(line: *mut *mut u8, size: *mut usize, file: *const Stream) -> isize {
    getdelim(line, size, b'\n'.into(), file)
}

unsafe extern "C" fn getdelim(
    line: *mut *mut u8,
    size: *mut usize,
    delimiter: i32,
    file: *const Stream,
) -> isize {
    /// What glibc allocates, even at the end of input.
    const FIRST_SIZE: usize = 120;
    if line.is_null() || size.is_null() {
        errno::set(EINVAL);
        return -1;
    }
    let mut stream = Stream::at(file);
    let resize = |old, new_size| {
        let new = realloc(old, new_size);
        if new.is_null() {
            errno::set(ENOMEM);
        } else {
            (*line, *size) = (new, new_size);
        }
        !new.is_null()
    };
    if ((*line).is_null() || *size == 0) && !resize(null_mut(), FIRST_SIZE) {
        return -1;
    }
    let mut length = 0;
    while let Some(byte) = stream.take() {
        if length + 2 > *size && !resize(*line, (*size).saturating_mul(2)) {
            return -1;
        }
        (*line).add(length).write(byte);
        length += 1;
        if byte == delimiter as u8 {
            break;
        }
    }
    if length == 0 {
        return -1;
    }
    (*line).add(length).write(0);
    length as isize
}

/// Takes a format from the arguments, and fills the rest by it.
#[inline(never)]
unsafe fn scan_from(source: impl Source, arguments: &mut Arguments, standard: Standard) -> i32 {
    let complain = &mut |conversion: &[u8]| complain("scanf", conversion);
    match arguments.pointer::<u8>() {
        format if format.is_null() => EOF,
        format => scan(source, c_string(format), arguments, standard, complain),
    }
}

macro_rules! scanf_family {
    ($standard:expr, $scanf:ident, $fscanf:ident, $sscanf:ident) => {
        unsafe extern "C" fn $scanf(call: &Call) -> i32 {
            scan_from(Stream::Input, &mut Arguments::new(call), $standard)
        }

        unsafe extern "C" fn $fscanf(call: &Call) -> i32 {
            let mut arguments = Arguments::new(call);
            scan_from(Stream::at(arguments.pointer()), &mut arguments, $standard)
        }

        unsafe extern "C" fn $sscanf(call: &Call) -> i32 {
            let mut arguments = Arguments::new(call);
            scan_from(c_string(arguments.pointer()), &mut arguments, $standard)
        }
    };
}

scanf_family!(Standard::C99, scanf, fscanf, sscanf);
scanf_family!(Standard::C23, c23_scanf, c23_fscanf, c23_sscanf);
