//! From the typed tree to assembly: lower, optimise, select, allocate, emit.

use armasm::program::Program as Assembly;
use armasm::source::Source;
use cranelift_entity::EntitySet;
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

use crate::arm::{self, Allocator, Code, Describer, Emitter, Listing};
use crate::depth::Originals;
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
    /// Whether to keep each function's optimised IR beside its machine code.
    pub(crate) keeps_ir: bool,
}

/// A smaller program, in IR values, is compiled in less time than threads would save.
const WORTH_THREADS: usize = 5_000;

/// The C library reserves 64 MiB of addresses for each thread's heap, so under `ulimit -v` a thread
/// for each core of a large machine would leave none.
const MOST_THREADS: usize = 4;

/// A function that has been through every pass.
pub(crate) struct Compiled {
    pub(crate) code: Code,
    ir: Option<Function>,
}

impl Compiled {
    pub(crate) fn new(mut function: Function, options: Options, allocator: &mut Allocator) -> Self {
        opt::optimise_function(&mut function, options.level);
        Self {
            ir: options.keeps_ir.then(|| function.clone()),
            code: arm::compile(function, options.level > OptLevel::O0, allocator),
        }
    }
}

pub(crate) fn optimised_ir(program: &typed::Program, options: Options) -> ir::Module {
    let (mut module, functions) = compile(program, options);
    (module.functions.values_mut()).for_each(|function| function.blocks.clear());
    for (id, compiled) in functions {
        module.functions[id] = compiled.ir.unwrap_or_default();
    }
    module
}

pub(crate) fn assembly(program: &typed::Program, source: &Source, options: Options) -> Assembly {
    let (module, functions) = compile(program, options);
    let listing = Listing {
        source,
        comments: options.comments,
        tables: options.debug_info,
    };
    let describer = || Describer::new(program, source, options.level == OptLevel::O0);
    let describer = options.debug_info.then(describer);
    let mut emitter = Emitter::new(&module, options.edition, listing, describer);
    for (id, compiled) in functions {
        emitter.function(id, &compiled.code);
    }
    emitter.finish(&module.data)
}

/// The module after inlining, and those of its functions that are needed, in the source's order.
fn compile(
    program: &typed::Program,
    options: Options,
) -> (ir::Module, Vec<(FunctionId, Compiled)>) {
    let storage = match options.level {
        OptLevel::O0 => Storage::Homes,
        OptLevel::O1 | OptLevel::O2 => Storage::Values,
    };
    let mut module = lower(program, storage, options.thresholds);
    opt::optimise_calls(&mut module, options.level);

    let originals = Originals::new(program, options);
    let mut wanted = match options.level {
        OptLevel::O0 | OptLevel::O1 => module.functions.keys().collect(),
        OptLevel::O2 => module.callees_first(),
    };
    let (mut functions, mut started) = (Vec::new(), EntitySet::new());
    // A function that has to do without inlining calls some that no other does.
    while !wanted.is_empty() {
        wanted.retain(|&id| started.insert(id));
        let batch = compile_each(&wanted, &module, &originals);
        wanted = batch
            .iter()
            .flat_map(|(_, compiled)| compiled.code.callees().chain(compiled.code.tail_callees()))
            .collect();
        functions.extend(batch);
    }
    functions.sort_by_key(|&(id, _)| id);
    (module, functions)
}

fn compile_each(
    ids: &[FunctionId],
    module: &ir::Module,
    originals: &Originals,
) -> Vec<(FunctionId, Compiled)> {
    let compile = |allocator: &mut Allocator, &id: &FunctionId| {
        (id, originals.compile(id, module, allocator))
    };
    let size: usize = ids
        .iter()
        .map(|&id| module.functions[id].value_count())
        .sum();
    if size >= WORTH_THREADS
        && ids.len() > 1
        && let Ok(cores) = std::thread::available_parallelism()
        && let Ok(pool) = ThreadPoolBuilder::new()
            .num_threads(MOST_THREADS.min(cores.get()))
            .build()
    {
        return pool.install(|| {
            ids.par_iter()
                .map_init(Allocator::default, compile)
                .collect()
        });
    }
    let mut allocator = Allocator::default();
    ids.iter().map(|id| compile(&mut allocator, id)).collect()
}
