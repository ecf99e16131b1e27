//! `errno`, and the functions that put it into words.

use super::output::report;
use crate::libc::errors::{Spare, describe};
use crate::libc::text::c_string;

export!(strerror, perror);
helpers! {
    __errno_location() -> *mut i32 = &raw mut ERRNO;
}

static mut ERRNO: i32 = 0;
static mut UNKNOWN_ERROR: Spare = [0; _];

pub(super) fn get() -> i32 {
    // SAFETY: a program has one thread.
    unsafe { ERRNO }
}

pub(super) fn set(number: i32) {
    // SAFETY: a program has one thread.
    unsafe { ERRNO = number };
}

/// A system call's result as C gives it: a failure is -1, with its number in `errno`.
pub(super) fn of_call(result: isize) -> isize {
    if result < 0 {
        set(-result as i32);
    }
    result.max(-1)
}

unsafe extern "C" fn strerror(number: i32) -> *const u8 {
    describe(number, &mut *&raw mut UNKNOWN_ERROR).as_ptr()
}

unsafe extern "C" fn perror(subject: *const u8) {
    if !subject.is_null() && *subject != 0 {
        report(&[c_string(subject), b": "]);
    }
    report(&[describe(get(), &mut Spare::default()), b"\n"]);
}
