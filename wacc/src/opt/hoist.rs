//! Moves the computations that do not change in a loop to just before it.
//!
//! It moves only what cannot fail, since the loop might never have reached it. Checks and loads
//! leave a loop by [peeling](super::peel).

use crate::ir::{Callee, Cfg, Function, Loops, Op};

pub(super) fn hoist_invariants(function: &mut Function) {
    function.add_preheaders();
    let cfg = Cfg::new(function);
    let loops = Loops::new(function, &cfg);
    if loops.all.is_empty() {
        return;
    }
    let mut homes = function.defining_blocks();
    // Inner loops come first, and what leaves one lands in the next, to be considered again.
    for data in loops.all.values() {
        // Across a call, keeping a value costs about as much as computing it.
        let mut body = data
            .own_blocks
            .iter()
            .flat_map(|&block| &function[block].body);
        if body
            .any(|&instruction| matches!(function[instruction], Op::Call(Callee::Function(_), _)))
        {
            continue;
        }
        let preheader = cfg.dominator(data.header);
        for &block in &data.own_blocks {
            let mut body = std::mem::take(&mut function[block].body);
            body.retain(|&instruction| {
                let op = &function[instruction];
                let mut is_invariant = can_run_early(op);
                op.for_each_operand(|operand| {
                    is_invariant &= homes[operand].is_none_or(|home| home < data.header);
                });
                if is_invariant {
                    homes[instruction] = Some(preheader);
                    function[preheader].body.push(instruction);
                }
                !is_invariant
            });
            function[block].body = body;
        }
    }
}

pub(super) fn can_run_early(op: &Op) -> bool {
    match op {
        Op::Binary(op, ..) => !op.is_division(),
        Op::Compare(_) | Op::Length(..) => true,
        _ => false,
    }
}
