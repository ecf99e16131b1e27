//! What the checker works out once for each instruction.

use armasm::isa::{self, AnyInstruction, Condition, Effects, Operation};

use super::calls::Jump;
use super::code::{CodeMap, Zone};
use super::glance::Plan;
use super::stretch::Stretch;
use crate::machine::memory::Memory;

pub(super) struct Decoded {
    pub(super) address: u32,
    word: u32,
    pub(super) instruction: AnyInstruction,
    pub(super) effects: Effects,
    pub(super) zone: Zone,
    /// What it is if it jumps.
    pub(super) jump: Jump,
    /// `None` if it always needs a close look.
    pub(super) plan: Option<Plan>,
    pub(super) stretch: Stretch,
}

impl Decoded {
    /// It has no stretch yet.
    pub(super) fn new(address: u32, code: &CodeMap, memory: &Memory) -> Self {
        let word = memory.load_word(address).unwrap_or_default();
        let instruction = isa::fetch(address, |_| Some(word)).and_then(|it| it.instruction);
        let undefined = Operation::Undefined(0).when(Condition::Always);
        let instruction = instruction.unwrap_or(undefined.into());
        let (effects, zone) = (instruction.operation.effects(), code.zone(address));
        let may_change = memory.fixed_word(address).is_none();
        let is_ordinary = !may_change && matches!(zone, Zone::User | Zone::Library);
        Self {
            address,
            word,
            instruction,
            effects,
            zone,
            jump: Jump::of(address, &effects, |target| code.zone(target) == zone),
            plan: Plan::of(instruction, &effects, address, memory).filter(|_| is_ordinary),
            stretch: Stretch::default(),
        }
    }
}

const SLOTS: usize = 1 << 15;

/// The instructions that have been looked at lately.
pub(super) struct Cache(Box<[Option<Box<Decoded>>; SLOTS]>);

impl Default for Cache {
    fn default() -> Self {
        // An array would be made on the stack, and every caller would pay for a frame that large.
        let slots: Box<[_]> = (0..SLOTS).map(|_| None).collect();
        Self(slots.try_into().ok().expect("it has that length"))
    }
}

impl Cache {
    /// The instruction at `address`, as it was when it was last read.
    #[inline(always)]
    pub(super) fn get(&self, address: u32) -> Option<&Decoded> {
        let slot = self.0[address as usize / 4 % SLOTS].as_deref();
        slot.filter(|decoded| decoded.address == address)
    }

    #[inline(always)]
    pub(super) fn read(&mut self, address: u32, code: &CodeMap, memory: &Memory) -> &Decoded {
        let word = memory.load_word(address).unwrap_or_default();
        let slot = &mut self.0[address as usize / 4 % SLOTS];
        slot.take_if(|decoded| (decoded.address, decoded.word) != (address, word));
        slot.get_or_insert_with(|| {
            std::hint::cold_path();
            let mut decoded = Decoded::new(address, code, memory);
            decoded.stretch = Stretch::after(&decoded, code, memory);
            Box::new(decoded)
        })
    }
}
