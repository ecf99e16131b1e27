//! The memory that translated code lives in, the way into it, and the way out on a host fault.
//!
//! Translated code makes no checks. A wild guest access, a full call stack and the alarm all
//! appear as SIGSEGV, whose handler sends the code to an exit. Code is never writable and
//! executable at once.
#![allow(unsafe_code)]

use std::cell::Cell;
use std::ops::Range;
use std::sync::{Arc, OnceLock};
use std::{mem, ptr};

use libc::{c_int, c_void, siginfo_t};
use nix::sys::signal::{SigSet, SigmaskHow, Signal};

use crate::engine::jit::walk::Exit;
use crate::engine::jit::x64::abi::{Routines, Shared, layout};
use crate::machine::memory::Memory;
use crate::machine::memory::flat::mapping::{Mapping, Protection, Refused};

/// Where translated code was when the host faulted.
#[derive(Clone, Copy)]
pub(super) struct HostFault {
    pub(super) position: u32,
    pub(super) rflags: u64,
}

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

/// It borrows its thread's `gs`, signal stack and signal mask until it is dropped, and so is not `Send`.
pub(super) struct Arena {
    mapping: Arc<Mapping>,
    pub(super) routines: Routines,
    guest_start: *mut u8,
    previous_gs: usize,
    previous_signal_stack: libc::stack_t,
    previous_mask: Option<SigSet>,
}

const ARCH_SET_GS: c_int = 0x1001;
const ARCH_GET_GS: c_int = 0x1004;

impl Arena {
    /// An arena for the guest with this memory, and the position after its routines.
    pub(super) fn new(memory: &Memory) -> Result<(Self, u32), Refused> {
        let guest_start = memory.flat_start().ok_or(Refused)?;
        let mapping = Mapping::reserve(layout::CODE.end as usize)?;
        for part in [layout::CALL_STACK, layout::SIGNAL_STACK, layout::SHARED] {
            mapping.protect(part, Protection::ReadWrite)?;
        }
        mapping.protect(layout::POLL, Protection::Read)?;
        PREVIOUS_HANDLER.get_or_init(install_handler);

        let (routines, code) = Routines::assemble();
        let mut arena = Self {
            mapping: Arc::new(mapping),
            routines,
            guest_start,
            previous_gs: 0,
            previous_signal_stack: signal_stack(ptr::null_mut(), 0..0, libc::SS_DISABLE),
            previous_mask: None,
        };
        arena.borrow_thread()?;
        arena.write_code([(layout::CODE.start, code.as_slice())])?;
        let code_address = arena.locate(layout::CODE.start) as u64;
        let shared = arena.shared();
        shared.code_address = code_address;
        shared.jump_table_address = shared.jump_table.as_ptr() as u64;
        Ok((arena, layout::CODE.start + code.len() as u32))
    }

    fn borrow_thread(&mut self) -> Result<(), Refused> {
        let stack = signal_stack(self.mapping.start(), layout::SIGNAL_STACK, 0);
        // SAFETY: the pointers are valid. Neither Rust nor the C library uses `gs` on x86-64, and
        // `drop` takes the signal stack back before its memory goes.
        let statuses = unsafe {
            [
                libc::syscall(libc::SYS_arch_prctl, ARCH_GET_GS, &raw mut self.previous_gs),
                libc::syscall(libc::SYS_arch_prctl, ARCH_SET_GS, self.guest_start),
                libc::sigaltstack(&stack, &mut self.previous_signal_stack).into(),
            ]
        };
        // A mask is inherited, and a fault while SIGSEGV is blocked kills the process.
        let faults = SigSet::from(Signal::SIGSEGV);
        self.previous_mask = faults.thread_swap_mask(SigmaskHow::SIG_UNBLOCK).ok();
        (statuses == [0; 3] && self.previous_mask.is_some())
            .then_some(())
            .ok_or(Refused)
    }

    fn locate(&self, position: u32) -> *mut u8 {
        self.mapping.start().wrapping_add(position as usize)
    }

    pub(super) fn shared(&mut self) -> &mut Shared {
        // SAFETY: that part of the arena is writable, aligned and large enough, any bytes are a
        // valid `Shared`, and translated code cannot run while `self` is borrowed.
        unsafe { &mut *self.locate(layout::SHARED.start).cast() }
    }

    /// What stops the running code from another thread, at its next poll.
    pub(super) fn stopper(&self) -> impl Fn() -> Result<(), Refused> + Send + use<> {
        let mapping = Arc::clone(&self.mapping);
        move || mapping.protect(layout::POLL, Protection::Nothing)
    }

    /// Writes each run of bytes at its position. After an error no code may be run.
    pub(super) fn write_code<'code>(
        &mut self,
        parts: impl IntoIterator<Item = (u32, &'code [u8]), IntoIter: Clone>,
    ) -> Result<(), Refused> {
        let parts = parts.into_iter();
        let extents = parts
            .clone()
            .map(|(at, bytes)| (at, at + bytes.len() as u32));
        let Some((start, end)) =
            extents.reduce(|one, other| (one.0.min(other.0), one.1.max(other.1)))
        else {
            return Ok(());
        };
        assert!(layout::CODE.start <= start && end <= layout::CODE.end);
        let pages = crate::machine::memory::pages_around(start, end - start).ok_or(Refused)?;
        self.mapping.protect(pages.clone(), Protection::ReadWrite)?;
        for (position, bytes) in parts {
            // SAFETY: the bytes lie in the pages just made writable, and no code is running.
            unsafe { self.locate(position).copy_from(bytes.as_ptr(), bytes.len()) };
        }
        self.mapping.protect(pages, Protection::ReadExecute)
    }

    /// Runs translated code from `position`, a region's entry, with the state in [`Shared`].
    pub(super) fn enter(
        &mut self,
        position: u32,
        memory: &mut Memory,
    ) -> (Exit, Option<HostFault>) {
        assert_eq!(memory.flat_start(), Some(self.guest_start));
        RUNNING.set(Some(Running {
            arena: self.mapping.start() as usize,
            exit: self.routines.exit(Exit::Obstructed),
            fault: None,
        }));
        // SAFETY: `enter` and the exits keep the System V convention. Between them runs only what
        // the emitter wrote, which touches nothing but this arena and `gs` plus 32 bits. That is
        // the guest's reservation, which is alive and exclusively borrowed. A fault in either is
        // caught by `handle_fault`.
        let index = unsafe {
            let enter: extern "sysv64" fn(*const u8) -> u32 =
                mem::transmute(self.locate(self.routines.enter));
            enter(self.locate(position))
        };
        let fault = RUNNING.take().and_then(|running| running.fault);
        (Exit::ALL[index as usize], fault)
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        if self
            .previous_mask
            .is_some_and(|mask| mask.contains(Signal::SIGSEGV))
        {
            // This can fail only for a bad argument.
            let _ = SigSet::from(Signal::SIGSEGV).thread_block();
        }
        // SAFETY: this puts back what the thread had before.
        unsafe {
            libc::sigaltstack(&self.previous_signal_stack, ptr::null_mut());
            libc::syscall(libc::SYS_arch_prctl, ARCH_SET_GS, self.previous_gs);
        }
    }
}

fn signal_stack(arena: *mut u8, part: Range<u32>, ss_flags: c_int) -> libc::stack_t {
    libc::stack_t {
        ss_sp: arena.wrapping_add(part.start as usize).cast(),
        ss_size: part.len(),
        ss_flags,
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
            let rflags = registers[libc::REG_EFL as usize] as u64;
            let fault = Some(HostFault { position, rflags });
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
