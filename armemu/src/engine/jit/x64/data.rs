//! Arithmetic, logic and moves.

use armasm::isa::{
    DataOp, ExtendFrom, Flags, MoveOp, Operand, Operation, Register, ShiftKind, Transfer, UnaryOp,
};

use super::operand::{Plain, Value, workspace};
use super::{Emitter, HeldFlags};
use crate::engine::jit::x64::abi::home;
use crate::engine::jit::x64::encode::{Alu, Host, Place, RAX, RCX, Rotate, Size, Test};

impl Emitter<'_> {
    /// Emits a conditional operation with `cmov`, if it suits. The compiler chose conditional
    /// execution because a branch would be hard to predict, and it would be for the host too.
    pub(super) fn select(&mut self, test: Test, operation: Operation) -> bool {
        let Some((rd, value)) = self.compute_keeping_flags(operation) else {
            return false;
        };
        match (home(rd), value) {
            (Place::Register(target), Value::At(source)) => self.out.load_if(test, target, source),
            (Place::Register(target), _) => {
                self.copy(RAX.into(), value);
                self.out.load_if(test, target, RAX.into());
            }
            (target, _) => {
                self.copy(RAX.into(), value);
                self.out.load_if(!test, RAX, target);
                self.copy(target, RAX.into());
            }
        }
        true
    }

    /// The result of `operation` and the register that it is for. On `None`, nothing is emitted.
    fn compute_keeping_flags(&mut self, operation: Operation) -> Option<(Register, Value)> {
        match operation {
            Operation::Move {
                op,
                set_flags: false,
                rd,
                operand,
            } => {
                let value = self.plain(Plain::of(operand)?);
                Some((
                    rd,
                    if op == MoveOp::Mvn {
                        self.inverted(value)
                    } else {
                        value
                    },
                ))
            }
            Operation::Data {
                op,
                set_flags: false,
                rd,
                rn,
                operand,
            } => {
                self.add_keeping_flags(op, RAX.into(), rn, operand)?;
                Some((rd, RAX.into()))
            }
            _ => {
                let transfer = Transfer::of(operation)?;
                Some((transfer.rt, Value::Constant(self.literal(transfer)?)))
            }
        }
    }

    /// Adds or subtracts with `lea`, if `op` and `operand` allow it.
    fn add_keeping_flags(
        &mut self,
        op: DataOp,
        target: Place,
        rn: Register,
        operand: Operand,
    ) -> Option<()> {
        let plain = Plain::of(operand)?;
        let sum = match op {
            DataOp::Add | DataOp::Sub => self.sum(rn, plain, op == DataOp::Sub),
            DataOp::Rsb => {
                let left = self.plain(plain);
                self.copy(RAX.into(), left);
                self.difference(RAX, self.read(rn))
            }
            DataOp::Adc if self.held.flags.contains(Flags::CARRY) => {
                let sum = self.sum(rn, plain, false);
                self.store_sum(RAX.into(), sum);
                self.out.store_constant(RCX.into(), 0);
                self.out
                    .store_test(RCX.into(), self.held.test(Flags::CARRY));
                RAX.indexed(RCX, 0, 0)
            }
            _ => return None,
        };
        self.store_sum(target, sum);
        Some(())
    }

    /// `op rd, rn, operand`, or without `rd` a comparison.
    pub(super) fn data(
        &mut self,
        op: DataOp,
        rd: Option<Register>,
        rn: Register,
        operand: Operand,
        writes: Flags,
    ) {
        if let (Flags::NONE, Some(rd)) = (writes, rd) {
            let is_one_lea = op == DataOp::Add
                || (op == DataOp::Sub && matches!(operand, Operand::Immediate(_)));
            let has_flags_to_keep = self.held.flags & self.live_after != Flags::NONE;
            if (is_one_lea || has_flags_to_keep)
                && self.add_keeping_flags(op, home(rd), rn, operand).is_some()
            {
                return;
            }
        }
        let right = if op.is_logical() {
            self.logical_operand(operand, writes)
        } else {
            self.operand(operand, false)
        };
        let left = self.read(rn);
        let (alu, left, right) = match op {
            // The host fuses a comparison with the jump after it.
            DataOp::Eor if rd.is_none() && self.live_after & writes == Flags::ZERO => {
                (Alu::Sub, left, right)
            }
            DataOp::And => (Alu::And, left, right),
            DataOp::Bic => (Alu::And, left, self.inverted(right)),
            DataOp::Eor => (Alu::Xor, left, right),
            DataOp::Orr => (Alu::Or, left, right),
            DataOp::Add => (Alu::Add, left, right),
            DataOp::Adc => (Alu::Adc, left, right),
            DataOp::Sub => (Alu::Sub, left, right),
            DataOp::Sbc => (Alu::Sbb, left, right),
            DataOp::Rsb => (Alu::Sub, right, left),
            DataOp::Rsc => (Alu::Sbb, right, left),
        };
        let borrow = matches!(alu, Alu::Sub | Alu::Sbb);
        match alu {
            Alu::Adc | Alu::Sbb => self.free_flags_with_carry(self.live_after - writes, borrow),
            _ => self.free_flags(writes),
        }
        match rd {
            Some(rd) => self.binary(alu, home(rd), left, right),
            None => self.compare(alu, left, right),
        }
        match writes {
            Flags::NONE => {}
            Flags::ALL => {
                self.held = HeldFlags {
                    flags: writes,
                    borrow,
                }
            }
            _ => self.hold_sign(),
        }
    }

    pub(super) fn move_operand(
        &mut self,
        op: MoveOp,
        rd: Register,
        operand: Operand,
        writes: Flags,
    ) {
        if let Operand::Register(rm, shift) = operand
            && (op, shift.kind()) == (MoveOp::Mov, ShiftKind::Asr)
            && writes | (self.held.flags & self.live_after) == Flags::NONE
        {
            // With no flags to keep, the host's own shift is one step and not two.
            let work = workspace(home(rd));
            self.free_flags(Flags::NONE);
            self.copy(work.into(), self.read(rm));
            self.out
                .shift(Size::Word, Rotate::Sar, work, shift.amount().min(31) as u8);
            return self.copy(home(rd), work.into());
        }
        let mut value = self.logical_operand(operand, writes);
        if op == MoveOp::Mvn {
            value = self.inverted(value);
        }
        self.copy(home(rd), value);
        if writes != Flags::NONE {
            let result = self.in_register(value, RAX);
            self.out.test(Size::Word, result, result.into());
            self.hold_sign();
        }
    }

    /// The operand of a logical operation. If that writes flags, the host's are left free.
    fn logical_operand(&mut self, operand: Operand, writes: Flags) -> Value {
        if writes == Flags::NONE {
            return self.operand(operand, false);
        }
        match Plain::of(operand) {
            Some(_) => self.free_flags(writes),
            None => self.save_flags((self.live_after - writes) | Flags::CARRY),
        }
        self.operand(operand, self.live_after.contains(Flags::CARRY))
    }

    fn inverted(&mut self, value: Value) -> Value {
        if let Value::Constant(constant) = value {
            return Value::Constant(!constant);
        }
        self.copy(RCX.into(), value);
        self.out.not(RCX);
        RCX.into()
    }

    fn binary(&mut self, alu: Alu, target: Place, mut left: Value, mut right: Value) {
        if right == target.into() && !matches!(alu, Alu::Sub | Alu::Sbb) {
            (left, right) = (right, left);
        }
        let work = if right == target.into() {
            RAX
        } else {
            workspace(target)
        };
        self.copy(work.into(), left);
        self.apply(alu, work, right);
        self.copy(target, work.into());
    }

    fn compare(&mut self, alu: Alu, left: Value, right: Value) {
        if !matches!(alu, Alu::Sub | Alu::And) {
            return self.binary(alu, RAX.into(), left, right);
        }
        let left = self.in_register(left, RAX);
        match (alu, right) {
            (Alu::And, Value::Constant(mask)) => self.out.test_constant(left, mask),
            (Alu::And, Value::At(mask)) => self.out.test(Size::Word, left, mask),
            _ => self.apply(Alu::Cmp, left, right),
        }
    }

    fn apply(&mut self, alu: Alu, target: Host, value: Value) {
        match value {
            Value::Constant(constant) => {
                self.out
                    .alu_constant(Size::Word, alu, target.into(), constant)
            }
            Value::At(source) => self.out.alu(Size::Word, alu, target, source),
        }
    }

    pub(super) fn extend(&mut self, operation: Operation) {
        let Operation::Extend {
            signed,
            from,
            rd,
            add,
            rm,
            rotate_bytes,
        } = operation
        else {
            unreachable!("not an extension");
        };
        let mut source = self.in_register(self.read(rm), RCX);
        if rotate_bytes.value() != 0 {
            self.out
                .rorx(Size::Word, RCX, source, 8 * rotate_bytes.value());
            source = RCX;
        }
        let size = if from == ExtendFrom::Byte {
            Size::Byte
        } else {
            Size::Half
        };
        let work = if add.is_some() {
            RCX
        } else {
            workspace(home(rd))
        };
        match signed {
            true => self.out.load_signed(size, work, source.into()),
            false => self.out.load(size, work, source.into()),
        }
        match add {
            Some(rn) => {
                let addend = self.in_register(self.read(rn), RAX);
                self.store_sum(home(rd), addend.indexed(work, 0, 0));
            }
            None => self.copy(home(rd), work.into()),
        }
    }

    pub(super) fn unary(&mut self, op: UnaryOp, rd: Register, rm: Register) {
        let work = workspace(home(rd));
        if op == UnaryOp::Clz {
            self.free_flags(Flags::NONE);
            self.out.lzcnt(work, home(rm));
        } else {
            self.copy(work.into(), self.read(rm));
            self.out.bswap(work);
        }
        if op == UnaryOp::Rev16 {
            self.out.rorx(Size::Word, work, work, 16);
        }
        self.copy(home(rd), work.into());
    }
}
