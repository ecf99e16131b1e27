//! Pre-decoded forms of the common instructions, which run without a second dispatch.
//!
//! A shortcut has no condition. A *guard* goes before it instead, and skips it unless the condition
//! holds. A guard is fused with the instruction that sets its flags, where there is one.
//!
//! Invariants: a shortcut does exactly what [`execute`] does, for little-endian data. It names
//! `pc` only as the register that a jump writes, because the running loop does not keep `pc`.

mod access;
mod chain;
mod choose;
mod operands;

use armasm::isa::{AnyOperation, Block, Register};

use super::execute::execute;
use super::footprint::Reach;
use crate::machine::alignment;
use crate::machine::cpu::{Cpu, TruthTable};
use crate::machine::fault::Trap;
use crate::machine::memory::Area::{Heap, Stack};
use crate::machine::memory::Memory;
use access::Access;
use chain::handlers;
pub(super) use chain::{Chain, JumpLog, Recent, Step};
pub(super) use operands::LazyFlags;
use operands::{Passing, Term};

/// Fields are in the order of assembly language: the result first. A `Scaled` form multiplies its
/// last register by a factor, which does for a left shift and for a subtraction.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum Shortcut {
    MoveConstant(Register, u32),
    MoveRegister(Register, Register),
    ShiftRight(Register, Register, u8),
    ShiftByRegister(Register, Register, Register),
    Move(Register, Term),
    AddConstant(Register, Register, u32),
    AddRegister(Register, Register, Register),
    AddScaled(Register, Register, Register, u32),
    Add(Register, Register, Term),
    AddWithCarry(Register, Register, Term),
    Subtract(Register, Register, Term),
    ReverseSubtract(Register, Register, Term),
    AndConstant(Register, Register, u32),
    And(Register, Register, Term),
    Or(Register, Register, Term),
    ExclusiveOr(Register, Register, Term),
    CountZeros(Register, Register),
    Multiply(Register, Register, Register),
    MultiplyAdd(Register, Register, Register, Register),
    MultiplyHigh(Register, Register, Register),
    MultiplySigned([Register; 2], Register, Register),
    MultiplyUnsigned([Register; 2], Register, Register),

    // These set the flags. A comparison's result goes to `pc`, where it is lost.
    SubtractingConstant(Register, Register, u32),
    Subtracting(Register, Register, Term),
    Adding(Register, Register, Term),
    Masking(Register, Register, Term),
    Differing(Register, Register, Term),

    Guard(TruthTable),
    GuardConstant(Register, Register, u32, Passing),
    GuardEqual(Register, Register),
    GuardUnequal(Register, Register),
    GuardLess(Register, Register),
    GuardAtMost(Register, Register),
    GuardGreater(Register, Register),
    GuardAtLeast(Register, Register),
    GuardLower(Register, Register),
    GuardLowerOrSame(Register, Register),
    GuardHigher(Register, Register),
    GuardHigherOrSame(Register, Register),
    GuardDifferent(Register, Term),
    GuardSubtracting(Register, Register, TruthTable, Term),
    GuardOverflow(Register, Register, Register),
    /// With whether the condition holds for a result of zero.
    GuardMasking(Register, Register, bool, Term),

    LoadLocal(Register, Register, u32),
    StoreLocal(Register, Register, u32),
    LoadAtOffset(Register, Register, u32),
    StoreAtOffset(Register, Register, u32),
    LoadScaled(Register, Register, Register, u32),
    StoreScaled(Register, Register, Register, u32),
    LoadByte(Register, Register, Term),
    StoreByte(Register, Register, Term),
    LoadStepping(Register, Register, Steps),
    StoreStepping(Register, Register, Steps),
    LoadPair([Register; 2], Register, Steps),
    StorePair([Register; 2], Register, Steps),
    Block(Block),

    Jump(u32),
    Call(u32),
    JumpToRegister(Register),
    General(AnyOperation),
    /// The observer is to see the instruction that follows, unless it trusts this access by it. The
    /// number is the shortcut's own position in the steps.
    Observe(u32, Option<Reach>),
    /// The block is over, and the instruction at this shortcut's address is not part of it.
    End,
}

handlers! {
    common:
        MoveConstant MoveRegister ShiftRight AddConstant AddRegister AddScaled AndConstant
        MultiplySigned Guard GuardConstant GuardUnequal GuardLess GuardAtLeast GuardLowerOrSame
        GuardHigherOrSame GuardDifferent GuardSubtracting GuardOverflow GuardMasking LoadLocal
        StoreLocal LoadAtOffset StoreAtOffset LoadScaled StoreScaled LoadByte Jump Call Observe;
    rare:
        ShiftByRegister Move Add AddWithCarry Subtract ReverseSubtract And Or ExclusiveOr CountZeros
        Multiply MultiplyAdd MultiplyHigh MultiplyUnsigned SubtractingConstant Subtracting Adding
        Masking Differing GuardEqual GuardAtMost GuardGreater GuardLower GuardHigher StoreByte
        LoadStepping StoreStepping LoadPair StorePair Block JumpToRegister General End
}

/// What write-back addressing adds to its base: for the access, and for good.
#[derive(Clone, Copy)]
pub(crate) struct Steps {
    access: u32,
    base: u32,
}

/// What happens after a shortcut.
#[derive(Clone, Copy)]
pub(crate) enum Flow {
    Next,
    /// A guard's condition holds, or does not.
    Pass,
    Skip,
    Jump(u32),
    Observe(u32),
    /// The instruction at this address is next, but not in this block.
    Leave(u32),
}

impl Shortcut {
    fn is_guard(&self) -> bool {
        use Shortcut::*;
        matches!(
            self,
            Guard(..)
                | GuardConstant(..)
                | GuardEqual(..)
                | GuardUnequal(..)
                | GuardLess(..)
                | GuardAtMost(..)
                | GuardGreater(..)
                | GuardAtLeast(..)
                | GuardLower(..)
                | GuardLowerOrSame(..)
                | GuardHigher(..)
                | GuardHigherOrSame(..)
                | GuardDifferent(..)
                | GuardSubtracting(..)
                | GuardOverflow(..)
                | GuardMasking(..)
        )
    }

    /// Performs the shortcut for the instruction at `address`. The flags in `cpu` are not kept up.
    /// Unless it is thorough, it may fail for no reason, and can then be run again.
    #[inline(always)]
    fn run<const IS_THOROUGH: bool>(
        &self,
        address: &u32,
        cpu: &mut Cpu,
        flags: &mut LazyFlags,
        memory: &mut Memory,
    ) -> Result<Flow, Trap> {
        let mut memory = Access::<IS_THOROUGH>(memory);
        let sum = |cpu: &Cpu, rn: Register, term: &Term| cpu[rn].wrapping_add(term.value(cpu));
        let offset = |cpu: &Cpu, rn: Register, bytes: u32| cpu[rn].wrapping_add(bytes);
        let scaled = |cpu: &Cpu, rn: Register, rm: Register, factor: u32| {
            cpu[rn].wrapping_add(cpu[rm].wrapping_mul(factor))
        };
        let guard = |holds: bool| Ok(if holds { Flow::Pass } else { Flow::Skip });
        let mut compare = |left: u32, right: u32, holds: fn(u32, u32) -> bool| {
            flags.subtract(left, right);
            guard(holds(left, right))
        };
        match *self {
            Self::MoveConstant(rd, value) => cpu[rd] = value,
            Self::MoveRegister(rd, rm) => cpu[rd] = cpu[rm],
            Self::ShiftRight(rd, rm, by) => {
                cpu[rd] = (cpu[rm] as i32).wrapping_shr(by.into()) as u32
            }
            Self::ShiftByRegister(rd, rm, rs) => cpu[rd] = cpu[rm].unbounded_shr(cpu[rs] & 0xff),
            Self::Move(rd, ref term) => cpu[rd] = term.value(cpu),
            Self::AddConstant(rd, rn, value) => cpu[rd] = offset(cpu, rn, value),
            Self::AddRegister(rd, rn, rm) => cpu[rd] = offset(cpu, rn, cpu[rm]),
            Self::AddScaled(rd, rn, rm, factor) => cpu[rd] = scaled(cpu, rn, rm, factor),
            Self::Add(rd, rn, ref term) => cpu[rd] = sum(cpu, rn, term),
            Self::AddWithCarry(rd, rn, ref term) => {
                cpu[rd] = sum(cpu, rn, term).wrapping_add(flags.carry().into())
            }
            Self::Subtract(rd, rn, ref term) => cpu[rd] = cpu[rn].wrapping_sub(term.value(cpu)),
            Self::ReverseSubtract(rd, rn, ref term) => {
                cpu[rd] = term.value(cpu).wrapping_sub(cpu[rn])
            }
            Self::AndConstant(rd, rn, mask) => cpu[rd] = cpu[rn] & mask,
            Self::And(rd, rn, ref term) => cpu[rd] = cpu[rn] & term.value(cpu),
            Self::Or(rd, rn, ref term) => cpu[rd] = cpu[rn] | term.value(cpu),
            Self::ExclusiveOr(rd, rn, ref term) => cpu[rd] = cpu[rn] ^ term.value(cpu),
            Self::CountZeros(rd, rm) => cpu[rd] = cpu[rm].leading_zeros(),
            Self::Multiply(rd, rn, rm) => cpu[rd] = cpu[rn].wrapping_mul(cpu[rm]),
            Self::MultiplyAdd(rd, rn, rm, addend) => cpu[rd] = scaled(cpu, addend, rn, cpu[rm]),
            Self::MultiplyHigh(rd, rn, rm) => cpu[rd] = (signed_product(cpu, rn, rm) >> 32) as u32,
            Self::MultiplyUnsigned([low, high], rn, rm) => {
                let product = u64::from(cpu[rn]) * u64::from(cpu[rm]);
                (cpu[low], cpu[high]) = (product as u32, (product >> 32) as u32);
            }
            Self::MultiplySigned([low, high], rn, rm) => {
                let product = signed_product(cpu, rn, rm);
                (cpu[low], cpu[high]) = (product as u32, (product >> 32) as u32);
            }

            Self::SubtractingConstant(rd, rn, value) => cpu[rd] = flags.subtract(cpu[rn], value),
            Self::Subtracting(rd, rn, ref term) => {
                cpu[rd] = flags.subtract(cpu[rn], term.value(cpu))
            }
            Self::Adding(rd, rn, ref term) => cpu[rd] = flags.add(cpu[rn], term.value(cpu)),
            Self::Masking(rd, rn, ref term) => cpu[rd] = flags.sign(cpu[rn] & term.value(cpu)),
            Self::Differing(rd, rn, ref term) => cpu[rd] = flags.sign(cpu[rn] ^ term.value(cpu)),

            Self::Guard(condition) => return guard(condition.holds(flags.get())),
            Self::GuardConstant(rd, rn, value, ref passing) => {
                let left = cpu[rn];
                cpu[rd] = flags.subtract(left, value);
                return guard(passing.contains(left));
            }
            Self::GuardEqual(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| x == y),
            Self::GuardUnequal(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| x != y),
            Self::GuardLess(rn, rm) => return compare(cpu[rn], cpu[rm], is_less),
            Self::GuardAtMost(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| !is_less(y, x)),
            Self::GuardGreater(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| is_less(y, x)),
            Self::GuardAtLeast(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| !is_less(x, y)),
            Self::GuardLower(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| x < y),
            Self::GuardLowerOrSame(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| x <= y),
            Self::GuardHigher(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| x > y),
            Self::GuardHigherOrSame(rn, rm) => return compare(cpu[rn], cpu[rm], |x, y| x >= y),
            Self::GuardDifferent(rn, ref term) => {
                return compare(cpu[rn], term.value(cpu), |x, y| x != y);
            }
            Self::GuardSubtracting(rd, rn, condition, ref term) => {
                cpu[rd] = flags.subtract(cpu[rn], term.value(cpu));
                return guard(condition.holds(flags.get()));
            }
            Self::GuardOverflow(rd, rn, rm) => {
                let (left, right) = (cpu[rn], cpu[rm]);
                cpu[rd] = flags.add(left, right);
                return guard((left as i32).checked_add(right as i32).is_none());
            }
            Self::GuardMasking(rd, rn, holds_for_zero, ref term) => {
                let result = flags.sign(cpu[rn] & term.value(cpu));
                cpu[rd] = result;
                return guard((result == 0) == holds_for_zero);
            }

            Self::LoadLocal(rt, base, bytes) => {
                cpu[rt] = memory.load_word(Stack, offset(cpu, base, bytes))?
            }
            Self::StoreLocal(rt, base, bytes) => {
                memory.store_word(Stack, offset(cpu, base, bytes), cpu[rt])?
            }
            Self::LoadAtOffset(rt, base, bytes) => {
                cpu[rt] = memory.load_word(Heap, offset(cpu, base, bytes))?
            }
            Self::StoreAtOffset(rt, base, bytes) => {
                memory.store_word(Heap, offset(cpu, base, bytes), cpu[rt])?
            }
            Self::LoadScaled(rt, base, index, factor) => {
                cpu[rt] = memory.load_word(Heap, scaled(cpu, base, index, factor))?
            }
            Self::StoreScaled(rt, base, index, factor) => {
                memory.store_word(Heap, scaled(cpu, base, index, factor), cpu[rt])?
            }
            Self::LoadByte(rt, base, ref term) => {
                cpu[rt] = u8::from_le_bytes(memory.load(Heap, sum(cpu, base, term))?).into();
            }
            Self::StoreByte(rt, base, ref term) => {
                memory.store(Heap, sum(cpu, base, term), [cpu[rt] as u8])?
            }
            Self::LoadStepping(rt, base, steps) => {
                let value = memory.load_word(Heap, offset(cpu, base, steps.access))?;
                cpu[base] = offset(cpu, base, steps.base);
                cpu[rt] = value;
            }
            Self::StoreStepping(rt, base, steps) => {
                memory.store_word(Heap, offset(cpu, base, steps.access), cpu[rt])?;
                cpu[base] = offset(cpu, base, steps.base);
            }
            Self::LoadPair([low, high], base, steps) => {
                let start = offset(cpu, base, steps.access);
                alignment::check(cpu, start)?;
                let first = memory.load_word(Stack, start)?;
                let second = memory.load_word(Stack, start.wrapping_add(4))?;
                cpu[base] = offset(cpu, base, steps.base);
                (cpu[low], cpu[high]) = (first, second);
            }
            Self::StorePair([low, high], base, steps) => {
                let start = offset(cpu, base, steps.access);
                alignment::check(cpu, start)?;
                memory.store_word(Stack, start, cpu[low])?;
                memory.store_word(Stack, start.wrapping_add(4), cpu[high])?;
                cpu[base] = offset(cpu, base, steps.base);
            }
            Self::Block(ref block) => {
                return Ok(memory
                    .move_block(block, cpu)?
                    .map_or(Flow::Next, Flow::Jump));
            }

            Self::Jump(target) => return Ok(Flow::Jump(target)),
            Self::Call(target) => {
                cpu[Register::Lr] = address + 4;
                return Ok(Flow::Jump(target));
            }
            Self::JumpToRegister(rm) => return Ok(Flow::Jump(cpu[rm])),
            Self::General(ref operation) => {
                cpu.flags = flags.get();
                let jump = execute(operation, *address, cpu, memory.0)?;
                *flags = LazyFlags::new(cpu.flags);
                match jump {
                    Some(target) => return Ok(Flow::Jump(target)),
                    None if cpu.big_endian => return Ok(Flow::Leave(address + 4)),
                    None => {}
                }
            }
            Self::Observe(position, _) => return Ok(Flow::Observe(position)),
            Self::End => return Ok(Flow::Leave(*address)),
        }
        Ok(Flow::Next)
    }
}

#[inline(always)]
fn is_less(left: u32, right: u32) -> bool {
    (left as i32) < right as i32
}

#[inline(always)]
fn signed_product(cpu: &Cpu, rn: Register, rm: Register) -> i64 {
    i64::from(cpu[rn] as i32) * i64::from(cpu[rm] as i32)
}
