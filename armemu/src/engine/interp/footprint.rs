//! Which memory an instruction is about to touch, for observers that need to know beforehand.

use armasm::isa::{Flags, MemoryAccess, Offset, Register, Shift, ShiftKind, Transfer, Width};

use super::alu::Shifted;
use crate::machine::cpu::{Cpu, PC_AHEAD};
use crate::machine::fault::Access;
use crate::machine::memory::Memory;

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

    /// That of the instruction at `pc`, if it touches memory.
    pub(crate) fn of_next(cpu: &Cpu, memory: &Memory) -> Option<Self> {
        let address = cpu[Register::Pc];
        let operation = memory.fetch(address)?.instruction?.operation;
        Some(Self::of(operation.effects().memory?, address, cpu))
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

/// A footprint that is quick to work out, as it starts at `base + index * factor + offset`.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    pub(crate) access: Access,
    base: Register,
    index: Register,
    factor: u8,
    size: u8,
    offset: i16,
    /// Whether it may trap at an address that is not a multiple of 4.
    pub(crate) needs_alignment: bool,
}

impl Reach {
    /// There is one for each common access that does not involve `pc`.
    pub(crate) fn of(access: MemoryAccess) -> Option<Self> {
        let reach = match access {
            MemoryAccess::Single(transfer) => Self::single(transfer)?,
            MemoryAccess::Block(block) => Self {
                offset: block.start,
                needs_alignment: true,
                ..Self::at(block.base, 4 * block.registers.len(), block.load)
            },
            MemoryAccess::Float(_) | MemoryAccess::Atomic { .. } => return None,
        };
        (reach.base != Register::Pc && reach.index != Register::Pc).then_some(reach)
    }

    fn at(base: Register, size: u32, load: bool) -> Self {
        Self {
            access: if load { Access::Read } else { Access::Write },
            base,
            index: base,
            factor: 0,
            size: size as u8,
            offset: 0,
            needs_alignment: false,
        }
    }

    fn single(transfer: Transfer) -> Option<Self> {
        let mut reach = Self::at(transfer.address.base, transfer.width.bytes(), transfer.load);
        reach.needs_alignment = transfer.width == Width::Doubleword;
        match transfer.address.offset {
            _ if !transfer.offsets_first() => {}
            Offset::Immediate(_) => reach.offset = transfer.constant_offset()? as i16,
            Offset::Register(index, shift) => {
                (shift.kind() == ShiftKind::Lsl && !transfer.address.subtract).then_some(())?;
                (reach.index, reach.factor) = (index, 1_u8.checked_shl(shift.amount())?);
            }
        }
        Some(reach)
    }

    #[inline(always)]
    pub(crate) fn footprint(&self, cpu: &Cpu) -> Footprint {
        let start = cpu[self.base].wrapping_add(cpu[self.index].wrapping_mul(self.factor.into()));
        Footprint {
            start: start.wrapping_add_signed(self.offset.into()),
            size: self.size.into(),
            access: self.access,
            base: self.base,
            index: (self.factor != 0).then_some(self.index),
        }
    }
}

/// `value` after the barrel shifter.
pub(crate) fn shifted(value: u32, shift: Shift, carry: bool) -> u32 {
    Shifted { value, carry }.by_constant(shift).value
}
