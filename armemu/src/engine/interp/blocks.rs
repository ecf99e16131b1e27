//! Decoded code, in blocks. A block runs straight on, past conditional jumps, to the first that is
//! always taken. Blocks may overlap.
//!
//! Invariant: they come only from fixed pages, and are forgotten when one of those changes.

use armasm::isa::{Condition, Register};
use rustc_hash::{FxHashMap, FxHashSet};

use super::footprint::Reach;
use super::shortcut::{Recent, Shortcut, Step};
use super::{Observer, instruction_at};
use crate::machine::cpu::TruthTable;
use crate::machine::memory::Memory;

/// In instructions. With this much fuel, a block runs without looking at it.
pub(super) const LONGEST_BLOCK: u32 = 48;

/// Bounds the memory that decoded code takes, at about 80 MB.
const MAX_STEPS: usize = 3 << 19;

/// The instructions that an observer must see before they run.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) enum Watching {
    #[default]
    Nothing,
    Addresses(FxHashSet<u32>),
    /// The first of each block, and the first after each of the observer's stretches.
    Stretches,
    Everything,
}

impl Watching {
    fn includes(&self, address: u32) -> bool {
        match self {
            Self::Nothing => false,
            Self::Addresses(addresses) => addresses.contains(&address),
            Self::Stretches | Self::Everything => true,
        }
    }
}

pub(super) struct Blocks {
    pub(super) watching: Watching,
    pub(super) code_version: u64,
    steps: Vec<Step>,
    /// The position in `steps` of the block at each address.
    starts: FxHashMap<u32, u32>,
    recent: Box<[(u32, u32); Recent::COUNT]>,
}

impl Default for Blocks {
    fn default() -> Self {
        Self::new(Watching::Nothing, 0)
    }
}

impl Blocks {
    pub(super) fn new(watching: Watching, code_version: u64) -> Self {
        Self {
            watching,
            code_version,
            steps: Vec::new(),
            starts: FxHashMap::default(),
            // No block is at an odd address, and none is so far into the steps.
            recent: Box::new([(1, u32::MAX); Recent::COUNT]),
        }
    }

    pub(super) fn clear(&mut self, code_version: u64) {
        *self = Self::new(std::mem::take(&mut self.watching), code_version);
    }

    pub(super) fn recent(&self) -> Recent<'_> {
        Recent {
            steps: &self.steps,
            starts: &self.recent,
        }
    }

    /// Makes the block at `address` recent, and tells whether there can be one.
    pub(super) fn prepare(
        &mut self,
        address: u32,
        memory: &Memory,
        observer: &mut impl Observer,
    ) -> bool {
        if memory.fixed_word(address).is_none() {
            return false;
        }
        if self.steps.len() > MAX_STEPS {
            self.clear(self.code_version);
        }
        let next = self.steps.len() as u32;
        let start = *self.starts.entry(address).or_insert(next);
        if start == next {
            self.decode(address, memory, &mut |address| {
                observer.stretch_after(address, memory)
            });
            Step::link(&mut self.steps[start as usize..]);
        }
        self.recent[Recent::place_of(address)] = (address, start);
        true
    }

    fn decode(&mut self, start: u32, memory: &Memory, stretch_after: &mut dyn FnMut(u32) -> u32) {
        let (mut address, mut unseen) = (start, 0);
        // Whether the last step always runs, and nothing comes between it and this instruction.
        let mut may_fuse = false;
        while address - start < 4 * LONGEST_BLOCK
            && memory.fixed_word(address).is_some()
            && let Ok(instruction) = instruction_at(address, memory)
        {
            let (operation, effects) = (instruction.operation, instruction.operation.effects());
            if unseen > 0 {
                unseen -= 1;
                if let Some(reach) = effects.memory.and_then(Reach::of) {
                    self.observe(Some(reach), address);
                    may_fuse = false;
                }
            } else if self.watching.includes(address) {
                self.observe(None, address);
                may_fuse = false;
                if self.watching == Watching::Stretches {
                    unseen = stretch_after(address);
                }
            }
            let is_certain = instruction.condition == Condition::Always;
            if !is_certain {
                self.guard(instruction.condition, may_fuse, address);
            }
            self.push(Shortcut::choose(operation, address, memory), address);
            (address, may_fuse) = (address + 4, is_certain);
            if is_certain && effects.writes.contains(Register::Pc) {
                break;
            }
        }
        // With two to spare, one test of the length shows that a step can go on or skip.
        for _ in 0..3 {
            self.push(Shortcut::End, address);
        }
    }

    fn observe(&mut self, reach: Option<Reach>, address: u32) {
        self.push(Shortcut::Observe(self.steps.len() as u32, reach), address);
    }

    fn guard(&mut self, condition: Condition, may_fuse: bool, address: u32) {
        if let (true, Some(last)) = (may_fuse, self.steps.last_mut())
            && let Some(fused) = last.shortcut.guarding(condition)
        {
            last.shortcut = fused;
        } else {
            self.push(Shortcut::Guard(TruthTable::of(condition)), address);
        }
    }

    fn push(&mut self, shortcut: Shortcut, address: u32) {
        self.steps.push(Step::new(shortcut, address));
    }
}
