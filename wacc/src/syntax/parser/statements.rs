//! Single statements.

use super::Parser;
use super::blocks::closes_block;
use super::declarations::starts_type;
use crate::syntax::ast::{Block, BlockId, ExprId, Statement, StatementKind};
use crate::syntax::lexer::{Token, TokenKind};
use crate::syntax::{Span, errors, habits};

/// The keywords that start a statement and can be nowhere else.
pub(super) const STATEMENT_KEYWORDS: [TokenKind; 10] = [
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

pub(super) const TYPE_KEYWORDS: [TokenKind; 5] = [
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
        if self.kind() == TokenKind::Name && !self.at_untyped_function() && !self.at_for_loop() {
            let is_type = self.at_unknown_type() && self.mend_keyword(&TYPE_KEYWORDS);
            let _ = is_type
                || self.mend_keyword(&STATEMENT_KEYWORDS)
                || self.mend_keyword(&[TokenKind::Pair, TokenKind::Fst, TokenKind::Snd]);
        }
        let (start, first) = (self.position, self.token());
        let kind = if STATEMENT_KEYWORDS.contains(&first.kind) {
            self.pass_landmark();
            self.keyword_statement(first)
        } else if self.at_for_loop() {
            self.for_loop()
        } else if starts_type(first.kind) || self.at_untyped_function() || self.at_unknown_type() {
            self.variable_or_function(functions_allowed)?
        } else {
            self.assignment()
        };
        self.report_misplaced_values(start);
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
                let condition = self.condition(keyword, TokenKind::Then);
                self.nested(|parser| parser.branches(keyword, condition))
            }
            TokenKind::While => {
                let condition = self.condition(keyword, TokenKind::Do);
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
    fn condition(&mut self, opener: Token, keyword: TokenKind) -> ExprId {
        let start = self.position - 1;
        self.in_condition = true;
        let condition = self.expr();
        self.in_condition = false;
        self.report_misplaced_values(start);
        self.opening_keyword(opener.span, keyword);
        condition
    }

    /// Consumes the `then`, `do` or `is` that ends a header, or whatever stands in its place.
    pub(super) fn opening_keyword(&mut self, opener: Span, keyword: TokenKind) {
        use TokenKind::{Do, Is, Semicolon, Then};
        self.mend_keyword(&[keyword]);
        let (found, gap) = (self.token(), self.after_previous());
        if found.kind == keyword {
            self.pass_landmark();
            return;
        }
        if found.kind == Semicolon && self.next_token().kind == keyword {
            self.report(errors::stray_semicolon(found.span));
            self.advance();
        } else if matches!(found.kind, Then | Do | Is) || self.text(found.span) == ":" {
            self.report(errors::missing_keyword(keyword, gap.to(found.span), opener));
            self.balance.count(found.kind, -1);
            self.balance.count(keyword, 1);
            self.pass_landmark();
            return;
        } else if self.at_statement() || self.at_line_start() || closes_block(found.kind) {
            self.error(errors::missing_keyword(keyword, gap, opener));
        } else {
            self.expect(keyword);
        }
        while self.kind() != Is && !self.at_landmark() {
            self.advance();
        }
        if matches!(self.kind(), Then | Do | Is) {
            self.pass_landmark();
        } else {
            self.balance.count(keyword, 1);
        }
    }

    fn branches(&mut self, opener: Token, condition: ExprId) -> StatementKind {
        let then_block = self.block(TokenKind::Else);
        let else_block = if self.kind() == TokenKind::Else && self.at_else_if() {
            self.else_if(opener)
        } else {
            let block = self.else_branch(opener);
            self.close(opener, TokenKind::Fi);
            block
        };
        StatementKind::If {
            condition,
            then_block,
            else_block,
        }
    }

    fn else_branch(&mut self, opener: Token) -> BlockId {
        let is_outer = self.belongs_further_out(TokenKind::Else);
        if self.kind() == TokenKind::Else && !is_outer {
            self.pass_landmark();
            return self.block(TokenKind::Fi);
        }
        let span = self.after_previous();
        if self.at_unmarked_else() {
            self.report(errors::unmarked_else(opener.span, span));
            self.balance.count(TokenKind::Else, 1);
            return self.block(TokenKind::Fi);
        }
        self.error(errors::missing_else(opener.span, span));
        self.balance.count(TokenKind::Else, 1);
        let statements = Vec::new();
        self.nodes.blocks.push(Block { statements, span })
    }

    /// `'elif' expr 'then' block 'else' block 'fi'`, whose `fi` closes both.
    fn else_if(&mut self, opener: Token) -> BlockId {
        let word = self.pass_landmark();
        let condition = self.condition(opener, TokenKind::Then);
        let kind = self.nested(|parser| parser.branches(opener, condition));
        self.report(habits::else_if(
            word,
            self.text(word),
            self.after_previous(),
        ));
        let span = self.span_from(word);
        let statements = vec![Statement { kind, span }];
        self.nodes.blocks.push(Block { statements, span })
    }

    fn loop_body(&mut self, opener: Token, condition: ExprId) -> StatementKind {
        let body = self.block(TokenKind::Done);
        self.close(opener, TokenKind::Done);
        StatementKind::While { condition, body }
    }

    /// `statement ::= place '=' value`
    fn assignment(&mut self) -> StatementKind {
        let first = self.token();
        if self.prose() || self.short_assignment(first.span, None) {
            return StatementKind::Error;
        }
        match (first.kind, self.next_token().kind) {
            (TokenKind::Call, _) | (TokenKind::Name, TokenKind::OpenParen) => {
                let call = self.whole_value();
                let error = self.unassigned_call(call);
                self.error(error.notes(habits::advice(self.text(first.span))));
                StatementKind::Error
            }
            (TokenKind::Name, next) if next == TokenKind::Semicolon || closes_block(next) => {
                self.error(errors::lone_name(first.span, self.text(first.span)));
                self.advance();
                StatementKind::Error
            }
            (TokenKind::Name | TokenKind::Fst | TokenKind::Snd, _) => {
                let target = self.place();
                if self.short_assignment(first.span, Some(self.nodes[target].span))
                    || !self.assignment_sign()
                {
                    return StatementKind::Error;
                }
                let value = self.value();
                StatementKind::Assign { target, value }
            }
            (TokenKind::Star, TokenKind::Name) => {
                self.pointer();
                StatementKind::Error
            }
            _ => self.not_a_statement(),
        }
    }

    /// Consumes `=`, or the `==` that was written for it.
    pub(super) fn assignment_sign(&mut self) -> bool {
        if self.kind() != TokenKind::Equal {
            return self.expect(TokenKind::Assign);
        }
        let error = self.unexpected("`=`");
        let sign = self.advance();
        self.error(error.fix("`==` compares; assign with `=`", sign, "="));
        true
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
