//! Phase 1: from bytes to the model. Nothing in a file is trusted.

use byteorder::{ByteOrder, LittleEndian};
use goblin::elf::section_header::{self as sh, SectionHeader};
use goblin::elf::{Elf, header, sym};

use crate::attributes::Attributes;
use crate::error::unless_errors;
use crate::model::{Binding, Object, Objects, Origin, Part, Place, Relocation, Section, Symbol};
use crate::{Error, Input, initialisers};

const SHF_GNU_RETAIN: u32 = 1 << 21;
const SHT_ARM_ATTRIBUTES: u32 = 0x7000_0003;
const GRP_COMDAT: u32 = 1;

#[derive(Debug, thiserror::Error)]
enum Flaw {
    #[error("it is empty")]
    Empty,
    #[error("it is text, not an ELF object; assemble or compile it first")]
    Text,
    #[error("it is not an ELF object, but some other binary file")]
    NotElf,
    #[error("it is an archive; name the objects in it instead")]
    Archive,
    #[error("it is for {0}, not for 32-bit little-endian ARM")]
    Foreign(&'static str),
    #[error("it is already linked")]
    Linked,
    #[error("it is damaged: {0}")]
    Damaged(&'static str),
    #[error("section `{section}` {feature}, which is not supported")]
    Unsupported {
        section: String,
        feature: &'static str,
    },
}

pub(crate) fn read_all<'a>(
    inputs: &[Input<'a>],
    origin: Origin,
) -> Result<Objects<'a>, Vec<Error>> {
    let (mut objects, mut errors) = (Vec::new(), Vec::new());
    for &input in inputs {
        match read(input, origin) {
            Ok(object) => objects.push(object),
            Err(flaw) => errors.push(Error::BadObject {
                file: input.name.to_owned(),
                reason: flaw.to_string(),
            }),
        }
    }
    unless_errors(Objects(objects), errors)
}

fn read(Input { name, bytes }: Input<'_>, origin: Origin) -> Result<Object<'_>, Flaw> {
    check_header(bytes)?;
    let elf = Elf::parse(bytes).map_err(|_| Flaw::Damaged("its tables cannot be read"))?;
    // Compressed debug information cannot be relocated, and the rest is useless without it.
    let keeps_debug = !elf
        .section_headers
        .iter()
        .any(|header| has(header, sh::SHF_COMPRESSED));
    let mut sections = (elf.section_headers.iter())
        .map(|header| read_section(&elf, bytes, header, keeps_debug))
        .collect::<Result<Vec<_>, _>>()?;
    read_relocations(&elf, &mut sections)?;
    let symbols = read_symbols(&elf, bytes, &mut sections)?;
    read_groups(&elf, bytes, &symbols, &mut sections)?;
    Ok(Object {
        name,
        origin,
        sections,
        symbols,
        attributes: read_attributes(&elf, bytes),
        lines: Default::default(),
    })
}

fn check_header(bytes: &[u8]) -> Result<(), Flaw> {
    if bytes.starts_with(b"!<arch>\n") {
        return Err(Flaw::Archive);
    }
    if !bytes.starts_with(header::ELFMAG) {
        let is_text = |byte: &u8| !byte.is_ascii_control() || byte.is_ascii_whitespace();
        return Err(match bytes {
            [] => Flaw::Empty,
            _ if bytes.iter().all(is_text) => Flaw::Text,
            _ => Flaw::NotElf,
        });
    }
    let header =
        Elf::parse_header(bytes).map_err(|_| Flaw::Damaged("its header cannot be read"))?;
    if header.e_machine != header::EM_ARM {
        return Err(Flaw::Foreign(match header.e_machine {
            header::EM_386 => "x86",
            header::EM_X86_64 => "x86-64",
            header::EM_AARCH64 => "AArch64",
            other => header::machine_to_str(other),
        }));
    }
    if header.e_ident[header::EI_CLASS] != header::ELFCLASS32
        || header.e_ident[header::EI_DATA] != header::ELFDATA2LSB
    {
        return Err(Flaw::Foreign("another kind of ARM"));
    }
    if header.e_type != header::ET_REL || header.e_phnum != 0 {
        return Err(Flaw::Linked);
    }
    Ok(())
}

fn has(header: &SectionHeader, flags: u32) -> bool {
    header.sh_flags as u32 & flags == flags
}

fn contents<'a>(file: &'a [u8], header: &SectionHeader) -> Result<&'a [u8], Flaw> {
    let range = header.file_range().unwrap_or_default();
    file.get(range)
        .ok_or(Flaw::Damaged("a section lies outside the file"))
}

fn alignment(stated: u64) -> Result<u32, Flaw> {
    let alignment = (stated as u32).max(1);
    (alignment.is_power_of_two().then_some(alignment))
        .ok_or(Flaw::Damaged("an alignment is not a power of two"))
}

fn read_section<'a>(
    elf: &Elf<'a>,
    file: &'a [u8],
    header: &SectionHeader,
    keeps_debug: bool,
) -> Result<Section<'a>, Flaw> {
    let name = elf.shdr_strtab.get_at(header.sh_name).unwrap_or_default();
    let part = if let Some(list) = initialisers::part(name) {
        Some(list)
    } else if has(header, sh::SHF_ALLOC) {
        loaded_part(header).map_err(|feature| Flaw::Unsupported {
            section: name.to_owned(),
            feature,
        })?
    } else {
        (keeps_debug && name.starts_with(".debug_") && header.sh_type == sh::SHT_PROGBITS)
            .then_some(Part::Debug(name))
    };
    Ok(Section {
        name,
        part,
        bytes: if part.is_some() {
            contents(file, header)?
        } else {
            &[]
        },
        size: header.sh_size as u32,
        alignment: alignment(header.sh_addralign)?,
        is_retained: has(header, SHF_GNU_RETAIN)
            || matches!(
                part,
                Some(Part::InitArray | Part::FiniArray | Part::Debug(_))
            ),
        signature: name.starts_with(".gnu.linkonce.").then_some(name),
        ..Section::default()
    })
}

fn loaded_part(header: &SectionHeader) -> Result<Option<Part<'static>>, &'static str> {
    Ok(Some(match header.sh_type {
        _ if has(header, sh::SHF_TLS) => return Err("holds thread-local data"),
        _ if has(header, sh::SHF_WRITE | sh::SHF_EXECINSTR) => {
            return Err("is both writable and executable");
        }
        sh::SHT_INIT_ARRAY | sh::SHT_PREINIT_ARRAY => Part::InitArray,
        sh::SHT_FINI_ARRAY => Part::FiniArray,
        sh::SHT_NOBITS => Part::Bss,
        sh::SHT_PROGBITS if has(header, sh::SHF_EXECINSTR) => Part::Text,
        sh::SHT_PROGBITS if has(header, sh::SHF_WRITE) => Part::Data,
        sh::SHT_PROGBITS => Part::ReadOnly,
        // Notes, and the tables for exceptions, which nothing here throws.
        _ => return Ok(None),
    }))
}

fn read_attributes(elf: &Elf, file: &[u8]) -> Attributes {
    let header = (elf.section_headers.iter()).find(|header| header.sh_type == SHT_ARM_ATTRIBUTES);
    let section = header.and_then(|header| contents(file, header).ok());
    Attributes::read(section.unwrap_or_default())
}

fn read_relocations(elf: &Elf, sections: &mut [Section]) -> Result<(), Flaw> {
    for (index, table) in &elf.shdr_relocs {
        let header = &elf.section_headers[*index];
        let section = (sections.get_mut(header.sh_info as usize))
            .ok_or(Flaw::Damaged("relocations are for no section"))?;
        if section.part.is_none() {
            continue;
        }
        if header.sh_type == sh::SHT_RELA {
            return Err(Flaw::Unsupported {
                section: section.name.to_owned(),
                feature: "has RELA relocations",
            });
        }
        section.relocations.reserve(table.len());
        for entry in table {
            if entry.r_sym >= elf.syms.len() {
                return Err(Flaw::Damaged("a relocation names no symbol"));
            }
            section.relocations.push(Relocation {
                offset: entry.r_offset as u32,
                kind: entry.r_type,
                symbol: entry.r_sym,
            });
        }
    }
    Ok(())
}

fn read_symbols<'a>(
    elf: &Elf<'a>,
    file: &'a [u8],
    sections: &mut Vec<Section<'a>>,
) -> Result<Vec<Symbol<'a>>, Flaw> {
    // Where a section's index needs more than 16 bits, it is in this table.
    let wide_indices =
        match (elf.section_headers.iter()).find(|header| header.sh_type == sh::SHT_SYMTAB_SHNDX) {
            Some(header) => contents(file, header)?,
            None => &[],
        };
    let in_section = |index: Option<usize>| {
        let index = index.filter(|&index| index < elf.section_headers.len());
        index
            .map(Place::Section)
            .ok_or(Flaw::Damaged("a symbol is in no section"))
    };
    let mut symbols = Vec::with_capacity(elf.syms.len());
    for (index, entry) in elf.syms.iter().enumerate() {
        let mut symbol = Symbol {
            name: elf.strtab.get_at(entry.st_name).unwrap_or_default(),
            binding: match entry.st_bind() {
                sym::STB_LOCAL => Binding::Local,
                sym::STB_WEAK => Binding::Weak,
                _ => Binding::Global,
            },
            place: Place::Undefined,
            value: entry.st_value as u32,
            size: entry.st_size as u32,
            kind: entry.st_type(),
        };
        symbol.place = match entry.st_shndx as u32 {
            // A relocation with no symbol names the first entry, and means zero.
            sh::SHN_UNDEF if index == 0 => Place::Absolute,
            sh::SHN_UNDEF => Place::Undefined,
            sh::SHN_ABS => Place::Absolute,
            sh::SHN_COMMON => {
                sections.push(common_section(&symbol)?);
                (symbol.binding, symbol.value) = (Binding::Common, 0);
                Place::Section(sections.len() - 1)
            }
            sh::SHN_XINDEX => {
                let word = wide_indices.chunks_exact(4).nth(index);
                in_section(word.map(|word| LittleEndian::read_u32(word) as usize))?
            }
            _ => in_section(Some(entry.st_shndx))?,
        };
        if let (sym::STT_SECTION, Place::Section(section)) = (symbol.kind, symbol.place) {
            symbol.name = sections[section].name;
        }
        symbols.push(symbol);
    }
    if symbols.len() != elf.syms.len() {
        return Err(Flaw::Damaged("its symbols cannot be read"));
    }
    Ok(symbols)
}

/// A group is a word of flags and then the indices of its sections. A symbol gives it its name.
fn read_groups<'a>(
    elf: &Elf,
    file: &[u8],
    symbols: &[Symbol<'a>],
    sections: &mut [Section<'a>],
) -> Result<(), Flaw> {
    for header in (elf.section_headers.iter()).filter(|header| header.sh_type == sh::SHT_GROUP) {
        let mut words = (contents(file, header)?.chunks_exact(4)).map(LittleEndian::read_u32);
        if words.next().is_none_or(|flags| flags & GRP_COMDAT == 0) {
            continue;
        }
        let symbol =
            (symbols.get(header.sh_info as usize)).ok_or(Flaw::Damaged("a group has no name"))?;
        for index in words {
            let section = (sections.get_mut(index as usize))
                .ok_or(Flaw::Damaged("a member of a group is no section"))?;
            section.signature = Some(symbol.name);
        }
    }
    Ok(())
}

fn common_section(symbol: &Symbol) -> Result<Section<'static>, Flaw> {
    Ok(Section {
        name: "COMMON",
        part: Some(Part::Bss),
        size: symbol.size,
        alignment: alignment(symbol.value.into())?,
        ..Section::default()
    })
}
