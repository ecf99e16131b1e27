//! The symbols by which the emulator recognises the runtime that `armlink` puts in executables.
//!
//! A program that has none of them runs just the same.

/// The buffer for standard output.
pub(crate) const OUTPUT_RING: &str = "__stdout_ring";

/// The runtime's code lies between these two.
pub(crate) const CODE_BOUNDS: [&str; 2] = ["__runtime_start", "__runtime_end"];

/// The undefined instruction that follows the last of the user's code.
pub(crate) const END_OF_CODE: &str = "__end_of_code";

/// What a program exits with after a run-time error.
pub(crate) const ERROR_STATUS: u8 = 255;

/// The run-time error, in a few words, that the routine called `symbol` ends the program with.
pub(crate) fn error_reported_by(symbol: &str) -> Option<&'static str> {
    let name = symbol.strip_prefix("__wacc_")?;
    Some(match name.strip_prefix("old_").unwrap_or(name) {
        "overflow" => "integer overflow",
        "divide_by_zero" => "division by zero",
        "null_pair" => "the pair is null",
        "bad_index" => "array index out of bounds",
        "bad_char" => "the argument of `chr` is not from 0 to 127",
        "out_of_memory" => "out of memory",
        _ => return None,
    })
}
