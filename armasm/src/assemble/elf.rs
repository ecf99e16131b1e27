//! Writes the finished sections and symbols as an EABI version 5 object.

use object::write::{self, Object, SectionId, SymbolSection};
use object::{
    BinaryFormat, Endianness, FileFlags, RelocationFlags, SectionFlags, SectionKind, SymbolFlags,
    SymbolKind, SymbolScope, elf,
};

use super::*;

impl Assembler<'_> {
    pub(super) fn write_object(mut self) -> write::Result<Vec<u8>> {
        let mut object = Object::new(
            BinaryFormat::Elf,
            object::Architecture::Arm,
            Endianness::Little,
        );
        object.flags = FileFlags::Elf {
            os_abi: elf::ELFOSABI_NONE,
            abi_version: 0,
            e_flags: elf::EF_ARM_EABI_VER5,
        };
        if let Some(name) = self.file_name {
            object.add_file_symbol(name.iter().copied().take_while(|&byte| byte != 0).collect());
        }
        let sections: Vec<_> = self
            .sections
            .iter_mut()
            .map(|section| add_section(&mut object, section))
            .collect();
        let symbols: Vec<_> = self
            .program
            .symbols()
            .map(|symbol| Some(object.add_symbol(self.symbol_entry(symbol, &sections)?)))
            .collect();
        for (section, &id) in self.sections.iter().zip(&sections) {
            for relocation in &section.relocations {
                let symbol = match relocation.target {
                    Target::Symbol(symbol) => {
                        symbols[symbol.index()].expect("a relocated symbol has an entry")
                    }
                    Target::Section(number) => object.section_symbol(sections[number]),
                };
                let flags = RelocationFlags::Elf {
                    r_type: relocation.kind,
                };
                object.add_relocation(
                    id,
                    write::Relocation {
                        offset: relocation.offset.into(),
                        symbol,
                        addend: 0,
                        flags,
                    },
                )?;
            }
        }
        let mut groups: BTreeMap<Symbol, Vec<SectionId>> = BTreeMap::new();
        for (section, &id) in self.sections.iter().zip(&sections) {
            if let Some(signature) = section.properties.group {
                groups.entry(signature).or_default().push(id);
            }
        }
        for (signature, sections) in groups {
            let stand_in = label(
                self.program.name(signature),
                SymbolSection::Section(sections[0]),
                0,
            );
            let symbol = symbols[signature.index()].unwrap_or_else(|| object.add_symbol(stand_in));
            object.add_comdat(write::Comdat {
                kind: object::ComdatKind::Any,
                symbol,
                sections,
            });
        }
        let id = object.add_section(Vec::new(), b".ARM.attributes".into(), SectionKind::Other);
        object.section_mut(id).flags = SectionFlags::Elf {
            sh_type: elf::SHT_ARM_ATTRIBUTES,
            sh_flags: Default::default(),
        };
        object.set_section_data(id, self.attributes.section(), 1);
        object.write()
    }

    /// The symbol table's entry for `symbol`, if it deserves one.
    fn symbol_entry(&self, symbol: Symbol, sections: &[SectionId]) -> Option<write::Symbol> {
        let state = self.symbols[symbol.index()];
        let name = self.program.name(symbol);
        let (section, value, local) = match state.definition {
            Definition::Label(place) => (
                SymbolSection::Section(sections[place.section]),
                place.offset,
                true,
            ),
            Definition::Section(number) if state.is_exported() => {
                (SymbolSection::Section(sections[number]), 0, true)
            }
            Definition::Constant(value) => (SymbolSection::Absolute, value as u32, true),
            Definition::Common { alignment } => (SymbolSection::Common, alignment, false),
            _ if state.relocated || state.is_exported() => (SymbolSection::Undefined, 0, false),
            _ => return None,
        };
        let (binding, scope) = match state.binding {
            Some(Binding::Weak) => (elf::STB_WEAK, SymbolScope::Dynamic),
            _ if !local || state.is_exported() => (elf::STB_GLOBAL, SymbolScope::Dynamic),
            _ if name.starts_with(".L") && !state.relocated => return None,
            _ => (elf::STB_LOCAL, SymbolScope::Compilation),
        };
        let kind = match state.kind {
            SymbolType::None => elf::STT_NOTYPE,
            SymbolType::Function => elf::STT_FUNC,
            SymbolType::Object => elf::STT_OBJECT,
        };
        let flags = SymbolFlags::Elf {
            st_info: elf::SymbolInfo::new(binding, kind),
            st_other: elf::SymbolOther(state.visibility.map_or(0, |visibility| visibility as u8)),
        };
        Some(write::Symbol {
            size: state.size.into(),
            scope,
            flags,
            ..label(name, section, value)
        })
    }
}

fn add_section(object: &mut Object<'_>, section: &mut SectionState<'_>) -> SectionId {
    // The writer records an entry size only for strings, and merging is invalid without one.
    let Section {
        kind: sh_type,
        flags,
        entry_size,
        ..
    } = section.properties;
    let strings = flags.contains(elf::SHF_MERGE | elf::SHF_STRINGS) && entry_size == 1;
    let (kind, sh_flags) = match (section.is_zeros(), strings) {
        (true, _) => (SectionKind::UninitializedData, flags),
        (false, true) => (SectionKind::ReadOnlyString, flags),
        (false, false) => (
            SectionKind::Other,
            elf::SectionFlags(flags.0 & !(elf::SHF_MERGE | elf::SHF_STRINGS).0),
        ),
    };
    let id = object.add_section(Vec::new(), section.name.into(), kind);
    object.section_mut(id).flags = SectionFlags::Elf { sh_type, sh_flags };
    if section.is_zeros() {
        object.append_section_bss(id, section.size.into(), section.alignment.into());
    } else {
        object.set_section_data(
            id,
            std::mem::take(&mut section.bytes),
            section.alignment.into(),
        );
    }
    if section.is_code() || section.runs.iter().any(|run| run.1 == Content::Code) {
        for &(offset, content) in &section.runs {
            let name = match content {
                Content::Code => "$a",
                Content::Data => "$d",
            };
            object.add_symbol(label(name, SymbolSection::Section(id), offset));
        }
    }
    id
}

fn label(name: &str, section: SymbolSection, value: u32) -> write::Symbol {
    write::Symbol {
        name: name.into(),
        value: value.into(),
        size: 0,
        kind: SymbolKind::Label,
        scope: SymbolScope::Compilation,
        weak: false,
        section,
        flags: SymbolFlags::None,
    }
}
