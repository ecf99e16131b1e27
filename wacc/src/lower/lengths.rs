//! The lengths that arrays of each type can have.
//!
//! WACC makes an array only from a literal, so the whole program's literals bound every length.

use rustc_hash::FxHashMap;

use crate::ir::Interval;
use crate::sema::typed::{ExprKind, Program, Type, Types};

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
        }
    }

    pub(super) fn of(&self, array: Type, types: &Types) -> Interval {
        match self.by_shape.get(&Shape::of(array, types)) {
            Some(lengths) if self.has_empty_literal => Interval::new(0, lengths.high),
            Some(&lengths) => lengths,
            None => Interval::new(0, i32::MAX),
        }
    }
}
