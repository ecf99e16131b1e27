//! An object's DWARF line table, for errors. What cannot be read of it is left out.
//!
//! In an object every section starts at address 0. To tell them apart, the table is relocated as if
//! the sections lay end to end.

use std::collections::BTreeMap;
use std::rc::Rc;

use gimli::{
    AttributeValue, DebugLine, DebugLineOffset, Dwarf, EndianSlice, LineProgramHeader, LittleEndian,
};

use crate::SourceLine;
use crate::model::{Object, Place, Section, WORD_SIZE};

type Bytes<'a> = EndianSlice<'a, LittleEndian>;

pub(crate) struct LineTable {
    /// The pretended address of each section.
    starts: Vec<u32>,
    /// The file and line that hold from each address on.
    rows: BTreeMap<u64, Option<(Rc<str>, u64)>>,
}

impl LineTable {
    pub(crate) fn read(object: &Object) -> Self {
        let mut end = 0_u32;
        let place = |section: &Section| {
            if !section.is_loaded() {
                return 0;
            }
            let start = end;
            // The gap keeps the end of one section from being the start of the next.
            end = end.saturating_add(section.size).saturating_add(1);
            start
        };
        let mut table = Self {
            starts: object.sections.iter().map(place).collect(),
            rows: BTreeMap::new(),
        };
        let section = |name| object.sections.iter().find(|section| section.name == name);
        let bytes = |name| {
            Bytes::new(
                section(name).map_or(&[], |section| section.bytes),
                LittleEndian,
            )
        };
        let programs =
            section(".debug_line").map_or_else(Vec::new, |lines| table.relocated(object, lines));
        let dwarf = Dwarf {
            debug_line: DebugLine::new(&programs, LittleEndian),
            debug_line_str: bytes(".debug_line_str").into(),
            debug_str: bytes(".debug_str").into(),
            ..Dwarf::default()
        };
        table.add_rows(&dwarf);
        table
    }

    pub(crate) fn find(&self, section: usize, offset: u32) -> Option<SourceLine> {
        let start = u64::from(self.starts[section]);
        let (_, row) = self
            .rows
            .range(start..=start + u64::from(offset))
            .next_back()?;
        row.as_ref().map(|(file, line)| SourceLine {
            file: file.to_string(),
            line: *line,
        })
    }

    /// Every relocation in a line table adds an address to a word.
    fn relocated(&self, object: &Object, section: &Section) -> Vec<u8> {
        let mut bytes = section.bytes.to_vec();
        for relocation in &section.relocations {
            let symbol = &object.symbols[relocation.symbol];
            let word = bytes
                .get_mut(relocation.offset as usize..)
                .and_then(<[u8]>::first_chunk_mut);
            if let (Some(word), Place::Section(index)) = (word, symbol.place) {
                let address = self.starts[index].wrapping_add(symbol.value);
                *word = u32::from_le_bytes(*word)
                    .wrapping_add(address)
                    .to_le_bytes();
            }
        }
        bytes
    }

    fn add_rows(&mut self, dwarf: &Dwarf<Bytes>) {
        let mut offset = 0;
        while let Ok(program) =
            dwarf
                .debug_line
                .program(DebugLineOffset(offset), WORD_SIZE as u8, None, None)
        {
            let header = program.header();
            offset += usize::from(header.format().initial_length_size()) + header.unit_length();
            let mut paths = BTreeMap::new();
            let mut rows = program.rows();
            while let Ok(Some((header, row))) = rows.next_row() {
                let index = row.file_index();
                let file = paths
                    .entry(index)
                    .or_insert_with(|| path(dwarf, header, index));
                let line = row.line().filter(|_| !row.end_sequence());
                self.rows
                    .insert(row.address(), file.clone().zip(line.map(u64::from)));
            }
        }
    }
}

fn path(dwarf: &Dwarf<Bytes>, header: &LineProgramHeader<Bytes>, index: u64) -> Option<Rc<str>> {
    let text = |value| {
        let bytes = match value {
            AttributeValue::DebugLineStrRef(offset) => dwarf.line_string(offset).ok(),
            _ => value.string_value(&dwarf.debug_str),
        };
        Some(bytes?.to_string_lossy())
    };
    let file = header.file(index)?;
    let name = text(file.path_name())?;
    // Directory 0 is the one that the tool ran in.
    let is_in_directory = file.directory_index() != 0 && !name.starts_with('/');
    Some(match file.directory(header).filter(|_| is_in_directory) {
        Some(directory) => format!("{}/{name}", text(directory)?).into(),
        None => name.into(),
    })
}
