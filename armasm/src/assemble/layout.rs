//! The first pass: places, known bytes, and literal pools.

use gimli::leb128;

use super::value::Term;
use super::*;
use crate::immediate;
use crate::isa::{Condition, Hint, Instruction, Operation, Register};
use crate::program::Statement;

const MAX_TOTAL_SIZE: usize = 1 << 30;
const TEXT: usize = 0;
const BSS: usize = 2;

impl<'program> Assembler<'program> {
    pub(super) fn lay_out(&mut self) {
        for name in [".text", ".data", ".bss"] {
            self.enter(name, Section::conventional(Symbol::PLACEHOLDER, name));
        }
        self.current = TEXT;
        let statements = self.program.statements();
        let mut subsections: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        let mut subsection = 0;
        for (index, statement) in statements.iter().enumerate() {
            match *statement {
                Statement::Subsection(number) => subsection = number,
                Statement::Section(_) => subsection = 0,
                _ => {}
            }
            match subsection {
                0 => self.place(index),
                _ => subsections
                    .entry((self.current, subsection))
                    .or_default()
                    .push(index),
            }
        }
        for ((section, _), indices) in subsections {
            // Each subsection ends with a pool of its own.
            self.current = section;
            let result = self.place_pool();
            self.report(indices[0], result);
            indices.into_iter().for_each(|index| self.place(index));
        }
        for section in 0..self.sections.len() {
            self.current = section;
            let result = self.finish_section();
            self.report(statements.len().saturating_sub(1), result);
        }
        // GNU as puts local commons after everything else in `.bss`.
        self.current = BSS;
        for (index, &statement) in statements.iter().enumerate() {
            if let Statement::Common {
                symbol,
                size,
                alignment,
            } = statement
            {
                let result = self.place_common(symbol, size, alignment);
                self.report(index, result);
            }
        }
    }

    fn place(&mut self, index: usize) {
        let (statement, place) = (self.program.statements()[index], self.here());
        let result = self.place_statement(index, statement);
        self.report(index, result);
        let size = self.sections[place.section].size - place.offset;
        if self.tracing && (size > 0 || matches!(statement, Statement::Location { .. })) {
            self.placed.push(Placed {
                statement: index,
                place,
                size,
            });
        }
    }

    fn place_statement(&mut self, index: usize, statement: Statement) -> Result<(), Problem> {
        match statement {
            Statement::Label(symbol) => self.define(symbol, Definition::Label(self.here()))?,
            Statement::Instruction(instruction) => self.code(instruction.encode())?,
            Statement::RawInstruction(word) => self.code(word)?,
            Statement::LoadLiteral {
                condition,
                rd,
                value,
            } => self.place_load(index, condition, rd, value)?,
            Statement::LoadNarrowLiteral {
                instruction,
                rd,
                value,
            } => self.place_load(index, instruction.condition, rd, value)?,
            Statement::LoadFarAddress { .. } => self.postpone(index, Content::Code, 8)?,
            Statement::CallExchanging(_)
            | Statement::Branch { .. }
            | Statement::LoadAddress { .. }
            | Statement::PcRelative { .. }
            | Statement::Deferred { .. } => self.postpone(index, Content::Code, 4)?,
            Statement::Pool => self.place_pool()?,
            Statement::Section(section) => self.enter(self.program.name(section.name), section),
            Statement::Global(symbol) => {
                let binding = &mut self.symbols[symbol.index()].binding;
                if *binding != Some(Binding::Weak) {
                    *binding = Some(Binding::Global);
                }
            }
            Statement::Weak(symbol) => self.symbols[symbol.index()].binding = Some(Binding::Weak),
            Statement::Local(symbol) => self.symbols[symbol.index()].binding = Some(Binding::Local),
            Statement::Visibility(symbol, visibility) => {
                self.symbols[symbol.index()].visibility = Some(visibility)
            }
            Statement::Type(symbol, kind) => self.symbols[symbol.index()].kind = kind,
            Statement::Size(..) => self.postpone(index, Content::Data, 0)?,
            Statement::Set(symbol, value) => {
                self.define(symbol, Definition::Equated(value, self.here()))?;
                self.postpone(index, Content::Data, 0)?;
            }
            Statement::Align { power, fill, limit } => self.align(power, fill, limit)?,
            Statement::Data(width, Expression::Constant(value)) => {
                self.append(Content::Data, &value.to_le_bytes()[..width as usize])?
            }
            Statement::Data(width, _) => self.postpone(index, Content::Data, width as u32)?,
            Statement::Bytes(text) => self.append(Content::Data, self.program.bytes(text))?,
            Statement::Space { count, fill } => self.fill(count, &[fill])?,
            Statement::Fill { count, size, value } => {
                self.fill(count, &u64::from(value).to_le_bytes()[..size.min(8).into()])?
            }
            Statement::Origin { offset, fill } => self.move_to(offset, fill)?,
            Statement::Leb128 { signed, value } => {
                let (value, mut bytes) = (self.constant(value, self.here())?, Vec::new());
                // Writing to a vector cannot fail.
                let _ = if signed {
                    leb128::write::signed(&mut bytes, value)
                } else {
                    leb128::write::unsigned(&mut bytes, value as u64)
                };
                self.append(Content::Data, &bytes)?;
            }
            Statement::Architecture(architecture) => self.architecture = architecture,
            Statement::Attribute { tag, value } => {
                self.attributes.insert(tag, value);
            }
            Statement::FileName(text) => self.file_name = Some(self.program.bytes(text)),
            Statement::CallFrame(directive) => self.call_frames.push((self.here(), directive)),
            Statement::Subsection(_)
            | Statement::SourceFile { .. }
            | Statement::Location { .. }
            | Statement::Common { .. }
            | Statement::Comment(_)
            | Statement::Blank => {}
        }
        Ok(())
    }

    fn place_load(
        &mut self,
        statement: usize,
        condition: Condition,
        rd: Register,
        value: Expression,
    ) -> Result<(), Problem> {
        if let Expression::Constant(number) = value
            && let Some(operation) = immediate::load(rd, number)
        {
            return self.code(operation.when(condition).encode());
        }
        let load = self.pending.len();
        self.section().literals.push((load, value));
        self.postpone(statement, Content::Code, 4)
    }

    fn fill(&mut self, count: Expression, pattern: &[u8]) -> Result<(), Problem> {
        let start = self.here();
        let size = self
            .constant(count, start)?
            .max(0)
            .saturating_mul(pattern.len() as i64);
        self.repeat(
            Content::Data,
            size.try_into().map_err(|_| Problem::TooLarge)?,
            0,
        )?;
        if pattern.iter().all(|&byte| byte == 0) {
            return Ok(());
        }
        let mut offsets = (start.offset..self.here().offset).step_by(pattern.len());
        offsets.try_for_each(|offset| self.patch(Place { offset, ..start }, pattern))
    }

    fn move_to(&mut self, offset: Expression, fill: u8) -> Result<(), Problem> {
        let here = self.here();
        let value = self.evaluate(offset, here)?;
        let base = match (value.plus, value.minus) {
            (None, None) => 0,
            (Some(Term::Here(place, _)), None) if place.section == here.section => place.offset,
            _ => return Err(self.blame(value, Problem::NotConstant)),
        };
        match value
            .addend
            .saturating_add(i64::from(base) - i64::from(here.offset))
        {
            ..0 => Err(Problem::Backwards),
            count => self.fill(Expression::Constant(count), &[fill]),
        }
    }

    fn section(&mut self) -> &mut SectionState<'program> {
        &mut self.sections[self.current]
    }

    fn here(&self) -> Place {
        Place {
            section: self.current,
            offset: self.sections[self.current].size,
        }
    }

    pub(super) fn enter(&mut self, name: &'program str, properties: Section) {
        self.current = *self.section_numbers.entry(name).or_insert_with(|| {
            self.sections.push(SectionState {
                name,
                properties,
                bytes: Vec::new(),
                size: 0,
                alignment: 1,
                runs: Vec::new(),
                literals: Vec::new(),
                relocations: Vec::new(),
            });
            self.sections.len() - 1
        });
    }

    fn define(&mut self, symbol: Symbol, definition: Definition) -> Result<(), Problem> {
        let here = self.here();
        let slot = &mut self.symbols[symbol.index()].definition;
        match (*slot, definition) {
            (Definition::Undefined, _) => *slot = definition,
            // A label may be repeated where it means the same.
            (Definition::Label(first), Definition::Label(_)) if first == here => {}
            _ => return Err(Problem::Redefined(self.program.name(symbol).to_owned())),
        }
        Ok(())
    }

    /// Adds `count` bytes of `fill`. Every section grows through here.
    fn repeat(&mut self, content: Content, count: u32, fill: u8) -> Result<(), Problem> {
        let section = &mut self.sections[self.current];
        let size = section.size.checked_add(count).ok_or(Problem::TooLarge)?;
        if !section.is_zeros() {
            if count as usize > MAX_TOTAL_SIZE - self.total_size {
                return Err(Problem::TooLarge);
            }
            self.total_size += count as usize;
            section.bytes.resize(size as usize, fill);
        } else if fill != 0 {
            return Err(Problem::DataInZeroSection);
        }
        if count > 0 && section.runs.last().is_none_or(|run| run.1 != content) {
            section.runs.push((section.size, content));
        }
        if content == Content::Code {
            section.alignment = section.alignment.max(4);
        }
        section.size = size;
        Ok(())
    }

    pub(super) fn append(&mut self, content: Content, bytes: &[u8]) -> Result<(), Problem> {
        let place = self.here();
        self.repeat(content, bytes.len() as u32, 0)?;
        self.patch(place, bytes)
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

    fn code(&mut self, word: u32) -> Result<(), Problem> {
        self.append(Content::Code, &word.to_le_bytes())
    }

    fn postpone(&mut self, statement: usize, content: Content, size: u32) -> Result<(), Problem> {
        let place = self.here();
        let result = self.repeat(content, size, 0);
        match result {
            Ok(()) => self.pending.push(Pending {
                statement,
                place,
                entry: None,
            }),
            // The error is fatal, and no pool must look for the load that was not placed.
            Err(_) => self.section().literals.clear(),
        }
        result
    }

    /// Without a `fill`, code is padded with zeros up to a word and with `nop` from there.
    fn align(&mut self, power: u8, fill: Option<u8>, limit: Option<u32>) -> Result<(), Problem> {
        let alignment = 1 << Problem::check_range(power.into(), 0, 30)?;
        let section = self.section();
        section.alignment = section.alignment.max(alignment);
        let padding = section.size.wrapping_neg() % alignment;
        if limit.is_some_and(|limit| limit != 0 && padding > limit) {
            return Ok(());
        }
        if fill.is_some() || !section.is_code() {
            return self.repeat(Content::Data, padding, fill.unwrap_or(0));
        }
        self.repeat(Content::Data, padding % 4, 0)?;
        let nop = Instruction::from(match self.architecture {
            Architecture::V6 => Operation::mov(Register::R0, Register::R0),
            Architecture::V6K | Architecture::V6KZ => Operation::Hint(Hint::Nop),
        });
        (0..padding / 4).try_for_each(|_| self.code(nop.encode()))
    }

    /// Gives each waiting load an entry. Equal constants and equal symbols share one.
    fn place_pool(&mut self) -> Result<(), Problem> {
        let literals = std::mem::take(&mut self.section().literals);
        if !literals.is_empty() {
            self.align(2, Some(0), None)?;
        }
        let mut entries = FxHashMap::default();
        for (load, value) in literals {
            let next = self.here().offset;
            let entry = match value {
                Expression::Here => next,
                _ => *entries.entry(value).or_insert(next),
            };
            if entry == next {
                self.repeat(Content::Data, 4, 0)?;
            }
            self.pending[load].entry = Some(entry);
        }
        Ok(())
    }

    fn finish_section(&mut self) -> Result<(), Problem> {
        self.place_pool()?;
        let section = self.section();
        if !section.is_code() {
            return Ok(());
        }
        let power = section.alignment.ilog2().min(2);
        self.align(power as u8, None, None)
    }

    fn place_common(&mut self, symbol: Symbol, size: u32, alignment: u32) -> Result<(), Problem> {
        let state = &mut self.symbols[symbol.index()];
        (state.size, state.kind) = (size, SymbolType::Object);
        if state.binding == Some(Binding::Local) {
            self.align(alignment.max(1).ilog2() as u8, None, None)?;
            self.define(symbol, Definition::Label(self.here()))?;
            self.repeat(Content::Data, size, 0)
        } else if matches!(state.definition, Definition::Common { .. }) {
            Ok(())
        } else {
            self.define(symbol, Definition::Common { alignment })
        }
    }
}
