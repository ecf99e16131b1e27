//! How a C program starts and ends, and the system calls that it may make by name.

use core::arch::naked_asm;

use super::errno;
use super::output::report;
use crate::arm::linux::{self, Call};
use crate::arm::{process, stdio};
use crate::digits::Digits;
use crate::libc::text::c_string;

export!(
    exit,
    _exit,
    _Exit = _exit,
    atexit,
    abort,
    raise,
    read,
    write
);

export!(__assert_fail, __clear_cache);

type Initialiser = unsafe extern "C" fn(usize, *const *const u8, *const *const u8);
type Finaliser = unsafe extern "C" fn();

// The linker defines these.
unsafe extern "C" {
    static __init_array_start: [Initialiser; 0];
    static __init_array_end: [Initialiser; 0];
    static __fini_array_start: [Finaliser; 0];
    static __fini_array_end: [Finaliser; 0];
}

/// As many as C promises room for.
static mut EXIT_HANDLERS: [Option<Finaliser>; 32] = [None; 32];
static mut EXIT_HANDLER_COUNT: usize = 0;
static mut FINALISERS_RUN: usize = 0;
/// `argv[0]`, or null if the program has its own `_start`.
static mut PROGRAM_PATH: *const u8 = core::ptr::null();

/// Runs the initialisers and `main(argc, argv, envp)`, and exits with its result. It needs no
/// register afterwards, so a `main` that breaks the calling convention still exits well.
#[unsafe(no_mangle)]
#[unsafe(naked)]
unsafe extern "C" fn _start() -> ! {
    naked_asm!(
        "mov r11, #0",
        "ldr r4, [sp]",
        "add r5, sp, #4",
        "add r6, r5, r4, lsl #2",
        "add r6, r6, #4",
        // glibc has a large frame here, which makes a store just above `main`'s harmless.
        "sub sp, sp, #256",
        "bic sp, sp, #7",
        "push {{r4-r7}}",
        "ldm sp, {{r0-r2}}",
        "bl {initialise}",
        "pop {{r0-r3}}",
        "bl main",
        "bic sp, sp, #7",
        "bl {exit}",
        initialise = sym initialise,
        exit = sym exit,
    )
}

unsafe extern "C" fn initialise(
    count: usize,
    arguments: *const *const u8,
    environment: *const *const u8,
) {
    PROGRAM_PATH = *arguments;
    let start = (&raw const __init_array_start).cast::<Initialiser>();
    for index in 0..length(start, (&raw const __init_array_end).cast()) {
        start.wrapping_add(index).read_volatile()(count, arguments, environment);
    }
}

fn length<T>(start: *const T, end: *const T) -> usize {
    (end.addr() - start.addr()) / size_of::<T>()
}

unsafe extern "C" fn atexit(handler: Finaliser) -> i32 {
    let Some(place) = (*&raw mut EXIT_HANDLERS).get_mut(EXIT_HANDLER_COUNT) else {
        return -1;
    };
    *place = Some(handler);
    EXIT_HANDLER_COUNT += 1;
    0
}

/// Each function is struck off before it runs, since it may call `exit` itself.
unsafe extern "C" fn exit(code: i32) -> ! {
    while EXIT_HANDLER_COUNT > 0 {
        EXIT_HANDLER_COUNT -= 1;
        if let Some(handler) = EXIT_HANDLERS[EXIT_HANDLER_COUNT] {
            handler();
        }
    }
    let end = (&raw const __fini_array_end).cast::<Finaliser>();
    while FINALISERS_RUN < length((&raw const __fini_array_start).cast(), end) {
        FINALISERS_RUN += 1;
        end.wrapping_sub(FINALISERS_RUN).read_volatile()();
    }
    process::__wacc_exit(code)
}

/// What is still buffered is lost.
extern "C" fn _exit(code: i32) -> ! {
    linux::exit(code)
}

extern "C" fn abort() -> ! {
    process::abort("")
}

unsafe extern "C" fn __assert_fail(
    assertion: *const u8,
    file: *const u8,
    line: i32,
    function: *const u8,
) -> ! {
    stdio::flush();
    if !PROGRAM_PATH.is_null() {
        let name = c_string(PROGRAM_PATH).rsplit(|&byte| byte == b'/').next();
        report(&[name.unwrap_or_default(), b": "]);
    }
    report(&[c_string(file), b":", Digits::default().decimal(line), b": "]);
    if !function.is_null() {
        report(&[c_string(function), b": "]);
    }
    report(&[b"Assertion `", c_string(assertion), b"' failed.\n"]);
    abort()
}

/// Makes code that the program has written safe to run.
unsafe extern "C" fn __clear_cache(start: usize, end: usize) {
    linux::call(Call::CacheFlush, [start, end, 0]);
}

pub(super) extern "C" fn raise(signal: usize) -> isize {
    stdio::flush();
    errno::of_call(linux::raise(signal))
}

unsafe extern "C" fn read(descriptor: usize, buffer: usize, count: usize) -> isize {
    errno::of_call(linux::call(Call::Read, [descriptor, buffer, count]))
}

unsafe extern "C" fn write(descriptor: usize, bytes: usize, count: usize) -> isize {
    errno::of_call(linux::call(Call::Write, [descriptor, bytes, count]))
}
