//! How the result of an operation depends on its inputs.

use armasm::isa::{DataOp, Operand, Shift};

use super::shadow::Taint;
use crate::engine::interp::footprint::shifted;
use crate::machine::cpu::Cpu;

/// The low `size` bytes of `bits`, widened.
pub(super) fn extend(bits: u32, size: u32, signed: bool) -> u32 {
    let spare = 32 - 8 * size;
    match signed {
        true => ((bits << spare) as i32 >> spare) as u32,
        false => bits << spare >> spare,
    }
}

/// `None` for the forms that are too rare to be worth following exactly.
pub(super) fn value_of(operand: Operand, cpu: &Cpu) -> Option<u32> {
    match operand {
        Operand::Immediate(immediate) => Some(immediate.value()),
        Operand::Register(_, Shift::RRX) | Operand::ShiftedByRegister(..) => None,
        Operand::Register(rm, shift) => Some(shifted(cpu[rm], shift, false)),
    }
}

/// The bits of a logical result that one sound input decides alone, as a zero does for `and`.
pub(super) fn settled_bits(op: DataOp, left: (u32, Taint), right: (Option<u32>, Taint)) -> u32 {
    let zeros_and_ones = |value: u32, taint: Taint| (!value & !taint.bits, value & !taint.bits);
    let (left_zeros, left_ones) = zeros_and_ones(left.0, left.1);
    let (right_zeros, right_ones) = right
        .0
        .map_or((0, 0), |value| zeros_and_ones(value, right.1));
    match op {
        DataOp::And => left_zeros | right_zeros,
        DataOp::Bic => left_zeros | right_ones,
        DataOp::Orr => left_ones | right_ones,
        _ => 0,
    }
}
