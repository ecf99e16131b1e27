//! Checks values against the type that their context wants: array literals, `newpair`, elements of
//! erased pairs and arguments.

use super::Checker;
use super::errors::{self, Reason};
use super::typed::{ExprId, ExprKind, FunctionId, Span, Type};
use crate::syntax::ast;

/// The type that a context asks for, and why.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub(super) ty: Type,
    pub(super) reason: Reason,
}

impl Wanted {
    pub(super) const CONDITION: Wanted = Wanted {
        ty: Type::Bool,
        reason: Reason::Rule("a condition is a `bool`"),
    };
    pub(super) const EXIT_CODE: Wanted = Wanted {
        ty: Type::Int,
        reason: Reason::Rule("an exit code is an `int`"),
    };
    pub(super) const INDEX: Wanted = Wanted {
        ty: Type::Int,
        reason: Reason::Rule("an index is an `int`"),
    };

    fn part(self, ty: Type) -> Wanted {
        Wanted { ty, ..self }
    }
}

impl Checker<'_> {
    /// Checks `value`, and reports it if it does not fit.
    pub(super) fn value_for(&mut self, value: ast::ExprId, wanted: Wanted) -> ExprId {
        let ast::Expr { kind, span } = &self.nodes[value];
        let checked = match (kind, wanted.ty) {
            (ast::ExprKind::ArrayLiteral(elements), Type::Array(element)) => {
                self.array_for(elements, self.program.types[element], wanted, *span)
            }
            (ast::ExprKind::ArrayLiteral(elements), Type::String) => {
                self.array_for(elements, Type::Char, wanted, *span)
            }
            (&ast::ExprKind::NewPair(first, second), Type::Pair(first_type, second_type)) => {
                let first = self.value_for(first, wanted.part(self.program.types[first_type]));
                let second = self.value_for(second, wanted.part(self.program.types[second_type]));
                self.add(ExprKind::NewPair(first, second), wanted.ty, *span)
            }
            (ast::ExprKind::PairElement { .. }, _) => self.load(value, Some(wanted.ty)),
            _ => self.expr(value),
        };
        self.require(checked, wanted);
        checked
    }

    fn require(&mut self, value: ExprId, wanted: Wanted) {
        if !self.program.types.fits(self.program[value].ty, wanted.ty) {
            let name = self.program.types.name(wanted.ty);
            let error = errors::type_mismatch(self.describe(value), &name, wanted.reason);
            self.errors.push(self.advise(error, value, wanted.ty));
        }
    }

    fn array_for(
        &mut self,
        elements: &[ast::ExprId],
        element_type: Type,
        wanted: Wanted,
        span: Span,
    ) -> ExprId {
        let elements = self.check_each(elements);
        let mut types = elements.iter().map(|&element| self.program[element].ty);
        let shared = types.next().filter(|&first| types.all(|ty| ty == first));
        let element_type = match shared {
            // Elements that are all wrong alike are one mistake, which the caller reports.
            Some(shared) if !self.program.types.fits(shared, element_type) => shared,
            _ => {
                for &element in &elements {
                    self.require(element, wanted.part(element_type));
                }
                element_type
            }
        };
        let ty = self.program.types.array_of(element_type);
        self.add(ExprKind::ArrayLiteral(elements), ty, span)
    }

    /// An array literal whose context wants no array type in particular.
    pub(super) fn inferred_array(&mut self, elements: &[ast::ExprId]) -> (ExprKind, Type) {
        let elements = self.check_each(elements);
        // Nothing can depend on the element type of `[]`, so any will do.
        let mut common = (elements.first()).map_or(Type::Int, |&first| self.program[first].ty);
        for &element in &elements {
            let ty = self.program[element].ty;
            common = self.program.types.common(common, ty).unwrap_or_else(|| {
                let earlier = self.found(self.program[elements[0]].span, common);
                let error = errors::mixed_array(self.describe(element), earlier);
                self.errors.push(error);
                Type::Error
            });
        }
        let ty = self.program.types.array_of(common);
        (ExprKind::ArrayLiteral(elements), ty)
    }

    pub(super) fn call(
        &mut self,
        callee: ast::Name,
        arguments: &[ast::ExprId],
        span: Span,
    ) -> Option<(ExprKind, Type)> {
        let Some(function) = self.resolve_function(callee) else {
            self.check_each(arguments);
            return None;
        };
        let signature = &self.signatures[function];
        let (definition, result) = (signature.definition, signature.result);
        let arguments = if arguments.len() == definition.parameters.len() {
            self.arguments_for(function, arguments, span)
        } else {
            // Which argument was meant for which parameter is now a guess, so none is compared.
            let name = callee.text(self.source);
            let error = errors::argument_count(name, span, arguments.len(), definition);
            self.errors.push(error);
            self.check_each(arguments)
        };
        let call = ExprKind::Call {
            function,
            arguments,
        };
        Some((call, result))
    }

    /// Checks the arguments of a call that has one for each parameter.
    fn arguments_for(
        &mut self,
        function: FunctionId,
        arguments: &[ast::ExprId],
        call: Span,
    ) -> Box<[ExprId]> {
        let arguments = self.check_each(arguments);
        let (nodes, signature) = (self.nodes, &self.signatures[function]);
        let definition = signature.definition;
        let written = |parameter: &ast::Declaration| nodes[parameter.ty].span.to(parameter.name.0);
        if let Some(moves) = self.reordering(&arguments, &signature.parameters)
            && let [first, .., last] = definition.parameters.as_slice()
        {
            let name = definition.header.name.text(self.source);
            let parameters = written(first).to(written(last));
            let error = errors::argument_order(name, call, parameters, moves);
            self.errors.push(error);
            return arguments;
        }
        for (position, parameter) in definition.parameters.iter().enumerate() {
            let wanted = Wanted {
                ty: self.signatures[function].parameters[position],
                reason: Reason::Parameter(written(parameter)),
            };
            self.require(arguments[position], wanted);
        }
        arguments
    }

    fn check_each(&mut self, values: &[ast::ExprId]) -> Box<[ExprId]> {
        values.iter().map(|&value| self.expr(value)).collect()
    }
}
