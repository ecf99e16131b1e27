//! The whole assembler in one call: from text to an object, with every error of every stage.

use crate::assemble::Assembler;
use crate::error::{Error, Warning};
use crate::isa::Processor;
use crate::source::Source;
use crate::syntax::{self, Parse};

/// Gives the bytes of the file that an `.include` or an `.incbin` names, or says why it cannot.
pub type Reader<'reader> = &'reader mut dyn FnMut(&str) -> Result<Vec<u8>, String>;

/// What to assemble for, and what to make besides the code. Start from the default.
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
    /// The processor to start with, and its floating-point unit. With none, the start is the
    /// ARM1176's integer instructions. `.cpu`, `.arch` and `.fpu` change it.
    pub processor: Option<Processor>,
}

/// What became of a source.
#[derive(Debug)]
#[non_exhaustive]
pub struct Translation {
    /// The relocatable ELF object, or the errors in the order of their lines.
    pub object: Result<Vec<u8>, Vec<Error>>,
    /// The listing, if it was asked for and there is an object.
    pub listing: Option<String>,
    /// What is accepted, and deserves a word all the same. Of the files that GNU as could not have
    /// read, only the first gets one.
    pub warnings: Vec<Warning>,
}

/// Parses and assembles `source`.
pub fn translate(source: &Source, options: Options, reader: Reader<'_>) -> Translation {
    let Parse {
        program,
        mut errors,
        warnings,
    } = syntax::parse_leniently(source, options.processor, reader);
    let described = options.lines.then_some(source);
    let mut listing = None;
    let object = match Assembler::run(&program, described, options.functions) {
        Ok(assembler) if errors.is_empty() => {
            listing = options.listing.then(|| assembler.listing(source));
            assembler.into_object()
        }
        result => {
            errors.extend(result.err().unwrap_or_default());
            errors.sort_by(|first, second| first.place().cmp(&second.place()));
            errors.dedup_by(|later, first| {
                later.place() == first.place() && later.problem == first.problem
            });
            Err(errors)
        }
    };
    Translation {
        object,
        listing,
        warnings,
    }
}
