//! The members of structures and pairs.
//!
//! WACC erases the type of a pair inside a pair. Most are the links of a list, so such a pair is
//! given the type of the one that holds it if its contents fit, and is two bare words otherwise.

use super::{Kind, Refusal, Value};
use crate::debug::stack::Scope;
use crate::machine::debuginfo::TypeKind;

pub(in crate::debug) struct Member<'info> {
    pub(in crate::debug) name: &'info str,
    offset: u32,
    kind: Kind,
}

impl Scope<'_, '_> {
    /// The members of a structure, or of the structure that a pointer leads to.
    pub(in crate::debug) fn members(&self, kind: Kind) -> Option<Vec<Member<'_>>> {
        if kind == Kind::Pair {
            let kind = Kind::Word;
            let word = |(name, offset)| Member { name, offset, kind };
            return Some([("fst", 0), ("snd", 4)].map(word).into());
        }
        let owner = match self.declared(kind)? {
            TypeKind::Pointer(target) => &self.info.type_of(*target).kind,
            other => other,
        };
        let TypeKind::Struct(members) = owner else {
            return None;
        };
        let members = members.iter().map(|member| Member {
            name: &member.name,
            offset: member.offset,
            kind: Kind::Declared(member.type_id),
        });
        Some(members.collect())
    }

    /// A bare word, such as a register, is taken for a pair.
    pub(super) fn member_named(&self, mut owner: Value, name: &str) -> Result<Value, Refusal> {
        if owner.kind == Kind::Word {
            owner.kind = Kind::Pair;
        }
        let mut members = self.members(owner.kind).into_iter().flatten();
        let member = members.find(|member| member.name == name);
        let missing = || format!("{} has no `{name}`", self.type_name(owner.kind));
        self.member(owner, &member.ok_or_else(missing)?)
    }

    pub(in crate::debug) fn member(&self, owner: Value, member: &Member) -> Result<Value, Refusal> {
        if owner.bits == 0 {
            return Err(format!("null has no `{}`", member.name).into());
        }
        let value = self.load(member.kind, owner.bits.wrapping_add(member.offset))?;
        let kind = match self.type_name(member.kind) {
            "pair" if self.could_be(owner.kind, value.bits) => owner.kind,
            "pair" => Kind::Pair,
            _ => value.kind,
        };
        Ok(Value { kind, ..value })
    }

    /// Whether the pair at `address` has addresses just where one of `kind` would.
    fn could_be(&self, kind: Kind, address: u32) -> bool {
        self.members(kind).into_iter().flatten().all(|member| {
            let is_reference = matches!(
                self.declared(member.kind),
                Some(TypeKind::Pointer(_) | TypeKind::CountedArray { .. })
            );
            let word = self.read(address.wrapping_add(member.offset), 4);
            word.is_ok_and(|word| word == 0 || self.is_mapped(word) == is_reference)
        })
    }

    pub(super) fn is_mapped(&self, address: u32) -> bool {
        self.read(address, 1).is_ok()
    }
}
