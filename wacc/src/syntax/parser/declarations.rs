//! Types, and the declarations of variables and functions.

use super::Parser;
use crate::syntax::ast::{BaseType, Declaration, Function, StatementKind, Type, TypeId};
use crate::syntax::lexer::{Token, TokenKind};
use crate::syntax::{errors, returns};

pub(super) fn starts_type(kind: TokenKind) -> bool {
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

    /// `statement ::= type name '=' value`, or a function, which starts alike.
    pub(super) fn variable_or_function(
        &mut self,
        functions_allowed: bool,
    ) -> Option<StatementKind> {
        let declaration = self.declaration();
        let name = declaration.name.0;
        if matches!(self.kind(), TokenKind::OpenParen | TokenKind::Is) {
            if functions_allowed {
                self.function(declaration);
            } else {
                self.report(errors::misplaced_function(name));
                self.nested(|parser| parser.function(declaration));
            }
            return None;
        }
        if self.kind() == TokenKind::Semicolon {
            self.error(errors::missing_initialiser(name));
        }
        let value = if self.expect(TokenKind::Assign) {
            self.value()
        } else {
            self.error_expr(self.after_previous())
        };
        Some(StatementKind::Declare { declaration, value })
    }

    /// `function ::= type name '(' (declaration (',' declaration)*)? ')' 'is' block 'end'`
    fn function(&mut self, header: Declaration) {
        let mut parameters = Vec::new();
        if self.expect(TokenKind::OpenParen) {
            parameters = self.list(TokenKind::CloseParen, Self::declaration);
        }
        self.mend_keyword(&[TokenKind::Is]);
        if self.kind() != TokenKind::Is {
            self.expected("`is`");
            while self.kind() != TokenKind::Is && !self.at_landmark() {
                self.advance();
            }
        }
        if self.kind() == TokenKind::Is {
            self.pass_landmark();
        } else {
            self.balance.count(TokenKind::Is, 1);
        }

        let earlier_errors = self.errors.len();
        let body = self.block(TokenKind::End);
        let opener = Token {
            kind: TokenKind::Is,
            span: header.name.0,
        };
        self.close(opener, TokenKind::End);
        // In a body with errors, the `return` may be what was lost.
        if self.errors.len() == earlier_errors
            && let Some(last) = returns::open_path(&self.nodes, body)
        {
            let name = header.name.text(self.source);
            self.report(errors::missing_return(name, header.name.0, last));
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
        let name = self.name();
        Declaration { ty, name }
    }

    /// `type ::= ('int' | 'bool' | 'char' | 'string' | pair-type) ('[' ']')*`
    fn ty(&mut self) -> TypeId {
        let first = self.token();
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
            _ => {
                self.expected("a type");
                BaseType::Error
            }
        };
        let mut dimensions = 0;
        while self.eat(TokenKind::OpenBracket) {
            self.expect(TokenKind::CloseBracket);
            dimensions += 1;
        }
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
        let element = self.ty();
        let written = self.nodes[element];
        if matches!(written.base, BaseType::Pair(..)) && written.dimensions == 0 {
            self.report(errors::nested_pair_type(written.span));
        }
        element
    }
}
