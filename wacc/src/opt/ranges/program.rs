//! Ranges across calls: bounds for each function's parameters and result, and for the elements of
//! all `int` arrays.
//!
//! It analyses every function that is reached, with what has been seen so far, until nothing grows.
//! That takes several times as long as the rest of range analysis, so a large program does without.

use std::collections::BTreeMap;

use super::analyse;
use crate::ir::{
    Block, Callee, Channel, Check, Data, Function, FunctionId, Interval, Module, Op, Region,
    Routine, Value,
};

/// The rounds in which a bound grows by just what is needed, before it gives up on that side.
const PATIENCE: usize = 3;
const MOST_ROUNDS: usize = 16;

pub(super) type Bounds = BTreeMap<Channel, Interval>;

/// Needs every call that the program can make to be there, so it comes before inlining.
pub(crate) fn bound_program(module: &mut Module) {
    let mut order = module.callees_first();
    order.reverse();
    let size: usize = order
        .iter()
        .map(|&id| module.functions[id].value_count())
        .sum();
    if size > module.functions[module.main].thresholds.whole_program {
        return;
    }
    if let Some(bounds) = settle(module, &order) {
        for id in order {
            state_bounds(id, &mut module.functions[id], &bounds);
        }
        module.bounds = bounds;
    }
}

fn settle(module: &Module, order: &[FunctionId]) -> Option<Bounds> {
    // Starting from zero, and not from nothing, spares the analysis a case.
    let mut bounds = Bounds::from([(Channel::Integers, Interval::exactly(0))]);
    let mut functions = Vec::new();
    for &id in order {
        bounds.insert(Channel::Result(id), Interval::exactly(0));
        let mut function = module.functions[id].clone();
        function.add_preheaders();
        for word in integer_templates(module, &function) {
            let all = bounds[&Channel::Integers].hull(Interval::exactly(word));
            bounds.insert(Channel::Integers, all);
        }
        functions.push((id, function));
    }
    let is_read = |function: &Function| {
        function
            .instructions()
            .any(|it| source(&function[it]).is_some())
    };
    functions
        .iter()
        .any(|(_, function)| is_read(function))
        .then_some(())?;

    let mut corrections: BTreeMap<Channel, usize> = BTreeMap::new();
    for _ in 0..MOST_ROUNDS {
        let before = bounds.clone();
        for (id, function) in &functions {
            let is_called = function[Block::ENTRY].parameters.is_empty()
                || bounds.contains_key(&Channel::Parameter(*id, 0));
            let flows = is_called.then(|| analyse(function, Some((*id, &bounds))).flows);
            for (channel, interval) in flows.into_iter().flatten() {
                let known = bounds.entry(channel).or_insert(interval);
                let is_restless = corrections.get(&channel).is_some_and(|&it| it >= PATIENCE);
                *known = match is_restless {
                    true => known.widened_for(interval),
                    false => known.hull(interval),
                };
            }
        }
        if bounds == before {
            return Some(bounds);
        }
        for (channel, _) in before
            .iter()
            .filter(|(channel, old)| bounds[channel] != **old)
        {
            *corrections.entry(*channel).or_default() += 1;
        }
    }
    None
}

/// The elements that a function copies into arrays of words.
fn integer_templates<'a>(
    module: &'a Module,
    function: &'a Function,
) -> impl Iterator<Item = i32> + 'a {
    let words = |instruction: Value| match &function[instruction] {
        Op::Call(Callee::Runtime(Routine::CopyWords), arguments) => {
            let holds_bytes =
                matches!(&function[arguments[0]], Op::Call(_, sizes) if sizes[0] == sizes[1]);
            match function[arguments[1]] {
                Op::Address(data)
                    if let Data::Template(words) = &module.data[data]
                        && !holds_bytes =>
                {
                    Some(words)
                }
                _ => None,
            }
        }
        _ => None,
    };
    function.instructions().filter_map(words).flatten().copied()
}

/// The channel that an instruction's result comes from.
pub(super) fn source(op: &Op) -> Option<Channel> {
    match *op {
        Op::Load(place) if place.region == Region::Integers => Some(Channel::Integers),
        Op::Call(Callee::Function(callee), _) => Some(Channel::Result(callee)),
        _ => None,
    }
}

/// Writes what is known into the function, where it survives inlining.
pub(crate) fn state_bounds(id: FunctionId, function: &mut Function, bounds: &Bounds) {
    let state = |function: &mut Function, value: Value, channel: Option<Channel>| {
        let &interval = bounds.get(&channel?).filter(|&&it| it != Interval::FULL)?;
        let known = Op::Check(Check::Known(value, interval));
        Some(function.define(known, function.origin_of(value)))
    };
    for block in function.blocks.keys() {
        let mut body = Vec::new();
        if block == Block::ENTRY {
            for (position, parameter) in function[block].parameters.clone().into_iter().enumerate()
            {
                body.extend(state(
                    function,
                    parameter,
                    Some(Channel::Parameter(id, position)),
                ));
            }
        }
        for instruction in std::mem::take(&mut function[block].body) {
            body.push(instruction);
            body.extend(state(function, instruction, source(&function[instruction])));
        }
        function[block].body = body;
    }
}
