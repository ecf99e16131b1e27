//! The pipeline, from source text to an executable, in memory. Start reading here.

use armasm::program::Program as Assembly;
use armlink::Input;
use wacc_source::Source;

use crate::analysis::{self, Rejection};
use crate::arm::{self, Allocator, Code};
use crate::edition::Edition;
use crate::ir::{Function, Module};
use crate::lower::lower;
use crate::options::{OptLevel, Options};
use crate::passes::{Dump, Recorder};
use crate::syntax::dump;
use crate::{functions, threads};

/// Compiles a program to a static Linux executable, for ARMv6 unless [`Options::processor`] is set.
pub fn build(source: &Source, options: Options) -> Result<Vec<u8>, Error> {
    let assembly = compile(source, options, &mut Recorder::default())?;
    let object = armasm::assemble(&assembly).map_err(too_large)?;
    let input = Input {
        name: source.name(),
        bytes: &object,
    };
    let executable = armlink::link(&[input], &armlink::Options::default());
    Ok(executable.map_err(too_large)?.bytes)
}

/// From text to assembly.
fn compile(
    source: &Source,
    options: Options,
    passes: &mut Recorder,
) -> Result<Assembly, Rejection> {
    let tree = analysis::parse(source, options.edition)?;
    let program = analysis::check_types(source, options.edition, &tree)?;
    drop(tree);
    let back_end = || {
        let mut module = lower(&program, options);
        passes.after("lower", &module);
        passes.optimise_calls(&mut module, options.level);
        let code = functions::compile_each(&program, &module, options, passes, compile_function);
        arm::emit(&code, &module, &program, source, options)
    };
    threads::with_room_for(program.depth, back_end)
        .map_err(|error| Rejection::for_lack_of_room(source, error))
}

/// From one function's IR to its machine code.
fn compile_function(
    mut function: Function,
    module: &Module,
    level: OptLevel,
    allocator: &mut Allocator,
    passes: &mut Recorder,
) -> Code {
    passes.optimise(&mut function, module, level);
    let mut code = arm::select(function, level);
    passes.after("select", code.show(module));
    allocator.allocate(&mut code);
    passes.after("allocate", code.show(module));
    passes.finish(&mut code, module, level);
    code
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
    analysis::analyse(source, edition).map(drop)
}

/// Compiles a program to an ELF object, which needs the runtime.
pub fn object(source: &Source, options: Options) -> Result<Vec<u8>, Error> {
    let assembly = compile(source, options, &mut Recorder::default())?;
    armasm::assemble(&assembly).map_err(too_large)
}

/// Compiles a program to assembly in GNU syntax, with the source lines as comments.
pub fn assembly(source: &Source, mut options: Options) -> Result<String, Error> {
    options.comments = true;
    Ok(compile(source, options, &mut Recorder::default())?.to_string())
}

/// The syntax tree, as text.
pub(crate) fn tree(source: &Source, edition: Edition) -> Result<String, Rejection> {
    let tree = analysis::parse(source, edition)?;
    threads::with_room_for(tree.depth, || dump::tree(&tree, source.text()))
        .map_err(|error| Rejection::for_lack_of_room(source, error))
}

/// The program after each run of the pass called `name`, or after every pass if that is `all`.
pub(crate) fn dumps(
    source: &Source,
    options: Options,
    name: &'static str,
) -> Result<Vec<Dump>, Rejection> {
    let mut recorder = Recorder::wanting(name);
    compile(source, options, &mut recorder)?;
    Ok(recorder.into_dumps())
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
