//! Memory cut from the program break, piece after piece, and never given back.

use core::ptr::{NonNull, null_mut};

use crate::kernel::ProgramBreak;

/// Every piece's size is a multiple of this: 8 bytes on ARM.
pub(crate) const GRANULE: usize = 2 * size_of::<usize>();
/// How far the break moves beyond what is needed. Pages cost nothing until they are touched.
const HEADROOM: usize = 1 << 20;

/// Each piece starts `SKEW` bytes after a multiple of [`GRANULE`].
pub(crate) struct Arena<const SKEW: usize> {
    /// `start..unused` has been handed out, and `unused..end` is yet to be.
    start: *mut u8,
    unused: *mut u8,
    end: *mut u8,
}

impl<const SKEW: usize> Arena<SKEW> {
    pub(crate) const EMPTY: Self = Self {
        start: null_mut(),
        unused: null_mut(),
        end: null_mut(),
    };

    /// Whether a piece could start here. If so, a granule can be read from it.
    #[inline(always)]
    pub(crate) fn may_start_piece(&self, address: *mut u8) -> bool {
        (self.start..self.unused).contains(&address) && address.addr() % GRANULE == SKEW
    }

    #[inline(always)]
    pub(crate) fn cut(
        &mut self,
        memory: &mut impl ProgramBreak,
        size: usize,
    ) -> Option<NonNull<u8>> {
        if self.end.addr() - self.unused.addr() < size {
            self.grow(memory, size)?;
        }
        let piece = self.unused;
        self.unused = piece.wrapping_add(size);
        NonNull::new(piece)
    }

    /// Moves the break until `size` bytes are unused.
    #[cold]
    #[inline(never)]
    fn grow(&mut self, memory: &mut impl ProgramBreak, size: usize) -> Option<()> {
        let current = memory.set_break(null_mut());
        if current != self.end {
            // This is the first time, or the program has moved the break itself.
            self.unused = current.map_addr(|address| address.next_multiple_of(GRANULE) + SKEW);
            self.end = self.unused;
            if self.start.is_null() {
                self.start = self.unused;
            }
        }
        self.end = [HEADROOM, 0].into_iter().find_map(|headroom| {
            let wanted = self
                .unused
                .with_addr(self.unused.addr().checked_add(size + headroom)?);
            (memory.set_break(wanted) == wanted).then_some(wanted)
        })?;
        Some(())
    }
}
