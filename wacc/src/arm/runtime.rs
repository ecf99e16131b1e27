//! What compiled code knows of the runtime: its symbols, which also select the edition's behaviour.

use armasm::isa::Register;

use crate::Edition;
use crate::ir::{FunctionId, Routine};

/// An array's length is in the word before its elements.
pub(super) const LENGTH_OFFSET: i32 = -4;

/// Which result of a division is wanted.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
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

pub(super) const SIGNED_DIVISION: &str = "__wacc_divide";
pub(super) const UNSIGNED_DIVISION: &str = "__wacc_divide_unsigned";

pub(super) fn routine_symbol(routine: Routine, edition: Edition) -> &'static str {
    match routine {
        Routine::PrintInt => "__wacc_print_int",
        Routine::PrintBool => "__wacc_print_bool",
        Routine::PrintChar => "__wacc_print_char",
        Routine::PrintString => "__wacc_print_string",
        Routine::PrintAddress => "__wacc_print_address",
        Routine::PrintNewline => "__wacc_print_newline",
        Routine::ReadInt => "__wacc_read_int",
        Routine::ReadChar => "__wacc_read_char",
        Routine::NewArray => "__wacc_new_array",
        Routine::FreeArray => "__wacc_free_array",
        Routine::CopyWords => "__wacc_copy_words",
        Routine::NewPair if edition.double_free_aborts() => "__wacc_new_guarded_pair",
        Routine::FreePair if edition.double_free_aborts() => "__wacc_free_guarded_pair",
        Routine::NewPair => "__wacc_new_pair",
        Routine::FreePair => "__wacc_free_pair",
        Routine::Exit => "__wacc_exit",
    }
}

/// A run-time error that compiled code detects.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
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
            (Failure::Overflow, false) => "__wacc_overflow",
            (Failure::Overflow, true) => "__wacc_old_overflow",
            (Failure::DivideByZero, false) => "__wacc_divide_by_zero",
            (Failure::DivideByZero, true) => "__wacc_old_divide_by_zero",
            (Failure::NullPair, false) => "__wacc_null_pair",
            (Failure::NullPair, true) => "__wacc_old_null_pair",
            (Failure::BadIndex, false) => "__wacc_bad_index",
            (Failure::BadIndex, true) => "__wacc_old_bad_index",
            (Failure::BadChar, _) => "__wacc_bad_char",
        }
    }
}
