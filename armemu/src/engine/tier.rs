//! Decides when the translator starts.

use super::{Bookkeeping, Engine, EngineUsed, Settings};
use crate::engine::interp::Interpreter;
use crate::engine::jit::Translator;
use crate::machine::alarm::Alarm;
use crate::machine::alignment::Suspects;
use crate::machine::cpu::Cpu;
use crate::machine::fault::Trap;
use crate::machine::memory::Memory;

/// The instructions interpreted before the translator starts, which take about as long as
/// starting it does. A short run never pays for it.
const WARM_UP: u64 = 100_000;

/// The arrivals at an address after which translating it is likely to pay.
const HOT: u32 = 100;

pub(super) enum Tier {
    Off(EngineUsed),
    WarmingUp {
        remaining: u64,
        hot: u32,
        bookkeeping: Bookkeeping,
        suspects: Suspects,
        alarm: Alarm,
    },
    On(Box<Translator>),
}

impl Tier {
    pub(super) fn new(settings: Settings, alarm: &Alarm, suspects: Suspects) -> Self {
        let (remaining, hot) = match settings.translate_at_once {
            true => (0, 1),
            false => (WARM_UP, HOT),
        };
        match settings.engine {
            Engine::Interp => Self::Off(EngineUsed::InterpreterByChoice),
            Engine::Jit => Self::WarmingUp {
                remaining,
                hot,
                bookkeeping: settings.bookkeeping,
                suspects,
                alarm: alarm.clone(),
            },
        }
    }

    pub(super) fn used(&self) -> EngineUsed {
        match self {
            Self::Off(reason) => *reason,
            Self::WarmingUp { .. } => EngineUsed::InterpreterForShortRun,
            Self::On(translator) => translator.used(),
        }
    }

    /// `None` if the interpreter is to run alone.
    pub(super) fn run(
        &mut self,
        interpreter: &mut Interpreter,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
    ) -> Option<Result<(), Trap>> {
        match self {
            Self::Off(_) => None,
            Self::On(translator) => Some(translator.run(interpreter, cpu, memory, fuel)),
            Self::WarmingUp {
                remaining: 0,
                hot,
                bookkeeping,
                suspects,
                alarm,
            } => {
                let translator = Translator::new(memory, *bookkeeping, *suspects, alarm, *hot);
                *self = translator.map(Box::new).map_or_else(Self::Off, Self::On);
                Some(Ok(()))
            }
            Self::WarmingUp { remaining, .. } => {
                let before = *fuel;
                let result = interpreter.run_at_most(*remaining, cpu, memory, fuel);
                *remaining -= before - *fuel;
                Some(result)
            }
        }
    }
}
