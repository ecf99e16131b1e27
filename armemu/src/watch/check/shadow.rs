//! What the checker knows about each byte of memory, and about each value that is not to be used.

use std::fmt;
use std::ops::Range;

use armasm::isa::Register;
use rustc_hash::FxHashMap;

use crate::machine::linux::layout::STACK;
use crate::machine::memory::PAGE_SIZE;

/// The bits of a value that the program has no right to rely on.
#[derive(Clone, Copy, Default)]
pub(super) struct Taint {
    pub(super) bits: u32,
    /// Meaningless if there are no bits.
    pub(super) origin: Origin,
}

#[derive(Clone, Copy, Default)]
pub(super) enum Origin {
    #[default]
    Unknown,
    /// Bytes at `address` that were never written.
    Memory {
        address: u32,
        first_load: u32,
        last_load: u32,
    },
    /// A register that has not been written since `main` started.
    Unset(Holder),
    /// What a library call left in a register, or with `None` in the flags.
    Clobbered {
        register: Option<Holder>,
        call: u32,
        routine: u32,
        /// Where the register was last written before the call.
        written: Option<u32>,
        first_copy: Option<u32>,
    },
}

/// A register of either kind.
#[derive(Clone, Copy)]
pub(super) enum Holder {
    Core(Register),
    Double(u8),
}

impl Holder {
    /// The double that has this word.
    pub(super) fn float(word: usize) -> Self {
        Self::Double(word as u8 / 2)
    }
}

impl fmt::Display for Holder {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Core(register) => register.fmt(out),
            Self::Double(number @ ..16) => {
                write!(out, "d{number} (s{} and s{})", 2 * number, 2 * number + 1)
            }
            Self::Double(number) => write!(out, "d{number}"),
        }
    }
}

impl Taint {
    pub(super) const NONE: Self = Self {
        bits: 0,
        origin: Origin::Unknown,
    };

    pub(super) fn whole(origin: Origin) -> Self {
        let bits = u32::MAX;
        Self { bits, origin }
    }

    pub(super) fn with_bits(self, bits: u32) -> Self {
        Self { bits, ..self }
    }

    pub(super) fn or(self, other: Self) -> Self {
        let first = if self.bits != 0 { self } else { other };
        first.with_bits(self.bits | other.bits)
    }

    /// For a result of which any bit may depend on any other.
    pub(super) fn spread(self) -> Self {
        self.with_bits(if self.bits == 0 { 0 } else { u32::MAX })
    }

    /// For a sum or a product, in which a bit affects only those above it.
    pub(super) fn carried_up(self) -> Self {
        self.with_bits(self.bits | self.bits.wrapping_neg())
    }
}

/// Its low eight bits are those that are tainted. If it has no others, it holds a copy of a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Byte(u16);

impl Byte {
    pub(super) const WRITTEN: Self = Self(0);
    pub(super) const NEVER_WRITTEN: Self = Self(0x1ff);
    /// It is in the heap, but in no block.
    pub(super) const RED_ZONE: Self = Self(0x200);
    pub(super) const FREED: Self = Self(0x300);

    fn tainted_bits(self) -> u8 {
        self.0 as u8
    }
}

const PAGES: usize = (u32::MAX / PAGE_SIZE) as usize + 1;
const BYTES_PER_PAGE: usize = PAGE_SIZE as usize;

/// More than the stack has words. Past this they are forgotten, and a finding says less.
const MAX_ORIGINS: usize = 3 << 20;

/// A large block costs nothing until the program uses it.
enum Page {
    Uniform(Byte),
    Mixed(Box<[Byte; BYTES_PER_PAGE]>),
}

/// Memory counts as written until it is said not to be.
pub(super) struct Shadow {
    /// For each page of memory, its place in `pages`. The first there is for all that have none.
    places: Box<[u32; PAGES]>,
    pages: Vec<Page>,
    /// By the number of each word that has held a copy of a tainted value.
    origins: FxHashMap<u32, Origin>,
}

impl Default for Shadow {
    fn default() -> Self {
        Self {
            places: vec![0; PAGES].try_into().expect("it has that length"),
            pages: vec![Page::Uniform(Byte::WRITTEN)],
            origins: FxHashMap::default(),
        }
    }
}

impl Shadow {
    #[inline(always)]
    fn page(&self, address: u32) -> &Page {
        &self.pages[self.places[(address / PAGE_SIZE) as usize] as usize]
    }

    #[inline]
    pub(super) fn get(&self, address: u32) -> Byte {
        match self.page(address) {
            Page::Uniform(byte) => *byte,
            Page::Mixed(bytes) => bytes[(address % PAGE_SIZE) as usize],
        }
    }

    /// A quick test for the common case, which may say no for bytes that span two pages.
    #[inline(always)]
    pub(super) fn is_surely_written(&self, start: u32, size: u32) -> bool {
        let offset = (start % PAGE_SIZE) as usize;
        let are_written = |bytes: &[Byte]| match bytes {
            [first, second, third, fourth] => first.0 | second.0 | third.0 | fourth.0 == 0,
            _ => bytes.iter().all(|&byte| byte == Byte::WRITTEN),
        };
        match self.page(start) {
            Page::Mixed(bytes) => match (&bytes[offset..], size) {
                ([only, ..], 1) => *only == Byte::WRITTEN,
                (rest, 4) => rest.get(..4).is_some_and(are_written),
                (rest, _) => {
                    (rest.get(..size as usize)).is_some_and(|part| part.chunks(4).all(are_written))
                }
            },
            Page::Uniform(byte) => {
                *byte == Byte::WRITTEN && offset + size as usize <= BYTES_PER_PAGE
            }
        }
    }

    #[inline]
    pub(super) fn fill(&mut self, range: Range<u32>, byte: Byte) {
        match self.on_the_stack(range.clone()) {
            Some(bytes) => bytes.fill(byte),
            None => self.fill_pages(range, byte),
        }
    }

    fn fill_pages(&mut self, range: Range<u32>, byte: Byte) {
        let mut start = range.start;
        while start < range.end {
            let offset = start % PAGE_SIZE;
            let size = (range.end - start).min(PAGE_SIZE - offset);
            let place = &mut self.places[(start / PAGE_SIZE) as usize];
            if *place == 0 {
                *place = self.pages.len() as u32;
                self.pages.push(Page::Uniform(Byte::WRITTEN));
            }
            let page = &mut self.pages[*place as usize];
            let part = offset as usize..(offset + size) as usize;
            match page {
                _ if size == PAGE_SIZE => *page = Page::Uniform(byte),
                Page::Uniform(old) if *old == byte => {}
                Page::Uniform(old) => {
                    let mut bytes = Box::new([*old; BYTES_PER_PAGE]);
                    bytes[part].fill(byte);
                    *page = Page::Mixed(bytes);
                }
                Page::Mixed(bytes) => {
                    bytes[part].fill(byte);
                    // A block that is filled in order takes no room. The stack changes too often.
                    if offset + size == PAGE_SIZE
                        && !STACK.contains(&start)
                        && bytes.iter().all(|&each| each == byte)
                    {
                        *page = Page::Uniform(byte);
                    }
                }
            }
            start += size;
        }
    }

    /// The taint of up to four bytes that the instruction at `place` loads.
    pub(super) fn load(&self, start: u32, size: u32, place: u32) -> Taint {
        let bytes = self.word(start);
        let bits = u32::from_le_bytes(bytes.map(Byte::tainted_bits)) & u32::MAX >> (32 - 8 * size);
        let first = bits.trailing_zeros() / 8;
        let address = start.wrapping_add(first);
        let mut origin = match bytes.get(first as usize) {
            None => return Taint::NONE,
            Some(&Byte::NEVER_WRITTEN) => Origin::Memory {
                address,
                first_load: place,
                last_load: place,
            },
            Some(_) => (self.origins.get(&(address / 4)).copied()).unwrap_or_default(),
        };
        if let Origin::Memory { last_load, .. } = &mut origin {
            *last_load = place;
        }
        Taint { bits, origin }
    }

    #[inline(always)]
    fn word(&self, start: u32) -> [Byte; 4] {
        if let Page::Mixed(bytes) = self.page(start)
            && let Some(&word) = bytes[(start % PAGE_SIZE) as usize..].first_chunk()
        {
            return word;
        }
        [0, 1, 2, 3].map(|index| self.get(start.wrapping_add(index)))
    }

    /// Records a store of up to four bytes that the program may access.
    pub(super) fn store(&mut self, start: u32, size: u32, taint: Taint) {
        let bytes = taint.bits.to_le_bytes().map(|bits| Byte(bits.into()));
        if size == 4
            && start.is_multiple_of(4)
            && let Some(word) = self.on_the_stack(start..start.saturating_add(4))
            && let Some(word) = word.first_chunk_mut()
        {
            *word = bytes;
            if taint.bits != 0 {
                self.note_origin(start, taint.origin);
            }
        } else if taint.bits == 0 {
            self.fill(start..start.saturating_add(size), Byte::WRITTEN);
        } else {
            for (address, byte) in (start..start.saturating_add(size)).zip(bytes) {
                if byte != Byte::WRITTEN {
                    self.note_origin(address, taint.origin);
                }
                self.fill(address..address + 1, byte);
            }
        }
    }

    /// These bytes, if they are in one mixed page of the stack, where most changes are.
    #[inline(always)]
    fn on_the_stack(&mut self, range: Range<u32>) -> Option<&mut [Byte]> {
        match &mut self.pages[self.places[(range.start / PAGE_SIZE) as usize] as usize] {
            Page::Mixed(bytes) if STACK.contains(&range.start) => {
                bytes[(range.start % PAGE_SIZE) as usize..].get_mut(..range.len())
            }
            _ => None,
        }
    }

    fn note_origin(&mut self, address: u32, origin: Origin) {
        if self.origins.len() == MAX_ORIGINS {
            self.origins.clear();
        }
        self.origins.insert(address / 4, origin);
    }

    /// Follows a copy between blocks that do not overlap.
    pub(super) fn copy(&mut self, from: u32, to: u32, size: u32) {
        for offset in 0..size {
            let (source, target) = (from + offset, to + offset);
            match self.get(source) {
                Byte::NEVER_WRITTEN => self.fill(target..target + 1, Byte::NEVER_WRITTEN),
                _ => self.store(target, 1, self.load(source, 1, 0)),
            }
        }
    }
}
