//! The linker: any bytes give errors that can be shown, or an executable.

use super::{Target, samples};

/// An ELF object.
pub const LINKER: Target = Target {
    name: "linker",
    exercise,
    seeds: samples::objects,
};

fn exercise(input: &[u8]) {
    match samples::link(input) {
        Ok(executable) => {
            // It may still be too large for the emulator's memory.
            let _ = armemu::Program::load(&executable.bytes, &["fuzz"]);
        }
        Err(errors) => {
            assert!(!errors.is_empty());
            for error in errors {
                assert!(!error.to_string().is_empty());
                let _ = error.hint().map(|hint| hint.to_string());
            }
        }
    }
    let _ = armasm::disassemble(input);
}
