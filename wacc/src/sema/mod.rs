//! From a syntax tree to a typed tree: resolves names and checks types.
//!
//! The checker accepts any tree, broken or not, and always yields a typed one. Whatever has an error
//! gets [`Type::Error`], which fits everywhere, so that no error merely follows from another.

mod advice;
mod errors;
mod expressions;
mod names;
mod statements;
#[cfg(test)]
mod tests;
pub mod typed;
mod types;
mod values;
mod warnings;

use cranelift_entity::PrimaryMap;
use cranelift_entity::packed_option::ReservedValue;

use crate::diagnostics::Diagnostic;
use crate::edition::Edition;
use crate::syntax::ast::{self, BaseType};
use crate::threads;
use typed::{BlockId, Function, FunctionId, Program, Type, Types};
pub(crate) use warnings::warnings;

/// Checks a tree. The program can be compiled only if neither stage found an error.
pub(crate) fn check(
    tree: &ast::Tree,
    source: &str,
    edition: Edition,
) -> (Program, Vec<Diagnostic>) {
    let checker = || Checker::new(tree, source, edition);
    threads::with_room_for(tree.depth, || checker().program())
        .unwrap_or_else(|no_room| (checker().program, vec![no_room.into()]))
}

struct Checker<'tree> {
    tree: &'tree ast::Tree,
    nodes: &'tree ast::Nodes,
    source: &'tree str,
    edition: Edition,
    program: Program,
    signatures: PrimaryMap<FunctionId, Signature<'tree>>,
    names: names::Names<'tree>,
    /// The function being checked, or `None` in the main body.
    current: Option<FunctionId>,
    errors: Vec<Diagnostic>,
}

/// What a caller needs to know of a function, which it may call before its definition.
struct Signature<'tree> {
    definition: &'tree ast::Function,
    parameters: Vec<Type>,
    result: Type,
}

impl<'tree> Checker<'tree> {
    fn new(tree: &'tree ast::Tree, source: &'tree str, edition: Edition) -> Self {
        Checker {
            tree,
            nodes: &tree.nodes,
            source,
            edition,
            program: Program {
                functions: PrimaryMap::new(),
                main: BlockId::reserved_value(),
                span: tree.span,
                variables: PrimaryMap::new(),
                strings: PrimaryMap::new(),
                blocks: PrimaryMap::with_capacity(tree.nodes.blocks.len()),
                exprs: PrimaryMap::with_capacity(tree.nodes.exprs.len()),
                types: Types::default(),
                references: Vec::new(),
                depth: tree.depth,
            },
            signatures: PrimaryMap::new(),
            names: names::Names::default(),
            current: None,
            errors: Vec::new(),
        }
    }

    fn program(mut self) -> (Program, Vec<Diagnostic>) {
        for definition in &self.tree.functions {
            let parameters = definition.parameters.iter();
            let signature = Signature {
                definition,
                parameters: parameters.map(|declared| self.ty(declared.ty)).collect(),
                result: self.ty(definition.header.ty),
            };
            let function = self.signatures.push(signature);
            self.declare_function(definition.header.name, function);
        }
        for function in self.signatures.keys() {
            self.function(function);
        }
        self.start_body(None);
        self.program.main = self.block(self.tree.main);
        self.errors.sort_by_key(|error| error.primary.span.start);
        (self.program, self.errors)
    }

    fn function(&mut self, function: FunctionId) {
        self.start_body(Some(function));
        let definition = self.signatures[function].definition;
        // The parameters have a scope of their own, so that the body may shadow them.
        let scope = self.names.open_scope();
        let parameters = (definition.parameters.iter().enumerate())
            .map(|(position, parameter)| {
                let ty = self.signatures[function].parameters[position];
                let extent = typed::Span::at(parameter.name.0.end).to(definition.span);
                self.declare_variable(parameter.name, ty, extent, errors::duplicate_parameter)
            })
            .collect();
        let body = self.block(definition.body);
        self.names.close_scope(scope);
        self.program.functions.push(Function {
            name: definition.header.name.text(self.source).into(),
            declared_at: definition.header.name.0,
            span: definition.span,
            parameters,
            return_type: self.signatures[function].result,
            body,
        });
    }

    /// The type that is written at `written`.
    fn ty(&mut self, written: ast::TypeId) -> Type {
        let written = self.nodes[written];
        let base = match written.base {
            BaseType::Int => Type::Int,
            BaseType::Bool => Type::Bool,
            BaseType::Char => Type::Char,
            BaseType::String => self.string_type(),
            BaseType::ErasedPair => Type::ErasedPair,
            BaseType::Error => Type::Error,
            BaseType::Pair(first, second) => {
                let (first, second) = (self.ty(first), self.ty(second));
                self.program.types.pair_of(first, second)
            }
        };
        (0..written.dimensions).fold(base, |element, _| self.program.types.array_of(element))
    }

    fn string_type(&mut self) -> Type {
        if self.edition.strings_are_arrays() {
            self.program.types.array_of(Type::Char)
        } else {
            Type::String
        }
    }
}
