//! WACC's types in DWARF's terms.
//!
//! A pair is a pointer to a structure. An array or a string is a reference to an array whose count
//! is loaded from the word before it, so that gdb prints and indexes it without being told more.

use armasm::program::Symbol;
use gimli::constants::*;
use rustc_hash::FxHashMap;

use super::entries::{Unit, Value};
use crate::arm::runtime::LENGTH_OFFSET;
use crate::sema::typed::{Type, Types};

const WORD: u32 = 4;

/// Types are referred to first and written last, which also keeps deep ones off the host's stack.
pub(super) struct TypeTable<'types> {
    types: &'types Types,
    labels: FxHashMap<Type, Symbol>,
    unwritten: Vec<(Type, Symbol)>,
}

impl<'types> TypeTable<'types> {
    pub(super) fn new(types: &'types Types) -> Self {
        Self {
            types,
            labels: FxHashMap::default(),
            unwritten: Vec::new(),
        }
    }

    /// The attribute that gives an entry this type.
    pub(super) fn attribute(&mut self, ty: Type, unit: &mut Unit) -> (DwAt, Value<'static>) {
        let label = *self.labels.entry(ty).or_insert_with(|| {
            let label = unit.new_label();
            self.unwritten.push((ty, label));
            label
        });
        (DW_AT_type, Value::Entry(label))
    }

    pub(super) fn write(mut self, unit: &mut Unit) {
        while let Some((ty, label)) = self.unwritten.pop() {
            let name = &self.types.name(ty);
            unit.place(label);
            match ty {
                Type::Int | Type::Error => base(unit, name, DW_ATE_signed, WORD),
                Type::Bool => base(unit, name, DW_ATE_boolean, 1),
                Type::Char => base(unit, name, DW_ATE_unsigned_char, 1),
                Type::String => self.array(unit, name, Type::Char),
                Type::Array(element) => self.array(unit, name, self.types[element]),
                Type::Pair(first, second) => {
                    self.pair(unit, name, [self.types[first], self.types[second]]);
                }
                Type::ErasedPair => {
                    alias(unit, name);
                    unit.leaf(DW_TAG_pointer_type, &[size(WORD)]);
                }
            }
        }
    }

    fn array(&mut self, unit: &mut Unit, name: &str, element: Type) {
        alias(unit, name);
        of_next_entry(unit, DW_TAG_reference_type, size(WORD));
        let element = self.attribute(element, unit);
        unit.open(DW_TAG_array_type, &[element]);
        let count = vec![
            DW_OP_push_object_address.0,
            DW_OP_lit0.0 + LENGTH_OFFSET.unsigned_abs() as u8,
            DW_OP_minus.0,
            DW_OP_deref.0,
        ];
        let index = self.attribute(Type::Int, unit);
        let bounds = [index, (DW_AT_count, Value::Expression(count))];
        unit.leaf(DW_TAG_subrange_type, &bounds);
        unit.close();
    }

    fn pair(&mut self, unit: &mut Unit, name: &str, elements: [Type; 2]) {
        alias(unit, name);
        of_next_entry(unit, DW_TAG_pointer_type, size(WORD));
        unit.open(DW_TAG_structure_type, &[size(2 * WORD)]);
        for ((name, offset), element) in [("fst", 0), ("snd", WORD)].into_iter().zip(elements) {
            let member = [
                (DW_AT_name, Value::Text(name)),
                self.attribute(element, unit),
                (DW_AT_data_member_location, Value::Number(offset)),
            ];
            unit.leaf(DW_TAG_member, &member);
        }
        unit.close();
    }
}

fn size(bytes: u32) -> (DwAt, Value<'static>) {
    (DW_AT_byte_size, Value::Number(bytes))
}

fn base(unit: &mut Unit, name: &str, encoding: DwAte, bytes: u32) {
    let attributes = [
        (DW_AT_name, Value::Text(name)),
        (DW_AT_encoding, Value::Number(encoding.0.into())),
        size(bytes),
    ];
    unit.leaf(DW_TAG_base_type, &attributes);
}

/// Gives the type that is written next this name.
fn alias(unit: &mut Unit, name: &str) {
    of_next_entry(unit, DW_TAG_typedef, (DW_AT_name, Value::Text(name)));
}

fn of_next_entry(unit: &mut Unit, tag: DwTag, attribute: (DwAt, Value)) {
    let next = unit.new_label();
    unit.leaf(tag, &[attribute, (DW_AT_type, Value::Entry(next))]);
    unit.place(next);
}
