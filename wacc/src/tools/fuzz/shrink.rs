//! Makes a failing program smaller, for as long as it stays well defined and keeps failing.

use std::ops::Range;

use super::{End, Sample};
use crate::Source;

impl Sample {
    /// A program that is still interesting, from which no statement or subexpression can be taken.
    pub fn shrink(self, is_interesting: impl Fn(&Sample) -> bool) -> Self {
        shrink_while(self, is_interesting)
    }
}

fn shrink_while(mut case: Sample, is_interesting: impl Fn(&Sample) -> bool) -> Sample {
    let (mut position, mut has_shrunk) = (0, false);
    loop {
        let text = case.source.text();
        if position >= text.len() {
            if !std::mem::take(&mut has_shrunk) {
                return case;
            }
            position = 0;
        }
        let smaller = edits_at(text, position)
            .into_iter()
            .find_map(|(range, replacement)| {
                let edited = [&text[..range.start], replacement, &text[range.end..]].concat();
                let source = Source::new(case.source.name(), edited);
                let candidate = Sample::observe(source, case.edition, &case.input).ok()?;
                let is_defined = matches!(candidate.end, End::Exited(_) | End::Failed(_));
                (is_defined && is_interesting(&candidate)).then_some(candidate)
            });
        match smaller {
            Some(smaller) => (case, has_shrunk) = (smaller, true),
            None => position += 1,
        }
    }
}

/// At the start of a line, deleting it with the lines nested in it. At a bracket, a literal
/// instead of the bracketed expression. The checker throws out the edits that make no sense.
fn edits_at(text: &str, start: usize) -> Vec<(Range<usize>, &'static str)> {
    let rest = &text[start..];
    if rest.starts_with('(') {
        let mut depth = 0;
        let closing = rest.find(|letter| {
            depth += i32::from(letter == '(') - i32::from(letter == ')');
            depth == 0
        });
        let range = start..start + closing.map_or(rest.len(), |closing| closing + 1);
        let literals = ["0", "1", "true", "false", "'a'"].into_iter();
        let shorter = literals.filter(|literal| literal.len() < range.len());
        return shorter.map(|literal| (range.clone(), literal)).collect();
    }
    if !text[..start].ends_with('\n') {
        return Vec::new();
    }
    let indentation = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let mut end = start;
    let line_ends = rest.split_inclusive('\n').filter_map(|line| {
        end += line.len();
        (indentation(line) == indentation(rest)).then_some(end)
    });
    // A compound statement has up to three lines of its own: `if`, `else` and `fi`.
    line_ends.take(3).map(|end| (start..end, "")).collect()
}

#[cfg(test)]
mod tests {
    use super::{Sample, shrink_while};

    #[test]
    fn a_program_shrinks_to_little_more_than_its_failing_line() {
        let overflows = |case: &Sample| case.output.contains("overflow");
        let lines = |case: &Sample| case.source.text().lines().count();
        let large = (0..)
            .map(|seed| Sample::random(&mut fastrand::Rng::with_seed(seed), ""))
            .find(|case| overflows(case) && lines(case) > 60)
            .unwrap();
        let lines_before = lines(&large);
        let small = shrink_while(large, overflows);
        assert!(overflows(&small));
        assert!(lines(&small) < lines_before / 2, "{}", small.source.text());
    }
}
