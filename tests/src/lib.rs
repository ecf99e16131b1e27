//! What the end-to-end tests and the fuzzers share.

pub mod fuzz;
pub mod oracle;
pub mod programs;
