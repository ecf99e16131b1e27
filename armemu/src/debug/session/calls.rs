//! The calls in progress, followed as they are made.
//!
//! Nothing here reads the program's stack or its call-frame information, so the answer is right
//! for assembly that has none and for a program that has smashed its stack.
//!
//! The calls that were in progress at a checkpoint are a linked list, which it shares with the
//! present. Most calls end before the next one, and never need a link.

use std::iter::{from_fn, successors};
use std::rc::Rc;

use armasm::isa::Register;

use super::Time;
use crate::machine::cpu::Cpu;
use crate::machine::linux::layout::MAX_CALL_DEPTH;
use crate::machine::memory::Memory;

/// How many calls that never returned a jump may leave behind it.
const MAX_ABANDONED: usize = 32;

/// A call that has not returned.
#[derive(Clone, Copy)]
pub(crate) struct Call {
    /// The address of the instruction that made it.
    pub(crate) site: u32,
    /// When that instruction was about to be executed.
    pub(crate) time: Time,
    /// The caller's registers, with `pc` at the site.
    pub(crate) registers: [u32; 16],
    depth: usize,
}

impl Call {
    /// Whether no more stack is in use than when it was made.
    fn is_level(&self, stack_pointer: u32) -> bool {
        self.registers[Register::Sp.index()] <= stack_pointer
    }
}

struct Link {
    call: Call,
    outer: Option<Rc<Link>>,
}

impl Drop for Link {
    /// Unlinks the list in a loop, since it may be a million calls long.
    fn drop(&mut self) {
        let mut next = self.outer.take();
        while let Some(mut link) = next.and_then(Rc::into_inner) {
            next = link.outer.take();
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
    /// The inner calls, with the innermost last.
    fresh: Vec<Call>,
    shared: Option<Rc<Link>>,
    /// The latest call to return, and the time just after it did.
    returned: Option<(Call, Time)>,
}

impl Calls {
    /// From the innermost outwards.
    pub(crate) fn iter(&self) -> impl Iterator<Item = &Call> {
        let links = successors(self.shared.as_deref(), |link| link.outer.as_deref());
        self.fresh.iter().rev().chain(links.map(|link| &link.call))
    }

    #[inline]
    fn innermost(&self) -> Option<&Call> {
        (self.fresh.last()).or_else(|| self.shared.as_ref().map(|link| &link.call))
    }

    /// Makes it cheap to clone.
    pub(super) fn share(&mut self) {
        for call in self.fresh.drain(..) {
            let outer = self.shared.take();
            self.shared = Some(Rc::new(Link { call, outer }));
        }
    }

    /// The activation that is running.
    #[inline]
    pub(crate) fn current(&self) -> Activation {
        Activation::begun_by(self.innermost())
    }

    /// The activation of each frame, from the innermost outwards.
    pub(crate) fn activations(&self) -> impl Iterator<Item = Activation> {
        let calls = self.iter().map(Some).chain([None]);
        calls.map(Activation::begun_by)
    }

    /// The bytes taken by the calls in progress that were made at or after `time`.
    pub(super) fn size_since(&self, time: Time) -> usize {
        self.iter().take_while(|call| call.time >= time).count() * size_of::<Link>()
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

    #[inline]
    fn enter(&mut self, site: u32, time: Time, cpu: &Cpu) {
        let stack_pointer = cpu[Register::Sp];
        let may_end = |call: &Call| call.is_level(stack_pointer) || call.depth == MAX_CALL_DEPTH;
        if self.innermost().is_some_and(may_end) {
            self.make_way(site, stack_pointer);
        }
        let call = Call {
            site,
            time,
            registers: cpu.registers,
            depth: self.current().depth + 1,
        };
        self.fresh.push_mut(call).registers[Register::Pc.index()] = site;
    }

    /// Ends the calls that a new one at `site` takes the place of.
    #[cold]
    fn make_way(&mut self, site: u32, stack_pointer: u32) {
        // A second call from one site with no more stack in use is a loop made with `bl`.
        let level = self.iter().take_while(|call| call.is_level(stack_pointer));
        let repeated = level.take(MAX_ABANDONED).position(|call| call.site == site);
        if let Some(repeated) = repeated {
            self.end(repeated);
        } else if self.current().depth == MAX_CALL_DEPTH {
            self.end(0);
        }
    }

    #[inline]
    fn leave(&mut self, target: u32, time: Time) {
        let returns_there = |call: &Call| call.site.wrapping_add(4) == target;
        let ended = self.fresh.pop_if(|call| returns_there(call)).or_else(|| {
            let position = self.iter().take(MAX_ABANDONED).position(returns_there)?;
            self.end(position)
        });
        if let Some(call) = ended {
            self.returned = Some((call, time + 1));
        }
    }

    /// Removes and gives the call at `position`, counting outwards. Those inside it go too.
    fn end(&mut self, position: usize) -> Option<Call> {
        let pop = || {
            self.fresh.pop().or_else(|| {
                let link = self.shared.take()?;
                self.shared = link.outer.clone();
                Some(link.call)
            })
        };
        from_fn(pop).nth(position)
    }
}

/// Such a branch is no return, even if a recursive function takes it to just after its own call.
#[inline]
fn is_direct_branch(address: u32, memory: &Memory) -> bool {
    // Every jump asks, and decoding the whole instruction would take longer than running it.
    const OPCODE: u32 = 0b101;
    (memory.load_word(address)).is_ok_and(|word| word >> 25 & 0b111 == OPCODE)
}
