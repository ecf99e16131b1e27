//! Floating point, on the host's own unit.
//!
//! The two processors agree on every result and exception but two: which NaN comes out, and whether
//! a result that rounds up to the smallest normal number has underflowed. So a result is made in a
//! scratch register and looked at, and in those cases the interpreter does the instruction instead.
//! By then the host has raised no exception that the guest would not.
//!
//! Invariant: the guest's FPSCR [is usual](crate::machine::float_unit::FloatStatus::is_usual).

use armasm::isa::{
    Flags, FloatBinaryOp, FloatNumber, FloatOperation, FloatTransfer, FloatUnaryOp, Precision,
    Register,
};

use super::abi::{self, FloatHome, float_home, home};
use super::encode::{Alu, Place, RAX, RCX, Scalar, Size, Test, Xmm};
use super::{Emitter, HeldFlags, X64};
use crate::engine::jit::analysis::Guest;
use crate::engine::jit::walk::BackEnd;
use Precision::{Double, Single};

/// The scratch registers. A result is made in the first.
const RESULT: Xmm = Xmm(0);
const SECOND: Xmm = Xmm(1);
const THIRD: Xmm = Xmm(2);

fn size_of(precision: Precision) -> Size {
    match precision {
        Single => Size::Word,
        Double => Size::Wide,
    }
}

/// The bits of a number that is exact in both precisions, or rounds to what is wanted.
fn bits_of(precision: Precision, number: f64) -> u64 {
    match precision {
        Single => (number as f32).to_bits().into(),
        Double => number.to_bits(),
    }
}

impl Emitter<'_> {
    pub(super) fn float(&mut self, operation: FloatOperation) {
        match operation {
            FloatOperation::Binary {
                op,
                precision,
                d,
                n,
                m,
            } => {
                self.float_binary(op, [d, n, m].map(|number| Guest::new(precision, number)));
            }
            FloatOperation::Unary {
                op,
                precision,
                d,
                m,
            } => {
                let source = self.read_float(Guest::new(precision, m), RESULT);
                let result = self.float_unary(op, precision, source);
                self.write_float(Guest::new(precision, d), result);
            }
            FloatOperation::Constant { precision, d, code } => {
                self.float_constant(RESULT, precision.expand(code));
                self.write_float(Guest::new(precision, d), RESULT);
            }
            FloatOperation::Compare {
                precision, d, m, ..
            } => self.float_compare(precision, d, m),
            FloatOperation::ConvertPrecision { from, d, m } => {
                let source = self.read_float(Guest::new(from, m), RESULT);
                self.out.scalar(from, Scalar::Convert, RESULT, [source; 2]);
                self.decline_nan_or_edge(from.other());
                self.write_float(Guest::new(from.other(), d), RESULT);
            }
            FloatOperation::FromInteger {
                precision,
                signed,
                d,
                m,
            } => {
                self.word_to_core(RAX.into(), Single.words(m).start);
                if signed {
                    self.out.load_signed(Size::Word, RAX, RAX.into());
                }
                self.out.float_of_integer(precision, RESULT, RAX);
                self.write_float(Guest::new(precision, d), RESULT);
            }
            FloatOperation::ToInteger {
                precision,
                signed,
                d,
                m,
                ..
            } => {
                self.truncate(Guest::new(precision, m), signed);
                self.core_to_word(Single.words(d).start, RAX.into());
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
            FloatOperation::CopyFlags => {
                self.copy(abi::FLAGS, abi::FLOAT_FLAGS.into());
                self.held = HeldFlags::NONE;
            }
            FloatOperation::Transfer { precision, .. }
            | FloatOperation::Multiple { precision, .. } => {
                let transfer = FloatTransfer::of(operation).expect("it is a load or a store");
                self.float_transfer(transfer, precision);
            }
            FloatOperation::ConvertFixed { .. } | FloatOperation::MoveStatus { .. } => {
                unreachable!("the interpreter does these")
            }
        }
    }

    fn float_binary(&mut self, op: FloatBinaryOp, [d, n, m]: [Guest; 3]) {
        use FloatBinaryOp::*;
        let precision = d.0;
        let operands = [self.read_float(n, SECOND), self.read_float(m, THIRD)];
        let negations = op.negations().unwrap_or_default();
        match op {
            Add | Subtract => {
                let op = if op == Add {
                    Scalar::Add
                } else {
                    Scalar::Subtract
                };
                self.out.scalar(precision, op, RESULT, operands);
                self.decline_nan(precision);
            }
            Multiply | NegatedMultiply | Divide => {
                let scalar = if op == Divide {
                    Scalar::Divide
                } else {
                    Scalar::Multiply
                };
                self.out.scalar(precision, scalar, RESULT, operands);
                self.decline_nan_or_edge(precision);
                if op == NegatedMultiply {
                    self.negate(precision, RESULT, RESULT);
                }
            }
            MultiplyAdd | MultiplySubtract | NegatedMultiplyAdd | NegatedMultiplySubtract => {
                self.out
                    .scalar(precision, Scalar::Multiply, RESULT, operands);
                self.decline_nan_or_edge(precision);
                let mut addend = self.read_float(d, SECOND);
                if negations.0 {
                    addend = self.negate(precision, SECOND, addend);
                }
                let op = if negations.1 {
                    Scalar::Subtract
                } else {
                    Scalar::Add
                };
                self.out.scalar(precision, op, RESULT, [addend, RESULT]);
                self.decline_nan(precision);
            }
            FusedAdd | FusedSubtract | FusedNegatedAdd | FusedNegatedSubtract => {
                let addend = self.read_float(d, RESULT);
                self.out.copy_float(RESULT, addend);
                self.out.fused(precision, negations, RESULT, operands);
                self.decline_nan_or_edge(precision);
            }
        }
        self.write_float(d, RESULT);
    }

    /// Gives the register that holds the result.
    fn float_unary(&mut self, op: FloatUnaryOp, precision: Precision, source: Xmm) -> Xmm {
        match op {
            FloatUnaryOp::Move => return source,
            FloatUnaryOp::Negate => return self.negate(precision, RESULT, source),
            FloatUnaryOp::Absolute => {
                self.float_constant(THIRD, bits_of(precision, -0.0));
                self.out.clear_bits(RESULT, source, THIRD);
            }
            FloatUnaryOp::SquareRoot => {
                self.out
                    .scalar(precision, Scalar::SquareRoot, RESULT, [source; 2]);
                self.decline_nan(precision);
            }
        }
        RESULT
    }

    fn negate(&mut self, precision: Precision, target: Xmm, source: Xmm) -> Xmm {
        self.float_constant(THIRD, bits_of(precision, -0.0));
        self.out.exclusive_or(target, [source, THIRD]);
        target
    }

    fn float_constant(&mut self, target: Xmm, bits: u64) {
        self.out.load_wide_constant(RAX, bits);
        self.out.bits_to_float(Size::Wide, target, RAX.into());
    }

    fn float_compare(&mut self, precision: Precision, d: FloatNumber, m: Option<FloatNumber>) {
        let left = self.read_float(Guest::new(precision, d), RESULT);
        let right = m.map(|m| self.read_float(Guest::new(precision, m), SECOND));
        if right.is_none() {
            self.out.exclusive_or(SECOND, [SECOND; 2]);
        }
        self.save_flags(Flags::ALL);
        self.out.compare(precision, left, right.unwrap_or(SECOND));
        self.decline_if(Test::PARITY);
        self.out
            .store_constant(RAX.into(), X64::pack_flags(Flags::CARRY));
        for (test, flags) in [
            (Test::CARRY, Flags::NEGATIVE),
            (Test::ZERO, Flags::ZERO | Flags::CARRY),
        ] {
            self.out.store_constant(RCX.into(), X64::pack_flags(flags));
            self.out.load_if(test, RAX, RCX.into());
        }
        self.out.store(Size::Word, abi::FLOAT_FLAGS, RAX);
    }

    /// Leaves the integer in `eax`. One that is out of range is declined before the host sees it.
    fn truncate(&mut self, source: Guest, signed: bool) {
        let (precision, size) = (source.0, size_of(source.0));
        let source = self.read_float(source, RESULT);
        self.save_flags(Flags::ALL);
        self.out.bits_of_float(size, RAX.into(), source);
        let limit = if signed {
            self.out.alu(size, Alu::Add, RAX, RAX.into());
            bits_of(precision, 2_f64.powi(31)) << 1
        } else {
            bits_of(precision, 2_f64.powi(32))
        };
        self.compare_bits(size, limit);
        self.decline_if(!Test::CARRY);
        self.out.truncate_float(precision, RAX, source);
    }

    fn float_transfer(&mut self, transfer: FloatTransfer, precision: Precision) {
        if transfer.base != Register::Pc {
            self.require_aligned(transfer.base);
        }
        let (start, size) = (i32::from(transfer.start), 4 * transfer.words.0.count_ones());
        let span = self.reach_span(transfer.base, start, size, transfer.load);
        // A double may be split between two pages, so it is looked up as two words.
        let precision = if self.is_piecemeal { Single } else { precision };
        for (register, offset) in Guest::moved_by(transfer, precision) {
            let slot = self.slot(span, offset);
            if transfer.load {
                self.out.load_float(precision, RESULT, slot);
                self.write_float(register, RESULT);
            } else {
                let source = self.read_float(register, RESULT);
                self.out.store_float(precision, slot, source);
            }
        }
        if transfer.step != 0 {
            self.step_base(transfer.base, transfer.step);
        }
    }
}

/// Leaving an instruction to the interpreter.
impl Emitter<'_> {
    /// This is enough for a sum or a square root, which cannot underflow.
    fn decline_nan(&mut self, precision: Precision) {
        self.save_flags(Flags::ALL);
        self.out.compare(precision, RESULT, RESULT);
        self.decline_if(Test::PARITY);
    }

    /// Declines a result that is a NaN, or the smallest normal number.
    fn decline_nan_or_edge(&mut self, precision: Precision) {
        let size = size_of(precision);
        let edge = match precision {
            Single => f32::MIN_POSITIVE.into(),
            Double => f64::MIN_POSITIVE,
        };
        self.decline_nan(precision);
        self.out.bits_of_float(size, RAX.into(), RESULT);
        // Doubling the bits drops the sign.
        self.out.alu(size, Alu::Add, RAX, RAX.into());
        self.compare_bits(size, bits_of(precision, edge) << 1);
        self.decline_if(Test::ZERO);
    }

    fn compare_bits(&mut self, size: Size, bits: u64) {
        self.out.load_wide_constant(RCX, bits);
        self.out.alu(size, Alu::Cmp, RAX, RCX.into());
    }
}

/// Moves to and from the guest's registers, which leave the host's flags alone.
impl Emitter<'_> {
    /// A host register with the value at its bottom, which is `scratch` if need be.
    fn read_float(&mut self, Guest(precision, word): Guest, scratch: Xmm) -> Xmm {
        match float_home(word) {
            FloatHome::Register(pair) if word % 2 == 0 => return pair,
            FloatHome::Register(pair) => self.out.second_word(scratch, pair),
            FloatHome::Memory(place) => self.out.load_float(precision, scratch, place),
        }
        scratch
    }

    fn write_float(&mut self, Guest(precision, word): Guest, source: Xmm) {
        match (float_home(word), precision) {
            (FloatHome::Register(pair), Double) => self.out.copy_float(pair, source),
            (FloatHome::Register(pair), Single) => {
                self.out.insert_word(pair, word as u8 % 2, source)
            }
            (FloatHome::Memory(place), _) => self.out.store_float(precision, place, source),
        }
    }

    fn exchange(&mut self, to_core: bool, register: Register, word: usize) {
        match to_core {
            true => self.word_to_core(home(register), word),
            false => self.core_to_word(word, home(register)),
        }
    }

    fn word_to_core(&mut self, target: Place, word: usize) {
        let source = self.read_float(Guest(Single, word), RESULT);
        self.out.bits_of_float(Size::Word, target, source);
    }

    fn core_to_word(&mut self, word: usize, source: Place) {
        self.out.bits_to_float(Size::Word, RESULT, source);
        self.write_float(Guest(Single, word), RESULT);
    }
}
