//! Tells a `bl` that is only a jump from one that calls a function.
//!
//! A function's body is all that its entry reaches by running on and by branching, going past calls
//! but not into them. A `bl` into the middle of its own body is taken for a jump.

use armasm::isa::{AnyInstruction, Condition, MoveOp, Operand, Operation, Register};
use rustc_hash::{FxHashMap, FxHashSet};

use super::code::CodeMap;
use crate::machine::linux::number;
use crate::machine::memory::Memory;

/// How many calls deep we look to see whether a call returns. Past that, it is assumed to.
const MAX_DEPTH: usize = 8;

#[derive(Default)]
struct Body {
    /// The addresses in it to which it also has a `bl`.
    joins: FxHashSet<u32>,
    may_return: bool,
}

/// By their entries. Each is read when it is first needed.
#[derive(Default)]
pub(super) struct Bodies(FxHashMap<u32, Body>);

impl Bodies {
    /// Whether a `bl` to `target` stays inside the function that starts at `entry`.
    pub(super) fn is_jump(
        &mut self,
        entry: u32,
        target: u32,
        code: &CodeMap,
        memory: &Memory,
    ) -> bool {
        if target == entry || code.is_library(target) {
            return false;
        }
        match self.0.get(&entry) {
            Some(body) => body.joins.contains(&target),
            None => self.at(entry, 0, code, memory).joins.contains(&target),
        }
    }

    fn at(&mut self, entry: u32, depth: usize, code: &CodeMap, memory: &Memory) -> &Body {
        if !self.0.contains_key(&entry) {
            let body = self.read(entry, depth, code, memory);
            self.0.insert(entry, body);
        }
        &self.0[&entry]
    }

    fn may_return(&mut self, entry: u32, depth: usize, code: &CodeMap, memory: &Memory) -> bool {
        match code.is_library(entry) {
            true => code.routine_at(entry).returns(),
            false => depth == MAX_DEPTH || self.at(entry, depth + 1, code, memory).may_return,
        }
    }

    fn read(&mut self, entry: u32, depth: usize, code: &CodeMap, memory: &Memory) -> Body {
        let (mut body, mut seen, mut starts) = (Body::default(), FxHashSet::default(), vec![entry]);
        while let Some(mut address) = starts.pop() {
            // What the straight run of instructions so far has prepared for.
            let (mut has_restored_lr, mut is_exiting) = (false, false);
            while code.is_user_instruction(address) && seen.insert(address) {
                let Some(instruction) = memory.fetch(address).and_then(|it| it.instruction) else {
                    break;
                };
                let AnyInstruction {
                    condition,
                    operation,
                } = instruction;
                let (effects, operation) = (operation.effects(), operation.base());
                let mut ends_program =
                    is_exiting && matches!(operation, Some(Operation::SupervisorCall(_)));
                if let Some(Operation::Branch { link, offset }) = operation {
                    let target = offset.target(address);
                    if link {
                        body.joins.insert(target);
                        // Only a label here could start another function.
                        ends_program = code.has_label(address + 4)
                            && !self.may_return(target, depth, code, memory);
                    } else if has_restored_lr || code.is_library(target) {
                        body.may_return |= self.may_return(target, depth, code, memory);
                    } else {
                        starts.push(target);
                    }
                } else {
                    body.may_return |= !effects.control.falls_through();
                }
                if (ends_program || !effects.control.falls_through())
                    && condition == Condition::Always
                {
                    break;
                }
                has_restored_lr |=
                    effects.memory.is_some() && effects.writes.contains(Register::Lr);
                is_exiting = operation.and_then(chooses_exit).unwrap_or(is_exiting);
                address += 4;
            }
        }
        body.joins.retain(|target| seen.contains(target));
        body
    }
}

/// If `operation` chooses a system call, whether that is one that ends the program.
fn chooses_exit(operation: Operation) -> Option<bool> {
    let Operation::Move {
        op: MoveOp::Mov,
        rd: Register::R7,
        operand: Operand::Immediate(call),
        ..
    } = operation
    else {
        return None;
    };
    Some(matches!(call.value(), number::EXIT | number::EXIT_GROUP))
}
