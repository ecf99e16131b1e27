//! The kernel's user helpers: routines at fixed addresses, through which a C library built for
//! any ARM processor gets atomic operations and its thread pointer.
//!
//! The guest has one thread, so plain loads and stores are atomic enough.

use super::layout::HELPER_PAGE;
use crate::machine::elf::LoadError;
use crate::machine::memory::{Memory, Permissions};

const RETURN: u32 = 0xe12f_ff1e; // bx lr

/// Stores the 64 bits at r1 to r2 if those at r2 equal those at r0. Success is r0 = 0 and carry.
const COMPARE_EXCHANGE_64: &[u32] = &[
    0xe92d_0030, // push    {r4, r5}
    0xe890_0009, // ldm     r0, {r0, r3}
    0xe892_0030, // ldm     r2, {r4, r5}
    0xe020_0004, // eor     r0, r0, r4
    0xe023_3005, // eor     r3, r3, r5
    0xe190_3003, // orrs    r3, r0, r3
    0x0891_0030, // ldmeq   r1, {r4, r5}
    0x0882_0030, // stmeq   r2, {r4, r5}
    0xe273_0000, // rsbs    r0, r3, #0
    0xe8bd_0030, // pop     {r4, r5}
    RETURN,
];

/// Stores r1 to r2 if the word at r2 equals r0. Success is r0 = 0 and carry.
const COMPARE_EXCHANGE: &[u32] = &[
    0xe592_3000, // ldr     r3, [r2]
    0xe053_3000, // subs    r3, r3, r0
    0x0582_1000, // streq   r1, [r2]
    0xe273_0000, // rsbs    r0, r3, #0
    RETURN,
];

const GET_THREAD_POINTER: &[u32] = &[
    0xee1d_0f70, // mrc     p15, 0, r0, c13, c0, 3
    RETURN,
];

const MEMORY_BARRIER: &[u32] = &[RETURN];

/// The number of 32-byte slots that the helpers fill.
const VERSION: &[u32] = &[5];

pub(super) fn install(memory: &mut Memory) -> Result<(), LoadError> {
    memory.map(HELPER_PAGE, Permissions::WRITE)?;
    for (offset, words) in [
        (0xf60, COMPARE_EXCHANGE_64),
        (0xfa0, MEMORY_BARRIER),
        (0xfc0, COMPARE_EXCHANGE),
        (0xfe0, GET_THREAD_POINTER),
        (0xffc, VERSION),
    ] {
        for (index, &word) in (0..).zip(words) {
            memory.store_word(HELPER_PAGE.start + offset + 4 * index, word)?;
        }
    }
    Ok(memory.map(HELPER_PAGE, Permissions::EXECUTE)?)
}
