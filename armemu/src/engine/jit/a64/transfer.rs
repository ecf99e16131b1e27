//! Loads and stores, each of which looks its page up first.

use armasm::isa::{Block, Offset, Register, ShiftKind, Transfer, Width};

use super::abi::{LOOKUP_TABLE, SCRATCH, TARGET, home};
use super::data::Value;
use super::encode::{Address, Alu, Host, Move, PairAddress, Shifted, Size, Test, Unit};
use super::{Emitter, SIGN_BIT};
use crate::engine::jit::walk::Cold;
use crate::machine::memory::{LookupEntry, PAGE_SIZE};

/// After a lookup, what to add to the guest's address.
const DISTANCE: Host = SCRATCH[0];
const LIMITS: Host = SCRATCH[1];
const ADDRESS: Host = SCRATCH[2];
/// A word that cannot go straight to or from its register.
const DATA: Host = SCRATCH[3];

/// Several words near one base.
#[derive(Clone, Copy)]
pub(super) struct Span {
    base: Register,
    start: i32,
    load: bool,
}

impl Emitter<'_> {
    /// Gives the test that holds if the interpreter must access these `size` bytes.
    fn look_up(&mut self, address: Host, size: u32, load: bool) -> Test {
        let page_bits = (PAGE_SIZE.ilog2(), 32 - PAGE_SIZE.ilog2());
        self.out
            .extract(Size::Word, false, DISTANCE, address, page_bits);
        let offset = Shifted(DISTANCE, ShiftKind::Lsl, size_of::<LookupEntry>().ilog2());
        self.out
            .alu(Size::Wide, Alu::Add, DISTANCE, LOOKUP_TABLE, offset);
        self.out.pair(
            Move::Load,
            Unit::WIDE,
            [DISTANCE, LIMITS],
            PairAddress::Offset(DISTANCE, 0),
        );
        if (size, load) == (1, true) {
            return Test::is_zero(Size::Word, LIMITS);
        }
        let mut last_word = address;
        if size != 4 {
            self.out
                .add_small(Size::Word, TARGET, address, size as i32 - 4);
            last_word = TARGET;
        }
        match load {
            true => self
                .out
                .alu_extended(Alu::Sub, LIMITS, last_word, (Size::Word, LIMITS)),
            false => self.out.alu(
                Size::Wide,
                Alu::Sub,
                LIMITS,
                last_word,
                Shifted(LIMITS, ShiftKind::Lsr, 32),
            ),
        }
        !Test::has_bit(LIMITS, SIGN_BIT)
    }

    /// Leaves a misaligned access to the interpreter, which knows what to say.
    pub(super) fn require_aligned(&mut self, address: Host) {
        self.out
            .alu_constant(Size::Word, Alu::And, LIMITS, address, 3);
        self.decline_if(!Test::is_zero(Size::Word, LIMITS));
    }

    pub(super) fn transfer(&mut self, transfer: Transfer) {
        let Transfer {
            load,
            width,
            rt,
            address,
            ..
        } = transfer;
        let literal = transfer.literal_address(self.address);
        if let Some(value) = literal.and_then(|literal| self.context.memory.fixed_word(literal)) {
            return self.out.constant(home(rt), value);
        }
        let base = self.read(address.base, ADDRESS);
        let mut moved = base;
        if transfer.constant_offset() != Some(0) {
            let offset = match address.offset {
                Offset::Immediate(bytes) => Value::Constant(bytes.value()),
                Offset::Register(index, shift) => self.shifted(index, shift),
            };
            moved = ADDRESS;
            self.apply(
                if address.subtract { Alu::Sub } else { Alu::Add },
                moved,
                base,
                offset,
            );
        }
        let target = if transfer.offsets_first() {
            moved
        } else {
            base
        };
        if width == Width::Doubleword
            && self
                .context
                .suspects
                .include(address.base, transfer.constant_offset())
        {
            self.require_aligned(target);
        }
        let is_refused = self.look_up(target, width.bytes(), load);
        self.decline_if(is_refused);

        let register = if load { home(rt) } else { self.read(rt, DATA) };
        let how = match width {
            Width::SignedByte | Width::SignedHalfword => Move::LoadSigned,
            _ => Move::load_if(load),
        };
        if let (Width::Doubleword, Some(partner)) = (width, rt.partner()) {
            self.out
                .alu(Size::Wide, Alu::Add, DISTANCE, DISTANCE, target);
            self.out.pair(
                how,
                Unit::WORD,
                [register, home(partner)],
                PairAddress::Offset(DISTANCE, 0),
            );
        } else {
            self.out.transfer(
                how,
                Unit::integer(width.bytes().ilog2()),
                register,
                Address::Sum(DISTANCE, target),
            );
        }
        let has_loaded_base = load && transfer.registers().contains(address.base);
        if transfer.writes_back() && !has_loaded_base {
            self.out.copy(home(address.base), moved);
        }
    }

    /// Readies `size` bytes from `start` past `base`. Words that are in two pages are too common, on
    /// the stack, to leave to the interpreter, so they get code of their own.
    pub(super) fn reach_span(&mut self, base: Register, start: i32, size: u32, load: bool) -> Span {
        if !self.is_piecemeal {
            let address = self.offset_from(base, start);
            let is_refused = self.look_up(address, size, load);
            self.jump_cold(Some(is_refused), Cold::Piecemeal);
            self.out
                .alu(Size::Wide, Alu::Add, DISTANCE, DISTANCE, address);
        }
        Span { base, start, load }
    }

    /// Where the word at `offset` from the span's base is.
    pub(super) fn slot(&mut self, span: Span, offset: i32) -> Address {
        if !self.is_piecemeal {
            return Address::Offset(DISTANCE, (offset - span.start) as u32);
        }
        let address = self.offset_from(span.base, offset);
        let is_refused = self.look_up(address, 4, span.load);
        self.decline_if(is_refused);
        Address::Sum(DISTANCE, address)
    }

    fn offset_from(&mut self, base: Register, offset: i32) -> Host {
        let base = self.read(base, ADDRESS);
        if offset == 0 {
            return base;
        }
        self.out.add_small(Size::Word, ADDRESS, base, offset);
        ADDRESS
    }

    pub(super) fn block(&mut self, block: Block) {
        if self.context.suspects.include(block.base, Some(0)) {
            self.require_aligned(home(block.base));
        }
        let span = self.reach_span(
            block.base,
            block.start.into(),
            4 * block.registers.len(),
            block.load,
        );
        // The base changes last, in case a later word faults.
        let host = |emitter: &mut Self, register| match block.load {
            true if register == block.base => DATA,
            true => home(register),
            false => emitter.read(register, DATA),
        };
        let (how, mut slots) = (Move::load_if(block.load), block.slots());
        while let Some((register, offset)) = slots.next() {
            let (place, first) = (self.slot(span, offset), host(self, register));
            if let Address::Offset(base, bytes) = place
                && let Some((second, _)) = slots.next()
            {
                let pair = [first, host(self, second)];
                self.out.pair(
                    how,
                    Unit::WORD,
                    pair,
                    PairAddress::Offset(base, bytes as i32),
                );
            } else {
                self.out.transfer(how, Unit::WORD, first, place);
            }
        }
        if block.load && block.registers.contains(block.base) {
            self.out.copy(home(block.base), DATA);
        } else {
            self.step_base(block.base, block.step);
        }
    }

    pub(super) fn step_base(&mut self, base: Register, step: i16) {
        if step != 0 {
            self.out
                .add_small(Size::Word, home(base), home(base), step.into());
        }
    }
}
