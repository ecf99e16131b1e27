//! Finds the flags that the program may read before it next writes them.
//!
//! Code writes all four flags every few instructions, so a search forwards soon ends, even across
//! calls. Wherever it cannot see further, everything is live. So an answer may hold too many flags,
//! and answers need not agree with each other, but a flag that is left out is truly dead.

use armasm::isa::Flags;
use rustc_hash::FxHashMap;

use super::summary::{Control, Summary};
use crate::machine::memory::Memory;

/// How far ahead one search looks, which bounds its use of the host's stack.
const HORIZON: u32 = 200;

#[derive(Default)]
pub(crate) struct Liveness {
    known: FxHashMap<u32, Flags>,
}

impl Liveness {
    /// The flags that are live before the instruction at `address`.
    pub(crate) fn before(&mut self, address: u32, memory: &Memory) -> Flags {
        self.search(address, memory, HORIZON)
    }

    fn search(&mut self, address: u32, memory: &Memory, horizon: u32) -> Flags {
        if let Some(&live) = self.known.get(&address) {
            return live;
        }
        let Some(summary) = Summary::at(address, memory).filter(|_| horizon > 0) else {
            return Flags::ALL;
        };
        // This is the answer for a search that comes round a loop to here.
        self.known.insert(address, Flags::ALL);
        let mut search = |next| self.search(next, memory, horizon - 1);
        let afterwards = match summary.control {
            Control::Next if summary.writes == Flags::ALL => Flags::NONE,
            Control::Next => search(address + 4),
            Control::Jump(target) | Control::Call(target) => search(target),
            Control::IndirectJump | Control::IndirectCall | Control::Return => Flags::ALL,
        };
        let mut live = summary.reads | (afterwards - summary.writes);
        if summary.is_conditional() {
            live = live | Flags::tested_by(summary.instruction.condition) | search(address + 4);
        }
        self.known.insert(address, live);
        live
    }
}
