//! Keeps a record of the calls in progress, and holds each call and return to the convention.
//!
//! A tail call needs no record: its callee returns for its caller. Nor do the library's own calls.

use armasm::isa::{Control, Effects, Flags, MemoryAccess, Operation, Register, RegisterList};
use wacc_rt::symbols::{Contract, Role};

use super::code::Zone;
use super::finding::Tag;
use super::floats::BorrowedFloats;
use super::shadow::{Holder, Origin, Taint};
use super::taints::Slots;
use super::values::Purpose;
use super::{Checked, Checker, Errand};
use crate::engine::interp::footprint::Footprint;
use crate::machine::cpu::Cpu;
use crate::machine::linux::layout::MAX_CALL_DEPTH;
use crate::machine::memory::Memory;

/// r4 to r11, and sp.
pub(super) const PRESERVED: [Register; 9] = {
    use Register::*;
    [R4, R5, R6, R7, R8, R9, R10, R11, Sp]
};
const SCRATCH: [Register; 4] = [Register::R1, Register::R2, Register::R3, Register::R12];

/// Bounds the time spent in looking for a return's call among those that never returned.
const MAX_ABANDONED: usize = 256;

/// A call in progress.
#[derive(Clone)]
pub(super) struct Frame {
    pub(super) call: u32,
    pub(super) function: u32,
    pub(super) return_address: u32,
    /// The values of [`PRESERVED`] at the call.
    pub(super) values: [u32; 9],
    /// Where they had been written, so that a callee that restores one does not get the blame.
    written: [Option<u32>; 9],
    /// It may not have been meant as a call: it was a plain jump after `lr` was set, or a `bl` that
    /// stayed inside its function.
    is_guess: bool,
    /// The entry of the function that is running, which is not `function` after such a `bl`.
    owner: u32,
    /// Where on the stack the function has saved its return address.
    saved_at: Option<u32>,
    /// The instruction that has stored something else there since.
    pub(super) spoilt_by: Option<u32>,
    pub(super) floats: Option<Box<BorrowedFloats>>,
}

impl Frame {
    /// `sp` at the call.
    pub(super) fn stack_pointer(&self) -> u32 {
        let [.., last] = self.values;
        last
    }
}

/// The user's call of the library routine that is running.
pub(super) struct LibraryCall {
    pub(super) entry: u32,
    pub(super) routine: Contract,
    /// What `lr` held. After a tail call it may be a stale address inside the library.
    return_address: u32,
}

/// A jump that has just been made.
#[derive(Clone, Copy)]
pub(super) struct Jump {
    pub(super) from: u32,
    links: bool,
    /// Whether the instruction names its target.
    is_direct: bool,
    /// Whether it goes to `lr`, or to an address from the stack.
    looks_like_return: bool,
    /// Whether it is a branch that stays in its zone, of which no rule needs to hear.
    pub(super) is_plain: bool,
}

impl Jump {
    pub(super) fn of(from: u32, effects: &Effects, is_same_zone: impl Fn(u32) -> bool) -> Self {
        Self {
            from,
            links: effects.control.is_call(),
            is_direct: matches!(effects.control, Control::Jump(_) | Control::Call(_)),
            looks_like_return: match effects.memory {
                Some(MemoryAccess::Block(block)) => {
                    matches!(block.base, Register::Sp | Register::R11)
                }
                _ => effects.control == Control::Return,
            },
            is_plain: matches!(effects.control.at(from), Control::Jump(to) if is_same_zone(to)),
        }
    }
}

/// Whether `operation` puts a fixed address in `lr`, as `mov lr, pc` and `adr lr, back` do.
pub(super) fn prepares_call(operation: Operation) -> bool {
    match operation {
        Operation::Move {
            rd: Register::Lr,
            operand,
            ..
        } => operand == Register::Pc.into(),
        Operation::Data {
            rd: Register::Lr,
            rn,
            ..
        } => rn == Register::Pc,
        Operation::Transfer {
            rt: Register::Lr,
            address,
            ..
        } => address.base == Register::Pc,
        _ => false,
    }
}

impl Checker {
    /// Takes note of a jump that has reached `target`.
    pub(super) fn arrive(
        &mut self,
        jump: Jump,
        target: u32,
        cpu: &Cpu,
        memory: &Memory,
    ) -> Checked {
        if jump.links {
            self.values.set(Register::Lr, Taint::NONE);
        }
        let is_expected = self
            .frames
            .last()
            .is_some_and(|frame| frame.return_address == target);
        if self.code.is_library(jump.from) {
            let leaves = !self.code.is_library(target);
            let ends_call = self.library_call.as_ref().is_some_and(|call| {
                let is_unwound = self.values.library_stack == Some(cpu[Register::Sp]);
                is_expected || (is_unwound && call.return_address == target)
            });
            if leaves && jump.links {
                self.call_from_library(jump, target, cpu);
            } else if leaves || ends_call {
                self.return_from_library(target, cpu)?;
            } else if jump.links
                && let Role::Heap(service) = self.code.routine_at(target).role
            {
                // `getline` allocates on the program's behalf.
                self.errand = Some(Errand::Serve(service));
            }
            return Ok(());
        }
        let prepared = self.call_prepared_at.take();
        if jump.links {
            // A call of the next instruction only asks where it is.
            if target != cpu[Register::Lr] || self.code.has_label(target) {
                let owner = self.frames.last().map(|frame| frame.owner);
                match owner.filter(|&owner| self.bodies.is_jump(owner, target, &self.code, memory))
                {
                    Some(owner) => self.push_frame(jump, target, owner, cpu),
                    None => self.call(jump, target, cpu)?,
                }
            }
        } else if !jump.is_direct
            && (is_expected || jump.looks_like_return || self.ends_owner(target))
        {
            return self.leave(target, cpu);
        } else if prepared.is_some()
            && prepared == self.values.written[Register::Lr.index()]
            && self.code.is_user_instruction(cpu[Register::Lr])
        {
            self.call(jump, target, cpu)?;
        }
        if !jump.is_direct {
            self.judge(self.values.of(Register::Pc).rely_on(Purpose::Jump))?;
            self.values.taints.set(Register::Pc, Taint::NONE);
        }
        if self.code.is_library(target) {
            self.enter_library(target, cpu)?;
        }
        Ok(())
    }

    /// Whether `target` is where the running function returns to, past any `bl` that was a jump.
    fn ends_owner(&self, target: u32) -> bool {
        let mut recent = self.frames.iter().rev().take(MAX_ABANDONED);
        let call = recent.find(|frame| frame.owner == frame.function);
        call.is_some_and(|frame| frame.return_address == target)
    }

    fn call(&mut self, jump: Jump, function: u32, cpu: &Cpu) -> Checked {
        self.check_alignment(function, cpu)?;
        self.push_frame(jump, function, function, cpu);
        Ok(())
    }

    fn push_frame(&mut self, jump: Jump, function: u32, owner: u32, cpu: &Cpu) {
        if self.frames.len() == MAX_CALL_DEPTH {
            self.frames.drain(..MAX_CALL_DEPTH / 2);
        }
        self.frames.push(Frame {
            call: jump.from,
            function,
            return_address: cpu[Register::Lr],
            values: PRESERVED.map(|register| cpu[register]),
            written: PRESERVED.map(|register| self.values.written[register.index()]),
            is_guess: !jump.links || owner != function,
            owner,
            saved_at: None,
            spoilt_by: None,
            floats: None,
        });
    }

    fn check_alignment(&mut self, function: u32, cpu: &Cpu) -> Checked {
        let cause = self.misaligned_at.unwrap_or(self.values.place);
        if cpu[Register::Sp].is_multiple_of(4) || !self.is_news(Tag::StackAlignment, [cause]) {
            return Ok(());
        }
        self.outlive(self.explain_misaligned_call(function, cpu[Register::Sp]))
    }

    /// Whether [`Self::note_store`] would have nothing to note of a store that does not read `lr`.
    #[inline(always)]
    pub(super) fn spares_return_addresses(&self, store: Footprint) -> bool {
        self.frames.last().is_none_or(|frame| {
            let is_spoilt = frame.saved_at.is_some_and(|slot| store.overlaps(slot, 4));
            frame.stack_pointer() > store.start && !is_spoilt
        })
    }

    /// Notes where a function saves its return address, and which store overwrites one.
    pub(super) fn note_store(&mut self, store: Footprint, reads: RegisterList, cpu: &Cpu) {
        // The stack grows down, so the word belongs to the innermost call that began above it.
        let began_above = |frame: &Frame| frame.stack_pointer() > store.start;
        let depth = match self.frames.last().is_some_and(began_above) {
            true => self.frames.len(),
            false => self.frames.partition_point(began_above),
        };
        let (is_innermost, place) = (depth == self.frames.len(), self.values.place);
        let Some(frame) = self.frames[..depth].last_mut() else {
            return;
        };
        let saves_lr = reads.contains(Register::Lr)
            && cpu[Register::Lr] == frame.return_address
            && self.values.library_stack.is_none();
        if is_innermost && saves_lr && frame.saved_at.is_none() {
            // Registers are stored in order, and only `pc` comes after `lr`.
            let words = 1 + u32::from(reads.contains(Register::Pc));
            frame.saved_at = Some(store.start.wrapping_add(store.size).wrapping_sub(4 * words));
        } else if frame.saved_at.is_some_and(|slot| store.overlaps(slot, 4)) {
            frame.spoilt_by = Some(place);
        }
    }

    fn leave(&mut self, target: u32, cpu: &Cpu) -> Checked {
        self.values.taints.set(Register::Pc, Taint::NONE);
        let is_sound = |frame: &&Frame| {
            let changes = PRESERVED.into_iter().zip(frame.values);
            changes.fold(0, |bits, (register, old)| bits | cpu[register] ^ old) == 0
                && frame.return_address == target
                && frame.floats.is_none()
        };
        if let Some(frame) = self.frames.last().filter(is_sound) {
            for (register, &writer) in PRESERVED.iter().zip(&frame.written) {
                self.values.written[register.index()] = writer;
            }
            self.frames.truncate(self.frames.len() - 1);
            self.last_return_address = target;
        } else {
            self.judge_return(target, cpu)?;
            self.pop_frames(target, cpu);
        }
        if self.code.is_library(target) {
            self.values.library_stack = Some(cpu[Register::Sp]);
        }
        Ok(())
    }

    #[inline(never)]
    fn judge_return(&mut self, target: u32, cpu: &Cpu) -> Checked {
        let is_wrong_guess = |frame: &mut Frame| frame.is_guess && frame.return_address != target;
        while self.frames.pop_if(is_wrong_guess).is_some() {}
        if let Some(frame) = self.frames.last().cloned() {
            let changed = (PRESERVED.into_iter().zip(frame.values))
                .filter(|&(register, old)| cpu[register] != old);
            let (written, place) = (self.values.written, self.values.place);
            let writers = changed.map(|(register, _)| written[register.index()].unwrap_or(place));
            let floats = frame
                .floats
                .as_ref()
                .map_or(Vec::new(), |it| it.changed(cpu));
            let writers = writers.chain(floats.iter().map(|&(_, writer)| writer));
            let is_astray =
                target != frame.return_address || cpu[Register::Sp] != frame.stack_pointer();
            let is_clobbered =
                PRESERVED.map(|register| cpu[register]) != frame.values || !floats.is_empty();
            if (is_astray || (is_clobbered && self.is_news(Tag::CalleeSaved, writers)))
                && let Some(finding) = self.explain_return(&frame, target, cpu)
            {
                self.outlive(finding)?;
            }
        }
        Ok(())
    }

    /// Ends the call that returns to `target`, with any that it has abandoned.
    fn pop_frames(&mut self, target: u32, cpu: &Cpu) {
        let mut recent = self.frames.iter().enumerate().rev().take(MAX_ABANDONED);
        let Some((depth, frame)) = recent.find(|(_, frame)| frame.return_address == target) else {
            return;
        };
        for (index, register) in PRESERVED.into_iter().enumerate() {
            if cpu[register] == frame.values[index] {
                self.values.written[register.index()] = frame.written[index];
            }
        }
        self.frames.truncate(depth);
        self.last_return_address = target;
    }

    fn call_from_library(&mut self, jump: Jump, function: u32, cpu: &Cpu) {
        self.library_call = None;
        self.values.library_stack = None;
        self.push_frame(jump, function, function, cpu);
        if self.code.main == Some(function) {
            self.errand = Some(Errand::PrepareMain);
        }
    }

    /// Gives the registers that `main` must preserve values that it will not hit on by chance.
    pub(super) fn prepare_main(&mut self, cpu: &mut Cpu) {
        const UNLIKELY: u32 = 0xca11_ee00;
        for &register in &Register::ALL[Register::R3.index()..=Register::R12.index()] {
            cpu[register] = UNLIKELY + register.code();
            if self.checks.forbid(Tag::Uninitialised) {
                let unset = Taint::whole(Origin::Unset(Holder::Core(register)));
                self.values.taints.set(register, unset);
            }
        }
        self.prepare_floats(self.checks.forbid(Tag::Uninitialised), cpu);
        if let Some(frame) = self.frames.last_mut() {
            frame.values = PRESERVED.map(|register| cpu[register]);
        }
    }

    fn enter_library(&mut self, entry: u32, cpu: &Cpu) -> Checked {
        let routine = self.code.routine_at(entry);
        let stack_pointer = cpu[Register::Sp];
        self.check_alignment(entry, cpu)?;
        if stack_pointer % 8 == 4
            && routine.error().is_none()
            && self.checks.forbid(Tag::StackAlignment)
            && self.warning.is_none()
        {
            self.warning = Some(self.finish(self.explain_misaligned_call(entry, stack_pointer)));
        }
        self.library_call = Some(LibraryCall {
            entry,
            routine,
            return_address: cpu[Register::Lr],
        });
        (self.preserved).copy(PRESERVED.into_iter().collect(), &self.values.taints);
        // Optimised code may compute with registers whose values do not matter to it.
        (self.values.taints).make_sound(Slots::after(routine.arguments));
        self.values.library_stack = Some(stack_pointer);
        if let Role::Heap(service) = routine.role {
            self.errand = Some(Errand::Serve(service));
        }
        Ok(())
    }

    pub(super) fn return_from_library(&mut self, target: u32, cpu: &Cpu) -> Checked {
        self.values.library_stack = None;
        if let Some(call) = self.library_call.take() {
            (self.values.taints).copy(PRESERVED.into_iter().collect(), &self.preserved);
            self.clobber(&call);
        }
        self.leave(target, cpu)
    }

    fn clobber(&mut self, call: &LibraryCall) {
        let is_checked = self.checks.forbid(Tag::CallerSaved);
        let values = &mut self.values;
        let (place, written) = (values.place, &values.written);
        let left_in = |register: Option<Holder>| match is_checked {
            false => Taint::NONE,
            true => Taint::whole(Origin::Clobbered {
                register,
                call: place,
                routine: call.entry,
                written: match register {
                    Some(Holder::Core(register)) => written[register.index()],
                    Some(Holder::Double(_)) | None => None,
                },
                first_copy: None,
            }),
        };
        let results = call.routine.results;
        for &register in &SCRATCH[results - 1..] {
            (values.taints).set(register, left_in(Some(Holder::Core(register))));
        }
        values.floats.clobber(|register| left_in(Some(register)));
        if call.routine.role != Role::Comparison {
            values.taints.set_flags(Flags::ALL, left_in(None));
        }
        values.taints.set(Register::Lr, Taint::NONE);
        values.written[..results].fill(Some(place));
    }

    /// Fails if execution may not go on at `address`, which is in `zone`.
    #[inline(always)]
    pub(super) fn check_zone(&self, zone: Zone, address: u32) -> Checked {
        let is_astray = match zone {
            Zone::User => false,
            Zone::Library => self.values.library_stack.is_none(),
            Zone::Data | Zone::End => true,
        };
        if is_astray && self.checks.forbid(Tag::ExecutedData) {
            std::hint::cold_path();
            let by_jump = self.landing == Some(address);
            return Err(self.explain_executed_data(zone, address, by_jump).into());
        }
        Ok(())
    }
}
