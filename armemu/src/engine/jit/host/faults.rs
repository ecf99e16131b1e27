//! The fast way to the guest's memory on x86-64 Linux: `gs` points at the flat mapping, translated
//! code makes no checks, and the handler of SIGSEGV sends a wild access to an exit. It does the same
//! for a full call stack, and for the alarm.
#![allow(unsafe_code)]

use std::cell::Cell;
use std::mem;
use std::sync::OnceLock;

use libc::{c_int, c_void, siginfo_t};
use nix::sys::signal::{SigSet, SigmaskHow, Signal};

use super::HostFault;
use crate::engine::jit::shared::layout;
use crate::machine::memory::Memory;

/// The translated code that a thread is running.
#[derive(Clone, Copy)]
struct Running {
    arena: usize,
    exit: u32,
    fault: Option<HostFault>,
}

thread_local! {
    static RUNNING: Cell<Option<Running>> = const { Cell::new(None) };
}

static PREVIOUS_HANDLER: OnceLock<libc::sigaction> = OnceLock::new();

/// It borrows its thread's `gs` and signal mask until it is dropped, and so is not `Send`.
pub(super) struct Faults {
    guest_start: *mut u8,
    previous_gs: usize,
    previous_mask: SigSet,
}

const ARCH_SET_GS: c_int = 0x1001;
const ARCH_GET_GS: c_int = 0x1004;

impl Faults {
    /// `None` if the memory is not flat, or the system refuses.
    pub(super) fn catch(memory: &Memory) -> Option<Self> {
        let guest_start = memory.flat_start()?;
        PREVIOUS_HANDLER.get_or_init(install_handler);
        // A mask is inherited, and a fault while SIGSEGV is blocked kills the process.
        let previous_mask = SigSet::from(Signal::SIGSEGV)
            .thread_swap_mask(SigmaskHow::SIG_UNBLOCK)
            .ok()?;
        let mut faults = Self {
            guest_start,
            previous_gs: 0,
            previous_mask,
        };
        // SAFETY: the pointer is valid, and neither Rust nor the C library uses `gs` on x86-64.
        let statuses = unsafe {
            [
                libc::syscall(
                    libc::SYS_arch_prctl,
                    ARCH_GET_GS,
                    &raw mut faults.previous_gs,
                ),
                libc::syscall(libc::SYS_arch_prctl, ARCH_SET_GS, guest_start),
            ]
        };
        (statuses == [0; 2]).then_some(faults)
    }

    /// Calls `run`. If code in the `arena` faults meanwhile, it goes on from the position `exit`.
    pub(super) fn during(
        &self,
        arena: *mut u8,
        exit: u32,
        memory: &Memory,
        run: impl FnOnce() -> u32,
    ) -> (u32, Option<HostFault>) {
        assert_eq!(memory.flat_start(), Some(self.guest_start));
        let (arena, fault) = (arena as usize, None);
        RUNNING.set(Some(Running { arena, exit, fault }));
        let result = run();
        (result, RUNNING.take().and_then(|running| running.fault))
    }
}

impl Drop for Faults {
    fn drop(&mut self) {
        if self.previous_mask.contains(Signal::SIGSEGV) {
            // This can fail only for a bad argument.
            let _ = SigSet::from(Signal::SIGSEGV).thread_block();
        }
        // SAFETY: this puts back what the thread had before.
        unsafe { libc::syscall(libc::SYS_arch_prctl, ARCH_SET_GS, self.previous_gs) };
    }
}

type Handler = extern "C" fn(c_int, *mut siginfo_t, *mut c_void);

/// Installs `handle_fault`, and gives the action that it replaces.
fn install_handler() -> libc::sigaction {
    // SAFETY: all zeros is a valid `sigaction`, and the handler has the type that SA_SIGINFO says.
    unsafe {
        let (mut action, mut previous): (libc::sigaction, libc::sigaction) = mem::zeroed();
        action.sa_sigaction = handle_fault as Handler as usize;
        action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK;
        libc::sigaction(libc::SIGSEGV, &action, &mut previous);
        previous
    }
}

extern "C" fn handle_fault(signal: c_int, info: *mut siginfo_t, context: *mut c_void) {
    // SAFETY: the kernel passes a valid `siginfo_t` and `ucontext_t`, for this handler alone.
    let (is_fault, registers) = unsafe {
        let context = &mut *context.cast::<libc::ucontext_t>();
        ((*info).si_code > 0, &mut context.uc_mcontext.gregs)
    };
    if let (true, Some(running)) = (is_fault, RUNNING.get()) {
        let position = (registers[libc::REG_RIP as usize] as usize).wrapping_sub(running.arena);
        if let Some(position) = u32::try_from(position)
            .ok()
            .filter(|at| layout::CODE.contains(at))
        {
            let host_flags = registers[libc::REG_EFL as usize] as u64;
            let fault = Some(HostFault {
                position,
                host_flags,
            });
            RUNNING.set(Some(Running { fault, ..running }));
            registers[libc::REG_RIP as usize] = (running.arena + running.exit as usize) as i64;
            return;
        }
    }
    // The signal is not ours, so it gets the treatment that it would have had without us.
    match PREVIOUS_HANDLER.get() {
        Some(previous) if previous.sa_flags & libc::SA_SIGINFO != 0 => {
            // SAFETY: SA_SIGINFO says that the previous handler has this type.
            let handler: Handler = unsafe { mem::transmute(previous.sa_sigaction) };
            handler(signal, info, context);
        }
        // SAFETY: both calls are safe in a handler, and the action is one that was in force.
        previous => unsafe {
            libc::signal(
                signal,
                previous.map_or(libc::SIG_DFL, |action| action.sa_sigaction),
            );
            libc::raise(signal);
        },
    }
}
