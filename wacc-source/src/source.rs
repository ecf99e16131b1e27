//! Source text, as every tool of the toolchain reads it.
//!
//! Any bytes make a source. Each byte that is not UTF-8 becomes one substitute character, so a stray
//! byte in a comment harms nothing, and an offset in the text is also an offset in
//! [`Source::bytes`]. Other encodings are first turned into plain UTF-8: see [`Source::new`].

use std::ops::Range;
use std::sync::OnceLock;

use crate::encoding::{Encoding, normalise, substitute_invalid};

/// Characters are counted in blocks of this many bytes, so that a column is cheap on any line.
const BLOCK: usize = 1024;

/// A named text. Lines end at `\n`.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    /// The file's own bytes, where they differ from the text.
    original: Option<Vec<u8>>,
    encoding: Option<Encoding>,
    line_starts: OnceLock<Vec<usize>>,
    /// The number of characters before each block.
    block_starts: OnceLock<Vec<usize>>,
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
    /// The empty span just before the byte at `offset`.
    pub fn at(offset: u32) -> Self {
        Self::of(offset, 0)
    }

    /// The span of `length` bytes from `start`.
    pub fn of(start: u32, length: usize) -> Self {
        Self {
            start,
            end: start + length as u32,
        }
    }

    /// The span from the start of this one to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self {
            start: self.start,
            end: last.end.max(self.start),
        }
    }

    /// The span as a range, for slicing the text.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Source {
    /// The source that a file called `name` holds. A byte-order mark is dropped, UTF-16 is
    /// decoded, and where no line but the last ends in `\n`, each `\r` becomes one.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        let (bytes, encoding) = normalise(bytes.into());
        Self {
            name: name.into(),
            encoding,
            ..Self::verbatim(bytes)
        }
    }

    /// A nameless text of exactly these bytes.
    pub fn verbatim(bytes: Vec<u8>) -> Self {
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
            block_starts: OnceLock::new(),
        }
    }

    /// The same text under another name.
    pub fn renamed(self, name: impl Into<String>) -> Self {
        let name = name.into();
        Self { name, ..self }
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
        let start = self.line_starts()[line - 1];
        let before = if offset - start <= BLOCK {
            count_characters(&self.text.as_bytes()[start..offset])
        } else {
            self.characters_before(offset) - self.characters_before(start)
        };
        Position {
            line,
            column: before + 1,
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

    /// How the file was saved, if not as plain UTF-8.
    pub fn encoding(&self) -> Option<Encoding> {
        self.encoding
    }

    fn characters_before(&self, offset: usize) -> usize {
        let bytes = self.text.as_bytes();
        let block_starts = self.block_starts.get_or_init(|| {
            let block_ends = bytes.chunks(BLOCK).scan(0, |total, block| {
                *total += count_characters(block);
                Some(*total)
            });
            std::iter::once(0).chain(block_ends).collect()
        });
        let block = offset / BLOCK;
        block_starts[block] + count_characters(&bytes[block * BLOCK..offset])
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            let after_newlines = self.text.match_indices('\n').map(|(offset, _)| offset + 1);
            std::iter::once(0).chain(after_newlines).collect()
        })
    }
}

/// The characters that start in `bytes`, which may be cut from UTF-8 anywhere.
fn count_characters(bytes: &[u8]) -> usize {
    let is_continuation = |byte: u8| byte & 0xc0 == 0x80;
    bytes.iter().filter(|&&byte| !is_continuation(byte)).count()
}
