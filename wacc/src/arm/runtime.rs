//! What compiled code knows of the runtime: its symbols, which also select the edition's behaviour.

use armasm::isa::Register;
use wacc_rt::symbols;

use crate::Edition;
use crate::ir::{FunctionId, Routine};

/// An array's length is in the word before its elements.
pub(super) const LENGTH_OFFSET: i32 = -4;

/// Which result of a division is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum DivisionResult {
    Quotient,
    Remainder,
}

/// Something that can be called.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Target {
    Function(FunctionId),
    Routine(Routine),
    SignedDivision(DivisionResult),
    UnsignedDivision(DivisionResult),
}

impl Target {
    pub(super) fn result_register(self) -> Register {
        match self {
            Target::SignedDivision(DivisionResult::Remainder)
            | Target::UnsignedDivision(DivisionResult::Remainder) => Register::R1,
            _ => Register::R0,
        }
    }
}

pub(super) fn routine_symbol(routine: Routine, edition: Edition) -> &'static str {
    match routine {
        Routine::PrintInt => symbols::PRINT_INT,
        Routine::PrintBool => symbols::PRINT_BOOL,
        Routine::PrintChar => symbols::PRINT_CHAR,
        Routine::PrintString => symbols::PRINT_STRING,
        Routine::PrintAddress => symbols::PRINT_ADDRESS,
        Routine::PrintNewline => symbols::PRINT_NEWLINE,
        Routine::ReadInt => symbols::READ_INT,
        Routine::ReadChar => symbols::READ_CHAR,
        Routine::NewArray => symbols::NEW_ARRAY,
        Routine::FreeArray => symbols::FREE_ARRAY,
        Routine::CopyWords => symbols::COPY_WORDS,
        Routine::NewPair if edition.double_free_aborts() => symbols::NEW_GUARDED_PAIR,
        Routine::FreePair if edition.double_free_aborts() => symbols::FREE_GUARDED_PAIR,
        Routine::NewPair => symbols::NEW_PAIR,
        Routine::FreePair => symbols::FREE_PAIR,
        Routine::Exit => symbols::EXIT,
    }
}

/// A run-time error that compiled code detects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Failure {
    Overflow,
    DivideByZero,
    NullPair,
    BadIndex,
    BadChar,
}

impl Failure {
    pub(super) fn symbol(self, edition: Edition) -> &'static str {
        match (self, edition.old_error_texts()) {
            (Failure::Overflow, false) => symbols::OVERFLOW,
            (Failure::Overflow, true) => symbols::OLD_OVERFLOW,
            (Failure::DivideByZero, false) => symbols::DIVIDE_BY_ZERO,
            (Failure::DivideByZero, true) => symbols::OLD_DIVIDE_BY_ZERO,
            (Failure::NullPair, false) => symbols::NULL_PAIR,
            (Failure::NullPair, true) => symbols::OLD_NULL_PAIR,
            (Failure::BadIndex, false) => symbols::BAD_INDEX,
            (Failure::BadIndex, true) => symbols::OLD_BAD_INDEX,
            (Failure::BadChar, _) => symbols::BAD_CHAR,
        }
    }
}
