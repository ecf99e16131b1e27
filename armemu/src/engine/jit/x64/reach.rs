//! From a guest address to the host's memory, in either of the two ways.
//!
//! On flat memory that takes no code. Checking takes both scratch registers and the host's flags,
//! and leaves the host's address in `rax`.

use std::mem::offset_of;

use armasm::isa::{Flags, Register};

use super::Emitter;
use super::abi::LOOKUP_TABLE;
use super::encode::{Alu, Place, RAX, RCX, Size, Sum, Test};
use crate::engine::jit::shared::Reach;
use crate::engine::jit::walk::Cold;
use crate::machine::memory::{LookupEntry, PAGE_SIZE};

/// Several words near one base.
#[derive(Clone, Copy)]
pub(super) enum Span {
    /// All can be reached from this place, which is where the base points.
    Whole(Place),
    /// Each is looked up in its turn.
    Pieces { base: Register, load: bool },
}

impl Emitter<'_> {
    /// The place of `size` bytes at `address`, for the instruction that comes next.
    pub(super) fn reach(&mut self, address: Sum, size: u32, load: bool) -> Place {
        let is_refused = |emitter: &mut Self, test| emitter.decline_if(test);
        self.reach_or(address, size, load, is_refused)
    }

    /// Words that are in two pages are too common, on the stack, to leave to the interpreter.
    pub(super) fn reach_span(&mut self, base: Register, start: i32, size: u32, load: bool) -> Span {
        if self.is_piecemeal {
            return Span::Pieces { base, load };
        }
        let address = self.in_register(self.read(base), RAX).plus(start);
        let is_refused = |emitter: &mut Self, test| emitter.jump_cold(Some(test), Cold::Piecemeal);
        Span::Whole(self.reach_or(address, size, load, is_refused).plus(-start))
    }

    /// The place of the word at `offset` from the span's base.
    pub(super) fn slot(&mut self, span: Span, offset: i32) -> Place {
        match span {
            Span::Whole(place) => place.plus(offset),
            Span::Pieces { base, load } => {
                let address = self.in_register(self.read(base), RAX).plus(offset);
                self.reach(address, 4, load)
            }
        }
    }

    fn reach_or(
        &mut self,
        address: Sum,
        size: u32,
        load: bool,
        if_refused: impl FnOnce(&mut Self, Test),
    ) -> Place {
        const ENTRY_BITS: u32 = size_of::<LookupEntry>().ilog2();
        const PAGE_BITS: u32 = PAGE_SIZE.ilog2();
        if self.context.reach == Reach::Flat {
            self.mark_site();
            return Place::Guest(address);
        }
        self.save_flags(Flags::ALL);
        // A scratch register may have anything in its upper half.
        let first = match address == address.base.plus(0) && ![RAX, RCX].contains(&address.base) {
            true => address.base,
            false => {
                self.store_sum(RAX.into(), address);
                RAX
            }
        };
        self.out
            .rorx(Size::Word, RCX, first, PAGE_BITS - ENTRY_BITS);
        self.out.alu_constant(
            Size::Word,
            Alu::And,
            RCX.into(),
            u32::MAX >> PAGE_BITS << ENTRY_BITS,
        );
        self.out.alu(Size::Wide, Alu::Add, RCX, LOOKUP_TABLE);
        let (mut last_word, distance) = (first, size as i32 - 4);
        if distance != 0 {
            self.store_sum(RAX.into(), first.plus(distance));
            last_word = RAX;
        }
        let field = |offset: usize| Place::Pointer(RCX.plus(offset as i32));
        let limit = if load {
            offset_of!(LookupEntry, read_limit)
        } else {
            offset_of!(LookupEntry, write_limit)
        };
        self.out.alu(Size::Word, Alu::Cmp, last_word, field(limit));
        if_refused(self, !Test::CARRY);
        if last_word == RAX {
            self.out.alu(
                Size::Wide,
                Alu::Add,
                RAX,
                field(offset_of!(LookupEntry, distance)),
            );
            return Place::Pointer(RAX.plus(-distance));
        }
        self.out
            .load(Size::Wide, RAX, field(offset_of!(LookupEntry, distance)));
        Place::Pointer(RAX.indexed(last_word, 0, 0))
    }

    /// Leaves a misaligned access to the interpreter, which knows what to say.
    pub(super) fn require_aligned(&mut self, base: Register) {
        self.copy(RCX.into(), self.read(base));
        self.require_rcx_aligned();
    }

    pub(super) fn require_rcx_aligned(&mut self) {
        self.save_flags(Flags::ALL);
        self.out.test_constant(RCX, 3);
        self.decline_if(!Test::ZERO);
    }
}
