//! WACC's types, interned so that they are small, `Copy`, and equal exactly when `==` says so.

use std::ops::Index;

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;

/// A part of an array or pair type, to be looked up in [`Types`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(u32);
entity_impl!(TypeId);

/// The type of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// `int`
    Int,
    /// `bool`
    Bool,
    /// `char`
    Char,
    /// `string`. Where strings are arrays it never occurs: `char[]` takes its place.
    String,
    /// An array of the given element type.
    Array(TypeId),
    /// A pair of the given element types, neither of which is itself a `Pair`.
    Pair(TypeId, TypeId),
    /// A pair whose element types are not known: the bare `pair`, and the type of `null`.
    ErasedPair,
    /// The type of something that has an error. It never occurs in a program that was accepted.
    Error,
}

/// The parts of all the array and pair types of a program.
#[derive(Clone, Debug, Default)]
pub struct Types {
    parts: PrimaryMap<TypeId, Type>,
    ids: FxHashMap<Type, TypeId>,
}

impl Types {
    fn intern(&mut self, part: Type) -> TypeId {
        *self
            .ids
            .entry(part)
            .or_insert_with(|| self.parts.push(part))
    }

    pub(super) fn array_of(&mut self, element: Type) -> Type {
        match element {
            Type::Error => Type::Error,
            _ => Type::Array(self.intern(element)),
        }
    }

    /// The type of a pair of these values. A pair within it is erased.
    pub(super) fn pair_of(&mut self, first: Type, second: Type) -> Type {
        if first == Type::Error || second == Type::Error {
            return Type::Error;
        }
        let [first, second] = [first, second].map(|element| match element {
            Type::Pair(..) => self.intern(Type::ErasedPair),
            _ => self.intern(element),
        });
        Type::Pair(first, second)
    }

    /// Whether a value of type `found` may stand where `wanted` is asked for.
    pub(super) fn fits(&self, found: Type, wanted: Type) -> bool {
        match (found, wanted) {
            (Type::Error, _) | (_, Type::Error) => true,
            (Type::Pair(..), Type::ErasedPair) | (Type::ErasedPair, Type::Pair(..)) => true,
            (_, Type::String) => self.is_text(found),
            _ => found == wanted,
        }
    }

    /// The most specific type that both fit.
    pub(super) fn common(&self, first: Type, second: Type) -> Option<Type> {
        if first != Type::ErasedPair && self.fits(second, first) {
            Some(first)
        } else {
            self.fits(first, second).then_some(second)
        }
    }

    /// The element type, if `array` is an array type.
    pub fn element(&self, array: Type) -> Option<Type> {
        match array {
            Type::Array(element) => Some(self[element]),
            _ => None,
        }
    }

    /// Whether `ty` is `string` or `char[]`, which print as text.
    pub fn is_text(&self, ty: Type) -> bool {
        ty == Type::String || self.element(ty) == Some(Type::Char)
    }

    /// The type as WACC spells it.
    pub fn name(&self, ty: Type) -> String {
        let mut base = ty;
        let mut dimensions = 0;
        while let Some(element) = self.element(base) {
            base = element;
            dimensions += 1;
        }
        let base = match base {
            Type::Int => "int",
            Type::Bool => "bool",
            Type::Char => "char",
            Type::String => "string",
            Type::Pair(first, second) => {
                let (first, second) = (self.name(self[first]), self.name(self[second]));
                &format!("pair({first}, {second})")
            }
            Type::ErasedPair => "pair",
            Type::Array(_) | Type::Error => "?",
        };
        format!("{base}{}", "[]".repeat(dimensions))
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.parts[id]
    }
}
