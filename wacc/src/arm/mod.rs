//! The back end: from the IR to ARMv6 assembly that follows the AAPCS.
//!
//! A function becomes [machine code](code) over virtual registers, and the later stages rewrite
//! that in place. The flags are never live from one block to the next, and nothing that the
//! register allocator inserts changes them, so it need not know that they exist.

mod allocate;
mod code;
mod emit;
mod frame;
mod homes;
mod layout;
mod liveness;
mod peephole;
mod predicate;
mod runtime;
mod select;

use crate::ir;
pub(crate) use allocate::Allocator;
pub(crate) use code::Code;
pub(crate) use emit::{Describer, Emitter, Listing};

/// Compiles one function as far as it can go without knowing the others.
pub(crate) fn compile(
    mut function: ir::Function,
    optimise: bool,
    allocator: &mut Allocator,
) -> Code {
    function.add_preheaders();
    function.split_critical_edges();
    let mut code = select::select(&function, optimise);
    allocator.allocate(&mut code);
    if optimise {
        code.blocks.values_mut().for_each(peephole::remove_repeats);
    }
    peephole::remove_moves(&mut code);
    frame::place_frame(&mut code, optimise);
    layout::skip_empty_blocks(&mut code);
    if optimise {
        predicate::predicate_short_arms(&mut code);
        layout::copy_jump_targets(&mut code);
        code.blocks.values_mut().for_each(peephole::remove_repeats);
        code.blocks.values_mut().for_each(peephole::reuse_flags);
    }
    code
}
