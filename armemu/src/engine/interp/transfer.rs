//! Loads and stores. One that faults leaves its base as it was, so it can be executed again.

use armasm::isa::{Block, ExclusiveSize, Offset, Register, Transfer, Width};

use super::execute::{Executor, UNDEFINED};
use crate::machine::alignment;
use crate::machine::fault::{BadAccess, Cause, Trap};

impl Executor<'_> {
    pub(super) fn transfer(&mut self, transfer: Transfer) -> Result<(), Trap> {
        let Transfer {
            load,
            width,
            rt,
            address,
            ..
        } = transfer;
        let base = self.cpu[address.base];
        let offset = match address.offset {
            Offset::Immediate(bytes) => bytes.value(),
            Offset::Register(rm, shift) => self.unshifted(rm).by_constant(shift).value,
        };
        let moved = match address.subtract {
            true => base.wrapping_sub(offset),
            false => base.wrapping_add(offset),
        };
        let target = if transfer.offsets_first() {
            moved
        } else {
            base
        };
        if width == Width::Doubleword {
            alignment::check(self.cpu, target)?;
        }
        let loaded = match load {
            true => Some(self.load(width, target)?),
            false => self.store(width, target, rt).map(|()| None)?,
        };
        if transfer.writes_back() {
            self.cpu[address.base] = moved;
        }
        if let Some(words) = loaded {
            self.deliver(width, rt, words);
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn block(&mut self, block: Block) -> Result<(), Trap> {
        let base = self.cpu[block.base];
        alignment::check(self.cpu, base)?;
        let mut new_base = base.wrapping_add_signed(block.step.into());
        for (register, offset) in block.slots() {
            let address = base.wrapping_add_signed(offset);
            if !block.load {
                self.store_bytes(address, self.cpu[register].to_le_bytes())?;
                continue;
            }
            let value = u32::from_le_bytes(self.load_bytes(address)?);
            if register == block.base {
                new_base = value;
            } else {
                self.set_loaded(register, value);
            }
        }
        self.cpu[block.base] = new_base;
        Ok(())
    }

    pub(super) fn swap(
        &mut self,
        byte: bool,
        rt: Register,
        source: Register,
        base: Register,
    ) -> Result<(), Trap> {
        let size = if byte {
            ExclusiveSize::Byte
        } else {
            ExclusiveSize::Word
        };
        let (width, address) = self.atomic_operand(size, rt, base)?;
        let old = self.load(width, address)?;
        self.store(width, address, source)?;
        self.deliver(width, rt, old);
        Ok(())
    }

    pub(super) fn load_exclusive(
        &mut self,
        size: ExclusiveSize,
        rt: Register,
        base: Register,
    ) -> Result<(), Trap> {
        let (width, address) = self.atomic_operand(size, rt, base)?;
        self.deliver(width, rt, self.load(width, address)?);
        self.cpu.exclusive = Some(address);
        Ok(())
    }

    pub(super) fn store_exclusive(
        &mut self,
        size: ExclusiveSize,
        status: Register,
        rt: Register,
        base: Register,
    ) -> Result<(), Trap> {
        let (width, address) = self.atomic_operand(size, rt, base)?;
        let is_marked = self.cpu.exclusive == Some(address);
        if is_marked {
            self.store(width, address, rt)?;
        }
        self.cpu.exclusive = None;
        self.set(status, (!is_marked).into());
        Ok(())
    }

    /// The width and address of an atomic access, which must be aligned.
    fn atomic_operand(
        &self,
        size: ExclusiveSize,
        rt: Register,
        base: Register,
    ) -> Result<(Width, u32), Trap> {
        let (width, alignment) = match size {
            ExclusiveSize::Byte => (Width::Byte, 1),
            ExclusiveSize::Halfword => (Width::Halfword, 2),
            ExclusiveSize::Word => (Width::Word, 4),
            ExclusiveSize::Doubleword if rt.partner().is_some() => (Width::Doubleword, 8),
            ExclusiveSize::Doubleword => return Err(UNDEFINED),
        };
        match self.cpu[base] {
            address if address.is_multiple_of(alignment) => Ok((width, address)),
            address => Err(Trap::Fault(Cause::Misaligned { address })),
        }
    }

    /// The value for a register, and for its partner if the width calls for one.
    fn load(&self, width: Width, address: u32) -> Result<[u32; 2], BadAccess> {
        let first = match width {
            Width::Byte => u8::from_le_bytes(self.load_bytes(address)?).into(),
            Width::SignedByte => i8::from_le_bytes(self.load_bytes(address)?) as u32,
            Width::Halfword => u16::from_le_bytes(self.load_bytes(address)?).into(),
            Width::SignedHalfword => i16::from_le_bytes(self.load_bytes(address)?) as u32,
            Width::Word | Width::Doubleword => u32::from_le_bytes(self.load_bytes(address)?),
        };
        let second = match width {
            Width::Doubleword => u32::from_le_bytes(self.load_bytes(address.wrapping_add(4))?),
            _ => 0,
        };
        Ok([first, second])
    }

    fn deliver(&mut self, width: Width, rt: Register, [first, second]: [u32; 2]) {
        self.set_loaded(rt, first);
        if let (Width::Doubleword, Some(partner)) = (width, rt.partner()) {
            self.cpu[partner] = second;
        }
    }

    fn store(&mut self, width: Width, address: u32, rt: Register) -> Result<(), BadAccess> {
        let value = self.cpu[rt];
        match width {
            Width::Byte | Width::SignedByte => self.store_bytes(address, [value as u8])?,
            Width::Halfword | Width::SignedHalfword => {
                self.store_bytes(address, (value as u16).to_le_bytes())?;
            }
            Width::Word | Width::Doubleword => self.store_bytes(address, value.to_le_bytes())?,
        }
        if let (Width::Doubleword, Some(partner)) = (width, rt.partner()) {
            self.store_bytes(address.wrapping_add(4), self.cpu[partner].to_le_bytes())?;
        }
        Ok(())
    }

    /// Writes a loaded value. One written to `pc` keeps its low bits, which may select Thumb.
    #[inline(always)]
    fn set_loaded(&mut self, register: Register, value: u32) {
        match register {
            Register::Pc => self.jump = Some(value),
            _ => self.cpu[register] = value,
        }
    }

    #[inline(always)]
    pub(super) fn load_bytes<const SIZE: usize>(
        &self,
        address: u32,
    ) -> Result<[u8; SIZE], BadAccess> {
        self.memory.load(address).map(|bytes| self.ordered(bytes))
    }

    #[inline(always)]
    pub(super) fn store_bytes<const SIZE: usize>(
        &mut self,
        address: u32,
        bytes: [u8; SIZE],
    ) -> Result<(), BadAccess> {
        self.memory.store(address, self.ordered(bytes))
    }

    #[inline(always)]
    fn ordered<const SIZE: usize>(&self, mut bytes: [u8; SIZE]) -> [u8; SIZE] {
        if self.cpu.big_endian {
            std::hint::cold_path();
            bytes.reverse();
        }
        bytes
    }
}
