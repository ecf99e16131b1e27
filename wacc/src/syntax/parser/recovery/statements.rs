//! Mistakes in single statements.

use super::blocks::closes_block;
use crate::syntax::ast::{Block, BlockId, ExprId, Statement, StatementKind};
use crate::syntax::lexer::{STATEMENT_KEYWORDS, Token, TokenKind};
use crate::syntax::parser::{Parser, starts_type};
use crate::syntax::{Span, errors, other_languages};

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
        kind.starts_statement() || (may_start && (!self.recovery.lost || self.at_line_start()))
    }

    /// Corrects a misspelt keyword at the start of a statement.
    pub(crate) fn mend_first_word(&mut self) {
        if self.kind() == TokenKind::Name && !self.at_untyped_function() && !self.at_for_loop() {
            let is_type = self.at_unknown_type() && self.mend_keyword(&TYPE_KEYWORDS);
            let _ = is_type
                || self.mend_keyword(&STATEMENT_KEYWORDS)
                || self.mend_keyword(&[TokenKind::Pair, TokenKind::Fst, TokenKind::Snd]);
        }
    }

    /// Whether a place starts here, and not a name that is something else.
    pub(crate) fn at_place_to_assign(&self) -> bool {
        use TokenKind::{Fst, Name, OpenParen, Semicolon, Snd};
        match (self.kind(), self.next_token().kind) {
            (Fst | Snd, _) => true,
            (Name, next) if matches!(next, OpenParen | Semicolon) || closes_block(next) => false,
            (Name, _) => !(self.at_for_loop() || self.at_unknown_type() || self.at_prose()),
            _ => false,
        }
    }

    /// Consumes the `then`, `do` or `is` that ends a header, or whatever stands in its place.
    pub(crate) fn open(&mut self, opener: Span, keyword: TokenKind) {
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
            self.recovery.balance.count(found.kind, -1);
            self.recovery.balance.count(keyword, 1);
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
            self.recovery.balance.count(keyword, 1);
        }
    }

    /// Whether `else` is here, and belongs to the innermost `if`.
    pub(crate) fn at_own_else(&self) -> bool {
        self.kind() == TokenKind::Else
            && !self.at_else_if()
            && !self.belongs_further_out(TokenKind::Else)
    }

    /// The rest of an `if` that has no `else` where it should.
    pub(crate) fn recover_else(&mut self, opener: Token) -> BlockId {
        if self.kind() == TokenKind::Else && self.at_else_if() {
            return self.else_if(opener);
        }
        let block = self.unmarked_branch(opener);
        self.close(opener, TokenKind::Fi);
        block
    }

    fn unmarked_branch(&mut self, opener: Token) -> BlockId {
        let span = self.after_previous();
        if self.at_unmarked_else() {
            self.report(errors::unmarked_else(opener.span, span));
            self.recovery.balance.count(TokenKind::Else, 1);
            return self.block(TokenKind::Fi);
        }
        self.error(errors::missing_else(opener.span, span));
        self.recovery.balance.count(TokenKind::Else, 1);
        let statements = Vec::new();
        self.nodes.blocks.push(Block { statements, span })
    }

    /// `'elif' expr 'then' block 'else' block 'fi'`, whose `fi` closes both.
    fn else_if(&mut self, opener: Token) -> BlockId {
        let word = self.pass_landmark();
        let condition = self.condition(opener, TokenKind::Then);
        let kind = self.nested(|parser| parser.branches(opener, condition));
        self.report(other_languages::else_if(
            word,
            self.text(word),
            self.after_previous(),
        ));
        let span = self.span_from(word);
        let statements = vec![Statement { kind, span }];
        self.nodes.blocks.push(Block { statements, span })
    }

    /// What starts like no statement. It may turn out to be a function, which gives `None`.
    pub(crate) fn recover_statement(&mut self) -> Option<StatementKind> {
        if self.at_for_loop() {
            Some(self.for_loop())
        } else if self.at_untyped_function() || self.at_unknown_type() {
            self.variable_declaration()
        } else {
            Some(self.stray_statement())
        }
    }

    fn stray_statement(&mut self) -> StatementKind {
        let first = self.token();
        if self.prose() || self.short_assignment(first.span, None) {
            return StatementKind::Error;
        }
        match (first.kind, self.next_token().kind) {
            (TokenKind::Call, _) | (TokenKind::Name, TokenKind::OpenParen) => {
                let call = self.whole_value();
                let error = self.unassigned_call(call);
                self.error(error.notes(other_languages::advice(self.text(first.span))));
                StatementKind::Error
            }
            (TokenKind::Name, next) if next == TokenKind::Semicolon || closes_block(next) => {
                self.error(errors::lone_name(first.span, self.text(first.span)));
                self.advance();
                StatementKind::Error
            }
            (TokenKind::Star, TokenKind::Name) => {
                self.pointer();
                StatementKind::Error
            }
            _ => self.not_a_statement(),
        }
    }

    /// Goes on from a place that no `=` follows.
    pub(crate) fn recover_assignment(&mut self, target: ExprId) -> StatementKind {
        let place = self.nodes[target].span;
        if self.short_assignment(place, Some(place)) || !self.assignment_sign() {
            return StatementKind::Error;
        }
        let value = self.value();
        StatementKind::Assign { target, value }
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
            TokenKind::Then if self.recovery.balance.restore(TokenKind::If, TokenKind::Fi) => {
                self.nested(|parser| parser.branches(token, condition))
            }
            TokenKind::Do
                if self
                    .recovery
                    .balance
                    .restore(TokenKind::While, TokenKind::Done) =>
            {
                self.nested(|parser| parser.loop_body(token, condition))
            }
            _ => StatementKind::Error,
        }
    }
}
