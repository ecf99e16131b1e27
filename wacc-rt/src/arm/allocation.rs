//! WACC's arrays and pairs.
//!
//! An array is a pointer to its elements, with their count in the word before. A pair is a pointer
//! to two words. A guarded pair costs a header, and in return a second free of it aborts.

use core::ptr::NonNull;

use super::linux::Linux;
use super::{failure, process};
use crate::heap::{Cell, Heap};

static mut HEAP: Heap = Heap::EMPTY;

#[inline(always)]
fn with_heap<T>(action: impl FnOnce(&mut Heap) -> T) -> T {
    // SAFETY: see the parent module.
    unsafe { action(&mut *&raw mut HEAP) }
}

#[inline(always)]
fn allocate(size: usize) -> NonNull<usize> {
    with_heap(|heap| heap.allocate(&mut Linux, size)).unwrap_or_else(|| failure::out_of_memory())
}

/// # Safety
/// The block must not be used again.
#[inline(always)]
unsafe fn free(block: *mut usize) {
    // SAFETY: the caller's promise.
    if with_heap(|heap| unsafe { heap.free(block) }).is_err() {
        process::abort("free: this was already freed, or was never allocated\n");
    }
}

/// Makes an array of `length` elements that take `size` bytes in all, rounded up to whole words.
#[unsafe(no_mangle)]
extern "C" fn __wacc_new_array(length: usize, size: usize) -> NonNull<usize> {
    let elements = allocate(size);
    // SAFETY: the word before a block is its owner's.
    unsafe { elements.sub(1).write(length) };
    elements
}

/// # Safety
/// The array must not be used again.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wacc_free_array(elements: *mut usize) {
    // SAFETY: the caller's promise.
    unsafe { free(elements) }
}

/// # Safety
/// Both pointers must be valid for `count` words.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wacc_copy_words(to: *mut u32, from: *const u32, count: usize) {
    for index in 0..count {
        // SAFETY: the caller's promise.
        unsafe { to.add(index).write(from.add(index).read()) };
    }
}

#[unsafe(no_mangle)]
extern "C" fn __wacc_new_pair(first: usize, second: usize) -> NonNull<Cell> {
    match with_heap(|heap| heap.take_cell([first, second])) {
        Some(pair) => pair,
        None => new_pair_from_new_cells(first, second),
    }
}

/// Kept apart, and reached by a tail call, so that the common case needs no stack frame.
#[inline(never)]
extern "C" fn new_pair_from_new_cells(first: usize, second: usize) -> NonNull<Cell> {
    with_heap(|heap| {
        heap.add_cells(&mut Linux)?;
        heap.take_cell([first, second])
    })
    .unwrap_or_else(|| failure::out_of_memory())
}

/// # Safety
/// The pair must be a live one from `__wacc_new_pair`, and not be used again.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wacc_free_pair(pair: *mut Cell) {
    // SAFETY: the caller's promise.
    with_heap(|heap| unsafe { heap.free_cell(pair) });
}

#[unsafe(no_mangle)]
extern "C" fn __wacc_new_guarded_pair(first: usize, second: usize) -> NonNull<Cell> {
    let pair = allocate(size_of::<Cell>()).cast();
    // SAFETY: the block is new, and of this size.
    unsafe { pair.write([first, second]) };
    pair
}

/// # Safety
/// The pair must not be used again.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wacc_free_guarded_pair(pair: *mut Cell) {
    // SAFETY: the caller's promise.
    unsafe { free(pair.cast()) }
}
