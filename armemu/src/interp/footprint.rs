//! Which memory an instruction is about to touch, for observers that need to know beforehand.

use armasm::isa::{ExclusiveSize, Offset, Operation, Register, Shift};

use super::alu::Shifted;
use crate::cpu::{Cpu, Flags};
use crate::outcome::Access;
use crate::semantics::{Block, PC_AHEAD, Transfer, Width};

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
    /// That of the operation at `address`, given the state before it and that its condition holds.
    pub(crate) fn of(operation: Operation, address: u32, cpu: &Cpu) -> Option<Self> {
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
        match operation {
            Operation::Transfer { .. } | Operation::ExtraTransfer { .. } => {
                let transfer = Transfer::of(operation)?;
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
                let size = size_of_width(transfer.width);
                let footprint = at(transfer.address.base, offset, size, transfer.load);
                Some(Self { index, ..footprint })
            }
            Operation::Multiple { .. } => {
                let block = Block::of(operation)?;
                let size = 4 * block.registers.len();
                Some(at(block.base, block.start as u32, size, block.load))
            }
            Operation::Swap { byte, base, .. } => {
                Some(at(base, 0, if byte { 1 } else { 4 }, false))
            }
            Operation::LoadExclusive { size, base, .. } => Some(at(base, 0, in_bytes(size), true)),
            Operation::StoreExclusive { size, base, .. } => {
                Some(at(base, 0, in_bytes(size), false))
            }
            _ => None,
        }
    }
}

/// `value` after the barrel shifter.
pub(crate) fn shifted(value: u32, shift: Shift, carry: bool) -> u32 {
    Shifted { value, carry }.by_constant(shift).value
}

fn size_of_width(width: Width) -> u32 {
    match width {
        Width::Byte | Width::SignedByte => 1,
        Width::Halfword | Width::SignedHalfword => 2,
        Width::Word => 4,
        Width::Doubleword => 8,
    }
}

fn in_bytes(size: ExclusiveSize) -> u32 {
    match size {
        ExclusiveSize::Byte => 1,
        ExclusiveSize::Halfword => 2,
        ExclusiveSize::Word => 4,
        ExclusiveSize::Doubleword => 8,
    }
}
