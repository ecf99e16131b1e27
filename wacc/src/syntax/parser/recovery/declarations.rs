//! Mistakes in types, and in the declarations of variables and functions.

use super::blocks::closes_block;
use super::statements::TYPE_KEYWORDS;
use crate::syntax::ast::{BaseType, BlockId, Declaration, Name, StatementKind, Type, TypeId};
use crate::syntax::lexer::{Token, TokenKind};
use crate::syntax::parser::{Parser, starts_type};
use crate::syntax::{Span, errors, other_languages, returns};

/// A function longer than this gets no fix that moves it, since the fix holds a copy.
const LONGEST_MOVE: usize = 10_000;

impl Parser<'_> {
    /// Whether this is `name(int ...` or `name() is`: a function that lacks its return type.
    pub(super) fn at_untyped_function(&self) -> bool {
        use TokenKind::{CloseParen, Is, Name, OpenParen};
        let Some(ahead) = self.tokens[self.position..].first_chunk::<4>() else {
            return false;
        };
        match ahead.map(|token| token.kind) {
            [Name, OpenParen, CloseParen, Is] => true,
            [Name, OpenParen, third, _] => starts_type(third),
            _ => false,
        }
    }

    /// Whether this is `int name(`, which starts a function.
    pub(super) fn at_simple_function(&self) -> bool {
        starts_type(self.kind())
            && self.next_token().kind == TokenKind::Name
            && self.ahead(2).kind == TokenKind::OpenParen
    }

    /// Whether a name stands where a declaration has its type, as in `float x =` or `void f(`.
    pub(super) fn at_unknown_type(&self) -> bool {
        use TokenKind::{Assign, CloseBracket, CloseParen, Name, OpenBracket, OpenParen};
        match [0, 1, 2, 3].map(|distance| self.ahead(distance).kind) {
            [Name, OpenBracket, CloseBracket, _] => true,
            [Name, Name, Assign, _] => self.indentation(1).is_none(),
            [Name, Name, OpenParen, fourth] => fourth == CloseParen || starts_type(fourth),
            _ => false,
        }
    }

    /// Goes on from a declaration, whose first token is at `start`, that no `=` follows. It may turn
    /// out to be a function, which gives `None`.
    pub(crate) fn recover_declaration(
        &mut self,
        start: usize,
        declaration: Declaration,
    ) -> Option<StatementKind> {
        let name = declaration.name.0;
        // In `int x (1 + 2)`, it is the `=` that is missing.
        let opens_value = self.kind() == TokenKind::OpenParen
            && matches!(
                self.next_token().kind,
                TokenKind::IntLiteral | TokenKind::OpenParen
            );
        if matches!(self.kind(), TokenKind::OpenParen | TokenKind::Is) && !opens_value {
            if self.recovery.functions_allowed {
                self.function(declaration);
            } else {
                self.misplaced_function(start, declaration);
            }
            return None;
        }
        if matches!(self.kind(), TokenKind::Semicolon | TokenKind::Comma)
            || closes_block(self.kind())
        {
            self.error(errors::missing_initialiser(
                name,
                self.nodes[declaration.ty],
            ));
        }
        let value = if self.assignment_sign() {
            self.value()
        } else {
            self.error_expr(self.after_previous())
        };
        Some(StatementKind::Declare { declaration, value })
    }

    /// Parses a function whose first token is at `start`, and offers to move it to the top.
    fn misplaced_function(&mut self, start: usize, header: Declaration) {
        let (was_lost, begin) = (self.recovery.lost, self.tokens[0]);
        self.nested(|parser| parser.function(header));
        let definition = self.span_from(self.tokens[start].span);
        self.eat(TokenKind::Semicolon);
        let mut removed = self.span_from(definition);
        let before = self.tokens[start.saturating_sub(1)];
        if before.kind == TokenKind::Semicolon && closes_block(self.kind()) {
            removed.start = before.span.start;
        }
        let mut error = errors::misplaced_function(header.name.0, begin.span);
        if begin.kind == TokenKind::Begin && definition.range().len() <= LONGEST_MOVE {
            let moved = format!("\n  {}", self.text(definition));
            let edits = [(Span::at(begin.span.end), moved), (removed, String::new())];
            error = error.fix_all("move it to just after the program's `begin`", edits);
        }
        if !was_lost {
            self.errors.push(error);
        }
    }

    /// Notes that a function starts, and gives the token to name if its `end` is missing.
    pub(crate) fn enter_function(&mut self, header: Declaration) -> Token {
        self.recovery.in_header = true;
        (self.recovery.result_types).insert(header.name.text(self.source), header.ty);
        Token {
            kind: TokenKind::Is,
            span: header.name.0,
        }
    }

    /// Every path through a function must end in `return` or `exit`.
    pub(crate) fn reject_missing_return(
        &mut self,
        header: Declaration,
        body: BlockId,
        earlier_errors: usize,
    ) {
        // In a body with errors, the `return` may be what was lost.
        if self.errors.len() == earlier_errors
            && let Some((last, follows_return)) = returns::open_path(&self.nodes, body)
        {
            let name = header.name.text(self.source);
            self.report(errors::missing_return(
                name,
                header.name.0,
                last,
                follows_return,
            ));
        }
    }

    pub(crate) fn reject_bare_pair_or_pointer(&mut self, ty: TypeId) {
        if let Type {
            base: BaseType::ErasedPair,
            span,
            ..
        } = self.nodes[ty]
        {
            self.report(errors::bare_pair(span));
        }
        while self.kind() == TokenKind::Star {
            self.pointer();
        }
    }

    /// Rejects C's `int a[3]`, and remembers the variable's type for the sake of later fixes.
    pub(crate) fn mend_declaration_end(&mut self, ty: TypeId, name: Name) {
        if self.kind() == TokenKind::OpenBracket {
            let open = self.advance();
            self.eat(TokenKind::IntLiteral);
            self.eat(TokenKind::CloseBracket);
            let type_end = Span::at(self.nodes[ty].span.end);
            self.error(other_languages::brackets_after_name(
                self.span_from(open),
                type_end,
            ));
        }
        if self.kind() != TokenKind::OpenParen {
            self.recovery
                .hoisting
                .variables
                .insert(self.text(name.0), ty);
        }
    }

    pub(crate) fn mend_type_keyword(&mut self) {
        if !self.at_untyped_function() {
            self.mend_keyword(&TYPE_KEYWORDS);
        }
    }

    pub(crate) fn reject_array_size(&mut self) {
        if self.kind() == TokenKind::IntLiteral {
            let size = self.advance();
            self.error(other_languages::sized_array(size));
        }
    }

    pub(crate) fn reject_array_of_bare_pairs(&mut self, ty: &mut Type, keyword: Span) {
        if matches!(ty.base, BaseType::ErasedPair) && ty.dimensions > 0 {
            self.report(errors::bare_pair(keyword));
            ty.base = BaseType::Error;
        }
    }

    /// Where a name stands in place of a type, either the type is unknown or it was left out.
    pub(crate) fn recover_type(&mut self) -> BaseType {
        let (span, next) = (self.token().span, self.next_token().kind);
        let word = self.text(span);
        if self.kind() != TokenKind::Name {
            self.expected("a type");
        } else if matches!(next, TokenKind::Name | TokenKind::OpenBracket) {
            self.error(errors::unknown_type(span, word));
            self.advance();
        } else {
            self.error(errors::missing_type(
                span,
                word,
                next == TokenKind::OpenParen,
            ));
        }
        BaseType::Error
    }

    pub(crate) fn reject_nested_pair_type(&mut self, element: TypeId, earlier_errors: usize) {
        let written = self.nodes[element];
        if matches!(written.base, BaseType::Pair(..)) && written.dimensions == 0 {
            // The fix removes whatever else is wrong inside.
            if !self.recovery.lost {
                self.errors.truncate(earlier_errors);
            }
            self.report(errors::nested_pair_type(written.span));
        }
    }
}
