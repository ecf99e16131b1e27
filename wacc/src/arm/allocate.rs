//! Register allocation: describes machine code to `regalloc2`, and applies its answer.
//!
//! Afterwards every register is physical and no block has parameters. `lr` is never allocated: it
//! is the scratch register for reaching far into a large frame.

use std::cmp::Reverse;

use armasm::isa::{Register, RegisterList, TransferOp};
use cranelift_entity::EntityRef;
use regalloc2::{
    self as ra, Allocation, Edit, InstOrEdit, InstRange, MachineEnv, PReg, PRegSet, RegClass,
    RegallocOptions, VReg,
};
use smallvec::SmallVec;

use super::code::{Address, CALLEE_SAVED, CALLER_SAVED, Code, Exit, Inst, Op, Reg, Role, Slot};

/// Keeps the allocator's tables from one function to the next.
#[derive(Default)]
pub(crate) struct Allocator {
    context: ra::Ctx,
}

impl Allocator {
    pub(crate) fn allocate(&mut self, code: &mut Code) {
        let problem = Problem::new(code);
        let unclaimed = RegisterList(CALLEE_SAVED.0 & !code.homes.registers.0);
        let only_integers = |list| [register_set(list), PRegSet::empty(), PRegSet::empty()];
        let machine = MachineEnv {
            preferred_regs_by_class: only_integers(CALLER_SAVED),
            non_preferred_regs_by_class: only_integers(unclaimed),
            scratch_by_class: [None; 3],
            fixed_stack_slots: Vec::new(),
        };
        let options = RegallocOptions {
            validate_ssa: cfg!(debug_assertions),
            ..RegallocOptions::default()
        };
        let solution = ra::run_with_ctx(&problem, &machine, &options, &mut self.context)
            .expect("selection makes valid SSA whose instructions need at most five registers");
        apply(code, &problem, solution);
    }
}

fn apply(code: &mut Code, problem: &Problem, solution: &ra::Output) {
    for (label, block) in code.blocks.iter_mut() {
        let mut selected = std::mem::take(&mut block.body).into_iter();
        block.body.reserve(selected.len() + 2);
        for step in solution.block_insts_and_edits(problem, ra::Block::new(label.index())) {
            match step {
                InstOrEdit::Edit(&Edit::Move { from, to }) => {
                    let next = selected.as_slice().first();
                    let origin = next.map_or(block.origin, |inst| inst.origin);
                    block.body.push(Inst::new(transfer(from, to), origin));
                }
                InstOrEdit::Inst(index) => {
                    let mut allocations = solution.inst_allocs(index).iter();
                    let assign = |register: &mut Reg, _| {
                        if let Reg::Virtual(_) = register {
                            let allocation = allocations.next().copied().and_then(as_register);
                            *register = allocation.expect("every operand asks for a register");
                        }
                    };
                    match selected.next() {
                        Some(mut inst) => {
                            inst.op.visit_registers(assign);
                            if !matches!(inst.op, Op::Receive(_)) {
                                block.body.push(inst);
                            }
                        }
                        None => block.exit.visit_registers(assign),
                    }
                }
            }
        }
        block.parameters.clear();
        if let Exit::Jump(_, arguments) = &mut block.exit {
            arguments.clear();
        }
    }
}

fn transfer(from: Allocation, to: Allocation) -> Op {
    let slot = |allocation: Allocation| Address::Stack(Slot::Spill(allocation.index() as u32));
    match (as_register(from), as_register(to)) {
        (Some(from), Some(to)) => Op::copy(to, from),
        (Some(from), None) => Op::Store(TransferOp::Str, from, slot(to)),
        (None, Some(to)) => Op::Load(TransferOp::Ldr, to, slot(from)),
        (None, None) => unreachable!("regalloc2 moves between slots through a register"),
    }
}

fn as_register(allocation: Allocation) -> Option<Reg> {
    let number = allocation.as_reg()?.hw_enc();
    Some(Reg::Physical(Register::from_low_bits(number as u32)))
}

fn physical(register: Register) -> PReg {
    PReg::new(register.index(), RegClass::Int)
}

fn register_set(list: RegisterList) -> PRegSet {
    list.iter().map(physical).collect()
}

/// Selection numbers its `count` registers from the end of the function, and `regalloc2` joins them
/// in order of number. That gives slightly better code, but takes quadratic time over a long chain,
/// so a long function is numbered from its start.
fn as_virtual(register: &Reg, count: usize) -> Option<VReg> {
    const LONG: usize = 5_000;
    let number = match *register {
        Reg::Virtual(number) if count > LONG => count - 1 - number as usize,
        Reg::Virtual(number) => number as usize,
        Reg::Physical(_) => return None,
    };
    Some(VReg::new(number, RegClass::Int))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Plain,
    /// With the register that it defines, which must not also be listed as clobbered.
    Call(Option<Register>),
    Branch,
    Return,
}

struct BlockShape {
    instructions: InstRange,
    parameters: SmallVec<[VReg; 4]>,
    arguments: SmallVec<[VReg; 4]>,
    successors: SmallVec<[ra::Block; 4]>,
    predecessors: SmallVec<[ra::Block; 4]>,
}

/// A function as the allocator sees it. Each block's exit counts as its last instruction.
struct Problem {
    blocks: Vec<BlockShape>,
    kinds: Vec<Kind>,
    operands: Vec<ra::Operand>,
    /// Where each instruction's operands start, and where the last one's end.
    operand_bounds: Vec<usize>,
    virtual_registers: usize,
}

impl Problem {
    fn new(code: &mut Code) -> Self {
        let mut problem = Self {
            blocks: Vec::with_capacity(code.blocks.len()),
            kinds: Vec::new(),
            operands: Vec::new(),
            operand_bounds: vec![0],
            virtual_registers: code.virtual_registers as usize,
        };
        let as_virtual = |register: &Reg| as_virtual(register, code.virtual_registers as usize);
        for block in code.blocks.values_mut() {
            let first = ra::Inst::new(problem.kinds.len());
            for Inst { op, .. } in &mut block.body {
                op.visit_registers(|register, role| problem.add_operand(register, role));
                problem.end_instruction(match *op {
                    Op::Call { target, result, .. } => {
                        Kind::Call(result.map(|_| target.result_register()))
                    }
                    _ => Kind::Plain,
                });
            }
            let exit = &mut block.exit;
            exit.visit_registers(|register, role| problem.add_operand(register, role));
            let targets = exit.targets().iter();
            problem.end_instruction(match targets.len() {
                0 => Kind::Return,
                _ => Kind::Branch,
            });
            problem.blocks.push(BlockShape {
                instructions: InstRange::new(first, ra::Inst::new(problem.kinds.len())),
                parameters: block.parameters.iter().filter_map(as_virtual).collect(),
                arguments: match &block.exit {
                    Exit::Jump(_, arguments) => arguments.iter().filter_map(as_virtual).collect(),
                    _ => SmallVec::new(),
                },
                successors: (block.exit.targets().iter())
                    .map(|target| ra::Block::new(target.index()))
                    .collect(),
                predecessors: SmallVec::new(),
            });
        }
        for (label, block) in &code.blocks {
            for target in block.exit.targets() {
                let predecessors = &mut problem.blocks[target.index()].predecessors;
                predecessors.push(ra::Block::new(label.index()));
            }
        }
        problem.put_deepest_predecessors_first();
        problem
    }

    /// In any other order, `regalloc2` takes quadratic time over the dominators of a long `&&`.
    fn put_deepest_predecessors_first(&mut self) {
        let first_sources = self
            .blocks
            .iter()
            .map(|block| block.predecessors.first().copied());
        let first_sources: Vec<Option<ra::Block>> = first_sources.collect();
        for block in &mut self.blocks {
            block
                .predecessors
                .sort_by_key(|source| Reverse(first_sources[source.index()]));
        }
    }

    fn add_operand(&mut self, register: &Reg, role: Role) {
        let operand = as_virtual(register, self.virtual_registers).map(|register| match role {
            Role::Read => ra::Operand::reg_use(register),
            Role::Write => ra::Operand::reg_def(register),
            Role::ReadFrom(fixed) => ra::Operand::reg_fixed_use(register, physical(fixed)),
            Role::WriteTo(fixed) => ra::Operand::reg_fixed_def(register, physical(fixed)),
        });
        self.operands.extend(operand);
    }

    fn end_instruction(&mut self, kind: Kind) {
        self.kinds.push(kind);
        self.operand_bounds.push(self.operands.len());
    }
}

impl ra::Function for Problem {
    fn num_insts(&self) -> usize {
        self.kinds.len()
    }

    fn num_blocks(&self) -> usize {
        self.blocks.len()
    }

    fn entry_block(&self) -> ra::Block {
        ra::Block::new(0)
    }

    fn block_insns(&self, block: ra::Block) -> InstRange {
        self.blocks[block.index()].instructions
    }

    fn block_succs(&self, block: ra::Block) -> &[ra::Block] {
        &self.blocks[block.index()].successors
    }

    fn block_preds(&self, block: ra::Block) -> &[ra::Block] {
        &self.blocks[block.index()].predecessors
    }

    fn block_params(&self, block: ra::Block) -> &[VReg] {
        &self.blocks[block.index()].parameters
    }

    fn is_ret(&self, inst: ra::Inst) -> bool {
        self.kinds[inst.index()] == Kind::Return
    }

    fn is_branch(&self, inst: ra::Inst) -> bool {
        self.kinds[inst.index()] == Kind::Branch
    }

    fn branch_blockparams(&self, block: ra::Block, _: ra::Inst, _: usize) -> &[VReg] {
        &self.blocks[block.index()].arguments
    }

    fn inst_operands(&self, inst: ra::Inst) -> &[ra::Operand] {
        &self.operands[self.operand_bounds[inst.index()]..self.operand_bounds[inst.index() + 1]]
    }

    fn inst_clobbers(&self, inst: ra::Inst) -> PRegSet {
        let Kind::Call(result) = self.kinds[inst.index()] else {
            return PRegSet::empty();
        };
        let clobbered = CALLER_SAVED
            .iter()
            .filter(|&register| Some(register) != result);
        clobbered.map(physical).collect()
    }

    fn num_vregs(&self) -> usize {
        self.virtual_registers
    }

    fn spillslot_size(&self, _: RegClass) -> usize {
        1
    }
}
