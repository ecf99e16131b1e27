//! `<time.h>`: the date, and the processor time that has been used.

use super::errno;
use crate::arm::linux::{self, Call};
use crate::libc::errors::ENOSYS;

// glibc's header turns `time` into `__time64` where a `time_t` has 64 bits.
export!(time, __time64, clock);

const CLOCK_REALTIME: usize = 0;
const CLOCK_PROCESS_CPUTIME_ID: usize = 2;
const CLOCKS_PER_SECOND: u32 = 1_000_000;
const NANOSECONDS_PER_CLOCK: u32 = 1000;

/// Seconds and nanoseconds.
fn read_clock(clock: usize) -> Option<(i64, u32)> {
    let (mut wide, mut narrow) = ([0_i64; 2], [0_i32; 2]);
    // SAFETY: the kernel writes only `wide`.
    let mut result =
        unsafe { linux::call(Call::ClockGetTime64, [clock, wide.as_mut_ptr() as usize, 0]) };
    // Linux before 5.1 has only the call with 32-bit seconds.
    if result == -ENOSYS as isize {
        // SAFETY: the kernel writes only `narrow`.
        result =
            unsafe { linux::call(Call::ClockGetTime, [clock, narrow.as_mut_ptr() as usize, 0]) };
        wide = narrow.map(i64::from);
    }
    (errno::of_call(result) == 0).then_some((wide[0], wide[1] as u32))
}

/// Returns `value`, and stores it too if there is a place for it.
unsafe fn deliver<T: Copy>(value: T, place: *mut T) -> T {
    if !place.is_null() {
        place.write_unaligned(value);
    }
    value
}

fn now() -> i64 {
    read_clock(CLOCK_REALTIME).map_or(-1, |(seconds, _)| seconds)
}

unsafe extern "C" fn time(place: *mut i32) -> i32 {
    deliver(now() as i32, place)
}

unsafe extern "C" fn __time64(place: *mut i64) -> i64 {
    deliver(now(), place)
}

extern "C" fn clock() -> i32 {
    read_clock(CLOCK_PROCESS_CPUTIME_ID).map_or(-1, |(seconds, nanoseconds)| {
        let whole = (seconds as u32).wrapping_mul(CLOCKS_PER_SECOND);
        whole.wrapping_add(nanoseconds / NANOSECONDS_PER_CLOCK) as i32
    })
}
