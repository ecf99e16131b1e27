//! The translations that exist: finding, adding, linking and running them.
//!
//! Code is only ever appended. When the guest's code changes or the arena is full, all of it is
//! forgotten at once, which is safe because no translated frame outlives an exit.

use armasm::isa::Register;
use rustc_hash::FxHashMap;

use super::arena::Arena;
use super::{HostFault, MAX_ADDRESSES, Refused};
use crate::engine::Bookkeeping;
use crate::engine::jit::Native;
use crate::engine::jit::analysis::{Liveness, MAX_INSTRUCTIONS, Region};
use crate::engine::jit::shared::{Exit, JumpTableEntry, Reach, jump_table_index, layout};
use crate::engine::jit::walk::{self, BackEnd, Context, Site};
use crate::machine::alignment::Suspects;
use crate::machine::cpu::Cpu;
use crate::machine::linux::layout::STACK;
use crate::machine::memory::Memory;

type JumpField = <Native as BackEnd>::JumpField;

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
    sites: Vec<Site<Native>>,
    liveness: Liveness,
}

impl Cache {
    pub(in crate::engine::jit) fn new(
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
    pub(in crate::engine::jit) fn translation(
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
        match Region::discover(address, MAX_INSTRUCTIONS, memory) {
            Some(region) => self.add(&region, cpu, memory).map(Some),
            None => {
                self.contents.entries.insert(address, None);
                Ok(None)
            }
        }
    }

    /// What stops the running code from another thread.
    pub(in crate::engine::jit) fn stopper(
        &self,
    ) -> impl Fn() -> Result<(), Refused> + Send + use<> {
        self.arena.stopper()
    }

    pub(in crate::engine::jit) fn reach(&self) -> Reach {
        self.arena.reach()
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
            reach: self.arena.reach(),
            bookkeeping: self.bookkeeping,
            suspects: self.suspects,
            library: cpu.library,
            has_frame_pointer: STACK.contains(&cpu[Register::R11]),
        };
        let Some(translation) = walk::translate::<Native>(region, origin, context) else {
            let smaller = Region::discover(region.entry, region.nodes.len() / 2, memory);
            return self.add(&smaller.ok_or(Refused)?, cpu, memory);
        };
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

        let aim = Native::patch;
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
    pub(in crate::engine::jit) fn run(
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
        shared.flags = Native::pack_flags(cpu.flags);
        shared.float_flags = Native::pack_flags(cpu.float_unit.status.flags());
        shared.float_status = Native::pack_float_status(cpu.float_unit.status);
        shared.doubles = cpu.float_unit.doubles;
        shared.saturated = cpu.saturated.into();
        shared.thread_pointer = cpu.thread_pointer;
        shared.fuel = *fuel;
        shared.library_count = cpu.library.count;

        let (exit, fault) = self.arena.enter(entry, memory);

        let shared = self.arena.shared();
        cpu.registers = shared.registers;
        cpu.flags = Native::unpack_flags(shared.flags);
        cpu.float_unit.doubles = shared.doubles;
        cpu.float_unit
            .status
            .set_flags(Native::unpack_flags(shared.float_flags));
        for (bit, exception) in Native::FLOAT_EXCEPTIONS {
            if shared.float_status >> bit & 1 != 0 {
                cpu.float_unit.status.raise(exception);
            }
        }
        cpu.saturated = shared.saturated != 0;
        *fuel = shared.fuel;
        cpu.library.count = shared.library_count;
        if let Some(HostFault {
            position,
            host_flags,
        }) = fault
        {
            let sites = &self.contents.sites;
            let site = &sites[sites.partition_point(|site| site.position <= position) - 1];
            cpu[Register::Pc] = site.address;
            cpu.flags = Native::recover_flags(site.held, cpu.flags, host_flags);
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
