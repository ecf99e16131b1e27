//! Replaces calls with copies of their callees, where that is likely to pay.
//!
//! Callees are dealt with before their callers, and pasted code is not looked at again, so the
//! program grows by a bounded factor. A recursive function is unrolled at most once, and the calls
//! that are left may then get a copy of its base cases.

use cranelift_entity::SecondaryMap;

use super::base_case::with_base_cases;
use super::copy::{Fragment, can_copy, size_of};
use crate::ir::{
    Block, Callee, Cfg, Edge, Function, FunctionId, Loops, Module, Op, Recursion, Terminator,
};

/// The sizes, in instructions and blocks, of the largest callees that are inlined: anywhere, in a
/// loop, at their only call, and into themselves.
const SMALL: usize = 20;
const IN_A_LOOP: usize = 60;
const CALLED_ONCE: usize = 150;
const RECURSIVE: usize = 24;

/// A caller stops growing here, since register allocation is slower than linear.
const LARGEST_CALLER: usize = 1500;

/// Needs the module's recursion to have been found.
pub(crate) fn inline_calls(module: &mut Module) {
    let order = module.callees_first();
    let mut calls: SecondaryMap<FunctionId, u32> = SecondaryMap::new();
    for callee in order.iter().flat_map(|&id| module.functions[id].callees()) {
        calls[callee] += 1;
    }
    // The size of each function that may be inlined into others.
    let mut sizes: SecondaryMap<FunctionId, Option<usize>> = SecondaryMap::new();
    for caller in order {
        let scale = module.functions[caller].thresholds.copying;
        inline_into(module, caller, |callee, is_in_loop| {
            let limit = match callee {
                _ if calls[callee] == 1 => CALLED_ONCE,
                _ if is_in_loop => IN_A_LOOP,
                _ => SMALL,
            };
            sizes[callee].is_some_and(|size| size <= limit * scale)
        });
        let function = &mut module.functions[caller];
        match function.recursion {
            _ if !can_copy(function, function.blocks.keys()) => {}
            Recursion::None => sizes[caller] = Some(size(function)),
            Recursion::Direct => inline_into_itself(caller, function),
            Recursion::Unrolled | Recursion::Mutual => {}
        }
    }
}

fn inline_into_itself(id: FunctionId, function: &mut Function) {
    let branches_out = match sites(function, |callee, _| callee == id)[..] {
        [only] => only.is_in_loop,
        _ => true,
    };
    let may_grow = branches_out && size(function) < CALLED_ONCE;
    let head = may_grow.then(|| with_base_cases(id, function)).flatten();
    let is_small = size(function) <= RECURSIVE * function.thresholds.copying;
    let whole = is_small.then(|| Fragment::new(function, function.blocks.keys()));
    if is_small {
        function.recursion = Recursion::Unrolled;
    }
    for fragment in [whole, head].iter().flatten() {
        for site in sites(function, |callee, _| callee == id).into_iter().rev() {
            splice(function, site, fragment);
        }
        function.renumber_blocks();
    }
}

/// `pays` is given the callee, and whether the call is in a loop.
fn inline_into(module: &mut Module, caller: FunctionId, pays: impl Fn(FunctionId, bool) -> bool) {
    let function = &module.functions[caller];
    if !function.callees().any(|callee| pays(callee, true)) {
        return;
    }
    let mut grown = size(function);
    let mut copies = Vec::new();
    for site in sites(function, pays) {
        if grown < LARGEST_CALLER {
            let callee = &module.functions[site.callee];
            grown += size(callee);
            copies.push((site, Fragment::new(callee, callee.blocks.keys())));
        }
    }
    let function = &mut module.functions[caller];
    for (site, callee) in copies.into_iter().rev() {
        splice(function, site, &callee);
    }
    function.renumber_blocks();
}

/// A call of one of the program's functions.
#[derive(Clone, Copy)]
struct Site {
    block: Block,
    position: usize,
    callee: FunctionId,
    is_in_loop: bool,
}

/// In order. Splice the last first, since that leaves the earlier positions as they were.
fn sites(function: &Function, is_wanted: impl Fn(FunctionId, bool) -> bool) -> Vec<Site> {
    let loops = Loops::new(function, &Cfg::new(function));
    let mut sites = Vec::new();
    for (block, data) in &function.blocks {
        let is_in_loop = loops.innermost(block).is_some();
        for (position, &instruction) in data.body.iter().enumerate() {
            if let Op::Call(Callee::Function(callee), _) = function[instruction]
                && is_wanted(callee, is_in_loop)
            {
                sites.push(Site {
                    block,
                    position,
                    callee,
                    is_in_loop,
                });
            }
        }
    }
    sites
}

fn size(function: &Function) -> usize {
    size_of(function, function.blocks.keys())
}

/// The call's value becomes the parameter of a block that holds what came after it.
fn splice(function: &mut Function, site: Site, callee: &Fragment) {
    let Site {
        block, position, ..
    } = site;
    let rest = function.add_block();
    function[rest].body = function[block].body.split_off(position + 1);
    function[rest].origin = function[block].origin;
    function[rest].terminator = std::mem::take(&mut function[block].terminator);
    let call = function[block].body.remove(position);
    function[rest].parameters.push(call);

    let copies = callee.paste(function);
    let mut entry = Edge::new(copies[0], []);
    let call_op = std::mem::replace(&mut function[call], Op::Parameter);
    call_op.for_each_operand(|argument| entry.arguments.push(argument));
    function[block].terminator = Terminator::Jump(entry);
    function[block].origin = function.origin_of(call);
    for copy in copies {
        if let Terminator::Return(result) = function[copy].terminator {
            function[copy].terminator = Terminator::Jump(Edge::new(rest, [result]));
        }
    }
}
