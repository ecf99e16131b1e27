//! Floating point, on the host's own unit, whose results, NaNs and exceptions are the guest's.
//!
//! Writing a single on the host clears the rest of its register, so a single is made in a scratch
//! register, and then put into its half of a double.

use armasm::isa::{
    Flags, FloatBinaryOp, FloatOperation, FloatTransfer, FloatUnaryOp, Precision, Register,
};

use super::Emitter;
use super::abi::{FLOAT_FLAGS, SCRATCH, float_home, home};
use super::encode::{Host, Move, System, Unit};
use crate::engine::jit::analysis::Guest;
use Precision::{Double, Single};

/// The scratch registers.
const RESULT: Host = Host(0);
const SECOND: Host = Host(1);
const THIRD: Host = Host(2);

/// What stands in the field for a register that an instruction does not have.
const NONE: Host = Host(0);

/// The host's instructions, in single precision.
mod opcode {
    pub(super) const MULTIPLY: u32 = 0x1e20_0800;
    pub(super) const DIVIDE: u32 = 0x1e20_1800;
    pub(super) const ADD: u32 = 0x1e20_2800;
    pub(super) const SUBTRACT: u32 = 0x1e20_3800;
    pub(super) const NEGATED_MULTIPLY: u32 = 0x1e20_8800;
    pub(super) const FUSED: u32 = 0x1f00_0000;
    pub(super) const MOVE: u32 = 0x1e20_4000;
    pub(super) const ABSOLUTE: u32 = 0x1e20_c000;
    pub(super) const NEGATE: u32 = 0x1e21_4000;
    pub(super) const SQUARE_ROOT: u32 = 0x1e21_c000;
    pub(super) const CONVERT: u32 = 0x1e22_4000;
    pub(super) const CONSTANT: u32 = 0x1e20_1000;
    pub(super) const COMPARE: u32 = 0x1e20_2000;
    pub(super) const FROM_SIGNED: u32 = 0x1e22_0000;
    pub(super) const TO_SIGNED: u32 = 0x1e38_0000;
    pub(super) const BITS_TO_CORE: u32 = 0x1e26_0000;
    pub(super) const BITS_FROM_CORE: u32 = 0x1e27_0000;
    pub(super) const SECOND_WORD: u32 = 0x5e0c_0400;
    pub(super) const INSERT_WORD: u32 = 0x6e04_0400;
}

impl Guest {
    /// The register in which to compute what is bound for this one.
    fn workspace(self) -> Host {
        float_home(self.1)
            .ok()
            .filter(|_| self.0 == Double)
            .unwrap_or(RESULT)
    }
}

fn unit(precision: Precision) -> Unit {
    Unit {
        scale: 2 + precision.code(),
        is_float: true,
    }
}

impl Emitter<'_> {
    pub(super) fn float(&mut self, operation: FloatOperation) {
        let [core, ..] = SCRATCH;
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
                let bits = match op {
                    FloatUnaryOp::Move => opcode::MOVE,
                    FloatUnaryOp::Absolute => opcode::ABSOLUTE,
                    FloatUnaryOp::Negate => opcode::NEGATE,
                    FloatUnaryOp::SquareRoot => opcode::SQUARE_ROOT,
                };
                self.compute(bits, precision, Guest::new(precision, d), [source, NONE]);
            }
            FloatOperation::Constant { precision, d, code } => {
                self.compute(
                    opcode::CONSTANT | u32::from(code) << 13,
                    precision,
                    Guest::new(precision, d),
                    [NONE; 2],
                );
            }
            FloatOperation::Compare {
                precision,
                signals,
                d,
                m,
            } => {
                let left = self.read_float(Guest::new(precision, d), RESULT);
                let right = m.map_or(NONE, |m| self.read_float(Guest::new(precision, m), SECOND));
                let keeps_flags = self.live_after != Flags::NONE;
                if keeps_flags {
                    self.out.read_system(core, System::Flags);
                }
                let kind = u32::from(signals) << 4 | u32::from(m.is_none()) << 3;
                self.scalar(opcode::COMPARE | kind, precision, NONE, [left, right]);
                self.out.read_system(FLOAT_FLAGS, System::Flags);
                if keeps_flags {
                    self.out.write_system(System::Flags, core);
                }
            }
            FloatOperation::CopyFlags => self.out.write_system(System::Flags, FLOAT_FLAGS),
            FloatOperation::ConvertPrecision { from, d, m } => {
                let source = self.read_float(Guest::new(from, m), RESULT);
                self.compute(
                    opcode::CONVERT | from.other().code() << 15,
                    from,
                    Guest::new(from.other(), d),
                    [source, NONE],
                );
            }
            FloatOperation::FromInteger {
                precision,
                signed,
                d,
                m,
            } => {
                self.exchange(true, core, Single.words(m).start);
                self.compute(
                    opcode::FROM_SIGNED | u32::from(!signed) << 16,
                    precision,
                    Guest::new(precision, d),
                    [core, NONE],
                );
            }
            FloatOperation::ToInteger {
                precision,
                signed,
                d,
                m,
                ..
            } => {
                let source = self.read_float(Guest::new(precision, m), RESULT);
                self.scalar(
                    opcode::TO_SIGNED | u32::from(!signed) << 16,
                    precision,
                    core,
                    [source, NONE],
                );
                self.exchange(false, core, Single.words(d).start);
            }
            FloatOperation::MoveSingle { to_core, rt, n } => {
                self.exchange(to_core, home(rt), Single.words(n).start)
            }
            FloatOperation::MoveLane {
                to_core,
                rt,
                n,
                top,
            } => {
                self.exchange(to_core, home(rt), Double.words(n).start + usize::from(top));
            }
            FloatOperation::MovePair {
                to_core,
                precision,
                low,
                high,
                m,
            } => {
                self.exchange(to_core, home(low), precision.words(m).start);
                self.exchange(to_core, home(high), precision.words(m).start + 1);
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
        let mut operands = [self.read_float(n, SECOND), self.read_float(m, THIRD)];
        let (negates_d, negates_product) = op.negations().unwrap_or_default();
        let bits = match op {
            Add => opcode::ADD,
            Subtract => opcode::SUBTRACT,
            Multiply => opcode::MULTIPLY,
            NegatedMultiply => opcode::NEGATED_MULTIPLY,
            Divide => opcode::DIVIDE,
            MultiplyAdd | MultiplySubtract | NegatedMultiplyAdd | NegatedMultiplySubtract => {
                let multiply = if negates_product {
                    opcode::NEGATED_MULTIPLY
                } else {
                    opcode::MULTIPLY
                };
                self.scalar(multiply, precision, THIRD, operands);
                operands = [self.read_float(d, SECOND), THIRD];
                if negates_d {
                    self.scalar(opcode::NEGATE, precision, SECOND, [operands[0], NONE]);
                    operands[0] = SECOND;
                }
                opcode::ADD
            }
            FusedAdd | FusedSubtract | FusedNegatedAdd | FusedNegatedSubtract => {
                let signs =
                    u32::from(negates_d) << 21 | u32::from(negates_d != negates_product) << 15;
                opcode::FUSED | signs | self.read_float(d, RESULT).0 << 10
            }
        };
        self.compute(bits, precision, d, operands);
    }

    fn float_transfer(&mut self, transfer: FloatTransfer, precision: Precision) {
        if transfer.base != Register::Pc {
            self.require_aligned(home(transfer.base));
        }
        let (start, size) = (i32::from(transfer.start), 4 * transfer.words.0.count_ones());
        let span = self.reach_span(transfer.base, start, size, transfer.load);
        // A double may be split between two pages, so it is looked up as two words.
        let precision = if self.is_piecemeal { Single } else { precision };
        for (register, offset) in Guest::moved_by(transfer, precision) {
            let slot = self.slot(span, offset);
            if transfer.load {
                self.out
                    .transfer(Move::Load, unit(precision), register.workspace(), slot);
                self.deliver(register);
            } else {
                let source = self.read_float(register, RESULT);
                self.out
                    .transfer(Move::Store, unit(precision), source, slot);
            }
        }
        self.step_base(transfer.base, transfer.step);
    }

    fn scalar(&mut self, bits: u32, precision: Precision, target: Host, [left, right]: [Host; 2]) {
        self.out
            .three(bits | precision.code() << 22, target, left, right);
    }

    fn compute(&mut self, bits: u32, precision: Precision, target: Guest, operands: [Host; 2]) {
        self.scalar(bits, precision, target.workspace(), operands);
        self.deliver(target);
    }

    /// A host register with the value at its bottom, which is `scratch` if need be.
    fn read_float(&mut self, Guest(precision, word): Guest, scratch: Host) -> Host {
        match float_home(word) {
            Ok(pair) if word % 2 == 0 => return pair,
            Ok(pair) => self.out.three(opcode::SECOND_WORD, scratch, pair, NONE),
            Err(place) => self
                .out
                .transfer(Move::Load, unit(precision), scratch, place),
        }
        scratch
    }

    /// Brings a register what has been computed in its workspace.
    fn deliver(&mut self, Guest(precision, word): Guest) {
        match (float_home(word), precision) {
            (Ok(_), Double) => {}
            (Ok(pair), Single) => self.out.three(
                opcode::INSERT_WORD | (word as u32 % 2) << 19,
                pair,
                RESULT,
                NONE,
            ),
            (Err(place), _) => self
                .out
                .transfer(Move::Store, unit(precision), RESULT, place),
        }
    }

    fn exchange(&mut self, to_core: bool, core: Host, word: usize) {
        if to_core {
            let source = self.read_float(Guest(Single, word), RESULT);
            self.scalar(opcode::BITS_TO_CORE, Single, core, [source, NONE]);
        } else {
            self.compute(
                opcode::BITS_FROM_CORE,
                Single,
                Guest(Single, word),
                [core, NONE],
            );
        }
    }
}
