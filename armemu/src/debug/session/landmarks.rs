//! The little that running needs to know about the program's source.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub(crate) struct Landmarks {
    /// Where a step by lines may stop.
    pub(crate) line_starts: FxHashSet<u32>,
    /// The code that has source, in order of address. The rest is the library.
    pub(crate) own_code: Vec<Range<u32>>,
    /// The routines that report a run-time error, each with what it means.
    pub(crate) errors: FxHashMap<u32, &'static str>,
}

impl Landmarks {
    /// A program with no source at all has no library either.
    pub(crate) fn is_library(&self, address: u32) -> bool {
        let index = self.own_code.partition_point(|range| range.end <= address);
        let around = self.own_code.get(index);
        !self.own_code.is_empty() && !around.is_some_and(|range| range.contains(&address))
    }
}
