//! Follows constants and spilled values from block to block of allocated code. It drops the loads
//! and stores that change nothing, and settles a comparison of constants, such as a loop's first test.

use armasm::isa::{CompareOp, Condition, MoveOp, Shift};
use cranelift_entity::SecondaryMap;

use super::code::{Address, Block, Code, Exit, Inst, Label, Literal, Op, Operand, Regs, Slot};
use super::layout::remove_unreachable_blocks;
use super::liveness::Effects;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Constant(Literal),
    /// The same as this slot.
    Spill(u32),
}

/// What each register is sure to hold.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Known([Option<Content>; 16]);

impl Known {
    /// Goes past an instruction, and tells whether it is needed.
    fn pass(&mut self, inst: &mut Inst) -> bool {
        let (register, content) = match inst.op {
            Op::Move(MoveOp::Mov, to, source) => (Some(to), self.content_of(source)),
            Op::Move(MoveOp::Mvn, to, Operand::Immediate(value)) => {
                (Some(to), Some(number(!value.value())))
            }
            Op::Literal(to, literal) => (Some(to), Some(Content::Constant(literal))),
            Op::Load(_, register, Address::Stack(Slot::Spill(slot)))
            | Op::Store(_, register, Address::Stack(Slot::Spill(slot))) => {
                (Some(register), Some(Content::Spill(slot)))
            }
            _ => (None, None),
        };
        let index = register.map(|register| register.physical().index());
        if content.is_some() && index.is_some_and(|it| self.0[it] == content) && !inst.set_flags {
            return false;
        }
        let written = Effects::of(inst).writes;
        let is_store = matches!(inst.op, Op::Store(..));
        for (position, held) in self.0.iter_mut().enumerate() {
            if written.0 >> position & 1 != 0 || (is_store && *held == content) {
                *held = None;
            }
        }
        if let (Some(index), Condition::Always) = (index, inst.condition) {
            self.0[index] = content;
        }
        true
    }

    fn content_of(&self, operand: Operand) -> Option<Content> {
        match operand {
            Operand::Immediate(value) => Some(number(value.value())),
            Operand::Register(register, Shift::NONE) => self.0[register.physical().index()],
            Operand::Register(..) => None,
        }
    }

    /// The outcome of the branch that ends `block`, given that this is known at its end.
    fn outcome(&self, block: &Block) -> Option<bool> {
        let last = block
            .body
            .last()
            .filter(|inst| inst.condition == Condition::Always)?;
        let (Op::Compare(CompareOp::Cmp, left, right), Exit::Branch(condition, _)) =
            (&last.op, &block.exit)
        else {
            return None;
        };
        let [
            Some(Content::Constant(Literal::Number(left))),
            Some(Content::Constant(Literal::Number(right))),
        ] = [(*left).into(), *right].map(|operand| self.content_of(operand))
        else {
            return None;
        };
        Some(match condition {
            Condition::Eq => left == right,
            Condition::Ne => left != right,
            Condition::Lt => left < right,
            Condition::Le => left <= right,
            Condition::Gt => left > right,
            Condition::Ge => left >= right,
            _ => return None,
        })
    }
}

fn number(value: u32) -> Content {
    Content::Constant(Literal::Number(value as i32))
}

pub(crate) fn use_known_contents(code: &mut Code) {
    let at_starts = known_at_starts(code);
    let mut has_settled = false;
    for (label, block) in code.blocks.iter_mut() {
        let mut known = at_starts[label].unwrap_or_default();
        block.body.retain_mut(|inst| known.pass(inst));
        if let Some(holds) = known.outcome(block) {
            block.body.pop();
            block.exit = Exit::Jump(block.exit.targets()[usize::from(!holds)], Regs::new());
            has_settled = true;
        }
    }
    if has_settled {
        remove_unreachable_blocks(code);
    }
}

/// A register's content is known at the start of a block if every way in agrees on it.
fn known_at_starts(code: &mut Code) -> SecondaryMap<Label, Option<Known>> {
    let mut at_starts = SecondaryMap::with_capacity(code.blocks.len());
    at_starts[Label::ENTRY] = Some(Known::default());
    let mut pending = std::collections::BTreeSet::from([Label::ENTRY]);
    while let Some(label) = pending.pop_first() {
        let (block, mut known) = (
            &mut code.blocks[label],
            at_starts[label].unwrap_or_default(),
        );
        block.body.iter_mut().for_each(|inst| _ = known.pass(inst));
        for &target in block.exit.targets() {
            let before: Option<Known> = at_starts[target];
            let agreed = |index: usize| {
                known.0[index].filter(|_| before.is_none_or(|it| it.0[index] == known.0[index]))
            };
            at_starts[target] = Some(Known(std::array::from_fn(agreed)));
            if at_starts[target] != before {
                pending.insert(target);
            }
        }
    }
    at_starts
}
