//! A line of source with the operation at an address marked.

use std::ops::Range;

use wacc_source::{Diagnostic, Severity, Source, Span};

use super::{DebugInfo, Position};

impl DebugInfo<'_> {
    /// A diagnostic about the instruction at `address`, and the source to draw it with. If there is
    /// none, its label names the place instead.
    pub(crate) fn diagnostic(
        &self,
        severity: Severity,
        message: &str,
        address: u32,
        label: &str,
    ) -> (Diagnostic, Option<&Source>) {
        let (source, span) = self.span(address).unzip();
        let diagnostic = Diagnostic::new(severity, span.unwrap_or_default(), message);
        let label = match (source, label) {
            (Some(_), _) => label.to_owned(),
            (None, "") => self.describe(address),
            (None, _) => format!("{}: {label}", self.describe(address)),
        };
        (diagnostic.label(label), source)
    }

    /// The source of the instruction at `address`, under its file, line and column.
    pub(crate) fn excerpt(&self, address: u32, colour: bool) -> Option<String> {
        let (place, source) = self.diagnostic(Severity::Error, "", address, "");
        Some(place.render(source?, colour) + "\n")
    }

    fn span(&self, address: u32) -> Option<(&Source, Span)> {
        let Position { file, line, column } = self.position(address)?;
        let source = self.source(file)?;
        let line = source.line_range(line as usize)?;
        let mark = marked(&source.text()[line.clone()], column);
        Some((
            source,
            Span::of((line.start + mark.start) as u32, mark.len()),
        ))
    }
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
