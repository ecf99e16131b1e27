//! The pipeline for code that this compiler did not write: assembly and objects, in memory.

use armasm::isa::Processor;
use armlink::Input;
use wacc_source::Source;

/// Why there is no executable. It displays without colour.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("{}", armasm::render(errors, file, false).trim_end())]
    Assemble {
        file: Box<Source>,
        errors: Vec<armasm::Error>,
    },
    #[error("{}", .0.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))]
    Link(Vec<armlink::Error>),
}

/// Assembles text to an ELF object that knows its lines. There may be warnings either way.
pub(crate) fn assemble(
    source: &Source,
    debug_info: bool,
    cpu: Option<Processor>,
    reader: armasm::Reader<'_>,
) -> (Result<Vec<u8>, Error>, Vec<armasm::Warning>) {
    let mut options = armasm::Options::default();
    options.lines = true;
    options.functions = debug_info;
    options.processor = cpu;
    let translation = armasm::translate(source, options, reader);
    let object = translation.object.map_err(|errors| Error::Assemble {
        file: Box::new(source.clone()),
        errors,
    });
    (object, translation.warnings)
}

/// Links objects with the runtime.
pub(crate) fn link(objects: &[Input]) -> Result<Vec<u8>, Error> {
    let executable = armlink::link(objects, &armlink::Options::default());
    Ok(executable.map_err(Error::Link)?.bytes)
}
