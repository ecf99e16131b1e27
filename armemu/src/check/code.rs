//! What the symbols say about each address: the user's code, the library's, or data.

use std::collections::BTreeMap;
use std::ops::Range;

use goblin::elf::Elf;
use goblin::elf::sym::{STT_FUNC, STT_NOTYPE};
use rustc_hash::FxHashMap;

use super::heap;
use super::library::Routine;
use crate::linux::layout;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Zone {
    User,
    Library,
    Data,
}

#[derive(Default)]
pub(super) struct CodeMap<'elf> {
    /// Whether there is data from each address up to the next.
    is_data: BTreeMap<u32, bool>,
    library: Range<u32>,
    routines: FxHashMap<u32, Routine<'elf>>,
    labels: BTreeMap<u32, &'elf str>,
    /// The runtime's buffer for standard output.
    pub(super) output_buffer: Range<u32>,
    pub(super) main: Option<u32>,
    /// Whether the program has a C library that we cannot tell from its own code.
    pub(super) is_foreign: bool,
}

impl<'elf> CodeMap<'elf> {
    /// If the symbols are missing or damaged, everything counts as the user's code.
    pub(super) fn read(bytes: &'elf [u8]) -> Self {
        let mut map = Self::default();
        let elf = Elf::parse(bytes).ok();
        if let Some(elf) = &elf {
            map.read_sections(elf);
            map.read_symbols(elf);
        }
        let has_symbols = elf.is_some_and(|elf| !elf.syms.is_empty());
        map.is_foreign |= !has_symbols;
        map
    }

    fn read_sections(&mut self, elf: &Elf) {
        let sections = || elf.section_headers.iter().filter(|each| each.is_alloc());
        for section in sections() {
            let end = section.sh_addr.wrapping_add(section.sh_size) as u32;
            self.is_data.insert(end, true);
        }
        for section in sections().filter(|section| section.sh_size > 0) {
            let start = section.sh_addr as u32;
            self.is_data.insert(start, !section.is_executable());
        }
        // What the program maps for itself, such as code that it generates, is its own affair.
        if let Some((&end, _)) = self.is_data.last_key_value() {
            self.is_data.insert(end.saturating_add(4), false);
        }
    }

    fn read_symbols(&mut self, elf: &Elf<'elf>) {
        let mut labels = Vec::new();
        for symbol in &elf.syms {
            let name = elf.strtab.get_at(symbol.st_name).unwrap_or_default();
            let address = symbol.st_value as u32;
            let section = elf.section_headers.get(symbol.st_shndx);
            let is_loaded = section.is_some_and(|section| section.is_alloc());
            match name {
                "__runtime_start" => self.library.start = address,
                "__runtime_end" => self.library.end = address,
                "__libc_start_main" => self.is_foreign = true,
                "__stdout_ring" => {
                    self.output_buffer = address..address.saturating_add(symbol.st_size as u32);
                }
                _ if !is_loaded || name.is_empty() => {}
                _ if name.starts_with('$') => {
                    self.is_data.insert(address, name.starts_with("$d"));
                }
                _ if matches!(symbol.st_type(), STT_FUNC | STT_NOTYPE) => {
                    labels.push((address, name));
                }
                _ => {}
            }
        }
        for (address, name) in labels {
            if self.library.contains(&address) {
                // Global symbols come last, so an exported name replaces a private one.
                self.routines.insert(address, Routine::named(name));
                continue;
            }
            if name == "main" {
                self.main = Some(address);
            }
            self.labels.insert(address, name);
        }
    }

    pub(super) fn zone(&self, address: u32) -> Zone {
        let marked = self.is_data.range(..=address).next_back();
        if self.library.contains(&address) {
            Zone::Library
        } else if marked.is_some_and(|(_, &is_data)| is_data)
            || layout::STACK.contains(&address)
            || (heap::AREA.contains(&address) && !self.library.is_empty())
        {
            Zone::Data
        } else {
            Zone::User
        }
    }

    pub(super) fn is_library(&self, address: u32) -> bool {
        self.library.contains(&address)
    }

    pub(super) fn is_user_instruction(&self, address: u32) -> bool {
        let is_in_program = self.is_data.range(address..).next().is_some();
        let is_marked = self.is_data.range(..=address).next().is_some();
        is_in_program && is_marked && address.is_multiple_of(4) && self.zone(address) == Zone::User
    }

    pub(super) fn has_label(&self, address: u32) -> bool {
        self.labels.contains_key(&address) || self.routines.contains_key(&address)
    }

    pub(super) fn routine_at(&self, address: u32) -> Routine<'elf> {
        let known = self.routines.get(&address).copied();
        known.unwrap_or_else(|| Routine::named("the library"))
    }

    /// How a message refers to the function that starts at `address`.
    pub(super) fn function_name(&self, address: u32) -> String {
        let routine = self.routines.get(&address).map(|routine| &routine.name);
        match routine.or_else(|| self.labels.get(&address)) {
            Some(name) => format!("`{}`", name.escape_debug()),
            None => format!("the function at {address:#x}"),
        }
    }
}
