//! Loads and stores, each of which checks its address first.

use armasm::isa::{Block, Offset, Register, ShiftKind, Transfer, Width};

use super::abi::{self, SCRATCH, home};
use super::data::Value;
use super::encode::{Address, Alu, Host, Move, PairAddress, Shifted, Size, Test, Unit};
use super::{Emitter, SIGN_BIT};
use crate::engine::jit::walk::Cold;
use crate::machine::memory::{Directory, PAGE_SIZE, Window};

/// How far an access is into its window, or into the frames.
const DISTANCE: Host = SCRATCH[0];
const WORK: Host = SCRATCH[1];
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
    /// Checks an access of `size` bytes at `address`, which is near `base`. They are at the
    /// resulting register plus [`DISTANCE`].
    fn reach(&mut self, base: Register, address: Host, size: u32, load: bool) -> Host {
        if self.is_piecemeal {
            return self.look_up(address, size, load);
        }
        assert!(size <= Window::LARGEST_ACCESS);
        let [bounds, host_address] = abi::WINDOWS[self.context.area_of(base) as usize];
        let limit = Shifted(bounds, ShiftKind::Lsr, 32);
        self.out
            .alu(Size::Word, Alu::Sub, DISTANCE, address, bounds);
        self.out.alu(Size::Wide, Alu::Sub, WORK, DISTANCE, limit);
        self.jump_cold(Some(!Test::has_bit(WORK, SIGN_BIT)), Cold::Piecemeal);
        host_address
    }

    fn look_up(&mut self, address: Host, size: u32, load: bool) -> Host {
        const PAGE_BITS: u32 = PAGE_SIZE.ilog2();
        let page = (PAGE_BITS, 32 - PAGE_BITS);
        self.out.extract(Size::Word, false, DISTANCE, address, page);
        self.out
            .transfer(Move::Load, Unit::WIDE, WORK, abi::PAGE_TABLE);
        let offset = Shifted(DISTANCE, ShiftKind::Lsl, size_of::<u32>().ilog2());
        self.out.alu(Size::Wide, Alu::Add, WORK, WORK, offset);
        self.out
            .transfer(Move::Load, Unit::WORD, DISTANCE, Address::Offset(WORK, 0));
        let permission = Directory::permission(load).ilog2();
        self.decline_if(!Test::has_bit(DISTANCE, permission));
        if size > 1 {
            self.out
                .add_small(Size::Word, WORK, address, size as i32 - 1);
            self.out.alu(Size::Word, Alu::Eor, WORK, WORK, address);
            self.decline_if(Test::has_bit(WORK, PAGE_BITS));
        }
        self.out.insert(DISTANCE, address, (0, PAGE_BITS));
        self.out.transfer(Move::Load, Unit::WIDE, WORK, abi::FRAMES);
        WORK
    }

    /// Leaves a misaligned access to the interpreter, which knows what to say.
    pub(super) fn require_aligned(&mut self, address: Host) {
        self.out
            .alu_constant(Size::Word, Alu::And, WORK, address, 3);
        self.decline_if(!Test::is_zero(Size::Word, WORK));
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
        let origin = self.reach(address.base, target, width.bytes(), load);

        let register = if load { home(rt) } else { self.read(rt, DATA) };
        let how = match width {
            Width::SignedByte | Width::SignedHalfword => Move::LoadSigned,
            _ => Move::load_if(load),
        };
        if let (Width::Doubleword, Some(partner)) = (width, rt.partner()) {
            self.out
                .alu(Size::Wide, Alu::Add, DISTANCE, origin, DISTANCE);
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
                Address::Sum(origin, DISTANCE),
            );
        }
        let has_loaded_base = load && transfer.registers().contains(address.base);
        if transfer.writes_back() && !has_loaded_base {
            self.out.copy(home(address.base), moved);
        }
    }

    /// Readies `size` bytes from `start` past `base`.
    pub(super) fn reach_span(&mut self, base: Register, start: i32, size: u32, load: bool) -> Span {
        if !self.is_piecemeal {
            let address = self.offset_from(base, start);
            let origin = self.reach(base, address, size, load);
            self.out
                .alu(Size::Wide, Alu::Add, DISTANCE, origin, DISTANCE);
        }
        Span { base, start, load }
    }

    /// Where the word at `offset` from the span's base is.
    pub(super) fn slot(&mut self, span: Span, offset: i32) -> Address {
        if !self.is_piecemeal {
            return Address::Offset(DISTANCE, (offset - span.start) as u32);
        }
        let address = self.offset_from(span.base, offset);
        Address::Sum(self.look_up(address, 4, span.load), DISTANCE)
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
