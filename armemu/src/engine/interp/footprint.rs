//! Which memory an instruction is about to touch, for observers that need to know beforehand.

use armasm::isa::{Flags, MemoryAccess, Offset, Register, Shift};

use super::alu::Shifted;
use crate::machine::cpu::{Cpu, PC_AHEAD};
use crate::machine::fault::Access;

/// The consecutive bytes that one load or store moves.
#[derive(Clone, Copy)]
pub(crate) struct Footprint {
    pub(crate) start: u32,
    pub(crate) size: u32,
    /// A swap counts as a write.
    pub(crate) access: Access,
    pub(crate) base: Register,
    pub(crate) index: Option<Register>,
}

impl Footprint {
    pub(crate) fn overlaps(self, start: u32, size: u32) -> bool {
        start.wrapping_sub(self.start) < self.size || self.start.wrapping_sub(start) < size
    }

    /// That of the access by the instruction at `address`, given the state before it.
    pub(crate) fn of(access: MemoryAccess, address: u32, cpu: &Cpu) -> Self {
        let value = |register| match register {
            Register::Pc => address.wrapping_add(PC_AHEAD),
            _ => cpu[register],
        };
        let at = |base, offset: u32, size, load| Self {
            start: value(base).wrapping_add(offset),
            size,
            access: if load { Access::Read } else { Access::Write },
            base,
            index: None,
        };
        match access {
            MemoryAccess::Single(transfer) => {
                let carry = cpu.flags.contains(Flags::CARRY);
                let (distance, index) = match transfer.address.offset {
                    _ if !transfer.offsets_first() => (0, None),
                    Offset::Immediate(bytes) => (bytes.value(), None),
                    Offset::Register(rm, shift) => (shifted(value(rm), shift, carry), Some(rm)),
                };
                let offset = match transfer.address.subtract {
                    true => distance.wrapping_neg(),
                    false => distance,
                };
                let size = transfer.width.bytes();
                let footprint = at(transfer.address.base, offset, size, transfer.load);
                Self { index, ..footprint }
            }
            MemoryAccess::Block(block) => at(
                block.base,
                block.start as u32,
                4 * block.registers.len(),
                block.load,
            ),
            MemoryAccess::Float(transfer) => at(
                transfer.base,
                transfer.start as u32,
                4 * transfer.words.0.count_ones(),
                transfer.load,
            ),
            MemoryAccess::Atomic { load, base, width } => at(base, 0, width.bytes(), load),
        }
    }
}

/// `value` after the barrel shifter.
pub(crate) fn shifted(value: u32, shift: Shift, carry: bool) -> u32 {
    Shifted { value, carry }.by_constant(shift).value
}
