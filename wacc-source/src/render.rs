//! Draws a diagnostic for a terminal.
//!
//! The drawing library scans all the text that it is given, so it gets only the lines around the
//! marked places. The cost of a diagnostic then does not grow with the file.
//!
//! The library makes only source lines safe for a terminal, so all other text is escaped here.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Patch, Renderer, Snippet};

use crate::{Diagnostic, Edit, Fix, Kind, Label, Severity, Source, Span};
use crate::{printable, printable_lines};

/// Places further apart than this many bytes get an excerpt each.
const NEARBY: usize = 4_000;

/// An excerpt has at most this many bytes of a line on either side of a place, and of the place.
const CONTEXT: usize = 400;

impl<Code: Kind> Diagnostic<Code> {
    /// The diagnostic as text, with no final newline, and with ANSI colours if `coloured`.
    pub fn render(&self, source: &Source, coloured: bool) -> String {
        Drawing::default().with(self, Some(source)).render(coloured)
    }
}

/// Diagnostics that are drawn together, such as an error and notes about places in other files.
#[derive(Default)]
pub struct Drawing<'text>(Vec<Group<'text>>);

impl<'text> Drawing<'text> {
    /// Adds a diagnostic. Where there is no source to quote, its label has to name the place.
    pub fn with(
        mut self,
        diagnostic: &Diagnostic<impl Kind>,
        source: Option<&'text Source>,
    ) -> Self {
        let places = match (source, diagnostic.primary.text.as_str()) {
            (Some(source), _) => excerpts(&diagnostic.primary, &diagnostic.related, source),
            (None, "") => Vec::new(),
            (None, place) => vec![Origin::path(printable(place).into_owned()).into()],
        };
        let notes = (diagnostic.notes.iter()).map(|it| Level::NOTE.message(printable_lines(it)));
        let help = (diagnostic.help.iter()).map(|it| Level::HELP.message(printable_lines(it)));
        let group = titled(diagnostic.code, &diagnostic.message).elements(places);
        self.0.push(group.elements(notes.chain(help)));
        if let Some(source) = source {
            (self.0).extend(diagnostic.fixes.iter().map(|fix| suggestion(fix, source)));
        }
        self
    }

    /// The text, with no final newline, and with ANSI colours if `coloured`.
    pub fn render(&self, coloured: bool) -> String {
        let renderer = match coloured {
            true => Renderer::styled(),
            false => Renderer::plain(),
        };
        // The library misses the control characters above ASCII. Their stand-in keeps the columns.
        let is_missed = |character: char| character.is_control() && !character.is_ascii();
        renderer.render(&self.0).replace(is_missed, "\u{fffd}")
    }
}

fn titled(code: impl Kind, message: &str) -> Group<'static> {
    let mut level = match code.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Note => Level::NOTE,
    };
    if let Some(heading) = code.heading() {
        level = level.with_name(heading);
    }
    if message.is_empty() {
        return Group::with_level(level);
    }
    let title = level.primary_title(printable(message).into_owned());
    Group::with_title(match code.id() {
        Some(id) => title.id(id),
        None => title,
    })
}

/// The lines around each label, with the labels marked on them.
fn excerpts<'text>(
    primary: &Label,
    related: &[Label],
    source: &'text Source,
) -> Vec<Element<'text>> {
    let mut elements = Vec::new();
    let mut excerpt = Excerpt::around(primary.span, source);
    let (near, far): (Vec<&Label>, Vec<&Label>) = (related.iter())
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
        elements.push(origin.char_column(position.column).into());
    }
    let mark = |excerpt: &Excerpt, kind: AnnotationKind, label: &Label| {
        let text = Some(printable_lines(&label.text)).filter(|text| !text.is_empty());
        kind.span(excerpt.locate(label.span)).label(text)
    };
    snippet = snippet.annotation(mark(&excerpt, AnnotationKind::Primary, primary));
    for label in near {
        snippet = snippet.annotation(mark(&excerpt, AnnotationKind::Context, label));
    }
    elements.push(snippet.into());
    for label in far {
        let excerpt = Excerpt::around(label.span, source);
        let annotation = mark(&excerpt, AnnotationKind::Context, label);
        elements.push(excerpt.snippet().annotation(annotation).into());
    }
    elements
}

fn suggestion<'text>(fix: &Fix, source: &'text Source) -> Group<'text> {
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
        let patch = |edit: &Edit| Patch::new(excerpt.locate(edit.span), edit.replacement.clone());
        excerpt.snippet().patches(edits.iter().map(patch))
    });
    Level::HELP
        .secondary_title(printable(&fix.title).into_owned())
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
        let start = text.floor_char_boundary(span.start as usize);
        let end = (span.end as usize).clamp(start, text.len().min(start + CONTEXT));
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
        let within = |offset: u32| {
            let offset = (offset as usize).clamp(start, end);
            self.source.text().floor_char_boundary(offset) - start
        };
        within(span.start)..within(span.end.max(span.start))
    }

    fn snippet<Marker: Clone>(&self) -> Snippet<'text, Marker> {
        Snippet::source(&self.source.text()[self.bytes.clone()])
            .line_start(self.source.line_number(self.bytes.start))
    }
}
