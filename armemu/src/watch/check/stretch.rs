//! The instructions that need no look of their own, which is most of them.
//!
//! A *stretch* is all of them that follow one instruction. If what the stretch takes from outside
//! is sound, so is all that it computes. One test therefore passes the whole of it, and its results
//! are noted afterwards, when it is known how much of it ran.
//!
//! Invariant: nothing in a stretch moves `sp`, and an access that is not routine ends it early.

use armasm::isa::{Flags, Register};

use super::Checker;
use super::calls::Jump;
use super::code::{CodeMap, Zone};
use super::decoded::Decoded;
use super::taints::Slots;
use crate::machine::memory::Memory;

/// In instructions. Stretches overlap, so this bounds the time and the room that each takes.
const LONGEST: usize = 32;

#[derive(Default)]
pub(super) struct Stretch {
    /// What it reads before it has written it.
    inputs: Slots,
    ends: Vec<End>,
    /// Each register that the user's code writes, and where, in order.
    writes: Vec<(Register, u32)>,
}

/// What a stretch has done by the end of one of its instructions.
struct End {
    outputs: Slots,
    /// How many of the writes.
    writes: u32,
    latest: Jump,
}

impl Stretch {
    pub(super) fn after(first: &Decoded, code: &CodeMap, memory: &Memory) -> Self {
        let (mut stretch, mut outputs) = (Self::default(), Slots::NONE);
        let mut goes_on = may_fall_through(first);
        for address in (first.address..=u32::MAX).step_by(4).skip(1).take(LONGEST) {
            let next = goes_on.then(|| Decoded::new(address, code, memory));
            let Some(next) = next.filter(|next| next.zone == first.zone) else {
                break;
            };
            let Some(plan) = next.plan else {
                break;
            };
            let writes = next.effects.writes;
            let has_blame = next.zone == Zone::User && !writes.is_empty();
            if plan.may_save_lr || writes.contains(Register::Sp) {
                break;
            }
            let inputs = plan.inputs | Slots::of(next.effects.reads, Flags::NONE);
            stretch.inputs = stretch.inputs | (inputs - outputs);
            if plan.condition.is_none() {
                outputs = outputs | plan.outputs;
                let noted = writes.iter().filter(|_| has_blame);
                (stretch.writes).extend(noted.map(|register| (register, address)));
            } else if !has_blame || (writes.contains(Register::Pc) && plan.reach.is_none()) {
                // What is sound already stays so, whether or not the instruction runs.
                stretch.inputs = stretch.inputs | (plan.outputs - outputs);
            } else {
                break;
            }
            stretch.ends.push(End {
                outputs,
                writes: stretch.writes.len() as u32,
                latest: next.jump,
            });
            goes_on = may_fall_through(&next);
        }
        stretch
    }

    pub(super) fn length(&self) -> u32 {
        self.ends.len() as u32
    }
}

fn may_fall_through(decoded: &Decoded) -> bool {
    let is_conditional = decoded.plan.is_some_and(|plan| plan.condition.is_some());
    is_conditional || !decoded.effects.writes.contains(Register::Pc)
}

impl Checker {
    /// Whether the stretch after the instruction at `address` can run unseen.
    #[inline(always)]
    pub(super) fn passes_stretch(&self, address: u32) -> bool {
        let decoded = self.decoded.get(address);
        decoded.is_some_and(|it| self.values.has_sound(it.stretch.inputs, it.zone))
    }

    /// Takes note that the instruction at position `last` of that stretch has run, and no more.
    #[inline(always)]
    pub(super) fn follow_stretch(&mut self, address: u32, last: usize) {
        let Decoded { stretch, zone, .. } = self.decoded.get(address).expect("it was just passed");
        let end = &stretch.ends[last];
        self.values.taints.make_sound(end.outputs);
        for &(register, writer) in &stretch.writes[..end.writes as usize] {
            self.values.written[register.index()] = Some(writer);
        }
        self.latest = end.latest;
        if *zone == Zone::User {
            self.values.place = end.latest.from;
        }
    }
}
