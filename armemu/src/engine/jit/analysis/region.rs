//! Chooses what is translated as one unit: all that an entry reaches by direct jumps, going past
//! calls but not into them. That is usually the rest of a function.

use std::collections::{BTreeMap, VecDeque};

use super::summary::{Control, Summary};
use crate::machine::memory::Memory;

/// Bounds the pause for one translation, and the waste when much of a region is cold.
pub(crate) const MAX_INSTRUCTIONS: usize = 1024;

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) summary: Summary,
    /// It can be reached other than from the instruction before, or that one may jump.
    pub(crate) starts_block: bool,
    /// A jump goes back to it. Every cycle passes through such a node or a region's entry.
    pub(crate) heads_loop: bool,
    /// The number of instructions from this one to the end of its block, inclusive.
    pub(crate) rest_of_block: u32,
}

pub(crate) struct Region {
    pub(crate) entry: u32,
    pub(crate) nodes: BTreeMap<u32, Node>,
}

impl Region {
    /// `None` if the first instruction is not translatable.
    pub(crate) fn discover(entry: u32, most_instructions: usize, memory: &Memory) -> Option<Self> {
        let mut nodes = BTreeMap::new();
        // Each start of a block, and whether a backward jump leads there.
        let mut starts = vec![(entry, false)];
        let mut waiting = VecDeque::from([entry]);
        while let Some(address) = waiting
            .pop_front()
            .filter(|_| nodes.len() < most_instructions)
        {
            if nodes.contains_key(&address) {
                continue;
            }
            let Some(summary) = Summary::at(address, memory) else {
                continue;
            };
            nodes.insert(
                address,
                Node {
                    summary,
                    starts_block: false,
                    heads_loop: false,
                    rest_of_block: 1,
                },
            );
            if let Control::Jump(target) = summary.control {
                starts.push((target, target <= address));
                waiting.push_back(target);
            }
            if summary.control != Control::Next {
                starts.push((address + 4, false));
            }
            match summary.control {
                Control::Next => waiting.push_front(address + 4),
                Control::Call(_) | Control::IndirectCall => waiting.push_back(address + 4),
                _ if summary.is_conditional() => waiting.push_back(address + 4),
                _ => {}
            }
        }
        for (address, is_backward) in starts {
            if let Some(node) = nodes.get_mut(&address) {
                node.starts_block = true;
                node.heads_loop |= is_backward;
            }
        }
        measure_blocks(&mut nodes);
        (!nodes.is_empty()).then_some(Self { entry, nodes })
    }
}

fn measure_blocks(nodes: &mut BTreeMap<u32, Node>) {
    let mut following = 0;
    for node in nodes.values_mut().rev() {
        // A node that starts no block was reached from the address before, so the two adjoin.
        node.rest_of_block = following + 1;
        following = if node.starts_block {
            0
        } else {
            node.rest_of_block
        };
    }
}
