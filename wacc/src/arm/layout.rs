//! Arranges allocated blocks so that control falls through wherever it can.

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};

use super::code::{Code, Exit, Label};

/// Bypasses the blocks that only jump, such as those on edges that turned out to need no moves.
pub(crate) fn skip_empty_blocks(code: &mut Code) {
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

/// Replaces a jump with a copy of its target, if that is short and ends in a branch or a return.
/// On a back edge this rotates the loop: the test moves to the bottom, and one branch does for two.
pub(crate) fn copy_jump_targets(code: &mut Code) {
    const LONGEST_LOOP_TEST: usize = 10;
    const LONGEST_TAIL: usize = 3;
    for label in code.blocks.keys().rev() {
        // A copied tail may itself end by going back to a loop's test.
        for _ in 0..2 {
            let Exit::Jump(target, _) = code.blocks[label].exit else {
                break;
            };
            let copied = &code.blocks[target];
            let longest = if target < label {
                LONGEST_LOOP_TEST
            } else {
                LONGEST_TAIL
            };
            let falls_through = target.index() == label.index() + 1;
            if falls_through || target == label || copied.body.len() > longest {
                break;
            }
            let copied = copied.clone();
            let block = &mut code.blocks[label];
            block.body.extend(copied.body);
            (block.exit, block.origin) = (copied.exit, copied.origin);
        }
    }
    remove_unreachable_blocks(code);
}
