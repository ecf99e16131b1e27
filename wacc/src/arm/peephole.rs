//! Small improvements within a block of allocated code: fewer moves, loads and comparisons.

use armasm::isa::{CompareOp, Condition, MoveOp, Register, RegisterList, Shift};
use rustc_hash::FxHashMap;

use super::code::{Address, Block, Code, Exit, Inst, Literal, Op, Operand, Reg, Role, Slot};
use super::liveness::{Effects, live_at_exits};

/// How many instructions back a rule looks.
const WINDOW: usize = 8;

/// Removes moves whose result is never read, and those whose source could have been computed
/// in the right register to begin with. A variable's home always counts as read.
pub(crate) fn remove_moves(code: &mut Code) {
    let live_at_exit = live_at_exits(code);
    let homes = code.homes.registers;
    for (label, block) in code.blocks.iter_mut() {
        let mut live = live_at_exit[label];
        let mut kept = Vec::with_capacity(block.body.len());
        while let Some(mut inst) = block.body.pop() {
            live.0 |= homes.0;
            if let Some((to, from)) = as_copy(&inst) {
                if to == from || !live.contains(to) {
                    continue;
                }
                if !live.contains(from) && retarget(&mut block.body, from, to, homes) {
                    continue;
                }
            }
            live = Effects::of(&mut inst).live_before(live);
            kept.push(inst);
        }
        kept.reverse();
        block.body = kept;
    }
}

fn as_copy(inst: &Inst) -> Option<(Register, Register)> {
    match inst.op {
        Op::Move(MoveOp::Mov, to, Operand::Register(from, Shift::NONE)) if !inst.set_flags => {
            Some((to.physical(), from.physical()))
        }
        _ => None,
    }
}

/// Makes the last instruction that writes `from` write `to`, if nothing after it would notice.
fn retarget(body: &mut [Inst], from: Register, to: Register, homes: RegisterList) -> bool {
    for position in (body.len().saturating_sub(WINDOW)..body.len()).rev() {
        let inst = &mut body[position];
        let effects = Effects::of(inst);
        // A variable must still show its old value when an operation on it fails.
        let is_barrier = match inst.op {
            Op::Call { .. } => true,
            Op::Fail(..) => homes.contains(to),
            _ => false,
        };
        if is_barrier || effects.writes.contains(to) {
            return false;
        }
        if effects.writes.contains(from) {
            rename(inst, Role::Write, from, to);
            for later in &mut body[position + 1..] {
                rename(later, Role::Read, from, to);
            }
            return true;
        }
        if effects.reads.contains(to) {
            return false;
        }
    }
    false
}

fn rename(inst: &mut Inst, wanted: Role, from: Register, to: Register) {
    inst.op.visit_registers(|register, role| {
        if role == wanted && register.physical() == from {
            *register = Reg::Physical(to);
        }
    });
}

/// Removes the moves, loads and spills that put a value where it is already.
pub(crate) fn remove_repeats(code: &mut Code) {
    code.blocks.values_mut().for_each(remove_repeats_in);
}

fn remove_repeats_in(block: &mut Block) {
    let mut contents = Contents::default();
    block.body.retain_mut(|inst| {
        if let Some((to, from)) = as_transfer(inst) {
            let value = contents.value_in(from);
            return contents.values.insert(to, value) != Some(value);
        }
        for written in Effects::of(inst).writes.iter() {
            contents.values.remove(&Holder::Register(written));
        }
        // A store that may or may not happen.
        if let Op::Store(_, _, Address::Stack(Slot::Spill(slot))) = inst.op {
            contents.values.remove(&Holder::Spill(slot));
        }
        true
    });
}

/// The destination and the source, if the instruction always copies one to the other.
fn as_transfer(inst: &Inst) -> Option<(Holder, Holder)> {
    let register = |register: Reg| Holder::Register(register.physical());
    Some(match inst.op {
        _ if touches_flags(inst) => return None,
        Op::Move(MoveOp::Mov, to, Operand::Register(from, Shift::NONE)) => {
            (register(to), register(from))
        }
        Op::Move(MoveOp::Mov, to, Operand::Immediate(constant)) => {
            let number = Literal::Number(constant.value() as i32);
            (register(to), Holder::Constant(number))
        }
        Op::Literal(to, literal) => (register(to), Holder::Constant(literal)),
        Op::Load(_, to, Address::Stack(Slot::Spill(slot))) => (register(to), Holder::Spill(slot)),
        Op::Store(_, from, Address::Stack(Slot::Spill(slot))) => {
            (Holder::Spill(slot), register(from))
        }
        _ => return None,
    })
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Register(Register),
    Spill(u32),
    Constant(Literal),
}

/// Numbers what each holder holds, so that equal numbers mean equal values.
#[derive(Default)]
struct Contents {
    values: FxHashMap<Holder, u32>,
    numbered: u32,
}

impl Contents {
    fn value_in(&mut self, holder: Holder) -> u32 {
        self.numbered += 1;
        *self.values.entry(holder).or_insert(self.numbered)
    }
}

/// Lets a branch on `x` against zero use the flags of the instruction that computed `x`.
pub(crate) fn reuse_flags(code: &mut Code) {
    code.blocks.values_mut().for_each(reuse_flags_in);
}

fn reuse_flags_in(block: &mut Block) {
    let Exit::Branch(condition, _) = &mut block.exit else {
        return;
    };
    let [earlier @ .., comparison] = &mut block.body[..] else {
        return;
    };
    let Op::Compare(CompareOp::Cmp, tested, Operand::Immediate(zero)) = comparison.op else {
        return;
    };
    if comparison.condition != Condition::Always {
        return;
    }
    let mut overflow_is_clear = false;
    for inst in earlier.iter_mut().rev().take(WINDOW) {
        if Effects::of(inst).writes.contains(tested.physical()) {
            let reused = match *condition {
                same @ (Condition::Eq | Condition::Ne) => same,
                same @ (Condition::Lt | Condition::Le | Condition::Gt | Condition::Ge)
                    if overflow_is_clear =>
                {
                    same
                }
                Condition::Lt => Condition::Mi,
                Condition::Ge => Condition::Pl,
                _ => return,
            };
            if zero.value() == 0 && can_set_flags(inst) {
                inst.set_flags = true;
                *condition = reused;
                block.body.pop();
            }
            return;
        }
        match inst.op {
            Op::Fail(..) if inst.condition == Condition::Vs => overflow_is_clear = true,
            _ if touches_flags(inst) => return,
            _ => {}
        }
    }
}

fn can_set_flags(inst: &Inst) -> bool {
    inst.condition == Condition::Always && matches!(inst.op, Op::Data { .. } | Op::Move(..))
}

pub(super) fn touches_flags(inst: &Inst) -> bool {
    let is_special = matches!(inst.op, Op::Compare(..) | Op::Truth(..) | Op::Call { .. });
    is_special || inst.set_flags || inst.condition != Condition::Always
}
