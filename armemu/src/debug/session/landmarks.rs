//! The little that running needs to know about the program's source.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::debuginfo::DebugInfo;
use crate::elf::Executable;

/// The ends of the names of the runtime's routines for errors, and what each reports.
const ERROR_ROUTINES: [(&str, &str); 6] = [
    ("overflow", "integer overflow"),
    ("divide_by_zero", "division by zero"),
    ("null_pair", "the pair is null"),
    ("bad_index", "array index out of bounds"),
    ("bad_char", "the argument of `chr` is not from 0 to 127"),
    ("out_of_memory", "out of memory"),
];

#[derive(Default)]
pub(crate) struct Landmarks {
    /// Where a step by lines may stop.
    pub(super) line_starts: FxHashSet<u32>,
    /// The code that has source, in order of address. The rest is the library.
    own_code: Vec<Range<u32>>,
    /// The routines that report a run-time error, each with what it means.
    pub(super) errors: FxHashMap<u32, &'static str>,
}

impl Landmarks {
    pub(crate) fn find(executable: &Executable, info: &DebugInfo) -> Self {
        let mut landmarks = Self::default();
        let addresses = executable.words().map(|(address, _)| address);
        for address in addresses.filter(|&address| info.position(address).is_some()) {
            let end = address.saturating_add(4);
            match landmarks.own_code.last_mut() {
                Some(range) if range.end == address => range.end = end,
                _ => landmarks.own_code.push(address..end),
            }
            if info.is_statement(address) {
                landmarks.line_starts.insert(info.past_prologue(address));
            }
        }
        let meanings = info.labels().iter().filter_map(|label| {
            let prefixes = ["__wacc_old_", "__wacc_"];
            let name = prefixes.iter().find_map(|it| label.name.strip_prefix(it))?;
            let (_, meaning) = ERROR_ROUTINES.iter().find(|(known, _)| *known == name)?;
            Some((label.address, *meaning))
        });
        landmarks.errors = meanings.collect();
        landmarks
    }

    /// A program with no source at all has no library either.
    pub(crate) fn is_library(&self, address: u32) -> bool {
        let index = self.own_code.partition_point(|range| range.end <= address);
        let around = self.own_code.get(index);
        !self.own_code.is_empty() && !around.is_some_and(|range| range.contains(&address))
    }
}
