//! The translations that exist: finding, adding, linking and running them.
//!
//! Code is only ever appended. When the guest's code changes or the arena is full, all of it is
//! forgotten at once, which is safe because no translated frame outlives an exit.

use armasm::isa::{Flags, Register};
use rustc_hash::FxHashMap;

use super::MAX_ADDRESSES;
use super::arena::{Arena, HostFault};
use crate::engine::Bookkeeping;
use crate::engine::jit::analysis::{Liveness, Region};
use crate::engine::jit::walk::{self, Context, Exit, Site};
use crate::engine::jit::x64::X64;
use crate::engine::jit::x64::abi::{
    EACH_FLAG, FLOAT_EXCEPTIONS, FRESH_FLOAT_STATUS, JumpTableEntry, jump_table_index, layout,
};
use crate::engine::jit::x64::encode::{Assembler, JumpField};
use crate::machine::alignment::Suspects;
use crate::machine::cpu::Cpu;
use crate::machine::memory::Memory;
use crate::machine::memory::flat::mapping::Refused;

pub(crate) struct Cache {
    arena: Arena,
    bookkeeping: Bookkeeping,
    suspects: Suspects,
    /// The position of the first region.
    start: u32,
    contents: Contents,
}

#[derive(Default)]
struct Contents {
    code_version: u64,
    size: u32,
    /// The position of each guest address's region, or `None` if it can have none.
    entries: FxHashMap<u32, Option<u32>>,
    /// The jumps that wait for each guest address to be translated.
    unlinked: FxHashMap<u32, Vec<JumpField>>,
    /// In order of position.
    sites: Vec<Site<X64>>,
    liveness: Liveness,
}

impl Cache {
    pub(crate) fn new(
        memory: &Memory,
        bookkeeping: Bookkeeping,
        suspects: Suspects,
    ) -> Result<Self, Refused> {
        let (arena, start) = Arena::new(memory)?;
        let contents = Contents::empty(memory);
        Ok(Self {
            arena,
            bookkeeping,
            suspects,
            start,
            contents,
        })
    }

    /// The position of the code for the current `pc`, translated now if need be.
    pub(crate) fn translation(
        &mut self,
        cpu: &Cpu,
        memory: &Memory,
    ) -> Result<Option<u32>, Refused> {
        let address = cpu[Register::Pc];
        if self.contents.code_version != memory.code_version()
            || self.contents.entries.len() > MAX_ADDRESSES
        {
            self.clear(memory);
        }
        if let Some(&entry) = self.contents.entries.get(&address) {
            return Ok(entry);
        }
        match Region::discover(address, memory) {
            Some(region) => self.add(&region, cpu, memory).map(Some),
            None => {
                self.contents.entries.insert(address, None);
                Ok(None)
            }
        }
    }

    /// What stops the running code from another thread.
    pub(crate) fn stopper(&self) -> impl Fn() -> Result<(), Refused> + Send + use<> {
        self.arena.stopper()
    }

    fn clear(&mut self, memory: &Memory) {
        self.contents = Contents::empty(memory);
        self.arena
            .shared()
            .jump_table
            .fill(JumpTableEntry::default());
    }

    fn add(&mut self, region: &Region, cpu: &Cpu, memory: &Memory) -> Result<u32, Refused> {
        let contents = &mut self.contents;
        let origin = self.start + contents.size;
        let context = Context {
            memory,
            liveness: &mut contents.liveness,
            routines: self.arena.routines,
            bookkeeping: self.bookkeeping,
            suspects: self.suspects,
            library: cpu.library,
        };
        let translation = walk::translate::<X64>(region, Assembler::new(origin), context);
        let size = translation.code.len() as u32;
        if size > layout::CODE.end - origin {
            // A region is far smaller than the arena, so it fits the second time.
            self.clear(memory);
            return self.add(region, cpu, memory);
        }
        contents.size += size;
        contents.sites.extend(translation.sites);
        contents
            .entries
            .insert(region.entry, Some(translation.entry));

        let aim = |field: JumpField, target| (field.0, field.aimed_at(target));
        let waiting = contents
            .unlinked
            .remove(&region.entry)
            .into_iter()
            .flatten();
        let mut patches: Vec<_> = waiting.map(|field| aim(field, translation.entry)).collect();
        for link in translation.links {
            match contents.entries.get(&link.target) {
                Some(&Some(entry)) => patches.push(aim(link.field, entry)),
                _ => contents
                    .unlinked
                    .entry(link.target)
                    .or_default()
                    .push(link.field),
            }
        }
        let code = std::iter::once((origin, translation.code.as_slice()));
        let patches = patches.iter().map(|(at, bytes)| (*at, bytes.as_slice()));
        self.arena.write_code(code.chain(patches))?;
        Ok(translation.entry)
    }

    /// Runs the translation of the current `pc`, which is at `entry`, and whatever it leads to.
    pub(crate) fn run(
        &mut self,
        entry: u32,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
    ) -> Exit {
        let address = cpu[Register::Pc];
        let distance = entry - layout::CODE.start;
        let shared = self.arena.shared();
        shared.jump_table[jump_table_index(address)] = JumpTableEntry { address, distance };
        shared.registers = cpu.registers;
        shared.flags = EACH_FLAG.map(|flag| cpu.flags.contains(flag).into());
        shared.float_flags =
            EACH_FLAG.map(|flag| cpu.float_unit.status.flags().contains(flag).into());
        shared.doubles = cpu.float_unit.doubles;
        shared.float_status = FRESH_FLOAT_STATUS;
        shared.saturated = cpu.saturated.into();
        shared.thread_pointer = cpu.thread_pointer;
        shared.fuel = *fuel;
        shared.library_count = cpu.library.count;

        let (exit, fault) = self.arena.enter(entry, memory);

        let shared = self.arena.shared();
        let flags_in = |bytes: [u8; 4]| {
            let [negative, zero, carry, overflow] = bytes.map(|byte| byte != 0);
            Flags::new(negative, zero, carry, overflow)
        };
        cpu.registers = shared.registers;
        cpu.flags = flags_in(shared.flags);
        cpu.float_unit.doubles = shared.doubles;
        cpu.float_unit
            .status
            .set_flags(flags_in(shared.float_flags));
        for (bit, exception) in FLOAT_EXCEPTIONS {
            if shared.float_status & bit != 0 {
                cpu.float_unit.status.raise(exception);
            }
        }
        cpu.saturated = shared.saturated != 0;
        *fuel = shared.fuel;
        cpu.library.count = shared.library_count;
        if let Some(HostFault { position, rflags }) = fault {
            let sites = &self.contents.sites;
            let site = &sites[sites.partition_point(|site| site.position <= position) - 1];
            cpu[Register::Pc] = site.address;
            cpu.flags = site.held.recover(cpu.flags, rflags);
            *fuel += u64::from(site.refund);
            if cpu.library.covers(site.address) {
                cpu.library.count -= u64::from(site.refund);
            }
        }
        exit
    }
}

impl Contents {
    fn empty(memory: &Memory) -> Self {
        Self {
            code_version: memory.code_version(),
            ..Self::default()
        }
    }
}
