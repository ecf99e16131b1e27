//! The formatting of `printf` and its family.

mod real;
mod syntax;

use super::arguments::Arguments;
use super::conversion::{Length, is_real};
use super::float::Float;
use super::text::c_string_within;
use super::{errors, long_division};
use syntax::{Conversion, Format};

/// Gives the text to `sink` piece by piece, and returns its length, or -1 for a bad format. A
/// conversion that we lack is printed as it was written, and is given to `complain` too.
///
/// # Safety
/// The arguments must be what the format says.
pub(crate) unsafe fn print(
    sink: &mut dyn FnMut(&[u8]),
    complain: &mut dyn FnMut(&[u8]),
    mut rest: &[u8],
    arguments: &mut Arguments,
    errno: i32,
) -> i32 {
    let format = Format::new(rest, arguments);
    let mut output = Output { sink, length: 0 };
    loop {
        output.write(syntax::read_literal(&mut rest));
        if rest.is_empty() {
            return output.length as i32;
        }
        let written = rest;
        let Some(conversion) = format.read_conversion(&mut rest, arguments) else {
            complain(written);
            return -1;
        };
        // SAFETY: the caller's promise.
        if unsafe { conversion.print(&mut output, arguments, errno) }.is_err() {
            let written = &written[..written.len() - rest.len()];
            complain(written);
            output.write(written);
        }
    }
}

struct Output<'a> {
    sink: &'a mut dyn FnMut(&[u8]),
    length: usize,
}

impl Output<'_> {
    #[inline(never)]
    fn write(&mut self, text: &[u8]) {
        if !text.is_empty() {
            self.length = self.length.wrapping_add(text.len());
            (self.sink)(text);
        }
    }

    #[inline(never)]
    fn repeat(&mut self, byte: u8, count: usize) {
        (0..count).for_each(|_| self.write(&[byte]));
    }
}

/// A conversion that is printed as it was written.
struct Unknown;

impl Conversion {
    /// # Safety
    /// The next argument must suit this conversion.
    unsafe fn print(
        &self,
        output: &mut Output,
        arguments: &mut Arguments,
        errno: i32,
    ) -> Result<(), Unknown> {
        match self.letter {
            b'd' | b'i' => {
                let value = self.signed_argument(arguments);
                let sign = if value < 0 { b"-" } else { self.plus };
                self.number(output, sign, value.unsigned_abs());
            }
            b'u' | b'o' | b'x' | b'X' | b'b' | b'B' => {
                self.number(output, b"", self.unsigned_argument(arguments))
            }
            b'p' => match arguments.word() {
                0 => self.text(output, b"(nil)"),
                address => self.number(output, self.plus, address as u64),
            },
            b'c' | b'C' => self.text(output, &[arguments.word() as u8]),
            // SAFETY: the caller's promise.
            b's' | b'S' => unsafe { self.string(output, arguments.pointer()) },
            // SAFETY: the caller's promise.
            b'n' => unsafe { self.length.store(arguments.pointer(), output.length as u64) },
            b'%' => output.write(b"%"),
            b'm' => {
                let mut spare = errors::Spare::default();
                let message = errors::describe(errno, &mut spare);
                let limit = self.precision.unwrap_or(usize::MAX);
                self.text(output, &message[..message.len().min(limit)]);
            }
            letter if is_real(letter) => self.real(output, Float(arguments.double_word())),
            _ => return Err(Unknown),
        }
        Ok(())
    }

    fn signed_argument(&self, arguments: &mut Arguments) -> i64 {
        match self.length {
            Length::Char => (arguments.word() as i8).into(),
            Length::Short => (arguments.word() as i16).into(),
            Length::Int | Length::Long => (arguments.word() as i32).into(),
            Length::LongLong => arguments.double_word() as i64,
        }
    }

    fn unsigned_argument(&self, arguments: &mut Arguments) -> u64 {
        match self.length {
            Length::Char => (arguments.word() as u8).into(),
            Length::Short => (arguments.word() as u16).into(),
            Length::Int | Length::Long => (arguments.word() as u32).into(),
            Length::LongLong => arguments.double_word(),
        }
    }

    /// Puts spaces beside the `length` bytes that `body` writes.
    fn padded(&self, output: &mut Output, length: usize, body: impl FnOnce(&mut Output)) {
        let spaces = self.width.saturating_sub(length);
        let before = if self.is_left_aligned { 0 } else { spaces };
        output.repeat(b' ', before);
        body(output);
        output.repeat(b' ', spaces - before);
    }

    fn text(&self, output: &mut Output, text: &[u8]) {
        self.padded(output, text.len(), |output| output.write(text));
    }

    /// # Safety
    /// `start` must be null, or readable up to a NUL or the precision.
    unsafe fn string(&self, output: &mut Output, start: *const u8) {
        const NULL: &[u8] = b"(null)";
        let limit = self.precision.unwrap_or(usize::MAX);
        if start.is_null() {
            self.text(output, if limit < NULL.len() { b"" } else { NULL });
        } else if self.length == Length::Long || self.letter == b'S' {
            // SAFETY: the caller's promise.
            let unit = |index| unsafe { start.cast::<u32>().add(index).read_unaligned() };
            let length = (0..limit).take_while(|&index| unit(index) != 0).count();
            self.padded(output, length, |output| {
                (0..length).for_each(|index| output.write(&[unit(index) as u8]));
            });
        } else {
            // SAFETY: the caller's promise.
            self.text(output, unsafe { c_string_within(start, limit) });
        }
    }

    fn number(&self, output: &mut Output, sign: &[u8], magnitude: u64) {
        let has_prefix = self.is_alternate && magnitude != 0;
        let (base, prefix): (_, &[u8]) = match self.letter {
            b'p' => (16, b"0x"),
            b'x' if has_prefix => (16, b"0x"),
            b'X' if has_prefix => (16, b"0X"),
            b'x' | b'X' => (16, b""),
            b'b' if has_prefix => (2, b"0b"),
            b'B' if has_prefix => (2, b"0B"),
            b'b' | b'B' => (2, b""),
            b'o' => (8, b""),
            _ => (10, b""),
        };
        let alphabet = match self.letter {
            b'X' => b"0123456789ABCDEF",
            _ => b"0123456789abcdef",
        };
        let mut buffer = [0; MOST_DIGITS];
        let digits = digits(&mut buffer, magnitude, base, alphabet);
        let length = sign.len() + prefix.len() + digits.len();
        let mut zeros = self.precision.unwrap_or(1).saturating_sub(digits.len());
        if self.is_alternate && base == 8 {
            zeros = zeros.max(1);
        }
        if self.pads_with_zeros && !self.is_left_aligned && self.precision.is_none() {
            zeros = zeros.max(self.width.saturating_sub(length));
        }
        self.padded(output, length + zeros, |output| {
            output.write(sign);
            output.write(prefix);
            output.repeat(b'0', zeros);
            output.write(digits);
        });
    }
}

/// Enough for 64 bits in binary.
const MOST_DIGITS: usize = 64;

/// The digits of `value`, of which zero has none.
fn digits<'a>(
    buffer: &'a mut [u8; MOST_DIGITS],
    mut value: u64,
    base: u32,
    alphabet: &[u8; 16],
) -> &'a [u8] {
    let mut start = MOST_DIGITS;
    while value != 0 {
        let (quotient, digit) = long_division::unsigned(value, base.into());
        value = quotient;
        start -= 1;
        buffer[start] = alphabet[digit as usize % alphabet.len()];
    }
    &buffer[start..]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::libc::arguments::Call;

    /// What is printed, and what is complained of.
    fn printed(format: &str, words: &[usize]) -> (String, String) {
        let (mut text, mut complaints) = (Vec::new(), Vec::new());
        let sink = &mut |piece: &[u8]| text.extend(piece);
        let complain = &mut |piece: &[u8]| complaints.extend(piece);
        // SAFETY: each test's arguments suit its format.
        let length = Call::with(words, |arguments| unsafe {
            print(sink, complain, format.as_bytes(), arguments, errors::EDOM)
        });
        assert_eq!(length as usize, text.len());
        (
            String::from_utf8(text).unwrap(),
            String::from_utf8(complaints).unwrap(),
        )
    }

    #[test]
    fn an_unknown_conversion_is_complained_of() {
        assert_eq!(printed("a %5y %d", &[3]), ("a %5y 3".into(), "%5y".into()));
    }

    #[test]
    fn doubles_are_rounded_as_the_standard_library_rounds_them() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..20_000 {
            let number = match random.bool() {
                true => f64::from_bits(random.u64(..f64::MAX.to_bits())),
                false => f64::from(random.i16(..)) / f64::from(1 << random.u8(..20)),
            };
            let (bits, precision) = (number.to_bits(), random.usize(..1100) >> random.u8(..9));
            let words = [precision, 0, bits as u32 as usize, (bits >> 32) as usize];
            assert_eq!(printed("%.*f", &words).0, format!("{number:.precision$}"));
        }
    }

    #[test]
    fn conversions_follow_glibc() {
        let text = b"ab\0cd".as_ptr().expose_provenance();
        let cases: [(&str, &[usize], &str); 6] = [
            ("%+05d|%-4u|%#o|%.0d|", &[7, 8, 9, 0], "+0007|8   |011||"),
            ("%d %lld", &[1, 0, 0, 1 << 31], "1 -9223372036854775808"),
            ("%.*s|%*s|", &[5, text, -3_i32 as usize, text], "ab|ab |"),
            ("%p %s %.3s|%p", &[0, 0, 0, 0xbeef], "(nil) (null) |0xbeef"),
            ("%hhd %#X %c%%", &[255, 255, 0x141], "-1 0XFF A%"),
            ("%3$d %2$*1$g", &[5, 0, 0, 0x3ff8_0000, 3], "3   1.5"),
        ];
        for (format, words, expected) in cases {
            assert_eq!(printed(format, words), (expected.into(), String::new()));
        }
    }
}
