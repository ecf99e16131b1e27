//! The stream of statements, with literal pools kept within reach, and with where each came from.

use armasm::isa::{AnyOperation, Condition, Instruction, Processor, Register, V7Operation};
use armasm::program::{CallFrame, Expression, Program, Statement, Symbol};
use wacc_source::Source;

use crate::syntax::Span;

/// A load reaches 4095 bytes. A pool's entries are in order of first use, so if the first load
/// reaches its entry then so does every other.
const POOL_REACH: u32 = 1020;

/// From here on, a pool goes into the next gap that control does not flow through.
const POOL_DUE: u32 = POOL_REACH / 2;

/// A longer source line is cut short in its comment.
const QUOTED_CHARACTERS: usize = 100;

/// The number of the one source file in the line table.
pub(super) const SOURCE_FILE: u32 = 1;

/// How the assembly refers to its source.
#[derive(Clone, Copy)]
pub(crate) struct Listing<'a> {
    pub(crate) source: &'a Source,
    /// Whether the source lines appear as comments above their code.
    pub(crate) comments: bool,
    /// Whether there are directives for a line table and for call frames.
    pub(crate) tables: bool,
}

pub(super) struct Output<'a> {
    pub(super) program: Program,
    /// Whether `movw` and `movt` make constants. They read no memory, and need no pool.
    has_v7: bool,
    /// The instructions since the first load that is still waiting for its pool.
    pool_distance: Option<u32>,
    labels_made: u32,
    listing: Listing<'a>,
    quoted_line: usize,
    /// The offset of the source that the next instruction comes from.
    origin: Option<u32>,
    /// The label of each run of this function's instructions, with the offset of its source.
    rows: Vec<(Symbol, u32)>,
    rows_made: u32,
}

impl<'a> Output<'a> {
    pub(super) fn new(listing: Listing<'a>, cpu: Option<Processor>) -> Self {
        let mut program = Program::new();
        program.extend(cpu.map(Statement::Processor));
        if listing.tables {
            let (number, name) = (SOURCE_FILE, program.text(listing.source.name()));
            program.push(Statement::SourceFile { number, name });
            program.push(Statement::CallFrame(CallFrame::ForDebuggers));
        }
        Self {
            program,
            has_v7: cpu.is_some_and(Processor::has_v7),
            pool_distance: None,
            labels_made: 0,
            listing,
            origin: None,
            rows: Vec::new(),
            rows_made: 0,
            quoted_line: 0,
        }
    }

    pub(super) fn new_label(&mut self) -> Symbol {
        self.labels_made += 1;
        self.program.symbol(&format!(".L{}", self.labels_made))
    }

    /// Says where the instructions that follow come from.
    pub(super) fn attribute_to(&mut self, origin: Span) {
        let Listing {
            source,
            comments,
            tables,
        } = self.listing;
        self.origin = tables.then_some(origin.start);
        if !comments {
            return;
        }
        let number = source.line_number(origin.start as usize);
        if std::mem::replace(&mut self.quoted_line, number) != number {
            let mut characters = source.line(number).unwrap_or_default().trim().chars();
            let shown: String = characters.by_ref().take(QUOTED_CHARACTERS).collect();
            let more = characters.next().map_or("", |_| "...");
            self.program.comment(&format!("{number}: {shown}{more}"));
        }
    }

    /// Says that the instructions that follow come from no line.
    pub(super) fn attribute_to_nothing(&mut self) {
        if self.origin.take().is_some() {
            self.program.push(location(0, 0));
        }
    }

    /// Starts a row of the line table, unless the last one will do.
    pub(super) fn start_row(&mut self) {
        let Some(offset) = self.origin else { return };
        if self.rows.last().is_some_and(|&(_, last)| last == offset) {
            return;
        }
        let source = self.listing.source;
        let line = source.line_number(offset as usize);
        let line_start = source.line_range(line).map_or(0, |range| range.start);
        self.rows_made += 1;
        let label = self.program.symbol(&format!(".Lrow{}", self.rows_made));
        self.rows.push((label, offset));
        self.program.push(Statement::Label(label));
        self.program
            .push(location(line as u32, offset - line_start as u32 + 1));
    }

    pub(super) fn take_rows(&mut self) -> Vec<(Symbol, u32)> {
        std::mem::take(&mut self.rows)
    }

    pub(super) fn call_frame(&mut self, directives: impl IntoIterator<Item = CallFrame>) {
        if self.listing.tables {
            self.program
                .extend(directives.into_iter().map(Statement::CallFrame));
        }
    }

    pub(super) fn instruction(&mut self, instruction: impl Into<Instruction>) {
        self.word(Statement::Instruction(instruction.into()));
    }

    pub(super) fn v7(&mut self, condition: Condition, operation: V7Operation) {
        self.word(AnyOperation::V7(operation).when(condition).into());
    }

    pub(super) fn branch(&mut self, condition: Condition, target: Symbol) {
        self.word(branch(condition, false, target));
    }

    pub(super) fn call(&mut self, condition: Condition, target: Symbol) {
        self.word(branch(condition, true, target));
    }

    /// Puts any number into `rd`.
    pub(super) fn number(&mut self, condition: Condition, rd: Register, number: i32) {
        if !self.has_v7 {
            return self.literal(condition, rd, number.into());
        }
        let half = |top, value| V7Operation::MoveHalf { top, rd, value };
        let (low, high) = (number as u16, (number >> 16) as u16);
        self.v7(condition, half(false, low));
        // `movw` has cleared the upper half.
        if high != 0 {
            self.v7(condition, half(true, high));
        }
    }

    /// Puts the address of `symbol` into `rd`.
    pub(super) fn address(&mut self, condition: Condition, rd: Register, symbol: Symbol) {
        let value = symbol.into();
        if !self.has_v7 {
            return self.literal(condition, rd, value);
        }
        for top in [false, true] {
            self.word(Statement::MoveHalf {
                condition,
                top,
                rd,
                value,
            });
        }
    }

    fn literal(&mut self, condition: Condition, rd: Register, value: Expression) {
        self.word(Statement::LoadLiteral {
            condition,
            rd,
            value,
        });
        self.pool_distance.get_or_insert(0);
    }

    /// Marks a point that control does not flow through.
    pub(super) fn gap(&mut self) {
        if self.pool_distance >= Some(POOL_DUE) {
            self.place_pool();
        }
    }

    pub(super) fn place_pool(&mut self) {
        if self.pool_distance.take().is_some() {
            self.program.push(Statement::Pool);
        }
    }

    fn word(&mut self, statement: Statement) {
        if self.pool_distance >= Some(POOL_REACH) {
            let after = self.new_label();
            self.program.push(branch(Condition::Always, false, after));
            self.place_pool();
            self.program.push(Statement::Label(after));
        }
        self.start_row();
        self.program.push(statement);
        self.pool_distance = self.pool_distance.map(|distance| distance + 1);
    }
}

fn location(line: u32, column: u32) -> Statement {
    let file = SOURCE_FILE;
    Statement::Location { file, line, column }
}

fn branch(condition: Condition, link: bool, target: Symbol) -> Statement {
    Statement::Branch {
        condition,
        link,
        target: target.into(),
    }
}
