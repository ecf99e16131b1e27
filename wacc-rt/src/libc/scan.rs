//! The parsing of `scanf` and its family.

use super::arguments::Arguments;
use super::conversion::{Length, is_real, read_argument_number, read_count};
use super::float::{Double, Single};
use super::real::Real;
use super::text::{Integer, Source, Standard, is_space};

/// Returns how many values were stored, or -1 if the input ended before any was. A conversion that
/// we lack ends the scan, and is given to `complain`.
///
/// # Safety
/// The arguments must point to what the format says.
pub(crate) unsafe fn scan(
    source: impl Source,
    mut format: &[u8],
    arguments: &mut Arguments,
    standard: Standard,
    complain: &mut dyn FnMut(&[u8]),
) -> i32 {
    let mut input = Input {
        source,
        consumed: 0,
        limit: usize::MAX,
        first_argument: arguments.position(),
        standard,
    };
    let mut stored = 0;
    while let written @ &[byte, ..] = format {
        format.advance();
        let outcome = match byte {
            // SAFETY: the caller's promise.
            b'%' => unsafe { input.convert(&mut format, arguments) },
            _ if is_space(byte) => {
                input.skip_space();
                Ok(false)
            }
            _ => input.expect(byte).map(|()| false),
        };
        match outcome {
            Ok(counts) => stored += i32::from(counts),
            Err(Failure::EndOfInput) if stored == 0 => return -1,
            Err(Failure::Unsupported) => {
                complain(&written[..written.len() - format.len()]);
                break;
            }
            Err(_) => break,
        }
    }
    stored
}

enum Failure {
    EndOfInput,
    Mismatch,
    Unsupported,
}

/// A source that counts, and that seems to end where the current field does.
struct Input<S> {
    source: S,
    consumed: usize,
    limit: usize,
    /// Where the argument is that `%1$` picks.
    first_argument: usize,
    standard: Standard,
}

impl<S: Source> Source for Input<S> {
    fn peek(&mut self) -> Option<u8> {
        (self.consumed < self.limit).then(|| self.source.peek())?
    }

    fn advance(&mut self) {
        self.consumed += 1;
        self.source.advance();
    }

    fn has_room_for_two(&self) -> bool {
        self.consumed + 1 < self.limit
    }
}

impl<S: Source> Input<S> {
    fn expect(&mut self, byte: u8) -> Result<(), Failure> {
        self.peek().ok_or(Failure::EndOfInput)?;
        self.eat(byte).then_some(()).ok_or(Failure::Mismatch)
    }

    /// Follows `[n$][*][width][length]letter`, and returns whether that counts as a stored value.
    ///
    /// # Safety
    /// The next argument must suit the conversion.
    unsafe fn convert(
        &mut self,
        format: &mut &[u8],
        arguments: &mut Arguments,
    ) -> Result<bool, Failure> {
        if let Some(number) = read_argument_number(format) {
            arguments.seek(self.first_argument + number - 1);
        }
        let is_stored = !format.eat(b'*');
        // This asks for the locale's separator of thousands, and there is none.
        format.eat(b'\'');
        let width = read_count(format);
        let length = Length::read(format);
        let letter = format.take().ok_or(Failure::Unsupported)?;
        let is_integer = matches!(
            letter,
            b'd' | b'i' | b'u' | b'o' | b'b' | b'x' | b'X' | b'p'
        );
        if !is_integer && !is_real(letter) && !matches!(letter, b'c' | b's' | b'[' | b'n' | b'%') {
            return Err(Failure::Unsupported);
        }
        if !matches!(letter, b'c' | b'[' | b'n') {
            self.skip_space();
        }
        if letter == b'%' {
            return self.expect(b'%').map(|()| false);
        }
        let place = is_stored.then(|| arguments.pointer::<u8>());
        let store = |length: Length, offset: usize, value: u64| {
            if let Some(place) = place {
                // SAFETY: the caller's promise.
                unsafe { length.store(place.add(offset), value) };
            }
        };
        if letter == b'n' {
            store(length, 0, self.consumed as u64);
            return Ok(false);
        }

        self.peek().ok_or(Failure::EndOfInput)?;
        self.limit = match width {
            0 if letter == b'c' => self.consumed + 1,
            0 => usize::MAX,
            _ => self.consumed.saturating_add(width),
        };
        if let Some(class) = Class::read(letter, format) {
            let (unit, size) = match length {
                Length::Long => (Length::Int, size_of::<u32>()),
                _ => (Length::Char, 1),
            };
            let mut end = 0;
            while let Some(byte) = self.take_if(|byte| class.contains(byte)) {
                store(unit, end, byte.into());
                end += size;
            }
            if end == 0 {
                return Err(Failure::Mismatch);
            }
            if letter != b'c' {
                store(unit, end, 0);
            }
        } else if is_real(letter) {
            let real = Real::read(self).filter(|real| !real.is_unfinished);
            let real = real.ok_or(Failure::Mismatch)?;
            if matches!(length, Length::Long | Length::LongLong) {
                let (number, _): (Double, _) = real.rounded();
                store(Length::LongLong, 0, number.0);
            } else {
                let (number, _): (Single, _) = real.rounded();
                store(Length::Int, 0, number.0);
            }
        } else {
            store(
                length,
                0,
                self.integer(letter, length).ok_or(Failure::Mismatch)?,
            );
        }
        self.limit = usize::MAX;
        Ok(is_stored)
    }

    /// A number is clamped to a `long` or a `long long`, and a narrower type gets its low bits.
    fn integer(&mut self, letter: u8, length: Length) -> Option<u64> {
        let base = match letter {
            b'd' | b'u' => 10,
            b'i' => 0,
            b'b' => 2,
            b'o' => 8,
            b'x' | b'X' | b'p' => 16,
            _ => return None,
        };
        let most = match length {
            Length::LongLong => u64::MAX,
            _ => u32::MAX.into(),
        };
        let standard = if letter == b'b' {
            Standard::C23
        } else {
            self.standard
        };
        let integer = Integer::read(self, base, standard)?;
        Some(match letter {
            b'd' | b'i' => integer.signed((most / 2) as i64) as u64,
            _ => integer.unsigned(most),
        })
    }
}

/// The bytes that a conversion of text takes.
enum Class<'a> {
    Any,
    NotSpace,
    Set { members: &'a [u8], is_negated: bool },
}

impl<'a> Class<'a> {
    fn read(letter: u8, format: &mut &'a [u8]) -> Option<Self> {
        match letter {
            b'c' => Some(Self::Any),
            b's' => Some(Self::NotSpace),
            b'[' => {
                let is_negated = format.eat(b'^');
                // A bracket that comes first is a member.
                let length = 1 + format.iter().skip(1).position(|&byte| byte == b']')?;
                let members = &format[..length];
                *format = &format[length + 1..];
                Some(Self::Set {
                    members,
                    is_negated,
                })
            }
            _ => None,
        }
    }

    fn contains(&self, byte: u8) -> bool {
        match *self {
            Self::Any => true,
            Self::NotSpace => !is_space(byte),
            Self::Set {
                members,
                is_negated,
            } => is_member(members, byte) != is_negated,
        }
    }
}

fn is_member(mut members: &[u8], byte: u8) -> bool {
    loop {
        let (range, rest) = match *members {
            [first, b'-', last, ref rest @ ..] if first <= last => (first..=last, rest),
            [only, ref rest @ ..] => (only..=only, rest),
            [] => return false,
        };
        if range.contains(&byte) {
            return true;
        }
        members = rest;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::libc::arguments::Call;

    #[test]
    fn conversions_follow_glibc() {
        let cases = [
            ("%d %c", "99999999999\n x", 2, [i32::MAX, 0x78]),
            ("%d%d", "-99999999999 x", 1, [i32::MIN, 0]),
            ("%2d%i", "120x1f", 2, [12, 31]),
            ("%*d,%[a-c]%n", "1,abz", 1, [0x6261, 4]),
            ("%2$d %1$f", "7 1.5", 2, [0x3fc0_0000, 7]),
            ("%i %i", "0b101 0b", 2, [5, 0]),
            ("%d", "-", 0, [0, 0]),
            (" %c", " \n", -1, [0, 0]),
        ];
        for (format, input, count, expected) in cases {
            let mut values = [0; 2];
            let places = values
                .each_mut()
                .map(|value| std::ptr::from_mut(value).expose_provenance());
            // SAFETY: no conversion stores more than a word.
            let result = Call::with(&places, |arguments| unsafe {
                let complain = &mut |_: &[u8]| panic!("{format} is supported");
                scan(
                    input.as_bytes(),
                    format.as_bytes(),
                    arguments,
                    Standard::C23,
                    complain,
                )
            });
            assert_eq!((result, values), (count, expected), "{format}");
        }
    }
}
