//! Conditional execution: replaces a branch round a few instructions with conditions on them.

use armasm::isa::{CompareOp, Condition};
use cranelift_entity::SecondaryMap;

use super::code::{Code, Exit, Inst, Label, Op, Regs};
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
        while join_equality_tests(code, label, &mut ways_in).is_some() {
            changed = true;
        }
    }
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

/// Makes `cmp`, `beq`, `cmp`, `beq` to one place into `cmp`, `teqne`, `beq`. Equality is the rare
/// outcome, so both comparisons would mostly have run anyway.
fn join_equality_tests(
    code: &mut Code,
    label: Label,
    ways_in: &mut SecondaryMap<Label, u32>,
) -> Option<()> {
    // Where a block goes on equality, and otherwise.
    let targets = |label: Label| match code.blocks[label].exit {
        Exit::Branch(Condition::Eq, [equal, other])
        | Exit::Branch(Condition::Ne, [other, equal]) => Some([equal, other]),
        _ => None,
    };
    let [equal, next] = targets(label)?;
    let onward = targets(next).filter(|onward| onward[0] == equal && ways_in[next] == 1)?;
    let [
        Inst {
            op: Op::Compare(..),
            condition: Condition::Always,
            ..
        },
    ] = code.blocks[next].body[..]
    else {
        return None;
    };
    let mut test = std::mem::take(&mut code.blocks[next]).body.pop()?;
    test.condition = Condition::Ne;
    // It sets only the flags that are wanted, which is quicker under emulation.
    if let Op::Compare(op @ CompareOp::Cmp, ..) = &mut test.op {
        *op = CompareOp::Teq;
    }
    code.blocks[label].body.push(test);
    code.blocks[label].exit = Exit::Branch(Condition::Eq, onward);
    ways_in[equal] -= 1;
    Some(())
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
