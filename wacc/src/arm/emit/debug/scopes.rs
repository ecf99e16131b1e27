//! Which instructions each variable is in scope for.
//!
//! A declaration opens a scope that lasts to the end of its block, so scopes nest. An instruction
//! is in the scopes that hold the source text that it came from, wherever it has been moved to.

use armasm::program::Symbol;

use crate::sema::typed::{Program, Span, VariableId};

/// A variable that would be nested deeper joins the scope around it, and so shows a little early.
/// This keeps the lists of ranges linear in the size of the code.
const MAX_DEPTH: usize = 128;

pub(super) struct Scope {
    pub(super) variables: Vec<VariableId>,
    /// The number of scopes around it.
    pub(super) depth: usize,
    /// The start and end of each run of its instructions.
    pub(super) ranges: Vec<[Symbol; 2]>,
    text: Span,
    parent: Option<usize>,
}

/// The scopes of `locals`, each before those inside it. `rows` has the label of each run of
/// instructions with the offset of its source, and `end` follows the last run.
pub(super) fn scopes(
    program: &Program,
    locals: impl Iterator<Item = VariableId>,
    rows: &[(Symbol, u32)],
    end: Symbol,
) -> Vec<Scope> {
    let mut scopes = nest(program, locals);
    let mut before: Vec<usize> = Vec::new();
    for &(label, offset) in rows {
        let latest = scopes.partition_point(|scope| scope.text.start <= offset);
        let outwards = std::iter::successors(latest.checked_sub(1), |&index| scopes[index].parent);
        let mut now: Vec<usize> =
            (outwards.filter(|&index| offset < scopes[index].text.end)).collect();
        now.reverse();
        let kept = now.iter().zip(&before).take_while(|(new, old)| new == old);
        let kept = kept.count();
        for &left in &before[kept..] {
            if let Some([_, until]) = scopes[left].ranges.last_mut() {
                *until = label;
            }
        }
        for &entered in &now[kept..] {
            scopes[entered].ranges.push([label, end]);
        }
        before = now;
    }
    scopes
}

fn nest(program: &Program, locals: impl Iterator<Item = VariableId>) -> Vec<Scope> {
    let (mut scopes, mut open): (Vec<Scope>, Vec<usize>) = Default::default();
    for id in locals {
        let variable = &program[id];
        let has_ended = |outer: &mut usize| scopes[*outer].text.end <= variable.declared_at.start;
        while open.pop_if(has_ended).is_some() {}
        match open.last().copied() {
            Some(deepest) if open.len() == MAX_DEPTH => scopes[deepest].variables.push(id),
            parent => {
                scopes.push(Scope {
                    variables: vec![id],
                    depth: open.len(),
                    ranges: Vec::new(),
                    text: variable.scope,
                    parent,
                });
                open.push(scopes.len() - 1);
            }
        }
    }
    scopes
}
