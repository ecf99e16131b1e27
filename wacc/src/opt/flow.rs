//! Simplifies control flow: skips empty blocks, drops parameters that always take one value, and
//! joins blocks that always run together.
//!
//! It keeps every instruction that can be reached, and never makes a second way into a loop.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::dead_code::retain_parameters;
use crate::ir::{Block, Cfg, Edge, Function, Substitution, Terminator, Value};

const MOST_WAYS_IN: u32 = 16;

pub(crate) fn tidy(function: &mut Function) {
    if function.blocks.len() == 1 {
        return;
    }
    if skip_empty_blocks(function) {
        function.renumber_blocks();
    }
    let cfg = Cfg::new(function);
    remove_settled_parameters(function, &cfg);
    if join_blocks(function, &cfg) {
        function.renumber_blocks();
    }
}

/// Sends each edge into an empty block straight to where that block would send it.
fn skip_empty_blocks(function: &mut Function) -> bool {
    let skippable = skippable_blocks(function);
    let mut changed = false;
    // Backwards, so that a chain of empty blocks is already short when an edge reaches it.
    for block in function.blocks.keys().rev() {
        let mut terminator = std::mem::take(&mut function[block].terminator);
        for edge in terminator.edges_mut() {
            while skippable.contains(edge.target)
                && let Some(onward) = onward_edge(function, edge)
            {
                *edge = onward;
                changed = true;
            }
        }
        if let Terminator::Branch(_, [one, other]) = &terminator
            && one == other
        {
            terminator = Terminator::Jump(one.clone());
            changed = true;
        }
        if let Terminator::Jump(edge) = &terminator
            && skippable.contains(edge.target)
            && let Terminator::Return(result) = function[edge.target].terminator
        {
            function[block].origin = function[edge.target].origin;
            terminator = Terminator::Return(passed(function, edge, result));
            changed = true;
        }
        function[block].terminator = terminator;
    }
    changed
}

/// What `value` stands for just after `edge`: its argument, if it is a parameter of the target.
fn passed(function: &Function, edge: &Edge, value: Value) -> Value {
    let mut parameters = function[edge.target].parameters.iter();
    let position = parameters.position(|&parameter| parameter == value);
    position.map_or(value, |position| edge.arguments[position])
}

/// The blocks with no instructions that head no loop, and whose parameters no other block uses.
/// One that very many edges share stays, or each of them would need its own moves.
fn skippable_blocks(function: &Function) -> EntitySet<Block> {
    let mut skippable = EntitySet::with_capacity(function.blocks.len());
    let mut ways_in: SecondaryMap<Block, u32> = SecondaryMap::new();
    let mut owners: SecondaryMap<Value, Option<Block>> = SecondaryMap::new();
    for (block, data) in &function.blocks {
        if data.body.is_empty() && ways_in[block] <= MOST_WAYS_IN {
            skippable.insert(block);
            for &parameter in &data.parameters {
                owners[parameter] = Some(block);
            }
        }
        function.for_each_use_in(block, |operand| {
            if let Some(owner) = owners[operand].filter(|&owner| owner != block) {
                skippable.remove(owner);
            }
        });
        for edge in data.terminator.edges() {
            ways_in[edge.target] += 1;
            if edge.target <= block {
                skippable.remove(edge.target);
            }
        }
    }
    skippable
}

/// The edge by which control leaves an empty block, if entering by `edge` decides that.
fn onward_edge(function: &Function, edge: &Edge) -> Option<Edge> {
    let block = &function[edge.target];
    let passed = |value| passed(function, edge, value);
    let onward = match &block.terminator {
        Terminator::Jump(onward) => onward,
        Terminator::Branch(condition, [taken, other]) => {
            let left = function.as_constant(passed(condition.left))?;
            let right = function.as_constant(passed(condition.right))?;
            let holds = condition.comparison.evaluate(left, right);
            if holds { taken } else { other }
        }
        Terminator::Return(_) | Terminator::Unreachable => return None,
    };
    // Looking up each argument among thousands of parameters would take quadratic time.
    let is_small = block.parameters.len() <= 64;
    is_small.then(|| Edge::new(onward.target, onward.arguments.iter().copied().map(passed)))
}

fn remove_settled_parameters(function: &mut Function, cfg: &Cfg) {
    let mut substitution = Substitution::new();
    let mut settled = EntitySet::new();
    // Settling the parameter of an inner loop can settle that of the loop around it.
    let mut sweep_again = true;
    while std::mem::take(&mut sweep_again) {
        for (block, data) in function.blocks.iter().skip(1) {
            for (position, &parameter) in data.parameters.iter().enumerate() {
                if settled.contains(parameter) {
                    continue;
                }
                let mut arguments = cfg
                    .edges_into(function, block)
                    .map(|(_, edge)| substitution.resolve(edge.arguments[position]))
                    .filter(|&argument| argument != parameter);
                if let Some(only) = arguments.next()
                    && arguments.all(|argument| argument == only)
                {
                    substitution.replace(parameter, only);
                    settled.insert(parameter);
                    sweep_again = true;
                }
            }
        }
    }
    if !settled.is_empty() {
        retain_parameters(function, |parameter| !settled.contains(parameter));
        function.substitute(&mut substitution);
    }
}

/// Appends to each block the one that only it jumps to, which by now has no parameters.
fn join_blocks(function: &mut Function, cfg: &Cfg) -> bool {
    let mut changed = false;
    for block in function.blocks.keys() {
        while let Terminator::Jump(edge) = &function[block].terminator
            && cfg.predecessors(edge.target).len() == 1
        {
            let target = edge.target;
            let next = std::mem::take(&mut function[target]);
            let joined = &mut function[block];
            joined.body.extend(next.body);
            joined.terminator = next.terminator;
            joined.origin = next.origin;
            changed = true;
        }
    }
    changed
}
