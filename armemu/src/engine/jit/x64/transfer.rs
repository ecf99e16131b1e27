//! Loads and stores. On flat memory they leave the host's flags alone, and the usual one is one
//! host instruction.
//!
//! The address may be in `rax`. Data that cannot go straight to its register passes through `rcx`.

use armasm::isa::{Block, Offset, Register, Transfer, Width};

use super::Emitter;
use super::operand::Value;
use crate::engine::jit::x64::abi::{TEMPORARY, home};
use crate::engine::jit::x64::encode::{Host, Place, RAX, RCX, Size, Sum};

/// The host register that a guest register lives in, if it has one.
fn resident(register: Register) -> Option<Host> {
    match home(register) {
        Place::Register(host) if register != Register::Pc => Some(host),
        _ => None,
    }
}

fn size_of(width: Width) -> Size {
    match width {
        Width::Byte | Width::SignedByte => Size::Byte,
        Width::Halfword | Width::SignedHalfword => Size::Half,
        Width::Word => Size::Word,
        Width::Doubleword => Size::Wide,
    }
}

impl Emitter<'_> {
    /// What `transfer` loads, if that is a constant in a pool.
    pub(super) fn literal(&self, transfer: Transfer) -> Option<u32> {
        self.context
            .memory
            .fixed_word(transfer.literal_address(self.address)?)
    }

    pub(super) fn transfer(&mut self, transfer: Transfer) {
        let Transfer {
            load,
            width,
            rt,
            address,
            ..
        } = transfer;
        if let Some(value) = self.literal(transfer) {
            return self.copy(home(rt), Value::Constant(value));
        }
        let feeds_write_back = transfer.writes_back()
            && (rt == address.base
                || matches!(address.offset, Offset::Register(index, _) if index == rt));
        let direct =
            resident(rt).filter(|_| width != Width::Doubleword && !(load && feeds_write_back));

        let suspects = self.context.suspects;
        if width == Width::Doubleword && suspects.include(address.base, transfer.constant_offset())
        {
            let target = self.target_of(transfer);
            self.store_sum(RCX.into(), target);
            self.require_rcx_aligned();
        }
        let mut target = self.target_of(transfer);
        if direct.is_none() && matches!(target.index, Some((RCX, _))) {
            self.store_sum(RAX.into(), target);
            target = RAX.plus(0);
        }
        let place = self.reach(address.base, target, width.bytes(), load);
        match (load, width) {
            (false, _) => self.store(width, place, rt),
            (true, Width::SignedByte | Width::SignedHalfword) => {
                self.out
                    .load_signed(size_of(width), direct.unwrap_or(RCX), place);
            }
            (true, _) => self.out.load(size_of(width), direct.unwrap_or(RCX), place),
        }

        let is_in_rcx = load && direct.is_none();
        if transfer.writes_back() {
            self.write_back(transfer, place, is_in_rcx);
        }
        if is_in_rcx {
            self.copy(home(rt), RCX.into());
            if let (Width::Doubleword, Some(partner)) = (width, rt.partner()) {
                self.out.rorx(Size::Wide, RCX, RCX, 32);
                self.copy(home(partner), RCX.into());
            }
        }
    }

    fn target_of(&mut self, transfer: Transfer) -> Sum {
        let address = transfer.address;
        match transfer.offsets_first() {
            true => self.sum(address.base, address.offset.into(), address.subtract),
            false => self.in_register(self.read(address.base), RAX).plus(0),
        }
    }

    fn write_back(&mut self, transfer: Transfer, accessed: Place, keep_rcx: bool) {
        let address = transfer.address;
        if let (true, Place::Guest(accessed)) = (transfer.offsets_first(), accessed) {
            return self.store_sum(home(address.base), accessed);
        }
        let set_aside = keep_rcx && transfer.constant_offset().is_none();
        if set_aside {
            self.out.store(Size::Wide, TEMPORARY, RCX);
        }
        let moved = self.sum(address.base, address.offset.into(), address.subtract);
        self.store_sum(home(address.base), moved);
        if set_aside {
            self.out.load(Size::Wide, RCX, TEMPORARY);
        }
    }

    fn store(&mut self, width: Width, place: Place, rt: Register) {
        if let (Width::Doubleword, Some(partner)) = (width, rt.partner()) {
            self.store(Width::Word, place, rt);
            return self.store(Width::Word, place.plus(4), partner);
        }
        let source = self.in_register(self.read(rt), RCX);
        self.out.store(size_of(width), place, source);
    }

    pub(super) fn block(&mut self, block: Block) {
        if self.context.suspects.include(block.base, Some(0)) {
            self.require_aligned(block.base);
        }
        let size = 4 * block.registers.len();
        let span = self.reach_span(block.base, block.start.into(), size, block.load);
        for (register, offset) in block.slots() {
            let slot = self.slot(span, offset);
            match resident(register) {
                _ if !block.load => self.store(Width::Word, slot, register),
                Some(host) if register != block.base => self.out.load(Size::Word, host, slot),
                // The base and `pc` are loaded in their turn, in case that faults, but set last.
                _ => {
                    self.out.load(Size::Word, RCX, slot);
                    if register == block.base {
                        self.out.store(Size::Word, TEMPORARY, RCX);
                    } else if register != Register::Pc {
                        self.copy(home(register), RCX.into());
                    }
                }
            }
        }
        if block.load && block.registers.contains(block.base) {
            self.copy(home(block.base), TEMPORARY.into());
        } else if block.step != 0 {
            self.step_base(block.base, block.step);
        }
        if block.load && block.registers.contains(Register::Pc) {
            self.copy(home(Register::Pc), RCX.into());
        }
    }

    pub(super) fn step_base(&mut self, base: Register, step: i16) {
        let old = self.in_register(self.read(base), RAX);
        self.store_sum(home(base), old.plus(step.into()));
    }
}
