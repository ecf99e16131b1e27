//! One fuzz target for each piece of the toolchain that reads users' files.
//!
//! A target takes any bytes, and panics only if the toolchain is at fault. `tests/fuzz` hands them
//! to libFuzzer, and the ordinary tests replay their seeds and every finding.

mod assembly;
mod compiler;
mod debugger;
mod header;
mod linker;
mod loader;
mod samples;

/// A piece of the toolchain, ready to be fuzzed.
pub struct Target {
    /// The name of its fuzzer, and of its folders of seeds and findings.
    pub name: &'static str,
    /// Feeds it one input.
    pub exercise: fn(&[u8]),
    /// Well-formed inputs to start from.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

pub use assembly::ASSEMBLY;
pub use compiler::WACC;
pub use debugger::DEBUGGER;
pub use header::HEADER;
pub use linker::LINKER;
pub use loader::LOADER;

/// Every target.
pub const TARGETS: [Target; 6] = [WACC, ASSEMBLY, HEADER, DEBUGGER, LINKER, LOADER];
