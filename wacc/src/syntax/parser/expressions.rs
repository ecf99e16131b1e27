//! Expressions, places, and the right sides of assignments.

use std::mem;

use super::Parser;
use crate::syntax::ast::{Binary, Expr, ExprId, ExprKind};
use crate::syntax::lexer::TokenKind;
use crate::syntax::mend::characters;
use crate::syntax::operator::{BinaryOp, Side, UnaryOp};
use crate::syntax::{Span, errors, habits, literal};

pub(crate) fn binary_op(kind: TokenKind) -> Option<BinaryOp> {
    Some(match kind {
        TokenKind::Star => BinaryOp::Multiply,
        TokenKind::Slash => BinaryOp::Divide,
        TokenKind::Percent => BinaryOp::Remainder,
        TokenKind::Plus => BinaryOp::Add,
        TokenKind::Minus => BinaryOp::Subtract,
        TokenKind::Greater => BinaryOp::Greater,
        TokenKind::GreaterEqual => BinaryOp::GreaterEqual,
        TokenKind::Less => BinaryOp::Less,
        TokenKind::LessEqual => BinaryOp::LessEqual,
        TokenKind::Equal => BinaryOp::Equal,
        TokenKind::NotEqual => BinaryOp::NotEqual,
        TokenKind::And => BinaryOp::And,
        TokenKind::Or => BinaryOp::Or,
        _ => return None,
    })
}

fn unary_op(kind: TokenKind) -> Option<UnaryOp> {
    Some(match kind {
        TokenKind::Bang => UnaryOp::Not,
        TokenKind::Minus => UnaryOp::Negate,
        TokenKind::Len => UnaryOp::Len,
        TokenKind::Ord => UnaryOp::Ord,
        TokenKind::Chr => UnaryOp::Chr,
        _ => return None,
    })
}

/// Whether the token starts something that can only be the whole right side of an assignment.
fn starts_whole_value(kind: TokenKind) -> bool {
    use TokenKind::{Call, Fst, Newpair, OpenBracket, Snd};
    matches!(kind, Call | Newpair | OpenBracket | Fst | Snd)
}

impl Parser<'_> {
    /// Adds an expression that runs from `start` to the last token consumed.
    fn finish(&mut self, start: Span, kind: ExprKind) -> ExprId {
        let span = self.span_from(start);
        self.nodes.exprs.push(Expr { kind, span })
    }

    pub(super) fn error_expr(&mut self, start: Span) -> ExprId {
        self.finish(start, ExprKind::Error)
    }

    /// `value ::= expr | whole-value`
    pub(super) fn value(&mut self) -> ExprId {
        self.mend_prefix();
        let first = self.token();
        if !self.at_whole_value() {
            return self.expr();
        }
        let value = self.whole_value();
        if binary_op(self.kind()).is_some() && !self.at_joining() {
            self.hoisting.values.extend((!self.lost).then_some(value));
        } else if first.kind == TokenKind::Name {
            let advice = habits::advice(self.text(first.span));
            self.report(errors::missing_call(first.span).notes(advice));
        }
        self.operations_on(value, 0)
    }

    /// ```text
    /// whole-value ::= '[' exprs? ']' | 'newpair' '(' expr ',' expr ')'
    ///               | 'call' name '(' exprs? ')' | pair-element
    /// ```
    pub(super) fn whole_value(&mut self) -> ExprId {
        let first = self.token();
        match first.kind {
            TokenKind::Fst | TokenKind::Snd => return self.pair_element(),
            // A call that lacks its keyword.
            TokenKind::Name => {}
            _ => drop(self.advance()),
        }
        let kind = match first.kind {
            TokenKind::Newpair => {
                self.expect(TokenKind::OpenParen);
                let first = self.expr();
                self.expect(TokenKind::Comma);
                let second = self.expr();
                self.expect(TokenKind::CloseParen);
                ExprKind::NewPair(first, second)
            }
            TokenKind::Call | TokenKind::Name => self.call(),
            _ => ExprKind::ArrayLiteral(self.list(TokenKind::CloseBracket, Self::expr).into()),
        };
        self.finish(first.span, kind)
    }

    fn call(&mut self) -> ExprKind {
        let callee = self.name();
        if !self.expect(TokenKind::OpenParen) {
            return ExprKind::Error;
        }
        let arguments = self.list(TokenKind::CloseParen, Self::expr).into();
        ExprKind::Call { callee, arguments }
    }

    /// `(item (',' item)*)? closer`
    pub(super) fn list<T>(&mut self, closer: TokenKind, item: fn(&mut Self) -> T) -> Vec<T> {
        let mut items = Vec::new();
        if self.eat(closer) {
            return items;
        }
        items.push(item(self));
        while self.kind() == TokenKind::Comma {
            let comma = self.advance();
            if self.kind() == closer {
                self.report(errors::extra_comma(comma));
                break;
            }
            items.push(item(self));
        }
        if !self.eat(closer) {
            self.missing(closer, &format!("`,` or `{}`", closer.spelling()));
        }
        items
    }

    /// `place ::= variable | pair-element`
    pub(super) fn place(&mut self) -> ExprId {
        match self.kind() {
            TokenKind::Name => self.variable(),
            TokenKind::Fst | TokenKind::Snd => self.pair_element(),
            _ => {
                let note = match self.previous_kind() {
                    Some(TokenKind::Fst | TokenKind::Snd) if self.kind() == TokenKind::Null => {
                        "`null` has no elements: store a `newpair(a, b)` in `p`, and write `fst p`"
                    }
                    Some(TokenKind::Fst | TokenKind::Snd) => {
                        "`fst` and `snd` take a pair that is stored somewhere, as in `fst p`"
                    }
                    _ => "`read` needs somewhere to put what it reads, as in `read x`",
                };
                let error = self.unexpected("a variable or an element").note(note);
                self.error(error);
                self.error_expr(self.after_previous())
            }
        }
    }

    /// `pair-element ::= ('fst' | 'snd') place`, or in the older editions `('fst' | 'snd') expr`
    fn pair_element(&mut self) -> ExprId {
        let side = match self.kind() {
            TokenKind::Fst => Side::First,
            _ => Side::Second,
        };
        let keyword = self.advance();
        let pair = if self.edition.pair_operand_is_place() {
            self.nested(Self::place)
        } else {
            self.nested(Self::plain_expr)
        };
        self.finish(keyword, ExprKind::PairElement { side, pair })
    }

    /// `variable ::= name ('[' expr ']')*`
    fn variable(&mut self) -> ExprId {
        let name = self.name();
        let mut array = self.finish(name.0, ExprKind::Variable(name));
        let deepest_elsewhere = mem::replace(&mut self.deepest, self.depth);
        while self.eat(TokenKind::OpenBracket) {
            // Each index puts everything before it, earlier indices too, one level further down.
            self.reach_depth(self.deepest + 1);
            let index = self.nested(Self::index);
            self.expect(TokenKind::CloseBracket);
            array = self.finish(name.0, ExprKind::Index { array, index });
        }
        self.deepest = self.deepest.max(deepest_elsewhere);
        array
    }

    /// A `=` after an index more likely follows a lost `]` than stands for `==`.
    fn index(&mut self) -> ExprId {
        let mut index = self.plain_expr();
        while self.kind() != TokenKind::Assign && self.mend_operator() {
            index = self.operations_on(index, 0);
        }
        index
    }

    /// `expr ::= operand (binary-operator operand)*`
    pub(super) fn expr(&mut self) -> ExprId {
        let mut expr = self.plain_expr();
        while self.mend_operator() {
            expr = self.operations_on(expr, 0);
        }
        expr
    }

    /// If `=` or a word such as `and` follows an operand, reports it and makes it an operator.
    fn mend_operator(&mut self) -> bool {
        use TokenKind::{And, Assign, Equal, Name, Or, Percent, Slash};
        match self.kind() {
            Assign if !self.lost => {
                self.report(errors::assignment_in_condition(self.token().span));
                self.tokens[self.position].kind = Equal;
                true
            }
            Name => self.mend_keyword(&[And, Or, Percent, Slash]),
            _ => false,
        }
    }

    /// An expression that a `=` may follow.
    fn plain_expr(&mut self) -> ExprId {
        let first = self.operand();
        self.operations_on(first, 0)
    }

    /// Precedence climbing: applies to `left` each operator that binds tighter than `floor`.
    fn operations_on(&mut self, mut left: ExprId, floor: u8) -> ExprId {
        while let Some(op) = binary_op(self.kind()).filter(|op| op.precedence() > floor) {
            // `1 ++2` adds a signed literal.
            if self.at_joining() {
                self.error(habits::joining(
                    self.token().span.to(self.next_token().span),
                ));
                self.advance();
            }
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

    fn at_joining(&self) -> bool {
        let (sign, digits) = (self.next_token(), self.ahead(2));
        let is_signed = digits.kind == TokenKind::IntLiteral && digits.span.start == sign.span.end;
        self.kind() == TokenKind::Plus && self.at_increment() && !is_signed
    }

    /// Mends a word that can only be a keyword, since an operand follows it on the same line.
    fn mend_prefix(&mut self) {
        use TokenKind::{Bang, Call, Chr, Fst, Len, Name, Newpair, OpenParen, Ord, Snd};
        if self.kind() != Name {
            return;
        }
        match self.next_token().kind {
            OpenParen => self.mend_keyword(&[Bang, Len, Newpair]),
            Name | TokenKind::True | TokenKind::False if self.indentation(1).is_none() => {
                self.mend_keyword(&[Bang, Call, Fst, Snd, Len, Ord, Chr])
            }
            _ => false,
        };
    }

    fn at_whole_value(&self) -> bool {
        starts_whole_value(self.kind())
            || (self.kind() == TokenKind::Name && self.next_token().kind == TokenKind::OpenParen)
    }

    /// Whether the next statement starts here, so that the line before was left unfinished.
    fn at_next_assignment(&self) -> bool {
        self.next_token().kind == TokenKind::Assign
            && !self.in_condition
            && !matches!(self.previous_kind(), Some(TokenKind::Fst | TokenKind::Snd))
            && self.at_line_start()
    }

    /// `operand ::= literal | variable | unary-operator operand | '(' expr ')'`
    fn operand(&mut self) -> ExprId {
        self.mend_prefix();
        let first = self.token();
        let kind = match first.kind {
            _ if self.at_whole_value() => {
                let was_lost = self.lost;
                let value = self.nested(Self::whole_value);
                self.hoisting.values.extend((!was_lost).then_some(value));
                return value;
            }
            TokenKind::Name if !self.at_next_assignment() => return self.variable(),
            TokenKind::Star if self.has_pointers => {
                self.pointer();
                ExprKind::Error
            }
            TokenKind::IntLiteral if self.malformed_number() => ExprKind::Error,
            TokenKind::IntLiteral => self.integer(),
            TokenKind::Plus | TokenKind::Minus if self.at_signed_integer() => self.integer(),
            TokenKind::CharLiteral | TokenKind::StringLiteral => self.quoted(),
            TokenKind::True | TokenKind::False => {
                self.advance();
                ExprKind::Bool(first.kind == TokenKind::True)
            }
            TokenKind::Null => {
                self.advance();
                ExprKind::Null
            }
            TokenKind::OpenParen => {
                self.advance();
                let inner = self.nested(Self::expr);
                self.expect(TokenKind::CloseParen);
                ExprKind::Parenthesised(inner)
            }
            kind => {
                let Some(op) = unary_op(kind) else {
                    let note = binary_op(kind)
                        .map(|op| format!("`{}` needs a value on each side", op.symbol()));
                    self.error(self.unexpected("an expression").notes(note));
                    return self.error_expr(self.after_previous());
                };
                self.advance();
                let operand = self.nested(Self::operand);
                ExprKind::Unary { op, operand }
            }
        };
        self.finish(first.span, kind)
    }

    /// Reports and consumes digits that run on into letters or a fraction.
    pub(super) fn malformed_number(&mut self) -> bool {
        let (digits, next) = (self.token().span, self.next_token());
        let is_point = self.text(next.span) == ".";
        if next.span.start != digits.end || !(is_point || next.kind == TokenKind::Name) {
            return false;
        }
        self.advance();
        self.advance();
        if is_point {
            self.eat(TokenKind::IntLiteral);
        }
        let span = self.span_from(digits);
        self.error(errors::malformed_number(span, self.text(span)));
        true
    }

    fn at_signed_integer(&self) -> bool {
        let digits = self.next_token();
        digits.kind == TokenKind::IntLiteral && digits.span.start == self.token().span.end
    }

    /// `integer ::= ('+' | '-')? digit+`, with no space after the sign.
    fn integer(&mut self) -> ExprKind {
        let start = self.token().span;
        if !self.eat(TokenKind::IntLiteral) {
            self.advance();
            self.advance();
        }
        let span = self.span_from(start);
        ExprKind::Int(self.text(span).parse().unwrap_or_else(|_| {
            self.report(errors::integer_out_of_range(span));
            0
        }))
    }

    fn quoted(&mut self) -> ExprKind {
        let is_string = self.kind() == TokenKind::StringLiteral;
        let span = self.advance();
        // Curly quotes have been reported.
        let is_curly = |end: char| {
            characters::replacement(end).is_some_and(|plain| plain == "'" || plain == "\"")
        };
        if self.text(span).starts_with(is_curly) || self.text(span).ends_with(is_curly) {
            return ExprKind::Error;
        }
        match literal::decode(self.source, span) {
            Ok(characters) if is_string => return ExprKind::String(characters.into()),
            Ok(characters) if characters.len() == 1 => return ExprKind::Char(characters[0]),
            Ok(_) => self.report(errors::not_one_character(span, self.text(span))),
            // The quotes may be paired wrongly, so the rest of the line cannot be trusted.
            Err(error) => self.error(*error),
        }
        ExprKind::Error
    }
}
