//! Mistakes in the program's outline: between statements, and in the keywords that close blocks.

use std::ops::ControlFlow;

use crate::diagnostics::Code;
use crate::syntax::ast::{BlockId, Statement, StatementKind};
use crate::syntax::lexer::{Token, TokenKind};
use crate::syntax::parser::Parser;
use crate::syntax::{Span, errors};

/// Recovery looks at most this many tokens ahead, so that it takes linear time.
const LOOKAHEAD: usize = 300;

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

    pub(super) fn surplus(&self, closer: TokenKind) -> i64 {
        match closer {
            TokenKind::End => self.ends,
            TokenKind::Else => self.elses,
            TokenKind::Fi => self.fis,
            TokenKind::Done => self.dones,
            _ => 0,
        }
    }
}

pub(super) fn closes_block(kind: TokenKind) -> bool {
    use TokenKind::{Done, Else, End, EndOfFile, Fi};
    matches!(kind, End | Else | Fi | Done | EndOfFile)
}

/// The block that is being parsed.
#[derive(Clone, Copy)]
pub(crate) struct OpenBlock {
    closer: TokenKind,
    is_main: bool,
    /// The indentation of the statement that holds it, if its own statements are further in.
    margin: Option<usize>,
}

impl Parser<'_> {
    pub(crate) fn reject_text_after_program(&mut self) {
        let end = self.tokens[self.position.saturating_sub(1)];
        if self.kind() == TokenKind::Semicolon && self.next_token().kind == TokenKind::EndOfFile {
            self.error(errors::stray_semicolon(self.token().span));
        } else if self.kind() != TokenKind::EndOfFile && !self.has_missed_function() {
            self.error(errors::text_after_program(self.token().span, end.span));
        }
    }

    /// Whether an error hid a function's header, so that its `end` was taken for the program's.
    fn has_missed_function(&self) -> bool {
        let passed = self.tokens[..self.position].iter();
        let headers = passed.filter(|token| token.kind == TokenKind::Is).count();
        !self.errors.is_empty() && headers > self.functions.len()
    }

    /// Parses a program that has no `begin`.
    pub(crate) fn recover_program(&mut self) -> BlockId {
        let first = self.token().span;
        self.recovery.lost = !self.at_statement();
        self.recovery
            .balance
            .restore(TokenKind::Begin, TokenKind::End);
        let main = self.block(TokenKind::End);
        let mut edits = vec![(Span::at(first.start), "begin\n".to_owned())];
        let has_end = self.eat(TokenKind::End);
        match self.nodes[main].statements[..] {
            _ if has_end => {}
            // The `begin` is there, but after the functions.
            [only] if matches!(only.kind, StatementKind::Block(_)) => {
                let begin = self
                    .tokens
                    .partition_point(|token| token.span.start < only.span.start);
                edits.push((self.tokens[begin].span, String::new()));
            }
            [] => {
                // The main body went missing with its `begin` and `end`.
                self.errors.pop_if(|error| error.code == Code::EmptyBlock);
                edits.push((self.after_previous(), "\nskip\nend".to_owned()));
            }
            _ => edits.push((self.after_previous(), "\nend".to_owned())),
        }
        if self.tokens.len() == 1 {
            let has_comments = !self.comments.is_empty();
            self.errors.push(errors::no_program(first, has_comments));
        } else {
            // Text that is no statement either, such as `program`, is this same mistake.
            self.errors.insert(0, errors::missing_begin(first, edits));
        }
        main
    }

    pub(crate) fn enter_block(&mut self, closer: TokenKind) -> OpenBlock {
        // Only a block that is indented shows by its layout where it ends.
        let is_indented = |margin: &usize| self.indentation(0).is_none_or(|own| own > *margin);
        OpenBlock {
            closer,
            margin: self.recovery.margin.filter(is_indented),
            is_main: !std::mem::take(&mut self.recovery.in_header) && self.depth == 0,
        }
    }

    /// Whether the block goes on, once any stray `;` and closing keywords are skipped.
    pub(crate) fn has_statement(&mut self, block: OpenBlock, is_first: bool) -> bool {
        self.recovery.functions_allowed = block.is_main && is_first;
        self.skip_stray_closers(block.closer);
        while self.kind() == TokenKind::Semicolon {
            self.error(errors::stray_semicolon(self.token().span));
            self.advance();
            self.skip_stray_closers(block.closer);
        }
        if closes_block(self.kind()) && is_first {
            let follows_functions = block.is_main && !self.functions.is_empty();
            let note = "after its functions, a program needs a main body";
            let error = errors::empty_block(self.token());
            self.report(error.notes(follows_functions.then_some(note)));
            self.recovery.lost |= self.kind() == TokenKind::EndOfFile;
        }
        !closes_block(self.kind())
    }

    pub(crate) fn reject_semicolon_after_function(&mut self) {
        if self.kind() == TokenKind::Semicolon {
            let semicolon = self.advance();
            self.report(errors::semicolon_after_function(semicolon));
        }
    }

    fn mend_closer(&mut self, closer: TokenKind) {
        if closer == TokenKind::Else && self.at_else_if() && !self.at_assignment() {
            self.tokens[self.position].kind = TokenKind::Else;
        }
        self.mend_keyword(&[closer]);
    }

    pub(super) fn at_else_if(&self) -> bool {
        matches!(self.text(self.token().span), "elif" | "elsif" | "elseif")
    }

    /// Whether the file lacks a `closer`, and what comes next shows that this block is the one.
    fn has_left_block(&self, closer: TokenKind, margin: Option<usize>) -> bool {
        if self.recovery.balance.surplus(closer) >= 0 {
            return false;
        }
        let next = usize::from(self.kind() == TokenKind::Semicolon);
        let is_outdented = (margin.zip(self.indentation(next)))
            .is_some_and(|(margin, indentation)| indentation <= margin);
        let is_function = closer == TokenKind::End && self.depth == 0 && self.at_simple_function();
        !closes_block(self.ahead(next).kind)
            && (is_outdented || (is_function && self.recovery.margin.is_some()))
    }

    /// Whether a statement starts here with no `;` before it, in an `if` that has no `else`.
    pub(super) fn at_unmarked_else(&self) -> bool {
        if self.recovery.balance.surplus(TokenKind::Else) >= 0
            || self.recovery.lost
            || !self.at_statement()
        {
            return false;
        }
        let mut inner_ifs = 0;
        for token in self.tokens[self.position..].iter().take(LOOKAHEAD) {
            match token.kind {
                TokenKind::If => inner_ifs += 1,
                TokenKind::Fi if inner_ifs > 0 => inner_ifs -= 1,
                TokenKind::Else if inner_ifs == 0 => return false,
                TokenKind::Fi => return self.recovery.balance.surplus(TokenKind::Fi) >= 0,
                _ => {}
            }
        }
        false
    }

    /// Finds the `;` or the closing keyword after a statement. It breaks if the block has ended
    /// without one.
    pub(crate) fn mend_statement_end(
        &mut self,
        block: OpenBlock,
        statement: Statement,
    ) -> ControlFlow<()> {
        let closer = block.closer;
        self.mend_closer(closer);
        if self.has_left_block(closer, block.margin)
            || (closer == TokenKind::Else && self.at_unmarked_else())
        {
            return ControlFlow::Break(());
        }
        self.skip_stray_closers(closer);
        if self.kind() != TokenKind::Semicolon && !closes_block(self.kind()) {
            let starts_line =
                self.at_line_start() && matches!(self.kind(), TokenKind::Name | TokenKind::Call);
            if self.at_statement() || (starts_line && !self.recovery.lost) {
                let gap = self.after_previous();
                self.report(errors::missing_semicolon(gap, self.token().span));
                return ControlFlow::Continue(());
            }
            let note = match (statement.kind, self.kind()) {
                (_, TokenKind::Unknown | TokenKind::CloseParen | TokenKind::CloseBracket) => None,
                (StatementKind::Print { .. }, _) => Some("each value needs a `print` of its own"),
                (StatementKind::Declare { .. }, TokenKind::Comma) => {
                    Some("each variable needs a declaration of its own")
                }
                (StatementKind::Declare { .. } | StatementKind::Assign { .. }, _) => {
                    Some("the value ends before this; an operator may be missing")
                }
                _ => None,
            };
            let error = self.unexpected(&format!("`;` or `{}`", closer.spelling()));
            self.error(error.notes(note));
            self.skip_to_landmark();
        }
        ControlFlow::Continue(())
    }

    pub(crate) fn reject_trailing_semicolon(&mut self, semicolon: Span, closer: TokenKind) {
        if closer == TokenKind::Else && self.at_else_if() {
            self.mend_closer(closer);
        }
        if closes_block(self.kind()) && self.kind() != TokenKind::EndOfFile {
            self.report(errors::trailing_semicolon(semicolon));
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
            && self.recovery.balance.surplus(self.kind()) > 0
            && self.recovery.balance.surplus(closer) >= 0
        {
            let stray = self.token();
            self.error(errors::stray_closer(stray));
            self.recovery.balance.count(stray.kind, -1);
            self.advance();
        }
    }

    /// In a file that is short of `closer`s, one left of the margin closes something further out.
    pub(super) fn belongs_further_out(&self, closer: TokenKind) -> bool {
        self.recovery.balance.surplus(closer) < 0
            && (self.recovery.margin.zip(self.indentation(0)))
                .is_some_and(|(margin, own)| own < margin)
    }

    /// Consumes the keyword that closes the construct which `opener` began.
    pub(crate) fn close(&mut self, opener: Token, closer: TokenKind) {
        let found = self.token();
        if found.kind == closer && !self.belongs_further_out(closer) {
            self.pass_landmark();
            return;
        }
        if self.recovery.balance.surplus(found.kind) > 0 {
            self.recovery.balance.count(found.kind, -1);
            self.advance();
            // `end if` and `end while` are one closer.
            if self.kind() == opener.kind && !self.at_line_start() {
                self.recovery.balance.count(opener.kind, -1);
                self.advance();
            }
            let span = self.span_from(found.span);
            self.report(errors::wrong_closer(
                opener,
                closer,
                Token { span, ..found },
            ));
            self.recovery.lost = false;
        } else {
            self.error(errors::unclosed(opener, closer, self.after_previous()));
        }
        self.recovery.balance.count(closer, 1);
    }
}
