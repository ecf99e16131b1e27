//! The `str` functions of `<string.h>`.

use core::ptr::{null, null_mut};

use super::memory::{memchr, memcpy, memset};
use crate::libc::text::{c_string, c_string_within};

export!(
    strlen, strnlen, strcmp, strncmp, strcpy, stpcpy, strncpy, strcat, strncat
);
export!(strchr, strrchr, strstr, strspn, strcspn, strdup, strndup);
export!(strtok, strtok_r, __strtok_r = strtok_r);

/// Where `strtok` goes on from.
static mut UNSPLIT: *mut u8 = null_mut();

unsafe extern "C" {
    /// The exported symbol, so that a tool which watches it sees the copies made here.
    fn malloc(size: usize) -> *mut u8;
}

unsafe extern "C" fn strlen(text: *const u8) -> usize {
    c_string(text).len()
}

unsafe extern "C" fn strnlen(text: *const u8, limit: usize) -> usize {
    c_string_within(text, limit).len()
}

unsafe extern "C" fn strcmp(left: *const u8, right: *const u8) -> i32 {
    strncmp(left, right, usize::MAX)
}

unsafe extern "C" fn strncmp(left: *const u8, right: *const u8, limit: usize) -> i32 {
    (0..limit)
        .map(|index| (*left.add(index), *right.add(index)))
        .find(|&(left, right)| left != right || left == 0)
        .map_or(0, |(left, right)| i32::from(left) - i32::from(right))
}

/// Writes `text` and a NUL, and returns where the NUL is.
unsafe fn store(to: *mut u8, text: &[u8]) -> *mut u8 {
    let end = memcpy(to, text.as_ptr(), text.len()).add(text.len());
    end.write(0);
    end
}

unsafe extern "C" fn strcpy(to: *mut u8, from: *const u8) -> *mut u8 {
    stpcpy(to, from);
    to
}

unsafe extern "C" fn stpcpy(to: *mut u8, from: *const u8) -> *mut u8 {
    store(to, c_string(from))
}

unsafe extern "C" fn strncpy(to: *mut u8, from: *const u8, count: usize) -> *mut u8 {
    let length = strnlen(from, count);
    memset(to.add(length), 0, count - length);
    memcpy(to, from, length)
}

unsafe extern "C" fn strcat(to: *mut u8, from: *const u8) -> *mut u8 {
    strncat(to, from, usize::MAX)
}

unsafe extern "C" fn strncat(to: *mut u8, from: *const u8, limit: usize) -> *mut u8 {
    store(to.add(strlen(to)), c_string_within(from, limit));
    to
}

unsafe extern "C" fn strchr(text: *const u8, wanted: i32) -> *const u8 {
    let mut place = text;
    while *place != wanted as u8 {
        if *place == 0 {
            return null();
        }
        place = place.add(1);
    }
    place
}

unsafe extern "C" fn strrchr(text: *const u8, wanted: i32) -> *const u8 {
    (0..=strlen(text))
        .map(|index| text.add(index))
        .rfind(|&place| *place == wanted as u8)
        .unwrap_or(null())
}

unsafe extern "C" fn strstr(text: *const u8, wanted: *const u8) -> *const u8 {
    let length = strlen(wanted);
    let mut place = text;
    while strncmp(place, wanted, length) != 0 {
        if *place == 0 {
            return null();
        }
        place = place.add(1);
    }
    place
}

/// How many bytes at the start of `text` are in `set`, or are not.
unsafe fn span(text: *const u8, set: *const u8, is_inside: bool) -> usize {
    let size = strlen(set);
    (0..)
        .map(|index| *text.add(index))
        .take_while(|&byte| byte != 0 && memchr(set, byte.into(), size).is_null() != is_inside)
        .count()
}

unsafe extern "C" fn strspn(text: *const u8, set: *const u8) -> usize {
    span(text, set, true)
}

unsafe extern "C" fn strcspn(text: *const u8, set: *const u8) -> usize {
    span(text, set, false)
}

unsafe extern "C" fn strtok(text: *mut u8, separators: *const u8) -> *mut u8 {
    strtok_r(text, separators, &raw mut UNSPLIT)
}

unsafe extern "C" fn strtok_r(text: *mut u8, separators: *const u8, rest: *mut *mut u8) -> *mut u8 {
    let text = if text.is_null() { *rest } else { text };
    let token = text.add(strspn(text, separators));
    let end = token.add(strcspn(token, separators));
    *rest = end;
    if *end != 0 {
        end.write(0);
        *rest = end.add(1);
    }
    if end == token { null_mut() } else { token }
}

unsafe extern "C" fn strdup(text: *const u8) -> *mut u8 {
    strndup(text, usize::MAX)
}

unsafe extern "C" fn strndup(text: *const u8, limit: usize) -> *mut u8 {
    let text = c_string_within(text, limit);
    let copy = malloc(text.len() + 1);
    if !copy.is_null() {
        store(copy, text);
    }
    copy
}
