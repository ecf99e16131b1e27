//! As much of Linux as a static program with one thread needs.
//!
//! Invariants: the guest reaches its three streams, and a clock if the caller gives one, and nothing
//! else on the host, not even a random number. So with no clock, the same input always gives the
//! same run. An unknown system call fails with ENOSYS. Signals have their default effects, since no
//! handler can be installed.

mod clock;
mod exec;
mod files;
mod heap;
mod helpers;
pub(crate) mod layout;
mod refusals;
mod ring;
mod signals;

use crate::machine::alarm::Alarm;
use crate::machine::cpu::Cpu;
use crate::machine::elf::Executable;
use crate::machine::fault::{BadAccess, Cause, Stop};
use crate::machine::memory::{Memory, OutOfMemory};
use crate::machine::streams::Streams;
use clock::Clock;
pub(crate) use clock::TimeFormat;
pub(crate) use exec::{Image, exec};
use files::Files;
pub(crate) use files::{MAX_PARTS, STAT_SIZE, TCGETS, TERMIOS_SIZE};
use heap::Heap;
pub(crate) use refusals::{Refusals, name_of_call};
pub(crate) use ring::OutputRing;
use signals::Signals;
pub(crate) use signals::{OLD_SET_SIZE, SET_SIZE};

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
    pub(crate) const GETTIMEOFDAY: u32 = 78;
    pub(crate) const MUNMAP: u32 = 91;
    pub(crate) const MPROTECT: u32 = 125;
    pub(crate) const SIGPROCMASK: u32 = 126;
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
    pub(crate) const CLOCK_GETTIME: u32 = 263;
    pub(crate) const TGKILL: u32 = 268;
    pub(crate) const FSTATAT64: u32 = 327;
    pub(crate) const CLOCK_GETTIME64: u32 = 403;
    pub(crate) const CACHEFLUSH: u32 = 0xf_0002;
    pub(crate) const SET_TLS: u32 = 0xf_0005;
}

#[derive(Clone, Copy)]
enum Errno {
    NoEntry = 2,
    NoProcess = 3,
    InputOutput = 5,
    BadDescriptor = 9,
    NoMemory = 12,
    BadAddress = 14,
    Exists = 17,
    NoDevice = 19,
    Invalid = 22,
    NotTerminal = 25,
    NoSpace = 28,
    NotSeekable = 29,
    NotImplemented = 38,
    Overflow = 75,
}

/// A failure of a system call that is worth more than its error number.
#[derive(Clone, Copy)]
pub(crate) enum Complaint {
    /// Linux may have the call, but we do not.
    Refused,
    BadAddress(BadAccess),
}

/// Why a system call gives no result.
enum Failure {
    Error(Errno),
    Complaint(Complaint),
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

impl From<Complaint> for Failure {
    fn from(complaint: Complaint) -> Self {
        Self::Complaint(complaint)
    }
}

impl From<BadAccess> for Failure {
    fn from(bad: BadAccess) -> Self {
        Complaint::BadAddress(bad).into()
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
    signals: Signals,
    clock: Clock,
}

impl<'io> Kernel<'io> {
    pub(crate) fn new(
        executable: &Executable,
        image: &Image,
        streams: Streams<'io>,
        alarm: Alarm,
    ) -> Self {
        let started = streams.time();
        let ring = executable.symbols().as_ref().and_then(OutputRing::find);
        Self {
            files: Files::new(streams, ring, alarm),
            heap: Heap::new(image.heap_start, &image.memory),
            signals: Signals::default(),
            clock: Clock {
                started,
                readings: 0,
            },
        }
    }

    /// Serves the call that r7 names, with its arguments from r0 on and its result in r0.
    pub(crate) fn system_call(
        &mut self,
        cpu: &mut Cpu,
        memory: &mut Memory,
    ) -> Result<Option<Complaint>, Stop> {
        let (errno, complaint) = match self.dispatch(cpu, memory) {
            Ok(value) => {
                cpu.registers[0] = value;
                return Ok(None);
            }
            Err(Failure::Stop(stop)) => return Err(stop),
            Err(Failure::Error(errno)) => (errno, None),
            Err(Failure::Complaint(complaint)) => match complaint {
                Complaint::Refused => (Errno::NotImplemented, Some(complaint)),
                Complaint::BadAddress(_) => (Errno::BadAddress, Some(complaint)),
            },
        };
        cpu.registers[0] = (errno as u32).wrapping_neg();
        Ok(complaint)
    }

    fn dispatch(&mut self, cpu: &mut Cpu, memory: &mut Memory) -> Reply {
        let [first, second, third, fourth, fifth, ..] = cpu.registers;
        let files = &mut self.files;
        match cpu.registers[7] {
            number::EXIT | number::EXIT_GROUP => Err(Stop::Exit(first as u8).into()),

            number::READ => files.read(memory, [first, second, third]),
            number::WRITE => files.write(memory, [first, second, third]),
            number::WRITEV => files.writev(memory, [first, second, third]),
            number::IOCTL => files.ioctl(memory, [first, second, third]),
            number::FSTAT64 => files.fstat(memory, first, second),
            number::FSTATAT64 => files.fstatat(memory, [first, second, third, fourth]),
            number::CLOSE => files.close(first),
            number::LSEEK => {
                let position = files.seek(first, (second as i32).into(), third)?;
                Ok(i32::try_from(position).map_err(|_| Errno::Overflow)? as u32)
            }
            number::LLSEEK => {
                let offset = i64::from(second) << 32 | i64::from(third);
                let position = files.seek(first, offset, fifth)?;
                memory.write(fourth, &position.to_le_bytes())?;
                Ok(0)
            }

            number::BRK => Ok(self.heap.brk(memory, first)),
            number::MMAP2 => self.heap.mmap(memory, [first, second, third, fourth]),
            number::MUNMAP => heap::munmap(memory, first, second),
            number::MPROTECT => heap::mprotect(memory, first, second, third),

            number::GETTIMEOFDAY if first == 0 => Ok(0),
            number::GETTIMEOFDAY => self.tell_time(memory, [0, first], TimeFormat::Microseconds),
            number::CLOCK_GETTIME => {
                self.tell_time(memory, [first, second], TimeFormat::Nanoseconds)
            }
            number::CLOCK_GETTIME64 => {
                self.tell_time(memory, [first, second], TimeFormat::WideNanoseconds)
            }

            number::GETPID | number::GETTID | number::SET_TID_ADDRESS => Ok(PROCESS_ID),
            number::GETUID32..=number::GETEGID32 => Ok(USER_ID),
            number::KILL | number::TKILL => self.signals.kill(first, second),
            number::TGKILL => self.signals.kill(second, third),
            number::SIGPROCMASK => {
                (self.signals).mask(memory, [first, second, third], OLD_SET_SIZE)
            }
            number::RT_SIGPROCMASK if fourth != SET_SIZE => Err(Errno::Invalid.into()),
            number::RT_SIGPROCMASK => self.signals.mask(memory, [first, second, third], SET_SIZE),
            number::SET_TLS => {
                cpu.thread_pointer = first;
                Ok(0)
            }
            // No cache is ever out of date.
            number::CACHEFLUSH => Ok(0),
            _ => Err(Complaint::Refused.into()),
        }
    }

    fn tell_time(&mut self, memory: &mut Memory, arguments: [u32; 2], format: TimeFormat) -> Reply {
        self.clock
            .tell(self.files.streams.time(), memory, arguments, format)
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
    signals: Signals,
    clock: Clock,
}

impl KernelState {
    pub(crate) fn new(image: &Image) -> Self {
        Self {
            is_open: [true; 3],
            heap: Heap::new(image.heap_start, &image.memory),
            signals: Signals::default(),
            clock: Clock::default(),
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
            signals: self.signals,
            clock: self.clock,
        };
        kernel.files.is_open = self.is_open;
        let result = kernel.system_call(cpu, memory);
        (self.is_open, self.heap) = (kernel.files.is_open, kernel.heap);
        (self.signals, self.clock) = (kernel.signals, kernel.clock);
        result.map(drop)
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
