//! Reads an executable: checks that it is one that we can run, and finds its segments and symbols.
//!
//! The file is untrusted. Symbols are optional and are read only when asked for, so a damaged
//! section table costs the names in a report and nothing else.

use goblin::container::{Container, Ctx, Endian};
use goblin::elf::Elf;
use goblin::elf::header::{self, Header};
use goblin::elf::program_header::{self, ProgramHeader};
use goblin::elf::section_header::{SHF_EXECINSTR, SHT_SYMTAB, SectionHeader};
use goblin::elf::sym::{STB_LOCAL, STT_FUNC, STT_NOTYPE, STT_OBJECT, Sym, Symtab};

/// Why an executable cannot be run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LoadError {
    /// It is some other kind of file.
    #[error("not an ELF executable; to run WACC or assembly source, use `wacc run`")]
    NotElf,
    /// It is for the processor that this names.
    #[error(
        "an executable for {0}, not for 32-bit little-endian ARM; \
         build it with `wacc build` or `arm-linux-gnueabi-gcc -static`"
    )]
    Foreign(&'static str),
    /// It has not been linked.
    #[error("an object file, not an executable; link it with `armlink`, or use `wacc run`")]
    NotLinked,
    /// It needs a dynamic loader.
    #[error("dynamically linked; link it with `-static`, or give its assembly to `wacc run`")]
    Dynamic,
    /// It breaks the rules of ELF in the way that this says.
    #[error("a damaged executable: {0}")]
    Damaged(&'static str),
    /// Its segments and arguments do not fit in the memory that it may have.
    #[error("too large for the memory limit")]
    TooLarge,
}

#[derive(Clone)]
pub(crate) struct Executable<'elf> {
    bytes: &'elf [u8],
    pub(crate) header: Header,
    pub(crate) segments: Vec<ProgramHeader>,
}

fn arm_layout() -> Ctx {
    Ctx::new(Container::Little, Endian::Little)
}

impl<'elf> Executable<'elf> {
    pub(crate) fn parse(bytes: &'elf [u8]) -> Result<Self, LoadError> {
        if !bytes.starts_with(header::ELFMAG) {
            return Err(LoadError::NotElf);
        }
        let header =
            Elf::parse_header(bytes).map_err(|_| LoadError::Damaged("its header is unreadable"))?;
        check_processor(&header)?;
        match header.e_type {
            header::ET_EXEC => {}
            header::ET_REL => return Err(LoadError::NotLinked),
            header::ET_DYN => return Err(LoadError::Dynamic),
            _ => return Err(LoadError::NotElf),
        }
        let (offset, count) = (header.e_phoff as usize, header.e_phnum.into());
        let segments = ProgramHeader::parse(bytes, offset, count, arm_layout())
            .map_err(|_| LoadError::Damaged("its segment table is cut short"))?;
        let executable = Self {
            bytes,
            header,
            segments,
        };
        if executable.segments_of(program_header::PT_INTERP).count() > 0 {
            return Err(LoadError::Dynamic);
        }
        Ok(executable)
    }

    pub(crate) fn segments_of(&self, kind: u32) -> impl Iterator<Item = &ProgramHeader> {
        let segments = self.segments.iter();
        segments.filter(move |segment| segment.p_type == kind)
    }

    /// The bytes that the file holds for `segment`.
    pub(crate) fn contents(&self, segment: &ProgramHeader) -> Option<&'elf [u8]> {
        match segment.p_filesz {
            0 => Some(&[]),
            size => self.slice(segment.p_offset, size),
        }
    }

    /// The contents of each executable segment.
    pub(crate) fn code(&self) -> impl Iterator<Item = &'elf [u8]> {
        self.segments_of(program_header::PT_LOAD)
            .filter(|segment| segment.is_executable())
            .filter_map(|segment| self.contents(segment))
    }

    fn slice(&self, offset: u64, size: u64) -> Option<&'elf [u8]> {
        self.bytes.get(offset as usize..)?.get(..size as usize)
    }

    fn sections(&self) -> Option<Vec<SectionHeader>> {
        let (offset, count) = (self.header.e_shoff as usize, self.header.e_shnum.into());
        SectionHeader::parse(self.bytes, offset, count, arm_layout()).ok()
    }

    /// The contents of the section called `name`.
    pub(crate) fn section(&self, name: &str) -> Option<&'elf [u8]> {
        let sections = self.sections()?;
        let names = sections.get(usize::from(self.header.e_shstrndx))?;
        let names = self.slice(names.sh_offset, names.sh_size)?;
        let mut named = sections.iter();
        let section = named.find(|each| name_at(names, each.sh_name) == name.as_bytes())?;
        self.slice(section.sh_offset, section.sh_size)
    }

    /// The word that the file loads at `address`, if it is in an executable segment.
    pub(crate) fn code_word(&self, address: u32) -> Option<u32> {
        let segments = self.segments_of(program_header::PT_LOAD);
        let mut code = segments.filter(|segment| segment.is_executable());
        code.find_map(|segment| {
            let offset = u64::from(address).checked_sub(segment.p_vaddr)?;
            let bytes = self.contents(segment)?.get(offset as usize..)?;
            bytes.first_chunk().copied().map(u32::from_le_bytes)
        })
    }

    /// Each word that the file loads, with its address.
    pub(crate) fn words(&self) -> impl Iterator<Item = (u32, u32)> {
        self.segments_of(program_header::PT_LOAD)
            .flat_map(|segment| {
                let (words, _) = self.contents(segment).unwrap_or_default().as_chunks();
                let addresses = (segment.p_vaddr..).step_by(4);
                let located = addresses.zip(words);
                located.map(|(address, word)| (address as u32, u32::from_le_bytes(*word)))
            })
    }

    pub(crate) fn symbols(&self) -> Option<Symbols<'elf>> {
        let sections = self.sections()?;
        let table = sections.iter().find(|each| each.sh_type == SHT_SYMTAB)?;
        let names = sections.get(table.sh_link as usize)?;
        let count = table.sh_size as usize / Sym::size(Container::Little);
        Some(Symbols {
            table: Symtab::parse(self.bytes, table.sh_offset as usize, count, arm_layout()).ok()?,
            names: self.slice(names.sh_offset, names.sh_size)?,
            sections,
        })
    }
}

fn check_processor(header: &Header) -> Result<(), LoadError> {
    let is_32_bit = header.e_ident[header::EI_CLASS] == header::ELFCLASS32;
    let is_little_endian = header.e_ident[header::EI_DATA] == header::ELFDATA2LSB;
    Err(LoadError::Foreign(match header.e_machine {
        header::EM_ARM if is_32_bit && is_little_endian => return Ok(()),
        header::EM_ARM if is_32_bit => "big-endian ARM",
        header::EM_ARM | header::EM_AARCH64 => "64-bit ARM",
        header::EM_X86_64 => "x86-64",
        header::EM_386 => "x86",
        header::EM_RISCV => "RISC-V",
        _ => "another processor",
    }))
}

pub(crate) struct Symbols<'elf> {
    table: Symtab<'elf>,
    names: &'elf [u8],
    sections: Vec<SectionHeader>,
}

/// A name for an address.
pub(crate) struct Symbol {
    pub(crate) name: String,
    pub(crate) address: u32,
    pub(crate) size: u32,
    /// Whether it is marked as a function, or is exported.
    pub(crate) is_entry: bool,
    /// Where its section ends, if that holds code.
    pub(crate) code_end: Option<u32>,
}

fn name_at(names: &[u8], offset: usize) -> &[u8] {
    let onwards = names.get(offset..).unwrap_or_default();
    onwards.split(|&byte| byte == 0).next().unwrap_or_default()
}

impl Symbols<'_> {
    /// Every label of code or data.
    pub(crate) fn all(&self) -> impl Iterator<Item = Symbol> {
        self.table.iter().filter_map(|symbol| {
            let section = self.sections.get(symbol.st_shndx)?;
            let name = name_at(self.names, symbol.st_name);
            // Names that start with `$` only tell code from data.
            let is_label = section.is_alloc()
                && matches!(symbol.st_type(), STT_FUNC | STT_NOTYPE | STT_OBJECT)
                && !matches!(name, [] | [b'$', ..]);
            let name = String::from_utf8_lossy(name);
            let end = (section.sh_addr + section.sh_size) as u32;
            is_label.then(|| Symbol {
                // The runtime is written in Rust. The alternate form leaves out the hash.
                name: format!("{:#}", rustc_demangle::demangle(&name)),
                address: symbol.st_value as u32,
                size: symbol.st_size as u32,
                is_entry: symbol.is_function() || symbol.st_bind() != STB_LOCAL,
                code_end: section.is_executable().then_some(end),
            })
        })
    }

    /// Each address where code or data starts, and whether it is data.
    pub(crate) fn markers(&self) -> impl Iterator<Item = (u32, bool)> {
        self.table.iter().filter_map(|symbol| {
            let kind = self.name_onwards(&symbol).strip_prefix(b"$")?;
            let is_loaded = self.sections.get(symbol.st_shndx)?.is_alloc();
            is_loaded.then_some((symbol.st_value as u32, kind.starts_with(b"d")))
        })
    }

    /// The symbol's name, followed by a zero and the rest of the string table.
    fn name_onwards(&self, symbol: &Sym) -> &[u8] {
        self.names.get(symbol.st_name..).unwrap_or_default()
    }

    /// The address and size of what is called `name`.
    pub(crate) fn find(&self, name: &str) -> Option<(u32, u32)> {
        let symbol = self.table.iter().find(|symbol| {
            let rest = self.name_onwards(symbol).strip_prefix(name.as_bytes());
            matches!(rest, Some([0, ..]))
        })?;
        Some((symbol.st_value as u32, symbol.st_size as u32))
    }

    /// The function around `address` and the offset into it. Assembly written by hand seldom
    /// marks its functions, so the nearest label stands in.
    pub(crate) fn function_at(&self, address: u32) -> Option<(String, u32)> {
        let address = u64::from(address);
        let covers = |start, size| (start..start + size).contains(&address);
        let section = self.sections.iter().position(|section| {
            section.sh_flags & u64::from(SHF_EXECINSTR) != 0
                && covers(section.sh_addr, section.sh_size)
        })?;
        let candidates = self.table.iter().filter(|symbol| {
            // Names that start with `$` only tell code from data.
            symbol.st_shndx == section
                && matches!(symbol.st_type(), STT_FUNC | STT_NOTYPE)
                && !matches!(self.name_onwards(symbol), [] | [0 | b'$', ..])
                && symbol.st_value <= address
        });
        let best =
            candidates.max_by_key(|each| (covers(each.st_value, each.st_size), each.st_value))?;
        let name = self.name_onwards(&best).split(|&byte| byte == 0).next()?;
        let offset = (address - best.st_value) as u32;
        // The runtime is written in Rust. The alternate form leaves out the hash.
        let name = String::from_utf8_lossy(name);
        Some((format!("{:#}", rustc_demangle::demangle(&name)), offset))
    }
}
