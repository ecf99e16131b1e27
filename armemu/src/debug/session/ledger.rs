//! A record of when the program was given each block of the heap, and when it gave it back.
//!
//! It follows calls of the runtime's allocator, so it knows nothing of how that works.
#![cfg_attr(not(feature = "playground"), allow(dead_code))]

use std::collections::BTreeMap;

use armasm::isa::Register;
use rustc_hash::FxHashMap;
use wacc_rt::symbols::{Contract, Role, Service};

use super::Time;
use crate::machine::cpu::Cpu;
use crate::machine::elf::Executable;

#[derive(Clone, Copy)]
pub(crate) struct Allocation {
    /// In bytes. It is 0 if the call does not say.
    pub(crate) size: u32,
    pub(crate) is_pair: bool,
    pub(crate) is_freed: bool,
}

pub(crate) struct Ledger {
    services: FxHashMap<u32, Service>,
    /// Where a call of the allocator will return to, and what it was asked for.
    pending: Option<(u32, Allocation)>,
    /// What has become of the block at each address, in order of time.
    events: BTreeMap<u32, Vec<(Time, Allocation)>>,
}

impl Ledger {
    pub(super) fn of(executable: &Executable) -> Self {
        let symbols = executable.symbols();
        let labels = symbols.iter().flat_map(|symbols| symbols.all());
        let services = labels.filter_map(|label| match Contract::of(&label.name).role {
            Role::Heap(service) => Some((label.address, service)),
            _ => None,
        });
        Self {
            services: services.collect(),
            pending: None,
            events: BTreeMap::new(),
        }
    }

    /// Notes a jump that has just reached `target`.
    pub(super) fn follow(&mut self, target: u32, now: Time, cpu: &Cpu) {
        let [first, second, ..] = cpu.registers;
        if let Some((_, block)) = self.pending.take_if(|&mut (back, _)| back == target) {
            self.events.entry(first).or_default().push((now, block));
        }
        let Some(&service) = self
            .services
            .get(&target)
            .filter(|_| self.pending.is_none())
        else {
            return;
        };
        if matches!(service, Service::Free | Service::Realloc)
            && let Some(events) = self.events.get_mut(&first)
            && let Some(&(_, block)) = events.last()
        {
            let is_freed = true;
            events.push((now, Allocation { is_freed, ..block }));
        }
        let size = match service {
            Service::Free => return,
            Service::Malloc => first,
            Service::Calloc => first.saturating_mul(second),
            Service::Realloc | Service::NewArray => second,
            Service::NewPair => 8,
            Service::Strdup | Service::Strndup => 0,
        };
        let block = Allocation {
            size,
            is_pair: matches!(service, Service::NewPair),
            is_freed: false,
        };
        self.pending = Some((cpu[Register::Lr], block));
    }

    /// The block that started at `address` at this time, if there had been one by then.
    pub(crate) fn block(&self, address: u32, time: Time) -> Option<Allocation> {
        let events = self.events.get(&address).filter(|_| address != 0)?;
        Some(
            events[..events.partition_point(|event| event.0 <= time)]
                .last()?
                .1,
        )
    }
}
