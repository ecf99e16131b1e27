//! Shortens chains of comparisons, as `&&` and `||` make them.
//!
//! It comes last, as the other passes know nothing of unsigned comparisons, and tidying would undo
//! the sharing of edges.

use rustc_hash::FxHashMap;

use super::number::number_values;
use crate::ir::{BinaryOp, Block, Cfg, Comparison, Condition, Edge, Function, Op, Terminator};

pub(crate) fn shorten_chains(function: &mut Function) {
    let cfg = Cfg::new(function);
    let mut changed = false;
    for block in function.blocks.keys() {
        changed |= [0, 1]
            .into_iter()
            .any(|way| merge_range(function, &cfg, block, way).is_some());
    }
    if changed {
        function.renumber_blocks();
        // Code that tests for a range often goes on to subtract its start.
        number_values(function);
    }
    if share_edges(function) {
        function.renumber_blocks();
    }
}

/// Makes one unsigned comparison of two that bound a value, where `way` leads to the second.
fn merge_range(function: &mut Function, cfg: &Cfg, block: Block, way: usize) -> Option<()> {
    let Terminator::Branch(first, edges) = &function[block].terminator else {
        return None;
    };
    let (next, outside) = (edges[way].target, &edges[1 - way]);
    let Terminator::Branch(second, onward) = &function[next].terminator else {
        return None;
    };
    let inner_way = 1 - onward.iter().position(|edge| edge == outside)?;
    let is_bare = function[next].body.is_empty() && function[next].parameters.is_empty();
    (is_bare && cfg.predecessors(next).len() == 1 && first.left == second.left).then_some(())?;

    let edges = [onward[inner_way].clone(), outside.clone()];
    let both = [first.having(way == 0), second.having(inner_way == 0)];
    let (mut value, origin) = (first.left, function[block].origin);
    let constant = |condition: Condition| function.as_constant(condition.right);
    let low = both.iter().find_map(|&it| match it.comparison {
        Comparison::GreaterOrEqual => constant(it),
        Comparison::Greater => constant(it)?.checked_add(1),
        _ => None,
    })?;
    let is_upper =
        |it: &Condition| matches!(it.comparison, Comparison::Less | Comparison::LessOrEqual);
    let upper = both.into_iter().find(is_upper)?;
    let count = match (&function[upper.right], upper.comparison) {
        (&Op::Constant(high), comparison) => {
            let end = high.checked_add((comparison == Comparison::LessOrEqual).into())?;
            function.constant(end.checked_sub(low).filter(|&count| count > 0)?)
        }
        (Op::Length(..), Comparison::Less) if low == 0 => upper.right,
        _ => return None,
    };
    if low != 0 {
        let low = function.constant(low);
        value = function.define(Op::Binary(BinaryOp::Sub, value, low), origin);
        function[block].body.push(value);
    }
    let is_inside = Condition::new(Comparison::Below, value, count);
    function[block].terminator = Terminator::Branch(is_inside, edges);
    function[next].terminator = Terminator::Unreachable;
    Some(())
}

/// Sends branches that pass the same constants to the same place through one block, which then
/// loads those for all of them. Tells whether there were any.
fn share_edges(function: &mut Function) -> bool {
    let mut sources: FxHashMap<Edge, Vec<(Block, usize)>> = FxHashMap::default();
    for (block, data) in &function.blocks {
        if let Terminator::Branch(_, edges) = &data.terminator {
            for (way, edge) in edges.iter().enumerate() {
                if edge.target > block
                    && edge.arguments.iter().any(|&it| function[it].is_floating())
                {
                    sources.entry(edge.clone()).or_default().push((block, way));
                }
            }
        }
    }
    sources.retain(|_, sources| sources.len() > 1);
    for (edge, sources) in &sources {
        let shared = function.add_block();
        function[shared].terminator = Terminator::Jump(edge.clone());
        function[shared].origin = function[sources[0].0].origin;
        for &(block, way) in sources {
            function[block].terminator.edges_mut()[way] = Edge::new(shared, []);
        }
    }
    !sources.is_empty()
}
