//! Portable storage for the guest's pages: frames in one growing vector.
//!
//! Pages that are mapped in the order of their addresses get consecutive frames, as long as nothing
//! else is mapped in between. That is how a stack and a heap are made, and windows depend on it.

use super::PAGE_SIZE;

const FRAME_SIZE: usize = PAGE_SIZE as usize;

/// Room for the stack and most heaps. Allocators take this much straight from the system, so it
/// costs no memory until it is used.
const FIRST_SIZE: usize = 36 << 20;

/// What a guest must leave to a host whose memory is limited, for the host aborts without it.
const HOST_SHARE: usize = 128 << 20;

pub(super) struct Pool {
    bytes: Vec<u8>,
    /// The frames from this offset on have never been handed out, and hold zeros.
    untouched: usize,
    free_frames: Vec<u32>,
}

impl Pool {
    pub(super) fn new() -> Self {
        Self {
            bytes: vec![0; FIRST_SIZE],
            untouched: 0,
            free_frames: Vec::new(),
        }
    }

    /// Where frame 0 is. Making room may move it.
    pub(super) fn start(&mut self) -> *mut u8 {
        self.bytes.as_mut_ptr()
    }

    /// Makes sure that `pages` frames can be in use at once, and tells whether the host agreed.
    /// Room is never given back, so a return to an earlier state is never refused.
    pub(super) fn make_room(&mut self, pages: usize) -> bool {
        let size = pages.saturating_mul(FRAME_SIZE).max(self.bytes.len());
        if size > self.bytes.capacity() {
            let mut host_share = Vec::<u8>::new();
            if host_share.try_reserve_exact(HOST_SHARE).is_err() {
                return false;
            }
            // An allocation that is never used could otherwise be optimised away.
            std::hint::black_box(&mut host_share);
            let more = size - self.bytes.len();
            if self.bytes.try_reserve(more).is_err() && self.bytes.try_reserve_exact(more).is_err()
            {
                return false;
            }
        }
        self.bytes.resize(size, 0);
        true
    }

    /// The offset of a zeroed frame, for which room has been made.
    pub(super) fn allocate(&mut self) -> u32 {
        if let Some(frame) = self.free_frames.pop() {
            self.bytes[frame as usize..][..FRAME_SIZE].fill(0);
            return frame;
        }
        self.untouched += FRAME_SIZE;
        assert!(self.untouched <= self.bytes.len());
        (self.untouched - FRAME_SIZE) as u32
    }

    /// They are handed out again in the same order.
    pub(super) fn release(&mut self, frames: impl DoubleEndedIterator<Item = u32>) {
        self.free_frames.extend(frames.rev());
    }
}
