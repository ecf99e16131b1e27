//! Fits a number into an instruction, by the rules of GNU as.
//!
//! The parser does this at once for a constant, and the assembler does it after layout otherwise.

use crate::error::Problem;
use crate::isa::*;
use crate::program::Architecture;

/// How far `vldr` and `vstr` reach, in bytes.
pub(crate) const FLOAT_REACH: i64 = 1020;

/// `operation` with `value` as its immediate or offset. Where only the negated or inverted value
/// fits, the opposite operation takes its place.
pub(crate) fn fill(mut operation: Operation, value: i64) -> Result<Operation, Problem> {
    // An offset is read as a signed 32-bit number.
    let signed = u32::try_from(value).map_or(value, |word| word.cast_signed().into());
    match &mut operation {
        Operation::Data { operand, .. }
        | Operation::Move { operand, .. }
        | Operation::Compare { operand, .. } => {
            let Some(immediate) = Immediate::new(value as u32) else {
                return opposite(operation, value as u32).ok_or(Problem::BadImmediate(value));
            };
            *operand = immediate.into();
        }
        Operation::Transfer { address, .. } => {
            (address.offset, address.subtract) = (offset(signed)?, signed < 0);
        }
        Operation::Preload {
            offset: size,
            subtract,
            ..
        } => {
            (*size, *subtract) = (offset(signed)?, signed < 0);
        }
        Operation::ExtraTransfer { address, .. } => {
            let bytes = Problem::check_range(signed, -255, 255)?.unsigned_abs();
            (address.offset, address.subtract) = (ExtraOffset::Immediate(bytes as u8), signed < 0);
        }
        Operation::SupervisorCall(number) => {
            let call = u32::try_from(value).ok().and_then(CallNumber::new);
            *number = call.ok_or(Problem::OutOfRange {
                value,
                least: 0,
                most: 0xff_ffff,
            })?;
        }
        _ => return Err(Problem::NotConstant),
    }
    Ok(operation)
}

/// The `mov` or `mvn` that puts `value` in `rd`, if there is one.
pub(crate) fn load(rd: Register, value: i64) -> Option<Operation> {
    fill(Operation::mov(rd, Immediate::from_byte(0)), value).ok()
}

/// The `movw` that stands in for `operation`, if that is a `mov` which cannot hold `value`.
pub(crate) fn wide_move(
    operation: Operation,
    value: i64,
    architecture: Architecture,
) -> Option<AnyOperation> {
    let Operation::Move {
        op: MoveOp::Mov,
        set_flags: false,
        rd,
        ..
    } = operation
    else {
        return None;
    };
    let is_possible = architecture.reaches(Architecture::V6T2) && rd != Register::Pc;
    let value = u16::try_from(value)
        .ok()
        .filter(|&value| is_possible && Immediate::new(value.into()).is_none())?;
    Some(AnyOperation::V7(V7Operation::MoveHalf {
        top: false,
        rd,
        value,
    }))
}

fn offset(value: i64) -> Result<Offset, Problem> {
    let bytes = Problem::check_range(value, -4095, 4095)?.unsigned_abs();
    Ok(Offset::Immediate(Bits::truncate(bytes as u32)))
}

fn opposite(mut operation: Operation, value: u32) -> Option<Operation> {
    let negated = Immediate::new(value.wrapping_neg()).map(Operand::from);
    let inverted = Immediate::new(!value).map(Operand::from);
    match &mut operation {
        Operation::Data { op, operand, .. } => {
            (*op, *operand) = match op {
                DataOp::Add => (DataOp::Sub, negated?),
                DataOp::Sub => (DataOp::Add, negated?),
                DataOp::And => (DataOp::Bic, inverted?),
                DataOp::Bic => (DataOp::And, inverted?),
                DataOp::Adc => (DataOp::Sbc, inverted?),
                DataOp::Sbc => (DataOp::Adc, inverted?),
                _ => return None,
            }
        }
        Operation::Move { op, operand, .. } => {
            (*op, *operand) = match op {
                MoveOp::Mov => (MoveOp::Mvn, inverted?),
                MoveOp::Mvn => (MoveOp::Mov, inverted?),
            }
        }
        Operation::Compare { op, operand, .. } => {
            (*op, *operand) = match op {
                CompareOp::Cmp => (CompareOp::Cmn, negated?),
                CompareOp::Cmn => (CompareOp::Cmp, negated?),
                CompareOp::Tst | CompareOp::Teq => return None,
            }
        }
        _ => return None,
    }
    Some(operation)
}
