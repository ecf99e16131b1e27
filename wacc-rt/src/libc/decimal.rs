//! Long decimal numbers, which carry a value between binary and text with no error.
//!
//! Multiplying or dividing by a power of two is done digit by digit, as on paper. That needs no
//! tables, and is exact because every binary fraction ends in decimal.

/// A double, or the midpoint of two, has at most 768 digits. So later ones can only break a tie.
const MOST_DIGITS: usize = 800;
/// The most bits to shift at once: ten times 2²⁸ fits a word.
const STEP: u32 = 28;
/// The digits of 2²⁸.
const GROWTH: usize = 9;

/// 0.`digits` × 10^`point`, where the first digit is not 0. Zero has no digits.
pub(super) struct Decimal {
    text: [u8; MOST_DIGITS + GROWTH],
    length: usize,
    pub(super) point: i32,
    /// Digits other than 0 were dropped from the end.
    is_truncated: bool,
}

impl Decimal {
    pub(super) const ZERO: Self = Self {
        text: [0; MOST_DIGITS + GROWTH],
        length: 0,
        point: 0,
        is_truncated: false,
    };

    /// The digits, in ASCII.
    pub(super) fn digits(&self) -> &[u8] {
        &self.text[..self.length]
    }

    /// Appends a digit to those after the point.
    pub(super) fn push(&mut self, digit: u8) {
        if self.length == 0 && digit == 0 {
            self.point -= 1;
        } else if self.length < MOST_DIGITS {
            self.text[self.length] = b'0' + digit;
            self.length += 1;
        } else {
            self.is_truncated |= digit != 0;
        }
    }

    /// Multiplies by 2^`exponent`.
    #[inline(never)]
    pub(super) fn scale(&mut self, exponent: i32) {
        let mut remaining = exponent.unsigned_abs();
        while remaining > 0 && self.length > 0 {
            let bits = remaining.min(STEP);
            match exponent > 0 {
                true => self.shift_left(bits),
                false => self.shift_right(bits),
            }
            remaining -= bits;
        }
        self.trim();
    }

    fn shift_left(&mut self, bits: u32) {
        let length = self.length + GROWTH;
        let mut carry = 0;
        for index in (0..length).rev() {
            if let Some(source) = index.checked_sub(GROWTH) {
                carry += u32::from(self.text[source] - b'0') << bits;
            }
            self.text[index] = (carry % 10) as u8;
            carry /= 10;
        }
        (self.length, self.point) = (0, self.point + GROWTH as i32);
        for index in 0..length {
            self.push(self.text[index]);
        }
    }

    fn shift_right(&mut self, bits: u32) {
        let length = core::mem::take(&mut self.length);
        let (mut index, mut rest) = (0, 0);
        while index < length || rest != 0 {
            rest *= 10;
            if index < length {
                rest += u32::from(self.text[index] - b'0');
            }
            self.push((rest >> bits) as u8);
            rest %= 1 << bits;
            index += 1;
        }
    }

    fn trim(&mut self) {
        while self.digits().last() == Some(&b'0') {
            self.length -= 1;
        }
    }

    /// Rounds a number that has been scaled to `count` digits, ties to even.
    pub(super) fn round(&mut self, count: i32) {
        let Ok(count) = usize::try_from(count) else {
            self.length = 0;
            return;
        };
        let Some((kept, dropped)) = self.digits().split_at_checked(count) else {
            return;
        };
        let rounds_up = match *dropped {
            [] => false,
            [b'5'] => kept.last().is_some_and(|digit| digit % 2 == 1),
            [first, ..] => first >= b'5',
        };
        let last_to_change = kept.iter().rposition(|&digit| digit != b'9');
        self.length = count;
        if !rounds_up {
            self.trim();
        } else if let Some(index) = last_to_change {
            self.text[index] += 1;
            self.length = index + 1;
        } else {
            (self.text[0], self.length) = (b'1', 1);
            self.point += 1;
        }
    }

    /// The value as significand × 2^exponent, with at least 58 bits and then a sticky one.
    pub(super) fn in_binary(&mut self) -> (u64, i32) {
        /// A number this far out is beyond any double, however much further it goes.
        const FARTHEST: i32 = 400;
        /// log₂ 10, with 16 bits after the point.
        const BITS_PER_DIGIT: i32 = 217_706;
        if self.length == 0 {
            return (0, 0);
        }
        self.point = self.point.clamp(-FARTHEST, FARTHEST);
        let shift = 62 - ((self.point * BITS_PER_DIGIT) >> 16);
        self.scale(shift);
        let places = self.point as usize;
        let digit = |index| self.digits().get(index).map_or(0, |digit| digit - b'0');
        let whole = (0..places).fold(0, |whole, index| whole * 10 + u64::from(digit(index)));
        let is_inexact = self.is_truncated || self.length > places;
        (whole | u64::from(is_inexact), -shift)
    }
}
