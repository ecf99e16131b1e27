//! Turns each machine instruction into the assembler's.

use armasm::isa::{
    self, Condition, HighAccumulate, Immediate, LongMultiplyOp, Offset, Operation, Register, Shift,
    ShiftKind, TransferOp, V7Operation,
};

use super::function::FunctionEmitter;
use crate::arm::code::{Address, Inst, Literal, Op, Operand, Reg};

impl From<Operand> for isa::Operand {
    fn from(operand: Operand) -> Self {
        match operand {
            Operand::Immediate(constant) => Self::Immediate(constant),
            Operand::Register(register, shift) => Self::Register(register.physical(), shift),
        }
    }
}

impl FunctionEmitter<'_, '_> {
    pub(super) fn instruction(&mut self, inst: &Inst) {
        let (condition, set_flags) = (inst.condition, inst.set_flags);
        let operation = match inst.op {
            Op::Data {
                op,
                result,
                left,
                right,
            } => Operation::Data {
                op,
                set_flags,
                rd: result.physical(),
                rn: left.physical(),
                operand: right.into(),
            },
            Op::Move(op, result, source) => Operation::Move {
                op,
                set_flags,
                rd: result.physical(),
                operand: source.into(),
            },
            Op::Compare(op, left, right) => Operation::Compare {
                op,
                rn: left.physical(),
                operand: right.into(),
            },
            Op::Shift { result, operands } => {
                let [bits, distance] = operands.map(Reg::physical);
                let shifted = isa::Operand::ShiftedByRegister(bits, ShiftKind::Lsr, distance);
                Operation::mov(result.physical(), shifted)
            }
            Op::Multiply {
                result,
                factors: [left, right],
                addend,
            } => Operation::Multiply {
                set_flags,
                rd: result.physical(),
                rn: left.physical(),
                rm: right.physical(),
                accumulate: addend.map(Reg::physical),
            },
            Op::MultiplyWide { high, low, factors } => multiply_wide(high, low, factors),
            Op::MultiplySubtract {
                result,
                factors,
                minuend,
            } => {
                let [rn, rm] = factors.map(Reg::physical);
                let (rd, ra) = (result.physical(), minuend.physical());
                let operation = V7Operation::MultiplySubtract { rd, rn, rm, ra };
                return self.module.output.v7(condition, operation);
            }
            Op::Divide {
                is_signed,
                result,
                operands,
            } => {
                let [rn, rm] = operands.map(Reg::physical);
                let (signed, rd) = (is_signed, result.physical());
                let operation = V7Operation::Divide { signed, rd, rn, rm };
                return self.module.output.v7(condition, operation);
            }
            // A load can use its own destination to reach a far slot, even where `lr` is not saved.
            Op::Load(op, result, address) => {
                self.transfer(op, result.physical(), address, result.physical(), condition)
            }
            Op::Store(op, source, address) => {
                self.transfer(op, source.physical(), address, Register::Lr, condition)
            }
            Op::Literal(result, literal) => {
                let rd = result.physical();
                return match literal {
                    Literal::Number(number) => self.module.output.number(condition, rd, number),
                    Literal::Address(data) => {
                        let symbol = self.module.data_symbol(data);
                        self.module.output.address(condition, rd, symbol)
                    }
                };
            }
            Op::Truth(result, holds) => {
                let set = |truth| Operation::mov(result.physical(), Immediate::from_byte(truth));
                self.module.output.instruction(set(0));
                return self.module.output.instruction(set(1).when(holds));
            }
            Op::Call { target, .. } => {
                let callee = self.module.target(target);
                return self.module.output.call(condition, callee);
            }
            Op::Fail(failure, culprit) => {
                let reporter = self.module.reporter(failure, culprit);
                return self.fail(condition, reporter, inst.origin);
            }
            Op::Prologue => return self.prologue(),
            Op::Receive(_) => return,
        };
        self.module.output.instruction(operation.when(condition));
    }

    /// A load or store. If the offset is too large, it is first put into `scratch`.
    fn transfer(
        &mut self,
        op: TransferOp,
        rt: Register,
        address: Address,
        scratch: Register,
        condition: Condition,
    ) -> Operation {
        let indexed = |base, index, shift| isa::Address::new(base, Offset::Register(index, shift));
        let (base, offset) = match address {
            Address::Offset(base, offset) => (base.physical(), offset),
            Address::Stack(slot) => {
                let offset = self.code.frame.offset(slot, self.is_framed);
                (Register::Sp, offset as i32)
            }
            Address::Indexed(base, index, shift) => {
                let address = indexed(base.physical(), index.physical(), shift);
                return Operation::Transfer { op, rt, address };
            }
        };
        let address = isa::Address::immediate(base, offset).unwrap_or_else(|| {
            self.module.output.number(condition, scratch, offset);
            indexed(base, scratch, Shift::NONE)
        });
        Operation::Transfer { op, rt, address }
    }
}

fn multiply_wide(high: Reg, low: Option<Reg>, factors: [Reg; 2]) -> Operation {
    let [rn, rm] = factors.map(Reg::physical);
    match low {
        Some(low) => Operation::MultiplyLong {
            op: LongMultiplyOp::Smull,
            set_flags: false,
            low: low.physical(),
            high: high.physical(),
            rn,
            rm,
        },
        None => Operation::MultiplyHigh {
            round: false,
            rd: high.physical(),
            rn,
            rm,
            accumulate: HighAccumulate::None,
        },
    }
}
