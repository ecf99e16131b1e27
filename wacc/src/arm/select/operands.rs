//! Chooses how a value reaches an instruction: in a register, as an immediate, shifted, or as part
//! of an address.
//!
//! A constant is made afresh wherever it is needed, which costs an instruction or two and holds
//! no register, except that a loop keeps some in the registers that it has to spare.

use armasm::isa::{Immediate, MoveOp, Shift, ShiftKind};
use cranelift_entity::SecondaryMap;

use super::Selector;
use crate::arm::code::{Address, Literal, Op, Operand, Reg};
use crate::arm::homes::Home;
use crate::ir::{self, BinaryOp, Block, Cfg, Function, Loops, Place, Value};

/// The allocator has thirteen, and a loop's body needs a few for its own results.
const REGISTERS_FOR_A_LOOP: usize = 9;

/// Even a crowded loop keeps this many, as reloading one costs no more than making it.
const FEWEST_CONSTANTS: usize = 2;

/// The constants that innermost loops without calls load once, in their preheaders.
pub(super) struct LoopConstants {
    preheaders: SecondaryMap<Block, Option<Block>>,
    by_preheader: SecondaryMap<Block, Vec<(Value, Reg)>>,
    room: SecondaryMap<Block, usize>,
}

impl LoopConstants {
    pub(super) fn new(
        function: &Function,
        cfg: &Cfg,
        loops: &Loops,
        homes: &SecondaryMap<Value, Option<Block>>,
        enabled: bool,
    ) -> Self {
        let is_call = |&instruction: &Value| function.makes_a_call(instruction);
        let (mut preheaders, mut room) = (SecondaryMap::new(), SecondaryMap::new());
        for data in loops.all.values().filter(|data| data.is_innermost) {
            let blocks = data.own_blocks.iter();
            let mut body = blocks.flat_map(|&block| &function[block].body);
            if enabled && !body.any(is_call) {
                let preheader = cfg.dominator(data.header);
                let mut held = function[data.header].parameters.clone();
                for &block in &data.own_blocks {
                    preheaders[block] = Some(preheader);
                    function.for_each_use_in(block, |operand| {
                        held.extend(
                            homes[operand]
                                .filter(|&home| home < data.header)
                                .map(|_| operand),
                        );
                    });
                }
                held.sort_unstable();
                held.dedup();
                room[preheader] = REGISTERS_FOR_A_LOOP
                    .saturating_sub(held.len())
                    .max(FEWEST_CONSTANTS);
            }
        }
        Self {
            preheaders,
            room,
            by_preheader: SecondaryMap::new(),
        }
    }
}

pub(super) fn immediate(constant: i32) -> Option<Operand> {
    Immediate::new(constant as u32).map(Operand::Immediate)
}

pub(super) fn shift(kind: ShiftKind, amount: u32) -> Shift {
    Shift::new(kind, amount).expect("the IR shifts by less than a word")
}

impl Selector<'_> {
    pub(super) fn temporary(&mut self) -> Reg {
        self.virtual_registers += 1;
        Reg::Virtual(self.virtual_registers - 1)
    }

    /// The register that the definition of `value` writes.
    pub(super) fn result(&mut self, value: Value) -> Reg {
        let register = self.registers[value].unwrap_or_else(|| self.temporary());
        self.registers[value] = Some(register);
        register
    }

    /// A register that holds `value`.
    pub(super) fn register(&mut self, value: Value) -> Reg {
        match self.function[value] {
            ir::Op::Get(variable) if let Home::Register(home) = self.homes.of(variable) => {
                Reg::Physical(home)
            }
            ref op if op.is_floating() => {
                let kept = self.loop_constant(value);
                kept.unwrap_or_else(|| self.copy_of(value))
            }
            ir::Op::Parameter if self.early_blocks.contains(self.block) => {
                self.as_it_arrived(value)
            }
            _ => self.result(value),
        }
    }

    /// A register that holds `value`, and that the allocator may place where a call or edge needs.
    pub(super) fn movable_register(&mut self, value: Value) -> Reg {
        if self.function[value].is_floating() {
            return self.copy_of(value);
        }
        match self.register(value) {
            Reg::Physical(_) => self.copy_of(value),
            movable => movable,
        }
    }

    pub(super) fn copy_of(&mut self, value: Value) -> Reg {
        let copy = self.temporary();
        self.put(copy, value);
        copy
    }

    /// Puts `value` into `register`.
    pub(super) fn put(&mut self, register: Reg, value: Value) {
        let op = match self.function[value] {
            ir::Op::Constant(constant) => match (immediate(constant), immediate(!constant)) {
                (Some(operand), _) => Op::copy(register, operand),
                (_, Some(inverted)) => Op::Move(MoveOp::Mvn, register, inverted),
                _ => Op::Literal(register, Literal::Number(constant)),
            },
            ir::Op::Address(data) => Op::Literal(register, Literal::Address(data)),
            _ => Op::copy(register, self.register(value)),
        };
        self.emit(op);
    }

    fn loop_constant(&mut self, value: Value) -> Option<Reg> {
        let preheader = self.loop_constants.preheaders[self.block]?;
        let kept = &self.loop_constants.by_preheader[preheader];
        if let Some(&(_, register)) = kept.iter().find(|entry| entry.0 == value) {
            return Some(register);
        }
        (kept.len() < self.loop_constants.room[preheader]).then(|| {
            let register = self.temporary();
            self.loop_constants.by_preheader[preheader].push((value, register));
            register
        })
    }

    /// In a preheader, loads the constants that its loop has asked for.
    pub(super) fn define_loop_constants(&mut self) {
        for (value, register) in std::mem::take(&mut self.loop_constants.by_preheader[self.block]) {
            self.put(register, value);
        }
    }

    /// The operation behind `value`, if it is near enough for its user to absorb.
    pub(super) fn local_binary(&self, value: Value) -> Option<(BinaryOp, Value, Value)> {
        match self.function[value] {
            ir::Op::Binary(op, left, right) if self.defining_blocks[value] == Some(self.block) => {
                Some((op, left, right))
            }
            _ => None,
        }
    }

    /// The operands of `value`, if it is this operation and its only user can take its place.
    pub(super) fn sole_use_of(&self, wanted: BinaryOp, value: Value) -> Option<(Value, Value)> {
        let (op, left, right) = self.local_binary(value)?;
        (op == wanted && self.use_counts[value] == 1).then_some((left, right))
    }

    pub(super) fn as_shift(&self, value: Value) -> Option<(Value, Shift)> {
        let (op, shifted, amount) = self.local_binary(value)?;
        let kind = match op {
            BinaryOp::ShiftLeft => ShiftKind::Lsl,
            BinaryOp::ShiftRight => ShiftKind::Asr,
            BinaryOp::UnsignedShiftRight => ShiftKind::Lsr,
            _ => return None,
        };
        let amount = self.function.as_constant(amount)?;
        Some((shifted, shift(kind, amount as u32)))
    }

    /// `value` as an immediate, once `transform` has been applied to it.
    pub(super) fn as_immediate(&self, value: Value, transform: fn(i32) -> i32) -> Option<Operand> {
        immediate(transform(self.function.as_constant(value)?))
    }

    /// Whether the operands would take fewer instructions the other way round.
    pub(super) fn prefers_swap(&self, left: Value, right: Value) -> bool {
        let is_flexible =
            |value| self.function.as_constant(value).is_some() || self.as_shift(value).is_some();
        is_flexible(left) && !is_flexible(right)
    }

    pub(super) fn operand(&mut self, value: Value) -> Operand {
        if let Some(constant) = self.as_immediate(value, |same| same) {
            return constant;
        }
        let (source, shift) = self.as_shift(value).unwrap_or((value, Shift::NONE));
        Operand::Register(self.register(source), shift)
    }

    pub(super) fn address(&mut self, place: Place) -> Address {
        let base = self.register(place.base);
        let size = place.region.cell_bytes();
        let index = self.function.as_constant(place.index);
        match index.and_then(|index| index.checked_mul(size)) {
            Some(offset @ 0..4096) => Address::Offset(base, offset),
            _ => {
                let scale = shift(ShiftKind::Lsl, size.ilog2());
                Address::Indexed(base, self.register(place.index), scale)
            }
        }
    }
}
