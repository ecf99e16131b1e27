//! The profiler: an exact count of how often each instruction ran.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::Range;

use rustc_hash::FxHashMap;
use wacc_source::printable;

use crate::engine::interp::{Jumps, Observer};
use crate::machine::cpu::Tally;
use crate::machine::debuginfo::DebugInfo;

/// A table is cut off after this many rows.
const MAX_ROWS: usize = 20;

/// Bounds the memory that a program takes by running through ever new addresses.
const MAX_ADDRESSES: usize = 3 << 20;

/// Where a run spent its instructions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Profile {
    counts: FxHashMap<u32, u64>,
    /// The same for the library's own addresses, which no table shows.
    library_counts: FxHashMap<u32, u64>,
    /// The instructions at addresses for which there was no room.
    elsewhere: u64,
    /// The library's instructions, by the visit during which they ran.
    visits: FxHashMap<Visit, u64>,
}

/// A stay in the library.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Visit {
    /// The user's instruction that led there, unless the program was only starting.
    from: Option<u32>,
    entry: u32,
}

const RECENT_RUNS: usize = 4096;

/// Makes a profile. It counts straight runs of instructions, and shares them out only later.
pub(crate) struct Profiler {
    profile: Profile,
    library: Tally,
    /// Runs with how often they have happened. One is shared out when another takes its place.
    recent: Box<[(Range<u32>, u64); RECENT_RUNS]>,
    /// The stay in the library that is going on, with its instructions so far.
    visit: Option<(Visit, u64)>,
    /// The user's latest instruction.
    latest: Option<u32>,
}

impl Profiler {
    pub(crate) fn new(library: Tally) -> Self {
        // An array would be made on the stack, and every caller would pay for a frame that large.
        let recent = vec![(0..0, 0); RECENT_RUNS];
        Self {
            profile: Profile::default(),
            library,
            recent: recent.try_into().expect("it has that length"),
            visit: None,
            latest: None,
        }
    }

    #[inline(never)]
    fn end_visit(&mut self) {
        if let Some((visit, count)) = self.visit.take() {
            *self.profile.visits.entry(visit).or_default() += count;
        }
    }

    pub(crate) fn finish(mut self) -> Profile {
        self.end_visit();
        for (run, times) in &*self.recent {
            self.profile.share_out(run.clone(), *times, self.library);
        }
        self.profile
    }
}

impl Observer for Profiler {
    #[inline(always)]
    fn jumps(&self) -> Jumps {
        Jumps::None
    }

    #[inline(always)]
    fn after_instructions(&mut self, run: Range<u32>) {
        if run.is_empty() {
            return;
        }
        let size = run.end - run.start;
        if self.library.covers(run.start) {
            let (from, entry) = (self.latest, run.start);
            self.visit.get_or_insert((Visit { from, entry }, 0)).1 += u64::from(size / 4);
        } else {
            self.latest = Some(run.end - 4);
            if self.visit.is_some() {
                self.end_visit();
            }
        }
        let place = (run.start / 4 + size * 61) as usize % RECENT_RUNS;
        match &mut self.recent[place] {
            (recent, times) if *recent == run => *times += 1,
            other => {
                let (old, times) = std::mem::replace(other, (run, 1));
                self.profile.share_out(old, times, self.library);
            }
        }
    }
}

impl Profile {
    /// The address of each instruction that ran, with how often it did, in no special order.
    /// After some three million addresses, new ones are left out.
    pub fn counts(&self) -> impl Iterator<Item = (u32, u64)> {
        (self.counts.iter().chain(&self.library_counts)).map(|(&address, &count)| (address, count))
    }

    #[cold]
    fn share_out(&mut self, run: Range<u32>, times: u64, library: Tally) {
        for address in run.step_by(4) {
            if library.covers(address) {
                *self.library_counts.entry(address).or_default() += times;
            } else if self.counts.len() < MAX_ADDRESSES || self.counts.contains_key(&address) {
                *self.counts.entry(address).or_default() += times;
            } else {
                self.elsewhere += times;
            }
        }
    }

    /// The tables by function and by line. The library's work goes to the routine that the user
    /// called, and to the line that called it.
    pub(crate) fn render(&self, info: &DebugInfo) -> String {
        let own = self
            .counts
            .iter()
            .map(|(&address, &count)| (Some(address), count));
        // Entering the library anywhere but at the start of a routine is returning to it.
        let visits = self.visits.iter().map(|(visit, &count)| {
            let routine = info.function_at(visit.entry);
            let is_call = routine.is_some_and(|it| it.addresses.start == visit.entry);
            (
                visit
                    .from
                    .filter(|_| is_call)
                    .map(|from| (from, visit.entry)),
                count,
            )
        });
        let routines = (visits.clone()).map(|(call, count)| (call.map(|call| call.1), count));
        let by_function = self.table("function", own.clone().chain(routines), |address| {
            let Some(address) = address else {
                return Some("(the runtime, outside any call)".to_owned());
            };
            let function = info.function_at(address);
            Some(printable(function.map_or("(unknown)", |it| &it.name)).into_owned())
        });
        let callers = visits.map(|(call, count)| (call.map(|call| call.0), count));
        let by_line = self.table("line", own.chain(callers), |address| {
            let address = address?;
            let position = info.position(address)?;
            let text = info
                .source_line(position.file, position.line)
                .unwrap_or_default();
            let text = text.trim().replace('\t', " ");
            Some(format!(
                "{}  {}",
                info.file_and_line(address)?,
                printable(&text)
            ))
        });
        by_function + &by_line
    }

    /// It is empty if `row_of` gives no address a row.
    fn table(
        &self,
        heading: &str,
        counts: impl Iterator<Item = (Option<u32>, u64)>,
        row_of: impl Fn(Option<u32>) -> Option<String>,
    ) -> String {
        let mut rows = BTreeMap::<String, u64>::new();
        for (address, count) in counts {
            if let Some(row) = row_of(address) {
                *rows.entry(row).or_default() += count;
            }
        }
        if rows.is_empty() {
            return String::new();
        }
        let mut rows = Vec::from_iter(rows);
        rows.sort_by_key(|&(_, count)| Reverse(count));
        if rows.len() > MAX_ROWS + 1 {
            let others = rows.split_off(MAX_ROWS);
            let count = others.iter().map(|(_, count)| count).sum();
            rows.push((format!("({} more)", others.len()), count));
        }
        if self.elsewhere > 0 {
            rows.push((
                "(too many addresses to tell apart)".to_owned(),
                self.elsewhere,
            ));
        }
        let total = self.counts().map(|(_, count)| count).sum::<u64>() + self.elsewhere;
        let mut text = format!("\ninstructions   share  {heading}\n");
        for (row, count) in rows {
            let share = 100.0 * count as f64 / total as f64;
            let _ = writeln!(text, "{count:>12}  {share:>5.1}%  {}", row.trim_end());
        }
        text
    }
}
