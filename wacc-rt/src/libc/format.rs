//! The formatting of `printf` and its family, for all but floating point.

use super::arguments::Arguments;
use super::conversion::{Length, read_count};
use super::text::{Source, c_string_within};
use crate::divide;

/// Gives the text to `sink` piece by piece, and returns its length, or -1 for a bad format.
///
/// # Safety
/// The arguments must be what the format says.
pub(crate) unsafe fn print(
    sink: &mut dyn FnMut(&[u8]),
    mut format: &[u8],
    arguments: &mut Arguments,
) -> i32 {
    let mut output = Output { sink, length: 0 };
    loop {
        let literal = format.iter().take_while(|&&byte| byte != b'%').count();
        let (literal, written) = format.split_at(literal);
        output.write(literal);
        format = written;
        if format.take().is_none() {
            return output.length as i32;
        }
        let Some(conversion) = Conversion::read(&mut format, arguments) else {
            return -1;
        };
        // SAFETY: the caller's promise.
        if unsafe { conversion.print(&mut output, arguments) }.is_err() {
            output.write(&written[..written.len() - format.len()]);
        }
    }
}

struct Output<'a> {
    sink: &'a mut dyn FnMut(&[u8]),
    length: usize,
}

impl Output<'_> {
    fn write(&mut self, text: &[u8]) {
        if !text.is_empty() {
            self.length = self.length.wrapping_add(text.len());
            (self.sink)(text);
        }
    }

    fn repeat(&mut self, byte: u8, count: usize) {
        (0..count).for_each(|_| self.write(&[byte]));
    }
}

/// A conversion that is printed as it was written.
struct Unknown;

/// `%[flags][width][.precision][length]letter`
struct Conversion {
    is_left_aligned: bool,
    pads_with_zeros: bool,
    is_alternate: bool,
    /// What goes before a signed number that is not negative.
    plus: &'static [u8],
    width: usize,
    precision: Option<usize>,
    length: Length,
    letter: u8,
}

impl Conversion {
    fn read(format: &mut &[u8], arguments: &mut Arguments) -> Option<Self> {
        let (mut is_left_aligned, mut pads_with_zeros, mut is_alternate) = (false, false, false);
        let mut plus: &[u8] = b"";
        loop {
            match format.peek()? {
                b'-' => is_left_aligned = true,
                b'0' => pads_with_zeros = true,
                b'#' => is_alternate = true,
                b'+' => plus = b"+",
                b' ' if plus.is_empty() => plus = b" ",
                b' ' | b'\'' => {}
                _ => break,
            }
            format.advance();
        }
        let mut count = |format: &mut &[u8]| {
            if format.eat(b'*') {
                Some(arguments.word() as i32)
            } else {
                i32::try_from(read_count(format)).ok()
            }
        };
        let width = count(format)?;
        let precision = if format.eat(b'.') { count(format)? } else { -1 };
        Some(Self {
            is_left_aligned: is_left_aligned || width < 0,
            pads_with_zeros,
            is_alternate,
            plus,
            width: width.unsigned_abs() as usize,
            precision: usize::try_from(precision).ok(),
            length: Length::read(format),
            letter: format.take()?,
        })
    }

    /// # Safety
    /// The next argument must suit this conversion.
    unsafe fn print(&self, output: &mut Output, arguments: &mut Arguments) -> Result<(), Unknown> {
        match self.letter {
            b'd' | b'i' => {
                let value = self.signed_argument(arguments);
                let sign = if value < 0 { b"-" } else { self.plus };
                self.number(output, sign, value.unsigned_abs());
            }
            b'u' | b'o' | b'x' | b'X' => {
                self.number(output, b"", self.unsigned_argument(arguments))
            }
            b'p' => match arguments.word() {
                0 => self.text(output, b"(nil)"),
                address => self.number(output, self.plus, address as u64),
            },
            b'c' => self.text(output, &[arguments.word() as u8]),
            // SAFETY: the caller's promise.
            b's' | b'S' => unsafe { self.string(output, arguments.pointer()) },
            // SAFETY: the caller's promise.
            b'n' => unsafe { self.length.store(arguments.pointer(), output.length as u64) },
            b'%' => output.write(b"%"),
            b'a' | b'e'..=b'g' | b'A' | b'E'..=b'G' => {
                // The arguments after a `double` are still found.
                arguments.double_word();
                return Err(Unknown);
            }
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

/// Enough for 64 bits in octal.
const MOST_DIGITS: usize = 22;

/// The digits of `value`, of which zero has none.
fn digits<'a>(
    buffer: &'a mut [u8; MOST_DIGITS],
    mut value: u64,
    base: u32,
    alphabet: &[u8; 16],
) -> &'a [u8] {
    let mut start = MOST_DIGITS;
    while value != 0 {
        let (quotient, digit) = divide_by_base(value, base);
        value = quotient;
        start -= 1;
        buffer[start] = alphabet[digit as usize % alphabet.len()];
    }
    &buffer[start..]
}

/// Long division, in steps that fit a word.
fn divide_by_base(value: u64, base: u32) -> (u64, u32) {
    let (high, low) = ((value >> 32) as u32, value as u32);
    if high == 0 {
        let (quotient, digit) = divide::unsigned(low, base);
        return (quotient.into(), digit);
    }
    let (top, carry) = divide::unsigned(high, base);
    let (middle, carry) = divide::unsigned(carry << 16 | low >> 16, base);
    let (bottom, digit) = divide::unsigned(carry << 16 | low & 0xffff, base);
    (
        u64::from(top) << 32 | u64::from(middle << 16 | bottom),
        digit,
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::libc::arguments::Call;

    #[test]
    fn conversions_follow_glibc() {
        let text = b"ab\0cd".as_ptr().expose_provenance();
        let cases: [(&str, &[usize], &str); 6] = [
            ("%+05d|%-4u|%#o|%.0d|", &[7, 8, 9, 0], "+0007|8   |011||"),
            ("%d %lld", &[1, 0, 0, 1 << 31], "1 -9223372036854775808"),
            ("%.*s|%*s|", &[5, text, -3_i32 as usize, text], "ab|ab |"),
            ("%p %s %.3s|%p", &[0, 0, 0, 0xbeef], "(nil) (null) |0xbeef"),
            ("%hhd %#X %c%%", &[255, 255, 0x141], "-1 0XFF A%"),
            ("%y %f %d", &[0, 0, 3], "%y %f 3"),
        ];
        for (format, words, expected) in cases {
            let mut printed = Vec::new();
            // SAFETY: the arguments suit the format.
            let length = Call::with(words, |arguments| unsafe {
                print(
                    &mut |text| printed.extend(text),
                    format.as_bytes(),
                    arguments,
                )
            });
            assert_eq!(String::from_utf8(printed).unwrap(), expected);
            assert_eq!(length as usize, expected.len());
        }
    }
}
