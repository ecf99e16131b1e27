//! Runs shortcuts one after another, until one of them has something to report.
//!
//! Most of an interpreter's time goes on the host's indirect jumps, so this makes as few as it can.
//! Each kind of shortcut has a function of its own, and so does each pair of common kinds. That
//! function ends by calling the next. An optimised build makes the call one jump, and in any other
//! a small allowance bounds the depth.

use std::marker::PhantomData;

use armasm::isa::Register;

use super::{Flow, LazyFlags, Shortcut};
use crate::machine::cpu::Cpu;
use crate::machine::fault::Trap;
use crate::machine::memory::Memory;

pub(super) type Handler = fn(&mut Chain, &[Step], &mut Cpu, &mut Memory);

pub(crate) struct Step {
    handler: Handler,
    pub(crate) shortcut: Shortcut,
    /// That of the instruction that it is for.
    pub(crate) address: u32,
}

/// The jumps that a chain has not reported. Each is filed under the allowance that was left before
/// it, which is quicker than counting them.
pub(crate) struct JumpLog([(u32, u32); Self::LONGEST]);

impl Default for JumpLog {
    fn default() -> Self {
        Self([(0, 0); _])
    }
}

impl JumpLog {
    /// The most instructions that an allowance may be for.
    pub(crate) const LONGEST: usize = 1024;

    /// The end of the block that made the jump, and its target.
    #[inline(always)]
    pub(crate) fn at(&mut self, allowance: u32) -> &mut (u32, u32) {
        &mut self.0[allowance as usize / 4 % Self::LONGEST]
    }
}

/// What a run of steps keeps besides the machine's own state.
pub(crate) struct Chain<'blocks> {
    pub(crate) flags: LazyFlags,
    pub(crate) blocks: Recent<'blocks>,
    /// The start of the block that is running.
    pub(crate) start: u32,
    /// The bytes of code that may still be run to the end of a block, with no report of the jump.
    pub(crate) allowance: u32,
    /// The same, for jumps that go in the log.
    pub(crate) logged_allowance: u32,
    /// Whether a jump that may be a call or a return is reported, and not logged.
    pub(crate) reports_calls: bool,
    pub(crate) log: &'blocks mut JumpLog,
    /// The address of the step that ended the run, and what it reported.
    pub(crate) ending: (u32, Result<Flow, Trap>),
}

impl Step {
    /// It is right but slow until it is [linked](Self::link).
    pub(crate) fn new(shortcut: Shortcut, address: u32) -> Self {
        Self {
            handler: |chain, steps, cpu, memory| chain.run_thoroughly(steps, cpu, memory),
            shortcut,
            address,
        }
    }

    /// Chooses the handler for each step of a finished block.
    pub(crate) fn link(block: &mut [Self]) {
        for position in 0..block.len() {
            let first = block[position].shortcut;
            // Most guards are those of run-time checks and of loops' exits, and so skip.
            let second = block.get(position + 1 + usize::from(first.is_guard()));
            block[position].handler = first.handler(second.map_or(&first, |it| &it.shortcut));
        }
    }

    /// Runs this step alone.
    #[inline(always)]
    pub(crate) fn run(
        &self,
        cpu: &mut Cpu,
        memory: &mut Memory,
        flags: &mut LazyFlags,
    ) -> Result<Flow, Trap> {
        self.shortcut.run::<true>(&self.address, cpu, flags, memory)
    }

    /// It fails unless the step is of this kind, so the compiler keeps only that kind's code.
    #[inline]
    fn try_as<Own: Kind>(
        &self,
        cpu: &mut Cpu,
        memory: &mut Memory,
        flags: &mut LazyFlags,
    ) -> Option<Flow> {
        Own::includes(&self.shortcut).then_some(())?;
        (self
            .shortcut
            .run::<false>(&self.address, cpu, flags, memory))
        .ok()
    }
}

/// The blocks that a jump can find without hashing.
#[derive(Clone, Copy)]
pub(crate) struct Recent<'blocks> {
    pub(crate) steps: &'blocks [Step],
    /// The address of each, and its position in `steps`.
    pub(crate) starts: &'blocks [(u32, u32); Recent::COUNT],
}

impl<'blocks> Recent<'blocks> {
    pub(crate) const COUNT: usize = 1024;

    pub(crate) fn place_of(address: u32) -> usize {
        address as usize / 4 % Self::COUNT
    }

    /// The steps from the start of the block at `address`.
    #[inline(always)]
    pub(crate) fn get(self, address: u32) -> Option<&'blocks [Step]> {
        let (known, start) = self.starts[Self::place_of(address)];
        let steps = self.steps.get(start as usize..)?;
        (known == address && !steps.is_empty()).then_some(steps)
    }
}

impl Chain<'_> {
    /// Runs from the first of `steps`.
    #[inline(always)]
    pub(crate) fn run(&mut self, steps: &[Step], cpu: &mut Cpu, memory: &mut Memory) {
        (steps[0].handler)(self, steps, cpu, memory);
    }

    /// Takes the jump that `step` has made.
    #[inline(always)]
    fn jump(&mut self, step: &Step, target: u32, cpu: &mut Cpu, memory: &mut Memory) {
        if let Some(rest) = self.allowance.checked_sub(step.address + 4 - self.start)
            && let Some(steps) = self.blocks.get(target)
        {
            (self.allowance, self.start) = (rest, target);
            return self.run(steps, cpu, memory);
        }
        self.log_or_report(step, target, cpu, memory);
    }

    #[inline(never)]
    fn log_or_report(&mut self, step: &Step, target: u32, cpu: &mut Cpu, memory: &mut Memory) {
        let end = step.address + 4;
        let is_plain = || matches!(step.shortcut, Shortcut::Jump(_)) && cpu[Register::Lr] != end;
        if let Some(rest) = self.logged_allowance.checked_sub(end - self.start)
            && (!self.reports_calls || is_plain())
            && let Some(steps) = self.blocks.get(target)
        {
            *self.log.at(self.logged_allowance) = (end, target);
            (self.logged_allowance, self.start) = (rest, target);
            return self.run(steps, cpu, memory);
        }
        self.ending = (step.address, Ok(Flow::Jump(target)));
    }

    #[cold]
    #[inline(never)]
    fn run_thoroughly(&mut self, steps: &[Step], cpu: &mut Cpu, memory: &mut Memory) {
        match steps[0].run(cpu, memory, &mut self.flags) {
            Ok(Flow::Next | Flow::Pass) => self.run(&steps[1..], cpu, memory),
            Ok(Flow::Skip) => self.run(&steps[2..], cpu, memory),
            ending => self.ending = (steps[0].address, ending),
        }
    }
}

/// A type that stands for one variant of [`Shortcut`].
pub(super) trait Kind {
    fn includes(shortcut: &Shortcut) -> bool;
}

/// A way to run from the first of some steps.
pub(super) trait Link {
    fn run(chain: &mut Chain, steps: &[Step], cpu: &mut Cpu, memory: &mut Memory);
}

/// By the step's own handler.
pub(super) enum Dispatch {}

impl Link for Dispatch {
    #[inline(always)]
    fn run(chain: &mut Chain, steps: &[Step], cpu: &mut Cpu, memory: &mut Memory) {
        chain.run(steps, cpu, memory);
    }
}

/// Directly, for a step of this kind, and then on by `Rest`.
pub(super) struct Expect<Own, Rest>(PhantomData<(Own, Rest)>);

impl<Own: Kind, Rest: Link> Link for Expect<Own, Rest> {
    #[inline(always)]
    fn run(chain: &mut Chain, steps: &[Step], cpu: &mut Cpu, memory: &mut Memory) {
        let [step, next, _, ..] = steps else {
            return chain.run_thoroughly(steps, cpu, memory);
        };
        match step.try_as::<Own>(cpu, memory, &mut chain.flags) {
            Some(Flow::Next) => Rest::run(chain, &steps[1..], cpu, memory),
            Some(Flow::Skip) => Rest::run(chain, &steps[2..], cpu, memory),
            Some(Flow::Pass) => match next.shortcut {
                Shortcut::Jump(target) => chain.jump(next, target, cpu, memory),
                _ => chain.run(&steps[1..], cpu, memory),
            },
            Some(Flow::Jump(target)) => chain.jump(step, target, cpu, memory),
            Some(flow) => chain.ending = (step.address, Ok(flow)),
            None => chain.run_thoroughly(steps, cpu, memory),
        }
    }
}

/// Gives `Shortcut` its method `handler`, from a list of all its variants. The number of handlers
/// grows as the square of the number of common ones.
macro_rules! handlers {
    (common: $($common:ident)*; rare: $($rare:ident)*) => {
        mod kinds {
            $(pub(super) enum $common {})*
            $(pub(super) enum $rare {})*
        }
        $(handlers!(@kind $common);)*
        $(handlers!(@kind $rare);)*

        impl Shortcut {
            /// The handler for this shortcut, where `second` is likely to run next.
            fn handler(&self, second: &Self) -> chain::Handler {
                use chain::{Dispatch, Expect, Handler, Kind, Link};
                fn pair<First: Kind>(second: &Shortcut) -> Handler {
                    match second {
                        $(Shortcut::$common { .. } => {
                            Expect::<First, Expect<kinds::$common, Dispatch>>::run
                        })*
                        $(Shortcut::$rare { .. })|* => Expect::<First, Dispatch>::run,
                    }
                }
                match self {
                    $(Self::$common { .. } => pair::<kinds::$common>(second),)*
                    $(Self::$rare { .. } => Expect::<kinds::$rare, Dispatch>::run,)*
                }
            }
        }
    };
    (@kind $variant:ident) => {
        impl chain::Kind for kinds::$variant {
            #[inline(always)]
            fn includes(shortcut: &Shortcut) -> bool {
                matches!(shortcut, Shortcut::$variant { .. })
            }
        }
    };
}
pub(super) use handlers;
