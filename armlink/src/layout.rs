//! Phase 5: gives every live section its address and its place in the file.
//!
//! The file holds the headers, the code segment, the data segment and the debug sections, with no
//! padding to whole pages: the data segment is mapped a page further on than its offset suggests.

use std::collections::BTreeMap;

use goblin::elf32::header::SIZEOF_EHDR;
use goblin::elf32::program_header::SIZEOF_PHDR;
use rustc_hash::FxHashMap;

use crate::attributes::Attributes;
use crate::model::{Objects, Origin, Part, PerSection, SectionId, Segment, SymbolId, WORD_SIZE};
use crate::resolve::{Names, Target};
use crate::{Error, initialisers, reference};

/// Where the start of the file is mapped.
pub(crate) const BASE_ADDRESS: u32 = 0x1_0000;
/// The largest page that an ARM kernel uses.
pub(crate) const PAGE_SIZE: u32 = 0x1_0000;
/// Code, data and the stack.
const MOST_SEGMENTS: usize = 3;
/// The most that the sections in the file may hold together, with the padding between them.
pub(crate) const MAX_OUTPUT_BYTES: u32 = 256 << 20;
const HEADERS_SIZE: u32 = (SIZEOF_EHDR + MOST_SEGMENTS * SIZEOF_PHDR) as u32;
const ADDRESS_LIMIT: u32 = 1 << 31;

/// A section of the executable.
pub(crate) struct Output<'a> {
    pub(crate) part: Part<'a>,
    pub(crate) members: Vec<SectionId>,
    /// Zero for a section that is not loaded.
    pub(crate) address: u32,
    pub(crate) offset: u32,
    pub(crate) size: u32,
    pub(crate) alignment: u32,
}

impl Output<'_> {
    pub(crate) fn size_in_file(&self) -> u32 {
        if self.part == Part::Bss { 0 } else { self.size }
    }
}

/// Where a section of an object went.
#[derive(Clone, Copy)]
pub(crate) struct Placement {
    /// An index into [`Layout::outputs`].
    pub(crate) output: usize,
    pub(crate) address: u32,
}

pub(crate) struct Layout<'a> {
    /// In the order of their parts. Every loaded part is here, even if it is empty.
    pub(crate) outputs: Vec<Output<'a>>,
    pub(crate) placements: PerSection<Option<Placement>>,
    /// For each target that is reached through the global offset table, its offset in that table.
    pub(crate) got: FxHashMap<Target, u32>,
    pub(crate) attributes: Attributes,
    runtime_start: Option<u32>,
}

impl Layout<'_> {
    /// `None` for a symbol whose section was dropped.
    pub(crate) fn symbol_address(&self, objects: &Objects, symbol: SymbolId) -> Option<u32> {
        let base = match objects.section_of(symbol) {
            Some(section) => self.placements.get(section)?.address,
            None => 0,
        };
        Some(base.wrapping_add(objects[symbol].value))
    }

    pub(crate) fn target_address(&self, objects: &Objects, target: Target) -> Option<u32> {
        match target {
            Target::Defined(symbol) => self.symbol_address(objects, symbol),
            Target::StartOf(part) => self.output(part).map(|output| output.address),
            Target::EndOf(part) => self.output(part).map(|output| output.address + output.size),
            Target::RuntimeStart => self.runtime_start,
            Target::Absent => Some(0),
            Target::Undefined => None,
        }
    }

    fn output(&self, part: Part) -> Option<&Output<'_>> {
        self.outputs.iter().find(|output| output.part == part)
    }
}

pub(crate) fn lay_out<'a>(
    objects: &Objects<'a>,
    names: &Names,
    live: &PerSection<bool>,
) -> Result<Layout<'a>, Error> {
    let mut layout = Layout {
        outputs: Vec::new(),
        placements: PerSection::new(objects, None),
        got: assign_got_entries(objects, names, live),
        attributes: Attributes::of_inputs(objects),
        runtime_start: None,
    };
    let attributes_size = layout.attributes.section().len() as u32;
    let mut offset = HEADERS_SIZE;
    let mut address = BASE_ADDRESS + offset;
    let mut segment = Some(Segment::Code);
    for (part, members) in group_by_part(objects, live) {
        if part.segment().is_none() {
            address = 0;
        } else if part.segment() != segment {
            address = advance(address, PAGE_SIZE)?;
        }
        segment = part.segment();

        let alignment = members
            .iter()
            .map(|&id| objects[id].alignment)
            .fold(WORD_SIZE, u32::max);
        let start = align(address, alignment)?;
        if part != Part::Bss {
            offset = advance(offset, start - address)?;
        }
        address = start;
        for &id in &members {
            address = align(address, objects[id].alignment)?;
            let output = layout.outputs.len();
            layout
                .placements
                .replace(id, Some(Placement { output, address }));
            address = advance(address, objects[id].size)?;
        }
        let generated_size = match part {
            Part::Got => layout.got.len() as u32 * WORD_SIZE,
            Part::Attributes => attributes_size,
            _ => 0,
        };
        address = advance(address, generated_size)?;

        let output = Output {
            part,
            members,
            address: start,
            offset,
            size: address - start,
            alignment,
        };
        offset = advance(offset, output.size_in_file())?;
        layout.outputs.push(output);
    }
    // What the linker adds to every executable does not count: the guard is the one word.
    if offset - HEADERS_SIZE - WORD_SIZE - attributes_size > MAX_OUTPUT_BYTES {
        return Err(Error::TooLarge);
    }
    layout.runtime_start = runtime_start(objects, &layout);
    Ok(layout)
}

fn runtime_start(objects: &Objects, layout: &Layout) -> Option<u32> {
    let text = layout.output(Part::Text)?;
    let is_runtime = |id: &&SectionId| objects.0[id.object].origin == Origin::Runtime;
    match text.members.iter().find(is_runtime) {
        Some(&first) => Some(layout.placements.get(first)?.address),
        None => Some(text.address + text.size),
    }
}

fn advance(position: u32, distance: u32) -> Result<u32, Error> {
    position
        .checked_add(distance)
        .filter(|&end| end < ADDRESS_LIMIT)
        .ok_or(Error::OutOfAddresses)
}

fn align(position: u32, alignment: u32) -> Result<u32, Error> {
    advance(position, position.wrapping_neg() & (alignment - 1))
}

fn group_by_part<'a>(
    objects: &Objects<'a>,
    live: &PerSection<bool>,
) -> BTreeMap<Part<'a>, Vec<SectionId>> {
    use Part::{Attributes, Bss, Data, FiniArray, Got, InitArray, ReadOnly, Text};
    let always = [
        Text, ReadOnly, InitArray, FiniArray, Got, Data, Bss, Attributes,
    ];
    let mut groups = BTreeMap::from(always.map(|part| (part, Vec::new())));
    for (id, section) in objects.sections() {
        if let Some(part) = section.part.filter(|_| live.get(id)) {
            groups.entry(part).or_default().push(id);
        }
    }
    for part in [InitArray, FiniArray] {
        groups
            .entry(part)
            .or_default()
            .sort_by_key(|&id| initialisers::rank(objects[id].name));
    }
    groups
}

fn assign_got_entries(
    objects: &Objects,
    names: &Names,
    live: &PerSection<bool>,
) -> FxHashMap<Target, u32> {
    let mut entries = FxHashMap::default();
    for (id, section) in objects.sections().filter(|&(id, _)| live.get(id)) {
        for relocation in
            (section.relocations.iter()).filter(|relocation| reference::uses_got_entry(relocation))
        {
            let next = entries.len() as u32 * WORD_SIZE;
            entries
                .entry(names.target(id.symbol_of(relocation)))
                .or_insert(next);
        }
    }
    entries
}
