//! Conditional execution: replaces a branch round a few instructions with conditions on them.

use armasm::isa::Condition;
use cranelift_entity::SecondaryMap;

use super::code::{Code, Exit, Label, Op, Regs};
use super::layout::remove_unreachable_blocks;
use super::peephole::touches_flags;

/// A skipped instruction still takes a cycle, and a wrongly predicted branch about six.
const LONGEST_ARM: usize = 4;

pub(crate) fn predicate_short_arms(code: &mut Code) {
    let mut ways_in: SecondaryMap<Label, u32> = SecondaryMap::new();
    for &target in code.blocks.values().flat_map(|block| block.exit.targets()) {
        ways_in[target] += 1;
    }
    let mut changed = false;
    for label in code.blocks.keys() {
        let Exit::Branch(condition, arms) = code.blocks[label].exit else {
            continue;
        };
        let ends = arms.map(|arm| after_short_arm(code, arm).filter(|_| ways_in[arm] == 1));
        let join = match ends {
            [Some(one), Some(other)] if one == other => one,
            [Some(end), _] if end == arms[1] => end,
            [_, Some(end)] if end == arms[0] => end,
            _ => continue,
        };
        let conditions = [condition, condition.inverse().unwrap_or(Condition::Always)];
        for (arm, condition) in arms
            .into_iter()
            .zip(conditions)
            .filter(|(arm, _)| *arm != join)
        {
            for mut inst in std::mem::take(&mut code.blocks[arm].body) {
                inst.condition = condition;
                code.blocks[label].body.push(inst);
            }
        }
        code.blocks[label].exit = Exit::Jump(join, Regs::new());
        changed = true;
    }
    if changed {
        remove_unreachable_blocks(code);
    }
}

/// Where a block leads, if all of it can be made conditional.
fn after_short_arm(code: &Code, arm: Label) -> Option<Label> {
    let block = &code.blocks[arm];
    let mut body = block.body.iter();
    let is_plain = body.len() <= LONGEST_ARM
        && body.all(|inst| !touches_flags(inst) && inst.op != Op::Prologue);
    match block.exit {
        Exit::Jump(target, _) if is_plain => Some(target),
        _ => None,
    }
}
