//! The checker: watches every instruction, and stops at the first that breaks a rule.
//!
//! `calls` holds calls and returns to the convention, `values` follows what was never written or
//! was lost in a library call, `floats` does both for floating point, `heap` and `services` replace
//! the allocator, `system` watches system calls, and `explain` words what they find. `glance` passes
//! most instructions before any of them is asked.
//!
//! Invariants: an access is judged before it happens, and a jump as soon as it lands. The library
//! is followed like any other code, but whatever goes wrong in it is laid at the user's call.

mod bodies;
mod calls;
mod code;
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
mod system;
mod values;

use std::ops::ControlFlow;

use armasm::isa::{
    self, AnyInstruction, AnyOperation, Condition, Effects, FloatTransfer, Operation, Register,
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
pub use finding::{Checks, Finding, Leak, Tag};
use glance::{Doubts, Plan};
use heap::Heap;
pub(crate) use render::render_leaks;
use shadow::{Byte, Taint};
pub(crate) use slips::GRACE_INSTRUCTIONS;
use slips::Slips;
use values::{Misuse, Purpose, Values};

type Checked<T = ()> = Result<T, Box<Finding>>;

const DECODED_SLOTS: usize = 4096;

#[derive(Clone, Copy)]
struct Decoded {
    address: u32,
    word: u32,
    instruction: AnyInstruction,
    effects: Effects,
    zone: Zone,
    /// What it is if it jumps.
    jump: Jump,
}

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
    decoded: Vec<Option<Decoded>>,
    plans: Box<[Plan; DECODED_SLOTS]>,
    /// That of memory when the plans were made.
    code_version: u64,
    doubts: Doubts,
    values: Values,
    heap: Heap,
    /// Whether our heap has been full, so that the runtime was left to allocate.
    runtime_has_blocks: bool,

    frames: Vec<Frame>,
    library_call: Option<LibraryCall>,
    /// The instruction since the last jump that put a fixed address in `lr`.
    call_prepared_at: Option<u32>,
    last_return_address: u32,
    stack_pointer: u32,
    misaligned_at: Option<u32>,

    /// The latest instruction that was looked at closely, as the jump that it is if `has_jumped`.
    latest: Jump,
    has_jumped: bool,
    /// Whether the latest instruction is a branch of which no rule needs to hear.
    is_plain_branch: bool,
    /// Whether the next instruction has been judged already.
    is_retrying: bool,
    latest_footprint: Option<Footprint>,
    /// The address and size of what the latest system call may fill in.
    kernel_may_write: Option<(u32, u32)>,

    errand: Option<Errand>,
    finding: Option<Box<Finding>>,
    warning: Option<Finding>,
    slips: Slips,
}

impl Observer for Checker {
    #[inline(always)]
    fn glance(&mut self, address: u32, cpu: &Cpu, _: &Memory) -> bool {
        self.passes(address, cpu)
    }

    #[inline(never)]
    fn before_instruction(&mut self, address: u32, cpu: &Cpu, memory: &Memory) -> ControlFlow<()> {
        if std::mem::take(&mut self.is_retrying) {
            return ControlFlow::Continue(());
        }
        if let Err(finding) = self.inspect(address, cpu, memory) {
            self.finding = Some(finding);
        }
        match (&self.finding, self.errand) {
            (None, None) => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        }
    }

    #[inline(always)]
    fn after_jump(&mut self, _: u32, _: &Cpu, _: &Memory) -> ControlFlow<()> {
        if !self.is_plain_branch {
            (self.has_jumped, self.doubts) = (true, Doubts::ALL);
        }
        ControlFlow::Continue(())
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
            .fill(layout::STACK.start..stack_pointer, Byte::NeverWritten);
        Self {
            checks,
            code,
            bodies: Bodies::default(),
            decoded: vec![None; DECODED_SLOTS],
            plans: Box::new([Plan::NONE; _]),
            code_version: 0,
            doubts: Doubts::ALL,
            values,
            heap: Heap::new(max_memory),
            runtime_has_blocks: false,
            frames: Vec::new(),
            library_call: None,
            call_prepared_at: None,
            last_return_address: 0,
            stack_pointer,
            misaligned_at: None,
            latest: Jump::of(entry, &Effects::default()),
            has_jumped: false,
            is_plain_branch: false,
            is_retrying: false,
            latest_footprint: None,
            kernel_may_write: None,
            errand: None,
            finding: None,
            warning: None,
            slips: Slips::default(),
        }
    }

    /// Does whatever the checker paused the interpreter for, if it did.
    pub(crate) fn resume(&mut self, cpu: &mut Cpu, memory: &mut Memory) {
        self.doubts = Doubts::ALL;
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
                    self.values.registers[0] = Taint::NONE;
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
        // A jump to where nothing can be fetched has not been judged yet.
        let finding = match (self.finding.take(), stop) {
            (Some(finding), _) => *finding,
            (None, Stop::Fault(cause)) => match self.judge_landing(cause, cpu, memory) {
                Err(finding) => *finding,
                Ok(()) => self.explain_fault(cause, self.latest_footprint)?,
            },
            (None, _) => return None,
        };
        Some(self.finish(finding))
    }

    fn judge_landing(&mut self, cause: Cause, cpu: &Cpu, memory: &Memory) -> Checked {
        let address = cpu[Register::Pc];
        let by_jump = self.settle(address, cpu, memory)?;
        self.start_at_main(address);
        match (cause, self.code.zone(address)) {
            (Cause::Unmapped { .. }, _) if by_jump => Ok(()),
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
            (_, Zone::Data) => self.check_zone(Zone::Data, address, by_jump),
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

    /// Takes note of what the latest instruction did to `sp` and `pc`, and tells if it jumped.
    #[inline(always)]
    fn settle(&mut self, address: u32, cpu: &Cpu, memory: &Memory) -> Checked<bool> {
        let (old, new) = (self.stack_pointer, cpu[Register::Sp]);
        if old != new {
            self.stack_pointer = new;
            if layout::encloses(&layout::STACK, &(old..new)) {
                self.values.memory.fill(old..new, Byte::NeverWritten);
            }
            // Releasing an odd amount, as the library does too, only undoes an earlier move.
            let is_cause = new < old || self.misaligned_at.is_none();
            if old.is_multiple_of(4) && !new.is_multiple_of(4) && is_cause {
                self.misaligned_at = Some(self.values.place);
            }
        }
        let has_jumped = std::mem::take(&mut self.has_jumped);
        if has_jumped {
            self.arrive(self.latest, address, cpu, memory)?;
        }
        Ok(has_jumped)
    }

    fn inspect(&mut self, address: u32, cpu: &Cpu, memory: &Memory) -> Checked {
        let by_jump = self.settle(address, cpu, memory)?;
        if self.errand.is_some() {
            return Ok(());
        }
        if self.plans[address as usize / 4 % DECODED_SLOTS].is_for(address) {
            self.renew_doubts();
            if self.passes(address, cpu) {
                return Ok(());
            }
        }
        self.doubts = Doubts::ALL;
        let &Decoded {
            instruction,
            effects,
            zone,
            jump,
            ..
        } = self.decode(address, memory);
        if matches!(zone, Zone::Data | Zone::End) {
            self.start_at_main(address);
        }
        self.check_zone(zone, address, by_jump)?;
        if zone != Zone::Library {
            self.values.place = address;
        }
        let AnyInstruction {
            condition,
            operation,
        } = instruction;
        (self.latest, self.is_plain_branch) = (jump, false);
        if condition != Condition::Always {
            self.judge(
                self.values
                    .flags
                    .tested_by(condition)
                    .rely_on(Purpose::Condition),
            )?;
            if !TruthTable::of(condition).holds(cpu.flags) {
                return Ok(());
            }
        }
        if operation.base().is_some_and(calls::prepares_call) {
            self.call_prepared_at = Some(address);
        }
        self.latest_footprint = (effects.memory).map(|access| Footprint::of(access, address, cpu));
        if let Some(footprint) = self.latest_footprint {
            self.judge(self.values.locate(footprint))?;
            self.check_heap_access(footprint.access, footprint.start, footprint.size)?;
            if footprint.access == Access::Write {
                self.note_store(footprint, &effects, cpu);
            }
        }
        let followed = match (operation, self.latest_footprint) {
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

    #[inline(always)]
    fn decode(&mut self, address: u32, memory: &Memory) -> &Decoded {
        let word = memory.load_word(address).unwrap_or_default();
        let place = address as usize / 4 % DECODED_SLOTS;
        let slot = &mut self.decoded[place];
        slot.take_if(|decoded| (decoded.address, decoded.word) != (address, word));
        slot.get_or_insert_with(|| {
            std::hint::cold_path();
            let instruction = isa::fetch(address, |_| Some(word)).and_then(|it| it.instruction);
            let undefined = Operation::Undefined(0).when(Condition::Always);
            let instruction = instruction.unwrap_or(undefined.into());
            let effects = instruction.operation.effects();
            let decoded = Decoded {
                address,
                word,
                instruction,
                effects,
                zone: self.code.zone(address),
                jump: Jump::of(address, &effects),
            };
            self.plans[place] = Plan::of(&decoded, &self.code, memory);
            decoded
        })
    }

    fn check_heap_access(&self, access: Access, start: u32, size: u32) -> Checked {
        let (address, tag) = match heap::first_forbidden(&self.values.memory, start, size) {
            None => return Ok(()),
            Some((address, Byte::Freed)) => (address, Tag::UseAfterFree),
            Some((address, _)) => (address, Tag::HeapBounds),
        };
        match self.checks.forbid(tag) {
            true => Err(self.explain_heap_access(tag, access, address, size).into()),
            false => Ok(()),
        }
    }
}
