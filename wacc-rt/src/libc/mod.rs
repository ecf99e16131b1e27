//! The logic of the C library. Where C leaves a choice, it makes glibc's for 32-bit ARM.

pub(crate) mod arguments;
pub(crate) mod characters;
pub(crate) mod chunks;
mod conversion;
mod decimal;
pub(crate) mod errors;
pub(crate) mod float;
pub(crate) mod format;
pub(crate) mod long_division;
pub(crate) mod random;
pub(crate) mod real;
pub(crate) mod scan;
pub(crate) mod sort;
pub(crate) mod text;
