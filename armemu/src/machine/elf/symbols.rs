//! The symbol table: names for addresses, and the markers that tell code from data.

use goblin::container::Container;
use goblin::elf::section_header::{SHT_SYMTAB, SectionHeader};
use goblin::elf::sym::{STB_LOCAL, STT_FUNC, STT_NOTYPE, STT_OBJECT, Sym, Symtab};

use super::{Executable, arm_layout, name_at};

pub(crate) struct Symbols<'elf> {
    table: Symtab<'elf>,
    names: &'elf [u8],
    sections: Vec<SectionHeader>,
}

/// A name for an address.
pub(crate) struct Symbol {
    pub(crate) name: String,
    pub(crate) address: u32,
    pub(crate) size: u32,
    /// Whether it is marked as a function, or is exported.
    pub(crate) is_entry: bool,
    /// Whether it is marked as a variable.
    pub(crate) is_object: bool,
    /// Where its section ends, if that holds code.
    pub(crate) code_end: Option<u32>,
}

impl<'elf> Executable<'elf> {
    pub(crate) fn symbols(&self) -> Option<Symbols<'elf>> {
        let sections = self.sections()?;
        let table = sections.iter().find(|each| each.sh_type == SHT_SYMTAB)?;
        let names = sections.get(table.sh_link as usize)?;
        let count = table.sh_size as usize / Sym::size(Container::Little);
        Some(Symbols {
            table: Symtab::parse(self.bytes, table.sh_offset as usize, count, arm_layout()).ok()?,
            names: self.slice(names.sh_offset, names.sh_size)?,
            sections,
        })
    }
}

impl Symbols<'_> {
    pub(crate) fn is_empty(&self) -> bool {
        self.table.is_empty()
    }

    /// Every label of code or data.
    pub(crate) fn all(&self) -> impl Iterator<Item = Symbol> {
        self.table.iter().filter_map(|symbol| {
            let section = self.sections.get(symbol.st_shndx)?;
            let name = name_at(self.names, symbol.st_name);
            // Names that start with `$` only tell code from data.
            let is_label = section.is_alloc()
                && matches!(symbol.st_type(), STT_FUNC | STT_NOTYPE | STT_OBJECT)
                && !matches!(name, [] | [b'$', ..]);
            let end = (section.sh_addr + section.sh_size) as u32;
            is_label.then(|| Symbol {
                name: demangle(name),
                address: symbol.st_value as u32,
                size: symbol.st_size as u32,
                is_entry: symbol.is_function() || symbol.st_bind() != STB_LOCAL,
                is_object: symbol.st_type() == STT_OBJECT,
                code_end: section.is_executable().then_some(end),
            })
        })
    }

    /// Each address where code or data starts, and whether it is data.
    pub(crate) fn markers(&self) -> impl Iterator<Item = (u32, bool)> {
        self.table.iter().filter_map(|symbol| {
            let kind = self.name_onwards(&symbol).strip_prefix(b"$")?;
            let is_loaded = self.sections.get(symbol.st_shndx)?.is_alloc();
            is_loaded.then_some((symbol.st_value as u32, kind.starts_with(b"d")))
        })
    }

    /// The symbol's name, followed by a zero and the rest of the string table.
    fn name_onwards(&self, symbol: &Sym) -> &[u8] {
        self.names.get(symbol.st_name..).unwrap_or_default()
    }

    /// The address and size of what is called `name`.
    pub(crate) fn find(&self, name: &str) -> Option<(u32, u32)> {
        let symbol = self.table.iter().find(|symbol| {
            let rest = self.name_onwards(symbol).strip_prefix(name.as_bytes());
            matches!(rest, Some([0, ..]))
        })?;
        Some((symbol.st_value as u32, symbol.st_size as u32))
    }

    /// The function around `address` and the offset into it. Assembly written by hand seldom
    /// marks its functions, so the nearest label stands in.
    pub(crate) fn function_at(&self, address: u32) -> Option<(String, u32)> {
        let address = u64::from(address);
        let covers = |start, size| (start..start + size).contains(&address);
        let section = self.sections.iter().position(|section| {
            section.is_executable() && covers(section.sh_addr, section.sh_size)
        })?;
        let candidates = self.table.iter().filter(|symbol| {
            // Names that start with `$` only tell code from data.
            symbol.st_shndx == section
                && matches!(symbol.st_type(), STT_FUNC | STT_NOTYPE)
                && !matches!(self.name_onwards(symbol), [] | [0 | b'$', ..])
                && symbol.st_value <= address
        });
        let best =
            candidates.max_by_key(|each| (covers(each.st_value, each.st_size), each.st_value))?;
        let offset = (address - best.st_value) as u32;
        Some((demangle(name_at(self.names, best.st_name)), offset))
    }
}

/// The runtime is written in Rust. The alternate form leaves out the hash.
fn demangle(name: &[u8]) -> String {
    format!(
        "{:#}",
        rustc_demangle::demangle(&String::from_utf8_lossy(name))
    )
}
