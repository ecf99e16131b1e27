//! The one rule for fixes: each keeps its words apart, removes its error and causes no other.
//!
//! The stages propose fixes freely, from what they see nearby. Here each is applied to a copy of
//! the text, which is then checked again. A fix that fails this trial is not offered.

use std::cell::LazyCell;

use super::glued::Spaced;
use super::{all_errors, errors_of, trials_for};
use crate::diagnostics::{Diagnostic, Edit, Fix, Phase};
use crate::edition::Edition;
use crate::syntax::lexer::{self, Token, TokenKind};
use crate::syntax::{self, Span};

/// Leaves `errors`, which are all those of `text`, with only the fixes that pass their trial.
pub(super) fn keep_sound(text: &str, edition: Edition, errors: &mut [Diagnostic]) {
    let tokens = LazyCell::new(|| Vec::from_iter(lexer::tokens(text)));
    let hidden = LazyCell::new(|| all_errors(text, edition).semantic);
    let mut trials = 0..trials_for(text);
    for index in 0..errors.len() {
        for mut fix in std::mem::take(&mut errors[index].fixes) {
            let is_sound = trials.next().is_some()
                && Mended::new(text, &tokens, &mut fix).is_some_and(|mended| {
                    let left = errors_of(&mended.text, edition);
                    if phase_of(&left) == Some(Phase::Semantic)
                        && phase_of(errors) == Some(Phase::Syntax)
                    {
                        // The last syntax error hid these. One on its line shows a wrong guess.
                        let place = errors[index].primary.span;
                        return left.iter().all(|it| {
                            let origin = mended.origin(it.primary.span.start);
                            mended.had(it, &hidden) && !share_a_line(text, origin, place)
                        });
                    }
                    let (earlier, later) = (&errors[..index], &errors[index + 1..]);
                    let is_old = |it| mended.had(it, earlier) || mended.had(it, later);
                    left.len() < errors.len()
                        && left.iter().all(is_old)
                        && !uncovers_glued_word(&mended.text, edition, &left)
                });
            if is_sound {
                errors[index].fixes.push(fix);
            } else if fix.title.ends_with('?') {
                // A guess at what was meant still helps a reader, though no tool should apply it.
                errors[index].notes.push(fix.title);
            }
        }
    }
}

/// Whether the errors that are `left` would now be put down to a missing space. That was the true
/// mistake all along, and the fix only made up for it.
fn uncovers_glued_word(text: &str, edition: Edition, left: &[Diagnostic]) -> bool {
    phase_of(left) == Some(Phase::Syntax)
        && Spaced::find(text, edition, &syntax::parse(text, edition).0, left).is_some()
}

fn phase_of(errors: &[Diagnostic]) -> Option<Phase> {
    errors.first().map(|error| error.code.phase())
}

fn share_a_line(text: &str, one: Span, other: Span) -> bool {
    let (first, last) = (one.start.min(other.start), one.start.max(other.start));
    !text.as_bytes()[first as usize..last as usize].contains(&b'\n')
}

/// A text with one fix applied.
struct Mended {
    text: String,
    /// For each edit, the span that it replaced, and the span of its replacement in `text`.
    changes: Vec<(Span, Span)>,
}

impl Mended {
    /// Adds to `fix` the spaces that keep tokens apart. Fails if its edits overlap.
    fn new(original: &str, tokens: &[Token], fix: &mut Fix) -> Option<Self> {
        let (mut text, mut changes) = (String::new(), Vec::new());
        let mut copied = 0;
        fix.edits.sort_by_key(|edit| edit.span);
        let mut edits = fix.edits.iter_mut().peekable();
        while let Some(edit) = edits.next() {
            text += original.get(copied..edit.span.start as usize)?;
            copied = edit.span.end as usize;
            if !is_within_a_token(edit, original, tokens) {
                let next_start = edits.peek().map(|next| next.span.start as usize);
                let after = original.get(copied..next_start.unwrap_or(original.len()))?;
                keep_apart(&text, &mut edit.replacement, after);
            }
            let written = Span::of(text.len() as u32, edit.replacement.len());
            changes.push((edit.span, written));
            text += &edit.replacement;
        }
        text += &original[copied..];
        Some(Mended { text, changes })
    }

    /// Whether `error`, of the mended text, is one of the `old` errors, which are in source order.
    fn had(&self, error: &Diagnostic, old: &[Diagnostic]) -> bool {
        let origin = self.origin(error.primary.span.start);
        let first = old.partition_point(|it| it.primary.span.start < origin.start);
        (old[first..].iter())
            .take_while(|it| it.primary.span.start <= origin.end)
            .any(|it| it.code == error.code)
    }

    /// Where an offset of the mended text came from. That is a whole span if an edit wrote it.
    fn origin(&self, offset: u32) -> Span {
        let passed = (self.changes).partition_point(|(_, written)| written.start <= offset);
        match self.changes[..passed].last() {
            Some(&(replaced, written)) if offset <= written.end => replaced,
            Some(&(replaced, written)) => Span::at(offset - written.end + replaced.end),
            None => Span::at(offset),
        }
    }
}

/// Whether the edit is inside a literal, or takes an invisible character out of a name.
fn is_within_a_token(edit: &Edit, text: &str, tokens: &[Token]) -> bool {
    let started = tokens.partition_point(|token| token.span.start < edit.span.start);
    tokens[..started]
        .last()
        .is_some_and(|last| match last.kind {
            TokenKind::Name => edit.replacement.is_empty() && !text[edit.span.range()].is_ascii(),
            TokenKind::CharLiteral | TokenKind::StringLiteral => edit.span.start < last.span.end,
            _ => false,
        })
}

/// Puts a space at each end of `replacement` that would run into its neighbour.
fn keep_apart(before: &str, replacement: &mut String, after: &str) {
    if would_join(before, replacement) {
        replacement.insert(0, ' ');
    }
    let written = if replacement.is_empty() {
        before
    } else {
        replacement.as_str()
    };
    if would_join(written, after) {
        replacement.push(' ');
    }
}

/// Whether the end of `left` and the start of `right` would read as one word or one operator.
fn would_join(left: &str, right: &str) -> bool {
    let in_word = |character: char| character.is_alphanumeric() || character == '_';
    match left.chars().next_back().zip(right.chars().next()) {
        Some(('<' | '>' | '=' | '!', '=') | ('&', '&') | ('|', '|')) => true,
        Some((last, first)) => in_word(last) && in_word(first),
        None => false,
    }
}
