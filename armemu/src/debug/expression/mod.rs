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

use armasm::isa::Register;

use crate::machine::debuginfo::{Place, TypeId};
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
    pub(super) kind: Kind,
    /// Where it came from, if it can be assigned to and watched.
    pub(super) place: Place,
}

impl Value {
    pub(super) fn new(kind: Kind, bits: u32) -> Self {
        let place = Place::Unavailable;
        Self { bits, kind, place }
    }
}
