//! Where source variables live, and the block parameters that carry them across a join.

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use smallvec::SmallVec;

use super::Builder;
use crate::ir::{Block, Edge, Op, Value, Variable};
use crate::sema::typed::{BlockId, PlaceKind, Program, Span, StatementKind, VariableId};

/// How variables are represented.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Storage {
    /// Each keeps one register or stack slot, where a debugger can always read and change it.
    /// IR variable `n` is variable `n` of the typed tree.
    Homes,
    /// Each is only a name for the value that it was last given, unless it is [crowded out](crowded).
    Values,
}

type Variables = SmallVec<[VariableId; 4]>;

pub(super) struct Bindings {
    storage: Storage,
    crowded: EntitySet<VariableId>,
    /// The variables from outside each block that it assigns, and that have no home.
    assigned: SecondaryMap<BlockId, Variables>,
    /// The present value of each variable that has been declared and has no home.
    values: SecondaryMap<VariableId, Option<Value>>,
}

impl Bindings {
    pub(super) fn new(program: &Program, storage: Storage, most_in_scope: usize) -> Self {
        let crowded = crowded(program, most_in_scope);
        Self {
            storage,
            assigned: match storage {
                Storage::Homes => SecondaryMap::new(),
                Storage::Values => assigned(program, &crowded),
            },
            crowded,
            values: SecondaryMap::new(),
        }
    }
}

/// The variables that get a home because `most_in_scope` later ones come into scope with them.
fn crowded(program: &Program, most_in_scope: usize) -> EntitySet<VariableId> {
    let mut crowded = EntitySet::new();
    let mut in_scope: Vec<VariableId> = Vec::new();
    for (id, variable) in &program.variables {
        let has_ended =
            |outer: &mut VariableId| program[*outer].scope.end <= variable.declared_at.start;
        while in_scope.pop_if(has_ended).is_some() {}
        crowded.extend(in_scope.iter().nth_back(most_in_scope).copied());
        in_scope.push(id);
    }
    crowded
}

/// Each block takes its inner blocks' answers, so deep nesting is not scanned again at every level.
fn assigned(
    program: &Program,
    crowded: &EntitySet<VariableId>,
) -> SecondaryMap<BlockId, Variables> {
    let mut by_block: SecondaryMap<BlockId, Variables> = SecondaryMap::new();
    for (id, block) in &program.blocks {
        let mut variables = Variables::new();
        for statement in &block.statements {
            match statement.kind {
                StatementKind::Assign { place, .. } | StatementKind::Read(place) => {
                    if let PlaceKind::Variable(variable) = place.kind {
                        variables.push(variable);
                    }
                }
                StatementKind::If {
                    then_block,
                    else_block,
                    ..
                } => {
                    variables.extend_from_slice(&by_block[then_block]);
                    variables.extend_from_slice(&by_block[else_block]);
                }
                StatementKind::While { body, .. } | StatementKind::Block(body) => {
                    variables.extend_from_slice(&by_block[body]);
                }
                _ => {}
            }
        }
        let is_outer =
            |variable: VariableId| program[variable].declared_at.start < block.span.start;
        variables.retain(|&mut variable| is_outer(variable) && !crowded.contains(variable));
        by_block[id] = distinct(variables);
    }
    by_block
}

fn distinct(mut variables: Variables) -> Variables {
    variables.sort_unstable();
    variables.dedup();
    variables
}

/// A block where paths meet, with a parameter for each variable that may differ among them.
pub(super) struct Join {
    pub(super) block: Block,
    variables: Variables,
}

impl Builder<'_> {
    pub(super) fn declare(&mut self, variable: VariableId, value: Value, origin: Span) {
        self.declared_in.push(self.current);
        self.give(Op::Declare, variable, value, origin);
    }

    pub(super) fn assign(&mut self, variable: VariableId, value: Value, origin: Span) {
        self.give(Op::Set, variable, value, origin);
    }

    fn give(
        &mut self,
        store: fn(Variable, Value) -> Op,
        variable: VariableId,
        value: Value,
        origin: Span,
    ) {
        if self.bindings.storage == Storage::Homes || self.bindings.crowded.contains(variable) {
            self.emit(store(Variable::new(variable.index()), value), origin);
        } else {
            self.bindings.values[variable] = Some(value);
        }
    }

    pub(super) fn value_of(&mut self, variable: VariableId, origin: Span) -> Value {
        let bound = self.bindings.values[variable];
        bound.unwrap_or_else(|| self.emit(Op::Get(Variable::new(variable.index())), origin))
    }

    /// A join for paths that go through `blocks`, none of which has been lowered yet.
    pub(super) fn join_after(&mut self, blocks: &[BlockId]) -> Join {
        let assigned = blocks.iter().map(|&block| &self.bindings.assigned[block]);
        let variables = distinct(assigned.flatten().copied().collect());
        let block = self.function.add_block();
        for _ in &variables {
            self.function.add_parameter(block);
        }
        Join { block, variables }
    }

    /// The edge that carries the variables' present values to `join`.
    pub(super) fn edge_to(&self, join: &Join) -> Edge {
        let variables = join.variables.iter();
        let values = variables.filter_map(|&variable| self.bindings.values[variable]);
        Edge::new(join.block, values)
    }

    /// Gives the variables of `join` these values.
    pub(super) fn rebind(&mut self, join: &Join, values: &[Value]) {
        for (&variable, &value) in join.variables.iter().zip(values) {
            self.bindings.values[variable] = Some(value);
        }
    }

    /// Carries on in the join's block, where its parameters stand for the variables.
    pub(super) fn enter(&mut self, join: &Join) {
        self.current = join.block;
        let parameters = self.function[join.block].parameters.clone();
        self.rebind(join, &parameters);
    }
}
