//! Encodes the scalar floating-point instructions of AVX.

use armasm::isa::Precision;

use super::{Assembler, Host, Place, Size};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Xmm(pub(crate) u8);

/// An `xmm` register is written in an instruction just as a general one is.
impl From<Xmm> for Place {
    fn from(register: Xmm) -> Self {
        Self::Register(Host(register.0))
    }
}

/// `target = left op right`, or for the first two, `op right`.
#[derive(Clone, Copy)]
pub(crate) enum Scalar {
    SquareRoot = 0x51,
    /// From the instruction's precision to the other.
    Convert = 0x5a,
    Add = 0x58,
    Multiply = 0x59,
    Subtract = 0x5c,
    Divide = 0x5e,
}

/// The prefix that is part of an opcode.
#[derive(Clone, Copy)]
enum Prefix {
    None,
    X66,
    Xf3,
    Xf2,
}

/// The bytes that an opcode starts with.
#[derive(Clone, Copy)]
enum Map {
    X0f = 1,
    X0f38,
    X0f3a,
}

#[derive(Clone, Copy)]
struct Opcode {
    prefix: Prefix,
    map: Map,
    byte: u8,
    is_wide: bool,
}

impl Opcode {
    fn new(prefix: Prefix, byte: u8) -> Self {
        Self {
            prefix,
            map: Map::X0f,
            byte,
            is_wide: false,
        }
    }

    fn scalar(precision: Precision, byte: u8) -> Self {
        match precision {
            Precision::Single => Self::new(Prefix::Xf3, byte),
            Precision::Double => Self::new(Prefix::Xf2, byte),
        }
    }

    fn wide_if(self, is_wide: bool) -> Self {
        Self { is_wide, ..self }
    }
}

/// What stands in the field for a second source when there is none.
const UNUSED: Xmm = Xmm(0);

/// Only `compare` changes the flags.
impl Assembler {
    pub(crate) fn load_float(&mut self, precision: Precision, target: Xmm, memory: Place) {
        self.vex(
            Opcode::scalar(precision, 0x10),
            target.0,
            UNUSED,
            memory,
            &[],
        );
    }

    pub(crate) fn store_float(&mut self, precision: Precision, memory: Place, source: Xmm) {
        self.vex(
            Opcode::scalar(precision, 0x11),
            source.0,
            UNUSED,
            memory,
            &[],
        );
    }

    pub(crate) fn copy_float(&mut self, target: Xmm, source: Xmm) {
        self.vex(
            Opcode::new(Prefix::None, 0x28),
            target.0,
            UNUSED,
            source.into(),
            &[],
        );
    }

    /// Brings the second word of `source` to the bottom of `target`.
    pub(crate) fn second_word(&mut self, target: Xmm, source: Xmm) {
        self.vex(
            Opcode::new(Prefix::Xf3, 0x16),
            target.0,
            UNUSED,
            source.into(),
            &[],
        );
    }

    /// Replaces one word of `target` with the bottom word of `source`.
    pub(crate) fn insert_word(&mut self, target: Xmm, index: u8, source: Xmm) {
        let opcode = Opcode {
            map: Map::X0f3a,
            ..Opcode::new(Prefix::X66, 0x21)
        };
        self.vex(opcode, target.0, target, source.into(), &[index << 4]);
    }

    /// Moves bits from a general register or from memory.
    pub(crate) fn bits_to_float(&mut self, size: Size, target: Xmm, source: Place) {
        let opcode = Opcode::new(Prefix::X66, 0x6e).wide_if(size == Size::Wide);
        self.vex(opcode, target.0, UNUSED, source, &[]);
    }

    pub(crate) fn bits_of_float(&mut self, size: Size, target: Place, source: Xmm) {
        let opcode = Opcode::new(Prefix::X66, 0x7e).wide_if(size == Size::Wide);
        self.vex(opcode, source.0, UNUSED, target, &[]);
    }

    pub(crate) fn scalar(
        &mut self,
        precision: Precision,
        op: Scalar,
        target: Xmm,
        [left, right]: [Xmm; 2],
    ) {
        self.vex(
            Opcode::scalar(precision, op as u8),
            target.0,
            left,
            right.into(),
            &[],
        );
    }

    /// `target = ±target ± left * right`, rounded once.
    pub(crate) fn fused(
        &mut self,
        precision: Precision,
        (negates_target, negates_product): (bool, bool),
        target: Xmm,
        [left, right]: [Xmm; 2],
    ) {
        let byte = 0xb9 + 2 * u8::from(negates_target) + 4 * u8::from(negates_product);
        let opcode = Opcode {
            map: Map::X0f38,
            ..Opcode::new(Prefix::X66, byte)
        };
        self.vex(
            opcode.wide_if(precision == Precision::Double),
            target.0,
            left,
            right.into(),
            &[],
        );
    }

    pub(crate) fn exclusive_or(&mut self, target: Xmm, [left, right]: [Xmm; 2]) {
        self.vex(
            Opcode::new(Prefix::None, 0x57),
            target.0,
            left,
            right.into(),
            &[],
        );
    }

    pub(crate) fn clear_bits(&mut self, target: Xmm, source: Xmm, mask: Xmm) {
        self.vex(
            Opcode::new(Prefix::None, 0x55),
            target.0,
            mask,
            source.into(),
            &[],
        );
    }

    /// Sets the flags as for unsigned integers, or sets the parity flag if either is a NaN.
    pub(crate) fn compare(&mut self, precision: Precision, left: Xmm, right: Xmm) {
        let prefix = if precision == Precision::Double {
            Prefix::X66
        } else {
            Prefix::None
        };
        self.vex(Opcode::new(prefix, 0x2e), left.0, UNUSED, right.into(), &[]);
    }

    /// Converts a signed integer of 64 bits.
    pub(crate) fn float_of_integer(&mut self, precision: Precision, target: Xmm, source: Host) {
        // Otherwise the host would wait for the old value, to keep its upper part.
        self.exclusive_or(target, [target; 2]);
        self.vex(
            Opcode::scalar(precision, 0x2a).wide_if(true),
            target.0,
            target,
            source.into(),
            &[],
        );
    }

    pub(crate) fn truncate_float(&mut self, precision: Precision, target: Host, source: Xmm) {
        self.vex(
            Opcode::scalar(precision, 0x2c).wide_if(true),
            target.0,
            UNUSED,
            source.into(),
            &[],
        );
    }

    /// Loads MXCSR, which holds the host's rounding mode and its exceptions.
    pub(crate) fn load_float_status(&mut self, memory: Place) {
        self.encode(Size::Word, &[0x0f, 0xae], 2, memory, &[]);
    }

    pub(crate) fn store_float_status(&mut self, memory: Place) {
        self.encode(Size::Word, &[0x0f, 0xae], 3, memory, &[]);
    }

    /// The VEX prefix holds the second source and the registers' top bits, all inverted.
    fn vex(&mut self, opcode: Opcode, field: u8, source: Xmm, place: Place, immediate: &[u8]) {
        self.address_prefixes(place);
        let first = !place.top_bits(field) << 5 | opcode.map as u8;
        let second = u8::from(opcode.is_wide) << 7 | (!source.0 & 15) << 3 | opcode.prefix as u8;
        self.put(&[0xc4, first, second, opcode.byte]);
        self.operands(field, place, immediate);
    }
}
