//! The commands that move the program, and the report of why it stopped.

use std::cell::RefCell;

use armasm::isa::Register;

use super::breaking::{Note, Owner};
use super::{Answer, Debugger, Refusal, count_or};
use crate::debug::expression::{Kind, Value};
use crate::debug::session::{Breakpoints, Direction, Event, Host, Motion, WatchHit};
use crate::debug::stack;

impl Debugger<'_> {
    pub(super) fn run(&mut self, text: &str, host: &mut dyn Host) -> Answer {
        self.restart(text, host)?;
        // The session never stops at the place where it starts from.
        if let Some(number) = self.breakpoint_at_entry() {
            return Ok(format!("Breakpoint {number}, {}", self.whereabouts(true)));
        }
        self.travel(Direction::Forwards, Motion::Continue, "", host)
    }

    pub(super) fn start(&mut self, text: &str, host: &mut dyn Host) -> Answer {
        self.restart(text, host)?;
        let main = self.info.breakpoint_address("main");
        if main.is_none_or(|address| address == self.session.machine().pc()) {
            return Ok(self.whereabouts(true));
        }
        self.set_temporary_breakpoint("main")?;
        self.travel(Direction::Forwards, Motion::Continue, "", host)
    }

    fn restart(&mut self, text: &str, host: &mut dyn Host) -> Result<(), Refusal> {
        match text.strip_prefix('<').map(str::trim) {
            None if text.is_empty() => {}
            None | Some("") => {
                return Err(
                    "only `< FILE` can follow; give arguments on the debugger's command line"
                        .into(),
                );
            }
            Some(name) => host.redirect_input(name.trim_matches(['"', '\'']))?,
        }
        let restarted = self.session.restart(host);
        restarted.map_err(|error| error.to_string())?;
        self.earlier_cpu = self.session.machine().cpu().clone();
        self.select(0);
        Ok(())
    }

    /// Runs to `place`, or until the selected frame returns. With no place, that is any later line.
    /// A recursive call that gets there first counts only if `in_any_frame`.
    pub(super) fn run_to(
        &mut self,
        place: &str,
        in_any_frame: bool,
        host: &mut dyn Host,
    ) -> Answer {
        let addresses = match place {
            "" if in_any_frame => return Err("say where, as in `advance 12`".into()),
            "" => self.later_lines(),
            _ => self.addresses_of(place)?,
        };
        let frame = self
            .session
            .machine()
            .calls()
            .activations()
            .nth(self.selected);
        let mut note = Note::new(String::new(), None);
        // Before the program starts, there is no frame of its own to stay in.
        let is_in_program = !self.is_library(self.selected_address());
        note.owner = frame
            .filter(|_| is_in_program && !in_any_frame)
            .map(Owner::Breakpoint);
        self.session.breakpoints.set_destination(addresses);
        self.notes.insert(Breakpoints::DESTINATION, note);
        let motion = match self.selected + 1 < self.frame_count() {
            true => Motion::Finish { frame: 0 },
            false => Motion::Continue,
        };
        let answer = self.travel(Direction::Forwards, motion, "", host);
        self.session.breakpoints.remove(Breakpoints::DESTINATION);
        self.forget_deleted_notes();
        answer
    }

    fn later_lines(&self) -> Vec<u32> {
        let line = |address| self.info.position(address).map(|it| it.line);
        let here = line(self.selected_address());
        let starts = self.session.landmarks.line_starts.iter().copied();
        starts.filter(|&start| line(start) > here).collect()
    }

    /// Makes `motion` as many times as `text` says, or until something else stops the program.
    pub(super) fn travel(
        &mut self,
        direction: Direction,
        motion: Motion,
        text: &str,
        host: &mut dyn Host,
    ) -> Answer {
        let count = count_or(1, text)?;
        let machine = self.session.machine();
        let (activation, origin) = (machine.calls().current(), self.selected_address());
        let has_not_started = machine.time() == 0 && self.is_library(machine.pc());
        let motion = match motion {
            Motion::Finish { .. } if self.selected + 1 >= self.frame_count() => {
                return Err("the outermost frame has no caller to stop in".into());
            }
            Motion::Finish { .. } => Motion::Finish {
                frame: self.selected,
            },
            // The start-up code's call is not one to step over.
            Motion::Next if has_not_started => Motion::Step,
            _ => motion,
        };
        self.earlier_cpu = machine.cpu().clone();
        let (mut event, mut report) = (Event::Arrived, String::new());
        for done in 0..count {
            event = if done > 0 && host.is_interrupted() {
                Event::Interrupted
            } else {
                self.resume(direction, motion, host, &mut report)
            };
            let is_passed = matches!(event, Event::Breakpoint(_) | Event::Watchpoint(_));
            if event != Event::Arrived && !(is_passed && motion == Motion::Continue) {
                break;
            }
        }
        let is_fine = matches!(motion, Motion::StepInstruction | Motion::NextInstruction);
        let is_at_destination = event == Event::Breakpoint(Breakpoints::DESTINATION);
        if is_at_destination {
            event = Event::Arrived;
        }
        self.select_after(event, is_fine);
        let has_left = self.session.machine().calls().current() != activation;
        report += &match event {
            Event::Arrived => {
                let has_changed =
                    self.info.function_at(origin) != self.info.function_at(self.selected_address());
                self.whereabouts(has_left || has_changed)
            }
            _ => self.report(event, direction),
        };
        if is_fine && event == Event::Arrived || matches!(event, Event::Faulted(_)) {
            report += &self.instruction_within_line();
        }
        if let (Direction::Forwards, Motion::Finish { .. }, Event::Arrived) =
            (direction, motion, event)
            && !is_at_destination
        {
            report += &self.returned_value(origin);
        }
        if !matches!(event, Event::Exited(_)) {
            report += &self.show_displays();
        }
        self.forget_deleted_notes();
        Ok(report)
    }

    /// A condition that cannot be evaluated stops the program, and adds the reason to `report`.
    fn resume(
        &mut self,
        direction: Direction,
        motion: Motion,
        host: &mut dyn Host,
        report: &mut String,
    ) -> Event {
        let (notes, info, failure) = (&self.notes, &self.info, RefCell::new(None));
        let conditions = |number, machine: &_| {
            let Some(note) = notes.get(&number) else {
                return true;
            };
            let applies = note.applies(machine, info).unwrap_or_else(|Refusal(why)| {
                failure.replace(Some(format!("The condition of {number} failed: {why}\n")));
                true
            });
            let is_ignored = applies && direction == Direction::Forwards && note.ignored.get() > 0;
            note.ignored.update(|count| count - u64::from(is_ignored));
            applies && !is_ignored
        };
        let event = self.session.resume_if(&conditions, direction, motion, host);
        *report = failure.into_inner().unwrap_or_default();
        event
    }

    /// A stop that the user did not ask to have in the library is shown in their own code.
    fn select_after(&mut self, event: Event, is_fine: bool) {
        let is_asked_for = match event {
            Event::Arrived | Event::Breakpoint(_) => true,
            Event::Watchpoint(_) => is_fine,
            _ => false,
        };
        let has_source = |address| self.info.position(address).is_some();
        let own = stack::addresses(self.session.machine()).position(has_source);
        self.select(own.filter(|_| !is_asked_for).unwrap_or(0));
    }

    fn report(&self, event: Event, direction: Direction) -> String {
        let (machine, place) = (self.session.machine(), self.whereabouts(true));
        match event {
            Event::Arrived => place,
            Event::Breakpoint(number) => format!("Breakpoint {number}, {place}"),
            Event::Watchpoint(hit) => self.report_change(hit, direction) + &place,
            Event::RuntimeError(meaning) => format!("Run-time error: {meaning}\n{place}"),
            Event::Faulted(cause) => format!("Program stopped: {cause}\n{place}"),
            Event::Exited(status) => format!("Program exited with status {status}.\n"),
            Event::Interrupted if machine.time() == self.session.step_limit => {
                format!("The step limit was reached.\n{place}")
            }
            Event::Interrupted => format!("Interrupted.\n{place}"),
            Event::StartOfHistory if machine.time() == 0 => {
                "No more history: this is the start of the program.\n".to_owned()
            }
            Event::StartOfHistory => format!(
                "No more history: the first {} instructions are forgotten, to bound memory.\n{place}",
                machine.time()
            ),
        }
    }

    /// As in gdb, the new value is the one that holds now, in whichever direction.
    fn report_change(&self, hit: WatchHit, direction: Direction) -> String {
        let Some(note) = self.notes.get(&hit.number) else {
            return String::new();
        };
        let (old, new, verb) = match direction {
            Direction::Forwards => (hit.before, hit.after, "Changed by"),
            Direction::Backwards => (hit.after, hit.before, "Undid"),
        };
        let scope = self.scope();
        let [old, new] = [old, new].map(|bits| match bits {
            Some(bits) => scope.show(Value::wide(note.kind, bits), None),
            None => "<not mapped>".to_owned(),
        });
        format!(
            "Watchpoint {}: {}\nOld value = {old}\nNew value = {new}\n{verb} `{}` in {}\n",
            hit.number,
            note.subject,
            self.instruction_text(hit.instruction),
            self.info.describe(hit.instruction),
        )
    }

    fn returned_value(&self, callee: u32) -> String {
        let kind = self.info.result_type(callee).map(Kind::Declared);
        let bits = self.session.machine().cpu()[Register::R0];
        let value = Value::new(kind.unwrap_or(Kind::Word), bits);
        let shown = self.scope().show(value, None);
        match kind {
            Some(_) => format!("Value returned: {shown}\n"),
            None => format!("Value returned in r0: {shown}\n"),
        }
    }

    pub(super) fn describe_history(&self) -> String {
        let machine = self.session.machine();
        format!(
            "At instruction {}. History reaches from {} to {}.\n",
            machine.time(),
            machine.earliest(),
            machine.frontier()
        )
    }
}
