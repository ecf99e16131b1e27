//! The first pass: gives each statement its place, and writes the bytes that are known.

use gimli::leb128;

use super::pool::float_width;
use super::value::Term;
use super::*;
use crate::program::{FloatUnit, Statement};

const TEXT: usize = 0;
const BSS: usize = 2;

impl<'program> Assembler<'program> {
    pub(super) fn lay_out(&mut self) {
        for name in [".text", ".data", ".bss"] {
            let result = self.enter(name, Section::conventional(Symbol::PLACEHOLDER, name));
            self.report(0, result);
        }
        self.current = TEXT;
        self.place_statements();
        for section in 0..self.sections.len() {
            self.current = section;
            let result = self.finish_section();
            self.report(self.program.statements().len().saturating_sub(1), result);
        }
        // GNU as puts local commons after everything else in `.bss`.
        self.current = BSS;
        for (index, &statement) in self.program.statements().iter().enumerate() {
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

    /// The statements of subsection 0 are placed as they come, and the others afterwards.
    fn place_statements(&mut self) {
        let mut later: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        let mut subsection = 0;
        for (index, statement) in self.program.statements().iter().enumerate() {
            match *statement {
                Statement::Subsection(number) => subsection = number,
                Statement::Section(_) => subsection = 0,
                _ => {}
            }
            match subsection {
                0 => self.place(index),
                _ => later
                    .entry((self.current, subsection))
                    .or_default()
                    .push(index),
            }
        }
        for ((section, _), indices) in later {
            // Each subsection ends with a pool of its own.
            self.current = section;
            let result = self.place_pool();
            self.report(indices[0], result);
            indices.into_iter().for_each(|index| self.place(index));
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
            Statement::LaterInstruction(instruction) => {
                self.attributes.note(instruction.operation);
                self.code(instruction.encode())?
            }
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
            Statement::LoadFloatLiteral {
                precision, value, ..
            } => self.await_pool(index, float_width(precision), value)?,
            Statement::LoadFarAddress { .. } => self.postpone(index, Content::Code, 8)?,
            Statement::CallExchanging(_)
            | Statement::Branch { .. }
            | Statement::LoadAddress { .. }
            | Statement::PcRelative { .. }
            | Statement::MoveHalf { .. }
            | Statement::FloatPcRelative { .. }
            | Statement::Deferred { .. } => self.postpone(index, Content::Code, 4)?,
            Statement::Pool => self.place_pool()?,
            Statement::Section(section) => self.enter(self.program.name(section.name), section)?,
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
                self.define(
                    symbol,
                    Definition::Equated(value, self.here(), Progress::NotStarted),
                )?;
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
            Statement::Architecture(architecture) => self.attributes.architecture = architecture,
            Statement::FloatUnit(unit) => self.attributes.unit = unit,
            Statement::Processor(processor) => {
                self.attributes.architecture = Architecture::of(processor);
                self.attributes.unit = FloatUnit::of(processor);
            }
            Statement::Attribute { tag, value } => {
                self.attributes.stated.insert(tag, value);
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

    fn fill(&mut self, count: Expression, pattern: &[u8]) -> Result<(), Problem> {
        let count = self.constant(count, self.here())?;
        self.repeat(Content::Data, count.try_into().unwrap_or(0), pattern)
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

    pub(super) fn define(&mut self, symbol: Symbol, definition: Definition) -> Result<(), Problem> {
        let name = || self.program.name(symbol).to_owned();
        let slot = &mut self.symbols[symbol.index()].definition;
        match (*slot, definition) {
            (Definition::Undefined, _) => *slot = definition,
            // A label may be repeated where it means the same.
            (Definition::Label(first), Definition::Label(again)) if first == again => {}
            (Definition::Section(_), _) | (_, Definition::Section(_)) => {
                return Err(Problem::SectionName(name()));
            }
            _ => return Err(Problem::Redefined(name())),
        }
        Ok(())
    }

    /// Keeps `size` bytes for a statement that the second pass will finish.
    pub(super) fn postpone(
        &mut self,
        statement: usize,
        content: Content,
        size: u32,
    ) -> Result<(), Problem> {
        let place = self.here();
        let result = self.reserve(content, size.into());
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
            self.reserve(Content::Data, size.into())
        } else if matches!(state.definition, Definition::Common { .. }) {
            Ok(())
        } else {
            self.define(symbol, Definition::Common { alignment })
        }
    }
}
