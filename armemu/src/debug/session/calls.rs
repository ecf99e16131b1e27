//! The calls in progress, followed as they are made.
//!
//! Nothing here reads the program's stack or its call-frame information, so the answer is right
//! for assembly that has none and for a program that has smashed its stack.
//!
//! The list is persistent: a checkpoint shares its calls with the present instead of copying them.

use std::iter::successors;
use std::rc::Rc;

use armasm::isa::Register;

use super::Time;
use crate::machine::cpu::Cpu;
use crate::machine::linux::layout::MAX_CALL_DEPTH;
use crate::machine::memory::Memory;

/// How many calls that never returned a jump may leave behind it.
const MAX_ABANDONED: usize = 32;

/// A call that has not returned.
pub(crate) struct Call {
    /// The address of the instruction that made it.
    pub(crate) site: u32,
    /// When that instruction was about to be executed.
    pub(crate) time: Time,
    /// The caller's registers, with `pc` at the site.
    pub(crate) registers: [u32; 16],
    depth: usize,
    outer: Option<Rc<Call>>,
}

impl Drop for Call {
    /// Unlinks the list in a loop, since it may be a million calls long.
    fn drop(&mut self) {
        let mut next = self.outer.take();
        while let Some(mut call) = next.and_then(Rc::into_inner) {
            next = call.outer.take();
        }
    }
}

/// Tells one activation of a function from every other, at any time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Activation {
    /// The number of calls around it.
    pub(crate) depth: usize,
    called_at: Option<Time>,
}

impl Activation {
    fn begun_by(call: Option<&Call>) -> Self {
        Self {
            depth: call.map_or(0, |call| call.depth),
            called_at: call.map(|call| call.time),
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Calls {
    innermost: Option<Rc<Call>>,
    /// The latest call to return, and the time just after it did.
    returned: Option<(Rc<Call>, Time)>,
}

impl Calls {
    /// From the innermost outwards.
    pub(crate) fn iter(&self) -> impl Iterator<Item = &Call> {
        self.links().map(Rc::as_ref)
    }

    fn links(&self) -> impl Iterator<Item = &Rc<Call>> {
        successors(self.innermost.as_ref(), |call| call.outer.as_ref())
    }

    /// The activation that is running.
    #[inline]
    pub(crate) fn current(&self) -> Activation {
        Activation::begun_by(self.innermost.as_deref())
    }

    /// The activation of each frame, from the innermost outwards.
    pub(crate) fn activations(&self) -> impl Iterator<Item = Activation> {
        let calls = self.iter().map(Some).chain([None]);
        calls.map(Activation::begun_by)
    }

    /// The bytes taken by the calls in progress that were made at or after `time`.
    pub(super) fn size_since(&self, time: Time) -> usize {
        self.iter().take_while(|call| call.time >= time).count() * size_of::<Call>()
    }

    /// The call that the instruction just before `now` returned from.
    #[inline]
    pub(crate) fn returned_at(&self, now: Time) -> Option<&Call> {
        let (call, time) = self.returned.as_ref()?;
        (*time == now).then_some(call)
    }

    /// Notes that the instruction at `from`, executed at `time`, has jumped to `to`.
    #[inline]
    pub(super) fn follow(&mut self, from: u32, to: u32, time: Time, cpu: &Cpu, memory: &Memory) {
        // This holds after `bl` and `blx`, and after `mov lr, pc` with any jump.
        if cpu[Register::Lr] == from.wrapping_add(4) {
            self.enter(from, time, cpu);
        } else if !is_direct_branch(from, memory) {
            self.leave(to, time);
        }
    }

    fn enter(&mut self, site: u32, time: Time, cpu: &Cpu) {
        // A second call from one site with no more stack in use is a loop made with `bl`.
        let is_level = |call: &&Rc<Call>| call.registers[Register::Sp.index()] <= cpu[Register::Sp];
        let mut level = self.links().take_while(is_level).take(MAX_ABANDONED);
        let outer = match level.find(|call| call.site == site) {
            Some(repeated) => repeated.outer.clone(),
            None => self
                .links()
                .find(|call| call.depth < MAX_CALL_DEPTH)
                .cloned(),
        };
        drop(level);
        let mut registers = cpu.registers;
        registers[Register::Pc.index()] = site;
        self.innermost = Some(Rc::new(Call {
            site,
            time,
            registers,
            depth: outer.as_ref().map_or(0, |call| call.depth) + 1,
            outer,
        }));
    }

    fn leave(&mut self, target: u32, time: Time) {
        let returns_there = |call: &&Rc<Call>| call.site.wrapping_add(4) == target;
        let ended = self.links().take(MAX_ABANDONED).find(returns_there);
        if let Some(call) = ended.cloned() {
            self.innermost = call.outer.clone();
            self.returned = Some((call, time + 1));
        }
    }
}

/// Such a branch is no return, even if a recursive function takes it to just after its own call.
#[inline]
fn is_direct_branch(address: u32, memory: &Memory) -> bool {
    // Every jump asks, and decoding the whole instruction would take longer than running it.
    const OPCODE: u32 = 0b101;
    (memory.load_word(address)).is_ok_and(|word| word >> 25 & 0b111 == OPCODE)
}
