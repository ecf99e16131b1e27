//! What the symbols say about each address: the user's code, the library's, or data.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;
use wacc_rt::symbols::{CODE_END, CODE_START, Contract, END_OF_CODE, OUTPUT_RING};

use super::heap;
use crate::machine::elf::{Executable, Symbols};
use crate::machine::linux::layout;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Zone {
    User,
    Library,
    Data,
    /// The undefined instruction after the last of the user's code.
    End,
}

#[derive(Default)]
pub(super) struct CodeMap {
    /// Whether there is data from each address up to the next.
    is_data: BTreeMap<u32, bool>,
    library: Range<u32>,
    end: Option<u32>,
    routines: FxHashMap<u32, Contract>,
    labels: FxHashMap<u32, String>,
    /// The runtime's buffer for standard output.
    pub(super) output_buffer: Range<u32>,
    pub(super) main: Option<u32>,
    /// Whether the program has a C library that we cannot tell from its own code.
    pub(super) is_foreign: bool,
}

impl CodeMap {
    /// If the symbols are missing or damaged, everything counts as the user's code.
    pub(super) fn read(executable: &Executable) -> Self {
        let mut map = Self::default();
        map.read_sections(executable);
        match executable.symbols().filter(|symbols| !symbols.is_empty()) {
            Some(symbols) => map.read_symbols(&symbols),
            None => map.is_foreign = true,
        }
        map
    }

    fn read_sections(&mut self, executable: &Executable) {
        for (addresses, _) in executable.loaded_sections() {
            self.is_data.insert(addresses.end, true);
        }
        for (addresses, is_code) in executable.loaded_sections() {
            if !addresses.is_empty() {
                self.is_data.insert(addresses.start, !is_code);
            }
        }
        // What the program maps for itself, such as code that it generates, is its own affair.
        if let Some((&end, _)) = self.is_data.last_key_value() {
            self.is_data.insert(end.saturating_add(4), false);
        }
    }

    fn read_symbols(&mut self, symbols: &Symbols) {
        self.is_data.extend(symbols.markers());
        self.is_foreign = symbols.find("__libc_start_main").is_some();
        if let [Some((start, _)), Some((end, _))] =
            [CODE_START, CODE_END].map(|name| symbols.find(name))
        {
            self.library = start..end;
        }
        self.end = symbols.find(END_OF_CODE).map(|(end, _)| end);
        if let Some((address, size)) = symbols.find(OUTPUT_RING) {
            self.output_buffer = address..address.saturating_add(size);
        }
        // Global symbols come last, so an exported name replaces a private one.
        for label in symbols.all() {
            let name = label.name.as_str();
            if label.is_object || [END_OF_CODE, CODE_START, CODE_END].contains(&name) {
                continue;
            }
            if self.library.contains(&label.address) {
                self.routines
                    .insert(label.address, Contract::of(&label.name));
            } else if label.name == "main" {
                self.main = Some(label.address);
            }
            self.labels.insert(label.address, label.name);
        }
    }

    pub(super) fn zone(&self, address: u32) -> Zone {
        let marked = self.is_data.range(..=address).next_back();
        if self.end == Some(address) {
            Zone::End
        } else if self.library.contains(&address) {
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
        self.library.contains(&address) && self.end != Some(address)
    }

    pub(super) fn is_user_instruction(&self, address: u32) -> bool {
        let is_in_program = self.is_data.range(address..).next().is_some();
        let is_marked = self.is_data.range(..=address).next().is_some();
        is_in_program && is_marked && address.is_multiple_of(4) && self.zone(address) == Zone::User
    }

    pub(super) fn has_label(&self, address: u32) -> bool {
        self.labels.contains_key(&address)
    }

    pub(super) fn routine_at(&self, address: u32) -> Contract {
        self.routines
            .get(&address)
            .copied()
            .unwrap_or(Contract::UNKNOWN)
    }

    /// How a message refers to the function that starts at `address`.
    pub(super) fn function_name(&self, address: u32) -> String {
        match self.labels.get(&address) {
            Some(name) => format!("`{}`", name.escape_debug()),
            None => format!("the function at {address:#x}"),
        }
    }
}
