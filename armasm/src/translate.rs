//! The whole assembler in one call: from text to an object, with every error of every stage.

use crate::assemble::Assembler;
use crate::error::{Error, Warning};
use crate::source::Source;
use crate::syntax;

/// Gives the file that an `.include` names, or says why it cannot.
pub type Reader<'reader> = &'reader mut dyn FnMut(&str) -> Result<Source, String>;

/// What to make besides the code. Start from the default, which is nothing.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Whether to map each instruction to its line of the source, in DWARF. A source with `.loc`
    /// statements gets their lines instead, whatever this says.
    pub lines: bool,
    /// Whether to describe functions and their call frames too. The frames are those of the
    /// `.cfi_*` directives, or if there are none, what the code shows.
    pub functions: bool,
    /// Whether to make a listing.
    pub listing: bool,
}

/// What became of a source.
#[derive(Debug)]
#[non_exhaustive]
pub struct Translation {
    /// The relocatable ELF object, or the errors in the order of their lines.
    pub object: Result<Vec<u8>, Vec<Error>>,
    /// The listing, if it was asked for and there is an object.
    pub listing: Option<String>,
    /// The warning about the first file that GNU as could not have read.
    pub warning: Option<Warning>,
}

/// Parses and assembles `source`.
pub fn translate(source: &Source, options: Options, reader: Reader<'_>) -> Translation {
    let mut warning = Warning::about_encoding(source);
    let (program, mut errors) = syntax::parse_leniently(source, &mut |name| {
        reader(name).inspect(|file| warning = warning.take().or(Warning::about_encoding(file)))
    });
    let mut listing = None;
    let object = match Assembler::run(&program, options.lines.then_some(source), options.functions)
    {
        Ok(assembler) if errors.is_empty() => {
            listing = options.listing.then(|| assembler.listing(source));
            assembler.into_object()
        }
        result => {
            errors.extend(result.err().unwrap_or_default());
            errors.sort_by_key(|error| {
                (
                    error.included.as_ref().map(|file| file.name().to_owned()),
                    error.span,
                )
            });
            errors.dedup_by(|later, first| {
                (later.span, &later.problem) == (first.span, &first.problem)
            });
            Err(errors)
        }
    };
    Translation {
        object,
        listing,
        warning,
    }
}
