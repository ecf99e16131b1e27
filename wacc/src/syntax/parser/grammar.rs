//! WACC's grammar, by recursive descent: one function for each rule, with the rule above it.
//!
//! To follow a valid program, skip each call whose name starts with `mend_`, `reject_` or
//! `recover_`. The first two do nothing unless the text is wrong, and the last is not reached.
//! They are all in `recovery`.

use std::mem;

use super::Parser;
use crate::syntax::ast::{
    BaseType, Binary, Block, BlockId, Declaration, ExprId, ExprKind, Function, Name, Statement,
    StatementKind, Type, TypeId,
};
use crate::syntax::lexer::{Token, TokenKind, TokenKind::*};
use crate::syntax::operator::{Side, binary_op, unary_op};

pub(crate) fn starts_type(kind: TokenKind) -> bool {
    matches!(kind, Int | Bool | Char | String | Pair)
}

impl Parser<'_> {
    /// `program ::= 'begin' function* block 'end'`
    pub(super) fn program(&mut self) -> BlockId {
        self.mend_keyword(&[Begin]);
        let begin = self.token();
        if !self.eat(Begin) {
            return self.recover_program();
        }
        while self.at_function() {
            self.with_margin(|parser| {
                let header = parser.declaration();
                parser.function(header);
            });
            self.reject_semicolon_after_function();
        }
        let main = self.block(End);
        self.close(begin, End);
        main
    }

    /// A function starts like a variable, but its name is followed by a list of parameters.
    pub(super) fn at_function(&self) -> bool {
        let is_in_type = |token: &&Token| {
            starts_type(token.kind)
                || matches!(
                    token.kind,
                    OpenParen | CloseParen | OpenBracket | CloseBracket | Comma
                )
        };
        let name = self.tokens[self.position..]
            .iter()
            .take_while(is_in_type)
            .count();
        let after_name = [0, 1, 2].map(|distance| self.ahead(name + distance).kind);
        starts_type(self.kind())
            && matches!(after_name, [TokenKind::Name, OpenParen, next] if next == CloseParen || starts_type(next))
    }

    /// `function ::= declaration '(' (declaration (',' declaration)*)? ')' 'is' block 'end'`
    pub(super) fn function(&mut self, header: Declaration) {
        let start = self.enter_function(header);
        let parameters = match self.expect(OpenParen) {
            true => self.list(CloseParen, Self::declaration),
            false => Vec::new(),
        };
        self.open(header.name.0, Is);
        let earlier_errors = self.errors.len();
        let body = self.block(End);
        self.close(start, End);
        self.reject_missing_return(header, body, earlier_errors);
        self.functions.push(Function {
            header,
            parameters,
            body,
            span: self.span_from(self.nodes[header.ty].span),
        });
    }

    /// `block ::= statement (';' statement)*`, up to but not including `closer`.
    pub(super) fn block(&mut self, closer: TokenKind) -> BlockId {
        let block = self.enter_block(closer);
        let mut statements: Vec<Statement> = Vec::new();
        while self.has_statement(block, statements.is_empty()) {
            let Some(statement) = self.with_margin(Self::statement) else {
                self.reject_semicolon_after_function();
                continue;
            };
            statements.push(statement);
            if self.mend_statement_end(block, statement).is_break() {
                break;
            }
            if self.kind() == Semicolon {
                let semicolon = self.pass_landmark();
                self.reject_trailing_semicolon(semicolon, closer);
            }
        }
        let span = match (statements.first(), statements.last()) {
            (Some(first), Some(last)) => first.span.to(last.span),
            _ => self.after_previous(),
        };
        self.nodes.blocks.push(Block { statements, span })
    }

    /// ```text
    /// statement ::= declaration '=' value | place '=' value | keyword-statement
    /// ```
    /// It consumes at least one token. `None` means that a function stood here instead.
    fn statement(&mut self) -> Option<Statement> {
        self.mend_first_word();
        let (start, first) = (self.position, self.token());
        let kind = if first.kind.starts_statement() {
            self.keyword_statement()
        } else if starts_type(first.kind) {
            self.variable_declaration()?
        } else if self.at_place_to_assign() {
            self.assignment()
        } else {
            self.recover_statement()?
        };
        self.reject_misplaced_values(start);
        let span = self.span_from(first.span);
        Some(Statement { kind, span })
    }

    /// `declaration '=' value`
    pub(super) fn variable_declaration(&mut self) -> Option<StatementKind> {
        let start = self.position;
        let declaration = self.declaration();
        if !self.eat(Assign) {
            return self.recover_declaration(start, declaration);
        }
        let value = self.value();
        Some(StatementKind::Declare { declaration, value })
    }

    /// `place '=' value`
    fn assignment(&mut self) -> StatementKind {
        let target = self.place();
        if !self.eat(Assign) {
            return self.recover_assignment(target);
        }
        let value = self.value();
        StatementKind::Assign { target, value }
    }

    /// ```text
    /// keyword-statement ::= 'skip' | 'read' place
    ///                     | ('free' | 'return' | 'exit' | 'print' | 'println') expr
    ///                     | 'if' expr 'then' branches
    ///                     | 'while' expr 'do' loop-body
    ///                     | 'begin' block 'end'
    /// ```
    fn keyword_statement(&mut self) -> StatementKind {
        let keyword = self.token();
        self.pass_landmark();
        match keyword.kind {
            Read => StatementKind::Read(self.place()),
            Free => StatementKind::Free(self.expr()),
            Return => StatementKind::Return(self.expr()),
            Exit => StatementKind::Exit(self.expr()),
            Print | Println => StatementKind::Print {
                value: self.expr(),
                newline: keyword.kind == Println,
            },
            If => {
                let condition = self.condition(keyword, Then);
                self.nested(|parser| parser.branches(keyword, condition))
            }
            While => {
                let condition = self.condition(keyword, Do);
                self.nested(|parser| parser.loop_body(keyword, condition))
            }
            Begin => {
                let block = self.nested(|parser| parser.block(End));
                self.close(keyword, End);
                StatementKind::Block(block)
            }
            _ => StatementKind::Skip,
        }
    }

    /// An `expr`, and the `then` or `do` after it.
    pub(super) fn condition(&mut self, opener: Token, keyword: TokenKind) -> ExprId {
        let start = self.position - 1;
        self.recovery.in_condition = true;
        let condition = self.expr();
        self.recovery.in_condition = false;
        self.reject_misplaced_values(start);
        self.open(opener.span, keyword);
        condition
    }

    /// `branches ::= block 'else' block 'fi'`
    pub(super) fn branches(&mut self, opener: Token, condition: ExprId) -> StatementKind {
        let then_block = self.block(Else);
        let else_block = if self.at_own_else() {
            self.pass_landmark();
            let block = self.block(Fi);
            self.close(opener, Fi);
            block
        } else {
            self.recover_else(opener)
        };
        StatementKind::If {
            condition,
            then_block,
            else_block,
        }
    }

    /// `loop-body ::= block 'done'`
    pub(super) fn loop_body(&mut self, opener: Token, condition: ExprId) -> StatementKind {
        let body = self.block(Done);
        self.close(opener, Done);
        StatementKind::While { condition, body }
    }

    /// `declaration ::= type name`
    fn declaration(&mut self) -> Declaration {
        let ty = self.ty();
        self.reject_bare_pair_or_pointer(ty);
        let name = self.name();
        self.mend_declaration_end(ty, name);
        Declaration { ty, name }
    }

    /// ```text
    /// type ::= ('int' | 'bool' | 'char' | 'string' | pair-type | 'pair') ('[' ']')*
    /// ```
    /// A `pair` alone is a type only inside a `pair-type`.
    fn ty(&mut self) -> TypeId {
        self.mend_type_keyword();
        let first = self.token();
        let deepest_elsewhere = mem::replace(&mut self.deepest, self.depth);
        if starts_type(first.kind) {
            self.advance();
        }
        let base = match first.kind {
            Int => BaseType::Int,
            Bool => BaseType::Bool,
            Char => BaseType::Char,
            String => BaseType::String,
            Pair if self.eat(OpenParen) => self.nested(Self::pair_type),
            Pair => BaseType::ErasedPair,
            _ => self.recover_type(),
        };
        let mut dimensions = 0;
        while self.eat(OpenBracket) {
            // Each `[]` puts the whole of its element type one level further down.
            self.reach_depth(self.deepest + 1);
            self.reject_array_size();
            self.expect(CloseBracket);
            dimensions += 1;
        }
        self.deepest = self.deepest.max(deepest_elsewhere);
        let mut ty = Type {
            base,
            dimensions,
            span: self.span_from(first.span),
        };
        self.reject_array_of_bare_pairs(&mut ty, first.span);
        self.nodes.types.push(ty)
    }

    /// `pair-type ::= 'pair' '(' element-type ',' element-type ')'`
    fn pair_type(&mut self) -> BaseType {
        let first = self.element_type();
        self.expect(Comma);
        let second = self.element_type();
        self.expect(CloseParen);
        BaseType::Pair(first, second)
    }

    /// `element-type ::= type`, unless that is itself a `pair-type`.
    fn element_type(&mut self) -> TypeId {
        let earlier_errors = self.errors.len();
        let element = self.ty();
        self.reject_nested_pair_type(element, earlier_errors);
        element
    }

    /// `value ::= whole-value | expr`
    pub(super) fn value(&mut self) -> ExprId {
        self.mend_prefix();
        if !self.at_whole_value() {
            return self.expr();
        }
        let first = self.token();
        let value = self.whole_value();
        self.mend_value_end(first, value)
    }

    /// What can only be the whole right side of an assignment.
    /// ```text
    /// whole-value ::= '[' (expr (',' expr)*)? ']' | 'newpair' '(' expr ',' expr ')'
    ///               | 'call' call | pair-element
    /// ```
    pub(super) fn whole_value(&mut self) -> ExprId {
        let start = self.token().span;
        let kind = if self.eat(OpenBracket) {
            ExprKind::ArrayLiteral(self.list(CloseBracket, Self::expr).into())
        } else if self.eat(Newpair) {
            self.expect(OpenParen);
            let first = self.expr();
            self.expect(Comma);
            let second = self.expr();
            self.expect(CloseParen);
            ExprKind::NewPair(first, second)
        } else if matches!(self.kind(), Fst | Snd) {
            return self.pair_element();
        } else {
            // If the keyword is missing, the caller reports that.
            self.eat(Call);
            self.call()
        };
        self.finish(start, kind)
    }

    /// `call ::= name '(' (expr (',' expr)*)? ')'`
    fn call(&mut self) -> ExprKind {
        let callee = self.name();
        if !self.expect(OpenParen) {
            return ExprKind::Error;
        }
        let arguments = self.list(CloseParen, Self::expr).into();
        ExprKind::Call { callee, arguments }
    }

    /// `(item (',' item)*)? closer`
    fn list<T>(&mut self, closer: TokenKind, item: fn(&mut Self) -> T) -> Vec<T> {
        let mut items = Vec::new();
        if self.kind() != closer {
            items.push(item(self));
            while !self.reject_trailing_comma(closer) && self.eat(Comma) {
                items.push(item(self));
            }
        }
        if !self.eat(closer) {
            self.recover_closer(closer, &format!("`,` or `{}`", closer.spelling()));
        }
        items
    }

    /// `place ::= variable | pair-element`
    pub(super) fn place(&mut self) -> ExprId {
        match self.kind() {
            TokenKind::Name => self.variable(),
            Fst | Snd => self.pair_element(),
            _ => self.recover_place(),
        }
    }

    /// `pair-element ::= ('fst' | 'snd') place`, or in the older editions `('fst' | 'snd') expr`
    fn pair_element(&mut self) -> ExprId {
        let side = match self.kind() {
            Fst => Side::First,
            _ => Side::Second,
        };
        let keyword = self.advance();
        let pair = match self.edition.pair_operand_is_place() {
            true => self.nested(Self::place),
            false => self.nested(Self::operations),
        };
        self.finish(keyword, ExprKind::PairElement { side, pair })
    }

    /// `variable ::= name ('[' expr ']')*`
    fn variable(&mut self) -> ExprId {
        let name = self.name();
        let mut array = self.finish(name.0, ExprKind::Variable(name));
        let deepest_elsewhere = mem::replace(&mut self.deepest, self.depth);
        while self.eat(OpenBracket) {
            // Each index puts everything before it, earlier indices too, one level further down.
            self.reach_depth(self.deepest + 1);
            let index = self.nested(|parser| {
                let index = parser.operations();
                parser.mend_index_end(index)
            });
            self.expect(CloseBracket);
            array = self.finish(name.0, ExprKind::Index { array, index });
        }
        self.deepest = self.deepest.max(deepest_elsewhere);
        array
    }

    /// `expr ::= operations`
    pub(super) fn expr(&mut self) -> ExprId {
        let expr = self.operations();
        self.mend_expr_end(expr)
    }

    /// `operations ::= operand (binary-operator operand)*`
    fn operations(&mut self) -> ExprId {
        let first = self.operand();
        self.operations_on(first, 0)
    }

    /// Applies to `left` each operator that binds tighter than `floor`. This is precedence climbing.
    pub(super) fn operations_on(&mut self, mut left: ExprId, floor: u8) -> ExprId {
        while let Some(op) = binary_op(self.kind()).filter(|op| op.precedence() > floor) {
            self.reject_joining();
            let op_span = self.advance();
            let operand = self.operand();
            let right = self.operations_on(operand, op.precedence());
            let operation = Binary {
                op,
                op_span,
                left,
                right,
            };
            left = self.finish(self.nodes[left].span, ExprKind::Binary(operation));
        }
        left
    }

    /// `operand ::= literal | variable | unary-operator operand | '(' expr ')'`
    fn operand(&mut self) -> ExprId {
        if let Some(stand_in) = self.mend_operand() {
            return stand_in;
        }
        let first = self.token();
        let kind = if first.kind == TokenKind::Name {
            return self.variable();
        } else if let Some(literal) = self.literal() {
            literal
        } else if let Some(op) = unary_op(first.kind) {
            self.advance();
            let operand = self.nested(Self::operand);
            ExprKind::Unary { op, operand }
        } else if self.eat(OpenParen) {
            let inner = self.nested(Self::expr);
            self.expect(CloseParen);
            ExprKind::Parenthesised(inner)
        } else {
            return self.recover_operand();
        };
        self.finish(first.span, kind)
    }

    /// ```text
    /// literal ::= ('+' | '-')? digits | character | string | 'true' | 'false' | 'null'
    /// ```
    /// A sign belongs to the literal only if no space follows it.
    fn literal(&mut self) -> Option<ExprKind> {
        let (first, next) = (self.token(), self.next_token());
        let has_sign = matches!(first.kind, Plus | Minus)
            && next.kind == IntLiteral
            && next.span.start == first.span.end;
        if has_sign {
            self.advance();
        }
        let token = self.token();
        let kind = match token.kind {
            IntLiteral => self.integer(first.span.to(token.span)),
            CharLiteral | StringLiteral => self.quoted(token),
            True | False => ExprKind::Bool(token.kind == True),
            Null => ExprKind::Null,
            _ => return None,
        };
        self.advance();
        Some(kind)
    }

    fn name(&mut self) -> Name {
        match self.kind() {
            TokenKind::Name => Name(self.advance()),
            _ => self.recover_name(),
        }
    }
}
