//! The types of a random program.

use std::fmt;
use std::rc::Rc;

use fastrand::Rng;

use crate::tools::fuzz::features::{Feature, Features};

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Type {
    Int,
    Bool,
    Char,
    String,
    Array(Rc<Type>),
    /// An element is `None` where it is an erased pair.
    Pair(Rc<[Option<Type>; 2]>),
}

impl Type {
    pub(super) fn is_pair(&self) -> bool {
        matches!(self, Type::Pair(_))
    }

    pub(super) fn is_on_heap(&self) -> bool {
        matches!(self, Type::Array(_) | Type::Pair(_))
    }

    /// A literal of the type, unless it is an array's.
    fn literal(&self) -> Option<&'static str> {
        match self {
            Type::Int => Some("7"),
            Type::Bool => Some("true"),
            Type::Char => Some("'h'"),
            Type::String => Some("\"ok\""),
            Type::Array(_) => None,
            Type::Pair(_) => Some("null"),
        }
    }

    /// A right side that cannot fail.
    pub(super) fn harmless(&self) -> String {
        if let Type::Pair(elements) = self
            && let [Some(first), Some(second)] = (elements.each_ref())
                .map(|element| element.as_ref().map_or(Some("null"), Type::literal))
        {
            return format!("newpair({first}, {second})");
        }
        match self {
            Type::Array(element) if let Some(one) = element.literal() => {
                format!("[{one}, {one}, {one}]")
            }
            _ => self.literal().unwrap_or("[]").to_owned(),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Type::Int => write!(out, "int"),
            Type::Bool => write!(out, "bool"),
            Type::Char => write!(out, "char"),
            Type::String => write!(out, "string"),
            Type::Array(element) => write!(out, "{element}[]"),
            Type::Pair(elements) => {
                let [first, second] = (elements.each_ref())
                    .map(|element| element.as_ref().map_or("pair".to_owned(), Type::to_string));
                write!(out, "pair({first}, {second})")
            }
        }
    }
}

/// The types that one program uses. They are few, so that references of one type often alias.
pub(super) fn palette(random: &mut Rng, features: Features) -> Vec<Type> {
    let mut types = vec![Type::Int, Type::Bool];
    types.extend(features.has(Feature::Chars).then_some(Type::Char));
    types.extend(features.has(Feature::Strings).then_some(Type::String));
    for _ in 0..random.u8(1..5) {
        if features.has(Feature::Arrays) {
            let nests = features.has(Feature::NestedArrays);
            let element = part(random, &types, |ty| nests || !ty.is_on_heap());
            types.push(Type::Array(element.into()));
        }
        if features.has(Feature::Pairs) {
            let elements = [(); 2].map(|()| {
                let is_erased = features.has(Feature::NestedPairs) && random.u8(..3) == 0;
                (!is_erased).then(|| part(random, &types, |ty| !ty.is_pair()))
            });
            types.push(Type::Pair(elements.into()));
        }
    }
    types
}

/// A type to build another from: often `int`, and otherwise any of `types` that is allowed.
fn part(random: &mut Rng, types: &[Type], is_allowed: impl Fn(&Type) -> bool) -> Type {
    // The later types are the larger ones, and the likelier.
    let oldest = random.u32(..types.len() as u32);
    let ty = &types[random.u32(oldest..types.len() as u32) as usize];
    match is_allowed(ty) && random.u8(..4) > 0 {
        true => ty.clone(),
        false => Type::Int,
    }
}
