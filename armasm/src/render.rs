//! Draws errors for a terminal.
//!
//! The drawing library scans all the text that it is given, so it gets only a stretch of one line.
//! The cost of an error then grows with neither the file nor the line.

use std::fmt::Write;

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Renderer, Snippet};

use crate::error::{Error, Note};
use crate::source::{Source, Span, printable};

/// The most bytes of a line to show on either side of the start of a span.
const CONTEXT: usize = 200;

/// Draws `errors` with their lines of `source`. The text has ANSI colours if `colour` is set.
pub fn render(errors: &[Error], source: &Source, colour: bool) -> String {
    let renderer = if colour {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    let mut text = String::new();
    for error in errors {
        let group = report(error, error.included_file().unwrap_or(source));
        let _ = writeln!(text, "{}\n", renderer.render(&[group]));
    }
    text
}

fn report<'source>(error: &Error, source: &'source Source) -> Group<'source> {
    let mut group = Group::with_title(Level::ERROR.primary_title(error.to_string()));
    if let Some(span) = error.span {
        group = group.elements(excerpt(source, span, AnnotationKind::Primary, None));
    }
    match &error.note {
        Some(Note::Expansion(statement)) => {
            let note = format!(
                "in `{}`, to which this expands",
                printable(&statement.replace('\t', " "))
            );
            group = group.element(Level::NOTE.message(note));
        }
        Some(Note::PoolPlace(branch)) => {
            let label = Some("put `.ltorg` after this branch");
            group = group.elements(excerpt(source, *branch, AnnotationKind::Context, label));
        }
        None => {}
    }
    group.elements(error.help().map(|help| Level::HELP.message(help)))
}

fn excerpt<'source>(
    source: &'source Source,
    span: Span,
    kind: AnnotationKind,
    label: Option<&'source str>,
) -> Vec<Element<'source>> {
    let (text, position) = (source.text(), source.position(span.start as usize));
    let line = source.line_range(position.line).unwrap_or_default();
    let middle = (span.start as usize).clamp(line.start, line.end);
    let first = text.floor_char_boundary(middle.saturating_sub(CONTEXT).max(line.start));
    let last = text.ceil_char_boundary((middle + CONTEXT).min(line.end));
    let drawn_to = |end: usize| drawable(&text[first..text.ceil_char_boundary(end)]).len();
    let marked = drawn_to(middle)..drawn_to((span.end as usize).clamp(middle, last));
    let snippet = Snippet::source(drawable(&text[first..last]))
        .line_start(position.line)
        .annotation(kind.span(marked).label(label));
    if first == line.start {
        return vec![snippet.path(printable(source.name())).into()];
    }
    // The library would count the column from the start of the excerpt.
    let origin = Origin::path(printable(source.name())).line(position.line);
    vec![origin.char_column(position.column).into(), snippet.into()]
}

/// The library draws a picture for each of ASCII's control characters, but lets the others through.
/// One character takes the place of one, so that columns stay right.
fn drawable(text: &str) -> String {
    text.replace(
        |letter: char| letter.is_control() && !letter.is_ascii(),
        "\u{fffd}",
    )
}
