//! What the end-to-end tests, the fuzzers and the benchmark share.

pub mod differential;
pub mod fuzz;
pub mod oracle;
pub mod programs;
pub mod reference;
