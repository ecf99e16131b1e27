//! The allocator that stands in for the runtime's.
//!
//! The runtime packs its blocks and reuses them at once, which hides overruns and stale pointers.
//! Here each block lies between red zones, and a freed one waits in quarantine.
//! The records of a block count towards the program's memory, so that limit bounds the host too.

use std::collections::{BTreeMap, VecDeque};
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::finding::Leak;
use super::shadow::{Byte, Shadow};
use crate::machine::memory::{Memory, PAGE_SIZE, Permissions};

/// Well above the program's break, and below its own mappings.
pub(super) const AREA: Range<u32> = 0x4000_0000..0xb000_0000;

const RED_ZONE_BEFORE: u32 = 16;
/// The red zone after a block is as large as the block, within these bounds.
const RED_ZONE_AFTER: Range<u32> = 32..4096;
const MAX_QUARANTINE: u64 = 64 << 20;

/// What the host spends on each entry of [`Heap::blocks`], with its room to grow.
const RECORD_SIZE: u64 = 128;

/// A call into the library, and the nearest calls that led to it.
pub(super) type Site = [Option<u32>; 3];

#[derive(Clone, Copy)]
pub(super) struct Block {
    /// What the program was given. A WACC array's length lies before it.
    pub(super) pointer: u32,
    pub(super) start: u32,
    pub(super) size: u32,
    pub(super) allocated: Site,
    pub(super) freed: Option<Site>,
}

impl Block {
    pub(super) fn end(&self) -> u32 {
        self.start + self.size
    }

    fn slot(&self) -> u32 {
        self.pointer - RED_ZONE_BEFORE
    }
}

pub(super) struct Heap {
    /// One for each slot, in order of address. A freed block stays until its slot is used again.
    blocks: Vec<Block>,
    /// The positions of freed blocks with the sizes of their slots, oldest first.
    quarantine: VecDeque<(usize, u32)>,
    quarantined_bytes: u64,
    quarantine_limit: u64,
    /// The positions of those that have left it, by that size.
    spare_slots: FxHashMap<u32, Vec<usize>>,
    /// What is mapped but has never been part of a slot.
    unused: Range<u32>,
}

impl Heap {
    pub(super) fn new(max_memory: u64) -> Self {
        Self {
            blocks: Vec::new(),
            quarantine: VecDeque::new(),
            quarantined_bytes: 0,
            quarantine_limit: MAX_QUARANTINE.min(max_memory / 4),
            spare_slots: FxHashMap::default(),
            unused: AREA.start..AREA.start,
        }
    }

    /// Makes a block of `size` bytes that were never written, after a header of `header` more.
    pub(super) fn allocate(
        &mut self,
        [header, size]: [u32; 2],
        allocated: Site,
        memory: &mut Memory,
        shadow: &mut Shadow,
    ) -> Option<Block> {
        let size = size.checked_add(header)?;
        let slot_size = slot_size(size)?;
        let spare = self.spare_slots.get_mut(&slot_size).and_then(Vec::pop);
        let slot = match spare {
            Some(position) => self.blocks[position].slot(),
            None => self.cut(slot_size, memory)?,
        };
        let pointer = slot + RED_ZONE_BEFORE;
        let block = Block {
            pointer,
            start: pointer - header,
            size,
            allocated,
            freed: None,
        };
        if self.blocks.is_empty() {
            shadow.fill(AREA.start..slot, Byte::RED_ZONE);
        }
        shadow.fill(slot..slot + slot_size, Byte::RED_ZONE);
        if slot + slot_size == self.unused.start {
            // An access that jumps the red zone of the newest block is still out of bounds.
            let is_marked = shadow.get(self.unused.end - 1) == Byte::RED_ZONE;
            if !is_marked {
                shadow.fill(self.unused.clone(), Byte::RED_ZONE);
            }
        }
        shadow.fill(block.start..block.end(), Byte::NEVER_WRITTEN);
        match spare {
            Some(position) => self.blocks[position] = block,
            None => self.blocks.push(block),
        }
        Some(block)
    }

    fn cut(&mut self, size: u32, memory: &mut Memory) -> Option<u32> {
        const SPARE: u32 = 16 * PAGE_SIZE;
        // The first page is a red zone for the first block.
        let slot = self.unused.start.max(AREA.start + PAGE_SIZE);
        let end = slot
            .checked_add(size)
            .filter(|&end| end <= AREA.end - SPARE)?;
        if end + PAGE_SIZE > self.unused.end {
            let pages = self.unused.end..end.next_multiple_of(PAGE_SIZE) + SPARE;
            memory.is_free(&pages).then_some(())?;
            memory.map(pages.clone(), Permissions::WRITE).ok()?;
            self.unused.end = pages.end;
        }
        self.unused.start = end;
        // Only the pages at the ends of a large block are likely to keep a mixed shadow.
        let shadowed = u64::from(size.min(2 * PAGE_SIZE));
        memory.charge(RECORD_SIZE + shadowed * size_of::<Byte>() as u64);
        Some(slot)
    }

    /// The block, live or freed, for which the program was given `pointer`.
    pub(super) fn block_at(&self, pointer: u32) -> Option<Block> {
        let block = self.blocks.get(self.count_below(pointer))?;
        (block.pointer == pointer).then_some(*block)
    }

    fn count_below(&self, pointer: u32) -> usize {
        self.blocks.partition_point(|block| block.pointer < pointer)
    }

    pub(super) fn free(&mut self, block: Block, freed: Site, shadow: &mut Shadow) {
        let position = self.count_below(block.pointer);
        self.blocks[position].freed = Some(freed);
        shadow.fill(block.start..block.end(), Byte::FREED);
        // The latest block always stays, however large it is.
        while self.quarantined_bytes > self.quarantine_limit
            && let Some((oldest, size)) = self.quarantine.pop_front()
        {
            self.quarantined_bytes -= u64::from(size);
            self.spare_slots.entry(size).or_default().push(oldest);
        }
        if let Some(size) = slot_size(block.size) {
            self.quarantine.push_back((position, size));
            self.quarantined_bytes += u64::from(size);
        }
    }

    /// The block that `address` is in or closest to, if it is in the heap.
    pub(super) fn nearest(&self, address: u32) -> Option<Block> {
        (AREA.start..self.unused.end)
            .contains(&address)
            .then_some(())?;
        let (below, above) =
            (self.blocks).split_at(self.blocks.partition_point(|block| block.slot() <= address));
        let distance = |block: &Block| {
            let before = block.start.saturating_sub(address);
            before.max(address.saturating_sub(block.end()))
        };
        let candidates = below.iter().rev().take(2).chain(above.first());
        candidates.copied().min_by_key(distance)
    }

    /// The live blocks by the place that allocated them, largest total first.
    pub(super) fn leaks(&self) -> Vec<Leak> {
        let mut by_site = BTreeMap::new();
        for block in self.blocks.iter().filter(|block| block.freed.is_none()) {
            let leak = by_site.entry(block.allocated).or_insert_with(|| Leak {
                blocks: 0,
                bytes: 0,
                backtrace: block.allocated.into_iter().flatten().collect(),
            });
            leak.blocks += 1;
            leak.bytes += u64::from(block.size);
        }
        let mut leaks: Vec<_> = by_site.into_values().collect();
        leaks.sort_by_key(|leak| std::cmp::Reverse(leak.bytes));
        leaks
    }
}

/// Sizes are rounded up to eight steps a doubling, so that slots can be used again.
fn slot_size(size: u32) -> Option<u32> {
    let after = size.clamp(RED_ZONE_AFTER.start, RED_ZONE_AFTER.end);
    let needed = size.checked_add(RED_ZONE_BEFORE + after)?;
    needed.checked_next_multiple_of((1 << needed.ilog2() >> 3).max(8))
}

/// The first of these bytes that is in the heap but in no live block.
#[inline]
pub(super) fn first_forbidden(shadow: &Shadow, start: u32, size: u32) -> Option<(u32, Byte)> {
    if !AREA.contains(&start) || shadow.is_surely_written(start, size) {
        return None;
    }
    let addresses = start..start.saturating_add(size).min(AREA.end);
    let mut bytes = addresses.map(|address| (address, shadow.get(address)));
    bytes.find(|&(_, byte)| matches!(byte, Byte::RED_ZONE | Byte::FREED))
}
