//! The checker's quick way with the usual instruction: one whose inputs can all be relied on, so
//! that its results can too.
//!
//! Invariant: a glance that passes an instruction leaves the checker as a close look would have.
//! Only code in fixed pages has plans.

use armasm::isa::{
    AnyInstruction, AnyOperation, Effects, Flags, MemoryAccess, Operation, Register, RegisterList,
    Width,
};

use super::code::Zone;
use super::shadow::Byte;
use super::taints::Slots;
use super::{Checker, calls, heap};
use crate::engine::interp::footprint::{Footprint, Reach};
use crate::machine::alignment;
use crate::machine::cpu::{Cpu, TruthTable};
use crate::machine::fault::Access;
use crate::machine::linux::layout;
use crate::machine::memory::Memory;

/// What a glance needs to know of one instruction.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    /// It may do without `words`, since saving a tainted register is common and harmless.
    pub(super) inputs: Slots,
    pub(super) outputs: Slots,
    /// `None` if it always runs.
    pub(super) condition: Option<TruthTable>,
    pub(super) reach: Option<Reach>,
    /// Whether it is a store that reads `lr`, and so may be saving a return address.
    pub(super) may_save_lr: bool,
    /// The registers that it loads or stores whole, at a fixed distance from its base.
    words: RegisterList,
}

impl Plan {
    pub(super) fn of(
        instruction: AnyInstruction,
        effects: &Effects,
        address: u32,
        memory: &Memory,
    ) -> Option<Self> {
        let mut flags_written = effects.flags_written;
        match instruction.operation {
            AnyOperation::Float(_)
            | AnyOperation::Base(Operation::SupervisorCall(_) | Operation::WriteStatus { .. }) => {
                return None;
            }
            AnyOperation::Base(it) if calls::prepares_call(it) || alignment::realigns(it) => {
                return None;
            }
            AnyOperation::Base(
                Operation::Data { operand, .. }
                | Operation::Move { operand, .. }
                | Operation::Compare { operand, .. },
            ) if flags_written != Flags::NONE && !operand.keeps_carry() => {
                // A shift by a register gets the benefit of the doubt.
                flags_written = flags_written | Flags::CARRY;
            }
            AnyOperation::Base(_) | AnyOperation::V7(_) => {}
        }
        let reach = match effects.memory {
            None => None,
            Some(MemoryAccess::Single(it)) if it.load && it.address.base == Register::Pc => {
                // What the program cannot write has never been tainted.
                memory.fixed_word(it.literal_address(address)?)?;
                None
            }
            Some(access) => Some(Reach::of(access)?),
        };
        let (words, base) = match effects.memory {
            Some(MemoryAccess::Block(block)) => (block.registers, block.base),
            Some(MemoryAccess::Single(it))
                if it.width == Width::Word && it.constant_offset().is_some() =>
            {
                (RegisterList::default().with(it.rt), it.address.base)
            }
            _ => (RegisterList::default(), Register::Pc),
        };
        let needed = effects.reads.iter();
        let needed = needed.filter(|&register| register == base || !words.contains(register));
        let tested = Flags::tested_by(instruction.condition);
        Some(Self {
            inputs: Slots::of(needed.collect(), effects.flags_read | tested),
            outputs: Slots::of(effects.writes, flags_written),
            condition: (tested != Flags::NONE).then(|| TruthTable::of(instruction.condition)),
            reach,
            may_save_lr: effects.reads.contains(Register::Lr)
                && reach.is_some_and(|it| it.access == Access::Write),
            words,
        })
    }
}

impl Checker {
    /// Passes the instruction at `address` if that is easy, and tells whether it did.
    #[inline(always)]
    pub(super) fn passes(&mut self, address: u32, cpu: &Cpu, flags: impl Fn() -> Flags) -> bool {
        let Some(decoded) = self.decoded.get(address) else {
            return false;
        };
        let Some(plan) = &decoded.plan else {
            return false;
        };
        if !self.values.has_sound(plan.inputs, decoded.zone) {
            return false;
        }
        let Effects { reads, writes, .. } = decoded.effects;
        self.latest = decoded.jump;
        if decoded.zone == Zone::User {
            self.values.place = address;
        }
        if plan.condition.is_some_and(|it| !it.holds(flags())) {
            return true;
        }
        if let Some(reach) = &plan.reach {
            let footprint = reach.footprint(cpu);
            // It would trap, and then be tried again.
            if reach.needs_alignment && !footprint.start.is_multiple_of(4) {
                return false;
            }
            let is_routine = !plan.may_save_lr
                && (self.values.taints).are_sound(Slots::of(reads, Flags::NONE))
                && self.is_routine(footprint);
            if !is_routine {
                return self.follow_access(footprint, *plan, [reads, writes], cpu);
            }
        }
        self.values.taints.make_sound(plan.outputs);
        self.values.note_writers(writes);
        true
    }

    /// Whether an access changes nothing that we know, if it is of sound registers other than `lr`.
    #[inline(always)]
    pub(super) fn is_routine(&self, footprint: Footprint) -> bool {
        (self.values.memory).is_surely_written(footprint.start, footprint.size)
            && (footprint.access == Access::Read || self.spares_return_addresses(footprint))
    }

    /// Follows any other access unless it needs a close look, and tells whether it did.
    #[inline(never)]
    fn follow_access(
        &mut self,
        footprint: Footprint,
        plan: Plan,
        [reads, writes]: [RegisterList; 2],
        cpu: &Cpu,
    ) -> bool {
        let (Footprint { start, size, .. }, values) = (footprint, &mut self.values);
        let bytes = start..start.saturating_add(size);
        let is_store = footprint.access == Access::Write;
        if !plan.words.is_empty() && layout::encloses(&layout::STACK, &bytes) {
            values.taints.make_sound(plan.outputs);
            values.move_on_stack(plan.words, footprint);
        } else if is_store
            && values.taints.are_sound(Slots::of(reads, Flags::NONE))
            && heap::first_forbidden(&values.memory, start, size).is_none()
        {
            values.memory.fill(bytes, Byte::WRITTEN);
        } else {
            return false;
        }
        values.note_writers(writes);
        if is_store {
            self.note_store(footprint, reads, cpu);
        }
        true
    }
}
