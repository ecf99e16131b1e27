//! The portable interpreter.
//!
//! An instruction in a fixed page is decoded once, when it is first reached. Code anywhere else
//! may change at any time, so it is decoded each time that it runs.
//!
//! Invariant: whenever `run` returns, the processor state is exact, and the fuel has gone down by
//! the number of instructions completed.

mod alu;
mod execute;
mod float;
pub(crate) mod footprint;
mod media;
mod multiply;
mod shortcut;
mod transfer;

use std::ops::ControlFlow;

use armasm::isa::{self, AnyInstruction, Condition, Operation, Register};
use rustc_hash::FxHashMap;

use crate::machine::cpu::{Cpu, TruthTable};
use crate::machine::fault::{Cause, Trap};
use crate::machine::memory::{Memory, PAGE_SIZE};
use shortcut::{Flow, Shortcut};

const SLOTS_PER_PAGE: usize = PAGE_SIZE as usize / 4;

/// Bounds the memory that decoded code takes, at about 80 MB.
const MAX_DECODED_PAGES: usize = 4096;

/// Watches the interpreter, and may pause it. A method that is left out costs nothing.
pub(crate) trait Observer {
    /// Called with the state before the instruction at `address`, but for `pc`. After a pause, it
    /// is called for the same instruction again.
    #[inline(always)]
    fn before_instruction(&mut self, _address: u32, _: &Cpu, _: &Memory) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// Called when an instruction has jumped to `target`.
    #[inline(always)]
    fn after_jump(&mut self, _target: u32) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

pub(crate) struct Unobserved;

impl Observer for Unobserved {}

#[derive(Clone, Copy)]
struct Slot {
    shortcut: Shortcut,
    condition: TruthTable,
}

impl Slot {
    const UNDECODED: Self = Self {
        shortcut: Shortcut::Undecoded,
        condition: TruthTable::of(Condition::Always),
    };

    #[cold]
    fn decode(address: u32, memory: &Memory) -> Result<Self, Trap> {
        let instruction = instruction_at(address, memory)?;
        Ok(Self {
            shortcut: Shortcut::choose(instruction.operation, address, memory),
            condition: TruthTable::of(instruction.condition),
        })
    }
}

type Page = [Slot; SLOTS_PER_PAGE];

#[derive(Default)]
pub(crate) struct Interpreter {
    pages: FxHashMap<u32, Box<Page>>,
    code_version: u64,
}

impl Interpreter {
    /// Executes instructions until the fuel is used up, the observer pauses, or one traps.
    pub(crate) fn run(
        &mut self,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
        observer: &mut impl Observer,
    ) -> Result<(), Trap> {
        if self.code_version != memory.code_version() {
            self.code_version = memory.code_version();
            self.pages.clear();
        }
        while *fuel > 0 {
            let flow = match self.page_for(cpu, memory) {
                Some(page) => run_in_page(page, cpu, memory, fuel, observer)?,
                None => step(cpu, memory, fuel, observer)?,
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

    /// The decoded page around `pc`, if shortcuts can be used there.
    #[inline(always)]
    fn page_for(&mut self, cpu: &Cpu, memory: &Memory) -> Option<&mut Page> {
        let pc = cpu[Register::Pc];
        if cpu.big_endian || memory.fixed_word(pc).is_none() {
            return None;
        }
        if self.pages.len() > MAX_DECODED_PAGES {
            self.pages.clear();
        }
        let undecoded = || Box::new([Slot::UNDECODED; SLOTS_PER_PAGE]);
        Some(self.pages.entry(pc / PAGE_SIZE).or_insert_with(undecoded))
    }
}

/// Runs for as long as `pc` stays in `page` and there is fuel.
///
/// Each turn of the outer loop runs straight down a stretch of slots that both the page and the
/// fuel allow, so the inner loop has only the end of the stretch to look for.
#[inline(always)]
fn run_in_page(
    page: &mut Page,
    cpu: &mut Cpu,
    memory: &mut Memory,
    fuel: &mut u64,
    observer: &mut impl Observer,
) -> Result<ControlFlow<()>, Trap> {
    const GO_ON: Result<ControlFlow<()>, Trap> = Ok(ControlFlow::Continue(()));
    const PAUSE: Result<ControlFlow<()>, Trap> = Ok(ControlFlow::Break(()));
    let mut pc = cpu[Register::Pc];
    let page_start = pc - pc % PAGE_SIZE;
    let mut remaining = *fuel;
    let result = 'page: loop {
        let start = pc;
        let spent = |pc: u32| u64::from((pc - start) / 4);
        let first = (pc % PAGE_SIZE / 4) as usize;
        let length = remaining.min((SLOTS_PER_PAGE - first) as u64) as usize;
        let mut stretch = page[first..][..length].iter_mut();
        let result = loop {
            let Some(slot) = stretch.next() else {
                break GO_ON;
            };
            if let Shortcut::Undecoded = slot.shortcut {
                match Slot::decode(pc, memory) {
                    Ok(decoded) => *slot = decoded,
                    Err(trap) => break Err(trap),
                }
            }
            if observer.before_instruction(pc, cpu, memory).is_break() {
                break PAUSE;
            }
            if !slot.condition.holds(cpu.flags) {
                pc += 4;
                continue;
            }
            match slot.shortcut.run(pc, cpu, memory) {
                Ok(Flow::Next) => pc += 4,
                Ok(Flow::Jump(target)) => {
                    remaining -= spent(pc) + 1;
                    cpu.library.add(start, spent(pc) + 1);
                    pc = target;
                    if observer.after_jump(target).is_break() {
                        break 'page PAUSE;
                    }
                    let is_slot_in_page = (target ^ page_start) & !(PAGE_SIZE - 4) == 0;
                    if is_slot_in_page {
                        continue 'page;
                    }
                    break 'page GO_ON;
                }
                Ok(Flow::BigEndian) => {
                    pc += 4;
                    break GO_ON;
                }
                Err(trap) => break Err(trap),
            }
        };
        remaining -= spent(pc);
        cpu.library.add(start, spent(pc));
        break result;
    };
    cpu[Register::Pc] = pc;
    *fuel = remaining;
    result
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
    let mut jump = None;
    if TruthTable::of(instruction.condition).holds(cpu.flags) {
        jump = execute::execute(&instruction.operation, pc, cpu, memory)
            .inspect_err(|_| cpu[Register::Pc] = pc)?;
    }
    cpu[Register::Pc] = jump.unwrap_or(pc + 4);
    *fuel -= 1;
    cpu.library.add(pc, 1);
    Ok(jump.map_or(ControlFlow::Continue(()), |target| {
        observer.after_jump(target)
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
