//! A line of source with the operation at an address marked.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use armasm::source::printable;

use super::{DebugInfo, Position};

impl DebugInfo<'_> {
    /// The line of the instruction at `address`, and the part of it to mark.
    pub(crate) fn snippet(
        &self,
        address: u32,
    ) -> Option<(Snippet<'_, Annotation<'_>>, Range<usize>)> {
        let Position { file, line, column } = self.position(address)?;
        let text = self.source_line(file, line)?;
        let snippet = Snippet::source(shown(text))
            .path(printable(self.file_name(file)))
            .line_start(line as usize);
        let Range { start, end } = marked(text, column);
        Some((
            snippet,
            shown(&text[..start]).len()..shown(&text[..end]).len(),
        ))
    }

    /// The source of the instruction at `address`, under its file, line and column.
    pub(crate) fn excerpt(&self, address: u32, colour: bool) -> Option<String> {
        let (snippet, span) = self.snippet(address)?;
        let snippet = snippet.annotation(AnnotationKind::Primary.span(span));
        let renderer = if colour {
            Renderer::styled()
        } else {
            Renderer::plain()
        };
        Some(renderer.render(&[Group::with_level(Level::ERROR).element(snippet)]) + "\n")
    }
}

/// As [`printable`], but tabs are left for the renderer to expand.
fn shown(line: &str) -> String {
    Vec::from_iter(line.split('\t').map(printable)).join("\t")
}

/// DWARF says only where an operation starts. What stands there is marked: a word, a pair of
/// square brackets with their contents, or one character. With no column, the whole line is.
fn marked(line: &str, column: u32) -> Range<usize> {
    let offset = line.floor_char_boundary(column.saturating_sub(1) as usize);
    let rest = line[offset..].trim_start();
    let start = line.len() - rest.len();
    let is_in_word = |character: char| character.is_alphanumeric() || character == '_';
    let mut depth = 0;
    let closes = |character| {
        depth += i32::from(character == '[') - i32::from(character == ']');
        depth == 0
    };
    let length = match rest.chars().next() {
        _ if column == 0 => None,
        Some('[') => rest.find(closes).map(|close| close + 1),
        Some(first) if is_in_word(first) => rest.find(|character| !is_in_word(character)),
        first => first.map(char::len_utf8),
    };
    start..start + length.unwrap_or(rest.trim_end().len())
}

#[cfg(test)]
mod tests {
    use super::marked;

    #[test]
    fn the_mark_covers_what_stands_at_the_column() {
        let line = "  x = é + a [b[0]][1] ";
        let mark = |column| &line[marked(line, column)];
        assert_eq!(mark(0), line.trim());
        assert_eq!(mark(10), "+");
        assert_eq!(mark(13), "[b[0]]");
        assert_eq!(mark(8), "é");
        assert_eq!(mark(999), "");
    }
}
