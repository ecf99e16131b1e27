//! What an executable says about itself: lines, functions, call frames, variables and types.
//!
//! It comes from DWARF and the symbol table, and where those are silent, from the code. Each table
//! is parsed when it is first needed. The file is untrusted: damage costs information and nothing
//! else. Nothing here knows a source language or reads a file.

mod backtrace;
mod excerpt;
mod functions;
mod lines;
mod sources;
mod types;
mod unwind;
mod variables;

use std::cell::OnceCell;

use gimli::{EndianSlice, LittleEndian};

use crate::machine::elf::Executable;
pub(crate) use backtrace::render_frames;
pub(crate) use functions::Function;
pub(crate) use lines::{FileId, Position};
pub(crate) use sources::Sources;
pub(crate) use types::{Type, TypeId, TypeKind};
pub(crate) use unwind::{Frame, is_call};
pub(crate) use variables::{Place, Variable};

type Reader<'elf> = EndianSlice<'elf, LittleEndian>;
type Dwarf<'elf> = gimli::Dwarf<Reader<'elf>>;
type Unit<'elf> = gimli::Unit<Reader<'elf>>;
type Entry<'unit, 'elf> = gimli::DebuggingInformationEntry<'unit, 'unit, Reader<'elf>>;

/// The questions are spread over this module's files, each beside the table that answers it.
pub(crate) struct DebugInfo<'elf> {
    executable: Executable<'elf>,
    sources: Sources<'elf>,
    lines: OnceCell<lines::Lines>,
    functions: OnceCell<functions::Functions>,
    declarations: OnceCell<variables::Declarations>,
    unwinder: OnceCell<unwind::Unwinder<'elf>>,
}

impl<'elf> DebugInfo<'elf> {
    /// This parses nothing yet.
    pub(crate) fn new(executable: &Executable<'elf>, sources: Sources<'elf>) -> Self {
        Self {
            executable: executable.clone(),
            sources,
            lines: OnceCell::new(),
            functions: OnceCell::new(),
            declarations: OnceCell::new(),
            unwinder: OnceCell::new(),
        }
    }

    fn section(&self, id: gimli::SectionId) -> Reader<'elf> {
        let bytes = self.executable.section(id.name());
        Reader::new(bytes.unwrap_or_default(), LittleEndian)
    }

    /// Calls `read` on each unit. An error ends that unit alone.
    fn for_each_unit(&self, mut read: impl FnMut(&Dwarf<'elf>, &Unit<'elf>) -> gimli::Result<()>) {
        let Ok(dwarf) = Dwarf::load(|id| Ok::<_, std::convert::Infallible>(self.section(id)));
        let mut headers = dwarf.units();
        while let Ok(Some(header)) = headers.next() {
            let _ = dwarf.unit(header).and_then(|unit| read(&dwarf, &unit));
        }
    }
}

fn name_of<'elf>(
    dwarf: &Dwarf<'elf>,
    unit: &Unit<'elf>,
    entry: &Entry<'_, 'elf>,
) -> Option<String> {
    let value = entry.attr_value(gimli::DW_AT_name).ok()??;
    let name = dwarf.attr_string(unit, value).ok()?;
    Some(name.to_string_lossy().into_owned())
}
