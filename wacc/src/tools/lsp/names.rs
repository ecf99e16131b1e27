//! What each name in a text means, and which variables are visible where.
//!
//! The checker's answer stands wherever it gave one. A name in a half-typed statement never reaches
//! the checker, and is resolved here from the extents of the scopes.

use std::collections::BTreeMap;

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;

use crate::sema::typed::{Definition, Program, VariableId};
use crate::syntax::Span;
use crate::syntax::lexer::{Token, TokenKind};

pub(super) struct Names {
    /// Declarations and uses alike.
    meanings: BTreeMap<Span, Definition>,
    /// Each reaches the keyword that closes its block, so it covers what is yet to be typed.
    scopes: SecondaryMap<VariableId, Span>,
    parameters: EntitySet<VariableId>,
}

impl Names {
    pub(super) fn new(program: &Program, tokens: &[Token], source: &str) -> Self {
        let variables = (program.variables.iter())
            .map(|(id, variable)| (variable.declared_at, Definition::Variable(id)));
        let functions = (program.functions.iter())
            .map(|(id, function)| (function.declared_at, Definition::Function(id)));
        let uses = (program.references.iter()).map(|reference| (reference.span, reference.target));
        let mut names = Names {
            meanings: (variables.chain(functions).chain(uses))
                .filter(|(span, _)| !span.range().is_empty())
                .collect(),
            scopes: scopes(program, tokens),
            parameters: EntitySet::new(),
        };
        for &parameter in (program.functions.values()).flat_map(|function| &function.parameters) {
            names.parameters.insert(parameter);
        }
        names.resolve_the_rest(program, tokens, source);
        names
    }

    fn resolve_the_rest(&mut self, program: &Program, tokens: &[Token], source: &str) {
        let functions: FxHashMap<&str, Definition> = (program.functions.iter().rev())
            .map(|(id, function)| (&*function.name, Definition::Function(id)))
            .collect();
        let mut ahead: Vec<VariableId> = program.variables.keys().collect();
        ahead.sort_by_key(|&variable| std::cmp::Reverse(self.scopes[variable].start));
        let mut declared: FxHashMap<&str, Vec<VariableId>> = FxHashMap::default();

        for (index, &Token { kind, span }) in tokens.iter().enumerate() {
            if kind != TokenKind::Name || self.meanings.contains_key(&span) {
                continue;
            }
            while let Some(next) = ahead.pop_if(|next| self.scopes[*next].start <= span.start) {
                declared.entry(&program[next].name).or_default().push(next);
            }
            let name = &source[span.range()];
            let has_kind = |token: Option<&Token>, kind| token.is_some_and(|it| it.kind == kind);
            let is_callee = has_kind(tokens[..index].last(), TokenKind::Call)
                || has_kind(tokens.get(index + 1), TokenKind::OpenParen);
            let meaning = if is_callee {
                functions.get(name).copied()
            } else {
                let namesakes = declared.entry(name).or_default();
                let is_over = |variable: &mut VariableId| self.scopes[*variable].end < span.start;
                while namesakes.pop_if(is_over).is_some() {}
                namesakes.last().copied().map(Definition::Variable)
            };
            self.meanings.extend(meaning.map(|meaning| (span, meaning)));
        }
    }

    /// The name that holds `offset` or ends at it.
    pub(super) fn at(&self, offset: u32) -> Option<(Span, Definition)> {
        let (&span, &meaning) = self.meanings.range(..Span::at(offset + 1)).next_back()?;
        (offset <= span.end).then_some((span, meaning))
    }

    pub(super) fn meaning(&self, name: Span) -> Option<Definition> {
        self.meanings.get(&name).copied()
    }

    /// The declaration and the uses, in source order.
    pub(super) fn occurrences(&self, definition: Definition) -> impl Iterator<Item = Span> {
        (self.meanings.iter())
            .filter(move |&(_, &meaning)| meaning == definition)
            .map(|(&span, _)| span)
    }

    pub(super) fn is_parameter(&self, variable: VariableId) -> bool {
        self.parameters.contains(variable)
    }

    /// The variables whose scopes hold `offset`, latest first, with those that are shadowed.
    pub(super) fn in_scope(&self, offset: u32) -> impl Iterator<Item = VariableId> {
        (self.scopes.iter().rev())
            .filter(move |(_, scope)| (scope.start..=scope.end).contains(&offset))
            .map(|(variable, _)| variable)
    }
}

fn scopes(program: &Program, tokens: &[Token]) -> SecondaryMap<VariableId, Span> {
    use TokenKind::{Done, Else, End, Fi};
    let closers: Vec<u32> = (tokens.iter())
        .filter(|token| matches!(token.kind, End | Else | Fi | Done))
        .map(|token| token.span.start)
        .collect();
    let next_closer = |offset| {
        let next = closers.get(closers.partition_point(|&closer| closer < offset));
        next.copied().unwrap_or(u32::MAX)
    };
    let mut scopes = SecondaryMap::<VariableId, Span>::new();
    for (id, variable) in &program.variables {
        scopes[id].start = variable.scope.start;
        scopes[id].end = next_closer(variable.scope.end);
    }
    for function in program.functions.values() {
        for &parameter in &function.parameters {
            scopes[parameter].end = next_closer(program[function.body].span.end);
        }
    }
    scopes
}
