//! The editor's text, and the conversions between its positions and the compiler's offsets.
//!
//! Lines end at `\n`, `\r\n` or `\r`. A position past the end of its line or of the text means that
//! end, and one inside a character means the character's start.

use lsp_types::{Position, Range};
use wacc_source::{SUBSTITUTE, Source};

use crate::syntax::Span;

/// What a column counts.
#[derive(Clone, Copy)]
pub(super) enum Encoding {
    Utf8,
    Utf16,
    Utf32,
}

impl Encoding {
    pub(super) fn named(name: &str) -> Option<Self> {
        let mut encodings = [Self::Utf8, Self::Utf16, Self::Utf32].into_iter();
        encodings.find(|encoding| encoding.name() == name)
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "utf-8",
            Self::Utf16 => "utf-16",
            Self::Utf32 => "utf-32",
        }
    }

    fn width(self, character: char) -> usize {
        match self {
            Self::Utf8 => character.len_utf8(),
            Self::Utf16 => character.len_utf16(),
            Self::Utf32 => 1,
        }
    }
}

/// A text exactly as the editor holds it.
pub(super) struct Text {
    content: String,
    encoding: Encoding,
    line_starts: Vec<usize>,
    /// The end of each character that has more bytes than columns, and the total excess so far.
    /// With it, a position takes logarithmic time however long its line is.
    excesses: Vec<(usize, usize)>,
}

impl Text {
    pub(super) fn new(content: String, encoding: Encoding) -> Self {
        let mut line_starts = vec![0];
        let mut excesses = Vec::new();
        let mut total_excess = 0;
        for (start, character) in content.char_indices() {
            let end = start + character.len_utf8();
            if character == '\n' || (character == '\r' && !content[end..].starts_with('\n')) {
                line_starts.push(end);
            }
            let excess = character.len_utf8() - encoding.width(character);
            if excess > 0 {
                total_excess += excess;
                excesses.push((end, total_excess));
            }
        }
        Text {
            content,
            encoding,
            line_starts,
            excesses,
        }
    }

    /// This text with `range`, or else all of it, replaced.
    pub(super) fn edited(&self, range: Option<Range>, replacement: String) -> Text {
        let Some(range) = range else {
            return Text::new(replacement, self.encoding);
        };
        let (start, end) = (self.byte(range.start), self.byte(range.end));
        let before = &self.content[..start.min(end)];
        let after = &self.content[start.max(end)..];
        Text::new([before, &replacement, after].concat(), self.encoding)
    }

    /// The text after any byte-order mark, which is what a [`Span`] indexes.
    pub(super) fn body(&self) -> &str {
        (self.content.strip_prefix('\u{feff}')).unwrap_or(&self.content)
    }

    /// The text as the compiler reads it, which matches [`Text::body`] offset for offset.
    pub(super) fn source(&self) -> Source {
        // Zero bytes would be taken for a sign of UTF-16, but the editor has decoded the file.
        Source::new("", self.content.replace('\0', &SUBSTITUTE.to_string()))
    }

    /// `text`, with its lines ended as the first line of this text is.
    pub(super) fn with_own_line_ends(&self, text: &str) -> String {
        let first_line = &self.content[..self.line_starts.get(1).copied().unwrap_or(0)];
        let mut line_ends = ["\r\n", "\r"].into_iter();
        let line_end = line_ends.find(|&end| first_line.ends_with(end));
        (text.replace("\r\n", "\n")).replace('\n', line_end.unwrap_or("\n"))
    }

    pub(super) fn offset(&self, position: Position) -> u32 {
        self.byte(position).saturating_sub(self.body_start()) as u32
    }

    pub(super) fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    fn position(&self, offset: u32) -> Position {
        let mut byte = (self.content).floor_char_boundary(self.body_start() + offset as usize);
        if self.content[..byte].ends_with('\r') && self.content[byte..].starts_with('\n') {
            byte -= 1;
        }
        let line = self.line_starts.partition_point(|&start| start <= byte) - 1;
        let column = self.columns_before(byte) - self.columns_before(self.line_starts[line]);
        Position::new(line as u32, column as u32)
    }

    fn byte(&self, position: Position) -> usize {
        let Some(&line_start) = self.line_starts.get(position.line as usize) else {
            return self.content.len();
        };
        let mut columns = 0;
        for (index, character) in self.content[line_start..].char_indices() {
            columns += self.encoding.width(character);
            if columns > position.character as usize || matches!(character, '\n' | '\r') {
                return line_start + index;
            }
        }
        self.content.len()
    }

    fn columns_before(&self, byte: usize) -> usize {
        let passed = self.excesses.partition_point(|&(end, _)| end <= byte);
        let last = self.excesses[..passed].last();
        byte - last.map_or(0, |&(_, excess)| excess)
    }

    fn body_start(&self) -> usize {
        self.content.len() - self.body().len()
    }
}
