//! Numbers as text. Every divisor is a constant, so each step is a multiplication or a shift.

/// The two digits of each number below 100.
static DIGIT_PAIRS: [[u8; 2]; 100] = {
    let mut pairs = [[0; 2]; 100];
    let mut number = 0;
    while number < 100 {
        pairs[number as usize] = [b'0' + number / 10, b'0' + number % 10];
        number += 1;
    }
    pairs
};

/// Room for a sign and ten digits, or for `0x` and eight.
const CAPACITY: usize = 12;

/// Where the text of a number is built, from its last digit backwards.
#[derive(Default)]
#[repr(align(4))] // Cleared by words.
pub(crate) struct Digits([u8; CAPACITY]);

impl Digits {
    pub(crate) fn decimal(&mut self, value: i32) -> &[u8] {
        let mut rest = value.unsigned_abs();
        let mut start = CAPACITY;
        for place in self.0.as_chunks_mut().0.iter_mut().rev() {
            *place = DIGIT_PAIRS[(rest % 100) as usize];
            start -= 2;
            if rest < 100 {
                break;
            }
            rest /= 100;
        }
        // Skip the leading zero of the last pair.
        start += usize::from(rest < 10);
        if value < 0 {
            start -= 1;
            self.0[start] = b'-';
        }
        &self.0[start..]
    }

    /// An address, as C's `%p` shows it.
    pub(crate) fn address(&mut self, address: u32) -> &[u8] {
        if address == 0 {
            return b"(nil)";
        }
        let mut rest = address;
        let mut start = CAPACITY;
        while rest != 0 {
            start -= 1;
            self.0[start] = b"0123456789abcdef"[rest as usize % 16];
            rest /= 16;
        }
        self.0[start - 2] = b'0';
        self.0[start - 1] = b'x';
        &self.0[start - 2..]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_the_standard_library_writes_them() {
        let mut random = fastrand::Rng::with_seed(1);
        let powers = (0..10).map(|exponent| 10_i32.pow(exponent));
        let edges = powers.flat_map(|power| [power - 1, power, -power, 1 - power]);
        let samples = (0..50_000).map(|_| random.i32(..) >> random.u32(..32));
        let mut digits = Digits::default();
        for value in edges.chain([i32::MIN, i32::MAX]).chain(samples) {
            assert_eq!(digits.decimal(value), value.to_string().as_bytes());
            let address = if value == 0 {
                "(nil)".to_owned()
            } else {
                format!("{value:#x}")
            };
            assert_eq!(digits.address(value as u32), address.as_bytes());
        }
    }
}
