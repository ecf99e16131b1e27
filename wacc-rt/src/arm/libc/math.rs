//! `<math.h>`, as far as its results are exact or correctly rounded.

use super::errno;
use super::float::{double, single};
use crate::libc::errors::EDOM;
use crate::libc::float::Float;

export!(sqrt, sqrtf, fabs, fabsf);

fn root<const F: u32, const E: u32>(number: Float<F, E>) -> u64 {
    let root = number.square_root().unwrap_or_else(|| {
        errno::set(EDOM);
        Float::nan(0)
    });
    root.0
}

pub(super) extern "C" fn sqrt(bits: u64) -> u64 {
    root(double(bits))
}

pub(super) extern "C" fn sqrtf(bits: u32) -> u32 {
    root(single(bits)) as u32
}

pub(super) extern "C" fn fabs(bits: u64) -> u64 {
    double(bits).abs().0
}

pub(super) extern "C" fn fabsf(bits: u32) -> u32 {
    single(bits).abs().0 as u32
}
