//! Loads and stores. They leave the host's flags alone, and the usual one is one host instruction.
//!
//! The address may be in `rax`. Data that cannot go straight to its register passes through `rcx`.

use armasm::isa::{Block, Offset, Register, Transfer, Width};

use super::Emitter;
use super::operand::{Value, workspace};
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

        let mut target = match transfer.offsets_first() {
            true => self.sum(address.base, address.offset.into(), address.subtract),
            false => self.in_register(self.read(address.base), RAX).plus(0),
        };
        if direct.is_none() && matches!(target.index, Some((RCX, _))) {
            self.store_sum(RAX.into(), target);
            target = RAX.plus(0);
        }
        let suspects = self.context.suspects;
        if width == Width::Doubleword && suspects.include(address.base, transfer.constant_offset())
        {
            self.store_sum(RCX.into(), target);
            self.fault_if_rcx_is_misaligned();
        }
        self.mark_site();
        match (load, width) {
            (false, _) => self.store(width, target, rt),
            (true, Width::SignedByte | Width::SignedHalfword) => {
                self.out
                    .load_signed(size_of(width), direct.unwrap_or(RCX), Place::Guest(target));
            }
            (true, _) => self
                .out
                .load(size_of(width), direct.unwrap_or(RCX), Place::Guest(target)),
        }

        let is_in_rcx = load && direct.is_none();
        if transfer.writes_back() {
            self.write_back(transfer, target, is_in_rcx);
        }
        if is_in_rcx {
            self.copy(home(rt), RCX.into());
            if let (Width::Doubleword, Some(partner)) = (width, rt.partner()) {
                self.out.rorx(Size::Wide, RCX, RCX, 32);
                self.copy(home(partner), RCX.into());
            }
        }
    }

    fn write_back(&mut self, transfer: Transfer, accessed: Sum, keep_rcx: bool) {
        let address = transfer.address;
        if transfer.offsets_first() {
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

    fn store(&mut self, width: Width, target: Sum, rt: Register) {
        if let (Width::Doubleword, Some(partner)) = (width, rt.partner()) {
            let displacement = target.displacement + 4;
            self.store(Width::Word, target, rt);
            return self.store(
                Width::Word,
                Sum {
                    displacement,
                    ..target
                },
                partner,
            );
        }
        let source = self.in_register(self.read(rt), RCX);
        self.out.store(size_of(width), Place::Guest(target), source);
    }

    /// The fault makes the interpreter meet the instruction, and warn.
    pub(super) fn fault_if_rcx_is_misaligned(&mut self) {
        // This leaves only the two low bits in `ecx`, without touching the host's flags.
        self.out.rorx(Size::Wide, RCX, RCX, 34);
        self.out.load(Size::Word, RCX, RCX.into());
        self.mark_site();
        self.out.unless_rcx_is_zero(|out| {
            out.store_constant(RCX.into(), 0);
            out.load(Size::Word, RCX, Place::Guest(RCX.plus(0)));
        });
    }

    pub(super) fn block(&mut self, block: Block) {
        if self.context.suspects.include(block.base, Some(0)) {
            self.copy(RCX.into(), self.read(block.base));
            self.fault_if_rcx_is_misaligned();
        }
        let base = self.in_register(self.read(block.base), RAX);
        let mut new_base = None;
        self.mark_site();
        for (register, offset) in block.slots() {
            let slot = Place::Guest(base.plus(offset));
            match resident(register) {
                _ if !block.load => self.store(Width::Word, base.plus(offset), register),
                Some(host) if register != block.base => self.out.load(Size::Word, host, slot),
                // The base and `pc` are loaded in their turn, in case that faults, but set last.
                _ => {
                    self.out.load(Size::Word, RCX, slot);
                    if register == block.base {
                        new_base = Some(slot);
                    } else if register != Register::Pc {
                        self.copy(home(register), RCX.into());
                    }
                }
            }
        }
        if let Some(slot) = new_base {
            let work = workspace(home(block.base));
            self.out.load(Size::Word, work, slot);
            self.copy(home(block.base), work.into());
        } else if block.step != 0 {
            self.store_sum(home(block.base), base.plus(block.step.into()));
        }
        if block.load && block.registers.contains(Register::Pc) {
            self.copy(home(Register::Pc), RCX.into());
        }
    }
}
