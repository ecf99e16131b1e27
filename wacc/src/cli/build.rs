//! `wacc build`: takes a program as far as one stage, and writes the result.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use wacc_source::files::{self, Mode};

use super::arguments::{Build, Stage};
use super::failure::Failure;
use super::inputs::{self, InputKind, Inputs, STANDARD_STREAM};
use super::terminal;
use crate::driver;
use crate::edition::Edition;
use crate::options::Options;
use crate::passes::Dump;
use crate::syntax::dump;

pub(super) fn build(arguments: &Build, edition: Edition) -> Result<(), Failure> {
    let (paths, level) = (&arguments.program.files, arguments.program.level);
    let stage = arguments.emit;
    let output = (arguments.output.clone()).unwrap_or_else(|| default_output(&paths[0], stage));
    let inputs = Inputs::new(paths)?;
    check_output(&output, paths, stage)?;
    let options = Options {
        edition,
        level: level.unwrap_or_default(),
        debug_info: arguments.debug_info,
        processor: arguments.program.machine.cpu,
        ..Options::default()
    };
    if let Some(pass) = arguments.dump_after {
        dump_passes(&inputs, options, pass)?;
    }
    let bytes = emit(&inputs, stage, options, &output)?;
    let mode = match stage {
        Stage::Exe => Mode::Executable,
        _ => Mode::Data,
    };
    terminal::write_result(&output, &bytes, mode).map_err(Failure::other)
}

fn dump_passes(inputs: &Inputs, options: Options, pass: &'static str) -> Result<(), Failure> {
    let Inputs::Wacc(source) = inputs else {
        return Err(Failure::Usage("--dump-after needs a .wacc file".to_owned()));
    };
    let dumps = driver::dumps(source, options, pass)?;
    if dumps.is_empty() {
        wacc_source::terminal::warning(format!("`{pass}` runs only at a higher -O"));
    }
    for Dump { pass, text } in dumps {
        wacc_source::terminal::tell(&format!("=== after {pass} ===\n{text}\n"));
    }
    Ok(())
}

fn emit(
    inputs: &Inputs,
    stage: Stage,
    options: Options,
    output: &Path,
) -> Result<Vec<u8>, Failure> {
    Ok(match (inputs, stage) {
        (_, Stage::Exe) => inputs.executable(options, Some(output))?,
        (Inputs::Wacc(source), Stage::Tokens) => dump::tokens(source).into(),
        (Inputs::Wacc(source), Stage::Ast) => driver::tree(source, options.edition)?.into(),
        (Inputs::Wacc(source), Stage::Ir) => driver::dumps(source, options, "optimise")?
            .remove(0)
            .text
            .into(),
        (Inputs::Wacc(source), Stage::Asm) => driver::assembly(source, options)?.into(),
        (Inputs::Wacc(source), Stage::Obj) => driver::object(source, options)?,
        (Inputs::Machine([path]), Stage::Obj) if InputKind::of(path) == InputKind::Assembly => {
            inputs::object(path, options, Some(output))?
        }
        (Inputs::Machine(_), _) => {
            return Err(Failure::Usage(
                "these files can only make an executable, or an object from one .s file".to_owned(),
            ));
        }
    })
}

/// A file in the working directory, named after the first input.
fn default_output(input: &Path, stage: Stage) -> PathBuf {
    let stem = input.file_stem().filter(|_| input != STANDARD_STREAM);
    match (stage, stem) {
        (Stage::Tokens | Stage::Ast | Stage::Ir, _) | (Stage::Asm, None) => STANDARD_STREAM.into(),
        (Stage::Asm, Some(stem)) => Path::new(stem).with_added_extension("s"),
        (Stage::Obj, Some(stem)) => Path::new(stem).with_added_extension("o"),
        (Stage::Exe, Some(stem)) => stem.into(),
        (Stage::Obj, None) => "a.o".into(),
        (Stage::Exe, None) => "a.out".into(),
    }
}

fn check_output(output: &Path, inputs: &[PathBuf], stage: Stage) -> Result<(), Failure> {
    let problem = if output == STANDARD_STREAM {
        let is_binary = matches!(stage, Stage::Obj | Stage::Exe);
        (is_binary && io::stdout().is_terminal())
            .then(|| "standard output is a terminal, and the result is not text".to_owned())
    } else {
        (inputs
            .iter()
            .any(|input| files::is_same_file(input, output)))
        .then(|| format!("{} is an input, and would be overwritten", output.display()))
    };
    problem.map_or(Ok(()), |problem| {
        Err(Failure::other(format!(
            "{problem}; name another file with -o"
        )))
    })
}
