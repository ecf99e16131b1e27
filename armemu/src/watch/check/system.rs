//! Checks what a program gives to a system call, and notes what the kernel has written.

use armasm::isa::Register;

use super::decoded::Cache;
use super::finding::Tag;
use super::shadow::{Byte, Taint};
use super::values::Purpose;
use super::{Checked, Checker, heap};
use crate::machine::cpu::Cpu;
use crate::machine::fault::Access;
use crate::machine::linux::{self, Complaint, TimeFormat, number};
use crate::machine::memory::Memory;

/// The address and size of what the call that `cpu` is about to make may fill in.
fn destination(cpu: &Cpu) -> Option<(u32, u32)> {
    let [first, second, third, fourth, ..] = cpu.registers;
    Some(match cpu[Register::R7] {
        number::READ => (second, third),
        number::FSTAT64 => (second, linux::STAT_SIZE),
        number::FSTATAT64 => (third, linux::STAT_SIZE),
        number::IOCTL if second == linux::TCGETS => (third, linux::TERMIOS_SIZE),
        number::LLSEEK => (fourth, size_of::<u64>() as u32),
        number::SIGPROCMASK => (third, linux::OLD_SET_SIZE),
        number::RT_SIGPROCMASK => (third, linux::SET_SIZE),
        number::GETTIMEOFDAY => (first, TimeFormat::Microseconds.size()),
        number::CLOCK_GETTIME => (second, TimeFormat::Nanoseconds.size()),
        number::CLOCK_GETTIME64 => (second, TimeFormat::WideNanoseconds.size()),
        _ => return None,
    })
}

impl Checker {
    pub(super) fn check_system_call(&mut self, cpu: &Cpu, memory: &Memory) -> Checked {
        self.kernel_may_write = destination(cpu);
        let [_, buffer, size, ..] = cpu.registers;
        let [first, second, third] =
            [Register::R0, Register::R1, Register::R2].map(|it| self.values.of(it));
        self.judge(self.values.of(Register::R7).rely_on(Purpose::Argument))?;
        let call = cpu[Register::R7];
        if matches!(call, number::READ | number::WRITE | number::WRITEV) {
            self.judge(first.or(second).or(third).rely_on(Purpose::Argument))?;
        }
        match call {
            number::EXIT | number::EXIT_GROUP => {
                let status = first.with_bits(first.bits & 0xff);
                self.judge(status.rely_on(Purpose::ExitStatus))
            }
            number::WRITE => self.check_output(buffer, size, memory),
            number::WRITEV if size <= linux::MAX_PARTS => {
                self.check_heap_access(Access::Read, buffer, 8 * size)?;
                let word = |index: u32| memory.load_word(buffer.wrapping_add(4 * index)).ok();
                let mut parts = (0..size).map_while(|part| word(2 * part).zip(word(2 * part + 1)));
                parts.try_for_each(|(start, size)| self.check_output(start, size, memory))
            }
            _ => self.kernel_may_write.map_or(Ok(()), |(start, size)| {
                self.check_heap_access(Access::Write, start, size)
            }),
        }
    }

    fn check_output(&self, start: u32, size: u32, memory: &Memory) -> Checked {
        self.check_heap_access(Access::Read, start, size)?;
        if memory.check(start, size as usize, Access::Read).is_ok() {
            for address in start..start + size {
                self.judge(self.values.load(address, 1).rely_on(Purpose::Output))?;
            }
        }
        Ok(())
    }

    pub(crate) fn after_system_call(
        &mut self,
        cpu: &Cpu,
        memory: &Memory,
        complaint: Option<Complaint>,
    ) {
        if let Some(Complaint::BadAddress(bad)) = complaint
            && self.checks.forbid(Tag::BadAddress)
        {
            self.finding = Some(self.explain_bad_buffer(bad, cpu, memory).into());
        }
        if self.code_version != memory.code_version() {
            self.code_version = memory.code_version();
            self.decoded = Cache::default();
        }
        let result = cpu[Register::R0];
        let written = self
            .kernel_may_write
            .and_then(|(start, size)| match cpu[Register::R7] {
                number::READ => (result <= size).then_some((start, result)),
                _ => (result == 0).then_some((start, size)),
            });
        if let Some((start, size)) = written
            && heap::first_forbidden(&self.values.memory, start, size).is_none()
        {
            let bytes = start..start.saturating_add(size);
            self.values.memory.fill(bytes, Byte::WRITTEN);
        }
        self.values.taints.set(Register::R0, Taint::NONE);
    }
}
