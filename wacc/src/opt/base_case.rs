//! Finds the part of a recursive function that is worth doing before calling it.
//!
//! Where a function calls itself more than once, at least half of all its calls end in a base case.
//! The tests for those can be made by the caller, which calls only if none applies. The callee then
//! makes them again, so they must have no effect, unless it is to stop the program.

use cranelift_entity::EntitySet;

use super::copy::{Fragment, size_of};
use crate::ir::{Block, Callee, Edge, Function, FunctionId, Op, Terminator};

/// The most instructions and blocks that are copied to each call.
const LARGEST: usize = 24;

/// Code that takes the function's arguments and returns its result, for a base case without a call.
pub(super) fn with_base_cases(id: FunctionId, function: &Function) -> Option<Fragment> {
    let early = early_blocks(function);
    early.contains(Block::ENTRY).then_some(())?;

    let mut head = function.clone();
    let rest = head.add_block();
    let arguments = head[Block::ENTRY].parameters.as_slice().into();
    let result = head.define(Op::Call(Callee::Function(id), arguments), head.origin);
    head[rest].body.push(result);
    head[rest].terminator = Terminator::Return(result);
    for block in function.blocks.keys() {
        for edge in head[block].terminator.edges_mut() {
            if edge.target <= block || !early.contains(edge.target) {
                *edge = Edge::new(rest, []);
            }
        }
    }
    head.renumber_blocks();
    Some(Fragment::new(&head, head.blocks.keys()))
}

/// The blocks on the short ways from the entry to a return that change nothing.
fn early_blocks(function: &Function) -> EntitySet<Block> {
    let onward = |block: Block| {
        let edges = function[block].terminator.edges().iter();
        edges.map(|edge| edge.target).filter(move |&it| it > block)
    };
    let can_repeat = |op: &Op| matches!(op, Op::Checked(..) | Op::Check(_)) || !op.has_effect();
    let mut room = LARGEST * function.thresholds.copying;
    let (mut reached, mut harmless) = (EntitySet::new(), Vec::new());
    reached.insert(Block::ENTRY);
    for (block, data) in &function.blocks {
        if reached.contains(block)
            && data.body.iter().all(|&it| can_repeat(&function[it]))
            && let Some(left) = room.checked_sub(size_of(function, [block].into_iter()))
        {
            room = left;
            harmless.push(block);
            reached.extend(onward(block));
        }
    }
    let mut early = EntitySet::new();
    for block in harmless.into_iter().rev() {
        let returns = matches!(function[block].terminator, Terminator::Return(_));
        if returns || onward(block).any(|next| early.contains(next)) {
            early.insert(block);
        }
    }
    early
}
