//! Source text, as every tool of the toolchain reads it.
//!
//! Any bytes make a source. Each byte that is not UTF-8 becomes one [`SUBSTITUTE`], so a stray
//! byte in a comment harms nothing, and an offset in the text is also an offset in
//! [`Source::bytes`]. The encodings of [`Encoding`] are first turned into plain UTF-8.

use std::ops::Range;
use std::sync::OnceLock;

/// What stands in the text for a byte that is not UTF-8: ASCII's own substitute character.
pub const SUBSTITUTE: char = '\x1a';

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// A named text. Lines end at `\n`.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    /// The file's own bytes, where they differ from the text.
    original: Option<Vec<u8>>,
    encoding: Option<Encoding>,
    line_starts: OnceLock<Vec<usize>>,
}

/// A way of saving text that this toolchain reads and GNU's does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    ByteOrderMark,
    Utf16,
    CarriageReturns,
}

impl Encoding {
    pub(crate) fn description(self) -> &'static str {
        match self {
            Self::ByteOrderMark => "starts with a byte-order mark",
            Self::Utf16 => "is in UTF-16",
            Self::CarriageReturns => "ends its lines with a carriage return alone",
        }
    }
}

/// A place in a source, as an editor shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
}

/// A range of bytes in a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset after the last byte.
    pub end: u32,
}

impl Span {
    /// The span as a range, for slicing the text.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Source {
    /// The source that a file called `name` holds. A byte-order mark is dropped, UTF-16 is
    /// decoded, and in a file with no `\n` each `\r` becomes one.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        let (bytes, encoding) = normalise(bytes.into());
        Self {
            name: name.into(),
            encoding,
            ..Self::expansion(bytes)
        }
    }

    /// A nameless text of exactly these bytes.
    pub(crate) fn expansion(bytes: Vec<u8>) -> Self {
        let (text, original) = match String::from_utf8(bytes) {
            Ok(text) => (text, None),
            Err(error) => (
                substitute_invalid(error.as_bytes()),
                Some(error.into_bytes()),
            ),
        };
        Self {
            name: String::new(),
            text,
            original,
            encoding: None,
            line_starts: OnceLock::new(),
        }
    }

    /// The name to show in messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text with no substitutes: each byte as the file had it.
    pub fn bytes(&self) -> &[u8] {
        self.original.as_deref().unwrap_or(self.text.as_bytes())
    }

    /// The line, from 1, that holds the byte at `offset`.
    pub fn line_number(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset)
    }

    /// The place of the byte at `offset`, or of the end if there is no such byte.
    pub fn position(&self, offset: usize) -> Position {
        let offset = self.text.floor_char_boundary(offset);
        let line = self.line_number(offset);
        let before = &self.text[self.line_starts()[line - 1]..offset];
        Position {
            line,
            column: before.chars().count() + 1,
        }
    }

    /// The bytes of line `number`, from 1, without its line ending.
    pub fn line_range(&self, number: usize) -> Option<Range<usize>> {
        let start = *self.line_starts().get(number.checked_sub(1)?)?;
        let next = self.line_starts().get(number);
        let line = &self.text[start..next.map_or(self.text.len(), |next| next - 1)];
        Some(start..start + line.strip_suffix('\r').unwrap_or(line).len())
    }

    /// The text of line `number`, from 1, without its line ending.
    pub fn line(&self, number: usize) -> Option<&str> {
        Some(&self.text[self.line_range(number)?])
    }

    pub(crate) fn encoding(&self) -> Option<Encoding> {
        self.encoding
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            let after_newlines = self.text.match_indices('\n').map(|(offset, _)| offset + 1);
            std::iter::once(0).chain(after_newlines).collect()
        })
    }
}

fn substitute_invalid(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| SUBSTITUTE));
    }
    text
}

fn normalise(mut bytes: Vec<u8>) -> (Vec<u8>, Option<Encoding>) {
    let mut encoding = None;
    if let Some(text) = decode_utf16(&bytes) {
        (bytes, encoding) = (text.into(), Some(Encoding::Utf16));
    }
    if bytes.starts_with(BYTE_ORDER_MARK) {
        bytes.drain(..BYTE_ORDER_MARK.len());
        encoding.get_or_insert(Encoding::ByteOrderMark);
    }
    if !bytes.contains(&b'\n') && bytes.trim_ascii_end().contains(&b'\r') {
        for byte in bytes.iter_mut().filter(|byte| **byte == b'\r') {
            *byte = b'\n';
        }
        encoding.get_or_insert(Encoding::CarriageReturns);
    }
    (bytes, encoding)
}

/// Without a byte-order mark, UTF-16 shows in the zeros beside its first two characters.
fn decode_utf16(bytes: &[u8]) -> Option<String> {
    let unit = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, 1..=0x7f, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=0x7f, 0, 1..=0x7f, ..] => u16::from_be_bytes,
        _ => return None,
    };
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    Some(
        char::decode_utf16(units)
            .map(|letter| letter.unwrap_or(SUBSTITUTE))
            .collect(),
    )
}
