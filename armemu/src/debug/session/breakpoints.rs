//! Breakpoints and watchpoints, which share one series of numbers.

use std::collections::BTreeMap;

use armasm::isa::Register;

use super::Machine;
use crate::machine::cpu::Cpu;
use crate::machine::float_unit::FloatRegister;
use crate::machine::memory::Memory;

pub(crate) type Number = u32;

/// Decides whether the breakpoint with this number, which has been triggered, stops the program.
pub(crate) type Conditions<'run> = &'run dyn Fn(Number, &Machine) -> bool;

/// Something whose value can be watched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Watched {
    /// A call into the library counts as one instruction, so what it saves and restores is unseen.
    Register(Register),
    /// The CPSR, likewise.
    Status,
    Float(FloatRegister),
    /// Up to 8 bytes.
    Memory {
        address: u32,
        size: u8,
    },
}

impl Watched {
    /// `None` while the memory is not mapped.
    #[inline]
    pub(super) fn value(self, cpu: &Cpu, memory: &Memory) -> Option<u64> {
        match self {
            Self::Register(register) => Some(cpu[register].into()),
            Self::Float(register) => Some(register.read(&cpu.float_unit)),
            Self::Status => Some(cpu.status().into()),
            Self::Memory { address, size: 4 } => memory.load_word(address).ok().map(u64::from),
            Self::Memory { address, size } => (0..size.into()).try_fold(0, |value, index: u32| {
                let [byte] = memory.load(address.wrapping_add(index)).ok()?;
                Some(value | u64::from(byte).wrapping_shl(8 * index))
            }),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Trigger {
    /// The instruction at one of these addresses is next.
    Reach(Vec<u32>),
    /// An instruction changes the value.
    Change(Watched),
}

impl Trigger {
    pub(crate) fn is_reached_at(&self, address: u32) -> bool {
        matches!(self, Self::Reach(addresses) if addresses.contains(&address))
    }
}

pub(crate) struct Breakpoint {
    pub(crate) trigger: Trigger,
    pub(crate) is_enabled: bool,
    /// It is deleted when it first stops the program.
    pub(crate) is_temporary: bool,
    /// How often it has stopped the program.
    pub(crate) hits: u64,
}

impl Breakpoint {
    pub(crate) fn new(trigger: Trigger) -> Self {
        Self {
            trigger,
            is_enabled: true,
            is_temporary: false,
            hits: 0,
        }
    }
}

#[derive(Default)]
pub(crate) struct Breakpoints {
    by_number: BTreeMap<Number, Breakpoint>,
    latest: Number,
}

impl Breakpoints {
    /// The number of the breakpoint that `until` and `advance` set for themselves.
    pub(crate) const DESTINATION: Number = 0;

    pub(crate) fn set_destination(&mut self, addresses: Vec<u32>) {
        self.by_number.insert(
            Self::DESTINATION,
            Breakpoint::new(Trigger::Reach(addresses)),
        );
    }

    pub(crate) fn add(&mut self, breakpoint: Breakpoint) -> Number {
        self.latest += 1;
        self.by_number.insert(self.latest, breakpoint);
        self.latest
    }

    pub(crate) fn remove(&mut self, number: Number) -> Option<Breakpoint> {
        self.by_number.remove(&number)
    }

    pub(crate) fn get_mut(&mut self, number: Number) -> Option<&mut Breakpoint> {
        self.by_number.get_mut(&number)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Number, &Breakpoint)> {
        self.by_number.iter().map(|(&number, each)| (number, each))
    }

    pub(crate) fn enabled(&self) -> impl Iterator<Item = (Number, &Breakpoint)> {
        self.iter().filter(|(_, each)| each.is_enabled)
    }

    /// The addresses at which an enabled breakpoint stands.
    pub(crate) fn addresses(&self) -> impl Iterator<Item = u32> {
        self.enabled().flat_map(|(_, each)| match &each.trigger {
            Trigger::Reach(addresses) => addresses.iter().copied(),
            Trigger::Change(_) => [].iter().copied(),
        })
    }

    pub(crate) fn count_hit(&mut self, number: Number) {
        match self.get_mut(number) {
            Some(breakpoint) if breakpoint.is_temporary => _ = self.remove(number),
            Some(breakpoint) => breakpoint.hits += 1,
            None => {}
        }
    }
}
