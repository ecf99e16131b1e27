//! The one list of the compiler's passes, in the order in which they run.
//!
//! A pass rewrites the program in place, and leaves it meaning the same. `--dump-after` takes
//! these names, and a [`Recorder`] keeps the text that it prints.

use std::fmt::Display;

use crate::OptLevel::{self, O0, O1, O2};
use crate::arm::{Code, frame, known, layout, peephole, predicate, rename};
use crate::ir::{Function, FunctionId, Module, verify};
use crate::opt::{
    chains, clamp, dead_code, flow, hoist, inline, number, peel, ranges, sets, strength,
    tail_recursion, thread, unroll,
};
use Work::{Early, Machine, Ssa, Stage, Whole};

/// Each pass with its name, and the lowest level at which it runs.
const PASSES: &[(&str, OptLevel, Work)] = &[
    ("lower", O0, Stage),
    ("tidy", O2, Early(|_, function| flow::tidy(function))),
    ("tail-recursion", O2, Early(tail_recursion::loop_tail_calls)),
    ("find-recursion", O1, Whole(Module::find_recursion)),
    ("bounds", O2, Whole(ranges::bound_program)),
    ("inline", O2, Whole(inline::inline_calls)),
    ("tidy", O1, Ssa(flow::tidy)),
    ("number", O1, Ssa(number::number_values)),
    ("unroll", O2, Ssa(unroll::unroll_loops)),
    ("thread", O2, Ssa(thread::thread_jumps)),
    ("ranges", O1, Ssa(ranges::use_ranges)),
    ("sets", O1, Ssa(sets::look_up_sets)),
    ("strength", O1, Ssa(strength::reduce_strength)),
    ("peel", O2, Ssa(peel::peel_loops)),
    ("tidy", O1, Ssa(flow::tidy)),
    ("number", O1, Ssa(number::number_values)),
    ("hoist", O1, Ssa(hoist::hoist_invariants)),
    ("clamp", O2, Ssa(clamp::clamp_loops)),
    ("dead-code", O1, Ssa(dead_code::remove_dead_code)),
    ("tidy", O1, Ssa(flow::tidy)),
    ("chains", O1, Ssa(chains::shorten_chains)),
    ("optimise", O0, Stage),
    ("select", O0, Stage),
    ("allocate", O0, Stage),
    ("repeats", O1, Machine(peephole::remove_repeats)),
    ("moves", O0, Machine(peephole::remove_moves)),
    ("rename", O1, Machine(rename::rename_registers)),
    ("frame", O0, Machine(frame::place_frame)),
    ("skip-blocks", O0, Machine(layout::skip_empty_blocks)),
    ("predicate", O1, Machine(predicate::predicate_short_arms)),
    ("rotate", O1, Machine(layout::copy_jump_targets)),
    ("repeats", O1, Machine(peephole::remove_repeats)),
    ("known", O1, Machine(known::use_known_contents)),
    ("reuse-flags", O1, Machine(peephole::reuse_flags)),
];

/// What a pass works on.
#[derive(Clone, Copy)]
enum Work {
    /// A stage that the driver calls itself. It is listed so that its result can be dumped.
    Stage,
    /// One function's IR, before inlining.
    Early(fn(FunctionId, &mut Function)),
    /// The IR of the whole program.
    Whole(fn(&mut Module)),
    /// One function's IR, after inlining.
    Ssa(fn(&mut Function)),
    /// One function's machine code, after its registers are allocated.
    Machine(fn(&mut Code)),
}

/// The name of every pass that runs at `level`, as often as it runs.
pub(crate) fn names(level: OptLevel) -> impl Iterator<Item = &'static str> {
    at_level(level).map(|(_, name, _)| name)
}

fn at_level(level: OptLevel) -> impl Iterator<Item = (usize, &'static str, Work)> {
    let passes = PASSES.iter().enumerate();
    passes.filter_map(move |(position, &(name, least, work))| {
        (level >= least).then_some((position, name, work))
    })
}

/// Runs passes, and keeps the text of the program after those that are wanted.
#[derive(Default)]
pub(crate) struct Recorder {
    /// The name of a pass, or `all`.
    wanted: Option<&'static str>,
    /// The pieces of text, each with the position of its pass.
    pieces: Vec<(usize, String)>,
}

/// The program as one pass left it.
pub(crate) struct Dump {
    pub(crate) pass: &'static str,
    pub(crate) text: String,
}

impl Recorder {
    pub(crate) fn wanting(name: &'static str) -> Self {
        Self {
            wanted: Some(name),
            pieces: Vec::new(),
        }
    }

    /// An empty recorder for one function, which can be [added](Self::add) to this one later.
    pub(crate) fn fork(&self) -> Self {
        self.wanted.map(Self::wanting).unwrap_or_default()
    }

    pub(crate) fn add(&mut self, other: Self) {
        self.pieces.extend(other.pieces);
    }

    /// Notes the result of one of the driver's own stages.
    pub(crate) fn after(&mut self, stage: &str, result: impl Display) {
        if self.wanted.is_some() {
            let position = PASSES.iter().position(|pass| pass.0 == stage);
            self.record(position.expect("each stage is listed"), result);
        }
    }

    fn record(&mut self, position: usize, result: impl Display) {
        if (self.wanted).is_some_and(|name| name == "all" || name == PASSES[position].0) {
            self.pieces.push((position, result.to_string()));
        }
    }

    /// The passes that look across calls, and those that prepare for them.
    pub(crate) fn optimise_calls(&mut self, module: &mut Module, level: OptLevel) {
        for (position, _, work) in at_level(level) {
            match work {
                Early(pass) => (module.functions.iter_mut()).for_each(|(id, each)| pass(id, each)),
                Whole(pass) => pass(module),
                Stage | Ssa(_) | Machine(_) => continue,
            }
            self.record(position, &module);
        }
    }

    pub(crate) fn optimise(&mut self, function: &mut Function, module: &Module, level: OptLevel) {
        debug_assert_eq!(verify(function), Ok(()), "before optimising");
        for (position, name, work) in at_level(level) {
            if let Ssa(pass) = work {
                pass(function);
                debug_assert_eq!(verify(function), Ok(()), "after {name}");
                self.record(position, module.show(function));
            }
        }
        self.after("optimise", module.show(function));
    }

    pub(crate) fn finish(&mut self, code: &mut Code, module: &Module, level: OptLevel) {
        for (position, _, work) in at_level(level) {
            if let Machine(pass) = work {
                pass(code);
                self.record(position, code.show(module));
            }
        }
    }

    /// What was wanted, in the order of the passes.
    pub(crate) fn into_dumps(mut self) -> Vec<Dump> {
        self.pieces.sort_by_key(|&(position, _)| position);
        let passes = self.pieces.chunk_by(|first, second| first.0 == second.0);
        let dump = |pieces: &[(usize, String)]| Dump {
            pass: PASSES[pieces[0].0].0,
            text: (pieces.iter().map(|piece| piece.1.as_str()))
                .filter(|text| !text.is_empty())
                .collect::<Vec<_>>()
                .join("\n"),
        };
        passes.map(dump).collect()
    }
}

/// Only what comes before inlining, for a function that has to do without it.
pub(crate) fn prepare(id: FunctionId, function: &mut Function, module: &Module, level: OptLevel) {
    for (_, _, work) in at_level(level) {
        if let Early(pass) = work {
            pass(id, function);
        }
    }
    ranges::state_bounds(id, function, &module.bounds);
}
