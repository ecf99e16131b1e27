//! Chooses the refused system calls that the user should hear of.
//!
//! glibc tries several calls of its own accord, and does well without them. They are known by their
//! arguments, so that the same call is still reported when the program asks for it.

use syscalls::arm::Sysno;

use crate::machine::cpu::Cpu;
use crate::machine::memory::Memory;

/// Bounds the warnings for a program that tries every number.
const MAX_REPORTED: usize = 32;

#[derive(Default)]
pub(crate) struct Refusals {
    reported: Vec<u32>,
    /// The latest call that was refused, and whether it was one of glibc's probes.
    latest: Option<(Sysno, bool)>,
}

impl Refusals {
    /// Notes a refusal of the call that `cpu` was about to make, and tells whether to report it.
    pub(crate) fn is_news(&mut self, cpu: &Cpu, memory: &Memory) -> bool {
        let number = cpu.registers[7];
        let call = Sysno::new(number as usize);
        // Setting the thread pointer is among the first things that glibc does, and ours never does.
        let has_glibc = cpu.thread_pointer != 0;
        let is_probe = has_glibc && call.is_some_and(|call| self.is_probe(call, cpu, memory));
        self.latest = call.map(|call| (call, is_probe));
        let is_news =
            !is_probe && !self.reported.contains(&number) && self.reported.len() < MAX_REPORTED;
        if is_news {
            self.reported.push(number);
        }
        is_news
    }

    fn is_probe(&self, call: Sysno, cpu: &Cpu, memory: &Memory) -> bool {
        const RLIMIT_STACK: u32 = 3;
        const GRND_NONBLOCK: u32 = 1;
        const OWN_PATH: [u8; 15] = *b"/proc/self/exe\0";
        let [first, second, third, ..] = cpu.registers;
        let is_own_path = |address| {
            let mut path = [0; OWN_PATH.len()];
            memory.read(address, &mut path).is_ok() && path == OWN_PATH
        };
        match call {
            // Start-up.
            Sysno::set_robust_list | Sysno::rseq => true,
            Sysno::ugetrlimit => first == RLIMIT_STACK,
            Sysno::prlimit64 => second == RLIMIT_STACK && third == 0,
            Sysno::readlink => is_own_path(first),
            Sysno::readlinkat => is_own_path(second),
            // `malloc` wants one random word, and failing that it tries both clocks.
            Sysno::getrandom => second == 4 && third == GRND_NONBLOCK,
            Sysno::clock_gettime64 => self.latest == Some((Sysno::getrandom, true)),
            Sysno::clock_gettime => matches!(self.latest, Some((Sysno::clock_gettime64, _))),
            // `fstat`, `realloc`, `free` and `qsort` have other ways.
            Sysno::statx | Sysno::mremap | Sysno::madvise | Sysno::sysinfo => true,
            _ => false,
        }
    }
}

/// How a message refers to a system call, such as "`open` (5)".
pub(crate) fn name_of_call(number: u32) -> String {
    match Sysno::new(number as usize) {
        Some(call) => format!("`{}` ({number})", call.name()),
        None => format!("with number {number}"),
    }
}
