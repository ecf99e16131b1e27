//! The portable interpreter.
//!
//! Code in a fixed page is decoded once, a block at a time, into shortcuts. Code anywhere else may
//! change at any time, so it is decoded each time that it runs.
//!
//! Invariant: whenever `run` returns, the processor state is exact, and the fuel has gone down by
//! the number of instructions completed.

mod alu;
mod blocks;
mod execute;
mod float;
pub(crate) mod footprint;
mod media;
mod multiply;
mod shortcut;
mod transfer;

use std::ops::{ControlFlow, Range};

use armasm::isa::{self, AnyInstruction, Condition, Flags, Operation, Register};

use crate::machine::cpu::{Cpu, TruthTable};
use crate::machine::fault::{Cause, Trap};
use crate::machine::memory::Memory;
pub(crate) use blocks::Watching;
use blocks::{Blocks, LONGEST_BLOCK};
use footprint::Footprint;
use shortcut::{Chain, Flow, JumpLog, LazyFlags, Shortcut};

/// The jumps that an observer must hear of as they happen. Each one costs time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Jumps {
    None,
    /// All but a `b` that leaves no return address.
    CallsAndReturns,
    All,
}

/// Watches the interpreter, and may pause it. A method that is left out costs nothing.
pub(crate) trait Observer {
    /// Without this, it hears of only some instructions after they run.
    const COUNTS: bool = true;

    #[inline(always)]
    fn jumps(&self) -> Jumps {
        Jumps::All
    }

    /// How many of the instructions that follow the one at `address` it may not need to see. It
    /// is asked only if the interpreter is watching [stretches](Watching::Stretches).
    fn stretch_after(&mut self, _address: u32, _: &Memory) -> u32 {
        0
    }

    /// Called first wherever [`Self::before_instruction`] might be, to say if that can be left out.
    /// The flags in `cpu` are not kept up.
    #[inline(always)]
    fn glance(&mut self, _address: u32, _: &Cpu, _flags: impl Fn() -> Flags) -> bool {
        false
    }

    /// Called with the state before the instruction at `address`, but for `pc`, if the interpreter
    /// is [watching](Interpreter::watch) it, and perhaps if not. After a pause, it is called for
    /// the same instruction again.
    #[inline(always)]
    fn before_instruction(&mut self, _address: u32, _: &Cpu, _: &Memory) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// Called after those, to say if the stretch can indeed run unseen this time.
    #[inline(always)]
    fn trusts_stretch_after(&self, _address: u32) -> bool {
        true
    }

    /// Called before each access in a stretch that has a [`Reach`](footprint::Reach). If it says no,
    /// the stretch ends there.
    #[inline(always)]
    fn trusts_access(&mut self, _: Footprint, _: &Cpu) -> bool {
        true
    }

    /// Called for all the instructions that complete, some consecutive ones at a time, before
    /// anything that comes after them. There may be none.
    #[inline(always)]
    fn after_instructions(&mut self, _addresses: Range<u32>) {}

    /// Called when an instruction has jumped to `target`, if that is among its [`Self::jumps`], and
    /// perhaps if not. The flags in `cpu` are not kept up.
    #[inline(always)]
    fn after_jump(&mut self, _target: u32, _: &Cpu, _: &Memory) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

pub(crate) struct Unobserved;

impl Observer for Unobserved {
    const COUNTS: bool = false;

    #[inline(always)]
    fn jumps(&self) -> Jumps {
        Jumps::None
    }
}

#[derive(Default)]
pub(crate) struct Interpreter {
    blocks: Blocks,
    log: Box<JumpLog>,
}

impl Interpreter {
    /// Says which instructions observers must see from now on. Each one costs time.
    pub(crate) fn watch(&mut self, watching: &Watching) {
        if self.blocks.watching != *watching {
            self.blocks = Blocks::new(watching.clone(), self.blocks.code_version);
        }
    }

    /// Executes instructions until the fuel is used up, the observer pauses, or one traps.
    pub(crate) fn run(
        &mut self,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
        observer: &mut impl Observer,
    ) -> Result<(), Trap> {
        if self.blocks.code_version != memory.code_version() {
            self.blocks.clear(memory.code_version());
        }
        while *fuel > 0 {
            let is_usual = *fuel >= LONGEST_BLOCK.into() && !cpu.big_endian;
            let flow = if !(is_usual && self.blocks.prepare(cpu[Register::Pc], memory, observer)) {
                step(cpu, memory, fuel, observer)?
            } else if cfg!(target_family = "wasm") || self.blocks.watching == Watching::Everything {
                // A chain gains nothing where calls are dear, or if it would stop at each step.
                run_blocks::<false, _>(self, cpu, memory, fuel, observer)?
            } else {
                run_blocks::<true, _>(self, cpu, memory, fuel, observer)?
            };
            if flow.is_break() {
                break;
            }
        }
        Ok(())
    }

    /// As `run` with no observer, but using no more than `limit` of the fuel.
    pub(crate) fn run_at_most(
        &mut self,
        limit: u64,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
    ) -> Result<(), Trap> {
        let mut share = limit.min(*fuel);
        *fuel -= share;
        let result = self.run(cpu, memory, &mut share, &mut Unobserved);
        *fuel += share;
        result
    }
}

/// The most instructions for one chain. Its calls take stack unless they are optimised away.
const LONGEST_CHAIN: u64 = match cfg!(debug_assertions) {
    true => 32,
    false => JumpLog::LONGEST as u64,
};

/// Goes from block to block, for as long as they are recent and there is fuel for a whole one.
#[inline(never)]
fn run_blocks<const IS_CHAINED: bool, Watcher: Observer>(
    Interpreter { blocks, log }: &mut Interpreter,
    cpu: &mut Cpu,
    memory: &mut Memory,
    fuel: &mut u64,
    observer: &mut Watcher,
) -> Result<ControlFlow<()>, Trap> {
    const GO_ON: Result<ControlFlow<()>, Trap> = Ok(ControlFlow::Continue(()));
    const PAUSE: Result<ControlFlow<()>, Trap> = Ok(ControlFlow::Break(()));
    let mut chain = Chain {
        flags: LazyFlags::new(cpu.flags),
        blocks: blocks.recent(),
        start: cpu[Register::Pc],
        allowance: 0,
        logged_allowance: 0,
        reports_calls: observer.jumps() == Jumps::CallsAndReturns,
        log,
        ending: (0, Ok(Flow::Next)),
    };
    // The first instruction that the observer has not been told of.
    let mut untold = chain.start;
    let mut steps = chain.blocks.get(untold).unwrap_or_default().iter();
    let mut must_run_one = false;
    let (pc, result) = loop {
        let step = steps.as_slice().first().expect("each block has an end");
        let (address, flow) = if let Shortcut::Observe(position, _) = step.shortcut {
            (step.address, Ok(Flow::Observe(position)))
        } else if IS_CHAINED {
            let mut allowed = 4 * LONGEST_CHAIN.min(*fuel - u64::from(LONGEST_BLOCK)) as u32;
            if observer.jumps() == Jumps::All {
                chain.run(steps.as_slice(), cpu, memory);
            } else if !Watcher::COUNTS && cpu.library.size == 0 {
                chain.allowance = allowed;
                chain.run(steps.as_slice(), cpu, memory);
                *fuel -= u64::from((allowed - chain.allowance) / 4);
            } else {
                let mut start = chain.start;
                chain.logged_allowance = allowed;
                chain.run(steps.as_slice(), cpu, memory);
                while allowed != chain.logged_allowance {
                    let (end, target) = *chain.log.at(allowed);
                    pay(start..end, cpu, fuel);
                    observer.after_instructions(untold..end);
                    (allowed, start, untold) = (allowed - (end - start), target, target);
                }
            }
            match chain.ending {
                (address, Ok(Flow::Jump(target))) => (address, Ok(Flow::Jump(target))),
                (address, Ok(Flow::Observe(position))) => (address, Ok(Flow::Observe(position))),
                rare => {
                    std::hint::cold_path();
                    rare
                }
            }
        } else {
            steps.next();
            (step.address, step.run(cpu, memory, &mut chain.flags))
        };
        match flow {
            Ok(Flow::Next | Flow::Pass) => {}
            Ok(Flow::Skip) => _ = steps.next(),
            Ok(Flow::Jump(target)) => {
                pay(chain.start..address + 4, cpu, fuel);
                observer.after_instructions(untold..address + 4);
                (chain.start, untold) = (target, target);
                if observer.after_jump(target, cpu, memory).is_break() {
                    break (target, PAUSE);
                }
                match chain.blocks.get(target) {
                    Some(block) if *fuel >= LONGEST_BLOCK.into() => steps = block.iter(),
                    _ => break (target, GO_ON),
                }
            }
            Ok(Flow::Observe(position)) => {
                steps = chain.blocks.steps[position as usize..].iter();
                if let Some(Shortcut::Observe(_, Some(reach))) = steps.next().map(|it| &it.shortcut)
                    && observer.trusts_access(reach.footprint(cpu), cpu)
                {
                    continue;
                }
                observer.after_instructions(untold..address);
                untold = address;
                if !observer.glance(address, cpu, || chain.flags.get()) {
                    cpu.flags = chain.flags.get();
                    if observer.before_instruction(address, cpu, memory).is_break() {
                        break (address, PAUSE);
                    }
                }
                if !observer.trusts_stretch_after(address) {
                    must_run_one = true;
                    break (address, GO_ON);
                }
            }
            Ok(Flow::Leave(next)) => break (next, GO_ON),
            // It is tried again as the first of a block, so that the observer sees it.
            Err(_) if blocks.watching == Watching::Stretches && address != untold => {
                break (address, GO_ON);
            }
            Err(trap) => break (address, Err(trap)),
        }
    };
    pay(chain.start..pc, cpu, fuel);
    observer.after_instructions(untold..pc);
    (cpu[Register::Pc], cpu.flags) = (pc, chain.flags.get());
    match must_run_one {
        true => complete(instruction_at(pc, memory)?, cpu, memory, fuel, observer),
        false => result,
    }
}

#[inline(always)]
fn pay(addresses: Range<u32>, cpu: &mut Cpu, fuel: &mut u64) {
    let instructions = u64::from((addresses.end - addresses.start) / 4);
    *fuel -= instructions;
    cpu.library.add(addresses.start, instructions);
}

/// Fetches, decodes and executes one instruction, with no shortcut.
pub(crate) fn step(
    cpu: &mut Cpu,
    memory: &mut Memory,
    fuel: &mut u64,
    observer: &mut impl Observer,
) -> Result<ControlFlow<()>, Trap> {
    let pc = cpu[Register::Pc];
    let instruction = instruction_at(pc, memory)?;
    if observer.before_instruction(pc, cpu, memory).is_break() {
        return Ok(ControlFlow::Break(()));
    }
    complete(instruction, cpu, memory, fuel, observer)
}

/// Executes the instruction at `pc`, which the observer has seen.
fn complete(
    instruction: AnyInstruction,
    cpu: &mut Cpu,
    memory: &mut Memory,
    fuel: &mut u64,
    observer: &mut impl Observer,
) -> Result<ControlFlow<()>, Trap> {
    let (pc, mut jump) = (cpu[Register::Pc], None);
    if TruthTable::of(instruction.condition).holds(cpu.flags) {
        jump = execute::execute(&instruction.operation, pc, cpu, memory)
            .inspect_err(|_| cpu[Register::Pc] = pc)?;
    }
    cpu[Register::Pc] = jump.unwrap_or(pc + 4);
    pay(pc..pc + 4, cpu, fuel);
    observer.after_instructions(pc..pc + 4);
    Ok(jump.map_or(ControlFlow::Continue(()), |target| {
        observer.after_jump(target, cpu, memory)
    }))
}

/// The instruction at `address`. A word that is none is undefined if its condition holds.
fn instruction_at(address: u32, memory: &Memory) -> Result<AnyInstruction, Trap> {
    let word = memory.code_word(address & !3)?;
    let Some(fetched) = isa::fetch(address, |_| Some(word)) else {
        return Err(Trap::Fault(match address % 2 {
            0 => Cause::Misaligned { address },
            _ => Cause::Thumb,
        }));
    };
    let condition = Condition::from_code(word >> 28).unwrap_or(Condition::Always);
    let undefined = Operation::Undefined(0).when(condition);
    Ok(fetched.instruction.unwrap_or(undefined.into()))
}
