//! Runs the machine until something of interest, in either direction.
//!
//! Both directions ask the same questions of a machine that runs forwards. Going backwards replays
//! history one interval at a time, latest first, and settles on the last answer in the interval.

use rustc_hash::FxHashSet;

use super::breakpoints::{Breakpoint, Breakpoints, Conditions, Number, Trigger, Watched};
use super::calls::{Activation, Calls};
use super::machine::{Filter, Machine};
use super::{Event, Host, Landmarks, Motion, Time, WatchHit};
use crate::engine::interp::Watching;
use crate::machine::cpu::Cpu;
use crate::machine::fault::Stop;
use crate::machine::memory::Memory;

/// The places at which a motion is complete.
struct Goal<'session> {
    /// Only at these addresses, if there are any.
    addresses: Option<&'session FxHashSet<u32>>,
    /// Only in these activations, if there are any, indexed by depth.
    activations: Option<Vec<Activation>>,
}

impl<'session> Goal<'session> {
    fn of(motion: Motion, calls: &Calls, landmarks: &'session Landmarks) -> Option<Self> {
        let lines = Some(&landmarks.line_starts).filter(|starts| !starts.is_empty());
        let (addresses, frames_left) = match motion {
            Motion::Continue => return None,
            Motion::StepInstruction => (None, None),
            Motion::NextInstruction => (None, Some(0)),
            Motion::Step => (lines, None),
            Motion::Next => (lines, Some(0)),
            Motion::Finish { frame } => (None, Some(frame + 1)),
        };
        let activations = frames_left.map(|count| {
            let mut outer: Vec<_> = calls.activations().skip(count).collect();
            outer.reverse();
            outer
        });
        Some(Self {
            addresses,
            activations,
        })
    }

    #[inline]
    fn is_reached(&self, address: u32, calls: &Calls) -> bool {
        let current = calls.current();
        (self.activations.as_ref()).is_none_or(|all| all.get(current.depth) == Some(&current))
            && self.addresses.is_none_or(|all| all.contains(&address))
    }
}

struct Watch {
    number: Number,
    watched: Watched,
    value: Option<u64>,
}

pub(super) struct Search<'session> {
    goal: Option<Goal<'session>>,
    breakpoints: &'session Breakpoints,
    conditions: Conditions<'session>,
    landmarks: &'session Landmarks,
    /// The addresses of breakpoints and of run-time errors.
    marked: FxHashSet<u32>,
    watches: Vec<Watch>,
    watching: Watching,
}

impl Filter for Search<'_> {
    fn watching(&self) -> Option<&Watching> {
        Some(&self.watching)
    }

    #[inline(always)]
    fn pauses(&self, address: u32, time: Time, cpu: &Cpu, memory: &Memory, calls: &Calls) -> bool {
        let needs_look = |watch: &Watch| {
            watch.watched.value(cpu, memory) != watch.value || calls.returned_at(time).is_some()
        };
        self.marked.contains(&address)
            || (self.goal.as_ref()).is_some_and(|goal| goal.is_reached(address, calls))
            || self.watches.iter().any(needs_look)
    }
}

impl<'session> Search<'session> {
    pub(super) fn new(
        motion: Motion,
        machine: &Machine,
        breakpoints: &'session Breakpoints,
        conditions: Conditions<'session>,
        landmarks: &'session Landmarks,
    ) -> Self {
        let watch = |(number, breakpoint): (_, &Breakpoint)| match breakpoint.trigger {
            Trigger::Reach(_) => None,
            Trigger::Change(watched) => Some(Watch {
                number,
                watched,
                value: watched.value(machine.cpu(), machine.memory()),
            }),
        };
        let errors = landmarks.errors.keys().copied();
        let goal = Goal::of(motion, machine.calls(), landmarks);
        let marked: FxHashSet<u32> = breakpoints.addresses().chain(errors).collect();
        let watches: Vec<Watch> = breakpoints.enabled().filter_map(watch).collect();
        Self {
            watching: match goal.is_none() && watches.is_empty() {
                true => Watching::Addresses(marked.clone()),
                false => Watching::Everything,
            },
            goal,
            breakpoints,
            conditions,
            landmarks,
            marked,
            watches,
        }
    }

    pub(super) fn forwards(
        &mut self,
        limit: Time,
        machine: &mut Machine,
        host: &mut dyn Host,
    ) -> Event {
        while machine.time() < limit {
            match self.advance(limit, machine, host) {
                Ok(Some((_, hit))) => return Event::Watchpoint(hit),
                Ok(None) => {}
                Err(Stop::Exit(status)) => return Event::Exited(status),
                Err(Stop::Fault(cause)) => return Event::Faulted(cause),
                Err(_) => return Event::Interrupted,
            }
            if let Some(&meaning) = self.landmarks.errors.get(&machine.pc()) {
                return Event::RuntimeError(meaning);
            }
            if let Some(event) = self.event_here(machine) {
                return event;
            }
            if host.is_interrupted() {
                break;
            }
        }
        Event::Interrupted
    }

    pub(super) fn backwards(&mut self, machine: &mut Machine, host: &mut dyn Host) -> Event {
        while machine.time() > machine.earliest() {
            let end = machine.time();
            machine.rewind(end - 1);
            let start = machine.time();
            if let Some((time, event)) = self.last_event_before(end, machine, host) {
                machine.return_to(time);
                return event;
            }
            machine.rewind(start);
            if host.is_interrupted() {
                return Event::Interrupted;
            }
        }
        Event::StartOfHistory
    }

    fn last_event_before(
        &mut self,
        end: Time,
        machine: &mut Machine,
        host: &mut dyn Host,
    ) -> Option<(Time, Event)> {
        self.refresh_watches(machine);
        let mut last = None;
        while machine.time() < end {
            if let Some(event) = self.event_here(machine) {
                last = Some((machine.time(), event));
            }
            if let Some((time, hit)) = self.advance(end, machine, host).ok()?
                && last.as_ref().is_none_or(|(latest, _)| time >= *latest)
            {
                last = Some((time, Event::Watchpoint(hit)));
            }
        }
        last
    }

    /// Runs to the next pause. If a watched value has changed, gives the time just before it did.
    fn advance(
        &mut self,
        limit: Time,
        machine: &mut Machine,
        host: &mut dyn Host,
    ) -> Result<Option<(Time, WatchHit)>, Stop> {
        machine.advance(limit, self, host)?;
        let hit = (self.watches.iter()).find_map(|watch| self.change_of(watch, machine));
        machine.redo_edits();
        self.refresh_watches(machine);
        Ok(hit)
    }

    fn refresh_watches(&mut self, machine: &Machine) {
        for watch in &mut self.watches {
            watch.value = watch.watched.value(machine.cpu(), machine.memory());
        }
    }

    fn change_of(&self, watch: &Watch, machine: &Machine) -> Option<(Time, WatchHit)> {
        let is_library = |address| self.landmarks.is_library(address);
        let (time, instruction, before) = match watch.watched {
            Watched::Register(register) if is_library(machine.previous_pc()) => {
                let call = machine.calls().returned_at(machine.time());
                let call = call.filter(|call| !is_library(call.site))?;
                let before = call.registers[register.index()];
                (call.time, call.site, Some(before.into()))
            }
            Watched::Status if is_library(machine.previous_pc()) => return None,
            _ => (machine.time() - 1, machine.previous_pc(), watch.value),
        };
        let after = watch.watched.value(machine.cpu(), machine.memory());
        let hit = WatchHit {
            number: watch.number,
            before,
            after,
            instruction,
        };
        (before != after && (self.conditions)(watch.number, machine)).then_some((time, hit))
    }

    fn event_here(&self, machine: &Machine) -> Option<Event> {
        let pc = machine.pc();
        let stops = |&(number, each): &(Number, &Breakpoint)| {
            each.trigger.is_reached_at(pc) && (self.conditions)(number, machine)
        };
        if let Some((number, _)) = self.breakpoints.enabled().find(stops) {
            return Some(Event::Breakpoint(number));
        }
        let is_reached = self.goal.as_ref()?.is_reached(pc, machine.calls());
        is_reached.then_some(Event::Arrived)
    }
}
