//! Objects as the linker sees them. Reading has checked every index and range in here, except that
//! a relocation's field lies inside its section, which depends on its type.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Index;

use crate::Location;
use crate::attributes::Attributes;
use crate::lines::LineTable;

pub(crate) const WORD_SIZE: u32 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    User,
    Linker,
    Runtime,
}

pub(crate) struct Object<'a> {
    pub(crate) name: &'a str,
    pub(crate) origin: Origin,
    pub(crate) sections: Vec<Section<'a>>,
    pub(crate) symbols: Vec<Symbol<'a>>,
    pub(crate) attributes: Attributes,
    /// Read only when there is an error to place.
    pub(crate) lines: OnceCell<LineTable>,
}

impl Object<'_> {
    /// Whether it has nothing to give a program.
    pub(crate) fn is_empty(&self) -> bool {
        let has_content = |section: &Section| section.is_loaded() && section.size > 0;
        !self.sections.iter().any(has_content) && !self.symbols.iter().any(Symbol::is_label)
    }
}

/// Which part of the executable a section belongs in. The parts are laid out in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Part<'a> {
    Text,
    ReadOnly,
    InitArray,
    FiniArray,
    Got,
    Data,
    Bss,
    /// A DWARF section of this name, which is in the file but is not loaded.
    Debug(&'a str),
    /// Which processor the code is for. The linker writes it, and it is not loaded either.
    Attributes,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Segment {
    Code,
    Data,
}

impl<'a> Part<'a> {
    pub(crate) fn name(self) -> &'a str {
        match self {
            Self::Text => ".text",
            Self::ReadOnly => ".rodata",
            Self::InitArray => ".init_array",
            Self::FiniArray => ".fini_array",
            Self::Got => ".got",
            Self::Data => ".data",
            Self::Bss => ".bss",
            Self::Debug(name) => name,
            Self::Attributes => ".ARM.attributes",
        }
    }

    pub(crate) fn segment(self) -> Option<Segment> {
        match self {
            Self::Text | Self::ReadOnly => Some(Segment::Code),
            Self::InitArray | Self::FiniArray | Self::Got | Self::Data | Self::Bss => {
                Some(Segment::Data)
            }
            Self::Debug(_) | Self::Attributes => None,
        }
    }
}

#[derive(Default)]
pub(crate) struct Section<'a> {
    pub(crate) name: &'a str,
    /// `None` for what has no place in an executable, such as a symbol table or a comment.
    pub(crate) part: Option<Part<'a>>,
    /// Either `size` bytes, or none when the section is all zeros.
    pub(crate) bytes: &'a [u8],
    pub(crate) size: u32,
    /// A power of two.
    pub(crate) alignment: u32,
    /// Whether it stays even if nothing refers to it.
    pub(crate) is_retained: bool,
    /// The name that it shares with its copies in other objects, if it may have any.
    pub(crate) signature: Option<&'a str>,
    /// Whether an earlier object's copy stands for it. Then it has no part.
    pub(crate) is_discarded: bool,
    pub(crate) relocations: Vec<Relocation>,
}

impl Section<'_> {
    pub(crate) fn is_loaded(&self) -> bool {
        self.part.and_then(Part::segment).is_some()
    }

    pub(crate) fn word_at(&self, offset: u32) -> Option<u32> {
        let bytes = self.bytes.get(offset as usize..)?.first_chunk()?;
        Some(u32::from_le_bytes(*bytes))
    }
}

/// A field to be filled in. Its addend is in the field itself.
#[derive(Clone, Copy)]
pub(crate) struct Relocation {
    pub(crate) offset: u32,
    /// One of ELF's `R_ARM_*` numbers.
    pub(crate) kind: u32,
    pub(crate) symbol: usize,
}

/// Of two global definitions, the later in this order wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Binding {
    Local,
    Weak,
    /// Reading gives each common symbol a zeroed section of its own.
    Common,
    Global,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Undefined,
    Absolute,
    Section(usize),
}

/// What the bytes are, from a mapping symbol up to the next one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mapping {
    Arm,
    Thumb,
    Data,
}

pub(crate) struct Symbol<'a> {
    pub(crate) name: &'a str,
    pub(crate) binding: Binding,
    pub(crate) place: Place,
    pub(crate) value: u32,
    pub(crate) size: u32,
    /// One of ELF's `STT_*` numbers.
    pub(crate) kind: u8,
}

impl Symbol<'_> {
    /// Whether this defines a name that the executable should list, as even `$d` does.
    pub(crate) fn is_listed(&self) -> bool {
        use goblin::elf::sym::{STT_FILE, STT_SECTION};
        let is_temporary = self.binding == Binding::Local && self.name.starts_with(".L");
        self.place != Place::Undefined
            && !matches!(self.kind, STT_FILE | STT_SECTION)
            && !self.name.is_empty()
            && !is_temporary
    }

    /// Whether this defines a name that a person wrote.
    fn is_label(&self) -> bool {
        self.is_listed() && self.mapping().is_none()
    }

    /// What starts here, if this is one of the ABI's mapping symbols, such as `$d` or `$a.1`.
    pub(crate) fn mapping(&self) -> Option<Mapping> {
        match self.name.strip_prefix('$')?.split('.').next()? {
            "a" => Some(Mapping::Arm),
            "t" => Some(Mapping::Thumb),
            "d" => Some(Mapping::Data),
            _ => None,
        }
        .filter(|_| self.binding == Binding::Local)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SectionId {
    pub(crate) object: usize,
    pub(crate) index: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct SymbolId {
    pub(crate) object: usize,
    pub(crate) index: usize,
}

/// All the objects, in the order given.
pub(crate) struct Objects<'a>(pub(crate) Vec<Object<'a>>);

impl<'a> Objects<'a> {
    pub(crate) fn sections(&self) -> impl Iterator<Item = (SectionId, &Section<'a>)> {
        self.0.iter().enumerate().flat_map(|(object, contents)| {
            let sections = contents.sections.iter().enumerate();
            sections.map(move |(index, section)| (SectionId { object, index }, section))
        })
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = (SymbolId, &Symbol<'a>)> {
        self.0.iter().enumerate().flat_map(|(object, contents)| {
            let symbols = contents.symbols.iter().enumerate();
            symbols.map(move |(index, symbol)| (SymbolId { object, index }, symbol))
        })
    }

    pub(crate) fn labels(&self) -> impl Iterator<Item = (SymbolId, &Symbol<'a>)> {
        self.symbols().filter(|(_, symbol)| symbol.is_label())
    }

    pub(crate) fn labels_by_position(&self) -> BTreeMap<(SectionId, u32), &'a str> {
        self.labels()
            .filter_map(|(id, symbol)| Some(((self.section_of(id)?, symbol.value), symbol.name)))
            .collect()
    }

    pub(crate) fn section_of(&self, symbol: SymbolId) -> Option<SectionId> {
        match self[symbol].place {
            Place::Section(index) => Some(SectionId {
                object: symbol.object,
                index,
            }),
            Place::Undefined | Place::Absolute => None,
        }
    }

    pub(crate) fn location(&self, section: SectionId, offset: u32) -> Box<Location> {
        let object = &self.0[section.object];
        let lines = object.lines.get_or_init(|| LineTable::read(object));
        Box::new(Location {
            source: lines.find(section.index, offset),
            file: object.name.to_owned(),
            section: self[section].name.to_owned(),
            offset,
        })
    }
}

impl SectionId {
    /// The symbol that one of this section's relocations names.
    pub(crate) fn symbol_of(self, relocation: &Relocation) -> SymbolId {
        SymbolId {
            object: self.object,
            index: relocation.symbol,
        }
    }
}

impl<'a> Index<SectionId> for Objects<'a> {
    type Output = Section<'a>;

    fn index(&self, id: SectionId) -> &Section<'a> {
        &self.0[id.object].sections[id.index]
    }
}

impl<'a> Index<SymbolId> for Objects<'a> {
    type Output = Symbol<'a>;

    fn index(&self, id: SymbolId) -> &Symbol<'a> {
        &self.0[id.object].symbols[id.index]
    }
}

/// A value for each section of each object.
pub(crate) struct PerSection<T>(Vec<Vec<T>>);

impl<T: Copy> PerSection<T> {
    pub(crate) fn new(objects: &Objects, initial: T) -> Self {
        Self(
            objects
                .0
                .iter()
                .map(|object| vec![initial; object.sections.len()])
                .collect(),
        )
    }

    pub(crate) fn get(&self, id: SectionId) -> T {
        self.0[id.object][id.index]
    }

    /// Returns the value that was there before.
    pub(crate) fn replace(&mut self, id: SectionId, value: T) -> T {
        std::mem::replace(&mut self.0[id.object][id.index], value)
    }
}
