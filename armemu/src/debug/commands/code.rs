//! The commands that show source text and instructions.

use armasm::isa::{self, Operation, Transfer};

use super::{Answer, Debugger, Refusal, lines_or};
use crate::debug::stack::Scope;
use crate::machine::debuginfo::{FileId, Position};

const LISTED_LINES: u32 = 10;

/// The most bytes that one `disassemble` shows, and those that it shows outside any function.
const MAX_DISASSEMBLY: u32 = 40_000;
const DEFAULT_DISASSEMBLY: u32 = 40;

impl Debugger<'_> {
    /// The line of the selected frame, or else of `main`.
    pub(super) fn current_line(&self) -> Result<(FileId, u32), Refusal> {
        let of_main = || self.info.position(self.info.breakpoint_address("main")?);
        let position = self.info.position(self.selected_address()).or_else(of_main);
        let first_file = || Some((self.info.files().next()?, 1));
        let line = position.map(|it| (it.file, it.line)).or_else(first_file);
        line.ok_or_else(|| "the program has no line information; build it with -g".into())
    }

    pub(super) fn describe_source(&self) -> Answer {
        let (file, _) = self.current_line()?;
        let size = match self.info.source(file) {
            Some(source) => format!("It has {} lines.", source.text().lines().count()),
            None => "It cannot be read.".to_owned(),
        };
        Ok(format!(
            "The current source file is {}\n{size}\n",
            self.info.file_name(file)
        ))
    }

    pub(super) fn list(&mut self, text: &str) -> Answer {
        let (place, end) = text.split_once(',').unwrap_or((text, ""));
        let around = |(file, line): (_, u32)| (file, line.saturating_sub(LISTED_LINES / 2).max(1));
        let (file, first) = match (place.trim(), self.next_line) {
            ("", Some(next)) => next,
            ("" | ".", _) => around(self.current_line()?),
            (place, _) if end.is_empty() => around(self.line_of(place)?),
            (place, _) => self.line_of(place)?,
        };
        let last = match end.trim() {
            "" => first.saturating_add(LISTED_LINES - 1),
            end => self.line_of(end)?.1,
        };
        let name = self.info.file_name(file);
        let source = self.info.source(file);
        let source = source.ok_or_else(|| format!("cannot read {name}"))?;
        let length = source.text().lines().count() as u32;
        if first > length {
            return Err(format!("{name} has only {length} lines").into());
        }
        let here = self.info.position(self.selected_address());
        let show = |line| {
            let is_here = here.is_some_and(|here| (here.file, here.line) == (file, line));
            let text = self.source_line(file, line)?;
            Some(format!("{}{text}", if is_here { "=> " } else { "   " }))
        };
        let last = last.min(length);
        let text = (first..=last).filter_map(show).collect();
        self.next_line = Some((file, last + 1));
        Ok(text)
    }

    fn line_of(&self, place: &str) -> Result<(FileId, u32), Refusal> {
        if let Some(line) = self.line_named(place)? {
            return Ok(line);
        }
        let addresses = self.addresses_of(place)?;
        let position = addresses.first().and_then(|&it| self.info.position(it));
        let line = position.map(|Position { file, line, .. }| (file, line));
        line.ok_or_else(|| format!("`{place}` has no source").into())
    }

    /// Tabs are expanded, so that the number does not move the columns.
    fn source_line(&self, file: FileId, line: u32) -> Option<String> {
        let mut text = String::new();
        let mut column = 0;
        for letter in self.info.source_line(file, line)?.chars() {
            let (shown, width) = match letter {
                '\t' => (' ', 8 - column % 8),
                _ if letter.is_control() => (char::REPLACEMENT_CHARACTER, 1),
                _ => (letter, 1),
            };
            text.extend(std::iter::repeat_n(shown, width));
            column += width;
        }
        Some(format!("{line:<4} {text}").trim_end().to_owned() + "\n")
    }

    fn source_at(&self, address: u32) -> Option<String> {
        let Position { file, line, .. } = self.info.position(address)?;
        self.source_line(file, line)
    }

    pub(super) fn line_or_instruction(&self, address: u32) -> String {
        let instruction = || self.instruction_line(address) + "\n";
        self.source_at(address).unwrap_or_else(instruction)
    }

    /// The next instruction, unless the report of where the program is has shown it already.
    pub(super) fn instruction_within_line(&self) -> String {
        let pc = self.session.machine().pc();
        // Only the lines of assembly language have no columns.
        let is_compiled = self.info.position(pc).is_some_and(|it| it.column != 0);
        if self.selected > 0 || is_compiled && self.source_at(pc).is_some() {
            return self.instruction_line(pc) + "\n";
        }
        String::new()
    }

    pub(super) fn disassemble(&mut self, text: &str) -> Answer {
        let (start, end) = text.split_once(',').unwrap_or((text, ""));
        let start = match start.trim() {
            "" if self.session.machine().time() == 0 => {
                (self.info.address_of("main")).unwrap_or(self.selected_address())
            }
            "" => self.selected_address(),
            start => self.evaluate(start)?.bits & !3,
        };
        let range = match (end.trim(), self.info.function_at(start)) {
            ("", Some(function)) => function.addresses.clone(),
            ("", None) => start..start.saturating_add(DEFAULT_DISASSEMBLY),
            (end, _) => match end.strip_prefix('+') {
                Some(length) => start..start.saturating_add(self.evaluate(length)?.bits),
                None => start..self.evaluate(end)?.bits,
            },
        };
        self.scope().read(range.start, 4)?;
        let end = range.end.min(range.start.saturating_add(MAX_DISASSEMBLY));
        let mut text = String::new();
        for address in (range.start..end).step_by(4) {
            let is_compiled = self.info.position(address).is_some_and(|it| it.column != 0);
            if is_compiled && self.info.is_statement(address) {
                text += &self.source_at(address).unwrap_or_default();
            }
            text += &(self.instruction_line(address) + "\n");
        }
        if end < range.end {
            text += &format!("   ... and {} more bytes\n", range.end - end);
        }
        Ok(text)
    }

    pub(super) fn instruction_line(&self, address: u32) -> String {
        let is_here = address == self.selected_address();
        let marker = if is_here { "=>" } else { "  " };
        let place =
            Scope::of_frame(0, self.session.machine(), &self.info).show_address(address) + ":";
        format!("{marker} {place:<28} {}", self.instruction_text(address))
    }

    pub(crate) fn instruction_text(&self, address: u32) -> String {
        Scope::of_frame(0, self.session.machine(), &self.info).instruction_text(address)
    }

    pub(super) fn list_functions(&self) -> String {
        let starts = self.info.functions().map(|it| it.addresses.start);
        let own = starts.filter(|&start| !self.is_library(start));
        let describe = |start| format!("{start:#010x}  {}", self.info.describe(start));
        lines_or("The program has no symbols.", own.map(describe))
    }
}

impl Scope<'_, '_> {
    /// The instruction at `address`, with the name of its target or the value of its literal.
    pub(in crate::debug) fn instruction_text(&self, address: u32) -> String {
        let Ok(word) = self.read(address, 4) else {
            return "<not mapped>".to_owned();
        };
        let fetched = isa::fetch(address, |at| (!self.info.is_data(at)).then_some(word));
        let Some(instruction) = fetched.and_then(|it| it.instruction) else {
            return format!(".word {word:#010x}");
        };
        let text = instruction.to_string().replace('\t', " ");
        let operation = instruction.operation.base();
        if let Some(Operation::Branch { offset, .. }) = operation {
            let mnemonic = text.split(' ').next().unwrap_or_default();
            return format!("{mnemonic} {}", self.show_address(offset.target(address)));
        }
        let literal = operation.and_then(|it| Transfer::of(it)?.literal_address(address));
        match literal.and_then(|literal| self.read(literal, 4).ok()) {
            Some(value) => format!("{text}  @ {}", self.show_address(value)),
            None => text,
        }
    }
}
