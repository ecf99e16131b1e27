//! Wraps machine code in the least executable that has the symbols `main` and `__stdout_ring`.

pub const CODE: u32 = 0x1_0000;
/// The address of the ring, whose `bytes` hold 8.
const DATA: u32 = 0x2_0000;

const NAMES: &[u8] = b"\0main\0__stdout_ring\0";
const SEGMENTS_AT: u32 = 52;
const SECTIONS_AT: u32 = SEGMENTS_AT + 3 * 32;
const SYMBOLS_AT: u32 = SECTIONS_AT + 4 * 40;
const CODE_AT: u32 = SYMBOLS_AT + 3 * 16;

pub fn executable(code: &[u32]) -> Vec<u8> {
    let size = 4 * code.len() as u32;
    let halves = |low: u32, high: u32| high << 16 | low;
    let identity = [u32::from_le_bytes(*b"\x7fELF"), 0x01_0101, 0, 0];
    let header = [
        halves(2, 40),
        1,
        CODE,
        SEGMENTS_AT,
        SECTIONS_AT,
        0x0500_0000,
    ];
    let table_sizes = [halves(52, 32), halves(3, 40), halves(4, 3)];
    let segments = [
        [1, CODE_AT, CODE, CODE, size, size, 5, 4],
        [1, 0, DATA, DATA, 0, 4096, 6, 4],
        [0x6474_e551, 0, 0, 0, 0, 0, 6, 4],
    ];
    let sections = [
        [0; 10],
        [0, 1, 6, CODE, CODE_AT, size, 0, 0, 4, 0],
        [0, 2, 0, 0, SYMBOLS_AT, 3 * 16, 3, 1, 4, 16],
        [0, 3, 0, 0, CODE_AT + size, NAMES.len() as u32, 0, 0, 1, 0],
    ];
    let symbols = [
        [0; 4],
        [1, CODE, size, halves(0x12, 1)],
        [6, DATA, 12, halves(0x11, 0xfff1)],
    ];
    let parts: [&[u32]; 7] = [
        &identity,
        &header,
        &table_sizes,
        segments.as_flattened(),
        sections.as_flattened(),
        symbols.as_flattened(),
        code,
    ];
    let bytes = parts.concat().into_iter().flat_map(u32::to_le_bytes);
    bytes.chain(NAMES.iter().copied()).collect()
}
