//! DWARF 4 line information: one unit, with one sequence for each section that has code.
//!
//! The lines are those of the program's `.loc` statements if it has any, and else those of its own
//! text. No instruction depends on them.

use gimli::write::{
    self, Address, AttributeValue, DwarfUnit, EndianVec, FileId, LineProgram, LineString, Range,
    RangeList, RelocateWriter, RelocationTarget, Sections,
};
use gimli::{Encoding, Format, LittleEndian, SectionId};

use super::*;
use crate::program::Statement;

pub(super) const ENCODING: Encoding = Encoding {
    address_size: 4,
    format: Format::Dwarf32,
    version: 4,
};

/// Where the code from an offset onwards came from.
#[derive(Clone, Copy)]
struct Row {
    offset: u32,
    file: FileId,
    line: u32,
    column: u32,
}

/// The rows of each section, by its number.
type Sequences = BTreeMap<usize, Vec<Row>>;

pub(super) fn has_locations(program: &Program) -> bool {
    let mut statements = program.statements().iter();
    statements.any(|statement| matches!(statement, Statement::Location { .. }))
}

impl Assembler<'_> {
    pub(super) fn describe_lines(&mut self) {
        let located = has_locations(self.program);
        if !located && self.described.is_none() || self.has_content(SectionId::DebugLine) {
            return;
        }
        let name = line_string(self.unit_name());
        let mut table = LineProgram::new(
            ENCODING,
            Default::default(),
            line_string(b"."),
            None,
            name,
            None,
        );
        let sequences = match self.described {
            Some(source) if !located => self.own_rows(source, &mut table),
            _ => self.stated_rows(&mut table),
        };
        if !sequences.is_empty() {
            let result = self.write_unit(table, &sequences);
            self.report(0, result);
        }
    }

    pub(super) fn has_content(&self, section: SectionId) -> bool {
        let number = self.section_numbers.get(&(section.name(), None));
        number.is_some_and(|&number| self.sections[number].size > 0)
    }

    fn unit_name(&self) -> &[u8] {
        let stated = self
            .program
            .statements()
            .iter()
            .find_map(|statement| match statement {
                Statement::SourceFile { name, .. } => Some(self.program.bytes(*name)),
                _ => None,
            });
        stated
            .or(self.described.map(|source| source.name().as_bytes()))
            .unwrap_or_default()
    }

    fn own_rows(&self, main: &Source, table: &mut LineProgram) -> Sequences {
        let (mut sequences, mut files) = (Sequences::new(), FxHashMap::default());
        for placed in &self.placed {
            if self.program.statements()[placed.statement].is_instruction()
                && let Some((source, line)) = self.program.line(placed.statement, main)
            {
                let file = *files
                    .entry(source.name())
                    .or_insert_with(|| add_file(table, source.name().as_bytes()));
                let row = Row {
                    offset: placed.place.offset,
                    file,
                    line: line as u32,
                    column: 0,
                };
                sequences.entry(placed.place.section).or_default().push(row);
            }
        }
        sequences
    }

    fn stated_rows(&mut self, table: &mut LineProgram) -> Sequences {
        let (program, mut files) = (self.program, FxHashMap::default());
        for statement in program.statements() {
            if let Statement::SourceFile { number, name } = *statement {
                files.insert(number, add_file(table, program.bytes(name)));
            }
        }
        let mut sequences = Sequences::new();
        for index in 0..self.placed.len() {
            let Placed {
                statement, place, ..
            } = self.placed[index];
            let Statement::Location { file, line, column } = program.statements()[statement] else {
                continue;
            };
            match files.get(&file) {
                Some(&file) => sequences.entry(place.section).or_default().push(Row {
                    offset: place.offset,
                    file,
                    line,
                    column,
                }),
                None => self.report(statement, Err(Problem::UnknownFile(file))),
            }
        }
        sequences.retain(|&section, _| self.sections[section].size > 0);
        sequences
    }

    fn write_unit(&mut self, mut table: LineProgram, sequences: &Sequences) -> Result<(), Problem> {
        let mut ranges = Vec::new();
        for (&section, rows) in sequences {
            let begin = Address::Symbol {
                symbol: section,
                addend: 0,
            };
            let length = self.sections[section].size.into();
            table.begin_sequence(Some(begin));
            for row in rows {
                let next = table.row();
                (next.address_offset, next.file) = (row.offset.into(), row.file);
                (next.line, next.column) = (row.line.into(), row.column.into());
                table.generate_row();
            }
            table.end_sequence(length);
            ranges.push(Range::StartLength { begin, length });
        }
        let mut dwarf = DwarfUnit::new(ENCODING);
        dwarf.unit.line_program = table;
        let ranges = dwarf.unit.ranges.add(RangeList(ranges));
        let root = dwarf.unit.get_mut(dwarf.unit.root());
        root.set(
            gimli::DW_AT_name,
            AttributeValue::String(file_name(self.unit_name())),
        );
        root.set(
            gimli::DW_AT_low_pc,
            AttributeValue::Address(Address::Constant(0)),
        );
        root.set(gimli::DW_AT_ranges, AttributeValue::RangeListRef(ranges));
        if self.describes_functions {
            self.add_functions(&mut dwarf.unit);
        }
        let mut outputs = Sections::new(Output::new());
        dwarf
            .write(&mut outputs)
            .map_err(|error| Problem::Object(error.to_string()))?;
        // A compiler that writes its own unit leaves only the line table to the assembler.
        let own_unit =
            self.has_content(SectionId::DebugInfo) || self.has_content(SectionId::DebugAbbrev);
        let wanted = [
            SectionId::DebugLine,
            SectionId::DebugAbbrev,
            SectionId::DebugRanges,
            SectionId::DebugInfo,
        ];
        for &id in &wanted[..if own_unit { 1 } else { wanted.len() }] {
            if let Some(output) = outputs.get(id) {
                self.add_output(id.name(), output)?;
            }
        }
        Ok(())
    }

    fn add_functions(&self, unit: &mut write::Unit) {
        let language = AttributeValue::Language(gimli::DW_LANG_Mips_Assembler);
        unit.get_mut(unit.root())
            .set(gimli::DW_AT_language, language);
        for function in self.functions() {
            let name = file_name(self.program.name(function.symbol).as_bytes());
            let start = Address::Symbol {
                symbol: function.section,
                addend: function.offsets.start.into(),
            };
            let size = function.offsets.len() as u64;
            let id = unit.add(unit.root(), gimli::DW_TAG_subprogram);
            let entry = unit.get_mut(id);
            entry.set(gimli::DW_AT_name, AttributeValue::String(name));
            entry.set(gimli::DW_AT_low_pc, AttributeValue::Address(start));
            entry.set(gimli::DW_AT_high_pc, AttributeValue::Udata(size));
        }
    }

    /// The debugging sections that `output` refers to must have been added already.
    pub(super) fn add_output(
        &mut self,
        name: &'static str,
        output: &Output,
    ) -> Result<(), Problem> {
        self.enter(name, Section::conventional(Symbol::PLACEHOLDER, name))?;
        let (section, start) = (self.current, self.sections[self.current].size);
        self.append(Content::Data, output.bytes.slice())?;
        for relocation in &output.relocations {
            let target = Target::Section(match relocation.target {
                RelocationTarget::Symbol(number) => number,
                RelocationTarget::Section(id) => self.section_numbers[&(id.name(), None)],
            });
            let offset = start + relocation.offset as u32;
            self.patch(
                Place { section, offset },
                &(relocation.addend as u32).to_le_bytes(),
            )?;
            let kind = object::elf::R_ARM_ABS32;
            self.sections[section].relocations.push(Relocation {
                offset,
                kind,
                target,
            });
        }
        Ok(())
    }
}

/// DWARF ends a name at a zero byte, and its list of files at an empty name.
fn file_name(name: &[u8]) -> Vec<u8> {
    let name = name.split(|&byte| byte == 0).next();
    name.filter(|name| !name.is_empty()).unwrap_or(b"?").into()
}

fn line_string(name: &[u8]) -> LineString {
    LineString::String(file_name(name))
}

fn add_file(table: &mut LineProgram, name: &[u8]) -> FileId {
    table.add_file(line_string(name), table.default_directory(), None)
}

#[derive(Clone)]
pub(super) struct Output {
    bytes: EndianVec<LittleEndian>,
    relocations: Vec<write::Relocation>,
}

impl Output {
    pub(super) fn new() -> Self {
        Self {
            bytes: EndianVec::new(LittleEndian),
            relocations: Vec::new(),
        }
    }
}

impl RelocateWriter for Output {
    type Writer = EndianVec<LittleEndian>;

    fn writer(&self) -> &Self::Writer {
        &self.bytes
    }

    fn writer_mut(&mut self) -> &mut Self::Writer {
        &mut self.bytes
    }

    fn relocate(&mut self, relocation: write::Relocation) {
        self.relocations.push(relocation);
    }
}
