//! Lets a recursion go as deep in optimised code as at `-O0`.
//!
//! Inlining, and keeping a result to use it again, both enlarge a frame. That is harmless in a
//! function that is on the stack only once, but a recursive one pays at every level. Only the
//! register allocator knows a frame's size, so a recursive function is compiled and measured, and
//! compiled again more modestly if its frame is larger than at `-O0`.

use std::sync::OnceLock;

use crate::OptLevel;
use crate::arm::Allocator;
use crate::codegen::{Compiled, Options};
use crate::ir::{Function, FunctionId, Module, Recursion};
use crate::lower::{Storage, lower};
use crate::opt;
use crate::sema::typed::Program;

/// The program as it was before any optimisation. Most programs never need it.
pub(crate) struct Originals<'a> {
    program: &'a Program,
    options: Options,
    with_values: OnceLock<Module>,
    with_homes: OnceLock<Module>,
}

impl<'a> Originals<'a> {
    pub(crate) fn new(program: &'a Program, options: Options) -> Self {
        Self {
            program,
            options,
            with_values: OnceLock::new(),
            with_homes: OnceLock::new(),
        }
    }

    fn function(&self, id: FunctionId, storage: Storage) -> Function {
        let module = match storage {
            Storage::Values => &self.with_values,
            Storage::Homes => &self.with_homes,
        };
        let lowered = || lower(self.program, storage, self.options.thresholds);
        module.get_or_init(lowered).functions[id].clone()
    }

    /// The fastest code for a function of `module` that needs no more stack to recurse than `-O0` does.
    pub(crate) fn compile(
        &self,
        id: FunctionId,
        module: &Module,
        allocator: &mut Allocator,
    ) -> Compiled {
        let function = &module.functions[id];
        // Each thread works on a copy in its own heap. Editing the originals, they would all queue
        // for the lock on the heap of the thread that made them.
        let fastest = Compiled::new(function.clone(), self.options, allocator);
        let may_lead_back = |callee| module.functions[callee].recursion != Recursion::None;
        let bytes_a_level = match function.recursion {
            Recursion::None => 0,
            _ if !fastest.code.callees().any(may_lead_back) => 0,
            Recursion::Direct | Recursion::Mutual => fastest.code.frame_bytes(),
            Recursion::Unrolled => fastest.code.frame_bytes() / 2,
        };
        // At `-O0` each variable takes a word, as does the return address, and frames are aligned.
        if bytes_a_level <= (4 * (function.variables + 1)).next_multiple_of(8) {
            return fastest;
        }

        let unoptimised = Options {
            level: OptLevel::O0,
            ..self.options
        };
        let plain = Compiled::new(self.function(id, Storage::Homes), unoptimised, allocator);
        if bytes_a_level <= plain.code.frame_bytes() {
            return fastest;
        }

        let mut function = self.function(id, Storage::Values);
        function.keeps_frame_small = true;
        opt::prepare_function(id, &mut function, self.options.level);
        let modest = Compiled::new(function, self.options, allocator);
        match modest.code.frame_bytes() <= plain.code.frame_bytes() {
            true => modest,
            false => plain,
        }
    }
}
