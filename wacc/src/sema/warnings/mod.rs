//! What is legal in a program, but probably not what was meant.
//!
//! Warnings are sought only in a program with no errors, and never change what it compiles to.

mod failures;
mod reach;
#[cfg(test)]
mod tests;
mod usage;

use cranelift_entity::SecondaryMap;

use super::typed::{Program, VariableId};
use crate::diagnostics::Diagnostic;
use crate::threads;
use failures::Known;
use usage::Usage;

/// The warnings about a valid program, in source order.
pub(crate) fn warnings(program: &Program) -> Vec<Diagnostic> {
    let usage = Usage::of(program);
    let mut walk = Walk {
        program,
        usage: &usage,
        constants: SecondaryMap::new(),
        warnings: usage.unused_names(),
    };
    if let Err(no_room) = threads::with_room_for(program.depth, || walk.bodies()) {
        return vec![no_room.into()];
    }
    walk.warnings.sort_by_key(|warning| warning.primary.span);
    walk.warnings
}

/// One pass over the code that can run, in the order in which it would.
struct Walk<'program> {
    program: &'program Program,
    usage: &'program Usage<'program>,
    /// The values of variables that keep their first one.
    constants: SecondaryMap<VariableId, Option<Known>>,
    warnings: Vec<Diagnostic>,
}
