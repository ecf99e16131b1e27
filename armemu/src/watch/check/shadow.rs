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

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Byte {
    Written,
    NeverWritten,
    /// It holds a copy of a value with these bits tainted.
    Tainted(u8),
    /// It is in the heap, but in no block.
    RedZone,
    Freed,
}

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
    places: Vec<u32>,
    pages: Vec<Page>,
    /// By the number of each word that has held a [`Byte::Tainted`].
    origins: FxHashMap<u32, Origin>,
}

impl Default for Shadow {
    fn default() -> Self {
        Self {
            places: vec![0; (u32::MAX / PAGE_SIZE) as usize + 1],
            pages: vec![Page::Uniform(Byte::Written)],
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
        let part = (start % PAGE_SIZE) as usize..(start % PAGE_SIZE) as usize + size as usize;
        match self.page(start) {
            _ if part.end > BYTES_PER_PAGE => false,
            Page::Uniform(byte) => *byte == Byte::Written,
            Page::Mixed(bytes) => bytes[part].iter().all(|&byte| byte == Byte::Written),
        }
    }

    pub(super) fn fill(&mut self, range: Range<u32>, byte: Byte) {
        if let Some(bytes) = self.on_the_stack(range.clone()) {
            return bytes.fill(byte);
        }
        let mut start = range.start;
        while start < range.end {
            let offset = start % PAGE_SIZE;
            let size = (range.end - start).min(PAGE_SIZE - offset);
            let place = &mut self.places[(start / PAGE_SIZE) as usize];
            if *place == 0 {
                *place = self.pages.len() as u32;
                self.pages.push(Page::Uniform(Byte::Written));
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
        let (mut bits, mut first) = (0, None);
        for index in (0..size).rev() {
            let address = start.wrapping_add(index);
            let (tainted, is_copy) = match self.get(address) {
                Byte::NeverWritten => (0xff, false),
                Byte::Tainted(bits) => (bits, true),
                Byte::Written | Byte::RedZone | Byte::Freed => continue,
            };
            bits |= u32::from(tainted) << (8 * index);
            first = Some((address, is_copy));
        }
        let mut origin = match first {
            None => return Taint::NONE,
            Some((address, true)) => {
                (self.origins.get(&(address / 4)).copied()).unwrap_or_default()
            }
            Some((address, false)) => Origin::Memory {
                address,
                first_load: place,
                last_load: place,
            },
        };
        if let Origin::Memory { last_load, .. } = &mut origin {
            *last_load = place;
        }
        Taint { bits, origin }
    }

    /// Records a store of up to four bytes that the program may access.
    pub(super) fn store(&mut self, start: u32, size: u32, taint: Taint) {
        let bytes = taint.bits.to_le_bytes().map(|bits| match bits {
            0 => Byte::Written,
            _ => Byte::Tainted(bits),
        });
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
            self.fill(start..start.saturating_add(size), Byte::Written);
        } else {
            for (address, byte) in (start..start.saturating_add(size)).zip(bytes) {
                if byte != Byte::Written {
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
                Byte::Tainted(_) => self.store(target, 1, self.load(source, 1, 0)),
                Byte::NeverWritten => self.fill(target..target + 1, Byte::NeverWritten),
                _ => self.fill(target..target + 1, Byte::Written),
            }
        }
    }
}
