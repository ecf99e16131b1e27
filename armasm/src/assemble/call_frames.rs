//! Functions and their call frames: as `.cfi_*` directives state them, or as the code shows them.

use std::ops::Range;

use gimli::write::{
    Address, CallFrameInstruction as Step, CommonInformationEntry, DebugFrame,
    FrameDescriptionEntry, FrameTable,
};
use gimli::{Arm, Register, SectionId};

use super::dwarf::{ENCODING, Output};
use super::*;
use crate::frames::{self, Frame, Rule};
use crate::isa;
use crate::program::{CallFrame, Statement};

pub(super) struct Function {
    pub(super) symbol: Symbol,
    pub(super) section: usize,
    pub(super) offsets: Range<u32>,
}

/// The frames of one stretch of code.
struct Table {
    start: Place,
    end: u32,
    /// Each comes after the offset in the section from which it holds.
    steps: Vec<(u32, Step)>,
}

impl Table {
    fn new(start: Place) -> Self {
        Self {
            start,
            end: start.offset,
            steps: Vec::new(),
        }
    }
}

/// A table that is still being stated, with what relative directives need.
struct OpenTable {
    table: Table,
    offset: i32,
    remembered: Vec<i32>,
}

impl OpenTable {
    fn step(&mut self, directive: CallFrame) -> Option<Step> {
        Some(match directive {
            CallFrame::ForDebuggers | CallFrame::Start | CallFrame::End => return None,
            CallFrame::Base(register) => Step::CfaRegister(Register(register)),
            CallFrame::Offset(bytes) => {
                self.offset = bytes;
                Step::CfaOffset(bytes)
            }
            CallFrame::AdjustOffset(bytes) => {
                return self.step(CallFrame::Offset(self.offset.checked_add(bytes)?));
            }
            CallFrame::Saved(register, bytes) => Step::Offset(Register(register), bytes),
            CallFrame::SavedFromBase(register, bytes) => {
                Step::Offset(Register(register), bytes.checked_sub(self.offset)?)
            }
            CallFrame::Moved(register, holder) => {
                Step::Register(Register(register), Register(holder))
            }
            CallFrame::Restored(register) => Step::Restore(Register(register)),
            CallFrame::Lost(register) => Step::Undefined(Register(register)),
            CallFrame::Remember => {
                self.remembered.push(self.offset);
                Step::RememberState
            }
            CallFrame::Recall => {
                self.offset = self.remembered.pop()?;
                Step::RestoreState
            }
        })
    }
}

impl Assembler<'_> {
    /// The labels in code that are marked as functions, exported or called, in order of place.
    pub(super) fn functions(&self) -> Vec<Function> {
        let called = |statement: &Statement| match *statement {
            Statement::Branch {
                link: true,
                target: Expression::Symbol(symbol, ..),
                ..
            } => Some(symbol),
            _ => None,
        };
        let is_marked = |symbol: &Symbol| {
            let state = &self.symbols[symbol.index()];
            state.kind == SymbolType::Function || state.is_exported()
        };
        let marked = self.program.symbols().filter(is_marked);
        let mut starts = BTreeMap::new();
        for symbol in marked.chain(self.program.statements().iter().filter_map(called)) {
            if let Definition::Label(place) = self.symbols[symbol.index()].definition
                && self.sections[place.section].is_code()
            {
                starts
                    .entry((place.section, place.offset))
                    .or_insert(symbol);
            }
        }
        let mut functions: Vec<Function> = Vec::new();
        for ((section, start), symbol) in starts {
            if let Some(previous) = functions.last_mut().filter(|it| it.section == section) {
                previous.offsets.end = previous.offsets.end.min(start);
            }
            let end = match self.symbols[symbol.index()].size {
                0 => self.sections[section].size,
                size => start.saturating_add(size),
            };
            functions.push(Function {
                symbol,
                section,
                offsets: start..end,
            });
        }
        functions
    }

    /// Writes `.debug_frame`, if the program or the options ask for it.
    pub(super) fn describe_frames(&mut self) {
        let mut stated = self.call_frames.iter();
        let is_wanted = self.describes_functions
            || stated.any(|&(_, directive)| directive == CallFrame::ForDebuggers);
        if !is_wanted || self.has_content(SectionId::DebugFrame) {
            return;
        }
        let mut tables = self.stated_tables();
        if tables.is_empty() {
            let functions = self.functions();
            tables.extend(functions.iter().flat_map(|each| self.inferred_tables(each)));
        }
        if !tables.is_empty() {
            let result = self.write_tables(tables);
            self.report(0, result);
        }
    }

    fn stated_tables(&self) -> Vec<Table> {
        let (mut tables, mut open) = (Vec::new(), FxHashMap::default());
        for &(place, directive) in &self.call_frames {
            if directive == CallFrame::Start {
                let started = OpenTable {
                    table: Table::new(place),
                    offset: 0,
                    remembered: Vec::new(),
                };
                open.insert(place.section, started);
            } else if let Some(stating) = open.get_mut(&place.section) {
                let step = stating.step(directive);
                stating
                    .table
                    .steps
                    .extend(step.map(|it| (place.offset, it)));
                stating.table.end = place.offset;
                if directive == CallFrame::End {
                    tables.extend(open.remove(&place.section).map(|ended| ended.table));
                }
            }
        }
        tables
    }

    /// One table for each unbroken run of instructions whose frames DWARF can express.
    fn inferred_tables(&self, function: &Function) -> Vec<Table> {
        let section = function.section;
        let fetch = |offset: u32| {
            let bytes = self.sections[section].bytes.get(offset as usize..)?;
            let word = u32::from_le_bytes(*bytes.first_chunk()?);
            function.offsets.contains(&offset).then_some(word)
        };
        let (mut tables, mut current): (Vec<Table>, _) = (Vec::new(), Vec::new());
        for (offset, frame) in frames::analyse(function.offsets.start, fetch) {
            let Some(row) = row_of(&frame) else { continue };
            let table = match tables.last_mut() {
                Some(table) if table.end == offset => table,
                _ => {
                    current.clear();
                    tables.push_mut(Table::new(Place { section, offset }))
                }
            };
            let changes = row.iter().filter(|step| !current.contains(*step));
            table
                .steps
                .extend(changes.map(|step| (offset, step.clone())));
            (table.end, current) = (offset + 4, row);
        }
        tables
    }

    fn write_tables(&mut self, tables: Vec<Table>) -> Result<(), Problem> {
        // The version of this section is its own, and 1 is the one that every reader knows.
        let encoding = gimli::Encoding {
            version: 1,
            ..ENCODING
        };
        let mut on_entry = CommonInformationEntry::new(encoding, 1, 1, Arm::LR);
        on_entry.add_instruction(Step::Cfa(Arm::SP, 0));
        let mut all = FrameTable::default();
        let on_entry = all.add_cie(on_entry);
        for Table { start, end, steps } in tables {
            let address = Address::Symbol {
                symbol: start.section,
                addend: start.offset.into(),
            };
            let mut entry = FrameDescriptionEntry::new(address, end - start.offset);
            for (offset, step) in steps {
                entry.add_instruction(offset - start.offset, step);
            }
            all.add_fde(on_entry, entry);
        }
        let mut output = DebugFrame(Output::new());
        all.write_debug_frame(&mut output)
            .map_err(|error| Problem::Object(error.to_string()))?;
        self.add_output(SectionId::DebugFrame.name(), &output.0)
    }
}

/// The steps that state `frame` in full.
fn row_of(frame: &Frame) -> Option<Vec<Step>> {
    let number = |register: isa::Register| Register(register.code() as u16);
    let address = |base, offset: i32| {
        let mut expression = gimli::write::Expression::new();
        expression.op_breg(number(base), offset.into());
        expression
    };
    let stack = match (frame.frame_pointer, frame.rules[isa::Register::Sp.index()]) {
        (Some(offset), _) => Step::Cfa(Arm::R11, offset),
        (None, Rule::Register(base, offset)) => Step::Cfa(number(base), offset),
        (None, Rule::Memory(base, offset)) => {
            let mut saved = address(base, offset);
            saved.op_deref();
            Step::CfaExpression(saved)
        }
        _ => return None,
    };
    let kept = isa::Register::ALL[4..12].iter().chain([&isa::Register::Lr]);
    let steps = kept.map(|&register| match frame.rules[register.index()] {
        Rule::Saved(offset) => Step::Offset(number(register), offset),
        Rule::Memory(base, offset) => Step::Expression(number(register), address(base, offset)),
        Rule::Register(holder, 0) if holder == register => Step::Restore(number(register)),
        Rule::Register(holder, 0) => Step::Register(number(register), number(holder)),
        _ => Step::Undefined(number(register)),
    });
    Some(steps.chain([stack]).collect())
}
