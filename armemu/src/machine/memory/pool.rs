//! Portable storage for the guest's pages: frames in one growing vector.
//!
//! Room is set aside when a page is mapped, so that running out is reported to the guest there,
//! but a frame is handed out only when the page is first written. Until then the page shares
//! the frame of zeros.

use super::PAGE_SIZE;

const FRAME_SIZE: usize = PAGE_SIZE as usize;

/// What a guest must leave to a host whose memory is limited, for the host aborts without it.
const HOST_SHARE: usize = 128 << 20;

/// A guest of this many pages is too small to be held to that.
const FEW_PAGES: usize = 8192;

/// The frame that every unwritten page reads from. It is never written.
pub(super) const ZERO_FRAME: u32 = 0;

pub(super) struct Pool {
    bytes: Vec<u8>,
    free_frames: Vec<u32>,
    /// The most pages that room has been made for.
    promised: usize,
}

impl Pool {
    pub(super) fn new() -> Self {
        Self {
            bytes: vec![0; FRAME_SIZE],
            free_frames: Vec::new(),
            promised: 0,
        }
    }

    /// Where frame 0 is. Any other method may move it.
    pub(super) fn start(&mut self) -> *mut u8 {
        self.bytes.as_mut_ptr()
    }

    /// Makes sure that `pages` frames can be in use at once, and tells whether the host agreed.
    pub(super) fn make_room(&mut self, pages: usize) -> bool {
        // So a return to an earlier state, which the debugger makes, is never refused.
        if pages <= self.promised {
            return true;
        }
        let mut host_share = Vec::<u8>::new();
        if pages > FEW_PAGES && host_share.try_reserve_exact(HOST_SHARE).is_err() {
            return false;
        }
        // An allocation that is never used could otherwise be optimised away.
        std::hint::black_box(&mut host_share);
        let more = (pages + 1)
            .saturating_mul(FRAME_SIZE)
            .saturating_sub(self.bytes.len());
        let is_granted =
            self.bytes.try_reserve(more).is_ok() || self.bytes.try_reserve_exact(more).is_ok();
        if is_granted {
            self.promised = pages;
        }
        is_granted
    }

    /// The offset of a zeroed frame.
    pub(super) fn allocate(&mut self) -> u32 {
        if let Some(frame) = self.free_frames.pop() {
            self.bytes[frame as usize..][..FRAME_SIZE].fill(0);
            return frame;
        }
        let frame = self.bytes.len();
        self.bytes.resize(frame + FRAME_SIZE, 0);
        frame as u32
    }

    pub(super) fn release(&mut self, frame: u32) {
        if frame != ZERO_FRAME {
            self.free_frames.push(frame);
        }
    }
}
