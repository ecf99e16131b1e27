//! `<stdlib.h>`: the heap, absolute values and random numbers.

use core::ptr::null_mut;

use super::errno;
use super::memory::{memcpy, memset};
use crate::arm::linux::Linux;
use crate::arm::process::abort;
use crate::libc::chunks::Chunks;
use crate::libc::errors::ENOMEM;
use crate::libc::random::Random;

export!(malloc, calloc, realloc, free);
export!(abs, labs = abs, llabs, rand, srand);

static mut CHUNKS: Chunks = Chunks::EMPTY;
static mut RANDOM: Random = Random::UNSEEDED;

pub(super) unsafe extern "C" fn malloc(size: usize) -> *mut u8 {
    let Some(block) = (*&raw mut CHUNKS).allocate(&mut Linux, size) else {
        errno::set(ENOMEM);
        return null_mut();
    };
    block.as_ptr()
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

pub(super) unsafe extern "C" fn free(block: *mut u8) {
    if !block.is_null() && (*&raw mut CHUNKS).free(block).is_err() {
        abort(
            "free: this was already freed, was never allocated, or follows a block that was overrun\n",
        );
    }
}

extern "C" fn abs(value: i32) -> i32 {
    value.wrapping_abs()
}

extern "C" fn llabs(value: i64) -> i64 {
    value.wrapping_abs()
}

unsafe extern "C" fn rand() -> u32 {
    (*&raw mut RANDOM).next()
}

unsafe extern "C" fn srand(seed: u32) {
    (*&raw mut RANDOM).seed(seed);
}
