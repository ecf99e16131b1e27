//! The optimiser: one file a pass, and the order in which they run.
//!
//! Every pass takes and leaves a function that [`verify`] accepts. A run-time error is behaviour,
//! so no pass drops a check that can fail, or moves one past another check or a call. Nor does one
//! read memory where the source would not have, unless that is proved safe.

mod copy;
mod dead_code;
mod flow;
mod fold;
mod hoist;
mod inline;
mod number;
mod peel;
mod ranges;
mod strength;
mod tail_recursion;
#[cfg(test)]
mod tests;

use crate::OptLevel::{self, O1, O2};
use crate::ir::{Function, FunctionId, Module, verify};

type Pass = fn(&mut Function);

/// The passes that each function goes through after inlining, and the level at which each starts.
const PASSES: &[(OptLevel, Pass)] = &[
    (O1, flow::tidy),
    (O1, number::number_values),
    (O1, ranges::use_ranges),
    (O1, strength::reduce_strength),
    (O2, peel::peel_loops),
    (O1, flow::tidy),
    (O1, number::number_values),
    (O1, hoist::hoist_invariants),
    (O1, dead_code::remove_dead_code),
    (O1, flow::tidy),
];

/// The work that looks at calls, which comes before [`optimise_function`].
pub(crate) fn optimise_calls(module: &mut Module, level: OptLevel) {
    if level >= O1 {
        for (id, function) in module.functions.iter_mut() {
            prepare_function(id, function, level);
        }
        module.find_recursion();
    }
    if level >= O2 {
        inline::inline_calls(module);
    }
}

/// What comes before inlining.
pub(crate) fn prepare_function(id: FunctionId, function: &mut Function, level: OptLevel) {
    if level >= O2 {
        flow::tidy(function);
        tail_recursion::loop_tail_calls(id, function);
    }
}

pub(crate) fn optimise_function(function: &mut Function, level: OptLevel) {
    debug_assert_eq!(verify(function), Ok(()), "before the first pass");
    for (position, &(least_level, pass)) in PASSES.iter().enumerate() {
        if level >= least_level {
            pass(function);
            debug_assert_eq!(verify(function), Ok(()), "after pass {position}");
        }
    }
}
