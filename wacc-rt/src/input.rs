//! Buffered standard input, and WACC's `read`. A byte is consumed only once it is known to belong.

use crate::kernel::Streams;

const CAPACITY: usize = 1 << 14;

/// The room left before what is read, so that `ungetc` works even when nothing has been consumed.
const HEADROOM: usize = if cfg!(feature = "libc") { 64 } else { 0 };

#[repr(C)] // The counters come first, where one instruction reaches them.
pub(crate) struct Reader {
    next: usize,
    filled: usize,
    /// The end is final, so one Ctrl-D at a terminal is enough.
    has_ended: bool,
    bytes: [u8; CAPACITY],
}

impl Reader {
    pub(crate) const NEW: Self = Self {
        next: 0,
        filled: 0,
        has_ended: false,
        bytes: [0; CAPACITY],
    };

    #[inline(always)]
    pub(crate) fn peek(&mut self, streams: &mut impl Streams) -> Option<u8> {
        if self.next == self.filled && !self.refill(streams) {
            return None;
        }
        Some(self.bytes[self.next % CAPACITY])
    }

    /// Consumes the byte that [`Self::peek`] has shown.
    #[cfg(feature = "libc")]
    pub(crate) fn advance(&mut self) {
        self.next += 1;
    }

    /// Makes `byte` the next to be read, if there is room before those that are waiting.
    #[cfg(feature = "libc")]
    pub(crate) fn put_back(&mut self, byte: u8) -> Option<()> {
        if self.next == self.filled {
            (self.next, self.filled) = (CAPACITY, CAPACITY);
        }
        self.next = self.next.checked_sub(1)?;
        self.bytes[self.next % CAPACITY] = byte;
        Some(())
    }

    #[cold]
    #[inline(never)]
    fn refill(&mut self, streams: &mut impl Streams) -> bool {
        if !self.has_ended {
            let count = streams.read(&mut self.bytes[HEADROOM..]);
            (self.next, self.filled) = (HEADROOM, HEADROOM + count);
            self.has_ended = count == 0;
        }
        !self.has_ended
    }

    /// Returns what was read ahead to the file, if it is one, for whoever reads it next.
    pub(crate) fn hand_back(&mut self, streams: &mut impl Streams) {
        if self.next != self.filled && streams.rewind(self.filled - self.next) {
            (self.next, self.has_ended) = (self.filled, false);
        }
    }

    /// Skips what C's `isspace` accepts, and peeks at what follows.
    #[inline(always)]
    fn skip_space(&mut self, streams: &mut impl Streams) -> Option<u8> {
        loop {
            match self.peek(streams)? {
                b' ' | b'\t'..=b'\r' => self.next += 1,
                byte => return Some(byte),
            }
        }
    }

    pub(crate) fn read_char(&mut self, streams: &mut impl Streams) -> Option<u8> {
        let byte = self.skip_space(streams)?;
        self.next += 1;
        Some(byte)
    }

    /// Reads an integer, clamped to its range. As with `scanf`, a sign with no digits is consumed.
    pub(crate) fn read_int(&mut self, streams: &mut impl Streams) -> Option<i32> {
        let first = self.skip_space(streams)?;
        if matches!(first, b'+' | b'-') {
            self.next += 1;
        }
        let mut magnitude = self.read_digit(streams)?;
        while let Some(digit) = self.read_digit(streams) {
            // Ten times this is out of range already, and still fits the word.
            const TOO_LARGE: u32 = 1 << 28;
            magnitude = magnitude.min(TOO_LARGE) * 10 + digit;
        }
        Some(match first {
            b'-' => 0_i32.saturating_sub_unsigned(magnitude),
            _ => 0_i32.saturating_add_unsigned(magnitude),
        })
    }

    #[inline(always)]
    fn read_digit(&mut self, streams: &mut impl Streams) -> Option<u32> {
        let digit = char::from(self.peek(streams)?).to_digit(10)?;
        self.next += 1;
        Some(digit)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::fake::FakeStreams;

    #[test]
    fn an_integer_is_clamped_and_what_follows_it_stays() {
        let cases = [
            (" \t\r\n\x0b\x0c42x", Some(42), Some(b'x')),
            ("+007 8", Some(7), Some(b'8')),
            ("-2147483648", Some(i32::MIN), None),
            ("-2147483649", Some(i32::MIN), None),
            ("2147483647", Some(i32::MAX), None),
            ("2147483648", Some(i32::MAX), None),
            ("4294967297-", Some(i32::MAX), Some(b'-')),
            ("-99999999999999999999999 ", Some(i32::MIN), None),
            ("0000000000000000000000012", Some(12), None),
            (" x1", None, Some(b'x')),
            ("-é", None, Some(0xc3)),
            ("", None, None),
        ];
        for (text, number, following) in cases {
            for limit in [1, 3, 100] {
                let mut streams = FakeStreams {
                    input: text.as_bytes(),
                    ..FakeStreams::with_limit(limit)
                };
                let mut reader = Reader::NEW;
                assert_eq!(reader.read_int(&mut streams), number, "{text:?}");
                assert_eq!(reader.read_char(&mut streams), following, "{text:?}");
            }
        }
    }

    #[test]
    fn what_was_read_ahead_is_handed_back_once() {
        let (mut reader, mut streams) = (Reader::NEW, FakeStreams::with_limit(100));
        streams.input = b"12 rest";
        assert_eq!(reader.read_int(&mut streams), Some(12));
        reader.hand_back(&mut streams);
        reader.hand_back(&mut streams);
        assert_eq!(streams.rewound, " rest".len());
    }

    #[test]
    fn the_end_of_input_is_final() {
        let (mut reader, mut streams) = (Reader::NEW, FakeStreams::with_limit(1));
        assert_eq!(reader.read_char(&mut streams), None);
        streams.input = b"late";
        assert_eq!(reader.read_char(&mut streams), None);
    }
}
