//! Lowers statements.

use super::Builder;
use crate::ir::{Check, Op, Routine, Terminator};
use crate::sema::typed::{BlockId, ExprId, Place, Span, Statement, StatementKind, Type};

impl Builder<'_> {
    pub(super) fn block(&mut self, block: BlockId) {
        for statement in &self.program[block].statements {
            self.statement(statement);
        }
    }

    fn statement(&mut self, statement: &Statement) {
        let span = statement.span;
        match statement.kind {
            StatementKind::Skip => {}
            StatementKind::Declare { variable, value } => {
                let value = self.expression(value);
                self.declare(variable, value, span);
            }
            StatementKind::Assign { place, value } => {
                let value = self.expression(value);
                let location = self.locate(place);
                self.store(location, value, place.span);
            }
            StatementKind::Read(place) => self.read(place, span),
            StatementKind::Free(object) => self.free(object, span),
            StatementKind::Print { value, newline } => self.print(value, newline, span),
            StatementKind::Return(result) => {
                let result = self.expression(result);
                self.leave(Terminator::Return(result), span);
            }
            StatementKind::Exit(code) => {
                let code = self.expression(code);
                self.call_runtime(Routine::Exit, &[code], span);
                self.leave(Terminator::Unreachable, span);
            }
            StatementKind::If {
                condition,
                then_block,
                else_block,
            } => self.conditional(condition, [then_block, else_block]),
            StatementKind::While { condition, body } => self.repetition(condition, body),
            StatementKind::Block(block) => self.block(block),
        }
    }

    fn leave(&mut self, terminator: Terminator, origin: Span) {
        self.terminate(terminator, origin);
        self.current = self.function.add_block();
    }

    fn conditional(&mut self, condition: ExprId, arms: [BlockId; 2]) {
        let join = self.join_after(&arms);
        let before = self.edge_to(&join).arguments;
        let entries = [self.function.add_block(), self.function.add_block()];
        self.branch(condition, entries);
        for (arm, entry) in arms.into_iter().zip(entries) {
            self.current = entry;
            self.rebind(&join, &before);
            self.block(arm);
            self.jump(self.edge_to(&join), self.end_of(arm));
        }
        self.enter(&join);
    }

    fn repetition(&mut self, condition: ExprId, body: BlockId) {
        let header = self.join_after(&[body]);
        self.jump(self.edge_to(&header), self.program[condition].span);
        self.enter(&header);
        let [entry, exit] = [self.function.add_block(), self.function.add_block()];
        self.branch(condition, [entry, exit]);
        self.current = entry;
        self.block(body);
        self.jump(self.edge_to(&header), self.end_of(body));
        // The loop is left from its test, so the variables are as they were at the header.
        self.enter(&header);
        self.current = exit;
    }

    fn end_of(&self, block: BlockId) -> Span {
        Span::at(self.program[block].span.end.saturating_sub(1))
    }

    fn read(&mut self, place: Place, origin: Span) {
        let routine = match place.ty {
            Type::Char => Routine::ReadChar,
            _ => Routine::ReadInt,
        };
        let location = self.locate(place);
        let old = self.load(location, origin);
        let new = self.call_runtime(routine, &[old], origin);
        self.store(location, new, origin);
    }

    fn free(&mut self, object: ExprId, origin: Span) {
        let pointer = self.expression(object);
        let routine = match self.program[object].ty {
            Type::Array(_) | Type::String => Routine::FreeArray,
            _ => {
                self.emit(Op::Check(Check::NotNull(pointer)), origin);
                Routine::FreePair
            }
        };
        self.call_runtime(routine, &[pointer], origin);
    }

    fn print(&mut self, printed: ExprId, newline: bool, origin: Span) {
        let routine = match self.program[printed].ty {
            Type::Int => Routine::PrintInt,
            Type::Bool => Routine::PrintBool,
            Type::Char => Routine::PrintChar,
            text if self.program.types.is_text(text) => Routine::PrintString,
            _ => Routine::PrintAddress,
        };
        let value = self.expression(printed);
        self.call_runtime(routine, &[value], origin);
        if newline {
            self.call_runtime(Routine::PrintNewline, &[], origin);
        }
    }
}
