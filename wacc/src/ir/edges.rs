//! Puts empty blocks on edges, so that code has somewhere to go. Both edits keep the block order.

use super::{Block, Cfg, Edge, Function, Terminator};

impl Function {
    /// Makes each loop's only way in a plain jump, from the block that dominates its header.
    pub(crate) fn add_preheaders(&mut self) {
        let cfg = Cfg::new(self);
        let block_count = self.blocks.len();
        for header in self
            .blocks
            .keys()
            .filter(|&block| cfg.is_loop_header(block))
        {
            let sources = cfg.predecessors(header);
            let outside = &sources[..sources.partition_point(|&source| source < header)];
            if let [only] = *outside
                && matches!(self[only].terminator, Terminator::Jump(_))
            {
                continue;
            }
            let preheader = self.add_block();
            let passed = match *outside {
                // With no parameters in between, a loop's first values can be seen to be constants.
                [only] => {
                    let mut edges = self[only].terminator.edges_mut().iter_mut();
                    let edge = edges
                        .find(|edge| edge.target == header)
                        .expect("it leads there");
                    Edge::new(header, std::mem::take(&mut edge.arguments))
                }
                _ => {
                    let arity = self[header].parameters.len();
                    Edge::new(header, (0..arity).map(|_| self.add_parameter(preheader)))
                }
            };
            self[preheader].terminator = Terminator::Jump(passed);
            self[preheader].origin = self[header].origin;
            for &source in outside {
                self.redirect(source, header, preheader);
            }
        }
        if self.blocks.len() > block_count {
            self.renumber_blocks();
        }
    }

    /// Leaves no branch that passes arguments, or that goes to a block with another way in.
    pub(crate) fn split_critical_edges(&mut self) {
        let cfg = Cfg::new(self);
        let block_count = self.blocks.len();
        for block in self.blocks.keys() {
            let mut terminator = std::mem::take(&mut self[block].terminator);
            if let Terminator::Branch(_, edges) = &mut terminator {
                for edge in edges {
                    if cfg.predecessors(edge.target).len() > 1 || !edge.arguments.is_empty() {
                        let middle = self.add_block();
                        let onward = std::mem::replace(edge, Edge::new(middle, []));
                        self[middle].terminator = Terminator::Jump(onward);
                        self[middle].origin = self[block].origin;
                    }
                }
            }
            self[block].terminator = terminator;
        }
        if self.blocks.len() > block_count {
            self.renumber_blocks();
        }
    }

    /// Makes the edges from `source` to `old` go to `new`.
    pub(crate) fn redirect(&mut self, source: Block, old: Block, new: Block) {
        for edge in self[source].terminator.edges_mut() {
            if edge.target == old {
                edge.target = new;
            }
        }
    }
}
