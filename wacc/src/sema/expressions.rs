//! Finds the types of expressions and places.

use super::Checker;
use super::errors::{self, Found};
use super::typed::{BinaryOp, Expr, ExprId, ExprKind, PlaceKind, Side, Span, Type, UnaryOp};
use super::values::Wanted;
use crate::diagnostics::Diagnostic;
use crate::syntax::ast;

/// A place that has not met its context yet.
#[derive(Clone, Copy)]
pub(super) struct OpenPlace {
    pub(super) kind: PlaceKind,
    /// `None` for an element of an erased pair.
    pub(super) ty: Option<Type>,
}

impl Checker<'_> {
    pub(super) fn add(&mut self, kind: ExprKind, ty: Type, span: Span) -> ExprId {
        self.program.exprs.push(Expr { kind, ty, span })
    }

    /// Stands in for an expression that has an error.
    fn add_error(&mut self, span: Span) -> ExprId {
        self.add(ExprKind::Null, Type::Error, span)
    }

    pub(super) fn found(&self, span: Span, ty: Type) -> Found {
        let ty = format!("`{}`", self.program.types.name(ty));
        Found { span, ty }
    }

    pub(super) fn describe(&self, value: ExprId) -> Found {
        let Expr { kind, ty, span } = &self.program[value];
        let ty = match kind {
            ExprKind::Null => "`null`",
            ExprKind::ArrayLiteral(elements) if elements.is_empty() => "an empty array",
            _ => return self.found(*span, *ty),
        };
        Found {
            span: *span,
            ty: ty.to_owned(),
        }
    }

    /// Checks an expression whose context asks for no type in particular.
    pub(super) fn expr(&mut self, id: ast::ExprId) -> ExprId {
        let span = self.nodes[id].span;
        let (kind, ty) = match self.nodes[id].kind {
            ast::ExprKind::Error => return self.add_error(span),
            ast::ExprKind::Int(value) => (ExprKind::Int(value), Type::Int),
            ast::ExprKind::Bool(value) => (ExprKind::Bool(value), Type::Bool),
            ast::ExprKind::Char(value) => (ExprKind::Char(value), Type::Char),
            ast::ExprKind::Null => (ExprKind::Null, Type::ErasedPair),
            ast::ExprKind::String(ref characters) => {
                let string = self.program.strings.push(characters.clone());
                (ExprKind::String(string), self.string_type())
            }
            ast::ExprKind::Variable(_)
            | ast::ExprKind::Index { .. }
            | ast::ExprKind::PairElement { .. } => return self.load(id, None),
            ast::ExprKind::Parenthesised(inner) => {
                let inner = self.expr(inner);
                self.program.exprs[inner].span = span;
                return inner;
            }
            ast::ExprKind::Unary { op, operand } => self.unary(op, operand),
            ast::ExprKind::Binary(_) => return self.binary_chain(id),
            ast::ExprKind::ArrayLiteral(ref elements) => self.inferred_array(elements),
            ast::ExprKind::NewPair(first, second) => {
                let (first, second) = (self.expr(first), self.expr(second));
                let (first_type, second_type) = (self.program[first].ty, self.program[second].ty);
                let ty = self.program.types.pair_of(first_type, second_type);
                (ExprKind::NewPair(first, second), ty)
            }
            ast::ExprKind::Call {
                callee,
                ref arguments,
            } => match self.call(callee, arguments, span) {
                Some(call) => call,
                None => return self.add_error(span),
            },
        };
        self.add(kind, ty, span)
    }

    /// The value of a place. An element of an erased pair gets the type `if_erased`.
    pub(super) fn load(&mut self, place: ast::ExprId, if_erased: Option<Type>) -> ExprId {
        let span = self.nodes[place].span;
        let Some(OpenPlace { kind, ty }) = self.place(place) else {
            return self.add_error(span);
        };
        let ty = (ty.or(if_erased)).unwrap_or_else(|| self.unknown_element_type(span));
        self.add(ExprKind::Load(kind), ty, span)
    }

    pub(super) fn unknown_element_type(&mut self, span: Span) -> Type {
        self.errors.push(errors::unknown_element_type(span));
        Type::Error
    }

    /// `None` if the place has an error that leaves nothing to refer to.
    pub(super) fn place(&mut self, place: ast::ExprId) -> Option<OpenPlace> {
        let (kind, ty) = match self.nodes[place].kind {
            ast::ExprKind::Variable(name) => {
                let (variable, ty) = self.resolve_variable(name)?;
                (PlaceKind::Variable(variable), Some(ty))
            }
            ast::ExprKind::Index { array, index } => {
                let array = self.expr(array);
                let ty = self.element_type(array);
                let index = self.value_for(index, Wanted::INDEX);
                (PlaceKind::ArrayElement { array, index }, Some(ty))
            }
            ast::ExprKind::PairElement { side, pair } => {
                let pair = self.pair_operand(side, pair);
                let ty = self.side_type(side, pair);
                (PlaceKind::PairElement { pair, side }, ty)
            }
            _ => return None,
        };
        Some(OpenPlace { kind, ty })
    }

    fn element_type(&mut self, array: ExprId) -> Type {
        match self.program[array].ty {
            Type::Array(element) => self.program.types[element],
            Type::Error => Type::Error,
            other => {
                let error = errors::not_an_array(self.describe(array), other == Type::String);
                self.errors.push(error);
                Type::Error
            }
        }
    }

    fn pair_operand(&mut self, side: Side, pair: ast::ExprId) -> ExprId {
        match self.nodes[self.nodes.without_parentheses(pair)].kind {
            ast::ExprKind::Null => {
                let span = self.nodes[pair].span;
                self.errors.push(errors::null_pair(side, span));
                self.add_error(span)
            }
            // In `fst fst fst p`, the outer `fst` shows that the unknown element is a pair.
            ast::ExprKind::PairElement { .. } => self.load(pair, Some(Type::ErasedPair)),
            _ => self.expr(pair),
        }
    }

    fn side_type(&mut self, side: Side, pair: ExprId) -> Option<Type> {
        match (self.program[pair].ty, side) {
            (Type::Pair(element, _), Side::First) | (Type::Pair(_, element), Side::Second) => {
                Some(self.program.types[element])
            }
            (Type::ErasedPair, _) => None,
            (Type::Error, _) => Some(Type::Error),
            _ => {
                let error = errors::not_a_pair(side, self.describe(pair));
                self.errors.push(error);
                Some(Type::Error)
            }
        }
    }

    fn unary(&mut self, op: UnaryOp, operand: ast::ExprId) -> (ExprKind, Type) {
        let operand = self.expr(operand);
        let found = self.program[operand].ty;
        let (fits, wanted, mut result) = match op {
            UnaryOp::Not => (found == Type::Bool, "a `bool`", Type::Bool),
            UnaryOp::Negate => (found == Type::Int, "an `int`", Type::Int),
            UnaryOp::Len => (matches!(found, Type::Array(_)), "an array", Type::Int),
            UnaryOp::Ord => (found == Type::Char, "a `char`", Type::Int),
            UnaryOp::Chr => (found == Type::Int, "an `int`", Type::Char),
        };
        if !fits && found != Type::Error {
            let error = errors::wrong_operand(op.symbol(), wanted, self.describe(operand), None);
            self.errors.push(error);
            // The operator itself may be the mistake, so its result proves nothing.
            result = Type::Error;
        }
        (ExprKind::Unary { op, operand }, result)
    }

    fn binary_chain(&mut self, chain: ast::ExprId) -> ExprId {
        let (first, operations) = self.nodes.left_spine(chain);
        let mut left = self.expr(first);
        // In `"a" + "b" + "c"`, the belief that `+` takes strings is one mistake.
        let mut misuse = None;
        for operation in operations {
            let ast::Binary { op, op_span, .. } = operation;
            let right = self.expr(operation.right);
            let is_repeat = misuse == Some((op, self.program[right].ty));
            if !is_repeat && let Some(error) = self.operand_error(op, op_span, left, right) {
                self.errors.push(error);
                misuse = Some((op, self.program[left].ty));
            }
            let ty = match operand_rule(op) {
                _ if misuse.is_some() => Type::Error,
                Operands::Both(ty, _) => ty,
                Operands::Ordered | Operands::Alike => Type::Bool,
            };
            let span = self.program[left].span.to(self.program[right].span);
            let kind = ExprKind::Binary {
                op,
                op_span,
                left,
                right,
            };
            left = self.add(kind, ty, span);
        }
        left
    }

    fn operand_error(
        &self,
        op: BinaryOp,
        op_span: Span,
        left: ExprId,
        right: ExprId,
    ) -> Option<Diagnostic> {
        let (allowed, wanted): (&[Type], _) = match operand_rule(op) {
            Operands::Both(ty, wanted) => (&[ty], wanted),
            Operands::Ordered => (&[Type::Int, Type::Char], "two `int`s or two `char`s"),
            Operands::Alike => (&[], ""),
        };
        let mut wrong = [left, right].into_iter().filter(|&operand| {
            let ty = self.program[operand].ty;
            !allowed.is_empty() && !allowed.contains(&ty) && ty != Type::Error
        });
        if let Some(first) = wrong.next() {
            let second = wrong.next().map(|second| self.describe(second));
            let first = self.describe(first);
            return Some(errors::wrong_operand(op.symbol(), wanted, first, second));
        }
        let types = &self.program.types;
        let (left_type, right_type) = (self.program[left].ty, self.program[right].ty);
        if types.common(left_type, right_type).is_some() {
            return None;
        }
        let error = errors::incomparable(op, op_span, self.describe(left), self.describe(right));
        Some(match self.requoted(right, left_type) {
            Some((title, literal)) => error.fix(title, self.program[right].span, literal),
            None => error,
        })
    }
}

/// What a binary operator takes.
enum Operands {
    /// Two of this type, which is also that of the result; and the rule in words.
    Both(Type, &'static str),
    /// Two integers or two characters.
    Ordered,
    /// Two of any one type.
    Alike,
}

fn operand_rule(op: BinaryOp) -> Operands {
    use BinaryOp::*;
    match op {
        Multiply | Divide | Remainder | Add | Subtract => Operands::Both(Type::Int, "two `int`s"),
        Greater | GreaterEqual | Less | LessEqual => Operands::Ordered,
        Equal | NotEqual => Operands::Alike,
        And | Or => Operands::Both(Type::Bool, "two `bool`s"),
    }
}
