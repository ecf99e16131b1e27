//! From a program to an ELF object, in three steps.
//!
//! `layout` gives each statement its place and writes the bytes that are known. Every ARM
//! instruction is four bytes, so one pass is enough. `fixup` then fills in what depended on a
//! symbol, or leaves a relocation for the linker, and `elf` writes the file. Both passes use
//! `contents` for bytes, `value` for expressions and `pool` for literals. `attributes`, `dwarf`,
//! `call_frames` and `listing` describe the result.

mod attributes;
mod call_frames;
mod contents;
mod dwarf;
mod elf;
mod fixup;
mod layout;
mod listing;
mod pool;
mod relocation;
mod value;

use std::collections::BTreeMap;

use object::elf::{RelocationType, SHF_EXECINSTR, SHT_NOBITS};
use rustc_hash::FxHashMap;

use crate::error::{Error, Note, Problem};
use crate::program::{
    Architecture, CallFrame, Expression, Program, Section, Symbol, SymbolType, Visibility, Width,
};
use crate::source::Source;
pub(crate) use contents::MAX_OUTPUT_BYTES;

/// Assembles `program` into a relocatable ELF object.
pub fn assemble(program: &Program) -> Result<Vec<u8>, Vec<Error>> {
    Assembler::run(program, None, false)?.into_object()
}

pub(crate) struct Assembler<'program> {
    program: &'program Program,
    sections: Vec<SectionState<'program>>,
    /// Sections of one name are distinct if their groups are.
    section_numbers: FxHashMap<(&'program str, Option<Symbol>), usize>,
    current: usize,
    symbols: Vec<SymbolState>,
    /// The statements to come back to once every label has a place.
    pending: Vec<Pending>,
    /// Why each `Faulty` symbol has no value.
    faults: FxHashMap<Symbol, Problem>,
    /// The bytes that have been asked for in all sections together.
    output_size: u64,
    attributes: attributes::Attributes,
    file_name: Option<&'program [u8]>,
    /// The source whose own lines go into the line table, if the program gives none.
    described: Option<&'program Source>,
    /// Whether functions and call frames are described without being asked for by the program.
    describes_functions: bool,
    call_frames: Vec<(Place, CallFrame)>,
    /// Whether `placed` is kept, which only a parsed program or one with `.loc` needs.
    tracing: bool,
    /// The statements that took room or gave a location, in the order of layout.
    placed: Vec<Placed>,
    errors: Vec<Error>,
}

impl<'program> Assembler<'program> {
    /// Works out every byte and relocation.
    pub(crate) fn run(
        program: &'program Program,
        described: Option<&'program Source>,
        describes_functions: bool,
    ) -> Result<Self, Vec<Error>> {
        let mut assembler = Assembler {
            program,
            sections: Vec::new(),
            section_numbers: FxHashMap::default(),
            current: 0,
            symbols: vec![SymbolState::default(); program.symbols().len()],
            pending: Vec::new(),
            faults: FxHashMap::default(),
            output_size: 0,
            attributes: Default::default(),
            file_name: None,
            described,
            describes_functions,
            call_frames: Vec::new(),
            tracing: program.span(0).is_some() || dwarf::has_locations(program),
            placed: Vec::new(),
            errors: Vec::new(),
        };
        assembler.lay_out();
        if !assembler.is_too_large() {
            assembler.fix_up();
            assembler.describe_lines();
            assembler.describe_frames();
        }
        if assembler.errors.is_empty() {
            return Ok(assembler);
        }
        assembler.errors.sort_by_key(Error::span);
        Err(assembler.errors)
    }

    pub(crate) fn into_object(self) -> Result<Vec<u8>, Vec<Error>> {
        self.write_object()
            .map_err(|error| vec![Error::new(Problem::Object(error.to_string()), None)])
    }

    fn report(&mut self, statement: usize, result: Result<(), Problem>) {
        // Once the output is too large, all that follows fails for that one reason.
        let last = self.errors.last();
        if let Err(problem) = result
            && last.is_none_or(|last| last.problem != Problem::TooLarge)
        {
            self.errors.push(Error {
                included: self.program.included_file(statement).cloned(),
                ..Error::new(problem, self.program.span(statement))
            });
        }
    }
}

/// A statement and the room that it takes.
#[derive(Clone, Copy)]
struct Placed {
    statement: usize,
    place: Place,
    size: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Place {
    section: usize,
    offset: u32,
}

/// A statement that is unfinished, and where it lies.
#[derive(Clone, Copy)]
struct Pending {
    statement: usize,
    place: Place,
    /// For a literal load, the offset of its pool entry.
    entry: Option<u32>,
}

struct SectionState<'program> {
    name: &'program str,
    properties: Section,
    /// The content. It stays empty in a section of zeros, such as `.bss`.
    bytes: Vec<u8>,
    size: u32,
    alignment: u32,
    /// Where code and data alternate, for the mapping symbols.
    runs: Vec<(u32, Content)>,
    /// The loads, as indices of `pending`, that wait for this section's next pool.
    literals: Vec<(usize, Width, Expression)>,
    /// The strictest that a pool has had, which GNU as keeps for the later ones.
    pool_alignment: u32,
    relocations: Vec<Relocation>,
}

impl SectionState<'_> {
    fn is_code(&self) -> bool {
        self.properties.flags.contains(SHF_EXECINSTR)
    }

    fn is_zeros(&self) -> bool {
        self.properties.kind == SHT_NOBITS
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Code,
    Data,
}

struct Relocation {
    offset: u32,
    kind: RelocationType,
    target: Target,
}

#[derive(Clone, Copy)]
enum Target {
    Symbol(Symbol),
    Section(usize),
}

#[derive(Clone, Copy, Default)]
struct SymbolState {
    definition: Definition,
    binding: Option<Binding>,
    kind: SymbolType,
    visibility: Option<Visibility>,
    size: u32,
    /// Whether a relocation names it.
    relocated: bool,
}

impl SymbolState {
    fn is_exported(&self) -> bool {
        matches!(self.binding, Some(Binding::Global | Binding::Weak))
    }
}

#[derive(Clone, Copy, Default)]
enum Definition {
    #[default]
    Undefined,
    Label(Place),
    /// The name of the section with this number, which stands for its start.
    Section(usize),
    Constant(i64),
    /// Another name for an undefined symbol, plus an addend.
    Alias(Symbol, i64),
    /// A `.set` that has not been worked out yet, and where it stood.
    Equated(Expression, Place, Progress),
    Common {
        alignment: u32,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Binding {
    Local,
    Global,
    Weak,
}

/// How far the working out of a `.set` has come.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    NotStarted,
    /// It waits for the symbols that it uses.
    Waiting,
    Faulty,
}
