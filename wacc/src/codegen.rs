//! From the typed tree to assembly: lower, optimise, select, allocate, emit.

use armasm::program::Program as Assembly;
use armasm::source::Source;
use cranelift_entity::PrimaryMap;
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

use crate::arm::{self, Allocator, Code, Describer, Emitter, Listing};
use crate::ir::{Function, FunctionId};
use crate::lower::{Storage, lower};
use crate::sema::typed;
use crate::thresholds::Thresholds;
use crate::{Edition, ir, opt};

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
    pub(crate) debug_info: bool,
    pub(crate) thresholds: Thresholds,
}

/// A smaller program, in IR values, is compiled in less time than threads would save.
const WORTH_THREADS: usize = 5_000;

/// The C library reserves 64 MiB of addresses for each thread's heap, so under `ulimit -v` a thread
/// for each core of a large machine would leave none.
const MOST_THREADS: usize = 4;

pub(crate) fn optimised_ir(program: &typed::Program, level: OptLevel) -> ir::Module {
    let mut module = module(program, level, Thresholds::default());
    for function in module.functions.values_mut() {
        if !function.is_discarded() {
            opt::optimise_function(function, level);
        }
    }
    module
}

pub(crate) fn assembly(program: &typed::Program, source: &Source, options: Options) -> Assembly {
    let module = module(program, options.level, options.thresholds);
    let listing = Listing {
        source,
        comments: options.comments,
        tables: options.debug_info,
    };
    let describer = || Describer::new(program, source, options.level == OptLevel::O0);
    let describer = options.debug_info.then(describer);
    let mut emitter = Emitter::new(&module, options.edition, listing, describer);
    for (id, code) in machine_code(module.functions, options.level) {
        emitter.function(id, &code);
    }
    emitter.finish(&module.data)
}

/// The work that needs the whole program.
fn module(program: &typed::Program, level: OptLevel, thresholds: Thresholds) -> ir::Module {
    let storage = match level {
        OptLevel::O0 => Storage::Homes,
        OptLevel::O1 | OptLevel::O2 => Storage::Values,
    };
    let mut module = lower(program, storage, thresholds);
    opt::optimise_calls(&mut module, level);
    module
}

/// The work that each function can have on its own.
fn machine_code(
    functions: PrimaryMap<FunctionId, Function>,
    level: OptLevel,
) -> Vec<(FunctionId, Code)> {
    let kept = functions
        .into_iter()
        .filter(|(_, function)| !function.is_discarded());
    let functions: Vec<(FunctionId, Function)> = kept.collect();
    let compile = |allocator: &mut Allocator, (id, mut function)| {
        opt::optimise_function(&mut function, level);
        (id, arm::compile(function, level > OptLevel::O0, allocator))
    };
    let size: usize = functions
        .iter()
        .map(|(_, function)| function.value_count())
        .sum();
    if size >= WORTH_THREADS
        && functions.len() > 1
        && let Ok(cores) = std::thread::available_parallelism()
        && let Ok(pool) = ThreadPoolBuilder::new()
            .num_threads(MOST_THREADS.min(cores.get()))
            .build()
    {
        // Each thread works on a copy in its own heap. Editing the originals, they would all queue
        // for the lock on the heap of the thread that made them.
        let copies = functions.par_iter().cloned();
        let compiled = copies.map_init(Allocator::default, compile);
        return pool.install(|| compiled.collect());
    }
    let mut allocator = Allocator::default();
    let compiled = functions
        .into_iter()
        .map(|entry| compile(&mut allocator, entry));
    compiled.collect()
}
