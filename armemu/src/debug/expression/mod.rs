//! The expressions of `print`, `x`, `set`, `watch` and conditions.
//!
//! They are WACC's, with C's operators on bits and addresses, and the registers. Arithmetic wraps.
//! Types come from the debug information, so `fst` and `snd` are merely the names of members.
//!
//! Invariant: the parser bounds the size of a tree, so nothing here can overflow the host's stack.

mod evaluate;
mod members;
mod parse;
mod show;

use armasm::isa::{Precision, Register};

use crate::machine::debuginfo::{Place, TypeId};
use crate::machine::float_unit::FloatRegister;
pub(super) use parse::{parse, register_named};
pub(super) use show::{Format, flag_names};

/// Why a command cannot be carried out, in words for the user.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Refusal(pub(crate) String);

impl<Text: Into<String>> From<Text> for Refusal {
    fn from(text: Text) -> Self {
        Self(text.into())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Expression {
    Literal(Value),
    /// A variable, or failing that a register, or failing that a label.
    Name(String),
    Register(Register),
    Float(FloatRegister),
    Status,
    Unary(Unary, Box<Self>),
    Binary(Binary, Box<Self>, Box<Self>),
    Index(Box<Self>, Box<Self>),
    Member(String, Box<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unary {
    Negate,
    Not,
    Invert,
    Dereference,
    AddressOf,
    Length,
    Cast(Kind),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Binary {
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// How the bits of a value are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Integer,
    Boolean,
    Character,
    Float(Precision),
    /// The contents of a register, which may be a number or an address.
    Word,
    /// The address of a word.
    Address,
    /// The address of characters that end with a zero.
    Text,
    Status,
    /// The address of two words whose types are not known.
    Pair,
    Declared(TypeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Value {
    /// A structure is represented by its address.
    pub(super) bits: u32,
    /// The upper half of a double.
    pub(super) high: u32,
    pub(super) kind: Kind,
    /// Where it came from, if it can be assigned to and watched.
    pub(super) place: Place,
}

impl Value {
    pub(super) fn new(kind: Kind, bits: u32) -> Self {
        Self::wide(kind, bits.into())
    }

    pub(super) fn wide(kind: Kind, bits: u64) -> Self {
        Self {
            bits: bits as u32,
            high: (bits >> 32) as u32,
            kind,
            place: Place::Unavailable,
        }
    }

    pub(super) fn at(self, place: Place) -> Self {
        Self { place, ..self }
    }

    pub(super) fn all_bits(self) -> u64 {
        u64::from(self.high) << 32 | u64::from(self.bits)
    }

    fn float(precision: Precision, number: f64) -> Self {
        let bits = match precision {
            Precision::Single => (number as f32).to_bits().into(),
            Precision::Double => number.to_bits(),
        };
        Self::wide(Kind::Float(precision), bits)
    }

    fn number(self) -> f64 {
        match self.kind {
            Kind::Float(Precision::Single) => f32::from_bits(self.bits).into(),
            Kind::Float(Precision::Double) => f64::from_bits(self.all_bits()),
            _ => (self.bits as i32).into(),
        }
    }

    /// As a cast in C: to or from floating point the number is kept, and otherwise the bits are.
    pub(super) fn converted(self, kind: Kind) -> Self {
        match (self.kind, kind) {
            (_, Kind::Float(precision)) => Self::float(precision, self.number()),
            (Kind::Float(_), _) => Self::new(kind, self.number() as i32 as u32),
            _ => Self::new(kind, self.bits),
        }
    }
}
