//! As much of Linux as a static program with one thread needs.
//!
//! Invariants: the guest reaches its three streams and nothing else on the host, not even the
//! clock or a random number, so the same input always gives the same run. An unknown system call
//! fails with ENOSYS. Signals have their default effects, since no handler can be installed.

mod exec;
mod files;
mod heap;
mod helpers;
pub(crate) mod layout;
mod ring;

use crate::alarm::Alarm;
use crate::cpu::Cpu;
use crate::elf::Executable;
use crate::memory::{BadAccess, Memory, OutOfMemory};
use crate::options::Streams;
use crate::outcome::Cause;
use crate::stop::Stop;
pub(crate) use exec::{Image, exec};
use files::Files;
use heap::Heap;
pub(crate) use ring::OutputRing;

const PROCESS_ID: u32 = 1000;
const USER_ID: u32 = 1000;

/// The numbers of the ARM EABI's system calls.
pub(crate) mod number {
    pub(crate) const EXIT: u32 = 1;
    pub(crate) const READ: u32 = 3;
    pub(crate) const WRITE: u32 = 4;
    pub(crate) const CLOSE: u32 = 6;
    pub(crate) const LSEEK: u32 = 19;
    pub(crate) const GETPID: u32 = 20;
    pub(crate) const KILL: u32 = 37;
    pub(crate) const BRK: u32 = 45;
    pub(crate) const IOCTL: u32 = 54;
    pub(crate) const MUNMAP: u32 = 91;
    pub(crate) const MPROTECT: u32 = 125;
    pub(crate) const LLSEEK: u32 = 140;
    pub(crate) const WRITEV: u32 = 146;
    pub(crate) const RT_SIGPROCMASK: u32 = 175;
    pub(crate) const MMAP2: u32 = 192;
    pub(crate) const FSTAT64: u32 = 197;
    pub(crate) const GETUID32: u32 = 199;
    pub(crate) const GETEGID32: u32 = 202;
    pub(crate) const GETTID: u32 = 224;
    pub(crate) const TKILL: u32 = 238;
    pub(crate) const EXIT_GROUP: u32 = 248;
    pub(crate) const SET_TID_ADDRESS: u32 = 256;
    pub(crate) const TGKILL: u32 = 268;
    pub(crate) const FSTATAT64: u32 = 327;
    pub(crate) const CACHEFLUSH: u32 = 0xf_0002;
    pub(crate) const SET_TLS: u32 = 0xf_0005;
}

#[derive(Clone, Copy)]
enum Errno {
    NoProcess = 3,
    InputOutput = 5,
    BadDescriptor = 9,
    NoMemory = 12,
    BadAddress = 14,
    NoDevice = 19,
    Invalid = 22,
    NotTerminal = 25,
    NoSpace = 28,
    NotSeekable = 29,
    NotImplemented = 38,
}

/// Why a system call gives no result.
enum Failure {
    Error(Errno),
    Stop(Stop),
}

type Reply = Result<u32, Failure>;

impl From<Errno> for Failure {
    fn from(errno: Errno) -> Self {
        Self::Error(errno)
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

impl From<BadAccess> for Failure {
    fn from(_: BadAccess) -> Self {
        Errno::BadAddress.into()
    }
}

impl From<OutOfMemory> for Failure {
    fn from(_: OutOfMemory) -> Self {
        Errno::NoMemory.into()
    }
}

/// The kernel's side of one process.
pub(crate) struct Kernel<'io> {
    files: Files<'io>,
    heap: Heap,
}

impl<'io> Kernel<'io> {
    pub(crate) fn new(
        executable: &Executable,
        image: &Image,
        streams: Streams<'io>,
        alarm: Alarm,
    ) -> Self {
        let ring = executable.symbols().as_ref().and_then(OutputRing::find);
        Self {
            files: Files::new(streams, ring, alarm),
            heap: Heap::new(image.heap_start, &image.memory),
        }
    }

    /// Serves the call that r7 names, with its arguments from r0 on and its result in r0.
    pub(crate) fn system_call(&mut self, cpu: &mut Cpu, memory: &mut Memory) -> Result<(), Stop> {
        cpu.registers[0] = match self.dispatch(cpu, memory) {
            Ok(value) => value,
            Err(Failure::Error(errno)) => (errno as u32).wrapping_neg(),
            Err(Failure::Stop(stop)) => return Err(stop),
        };
        Ok(())
    }

    fn dispatch(&mut self, cpu: &mut Cpu, memory: &mut Memory) -> Reply {
        let [first, second, third, fourth, ..] = cpu.registers;
        let files = &mut self.files;
        match cpu.registers[7] {
            number::EXIT | number::EXIT_GROUP => Err(Stop::Exit(first as u8).into()),

            number::READ => files.read(memory, [first, second, third]),
            number::WRITE => files.write(memory, [first, second, third]),
            number::WRITEV => files.writev(memory, [first, second, third]),
            number::IOCTL => files.ioctl(memory, [first, second, third]),
            number::FSTAT64 => files.fstat(memory, first, second),
            number::FSTATAT64 => files.fstat(memory, first, third),
            number::CLOSE => files.close(first),
            number::LSEEK | number::LLSEEK => {
                files.open(first)?;
                Err(Errno::NotSeekable.into())
            }

            number::BRK => Ok(self.heap.brk(memory, first)),
            number::MMAP2 => self.heap.mmap(memory, [first, second, third, fourth]),
            number::MUNMAP => heap::munmap(memory, first, second),
            number::MPROTECT => heap::mprotect(memory, first, second, third),

            number::GETPID | number::GETTID | number::SET_TID_ADDRESS => Ok(PROCESS_ID),
            number::GETUID32..=number::GETEGID32 => Ok(USER_ID),
            number::KILL | number::TKILL => kill(first, second),
            number::TGKILL => kill(second, third),
            number::SET_TLS => {
                cpu.thread_pointer = first;
                Ok(0)
            }
            // No signal comes from outside, and no cache is ever out of date.
            number::RT_SIGPROCMASK | number::CACHEFLUSH => Ok(0),
            _ => Err(Errno::NotImplemented.into()),
        }
    }

    /// Writes out what the program has printed into our runtime's buffer.
    pub(crate) fn rescue_output(&mut self, memory: &Memory) {
        self.files.rescue_output(memory);
    }
}

/// What the kernel remembers of a process, apart from its streams. A copy can be returned to.
#[derive(Clone)]
pub(crate) struct KernelState {
    is_open: [bool; 3],
    heap: Heap,
}

impl KernelState {
    pub(crate) fn new(image: &Image) -> Self {
        Self {
            is_open: [true; 3],
            heap: Heap::new(image.heap_start, &image.memory),
        }
    }

    /// As [`Kernel::system_call`], on streams that are lent for this one call.
    pub(crate) fn system_call(
        &mut self,
        cpu: &mut Cpu,
        memory: &mut Memory,
        streams: Streams,
        alarm: Alarm,
    ) -> Result<(), Stop> {
        let mut kernel = Kernel {
            files: Files::new(streams, None, alarm),
            heap: self.heap.clone(),
        };
        kernel.files.is_open = self.is_open;
        let result = kernel.system_call(cpu, memory);
        (self.is_open, self.heap) = (kernel.files.is_open, kernel.heap);
        result
    }
}

/// Why Linux kills a program for an access that `memory` has refused.
pub(crate) fn cause_of(bad: BadAccess, memory: &Memory) -> Cause {
    match memory.explain(bad) {
        Cause::Unmapped { address, .. } if layout::STACK_GUARD.contains(&address) => {
            Cause::StackOverflow { address }
        }
        cause => cause,
    }
}

fn kill(process: u32, signal: u32) -> Reply {
    const OWN_GROUP: u32 = 0;
    if process != PROCESS_ID && process != OWN_GROUP {
        return Err(Errno::NoProcess.into());
    }
    match signal {
        // The probe, the signals of job control, and those that are ignored by default.
        0 | 17..=23 | 28 => Ok(0),
        1..=64 => Err(Stop::Fault(Cause::Signal(signal as u8)).into()),
        _ => Err(Errno::Invalid.into()),
    }
}
