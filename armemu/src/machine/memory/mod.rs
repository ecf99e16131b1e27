//! The guest's address space: a page table over host storage.
//!
//! Invariants:
//! - An entry that allows reading names a whole frame that the host can read at `start + frame`.
//!   One that allows writing names one that the host can write. It is marked `WRITABLE_IN_PLACE`
//!   unless a journal must hear of each store.
//! - An access that faults has changed nothing, even if it spans two pages.
//! - The engines cache only *fixed* pages, those that the guest can execute but not write, so no
//!   store ever has to invalidate anything. When a fixed page changes, so does `code_version`.
#![allow(unsafe_code)]

#[cfg_attr(not(flat_memory), path = "flat/absent.rs")]
mod flat;
mod journal;
mod pool;
mod storage;
#[cfg(test)]
mod tests;
mod windows;

use std::ops::{BitOr, Range};

use armasm::isa::{self, Fetched};

use crate::machine::fault::{Access, BadAccess, Cause};
pub(crate) use journal::Change;
use journal::Journal;
use storage::Storage;
#[cfg(translator)]
pub(crate) use windows::Directory;
use windows::Run;
pub(crate) use windows::{Area, Window};

pub(crate) const PAGE_SIZE: u32 = 4096;
const PAGE_COUNT: usize = 1 << 20;

/// In flat storage each piece of the address space is one of the host's mappings, of which Linux
/// gives a process about 65,000. The host needs some too, and may be running several guests.
const MAX_EDGES: usize = 8192;

/// What the guest may do with a page. On ARMv6, whatever it may write or execute it may read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Permissions(u32);

impl Permissions {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const READ: Self = Self(0b001);
    pub(crate) const WRITE: Self = Self(0b011);
    pub(crate) const EXECUTE: Self = Self(0b101);

    pub(crate) fn new(read: bool, write: bool, execute: bool) -> Self {
        let given = |wanted, permission| if wanted { permission } else { Self::NONE };
        given(read, Self::READ) | given(write, Self::WRITE) | given(execute, Self::EXECUTE)
    }

    pub(crate) fn allow(self, wanted: Self) -> bool {
        self.0 & wanted.0 == wanted.0
    }
}

impl BitOr for Permissions {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

// A page-table entry is a frame's offset, with the permissions and these marks in its low bits.
const PERMISSION_BITS: u32 = 0b111;
const MAPPED: u32 = 1 << 3;
const WRITABLE_IN_PLACE: u32 = 1 << 4;
const FRAME_BITS: u32 = !(PAGE_SIZE - 1);

/// The guest's limit or the host's is reached.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct OutOfMemory;

pub(crate) struct Memory {
    pages: Box<[u32; PAGE_COUNT]>,
    runs: [Run; 2],
    windows: [Window; 2],
    storage: Storage,
    /// A copy of `storage.start()`, refreshed whenever the storage may have moved.
    start: *mut u8,
    mapped_pages: usize,
    /// The bytes that may be mapped.
    limit: u64,
    /// The places at which a page is mapped differently from the one before it.
    edges: usize,
    code_version: u64,
    journal: Option<Journal>,
}

// SAFETY: `start` points into `storage`, which is owned and may itself move between threads.
unsafe impl Send for Memory {}

/// Mapping. Every `range` here starts and ends on a page boundary.
impl Memory {
    /// An empty address space in which at most `limit` bytes can be mapped.
    pub(crate) fn new(limit: u64) -> Self {
        Self::on(Storage::fastest(), limit)
    }

    /// The same, but never flat.
    #[cfg(test)]
    pub(crate) fn pooled(limit: u64) -> Self {
        Self::on(Storage::pooled(), limit)
    }

    fn on(mut storage: Storage, limit: u64) -> Self {
        // A zeroed vector this large comes straight from the kernel, and costs nothing until used.
        let pages = vec![0; PAGE_COUNT].into_boxed_slice();
        Self {
            pages: pages.try_into().expect("the length is PAGE_COUNT"),
            runs: Default::default(),
            windows: Default::default(),
            start: storage.start(),
            storage,
            mapped_pages: 0,
            limit,
            edges: 0,
            code_version: 0,
            journal: None,
        }
    }

    /// Gives the pages in `range` these permissions. Pages that were not mapped hold zeros.
    pub(crate) fn map(
        &mut self,
        range: Range<u32>,
        permissions: Permissions,
    ) -> Result<(), OutOfMemory> {
        self.close_pages();
        let added = page_numbers(&range).len() - self.count_mapped(&range);
        let total = self.mapped_pages + added;
        if added > 0 {
            if total as u64 * u64::from(PAGE_SIZE) > self.limit {
                return Err(OutOfMemory);
            }
            self.storage.make_room(total)?;
            self.start = self.storage.start();
            self.refit_windows(0..0);
        }
        self.storage.protect(range.clone(), permissions)?;
        self.mapped_pages = total;
        let mut marks = MAPPED | permissions.0;
        if self.journal.is_some() {
            self.note_mapping(range.clone());
        } else if permissions.allow(Permissions::WRITE) {
            marks |= WRITABLE_IN_PLACE;
        }
        self.edges -= self.count_edges(&range);
        for page in page_numbers(&range) {
            let frame = match self.pages[page] {
                0 => self.storage.new_frame(page as u32 * PAGE_SIZE),
                entry => entry & FRAME_BITS,
            };
            self.replace_entry(page, frame | marks);
        }
        self.refit_windows(page_numbers(&range));
        self.edges += self.count_edges(&range);
        Ok(())
    }

    pub(crate) fn unmap(&mut self, range: Range<u32>) -> Result<(), OutOfMemory> {
        if self.journal.is_some() {
            self.close_pages();
            self.note_unmapping(range.clone())?;
        }
        self.storage.protect(range.clone(), Permissions::NONE)?;
        self.mapped_pages -= self.count_mapped(&range);
        let entries = self.pages[page_numbers(&range)].iter();
        let frames = entries.filter(|&&it| it != 0).map(|it| it & FRAME_BITS);
        self.storage.release(range.clone(), frames);
        self.edges -= self.count_edges(&range);
        for page in page_numbers(&range) {
            self.replace_entry(page, 0);
        }
        self.refit_windows(page_numbers(&range));
        self.edges += self.count_edges(&range);
        Ok(())
    }

    fn replace_entry(&mut self, page: usize, entry: u32) {
        if is_fixed(self.pages[page]) || is_fixed(entry) {
            self.code_version += 1;
        }
        self.pages[page] = entry;
    }

    /// A hint that the guest will fill whatever it maps in `range`.
    pub(crate) fn expect_dense(&self, range: Range<u32>) {
        self.storage.expect_dense(range);
    }

    /// Counts `bytes` that the host spends on the guest's behalf towards the guest's limit.
    pub(crate) fn charge(&mut self, bytes: u64) {
        self.limit = self.limit.saturating_sub(bytes);
    }

    /// Whether changing `range` might cut the address space into too many pieces.
    pub(crate) fn would_splinter(&self, range: &Range<u32>) -> bool {
        self.edges - self.count_edges(range) + 2 > MAX_EDGES
    }

    /// Those inside `range`, and at its two ends.
    fn count_edges(&self, range: &Range<u32>) -> usize {
        let pages = page_numbers(range);
        let neighbours = self.pages[pages.start.saturating_sub(1)..=pages.end].windows(2);
        let differ = |pair: &&[u32]| (pair[0] ^ pair[1]) & (MAPPED | PERMISSION_BITS) != 0;
        neighbours.filter(differ).count()
    }

    fn count_mapped(&self, range: &Range<u32>) -> usize {
        let entries = self.pages[page_numbers(range)].iter();
        entries.filter(|&&entry| entry != 0).count()
    }

    pub(crate) fn is_free(&self, range: &Range<u32>) -> bool {
        self.count_mapped(range) == 0
    }

    pub(crate) fn is_mapped(&self, range: &Range<u32>) -> bool {
        self.count_mapped(range) == page_numbers(range).len()
    }

    pub(crate) fn permissions(&self, address: u32) -> Permissions {
        Permissions(self.entry(address) & PERMISSION_BITS)
    }

    /// Changes whenever what was decoded from fixed pages may have gone out of date.
    pub(crate) fn code_version(&self) -> u64 {
        self.code_version
    }
}

/// Access. Any alignment will do, since ARM Linux repairs what the processor refuses.
impl Memory {
    #[inline(always)]
    fn entry(&self, address: u32) -> u32 {
        self.pages[(address / PAGE_SIZE) as usize]
    }

    #[inline(always)]
    fn locate(&self, entry: u32, address: u32) -> *mut u8 {
        let offset = (entry & FRAME_BITS) | (address % PAGE_SIZE);
        self.start.wrapping_add(offset as usize)
    }

    /// `None` if the load would fault, or spans two pages.
    #[inline(always)]
    fn load_at_once<const SIZE: usize>(&self, address: u32) -> Option<[u8; SIZE]> {
        let entry = self.entry(address);
        let is_simple = entry & Permissions::READ.0 != 0 && SIZE <= room_in_page(address);
        // SAFETY: the bytes lie in one frame, which is readable by the first invariant.
        is_simple.then(|| unsafe { self.locate(entry, address).cast::<[u8; SIZE]>().read() })
    }

    /// Where the host has `address`, unless a store of `size` bytes to it would fault, span two
    /// pages, or have to be noted.
    #[inline(always)]
    fn place_to_store(&self, address: u32, size: usize) -> Option<*mut u8> {
        let entry = self.entry(address);
        let is_simple = entry & WRITABLE_IN_PLACE != 0 && size <= room_in_page(address);
        is_simple.then(|| self.locate(entry, address))
    }

    /// `None`, with nothing done, if there is no such place.
    #[inline(always)]
    fn store_at_once<const SIZE: usize>(&mut self, address: u32, bytes: [u8; SIZE]) -> Option<()> {
        let place = self.place_to_store(address, SIZE)?.cast::<[u8; SIZE]>();
        // SAFETY: the bytes lie in one frame, which is writable by the first invariant.
        unsafe { place.write(bytes) };
        Some(())
    }

    #[inline(always)]
    pub(crate) fn load<const SIZE: usize>(&self, address: u32) -> Result<[u8; SIZE], BadAccess> {
        if let Some(bytes) = self.load_at_once(address) {
            return Ok(bytes);
        }
        let mut bytes = [0; SIZE];
        self.read(address, &mut bytes).map(|()| bytes)
    }

    #[inline(always)]
    pub(crate) fn store<const SIZE: usize>(
        &mut self,
        address: u32,
        bytes: [u8; SIZE],
    ) -> Result<(), BadAccess> {
        match self.store_at_once(address, bytes) {
            Some(()) => Ok(()),
            None => self.store_noting(address, bytes),
        }
    }

    /// Under the debugger many stores come here, so the usual one is spared [`Self::write`].
    #[inline(never)]
    fn store_noting<const SIZE: usize>(
        &mut self,
        address: u32,
        bytes: [u8; SIZE],
    ) -> Result<(), BadAccess> {
        if !self.permissions(address).allow(Permissions::WRITE) || SIZE > room_in_page(address) {
            return self.write(address, &bytes);
        }
        self.try_to_open(address);
        self.note_write(address, SIZE);
        let place = self.locate(self.entry(address), address);
        // SAFETY: the bytes lie in one frame, which is writable by the first invariant.
        unsafe { place.cast::<[u8; SIZE]>().write(bytes) };
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn load_word(&self, address: u32) -> Result<u32, BadAccess> {
        self.load(address).map(u32::from_le_bytes)
    }

    #[inline(always)]
    pub(crate) fn store_word(&mut self, address: u32, value: u32) -> Result<(), BadAccess> {
        self.store(address, value.to_le_bytes())
    }

    /// The instruction at `address`.
    pub(crate) fn code_word(&self, address: u32) -> Result<u32, BadAccess> {
        self.check(address, 4, Access::Execute)?;
        self.load_word(address)
    }

    /// What stands at `address`, if that can be executed.
    pub(crate) fn fetch(&self, address: u32) -> Option<Fetched> {
        isa::fetch(address, |address| self.code_word(address).ok())
    }

    /// The word at `address`, if it is aligned and in a fixed page.
    pub(crate) fn fixed_word(&self, address: u32) -> Option<u32> {
        let fixed = address.is_multiple_of(4) && is_fixed(self.entry(address));
        fixed.then(|| self.load_word(address).ok())?
    }

    #[cold]
    pub(crate) fn read(&self, address: u32, buffer: &mut [u8]) -> Result<(), BadAccess> {
        self.check(address, buffer.len(), Access::Read)?;
        for (address, part) in split_by_page(address, buffer.len()) {
            let source = self.locate(self.entry(address), address);
            let target = &mut buffer[part];
            // SAFETY: the part lies in one frame, which `check` found readable.
            unsafe { source.copy_to(target.as_mut_ptr(), target.len()) };
        }
        Ok(())
    }

    #[cold]
    pub(crate) fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), BadAccess> {
        self.check(address, bytes.len(), Access::Write)?;
        if self.journal.is_some() {
            self.note_write(address, bytes.len());
        }
        for (address, part) in split_by_page(address, bytes.len()) {
            let (source, target) = (&bytes[part], self.locate(self.entry(address), address));
            // SAFETY: the part lies in one frame, which `check` found writable.
            unsafe { target.copy_from(source.as_ptr(), source.len()) };
        }
        Ok(())
    }

    /// Whether the guest may make this access. The last page is never mapped, so none wraps.
    pub(crate) fn check(&self, start: u32, size: usize, access: Access) -> Result<(), BadAccess> {
        let needed = match access {
            Access::Read => Permissions::READ,
            Access::Write => Permissions::WRITE,
            Access::Execute => Permissions::EXECUTE,
        };
        let mut parts = split_by_page(start, size);
        match parts.find(|&(address, _)| !self.permissions(address).allow(needed)) {
            Some((address, _)) => Err(BadAccess { access, address }),
            None => Ok(()),
        }
    }

    /// Why `bad` was refused.
    pub(crate) fn explain(&self, bad: BadAccess) -> Cause {
        let BadAccess { access, address } = bad;
        match self.entry(address) {
            0 => Cause::Unmapped { access, address },
            _ => Cause::Forbidden { access, address },
        }
    }
}

/// The whole pages that hold `size` bytes at `start`, unless they run off the address space.
pub(crate) fn pages_around(start: u32, size: u32) -> Option<Range<u32>> {
    let end = start.checked_add(size)?;
    Some(start & FRAME_BITS..end.checked_next_multiple_of(PAGE_SIZE)?)
}

fn is_fixed(entry: u32) -> bool {
    entry & PERMISSION_BITS == Permissions::EXECUTE.0
}

fn page_numbers(range: &Range<u32>) -> Range<usize> {
    (range.start / PAGE_SIZE) as usize..(range.end / PAGE_SIZE) as usize
}

#[inline(always)]
fn room_in_page(address: u32) -> usize {
    (PAGE_SIZE - address % PAGE_SIZE) as usize
}

/// Cuts an access at page boundaries: each part's address, and its place in the whole.
fn split_by_page(start: u32, size: usize) -> impl Iterator<Item = (u32, Range<usize>)> {
    let mut done = 0;
    std::iter::from_fn(move || {
        let address = start.wrapping_add(done as u32);
        let part = done..size.min(done + room_in_page(address));
        done = part.end;
        (!part.is_empty()).then_some((address, part))
    })
}
