//! The stream of statements, with literal pools kept within reach and source lines as comments.

use armasm::isa::{Condition, Instruction, Register};
use armasm::program::{Expression, Program, Statement, Symbol};
use armasm::source::Source;

use crate::typed::Span;

/// A load reaches 4095 bytes. A pool's entries are in order of first use, so if the first load
/// reaches its entry then so does every other.
const POOL_REACH: u32 = 1020;

/// From here on, a pool goes into the next gap that control does not flow through.
const POOL_DUE: u32 = POOL_REACH / 2;

/// A longer source line is cut short in its comment.
const QUOTED_CHARACTERS: usize = 100;

pub(super) struct Output<'a> {
    pub(super) program: Program,
    /// The instructions since the first load that is still waiting for its pool.
    pool_distance: Option<u32>,
    labels_made: u32,
    quoted: Option<&'a Source>,
    quoted_line: usize,
}

impl<'a> Output<'a> {
    pub(super) fn new(quoted: Option<&'a Source>) -> Self {
        Self {
            program: Program::new(),
            pool_distance: None,
            labels_made: 0,
            quoted,
            quoted_line: 0,
        }
    }

    pub(super) fn new_label(&mut self) -> Symbol {
        self.labels_made += 1;
        self.program.symbol(&format!(".L{}", self.labels_made))
    }

    /// Says where the instructions that follow come from.
    pub(super) fn attribute_to(&mut self, origin: Span) {
        let Some(source) = self.quoted else { return };
        let number = source.line_number(origin.start as usize);
        if std::mem::replace(&mut self.quoted_line, number) != number {
            let mut characters = source.line(number).unwrap_or_default().trim().chars();
            let shown: String = characters.by_ref().take(QUOTED_CHARACTERS).collect();
            let more = characters.next().map_or("", |_| "...");
            self.program.comment(&format!("{number}: {shown}{more}"));
        }
    }

    pub(super) fn instruction(&mut self, instruction: impl Into<Instruction>) {
        self.word(Statement::Instruction(instruction.into()));
    }

    pub(super) fn branch(&mut self, condition: Condition, target: Symbol) {
        self.word(branch(condition, false, target));
    }

    pub(super) fn call(&mut self, condition: Condition, target: Symbol) {
        self.word(branch(condition, true, target));
    }

    pub(super) fn literal(&mut self, condition: Condition, rd: Register, value: Expression) {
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
        self.program.push(statement);
        self.pool_distance = self.pool_distance.map(|distance| distance + 1);
    }
}

fn branch(condition: Condition, link: bool, target: Symbol) -> Statement {
    Statement::Branch {
        condition,
        link,
        target: target.into(),
    }
}
