//! Arranges allocated blocks so that control falls through wherever it can.

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};

use super::code::{Code, Exit, Label};

/// Bypasses the blocks that only jump, such as those on edges that turned out to need no moves.
pub(super) fn skip_empty_blocks(code: &mut Code) {
    let mut destinations: PrimaryMap<Label, Label> = code.blocks.keys().collect();
    // Backwards, so that a forward jump's target is final. A loop keeps its header, even an empty one.
    for (label, block) in code.blocks.iter().rev() {
        if let (Exit::Jump(target, _), []) = (&block.exit, &block.body[..]) {
            destinations[label] = destinations[*target];
        }
    }
    for block in code.blocks.values_mut() {
        for target in block.exit.targets_mut() {
            *target = destinations[*target];
        }
    }
    remove_unreachable_blocks(code);
}

pub(super) fn remove_unreachable_blocks(code: &mut Code) {
    let mut is_reached: SecondaryMap<Label, bool> = SecondaryMap::new();
    let mut pending = vec![Label::ENTRY];
    while let Some(label) = pending.pop() {
        if !std::mem::replace(&mut is_reached[label], true) {
            pending.extend(code.blocks[label].exit.targets());
        }
    }
    let mut new_labels = Vec::with_capacity(code.blocks.len());
    for (old, block) in std::mem::take(&mut code.blocks) {
        new_labels.push(code.blocks.next_key());
        if is_reached[old] {
            code.blocks.push(block);
        }
    }
    for block in code.blocks.values_mut() {
        for target in block.exit.targets_mut() {
            *target = new_labels[target.index()];
        }
    }
}
