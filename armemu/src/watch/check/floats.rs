//! Follows values through the floating-point registers, and holds functions to the rule that `d8`
//! to `d15` belong to the caller.

use std::ops::Range;

use armasm::isa::{
    Effects, Flags, FloatOperation, FloatTransfer, FloatUnaryOp, FloatWords, Register,
};

use super::Checker;
use super::shadow::{Holder, Origin, Taint};
use super::values::{Followed, Values};
use crate::machine::cpu::Cpu;

/// The words of `d8` to `d15`.
const PRESERVED: Range<usize> = 16..32;

pub(super) struct FloatTaints {
    words: [Taint; 64],
    /// The result of the last comparison.
    flags: Taint,
    /// Most programs never touch these registers, and then their calls need not either.
    is_used: bool,
    /// The words that the library has written since it was called, which hold its result.
    results: FloatWords,
}

impl Default for FloatTaints {
    fn default() -> Self {
        Self {
            words: [Taint::NONE; 64],
            flags: Taint::NONE,
            is_used: false,
            results: FloatWords(0),
        }
    }
}

impl FloatTaints {
    /// Leaves `taint_of` each register in those that a call may change.
    pub(super) fn clobber(&mut self, taint_of: impl Fn(Holder) -> Taint) {
        if self.is_used {
            let scratch = FloatWords(!std::mem::take(&mut self.results).0);
            for word in scratch.iter().filter(|word| !PRESERVED.contains(word)) {
                self.words[word] = taint_of(Holder::float(word));
            }
        }
    }
}

/// What one call has done to `d8` to `d15`. It is made when the call first writes one.
#[derive(Clone)]
pub(super) struct BorrowedFloats {
    /// For each word, what the caller had in it, and the instruction that last wrote it.
    words: [Option<(u32, u32)>; PRESERVED.end - PRESERVED.start],
}

impl BorrowedFloats {
    /// Each register that no longer holds what it did, with the instruction that last wrote it.
    pub(super) fn changed(&self, cpu: &Cpu) -> Vec<(String, u32)> {
        let words = PRESERVED.zip(self.words).filter_map(|(word, borrowed)| {
            let (old, writer) = borrowed?;
            (cpu.float_unit.word(word) != old).then(|| (format!("d{}", word / 2), writer))
        });
        let mut registers: Vec<_> = words.collect();
        registers.dedup_by(|second, first| first.0 == second.0);
        registers
    }
}

impl Checker {
    /// Marks every register as unwritten, if `unset`, and gives those that `main` must preserve
    /// values that it will not hit on by chance.
    pub(super) fn prepare_floats(&mut self, unset: bool, cpu: &mut Cpu) {
        const UNLIKELY: u32 = 0xca11_ed00;
        for word in PRESERVED {
            cpu.float_unit.set_word(word, UNLIKELY + word as u32);
        }
        if unset {
            let taint = |word| Taint::whole(Origin::Unset(Holder::float(word)));
            self.values.floats.words = std::array::from_fn(taint);
        }
    }

    /// Notes that the instruction about to run writes `words`.
    pub(super) fn note_float_writes(&mut self, words: FloatWords, cpu: &Cpu) {
        self.values.floats.is_used = true;
        if self.values.library_stack.is_some() {
            return self.values.floats.results.0 |= words.0;
        }
        let Some(frame) = self.frames.last_mut() else {
            return;
        };
        for word in words.iter().filter(|word| PRESERVED.contains(word)) {
            let unborrowed = || Box::new(BorrowedFloats { words: [None; _] });
            let slot =
                &mut frame.floats.get_or_insert_with(unborrowed).words[word - PRESERVED.start];
            let old = slot.map_or(cpu.float_unit.word(word), |(old, _)| old);
            *slot = Some((old, self.values.place));
        }
    }
}

impl Values {
    /// Follows an operation that touches no memory.
    pub(super) fn compute_float(
        &mut self,
        operation: FloatOperation,
        effects: &Effects,
    ) -> Followed {
        let mut read = effects.floats_read.iter();
        match operation {
            FloatOperation::Unary {
                op: FloatUnaryOp::Move,
                ..
            } => {
                for (to, from) in effects.floats_written.iter().zip(read) {
                    self.floats.words[to] = self.copy_of(self.floats.words[from]);
                }
            }
            FloatOperation::MoveSingle { rt, .. } | FloatOperation::MoveLane { rt, .. } => {
                self.exchange(&[rt], effects);
            }
            FloatOperation::MovePair { low, high, .. } => self.exchange(&[low, high], effects),
            // Programs read the status to change its rounding, which no comparison affects.
            FloatOperation::MoveStatus { to_core: true, rt } => self.set(rt, Taint::NONE),
            FloatOperation::MoveStatus { rt, .. } => self.floats.flags = self.operand(rt)?.spread(),
            FloatOperation::CopyFlags => self.taints.set_flags(Flags::ALL, self.floats.flags),
            FloatOperation::Binary { .. }
            | FloatOperation::Unary { .. }
            | FloatOperation::Constant { .. }
            | FloatOperation::Compare { .. }
            | FloatOperation::ConvertPrecision { .. }
            | FloatOperation::FromInteger { .. }
            | FloatOperation::ToInteger { .. }
            | FloatOperation::ConvertFixed { .. } => {
                let result = read.try_fold(Taint::NONE, |result, word| {
                    Ok(result.or(self.computed_with(self.floats.words[word])?.spread()))
                })?;
                for word in effects.floats_written.iter() {
                    self.floats.words[word] = result;
                }
                if effects.writes_float_flags {
                    self.floats.flags = result;
                }
            }
            FloatOperation::Transfer { .. } | FloatOperation::Multiple { .. } => {}
        }
        Ok(())
    }

    fn exchange(&mut self, core: &[Register], effects: &Effects) {
        for (&register, word) in core.iter().zip(effects.floats_read.iter()) {
            self.set(register, self.copy_of(self.floats.words[word]));
        }
        for (&register, word) in core.iter().zip(effects.floats_written.iter()) {
            self.floats.words[word] = self.copied(register);
        }
    }

    /// Follows a load or a store whose lowest address is `start`.
    pub(super) fn transfer_floats(&mut self, transfer: FloatTransfer, start: u32) -> Followed {
        self.write_back(transfer.step != 0, transfer.base, Taint::NONE);
        for (word, index) in transfer.words.iter().zip(0..) {
            let address = start.wrapping_add(4 * index);
            match transfer.load {
                true => self.floats.words[word] = self.load(address, 4),
                false => self.store(address, 4, self.copy_of(self.floats.words[word]))?,
            }
        }
        Ok(())
    }
}
