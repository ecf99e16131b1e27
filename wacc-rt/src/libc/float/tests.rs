//! Software floating point against the host's hardware.

use fastrand::Rng;

use super::{Double, Single};

/// Extreme exponents, close exponents and runs of equal bits are where mistakes hide.
fn sample(random: &mut Rng, fraction_bits: u32, exponent_bits: u32) -> u64 {
    let top = (1 << exponent_bits) - 1;
    let exponent = match random.u8(..4) {
        0 => [0, 1, top - 1, top][random.usize(..4)],
        1 => random.u64(..=top),
        _ => top / 2 - 5 + random.u64(..72),
    };
    let fraction = match random.u8(..5) {
        0 => 0,
        1 => u64::MAX << random.u32(..fraction_bits),
        2 => random.u64(..) >> random.u32(..64),
        3 => random.u64(..) << random.u32(..fraction_bits),
        _ => random.u64(..),
    };
    (random.u64(..2) << exponent_bits | exponent) << fraction_bits
        | (fraction % (1 << fraction_bits))
}

macro_rules! agrees_with_hardware {
    ($test:ident, $ours:ident, $host:ident, $other:ident, $other_host:ident, $widths:expr) => {
        #[test]
        fn $test() {
            let mut random = Rng::with_seed(7);
            for _ in 0..500_000 {
                let bits = [(); 2].map(|()| sample(&mut random, $widths.0, $widths.1));
                let [left, right]: [$ours; 2] = bits.map(super::Float);
                let [x, y] = bits.map(|bits| $host::from_bits(bits as _));
                let integer = random.i64(..) >> random.u32(..64);
                let narrowed: $other = left.convert();
                let results = [
                    (left.add(right), x + y),
                    (left.multiply(right), x * y),
                    (left.divide(right), x / y),
                    (left.square_root().unwrap_or($ours::nan(0)), x.sqrt()),
                    (narrowed.convert(), x as $other_host as $host),
                    ($ours::from_signed(integer), integer as $host),
                    (
                        $ours::from_unsigned(integer as u64),
                        integer as u64 as $host,
                    ),
                ];
                for (index, (ours, host)) in results.into_iter().enumerate() {
                    let is_same = ours.0 == u64::from(host.to_bits());
                    assert!(
                        is_same || ours.is_nan() && host.is_nan(),
                        "{index}: {bits:x?}"
                    );
                }
                assert_eq!(left.compare(right), x.partial_cmp(&y), "{bits:x?}");
                assert_eq!((left.to_signed(), left.to_unsigned()), (x as i64, x as u64));
            }
        }
    };
}

agrees_with_hardware!(doubles_agree, Double, f64, Single, f32, (52, 11));
agrees_with_hardware!(singles_agree, Single, f32, Double, f64, (23, 8));
