//! End-to-end tests, differential tests and benchmarks of the toolchain.

pub mod fuzz;
pub mod oracle;

pub mod programs;
pub mod reference;
