//! A record of changes to memory, from which they can be undone.
//!
//! While it is kept there are no windows. The first few pages that the program stores to are
//! *opened*: each is copied, written in place from then on, and compared with its copy when the
//! changes are taken. Any other store is noted as it happens. A run with no journal pays nothing.
//!
//! Invariant: a page is marked writable in place only while it is open, and none is open when the
//! mapping changes.

use std::ops::Range;

use super::{
    FRAME_BITS, Memory, OutOfMemory, PAGE_COUNT, PAGE_SIZE, Permissions, WRITABLE_IN_PLACE,
};

/// What something was before it changed.
#[derive(Clone, Copy)]
pub(crate) enum Change {
    Word { address: u32, old: u32 },
    Permissions { page: u32, old: Permissions },
    Unmapped { page: u32 },
}

/// Bounds the journal at about 100 MB. Only unmapping tens of megabytes at once can fill it.
const MAX_CHANGES: usize = 1 << 23;

/// Bounds the time that copying takes in a program that stores all over its memory.
const MAX_OPEN_PAGES: usize = 16;

type Page = [u8; PAGE_SIZE as usize];

#[derive(Default)]
pub(super) struct Journal {
    changes: Vec<Change>,
    /// The address of each open page, and what it held when it was opened.
    open: Vec<(u32, Page)>,
}

impl Journal {
    fn note(&mut self, change: Change) {
        if self.changes.len() < MAX_CHANGES {
            self.changes.push(change);
        }
    }

    /// Notes the words in which the page at `start` differs from what it was.
    fn note_differences(&mut self, start: u32, old: &Page, new: &Page) {
        // Most of a page is as it was, and comparing a line at a time is quicker.
        const LINE: usize = 64;
        let [old, new] = [old, new].map(|page| page.as_chunks::<LINE>().0);
        for ((start, old), new) in (start..).step_by(LINE).zip(old).zip(new) {
            if old != new {
                let words = old.as_chunks().0.iter().zip(new.as_chunks().0);
                for (address, (&old, &new)) in (start..).step_by(4).zip(words) {
                    if old != new {
                        let old = u32::from_le_bytes(old);
                        self.note(Change::Word { address, old });
                    }
                }
            }
        }
    }
}

impl Memory {
    pub(crate) fn start_journal(&mut self) {
        let pages = self.pages.iter_mut();
        let writable = pages.filter(|entry| **entry & WRITABLE_IN_PLACE != 0);
        writable.for_each(|entry| *entry &= !WRITABLE_IN_PLACE);
        self.refit_windows(0..PAGE_COUNT);
        self.journal = Some(Journal::default());
    }

    /// Whether the changes should be taken now, so that the next system call has room for its own.
    pub(crate) fn has_many_changes(&self) -> bool {
        (self.journal.as_ref()).is_some_and(|journal| journal.changes.len() > MAX_CHANGES / 8)
    }

    /// The changes since the last call, oldest first, unless there were too many to keep.
    pub(crate) fn take_changes(&mut self) -> Option<Box<[Change]>> {
        self.close_pages();
        let journal = &mut self.journal.as_mut()?.changes;
        let changes = (journal.len() < MAX_CHANGES).then(|| journal.as_slice().into());
        journal.clear();
        changes
    }

    /// Takes back `changes`, which must be the latest that are still in effect.
    pub(crate) fn undo(&mut self, changes: &[Change]) {
        self.close_pages();
        let journal = self.journal.replace(Journal::default());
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

    /// Opens the writable page around `address`, if there is room for another.
    pub(super) fn try_to_open(&mut self, address: u32) {
        if (self.journal.as_ref()).is_some_and(|journal| journal.open.len() < MAX_OPEN_PAGES) {
            self.open(address & FRAME_BITS);
        }
    }

    #[cold]
    fn open(&mut self, start: u32) {
        if let (Ok(contents), Some(journal)) = (self.load(start), &mut self.journal) {
            journal.open.push((start, contents));
            self.pages[(start / PAGE_SIZE) as usize] |= WRITABLE_IN_PLACE;
        }
    }

    /// Notes what has changed in the open pages, and closes them.
    pub(super) fn close_pages(&mut self) {
        let Some(mut journal) = self.journal.take() else {
            return;
        };
        let mut open = std::mem::take(&mut journal.open);
        for (start, old) in &open {
            self.pages[(start / PAGE_SIZE) as usize] &= !WRITABLE_IN_PLACE;
            let new = self.load(*start).expect("it is still mapped");
            journal.note_differences(*start, old, &new);
        }
        open.clear();
        self.journal = Some(Journal { open, ..journal });
    }

    fn note(&mut self, change: Change) {
        if let Some(journal) = &mut self.journal {
            journal.note(change);
        }
    }

    /// Notes the words around `size` bytes at `start`, which are about to be written.
    #[inline(always)]
    pub(super) fn note_write(&mut self, start: u32, size: usize) {
        let mut address = start & !3;
        while address < start + size as u32 {
            if self.entry(address) & WRITABLE_IN_PLACE == 0
                && let Ok(old) = self.load_word(address)
            {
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
