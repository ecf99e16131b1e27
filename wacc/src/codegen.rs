//! From the typed tree to assembly: lower, optimise, select, allocate, emit.

use armasm::program::Program as Assembly;
use armasm::source::Source;

use crate::arm::{self, Allocator, Emitter};
use crate::lower::{Storage, lower};
use crate::{Edition, ir, opt, stack, typed};

/// How hard the compiler works. The program behaves the same at every level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum OptLevel {
    /// The code follows the source, and each variable stays in one place, for debugging.
    O0,
    /// Each function is optimised on its own.
    O1,
    /// Also the optimisations that copy code, such as inlining.
    #[default]
    O2,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Options {
    pub(crate) level: OptLevel,
    pub(crate) edition: Edition,
    /// Whether the source lines appear as comments.
    pub(crate) comments: bool,
}

pub(crate) fn optimised_ir(program: &typed::Program, level: OptLevel) -> ir::Module {
    let storage = match level {
        OptLevel::O0 => Storage::Homes,
        OptLevel::O1 | OptLevel::O2 => Storage::Values,
    };
    let mut module = stack::with_room_for(program.depth, || lower(program, storage));
    if level > OptLevel::O0 {
        opt::optimise(&mut module);
    }
    module
}

pub(crate) fn assembly(program: &typed::Program, source: &Source, options: Options) -> Assembly {
    let module = optimised_ir(program, options.level);
    let mut emitter = Emitter::new(&module, options.edition, options.comments.then_some(source));
    let mut allocator = Allocator::default();
    for (id, function) in module.functions {
        let code = arm::compile(function, options.level > OptLevel::O0, &mut allocator);
        emitter.function(id, &code);
    }
    emitter.finish(&module.data)
}
