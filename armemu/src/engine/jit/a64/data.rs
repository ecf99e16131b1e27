//! Arithmetic, logic and moves.
//!
//! Arithmetic sets the flags just as the guest's does. Logic does not: the host clears C and V,
//! where the guest keeps V and takes C from the shifter. That is put right only if either is live.

use armasm::isa::{
    Condition, DataOp, ExtendFrom, Flags, MoveOp, Operand, Operation, Register, Shift, ShiftKind,
    UnaryOp, V7Operation,
};

use super::Emitter;
use super::abi::{SCRATCH, home};
use super::encode::{Alu, Host, Product, Shifted, Size, System, Test, Unary, ZERO};
use crate::machine::alignment;

const LEFT: Host = SCRATCH[0];
const RIGHT: Host = SCRATCH[1];
const SPARE: Host = SCRATCH[2];
/// Its lowest bit is the shifter's carry.
const CARRY: Host = SCRATCH[3];

const CARRY_BIT: u32 = 29;

#[derive(Clone, Copy)]
pub(super) enum Value {
    Constant(u32),
    Shifted(Shifted),
}

impl Emitter<'_> {
    /// Emits a conditional operation with `csel`, if it suits. The compiler chose conditional
    /// execution because a branch would be hard to predict, and it would be for the host too.
    pub(super) fn select(&mut self, test: Test, operation: Operation) -> bool {
        let (Operation::Data {
            rd,
            set_flags: false,
            ..
        }
        | Operation::Move {
            rd,
            set_flags: false,
            ..
        }) = operation
        else {
            return false;
        };
        if alignment::realigns(operation) {
            return false;
        }
        self.data(operation, LEFT, Flags::NONE);
        self.out.select(test, home(rd), LEFT, home(rd));
        true
    }

    /// Does a computation, a move or a comparison, and leaves its result in `target`.
    pub(super) fn data(&mut self, operation: Operation, target: Host, writes: Flags) {
        let (op, rn, operand) = match operation {
            Operation::Data {
                op, rn, operand, ..
            } => (op, Some(rn), operand),
            Operation::Compare { op, rn, operand } => (op.data_op(), Some(rn), operand),
            Operation::Move { operand, .. } => (DataOp::Orr, None, operand),
            _ => unreachable!("not data processing"),
        };
        let sets_flags = writes != Flags::NONE;
        let sets_sign = sets_flags && op.is_logical();
        let sets_carry =
            sets_sign && !operand.keeps_carry() && self.live_after.contains(Flags::CARRY);
        let mut right = self.operand(operand, sets_carry);
        let mut left = rn.map_or(ZERO, |rn| self.read(rn, LEFT));
        if let DataOp::Rsb | DataOp::Rsc = op {
            (left, right) = (self.in_register(right), Value::Shifted(left.into()));
        }
        let is_one_test = sets_sign && op == DataOp::And && !self.must_keep_carry_or_overflow();
        let alu = match (op, sets_flags) {
            _ if matches!(
                operation,
                Operation::Move {
                    op: MoveOp::Mvn,
                    ..
                }
            ) =>
            {
                Alu::Orn
            }
            (DataOp::And, _) if is_one_test => Alu::Ands,
            (DataOp::And, _) => Alu::And,
            (DataOp::Bic, _) => Alu::Bic,
            (DataOp::Orr, _) => Alu::Orr,
            (DataOp::Eor, _) => Alu::Eor,
            (DataOp::Add, false) => Alu::Add,
            (DataOp::Add, true) => Alu::Adds,
            (DataOp::Adc, false) => Alu::Adc,
            (DataOp::Adc, true) => Alu::Adcs,
            (DataOp::Sub | DataOp::Rsb, false) => Alu::Sub,
            (DataOp::Sub | DataOp::Rsb, true) => Alu::Subs,
            (DataOp::Sbc | DataOp::Rsc, false) => Alu::Sbc,
            (DataOp::Sbc | DataOp::Rsc, true) => Alu::Sbcs,
        };
        self.apply(alu, target, left, right);
        if sets_sign && !is_one_test {
            self.set_sign(Size::Word, target, sets_carry);
        }
    }

    /// `target = left op right`, by way of a scratch register if the host has no such form.
    pub(super) fn apply(&mut self, alu: Alu, target: Host, left: Host, right: Value) {
        let right = match (alu, right) {
            (Alu::Orn, Value::Constant(value)) => {
                return self.apply(Alu::Orr, target, left, Value::Constant(!value));
            }
            (Alu::Bic, Value::Constant(value)) => {
                return self.apply(Alu::And, target, left, Value::Constant(!value));
            }
            (Alu::Orr, Value::Constant(value)) if left == ZERO => {
                return self.out.constant(target, value);
            }
            (_, Value::Constant(value))
                if self.out.alu_constant(Size::Word, alu, target, left, value) =>
            {
                return;
            }
            (Alu::Adc | Alu::Adcs | Alu::Sbc | Alu::Sbcs, _)
            | (
                Alu::Add | Alu::Adds | Alu::Sub | Alu::Subs,
                Value::Shifted(Shifted(_, ShiftKind::Ror, _)),
            )
            | (_, Value::Constant(_)) => self.in_register(right).into(),
            (_, Value::Shifted(shifted)) => shifted,
        };
        self.out.alu(Size::Word, alu, target, left, right);
    }

    fn in_register(&mut self, value: Value) -> Host {
        match value {
            Value::Shifted(Shifted(register, ShiftKind::Lsl, 0)) => return register,
            Value::Shifted(shifted) => self.out.alu(Size::Word, Alu::Orr, RIGHT, ZERO, shifted),
            Value::Constant(value) => self.out.constant(RIGHT, value),
        }
        RIGHT
    }

    fn must_keep_carry_or_overflow(&self) -> bool {
        self.live_after - Flags::SIGN != Flags::NONE
    }

    /// Sets N and Z from `result`, and with `sets_carry`, C from the shifter.
    pub(super) fn set_sign(&mut self, size: Size, result: Host, sets_carry: bool) {
        if !self.must_keep_carry_or_overflow() {
            return self.out.alu(size, Alu::Ands, ZERO, result, result);
        }
        self.out.read_system(SPARE, System::Flags);
        if sets_carry {
            self.out.insert(SPARE, CARRY, (CARRY_BIT, 1));
        }
        self.out.alu(size, Alu::Ands, ZERO, result, result);
        self.out.read_system(CARRY, System::Flags);
        self.out.insert(CARRY, SPARE, (0, CARRY_BIT + 1));
        self.out.write_system(System::Flags, CARRY);
    }

    fn operand(&mut self, operand: Operand, sets_carry: bool) -> Value {
        match operand {
            Operand::Immediate(immediate) => {
                if sets_carry {
                    self.out.constant(CARRY, immediate.value() >> 31);
                }
                Value::Constant(immediate.value())
            }
            Operand::Register(register, shift) => {
                if sets_carry {
                    let last_bit_out = match shift.kind() {
                        ShiftKind::Lsl => 32 - shift.amount(),
                        _ => shift.amount().saturating_sub(1),
                    };
                    let source = self.read(register, CARRY);
                    self.out
                        .extract(Size::Word, false, CARRY, source, (last_bit_out, 1));
                }
                self.shifted(register, shift)
            }
            Operand::ShiftedByRegister(register, kind, amount) => {
                self.shift_by_register(register, kind, amount, sets_carry);
                Value::Shifted(RIGHT.into())
            }
        }
    }

    pub(super) fn shifted(&mut self, register: Register, shift: Shift) -> Value {
        let source = self.read(register, RIGHT);
        Value::Shifted(match (shift.kind(), shift.amount()) {
            (ShiftKind::Lsr, 32) => return Value::Constant(0),
            (ShiftKind::Asr, 32) => Shifted(source, ShiftKind::Asr, 31),
            // The carry takes the place of the lowest bit, and goes round to the top.
            (ShiftKind::Ror, 0) => {
                self.out.copy(RIGHT, source);
                self.read_carry(SPARE);
                self.out.insert(RIGHT, SPARE, (0, 1));
                Shifted(RIGHT, ShiftKind::Ror, 1)
            }
            (kind, amount) => Shifted(source, kind, amount),
        })
    }

    fn read_carry(&mut self, target: Host) {
        self.out.constant(target, 1);
        self.out
            .select(Test::of(Condition::Cs), target, target, ZERO);
    }

    /// The guest shifts by up to 255 and the host by up to 63, so the shift is done in 64 bits,
    /// where any amount past 33 gives the same result.
    fn shift_by_register(
        &mut self,
        register: Register,
        kind: ShiftKind,
        amount: Register,
        sets_carry: bool,
    ) {
        let amount = self.read(amount, SPARE);
        self.out.extract(Size::Word, false, SPARE, amount, (0, 8));
        let size = if kind == ShiftKind::Ror {
            Size::Word
        } else {
            Size::Wide
        };
        if size == Size::Wide {
            self.out.extract(Size::Word, false, LEFT, SPARE, (6, 2));
            self.out.unless(Test::is_zero(Size::Word, LEFT), |out| {
                out.constant(SPARE, 63)
            });
        }
        let mut source = self.read(register, LEFT);
        if kind == ShiftKind::Asr {
            self.out.extract(Size::Wide, true, LEFT, source, (0, 32));
            source = LEFT;
        }
        self.out.shift_by(size, kind, RIGHT, source, SPARE);
        if sets_carry {
            self.read_carry(CARRY);
            // The last bit out is at the edge of the word after a shift by one less.
            self.out.unless(Test::is_zero(Size::Word, SPARE), |out| {
                out.add_small(Size::Word, SPARE, SPARE, -1);
                out.shift_by(size, kind, CARRY, source, SPARE);
                if kind == ShiftKind::Lsl {
                    out.extract(Size::Word, false, CARRY, CARRY, (31, 1));
                }
            });
        }
    }

    /// Extensions, and the operations on one register.
    pub(super) fn rearrange(&mut self, operation: Operation) {
        match operation {
            Operation::Unary { op, rd, rm } => {
                let op = match op {
                    UnaryOp::Clz => Unary::Clz,
                    UnaryOp::Rev => Unary::Rev,
                    UnaryOp::Rev16 => Unary::Rev16,
                    UnaryOp::Revsh => unreachable!("the interpreter does this"),
                };
                self.out.unary(op, home(rd), home(rm));
            }
            Operation::Extend {
                signed,
                from,
                rd,
                add,
                rm,
                rotate_bytes,
            } => {
                let source = self.in_register(Value::Shifted(match rotate_bytes.value() {
                    0 => home(rm).into(),
                    bytes => Shifted(home(rm), ShiftKind::Ror, 8 * bytes),
                }));
                let width = if from == ExtendFrom::Byte { 8 } else { 16 };
                self.out.extract(
                    Size::Word,
                    signed,
                    add.map_or(home(rd), |_| RIGHT),
                    source,
                    (0, width),
                );
                if let Some(rn) = add {
                    self.out
                        .alu(Size::Word, Alu::Add, home(rd), home(rn), RIGHT);
                }
            }
            _ => unreachable!("not an extension"),
        }
    }

    /// The host divides by zero, and overflows, as the guest does.
    pub(super) fn v7(&mut self, operation: V7Operation) {
        match operation {
            V7Operation::MoveHalf {
                top: false,
                rd,
                value,
            } => self.out.constant(home(rd), value.into()),
            V7Operation::MoveHalf { rd, value, .. } => self.out.set_top_half(home(rd), value),
            V7Operation::Divide { signed, rd, rn, rm } => {
                let op = if signed { Alu::Sdiv } else { Alu::Udiv };
                self.out.alu(Size::Word, op, home(rd), home(rn), home(rm));
            }
            V7Operation::MultiplySubtract { rd, rn, rm, ra } => {
                self.out
                    .product(Product::Subtract, home(rd), [rn, rm].map(home), home(ra));
            }
            V7Operation::InsertBits { rd, rn, field } => {
                self.out.insert(
                    home(rd),
                    rn.map_or(ZERO, home),
                    (field.lowest(), field.width()),
                );
            }
            V7Operation::ExtractBits {
                signed,
                rd,
                rn,
                field,
            } => {
                self.out.extract(
                    Size::Word,
                    signed,
                    home(rd),
                    home(rn),
                    (field.lowest(), field.width()),
                );
            }
            V7Operation::Barrier { .. } => {}
            V7Operation::ReverseBits { .. } => unreachable!("the interpreter does this"),
        }
    }
}
