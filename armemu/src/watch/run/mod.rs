//! A program, and its run from the first instruction to the report.

mod explain;
mod options;
mod report;

use std::io::Write;

use armasm::isa::{self, Condition, Control, Register};
use wacc_rt::symbols;
use wacc_source::{Severity, Source};

use super::observers::Observers;
use crate::engine::interp::footprint::Footprint;
use crate::engine::{EngineUsed, Engines};
use crate::machine::alarm::Alarm;
use crate::machine::alignment::Suspects;
use crate::machine::cpu::{Cpu, Tally};
use crate::machine::debuginfo::{DebugInfo, Sources, is_call};
use crate::machine::elf::{Executable, LoadError};
use crate::machine::fault::{Cause, Stop, Trap};
use crate::machine::linux::{self, Complaint, Kernel, Refusals};
use crate::machine::memory::Memory;
use crate::machine::streams::Streams;
use crate::watch::check::{Checker, Finding, GRACE_INSTRUCTIONS, Tag};
use crate::watch::profile::Profiler;
use crate::watch::trace::Tracer;
pub use options::Options;
pub(crate) use report::LIMIT_EXIT_CODE;
pub use report::{Fault, Limit, Location, Outcome, Report, Warning};

/// How many instructions are interpreted between looks at the alarm: a millisecond or two.
const SLICE: u64 = 1 << 20;

/// An executable with its arguments, which can be run any number of times.
pub struct Program<'elf> {
    executable: Executable<'elf>,
    arguments: Vec<Vec<u8>>,
}

impl<'elf> Program<'elf> {
    /// Reads an ELF executable. `arguments` becomes `argv`, so it starts with the program's name.
    ///
    /// # Errors
    /// If `elf` is not a static executable for 32-bit ARM.
    pub fn load(elf: &'elf [u8], arguments: &[impl AsRef<[u8]>]) -> Result<Self, LoadError> {
        Ok(Self {
            executable: Executable::parse(elf)?,
            arguments: arguments.iter().map(|each| each.as_ref().into()).collect(),
        })
    }

    /// Runs the program from its start to its end.
    ///
    /// # Errors
    /// If its segments are damaged, or do not fit in [`Options::max_memory`].
    pub fn run(&self, options: &Options, streams: Streams) -> Result<Report, LoadError> {
        self.run_with(options, streams, None)
    }

    /// As [`Self::run`], and writes a line to `trace` for each instruction, with what it changed.
    ///
    /// # Errors
    /// As for [`Self::run`]. If `trace` is a closed pipe, the run ends with
    /// [`Cause::BrokenPipe`](crate::Cause::BrokenPipe). If it fails in any other way, the run goes
    /// on without it.
    pub fn trace(
        &self,
        options: &Options,
        streams: Streams,
        trace: &mut dyn Write,
    ) -> Result<Report, LoadError> {
        let info = DebugInfo::new(&self.executable, Sources::default());
        self.run_with(options, streams, Some(Tracer::new(info, trace)))
    }

    /// A finding from a run of this program, as `--check` shows it. Only `sources` are quoted,
    /// whatever files the executable names.
    pub fn explain(&self, finding: &Finding, sources: &[&Source]) -> String {
        let info = DebugInfo::new(&self.executable, Sources::given(sources));
        finding.render(Severity::Error, &info, false)
    }

    fn run_with<'run>(
        &'run self,
        options: &Options,
        streams: Streams,
        tracer: Option<Tracer<'run>>,
    ) -> Result<Report, LoadError> {
        let alarm = Alarm::start(options.timeout, options.interrupt.clone());
        let settings = options.engine_settings();
        let image = linux::exec(&self.executable, &self.arguments, options.max_memory)?;
        let mut cpu = image.cpu.clone();
        cpu.traps_misalignment = true;
        if options.count_instructions || options.profile {
            cpu.library = self.library();
        }
        let suspects = Suspects::in_code(self.executable.code());
        let checker = |checks| {
            Box::new(Checker::new(
                &self.executable,
                checks,
                options.max_memory,
                &cpu,
            ))
        };
        let mut observers = Observers::default();
        observers.checker = options.check.as_ref().map(checker);
        observers.profiler = options.profile.then(|| Profiler::new(cpu.library));
        observers.tracer = tracer;
        let mut process = Process {
            kernel: Kernel::new(&self.executable, &image, streams, alarm.clone()),
            engines: Engines::new(settings, &alarm, suspects),
            memory: image.memory,
            cpu,
            refusals: Refusals::default(),
            executed: 0,
        };
        let mut warnings = Vec::new();
        let (step_limit, mut grace_ends) = (options.max_steps.unwrap_or(u64::MAX), u64::MAX);
        let stop = loop {
            if observers
                .checker
                .as_deref()
                .is_some_and(Checker::has_slipped)
            {
                grace_ends = grace_ends.min(process.executed + GRACE_INSTRUCTIONS);
            }
            let allowed = step_limit.min(grace_ends) - process.executed;
            match process.advance(allowed, &mut observers) {
                Err(stop) => break stop,
                Ok(None) => {}
                Ok(Some(Incident::Refusal)) => warnings.push(Warning::RefusedSystemCall {
                    number: process.cpu[Register::R7],
                    location: self.locate(process.cpu[Register::Pc] - 4, &process.memory),
                }),
                Ok(Some(Incident::Misalignment)) => {
                    warnings.push(self.warn_of_misalignment(&process.cpu, &process.memory));
                    // What has been translated would leave each such access to the interpreter.
                    process.engines = Engines::new(settings, &alarm, Suspects::None);
                }
            }
            if let Some(stop) = observers.reason_to_stop().or_else(|| alarm.check().err()) {
                break stop;
            }
        };
        if !matches!(stop, Stop::Exit(_)) {
            process.kernel.rescue_output(&process.memory);
        }
        let mut outcome = self.describe(stop, &process.cpu, &process.memory);
        if let Outcome::LimitReached(limit @ Limit::Steps, _) = &mut outcome
            && grace_ends < step_limit
        {
            *limit = Limit::AfterFinding;
        }
        let engine = match observers.is_empty() {
            true => process.engines.used(),
            false => EngineUsed::InterpreterForWatching,
        };
        let mut findings = Vec::new();
        let leaks = (observers.checker).and_then(|mut checker| {
            warnings.extend(checker.is_partial().then_some(Warning::PartlyChecked));
            warnings.extend(checker.take_warning().map(Box::new).map(Warning::Check));
            if let Some(finding) = checker.verdict(stop, &process.cpu, &process.memory) {
                outcome = Outcome::Mistake(Box::new(finding));
            }
            findings = checker.take_slips();
            checker.leaks().filter(|_| matches!(stop, Stop::Exit(_)))
        });
        if findings.iter().any(|it| it.tag == Tag::StackAlignment) {
            warnings.retain(|warning| !matches!(warning, Warning::MisalignedStack { .. }));
        }
        let library = process.cpu.library;
        let backtrace = match &outcome {
            Outcome::Mistake(_) => Vec::new(),
            Outcome::Faulted(fault) if fault.cause == Cause::EndOfCode && options.backtrace => {
                let end = fault.location.address;
                vec![self.instruction_leading_to(end).unwrap_or(end)]
            }
            _ => self.backtrace(stop, options, &process.cpu, &process.memory),
        };
        Ok(Report {
            outcome,
            engine: options.name_engine.then_some(engine),
            leaks,
            profile: observers.profiler.map(Profiler::finish),
            instructions: options.count_instructions.then_some(process.executed),
            library_instructions: (options.count_instructions && library.size > 0)
                .then_some(library.count),
            findings,
            warnings,
            backtrace,
        })
    }

    /// Where the runtime's code is. It is empty if the executable has none.
    fn library(&self) -> Tally {
        let find = |name| Some(self.executable.symbols()?.find(name)?.0);
        let bounds = find(symbols::CODE_START).zip(find(symbols::CODE_END));
        let (start, end) = bounds.unwrap_or_default();
        Tally {
            start,
            size: end.saturating_sub(start),
            count: 0,
        }
    }

    fn backtrace(&self, stop: Stop, options: &Options, cpu: &Cpu, memory: &Memory) -> Vec<u32> {
        let is_well = matches!(stop, Stop::Exit(status) if Some(status) != options.error_status);
        if is_well || !options.backtrace {
            return Vec::new();
        }
        let info = DebugInfo::new(&self.executable, Sources::default());
        let frames = info.frames(&cpu.registers, memory);
        frames.map(|frame| frame.address).collect()
    }

    fn is_end_of_code(&self, address: u32) -> bool {
        let symbols = self.executable.symbols();
        let end = symbols.and_then(|symbols| symbols.find(symbols::END_OF_CODE));
        end.is_some_and(|(end, _)| end == address)
    }

    /// The last instruction before `end` and any literal pool, if it can lead there.
    fn instruction_leading_to(&self, end: u32) -> Option<u32> {
        let info = DebugInfo::new(&self.executable, Sources::default());
        let earlier = (0..end / 4).rev().map(|index| 4 * index);
        let mut code = earlier.map_while(|at| isa::fetch(at, |at| self.executable.code_word(at)));
        let last = code.find(|fetched| !info.is_data(fetched.address))?;
        let instruction = last.instruction?;
        let goes_on = match instruction.operation.effects().control.at(last.address) {
            Control::Jump(target) => target > last.address,
            control => control.falls_through(),
        };
        (goes_on || instruction.condition != Condition::Always).then_some(last.address)
    }

    fn warn_of_misalignment(&self, cpu: &Cpu, memory: &Memory) -> Warning {
        let (here, stack_pointer) = (cpu[Register::Pc], cpu[Register::Sp]);
        let location = self.locate(here, memory);
        match Footprint::of_next(cpu, memory) {
            Some(access) if access.base != Register::Sp || stack_pointer.is_multiple_of(4) => {
                let address = access.start;
                Warning::MisalignedAccess { address, location }
            }
            _ => Warning::MisalignedStack {
                stack_pointer,
                location,
                last_call: self.last_call(cpu, memory),
            },
        }
    }

    fn last_call(&self, cpu: &Cpu, memory: &Memory) -> Option<Location> {
        let call = cpu[Register::Lr].wrapping_sub(4);
        is_call(call, memory).then(|| self.locate(call, memory))
    }

    fn describe(&self, stop: Stop, cpu: &Cpu, memory: &Memory) -> Outcome {
        let here = || self.locate(cpu[Register::Pc], memory);
        match stop {
            Stop::Exit(status) => Outcome::Exited(status),
            Stop::OutOfSteps => Outcome::LimitReached(Limit::Steps, here()),
            Stop::Timeout => Outcome::LimitReached(Limit::Time, here()),
            Stop::Interrupted => Outcome::Interrupted(here()),
            Stop::Fault(cause) => {
                let location = here();
                let cause = match cause {
                    Cause::UndefinedInstruction if self.is_end_of_code(location.address) => {
                        Cause::EndOfCode
                    }
                    other => other,
                };
                let is_lost = location.instruction.is_none();
                Outcome::Faulted(Fault {
                    cause,
                    location,
                    last_call: self.last_call(cpu, memory).filter(|_| is_lost),
                })
            }
        }
    }

    fn locate(&self, address: u32, memory: &Memory) -> Location {
        let symbols = self.executable.symbols();
        Location {
            address,
            instruction: memory.fetch(address).map(|fetched| fetched.to_string()),
            function: symbols.and_then(|symbols| symbols.function_at(address)),
        }
    }
}

struct Process<'io> {
    cpu: Cpu,
    memory: Memory,
    kernel: Kernel<'io>,
    engines: Engines,
    refusals: Refusals,
    /// Exact only if the options ask for a count or a limit on it.
    executed: u64,
}

/// Something that deserves a warning.
enum Incident {
    /// The next instruction moves several registers at a misaligned address.
    Misalignment,
    /// The instruction before made a system call that was refused.
    Refusal,
}

impl Process<'_> {
    /// Runs for a slice, or up to and including a system call, within `allowed` instructions.
    fn advance(
        &mut self,
        allowed: u64,
        observers: &mut Observers,
    ) -> Result<Option<Incident>, Stop> {
        if allowed == 0 {
            return Err(Stop::OutOfSteps);
        }
        let slice = allowed.min(SLICE);
        let mut fuel = slice;
        let (cpu, memory) = (&mut self.cpu, &mut self.memory);
        let result = match observers.is_empty() {
            true => self.engines.run(cpu, memory, &mut fuel),
            false => observers.run(&mut self.engines.interpreter, cpu, memory, &mut fuel),
        };
        self.executed += slice - fuel;
        match result {
            Ok(()) => Ok(None),
            Err(Trap::SystemCall) => {
                self.executed += 1;
                self.cpu.library.add(self.cpu[Register::Pc], 1);
                let before = self.cpu.clone();
                let result = self.kernel.system_call(&mut self.cpu, &mut self.memory);
                let complaint = result.unwrap_or_default();
                observers.after_system_call(&self.cpu, &self.memory, complaint);
                result?;
                self.cpu[Register::Pc] += 4;
                let is_news = matches!(complaint, Some(Complaint::Refused))
                    && self.refusals.is_news(&before, &self.memory);
                Ok(is_news.then_some(Incident::Refusal))
            }
            Err(Trap::MisalignedStack) => {
                self.cpu.traps_misalignment = false;
                Ok(Some(Incident::Misalignment))
            }
            Err(Trap::Fault(cause)) => Err(Stop::Fault(cause)),
            Err(Trap::BadAccess(bad)) => Err(Stop::Fault(linux::cause_of(bad, &self.memory))),
        }
    }
}
