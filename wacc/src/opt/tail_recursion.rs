//! Turns a function that ends by calling itself into a loop.

use crate::ir::{Block, BlockData, Callee, Edge, Function, FunctionId, Op, Terminator};

pub(crate) fn loop_tail_calls(id: FunctionId, function: &mut Function) {
    let tail_arguments = |data: &BlockData| match data.terminator {
        Terminator::Return(result) if data.body.last() == Some(&result) => {
            match &function[result] {
                Op::Call(callee, arguments) if *callee == Callee::Function(id) => {
                    Some(arguments.clone())
                }
                _ => None,
            }
        }
        _ => None,
    };
    let calls: Vec<_> = (function.blocks.iter())
        .filter_map(|(block, data)| Some((block, tail_arguments(data)?)))
        .collect();
    if calls.is_empty() {
        return;
    }
    let header = function.add_block();
    for (block, arguments) in calls {
        function[block].body.pop();
        function[block].terminator = Terminator::Jump(Edge::new(header, arguments));
    }
    // No edge may enter the entry block, so the loop takes over its contents.
    function[header] = std::mem::take(&mut function[Block::ENTRY]);
    let arity = function[header].parameters.len();
    let start = Edge::new(
        header,
        (0..arity).map(|_| function.add_parameter(Block::ENTRY)),
    );
    function[Block::ENTRY].terminator = Terminator::Jump(start);
    function[Block::ENTRY].origin = function.origin;
    function.renumber_blocks();
}
