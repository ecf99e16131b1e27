//! Machine code: the few ARM instructions that the compiler uses, with operands that may still be
//! virtual registers, stack slots, blocks and symbols.

use armasm::isa::{
    CompareOp, Condition, DataOp, Immediate, MoveOp, Register, RegisterList, Shift, TransferOp,
};
use cranelift_entity::{PrimaryMap, entity_impl};
use smallvec::SmallVec;

use super::frame::Frame;
use super::homes::Homes;
use super::runtime::{Failure, Target};
use crate::ir::{DataId, FunctionId};
use crate::syntax::Span;

/// The registers that carry a call's first arguments.
pub(super) const ARGUMENT_REGISTERS: [Register; 4] =
    [Register::R0, Register::R1, Register::R2, Register::R3];

/// r0 to r3 and r12, which a call may change.
pub(super) const CALLER_SAVED: RegisterList = RegisterList(0b0001_0000_0000_1111);

/// r4 to r11, which a function must restore.
pub(super) const CALLEE_SAVED: RegisterList = RegisterList(0b0000_1111_1111_0000);

/// A block of machine code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Label(u32);
entity_impl!(Label);

impl Label {
    pub(super) const ENTRY: Label = Label(0);
}

/// Before allocation, a physical register is a variable's home, and is not the allocator's to use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Reg {
    Virtual(u32),
    Physical(Register),
}

impl Reg {
    pub(super) fn physical(self) -> Register {
        match self {
            Reg::Physical(register) => register,
            Reg::Virtual(_) => unreachable!("allocation leaves no virtual register"),
        }
    }
}

pub(super) type Regs = SmallVec<[Reg; 4]>;

/// How an instruction uses a register.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Read,
    Write,
    /// The calling convention says which register it has to be.
    ReadFrom(Register),
    WriteTo(Register),
}

/// The last operand of data processing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operand {
    Immediate(Immediate),
    Register(Reg, Shift),
}

impl From<Reg> for Operand {
    fn from(register: Reg) -> Self {
        Self::Register(register, Shift::NONE)
    }
}

/// A word of the stack, named before the frame's size is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Slot {
    /// An argument after the fourth, of a call that this function makes.
    Outgoing(u32),
    /// An argument after the fourth, of this function.
    Incoming(u32),
    Spill(u32),
    Home(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Address {
    /// The offset is less than 4096 either way.
    Offset(Reg, i32),
    Indexed(Reg, Reg, Shift),
    Stack(Slot),
}

/// A word that comes from a literal pool, or on ARMv7 from `movw` and `movt`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Literal {
    Number(i32),
    Address(DataId),
}

/// The value that an error message quotes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Culprit {
    None,
    Register(Reg),
    Constant(i32),
}

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Op {
    Data {
        op: DataOp,
        result: Reg,
        left: Reg,
        right: Operand,
    },
    Move(MoveOp, Reg, Operand),
    Compare(CompareOp, Reg, Operand),
    /// `lsr` of one register by another.
    Shift {
        result: Reg,
        operands: [Reg; 2],
    },
    Multiply {
        result: Reg,
        factors: [Reg; 2],
        addend: Option<Reg>,
    },
    /// A signed product's upper word, and its lower word if that is wanted.
    MultiplyWide {
        high: Reg,
        low: Option<Reg>,
        factors: [Reg; 2],
    },
    /// ARMv7's `mls`, which takes a product from the minuend.
    MultiplySubtract {
        result: Reg,
        factors: [Reg; 2],
        minuend: Reg,
    },
    /// ARMv7's `sdiv` or `udiv`, of a dividend and a divisor.
    Divide {
        is_signed: bool,
        result: Reg,
        operands: [Reg; 2],
    },
    Literal(Reg, Literal),
    /// Sets the register to 1 if the flags meet the condition, and to 0 if not.
    Truth(Reg, Condition),
    Load(TransferOp, Reg, Address),
    Store(TransferOp, Reg, Address),
    Call {
        target: Target,
        arguments: Regs,
        result: Option<Reg>,
    },
    /// Reports a run-time error. It does not return, so it clobbers nothing.
    Fail(Failure, Culprit),
    /// Says that the function's first arguments arrive in these registers. It emits nothing.
    Receive(Regs),
    /// Builds the stack frame.
    Prologue,
}

impl Op {
    pub(super) fn copy(to: Reg, from: impl Into<Operand>) -> Self {
        Op::Move(MoveOp::Mov, to, from.into())
    }

    pub(super) fn visit_registers(&mut self, mut visit: impl FnMut(&mut Reg, Role)) {
        if let Op::Data { right: last, .. } | Op::Move(_, _, last) | Op::Compare(_, _, last) = self
            && let Operand::Register(register, _) = last
        {
            visit(register, Role::Read);
        }
        if let Op::Load(_, _, address) | Op::Store(_, _, address) = self {
            match address {
                Address::Offset(base, _) => visit(base, Role::Read),
                Address::Indexed(base, index, _) => {
                    visit(base, Role::Read);
                    visit(index, Role::Read);
                }
                Address::Stack(_) => {}
            }
        }
        match self {
            Op::Data { result, left, .. } => {
                visit(left, Role::Read);
                visit(result, Role::Write);
            }
            Op::Move(_, result, _)
            | Op::Literal(result, _)
            | Op::Truth(result, _)
            | Op::Load(_, result, _) => visit(result, Role::Write),
            Op::Compare(_, source, _)
            | Op::Store(_, source, _)
            | Op::Fail(_, Culprit::Register(source)) => visit(source, Role::Read),
            Op::Multiply {
                result,
                factors,
                addend,
            } => {
                for source in factors.iter_mut().chain(addend) {
                    visit(source, Role::Read);
                }
                visit(result, Role::Write);
            }
            Op::MultiplyWide { high, low, factors } => {
                for factor in factors {
                    visit(factor, Role::Read);
                }
                for result in low.iter_mut().chain([high]) {
                    visit(result, Role::Write);
                }
            }
            Op::MultiplySubtract {
                result,
                factors,
                minuend,
            } => {
                for source in factors.iter_mut().chain([minuend]) {
                    visit(source, Role::Read);
                }
                visit(result, Role::Write);
            }
            Op::Divide {
                result, operands, ..
            }
            | Op::Shift { result, operands } => {
                for source in operands {
                    visit(source, Role::Read);
                }
                visit(result, Role::Write);
            }
            Op::Call {
                target,
                arguments,
                result,
            } => {
                visit_arguments(arguments, Role::ReadFrom, &mut visit);
                if let Some(result) = result {
                    visit(result, Role::WriteTo(target.result_register()));
                }
            }
            Op::Receive(parameters) => visit_arguments(parameters, Role::WriteTo, visit),
            Op::Fail(..) | Op::Prologue => {}
        }
    }
}

fn visit_arguments(
    arguments: &mut Regs,
    role: fn(Register) -> Role,
    mut visit: impl FnMut(&mut Reg, Role),
) {
    for (argument, register) in arguments.iter_mut().zip(ARGUMENT_REGISTERS) {
        visit(argument, role(register));
    }
}

#[derive(Clone)]
pub(super) struct Inst {
    pub(super) op: Op,
    pub(super) condition: Condition,
    /// The `s` of `adds`, for [`Op::Data`] and [`Op::Move`].
    pub(super) set_flags: bool,
    pub(super) origin: Span,
}

impl Inst {
    pub(super) fn new(op: Op, origin: Span) -> Self {
        Self {
            op,
            condition: Condition::Always,
            set_flags: false,
            origin,
        }
    }
}

/// How a block ends.
#[derive(Clone, Default)]
pub(super) enum Exit {
    /// The registers are for the target's parameters. Allocation turns them into moves.
    Jump(Label, Regs),
    /// Goes to the first label if the flags meet the condition, and to the second if not.
    Branch(Condition, [Label; 2]),
    Return(Reg),
    /// A call whose result is the function's, made after the frame is gone.
    TailCall(Target, Regs),
    #[default]
    Unreachable,
}

impl Exit {
    pub(super) fn targets(&self) -> &[Label] {
        match self {
            Exit::Jump(target, _) => std::slice::from_ref(target),
            Exit::Branch(_, targets) => targets,
            Exit::Return(_) | Exit::TailCall(..) | Exit::Unreachable => &[],
        }
    }

    pub(super) fn targets_mut(&mut self) -> &mut [Label] {
        match self {
            Exit::Jump(target, _) => std::slice::from_mut(target),
            Exit::Branch(_, targets) => targets,
            Exit::Return(_) | Exit::TailCall(..) | Exit::Unreachable => &mut [],
        }
    }

    pub(super) fn visit_registers(&mut self, mut visit: impl FnMut(&mut Reg, Role)) {
        match self {
            Exit::Return(result) => visit(result, Role::ReadFrom(Register::R0)),
            Exit::TailCall(_, arguments) => visit_arguments(arguments, Role::ReadFrom, visit),
            Exit::Jump(..) | Exit::Branch(..) | Exit::Unreachable => {}
        }
    }
}

#[derive(Clone, Default)]
pub(super) struct Block {
    pub(super) parameters: Regs,
    pub(super) body: Vec<Inst>,
    pub(super) exit: Exit,
    /// The source of the exit.
    pub(super) origin: Span,
    /// The number of loops around it.
    pub(super) loop_depth: u32,
    /// Whether the frame has been built by the time that the block starts.
    pub(super) starts_framed: bool,
}

/// A function's machine code. Blocks are numbered in the order of their layout, which puts each
/// after the blocks that reach it by a forward edge.
pub(crate) struct Code {
    pub(super) name: String,
    pub(super) is_optimised: bool,
    pub(super) origin: Span,
    pub(super) blocks: PrimaryMap<Label, Block>,
    pub(super) virtual_registers: u32,
    pub(super) homes: Homes,
    pub(super) frame: Frame,
}

impl Code {
    /// The most stack that one call of the function takes.
    pub(crate) fn frame_bytes(&self) -> u32 {
        self.frame.size()
    }

    /// The functions of the program that it calls while its own frame is on the stack.
    pub(crate) fn callees(&self) -> impl Iterator<Item = FunctionId> {
        let instructions = self.blocks.values().flat_map(|block| &block.body);
        instructions.filter_map(|inst| match inst.op {
            Op::Call {
                target: Target::Function(callee),
                ..
            } => Some(callee),
            _ => None,
        })
    }

    pub(crate) fn tail_callees(&self) -> impl Iterator<Item = FunctionId> {
        self.blocks.values().filter_map(|block| match block.exit {
            Exit::TailCall(Target::Function(callee), _) => Some(callee),
            _ => None,
        })
    }
}
