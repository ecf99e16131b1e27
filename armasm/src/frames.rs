//! Works out from a function's code where its caller's registers are, for code that does not say.
//!
//! The code is followed from its entry with symbolic values, such as "the caller's `sp` less 8".
//! Each instruction is visited once, so where two paths disagree the first one stands. Callees are
//! trusted to keep the calling convention.

use std::collections::{BTreeMap, VecDeque};

use crate::isa::{
    self, Address, AnyOperation, Condition, Control, DataOp, Indexing, MemoryAccess, MoveOp,
    Offset, Operand, Operation, Register, Shift, ShiftKind, V7Operation, Width,
};

/// How far a table of jumps may send control from the jump that uses it.
const TABLE_REACH: u32 = 1 << 16;

/// How to get a value that the caller had.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// It is this register plus this offset.
    Register(Register, i32),
    /// It is in memory, at this register plus this offset.
    Memory(Register, i32),
    /// It is in memory, at this offset from the caller's `sp`.
    Saved(i32),
    /// It is gone.
    Lost,
}

/// The frame just before an instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The rule for each register, by its number. That of `lr` gives the return address.
    pub rules: [Rule; 15],
    /// The caller's `sp` as an offset from `r11`, if that is a frame pointer here. It stays right
    /// where a loop pushes.
    pub frame_pointer: Option<i32>,
}

/// The frame at each instruction that can be reached from `entry`. `fetch` gives the word at an
/// address, or `None` where the search should not go.
pub fn analyse(entry: u32, fetch: impl Fn(u32) -> Option<u32>) -> BTreeMap<u32, Frame> {
    let mut frames = BTreeMap::new();
    let mut pending = VecDeque::from([(entry, State::on_entry())]);
    while let Some((address, state)) = pending.pop_front() {
        if frames.contains_key(&address) {
            continue;
        }
        let Some(fetched) = isa::fetch(address, &fetch) else {
            continue;
        };
        frames.insert(address, state.frame());
        let (Some(instruction), next) = (fetched.instruction, fetched.next()) else {
            continue;
        };
        let is_certain = instruction.condition == Condition::Always;
        let mut after = state.clone();
        match after.execute(instruction.operation, address, &fetch) {
            Flow::Next if is_certain => pending.push_front((next, after)),
            Flow::Next => pending.push_front((next, state.either(after, address))),
            // A callee may never return, so any other way to what follows is believed first.
            Flow::Call if is_certain => pending.push_back((next, after)),
            Flow::Call => pending.push_front((next, after)),
            Flow::Jump(targets) => {
                for target in targets {
                    pending.push_front((target, after.clone()));
                }
                if !is_certain {
                    pending.push_front((next, state));
                }
            }
        }
    }
    frames
}

/// Registers that an instruction sets, each with its value if that is known.
type Results = Vec<(Register, Option<Value>)>;

enum Flow {
    Next,
    Call,
    Jump(Vec<u32>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Base {
    Zero,
    /// What the register held on entry.
    Caller(Register),
    /// What the instruction at this address left in the register.
    Result(u32, Register),
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Value {
    base: Base,
    offset: i32,
}

impl Value {
    fn of(base: Base) -> Self {
        Self { base, offset: 0 }
    }

    fn constant(value: u32) -> Self {
        Self::of(Base::Zero).plus(value as i32)
    }

    fn plus(self, step: i32) -> Self {
        let offset = self.offset.wrapping_add(step);
        Self { offset, ..self }
    }

    fn as_constant(self) -> Option<i32> {
        (self.base == Base::Zero).then_some(self.offset)
    }
}

#[derive(Clone)]
struct State {
    registers: [Value; 16],
    /// The address on the stack at which each of the caller's registers was first stored.
    saved: [Option<Value>; 16],
}

impl State {
    fn on_entry() -> Self {
        let caller = |index| Value::of(Base::Caller(Register::ALL[index]));
        Self {
            registers: std::array::from_fn(caller),
            saved: [None; 16],
        }
    }

    /// The state after a conditional instruction. One that moves `sp` belongs to a conditional
    /// return, which whatever follows did not take.
    fn either(mut self, executed: Self, address: u32) -> Self {
        if self.get(Register::Sp) == executed.get(Register::Sp) {
            for &register in Register::ALL {
                if self.get(register) != executed.get(register) {
                    self.set(register, None, address);
                }
            }
        }
        self
    }

    fn get(&self, register: Register) -> Value {
        self.registers[register.index()]
    }

    fn set(&mut self, register: Register, value: Option<Value>, address: u32) {
        let unknown = Value::of(Base::Result(address, register));
        self.registers[register.index()] = value.unwrap_or(unknown);
    }

    fn operand(&self, operand: Operand) -> Option<Value> {
        match operand {
            Operand::Immediate(immediate) => Some(Value::constant(immediate.value())),
            Operand::Register(register, Shift::NONE) => Some(self.get(register)),
            Operand::Register(register, shift) if shift.kind() == ShiftKind::Lsl => {
                let value = self.get(register).as_constant()? as u32;
                Some(Value::constant(value << shift.amount()))
            }
            _ => None,
        }
    }

    fn compute(&self, op: DataOp, left: Value, operand: Operand) -> Option<Value> {
        let right = self.operand(operand)?.as_constant()?;
        match op {
            DataOp::Add => Some(left.plus(right)),
            DataOp::Sub => Some(left.plus(right.wrapping_neg())),
            DataOp::Orr => Some(Value::constant((left.as_constant()? | right) as u32)),
            _ => None,
        }
    }

    fn load(&self, place: Value, fetch: impl Fn(u32) -> Option<u32>) -> Option<Value> {
        if let Some(literal) = place.as_constant() {
            return fetch(literal as u32).map(Value::constant);
        }
        let index = self.saved.iter().position(|&slot| slot == Some(place))?;
        Some(Value::of(Base::Caller(Register::ALL[index])))
    }

    fn store(&mut self, place: Value, register: Register) {
        let value = self.get(register);
        for slot in self.saved.iter_mut().filter(|slot| **slot == Some(place)) {
            *slot = None;
        }
        if let (Base::Caller(original), 0) = (value.base, value.offset)
            && place.base == self.get(Register::Sp).base
        {
            self.saved[original.index()].get_or_insert(place);
        }
    }

    /// Where a load or store goes, and the sum of its base and its offset.
    fn places(&self, mode: Address) -> (Option<Value>, Option<Value>) {
        let base = self.get(mode.base);
        let distance = match mode.offset {
            Offset::Immediate(bytes) => Some(bytes.value() as i32),
            Offset::Register(register, shift) => self
                .operand(Operand::Register(register, shift))
                .and_then(Value::as_constant),
        };
        let sign = if mode.subtract { -1 } else { 1 };
        let moved = distance.map(|distance| base.plus(distance.wrapping_mul(sign)));
        match mode.indexing {
            Indexing::Offset | Indexing::PreIndexed => (moved, moved),
            Indexing::PostIndexed | Indexing::Unprivileged => (Some(base), moved),
        }
    }

    /// Follows the whole words that an access moves, and gives the registers that it sets.
    fn access(&mut self, access: MemoryAccess, fetch: &impl Fn(u32) -> Option<u32>) -> Results {
        let (mut results, mut words) = (Results::new(), Vec::new());
        match access {
            MemoryAccess::Single(transfer) => {
                let (place, moved) = self.places(transfer.address);
                results.extend(
                    transfer
                        .writes_back()
                        .then_some((transfer.address.base, moved)),
                );
                if let (Some(place), Width::Word | Width::Doubleword) = (place, transfer.width) {
                    let places = [place, place.plus(4)];
                    words.extend(transfer.registers().iter().zip(places));
                }
            }
            MemoryAccess::Block(block) => {
                let base = self.get(block.base);
                results.push((block.base, Some(base.plus(block.step.into()))));
                words.extend(
                    block
                        .slots()
                        .map(|(each, offset)| (each, base.plus(offset))),
                );
            }
            MemoryAccess::Float(transfer) => {
                let moved = self.get(transfer.base).plus(transfer.step.into());
                results.push((transfer.base, Some(moved)));
            }
            MemoryAccess::Atomic { .. } => {}
        }
        for (register, place) in words {
            match access.is_load() {
                true => results.push((register, self.load(place, fetch))),
                false => self.store(place, register),
            }
        }
        results
    }

    /// The result of the few operations whose values matter to a frame.
    fn result(&self, operation: AnyOperation) -> Option<(Register, Option<Value>)> {
        if let AnyOperation::V7(V7Operation::MoveHalf { top, rd, value }) = operation {
            let whole = match top {
                true => self.get(rd).as_constant()? as u32 & 0xffff | u32::from(value) << 16,
                false => value.into(),
            };
            return Some((rd, Some(Value::constant(whole))));
        }
        let operation = operation.base()?;
        if let Operation::Data {
            op,
            rd,
            rn,
            operand,
            ..
        } = operation
        {
            Some((rd, self.compute(op, self.get(rn), operand)))
        } else if let Operation::Move {
            op, rd, operand, ..
        } = operation
        {
            Some((rd, self.operand(operand).filter(|_| op == MoveOp::Mov)))
        } else if let Operation::BranchExchange { rm, .. } = operation {
            Some((Register::Pc, Some(self.get(rm))))
        } else {
            None
        }
    }

    fn execute(
        &mut self,
        operation: AnyOperation,
        address: u32,
        fetch: &impl Fn(u32) -> Option<u32>,
    ) -> Flow {
        use Register::{Lr, Pc, R0, R1, R2, R3, R12, Sp};
        let ahead = Value::constant(address.wrapping_add(8));
        self.set(Pc, Some(ahead), address);
        let effects = operation.effects();
        match effects.control {
            Control::Call(_) | Control::IndirectCall => {
                for register in [R0, R1, R2, R3, R12, Lr] {
                    self.set(register, None, address);
                }
                return Flow::Call;
            }
            Control::Jump(offset) => return Flow::Jump(vec![offset.target(address)]),
            Control::Next if matches!(operation.base(), Some(Operation::Undefined(_))) => {
                return Flow::Jump(Vec::new());
            }
            Control::Next | Control::IndirectJump | Control::Return => {}
        }
        let results = match effects.memory {
            Some(access) => self.access(access, fetch),
            None => self.result(operation).into_iter().collect(),
        };
        for register in effects.writes.iter() {
            let result = results.iter().rfind(|result| result.0 == register);
            self.set(register, result.and_then(|result| result.1), address);
        }
        let top = self.get(Sp);
        for slot in &mut self.saved {
            slot.take_if(|place| place.base == top.base && place.offset < top.offset);
        }
        if effects.control == Control::Next {
            return Flow::Next;
        }
        // `mov lr, pc` and then a jump is how calls were made before `blx`.
        if self.get(Lr) == ahead.plus(-4) {
            return Flow::Call;
        }
        Flow::Jump(match self.get(Pc).base {
            Base::Zero => vec![self.get(Pc).offset as u32],
            Base::Caller(_) => Vec::new(),
            Base::Result(..) => {
                (operation.base()).map_or(Vec::new(), |jump| table_after(address, jump, fetch))
            }
        })
    }

    /// A register that holds `base` plus something, and what to add to it to get `base`.
    fn holder(&self, base: Base) -> Option<(Register, i32)> {
        use Register::{Lr, R0, R1, R2, R3, R12, Sp};
        let kept = &Register::ALL[4..12];
        let mut candidates = [Sp].iter().chain(kept).chain(&[Lr, R12, R3, R2, R1, R0]);
        let &register = candidates.find(|&&each| self.get(each).base == base)?;
        Some((register, self.get(register).offset.wrapping_neg()))
    }

    fn rule(&self, register: Register) -> Rule {
        let original = Base::Caller(register);
        let in_memory = self.saved[register.index()].and_then(|place| {
            if place.base == Base::Caller(Register::Sp) && register != Register::Sp {
                return Some(Rule::Saved(place.offset));
            }
            let (holder, offset) = self.holder(place.base)?;
            Some(Rule::Memory(holder, offset.wrapping_add(place.offset)))
        });
        // A copy of `lr` is better than `lr`, since the copy outlives a call.
        let in_register = if register != Register::Lr && self.get(register) == Value::of(original) {
            Some(Rule::Register(register, 0))
        } else {
            let holder = self.holder(original);
            holder.map(|(holder, offset)| Rule::Register(holder, offset))
        };
        in_memory.or(in_register).unwrap_or(Rule::Lost)
    }

    fn frame(&self) -> Frame {
        let Value { base, offset } = self.get(Register::R11);
        Frame {
            rules: std::array::from_fn(|index| self.rule(Register::ALL[index])),
            frame_pointer: (base == Base::Caller(Register::Sp)).then(|| offset.wrapping_neg()),
        }
    }
}

/// Where the computed jump at `address` may go: compilers put a table of addresses, or a row of
/// branches, just after it.
fn table_after(address: u32, jump: Operation, fetch: impl Fn(u32) -> Option<u32>) -> Vec<u32> {
    let slots = (1..TABLE_REACH / 4).map(|index| address.wrapping_add(4 * index));
    let targets = slots.map(|slot| {
        let entry = isa::fetch(slot, &fetch)?;
        let word = entry.word;
        if let Operation::Data { .. } = jump {
            return matches!(entry.operation()?, Operation::Branch { .. }).then_some(slot);
        }
        (word.is_multiple_of(4) && word.abs_diff(address) < TABLE_REACH).then_some(word)
    });
    // The first word may be the way out for an index that is too large.
    let table = targets.enumerate();
    table
        .take_while(|(index, target)| *index == 0 || target.is_some())
        .filter_map(|(_, target)| target)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Source;

    #[test]
    fn a_register_is_lost_whatever_overwrites_it() {
        for line in [
            "smulbb r4, r0, r1",
            "qadd r4, r0, r1",
            "swp r4, r0, [r1]",
            "ldrex r4, [r0]",
            "strex r4, r0, [r1]",
            "mrs r4, cpsr",
            "umaal r0, r4, r1, r2",
        ] {
            let program = crate::parse(&Source::new("", format!("{line}; bx lr"))).unwrap();
            let object = crate::assemble(&program).unwrap();
            let elf = goblin::elf::Elf::parse(&object).unwrap();
            let text = elf.section_headers.iter().find(|it| it.is_executable());
            let words = object[text.unwrap().file_range().unwrap()].as_chunks().0;
            let word = |address: u32| words.get(address as usize / 4).copied();
            let frames = analyse(0, |address| word(address).map(u32::from_le_bytes));
            assert_eq!(frames[&4].rules[4], Rule::Lost, "{line}");
        }
    }
}
