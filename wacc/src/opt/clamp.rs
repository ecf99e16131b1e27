//! Takes the bounds checks on a loop's counter out of the loop, by ending it early instead.
//!
//! `while i < n do ... a[i] ... done` becomes a loop up to the lesser of `n` and `len a`. If `i < n`
//! still holds after it, the start of the body runs once more, with its checks, and one of them
//! fails. So the error and all that comes before it stay the same.

use super::copy::{Fragment, can_copy};
use super::unroll::step;
use crate::ir::{
    Block, Cfg, Check, Comparison, Condition, Edge, Frugality, Function, Loop, Loops, Op,
    Terminator, Value,
};
use cranelift_entity::SecondaryMap;

/// How far into the body a check may be, as all before it is copied.
const LONGEST_START: usize = 12;

struct Clampable {
    preheader: Block,
    header: Block,
    /// Counter less than bound.
    stays: Condition,
    start: Value,
    body: Block,
    /// The checks, each with its length.
    checks: Vec<(Value, Value)>,
}

pub(crate) fn clamp_loops(function: &mut Function) {
    if function.frugality == Frugality::Strict || !function.has_loops() {
        return;
    }
    function.add_preheaders();
    let cfg = Cfg::new(function);
    let loops = Loops::new(function, &cfg);
    let homes = function.defining_blocks();
    let found = (loops.all.keys()).filter_map(|id| clampable(function, &cfg, &loops, id, &homes));
    let found: Vec<Clampable> = found.collect();
    for each in &found {
        clamp(function, each);
    }
    if !found.is_empty() {
        function.renumber_blocks();
    }
}

fn clampable(
    function: &Function,
    cfg: &Cfg,
    loops: &Loops,
    id: Loop,
    homes: &SecondaryMap<Value, Option<Block>>,
) -> Option<Clampable> {
    let header = loops.all[id].header;
    let Terminator::Branch(stays, [inside, outside]) = &function[header].terminator else {
        return None;
    };
    let (counter, body) = (stays.left, inside.target);
    let position = (function[header].parameters.iter()).position(|&it| it == counter)?;
    let edges = cfg.edges_into(function, header);
    let mut arguments = edges.map(|(_, edge)| edge.arguments[position]);
    let start = arguments.next()?;
    let is_invariant = |value: Value| homes[value].is_none_or(|home| home < header);
    let checks =
        (function[body].body.iter().take(LONGEST_START)).filter_map(|&instruction| match function
            [instruction]
        {
            Op::Check(Check::InBounds(index, length))
                if index == counter && is_invariant(length) =>
            {
                Some((instruction, length))
            }
            _ => None,
        });
    let checks: Vec<_> = checks.collect();
    // A step of one cannot wrap while the counter is less than something.
    let fits = stays.comparison == Comparison::Less
        && !checks.is_empty()
        && loops.all[id].is_innermost
        && is_invariant(stays.right)
        && !loops.contains(id, outside.target)
        && cfg.predecessors(body).len() == 1
        && arguments.all(|next| step(function, counter, next) == Some(1))
        && can_copy(function, [body].into_iter());
    fits.then(|| Clampable {
        preheader: cfg.dominator(header),
        header,
        stays: *stays,
        start,
        body,
        checks,
    })
}

fn clamp(function: &mut Function, found: &Clampable) {
    let (mut block, mut limit) = (found.preheader, found.stays.right);
    for &(_, length) in &found.checks {
        let is_past = Condition::new(Comparison::Greater, limit, length);
        (block, limit) = choose(function, block, is_past, [length, limit]);
    }
    if function
        .as_constant(found.start)
        .is_none_or(|start| start < 0)
    {
        let is_negative = Condition::new(Comparison::Less, found.start, function.constant(0));
        (_, limit) = choose(function, block, is_negative, [found.start, limit]);
    }

    let is_check = |instruction: &Value| found.checks.iter().any(|it| it.0 == *instruction);
    let last_check = function[found.body].body.iter().rposition(is_check);
    let failure = Fragment::new(function, [found.body]).paste(function)[0];
    function[failure]
        .body
        .truncate(last_check.map_or(0, |it| it + 1));
    function[failure].terminator = Terminator::Unreachable;
    function[found.body].body.retain(|it| !is_check(it));

    let after = function.add_block();
    function[after].origin = function[found.header].origin;
    let Terminator::Branch(test, [inside, outside]) = &mut function[found.header].terminator else {
        unreachable!("the header ends with the loop's test");
    };
    test.right = limit;
    let fails = Edge::new(failure, inside.arguments.clone());
    let leaves = std::mem::replace(outside, Edge::new(after, []));
    function[after].terminator = Terminator::Branch(found.stays.negated(), [leaves, fails]);
}

/// Ends `block` by choosing one of two values. Gives the block that goes on, and the choice.
fn choose(
    function: &mut Function,
    block: Block,
    condition: Condition,
    values: [Value; 2],
) -> (Block, Value) {
    let join = function.add_block();
    let choice = Terminator::Branch(condition, values.map(|value| Edge::new(join, [value])));
    function[join].terminator = std::mem::replace(&mut function[block].terminator, choice);
    function[join].origin = function[block].origin;
    (join, function.add_parameter(join))
}
