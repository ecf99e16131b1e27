//! Where things are in the guest's address space. It follows ARM Linux, without randomisation.

use std::ops::Range;

pub(crate) const STACK_SIZE: u32 = 8 << 20;
const STACK_TOP: u32 = 0xbf00_0000;
pub(crate) const STACK: Range<u32> = STACK_TOP - STACK_SIZE..STACK_TOP;

/// More calls than the stack has words cannot all return: `bl` is being used as a jump.
pub(crate) const MAX_CALL_DEPTH: usize = STACK_SIZE as usize / 4 + 1024;

/// Never mapped. An access here means that the stack has overflowed.
pub(crate) const STACK_GUARD: Range<u32> = STACK.start - (16 << 20)..STACK.start;

/// Where segments, the heap and anonymous mappings may be. A null pointer always faults.
pub(crate) const PROGRAM_AREA: Range<u32> = 0x1000..STACK_GUARD.start;

/// The page of routines that the kernel lends to every process.
pub(crate) const HELPER_PAGE: Range<u32> = 0xffff_0000..0xffff_1000;

/// Whether all of `inner` lies in `outer`.
pub(crate) fn encloses(outer: &Range<u32>, inner: &Range<u32>) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}
