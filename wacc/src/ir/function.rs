//! A function's blocks and values, and the edits that every pass needs.

use std::ops::{Index, IndexMut};

use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Block, Condition, Interval, Op, Recursion, Value};
use crate::syntax::Span;
use crate::thresholds::Thresholds;

/// A transfer of control, with the values that the target's parameters take.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Edge {
    pub(crate) target: Block,
    pub(crate) arguments: SmallVec<[Value; 4]>,
}

impl Edge {
    pub(crate) fn new(target: Block, arguments: impl IntoIterator<Item = Value>) -> Self {
        let arguments = arguments.into_iter().collect();
        Self { target, arguments }
    }
}

/// How a block ends.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Terminator {
    Jump(Edge),
    /// Takes the first edge if the condition holds, and the second if not.
    Branch(Condition, [Edge; 2]),
    Return(Value),
    /// The block's last instruction never comes back.
    #[default]
    Unreachable,
}

impl Terminator {
    pub(crate) fn edges(&self) -> &[Edge] {
        match self {
            Self::Jump(edge) => std::slice::from_ref(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Unreachable => &[],
        }
    }

    pub(crate) fn edges_mut(&mut self) -> &mut [Edge] {
        match self {
            Self::Jump(edge) => std::slice::from_mut(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Unreachable => &mut [],
        }
    }

    /// Turns a branch into a jump, given whether its condition holds.
    pub(crate) fn settle(&mut self, holds: bool) {
        if let Self::Branch(_, [taken, other]) = self {
            *self = Self::Jump(if holds { taken } else { other }.clone());
        }
    }

    /// Visits the values that the terminator itself reads, which leaves out its edges' arguments.
    pub(crate) fn for_each_own_operand(&self, mut visit: impl FnMut(Value)) {
        match self {
            Self::Branch(condition, _) => {
                visit(condition.left);
                visit(condition.right);
            }
            Self::Return(result) => visit(*result),
            Self::Jump(_) | Self::Unreachable => {}
        }
    }

    pub(crate) fn map_operands(&mut self, mut map: impl FnMut(Value) -> Value) {
        match self {
            Self::Branch(condition, _) => {
                condition.left = map(condition.left);
                condition.right = map(condition.right);
            }
            Self::Return(result) => *result = map(*result),
            Self::Jump(_) | Self::Unreachable => {}
        }
        for edge in self.edges_mut() {
            for argument in &mut edge.arguments {
                *argument = map(*argument);
            }
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct BlockData {
    pub(crate) parameters: Vec<Value>,
    pub(crate) body: Vec<Value>,
    pub(crate) terminator: Terminator,
    /// The source of the terminator.
    pub(crate) origin: Span,
}

#[derive(Clone, Debug)]
struct Definition {
    op: Op,
    origin: Span,
}

/// How far passes must do without what would keep more values alive, for the sake of the frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Frugality {
    #[default]
    Free,
    /// A loop may still keep one value more.
    Modest,
    Strict,
}

/// Indexing by a [`Value`] gives its operation, and by a [`Block`] its contents.
#[derive(Clone, Debug, Default)]
pub(crate) struct Function {
    pub(crate) name: String,
    /// The source of the function's heading.
    pub(crate) origin: Span,
    pub(crate) thresholds: Thresholds,
    /// Whether the processor can divide, and multiply and subtract, in one instruction each.
    pub(crate) has_v7: bool,
    /// How many parameters and variables the source has, in the code that can be reached.
    pub(crate) variables: u32,
    pub(crate) recursion: Recursion,
    pub(crate) frugality: Frugality,
    /// For some divisions, how far from zero the dividend can be. Range analysis leaves these for
    /// strength reduction.
    pub(crate) small_dividends: FxHashMap<Value, u32>,
    /// The range of each value that a branch tests for equality, where that is small. Range
    /// analysis leaves these for the pass that looks up sets.
    pub(crate) small_tested: FxHashMap<Value, Interval>,
    pub(crate) blocks: PrimaryMap<Block, BlockData>,
    values: PrimaryMap<Value, Definition>,
    /// Equal floating operations are one value, so that comparing values compares constants.
    floating: FxHashMap<Op, Value>,
}

impl Function {
    /// A function with an empty entry block.
    pub(crate) fn new(name: String, origin: Span) -> Self {
        let mut function = Self {
            name,
            origin,
            ..Self::default()
        };
        function.add_block();
        function
    }

    pub(crate) fn keeps_frame_small(&self) -> bool {
        self.frugality != Frugality::Free
    }

    /// Whether a pass may copy code and [repair](Self::repair) it, which is slower than linear.
    pub(crate) fn may_grow(&self) -> bool {
        !self.keeps_frame_small() && self.blocks.len() <= self.thresholds.huge_function
    }

    pub(crate) fn has_loops(&self) -> bool {
        let mut blocks = self.blocks.iter();
        blocks.any(|(block, data)| {
            data.terminator
                .edges()
                .iter()
                .any(|edge| edge.target <= block)
        })
    }

    pub(crate) fn add_block(&mut self) -> Block {
        self.blocks.push(BlockData::default())
    }

    pub(crate) fn add_parameter(&mut self, block: Block) -> Value {
        let parameter = self.define(Op::Parameter, self.origin);
        self[block].parameters.push(parameter);
        parameter
    }

    /// Makes a value, which the caller places in a block unless it is floating.
    pub(crate) fn define(&mut self, op: Op, origin: Span) -> Value {
        if !op.is_floating() {
            return self.values.push(Definition { op, origin });
        }
        let entry = self.floating.entry(op.clone());
        *entry.or_insert_with(|| self.values.push(Definition { op, origin }))
    }

    pub(crate) fn constant(&mut self, constant: i32) -> Value {
        self.define(Op::Constant(constant), self.origin)
    }

    pub(crate) fn as_constant(&self, value: Value) -> Option<i32> {
        match self[value] {
            Op::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    pub(crate) fn origin_of(&self, value: Value) -> Span {
        self.values[value].origin
    }

    /// One more than the highest value's index, counting those that no block lists any more.
    pub(crate) fn value_count(&self) -> usize {
        self.values.len()
    }

    /// The instructions of every block.
    pub(crate) fn instructions(&self) -> impl Iterator<Item = Value> + '_ {
        self.blocks.values().flat_map(|block| &block.body).copied()
    }

    /// Visits every operand of a block's instructions and terminator.
    pub(crate) fn for_each_use_in(&self, block: Block, mut visit: impl FnMut(Value)) {
        let data = &self[block];
        for &instruction in &data.body {
            self[instruction].for_each_operand(&mut visit);
        }
        data.terminator.for_each_own_operand(&mut visit);
        for edge in data.terminator.edges() {
            edge.arguments.iter().copied().for_each(&mut visit);
        }
    }

    /// Rewrites every operand of a block's instructions and terminator.
    pub(crate) fn map_uses_in(&mut self, block: Block, mut map: impl FnMut(Value) -> Value) {
        let data = &mut self.blocks[block];
        for &instruction in &data.body {
            self.values[instruction].op.map_operands(&mut map);
        }
        data.terminator.map_operands(map);
    }

    /// The block of each parameter and instruction.
    pub(crate) fn defining_blocks(&self) -> SecondaryMap<Value, Option<Block>> {
        let mut homes = SecondaryMap::with_capacity(self.value_count());
        for (block, data) in &self.blocks {
            for &value in data.parameters.iter().chain(&data.body) {
                homes[value] = Some(block);
            }
        }
        homes
    }

    pub(crate) fn use_counts(&self) -> SecondaryMap<Value, u32> {
        let mut counts = SecondaryMap::with_capacity(self.value_count());
        for block in self.blocks.keys() {
            self.for_each_use_in(block, |operand| counts[operand] += 1);
        }
        counts
    }

    pub(crate) fn substitute(&mut self, substitution: &mut Substitution) {
        if substitution.is_empty {
            return;
        }
        for block in self.blocks.keys() {
            self.map_uses_in(block, |operand| substitution.resolve(operand));
        }
    }

    /// Drops the unreachable blocks, and numbers the rest in reverse postorder.
    pub(crate) fn renumber_blocks(&mut self) {
        let postorder = self.postorder();
        let mut numbers = vec![Block::ENTRY; self.blocks.len()];
        for (number, old) in postorder.iter().rev().enumerate() {
            numbers[old.index()] = Block::new(number);
        }
        let renumbered = postorder.iter().rev().map(|&old| {
            let mut data = std::mem::take(&mut self.blocks[old]);
            for edge in data.terminator.edges_mut() {
                edge.target = numbers[edge.target.index()];
            }
            data
        });
        self.blocks = renumbered.collect();
    }

    /// Follows the last edge first, so that the reverse order keeps `then` before `else`.
    pub(crate) fn postorder(&self) -> Vec<Block> {
        let unvisited_edges = |block: Block| self[block].terminator.edges().iter().rev();
        let mut order = Vec::with_capacity(self.blocks.len());
        let mut seen = vec![false; self.blocks.len()];
        let mut path = vec![(Block::ENTRY, unvisited_edges(Block::ENTRY))];
        while let Some((block, edges)) = path.last_mut() {
            match edges.find(|edge| !seen[edge.target.index()]) {
                Some(edge) => {
                    seen[edge.target.index()] = true;
                    path.push((edge.target, unvisited_edges(edge.target)));
                }
                None => {
                    order.push(*block);
                    path.pop();
                }
            }
        }
        order
    }
}

impl Index<Value> for Function {
    type Output = Op;

    fn index(&self, value: Value) -> &Op {
        &self.values[value].op
    }
}

impl IndexMut<Value> for Function {
    fn index_mut(&mut self, value: Value) -> &mut Op {
        &mut self.values[value].op
    }
}

impl Index<Block> for Function {
    type Output = BlockData;

    fn index(&self, block: Block) -> &BlockData {
        &self.blocks[block]
    }
}

impl IndexMut<Block> for Function {
    fn index_mut(&mut self, block: Block) -> &mut BlockData {
        &mut self.blocks[block]
    }
}

/// Values that are to be replaced with others. Collecting them spares the IR lists of uses.
pub(crate) struct Substitution {
    replacements: SecondaryMap<Value, PackedOption<Value>>,
    is_empty: bool,
}

impl Substitution {
    pub(crate) fn new() -> Self {
        Self {
            replacements: SecondaryMap::new(),
            is_empty: true,
        }
    }

    pub(crate) fn replace(&mut self, old: Value, new: Value) {
        self.replacements[old] = new.into();
        self.is_empty = false;
    }

    /// The end of the chain of replacements, which is shortened on the way.
    pub(crate) fn resolve(&mut self, value: Value) -> Value {
        let mut last = value;
        while let Some(next) = self.replacements[last].expand() {
            last = next;
        }
        let mut link = value;
        while let Some(next) = self.replacements[link].expand() {
            self.replacements[link] = last.into();
            link = next;
        }
        last
    }
}
