//! The printed form of machine code, as `--dump-after` shows it.
//!
//! It is like assembly, except that `%3` is a virtual register, `[spill 0]` is a word of the stack
//! whose offset is not known yet, and a call lists its arguments.

use std::fmt::{self, Display, Formatter};

use armasm::isa::Shift;
use cranelift_entity::EntityRef;

use super::code::{Address, Code, Culprit, Exit, Inst, Label, Literal, Op, Operand, Reg};
use super::runtime::Target;
use crate::ir::{Module, mnemonic};

impl Code {
    /// `module` has the names of the functions that it calls.
    pub(crate) fn show(&self, module: &Module) -> impl Display {
        fmt::from_fn(move |out| {
            writeln!(out, "function {}", self.name)?;
            for (label, block) in &self.blocks {
                writeln!(out, "{}:", applied(label, &block.parameters))?;
                for inst in &block.body {
                    writeln!(out, "    {}", instruction(inst, module))?;
                }
                writeln!(out, "    {}", exit(&block.exit, module))?;
            }
            Ok(())
        })
    }
}

fn instruction(inst: &Inst, module: &Module) -> String {
    let (name, operands) = match &inst.op {
        Op::Data {
            op,
            result,
            left,
            right,
        } => (op.name(), format!("{result}, {left}, {right}")),
        Op::Move(op, result, source) => (op.name(), format!("{result}, {source}")),
        Op::Compare(op, left, right) => (op.name(), format!("{left}, {right}")),
        Op::Shift {
            result,
            operands: [bits, distance],
        } => ("lsr", list([result, bits, distance])),
        Op::Multiply {
            result,
            factors,
            addend,
        } => (
            addend.map_or("mul", |_| "mla"),
            list([result].into_iter().chain(factors).chain(addend)),
        ),
        Op::MultiplyWide { high, low, factors } => (
            low.map_or("smmul", |_| "smull"),
            list(low.iter().chain([high]).chain(factors)),
        ),
        Op::MultiplySubtract {
            result,
            factors: [left, right],
            minuend,
        } => ("mls", list([result, left, right, minuend])),
        Op::Divide {
            is_signed,
            result,
            operands: [dividend, divisor],
        } => (
            if *is_signed { "sdiv" } else { "udiv" },
            list([result, dividend, divisor]),
        ),
        Op::Literal(result, Literal::Number(number)) => ("ldr", format!("{result}, ={number}")),
        Op::Literal(result, Literal::Address(data)) => ("ldr", format!("{result}, ={data}")),
        Op::Truth(result, holds) => ("truth", format!("{result}, {holds}")),
        Op::Load(op, register, address) | Op::Store(op, register, address) => {
            (op.name(), format!("{register}, {address}"))
        }
        Op::Call {
            target,
            arguments,
            result,
        } => {
            let result = result.map(|it| format!(" -> {it}")).unwrap_or_default();
            ("bl", call(*target, arguments, module) + &result)
        }
        Op::Fail(failure, Culprit::None) => ("fail", mnemonic(failure)),
        Op::Fail(failure, Culprit::Register(it)) => {
            ("fail", format!("{}({it})", mnemonic(failure)))
        }
        Op::Fail(failure, Culprit::Constant(it)) => {
            ("fail", format!("{}({it})", mnemonic(failure)))
        }
        Op::Receive(parameters) => ("receive", list(parameters)),
        Op::Prologue => ("prologue", String::new()),
    };
    let flags = if inst.set_flags { "s" } else { "" };
    let text = format!("{name}{flags}{} {operands}", inst.condition);
    text.trim_end().to_owned()
}

fn exit(exit: &Exit, module: &Module) -> String {
    match exit {
        Exit::Jump(target, arguments) => format!("b {}", applied(*target, arguments)),
        Exit::Branch(condition, [taken, other]) => {
            format!("b{condition} b{} else b{}", taken.index(), other.index())
        }
        Exit::Return(result) => format!("return {result}"),
        Exit::TailCall(target, arguments) => format!("b {}", call(*target, arguments, module)),
        Exit::Unreachable => "unreachable".to_owned(),
    }
}

fn call(target: Target, arguments: &[Reg], module: &Module) -> String {
    let name = match target {
        Target::Function(id) => module.functions[id].name.clone(),
        Target::Routine(routine) => mnemonic(routine),
        Target::SignedDivision(result) => mnemonic(result),
        Target::UnsignedDivision(result) => format!("unsigned_{}", mnemonic(result)),
    };
    format!("{name}({})", list(arguments))
}

fn applied(label: Label, registers: &[Reg]) -> String {
    match registers {
        [] => format!("b{}", label.index()),
        _ => format!("b{}({})", label.index(), list(registers)),
    }
}

fn list<'code>(registers: impl IntoIterator<Item = &'code Reg>) -> String {
    Vec::from_iter(registers.into_iter().map(Reg::to_string)).join(", ")
}

impl Display for Reg {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Reg::Virtual(number) => write!(out, "%{number}"),
            Reg::Physical(register) => register.fmt(out),
        }
    }
}

impl Display for Operand {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Operand::Immediate(constant) => write!(out, "#{}", constant.value()),
            Operand::Register(register, Shift::NONE) => register.fmt(out),
            Operand::Register(register, shift) => {
                write!(out, "{register}, {} #{}", shift.kind(), shift.amount())
            }
        }
    }
}

impl Display for Address {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Address::Offset(base, offset) => write!(out, "[{base}, #{offset}]"),
            Address::Indexed(base, index, shift) => {
                write!(out, "[{base}, {}]", Operand::Register(index, shift))
            }
            Address::Stack(slot) => {
                let name = mnemonic(slot).replace('(', " ");
                write!(out, "[{}]", name.trim_end_matches(')'))
            }
        }
    }
}
