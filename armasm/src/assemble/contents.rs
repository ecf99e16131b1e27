//! The sections and their bytes. Every section grows through `reserve`, which keeps to the limit.

use super::*;
use crate::isa::Instruction;

/// The most that an object's sections may hold together, with the padding that aligns them.
pub(crate) const MAX_OUTPUT_BYTES: usize = 256 << 20;

const WORD_SIZE: u32 = 4;

impl<'program> Assembler<'program> {
    pub(super) fn section(&mut self) -> &mut SectionState<'program> {
        &mut self.sections[self.current]
    }

    pub(super) fn here(&self) -> Place {
        Place {
            section: self.current,
            offset: self.sections[self.current].size,
        }
    }

    /// Makes `name` the current section. If it is new, it gets these `properties`. A symbol of its
    /// name stands for the start of the first section that has that name.
    pub(super) fn enter(
        &mut self,
        name: &'program str,
        properties: Section,
    ) -> Result<(), Problem> {
        let next = self.sections.len();
        self.current = *self
            .section_numbers
            .entry((name, properties.group))
            .or_insert(next);
        if self.current != next {
            return Ok(());
        }
        self.sections.push(SectionState {
            name,
            properties,
            bytes: Vec::new(),
            size: 0,
            alignment: 1,
            runs: Vec::new(),
            literals: Vec::new(),
            pool_alignment: WORD_SIZE,
            relocations: Vec::new(),
        });
        let is_new = |symbol: &Symbol| {
            !matches!(
                self.symbols[symbol.index()].definition,
                Definition::Section(_)
            )
        };
        match self.program.find_symbol(name).filter(is_new) {
            Some(symbol) => self.define(symbol, Definition::Section(next)),
            None => Ok(()),
        }
    }

    /// Adds `count` zeros.
    pub(super) fn reserve(&mut self, content: Content, count: u64) -> Result<(), Problem> {
        if !self.section().is_zeros() {
            self.count_output(count)?;
        }
        let section = self.section();
        let size = u32::try_from(count.saturating_add(section.size.into()));
        let size = size.map_err(|_| Problem::PastAddressSpace)?;
        if !section.is_zeros() {
            section.bytes.resize(size as usize, 0);
        }
        if count > 0 && section.runs.last().is_none_or(|run| run.1 != content) {
            section.runs.push((section.size, content));
        }
        if content == Content::Code {
            section.alignment = section.alignment.max(WORD_SIZE);
        }
        section.size = size;
        Ok(())
    }

    fn count_output(&mut self, bytes: u64) -> Result<(), Problem> {
        self.output_size = self.output_size.saturating_add(bytes);
        if self.is_too_large() {
            return Err(Problem::TooLarge);
        }
        Ok(())
    }

    pub(super) fn is_too_large(&self) -> bool {
        self.output_size > MAX_OUTPUT_BYTES as u64
    }

    pub(super) fn append(&mut self, content: Content, bytes: &[u8]) -> Result<(), Problem> {
        let place = self.here();
        self.reserve(content, bytes.len() as u64)?;
        self.patch(place, bytes)
    }

    pub(super) fn code(&mut self, word: u32) -> Result<(), Problem> {
        self.append(Content::Code, &word.to_le_bytes())
    }

    /// Adds `count` copies of `pattern`.
    pub(super) fn repeat(
        &mut self,
        content: Content,
        count: u64,
        pattern: &[u8],
    ) -> Result<(), Problem> {
        let start = self.here();
        self.reserve(content, count.saturating_mul(pattern.len() as u64))?;
        if count == 0 || pattern.iter().all(|&byte| byte == 0) {
            return Ok(());
        }
        self.patch(start, pattern)?;
        // What has been filled so far is copied, and so doubles each time.
        let bytes = &mut self.section().bytes[start.offset as usize..];
        let mut filled = pattern.len();
        while filled < bytes.len() {
            bytes.copy_within(..filled.min(bytes.len() - filled), filled);
            filled *= 2;
        }
        Ok(())
    }

    pub(super) fn patch(&mut self, place: Place, bytes: &[u8]) -> Result<(), Problem> {
        let section = &mut self.sections[place.section];
        if !section.is_zeros() {
            section.bytes[place.offset as usize..][..bytes.len()].copy_from_slice(bytes);
        } else if bytes.iter().any(|&byte| byte != 0) {
            return Err(Problem::DataInZeroSection);
        }
        Ok(())
    }

    /// Without a `fill`, code is padded with zeros up to a word and with `nop` from there.
    pub(super) fn align(
        &mut self,
        power: u8,
        fill: Option<u8>,
        limit: Option<u32>,
    ) -> Result<(), Problem> {
        let alignment: u32 = 1 << Problem::check_range(power.into(), 0, 30)?;
        // The section is aligned in the file too, which takes padding of its own.
        let before = self.section().alignment;
        self.count_output(alignment.saturating_sub(before.max(WORD_SIZE)).into())?;
        let section = self.section();
        section.alignment = before.max(alignment);
        let padding = section.size.wrapping_neg() % alignment;
        if limit.is_some_and(|limit| limit != 0 && padding > limit) {
            return Ok(());
        }
        if fill.is_some() || !section.is_code() {
            return self.repeat(Content::Data, padding.into(), &[fill.unwrap_or(0)]);
        }
        self.reserve(Content::Data, (padding % WORD_SIZE).into())?;
        let nop = Instruction::from(self.attributes.architecture.nop());
        match padding / WORD_SIZE {
            0 => Ok(()),
            words => self.repeat(Content::Code, words.into(), &nop.encode().to_le_bytes()),
        }
    }
}
