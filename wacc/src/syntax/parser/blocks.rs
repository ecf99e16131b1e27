//! The program, sequences of statements, and the keywords that close them.

use super::Parser;
use crate::diagnostics::Diagnostic;
use crate::syntax::ast::{Block, BlockId, Statement, Tree};
use crate::syntax::errors;
use crate::syntax::lexer::{Token, TokenKind};

/// How many more of each closing keyword the file has than it needs.
///
/// Where `end` stands and `fi` should, this tells a missing `fi` from a `fi` written as `end`.
#[derive(Default)]
pub(super) struct Balance {
    ends: i64,
    elses: i64,
    fis: i64,
    dones: i64,
}

impl Balance {
    pub(super) fn count(&mut self, kind: TokenKind, times: i64) {
        match kind {
            TokenKind::Begin | TokenKind::Is => self.ends -= times,
            TokenKind::While => self.dones -= times,
            TokenKind::If => {
                self.elses -= times;
                self.fis -= times;
            }
            TokenKind::End => self.ends += times,
            TokenKind::Else => self.elses += times,
            TokenKind::Fi => self.fis += times,
            TokenKind::Done => self.dones += times,
            _ => {}
        }
    }

    /// If the file has a `closer` to spare, counts the `opener` that must have been lost.
    pub(super) fn restore(&mut self, opener: TokenKind, closer: TokenKind) -> bool {
        let was_lost = self.surplus(closer) > 0;
        if was_lost {
            self.count(opener, 1);
        }
        was_lost
    }

    fn surplus(&self, closer: TokenKind) -> i64 {
        match closer {
            TokenKind::End => self.ends,
            TokenKind::Else => self.elses,
            TokenKind::Fi => self.fis,
            TokenKind::Done => self.dones,
            _ => 0,
        }
    }
}

fn closes_block(kind: TokenKind) -> bool {
    use TokenKind::{Done, Else, End, EndOfFile, Fi};
    matches!(kind, End | Else | Fi | Done | EndOfFile)
}

impl Parser<'_> {
    /// `program ::= 'begin' function* block 'end'`
    pub(super) fn program(mut self) -> (Tree, Vec<Diagnostic>) {
        self.mend_keyword(&[TokenKind::Begin]);
        let begin = self.token();
        let has_begin = self.eat(TokenKind::Begin);
        if !has_begin {
            self.error(errors::missing_begin(begin.span));
            self.balance.count(TokenKind::Begin, 1);
        }
        let main = self.statements(TokenKind::End, true);
        if has_begin {
            self.close(begin, TokenKind::End);
        } else {
            self.eat(TokenKind::End);
        }
        let span = self.span_from(begin.span);
        if self.kind() != TokenKind::EndOfFile {
            let end = self.tokens[self.position.saturating_sub(1)];
            self.error(errors::text_after_program(self.token().span, end.span));
        }
        self.errors.sort_by_key(|error| error.primary.span.start);
        let tree = Tree {
            functions: self.functions,
            main,
            span,
            nodes: self.nodes,
            comments: self.comments,
            depth: self.deepest,
        };
        (tree, self.errors)
    }

    /// `block ::= statement (';' statement)*`, up to but not including `closer`.
    pub(super) fn block(&mut self, closer: TokenKind) -> BlockId {
        self.statements(closer, false)
    }

    fn statements(&mut self, closer: TokenKind, is_main: bool) -> BlockId {
        let mut statements: Vec<Statement> = Vec::new();
        loop {
            self.skip_stray_closers(closer);
            if closes_block(self.kind()) {
                if statements.is_empty() {
                    self.report(errors::empty_block(self.token().span));
                    self.lost |= self.kind() == TokenKind::EndOfFile;
                }
                break;
            }
            let functions_allowed = is_main && statements.is_empty();
            if let Some(statement) = self.statement(functions_allowed) {
                statements.push(statement);
                self.separator(closer);
            } else if self.kind() == TokenKind::Semicolon {
                let semicolon = self.advance();
                self.report(errors::semicolon_after_function(semicolon));
            }
        }
        let span = match (statements.first(), statements.last()) {
            (Some(first), Some(last)) => first.span.to(last.span),
            _ => self.after_previous(),
        };
        self.nodes.blocks.push(Block { statements, span })
    }

    /// Moves from the end of a statement to the start of the next, or to the end of the block.
    fn separator(&mut self, closer: TokenKind) {
        self.mend_keyword(&[closer]);
        self.skip_stray_closers(closer);
        if self.kind() != TokenKind::Semicolon && !closes_block(self.kind()) {
            if self.at_statement() {
                let gap = self.after_previous();
                self.report(errors::missing_semicolon(gap, self.token().span));
                return;
            }
            self.expected(&format!("`;` or `{}`", closer.spelling()));
            self.skip_to_landmark();
        }
        if self.kind() == TokenKind::Semicolon {
            let semicolon = self.pass_landmark();
            if closes_block(self.kind()) && self.kind() != TokenKind::EndOfFile {
                self.report(errors::trailing_semicolon(semicolon));
            }
        }
    }

    pub(super) fn at_landmark(&self) -> bool {
        use TokenKind::{Do, Semicolon, Then};
        let kind = self.kind();
        matches!(kind, Semicolon | Then | Do) || closes_block(kind) || self.at_statement()
    }

    pub(super) fn skip_to_landmark(&mut self) {
        while !self.at_landmark() {
            self.advance();
        }
    }

    /// Skips closing keywords that close nothing and do not stand in for `closer`.
    fn skip_stray_closers(&mut self, closer: TokenKind) {
        while self.kind() != closer
            && self.balance.surplus(self.kind()) > 0
            && self.balance.surplus(closer) >= 0
        {
            let stray = self.token();
            self.error(errors::stray_closer(stray));
            self.balance.count(stray.kind, -1);
            self.advance();
        }
    }

    /// Consumes the keyword that closes the construct which `opener` began.
    pub(super) fn close(&mut self, opener: Token, closer: TokenKind) {
        let found = self.token();
        if found.kind == closer {
            self.pass_landmark();
            return;
        }
        if self.balance.surplus(found.kind) > 0 {
            self.report(errors::wrong_closer(opener, closer, found));
            self.balance.count(found.kind, -1);
            self.pass_landmark();
        } else {
            self.error(errors::unclosed(opener, closer, self.after_previous()));
        }
        self.balance.count(closer, 1);
    }
}
