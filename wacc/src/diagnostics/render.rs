//! Draws a diagnostic for a terminal.
//!
//! The drawing library scans all the text that it is given, so it gets only the lines around the
//! marked places. The cost of a diagnostic then does not grow with the file.
//!
//! The library makes only source lines safe for a terminal, so all other text is escaped here.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Patch, Renderer, Snippet};
use armasm::source::{Source, printable};

use super::{Diagnostic, Edit, Fix, Label, Phase, Severity};
use crate::syntax::Span;

/// Places further apart than this many bytes get an excerpt each.
const NEARBY: usize = 4_000;

/// An excerpt has at most this many bytes of a line on either side of a place, and of the place.
const CONTEXT: usize = 400;

/// The diagnostic as text, with no final newline.
pub(crate) fn render(diagnostic: &Diagnostic, source: &Source, coloured: bool) -> String {
    let level = match (diagnostic.severity(), diagnostic.code.verdict()) {
        (Severity::Warning, _) => Level::WARNING,
        (Severity::Error, Some(Phase::Syntax)) => Level::ERROR.with_name("syntax error"),
        (Severity::Error, Some(Phase::Semantic)) => Level::ERROR.with_name("semantic error"),
        (Severity::Error, None) => Level::ERROR,
    };
    let title = level.primary_title(printable(&diagnostic.message));
    let mut group = Group::with_title(title.id(diagnostic.code.name()));

    let primary = &diagnostic.primary;
    let mut excerpt = Excerpt::around(primary.span, source);
    let (near, far): (Vec<&Label>, Vec<&Label>) = (diagnostic.related.iter())
        .partition(|label| label.span.start.abs_diff(primary.span.start) as usize <= NEARBY);
    for label in &near {
        excerpt.include(label.span);
    }
    let mut snippet = excerpt.snippet();
    if excerpt.starts_a_line() {
        snippet = snippet.path(printable(source.name()));
    } else {
        // The library would count the column from the start of the excerpt.
        let position = source.position(primary.span.start as usize);
        let origin = Origin::path(printable(source.name())).line(position.line);
        group = group.element(origin.char_column(position.column));
    }
    let mark = |excerpt: &Excerpt, kind: AnnotationKind, label: &Label| {
        let text = Some(printable_lines(&label.text)).filter(|text| !text.is_empty());
        kind.span(excerpt.locate(label.span)).label(text)
    };
    snippet = snippet.annotation(mark(&excerpt, AnnotationKind::Primary, primary));
    for label in near {
        snippet = snippet.annotation(mark(&excerpt, AnnotationKind::Context, label));
    }
    group = group.element(snippet);
    for label in far {
        let excerpt = Excerpt::around(label.span, source);
        let annotation = mark(&excerpt, AnnotationKind::Context, label);
        group = group.element(excerpt.snippet().annotation(annotation));
    }
    let notes = diagnostic.notes.iter().map(|note| printable_lines(note));
    let mut report = vec![group.elements(notes.map(|note| Level::NOTE.message(note)))];
    report.extend(diagnostic.fixes.iter().map(|fix| suggestion(fix, source)));

    let renderer = if coloured {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    // The library misses the control characters above ASCII. Their stand-in keeps the columns.
    let is_missed = |character: char| character.is_control() && !character.is_ascii();
    renderer.render(&report).replace(is_missed, "\u{fffd}")
}

/// As [`printable`], but tabs and line ends stay.
pub(crate) fn printable_lines(text: &str) -> String {
    let mut shown = String::new();
    for piece in text.split_inclusive(['\t', '\n']) {
        let words = (piece.strip_suffix("\r\n")).unwrap_or(piece.trim_end_matches(['\t', '\n']));
        shown += &printable(words);
        shown += &piece[words.len()..];
    }
    shown
}

fn suggestion<'text>(fix: &'text Fix, source: &'text Source) -> Group<'text> {
    let line = |edit: &Edit| source.line_number(edit.span.start as usize);
    let are_neighbours = |first: &Edit, second: &Edit| {
        line(first) == line(second)
            && first.span.start.abs_diff(second.span.start) as usize <= CONTEXT
    };
    let snippets = fix.edits.chunk_by(are_neighbours).map(|edits| {
        let mut excerpt = Excerpt::around(edits[0].span, source);
        for edit in edits {
            excerpt.include(edit.span);
        }
        let patch = |edit: &'text Edit| Patch::new(excerpt.locate(edit.span), &edit.replacement);
        excerpt.snippet().patches(edits.iter().map(patch))
    });
    Level::HELP
        .secondary_title(printable(&fix.title))
        .elements(snippets)
}

/// A stretch of the source: whole lines, unless they are very long.
struct Excerpt<'text> {
    source: &'text Source,
    bytes: Range<usize>,
}

impl<'text> Excerpt<'text> {
    fn around(span: Span, source: &'text Source) -> Self {
        let text = source.text();
        let line_at = |offset| (source.line_range(source.line_number(offset))).unwrap_or_default();
        let start = span.start as usize;
        let end = (span.end as usize).min(start + CONTEXT);
        let first = line_at(start).start.max(start.saturating_sub(CONTEXT));
        let last = line_at(end).end.clamp(end, end + CONTEXT);
        let bytes = text.floor_char_boundary(first)..text.ceil_char_boundary(last);
        Excerpt { source, bytes }
    }

    fn include(&mut self, span: Span) {
        let other = Excerpt::around(span, self.source).bytes;
        self.bytes = self.bytes.start.min(other.start)..self.bytes.end.max(other.end);
    }

    fn starts_a_line(&self) -> bool {
        let before = &self.source.text()[..self.bytes.start];
        before.is_empty() || before.ends_with('\n')
    }

    /// Where `span` is within the excerpt.
    fn locate(&self, span: Span) -> Range<usize> {
        let Range { start, end } = self.bytes;
        span.start as usize - start..end.min(span.end as usize) - start
    }

    fn snippet<Marker: Clone>(&self) -> Snippet<'text, Marker> {
        Snippet::source(&self.source.text()[self.bytes.clone()])
            .line_start(self.source.line_number(self.bytes.start))
    }
}
