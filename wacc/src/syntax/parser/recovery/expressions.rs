//! Mistakes in expressions, places, and the right sides of assignments.

use crate::syntax::ast::{ExprId, ExprKind};
use crate::syntax::lexer::{Token, TokenKind};
use crate::syntax::mend::characters;
use crate::syntax::operator::binary_op;
use crate::syntax::parser::Parser;
use crate::syntax::{Span, errors, literal, other_languages};

/// Whether the token starts something that can only be the whole right side of an assignment.
fn starts_whole_value(kind: TokenKind) -> bool {
    use TokenKind::{Call, Fst, Newpair, OpenBracket, Snd};
    matches!(kind, Call | Newpair | OpenBracket | Fst | Snd)
}

impl Parser<'_> {
    pub(super) fn error_expr(&mut self, start: Span) -> ExprId {
        self.finish(start, ExprKind::Error)
    }

    /// Rejects a whole value that an operator follows, or a call that lacks its keyword.
    pub(crate) fn mend_value_end(&mut self, first: Token, value: ExprId) -> ExprId {
        if binary_op(self.kind()).is_some() && !self.at_joining() {
            self.recovery
                .hoisting
                .values
                .extend((!self.recovery.lost).then_some(value));
        } else if first.kind == TokenKind::Name {
            let advice = other_languages::advice(self.text(first.span));
            self.report(errors::missing_call(first.span).notes(advice));
        }
        self.operations_on(value, 0)
    }

    /// Consumes a comma that `closer` follows, and tells if it did.
    pub(crate) fn reject_trailing_comma(&mut self, closer: TokenKind) -> bool {
        let is_trailing = self.kind() == TokenKind::Comma && self.next_token().kind == closer;
        if is_trailing {
            let comma = self.advance();
            self.report(errors::extra_comma(comma));
        }
        is_trailing
    }

    pub(crate) fn recover_place(&mut self) -> ExprId {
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

    /// A `=` after an index more likely follows a lost `]` than stands for `==`.
    pub(crate) fn mend_index_end(&mut self, mut index: ExprId) -> ExprId {
        while self.kind() != TokenKind::Assign && self.mend_operator() {
            index = self.operations_on(index, 0);
        }
        index
    }

    /// Goes on past anything that was meant as an operator.
    pub(crate) fn mend_expr_end(&mut self, mut expr: ExprId) -> ExprId {
        while self.mend_operator() {
            expr = self.operations_on(expr, 0);
        }
        expr
    }

    /// If `=` or a word such as `and` follows an operand, reports it and makes it an operator.
    fn mend_operator(&mut self) -> bool {
        use TokenKind::{And, Assign, Equal, Name, Or, Percent, Slash};
        match self.kind() {
            Assign if !self.recovery.lost => {
                self.report(errors::assignment_in_condition(self.token().span));
                self.tokens[self.position].kind = Equal;
                true
            }
            Name => self.mend_keyword(&[And, Or, Percent, Slash]),
            _ => false,
        }
    }

    /// Rejects `++` between two operands, except in `1 ++2`, which adds a signed literal.
    pub(crate) fn reject_joining(&mut self) {
        if self.at_joining() {
            self.error(other_languages::joining(
                self.token().span.to(self.next_token().span),
            ));
            self.advance();
        }
    }

    fn at_joining(&self) -> bool {
        let (sign, digits) = (self.next_token(), self.ahead(2));
        let is_signed = digits.kind == TokenKind::IntLiteral && digits.span.start == sign.span.end;
        self.kind() == TokenKind::Plus && self.at_increment() && !is_signed
    }

    /// Mends a word that can only be a keyword, since an operand follows it on the same line.
    pub(crate) fn mend_prefix(&mut self) {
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

    pub(crate) fn at_whole_value(&self) -> bool {
        starts_whole_value(self.kind())
            || (self.kind() == TokenKind::Name && self.next_token().kind == TokenKind::OpenParen)
    }

    /// Whether the next statement starts here, so that the line before was left unfinished.
    fn at_next_assignment(&self) -> bool {
        self.next_token().kind == TokenKind::Assign
            && !self.recovery.in_condition
            && !matches!(self.previous_kind(), Some(TokenKind::Fst | TokenKind::Snd))
            && self.at_line_start()
    }

    /// A stand-in for what starts like an operand but is none. `None` if the grammar can go on.
    pub(crate) fn mend_operand(&mut self) -> Option<ExprId> {
        self.mend_prefix();
        let first = self.token();
        match first.kind {
            _ if self.at_whole_value() => {
                let was_lost = self.recovery.lost;
                let value = self.nested(Self::whole_value);
                self.recovery
                    .hoisting
                    .values
                    .extend((!was_lost).then_some(value));
                return Some(value);
            }
            TokenKind::Name if self.at_next_assignment() => return Some(self.recover_operand()),
            TokenKind::Star if self.recovery.has_pointers => self.pointer(),
            TokenKind::IntLiteral if self.malformed_number() => {}
            _ => return None,
        }
        Some(self.error_expr(first.span))
    }

    pub(crate) fn recover_operand(&mut self) -> ExprId {
        let note = binary_op(self.kind())
            .map(|op| format!("`{}` needs a value on each side", op.symbol()));
        self.error(self.unexpected("an expression").notes(note));
        self.error_expr(self.after_previous())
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

    /// The value of an integer literal, which must fit in 32 bits.
    pub(crate) fn integer(&mut self, span: Span) -> ExprKind {
        ExprKind::Int(self.text(span).parse().unwrap_or_else(|_| {
            self.report(errors::integer_out_of_range(span));
            0
        }))
    }

    /// The value of a character or a string literal, whose escapes must be known.
    pub(crate) fn quoted(&mut self, Token { kind, span }: Token) -> ExprKind {
        let is_string = kind == TokenKind::StringLiteral;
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
