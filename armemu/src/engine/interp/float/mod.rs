//! What each floating-point instruction does.

mod arithmetic;
mod number;

use std::ops::RangeInclusive;

use armasm::isa::{
    FloatBinaryOp, FloatOperation, FloatTransfer, FloatUnaryOp, Precision, Register,
};

use super::execute::{Executor, UNDEFINED};
use crate::machine::fault::{Cause, Trap};
use crate::machine::float_unit::{FloatStatus, FloatUnit, Rounding};
use Precision::{Double, Single};
use arithmetic::Arithmetic;

impl Executor<'_> {
    pub(super) fn float(&mut self, operation: FloatOperation) -> Result<(), Trap> {
        let unit = &mut self.cpu.float_unit;
        let rounding = unit.status.rounding();
        match operation {
            FloatOperation::Binary { .. }
            | FloatOperation::Unary { .. }
            | FloatOperation::Constant { .. }
                if unit.status.uses_vectors() =>
            {
                return Err(Trap::Fault(Cause::ShortVectors));
            }
            FloatOperation::Binary {
                op,
                precision,
                d,
                n,
                m,
            } => {
                let operands = [d, n, m].map(|number| unit.get(precision, number));
                let result = binary(op, operands, in_precision(precision, unit));
                unit.set(precision, d, result);
            }
            FloatOperation::Unary {
                op,
                precision,
                d,
                m,
            } => {
                let bits = unit.get(precision, m);
                let mut arithmetic = in_precision(precision, unit);
                let result = match op {
                    FloatUnaryOp::Move => bits,
                    FloatUnaryOp::Absolute => arithmetic.absolute(bits),
                    FloatUnaryOp::Negate => arithmetic.negate_if(true, bits),
                    FloatUnaryOp::SquareRoot => arithmetic.square_root(bits),
                };
                unit.set(precision, d, result);
            }
            FloatOperation::Constant { precision, d, code } => {
                unit.set(precision, d, precision.expand(code))
            }
            FloatOperation::Compare {
                precision,
                signals,
                d,
                m,
            } => {
                let (left, right) = (
                    unit.get(precision, d),
                    m.map_or(0, |m| unit.get(precision, m)),
                );
                let flags = in_precision(precision, unit).compare(left, right, signals);
                unit.status.set_flags(flags);
            }

            FloatOperation::ConvertPrecision { from, d, m } => {
                let bits = unit.get(from, m);
                let result = in_precision(from.other(), unit).convert(bits);
                unit.set(from.other(), d, result);
            }
            FloatOperation::FromInteger {
                precision,
                signed,
                d,
                m,
            } => {
                let value = Integer { signed, bits: 32 }.read(unit.get(Single, m));
                let result = in_precision(precision, unit).float_of(value, 0, rounding);
                unit.set(precision, d, result);
            }
            FloatOperation::ToInteger {
                precision,
                signed,
                truncates,
                d,
                m,
            } => {
                let (bits, range) = (unit.get(precision, m), Integer { signed, bits: 32 }.range());
                let rounding = if truncates {
                    Rounding::TowardsZero
                } else {
                    rounding
                };
                let result = in_precision(precision, unit).integer_of(bits, 0, range, rounding);
                unit.set(Single, d, result as u64);
            }
            FloatOperation::ConvertFixed {
                precision,
                to_fixed,
                signed,
                wide,
                d,
                whole_bits,
            } => {
                let fixed = Integer {
                    signed,
                    bits: if wide { 32 } else { 16 },
                };
                let fraction = fixed.bits as i32 - whole_bits.value() as i32;
                let bits = unit.get(precision, d);
                let mut arithmetic = in_precision(precision, unit);
                let result = match to_fixed {
                    true => {
                        arithmetic.integer_of(bits, fraction, fixed.range(), Rounding::TowardsZero)
                            as u64
                    }
                    false => arithmetic.float_of(fixed.read(bits), fraction, Rounding::Nearest),
                };
                unit.set(precision, d, result);
            }

            FloatOperation::MoveSingle { to_core, rt, n } => {
                self.exchange(to_core, rt, Single.words(n).start)
            }
            FloatOperation::MoveLane {
                to_core,
                rt,
                n,
                top,
            } => {
                self.exchange(to_core, rt, Double.words(n).start + usize::from(top));
            }
            FloatOperation::MovePair {
                to_core,
                precision,
                low,
                high,
                m,
            } => {
                self.exchange(to_core, low, precision.words(m).start);
                self.exchange(to_core, high, precision.words(m).start + 1);
            }
            FloatOperation::MoveStatus { to_core: true, rt } => self.cpu[rt] = unit.status.bits(),
            FloatOperation::MoveStatus { rt, .. } => {
                self.cpu.float_unit.status = FloatStatus::new(self.cpu[rt])
            }
            FloatOperation::CopyFlags => self.cpu.flags = unit.status.flags(),
            FloatOperation::Transfer { precision, .. }
            | FloatOperation::Multiple { precision, .. } => {
                self.float_transfer(FloatTransfer::of(operation).ok_or(UNDEFINED)?, precision)?;
            }
        }
        Ok(())
    }

    fn exchange(&mut self, to_core: bool, register: Register, word: usize) {
        match to_core {
            true => self.cpu[register] = self.cpu.float_unit.word(word),
            false => self.cpu.float_unit.set_word(word, self.cpu[register]),
        }
    }

    fn float_transfer(
        &mut self,
        transfer: FloatTransfer,
        precision: Precision,
    ) -> Result<(), Trap> {
        let base = self.cpu[transfer.base];
        let mut address = base.wrapping_add_signed(transfer.start.into());
        // No kernel repairs this, as one may for `ldm`.
        if !address.is_multiple_of(4) {
            return Err(Trap::Fault(Cause::Misaligned { address }));
        }
        let swaps_halves = self.cpu.big_endian && precision == Double;
        for word in transfer
            .words
            .iter()
            .map(|word| word ^ usize::from(swaps_halves))
        {
            if transfer.load {
                let value = u32::from_le_bytes(self.load_bytes(address)?);
                self.cpu.float_unit.set_word(word, value);
            } else {
                self.store_bytes(address, self.cpu.float_unit.word(word).to_le_bytes())?;
            }
            address = address.wrapping_add(4);
        }
        self.cpu[transfer.base] = base.wrapping_add_signed(transfer.step.into());
        Ok(())
    }
}

fn in_precision(precision: Precision, unit: &mut FloatUnit) -> Arithmetic<'_> {
    Arithmetic {
        precision,
        status: &mut unit.status,
    }
}

fn binary(op: FloatBinaryOp, [d, n, m]: [u64; 3], mut arithmetic: Arithmetic) -> u64 {
    use FloatBinaryOp::*;
    let (negates_d, negates_product) = op.negations().unwrap_or((false, op == NegatedMultiply));
    let addend = arithmetic.negate_if(negates_d, d);
    match op {
        Add | Subtract => arithmetic.add(n, m, op == Subtract),
        Divide => arithmetic.divide(n, m),
        Multiply | NegatedMultiply => {
            let product = arithmetic.multiply(n, m);
            arithmetic.negate_if(negates_product, product)
        }
        MultiplyAdd | MultiplySubtract | NegatedMultiplyAdd | NegatedMultiplySubtract => {
            let product = arithmetic.multiply(n, m);
            arithmetic.add(
                addend,
                arithmetic.negate_if(negates_product, product),
                false,
            )
        }
        FusedAdd | FusedSubtract | FusedNegatedAdd | FusedNegatedSubtract => {
            arithmetic.fused(addend, arithmetic.negate_if(negates_product, n), m)
        }
    }
}

/// A type of integer that a conversion takes or gives.
#[derive(Clone, Copy)]
struct Integer {
    signed: bool,
    bits: u32,
}

impl Integer {
    fn range(self) -> RangeInclusive<i64> {
        let least = if self.signed {
            -1 << (self.bits - 1)
        } else {
            0
        };
        least..=least + (1 << self.bits) - 1
    }

    /// The integer at the bottom of a register.
    fn read(self, register: u64) -> i64 {
        let unused = 64 - self.bits;
        match self.signed {
            true => (register << unused) as i64 >> unused,
            false => (register << unused >> unused) as i64,
        }
    }
}
