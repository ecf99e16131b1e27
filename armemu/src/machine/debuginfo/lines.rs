//! The line table: from addresses to places in the source, and back.

use std::cell::OnceCell;
use std::ops::Range;
use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};
use wacc_source::printable;

use super::sources::SourceFile;
use super::{DebugInfo, Dwarf, Reader, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FileId(pub(super) usize);

/// A place in a source file. Both numbers count from 1, and a column of 0 means the whole line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub(crate) file: FileId,
    pub(crate) line: u32,
    /// In bytes.
    pub(crate) column: u32,
}

impl Position {
    fn is_on_line_of(self, other: Self) -> bool {
        (self.file, self.line) == (other.file, other.line)
    }
}

struct Row {
    addresses: Range<u32>,
    position: Position,
    /// Whether the code before it is from another line.
    starts_statement: bool,
    /// Whether a row with no code came just before, as one does where there is no prologue.
    follows_empty_row: bool,
}

#[derive(Default)]
pub(super) struct Lines {
    pub(super) files: Vec<SourceFile>,
    numbers: FxHashMap<String, FileId>,
    /// In order of address.
    rows: Vec<Row>,
}

impl Lines {
    fn read<'elf>(&mut self, dwarf: &Dwarf<'elf>, unit: &Unit<'elf>) -> gimli::Result<()> {
        let Some(program) = unit.line_program.clone() else {
            return Ok(());
        };
        let (mut rows, mut files) = (program.rows(), FxHashMap::default());
        let (mut open, mut is_dropped) = (None::<Row>, None);
        while let Some((header, row)) = rows.next_row()? {
            let address = row.address() as u32;
            // The linker leaves the sequences of the sections that it drops at address 0.
            let skips = *is_dropped.get_or_insert(address == 0);
            let follows_empty_row = open
                .as_ref()
                .is_some_and(|row| row.addresses.start == address);
            if let Some(mut previous) = open.take().filter(|row| row.addresses.start < address) {
                previous.addresses.end = address;
                self.rows.push(previous);
            }
            if row.end_sequence() {
                is_dropped = None;
                continue;
            }
            let (Some(line), Some(entry), false) = (row.line(), row.file(header), skips) else {
                continue;
            };
            let file = files.entry(row.file_index());
            let file = *file.or_insert_with(|| self.add_file(dwarf, unit, header, entry));
            let column = match row.column() {
                gimli::ColumnType::LeftEdge => 0,
                gimli::ColumnType::Column(column) => column.get() as u32,
            };
            let line = line.get() as u32;
            open = Some(Row {
                addresses: address..address,
                position: Position { file, line, column },
                starts_statement: true,
                follows_empty_row,
            });
        }
        Ok(())
    }

    fn add_file<'elf>(
        &mut self,
        dwarf: &Dwarf<'elf>,
        unit: &Unit<'elf>,
        header: &gimli::LineProgramHeader<Reader<'elf>>,
        entry: &gimli::FileEntry<Reader<'elf>>,
    ) -> FileId {
        let text = |bytes: Option<Reader>| {
            bytes.map_or_else(String::new, |bytes| bytes.to_string_lossy().into_owned())
        };
        let attribute = |value| text(dwarf.attr_string(unit, value).ok());
        let folder = entry.directory(header);
        let folder = folder.filter(|_| entry.directory_index() != 0);
        let path = Path::new(&folder.map(attribute).unwrap_or_default())
            .join(attribute(entry.path_name()));
        let name = path.to_string_lossy().into_owned();
        *self.numbers.entry(name.clone()).or_insert_with(|| {
            self.files.push(SourceFile {
                name,
                directory: text(unit.comp_dir),
                text: OnceCell::new(),
            });
            FileId(self.files.len() - 1)
        })
    }

    fn finish(&mut self) {
        self.rows.sort_by_key(|row| row.addresses.start);
        for index in 1..self.rows.len() {
            let (before, row) = (&self.rows[index - 1], &self.rows[index]);
            self.rows[index].starts_statement = before.addresses.end != row.addresses.start
                || !before.position.is_on_line_of(row.position);
        }
    }

    /// The row around `address`, and all after it.
    fn rows_from(&self, address: u32) -> Option<&[Row]> {
        let after = self
            .rows
            .partition_point(|row| row.addresses.start <= address);
        let rows = &self.rows[after.checked_sub(1)?..];
        rows[0].addresses.contains(&address).then_some(rows)
    }
}

impl DebugInfo<'_> {
    pub(super) fn lines(&self) -> &Lines {
        self.lines.get_or_init(|| {
            let mut lines = Lines::default();
            self.for_each_unit(|dwarf, unit| lines.read(dwarf, unit));
            lines.finish();
            lines
        })
    }

    /// Where the instruction at `address` came from.
    pub(crate) fn position(&self, address: u32) -> Option<Position> {
        Some(self.lines().rows_from(address)?[0].position)
    }

    /// `FILE:LINE` for the instruction at `address`, fit to be printed.
    pub(crate) fn file_and_line(&self, address: u32) -> Option<String> {
        let Position { file, line, .. } = self.position(address)?;
        Some(format!("{}:{line}", printable(self.file_name(file))))
    }

    /// Whether a run of one line's instructions starts at `address`, so that a step may end there.
    pub(crate) fn is_statement(&self, address: u32) -> bool {
        let rows = self.lines().rows_from(address);
        rows.is_some_and(|rows| rows[0].starts_statement && rows[0].addresses.start == address)
    }

    /// Every file that has code.
    pub(crate) fn files(&self) -> impl Iterator<Item = FileId> + use<> {
        (0..self.lines().files.len()).map(FileId)
    }

    /// The file whose path ends in `name`.
    pub(crate) fn find_file(&self, name: &str) -> Option<FileId> {
        let mut files = self.files();
        files.find(|&file| Path::new(self.file_name(file)).ends_with(name))
    }

    /// Where to break for `line`, or for the next line that has code: that line's number, and its
    /// first address in each function, past any prologue.
    pub(crate) fn line_addresses(&self, file: FileId, line: u32) -> Option<(u32, Vec<u32>)> {
        let rows = self.lines().rows.iter();
        let later = rows.filter(|row| row.position.file == file && row.position.line >= line);
        let line = later.clone().map(|row| row.position.line).min()?;
        let (mut seen, mut addresses) = (FxHashSet::default(), Vec::new());
        for row in later.filter(|row| row.position.line == line) {
            let address = row.addresses.start;
            let entry = self.function_at(address).map(|found| found.addresses.start);
            if seen.insert(entry) {
                addresses.push(self.past_prologue(address));
            }
        }
        Some((line, addresses))
    }

    /// If a compiled function starts at `address`, where its body does; else `address` itself. In
    /// assembly language, which has no columns, every instruction is the user's own.
    pub(crate) fn past_prologue(&self, address: u32) -> u32 {
        let body = || {
            let function = self.function_at(address)?;
            let [first, second, ..] = self.lines().rows_from(address)? else {
                return None;
            };
            let has_prologue = function.addresses.start == address
                && !first.follows_empty_row
                && first.position.column != 0
                && function.addresses.contains(&second.addresses.start);
            has_prologue.then_some(second.addresses.start)
        };
        body().unwrap_or(address)
    }
}
