//! The pipeline, from source text to an executable, in memory.

use armasm::program::Program as Assembly;
use armasm::source::Source;
use armlink::Input;

use crate::analysis::{Rejection, analyse};
use crate::codegen::{self, OptLevel};
use crate::edition::Edition;
use crate::stack::with_room_for;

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
    /// The assembly has errors. For a WACC program, it is too large for the machine.
    #[error("{}", armasm::render(errors, file, false).trim_end())]
    Assemble {
        /// What was being assembled.
        file: Box<Source>,
        /// What is wrong with it.
        errors: Vec<armasm::Error>,
    },
    /// The objects do not make a program.
    #[error("{}", .0.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))]
    Link(Vec<armlink::Error>),
}

impl Error {
    fn assembling(source: &Source, errors: Vec<armasm::Error>) -> Self {
        let file = Box::new(source.clone());
        Error::Assemble { file, errors }
    }
}

/// Finds the errors of a program without compiling it.
pub fn check(source: &Source, edition: Edition) -> Result<(), Rejection> {
    analyse(source, edition).map(drop)
}

/// Compiles a program to a static ARMv6 Linux executable.
pub fn build(source: &Source, options: Options) -> Result<Vec<u8>, Error> {
    let object = object(source, options)?;
    link(&[Input {
        name: source.name(),
        bytes: &object,
    }])
}

/// Compiles a program to an ELF object, which needs the runtime.
pub fn object(source: &Source, options: Options) -> Result<Vec<u8>, Error> {
    let assembly = compile(source, options, false)?;
    armasm::assemble(&assembly).map_err(|errors| Error::assembling(source, errors))
}

/// Compiles a program to assembly in GNU syntax, with the source lines as comments.
pub fn assembly(source: &Source, options: Options) -> Result<String, Rejection> {
    Ok(compile(source, options, true)?.to_string())
}

/// The printed form of a program's optimised intermediate representation.
pub(crate) fn ir(source: &Source, options: Options) -> Result<String, Rejection> {
    let program = analyse(source, options.edition)?;
    let print = || codegen::optimised_ir(&program, options.level).to_string();
    Ok(with_room_for(program.depth, print))
}

fn compile(source: &Source, options: Options, comments: bool) -> Result<Assembly, Rejection> {
    let Options {
        edition,
        level,
        debug_info,
    } = options;
    let program = analyse(source, edition)?;
    let options = codegen::Options {
        level,
        edition,
        comments,
        debug_info,
    };
    let generate = || codegen::assembly(&program, source, options);
    Ok(with_room_for(program.depth, generate))
}

/// Assembles text to an ELF object that knows its lines. There may be a warning either way.
pub(crate) fn assemble(
    source: &Source,
    debug_info: bool,
    reader: armasm::Reader<'_>,
) -> (Result<Vec<u8>, Error>, Option<armasm::Warning>) {
    let mut options = armasm::Options::default();
    options.lines = true;
    options.functions = debug_info;
    let translation = armasm::translate(source, options, reader);
    let object = translation
        .object
        .map_err(|errors| Error::assembling(source, errors));
    (object, translation.warning)
}

/// Links objects with the runtime.
pub(crate) fn link(objects: &[Input]) -> Result<Vec<u8>, Error> {
    let executable = armlink::link(objects, &armlink::Options::default());
    Ok(executable.map_err(Error::Link)?.bytes)
}
