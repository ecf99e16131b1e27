//! Predecessors and dominators.
//!
//! Needs blocks in reverse postorder. WACC has no `goto` and no pass makes a second way into a
//! loop, so back edges never affect dominance and one sweep finds it.

use cranelift_entity::{EntityRef, PrimaryMap};
use smallvec::SmallVec;

use super::{Block, Edge, Function};

/// A step of a depth-first walk over the dominator tree.
#[derive(Clone, Copy)]
pub(crate) enum Visit {
    Enter(Block),
    Leave,
}

#[derive(Clone)]
struct Node {
    /// In ascending order, once for each edge.
    predecessors: SmallVec<[Block; 4]>,
    dominator: Block,
    /// The node's place in a preorder of the dominator tree.
    preorder: u32,
    /// How many blocks it dominates, itself included.
    dominated: u32,
}

/// The control-flow graph of a function. It goes stale when an edge changes.
pub(crate) struct Cfg {
    nodes: PrimaryMap<Block, Node>,
}

impl Cfg {
    pub(crate) fn new(function: &Function) -> Self {
        let blank = Node {
            predecessors: SmallVec::new(),
            dominator: Block::ENTRY,
            preorder: 0,
            dominated: 1,
        };
        let mut cfg = Self {
            nodes: vec![blank; function.blocks.len()].into(),
        };
        for (block, data) in &function.blocks {
            for edge in data.terminator.edges() {
                cfg.nodes[edge.target].predecessors.push(block);
            }
        }
        cfg.find_dominators();
        cfg.number_tree();
        cfg
    }

    /// A block's dominator is where the paths up the tree from its predecessors meet.
    fn find_dominators(&mut self) {
        // A climb ends where an earlier one has been, or a long chain of `&&` would be quadratic.
        let mut climbed_for = vec![Block::ENTRY; self.nodes.len()];
        for block in self.nodes.keys().skip(1) {
            let mut earlier = self
                .predecessors(block)
                .iter()
                .copied()
                .filter(|&source| source < block);
            let mut meeting = earlier.next().unwrap_or(Block::ENTRY);
            for mut climber in earlier {
                while climber != meeting && climbed_for[climber.index()] != block {
                    let later = if climber > meeting {
                        &mut climber
                    } else {
                        &mut meeting
                    };
                    climbed_for[later.index()] = block;
                    *later = self.dominator(*later);
                }
            }
            self.nodes[block].dominator = meeting;
        }
    }

    fn number_tree(&mut self) {
        for block in self.nodes.keys().skip(1).rev() {
            let parent = self.dominator(block);
            self.nodes[parent].dominated += self.nodes[block].dominated;
        }
        let mut numbers_taken = vec![1; self.nodes.len()];
        for block in self.nodes.keys().skip(1) {
            let parent = self.dominator(block);
            let taken = &mut numbers_taken[parent.index()];
            self.nodes[block].preorder = self.nodes[parent].preorder + *taken;
            *taken += self.nodes[block].dominated;
        }
    }

    pub(crate) fn predecessors(&self, block: Block) -> &[Block] {
        &self.nodes[block].predecessors
    }

    /// Every edge into `block`, with the block that it leaves.
    pub(crate) fn edges_into<'a>(
        &'a self,
        function: &'a Function,
        block: Block,
    ) -> impl Iterator<Item = (Block, &'a Edge)> {
        let distinct = self.predecessors(block).chunk_by(|one, next| one == next);
        distinct.map(|run| run[0]).flat_map(move |source| {
            let edges = function[source].terminator.edges().iter();
            let entering = edges.filter(move |edge| edge.target == block);
            entering.map(move |edge| (source, edge))
        })
    }

    pub(crate) fn is_loop_header(&self, block: Block) -> bool {
        let last = self.predecessors(block).last();
        last.is_some_and(|&predecessor| predecessor >= block)
    }

    /// Whether every back edge leads to a block that dominates its source, as the IR requires.
    pub(crate) fn has_one_way_into_each_loop(&self) -> bool {
        self.nodes.iter().all(|(block, node)| {
            let mut sources = node.predecessors.iter();
            sources.all(|&source| source < block || self.dominates(block, source))
        })
    }

    /// The nearest other block that every path to `block` goes through.
    pub(crate) fn dominator(&self, block: Block) -> Block {
        self.nodes[block].dominator
    }

    pub(crate) fn dominates(&self, ancestor: Block, block: Block) -> bool {
        let ancestor = &self.nodes[ancestor];
        self.nodes[block].preorder.wrapping_sub(ancestor.preorder) < ancestor.dominated
    }

    /// Every block, each after its dominators and after all that reach it by a forward edge.
    pub(crate) fn preorder(&self) -> Vec<Block> {
        let mut order = vec![Block::ENTRY; self.nodes.len()];
        for (block, node) in &self.nodes {
            order[node.preorder as usize] = block;
        }
        order
    }

    /// The [preorder](Self::preorder), with a `Leave` wherever a subtree ends before another.
    pub(crate) fn walk(&self) -> Vec<Visit> {
        let mut visits = Vec::with_capacity(2 * self.nodes.len());
        let mut open: Vec<Block> = Vec::new();
        for block in self.preorder() {
            while open.pop_if(|top| !self.dominates(*top, block)).is_some() {
                visits.push(Visit::Leave);
            }
            open.push(block);
            visits.push(Visit::Enter(block));
        }
        visits
    }
}
