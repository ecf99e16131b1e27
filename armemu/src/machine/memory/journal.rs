//! A record of changes to memory, from which they can be undone.
//!
//! While it is kept no page is marked writable in place, so there are no windows, and every store
//! is noted. A run with no journal pays nothing.

use std::ops::Range;

use super::{Memory, OutOfMemory, PAGE_COUNT, PAGE_SIZE, Permissions, WRITABLE_IN_PLACE};

/// What something was before it changed.
#[derive(Clone, Copy)]
pub(crate) enum Change {
    Word { address: u32, old: u32 },
    Permissions { page: u32, old: Permissions },
    Unmapped { page: u32 },
}

/// Bounds the journal at about 100 MB. Only unmapping tens of megabytes at once can fill it.
const MAX_CHANGES: usize = 1 << 23;

impl Memory {
    pub(crate) fn start_journal(&mut self) {
        let pages = self.pages.iter_mut();
        let writable = pages.filter(|entry| **entry & WRITABLE_IN_PLACE != 0);
        writable.for_each(|entry| *entry &= !WRITABLE_IN_PLACE);
        self.refit_windows(0..PAGE_COUNT);
        self.journal = Some(Vec::new());
    }

    /// Whether the changes should be taken now, so that the next system call has room for its own.
    pub(crate) fn has_many_changes(&self) -> bool {
        (self.journal.as_ref()).is_some_and(|journal| journal.len() > MAX_CHANGES / 8)
    }

    /// The changes since the last call, oldest first, unless there were too many to keep.
    pub(crate) fn take_changes(&mut self) -> Option<Box<[Change]>> {
        let journal = self.journal.as_mut()?;
        let changes = (journal.len() < MAX_CHANGES).then(|| journal.as_slice().into());
        journal.clear();
        changes
    }

    /// Takes back `changes`, which must be the latest that are still in effect.
    pub(crate) fn undo(&mut self, changes: &[Change]) {
        let journal = self.journal.replace(Vec::new());
        for &change in changes.iter().rev() {
            // Each step returns to a state that memory has been in, so it cannot fail.
            let _ = match change {
                Change::Word { address, old } => self.write(address, &old.to_le_bytes()).ok(),
                Change::Permissions { page, old } => self.map(page..page + PAGE_SIZE, old).ok(),
                Change::Unmapped { page } => self.unmap(page..page + PAGE_SIZE).ok(),
            };
        }
        self.journal = journal;
    }

    fn note(&mut self, change: Change) {
        if let Some(journal) = &mut self.journal
            && journal.len() < MAX_CHANGES
        {
            journal.push(change);
        }
    }

    /// Notes the words around `size` bytes at `start`, which are about to be written.
    #[inline(always)]
    pub(super) fn note_write(&mut self, start: u32, size: usize) {
        let mut address = start & !3;
        while address < start + size as u32 {
            if let Ok(old) = self.load_word(address) {
                self.note(Change::Word { address, old });
            }
            address += 4;
        }
    }

    /// Notes how the pages in `range` are mapped.
    pub(super) fn note_mapping(&mut self, range: Range<u32>) {
        for page in range.step_by(PAGE_SIZE as usize) {
            let old = self.permissions(page);
            self.note(match self.entry(page) {
                0 => Change::Unmapped { page },
                _ => Change::Permissions { page, old },
            });
        }
    }

    /// Notes the pages in `range` with their contents, which are about to be lost.
    pub(super) fn note_unmapping(&mut self, range: Range<u32>) -> Result<(), OutOfMemory> {
        for page in range.step_by(PAGE_SIZE as usize) {
            if self.entry(page) == 0 {
                continue;
            }
            // The contents can be saved and put back only while the page is open.
            self.map(page..page + PAGE_SIZE, Permissions::WRITE)?;
            for address in (page..page + PAGE_SIZE).step_by(4) {
                if let Ok(old @ 1..) = self.load_word(address) {
                    self.note(Change::Word { address, old });
                }
            }
            self.note_mapping(page..page + PAGE_SIZE);
        }
        Ok(())
    }
}
