//! Selects branches, calls and returns.

use armasm::isa::TransferOp;

use super::Selector;
use crate::arm::code::{ARGUMENT_REGISTERS, Address, Exit, Op, Reg, Regs, Slot};
use crate::arm::runtime::Target;
use crate::ir::{self, Block, BlockData, Callee, Terminator, Value};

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
                let arguments = edge
                    .arguments
                    .iter()
                    .map(|&value| self.movable_register(value));
                let arguments = arguments.collect();
                Exit::Jump(self.label(edge.target), arguments)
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
                        Exit::TailCall(callee.into(), self.conventional(arguments)),
                        before,
                    );
                }
                Exit::Return(self.conventional(&[result])[0])
            }
            Terminator::Unreachable => Exit::Unreachable,
        };
        (exit, &block.body)
    }

    /// Registers that can be tied to the ones that the calling convention names.
    fn conventional(&mut self, values: &[Value]) -> Regs {
        let register = |&value| match self.survivors.contains(value) {
            true => self.copy_of(value),
            false => self.movable_register(value),
        };
        values.iter().map(register).collect()
    }

    pub(super) fn call(&mut self, value: Value, target: Target, arguments: &[Value]) {
        let (in_registers, on_stack) = split_arguments(arguments);
        for (&argument, position) in on_stack.iter().zip(0..) {
            let source = self.register(argument);
            let slot = Address::Stack(Slot::Outgoing(position));
            self.emit(Op::Store(TransferOp::Str, source, slot));
        }
        let arguments = self.conventional(in_registers);
        let wanted = self.registers[value];
        let result = wanted.map(|_| self.arrival_of(value));
        self.emit(Op::Call {
            target,
            arguments,
            result,
        });
        if let Some(result) = result {
            self.settle(value, result);
        }
    }

    /// The register that a parameter or a call's result is delivered in.
    fn arrival_of(&mut self, value: Value) -> Reg {
        match self.survivors.contains(value) {
            true => self.temporary(),
            false => self.result(value),
        }
    }

    fn settle(&mut self, value: Value, arrival: Reg) {
        if let Some(register) = self.registers[value].filter(|&register| register != arrival) {
            self.emit(Op::copy(register, arrival));
        }
    }

    pub(super) fn choose_arrivals(&mut self) {
        let (in_registers, _) = split_arguments(&self.function[Block::ENTRY].parameters);
        let arrivals = in_registers.iter().map(|&value| self.arrival_of(value));
        self.arrivals = arrivals.collect();
    }

    /// A register with a parameter of the function, before it has been settled.
    pub(super) fn as_it_arrived(&mut self, parameter: Value) -> Reg {
        let parameters = &self.function[Block::ENTRY].parameters;
        let position = parameters.partition_point(|&earlier| earlier < parameter);
        self.arrivals.get(position).copied().unwrap_or_else(|| {
            let copy = self.temporary();
            self.emit(Op::Load(TransferOp::Ldr, copy, incoming(position)));
            copy
        })
    }

    /// Moves the function's parameters to the registers that they keep from here on.
    pub(super) fn settle_parameters(&mut self) {
        for (position, &parameter) in self.function[Block::ENTRY].parameters.iter().enumerate() {
            if let Some(&arrival) = self.arrivals.get(position) {
                self.settle(parameter, arrival);
            } else if self.registers[parameter].is_some() {
                self.load(TransferOp::Ldr, parameter, incoming(position));
            }
        }
    }
}

fn incoming(position: usize) -> Address {
    Address::Stack(Slot::Incoming((position - ARGUMENT_REGISTERS.len()) as u32))
}
