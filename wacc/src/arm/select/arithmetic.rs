//! Selects arithmetic, comparisons and run-time checks.

use std::ops::Not;

use armasm::isa::{CompareOp, Condition, DataOp, Immediate, ShiftKind};

use super::Selector;
use super::operands::{immediate, shift};
use crate::arm::code::{Culprit, Op, Operand, Reg};
use crate::arm::runtime::{DivisionResult, Failure, Target};
use crate::ir::{self, BinaryOp, Check, CheckedOp, Comparison, Value};

const fn byte(constant: u8) -> Operand {
    Operand::Immediate(Immediate::from_byte(constant))
}

impl Selector<'_> {
    pub(super) fn binary(&mut self, value: Value, op: BinaryOp, left: Value, right: Value) {
        use DivisionResult::{Quotient, Remainder};
        let result = self.result(value);
        let operands = [left, right];
        let op = match op {
            BinaryOp::Add if let Some(fused) = self.multiply_add(result, left, right) => fused,
            BinaryOp::Add => self.data(DataOp::Add, result, left, right),
            BinaryOp::Sub if let Some(fused) = self.multiply_subtract(result, left, right) => fused,
            BinaryOp::Sub => self.data(DataOp::Sub, result, left, right),
            BinaryOp::And => self.data(DataOp::And, result, left, right),
            BinaryOp::Mul => Op::Multiply {
                result,
                factors: operands.map(|factor| self.register(factor)),
                addend: None,
            },
            BinaryOp::MulHigh => Op::MultiplyWide {
                high: result,
                low: None,
                factors: operands.map(|factor| self.register(factor)),
            },
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight | BinaryOp::UnsignedShiftRight => {
                Op::copy(result, self.operand(value))
            }
            BinaryOp::ShiftByValue => Op::Shift {
                result,
                operands: operands.map(|operand| self.register(operand)),
            },
            BinaryOp::Div => return self.divide(value, true, Quotient, operands),
            BinaryOp::Rem => return self.divide(value, true, Remainder, operands),
            BinaryOp::UnsignedDiv => return self.divide(value, false, Quotient, operands),
            BinaryOp::UnsignedRem => return self.divide(value, false, Remainder, operands),
        };
        self.emit(op);
    }

    /// The checks are instructions of their own, so it is no matter that `sdiv` never traps.
    fn divide(
        &mut self,
        value: Value,
        is_signed: bool,
        wanted: DivisionResult,
        operands: [Value; 2],
    ) {
        if self.function.makes_a_call(value) {
            let routine = match is_signed {
                true => Target::SignedDivision(wanted),
                false => Target::UnsignedDivision(wanted),
            };
            return self.call(value, routine, &operands);
        }
        let result = self.result(value);
        let operands @ [dividend, divisor] = operands.map(|operand| self.register(operand));
        let quotient = match wanted {
            DivisionResult::Quotient => result,
            DivisionResult::Remainder => self.temporary(),
        };
        self.emit(Op::Divide {
            is_signed,
            result: quotient,
            operands,
        });
        if wanted == DivisionResult::Remainder {
            self.emit(Op::MultiplySubtract {
                result,
                factors: [quotient, divisor],
                minuend: dividend,
            });
        }
    }

    fn multiply_subtract(&mut self, result: Reg, minuend: Value, product: Value) -> Option<Op> {
        let (one, other) = self.sole_use_of(BinaryOp::Mul, product)?;
        self.function.has_v7.then(|| Op::MultiplySubtract {
            result,
            factors: [self.register(one), self.register(other)],
            minuend: self.register(minuend),
        })
    }

    fn multiply_add(&mut self, result: Reg, left: Value, right: Value) -> Option<Op> {
        let mut orders = [(left, right), (right, left)].into_iter();
        let ((one, other), addend) = orders.find_map(|(product, addend)| {
            let factors = self.sole_use_of(BinaryOp::Mul, product)?;
            (!self.function[addend].is_floating()).then_some((factors, addend))
        })?;
        Some(Op::Multiply {
            result,
            factors: [self.register(one), self.register(other)],
            addend: Some(self.register(addend)),
        })
    }

    /// `result = left op right`, in whichever equivalent form needs no extra instruction.
    /// The forms of an addition or subtraction all overflow alike.
    fn data(&mut self, mut op: DataOp, result: Reg, mut left: Value, mut right: Value) -> Op {
        if self.prefers_swap(left, right) {
            (left, right) = (right, left);
            op = if op == DataOp::Sub { DataOp::Rsb } else { op };
        }
        let twin = match op {
            _ if self.as_immediate(right, |same| same).is_some() => None,
            DataOp::Add => Some(DataOp::Sub).zip(self.as_immediate(right, i32::wrapping_neg)),
            DataOp::Sub => Some(DataOp::Add).zip(self.as_immediate(right, i32::wrapping_neg)),
            DataOp::And => Some(DataOp::Bic).zip(self.as_immediate(right, i32::not)),
            _ => None,
        };
        let left = self.register(left);
        let (op, right) = twin.unwrap_or_else(|| (op, self.operand(right)));
        Op::Data {
            op,
            result,
            left,
            right,
        }
    }

    pub(super) fn checked(&mut self, value: Value, op: CheckedOp, left: Value, right: Value) {
        let result = self.result(value);
        let op = match (op, self.function.as_constant(right)) {
            (CheckedOp::Add, _) => self.data(DataOp::Add, result, left, right),
            (CheckedOp::Sub, _) => self.data(DataOp::Sub, result, left, right),
            (CheckedOp::Mul, Some(2)) => self.data(DataOp::Add, result, left, left),
            (CheckedOp::Mul, _) => return self.checked_multiply(result, left, right),
        };
        self.emit(op).set_flags = true;
        self.fail_if(Condition::Vs, Failure::Overflow, Culprit::None);
    }

    fn checked_multiply(&mut self, result: Reg, left: Value, right: Value) {
        let factor = self.register(left);
        // Each way leaves a word that a shift of the result gives back unless bits were lost.
        let (witness, distance) = match self.function.as_constant(right) {
            Some(power @ 2..) if power.count_ones() == 1 => {
                let scaled = Operand::Register(factor, shift(ShiftKind::Lsl, power.ilog2()));
                self.emit(Op::copy(result, scaled));
                (factor, power.ilog2())
            }
            _ => {
                let (high, factors) = (self.temporary(), [factor, self.register(right)]);
                let low = Some(result);
                self.emit(Op::MultiplyWide { high, low, factors });
                (high, 31)
            }
        };
        let restored = Operand::Register(result, shift(ShiftKind::Asr, distance));
        self.emit(Op::Compare(CompareOp::Cmp, witness, restored));
        self.fail_if(Condition::Ne, Failure::Overflow, Culprit::None);
    }

    pub(super) fn check(&mut self, check: Check) {
        match check {
            Check::Known(..) => {}
            Check::InBounds(index, length) => self.check_bounds(index, length),
            Check::NotNull(pair) => self.check_not_zero(pair, Failure::NullPair),
            Check::NotZero(divisor) => self.check_not_zero(divisor, Failure::DivideByZero),
            Check::Ascii(code) => {
                let code = self.register(code);
                self.emit(Op::Compare(CompareOp::Cmp, code, byte(127)));
                self.fail_if(Condition::Hi, Failure::BadChar, Culprit::Register(code));
            }
            Check::QuotientFits(dividend, divisor) => {
                let (dividend, divisor) = (self.register(dividend), self.register(divisor));
                let least = immediate(i32::MIN).expect("a single bit is an immediate");
                self.emit(Op::Compare(CompareOp::Cmn, divisor, byte(1)));
                self.emit_if(Condition::Eq, Op::Compare(CompareOp::Cmp, dividend, least));
                self.fail_if(Condition::Eq, Failure::Overflow, Culprit::None);
            }
        }
    }

    /// One unsigned comparison catches a negative index too.
    fn check_bounds(&mut self, index: Value, length: Value) {
        if let Some(constant) = self.function.as_constant(index)
            && let Some(operand) = immediate(constant)
        {
            let length = self.register(length);
            self.emit(Op::Compare(CompareOp::Cmp, length, operand));
            self.fail_if(
                Condition::Ls,
                Failure::BadIndex,
                Culprit::Constant(constant),
            );
        } else {
            let (index, length) = (self.register(index), self.operand(length));
            self.emit(Op::Compare(CompareOp::Cmp, index, length));
            self.fail_if(Condition::Cs, Failure::BadIndex, Culprit::Register(index));
        }
    }

    fn check_not_zero(&mut self, value: Value, failure: Failure) {
        let register = self.register(value);
        self.emit(Op::Compare(CompareOp::Cmp, register, byte(0)));
        self.fail_if(Condition::Eq, failure, Culprit::None);
    }

    fn fail_if(&mut self, condition: Condition, failure: Failure, culprit: Culprit) {
        self.emit_if(condition, Op::Fail(failure, culprit));
    }

    /// Sets the flags, and gives the condition code that stands for `condition`.
    pub(super) fn compare(&mut self, mut condition: ir::Condition) -> Condition {
        if self.prefers_swap(condition.left, condition.right) {
            condition = condition.mirrored();
        }
        let ir::Condition { left, right, .. } = condition;
        let code = match condition.comparison {
            Comparison::Equal => Condition::Eq,
            Comparison::NotEqual => Condition::Ne,
            Comparison::Less => Condition::Lt,
            Comparison::LessOrEqual => Condition::Le,
            Comparison::Greater => Condition::Gt,
            Comparison::GreaterOrEqual => Condition::Ge,
            Comparison::Below => Condition::Cc,
            Comparison::BelowOrEqual => Condition::Ls,
            Comparison::Above => Condition::Hi,
            Comparison::AboveOrEqual => Condition::Cs,
        };
        let constant = self.function.as_constant(right);
        let op = if let (Condition::Eq | Condition::Ne, Some(0)) = (code, constant)
            && let Some((bits, mask)) = self.sole_use_of(BinaryOp::And, left)
        {
            Op::Compare(CompareOp::Tst, self.register(bits), self.operand(mask))
        } else if let Some(..0) = constant
            && let Some(negated) = self.as_immediate(right, i32::wrapping_neg)
            && constant != Some(i32::MIN)
        {
            Op::Compare(CompareOp::Cmn, self.register(left), negated)
        } else {
            Op::Compare(CompareOp::Cmp, self.register(left), self.operand(right))
        };
        self.emit(op);
        code
    }
}
