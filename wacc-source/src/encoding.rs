//! The ways in which people save text, and how each becomes plain UTF-8.

use std::fmt;

/// What stands in the text for a byte that is not UTF-8: ASCII's own substitute character.
pub const SUBSTITUTE: char = '\x1a';

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// A way of saving text that this toolchain reads and GNU's does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8 after a byte-order mark.
    ByteOrderMark,
    /// UTF-16, in either byte order.
    Utf16,
    /// Lines that end in a carriage return alone.
    CarriageReturns,
}

/// What follows a file's name in a sentence.
impl fmt::Display for Encoding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::ByteOrderMark => "starts with a byte-order mark",
            Self::Utf16 => "is in UTF-16",
            Self::CarriageReturns => "ends its lines with a carriage return alone",
        })
    }
}

pub(crate) fn substitute_invalid(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| SUBSTITUTE));
    }
    text
}

pub(crate) fn normalise(mut bytes: Vec<u8>) -> (Vec<u8>, Option<Encoding>) {
    let mut encoding = None;
    if let Some(text) = decode_utf16(&bytes) {
        (bytes, encoding) = (text.into(), Some(Encoding::Utf16));
    }
    if bytes.starts_with(BYTE_ORDER_MARK) {
        bytes.drain(..BYTE_ORDER_MARK.len());
        encoding.get_or_insert(Encoding::ByteOrderMark);
    }
    // The very end may have been touched by a tool that knows only `\n`.
    let body = bytes.trim_ascii_end();
    if !body.contains(&b'\n') && body.contains(&b'\r') {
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
