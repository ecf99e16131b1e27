//! Which physical registers hold a value that is still to be read. Needs allocated code.

use armasm::isa::{Condition, RegisterList};
use cranelift_entity::SecondaryMap;

use super::code::{Block, CALLER_SAVED, Code, Inst, Label, Op, Role};

/// The registers that an instruction reads, and those that it may write.
#[derive(Clone, Copy, Default)]
pub(super) struct Effects {
    pub(super) reads: RegisterList,
    pub(super) writes: RegisterList,
}

impl Effects {
    pub(super) fn of(inst: &mut Inst) -> Self {
        let mut effects = Self::default();
        inst.op.visit_registers(|register, role| {
            let list = match role {
                Role::Read | Role::ReadFrom(_) => &mut effects.reads,
                Role::Write | Role::WriteTo(_) => &mut effects.writes,
            };
            *list = list.with(register.physical());
        });
        if matches!(inst.op, Op::Call { .. }) {
            effects.writes = CALLER_SAVED;
        }
        // When the instruction is skipped, the old values pass through it.
        if inst.condition != Condition::Always {
            effects.reads.0 |= effects.writes.0;
        }
        effects
    }

    pub(super) fn live_before(self, live_after: RegisterList) -> RegisterList {
        RegisterList(live_after.0 & !self.writes.0 | self.reads.0)
    }
}

/// For each block, the registers that are live after its last instruction.
pub(super) fn live_at_exits(code: &mut Code) -> SecondaryMap<Label, RegisterList> {
    let summaries: Vec<(RegisterList, Effects)> = code.blocks.values_mut().map(summarise).collect();
    let mut at_entry: SecondaryMap<Label, RegisterList> = SecondaryMap::new();
    let mut at_exit = SecondaryMap::with_capacity(code.blocks.len());
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for ((label, block), &(mut live, body)) in code.blocks.iter().zip(&summaries).rev() {
            for &target in block.exit.targets() {
                live.0 |= at_entry[target].0;
            }
            at_exit[label] = live;
            live = body.live_before(live);
            changed |= std::mem::replace(&mut at_entry[label], live) != live;
        }
    }
    at_exit
}

/// What the exit reads, and the effects of the body as a whole.
fn summarise(block: &mut Block) -> (RegisterList, Effects) {
    let mut read_by_exit = RegisterList::default();
    let exit = &mut block.exit;
    exit.visit_registers(|register, _| read_by_exit = read_by_exit.with(register.physical()));
    let mut body = Effects::default();
    for effects in block.body.iter_mut().rev().map(Effects::of) {
        body.reads = effects.live_before(body.reads);
        body.writes.0 |= effects.writes.0;
    }
    (read_by_exit, body)
}
