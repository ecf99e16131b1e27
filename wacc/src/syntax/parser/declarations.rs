//! Types, and the declarations of variables and functions.

use std::mem;

use super::Parser;
use super::blocks::closes_block;
use super::statements::TYPE_KEYWORDS;
use crate::syntax::ast::{BaseType, Declaration, Function, StatementKind, Type, TypeId};
use crate::syntax::lexer::{Token, TokenKind};
use crate::syntax::{Span, errors, habits, returns};

/// A function longer than this gets no fix that moves it, since the fix holds a copy.
const LONGEST_MOVE: usize = 10_000;

pub(crate) fn starts_type(kind: TokenKind) -> bool {
    use TokenKind::{Bool, Char, Int, Pair, String};
    matches!(kind, Int | Bool | Char | String | Pair)
}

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
    pub(super) fn at_function(&self) -> bool {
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

    /// `statement ::= type name '=' value`, or a function, which starts alike.
    pub(super) fn variable_or_function(
        &mut self,
        functions_allowed: bool,
    ) -> Option<StatementKind> {
        let start = self.position;
        let declaration = self.declaration();
        let name = declaration.name.0;
        // In `int x (1 + 2)`, it is the `=` that is missing.
        let opens_value = self.kind() == TokenKind::OpenParen
            && matches!(
                self.next_token().kind,
                TokenKind::IntLiteral | TokenKind::OpenParen
            );
        if matches!(self.kind(), TokenKind::OpenParen | TokenKind::Is) && !opens_value {
            if functions_allowed {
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
        let (was_lost, begin) = (self.lost, self.tokens[0]);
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

    /// `function ::= type name '(' (declaration (',' declaration)*)? ')' 'is' block 'end'`
    fn function(&mut self, header: Declaration) {
        (self.result_types).insert(header.name.text(self.source), header.ty);
        let mut parameters = Vec::new();
        if self.expect(TokenKind::OpenParen) {
            parameters = self.list(TokenKind::CloseParen, Self::declaration);
        }
        self.opening_keyword(header.name.0, TokenKind::Is);

        let earlier_errors = self.errors.len();
        let body = self.block(TokenKind::End);
        let opener = Token {
            kind: TokenKind::Is,
            span: header.name.0,
        };
        self.close(opener, TokenKind::End);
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
        self.functions.push(Function {
            header,
            parameters,
            body,
            span: self.span_from(self.nodes[header.ty].span),
        });
    }

    /// `declaration ::= type name`
    fn declaration(&mut self) -> Declaration {
        let ty = self.ty();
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
        let name = self.name();
        if self.kind() == TokenKind::OpenBracket {
            let open = self.advance();
            self.eat(TokenKind::IntLiteral);
            self.eat(TokenKind::CloseBracket);
            let type_end = Span::at(self.nodes[ty].span.end);
            self.error(habits::brackets_after_name(self.span_from(open), type_end));
        }
        if self.kind() != TokenKind::OpenParen {
            self.hoisting.variables.insert(self.text(name.0), ty);
        }
        Declaration { ty, name }
    }

    /// `type ::= ('int' | 'bool' | 'char' | 'string' | pair-type) ('[' ']')*`
    fn ty(&mut self) -> TypeId {
        if !self.at_untyped_function() {
            self.mend_keyword(&TYPE_KEYWORDS);
        }
        let first = self.token();
        let deepest_elsewhere = mem::replace(&mut self.deepest, self.depth);
        if starts_type(first.kind) {
            self.advance();
        }
        let mut base = match first.kind {
            TokenKind::Int => BaseType::Int,
            TokenKind::Bool => BaseType::Bool,
            TokenKind::Char => BaseType::Char,
            TokenKind::String => BaseType::String,
            TokenKind::Pair if self.eat(TokenKind::OpenParen) => self.nested(Self::pair_type),
            TokenKind::Pair => BaseType::ErasedPair,
            TokenKind::Name => {
                self.name_for_type();
                BaseType::Error
            }
            _ => {
                self.expected("a type");
                BaseType::Error
            }
        };
        let mut dimensions = 0;
        while self.eat(TokenKind::OpenBracket) {
            // Each `[]` puts the whole of its element type one level further down.
            self.reach_depth(self.deepest + 1);
            if self.kind() == TokenKind::IntLiteral {
                let size = self.advance();
                self.error(habits::sized_array(size));
            }
            self.expect(TokenKind::CloseBracket);
            dimensions += 1;
        }
        self.deepest = self.deepest.max(deepest_elsewhere);
        if matches!(base, BaseType::ErasedPair) && dimensions > 0 {
            self.report(errors::bare_pair(first.span));
            base = BaseType::Error;
        }
        self.nodes.types.push(Type {
            base,
            dimensions,
            span: self.span_from(first.span),
        })
    }

    /// A name where a type should be: either the type is unknown, or it was left out.
    fn name_for_type(&mut self) {
        let (span, next) = (self.token().span, self.next_token().kind);
        let word = self.text(span);
        if matches!(next, TokenKind::Name | TokenKind::OpenBracket) {
            self.error(errors::unknown_type(span, word));
            self.advance();
        } else {
            self.error(errors::missing_type(
                span,
                word,
                next == TokenKind::OpenParen,
            ));
        }
    }

    /// `pair-type ::= 'pair' '(' element-type ',' element-type ')'`
    fn pair_type(&mut self) -> BaseType {
        let first = self.element_type();
        self.expect(TokenKind::Comma);
        let second = self.element_type();
        self.expect(TokenKind::CloseParen);
        BaseType::Pair(first, second)
    }

    /// `element-type ::= 'pair' | type`, where the type is not itself a pair.
    fn element_type(&mut self) -> TypeId {
        let earlier_errors = self.errors.len();
        let element = self.ty();
        let written = self.nodes[element];
        if matches!(written.base, BaseType::Pair(..)) && written.dimensions == 0 {
            // The fix removes whatever else is wrong inside.
            if !self.lost {
                self.errors.truncate(earlier_errors);
            }
            self.report(errors::nested_pair_type(written.span));
        }
        element
    }
}
