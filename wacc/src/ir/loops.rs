//! The loops of a function, and how they nest. Needs blocks in reverse postorder.

use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};

use super::{Block, Cfg, Function};

/// A loop. An inner loop has a lower number than any loop around it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Loop(u32);
entity_impl!(Loop, "loop");

pub(crate) struct LoopData {
    /// The only block that is entered from outside.
    pub(crate) header: Block,
    pub(crate) parent: Option<Loop>,
    /// The blocks that are in this loop and in none inside it, in order.
    pub(crate) own_blocks: Vec<Block>,
    pub(crate) is_innermost: bool,
}

pub(crate) struct Loops {
    pub(crate) all: PrimaryMap<Loop, LoopData>,
    innermost: SecondaryMap<Block, PackedOption<Loop>>,
}

impl Loops {
    pub(crate) fn new(function: &Function, cfg: &Cfg) -> Self {
        let mut loops = Self {
            all: PrimaryMap::new(),
            innermost: SecondaryMap::new(),
        };
        for header in function.blocks.keys().rev() {
            if cfg.is_loop_header(header) {
                loops.discover(header, cfg);
            }
        }
        loops
    }

    /// Walks backwards from the back edges to the header, stepping over the inner loops.
    fn discover(&mut self, header: Block, cfg: &Cfg) {
        let this = self.all.push(LoopData {
            header,
            parent: None,
            own_blocks: vec![header],
            is_innermost: true,
        });
        self.innermost[header] = this.into();
        let mut pending = cfg.predecessors(header).to_vec();
        pending.retain(|&source| source >= header);
        while let Some(block) = pending.pop() {
            match self.around(block).last() {
                None => {
                    self.innermost[block] = this.into();
                    self.all[this].own_blocks.push(block);
                    pending.extend(cfg.predecessors(block));
                }
                Some(inner) if inner != this => {
                    self.all[inner].parent = Some(this);
                    self.all[this].is_innermost = false;
                    pending.extend(cfg.predecessors(self.all[inner].header));
                }
                Some(_) => {}
            }
        }
        self.all[this].own_blocks.sort_unstable();
    }

    pub(crate) fn innermost(&self, block: Block) -> Option<Loop> {
        self.innermost[block].expand()
    }

    /// The loops that hold `block`, from the inside out.
    pub(crate) fn around(&self, block: Block) -> impl Iterator<Item = Loop> + '_ {
        std::iter::successors(self.innermost(block), |&inner| self.all[inner].parent)
    }

    pub(crate) fn contains(&self, outer: Loop, block: Block) -> bool {
        self.around(block).find(|&inner| inner >= outer) == Some(outer)
    }

    /// The blocks in reverse postorder, rearranged so that each loop is one unbroken run.
    pub(crate) fn contiguous_order(&self, function: &Function) -> Vec<Block> {
        // A header stands for its whole loop among the members of the loop around it.
        let mut members: SecondaryMap<Loop, Vec<Block>> = SecondaryMap::new();
        let mut pending = Vec::new();
        for block in function.blocks.keys().rev() {
            let mut around = self.around(block);
            match around.find(|&inner| self.all[inner].header != block) {
                Some(owner) => members[owner].push(block),
                None => pending.push(block),
            }
        }
        let mut order = Vec::with_capacity(function.blocks.len());
        while let Some(block) = pending.pop() {
            order.push(block);
            if let Some(inner) = self.innermost(block) {
                pending.append(&mut members[inner]);
            }
        }
        order
    }
}
