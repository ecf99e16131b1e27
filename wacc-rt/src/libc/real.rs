//! Reading a floating-point number, for `strtod` and `scanf`.

use super::decimal::Decimal;
use super::float::Float;
use super::text::Source;

/// A number as it was written, before it is fitted to a type.
#[derive(Clone, Copy)]
pub(crate) struct Real {
    is_negative: bool,
    pub(crate) magnitude: Magnitude,
    /// It stops part of the way through `infinity`, or straight after `0x`. `strtod` goes back to
    /// the shorter number, but `scanf` fails.
    pub(super) is_unfinished: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Magnitude {
    /// Significand × 2^exponent, with a sticky bit.
    Finite(u64, i32),
    Infinite,
    /// With its payload.
    Nan(u64),
}

impl Real {
    pub(crate) fn read(source: &mut impl Source) -> Option<Self> {
        let is_negative = source.sign();
        let mut is_unfinished = false;
        let magnitude = match source.peek()?.to_ascii_lowercase() {
            b'i' => {
                read_word(source, b"inf")?;
                let goes_on = matches!(source.peek(), Some(b'i' | b'I'));
                is_unfinished = goes_on && read_word(source, b"inity").is_none();
                Magnitude::Infinite
            }
            b'n' => read_word(source, b"nan").map(|()| Magnitude::Nan(0))?,
            _ => {
                let has_zero = source.eat(b'0');
                if has_zero {
                    source.mark();
                }
                let has_prefix = has_zero && source.has_room_for_two() && source.eat_letter(b'x');
                let (significand, exponent) = if has_prefix {
                    let goes_on = |next: u8| next == b'.' || next.is_ascii_hexdigit();
                    is_unfinished = !source.peek().is_some_and(goes_on);
                    read_hexadecimal(source)
                } else {
                    read_decimal(source, has_zero)?
                };
                Magnitude::Finite(significand, exponent)
            }
        };
        Some(Self {
            is_negative,
            magnitude,
            is_unfinished,
        })
    }

    /// The nearest number of a type, and whether this one is out of that type's range.
    pub(crate) fn rounded<const F: u32, const E: u32>(self) -> (Float<F, E>, bool) {
        let (magnitude, is_out_of_range) = match self.magnitude {
            Magnitude::Finite(significand, exponent) => {
                Float::round_and_check(significand, exponent)
            }
            Magnitude::Infinite => (Float::INFINITY, false),
            Magnitude::Nan(payload) => (Float::nan(payload), false),
        };
        (magnitude.with_sign(self.is_negative), is_out_of_range)
    }
}

fn read_word(source: &mut impl Source, word: &[u8]) -> Option<()> {
    let is_there = word.iter().all(|&letter| source.eat_letter(letter));
    is_there.then(|| source.mark())
}

/// Reads digits with perhaps a point among them, and returns how many came before the point.
/// `has_digit` says that a leading zero has been read already.
fn read_digits(
    source: &mut impl Source,
    base: u32,
    mut has_digit: bool,
    mut push: impl FnMut(u8),
) -> Option<i32> {
    let (mut whole_digits, mut has_point) = (0, false);
    loop {
        if let Some(digit) = source.digit(base) {
            push(digit as u8);
            whole_digits += i32::from(!has_point);
            has_digit = true;
        } else if !has_point && source.eat(b'.') {
            has_point = true;
        } else {
            return has_digit.then_some(whole_digits);
        }
        if has_digit {
            source.mark();
        }
    }
}

/// Reads the exponent after `letter`, if there is one.
fn read_exponent(source: &mut impl Source, letter: u8) -> i32 {
    /// Far out of any range, and ten times it still fits.
    const HUGE: i32 = 100_000_000;
    if !source.eat_letter(letter) {
        return 0;
    }
    let is_negative = source.sign();
    let mut exponent = 0;
    while let Some(digit) = source.digit(10) {
        source.mark();
        exponent = (exponent * 10 + digit as i32).min(HUGE);
    }
    if is_negative { -exponent } else { exponent }
}

fn read_decimal(source: &mut impl Source, has_zero: bool) -> Option<(u64, i32)> {
    let mut decimal = Decimal::ZERO;
    let whole_digits = read_digits(source, 10, has_zero, |digit| decimal.push(digit))?;
    decimal.point += whole_digits + read_exponent(source, b'e');
    Some(decimal.in_binary())
}

/// With no digits, the number is the 0 of `0x`.
fn read_hexadecimal(source: &mut impl Source) -> (u64, i32) {
    let (mut significand, mut digits_kept) = (0_u64, 0);
    let whole_digits = read_digits(source, 16, false, |digit| {
        if significand >> 60 == 0 {
            significand = significand << 4 | u64::from(digit);
            digits_kept += 1;
        } else {
            significand |= u64::from(digit != 0);
        }
    });
    whole_digits.map_or((0, 0), |whole_digits| {
        let exponent = 4 * (whole_digits - digits_kept) + read_exponent(source, b'p');
        (significand, exponent)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::libc::float::{Double, Single};

    fn check(text: &str) {
        let real = Real::read(&mut text.as_bytes()).unwrap();
        let (double, single): (Double, Single) = (real.rounded().0, real.rounded().0);
        assert_eq!(double.0, text.parse::<f64>().unwrap().to_bits(), "{text}");
        assert_eq!(
            single.0 as u32,
            text.parse::<f32>().unwrap().to_bits(),
            "{text}"
        );
    }

    #[test]
    fn numbers_are_read_as_the_standard_library_reads_them() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..30_000 {
            let digits = random.u128(..) >> random.u32(..128);
            check(&format!("{digits}e{}", random.i32(-370..320)));
            check(&format!("-0.0{digits}E{}", random.i32(-50..50)));
        }
    }

    #[test]
    fn a_tie_is_broken_by_a_digit_however_far_away() {
        let zeros = "0".repeat(1000);
        for tie in ["9007199254740993.", "9007199254740995.", "16777217."] {
            check(&format!("{tie}{zeros}"));
            check(&format!("{tie}{zeros}1"));
        }
        let mut random = fastrand::Rng::with_seed(4);
        for _ in 0..2000 {
            // A double can hold the midpoint of two singles, and so can print it exactly.
            let bits = random.u32(..f32::MAX.to_bits());
            let [low, high] = [bits, bits + 1].map(|bits| f64::from(f32::from_bits(bits)));
            let tie = format!("{:.900}", low.midpoint(high));
            check(&tie);
            check(&(tie + "1"));
        }
    }
}
