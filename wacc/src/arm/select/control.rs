//! Selects branches, calls and returns.

use armasm::isa::TransferOp;

use super::Selector;
use crate::arm::code::{ARGUMENT_REGISTERS, Address, Exit, Op, Regs, Slot};
use crate::arm::runtime::Target;
use crate::ir::{self, BlockData, Callee, Terminator, Value};

impl From<Callee> for Target {
    fn from(callee: Callee) -> Self {
        match callee {
            Callee::Function(function) => Target::Function(function),
            Callee::Runtime(routine) => Target::Routine(routine),
        }
    }
}

/// The arguments that travel in registers, and those that travel on the stack.
fn split_arguments(arguments: &[Value]) -> (&[Value], &[Value]) {
    arguments.split_at(arguments.len().min(ARGUMENT_REGISTERS.len()))
}

impl Selector<'_> {
    /// The block's exit, and the instructions that it has not absorbed.
    pub(super) fn exit<'a>(&mut self, block: &'a BlockData) -> (Exit, &'a [Value]) {
        let exit = match block.terminator {
            Terminator::Jump(ref edge) => {
                Exit::Jump(self.label(edge.target), self.passed(&edge.arguments))
            }
            Terminator::Branch(condition, ref edges) => {
                let targets = edges.each_ref().map(|edge| self.label(edge.target));
                Exit::Branch(self.compare(condition), targets)
            }
            Terminator::Return(result) => {
                if self.optimise
                    && let [before @ .., last] = &block.body[..]
                    && *last == result
                    && let ir::Op::Call(callee, ref arguments) = self.function[result]
                    && arguments.len() <= ARGUMENT_REGISTERS.len()
                {
                    return (
                        Exit::TailCall(callee.into(), self.passed(arguments)),
                        before,
                    );
                }
                Exit::Return(self.movable_register(result))
            }
            Terminator::Unreachable => Exit::Unreachable,
        };
        (exit, &block.body)
    }

    fn passed(&mut self, values: &[Value]) -> Regs {
        let values = values.iter();
        values.map(|&value| self.movable_register(value)).collect()
    }

    pub(super) fn call(&mut self, value: Value, target: Target, arguments: &[Value]) {
        let (in_registers, on_stack) = split_arguments(arguments);
        for (&argument, position) in on_stack.iter().zip(0..) {
            let source = self.register(argument);
            let slot = Address::Stack(Slot::Outgoing(position));
            self.emit(Op::Store(TransferOp::Str, source, slot));
        }
        let arguments = self.passed(in_registers);
        self.emit(Op::Call {
            target,
            arguments,
            result: self.registers[value],
        });
    }

    pub(super) fn receive(&mut self, parameters: &[Value]) {
        let (in_registers, on_stack) = split_arguments(parameters);
        let registers = in_registers.iter().map(|&parameter| self.result(parameter));
        let receive = Op::Receive(registers.collect());
        self.emit(receive);
        for (&parameter, position) in on_stack.iter().zip(0..) {
            if self.registers[parameter].is_some() {
                let slot = Address::Stack(Slot::Incoming(position));
                self.load(TransferOp::Ldr, parameter, slot);
            }
        }
    }
}
