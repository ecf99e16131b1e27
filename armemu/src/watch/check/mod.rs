//! The checker: watches every instruction, and stops at the first that breaks a rule.
//!
//! `calls` holds calls and returns to the convention, `values` follows what was never written or
//! was lost in a library call, `floats` does both for floating point, `heap` and `services` replace
//! the allocator, `system` watches system calls, and `explain` words what they find. Most
//! instructions need none of them: `glance` passes one, and `stretch` several at once.
//!
//! Invariants: an access is judged before it happens, and a jump as soon as it lands. The library
//! is followed like any other code, but whatever goes wrong in it is laid at the user's call.

mod bodies;
mod calls;
mod code;
mod decoded;
mod explain;
mod finding;
mod floats;
mod glance;
mod heap;
mod operands;
mod render;
mod services;
mod shadow;
mod slips;
mod stretch;
mod system;
mod taints;
mod values;

use std::ops::{ControlFlow, Range};

use armasm::isa::{
    AnyInstruction, AnyOperation, Condition, Effects, Flags, FloatTransfer, Operation, Register,
};
use wacc_rt::symbols::{Role, Service};

use crate::engine::interp::Observer;
use crate::engine::interp::footprint::Footprint;
use crate::machine::cpu::{Cpu, TruthTable};
use crate::machine::elf::Executable;
use crate::machine::fault::{Access, Cause, Stop};
use crate::machine::linux::layout;
use crate::machine::memory::Memory;
use bodies::Bodies;
use calls::{Frame, Jump, LibraryCall};
use code::{CodeMap, Zone};
use decoded::{Cache, Decoded};
pub use finding::{Checks, Finding, Leak, Tag};
use heap::Heap;
pub(crate) use render::render_leaks;
use shadow::{Byte, Taint};
pub(crate) use slips::GRACE_INSTRUCTIONS;
use slips::Slips;
use taints::Taints;
use values::{Misuse, Purpose, Values};

type Checked<T = ()> = Result<T, Box<Finding>>;

/// Work that changes the machine, which an observer can do only in a pause.
#[derive(Clone, Copy)]
enum Errand {
    PrepareMain,
    Serve(Service),
}

pub(crate) struct Checker {
    checks: Checks,
    code: CodeMap,
    bodies: Bodies,
    decoded: Cache,
    /// That of memory when they were decoded.
    code_version: u64,
    values: Values,
    heap: Heap,
    /// Whether our heap has been full, so that the runtime was left to allocate.
    runtime_has_blocks: bool,

    frames: Vec<Frame>,
    library_call: Option<LibraryCall>,
    /// The taints of the registers that it preserves, as they were at the call.
    preserved: Taints,
    /// The instruction since the last jump that put a fixed address in `lr`.
    call_prepared_at: Option<u32>,
    last_return_address: u32,
    stack_pointer: u32,
    misaligned_at: Option<u32>,

    /// The latest instruction, as the jump that it is if it jumps.
    latest: Jump,
    /// Where the latest jump went that was not a plain branch.
    landing: Option<u32>,
    /// Whether the next instruction has been judged already.
    is_retrying: bool,
    /// The address and size of what the latest system call may fill in.
    kernel_may_write: Option<(u32, u32)>,

    errand: Option<Errand>,
    finding: Option<Box<Finding>>,
    warning: Option<Finding>,
    slips: Slips,
}

impl Observer for Checker {
    fn stretch_after(&mut self, address: u32, memory: &Memory) -> u32 {
        let decoded = self.decoded.read(address, &self.code, memory);
        decoded.stretch.length()
    }

    #[inline(always)]
    fn glance(&mut self, address: u32, cpu: &Cpu, flags: impl Fn() -> Flags) -> bool {
        self.settle_stack(cpu);
        !self.is_retrying && self.passes(address, cpu, flags)
    }

    #[inline(never)]
    fn before_instruction(&mut self, address: u32, cpu: &Cpu, memory: &Memory) -> ControlFlow<()> {
        if std::mem::take(&mut self.is_retrying) {
            return ControlFlow::Continue(());
        }
        self.settle_stack(cpu);
        let checked = self.inspect(address, cpu, memory);
        self.pause_after(checked)
    }

    #[inline(always)]
    fn trusts_stretch_after(&self, address: u32) -> bool {
        self.passes_stretch(address)
    }

    #[inline(always)]
    fn trusts_access(&mut self, footprint: Footprint, cpu: &Cpu) -> bool {
        self.settle_stack(cpu);
        self.is_routine(footprint)
    }

    #[inline(always)]
    fn after_instructions(&mut self, addresses: Range<u32>) {
        // The first has been followed already, and any others are its stretch.
        if let Some(last) = (addresses.len() / 4).checked_sub(2) {
            self.follow_stretch(addresses.start, last);
        }
    }

    #[inline(always)]
    fn after_jump(&mut self, target: u32, cpu: &Cpu, memory: &Memory) -> ControlFlow<()> {
        if self.latest.is_plain && self.call_prepared_at.is_none() {
            return ControlFlow::Continue(());
        }
        self.settle_stack(cpu);
        self.landing = Some(target);
        let checked = self.arrive(self.latest, target, cpu, memory);
        self.pause_after(checked)
    }
}

impl Checker {
    /// `cpu` is the state before the first instruction.
    // Its large frame would otherwise be part of every run's.
    #[inline(never)]
    pub(crate) fn new(
        executable: &Executable,
        checks: &Checks,
        max_memory: u64,
        cpu: &Cpu,
    ) -> Self {
        let code = CodeMap::read(executable);
        let mut checks = checks.clone();
        if code.is_foreign {
            // glibc reads strings a word at a time, past their ends.
            checks.allowed.push(Tag::Uninitialised);
        }
        let (entry, stack_pointer) = (cpu[Register::Pc], cpu[Register::Sp]);
        let mut values = Values {
            place: entry,
            library_stack: code.is_library(entry).then_some(stack_pointer),
            output_buffer: code.output_buffer.clone(),
            trusts_unwritten_memory: !checks.forbid(Tag::Uninitialised),
            ..Values::default()
        };
        values
            .memory
            .fill(layout::STACK.start..stack_pointer, Byte::NEVER_WRITTEN);
        Self {
            checks,
            code,
            bodies: Bodies::default(),
            decoded: Cache::default(),
            code_version: 0,
            values,
            heap: Heap::new(max_memory),
            runtime_has_blocks: false,
            frames: Vec::new(),
            library_call: None,
            preserved: Taints::default(),
            call_prepared_at: None,
            last_return_address: 0,
            stack_pointer,
            misaligned_at: None,
            latest: Jump::of(entry, &Effects::default(), |_| false),
            landing: None,
            is_retrying: false,
            kernel_may_write: None,
            errand: None,
            finding: None,
            warning: None,
            slips: Slips::default(),
        }
    }

    #[inline(always)]
    fn pause_after(&mut self, checked: Checked) -> ControlFlow<()> {
        match checked {
            Ok(()) if self.errand.is_none() => return ControlFlow::Continue(()),
            Ok(()) => {}
            Err(finding) => self.finding = Some(finding),
        }
        ControlFlow::Break(())
    }

    /// Does whatever the checker paused the interpreter for, if it did.
    pub(crate) fn resume(&mut self, cpu: &mut Cpu, memory: &mut Memory) {
        if self.finding.is_none() {
            self.finding = self.run_errand(cpu, memory).err();
        }
    }

    /// Takes note that the latest instruction has trapped, in order to be tried again.
    pub(crate) fn expect_retry(&mut self) {
        self.is_retrying = true;
    }

    pub(crate) fn has_finding(&self) -> bool {
        self.finding.is_some()
    }

    fn run_errand(&mut self, cpu: &mut Cpu, memory: &mut Memory) -> Checked {
        match self.errand.take() {
            None => {}
            Some(Errand::PrepareMain) => self.prepare_main(cpu),
            Some(Errand::Serve(service)) => {
                if let Some(result) = self.serve(service, cpu, memory)? {
                    cpu[Register::R0] = result;
                    cpu[Register::Pc] = cpu[Register::Lr];
                    self.values.taints.set(Register::R0, Taint::NONE);
                    // The library's own call of the heap does not end the user's call of it.
                    let is_users = (self.library_call.as_ref())
                        .is_none_or(|call| call.routine.role == Role::Heap(service));
                    if is_users {
                        self.return_from_library(cpu[Register::Pc], cpu)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// The mistake that ended the run, if one did.
    pub(crate) fn verdict(&mut self, stop: Stop, cpu: &Cpu, memory: &Memory) -> Option<Finding> {
        let finding = match (self.finding.take(), stop) {
            (Some(finding), _) => *finding,
            (None, Stop::Fault(cause)) => match self.judge_landing(cause, cpu[Register::Pc]) {
                Err(finding) => *finding,
                Ok(()) => self.explain_fault(cause, Footprint::of_next(cpu, memory))?,
            },
            (None, _) => return None,
        };
        Some(self.finish(finding))
    }

    /// An instruction that cannot be fetched has not been looked at.
    fn judge_landing(&mut self, cause: Cause, address: u32) -> Checked {
        self.start_at_main(address);
        match (cause, self.code.zone(address)) {
            (Cause::Unmapped { .. }, _) if self.landing == Some(address) => Ok(()),
            (
                Cause::Forbidden {
                    access: Access::Execute,
                    ..
                },
                Zone::User,
            ) if self.code.is_user_instruction(address) && self.checks.forbid(Tag::BadAddress) => {
                let previous = std::mem::replace(&mut self.values.place, address);
                Err(self.explain_code_among_data(previous).into())
            }
            (_, Zone::Data) => self.check_zone(Zone::Data, address),
            _ => Ok(()),
        }
    }

    /// If `main` cannot even start, it is the only place of the user's that there is to show.
    fn start_at_main(&mut self, address: u32) {
        if self.code.is_library(self.values.place) && self.code.main == Some(address) {
            self.values.place = address;
        }
    }

    /// Whether some rules are not applied, because the program has a C library of its own.
    pub(crate) fn is_partial(&self) -> bool {
        self.code.is_foreign
    }

    pub(crate) fn take_warning(&mut self) -> Option<Finding> {
        self.warning.take()
    }

    pub(crate) fn leaks(&self) -> Option<Vec<Leak>> {
        (self.checks.leaks && !self.code.is_foreign).then(|| self.heap.leaks())
    }

    fn finish(&self, mut finding: Finding) -> Finding {
        finding.backtrace = self.backtrace().collect();
        finding
    }

    /// The user's latest instruction, and the user's calls that led to it.
    fn backtrace(&self) -> impl Iterator<Item = u32> {
        let place = self.values.place;
        let mut frames = self.frames.iter().rev().peekable();
        // A callee that has not run an instruction of the user's is represented by its call.
        frames.next_if(|frame| frame.call == place);
        let calls = frames.map(|frame| frame.call);
        std::iter::once(place).chain(calls.filter(|&call| !self.code.is_library(call)))
    }

    #[inline(always)]
    fn judge(&self, followed: Result<(), Misuse>) -> Checked {
        followed.map_err(|misuse| {
            std::hint::cold_path();
            self.explain_misuse(misuse).into()
        })
    }

    /// Takes note of what has been done to `sp` since the last look.
    #[inline(always)]
    fn settle_stack(&mut self, cpu: &Cpu) {
        if self.stack_pointer != cpu[Register::Sp] {
            self.move_stack(cpu[Register::Sp]);
        }
    }

    #[inline(never)]
    fn move_stack(&mut self, new: u32) {
        let old = std::mem::replace(&mut self.stack_pointer, new);
        if layout::encloses(&layout::STACK, &(old..new)) {
            self.values.memory.fill(old..new, Byte::NEVER_WRITTEN);
        }
        // Releasing an odd amount, as the library does too, only undoes an earlier move.
        let is_cause = new < old || self.misaligned_at.is_none();
        if old.is_multiple_of(4) && !new.is_multiple_of(4) && is_cause {
            let values = &self.values;
            let writer = values.written[Register::Sp.index()];
            self.misaligned_at = match values.library_stack {
                None => writer,
                Some(_) => Some(values.place),
            };
        }
    }

    /// Looks closely at the instruction at `address`, which is about to run.
    fn inspect(&mut self, address: u32, cpu: &Cpu, memory: &Memory) -> Checked {
        let &Decoded {
            instruction,
            effects,
            zone,
            jump,
            ..
        } = self.decoded.read(address, &self.code, memory);
        if matches!(zone, Zone::Data | Zone::End) {
            self.start_at_main(address);
        }
        self.check_zone(zone, address)?;
        if zone != Zone::Library {
            self.values.place = address;
        }
        let AnyInstruction {
            condition,
            operation,
        } = instruction;
        self.latest = jump;
        if condition != Condition::Always {
            let tested = self.values.taints.of_flags(Flags::tested_by(condition));
            self.judge(tested.rely_on(Purpose::Condition))?;
            if !TruthTable::of(condition).holds(cpu.flags) {
                return Ok(());
            }
        }
        if operation.base().is_some_and(calls::prepares_call) {
            self.call_prepared_at = Some(address);
        }
        let footprint = (effects.memory).map(|access| Footprint::of(access, address, cpu));
        if let Some(footprint) = footprint {
            self.judge(self.values.locate(footprint))?;
            self.check_heap_access(footprint.access, footprint.start, footprint.size)?;
            if footprint.access == Access::Write {
                self.note_store(footprint, effects.reads, cpu);
            }
        }
        let followed = match (operation, footprint) {
            (AnyOperation::Base(Operation::SupervisorCall(_)), _) => {
                return self.check_system_call(cpu, memory);
            }
            (AnyOperation::Base(operation), Some(footprint)) => {
                self.values.transfer(operation, footprint)
            }
            (AnyOperation::Base(operation), None) => self.values.compute(operation, &effects, cpu),
            (AnyOperation::V7(operation), _) => self.values.compute_v7(operation, &effects),
            (AnyOperation::Float(operation), footprint) => {
                self.note_float_writes(effects.floats_written, cpu);
                match FloatTransfer::of(operation).zip(footprint) {
                    Some((transfer, footprint)) => {
                        self.values.transfer_floats(transfer, footprint.start)
                    }
                    None => self.values.compute_float(operation, &effects),
                }
            }
        };
        self.judge(followed)
    }

    fn check_heap_access(&self, access: Access, start: u32, size: u32) -> Checked {
        let (address, tag) = match heap::first_forbidden(&self.values.memory, start, size) {
            None => return Ok(()),
            Some((address, Byte::FREED)) => (address, Tag::UseAfterFree),
            Some((address, _)) => (address, Tag::HeapBounds),
        };
        match self.checks.forbid(tag) {
            true => Err(self.explain_heap_access(tag, access, address, size).into()),
            false => Ok(()),
        }
    }
}
