//! Removes the instructions and block parameters that nothing observable depends on.
//!
//! It marks what is needed rather than counting uses, so values that only feed each other round
//! a loop go too. It keeps the blocks, the edges, and the function's own parameters.

use cranelift_entity::{EntitySet, SecondaryMap};

use crate::ir::{Block, Cfg, Function, Value};

pub(crate) fn remove_dead_code(function: &mut Function) {
    let needed = needed_values(function);
    for block in function.blocks.keys() {
        function[block].body.retain(|&value| needed.contains(value));
    }
    retain_parameters(function, |parameter| needed.contains(parameter));
}

fn needed_values(function: &Function) -> EntitySet<Value> {
    let cfg = Cfg::new(function);
    let mut parameter_places: SecondaryMap<Value, Option<(Block, u32)>> = SecondaryMap::new();
    let mut pending: Vec<Value> = function.instructions().collect();
    pending.retain(|&instruction| function[instruction].has_effect());
    for (block, data) in &function.blocks {
        let terminator = &data.terminator;
        terminator.for_each_own_operand(|operand| pending.push(operand));
        for (&parameter, position) in data.parameters.iter().zip(0..) {
            parameter_places[parameter] = Some((block, position));
        }
    }
    let mut needed = EntitySet::with_capacity(function.value_count());
    while let Some(value) = pending.pop() {
        if !needed.insert(value) {
            continue;
        }
        function[value].for_each_operand(|operand| pending.push(operand));
        if let Some((block, position)) = parameter_places[value] {
            let edges = cfg.edges_into(function, block);
            pending.extend(edges.map(|(_, edge)| edge.arguments[position as usize]));
        }
    }
    needed
}

/// Drops the block parameters that `keep` refuses, with their arguments.
pub(super) fn retain_parameters(function: &mut Function, keep: impl Fn(Value) -> bool) {
    for block in function.blocks.keys() {
        let mut terminator = std::mem::take(&mut function[block].terminator);
        for edge in terminator.edges_mut() {
            let mut parameters = function[edge.target].parameters.iter();
            let mut keep_next = || parameters.next().is_some_and(|&parameter| keep(parameter));
            edge.arguments.retain(|_| keep_next());
        }
        function[block].terminator = terminator;
    }
    for data in function.blocks.values_mut().skip(1) {
        data.parameters.retain(|&parameter| keep(parameter));
    }
}
