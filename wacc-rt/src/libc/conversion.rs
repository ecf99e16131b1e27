//! What the conversions of `printf` and `scanf` have in common.

use super::text::Source;

/// Reads a width or a precision. No digits count as zero.
pub(super) fn read_count(format: &mut &[u8]) -> usize {
    let mut count = 0_usize;
    while let Some(digit) = format.take_if(|byte| byte.is_ascii_digit()) {
        count = count
            .saturating_mul(10)
            .saturating_add((digit - b'0').into());
    }
    count
}

/// Reads the `2$` that picks the second argument, if it is there.
pub(super) fn read_argument_number(format: &mut &[u8]) -> Option<usize> {
    let mut rest = *format;
    let number = read_count(&mut rest);
    (number > 0 && rest.eat(b'$')).then(|| {
        *format = rest;
        number
    })
}

/// Whether a conversion with this letter is of a floating-point number.
pub(super) fn is_real(letter: u8) -> bool {
    matches!(letter.to_ascii_lowercase(), b'a' | b'e'..=b'g')
}

/// The type that a length modifier names.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Length {
    Char,
    Short,
    Int,
    /// As wide as an `int`, but it makes text wide.
    Long,
    LongLong,
}

impl Length {
    pub(super) fn read(format: &mut &[u8]) -> Self {
        match format.take_if(|byte| matches!(byte, b'h' | b'l' | b'L' | b'q' | b'j' | b'z' | b't'))
        {
            Some(b'h') if format.eat(b'h') => Self::Char,
            Some(b'h') => Self::Short,
            Some(b'l') if format.eat(b'l') => Self::LongLong,
            Some(b'l') => Self::Long,
            Some(b'L' | b'q' | b'j') => Self::LongLong,
            _ => Self::Int,
        }
    }

    /// Stores the low bits of `value`, at any alignment.
    ///
    /// # Safety
    /// `place` must be writable for this type.
    pub(super) unsafe fn store(self, place: *mut u8, value: u64) {
        // SAFETY: the caller's promise.
        unsafe {
            match self {
                Self::Char => place.write(value as u8),
                Self::Short => place.cast::<u16>().write_unaligned(value as u16),
                Self::Int | Self::Long => place.cast::<u32>().write_unaligned(value as u32),
                Self::LongLong => place.cast::<u64>().write_unaligned(value),
            }
        }
    }
}
