//! The system calls of ARM Linux (EABI).

use core::arch::asm;

use crate::kernel::{ProgramBreak, Streams};

const STDIN: usize = 0;
const STDOUT: usize = 1;
pub(super) const STDERR: usize = 2;
const EINTR: isize = 4;
const SIGABRT: usize = 6;
const TCGETS: usize = 0x5401;

#[derive(Clone, Copy)]
pub(super) enum Call {
    Read = 3,
    Write = 4,
    GetPid = 20,
    Kill = 37,
    Brk = 45,
    Ioctl = 54,
    ExitGroup = 248,
}

/// # Safety
/// Whatever memory the call reads or writes must be valid for that.
#[inline(always)]
pub(super) unsafe fn call(call: Call, arguments: [usize; 3]) -> isize {
    let result;
    // SAFETY: the kernel changes only r0 and the memory that the caller vouches for.
    unsafe {
        asm!(
            "svc #0",
            in("r7") call as usize,
            inlateout("r0") arguments[0] => result,
            in("r1") arguments[1],
            in("r2") arguments[2],
            options(nostack, preserves_flags),
        );
    }
    result
}

/// Repeats a read or write that was interrupted, and counts any other error as no bytes.
#[inline(always)]
fn transfer(mut attempt: impl FnMut() -> isize) -> usize {
    loop {
        let result = attempt();
        if result != -EINTR {
            return result.max(0) as usize;
        }
    }
}

pub(super) fn write(descriptor: usize, bytes: &[u8]) -> usize {
    // SAFETY: the kernel reads only the slice.
    transfer(|| unsafe {
        call(
            Call::Write,
            [descriptor, bytes.as_ptr() as usize, bytes.len()],
        )
    })
}

pub(super) fn exit(code: i32) -> ! {
    loop {
        // SAFETY: no memory is involved.
        unsafe { call(Call::ExitGroup, [code as usize, 0, 0]) };
    }
}

pub(super) fn raise(signal: usize) -> isize {
    // SAFETY: no memory is involved.
    unsafe {
        let process = call(Call::GetPid, [0; 3]);
        call(Call::Kill, [process as usize, signal, 0])
    }
}

/// Explains on standard error, and dies of SIGABRT.
pub(super) fn abort(reason: &str) -> ! {
    write(STDERR, reason.as_bytes());
    raise(SIGABRT);
    // The signal is blocked or ignored.
    exit(128 + SIGABRT as i32)
}

/// The real kernel.
pub(super) struct Linux;

impl Streams for Linux {
    /// Flushes first, so that a prompt is visible while the program waits.
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        super::stdio::flush();
        let arguments = [STDIN, buffer.as_mut_ptr() as usize, buffer.len()];
        // SAFETY: the kernel writes only the slice.
        transfer(|| unsafe { call(Call::Read, arguments) })
    }

    fn write(&mut self, bytes: &[u8]) -> usize {
        write(STDOUT, bytes)
    }

    fn output_is_terminal(&mut self) -> bool {
        let mut settings = core::mem::MaybeUninit::<[u32; 9]>::uninit();
        // SAFETY: the kernel's `termios` is 36 bytes.
        unsafe {
            call(
                Call::Ioctl,
                [STDOUT, TCGETS, settings.as_mut_ptr() as usize],
            ) == 0
        }
    }
}

// SAFETY: the kernel maps new memory below the break, and only the heap asks for it.
unsafe impl ProgramBreak for Linux {
    fn set_break(&mut self, wanted: *mut u8) -> *mut u8 {
        // SAFETY: the heap never lowers the break over memory that it has handed out.
        unsafe { call(Call::Brk, [wanted as usize, 0, 0]) as *mut u8 }
    }
}
