//! Instruction selection: turns the IR into machine code over virtual registers.
//!
//! It works backwards, so that every use of a value is seen before its definition. An instruction
//! without effects is selected only if some use wanted it in a register; one that every use
//! absorbed, as an immediate or a shifted operand, costs nothing.
//!
//! Needs preheaders, and critical edges split.

mod arithmetic;
mod control;
mod operands;
mod survivors;

use armasm::isa::{Condition, TransferOp};
use cranelift_entity::{EntityRef, EntitySet, PrimaryMap, SecondaryMap};

use super::code::{self, Address, Code, Inst, Label, Op, Reg};
use super::frame::Frame;
use super::homes::{Home, Homes};
use super::runtime::LENGTH_OFFSET;
use crate::ir::{self, Block, Cfg, Function, Loops, Region, Value, Variable};
use crate::options::OptLevel;
use crate::syntax::Span;
use operands::LoopConstants;

/// Chooses ARM instructions for a function, over as many virtual registers as it likes.
pub(crate) fn select(mut function: Function, level: OptLevel) -> Code {
    function.add_preheaders();
    function.split_critical_edges();
    let (function, optimise) = (&function, level > OptLevel::O0);
    let cfg = Cfg::new(function);
    let loops = Loops::new(function, &cfg);
    let order = loops.contiguous_order(function);
    let (early_blocks, first_late_block) = survivors::early_exits(function, &cfg);
    let defining_blocks = function.defining_blocks();
    let mut selector = Selector {
        survivors: survivors::survivors(function, &loops, &order, &defining_blocks),
        early_blocks,
        first_late_block,
        arrivals: code::Regs::new(),
        function,
        optimise,
        homes: Homes::choose(function, &loops, optimise),
        loop_constants: LoopConstants::new(function, &cfg, &loops, &defining_blocks, optimise),
        use_counts: function.use_counts(),
        labels: SecondaryMap::new(),
        defining_blocks,
        registers: SecondaryMap::with_capacity(function.value_count()),
        virtual_registers: 0,
        block: Block::ENTRY,
        origin: function.origin,
        sequence: Vec::new(),
    };
    selector.choose_arrivals();
    for (position, &block) in order.iter().enumerate() {
        selector.labels[block] = position;
    }
    let backwards = order.iter().rev();
    let mut blocks: Vec<code::Block> = backwards
        .map(|&block| selector.block(block, loops.around(block).take(8).count() as u32))
        .collect();
    blocks.reverse();
    Code {
        name: function.name.clone(),
        is_optimised: optimise,
        origin: function.origin,
        blocks: PrimaryMap::from(blocks),
        virtual_registers: selector.virtual_registers,
        homes: selector.homes,
        frame: Frame::default(),
    }
}

struct Selector<'a> {
    function: &'a Function,
    optimise: bool,
    homes: Homes,
    loop_constants: LoopConstants,
    survivors: EntitySet<Value>,
    /// The blocks that read the function's parameters where they arrived.
    early_blocks: EntitySet<Block>,
    first_late_block: Block,
    /// The registers in which the first parameters arrive.
    arrivals: code::Regs,
    use_counts: SecondaryMap<Value, u32>,
    labels: SecondaryMap<Block, usize>,
    defining_blocks: SecondaryMap<Value, Option<Block>>,
    /// The register of each value that some use has asked for.
    registers: SecondaryMap<Value, Option<Reg>>,
    virtual_registers: u32,
    block: Block,
    origin: Span,
    /// The machine instructions for the IR instruction at hand, in running order.
    sequence: Vec<Inst>,
}

impl Selector<'_> {
    fn block(&mut self, block: Block, loop_depth: u32) -> code::Block {
        let data = &self.function[block];
        (self.block, self.origin) = (block, data.origin);
        let mut reversed = Vec::with_capacity(2 * data.body.len() + 2);
        self.define_loop_constants();
        let (exit, remaining) = self.exit(data);
        reversed.extend(self.sequence.drain(..).rev());
        for &instruction in remaining.iter().rev() {
            if self.function[instruction].has_effect() || self.registers[instruction].is_some() {
                self.origin = self.function.origin_of(instruction);
                self.instruction(instruction);
                reversed.extend(self.sequence.drain(..).rev());
            }
        }
        self.origin = self.function.origin;
        let mut parameters = code::Regs::new();
        if block == Block::ENTRY {
            self.emit(Op::Receive(self.arrivals.clone()));
        } else {
            parameters.extend(data.parameters.iter().map(|&value| self.result(value)));
        }
        if block == self.first_late_block {
            self.settle_parameters();
        }
        reversed.extend(self.sequence.drain(..).rev());
        reversed.reverse();
        code::Block {
            parameters,
            body: reversed,
            exit,
            origin: data.origin,
            loop_depth,
            starts_framed: false,
        }
    }

    fn instruction(&mut self, value: Value) {
        match self.function[value] {
            ir::Op::Constant(_) | ir::Op::Address(_) | ir::Op::Parameter => {
                unreachable!("no block lists {value} as an instruction")
            }
            ir::Op::Binary(op, left, right) => self.binary(value, op, left, right),
            ir::Op::Checked(op, left, right) => self.checked(value, op, left, right),
            ir::Op::Compare(condition) => {
                let holds = self.compare(condition);
                let result = self.result(value);
                self.emit(Op::Truth(result, holds));
            }
            ir::Op::Check(check) => self.check(check),
            ir::Op::Length(array, ..) => {
                let address = Address::Offset(self.register(array), LENGTH_OFFSET);
                self.load(TransferOp::Ldr, value, address);
            }
            ir::Op::Load(place) => {
                let address = self.address(place);
                self.load(transfers(place.region).0, value, address);
            }
            ir::Op::Store(place, stored) => {
                let (source, address) = (self.register(stored), self.address(place));
                self.emit(Op::Store(transfers(place.region).1, source, address));
            }
            ir::Op::Call(callee, ref arguments) => self.call(value, callee.into(), arguments),
            ir::Op::Get(variable) => {
                if let Home::Stack(slot) = self.homes.of(variable) {
                    self.load(TransferOp::Ldr, value, Address::Stack(slot));
                }
            }
            ir::Op::Declare(variable, new) | ir::Op::Set(variable, new) => self.set(variable, new),
        }
    }

    fn load(&mut self, op: TransferOp, value: Value, address: Address) {
        let result = self.result(value);
        self.emit(Op::Load(op, result, address));
    }

    fn set(&mut self, variable: Variable, new: Value) {
        match self.homes.of(variable) {
            Home::Register(home) => self.put(Reg::Physical(home), new),
            Home::Stack(slot) => {
                let source = self.register(new);
                self.emit(Op::Store(TransferOp::Str, source, Address::Stack(slot)));
            }
        }
    }

    fn label(&self, block: Block) -> Label {
        Label::new(self.labels[block])
    }

    fn emit(&mut self, op: Op) -> &mut Inst {
        self.sequence.push_mut(Inst::new(op, self.origin))
    }

    fn emit_if(&mut self, condition: Condition, op: Op) {
        self.emit(op).condition = condition;
    }
}

/// The load and the store for a region's cells.
fn transfers(region: Region) -> (TransferOp, TransferOp) {
    match region {
        Region::Bytes => (TransferOp::Ldrb, TransferOp::Strb),
        _ => (TransferOp::Ldr, TransferOp::Str),
    }
}
