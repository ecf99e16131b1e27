//! `<stdlib.h>`: the heap, numbers from text, and random numbers.

use core::ptr::{NonNull, null_mut};

use super::memory::{memcpy, memset};
use crate::arm::linux::Linux;
use crate::arm::process::abort;
use crate::libc::chunks::Chunks;
use crate::libc::random::Random;
use crate::libc::text::{Integer, Source, c_string};

export!(malloc, calloc, realloc, free);
export!(atoi, atol = atoi, abs, labs = abs, rand, srand);

static mut CHUNKS: Chunks = Chunks::EMPTY;
static mut RANDOM: Random = Random::UNSEEDED;

unsafe extern "C" fn malloc(size: usize) -> *mut u8 {
    (*&raw mut CHUNKS)
        .allocate(&mut Linux, size)
        .map_or(null_mut(), NonNull::as_ptr)
}

unsafe extern "C" fn calloc(count: usize, size: usize) -> *mut u8 {
    let block = malloc(count.saturating_mul(size));
    if let Ok(capacity) = (*&raw const CHUNKS).capacity(block) {
        memset(block, 0, capacity);
    }
    block
}

unsafe extern "C" fn realloc(old: *mut u8, size: usize) -> *mut u8 {
    if old.is_null() {
        return malloc(size);
    }
    let Ok(capacity) = (*&raw const CHUNKS).capacity(old) else {
        abort("realloc: this was already freed, or was never allocated\n");
    };
    if size == 0 {
        free(old);
        return null_mut();
    }
    if size <= capacity {
        return old;
    }
    let new = malloc(size);
    if !new.is_null() {
        memcpy(new, old, capacity);
        free(old);
    }
    new
}

unsafe extern "C" fn free(block: *mut u8) {
    if !block.is_null() && (*&raw mut CHUNKS).free(block).is_err() {
        abort(
            "free: this was already freed, was never allocated, or follows a block that was overrun\n",
        );
    }
}

unsafe extern "C" fn atoi(text: *const u8) -> i32 {
    let mut text = c_string(text);
    text.skip_space();
    Integer::read(&mut text, 10).map_or(0, |integer| integer.signed(i32::MAX.into()) as i32)
}

extern "C" fn abs(value: i32) -> i32 {
    value.wrapping_abs()
}

unsafe extern "C" fn rand() -> u32 {
    (*&raw mut RANDOM).next()
}

unsafe extern "C" fn srand(seed: u32) {
    (*&raw mut RANDOM).seed(seed);
}
