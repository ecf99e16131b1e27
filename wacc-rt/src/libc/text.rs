//! Reading text a byte at a time, from a C string or a stream, and the integers in it.

/// Bytes with one of look-ahead.
pub(crate) trait Source {
    fn peek(&mut self) -> Option<u8>;

    /// Consumes the byte that `peek` has just shown.
    fn advance(&mut self);

    /// Notes that what has been consumed is a whole number, though a longer one may follow.
    fn mark(&mut self) {}

    /// Whether the width of a field allows more than the next byte.
    fn has_room_for_two(&self) -> bool {
        true
    }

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

    /// Consumes a lower-case letter, or its capital.
    fn eat_letter(&mut self, wanted: u8) -> bool {
        self.take_if(|byte| byte.to_ascii_lowercase() == wanted)
            .is_some()
    }

    /// Consumes any sign, and returns whether it was a minus.
    fn sign(&mut self) -> bool {
        self.take_if(|byte| matches!(byte, b'+' | b'-')) == Some(b'-')
    }

    fn digit(&mut self, base: u32) -> Option<u32> {
        let digit = char::from(self.peek()?)
            .to_digit(36)
            .filter(|&digit| digit < base)?;
        self.advance();
        Some(digit)
    }

    fn skip_space(&mut self) {
        while self.take_if(is_space).is_some() {}
    }
}

pub(crate) const fn is_space(byte: u8) -> bool {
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

/// A place in a C string. It reads no further than it must, so the string may be very long.
pub(crate) struct Cursor {
    next: *const u8,
    /// Where the longest number so far ends.
    pub(crate) marked: *const u8,
}

impl Cursor {
    /// # Safety
    /// `start` must be readable up to a NUL while the cursor lives.
    pub(crate) unsafe fn new(start: *const u8) -> Self {
        Self {
            next: start,
            marked: start,
        }
    }
}

impl Source for Cursor {
    fn peek(&mut self) -> Option<u8> {
        // SAFETY: the promise made to `new`. The NUL is never shown, and so never passed.
        Some(unsafe { self.next.read() }).filter(|&byte| byte != 0)
    }

    fn advance(&mut self) {
        self.next = self.next.wrapping_add(1);
    }

    fn mark(&mut self) {
        self.marked = self.next;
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

/// Which C a program was compiled as. C23 lets an integer start with `0b`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Standard {
    C99,
    C23,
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
    pub(crate) fn read(source: &mut impl Source, base: u32, standard: Standard) -> Option<Self> {
        let is_negative = source.sign();
        let mut has_digit = source.eat(b'0');
        if has_digit {
            source.mark();
        }
        let base = match base {
            0 | 16 if has_digit && source.eat_letter(b'x') => 16,
            0 | 2 if has_digit && standard == Standard::C23 && source.eat_letter(b'b') => 2,
            0 if has_digit => 8,
            0 => 10,
            _ => base,
        };
        let mut magnitude = Some(0_u64);
        while let Some(digit) = source.digit(base) {
            source.mark();
            has_digit = true;
            magnitude = magnitude
                .and_then(|value| value.checked_mul(base.into())?.checked_add(digit.into()));
        }
        has_digit.then_some(Self {
            is_negative,
            magnitude,
        })
    }

    /// Whether [`Self::signed`] has no need to clamp it.
    pub(crate) fn fits_signed(self, most: i64) -> bool {
        self.fits_unsigned(most as u64 + u64::from(self.is_negative))
    }

    /// Whether [`Self::unsigned`] has no need to clamp it.
    pub(crate) fn fits_unsigned(self, most: u64) -> bool {
        self.magnitude.is_some_and(|magnitude| magnitude <= most)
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
