//! Types as plain data, in one table, so that they may refer to themselves.

use gimli::{AttributeValue, Operation, UnitOffset};
use rustc_hash::FxHashMap;

use super::{DebugInfo, Dwarf, Entry, Unit, name_of};

/// Types nested deeper than this are opaque, which bounds the recursion.
const MAX_DEPTH: u32 = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TypeId(usize);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Type {
    /// As the source language writes it. It may be empty.
    pub(crate) name: String,
    /// The bytes that a variable, element or member of this type takes.
    pub(crate) size: u32,
    pub(crate) kind: TypeKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum TypeKind {
    Signed,
    Unsigned,
    Boolean,
    Character,
    Float,
    /// The address of a value of this type, or zero.
    Pointer(TypeId),
    Struct(Vec<Member>),
    /// The address of the first element. The number of elements is in the word at `length_offset`
    /// from that address.
    CountedArray {
        element: TypeId,
        length_offset: i32,
    },
    /// Something of which nothing more is known.
    Opaque,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Member {
    pub(crate) name: String,
    pub(crate) offset: u32,
    pub(crate) type_id: TypeId,
}

/// Reads the types of one unit into the table.
pub(super) struct TypeReader<'read, 'elf> {
    pub(super) dwarf: &'read Dwarf<'elf>,
    pub(super) unit: &'read Unit<'elf>,
    pub(super) types: &'read mut Vec<Type>,
    pub(super) known: FxHashMap<Option<UnitOffset>, TypeId>,
}

fn type_offset(entry: &Entry) -> Option<UnitOffset> {
    match entry.attr_value(gimli::DW_AT_type).ok()?? {
        AttributeValue::UnitRef(offset) => Some(offset),
        _ => None,
    }
}

fn number(entry: &Entry, name: gimli::DwAt) -> Option<u32> {
    Some(entry.attr(name).ok()??.udata_value()? as u32)
}

impl<'elf> TypeReader<'_, 'elf> {
    /// The type that `entry` says that it has.
    pub(super) fn type_of(&mut self, entry: &Entry<'_, 'elf>, depth: u32) -> TypeId {
        let offset = type_offset(entry);
        if let Some(&id) = self.known.get(&offset) {
            return id;
        }
        let id = TypeId(self.types.len());
        self.known.insert(offset, id);
        self.types.push(Type {
            name: String::new(),
            size: 4,
            kind: TypeKind::Opaque,
        });
        let offset = offset.filter(|_| depth < MAX_DEPTH);
        if let Some(read) = offset.and_then(|offset| self.read(offset, depth + 1)) {
            self.types[id.0] = read;
        }
        id
    }

    fn read(&mut self, offset: UnitOffset, depth: u32) -> Option<Type> {
        let entry = self.unit.entry(offset).ok()?;
        let name = name_of(self.dwarf, self.unit, &entry);
        let kind = match entry.tag() {
            gimli::DW_TAG_typedef | gimli::DW_TAG_const_type | gimli::DW_TAG_volatile_type => {
                // Read afresh, since the table's entry is unfinished while a cycle is being read.
                let inner = self.read(
                    type_offset(&entry).filter(|_| depth < MAX_DEPTH)?,
                    depth + 1,
                )?;
                let name = name.unwrap_or(inner.name);
                return Some(Type { name, ..inner });
            }
            gimli::DW_TAG_base_type => match entry.attr_value(gimli::DW_AT_encoding).ok()?? {
                AttributeValue::Encoding(gimli::DW_ATE_signed) => TypeKind::Signed,
                AttributeValue::Encoding(gimli::DW_ATE_unsigned) => TypeKind::Unsigned,
                AttributeValue::Encoding(gimli::DW_ATE_float) => TypeKind::Float,
                AttributeValue::Encoding(gimli::DW_ATE_boolean) => TypeKind::Boolean,
                AttributeValue::Encoding(
                    gimli::DW_ATE_signed_char | gimli::DW_ATE_unsigned_char,
                ) => TypeKind::Character,
                _ => TypeKind::Opaque,
            },
            gimli::DW_TAG_enumeration_type => TypeKind::Signed,
            gimli::DW_TAG_pointer_type | gimli::DW_TAG_reference_type => self
                .counted_array(&entry, depth)
                .unwrap_or_else(|| TypeKind::Pointer(self.type_of(&entry, depth))),
            gimli::DW_TAG_structure_type => TypeKind::Struct(self.members(offset, depth)?),
            _ => TypeKind::Opaque,
        };
        Some(Type {
            name: name.unwrap_or_default(),
            size: number(&entry, gimli::DW_AT_byte_size).unwrap_or(4),
            kind,
        })
    }

    fn members(&mut self, offset: UnitOffset, depth: u32) -> Option<Vec<Member>> {
        let mut tree = self.unit.entries_tree(Some(offset)).ok()?;
        let (mut children, mut members) = (tree.root().ok()?.children(), Vec::new());
        while let Some(child) = children.next().ok()? {
            let entry = child.entry();
            if let Some(offset) = number(entry, gimli::DW_AT_data_member_location) {
                members.push(Member {
                    name: name_of(self.dwarf, self.unit, entry).unwrap_or_default(),
                    offset,
                    type_id: self.type_of(entry, depth),
                });
            }
        }
        Some(members)
    }

    /// A pointer to an array whose count is loaded from a fixed distance before the array.
    fn counted_array(&mut self, pointer: &Entry<'_, 'elf>, depth: u32) -> Option<TypeKind> {
        let offset = type_offset(pointer)?;
        let mut tree = self.unit.entries_tree(Some(offset)).ok()?;
        let mut children = tree.root().ok()?.children();
        let bounds = children.next().ok()??;
        let count = bounds.entry().attr(gimli::DW_AT_count).ok()??;
        let mut operations = count.exprloc_value()?.operations(self.unit.encoding());
        let [
            Operation::PushObjectAddress,
            Operation::UnsignedConstant { value },
            Operation::Minus,
            Operation::Deref { .. },
        ] = [(); 4].map(|()| operations.next().ok().flatten().unwrap_or(Operation::Nop))
        else {
            return None;
        };
        Some(TypeKind::CountedArray {
            element: self.type_of(&self.unit.entry(offset).ok()?, depth),
            length_offset: (value as i32).wrapping_neg(),
        })
    }
}

impl DebugInfo<'_> {
    pub(crate) fn type_of(&self, id: TypeId) -> &Type {
        &self.declarations().types[id.0]
    }
}
