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

/// Memory that has no page here counts as written.
#[derive(Default)]
pub(super) struct Shadow {
    pages: FxHashMap<u32, Page>,
    /// By the number of each word that has held a [`Byte::Tainted`].
    origins: FxHashMap<u32, Origin>,
}

impl Shadow {
    #[inline]
    pub(super) fn get(&self, address: u32) -> Byte {
        match self.pages.get(&(address / PAGE_SIZE)) {
            None => Byte::Written,
            Some(Page::Uniform(byte)) => *byte,
            Some(Page::Mixed(bytes)) => bytes[(address % PAGE_SIZE) as usize],
        }
    }

    /// A quick test for the common case, which may say no for bytes that span two pages.
    #[inline]
    pub(super) fn is_surely_written(&self, start: u32, size: u32) -> bool {
        let part = (start % PAGE_SIZE) as usize..(start % PAGE_SIZE) as usize + size as usize;
        match self.pages.get(&(start / PAGE_SIZE)) {
            _ if part.end > BYTES_PER_PAGE => false,
            None => true,
            Some(Page::Uniform(byte)) => *byte == Byte::Written,
            Some(Page::Mixed(bytes)) => bytes[part].iter().all(|&byte| byte == Byte::Written),
        }
    }

    pub(super) fn fill(&mut self, range: Range<u32>, byte: Byte) {
        let mut start = range.start;
        while start < range.end {
            let offset = start % PAGE_SIZE;
            let size = (range.end - start).min(PAGE_SIZE - offset);
            let page = self.pages.entry(start / PAGE_SIZE);
            let page = page.or_insert(Page::Uniform(Byte::Written));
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
        if self.is_surely_written(start, size) {
            return Taint::NONE;
        }
        let taints = (0..size).map(|index| {
            let taint = self.load_byte(start.wrapping_add(index), place);
            taint.with_bits(taint.bits << (8 * index))
        });
        taints.fold(Taint::NONE, Taint::or)
    }

    fn load_byte(&self, address: u32, place: u32) -> Taint {
        match self.get(address) {
            Byte::NeverWritten => Taint {
                bits: 0xff,
                origin: Origin::Memory {
                    address,
                    first_load: place,
                    last_load: place,
                },
            },
            Byte::Tainted(bits) => {
                let mut origin = self
                    .origins
                    .get(&(address / 4))
                    .copied()
                    .unwrap_or_default();
                if let Origin::Memory { last_load, .. } = &mut origin {
                    *last_load = place;
                }
                let bits = bits.into();
                Taint { bits, origin }
            }
            Byte::Written | Byte::RedZone | Byte::Freed => Taint::NONE,
        }
    }

    /// Records a store of up to four bytes that the program may access.
    pub(super) fn store(&mut self, start: u32, size: u32, taint: Taint) {
        if taint.bits == 0 {
            return self.fill(start..start.saturating_add(size), Byte::Written);
        }
        for (address, bits) in (start..start.saturating_add(size)).zip(taint.bits.to_le_bytes()) {
            let mut byte = Byte::Written;
            if bits != 0 {
                byte = Byte::Tainted(bits);
                if self.origins.len() == MAX_ORIGINS {
                    self.origins.clear();
                }
                self.origins.insert(address / 4, taint.origin);
            }
            self.fill(address..address + 1, byte);
        }
    }

    /// Follows a copy between blocks that do not overlap.
    pub(super) fn copy(&mut self, from: u32, to: u32, size: u32) {
        for offset in 0..size {
            let (source, target) = (from + offset, to + offset);
            match self.get(source) {
                Byte::Tainted(_) => self.store(target, 1, self.load_byte(source, 0)),
                Byte::NeverWritten => self.fill(target..target + 1, Byte::NeverWritten),
                _ => self.fill(target..target + 1, Byte::Written),
            }
        }
    }
}
