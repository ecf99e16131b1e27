//! Chooses which functions to compile, and lets a recursion go as deep as it would at `-O0`.
//!
//! Inlining, and keeping a result to use it again, both enlarge a frame. That is harmless in a
//! function that is on the stack only once, but a recursive one pays at every level. Only the
//! register allocator knows a frame's size, so a recursive function is compiled and measured, and
//! compiled again more modestly if its frame is larger than at `-O0`.

use std::sync::OnceLock;

use cranelift_entity::EntitySet;

use crate::arm::{Allocator, Code};
use crate::ir::{Frugality, Function, FunctionId, Module, Recursion};
use crate::lower::lower;
use crate::options::{OptLevel, Options};
use crate::passes::{self, Recorder};
use crate::sema::typed::Program;
use crate::threads;

/// A smaller program, in IR values, is compiled in less time than threads would save.
const WORTH_THREADS: usize = 5_000;

/// The driver's stages for one function.
type Compile = fn(Function, &Module, OptLevel, &mut Allocator, &mut Recorder) -> Code;

/// The code of each function that is needed, in the source's order.
pub(crate) fn compile_each(
    program: &Program,
    module: &Module,
    options: Options,
    recorder: &mut Recorder,
    compile: Compile,
) -> Vec<(FunctionId, Code)> {
    let job = Job {
        program,
        module,
        options,
        recorder: recorder.fork(),
        compile,
        optimisable: OnceLock::new(),
        plain: OnceLock::new(),
    };
    let mut wanted = match options.level {
        OptLevel::O0 | OptLevel::O1 => module.functions.keys().collect(),
        OptLevel::O2 => module.callees_first(),
    };
    let (mut functions, mut started) = (Vec::new(), EntitySet::new());
    // A function that has to do without inlining calls some that no other does.
    while !wanted.is_empty() {
        wanted.retain(|&id| started.insert(id));
        // In the source's order, each stage walks through memory from end to end, which caches favour.
        wanted.sort_unstable();
        let sizes = wanted.iter().map(|&id| module.functions[id].value_count());
        let is_large = sizes.sum::<usize>() >= WORTH_THREADS;
        let batch = threads::map(&wanted, is_large, |allocator, &id| {
            (id, job.best(id, allocator))
        });
        wanted = (batch.iter())
            .flat_map(|(_, (code, _))| code.callees().chain(code.tail_callees()))
            .collect();
        functions.extend(batch);
    }
    functions.sort_by_key(|&(id, _)| id);
    recorder.after("optimise", module.show_data());
    let keep_record = |(id, (code, record))| {
        recorder.add(record);
        (id, code)
    };
    functions.into_iter().map(keep_record).collect()
}

struct Job<'a> {
    program: &'a Program,
    module: &'a Module,
    options: Options,
    recorder: Recorder,
    compile: Compile,
    /// The program as it was lowered for this level, and for `-O0`. Most programs never need these.
    optimisable: OnceLock<Module>,
    plain: OnceLock<Module>,
}

impl Job<'_> {
    fn attempt(
        &self,
        function: Function,
        level: OptLevel,
        allocator: &mut Allocator,
    ) -> (Code, Recorder) {
        let mut recorder = self.recorder.fork();
        let code = (self.compile)(function, self.module, level, allocator, &mut recorder);
        (code, recorder)
    }

    fn original(&self, id: FunctionId, level: OptLevel) -> Function {
        let module = match level {
            OptLevel::O0 => &self.plain,
            OptLevel::O1 | OptLevel::O2 => &self.optimisable,
        };
        let lowered = || {
            lower(
                self.program,
                Options {
                    level,
                    ..self.options
                },
            )
        };
        module.get_or_init(lowered).functions[id].clone()
    }

    /// The fastest code for a function that needs no more stack to recurse than `-O0` does.
    fn best(&self, id: FunctionId, allocator: &mut Allocator) -> (Code, Recorder) {
        let (module, level) = (self.module, self.options.level);
        let function = &module.functions[id];
        // Each thread works on a copy in its own heap. Editing the originals, they would all queue
        // for the lock on the heap of the thread that made them.
        let fastest = self.attempt(function.clone(), level, allocator);
        let may_lead_back = |callee| module.functions[callee].recursion != Recursion::None;
        let bytes_a_level = match function.recursion {
            Recursion::None => 0,
            _ if !fastest.0.callees().any(may_lead_back) => 0,
            Recursion::Direct | Recursion::Mutual => fastest.0.frame_bytes(),
            Recursion::Unrolled => fastest.0.frame_bytes() / 2,
        };
        // At `-O0` each variable takes a word, as does the return address, and frames are aligned.
        if bytes_a_level <= (4 * (function.variables + 1)).next_multiple_of(8) {
            return fastest;
        }

        let plain = self.attempt(self.original(id, OptLevel::O0), OptLevel::O0, allocator);
        if bytes_a_level <= plain.0.frame_bytes() {
            return fastest;
        }

        let mut attempts = [Frugality::Modest, Frugality::Strict]
            .into_iter()
            .map(|frugality| {
                let mut function = self.original(id, level);
                function.frugality = frugality;
                passes::prepare(id, &mut function, module, level);
                self.attempt(function, level, allocator)
            });
        let modest = attempts.find(|(code, _)| code.frame_bytes() <= plain.0.frame_bytes());
        modest.unwrap_or(plain)
    }
}
