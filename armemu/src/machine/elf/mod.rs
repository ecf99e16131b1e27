//! Reads an executable: checks that it is one that we can run, and finds its segments and symbols.
//!
//! The file is untrusted. Symbols are optional and are read only when asked for, so a damaged
//! section table costs the names in a report and nothing else.

mod symbols;

use std::ops::Range;

use goblin::container::{Container, Ctx, Endian};
use goblin::elf::Elf;
use goblin::elf::header::{self, Header};
use goblin::elf::program_header::{self, ProgramHeader};
use goblin::elf::section_header::SectionHeader;

pub(crate) use symbols::{Symbol, Symbols};

/// Why an executable cannot be run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LoadError {
    /// It has no bytes at all.
    #[error("an empty file, not an executable")]
    Empty,
    /// It is some other kind of file.
    #[error("not an ELF executable; to run WACC or assembly source, use `wacc run`")]
    NotElf,
    /// It is for the processor or the system that this names.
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
    #[error(
        "the program's code and data are larger than the memory limit, which `--max-memory` sets"
    )]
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
        check_format(bytes)?;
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

    /// The addresses of each section that is loaded, and whether it holds code.
    pub(crate) fn loaded_sections(&self) -> impl Iterator<Item = (Range<u32>, bool)> {
        let sections = self.sections().into_iter().flatten();
        sections.filter(SectionHeader::is_alloc).map(|section| {
            let end = section.sh_addr + section.sh_size;
            (section.sh_addr as u32..end as u32, section.is_executable())
        })
    }
}

fn check_format(bytes: &[u8]) -> Result<(), LoadError> {
    Err(match bytes {
        _ if bytes.starts_with(header::ELFMAG) => return Ok(()),
        [] => LoadError::Empty,
        [b'M', b'Z', ..] => LoadError::Foreign("Windows"),
        [0xce | 0xcf, 0xfa, 0xed, 0xfe, ..] => LoadError::Foreign("macOS"),
        _ => LoadError::NotElf,
    })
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

fn name_at(names: &[u8], offset: usize) -> &[u8] {
    let onwards = names.get(offset..).unwrap_or_default();
    onwards.split(|&byte| byte == 0).next().unwrap_or_default()
}
