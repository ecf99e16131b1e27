//! Chooses the refused system calls that the user should hear of.
//!
//! glibc tries several calls of its own accord, and does well without them. They are known by their
//! arguments, so that the same call is still reported when the program asks for it.

use crate::machine::cpu::Cpu;
use crate::machine::memory::Memory;

/// Bounds the warnings for a program that tries every number.
const MAX_REPORTED: usize = 32;

#[derive(Default)]
pub(crate) struct Refusals {
    reported: Vec<u32>,
}

impl Refusals {
    /// Notes a refusal of the call that `cpu` was about to make, and tells whether to report it.
    pub(crate) fn is_news(&mut self, cpu: &Cpu, memory: &Memory) -> bool {
        let number = cpu.registers[7];
        let call = name(number);
        // Setting the thread pointer is among the first things that glibc does, and ours never does.
        let has_glibc = cpu.thread_pointer != 0;
        let is_probe = has_glibc && call.is_some_and(|call| Self::is_probe(call, cpu, memory));
        let is_news =
            !is_probe && !self.reported.contains(&number) && self.reported.len() < MAX_REPORTED;
        if is_news {
            self.reported.push(number);
        }
        is_news
    }

    fn is_probe(call: &str, cpu: &Cpu, memory: &Memory) -> bool {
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
            "set_robust_list" | "rseq" => true,
            "ugetrlimit" => first == RLIMIT_STACK,
            "prlimit64" => second == RLIMIT_STACK && third == 0,
            "readlink" => is_own_path(first),
            "readlinkat" => is_own_path(second),
            // `malloc` wants one random word, and can do without.
            "getrandom" => second == 4 && third == GRND_NONBLOCK,
            // `fstat`, `realloc`, `free` and `qsort` have other ways.
            "statx" | "mremap" | "madvise" | "sysinfo" => true,
            _ => false,
        }
    }
}

/// The file has the names in order of number, with `-` where there is none.
fn name(number: u32) -> Option<&'static str> {
    let mut names = include_str!("call_names.txt").split_whitespace();
    names.nth(number as usize).filter(|name| *name != "-")
}

/// How a message refers to a system call, such as "`open` (5)".
pub(crate) fn name_of_call(number: u32) -> String {
    match name(number) {
        Some(call) => format!("`{call}` ({number})"),
        None => format!("with number {number}"),
    }
}
