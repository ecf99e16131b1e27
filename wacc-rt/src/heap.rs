//! WACC's heap: memory is cut from the program break, and freed memory waits on a list for its size.
//!
//! A *block* has a header, so that it can be of any size and a bad free is noticed. A *cell* is two
//! bare words for a pair. Neither is ever split, merged or given back, so every operation takes
//! constant time, and the heap is as large as the sum of each size's peak.

use core::ptr::{NonNull, null_mut};

use crate::arena::{Arena, GRANULE};
use crate::kernel::ProgramBreak;

/// Sizes below this many granules have a class each. Above, there are four classes to a doubling.
const EXACT_CLASSES: usize = 32;
pub(crate) const LARGEST_BLOCK: usize = i32::MAX as usize;
pub(crate) const CLASS_COUNT: usize = class_of(LARGEST_BLOCK).0 + 1;
const CELLS_PER_BATCH: usize = 256;

/// Two words. While a cell is free, the first links to the next free one.
pub(crate) type Cell = [usize; 2];

/// What precedes the contents of a block.
#[repr(C)]
struct Header {
    /// In a live block, its class plus its [`seal`].
    tag: usize,
    /// In a free block, the next of its class. A live block's owner may keep a length here.
    next: *mut Header,
}

/// A number that stray data is unlikely to hold, as it depends on the address.
fn seal(header: *mut Header) -> usize {
    header.addr() ^ 0xa500_0000
}

/// The class of a size up to [`LARGEST_BLOCK`], and how many granules that class holds.
pub(crate) const fn class_of(size: usize) -> (usize, usize) {
    let granules = size.div_ceil(GRANULE);
    if granules < EXACT_CLASSES {
        return (granules, granules);
    }
    let shift = granules.ilog2() - 2;
    let quarters = ((granules - 1) >> shift) + 1;
    let doublings = (shift + 2 - EXACT_CLASSES.ilog2()) as usize;
    (
        EXACT_CLASSES + 4 * doublings + quarters - 4,
        quarters << shift,
    )
}

/// What was to be freed is not a live block.
#[derive(Debug, PartialEq)]
pub(crate) struct NotLive;

#[repr(C)] // The hottest field comes first.
pub(crate) struct Heap {
    free_cells: *mut Cell,
    arena: Arena<0>,
    free_blocks: [*mut Header; CLASS_COUNT],
}

impl Heap {
    pub(crate) const EMPTY: Self = Self {
        free_cells: null_mut(),
        arena: Arena::EMPTY,
        free_blocks: [null_mut(); CLASS_COUNT],
    };

    /// Fills a free cell, if [`Self::add_cells`] or a free has left one.
    #[inline(always)]
    pub(crate) fn take_cell(&mut self, contents: Cell) -> Option<NonNull<Cell>> {
        let cell = NonNull::new(self.free_cells)?;
        // SAFETY: a cell on the list is ours, and starts with a link.
        unsafe {
            self.free_cells = cell.cast().read();
            cell.write(contents);
        }
        Some(cell)
    }

    /// # Safety
    /// The cell must be from this heap, and not be used again.
    #[inline(always)]
    pub(crate) unsafe fn free_cell(&mut self, cell: *mut Cell) {
        // SAFETY: the caller has given the cell up.
        unsafe { cell.cast::<*mut Cell>().write(self.free_cells) };
        self.free_cells = cell;
    }

    /// Frees a batch of new cells, to be taken in the order of their addresses.
    pub(crate) fn add_cells(&mut self, memory: &mut impl ProgramBreak) -> Option<()> {
        let batch = self
            .arena
            .cut(memory, CELLS_PER_BATCH * GRANULE)?
            .cast::<Cell>();
        // The inner loop is short enough to be unrolled.
        const GROUP: usize = 16;
        for first in (0..CELLS_PER_BATCH).step_by(GROUP).rev() {
            for index in (0..GROUP).rev() {
                // SAFETY: the cell is inside the batch, which is new.
                unsafe { self.free_cell(batch.add(first).add(index).as_ptr()) };
            }
        }
        Some(())
    }

    /// Allocates `size` bytes, rounded up to whole granules. The word before them is usable too.
    #[inline(always)]
    pub(crate) fn allocate(
        &mut self,
        memory: &mut impl ProgramBreak,
        size: usize,
    ) -> Option<NonNull<usize>> {
        if size > LARGEST_BLOCK {
            return None;
        }
        let (class, granules) = class_of(size);
        let list = self.free_blocks.get_mut(class)?;
        let header = match NonNull::new(*list) {
            Some(header) => {
                // SAFETY: a block on a list is ours, and has a header.
                *list = unsafe { header.as_ref().next };
                header
            }
            None => self
                .arena
                .cut(memory, size_of::<Header>() + granules * GRANULE)?
                .cast(),
        };
        // SAFETY: the block is ours, and its contents follow its header.
        unsafe {
            (*header.as_ptr()).tag = seal(header.as_ptr()).wrapping_add(class);
            Some(header.add(1).cast())
        }
    }

    /// # Safety
    /// If `contents` is a live block, it must not be used again.
    #[inline(always)]
    pub(crate) unsafe fn free(&mut self, contents: *mut usize) -> Result<(), NotLive> {
        let header = contents.cast::<Header>().wrapping_sub(1);
        if !self.arena.may_start_piece(header.cast()) {
            return Err(NotLive);
        }
        // SAFETY: the header is inside the heap, and is written only once its tag shows it live.
        unsafe {
            let class = (*header).tag.wrapping_sub(seal(header));
            let list = self.free_blocks.get_mut(class).ok_or(NotLive)?;
            header.write(Header {
                tag: seal(header).wrapping_sub(1),
                next: *list,
            });
            *list = header;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::fake::FakeMemory;

    fn free(heap: &mut Heap, contents: *mut usize) -> Result<(), NotLive> {
        // SAFETY: no test uses the contents of a block that it has freed.
        unsafe { heap.free(contents) }
    }

    #[test]
    fn a_class_has_one_capacity_and_wastes_at_most_a_quarter() {
        let mut capacities = [None; CLASS_COUNT];
        for size in (0..100_000).chain((0..=LARGEST_BLOCK).rev().step_by(65_521)) {
            let (class, granules) = class_of(size);
            assert!((size..=size + size / 4 + GRANULE).contains(&(granules * GRANULE)));
            assert_eq!(*capacities[class].get_or_insert(granules), granules);
        }
    }

    #[test]
    fn live_blocks_never_overlap_and_freed_ones_are_reused() {
        let mut random = fastrand::Rng::with_seed(4);
        // A small part of what is allocated in all.
        let (mut heap, mut memory) = (Heap::EMPTY, FakeMemory::new(3 << 20));
        let mut live: Vec<&mut [usize]> = Vec::new();
        for _ in 0..100_000 {
            let words = random.usize(..2000) >> random.u32(..11);
            let contents = heap
                .allocate(&mut memory, words * size_of::<usize>())
                .unwrap();
            assert_eq!(contents.addr().get() % GRANULE, 0);
            // SAFETY: these are the words asked for and the one before them.
            let block =
                unsafe { std::slice::from_raw_parts_mut(contents.as_ptr().sub(1), words + 1) };
            block.fill(block.as_ptr().addr());
            live.push(block);
            if live.len() > 200 {
                let block = live.swap_remove(random.usize(..200));
                assert!(block.iter().all(|&word| word == block.as_ptr().addr()));
                assert_eq!(free(&mut heap, block.as_mut_ptr().wrapping_add(1)), Ok(()));
            }
        }
    }

    #[test]
    fn only_a_live_block_can_be_freed() {
        let (mut heap, mut memory) = (Heap::EMPTY, FakeMemory::new(4096));
        assert_eq!(free(&mut heap, null_mut()), Err(NotLive));
        let block = heap.allocate(&mut memory, 64).unwrap().as_ptr();
        assert_eq!(free(&mut heap, block.wrapping_add(2)), Err(NotLive));
        assert_eq!(free(&mut heap, block.wrapping_byte_add(1)), Err(NotLive));
        assert_eq!(free(&mut heap, &mut 0), Err(NotLive));
        assert_eq!(free(&mut heap, block), Ok(()));
        assert_eq!(free(&mut heap, block), Err(NotLive));
    }

    #[test]
    fn the_heap_survives_running_out() {
        let (mut heap, mut memory) = (Heap::EMPTY, FakeMemory::new(4096));
        for size in [4096, LARGEST_BLOCK, usize::MAX] {
            assert_eq!(heap.allocate(&mut memory, size), None);
        }
        assert!(heap.allocate(&mut memory, 3000).is_some());
        assert_eq!(heap.add_cells(&mut memory), None);
    }

    #[test]
    fn cells_keep_their_contents_and_are_reused() {
        let (mut heap, mut memory) = (Heap::EMPTY, FakeMemory::new(1 << 16));
        heap.add_cells(&mut memory).unwrap();
        let cells: Vec<_> = (0..)
            .map_while(|index| heap.take_cell([index, !index]))
            .collect();
        assert_eq!(cells.len(), CELLS_PER_BATCH);
        for (index, &cell) in cells.iter().enumerate() {
            // SAFETY: the cell is live until it is freed here.
            unsafe {
                assert_eq!(cell.read(), [index, !index]);
                heap.free_cell(cell.as_ptr());
            }
            assert_eq!(heap.take_cell([0, 0]), Some(cell));
        }
    }
}
