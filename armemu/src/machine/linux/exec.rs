//! Starts a process as the kernel's `execve` does: segments, user helpers and the first stack.

use armasm::isa::Register;
use byteorder::{ByteOrder, LittleEndian};
use goblin::elf::program_header::{PT_GNU_STACK, PT_LOAD, ProgramHeader};

use super::layout::{self, HELPER_PAGE, PROGRAM_AREA, STACK, STACK_SIZE};
use super::{USER_ID, helpers};
use crate::machine::cpu::Cpu;
use crate::machine::elf::{Executable, LoadError};
use crate::machine::fault::BadAccess;
use crate::machine::memory::{Area, Memory, OutOfMemory, PAGE_SIZE, Permissions, pages_around};

/// A process that is ready for its first instruction.
pub(crate) struct Image {
    pub(crate) memory: Memory,
    pub(crate) cpu: Cpu,
    /// The page boundary after the last segment.
    pub(crate) heap_start: u32,
}

impl From<OutOfMemory> for LoadError {
    fn from(_: OutOfMemory) -> Self {
        Self::TooLarge
    }
}

impl From<BadAccess> for LoadError {
    fn from(_: BadAccess) -> Self {
        Self::TooLarge
    }
}

pub(crate) fn exec(
    executable: &Executable,
    arguments: &[Vec<u8>],
    max_memory: u64,
) -> Result<Image, LoadError> {
    let given_free = STACK.len() + HELPER_PAGE.len();
    let mut memory = Memory::new(max_memory.saturating_add(given_free as u64));
    // Before ARMv6 could forbid execution, programs did not say what they needed. Linux still
    // lets those that do not say execute whatever they can read.
    let stack_note = executable.segments_of(PT_GNU_STACK).next();
    let executes_data = stack_note.is_none();
    let executes_stack = stack_note.is_none_or(ProgramHeader::is_executable);
    memory.map(STACK, Permissions::new(true, true, executes_stack))?;
    memory.anchor(Area::Stack, STACK.start);
    helpers::install(&mut memory)?;

    let mut loaded_up_to = 0;
    for segment in executable.segments_of(PT_LOAD) {
        if segment.p_memsz == 0 {
            continue;
        }
        if segment.p_vaddr < loaded_up_to {
            return Err(LoadError::Damaged("its segments overlap"));
        }
        load_segment(&mut memory, executable, segment, executes_data)?;
        loaded_up_to = segment.p_vaddr + segment.p_memsz;
    }
    if loaded_up_to == 0 {
        return Err(LoadError::Damaged("it has nothing to load"));
    }
    let heap_start = (loaded_up_to as u32).next_multiple_of(PAGE_SIZE);
    let ends_with_data = memory.permissions(heap_start - 1).allow(Permissions::WRITE);
    memory.anchor(Area::Heap, heap_start - u32::from(ends_with_data));
    let mut cpu = Cpu::default();
    cpu[Register::Pc] = executable.header.e_entry as u32;
    cpu[Register::Sp] = build_stack(&mut memory, executable, arguments)?;
    Ok(Image {
        cpu,
        heap_start,
        memory,
    })
}

fn load_segment(
    memory: &mut Memory,
    executable: &Executable,
    segment: &ProgramHeader,
    executes_data: bool,
) -> Result<(), LoadError> {
    let address = segment.p_vaddr as u32;
    let pages = pages_around(address, segment.p_memsz as u32)
        .filter(|pages| layout::encloses(&PROGRAM_AREA, pages))
        .ok_or(LoadError::Damaged("a segment is at an impossible address"))?;
    let contents = executable
        .contents(segment)
        .filter(|_| segment.p_filesz <= segment.p_memsz)
        .ok_or(LoadError::Damaged("a segment is cut short"))?;
    let executes = segment.is_executable() || (executes_data && segment.is_read());
    let permissions = Permissions::new(segment.is_read(), segment.is_write(), executes);
    memory.map(pages.clone(), Permissions::WRITE)?;
    memory.write(address, contents)?;
    Ok(memory.map(pages, permissions)?)
}

/// The keys of the auxiliary vector.
enum Auxiliary {
    End = 0,
    SegmentTable = 3,
    SegmentEntrySize = 4,
    SegmentCount = 5,
    PageSize = 6,
    Entry = 9,
    User = 11,
    EffectiveUser = 12,
    Group = 13,
    EffectiveGroup = 14,
    Platform = 15,
    Capabilities = 16,
    ClockTicks = 17,
    Secure = 23,
    RandomBytes = 25,
}

/// `swp`, halfword transfers, long multiplies, floating point, the DSP instructions and the thread
/// register. NEON and Thumb are left out, so that a C library does not choose routines that use them.
const CAPABILITIES: u32 = 1 << 0 | 1 << 1 | 1 << 4 | 1 << 6 | 1 << 7 | 1 << 15;

/// Lays out argc, argv, an empty environment and the auxiliary vector, and gives the first sp.
fn build_stack(
    memory: &mut Memory,
    executable: &Executable,
    arguments: &[Vec<u8>],
) -> Result<u32, LoadError> {
    let size: usize = arguments.iter().map(|each| each.len() + 5).sum();
    if size > STACK_SIZE as usize / 4 {
        return Err(LoadError::TooLarge);
    }
    let strings_size = size - 4 * arguments.len();
    let mut next = STACK.end - 32 - strings_size as u32;
    let strings_start = next;
    // The stack starts out zeroed, so skipping a byte ends a string.
    let mut place = |string: &[u8]| {
        let address = next;
        next += string.len() as u32 + 1;
        memory.write(address, string).map(|()| address)
    };
    let mut words = vec![arguments.len() as u32];
    for argument in arguments {
        words.push(place(argument)?);
    }
    words.extend([0, 0]);

    let header = &executable.header;
    let auxiliary = [
        (Auxiliary::SegmentTable, segment_table_address(executable)),
        (Auxiliary::SegmentEntrySize, header.e_phentsize.into()),
        (Auxiliary::SegmentCount, header.e_phnum.into()),
        (Auxiliary::PageSize, PAGE_SIZE),
        (Auxiliary::Entry, header.e_entry as u32),
        (Auxiliary::User, USER_ID),
        (Auxiliary::EffectiveUser, USER_ID),
        (Auxiliary::Group, USER_ID),
        (Auxiliary::EffectiveGroup, USER_ID),
        (Auxiliary::Platform, place(b"v6l")?),
        (Auxiliary::Capabilities, CAPABILITIES),
        (Auxiliary::ClockTicks, 100),
        (Auxiliary::Secure, 0),
        (Auxiliary::RandomBytes, place(b"runs can repeat!")?),
        (Auxiliary::End, 0),
    ];
    for (key, value) in auxiliary {
        words.extend([key as u32, value]);
    }

    let mut bytes = vec![0; 4 * words.len()];
    LittleEndian::write_u32_into(&words, &mut bytes);
    let stack_pointer = (strings_start - bytes.len() as u32) & !15;
    memory.write(stack_pointer, &bytes)?;
    Ok(stack_pointer)
}

/// Where the program can read its own segment table, as glibc does to find its thread data.
fn segment_table_address(executable: &Executable) -> u32 {
    let offset = executable.header.e_phoff;
    executable
        .segments_of(PT_LOAD)
        .find(|each| (each.p_offset..each.p_offset + each.p_filesz).contains(&offset))
        .map_or(0, |each| (each.p_vaddr + offset - each.p_offset) as u32)
}
