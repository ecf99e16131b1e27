//! The pipeline, from source text to an executable, in memory.

use armasm::program::Program as Assembly;
use armasm::source::Source;
use armlink::Input;

use crate::analysis::{Rejection, analyse};
use crate::codegen::{self, OptLevel};
use crate::edition::Edition;
use crate::stack::with_room_for;
use crate::thresholds::Thresholds;

/// How to compile. Start from the default, which is the latest edition at `-O2`.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The edition that the program is written in.
    pub edition: Edition,
    /// How hard to optimise.
    pub level: OptLevel,
    /// Whether to write DWARF, which changes no instruction. Variables can be read at `-O0` only.
    pub debug_info: bool,
}

/// Why there is no executable.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The program is not valid WACC.
    #[error(transparent)]
    Rejected(#[from] Rejection),
    /// The program does not fit the machine, where a branch reaches only 32 MiB of code.
    #[error("the program is too large for the machine: {cause}")]
    #[non_exhaustive]
    TooLarge {
        /// What the assembler or the linker said.
        cause: String,
    },
}

/// Size is the only fault that the later tools can find in compiled code, so one error tells all.
fn too_large(errors: Vec<impl ToString>) -> Error {
    let cause = errors.first().map(ToString::to_string).unwrap_or_default();
    Error::TooLarge { cause }
}

/// Finds the errors of a program without compiling it.
pub fn check(source: &Source, edition: Edition) -> Result<(), Rejection> {
    analyse(source, edition).map(drop)
}

/// Compiles a program to a static ARMv6 Linux executable.
pub fn build(source: &Source, options: Options) -> Result<Vec<u8>, Error> {
    build_with(source, options, Thresholds::default())
}

/// As [`build`], with other thresholds.
pub fn build_with(
    source: &Source,
    options: Options,
    thresholds: Thresholds,
) -> Result<Vec<u8>, Error> {
    let assembly = compile(source, options, false, thresholds)?;
    let object = armasm::assemble(&assembly).map_err(too_large)?;
    let input = Input {
        name: source.name(),
        bytes: &object,
    };
    let executable = armlink::link(&[input], &armlink::Options::default());
    Ok(executable.map_err(too_large)?.bytes)
}

/// Compiles a program to an ELF object, which needs the runtime.
pub fn object(source: &Source, options: Options) -> Result<Vec<u8>, Error> {
    let assembly = compile(source, options, false, Thresholds::default())?;
    armasm::assemble(&assembly).map_err(too_large)
}

/// Compiles a program to assembly in GNU syntax, with the source lines as comments.
pub fn assembly(source: &Source, options: Options) -> Result<String, Error> {
    Ok(compile(source, options, true, Thresholds::default())?.to_string())
}

/// The printed form of a program's optimised intermediate representation.
pub(crate) fn ir(source: &Source, options: Options) -> Result<String, Rejection> {
    let program = analyse(source, options.edition)?;
    let options = codegen::Options {
        keeps_ir: true,
        ..options.for_codegen()
    };
    let print = || codegen::optimised_ir(&program, options).to_string();
    with_room_for(program.depth, print).map_err(|error| Rejection::for_lack_of_room(source, error))
}

fn compile(
    source: &Source,
    options: Options,
    comments: bool,
    thresholds: Thresholds,
) -> Result<Assembly, Rejection> {
    let program = analyse(source, options.edition)?;
    let options = codegen::Options {
        comments,
        thresholds,
        ..options.for_codegen()
    };
    let generate = || codegen::assembly(&program, source, options);
    with_room_for(program.depth, generate)
        .map_err(|error| Rejection::for_lack_of_room(source, error))
}

impl Options {
    fn for_codegen(self) -> codegen::Options {
        codegen::Options {
            level: self.level,
            edition: self.edition,
            comments: false,
            debug_info: self.debug_info,
            thresholds: Thresholds::default(),
            keeps_ir: false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_out_of_reach_is_one_error_that_names_the_size() {
        let far = Source::new("far.s", "b far\nb far\n.space 33 << 20\nfar:");
        let errors = armasm::assemble(&armasm::parse(&far).unwrap()).unwrap_err();
        let message = too_large(errors).to_string();
        assert!(message.starts_with("the program is too large for the machine: the target is"));
        assert_eq!(message.lines().count(), 1);
    }
}
