//! Makes a failing program smaller, for as long as it stays well defined and keeps failing.
//!
//! Asking the compiler is slow, and asking the oracle is nearly free. So each pass lists many small
//! [`edits`], and the compiler is asked about as many of them at once as the oracle accepts. Only if
//! the failure goes away is the list halved. This is delta debugging.

mod edits;

use std::collections::VecDeque;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{End, Oracle, Sample};
use crate::Source;
use crate::tools::format::format;
use edits::{Edit, PASSES, Subject};

/// What says whether a program still shows the bug.
pub(crate) trait Judge {
    /// A verdict on each of `candidates`.
    fn still_fail(&mut self, candidates: &[Sample]) -> Vec<bool>;

    /// How many candidates it can judge at once.
    fn width(&self) -> usize {
        1
    }

    /// Whether to stop, and keep the best so far.
    fn has_had_enough(&self) -> bool {
        false
    }
}

impl<Test: FnMut(&Sample) -> bool> Judge for Test {
    fn still_fail(&mut self, candidates: &[Sample]) -> Vec<bool> {
        candidates.iter().map(self).collect()
    }
}

pub(crate) fn shrink(failing: Sample, oracle: Oracle, judge: &mut impl Judge) -> Sample {
    let mut shrinker = Shrinker {
        judged: FxHashSet::default(),
        is_formatted: false,
        best: failing,
        oracle,
        judge,
    };
    loop {
        shrinker.try_formatting();
        let before = shrinker.best.source.text().to_owned();
        for pass in PASSES {
            let edits = pass(&Subject::new(&shrinker.best));
            shrinker.apply_most_of(&edits);
        }
        if shrinker.best.source.text() == before || shrinker.judge.has_had_enough() {
            break;
        }
    }
    shrinker.try_plain_input();
    shrinker.apply_most_of(&[edits::plain_names(&Subject::new(&shrinker.best))]);
    shrinker.best
}

struct Shrinker<'judge, J> {
    best: Sample,
    oracle: Oracle,
    judge: &'judge mut J,
    /// The texts that the judge has seen, so that none is tried twice and the search ends.
    judged: FxHashSet<String>,
    /// The bug does not depend on comments or on layout, so every candidate is formatted.
    is_formatted: bool,
}

impl<J: Judge> Shrinker<'_, J> {
    fn try_formatting(&mut self) {
        if self.is_formatted || self.judge.has_had_enough() {
            return;
        }
        self.is_formatted = true;
        let comments = edits::comments(&Subject::new(&self.best));
        let text = edits::apply(self.best.source.text(), comments.iter());
        match self.observe(text).map(|it| self.laid_out(it)) {
            Some(neat) if neat.source.text() == self.best.source.text() => {}
            Some(neat) if self.judge.still_fail(std::slice::from_ref(&neat))[0] => self.best = neat,
            _ => {
                self.is_formatted = false;
                self.apply_most_of(&comments);
            }
        }
    }

    fn try_plain_input(&mut self) {
        let plain = Vec::from_iter(self.best.input.split_whitespace().map(|_| "7")).join(" ");
        if plain != self.best.input
            && !self.judge.has_had_enough()
            && let Some(sample) = self.observe_with(self.best.source.text().to_owned(), &plain)
            && self.judge.still_fail(std::slice::from_ref(&sample))[0]
        {
            self.best = sample;
        }
    }

    /// Applies as many of `edits` to the best program as leave it failing.
    fn apply_most_of(&mut self, edits: &[Edit]) {
        let base = self.best.clone();
        let mut taken = Vec::new();
        let mut waiting = VecDeque::from_iter(std::iter::once(0..edits.len()));
        while !waiting.is_empty() && !self.judge.has_had_enough() {
            let (mut trials, mut candidates) = (Vec::new(), Vec::new());
            while trials.len() < self.judge.width()
                && let Some(range) = waiting.pop_front()
            {
                let mut chosen = taken.clone();
                let Some(candidate) = self.most_accepted(&base, edits, &mut chosen, range.clone())
                else {
                    continue;
                };
                let candidate = self.laid_out(candidate);
                let text = candidate.source.text();
                if text != self.best.source.text() && self.judged.insert(text.to_owned()) {
                    trials.push((range, chosen));
                    candidates.push(candidate);
                } else {
                    waiting.extend(halves(range));
                }
            }
            let verdicts = self.judge.still_fail(&candidates);
            let mut has_advanced = false;
            for (((range, chosen), candidate), fails) in
                trials.into_iter().zip(candidates).zip(verdicts)
            {
                match (fails, has_advanced) {
                    (true, false) => (taken, self.best, has_advanced) = (chosen, candidate, true),
                    // It was tried without the edits that have just been taken.
                    (true, true) => waiting.push_front(range),
                    (false, _) => waiting.extend(halves(range)),
                }
            }
        }
    }

    /// Adds to `chosen` those edits of `range` that the oracle accepts, and gives the result if there
    /// are any. The later edits go first, since a use has to go before its declaration can.
    fn most_accepted(
        &self,
        base: &Sample,
        edits: &[Edit],
        chosen: &mut Vec<usize>,
        range: Range<usize>,
    ) -> Option<Sample> {
        if range.is_empty() || self.judge.has_had_enough() {
            return None;
        }
        let all = chosen.iter().copied().chain(range.clone());
        let text = edits::apply(base.source.text(), all.map(|index| &edits[index]));
        if let Some(sample) = self.observe_with(text, &base.input) {
            chosen.extend(range);
            return Some(sample);
        }
        halves(range)
            .filter_map(|half| self.most_accepted(base, edits, chosen, half))
            .last()
    }

    fn observe(&self, text: String) -> Option<Sample> {
        self.observe_with(text, &self.best.input)
    }

    /// A valid program must stay testable, and an invalid one must go on breaking the same rule.
    fn observe_with(&self, text: String, input: &str) -> Option<Sample> {
        let source = Source::new(self.best.source.name(), text);
        let End::Rejected {
            rule: broken,
            errors: most,
            ..
        } = self.best.end
        else {
            return (self.oracle.observe_if_valid(&source, input)).filter(Sample::is_testable);
        };
        let sample = self.oracle.observe(source, input);
        matches!(sample.end, End::Rejected { rule, errors, .. } if rule == broken && errors <= most)
            .then_some(sample)
    }

    /// A program with a syntax error cannot be formatted, and stays as it is.
    fn laid_out(&self, sample: Sample) -> Sample {
        let neat = || {
            let text = Source::verbatim(format(&sample.source, sample.edition).ok()?);
            let lines = text.text().lines().filter(|line| !line.is_empty());
            let dense = Source::new("", lines.flat_map(|line| [line, "\n"]).collect::<String>());
            // Once more, for the blank lines that the style itself has.
            let text = Source::verbatim(format(&dense, sample.edition).ok()?);
            self.observe_with(text.text().to_owned(), &sample.input)
        };
        self.is_formatted.then(neat).flatten().unwrap_or(sample)
    }
}

/// The later half first. A single edit has none.
fn halves(range: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let middle = range.start.midpoint(range.end);
    [middle..range.end, range.start..middle]
        .into_iter()
        .filter(move |_| range.len() > 1)
}
