//! The logic of the C library. Where C leaves a choice, it makes glibc's for 32-bit ARM.

pub(crate) mod arguments;
pub(crate) mod chunks;
mod conversion;
pub(crate) mod format;
pub(crate) mod random;
pub(crate) mod scan;
pub(crate) mod text;
