//! `%f`, `%e`, `%g` and `%a`. The exact value is rounded once, ties to even.

use core::ops::Range;

use super::{Conversion, MOST_DIGITS, Output, digits};
use crate::digits::Digits;
use crate::libc::decimal::Decimal;
use crate::libc::float::Double;

const DEFAULT_PRECISION: usize = 6;
/// The hexadecimal digits of a double's fraction.
const FRACTION_DIGITS: usize = 13;

/// A finite number's text, apart from its sign and its padding.
struct Layout<'a> {
    prefix: &'a [u8],
    /// Zeros go on for ever on both sides of these.
    digits: &'a [u8],
    /// How many of the digits come before the point.
    point: isize,
    /// How many digits are shown after the point.
    places: usize,
    exponent: Option<i32>,
}

impl Conversion {
    #[inline(never)]
    pub(super) fn real(&self, output: &mut Output, number: Double) {
        let sign = if number.is_negative() {
            b"-"
        } else {
            self.plus
        };
        if !number.is_finite() {
            let word = if number.is_nan() { b"nan" } else { b"inf" };
            self.padded(output, sign.len() + word.len(), |output| {
                output.write(sign);
                output.write(&word.map(|letter| self.in_case(letter)));
            });
        } else if self.letter.eq_ignore_ascii_case(&b'a') {
            self.hexadecimal(output, sign, number);
        } else {
            self.decimal(output, sign, number);
        }
    }

    /// `%E` writes in capitals what `%e` writes in small letters.
    fn in_case(&self, letter: u8) -> u8 {
        match self.letter.is_ascii_uppercase() {
            true => letter.to_ascii_uppercase(),
            false => letter,
        }
    }

    fn decimal(&self, output: &mut Output, sign: &[u8], number: Double) {
        let (significand, exponent) = number.parts();
        let mut decimal = Decimal::ZERO;
        for digit in digits(&mut [0; MOST_DIGITS], significand, 10, b"0123456789abcdef") {
            decimal.push(digit - b'0');
        }
        // Zero has one digit before its point, and so an exponent of 0.
        decimal.point = decimal.digits().len().max(1) as i32;
        decimal.scale(exponent);

        let precision = self.precision.unwrap_or(DEFAULT_PRECISION) as i32;
        let style = self.letter.to_ascii_lowercase();
        let significant = match style {
            b'f' => precision.saturating_add(decimal.point),
            b'e' => precision.saturating_add(1),
            _ => precision.max(1),
        };
        decimal.round(significant);
        let exponent = decimal.point - 1;
        let has_exponent = style == b'e' || style == b'g' && !(-4..significant).contains(&exponent);
        let point = if has_exponent { 1 } else { decimal.point };
        let places = match style {
            b'g' if self.is_alternate => significant.saturating_sub(point),
            b'g' => (decimal.digits().len() as i32 - point).max(0),
            _ => precision,
        };
        let layout = Layout {
            prefix: b"",
            digits: decimal.digits(),
            point: point as isize,
            places: places as usize,
            exponent: has_exponent.then_some(exponent),
        };
        self.lay_out(output, sign, &layout);
    }

    fn hexadecimal(&self, output: &mut Output, sign: &[u8], number: Double) {
        let (mut significand, exponent) = number.parts();
        let zeros = (significand.trailing_zeros() as usize / 4).min(FRACTION_DIGITS);
        let places = self.precision.unwrap_or(FRACTION_DIGITS - zeros);
        if places < FRACTION_DIGITS {
            // Just under a half rounds up only what is over a half. An odd digit makes up the rest.
            let dropped = 4 * (FRACTION_DIGITS - places);
            significand += (1 << (dropped - 1)) - 1 + (significand >> dropped & 1);
        }
        let mut digits = [0; 1 + FRACTION_DIGITS];
        for digit in digits.iter_mut().rev() {
            *digit = self.in_case(b"0123456789abcdef"[significand as usize % 16]);
            significand >>= 4;
        }
        let exponent = exponent + 4 * FRACTION_DIGITS as i32;
        let layout = Layout {
            prefix: &[b'0', self.in_case(b'x')],
            digits: &digits,
            point: 1,
            places,
            exponent: Some(if number.is_zero() { 0 } else { exponent }),
        };
        self.lay_out(output, sign, &layout);
    }

    fn lay_out(&self, output: &mut Output, sign: &[u8], layout: &Layout) {
        let &Layout {
            prefix,
            digits,
            point,
            places,
            exponent,
        } = layout;
        let whole = point.max(1);
        let dot: &[u8] = if places > 0 || self.is_alternate {
            b"."
        } else {
            b""
        };
        let (mut marker, mut buffer) = ([0; 3], Digits::default());
        let (marker, exponent): (&[u8], &[u8]) = match exponent {
            Some(exponent) => (
                self.marker(exponent, &mut marker),
                buffer.decimal(exponent.abs()),
            ),
            None => (b"", b""),
        };
        let fixed = sign.len() + prefix.len() + dot.len() + marker.len() + exponent.len();
        let length = fixed + whole as usize + places;
        let zeros = match self.pads_with_zeros && !self.is_left_aligned {
            true => self.width.saturating_sub(length),
            false => 0,
        };
        self.padded(output, length + zeros, |output| {
            output.write(sign);
            output.write(prefix);
            output.repeat(b'0', zeros);
            write_digits(output, digits, point - whole..point);
            output.write(dot);
            write_digits(output, digits, point..point.saturating_add_unsigned(places));
            output.write(marker);
            output.write(exponent);
        });
    }

    /// What comes before an exponent's digits. A decimal one has at least two.
    fn marker<'a>(&self, exponent: i32, buffer: &'a mut [u8; 3]) -> &'a [u8] {
        let is_decimal = !self.letter.eq_ignore_ascii_case(&b'a');
        let letter = self.in_case(if is_decimal { b'e' } else { b'p' });
        *buffer = [letter, if exponent < 0 { b'-' } else { b'+' }, b'0'];
        &buffer[..2 + usize::from(is_decimal && exponent.abs() < 10)]
    }
}

/// Writes the digits at these places, with zeros for those outside the slice.
fn write_digits(output: &mut Output, digits: &[u8], places: Range<isize>) {
    let inside = |place: isize| (place.max(0) as usize).min(digits.len());
    let known = &digits[inside(places.start)..inside(places.end)];
    let before = (places.start..places.end.min(0)).len();
    output.repeat(b'0', before);
    output.write(known);
    output.repeat(b'0', places.len() - before - known.len());
}
