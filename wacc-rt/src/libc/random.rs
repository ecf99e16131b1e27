//! `rand`, with glibc's sequence: each number is the sum of the 31st and the 3rd before it.

const LONG_LAG: usize = 31;
const SHORT_LAG: usize = 3;

pub(crate) struct Random {
    is_seeded: bool,
    /// Where the next sum goes, over the oldest.
    position: usize,
    history: [u32; LONG_LAG],
}

impl Random {
    pub(crate) const UNSEEDED: Self = Self {
        is_seeded: false,
        position: 0,
        history: [0; LONG_LAG],
    };

    pub(crate) fn seed(&mut self, seed: u32) {
        let mut value = seed.max(1) as i32;
        for place in &mut self.history {
            *place = value as u32;
            // 16807 × value, modulo 2³¹ − 1, by Schrage's method.
            value = 16_807 * (value % 127_773) - 2836 * (value / 127_773);
            if value < 0 {
                value += i32::MAX;
            }
        }
        (self.is_seeded, self.position) = (true, SHORT_LAG);
        for _ in 0..10 * LONG_LAG {
            self.step();
        }
    }

    pub(crate) fn next(&mut self) -> u32 {
        if !self.is_seeded {
            self.seed(1);
        }
        self.step() >> 1
    }

    fn step(&mut self) -> u32 {
        let recent = self.history[(self.position + LONG_LAG - SHORT_LAG) % LONG_LAG];
        let sum = self.history[self.position].wrapping_add(recent);
        self.history[self.position] = sum;
        self.position = (self.position + 1) % LONG_LAG;
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_unseeded_sequence_is_glibcs() {
        let mut random = Random::UNSEEDED;
        let numbers = [(); 3].map(|()| random.next());
        assert_eq!(numbers, [1_804_289_383, 846_930_886, 1_681_692_777]);
    }
}
