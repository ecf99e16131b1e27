//! The text of the source files, which the caller supplies.

use std::cell::{Cell, OnceCell};
use std::path::Path;

use wacc_source::Source;

use super::{DebugInfo, FileId};

/// An executable may name any number of files. After this many bytes, no more are read.
const MAX_BYTES_READ: usize = 64 << 20;

/// Where source text comes from. The default has none.
#[derive(Default)]
pub(crate) struct Sources<'text> {
    /// Each has the name that the debug information has for it.
    given: Vec<&'text Source>,
    read: Option<fn(&Path) -> Option<Source>>,
    bytes_read: Cell<usize>,
}

pub(super) struct SourceFile {
    /// As the user gave it to the compiler.
    pub(super) name: String,
    /// The directory that the compiler ran in.
    pub(super) directory: String,
    pub(super) text: OnceCell<Option<Source>>,
}

impl<'text> Sources<'text> {
    /// Those that are in memory, and no others.
    pub(crate) fn given(sources: &[&'text Source]) -> Self {
        Self {
            given: sources.to_vec(),
            ..Self::default()
        }
    }

    /// Any other file is to be fetched by `read`, which the command-line layer provides.
    pub(crate) fn or_read(self, read: fn(&Path) -> Option<Source>) -> Self {
        let read = Some(read);
        Self { read, ..self }
    }

    fn fetch(&self, file: &SourceFile) -> Option<Source> {
        let read = self
            .read
            .filter(|_| self.bytes_read.get() < MAX_BYTES_READ)?;
        let in_full = Path::new(&file.directory).join(&file.name);
        let source = read(&in_full).or_else(|| read(Path::new(&file.name)))?;
        self.bytes_read.update(|bytes| bytes + source.text().len());
        Some(source.renamed(&file.name))
    }
}

impl DebugInfo<'_> {
    pub(crate) fn file_name(&self, file: FileId) -> &str {
        &self.lines().files[file.0].name
    }

    pub(crate) fn source(&self, file: FileId) -> Option<&Source> {
        let file = &self.lines().files[file.0];
        let mut given = self.sources.given.iter().copied();
        (given.find(|source| source.name() == file.name))
            .or_else(|| file.text.get_or_init(|| self.sources.fetch(file)).as_ref())
    }

    /// One line of `file`, counted from 1.
    pub(crate) fn source_line(&self, file: FileId, line: u32) -> Option<&str> {
        self.source(file)?.line(line as usize)
    }
}
