//! `qsort` and `bsearch`. They call the program back, and borrow no global while they do.

use core::arch::naked_asm;
use core::ptr::null;

use super::errno;
use super::stdlib::{free, malloc};
use crate::libc::sort::Sorter;

export!(qsort);

type Comparison = unsafe extern "C" fn(*const u8, *const u8) -> i32;

unsafe extern "C" fn qsort(items: *mut u8, count: usize, size: usize, compare: Comparison) {
    let mut sorter = Sorter {
        size,
        is_ordered: |left, right| compare(left, right) <= 0,
    };
    let old_errno = errno::get();
    let spare = malloc(count.saturating_mul(size));
    if spare.is_null() {
        errno::set(old_errno);
        sorter.insertion_sort(items, count);
    } else {
        sorter.merge_sort(items, count, spare);
        free(spare);
    }
}

/// As `export!` would make, but it passes on a fifth argument.
#[unsafe(export_name = "bsearch")]
#[unsafe(naked)]
unsafe extern "C" fn bsearch_entry() {
    naked_asm!(
        "ldr r12, [sp]",
        "push {{r4, lr}}",
        "mov r4, sp",
        "bic sp, sp, #7",
        "push {{r12, lr}}",
        "bl {}",
        "mov sp, r4",
        "pop {{r4, pc}}",
        sym bsearch,
    )
}

unsafe extern "C" fn bsearch(
    key: *const u8,
    items: *const u8,
    count: usize,
    size: usize,
    compare: Comparison,
) -> *const u8 {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        let item = items.add(middle * size);
        match compare(key, item) {
            ..0 => high = middle,
            0 => return item,
            1.. => low = middle + 1,
        }
    }
    null()
}
