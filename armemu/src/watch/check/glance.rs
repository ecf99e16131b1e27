//! The checker's quick way with the usual instruction: one whose inputs can all be relied on, and
//! that touches only memory that has been written.
//!
//! Invariant: a glance changes nothing unless it passes the instruction, and then it leaves the
//! checker as a close look would have. Only code in fixed pages has plans.

use armasm::isa::{
    AnyOperation, Condition, Control, Flags, MemoryAccess, Offset, Operation, Register, ShiftKind,
    Width,
};

use super::calls::Jump;
use super::code::{CodeMap, Zone};
use super::{Checker, DECODED_SLOTS, Decoded, calls};
use crate::engine::interp::footprint::Footprint;
use crate::machine::cpu::Cpu;
use crate::machine::fault::Access;
use crate::machine::memory::Memory;

/// The things about the checker's state that can call for a close look. The low bits are the
/// registers that are tainted.
#[derive(Clone, Copy)]
pub(super) struct Doubts(u32);

impl Doubts {
    const TAINTED_FLAGS: u32 = 1 << 16;
    const IN_LIBRARY: u32 = 1 << 17;
    const IN_USER_CODE: u32 = 1 << 18;
    const CALL_PREPARED: u32 = 1 << 19;
    /// After a close look or a jump, the next instruction has to settle what that did.
    pub(super) const ALL: Self = Self(u32::MAX);
}

/// What a glance needs to know of one instruction.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub(super) struct Plan {
    /// It is odd if the instruction always needs a close look.
    address: u32,
    /// Those that it cannot be passed with.
    doubts: u32,
    is_library: bool,
    work: Work,
}

#[derive(Clone, Copy)]
struct Work {
    /// `pc` fills the places that are not needed, as its taint is read only after a close look.
    results: [Register; 2],
    access: Option<(Access, Reach)>,
    jump: Option<Direct>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direct {
    /// It stays in its zone.
    Branch,
    /// It is judged if it arrives, which the call after a run-time check seldom does.
    Call,
}

/// An access at `base + index * factor + offset`.
#[derive(Clone, Copy)]
struct Reach {
    base: Register,
    index: Option<Register>,
    factor: u8,
    size: u8,
    offset: i16,
}

impl Reach {
    #[inline(always)]
    fn footprint(self, access: Access, cpu: &Cpu) -> Footprint {
        let index = self.index.map_or(0, |index| cpu[index]);
        let start = cpu[self.base].wrapping_add(index.wrapping_mul(self.factor.into()));
        Footprint {
            start: start.wrapping_add_signed(self.offset.into()),
            size: self.size.into(),
            access,
            base: self.base,
            index: self.index,
        }
    }
}

impl Plan {
    pub(super) const NONE: Self = Self {
        address: 1,
        is_library: false,
        doubts: 0,
        work: Work::NONE,
    };

    pub(super) fn is_for(&self, address: u32) -> bool {
        self.address == address
    }

    pub(super) fn of(decoded: &Decoded, code: &CodeMap, memory: &Memory) -> Self {
        let (effects, condition) = (&decoded.effects, decoded.instruction.condition);
        let may_change = memory.fixed_word(decoded.address).is_none();
        if may_change || !matches!(decoded.zone, Zone::User | Zone::Library) {
            return Self::NONE;
        }
        let Some(work) = Work::of(decoded, code, memory) else {
            return Self::NONE;
        };
        let is_library = decoded.zone == Zone::Library;
        let doubt_if = |holds, doubt| if holds { doubt } else { 0 };
        let ignores_flags = condition == Condition::Always
            && effects.flags_read | effects.flags_written == Flags::NONE;
        Self {
            address: decoded.address,
            doubts: u32::from(effects.reads.0)
                | doubt_if(!ignores_flags, Doubts::TAINTED_FLAGS)
                | doubt_if(is_library, Doubts::IN_USER_CODE)
                | doubt_if(!is_library, Doubts::IN_LIBRARY)
                | doubt_if(work.jump.is_some(), Doubts::CALL_PREPARED),
            is_library,
            work,
        }
    }
}

impl Work {
    const NONE: Self = Self {
        results: [Register::Pc; 2],
        access: None,
        jump: None,
    };

    fn of(decoded: &Decoded, code: &CodeMap, memory: &Memory) -> Option<Self> {
        let (effects, address) = (&decoded.effects, decoded.address);
        let AnyOperation::Base(operation) = decoded.instruction.operation else {
            return None;
        };
        let jump = match effects.control.at(address) {
            Control::Jump(target) if code.zone(target) == decoded.zone => Some(Direct::Branch),
            Control::Call(_) => Some(Direct::Call),
            _ => None,
        };
        // A glance does not see the flags, so it cannot tell whether anything else is done.
        if jump.is_some() || decoded.instruction.condition != Condition::Always {
            return jump.is_some().then_some(Self { jump, ..Self::NONE });
        }
        let is_special = matches!(
            operation,
            Operation::SupervisorCall(_) | Operation::WriteStatus { .. }
        );
        let writes = effects.writes;
        let moves_a_pointer = writes.contains(Register::Pc) || writes.contains(Register::Sp);
        if is_special || moves_a_pointer || calls::prepares_call(operation) {
            return None;
        }
        let mut results = writes.iter();
        let computing = Self {
            results: [(); 2].map(|()| results.next().unwrap_or(Register::Pc)),
            ..Self::NONE
        };
        let transfer = match effects.memory {
            None => return Some(computing),
            Some(MemoryAccess::Single(transfer)) => transfer,
            Some(_) => return None,
        };
        if transfer.writes_back() || transfer.width == Width::Doubleword {
            return None;
        }
        let (index, factor) = match transfer.address.offset {
            Offset::Immediate(_) => (None, 0),
            Offset::Register(Register::Pc, _) => return None,
            Offset::Register(_, _) if transfer.address.subtract => return None,
            Offset::Register(index, shift) if shift.kind() == ShiftKind::Lsl => {
                (Some(index), 1_u8.checked_shl(shift.amount())?)
            }
            Offset::Register(..) => return None,
        };
        let reach = Reach {
            base: transfer.address.base,
            index,
            factor,
            size: transfer.width.bytes() as u8,
            offset: transfer.constant_offset().unwrap_or(0) as i16,
        };
        let access = match transfer.load {
            true if reach.base == Register::Pc => {
                // What the program cannot write has never been tainted.
                memory.fixed_word(transfer.literal_address(address)?)?;
                None
            }
            true => Some((Access::Read, reach)),
            false if reach.base == Register::Pc || effects.reads.contains(Register::Lr) => {
                return None;
            }
            false => Some((Access::Write, reach)),
        };
        Some(Self {
            access,
            ..computing
        })
    }
}

impl Checker {
    /// Works out the doubts afresh, after anything but a glance has changed the checker.
    #[inline]
    pub(super) fn renew_doubts(&mut self) {
        let values = &self.values;
        let mut doubts = match values.library_stack {
            Some(_) => Doubts::IN_LIBRARY,
            None => Doubts::IN_USER_CODE,
        };
        for (position, taint) in values.registers.iter().enumerate() {
            doubts |= u32::from(taint.bits != 0) << position;
        }
        doubts |= u32::from(values.flags.bits() != 0) * Doubts::TAINTED_FLAGS;
        doubts |= u32::from(self.call_prepared_at.is_some()) * Doubts::CALL_PREPARED;
        self.doubts = Doubts(doubts);
    }

    /// Passes the instruction at `address` if that is easy, and tells whether it did.
    #[inline(always)]
    pub(super) fn passes(&mut self, address: u32, cpu: &Cpu) -> bool {
        let plan = &self.plans[address as usize / 4 % DECODED_SLOTS];
        if plan.address != address || plan.doubts & self.doubts.0 != 0 {
            return false;
        }
        if let Some(jump) = plan.work.jump {
            self.is_plain_branch = jump == Direct::Branch;
            self.latest = Jump::direct_call(address);
        } else if let Some((access, reach)) = plan.work.access {
            let footprint = reach.footprint(access, cpu);
            let is_written = match footprint.size {
                4 => self.values.memory.is_surely_written(footprint.start, 4),
                size => self.values.memory.is_surely_written(footprint.start, size),
            };
            if !is_written || (access == Access::Write && !self.spares_return_addresses(footprint))
            {
                return false;
            }
            self.latest_footprint = Some(footprint);
        }
        let [first, second] = plan.work.results.map(Register::index);
        self.doubts.0 &= !(1 << first | 1 << second);
        (
            self.values.registers[first].bits,
            self.values.registers[second].bits,
        ) = (0, 0);
        if !plan.is_library {
            self.values.place = address;
            (self.values.written[first], self.values.written[second]) =
                (Some(address), Some(address));
        }
        true
    }
}
