//! The sort of `qsort`. Like glibc's it is a merge sort, so equal items keep their order.

use core::slice;

use crate::output::copy;

/// Items of `size` bytes, and the test of whether two are in order.
pub(crate) struct Sorter<F> {
    pub(crate) size: usize,
    pub(crate) is_ordered: F,
}

impl<F: FnMut(*const u8, *const u8) -> bool> Sorter<F> {
    /// # Safety
    /// `items` and `spare` must each be writable for `count` items, and not overlap.
    pub(crate) unsafe fn merge_sort(&mut self, items: *mut u8, count: usize, spare: *mut u8) {
        if count < 2 {
            return;
        }
        let (size, half) = (self.size, count / 2);
        // SAFETY: the caller's promise. Each pointer stays within its `count` items.
        unsafe {
            let (middle, end) = (items.add(half * size), items.add(count * size));
            self.merge_sort(items, half, spare);
            self.merge_sort(middle, count - half, spare);
            let (mut left, mut right, mut merged) = (items, middle, 0);
            // What remains of the right half is in its place already.
            while left < middle {
                let takes_left = right == end || (self.is_ordered)(left, right);
                let next = if takes_left { &mut left } else { &mut right };
                move_bytes(spare.add(merged), *next, size);
                *next = next.add(size);
                merged += size;
            }
            move_bytes(items, spare, merged);
        }
    }

    /// Gives the same order slowly, for when there is no memory to spare.
    ///
    /// # Safety
    /// `items` must be writable for `count` items.
    pub(crate) unsafe fn insertion_sort(&mut self, items: *mut u8, count: usize) {
        for sorted in 1..count {
            for index in (0..sorted).rev() {
                // SAFETY: the caller's promise. `index + 1` is below `count`.
                unsafe {
                    let left = items.add(index * self.size);
                    let right = left.add(self.size);
                    if (self.is_ordered)(left, right) {
                        break;
                    }
                    (0..self.size).for_each(|offset| left.add(offset).swap(right.add(offset)));
                }
            }
        }
    }
}

/// # Safety
/// Both must be valid for `count` bytes, and not overlap.
unsafe fn move_bytes(to: *mut u8, from: *const u8, count: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        copy(
            slice::from_raw_parts_mut(to, count),
            slice::from_raw_parts(from, count),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_sorts_are_stable() {
        let mut random = fastrand::Rng::with_seed(6);
        let mut sorter = Sorter {
            size: 3,
            // SAFETY: each points to an item.
            is_ordered: |left: *const u8, right: *const u8| unsafe { *left <= *right },
        };
        for count in 0..70 {
            let mut items = Vec::from_iter((0..count).map(|index| [random.u8(..9), index, !index]));
            let [mut merged, mut inserted, mut spare] = [(); 3].map(|()| items.concat());
            // SAFETY: each has `count` items.
            unsafe {
                sorter.merge_sort(merged.as_mut_ptr(), count.into(), spare.as_mut_ptr());
                sorter.insertion_sort(inserted.as_mut_ptr(), count.into());
            }
            items.sort_by_key(|item| item[0]);
            assert_eq!((merged, inserted), (items.concat(), items.concat()));
        }
    }
}
