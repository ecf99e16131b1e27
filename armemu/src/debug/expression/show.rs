//! Values as text. Arrays and pairs are followed, as far as a cycle or a bound on the length.

use std::fmt::Write;

use armasm::isa::Precision;

use super::members::Member;
use super::{Kind, Refusal, Value};
use crate::debug::stack::Scope;
use crate::machine::debuginfo::{TypeId, TypeKind};
use crate::machine::float_unit::decimal;

/// The most elements and members that are shown of one value, which also bounds the recursion.
const MAX_PARTS: u32 = 200;

/// The letter after the slash in `print/x` or `x/4d`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::debug) enum Format {
    Hexadecimal,
    Signed,
    Unsigned,
    Octal,
    Binary,
    Character,
    Float,
    Address,
    Text,
    Instruction,
}

impl Format {
    pub(in crate::debug) fn from_letter(letter: char) -> Result<Self, Refusal> {
        Ok(match letter {
            'x' => Self::Hexadecimal,
            'd' => Self::Signed,
            'u' => Self::Unsigned,
            'o' => Self::Octal,
            't' => Self::Binary,
            'c' => Self::Character,
            'f' => Self::Float,
            'a' => Self::Address,
            's' => Self::Text,
            'i' => Self::Instruction,
            _ => return Err(format!("`{letter}` is no format; try x d u o t c f a s or i").into()),
        })
    }
}

/// The flags of a CPSR, each with its value.
pub(in crate::debug) fn flag_names(status: u32) -> String {
    let flag = |(name, bit): (char, u32)| format!("{name}={}", status >> bit & 1);
    let flags = [('N', 31), ('Z', 30), ('C', 29), ('V', 28)];
    flags.map(flag).join(" ")
}

/// `bytes` between two of `mark`, with escapes for whatever a terminal should not be sent.
fn quote(bytes: &[u8], mark: char) -> String {
    let escape = |&byte: &u8| match byte {
        0 => "\\0".to_owned(),
        b'\'' | b'"' if char::from(byte) != mark => char::from(byte).to_string(),
        _ => byte.escape_ascii().to_string(),
    };
    let escaped: String = bytes.iter().map(escape).collect();
    format!("{mark}{escaped}{mark}")
}

impl Scope<'_, '_> {
    pub(in crate::debug) fn show(&self, value: Value, format: Option<Format>) -> String {
        let mut printer = Printer {
            scope: self,
            format,
            text: String::new(),
            enclosing: Vec::new(),
            parts_left: MAX_PARTS,
        };
        printer.value(Ok(value));
        printer.text
    }

    /// As `show`, but what would be long is left out, for a list of arguments.
    pub(in crate::debug) fn show_briefly(&self, value: Value) -> String {
        const MAX_WIDTH: usize = 32;
        let text = self.show(value, None);
        if text.len() > MAX_WIDTH {
            return format!("{:#010x}", value.bits);
        }
        text
    }

    pub(in crate::debug) fn show_number(&self, bits: u32, format: Format) -> String {
        match format {
            Format::Hexadecimal => format!("{bits:#x}"),
            Format::Signed => (bits as i32).to_string(),
            Format::Unsigned => bits.to_string(),
            Format::Octal => format!("0{bits:o}"),
            Format::Binary => format!("{bits:b}"),
            Format::Character => quote(&[bits as u8], '\''),
            Format::Float => decimal(Precision::Single, bits.into()),
            Format::Address | Format::Instruction => self.show_address(bits),
            Format::Text => match self.text_at(bits) {
                Ok((text, _)) => text,
                Err(Refusal(reason)) => format!("<{reason}>"),
            },
        }
    }

    /// The string at `address` in quotes, and the number of bytes that it takes.
    pub(in crate::debug) fn text_at(&self, address: u32) -> Result<(String, u32), Refusal> {
        let mut bytes = Vec::new();
        for offset in 0..MAX_PARTS {
            match self.read(address.wrapping_add(offset), 1)? {
                0 => return Ok((quote(&bytes, '"'), offset + 1)),
                byte => bytes.push(byte as u8),
            }
        }
        Ok((quote(&bytes, '"') + "...", MAX_PARTS))
    }

    pub(in crate::debug) fn show_address(&self, address: u32) -> String {
        match self.label_for(address) {
            Some(label) => format!("{address:#010x} {label}"),
            None => format!("{address:#010x}"),
        }
    }

    /// `<NAME+OFFSET>`, if `address` is in a function or near a label of data.
    pub(in crate::debug) fn label_for(&self, address: u32) -> Option<String> {
        const REACH_OF_UNSIZED_LABEL: u32 = 256;
        let label = self.info.label_before(address)?;
        let (name, start) = match self.info.function_at(address) {
            Some(function)
                if label.address <= function.addresses.start || label.address != address =>
            {
                (&function.name, function.addresses.start)
            }
            _ if label.size > 0 && address - label.address >= label.size => return None,
            _ if label.size == 0 && address - label.address >= REACH_OF_UNSIZED_LABEL => {
                return None;
            }
            _ => (&label.name, label.address),
        };
        Some(match address - start {
            0 => format!("<{}>", name.escape_debug()),
            offset => format!("<{}+{offset}>", name.escape_debug()),
        })
    }
}

struct Printer<'print, 'elf> {
    scope: &'print Scope<'print, 'elf>,
    format: Option<Format>,
    text: String,
    /// The addresses of the arrays and structures that are being printed.
    enclosing: Vec<u32>,
    parts_left: u32,
}

impl Printer<'_, '_> {
    fn value(&mut self, value: Result<Value, Refusal>) {
        let value = match value {
            Ok(value) => value,
            Err(Refusal(reason)) => return self.text.push_str(&format!("<{reason}>")),
        };
        let declared = self.scope.declared(value.kind);
        let members = self.scope.members(value.kind);
        let is_array = matches!(declared, Some(TypeKind::CountedArray { .. }));
        let is_reference = !matches!(declared, Some(TypeKind::Struct(_)));
        if !is_array && members.is_none() || self.format == Some(Format::Address) {
            self.text += &self.scalar(value);
        } else if value.bits == 0 {
            self.text += "null";
        } else if is_reference && self.enclosing.contains(&value.bits) {
            _ = write!(self.text, "<cycle to {:#010x}>", value.bits);
        } else if let Err(refusal) = self.scope.read(value.bits, (!is_array).into()) {
            self.value(Err(refusal));
        } else {
            self.enclosing.push(value.bits);
            match members {
                Some(members) => self.structure(value, &members),
                None => self.array(value),
            }
            self.enclosing.pop();
        }
    }

    fn scalar(&self, value: Value) -> String {
        let (scope, Value { bits, kind, .. }) = (self.scope, value);
        match (kind, self.format) {
            (Kind::Float(precision), None | Some(Format::Float)) => {
                return decimal(precision, value.all_bits());
            }
            (Kind::Float(_), Some(Format::Hexadecimal)) => {
                return format!("{:#x}", value.all_bits());
            }
            _ => {}
        }
        let is_mapped = scope.is_mapped(bits);
        let natural = match (kind, scope.declared(kind)) {
            _ if self.format.is_some() => Format::Signed,
            (Kind::Boolean, _) | (_, Some(TypeKind::Boolean)) if bits < 2 => {
                return (bits == 1).to_string();
            }
            (Kind::Status, _) => return format!("{bits:#010x} [{}]", flag_names(bits)),
            (Kind::Word, _) if is_mapped => {
                return format!("{} ({})", bits as i32, scope.show_address(bits));
            }
            (Kind::Character, _) | (_, Some(TypeKind::Character)) => Format::Character,
            (Kind::Text, _) => Format::Text,
            (_, Some(TypeKind::Pointer(_))) if bits == 0 => return "null".to_owned(),
            (_, Some(&TypeKind::Pointer(target))) if self.is_character(target) => Format::Text,
            (Kind::Address, _) | (_, Some(TypeKind::Pointer(_))) => Format::Address,
            (_, Some(TypeKind::Opaque)) if is_mapped => Format::Address,
            (_, Some(TypeKind::Unsigned)) => Format::Unsigned,
            _ => Format::Signed,
        };
        scope.show_number(bits, self.format.unwrap_or(natural))
    }

    fn is_character(&self, id: TypeId) -> bool {
        self.scope.info.type_of(id).kind == TypeKind::Character
    }

    fn array(&mut self, array: Value) {
        let scope = self.scope;
        let length = match scope.length(array) {
            Ok(length) => length,
            Err(refusal) => return self.value(Err(refusal)),
        };
        let elements = (0..length).map(|index| scope.element(array, index));
        let is_text = matches!(
            scope.declared(array.kind),
            Some(&TypeKind::CountedArray { element, .. }) if self.is_character(element)
        );
        let is_whole = if is_text && self.format.is_none_or(|format| format == Format::Text) {
            let shown = elements.take(MAX_PARTS as usize).map_while(Result::ok);
            let bytes: Vec<u8> = shown.map(|element| element.bits as u8).collect();
            self.text += &quote(&bytes, '"');
            let is_whole = bytes.len() == length as usize;
            self.text += if is_whole { "" } else { "..." };
            is_whole
        } else {
            self.list(['[', ']'], elements.map(|element| (None, element)))
        };
        if !is_whole {
            _ = write!(self.text, " (length {length})");
        }
    }

    fn structure(&mut self, owner: Value, members: &[Member]) {
        let scope = self.scope;
        let is_pair = members.iter().map(|each| each.name).eq(["fst", "snd"]);
        let parts = members.iter().map(|member| {
            let name = Some(member.name).filter(|_| !is_pair);
            (name, scope.member(owner, member))
        });
        self.list(if is_pair { ['(', ')'] } else { ['{', '}'] }, parts);
    }

    /// Tells whether there was room for every part.
    fn list<'name>(
        &mut self,
        [open, close]: [char; 2],
        parts: impl Iterator<Item = (Option<&'name str>, Result<Value, Refusal>)>,
    ) -> bool {
        self.text.push(open);
        for (index, (name, part)) in parts.enumerate() {
            self.text += if index == 0 { "" } else { ", " };
            if self.parts_left == 0 {
                _ = write!(self.text, "...{close}");
                return false;
            }
            self.parts_left -= 1;
            if let Some(name) = name {
                _ = write!(self.text, "{} = ", name.escape_debug());
            }
            self.value(part);
        }
        self.text.push(close);
        true
    }
}
