//! WACC's `print` and `read`.

use super::linux::Linux;
use crate::digits::Digits;
use crate::input::Reader;
use crate::output::{Ring, Writer};

#[unsafe(export_name = "__stdout_ring")]
static mut RING: Ring = Ring::EMPTY;
static mut WRITER: Writer = Writer::NEW;
static mut READER: Reader = Reader::NEW;

#[inline(always)]
fn with_output<T>(action: impl FnOnce(&mut Writer, &mut Ring) -> T) -> T {
    // SAFETY: see the parent module.
    unsafe { action(&mut *&raw mut WRITER, &mut *&raw mut RING) }
}

#[inline(always)]
pub(super) fn with_input<T>(action: impl FnOnce(&mut Reader) -> T) -> T {
    // SAFETY: see the parent module.
    unsafe { action(&mut *&raw mut READER) }
}

#[inline(never)]
pub(super) fn print(text: &[u8]) {
    with_output(|writer, ring| writer.write(ring, &mut Linux, text));
}

pub(super) fn flush() {
    with_output(|writer, ring| writer.flush(ring, &mut Linux));
}

/// Whether all output since the last such question has been written, or is still waiting.
#[cfg(feature = "libc")]
pub(super) fn nothing_was_dropped() -> bool {
    with_output(|writer, _| !core::mem::take(&mut writer.has_failed))
}

pub(super) fn hand_back_input() {
    with_input(|reader| reader.hand_back(&mut Linux));
}

#[unsafe(no_mangle)]
#[inline(never)]
pub(super) extern "C" fn __wacc_print_int(value: i32) {
    print(Digits::default().decimal(value));
}

#[unsafe(no_mangle)]
extern "C" fn __wacc_print_address(address: u32) {
    print(Digits::default().address(address));
}

#[unsafe(no_mangle)]
extern "C" fn __wacc_print_bool(value: u32) {
    print(if value == 0 { b"false" } else { b"true" });
}

#[unsafe(no_mangle)]
extern "C" fn __wacc_print_char(value: u32) {
    with_output(|writer, ring| writer.put(ring, &mut Linux, value as u8));
}

#[unsafe(no_mangle)]
extern "C" fn __wacc_print_newline() {
    __wacc_print_char(b'\n'.into());
}

/// # Safety
/// The word before `characters` must be their count.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wacc_print_string(characters: *const u8) {
    // SAFETY: the caller's promise.
    print(unsafe {
        core::slice::from_raw_parts(characters, characters.cast::<usize>().sub(1).read())
    });
}

#[unsafe(no_mangle)]
extern "C" fn __wacc_read_int(old: i32) -> i32 {
    with_input(|reader| reader.read_int(&mut Linux)).unwrap_or(old)
}

#[unsafe(no_mangle)]
extern "C" fn __wacc_read_char(old: u32) -> u32 {
    with_input(|reader| reader.read_char(&mut Linux))
        .unwrap_or(old as u8)
        .into()
}
