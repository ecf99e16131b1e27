//! The lengths that arrays of each type can have, and whether it is always safe to read them.
//!
//! WACC makes an array only from a literal, so the whole program's literals bound every length.
//! A value of an array's type is a live array unless it was freed, or came through an erased pair.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::{Interval, Readable};
use crate::sema::typed::{ExprKind, PlaceKind, Program, StatementKind, Type, Types};

/// What stays the same about an array's type however it is weakened or erased.
#[derive(PartialEq, Eq, Hash)]
struct Shape {
    base: Type,
    dimensions: u32,
}

impl Shape {
    fn of(mut base: Type, types: &Types) -> Self {
        let mut dimensions = 0;
        while let Some(element) = types.element(base) {
            (base, dimensions) = (element, dimensions + 1);
        }
        match base {
            Type::String => (base, dimensions) = (Type::Char, dimensions + 1),
            Type::Pair(..) => base = Type::ErasedPair,
            _ => {}
        }
        Self { base, dimensions }
    }
}

pub(super) struct Lengths {
    by_shape: FxHashMap<Shape, Interval>,
    /// `[]` can be put into an erased pair, and taken out as any type of array.
    has_empty_literal: bool,
    freed: FxHashSet<Shape>,
    may_confuse_types: bool,
}

impl Lengths {
    pub(super) fn new(program: &Program) -> Self {
        let mut by_shape: FxHashMap<Shape, Interval> = FxHashMap::default();
        let mut has_empty_literal = false;
        for expr in program.exprs.values() {
            let length = match &expr.kind {
                ExprKind::String(string) => program[*string].len(),
                ExprKind::ArrayLiteral(elements) => {
                    has_empty_literal |= elements.is_empty();
                    elements.len()
                }
                _ => continue,
            };
            let length = Interval::exactly(length as i32);
            let known = by_shape.entry(Shape::of(expr.ty, &program.types));
            let known = known.or_insert(length);
            *known = known.hull(length);
        }
        Self {
            by_shape,
            has_empty_literal,
            freed: freed(program),
            may_confuse_types: may_confuse_types(program),
        }
    }

    pub(super) fn of(&self, array: Type, types: &Types) -> (Interval, Readable) {
        let shape = Shape::of(array, types);
        let lengths = match self.by_shape.get(&shape) {
            Some(lengths) if self.has_empty_literal => Interval::new(0, lengths.high),
            Some(&lengths) => lengths,
            None => Interval::new(0, i32::MAX),
        };
        match self.may_confuse_types || self.freed.contains(&shape) {
            true => (lengths, Readable::Here),
            false => (lengths, Readable::Anywhere),
        }
    }
}

fn freed(program: &Program) -> FxHashSet<Shape> {
    let statements = program.blocks.values().flat_map(|block| &block.statements);
    let freed = statements.filter_map(|statement| match statement.kind {
        StatementKind::Free(object) => Some(Shape::of(program[object].ty, &program.types)),
        _ => None,
    });
    freed.collect()
}

/// Whether something else could pass for an array. That takes a pair that is read out of another,
/// and so can be given any pair's type, and an array that is read out of a pair.
fn may_confuse_types(program: &Program) -> bool {
    let (mut takes_pair, mut takes_array) = (false, false);
    for expr in program.exprs.values() {
        if let ExprKind::Load(PlaceKind::PairElement { .. }) = expr.kind {
            takes_pair |= matches!(expr.ty, Type::Pair(..) | Type::ErasedPair);
            takes_array |= matches!(expr.ty, Type::Array(_) | Type::String);
        }
    }
    takes_pair && takes_array
}
