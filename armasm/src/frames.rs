//! Works out from a function's code where its caller's registers are, for code that does not say.
//!
//! The code is followed from its entry with symbolic values, such as "the caller's `sp` less 8".
//! Each instruction is visited once, so where two paths disagree the first one stands. Callees are
//! trusted to keep the calling convention.

use std::collections::{BTreeMap, VecDeque};

use crate::isa::{
    Address, BlockMode, Condition, DataOp, ExtraTransferOp, Indexing, Instruction, MoveOp, Offset,
    Operand, Operation, Register, Shift, ShiftKind, TransferOp,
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
        let Some(word) = fetch(address) else { continue };
        frames.insert(address, state.frame());
        let next = address.wrapping_add(4);
        let Some(instruction) = Instruction::decode(word) else {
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

    /// Where a load or store goes, with its base written back.
    fn access(&mut self, mode: Address, address: u32) -> Option<Value> {
        let base = self.get(mode.base);
        let distance = match mode.offset {
            Offset::Immediate(bytes) => Some(bytes.value() as i32),
            Offset::Register(register, shift) => self
                .operand(Operand::Register(register, shift))
                .and_then(Value::as_constant),
        };
        let sign = if mode.subtract { -1 } else { 1 };
        let moved = distance.map(|distance| base.plus(distance.wrapping_mul(sign)));
        if mode.indexing != Indexing::Offset {
            self.set(mode.base, moved, address);
        }
        match mode.indexing {
            Indexing::Offset | Indexing::PreIndexed => moved,
            _ => Some(base),
        }
    }

    fn execute(
        &mut self,
        operation: Operation,
        address: u32,
        fetch: &impl Fn(u32) -> Option<u32>,
    ) -> Flow {
        use Register::{Lr, Pc, R0, R1, R2, R3, R12, Sp};
        let ahead = Value::constant(address.wrapping_add(8));
        self.set(Pc, Some(ahead), address);
        let mut written = Vec::new();
        match operation {
            Operation::Branch { link: true, .. }
            | Operation::BranchExchange { link: true, .. }
            | Operation::CallThumb { .. } => {
                for register in [R0, R1, R2, R3, R12, Lr] {
                    self.set(register, None, address);
                }
                return Flow::Call;
            }
            Operation::Branch { offset, .. } => return Flow::Jump(vec![offset.target(address)]),
            Operation::Undefined(_) => return Flow::Jump(Vec::new()),
            Operation::BranchExchange { rm, .. } => written.push((Pc, Some(self.get(rm)))),
            Operation::Move {
                op, rd, operand, ..
            } => written.push((rd, self.operand(operand).filter(|_| op == MoveOp::Mov))),
            Operation::Data {
                op,
                rd,
                rn,
                operand,
                ..
            } => written.push((rd, self.compute(op, self.get(rn), operand))),
            Operation::Transfer {
                op,
                rt,
                address: mode,
            } => match (op, self.access(mode, address)) {
                (TransferOp::Ldr, Some(place)) => written.push((rt, self.load(place, fetch))),
                (TransferOp::Ldr | TransferOp::Ldrb, _) => written.push((rt, None)),
                (TransferOp::Str, Some(place)) => self.store(place, rt),
                _ => {}
            },
            Operation::ExtraTransfer {
                op,
                rt,
                address: mode,
            } => {
                let pair = [(rt, 0), (Register::from_low_bits(rt.code() + 1), 4)];
                match (op, self.access(mode.widen(), address)) {
                    (ExtraTransferOp::Strd, Some(place)) => {
                        for (register, step) in pair {
                            self.store(place.plus(step), register);
                        }
                    }
                    (ExtraTransferOp::Strd | ExtraTransferOp::Strh, _) => {}
                    (ExtraTransferOp::Ldrd, place) => written.extend(pair.map(|(each, step)| {
                        (each, place.and_then(|at| self.load(at.plus(step), fetch)))
                    })),
                    _ => written.push((rt, None)),
                }
            }
            Operation::Multiple {
                load,
                mode,
                base,
                write_back,
                registers,
            } => {
                let size = 4 * registers.len() as i32;
                let (start, step) = match mode {
                    BlockMode::IncrementAfter => (0, size),
                    BlockMode::IncrementBefore => (4, size),
                    BlockMode::DecrementAfter => (4 - size, -size),
                    BlockMode::DecrementBefore => (-size, -size),
                };
                let origin = self.get(base);
                written.extend(write_back.then_some((base, Some(origin.plus(step)))));
                for (register, offset) in registers.iter().zip((start..).step_by(4)) {
                    if load {
                        written.push((register, self.load(origin.plus(offset), fetch)));
                    } else {
                        self.store(origin.plus(offset), register);
                    }
                }
            }
            Operation::MultiplyLong { low, high, .. } => {
                written.extend([(low, None), (high, None)]);
            }
            Operation::Multiply { rd, .. }
            | Operation::MultiplyHigh { rd, .. }
            | Operation::Extend { rd, .. }
            | Operation::Unary { rd, .. } => written.push((rd, None)),
            _ => {}
        }
        for &(register, value) in &written {
            self.set(register, value, address);
        }
        let top = self.get(Sp);
        for slot in &mut self.saved {
            slot.take_if(|place| place.base == top.base && place.offset < top.offset);
        }
        if !written.iter().any(|&(register, _)| register == Pc) {
            return Flow::Next;
        }
        // `mov lr, pc` and then a jump is how calls were made before `blx`.
        if self.get(Lr) == ahead.plus(-4) {
            return Flow::Call;
        }
        Flow::Jump(match self.get(Pc).base {
            Base::Zero => vec![self.get(Pc).offset as u32],
            Base::Caller(_) => Vec::new(),
            Base::Result(..) => table_after(address, operation, fetch),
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
        let word = fetch(slot)?;
        if let Operation::Data { .. } = jump {
            let operation = Instruction::decode(word)?.operation;
            return matches!(operation, Operation::Branch { .. }).then_some(slot);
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
