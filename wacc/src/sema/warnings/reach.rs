//! Follows the flow of control, and finds the statements that it never reaches.

use super::Walk;
use super::failures::Known;
use crate::diagnostics::Code;
use crate::sema::typed::{BlockId, ExprId, ExprKind, Span, Statement, StatementKind};

/// Whether control goes on to the next statement.
#[derive(Clone, Copy)]
enum Flow {
    Continues,
    /// It never does, because of this place.
    Stops(Span, &'static str),
}

impl Walk<'_> {
    pub(super) fn bodies(&mut self) {
        for function in self.program.functions.values() {
            self.block(function.body, true);
        }
        self.block(self.program.main, false);
    }

    /// `must_return` if the grammar makes the block end in `return` or `exit`.
    fn block(&mut self, block: BlockId, must_return: bool) -> Flow {
        let mut rest = self.program[block].statements.as_slice();
        while let [statement, later @ ..] = rest {
            let flow = self.statement(statement, must_return && later.is_empty());
            if let Flow::Stops(cause, why) = flow {
                // After a `return` or `exit` of its own, a block needs no other.
                let is_final = matches!(
                    statement.kind,
                    StatementKind::Return(_) | StatementKind::Exit(_)
                );
                self.unreachable(later, must_return && !is_final, cause, why);
                return flow;
            }
            rest = later;
        }
        Flow::Continues
    }

    fn statement(&mut self, statement: &Statement, must_return: bool) -> Flow {
        match statement.kind {
            StatementKind::Skip => {}
            StatementKind::Declare { variable, value } => {
                let value = self.evaluate(value);
                self.constants[variable] = value.filter(|_| !self.usage.is_assigned(variable));
            }
            StatementKind::Assign { place, value } => {
                self.evaluate(value);
                self.access(place.kind, place.span);
            }
            StatementKind::Read(place) => {
                self.access(place.kind, place.span);
            }
            StatementKind::Free(value) => self.dereference("free", value, statement.span),
            StatementKind::Print { value, .. } => {
                self.evaluate(value);
            }
            StatementKind::Return(value) => {
                self.evaluate(value);
                return Flow::Stops(statement.span, "the function returns here");
            }
            StatementKind::Exit(code) => {
                self.evaluate(code);
                return Flow::Stops(statement.span, "the program ends here");
            }
            StatementKind::If {
                condition,
                then_block,
                else_block,
            } => {
                let flows = [(then_block, true), (else_block, false)];
                let known = self.evaluate(condition);
                let flows = flows
                    .map(|(block, when)| self.guarded(block, condition, known, when, must_return));
                if let [Flow::Stops(..), Flow::Stops(..)] = flows {
                    let why = "neither branch of this `if` carries on";
                    return Flow::Stops(self.program[condition].span, why);
                }
            }
            StatementKind::While { condition, body } => {
                let known = self.evaluate(condition);
                self.guarded(body, condition, known, true, false);
                if let ExprKind::Bool(true) = self.program[condition].kind {
                    let why = "this is never false, so nothing follows the loop";
                    return Flow::Stops(self.program[condition].span, why);
                }
            }
            StatementKind::Block(block) => return self.block(block, must_return),
        }
        Flow::Continues
    }

    /// A block that runs if `condition`, whose value may be `known`, is `when`.
    fn guarded(
        &mut self,
        block: BlockId,
        condition: ExprId,
        known: Option<Known>,
        when: bool,
        must_return: bool,
    ) -> Flow {
        if known != Some(Known::from(!when)) {
            return self.block(block, must_return);
        }
        // A condition with variables in it is a setting or a guard, and is there to be changed.
        let (program, condition) = (self.program, &self.program[condition]);
        if let ExprKind::Bool(_) = condition.kind {
            let why = if when {
                "this is never true"
            } else {
                "this is never false"
            };
            self.unreachable(&program[block].statements, must_return, condition.span, why);
        }
        Flow::Continues
    }

    /// Reports dead statements, but not those that only the grammar asks for.
    fn unreachable(&mut self, dead: &[Statement], must_return: bool, cause: Span, why: &str) {
        let is_required = |statement: &Statement| match statement.kind {
            StatementKind::Skip => true,
            StatementKind::Return(_) | StatementKind::Exit(_) => must_return,
            _ => false,
        };
        if let (Some(first), Some(last)) = (dead.first(), dead.last())
            && !dead.iter().all(is_required)
        {
            let warning =
                Code::UnreachableCode.at(first.span.to(last.span), "this code never runs");
            self.warnings.push(warning.related(cause, why));
        }
    }
}
