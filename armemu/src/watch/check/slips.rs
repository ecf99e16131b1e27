//! Broken conventions that a run can outlive: a clobbered callee-saved register, and a misaligned
//! stack. A compiler that makes one makes it everywhere, and would never be shown its worse mistake.
//!
//! Invariant: one cause is reported once. A clobbered register looks clobbered to every caller in
//! turn, and a misaligned stack to every callee, so a slip is known by the instruction behind it.

use rustc_hash::FxHashSet;

use super::finding::{Finding, Tag};
use super::{Checked, Checker};

/// How far a run goes on after its first slip: a fraction of a second.
pub(crate) const GRACE_INSTRUCTIONS: u64 = 20_000_000;

/// Nobody reads more reports than this.
const MAX_SLIPS: usize = 50;

#[derive(Default)]
pub(super) struct Slips {
    pub(super) found: Vec<Finding>,
    /// The instructions that have been blamed, for each kind of slip.
    blamed: FxHashSet<(Tag, u32)>,
}

impl Checker {
    /// Whether a slip is worth a report. It is not if each of its `causes` has had one.
    pub(super) fn is_news(&mut self, tag: Tag, causes: impl IntoIterator<Item = u32>) -> bool {
        let blamed = &mut self.slips.blamed;
        let place = (tag, self.values.place);
        let is_new_place = !blamed.contains(&place);
        let is_new =
            (causes.into_iter()).fold(false, |any, cause| blamed.insert((tag, cause)) | any);
        blamed.insert(place);
        self.checks.forbid(tag) && (!self.checks.keep_going || (is_new && is_new_place))
    }

    /// Notes a slip and goes on, if that was asked for. Any other finding stops the run.
    pub(super) fn outlive(&mut self, finding: Finding) -> Checked {
        if !self.checks.keep_going || !matches!(finding.tag, Tag::CalleeSaved | Tag::StackAlignment)
        {
            return Err(finding.into());
        }
        if self.slips.found.len() < MAX_SLIPS {
            self.slips.found.push(self.finish(finding));
        }
        Ok(())
    }

    pub(crate) fn has_slipped(&self) -> bool {
        !self.slips.found.is_empty()
    }

    pub(crate) fn take_slips(&mut self) -> Vec<Finding> {
        std::mem::take(&mut self.slips.found)
    }
}
