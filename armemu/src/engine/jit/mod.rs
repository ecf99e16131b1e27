//! The translator, which turns hot ARM code into the host's.
//!
//! ```text
//! analysis (what to translate) ← walk (control flow) ← x64, a64 (machine code) ← host (running it)
//! ```
//!
//! Code is interpreted until a jump's target proves hot, and then the region that starts there is
//! translated. Translated code never reports anything itself. At a rare instruction or at any
//! trouble it exits with the state from before the instruction, and the interpreter takes over.

#[cfg(target_arch = "aarch64")]
mod a64;
mod analysis;
mod host;
mod shared;
#[cfg(test)]
mod tests;
mod walk;
#[cfg(target_arch = "x86_64")]
mod x64;

use std::ops::ControlFlow;
use std::sync::mpsc::Sender;

use armasm::isa::Register;
use rustc_hash::FxHashMap;

use crate::engine::interp::{Interpreter, Observer, Unobserved};
use crate::engine::{Bookkeeping, EngineUsed};
use crate::machine::alarm::Alarm;
use crate::machine::alignment::Suspects;
use crate::machine::cpu::Cpu;
use crate::machine::fault::Trap;
use crate::machine::memory::Memory;
use host::{Cache, MAX_ADDRESSES, watch};
use shared::{Exit, Reach};
use walk::BackEnd;

#[cfg(target_arch = "aarch64")]
type Native = a64::A64;
#[cfg(target_arch = "x86_64")]
type Native = x64::X64;

/// Counts arrivals at each address, and pauses the interpreter at one that is hot.
struct Heat {
    arrivals: FxHashMap<u32, u32>,
    threshold: u32,
}

impl Observer for Heat {
    fn after_jump(&mut self, target: u32, _: &Cpu, _: &Memory) -> ControlFlow<()> {
        let arrivals = self.arrivals.entry(target).or_default();
        if *arrivals >= self.threshold {
            return ControlFlow::Break(());
        }
        *arrivals += 1;
        ControlFlow::Continue(())
    }
}

pub(crate) struct Translator {
    /// `None` once the host has refused something, after which all is interpreted.
    cache: Option<Cache>,
    heat: Heat,
    /// Dropping this ends the watchdog.
    _watchdog: Option<Sender<()>>,
}

impl Translator {
    /// A translator for code that is reached more than `threshold` times, or else why the
    /// interpreter must run alone.
    pub(crate) fn new(
        memory: &Memory,
        bookkeeping: Bookkeeping,
        suspects: Suspects,
        alarm: &Alarm,
        threshold: u32,
    ) -> Result<Self, EngineUsed> {
        if !Native::is_supported() {
            return Err(EngineUsed::InterpreterOnOldProcessor);
        }
        let refused = |_| EngineUsed::InterpreterAfterRefusal;
        let cache = Cache::new(memory, bookkeeping, suspects).map_err(refused)?;
        let needs_watchdog = bookkeeping == Bookkeeping::Poll;
        let watchdog = needs_watchdog.then(|| watch(alarm.clone(), cache.stopper()));
        Ok(Self {
            _watchdog: watchdog.transpose().map_err(refused)?,
            cache: Some(cache),
            heat: Heat {
                arrivals: FxHashMap::default(),
                threshold,
            },
        })
    }

    pub(crate) fn used(&self) -> EngineUsed {
        match self.cache.as_ref().map(Cache::reach) {
            Some(Reach::Flat) => EngineUsed::TranslatorOnFlatMemory,
            Some(Reach::Checked) => EngineUsed::TranslatorOnCheckedMemory,
            None => EngineUsed::InterpreterAfterRefusal,
        }
    }

    /// Executes until a trap, or until the fuel is used up. Translated code uses fuel only under
    /// [`Bookkeeping::Count`].
    pub(crate) fn run(
        &mut self,
        interpreter: &mut Interpreter,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
    ) -> Result<(), Trap> {
        if self.heat.arrivals.len() > MAX_ADDRESSES {
            self.heat.arrivals.clear();
        }
        while let (1.., Some(cache)) = (*fuel, &mut self.cache) {
            let pc = cpu[Register::Pc];
            let is_usual = !cpu.big_endian && cpu.float_unit.status.is_usual();
            let is_hot = self.heat.after_jump(pc, cpu, memory).is_break() && is_usual;
            let Ok(entry) = (if is_hot {
                cache.translation(cpu, memory)
            } else {
                Ok(None)
            }) else {
                self.cache = None;
                break;
            };
            match entry.map(|entry| cache.run(entry, cpu, memory, fuel)) {
                None => interpreter.run(cpu, memory, fuel, &mut self.heat)?,
                Some(Exit::Untranslated) => {}
                Some(Exit::Rare) => interpreter.run_at_most(1, cpu, memory, fuel)?,
                Some(Exit::Obstructed) => break,
            }
        }
        interpreter.run(cpu, memory, fuel, &mut Unobserved)
    }
}
