//! Encodes the integer instructions of AArch64 that the translator uses.
//!
//! Operations are on 32 bits unless they take a [`Size`]. Positions are offsets in the arena.

use armasm::isa::{Condition, ShiftKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Host(pub(crate) u32);

/// Each instruction takes number 31 as one of these or the other.
pub(crate) const ZERO: Host = Host(31);
pub(crate) const SP: Host = Host(31);
pub(crate) const LINK: Host = Host(30);

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u32)]
pub(crate) enum Size {
    Word = 0,
    Wide = 1 << 31,
}

/// A register, shifted by less than its size.
#[derive(Clone, Copy)]
pub(crate) struct Shifted(pub(crate) Host, pub(crate) ShiftKind, pub(crate) u32);

impl From<Host> for Shifted {
    fn from(register: Host) -> Self {
        Self(register, ShiftKind::Lsl, 0)
    }
}

/// An operation on two registers, of which the second may be shifted but for `Adc` and `Sbc`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u32)]
pub(crate) enum Alu {
    And = 0x0a00_0000,
    Bic = 0x0a20_0000,
    Orr = 0x2a00_0000,
    Orn = 0x2a20_0000,
    Eor = 0x4a00_0000,
    Ands = 0x6a00_0000,
    Add = 0x0b00_0000,
    Adds = 0x2b00_0000,
    Sub = 0x4b00_0000,
    Subs = 0x6b00_0000,
    Adc = 0x1a00_0000,
    Adcs = 0x3a00_0000,
    Sbc = 0x5a00_0000,
    Sbcs = 0x7a00_0000,
    Udiv = 0x1ac0_0800,
    Sdiv = 0x1ac0_0c00,
}

#[derive(Clone, Copy)]
pub(crate) enum Unary {
    Rev16 = 1,
    Rev = 2,
    Clz = 4,
}

/// `addend + left * right`, or minus.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(crate) enum Product {
    Add = 0x1b00_0000,
    Subtract = 0x1b00_8000,
    SignedLong = 0x9b20_0000,
    UnsignedLong = 0x9ba0_0000,
}

#[derive(Clone, Copy)]
pub(crate) enum System {
    Flags = 0x4200,
    FloatControl = 0x4400,
    FloatStatus = 0x4420,
}

/// What a load or store moves: the logarithm of its bytes, and whether its register is a float's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Unit {
    pub(crate) scale: u32,
    pub(crate) is_float: bool,
}

impl Unit {
    pub(crate) const WORD: Self = Self::integer(2);
    pub(crate) const WIDE: Self = Self::integer(3);

    pub(crate) const fn integer(scale: u32) -> Self {
        Self {
            scale,
            is_float: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Move {
    Store = 0,
    Load = 1,
    LoadSigned = 3,
}

impl Move {
    pub(crate) fn load_if(load: bool) -> Self {
        if load { Self::Load } else { Self::Store }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Address {
    /// The offset is a multiple of the unit, and is not negative.
    Offset(Host, u32),
    /// The second register has 32 bits.
    Sum(Host, Host),
}

/// Where a pair goes, with the bytes from its base.
#[derive(Clone, Copy)]
pub(crate) enum PairAddress {
    ThenStep(Host, i32),
    Offset(Host, i32),
    StepFirst(Host, i32),
}

/// The bits of a conditional jump, without its distance.
#[derive(Clone, Copy)]
pub(crate) struct Test(u32);

impl Test {
    const ON_FLAGS: u32 = 0x5400_0000;

    pub(crate) fn of(condition: Condition) -> Self {
        Self(Self::ON_FLAGS | condition.code())
    }

    pub(crate) fn is_zero(size: Size, register: Host) -> Self {
        Self(0x3400_0000 | size as u32 | register.0)
    }

    /// It reaches only 32 KiB.
    pub(crate) fn has_bit(register: Host, bit: u32) -> Self {
        Self(0x3700_0000 | bit >> 5 << 31 | (bit & 31) << 19 | register.0)
    }
}

impl std::ops::Not for Test {
    type Output = Self;

    fn not(self) -> Self {
        Self(
            self.0
                ^ if self.0 & !15 == Self::ON_FLAGS {
                    1
                } else {
                    1 << 24
                },
        )
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Jump {
    Always,
    If(Test),
    Call,
}

#[derive(Clone, Copy)]
pub(crate) struct JumpField {
    pub(crate) position: u32,
    jump: Jump,
}

impl JumpField {
    /// The instruction that goes to `target`, if it can reach.
    pub(crate) fn aimed_at(self, target: u32) -> Option<u32> {
        let (bits, width, place) = match self.jump {
            Jump::Always => (0x1400_0000, 26, 0),
            Jump::Call => (0x9400_0000, 26, 0),
            Jump::If(Test(bits)) if bits >> 25 & 0x3f == 0x1b => (bits, 14, 5),
            Jump::If(Test(bits)) => (bits, 19, 5),
        };
        let words = target.wrapping_sub(self.position) as i32 / 4;
        let fits = matches!(words >> (width - 1), 0 | -1);
        fits.then_some(bits | (words as u32 % (1 << width)) << place)
    }
}

pub(crate) struct Assembler {
    origin: u32,
    words: Vec<u32>,
    is_out_of_reach: bool,
}

/// Layout and jumps.
impl Assembler {
    pub(crate) fn new(origin: u32) -> Self {
        Self {
            origin,
            words: Vec::new(),
            is_out_of_reach: false,
        }
    }

    pub(crate) fn finish(self) -> Option<Vec<u8>> {
        let bytes = self.words.into_iter().flat_map(u32::to_le_bytes);
        (!self.is_out_of_reach).then(|| bytes.collect())
    }

    pub(crate) fn position(&self) -> u32 {
        self.origin + 4 * self.words.len() as u32
    }

    pub(super) fn put(&mut self, word: u32) {
        self.words.push(word);
    }

    /// A jump whose target is given later, with `aim`.
    pub(crate) fn jump(&mut self, jump: Jump) -> JumpField {
        let position = self.position();
        self.put(0);
        JumpField { position, jump }
    }

    pub(crate) fn aim(&mut self, field: JumpField, target: u32) {
        match field.aimed_at(target) {
            Some(word) => self.words[(field.position - self.origin) as usize / 4] = word,
            None => self.is_out_of_reach = true,
        }
    }

    pub(crate) fn jump_to(&mut self, jump: Jump, target: u32) {
        let field = self.jump(jump);
        self.aim(field, target);
    }

    pub(crate) fn unless(&mut self, test: Test, body: impl FnOnce(&mut Self)) {
        let field = self.jump(Jump::If(test));
        body(self);
        self.aim(field, self.position());
    }

    pub(crate) fn jump_indirect(&mut self, target: Host) {
        self.put(0xd61f_0000 | target.0 << 5);
    }

    pub(crate) fn ret(&mut self) {
        self.put(0xd65f_03c0);
    }

    /// The address of a position that is within 1 MiB, and is a multiple of 4.
    pub(crate) fn address_of(&mut self, target: Host, position: u32) {
        let words = position.wrapping_sub(self.position()) / 4 % (1 << 19);
        self.put(0x1000_0000 | words << 5 | target.0);
    }
}

/// Computation.
impl Assembler {
    pub(super) fn three(&mut self, bits: u32, target: Host, left: Host, right: Host) {
        self.put(bits | right.0 << 16 | left.0 << 5 | target.0);
    }

    pub(crate) fn constant(&mut self, target: Host, value: u32) {
        let half = |opcode: u32, index: u32, bits: u32| {
            opcode | index << 21 | (bits & 0xffff) << 5 | target.0
        };
        match (value >> 16, value & 0xffff) {
            (0xffff, _) => self.put(half(0x1280_0000, 0, !value)),
            (high, 0) => self.put(half(0x5280_0000, 1, high)),
            (high, low) => {
                self.put(half(0x5280_0000, 0, low));
                if high != 0 {
                    self.set_top_half(target, high as u16);
                }
            }
        }
    }

    pub(crate) fn set_top_half(&mut self, target: Host, value: u16) {
        self.put(0x72a0_0000 | u32::from(value) << 5 | target.0);
    }

    pub(crate) fn copy(&mut self, target: Host, source: Host) {
        self.alu(Size::Word, Alu::Orr, target, ZERO, source);
    }

    pub(crate) fn alu(
        &mut self,
        size: Size,
        op: Alu,
        target: Host,
        left: Host,
        right: impl Into<Shifted>,
    ) {
        let Shifted(right, kind, amount) = right.into();
        self.three(
            size as u32 | op as u32 | kind.code() << 22 | amount << 10,
            target,
            left,
            right,
        );
    }

    /// Tells whether `op` can take `value` as an immediate. If not, nothing is written. Register 31
    /// is `sp` as `left` of a sum, and as `target` unless the flags are set.
    pub(crate) fn alu_constant(
        &mut self,
        size: Size,
        op: Alu,
        target: Host,
        left: Host,
        value: u32,
    ) -> bool {
        let bits = match op {
            Alu::Add | Alu::Adds | Alu::Sub | Alu::Subs => match value {
                ..0x1000 => Some(0x1100_0000 | value << 10),
                _ => (value & !0xff_f000 == 0).then_some(0x1140_0000 | value >> 2),
            },
            Alu::And | Alu::Ands | Alu::Orr | Alu::Eor => {
                // One run of ones, which may go round the end of the word.
                let start = (value & !value.rotate_left(1)).trailing_zeros();
                let is_run = start < 32 && (value.rotate_right(start) + 1).is_power_of_two();
                is_run
                    .then(|| 0x1200_0000 | (32 - start) % 32 << 16 | (value.count_ones() - 1) << 10)
            }
            _ => None,
        };
        let opcode = size as u32 | op as u32 & 0x6000_0000;
        bits.map(|bits| self.three(opcode | bits, target, left, Host(0)))
            .is_some()
    }

    /// Adds less than 4096 either way, to a register or to `sp`.
    pub(crate) fn add_small(&mut self, size: Size, target: Host, source: Host, amount: i32) {
        let op = if amount < 0 { Alu::Sub } else { Alu::Add };
        assert!(self.alu_constant(size, op, target, source, amount.unsigned_abs()));
    }

    /// Adds or subtracts in 64 bits, where `left` may be `sp`, and `right` has the given size.
    pub(crate) fn alu_extended(
        &mut self,
        op: Alu,
        target: Host,
        left: Host,
        (size, right): (Size, Host),
    ) {
        let extension = if size == Size::Wide { 0x6000 } else { 0x4000 };
        self.three(
            Size::Wide as u32 | op as u32 | 0x20_0000 | extension,
            target,
            left,
            right,
        );
    }

    /// The amount is taken modulo the size.
    pub(crate) fn shift_by(
        &mut self,
        size: Size,
        kind: ShiftKind,
        target: Host,
        source: Host,
        amount: Host,
    ) {
        self.three(
            size as u32 | 0x1ac0_2000 | kind.code() << 10,
            target,
            source,
            amount,
        );
    }

    /// Widens `width` bits of `source`, from bit `lowest`, to `size`.
    pub(crate) fn extract(
        &mut self,
        size: Size,
        signed: bool,
        target: Host,
        source: Host,
        (lowest, width): (u32, u32),
    ) {
        let opcode = if signed { 0x1300_0000 } else { 0x5300_0000 };
        self.bit_field(size, opcode, target, source, lowest, lowest + width - 1);
    }

    /// Puts the low `width` bits of `source` into `target`, from bit `lowest`.
    pub(crate) fn insert(&mut self, target: Host, source: Host, (lowest, width): (u32, u32)) {
        self.bit_field(
            Size::Word,
            0x3300_0000,
            target,
            source,
            (32 - lowest) % 32,
            width - 1,
        );
    }

    fn bit_field(
        &mut self,
        size: Size,
        opcode: u32,
        target: Host,
        source: Host,
        rotation: u32,
        last: u32,
    ) {
        let wide = size as u32 | size as u32 >> 9;
        self.three(opcode | wide | last << 10, target, source, Host(rotation));
    }

    pub(crate) fn unary(&mut self, op: Unary, target: Host, source: Host) {
        self.three(0x5ac0_0000 | (op as u32) << 10, target, source, Host(0));
    }

    pub(crate) fn product(
        &mut self,
        op: Product,
        target: Host,
        [left, right]: [Host; 2],
        addend: Host,
    ) {
        self.three(op as u32 | addend.0 << 10, target, left, right);
    }

    /// `test` is one of the flags.
    pub(crate) fn select(&mut self, test: Test, target: Host, if_so: Host, if_not: Host) {
        self.three(0x1a80_0000 | (test.0 & 15) << 12, target, if_so, if_not);
    }

    pub(crate) fn read_system(&mut self, target: Host, source: System) {
        self.put(0xd53b_0000 | source as u32 | target.0);
    }

    pub(crate) fn write_system(&mut self, target: System, source: Host) {
        self.put(0xd51b_0000 | target as u32 | source.0);
    }
}

/// Loads and stores.
impl Assembler {
    pub(crate) fn transfer(&mut self, how: Move, unit: Unit, register: Host, address: Address) {
        let bits = unit.scale << 30 | u32::from(unit.is_float) << 26 | (how as u32) << 22;
        match address {
            Address::Offset(base, bytes) => {
                debug_assert!(bytes.is_multiple_of(1 << unit.scale) && bytes >> unit.scale < 4096);
                self.three(
                    bits | 0x3900_0000 | bytes >> unit.scale << 10,
                    register,
                    base,
                    Host(0),
                );
            }
            Address::Sum(base, index) => self.three(bits | 0x3820_4800, register, base, index),
        }
    }

    pub(crate) fn pair(
        &mut self,
        how: Move,
        unit: Unit,
        [first, second]: [Host; 2],
        address: PairAddress,
    ) {
        let (mode, base, bytes) = match address {
            PairAddress::ThenStep(base, bytes) => (1, base, bytes),
            PairAddress::Offset(base, bytes) => (2, base, bytes),
            PairAddress::StepFirst(base, bytes) => (3, base, bytes),
        };
        let kind = match unit.is_float {
            true => (unit.scale - 2) << 30 | 1 << 26,
            false => (unit.scale - 2) << 31,
        };
        let distance = (bytes >> unit.scale) as u32 & 0x7f;
        let bits =
            0x2800_0000 | kind | mode << 23 | (how as u32) << 22 | distance << 15 | second.0 << 10;
        self.three(bits, first, base, Host(0));
    }
}
