//! The `mem` functions of `<string.h>`, and the forms that the ARM run-time ABI gives them.

use core::ptr::null;

export!(memcpy, memmove, memset, memcmp, bcmp = memcmp, memchr);
export!(
    __aeabi_memcpy = memcpy,
    __aeabi_memcpy4 = memcpy,
    __aeabi_memcpy8 = memcpy
);
export!(
    __aeabi_memmove = memmove,
    __aeabi_memmove4 = memmove,
    __aeabi_memmove8 = memmove
);
export!(
    __aeabi_memset = fill,
    __aeabi_memset4 = fill,
    __aeabi_memset8 = fill
);
export!(
    __aeabi_memclr = clear,
    __aeabi_memclr4 = clear,
    __aeabi_memclr8 = clear
);

const WORD: usize = size_of::<u32>();

/// Copies upwards, so `to` may overlap the start of `from`.
#[inline(never)]
pub(super) unsafe extern "C" fn memcpy(to: *mut u8, from: *const u8, count: usize) -> *mut u8 {
    for index in 0..count / WORD {
        let word = from.cast::<u32>().add(index).read_unaligned();
        to.cast::<u32>().add(index).write_unaligned(word);
    }
    for index in count - count % WORD..count {
        to.add(index).write(from.add(index).read());
    }
    to
}

unsafe extern "C" fn memmove(to: *mut u8, from: *const u8, count: usize) -> *mut u8 {
    if to.addr().wrapping_sub(from.addr()) >= count {
        return memcpy(to, from, count);
    }
    for index in (0..count).rev() {
        to.add(index).write(from.add(index).read());
    }
    to
}

#[inline(never)]
pub(super) unsafe extern "C" fn memset(to: *mut u8, value: i32, count: usize) -> *mut u8 {
    let byte = value as u8;
    let word = u32::from_ne_bytes([byte; WORD]);
    for index in 0..count / WORD {
        to.cast::<u32>().add(index).write_unaligned(word);
    }
    for index in count - count % WORD..count {
        to.add(index).write(byte);
    }
    to
}

unsafe extern "C" fn fill(to: *mut u8, count: usize, value: i32) {
    memset(to, value, count);
}

unsafe extern "C" fn clear(to: *mut u8, count: usize) {
    memset(to, 0, count);
}

unsafe extern "C" fn memcmp(left: *const u8, right: *const u8, count: usize) -> i32 {
    (0..count)
        .map(|index| i32::from(*left.add(index)) - i32::from(*right.add(index)))
        .find(|&difference| difference != 0)
        .unwrap_or(0)
}

pub(super) unsafe extern "C" fn memchr(bytes: *const u8, wanted: i32, count: usize) -> *const u8 {
    (0..count)
        .map(|index| bytes.add(index))
        .find(|&place| *place == wanted as u8)
        .unwrap_or(null())
}
