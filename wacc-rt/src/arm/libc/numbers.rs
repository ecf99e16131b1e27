//! Numbers from text: the `strto` and `ato` functions of `<stdlib.h>`.

use core::ptr::null_mut;

use super::errno;
use crate::libc::errors::{EINVAL, ERANGE};
use crate::libc::float::{Double, Float, Single};
use crate::libc::real::{Magnitude, Real};
use crate::libc::text::{Cursor, Integer, Source, Standard};

export!(atoi, atol = atoi, atoll, atof);
// A `long double` is a `double`.
export!(strtod, strtold = strtod, strtof);

/// Where a function says how far it read, unless it is null.
type End = *mut *const u8;

/// Exports a function that reads an integer, as C99 has it and as C23 does.
macro_rules! export_integers {
    ($($($c99:ident)|+, $($c23:ident)|+: $fit:ident as $type:ty;)*) => {$(
        const _: () = {
            unsafe extern "C" fn c99(text: *const u8, end: End, base: u32) -> $type {
                $fit(integer(text, end, base, Standard::C99), <$type>::MAX.into()) as $type
            }
            unsafe extern "C" fn c23(text: *const u8, end: End, base: u32) -> $type {
                $fit(integer(text, end, base, Standard::C23), <$type>::MAX.into()) as $type
            }
            export!($($c99 = c99,)+ $($c23 = c23),+);
        };
    )*};
}

export_integers! {
    strtol, __isoc23_strtol: signed as i32;
    strtoul, __isoc23_strtoul: unsigned as u32;
    strtoll | strtoimax, __isoc23_strtoll | __isoc23_strtoimax: signed as i64;
    strtoull | strtoumax, __isoc23_strtoull | __isoc23_strtoumax: unsigned as u64;
}

/// Skips space, lets `read` read a number, and says where that ended.
unsafe fn parse<T>(text: *const u8, end: End, read: impl FnOnce(&mut Cursor) -> T) -> T {
    let mut cursor = Cursor::new(text);
    cursor.skip_space();
    let number = read(&mut cursor);
    if !end.is_null() {
        end.write_unaligned(cursor.marked);
    }
    number
}

#[inline(never)]
unsafe fn integer(text: *const u8, end: End, base: u32, standard: Standard) -> Option<Integer> {
    if base == 1 || base > 36 {
        errno::set(EINVAL);
        return None;
    }
    parse(text, end, |cursor| Integer::read(cursor, base, standard))
}

#[inline(never)]
fn signed(integer: Option<Integer>, most: i64) -> i64 {
    let Some(integer) = integer else { return 0 };
    if !integer.fits_signed(most) {
        errno::set(ERANGE);
    }
    integer.signed(most)
}

#[inline(never)]
fn unsigned(integer: Option<Integer>, most: u64) -> u64 {
    let Some(integer) = integer else { return 0 };
    if !integer.fits_unsigned(most) {
        errno::set(ERANGE);
    }
    integer.unsigned(most)
}

unsafe extern "C" fn atoi(text: *const u8) -> i32 {
    signed(
        integer(text, null_mut(), 10, Standard::C99),
        i32::MAX.into(),
    ) as i32
}

unsafe extern "C" fn atoll(text: *const u8) -> i64 {
    signed(integer(text, null_mut(), 10, Standard::C99), i64::MAX)
}

/// Reads a number, and the `(payload)` that may follow `nan`.
#[inline(never)]
unsafe fn read_real(cursor: &mut Cursor) -> Option<Real> {
    let mut real = Real::read(cursor)?;
    if matches!(real.magnitude, Magnitude::Nan(_)) && cursor.eat(b'(') {
        let mut inside = Cursor::new(cursor.marked.add(1));
        let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        while cursor.take_if(is_allowed).is_some() {}
        if cursor.eat(b')') {
            cursor.mark();
            let payload = Integer::read(&mut inside, 0, Standard::C99);
            if *inside.marked == b')' {
                real.magnitude = Magnitude::Nan(unsigned(payload, u64::MAX));
            }
        }
    }
    Some(real)
}

unsafe fn real<const F: u32, const E: u32>(text: *const u8, end: End) -> Float<F, E> {
    let real = parse(text, end, |cursor| read_real(cursor));
    let (number, is_out_of_range) = real.map_or((Float(0), false), Real::rounded);
    if is_out_of_range {
        errno::set(ERANGE);
    }
    number
}

pub(super) unsafe extern "C" fn strtod(text: *const u8, end: End) -> u64 {
    let number: Double = real(text, end);
    number.0
}

pub(super) unsafe extern "C" fn strtof(text: *const u8, end: End) -> u32 {
    let number: Single = real(text, end);
    number.0 as u32
}

pub(super) unsafe extern "C" fn atof(text: *const u8) -> u64 {
    strtod(text, null_mut())
}
