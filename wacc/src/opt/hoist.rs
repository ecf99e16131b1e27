//! Moves the computations that do not change in a loop to just before it.
//!
//! It moves only what cannot fail, since the loop might never have reached it. Reading memory can
//! fail, so checks, loads and most lengths leave a loop by [peeling](super::peel).

use crate::ir::{Callee, Cfg, Function, Loops, Op, Readable};

pub(crate) fn hoist_invariants(function: &mut Function) {
    if function.keeps_frame_small() || !function.has_loops() {
        return;
    }
    function.add_preheaders();
    let cfg = Cfg::new(function);
    let loops = Loops::new(function, &cfg);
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
            let mut is_sure_to_run = block == data.header;
            body.retain(|&instruction| {
                let op = &function[instruction];
                let mut is_invariant = can_run_early(op, is_sure_to_run);
                is_sure_to_run &= !op.has_effect();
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

/// An instruction `is_sure_to_run` if it is in the loop's header, and nothing before it there can
/// stop the program.
pub(super) fn can_run_early(op: &Op, is_sure_to_run: bool) -> bool {
    match op {
        Op::Binary(op, ..) => !op.is_division(),
        Op::Compare(_) | Op::Length(.., Readable::Anywhere) => true,
        Op::Length(.., Readable::Here) => is_sure_to_run,
        _ => false,
    }
}
