//! Checks statements.

use super::Checker;
use super::errors::{self, Reason};
use super::typed::{Block, BlockId, ExprId, Place, Span, Statement, StatementKind, Type};
use super::values::Wanted;
use crate::syntax::ast;

impl Checker<'_> {
    pub(super) fn block(&mut self, block: ast::BlockId) -> BlockId {
        let ast::Block { statements, span } = &self.nodes[block];
        let scope = self.names.open_scope();
        let statements = statements
            .iter()
            .map(|statement| Statement {
                // A statement too broken to have a typed form has been reported.
                kind: (self.statement(statement, *span)).unwrap_or(StatementKind::Skip),
                span: statement.span,
            })
            .collect();
        self.names.close_scope(scope);
        self.program.blocks.push(Block {
            statements,
            span: *span,
        })
    }

    fn statement(&mut self, statement: &ast::Statement, block: Span) -> Option<StatementKind> {
        Some(match statement.kind {
            ast::StatementKind::Error => return None,
            ast::StatementKind::Skip => StatementKind::Skip,
            ast::StatementKind::Declare { declaration, value } => {
                let ty = self.ty(declaration.ty);
                let reason = Reason::Declared(self.nodes[declaration.ty].span);
                // The value comes first, because the variable is not in scope in it.
                let value = self.value_for(value, Wanted { ty, reason });
                let scope = Span::at(statement.span.end).to(block);
                let variable =
                    self.declare_variable(declaration.name, ty, scope, errors::duplicate_variable);
                StatementKind::Declare { variable, value }
            }
            ast::StatementKind::Assign { target, value } => self.assignment(target, value)?,
            ast::StatementKind::Read(target) => StatementKind::Read(self.read_target(target)?),
            ast::StatementKind::Free(value) => StatementKind::Free(self.freed(value)),
            ast::StatementKind::Return(value) => {
                StatementKind::Return(self.returned(value, statement.span))
            }
            ast::StatementKind::Exit(code) => {
                StatementKind::Exit(self.value_for(code, Wanted::EXIT_CODE))
            }
            ast::StatementKind::Print { value, newline } => StatementKind::Print {
                value: self.expr(value),
                newline,
            },
            ast::StatementKind::If {
                condition,
                then_block,
                else_block,
            } => StatementKind::If {
                condition: self.value_for(condition, Wanted::CONDITION),
                then_block: self.block(then_block),
                else_block: self.block(else_block),
            },
            ast::StatementKind::While { condition, body } => StatementKind::While {
                condition: self.value_for(condition, Wanted::CONDITION),
                body: self.block(body),
            },
            ast::StatementKind::Block(block) => StatementKind::Block(self.block(block)),
        })
    }

    fn assignment(&mut self, target: ast::ExprId, value: ast::ExprId) -> Option<StatementKind> {
        let span = self.nodes[target].span;
        let place = self.place(target);
        let (value, ty) = match place.map_or(Some(Type::Error), |place| place.ty) {
            Some(ty) => {
                let declared_at = place.and_then(|place| self.declaration_of(place.kind));
                let reason = Reason::Target(span, declared_at);
                (self.value_for(value, Wanted { ty, reason }), ty)
            }
            // An element of an erased pair takes the type of the other side.
            None => {
                let value = self.expr(value);
                (value, self.program[value].ty)
            }
        };
        let kind = place?.kind;
        let place = Place { kind, ty, span };
        Some(StatementKind::Assign { place, value })
    }

    fn read_target(&mut self, target: ast::ExprId) -> Option<Place> {
        let span = self.nodes[target].span;
        let place = self.place(target)?;
        let ty = place.ty.unwrap_or_else(|| self.unknown_element_type(span));
        if !matches!(ty, Type::Int | Type::Char | Type::Error) {
            let found = self.found(span, ty);
            self.errors.push(errors::not_readable(found));
        }
        let kind = place.kind;
        Some(Place { kind, ty, span })
    }

    fn freed(&mut self, value: ast::ExprId) -> ExprId {
        let value = self.expr(value);
        if let Type::Int | Type::Bool | Type::Char | Type::String = self.program[value].ty {
            self.errors.push(errors::not_freeable(self.describe(value)));
        }
        value
    }

    fn returned(&mut self, value: ast::ExprId, statement: Span) -> ExprId {
        let Some(function) = self.current else {
            self.errors.push(errors::return_from_main(statement));
            return self.expr(value);
        };
        let signature = &self.signatures[function];
        let wanted = Wanted {
            ty: signature.result,
            reason: Reason::Result(self.nodes[signature.definition.header.ty].span),
        };
        self.value_for(value, wanted)
    }
}
