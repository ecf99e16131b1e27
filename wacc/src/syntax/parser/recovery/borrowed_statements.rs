//! Statements that other languages have: `x += 1`, `x++` and `for`. And plain prose.

use super::blocks::closes_block;
use crate::syntax::ast::{ExprKind, StatementKind};
use crate::syntax::lexer::{self, Token, TokenKind};
use crate::syntax::operator::binary_op;
use crate::syntax::parser::Parser;
use crate::syntax::{Span, errors, other_languages};

/// An assignment in one of C's short forms.
struct Update {
    operator: Span,
    in_full: String,
}

impl Parser<'_> {
    /// Consumes the `*` of a pointer.
    pub(super) fn pointer(&mut self) {
        let star = self.advance();
        self.recovery.lost |= self.recovery.has_pointers;
        self.error(other_languages::pointer(star));
        self.recovery.has_pointers = true;
    }

    /// Whether `++` or `--` is here.
    pub(super) fn at_increment(&self) -> bool {
        let (first, second) = (self.token(), self.next_token());
        matches!(first.kind, TokenKind::Plus | TokenKind::Minus)
            && second.kind == first.kind
            && second.span.start == first.span.end
    }

    /// Reports `++x` or, after the `target`, `++` or `+= e`. False if neither is here.
    pub(super) fn short_assignment(&mut self, start: Span, target: Option<Span>) -> bool {
        let Some(Update { operator, in_full }) = self.update(target) else {
            return false;
        };
        let (written, statement) = (self.text(operator), self.span_from(start));
        self.report(other_languages::compound_assignment(
            operator, written, statement, in_full,
        ));
        true
    }

    fn update(&mut self, target: Option<Span>) -> Option<Update> {
        let symbol = binary_op(self.kind())?.symbol();
        let is_increment = self.at_increment();
        let is_compound = target.is_some() && self.next_token().kind == TokenKind::Assign;
        if !is_increment && !is_compound {
            return None;
        }
        let operator = self.advance().to(self.advance());
        let target = target.unwrap_or_else(|| self.place_span());
        let mut amount = "1".to_owned();
        if is_compound {
            let value = self.expr();
            let text = self.text(self.nodes[value].span);
            amount = match self.nodes[value].kind {
                ExprKind::Binary(_) => format!("({text})"),
                _ => text.to_owned(),
            };
        }
        let first_word = lexer::token_from(self.source, target.start).map(|token| token.kind);
        let target = self.text(target);
        let in_full = if matches!(first_word, Some(TokenKind::Fst | TokenKind::Snd)) {
            let old = self.fresh_name();
            format!("int {old} = {target}; {target} = {old} {symbol} {amount}")
        } else {
            format!("{target} = {target} {symbol} {amount}")
        };
        Some(Update { operator, in_full })
    }

    fn place_span(&mut self) -> Span {
        let place = self.place();
        self.nodes[place].span
    }

    pub(super) fn at_for_loop(&self) -> bool {
        self.text(self.token().span) == "for" && !self.at_assignment()
    }

    /// `'for' '(' start ';' condition ';' step ')' 'do' block 'done'`, or any other header.
    pub(super) fn for_loop(&mut self) -> StatementKind {
        let keyword = self.advance();
        let was_lost = std::mem::replace(&mut self.recovery.lost, true);
        let mut parts = Vec::new();
        let mut step = None;
        let is_parenthesised = self.eat(TokenKind::OpenParen);
        let mut part = self.token().span;
        while !closes_block(self.kind())
            && self.kind() != TokenKind::Do
            && !self.kind().starts_statement()
        {
            let written = self.span_from(part);
            if !self.eat(TokenKind::Semicolon) {
                self.advance();
                continue;
            }
            parts.push(self.text(written));
            part = self.token().span;
            if parts.len() == 2 {
                step = self.loop_step();
            }
        }
        let mut error = other_languages::for_loop(keyword);
        if self.kind() == TokenKind::Do {
            let header = keyword.to(self.pass_landmark());
            self.recovery.balance.count(TokenKind::While, 1);
            let body = self.nested(|parser| parser.block(TokenKind::Done));
            let body_end = Span::at(self.nodes[body].span.end);
            let opener = Token {
                kind: TokenKind::While,
                span: keyword,
            };
            self.close(opener, TokenKind::Done);
            if let ([start, condition], Some(step), true) = (&parts[..], step, is_parenthesised) {
                // After a `}`, the `;` that follows was never written.
                let lacks_separator =
                    self.kind() == TokenKind::Semicolon && self.token().span.range().is_empty();
                let separator = if lacks_separator { ";" } else { "" };
                let opening = format!("begin {start}; while {condition} do");
                let closing = format!("; {step} done end{separator}");
                let edits = [(header, opening), (self.span_from(body_end), closing)];
                error = error.fix_all("write it as a `while`", edits);
            }
        }
        if !was_lost {
            self.errors.push(error);
        }
        StatementKind::Error
    }

    /// The last part of a `for` header, as a WACC assignment.
    fn loop_step(&mut self) -> Option<String> {
        let start = self.token().span;
        let target = (self.kind() == TokenKind::Name).then(|| self.place_span());
        if target.is_some() && self.eat(TokenKind::Assign) {
            self.expr();
            return Some(self.text(self.span_from(start)).to_owned());
        }
        self.update(target).map(|update| update.in_full)
    }

    /// Whether the line reads as a sentence.
    pub(super) fn at_prose(&self) -> bool {
        use TokenKind::{Comma, Is, Name};
        matches!(
            [0, 1, 2, 3].map(|distance| self.ahead(distance).kind),
            [Name, Name | Comma | Is, Name | Is, Name | Comma | Is]
        )
    }

    /// Skips the rest of a line that reads as a sentence. False if this one does not.
    pub(super) fn prose(&mut self) -> bool {
        let is_sentence = self.at_prose();
        if is_sentence {
            let start = self.advance();
            while self.kind() != TokenKind::EndOfFile && !self.at_line_start() {
                self.recovery.balance.count(self.kind(), -1);
                self.advance();
            }
            self.error(errors::prose(self.span_from(start)));
        }
        is_sentence
    }
}
