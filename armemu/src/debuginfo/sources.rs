//! The text of the source files, which the caller supplies.

use std::cell::OnceCell;

use super::{DebugInfo, FileId};

/// Where source text comes from. The default has none.
#[derive(Clone, Default)]
pub(crate) struct Sources {
    /// The texts that are in memory, each after the name that the debug information has for it.
    pub(crate) texts: Vec<(String, String)>,
    /// Reads any other file. The command-line layer provides it.
    pub(crate) read: Option<fn(&str) -> Option<String>>,
}

pub(super) struct SourceFile {
    /// As the user gave it to the compiler.
    pub(super) name: String,
    /// The directory that the compiler ran in.
    pub(super) directory: String,
    pub(super) lines: OnceCell<Option<Vec<String>>>,
}

impl Sources {
    fn text_of(&self, file: &SourceFile) -> Option<String> {
        if let Some((_, text)) = self.texts.iter().find(|(name, _)| *name == file.name) {
            return Some(text.clone());
        }
        let read = self.read?;
        let in_full = std::path::Path::new(&file.directory).join(&file.name);
        read(&in_full.to_string_lossy()).or_else(|| read(&file.name))
    }
}

impl DebugInfo<'_> {
    pub(crate) fn file_name(&self, file: FileId) -> &str {
        &self.lines().files[file.0].name
    }

    /// The lines of `file`, without their endings.
    pub(crate) fn source(&self, file: FileId) -> Option<&[String]> {
        let file = &self.lines().files[file.0];
        let split = |text: String| text.lines().map(String::from).collect();
        let load = || self.sources.text_of(file).map(split);
        file.lines.get_or_init(load).as_deref()
    }

    /// One line of `file`, counted from 1.
    pub(crate) fn source_line(&self, file: FileId, line: u32) -> Option<&str> {
        Some(self.source(file)?.get(line.checked_sub(1)? as usize)?)
    }
}
