//! The code of an ELF object or executable, as text.

use std::collections::BTreeMap;
use std::fmt::Write;

use goblin::elf::{Elf, SectionHeader, header, reloc, sym};
use rustc_hash::FxHashMap;

use crate::isa::{self, *};

/// Why a file cannot be disassembled.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DisassemblyError {
    /// It has no bytes at all.
    #[error("it is empty")]
    Empty,
    /// It is not ELF, or is damaged.
    #[error("it is not a well-formed ELF file")]
    Malformed,
    /// It is ELF for some other machine.
    #[error("it is not for 32-bit little-endian ARM")]
    Foreign,
}

/// Each word of each code section with its address and its meaning, under the labels that it has.
pub fn disassemble(file: &[u8]) -> Result<String, DisassemblyError> {
    if file.is_empty() {
        return Err(DisassemblyError::Empty);
    }
    let elf = Elf::parse(file).map_err(|_| DisassemblyError::Malformed)?;
    if elf.header.e_machine != header::EM_ARM || elf.is_64 || !elf.little_endian {
        return Err(DisassemblyError::Foreign);
    }
    let (annotations, mut text) = (annotations(&elf), String::new());
    for (index, section) in elf.section_headers.iter().enumerate() {
        if let Some(range) = section
            .file_range()
            .filter(|range| section.is_executable() && !range.is_empty())
        {
            let bytes = file.get(range).ok_or(DisassemblyError::Malformed)?;
            let _ = writeln!(
                text,
                "section {}",
                elf.shdr_strtab
                    .get_at(section.sh_name)
                    .unwrap_or("?")
                    .escape_debug()
            );
            annotations[index].write(&mut text, section, bytes);
            text.push('\n');
        }
    }
    Ok(text)
}

/// What the symbols and relocations say about the addresses of one section.
#[derive(Clone, Default)]
struct Annotations<'file> {
    labels: BTreeMap<u32, Vec<&'file str>>,
    /// Whether ARM code, rather than data or Thumb code, starts at each mapping symbol.
    is_code: BTreeMap<u32, bool>,
    /// The symbol and the type of each.
    relocations: FxHashMap<u32, (&'file str, u32)>,
}

fn annotations<'file>(elf: &Elf<'file>) -> Vec<Annotations<'file>> {
    let mut sections = vec![Annotations::default(); elf.section_headers.len()];
    let name = |symbol: sym::Sym| match symbol.st_type() {
        sym::STT_SECTION => elf
            .shdr_strtab
            .get_at(elf.section_headers.get(symbol.st_shndx)?.sh_name),
        _ => elf.strtab.get_at(symbol.st_name),
    };
    for symbol in elf
        .syms
        .iter()
        .filter(|symbol| symbol.st_type() != sym::STT_SECTION)
    {
        let (Some(section), Some(name)) = (sections.get_mut(symbol.st_shndx), name(symbol)) else {
            continue;
        };
        let address = symbol.st_value as u32;
        match name.split('.').next() {
            Some(kind @ ("$a" | "$d" | "$t")) => {
                section.is_code.insert(address, kind == "$a");
            }
            _ => section.labels.entry(address).or_default().push(name),
        }
    }
    for (index, relocations) in &elf.shdr_relocs {
        if let Some(section) = sections.get_mut(elf.section_headers[*index].sh_info as usize) {
            let named = relocations.iter().filter_map(|relocation| {
                Some((
                    relocation.r_offset as u32,
                    (name(elf.syms.get(relocation.r_sym)?)?, relocation.r_type),
                ))
            });
            section.relocations.extend(named);
        }
    }
    sections
}

impl Annotations<'_> {
    fn write(&self, text: &mut String, section: &SectionHeader, bytes: &[u8]) {
        let mut offset = 0;
        while let Some(rest @ [byte, ..]) = bytes.get(offset..) {
            let address = (section.sh_addr as u32).wrapping_add(offset as u32);
            for label in self.labels.get(&address).into_iter().flatten() {
                let _ = writeln!(text, "{}:", label.escape_debug());
            }
            // Data of an odd length must not swallow the start of what follows it.
            let inside = |step| address.wrapping_add(step);
            let is_split = (1..4)
                .map(inside)
                .any(|next| self.is_code.contains_key(&next) || self.labels.contains_key(&next));
            let _ = match rest.first_chunk().filter(|_| !is_split) {
                Some(&word) => {
                    offset += 4;
                    let word = u32::from_le_bytes(word);
                    writeln!(
                        text,
                        "  {address:08x}  {word:08x}  {}",
                        self.meaning(address, word)
                    )
                }
                None => {
                    offset += 1;
                    writeln!(text, "  {address:08x}  {byte:02x}        .byte {byte:#04x}")
                }
            };
        }
    }

    fn meaning(&self, address: u32, word: u32) -> String {
        let is_code = self
            .is_code
            .range(..=address)
            .next_back()
            .is_none_or(|run| *run.1);
        let relocation = self
            .relocations
            .get(&address)
            .map(|(name, _)| name.escape_debug());
        let fetched = isa::fetch(address, |_| is_code.then_some(word));
        let Some(instruction) = fetched.and_then(|fetched| fetched.instruction) else {
            let directive = if is_code { ".inst" } else { ".word" };
            let base = relocation
                .map(|name| format!("{name} + "))
                .unwrap_or_default();
            return format!("{directive} {base}{word:#010x}");
        };
        let Some(instruction) = instruction.base() else {
            return self.later_meaning(address, instruction);
        };
        match (instruction.operation, relocation) {
            (
                Operation::Branch { offset, .. } | Operation::CallThumb { offset, .. },
                relocation,
            ) => {
                let target = match (relocation, offset.bytes() + 8) {
                    (Some(name), 0) => name.to_string(),
                    (Some(name), addend) => format!("{name}{addend:+}"),
                    (None, _) => self.describe(offset.target(address)),
                };
                instruction.display_with_target(target).to_string()
            }
            (
                Operation::Transfer {
                    address:
                        Address {
                            base: Register::Pc,
                            offset: Offset::Immediate(bytes),
                            subtract,
                            indexing: Indexing::Offset,
                        },
                    ..
                },
                _,
            ) => {
                let distance = if subtract {
                    bytes.value().wrapping_neg()
                } else {
                    bytes.value()
                };
                format!(
                    "{instruction}  @ {:#x}",
                    address.wrapping_add(8).wrapping_add(distance)
                )
            }
            _ => instruction.to_string(),
        }
    }

    /// The same, for an instruction from beyond the base set.
    fn later_meaning(&self, address: u32, instruction: AnyInstruction) -> String {
        if let AnyOperation::V7(V7Operation::MoveHalf { top, rd, value }) = instruction.operation
            && let Some(&(name, kind)) = self.relocations.get(&address)
        {
            let (mnemonic, half) = if top {
                ("movt", "upper16")
            } else {
                ("movw", "lower16")
            };
            let mut target = name.escape_debug().to_string();
            if value != 0 {
                target += &format!("{:+}", value.cast_signed());
            }
            if matches!(kind, reloc::R_ARM_MOVW_PREL_NC | reloc::R_ARM_MOVT_PREL) {
                target += "-.";
            }
            return format!(
                "{mnemonic}{} {rd}, #:{half}:{target}",
                instruction.condition
            );
        }
        if let AnyOperation::Float(FloatOperation::Transfer {
            base: Register::Pc,
            subtract,
            words,
            ..
        }) = instruction.operation
        {
            let distance = i32::from(words) * if subtract { -4 } else { 4 };
            return format!(
                "{instruction}  @ {:#x}",
                address.wrapping_add_signed(8 + distance)
            );
        }
        instruction.to_string()
    }

    fn describe(&self, address: u32) -> String {
        match self.labels.range(..=address).next_back() {
            Some((&start, names)) if start == address => names[0].escape_debug().to_string(),
            Some((start, names)) => format!("{}+{:#x}", names[0].escape_debug(), address - start),
            None => format!("{address:#x}"),
        }
    }
}
