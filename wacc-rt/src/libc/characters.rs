//! The tables of `<ctype.h>`, in the "C" locale. glibc's header compiles their layout into programs.

use super::text::is_space;

pub(crate) const BLANK: u16 = 0x1;
pub(crate) const CONTROL: u16 = 0x2;
pub(crate) const PUNCTUATION: u16 = 0x4;
pub(crate) const ALPHANUMERIC: u16 = 0x8;
pub(crate) const UPPER: u16 = 0x100;
pub(crate) const LOWER: u16 = 0x200;
pub(crate) const ALPHABETIC: u16 = 0x400;
pub(crate) const DIGIT: u16 = 0x800;
pub(crate) const HEX_DIGIT: u16 = 0x1000;
pub(crate) const SPACE: u16 = 0x2000;
pub(crate) const PRINTABLE: u16 = 0x4000;
pub(crate) const GRAPHIC: u16 = 0x8000;

/// Where character 0 is. Before it come `EOF` and the negative values of a `signed char`.
pub(crate) const ORIGIN: usize = 128;
pub(crate) type Table<T> = [T; ORIGIN + 256];

pub(crate) static CLASSES: Table<u16> = {
    let mut table = [0; _];
    let mut byte = 0;
    while byte < 128 {
        table[ORIGIN + byte as usize] = classes_of(byte);
        byte += 1;
    }
    table
};
pub(crate) static UPPER_CASE: Table<i32> = case_table(true);
pub(crate) static LOWER_CASE: Table<i32> = case_table(false);

const fn classes_of(byte: u8) -> u16 {
    (matches!(byte, b' ' | b'\t') as u16 * BLANK)
        | (byte.is_ascii_control() as u16 * CONTROL)
        | (byte.is_ascii_punctuation() as u16 * PUNCTUATION)
        | (byte.is_ascii_alphanumeric() as u16 * ALPHANUMERIC)
        | (byte.is_ascii_uppercase() as u16 * UPPER)
        | (byte.is_ascii_lowercase() as u16 * LOWER)
        | (byte.is_ascii_alphabetic() as u16 * ALPHABETIC)
        | (byte.is_ascii_digit() as u16 * DIGIT)
        | (byte.is_ascii_hexdigit() as u16 * HEX_DIGIT)
        | (is_space(byte) as u16 * SPACE)
        | (matches!(byte, b' '..=b'~') as u16 * PRINTABLE)
        | (byte.is_ascii_graphic() as u16 * GRAPHIC)
}

const fn case_table(is_upper: bool) -> Table<i32> {
    let mut table = [0; _];
    let mut index = 0;
    while index < ORIGIN + 256 {
        let byte = index.wrapping_sub(ORIGIN) as u8;
        table[index] = match is_upper {
            true => byte.to_ascii_uppercase() as i32,
            false => byte.to_ascii_lowercase() as i32,
        };
        index += 1;
    }
    // `EOF` stays itself.
    table[ORIGIN - 1] = -1;
    table
}

/// `None` for what is neither a character nor `EOF`.
pub(crate) fn look_up<T: Copy>(table: &Table<T>, character: i32) -> Option<T> {
    table.get(ORIGIN.wrapping_add(character as usize)).copied()
}
