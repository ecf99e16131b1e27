//! The files that are no source at all, and what to say of each.

use std::error::Error;

use crate::Source;

/// The largest source file that any tool reads.
pub(crate) const MAX_SOURCE_BYTES: usize = 64 << 20;

/// How much of a file decides whether it is text.
const SAMPLE: usize = 4096;

/// Why a file is not taken as source text.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("it is larger than the limit of {} MiB", .0 >> 20)]
    LargerThan(usize),
    #[error("it is not source text: an object's name ends in .o, and `armemu` runs executables")]
    Elf,
    #[error("it is {0}, not source text")]
    Kind(&'static str),
    #[error("it is {0}; save it as plain text in UTF-8")]
    OtherText(&'static str),
}

impl Refusal {
    fn by_signature(bytes: &[u8]) -> Option<Self> {
        let starts = |signature: &[u8]| bytes.starts_with(signature);
        Some(if starts(b"\x7fELF") {
            Self::Elf
        } else if starts(b"{\\rtf") {
            Self::OtherText("rich text")
        } else if starts(b"\xff\xfe\0\0") || starts(b"\0\0\xfe\xff") {
            Self::OtherText("in UTF-32")
        } else {
            Self::Kind(KINDS.iter().find(|(signature, _)| starts(signature))?.1)
        })
    }
}

/// How the kinds of file start that get mistaken for source text.
const KINDS: &[(&[u8], &str)] = &[
    (b"!<arch>\n", "an archive of objects"),
    (b"%PDF-", "a PDF"),
    (b"PK\x03\x04", "a zip archive or a Word document"),
    (b"\xd0\xcf\x11\xe0", "a Word document"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"\x89PNG", "a PNG image"),
    (b"\xff\xd8\xff", "a JPEG image"),
    (b"GIF87a", "a GIF image"),
    (b"GIF89a", "a GIF image"),
    (b"MZ\x90\0", "a Windows executable"),
    (b"\xcf\xfa\xed\xfe", "a macOS executable or object"),
];

impl Source {
    /// As [`Source::new`], for bytes that may be any kind of file. The error says why they are not text.
    pub fn checked(name: &str, bytes: Vec<u8>) -> Result<Self, impl Error + Send + Sync + use<>> {
        if let Some(refusal) = Refusal::by_signature(&bytes) {
            return Err(refusal);
        }
        if bytes.len() > MAX_SOURCE_BYTES {
            return Err(Refusal::LargerThan(MAX_SOURCE_BYTES));
        }
        let source = Self::new(name, bytes);
        if is_binary(source.bytes()) {
            return Err(Refusal::Kind("binary data"));
        }
        if is_coloured(source.text()) {
            return Err(Refusal::OtherText("a terminal's output, with colour codes"));
        }
        Ok(source)
    }
}

/// One random byte in ten is a control character that text has no use for. A few stray ones are
/// left to the parser, which can point at them.
fn is_binary(bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_stray = |byte: &&u8| matches!(byte, 0x00..=0x08 | 0x0e..=0x19 | 0x1c..=0x1f);
    sample.iter().filter(is_stray).count() > (sample.len() / 32).max(3)
}

/// A string or a comment may hold such a code, but no line of a program starts with one.
fn is_coloured(text: &str) -> bool {
    let sample = &text[..text.floor_char_boundary(SAMPLE)];
    (sample.lines()).any(|line| line.trim_start().starts_with("\x1b["))
}
