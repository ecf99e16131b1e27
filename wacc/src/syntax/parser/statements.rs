//! Single statements.

use super::Parser;
use super::declarations::starts_type;
use crate::syntax::ast::{Block, ExprId, Statement, StatementKind};
use crate::syntax::errors;
use crate::syntax::lexer::{Token, TokenKind};

/// The keywords that start a statement and can be nowhere else.
const STATEMENT_KEYWORDS: [TokenKind; 10] = [
    TokenKind::Skip,
    TokenKind::Read,
    TokenKind::Free,
    TokenKind::Return,
    TokenKind::Exit,
    TokenKind::Print,
    TokenKind::Println,
    TokenKind::If,
    TokenKind::While,
    TokenKind::Begin,
];

const TYPE_KEYWORDS: [TokenKind; 5] = [
    TokenKind::Int,
    TokenKind::Bool,
    TokenKind::Char,
    TokenKind::String,
    TokenKind::Pair,
];

impl Parser<'_> {
    /// Whether a statement surely starts here, even though no `;` came before.
    pub(super) fn at_statement(&self) -> bool {
        let kind = self.kind();
        let may_start = starts_type(kind)
            || matches!(kind, TokenKind::Fst | TokenKind::Snd)
            || self.at_assignment();
        STATEMENT_KEYWORDS.contains(&kind) || (may_start && (!self.lost || self.at_line_start()))
    }

    /// Consumes at least one token. A function goes to the list of functions, and yields `None`.
    pub(super) fn statement(&mut self, functions_allowed: bool) -> Option<Statement> {
        if !self.at_untyped_function() && !self.mend_keyword(&STATEMENT_KEYWORDS) {
            self.mend_keyword(&TYPE_KEYWORDS);
        }
        let first = self.token();
        let kind = if STATEMENT_KEYWORDS.contains(&first.kind) {
            self.pass_landmark();
            self.keyword_statement(first)
        } else if starts_type(first.kind) || self.at_untyped_function() {
            self.variable_or_function(functions_allowed)?
        } else {
            self.assignment()
        };
        let span = self.span_from(first.span);
        Some(Statement { kind, span })
    }

    /// ```text
    /// statement ::= 'skip' | 'read' place | ('free' | 'return' | 'exit' | 'print' | 'println') expr
    ///             | 'if' expr 'then' block 'else' block 'fi'
    ///             | 'while' expr 'do' block 'done'
    ///             | 'begin' block 'end'
    /// ```
    fn keyword_statement(&mut self, keyword: Token) -> StatementKind {
        match keyword.kind {
            TokenKind::Read => StatementKind::Read(self.place()),
            TokenKind::Free => StatementKind::Free(self.expr()),
            TokenKind::Return => StatementKind::Return(self.expr()),
            TokenKind::Exit => StatementKind::Exit(self.expr()),
            TokenKind::Print | TokenKind::Println => StatementKind::Print {
                value: self.expr(),
                newline: keyword.kind == TokenKind::Println,
            },
            TokenKind::If => {
                let condition = self.condition(TokenKind::Then);
                self.nested(|parser| parser.branches(keyword, condition))
            }
            TokenKind::While => {
                let condition = self.condition(TokenKind::Do);
                self.nested(|parser| parser.loop_body(keyword, condition))
            }
            TokenKind::Begin => {
                let block = self.nested(|parser| parser.block(TokenKind::End));
                self.close(keyword, TokenKind::End);
                StatementKind::Block(block)
            }
            _ => StatementKind::Skip,
        }
    }

    /// A condition and the `then` or `do` after it.
    fn condition(&mut self, keyword: TokenKind) -> ExprId {
        let condition = self.expr();
        self.mend_keyword(&[keyword]);
        if self.kind() == TokenKind::Assign {
            self.error(errors::assignment_in_condition(self.token().span));
        }
        if self.kind() != keyword {
            self.expect(keyword);
            self.skip_to_landmark();
        }
        if matches!(self.kind(), TokenKind::Then | TokenKind::Do) {
            self.pass_landmark();
        }
        condition
    }

    fn branches(&mut self, opener: Token, condition: ExprId) -> StatementKind {
        let then_block = self.block(TokenKind::Else);
        let else_block = if self.kind() == TokenKind::Else {
            self.pass_landmark();
            self.block(TokenKind::Fi)
        } else {
            let span = self.after_previous();
            self.error(errors::missing_else(opener.span, span));
            self.balance.count(TokenKind::Else, 1);
            let statements = Vec::new();
            self.nodes.blocks.push(Block { statements, span })
        };
        self.close(opener, TokenKind::Fi);
        StatementKind::If {
            condition,
            then_block,
            else_block,
        }
    }

    fn loop_body(&mut self, opener: Token, condition: ExprId) -> StatementKind {
        let body = self.block(TokenKind::Done);
        self.close(opener, TokenKind::Done);
        StatementKind::While { condition, body }
    }

    /// `statement ::= place '=' value`
    fn assignment(&mut self) -> StatementKind {
        let first = self.token();
        match (first.kind, self.next_token().kind) {
            (TokenKind::Call, _) | (TokenKind::Name, TokenKind::OpenParen) => {
                self.error(errors::call_as_statement(first.span));
                self.advance();
                StatementKind::Error
            }
            (TokenKind::Name | TokenKind::Fst | TokenKind::Snd, _) => {
                let target = self.place();
                if !self.expect(TokenKind::Assign) {
                    return StatementKind::Error;
                }
                let value = self.value();
                StatementKind::Assign { target, value }
            }
            _ => self.not_a_statement(),
        }
    }

    /// After a lost `if` or `while`, still parses the blocks, so that `fi` or `done` is no surprise.
    fn not_a_statement(&mut self) -> StatementKind {
        self.expected("a statement");
        let token = self.token();
        self.advance();
        let condition = self.error_expr(token.span);
        match token.kind {
            TokenKind::Then if self.balance.restore(TokenKind::If, TokenKind::Fi) => {
                self.nested(|parser| parser.branches(token, condition))
            }
            TokenKind::Do if self.balance.restore(TokenKind::While, TokenKind::Done) => {
                self.nested(|parser| parser.loop_body(token, condition))
            }
            _ => StatementKind::Error,
        }
    }
}
