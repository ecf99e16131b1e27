//! The optimiser: one file a pass, and the order in which they run.
//!
//! Every pass takes and leaves a function that [`verify`] accepts. A run-time error is behaviour,
//! so no pass drops a check that can fail, or moves one past another check or a call.

mod dead_code;
mod flow;
mod fold;
mod number;

use crate::ir::{Function, Module, verify};

type Pass = fn(&mut Function);

const PASSES: &[Pass] = &[
    flow::tidy,
    number::number_values,
    flow::tidy,
    dead_code::remove_dead_code,
    flow::tidy,
];

pub(crate) fn optimise(module: &mut Module) {
    for function in module.functions.values_mut() {
        run(PASSES, function);
    }
}

fn run(passes: &[Pass], function: &mut Function) {
    for (position, pass) in passes.iter().enumerate() {
        pass(function);
        debug_assert_eq!(verify(function), Ok(()), "after pass {position}");
    }
}
