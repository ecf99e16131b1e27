//! Phase 7: wraps the finished sections in an ELF executable, with a symbol table for debuggers.

use object::write::StringId;
use object::write::elf::{FileHeader, ProgramHeader, SectionHeader, SectionIndex, Sym, Writer};
use object::{Endianness, elf};
use rustc_hash::FxHashSet;

use crate::Error;
use crate::layout::{BASE_ADDRESS, Layout, Output, PAGE_SIZE};
use crate::model::{Binding, Objects, Part, Segment, SymbolId};
use crate::resolve::{Names, RUNTIME_BOUNDS};

/// An output that is not empty, and so has a section header.
struct ListedSection {
    name: StringId,
    index: SectionIndex,
}

struct ListedSymbol {
    name: StringId,
    /// Complete but for its name, whose offset is known only once all have been added.
    entry: Sym,
}

pub(crate) fn write(
    objects: &Objects,
    names: &Names,
    layout: &Layout,
    contents: &[Vec<u8>],
) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let entry = layout.symbol_address(objects, names.entry).unwrap_or(0);
    let mut writer = Writer::new(Endianness::Little, false, &mut bytes);
    let segments = program_headers(layout);

    // The writer wants everything reserved first, in the order in which it is then written.
    writer.reserve_file_header();
    writer.reserve_program_headers(segments.len() as u32);
    let sections = reserve_sections(&mut writer, layout);
    let (symbols, local_count) = reserve_symbols(&mut writer, objects, names, layout, &sections);
    writer.reserve_symtab_section_index();
    writer.reserve_strtab_section_index();
    writer.reserve_shstrtab_section_index();
    writer.reserve_symtab();
    // The writer fails only on what overflows a field of the format.
    writer.reserve_strtab().map_err(|_| Error::TooLarge)?;
    writer.reserve_shstrtab().map_err(|_| Error::TooLarge)?;
    writer.reserve_section_headers();

    writer
        .write_file_header(&file_header(entry, layout))
        .map_err(|_| Error::TooLarge)?;
    writer.write_align_program_headers();
    for segment in &segments {
        writer.write_program_header(segment);
    }
    for (output, bytes) in layout.outputs.iter().zip(contents) {
        writer.pad_until(output.offset.into());
        writer.write(bytes);
    }
    writer.write_null_symbol();
    for ListedSymbol { name, entry } in symbols {
        let st_name = writer.string_offset(Some(name));
        writer.write_symbol(&Sym { st_name, ..entry });
    }
    writer.write_strtab();
    writer.write_shstrtab();
    writer.write_null_section_header();
    for (output, listed) in layout.outputs.iter().zip(&sections) {
        if let Some(listed) = listed {
            let name = writer.section_name_offset(Some(listed.name));
            writer.write_section_header(&section_header(output, name));
        }
    }
    writer.write_symtab_section_header(local_count);
    writer.write_strtab_section_header();
    writer.write_shstrtab_section_header();
    Ok(bytes)
}

fn file_header(entry: u32, layout: &Layout) -> FileHeader {
    let float_abi = match layout.attributes.is_hard_float {
        true => elf::EF_ARM_ABI_FLOAT_HARD,
        false => elf::EF_ARM_ABI_FLOAT_SOFT,
    };
    FileHeader {
        os_abi: elf::ELFOSABI_NONE,
        abi_version: 0,
        e_type: elf::ET_EXEC,
        e_machine: elf::EM_ARM,
        e_entry: entry.into(),
        e_flags: elf::EF_ARM_EABI_VER5 | elf::FileFlags(float_abi),
    }
}

fn program_headers(layout: &Layout) -> Vec<ProgramHeader> {
    let stack = ProgramHeader {
        p_type: elf::PT_GNU_STACK,
        p_flags: elf::PF_R | elf::PF_W,
        p_offset: 0,
        p_vaddr: 0,
        p_paddr: 0,
        p_filesz: 0,
        p_memsz: 0,
        p_align: 16,
    };
    let loaded = [Segment::Code, Segment::Data].into_iter();
    loaded
        .filter_map(|segment| load_header(layout, segment))
        .chain([stack])
        .collect()
}

fn load_header(layout: &Layout, segment: Segment) -> Option<ProgramHeader> {
    let outputs = || {
        layout
            .outputs
            .iter()
            .filter(|output| output.part.segment() == Some(segment))
    };
    let first = outputs().next()?;
    let last = outputs().rfind(|output| output.size > 0)?;
    let (p_flags, offset, address) = match segment {
        // The headers are mapped too, as Linux tells a program where to find them.
        Segment::Code => (elf::PF_R | elf::PF_X, 0, BASE_ADDRESS),
        Segment::Data => (elf::PF_R | elf::PF_W, first.offset, first.address),
    };
    Some(ProgramHeader {
        p_type: elf::PT_LOAD,
        p_flags,
        p_offset: offset.into(),
        p_vaddr: address.into(),
        p_paddr: address.into(),
        p_filesz: (last.offset + last.size_in_file() - offset).into(),
        p_memsz: (last.address + last.size - address).into(),
        p_align: PAGE_SIZE.into(),
    })
}

fn reserve_sections<'a>(
    writer: &mut Writer<'a>,
    layout: &Layout<'a>,
) -> Vec<Option<ListedSection>> {
    writer.reserve_null_section_index();
    let reserve = |output: &Output<'a>| {
        writer.reserve_until((output.offset + output.size_in_file()).into());
        (output.size > 0).then(|| ListedSection {
            name: writer.add_section_name(output.part.name().as_bytes()),
            index: writer.reserve_section_index(),
        })
    };
    layout.outputs.iter().map(reserve).collect()
}

fn section_header(output: &Output, name: u32) -> SectionHeader {
    let sh_type = match output.part {
        Part::Bss => elf::SHT_NOBITS,
        Part::InitArray => elf::SHT_INIT_ARRAY,
        Part::FiniArray => elf::SHT_FINI_ARRAY,
        Part::Attributes => elf::SHT_ARM_ATTRIBUTES,
        _ => elf::SHT_PROGBITS,
    };
    let sh_flags = match output.part {
        Part::Text => elf::SHF_ALLOC | elf::SHF_EXECINSTR,
        Part::ReadOnly => elf::SHF_ALLOC,
        Part::Debug(_) | Part::Attributes => elf::SectionFlags(0),
        _ => elf::SHF_ALLOC | elf::SHF_WRITE,
    };
    SectionHeader {
        sh_name: name,
        sh_type,
        sh_flags,
        sh_addr: output.address.into(),
        sh_offset: output.offset.into(),
        sh_size: output.size.into(),
        sh_link: 0,
        sh_info: 0,
        // A debug section is read from wherever it lies.
        sh_addralign: output.part.segment().map_or(1, |_| output.alignment.into()),
        sh_entsize: 0,
    }
}

/// The mapping symbols that say only what the one before them in their output has said.
fn repeated_mappings(objects: &Objects, layout: &Layout) -> FxHashSet<SymbolId> {
    let mut mappings: Vec<_> = (objects.symbols())
        .filter_map(|(id, symbol)| {
            let mapping = symbol.mapping()?;
            let output = layout.placements.get(objects.section_of(id)?)?.output;
            Some((layout.symbol_address(objects, id)?, (output, mapping), id))
        })
        .collect();
    mappings.sort_by_key(|&(address, ..)| address);
    (mappings.iter().zip(mappings.iter().skip(1)))
        .filter(|((_, before, _), (_, meaning, _))| before == meaning)
        .map(|(_, &(.., id))| id)
        .collect()
}

/// The symbols with the local ones first, as ELF demands, and the count of those with the null one.
fn reserve_symbols<'a>(
    writer: &mut Writer<'a>,
    objects: &Objects<'a>,
    names: &Names,
    layout: &Layout,
    sections: &[Option<ListedSection>],
) -> (Vec<ListedSymbol>, u32) {
    writer.reserve_null_symbol_index();
    let (mut locals, mut globals) = (Vec::new(), Vec::new());
    let repeated = repeated_mappings(objects, layout);
    for (id, symbol) in objects.symbols() {
        if !symbol.is_listed() || repeated.contains(&id) {
            continue;
        }
        let Some(address) = layout.symbol_address(objects, id) else {
            continue;
        };
        let (list, binding) = match symbol.binding {
            _ if !names.is_exported(objects, id) => (&mut locals, elf::STB_LOCAL),
            Binding::Weak => (&mut globals, elf::STB_WEAK),
            _ => (&mut globals, elf::STB_GLOBAL),
        };
        let placement = objects
            .section_of(id)
            .and_then(|id| layout.placements.get(id));
        let section =
            placement.and_then(|placement| Some(sections[placement.output].as_ref()?.index));
        writer.reserve_symbol_index(section);
        list.push(ListedSymbol {
            name: writer.add_string(symbol.name.as_bytes()),
            entry: Sym {
                section: section.map(|index| index.0),
                st_name: 0,
                st_info: elf::SymbolInfo::new(binding, elf::SymbolType(symbol.kind)),
                st_other: elf::SymbolOther(0),
                st_shndx: elf::SHN_ABS,
                st_value: address.into(),
                st_size: symbol.size.into(),
            },
        });
    }
    // They are absolute, so that no debugger takes one for the name of a function.
    for (name, target) in RUNTIME_BOUNDS {
        writer.reserve_symbol_index(None);
        globals.push(ListedSymbol {
            name: writer.add_string(name.as_bytes()),
            entry: Sym {
                section: None,
                st_name: 0,
                st_info: elf::SymbolInfo::new(elf::STB_GLOBAL, elf::STT_NOTYPE),
                st_other: elf::SymbolOther(0),
                st_shndx: elf::SHN_ABS,
                st_value: layout.target_address(objects, target).unwrap_or(0).into(),
                st_size: 0,
            },
        });
    }
    let local_count = locals.len() as u32 + 1;
    locals.append(&mut globals);
    (locals, local_count)
}
