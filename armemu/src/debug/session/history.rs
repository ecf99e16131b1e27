//! The past, as checkpoints with the changes to memory that followed each.
//!
//! The machine is deterministic once its input is logged, so any moment is reached by undoing
//! memory as far as a checkpoint and running forwards from there.

use std::collections::VecDeque;

use super::Time;
use super::machine::State;
use crate::machine::memory::{Change, Memory};

/// The instructions from one checkpoint to the next, which bounds the work of a step backwards.
pub(super) const INTERVAL: Time = 1 << 14;

/// The instructions that are remembered even past the [`BUDGET`].
const MIN_LENGTH: Time = 10_000_000;

/// Past this many bytes, the oldest history goes.
const BUDGET: usize = 128 << 20;

/// Past this many, it goes however recent it is.
const MAX_SIZE: usize = 512 << 20;

struct Checkpoint {
    state: State,
    /// What changed up to the next checkpoint. For the latest, that is still in memory's journal.
    changes: Box<[Change]>,
    /// The bytes that remembering it takes.
    size: usize,
}

pub(super) struct History {
    earlier: VecDeque<Checkpoint>,
    earlier_size: usize,
    latest: State,
}

impl History {
    pub(super) fn start(state: &State, memory: &mut Memory) -> Self {
        memory.start_journal();
        Self {
            earlier: VecDeque::new(),
            earlier_size: 0,
            latest: state.clone(),
        }
    }

    pub(super) fn oldest(&self) -> &State {
        let first = self.earlier.front();
        first.map_or(&self.latest, |checkpoint| &checkpoint.state)
    }

    pub(super) fn next_due(&self) -> Time {
        self.latest.time + INTERVAL
    }

    pub(super) fn record(&mut self, state: &State, memory: &mut Memory) {
        let previous = std::mem::replace(&mut self.latest, state.clone());
        let Some(changes) = memory.take_changes() else {
            // What cannot be undone cuts off all that came before it.
            (self.earlier, self.earlier_size) = (VecDeque::new(), 0);
            return;
        };
        let size = size_of::<Checkpoint>() + size_of_val(&*changes) + state.growth_since(&previous);
        self.earlier_size += size;
        self.earlier.push_back(Checkpoint {
            state: previous,
            changes,
            size,
        });
        while self.is_too_large()
            && let Some(oldest) = self.earlier.pop_front()
        {
            self.earlier_size -= oldest.size;
        }
    }

    fn is_too_large(&self) -> bool {
        let is_long = self.latest.time - self.oldest().time >= MIN_LENGTH + INTERVAL;
        self.earlier_size > if is_long { BUDGET } else { MAX_SIZE }
    }

    /// Returns memory to the last checkpoint at or before `time`, and gives the rest of its state.
    pub(super) fn rewind(&mut self, time: Time, memory: &mut Memory) -> State {
        // A checkpoint follows any call that fills the journal, so these are all there.
        let changes = memory.take_changes().unwrap_or_default();
        memory.undo(&changes);
        while self.latest.time > time
            && let Some(checkpoint) = self.earlier.pop_back()
        {
            self.earlier_size -= checkpoint.size;
            memory.undo(&checkpoint.changes);
            self.latest = checkpoint.state;
        }
        self.latest.clone()
    }
}
