//! Reading a format of `printf`, and finding the arguments that it picks by number.

use crate::libc::arguments::Arguments;
use crate::libc::conversion::{Length, is_real, read_argument_number, read_count};
use crate::libc::text::Source;

/// `%[n$][flags][width][.precision][length]letter`
pub(super) struct Conversion {
    /// The `n` of `n$`.
    argument: Option<usize>,
    pub(super) is_left_aligned: bool,
    pub(super) pads_with_zeros: bool,
    pub(super) is_alternate: bool,
    /// What goes before a signed number that is not negative.
    pub(super) plus: &'static [u8],
    pub(super) width: usize,
    pub(super) precision: Option<usize>,
    pub(super) length: Length,
    pub(super) letter: u8,
}

/// Takes the text before the next conversion.
pub(super) fn read_literal<'a>(format: &mut &'a [u8]) -> &'a [u8] {
    let length = format.iter().take_while(|&&byte| byte != b'%').count();
    let literal;
    (literal, *format) = format.split_at(length);
    literal
}

impl Conversion {
    /// `star` gives the value of a `*`, from the argument with that number or else the next.
    fn read(format: &mut &[u8], mut star: impl FnMut(Option<usize>) -> i32) -> Option<Self> {
        format.take()?;
        let argument = read_argument_number(format);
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
                Some(star(read_argument_number(format)))
            } else {
                i32::try_from(read_count(format)).ok()
            }
        };
        let width = count(format)?;
        let precision = if format.eat(b'.') { count(format)? } else { -1 };
        Some(Self {
            argument,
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

    fn takes_two_words(&self) -> bool {
        let is_integer = matches!(
            self.letter,
            b'd' | b'i' | b'u' | b'o' | b'x' | b'X' | b'b' | b'B'
        );
        is_real(self.letter) || is_integer && self.length == Length::LongLong
    }
}

/// A whole format. Only it knows the sizes of the arguments, and so where each one is.
pub(super) struct Format<'a> {
    text: &'a [u8],
    first_argument: usize,
}

impl<'a> Format<'a> {
    pub(super) fn new(text: &'a [u8], arguments: &Arguments) -> Self {
        Self {
            text,
            first_argument: arguments.position(),
        }
    }

    /// Reads the conversion that `rest` starts with, and makes its argument the next.
    pub(super) fn read_conversion(
        &self,
        rest: &mut &[u8],
        arguments: &mut Arguments,
    ) -> Option<Conversion> {
        let conversion = Conversion::read(rest, |number| {
            if let Some(number) = number {
                arguments.seek(self.position_of(number));
            }
            arguments.word() as i32
        })?;
        if let Some(number) = conversion.argument {
            arguments.seek(self.position_of(number));
        }
        Some(conversion)
    }

    /// Where the arguments before the one with this number end.
    #[cold]
    #[inline(never)]
    fn position_of(&self, number: usize) -> usize {
        (1..number).fold(self.first_argument, |position, earlier| {
            match self.has_two_words(earlier) {
                true => position.next_multiple_of(2) + 2,
                false => position + 1,
            }
        })
    }

    fn has_two_words(&self, number: usize) -> bool {
        let mut rest = self.text;
        let mut conversions = core::iter::from_fn(|| {
            read_literal(&mut rest);
            Conversion::read(&mut rest, |_| 0)
        });
        conversions
            .any(|conversion| conversion.argument == Some(number) && conversion.takes_two_words())
    }
}
