//! Finds the values that have to survive a call.
//!
//! The allocator would start such a value in the register where the calling convention wants it,
//! and then move it out and back round every call. So selection ties only short-lived copies to the
//! convention, and the value itself can settle in a callee-saved register.
//!
//! The answer is an estimate from positions in the layout. A wrong one costs a move, and no more.

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};

use crate::ir::{Block, Cfg, Function, Loop, Loops, Terminator, Value};

pub(super) fn survivors(
    function: &Function,
    loops: &Loops,
    order: &[Block],
    defining_blocks: &SecondaryMap<Value, Option<Block>>,
) -> EntitySet<Value> {
    // Time is counted in calls.
    let mut now = 0;
    let mut defined_at: SecondaryMap<Value, u32> = SecondaryMap::new();
    let mut loop_times: SecondaryMap<Loop, Option<(u32, u32)>> = SecondaryMap::new();
    let mut survivors = EntitySet::new();
    if order.len() > function.thresholds.huge_function {
        survivors.extend((0..function.value_count()).map(Value::new));
        return survivors;
    }
    for &block in order {
        let (data, start) = (&function[block], now);
        let mut use_at = |operand: Value, defined_at: &SecondaryMap<Value, u32>, now| {
            if defined_at[operand] < now && !function[operand].is_floating() {
                survivors.insert(operand);
            }
        };
        for &value in data.parameters.iter().chain(&data.body) {
            function[value].for_each_operand(|operand| use_at(operand, &defined_at, now));
            now += u32::from(function.makes_a_call(value));
            defined_at[value] = now;
        }
        (data.terminator).for_each_own_operand(|operand| use_at(operand, &defined_at, now));
        for &argument in data
            .terminator
            .edges()
            .iter()
            .flat_map(|edge| &edge.arguments)
        {
            use_at(argument, &defined_at, now);
        }
        if data.terminator.edges().is_empty() {
            now = start;
        }
        for around in loops.around(block) {
            loop_times[around].get_or_insert((start, now)).1 = now;
        }
    }

    // What a loop uses from outside must last for all of the loop.
    let has_calls = |around: &Loop| loop_times[*around].is_some_and(|(start, end)| start < end);
    for &block in order {
        if let Some(around) = loops.around(block).find(has_calls) {
            function.for_each_use_in(block, |operand| {
                if defining_blocks[operand]
                    .is_some_and(|defined_in| defined_in < loops.all[around].header)
                {
                    survivors.insert(operand);
                }
            });
        }
    }

    // A parameter shares its register with its arguments.
    for &block in order.iter().chain(order.iter().rev()) {
        for edge in function[block].terminator.edges() {
            for (&argument, &parameter) in
                edge.arguments.iter().zip(&function[edge.target].parameters)
            {
                if survivors.contains(parameter) || survivors.contains(argument) {
                    survivors.insert(parameter);
                    survivors.insert(argument);
                }
            }
        }
    }
    survivors
}

/// The tests at the start of a function that can return before any call, with those returns, and
/// the block where the rest begins. Until then the parameters can stay where they arrived.
pub(super) fn early_exits(function: &Function, cfg: &Cfg) -> (EntitySet<Block>, Block) {
    let is_plain = |block: Block| {
        let mut body = function[block].body.iter();
        !body.any(|&instruction| function.makes_a_call(instruction))
    };
    let is_exit = |block: Block| is_plain(block) && function[block].terminator.edges().is_empty();
    let (mut early, mut rest) = (EntitySet::new(), Block::ENTRY);
    while let Terminator::Branch(_, edges) = &function[rest].terminator
        && is_plain(rest)
        && edges
            .iter()
            .all(|edge| cfg.predecessors(edge.target).len() == 1)
        && let Some(leaving) = edges.iter().position(|edge| is_exit(edge.target))
    {
        early.extend([rest, edges[leaving].target]);
        rest = edges[1 - leaving].target;
    }
    (early, rest)
}
