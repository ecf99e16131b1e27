//! The heap of `malloc`, laid out as glibc's, so that a small overrun is as harmless as it is there.
//!
//! A *chunk* is a word that holds its size, and then its contents: 12 bytes or more, in steps of 8.
//! As in glibc's cache, a free spoils the first two words, and the latest freed is the first reused.
//! Chunks are never split or merged; large ones are rounded up to the classes of WACC's heap.

use core::ptr::{NonNull, null_mut};

use crate::arena::{Arena, GRANULE};
use crate::heap::{CLASS_COUNT, LARGEST_BLOCK, NotLive, class_of};
use crate::kernel::ProgramBreak;

const WORD: usize = size_of::<usize>();
const SMALLEST_CHUNK: usize = 2 * GRANULE;
/// Added to the size of a chunk that is in use.
const LIVE: usize = 1;

#[repr(C)]
struct Chunk {
    size: usize,
    /// In a free chunk, the next of its class, under [`disguise`].
    next: *mut Chunk,
    /// Not zero in a free chunk, and zero when it is handed out again.
    mark: usize,
}

/// Hides a link or reveals it, so that a freed pair does not seem to hold a null or a good pointer.
fn disguise(link: *mut Chunk, holder: *mut Chunk) -> *mut Chunk {
    link.map_addr(|address| address ^ holder.addr() >> 12)
}

fn chunk_of(contents: *mut u8) -> *mut Chunk {
    contents.wrapping_sub(WORD).cast()
}

pub(crate) struct Chunks {
    arena: Arena<WORD>,
    free: [*mut Chunk; CLASS_COUNT],
}

impl Chunks {
    pub(crate) const EMPTY: Self = Self {
        arena: Arena::EMPTY,
        free: [null_mut(); CLASS_COUNT],
    };

    #[inline(always)]
    pub(crate) fn allocate(
        &mut self,
        memory: &mut impl ProgramBreak,
        size: usize,
    ) -> Option<NonNull<u8>> {
        if size > LARGEST_BLOCK - WORD {
            return None;
        }
        let (class, granules) = class_of((size + WORD).max(SMALLEST_CHUNK));
        let size = granules * GRANULE;
        let mut chunk = *self.free.get(class)?;
        // SAFETY: the chunk is new, or is in the arena and says that it is free and of this size.
        unsafe {
            // A write after a free may have spoilt the link, and then the rest of the list is lost.
            if self.arena.may_start_piece(chunk.cast()) && (*chunk).size == size {
                self.free[class] = disguise((*chunk).next, chunk);
                (*chunk).mark = 0;
            } else {
                chunk = self.arena.cut(memory, size)?.as_ptr().cast();
            }
            (*chunk).size = size + LIVE;
        }
        NonNull::new(chunk.cast::<u8>().wrapping_add(WORD))
    }

    /// How many bytes a live block has room for.
    #[inline(always)]
    pub(crate) fn capacity(&self, contents: *mut u8) -> Result<usize, NotLive> {
        let chunk = chunk_of(contents);
        if !self.arena.may_start_piece(chunk.cast()) {
            return Err(NotLive);
        }
        // SAFETY: the word is inside the arena.
        let size = unsafe { (*chunk).size } ^ LIVE;
        let is_plausible = size.is_multiple_of(GRANULE)
            && (SMALLEST_CHUNK..=LARGEST_BLOCK).contains(&size)
            && (self.arena).may_start_piece(chunk.wrapping_byte_add(size - GRANULE).cast());
        is_plausible.then(|| size - WORD).ok_or(NotLive)
    }

    /// # Safety
    /// If `contents` is a live block, it must not be used again.
    #[inline(always)]
    pub(crate) unsafe fn free(&mut self, contents: *mut u8) -> Result<(), NotLive> {
        let size = self.capacity(contents)? + WORD;
        let list = self.free.get_mut(class_of(size).0).ok_or(NotLive)?;
        let chunk = chunk_of(contents);
        // SAFETY: the whole chunk is inside the arena, and the caller has given it up.
        unsafe {
            chunk.write(Chunk {
                size,
                next: disguise(*list, chunk),
                mark: !chunk.addr(),
            });
        }
        *list = chunk;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::fake::FakeMemory;

    #[test]
    fn a_block_has_its_room_is_freed_once_and_is_reused() {
        let (mut chunks, mut memory) = (Chunks::EMPTY, FakeMemory::new(1 << 22));
        for size in (0..600).chain([5000, 1 << 20]) {
            let mut allocate =
                |chunks: &mut Chunks| chunks.allocate(&mut memory, size).unwrap().as_ptr();
            let blocks = [allocate(&mut chunks), allocate(&mut chunks)];
            for block in blocks {
                let capacity = chunks.capacity(block).unwrap();
                assert!(capacity >= size.max(3 * WORD) && block.addr() % GRANULE == 0);
                // SAFETY: the block is live until it is freed, and then only its address is used.
                unsafe {
                    block.write_bytes(0xff, capacity);
                    assert_eq!(chunks.free(block.add(WORD)), Err(NotLive));
                    assert_eq!(chunks.free(block), Ok(()));
                    assert_eq!(chunks.free(block), Err(NotLive));
                }
            }
            assert_eq!(
                [allocate(&mut chunks), allocate(&mut chunks)],
                [blocks[1], blocks[0]]
            );
        }
        assert_eq!(chunks.allocate(&mut memory, usize::MAX), None);
    }
}
