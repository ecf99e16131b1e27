//! Replaces a loop that runs a small, fixed number of times with that many copies of its body.
//!
//! In each copy the counter is a constant, so tests, indices and divisions that use it fold away.

use super::copy::{Fragment, can_copy, simplify, size_of};
use crate::ir::{
    BinaryOp, Block, Cfg, CheckedOp, Function, Loop, Loops, Op, Terminator, Twins, Value,
};

const MOST_ITERATIONS: usize = 12;

/// The size of all the copies together, before anything folds.
const LARGEST_RESULT: usize = 240;

/// Unrolling a loop can make the one around it innermost.
const DEEPEST_NEST: usize = 3;

struct Counted {
    /// Header first.
    blocks: Vec<Block>,
    preheader: Block,
    /// The outcome of the header's test that goes round again.
    stays_if: bool,
    iterations: usize,
}

pub(crate) fn unroll_loops(function: &mut Function) {
    for _ in 0..DEEPEST_NEST {
        if !function.may_grow() || !function.has_loops() {
            return;
        }
        function.add_preheaders();
        let cfg = Cfg::new(function);
        let loops = Loops::new(function, &cfg);
        let counted = (loops.all.keys()).filter_map(|id| counted(function, &cfg, &loops, id));
        let counted: Vec<Counted> = counted.collect();
        if counted.is_empty() {
            return;
        }
        let mut twins = Twins::new();
        for each in &counted {
            unroll(function, each, &mut twins);
        }
        function.renumber_blocks();
        function.repair(&twins);
        simplify(function);
    }
}

/// The original header comes last, and leaves at once.
fn unroll(function: &mut Function, counted: &Counted, twins: &mut Twins) {
    let header = counted.blocks[0];
    let body = Fragment::new(function, counted.blocks.iter().copied());
    let mut before = vec![counted.preheader];
    for _ in 0..counted.iterations {
        let copies = body.paste_with_twins(function, twins);
        function[copies[0]].terminator.settle(counted.stays_if);
        for &copy in &copies {
            function.redirect(copy, copies[0], header);
        }
        for &source in &before {
            function.redirect(source, header, copies[0]);
        }
        before = copies;
    }
    function[header].terminator.settle(!counted.stays_if);
}

fn counted(function: &Function, cfg: &Cfg, loops: &Loops, id: Loop) -> Option<Counted> {
    let data = loops.all.get(id).filter(|data| data.is_innermost)?;
    let Terminator::Branch(condition, edges) = &function[data.header].terminator else {
        return None;
    };
    let [stays_if, stays_if_not] = edges.each_ref().map(|edge| loops.contains(id, edge.target));
    let bound = function.as_constant(condition.right)?;
    let mut parameters = function[data.header].parameters.iter();
    let position = parameters.position(|&parameter| parameter == condition.left)?;
    let edges = cfg.edges_into(function, data.header);
    let mut arguments = edges.map(|(_, edge)| edge.arguments[position]);
    let start = function.as_constant(arguments.next()?)?;
    let mut steps = arguments.map(|next| step(function, condition.left, next));
    let step = steps.next()??;

    let counter = std::iter::successors(Some(start), |value| value.checked_add(step));
    let mut tests = counter.map(|value| condition.comparison.evaluate(value, bound));
    let iterations = (tests.by_ref().take(MOST_ITERATIONS + 1)).position(|it| it != stays_if)?;
    let blocks = data.own_blocks.iter().copied();
    let mut body = blocks.clone().flat_map(|block| &function[block].body);
    let pays = stays_if != stays_if_not
        && steps.all(|other| other == Some(step))
        && !body.any(|&instruction| matches!(function[instruction], Op::Call(..)))
        && iterations * size_of(function, blocks.clone())
            <= LARGEST_RESULT * function.thresholds.copying
        && can_copy(function, blocks);
    pays.then(|| Counted {
        blocks: data.own_blocks.clone(),
        preheader: cfg.dominator(data.header),
        stays_if,
        iterations,
    })
}

/// The constant that `next` adds to `counter`, if that is what it does.
pub(super) fn step(function: &Function, counter: Value, next: Value) -> Option<i32> {
    match function[next] {
        Op::Checked(CheckedOp::Add, left, right) | Op::Binary(BinaryOp::Add, left, right) => {
            function.as_constant(right).filter(|_| left == counter)
        }
        Op::Checked(CheckedOp::Sub, left, right) | Op::Binary(BinaryOp::Sub, left, right) => {
            (function.as_constant(right).filter(|_| left == counter))?.checked_neg()
        }
        _ => None,
    }
}
