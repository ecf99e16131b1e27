//! Copies blocks, for the passes that duplicate code.

use rustc_hash::FxHashMap;

use super::{flow, number};
use crate::ir::{Block, BlockData, Check, Function, Op, Twins, Value};
use crate::syntax::Span;

/// Values get new names in a copy, but a variable with a home does not. The copy of its declaration
/// would share the original's place in the frame.
pub(super) fn can_copy(function: &Function, mut blocks: impl Iterator<Item = Block>) -> bool {
    let declares = |&instruction: &Value| matches!(function[instruction], Op::Declare(..));
    !blocks.any(|block| function[block].body.iter().any(declares))
}

/// The number of instructions and terminators that will become code.
pub(super) fn size_of(function: &Function, blocks: impl Iterator<Item = Block>) -> usize {
    let is_code = |it: &&Value| !matches!(function[**it], Op::Check(Check::Known(..)));
    let size = |block: Block| function[block].body.iter().filter(is_code).count() + 1;
    blocks.map(size).sum()
}

/// Folds what copies have made constant.
pub(super) fn simplify(function: &mut Function) {
    flow::tidy(function);
    number::number_values(function);
    flow::tidy(function);
}

/// Some blocks of a function, taken out so that they can be pasted into it or into another.
pub(super) struct Fragment {
    blocks: Vec<(Block, BlockData)>,
    /// The values that the blocks define, and the constants that they use.
    definitions: Vec<(Value, Op, Span)>,
}

impl Fragment {
    pub(super) fn new(function: &Function, blocks: impl IntoIterator<Item = Block>) -> Self {
        let mut definitions = Vec::new();
        let mut take = |value: Value| {
            definitions.push((value, function[value].clone(), function.origin_of(value)))
        };
        let blocks = blocks.into_iter().map(|block| {
            let data = &function[block];
            data.parameters
                .iter()
                .chain(&data.body)
                .copied()
                .for_each(&mut take);
            function.for_each_use_in(block, |operand| {
                if function[operand].is_floating() {
                    take(operand);
                }
            });
            (block, data.clone())
        });
        let blocks = blocks.collect();
        Self {
            blocks,
            definitions,
        }
    }

    /// Adds a copy to `function`, and gives its blocks in the fragment's order. What the fragment
    /// refers to outside itself stays as it is.
    pub(super) fn paste(&self, function: &mut Function) -> Vec<Block> {
        self.paste_renaming(function).0
    }

    /// As [`Self::paste`], into the function that it came from, which will need repair.
    pub(super) fn paste_with_twins(
        &self,
        function: &mut Function,
        twins: &mut Twins,
    ) -> Vec<Block> {
        let (copies, values) = self.paste_renaming(function);
        for (original, copy) in values
            .into_iter()
            .filter(|(original, copy)| original != copy)
        {
            twins.entry(original).or_default().push(copy);
        }
        copies
    }

    fn paste_renaming(&self, function: &mut Function) -> (Vec<Block>, FxHashMap<Value, Value>) {
        let values: FxHashMap<Value, Value> = (self.definitions.iter())
            .map(|(value, op, origin)| (*value, function.define(op.clone(), *origin)))
            .collect();
        let copies: Vec<Block> = (self.blocks.iter())
            .map(|(_, data)| function.blocks.push(data.clone()))
            .collect();
        let originals = self.blocks.iter().map(|&(block, _)| block);
        let blocks: FxHashMap<Block, Block> = originals.zip(copies.iter().copied()).collect();

        let renamed = |value: Value| values.get(&value).copied().unwrap_or(value);
        for &copy in &copies {
            let data = &mut function[copy];
            for value in data.parameters.iter_mut().chain(&mut data.body) {
                *value = renamed(*value);
            }
            for edge in data.terminator.edges_mut() {
                edge.target = blocks.get(&edge.target).copied().unwrap_or(edge.target);
            }
            function.map_uses_in(copy, renamed);
        }
        (copies, values)
    }
}
