//! The system calls of ARM Linux (EABI).

use core::arch::asm;

use crate::kernel::{ProgramBreak, Streams};

const STDIN: usize = 0;
const STDOUT: usize = 1;
pub(super) const STDERR: usize = 2;
// A call that fails returns its error number negated.
const EINTR: isize = -4;
const EAGAIN: isize = -11;
const SEEK_CUR: usize = 1;
const POLLIN: u16 = 1;
const POLLOUT: u16 = 4;
const SIGABRT: usize = 6;
const TCGETS: usize = 0x5401;

#[derive(Clone, Copy)]
pub(super) enum Call {
    Read = 3,
    Write = 4,
    Seek = 19,
    GetPid = 20,
    Kill = 37,
    Brk = 45,
    Ioctl = 54,
    Poll = 168,
    ExitGroup = 248,
    #[cfg(feature = "libc")]
    ClockGetTime = 263,
    #[cfg(feature = "libc")]
    ClockGetTime64 = 403,
    #[cfg(feature = "libc")]
    CacheFlush = 0xf_0002,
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

/// Repeats a read or write that was interrupted or came too soon, and counts any other error as no
/// bytes.
#[inline(always)]
fn transfer(descriptor: usize, event: u16, mut attempt: impl FnMut() -> isize) -> usize {
    loop {
        match attempt() {
            EINTR => {}
            EAGAIN => wait_for(descriptor, event),
            result => return result.max(0) as usize,
        }
    }
}

/// Waits until a stream that was inherited in non-blocking mode is ready.
#[cold]
#[inline(never)]
fn wait_for(descriptor: usize, event: u16) {
    const FOR_EVER: usize = usize::MAX;
    // A `pollfd` is the descriptor, and then a halfword each for the events wanted and seen.
    let mut request = [descriptor, event.into()];
    // SAFETY: the kernel reads and writes only `request`.
    unsafe { call(Call::Poll, [request.as_mut_ptr() as usize, 1, FOR_EVER]) };
}

pub(super) fn write(descriptor: usize, bytes: &[u8]) -> usize {
    // SAFETY: the kernel reads only the slice.
    transfer(descriptor, POLLOUT, || unsafe {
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
        transfer(STDIN, POLLIN, || unsafe { call(Call::Read, arguments) })
    }

    fn rewind(&mut self, count: usize) -> bool {
        // SAFETY: no memory is involved.
        unsafe { call(Call::Seek, [STDIN, count.wrapping_neg(), SEEK_CUR]) >= 0 }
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
