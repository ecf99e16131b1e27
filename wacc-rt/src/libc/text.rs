//! Reading text a byte at a time, from a C string or a stream, and the integers in it.

/// Bytes with one of look-ahead.
pub(crate) trait Source {
    fn peek(&mut self) -> Option<u8>;

    /// Consumes the byte that `peek` has just shown.
    fn advance(&mut self);

    fn take_if(&mut self, accepts: impl FnOnce(u8) -> bool) -> Option<u8> {
        let byte = self.peek().filter(|&byte| accepts(byte))?;
        self.advance();
        Some(byte)
    }

    fn take(&mut self) -> Option<u8> {
        self.take_if(|_| true)
    }

    fn eat(&mut self, wanted: u8) -> bool {
        self.take_if(|byte| byte == wanted).is_some()
    }

    fn skip_space(&mut self) {
        while self.take_if(is_space).is_some() {}
    }
}

pub(crate) fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

impl Source for &[u8] {
    fn peek(&mut self) -> Option<u8> {
        self.first().copied()
    }

    fn advance(&mut self) {
        *self = &self[1..];
    }
}

/// The bytes before the first NUL, or the first `limit` if that is fewer. No other is read.
///
/// # Safety
/// Those bytes must be readable, and not change while the slice lives.
pub(crate) unsafe fn c_string_within<'a>(start: *const u8, limit: usize) -> &'a [u8] {
    let mut length = 0;
    // SAFETY: the caller's promise.
    unsafe {
        while length < limit && start.add(length).read() != 0 {
            length += 1;
        }
        core::slice::from_raw_parts(start, length)
    }
}

/// # Safety
/// As for [`c_string_within`].
pub(crate) unsafe fn c_string<'a>(start: *const u8) -> &'a [u8] {
    // SAFETY: the caller's promise.
    unsafe { c_string_within(start, usize::MAX) }
}

/// An integer as it was written, before it is fitted to a type.
#[derive(Clone, Copy)]
pub(crate) struct Integer {
    is_negative: bool,
    /// `None` when it needs more than 64 bits.
    magnitude: Option<u64>,
}

impl Integer {
    /// Reads a sign, a prefix and digits. Base 0 lets the prefix choose.
    pub(crate) fn read(source: &mut impl Source, base: u32) -> Option<Self> {
        let is_negative = source.take_if(|byte| matches!(byte, b'+' | b'-')) == Some(b'-');
        let mut has_digit = source.eat(b'0');
        let is_x = |byte| matches!(byte, b'x' | b'X');
        let base = match base {
            0 | 16 if has_digit && source.take_if(is_x).is_some() => 16,
            0 if has_digit => 8,
            0 => 10,
            _ => base,
        };
        let mut magnitude = Some(0_u64);
        while let Some(digit) = source
            .peek()
            .and_then(|byte| char::from(byte).to_digit(base))
        {
            source.advance();
            has_digit = true;
            magnitude = magnitude
                .and_then(|value| value.checked_mul(base.into())?.checked_add(digit.into()));
        }
        has_digit.then_some(Self {
            is_negative,
            magnitude,
        })
    }

    /// As `strtol` gives it, for a type whose largest value is `most`: clamped.
    pub(crate) fn signed(self, most: i64) -> i64 {
        let magnitude = self.magnitude.unwrap_or(u64::MAX);
        if self.is_negative {
            0_i64.saturating_sub_unsigned(magnitude).max(!most)
        } else {
            0_i64.saturating_add_unsigned(magnitude).min(most)
        }
    }

    /// As `strtoul` gives it: `most` if the magnitude is too large, and otherwise wrapped.
    pub(crate) fn unsigned(self, most: u64) -> u64 {
        match self.magnitude.filter(|&magnitude| magnitude <= most) {
            None => most,
            Some(magnitude) if self.is_negative => magnitude.wrapping_neg(),
            Some(magnitude) => magnitude,
        }
    }
}
