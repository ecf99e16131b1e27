//! Scopes: which variable or function each name means.
//!
//! One table holds the visible variables, with a log of what each declaration hid, so that a look-up
//! takes constant time however deep the scopes are.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::typed::{Definition, FunctionId, Reference, Span, Type, Variable, VariableId};
use super::{Checker, errors};
use crate::diagnostics::{self, Diagnostic, Edit, Label};
use crate::syntax::ast::{Name, StatementKind};

/// Looking for what was meant takes linear time, so only this many errors get a suggestion.
const ERRORS_WITH_SUGGESTIONS: usize = 50;

/// How many later uses of an undefined name its one error points out.
const LATER_USES_SHOWN: usize = 4;

#[derive(Clone, Copy)]
struct Binding {
    variable: VariableId,
    /// `Error` after clashing declarations of different types, since a use may mean either.
    ty: Type,
    scope_depth: u32,
}

#[derive(Default)]
pub(super) struct Names<'tree> {
    variables: FxHashMap<&'tree str, Binding>,
    /// Each declaration in the open scopes, with the binding that it hid.
    hidden: Vec<(&'tree str, Option<Binding>)>,
    scope_depth: u32,
    /// The first function of each name, and whether it is the only one.
    functions: FxHashMap<&'tree str, (FunctionId, bool)>,
    /// The error, by its index, of each undefined name: one missing declaration is one mistake.
    undefined_variables: FxHashMap<&'tree str, usize>,
    undefined_functions: FxHashMap<&'tree str, usize>,
}

#[must_use]
pub(super) struct OpenScope {
    first_declaration: usize,
}

impl Names<'_> {
    pub(super) fn open_scope(&mut self) -> OpenScope {
        self.scope_depth += 1;
        OpenScope {
            first_declaration: self.hidden.len(),
        }
    }

    pub(super) fn close_scope(&mut self, scope: OpenScope) {
        self.scope_depth -= 1;
        for (name, hidden) in self.hidden.drain(scope.first_declaration..).rev() {
            match hidden {
                Some(binding) => self.variables.insert(name, binding),
                None => self.variables.remove(name),
            };
        }
    }
}

impl Checker<'_> {
    pub(super) fn start_body(&mut self, function: Option<FunctionId>) {
        self.current = function;
        self.names.undefined_variables = FxHashMap::default();
    }

    /// Declares a variable in the innermost scope; `clash` words the error if it is there already.
    pub(super) fn declare_variable(
        &mut self,
        name: Name,
        ty: Type,
        scope: Span,
        clash: fn(&str, Span, Span) -> Diagnostic,
    ) -> VariableId {
        let text = name.text(self.source);
        let variable = self.program.variables.push(Variable {
            name: text.into(),
            ty,
            declared_at: name.0,
            scope,
        });
        if text.is_empty() {
            return variable;
        }
        let mut binding = Binding {
            variable,
            ty,
            scope_depth: self.names.scope_depth,
        };
        let hidden = self.names.variables.insert(text, binding);
        self.names.hidden.push((text, hidden));
        if let Some(earlier) = hidden.filter(|earlier| earlier.scope_depth == binding.scope_depth) {
            let first = self.program[earlier.variable].declared_at;
            self.errors.push(clash(text, name.0, first));
            if earlier.ty != ty {
                binding.ty = Type::Error;
                self.names.variables.insert(text, binding);
            }
        }
        variable
    }

    pub(super) fn declare_function(&mut self, name: Name, function: FunctionId) {
        let text = name.text(self.source);
        match self.names.functions.entry(text) {
            _ if text.is_empty() => {}
            Entry::Vacant(entry) => {
                entry.insert((function, true));
            }
            Entry::Occupied(mut entry) => {
                let (earlier, is_unique) = entry.get_mut();
                *is_unique = false;
                let first = self.signatures[*earlier].definition.header.name.0;
                let error = errors::duplicate_function(text, name.0, first);
                self.errors.push(error);
            }
        }
    }

    pub(super) fn resolve_variable(&mut self, name: Name) -> Option<(VariableId, Type)> {
        let text = name.text(self.source);
        if let Some(&Binding { variable, ty, .. }) = self.names.variables.get(text) {
            self.refer(name, Definition::Variable(variable));
            return Some((variable, ty));
        }
        let next = self.errors.len();
        match *self.names.undefined_variables.entry(text).or_insert(next) {
            first if first != next => self.add_later_use(first, name),
            _ => self.errors.push(self.undefined_variable(text, name.0)),
        }
        None
    }

    /// The function that `name` means, unless there is none or, by an earlier error, several.
    pub(super) fn resolve_function(&mut self, name: Name) -> Option<FunctionId> {
        let text = name.text(self.source);
        if let Some(&(function, is_unique)) = self.names.functions.get(text) {
            self.refer(name, Definition::Function(function));
            return is_unique.then_some(function);
        }
        let next = self.errors.len();
        match *self.names.undefined_functions.entry(text).or_insert(next) {
            first if first != next => self.add_later_use(first, name),
            _ => self.errors.push(self.undefined_function(text, name.0)),
        }
        None
    }

    fn refer(&mut self, Name(span): Name, target: Definition) {
        self.program.references.push(Reference { span, target });
    }

    fn add_later_use(&mut self, error: usize, Name(span): Name) {
        let Diagnostic { related, fixes, .. } = &mut self.errors[error];
        // A fix that left this use as it is would give it an error of its own.
        for fix in fixes {
            let replacement = fix.edits[0].replacement.clone();
            fix.edits.push(Edit { span, replacement });
        }
        if related.len() < LATER_USES_SHOWN {
            let text = "also used here".to_owned();
            related.push(Label::new(span, text));
        }
    }

    fn undefined_variable(&self, name: &str, span: Span) -> Diagnostic {
        let error = errors::undefined_variable(name, span);
        if self.errors.len() >= ERRORS_WITH_SUGGESTIONS {
            return error;
        }
        if self.names.functions.contains_key(name) {
            return errors::function_as_variable(error, name);
        }
        let body = match self.current {
            Some(function) => self.signatures[function].definition.span,
            None => self.nodes[self.tree.main].span,
        };
        let (here, elsewhere): (Vec<_>, Vec<_>) = (self.declarations_of(name))
            .partition(|(declared, _)| body.range().contains(&(declared.start as usize)));
        let earlier = here.iter().filter(|(_, whole)| whole.end <= span.start);
        if let Some(&(declared_at, _)) = earlier.max() {
            return errors::out_of_scope(error, declared_at);
        }
        let error = match (here.iter().min(), elsewhere.iter().max()) {
            (Some(&(declared_at, _)), _) => errors::declared_later(error, declared_at),
            (None, Some(&(declared_at, _))) => {
                if declared_at.start >= self.nodes[self.tree.main].span.start {
                    errors::in_main_body(error, declared_at)
                } else {
                    errors::in_other_function(error, declared_at)
                }
            }
            (None, None) => error,
        };
        let visible = self.names.hidden.iter().rev().map(|&(name, _)| name);
        suggest(error, name, visible.chain(["true", "false", "null"]))
    }

    /// The name and the whole of each declaration of a variable or parameter so called.
    fn declarations_of(&self, name: &str) -> impl Iterator<Item = (Span, Span)> {
        let parameters = (self.tree.functions.iter())
            .flat_map(|function| &function.parameters)
            .map(|parameter| (parameter.name, parameter.name.0));
        let variables = (self.nodes.blocks.values())
            .flat_map(|block| &block.statements)
            .filter_map(|statement| match statement.kind {
                StatementKind::Declare { declaration, .. } => {
                    Some((declaration.name, statement.span))
                }
                _ => None,
            });
        (parameters.chain(variables))
            .filter(move |(declared, _)| declared.text(self.source) == name)
            .map(|(Name(declared), whole)| (declared, whole))
    }

    fn undefined_function(&self, name: &str, span: Span) -> Diagnostic {
        let error = errors::undefined_function(name, span);
        if self.errors.len() >= ERRORS_WITH_SUGGESTIONS {
            return error;
        }
        let functions = self.tree.functions.iter();
        let defined = functions.map(|function| function.header.name.text(self.source));
        suggest(error, name, defined)
    }
}

fn suggest<'text>(
    error: Diagnostic,
    name: &str,
    candidates: impl Iterator<Item = &'text str>,
) -> Diagnostic {
    match diagnostics::closest(name, candidates.map(|candidate| (candidate, candidate))) {
        Some(meant) => errors::did_you_mean(error, meant),
        None => error,
    }
}
