//! The little that running needs to know about the program's source.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use wacc_rt::symbols::Contract;

use crate::machine::debuginfo::DebugInfo;
use crate::machine::elf::Executable;

#[derive(Default)]
pub(crate) struct Landmarks {
    /// Where a step by lines may stop.
    pub(crate) line_starts: FxHashSet<u32>,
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
        let meanings = info
            .labels()
            .iter()
            .filter_map(|label| Some((label.address, Contract::of(&label.name).error()?)));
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
