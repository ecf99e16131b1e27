//! The commands that set, list and delete breakpoints and watchpoints.

use std::cell::Cell;

use super::{Answer, Debugger, Refusal, lines_or, table};
use crate::debug::expression::{Expression, Kind};
use crate::debug::session::{Activation, Breakpoint, Machine, Number, Trigger};
use crate::debug::stack::Scope;
use crate::machine::debuginfo::{DebugInfo, FileId};

/// What the user said of a breakpoint, beyond what the session needs.
pub(super) struct Note {
    /// The place, or the watched expression.
    pub(super) subject: String,
    /// How to show a watched value.
    pub(super) kind: Kind,
    pub(super) condition: Option<Condition>,
    pub(super) owner: Option<Owner>,
    /// How many more times to go past it, forwards.
    pub(super) ignored: Cell<u64>,
}

pub(super) struct Condition {
    text: String,
    expression: Expression,
}

/// The activation that a watched variable belongs to. Others use the same place for other things.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    Register(Activation),
    Memory(Activation),
    /// Not of a variable: the breakpoint itself holds only in this activation.
    Breakpoint(Activation),
}

impl Owner {
    fn holds_place(self, machine: &Machine) -> bool {
        let calls = machine.calls();
        match self {
            // A callee that restores the register as it returns does not assign to the variable.
            Self::Register(owner) => {
                calls.current() == owner && calls.returned_at(machine.time()).is_none()
            }
            Self::Breakpoint(owner) => calls.current() == owner,
            Self::Memory(owner) => {
                let distance = calls.current().depth.checked_sub(owner.depth);
                distance.and_then(|distance| calls.activations().nth(distance)) == Some(owner)
            }
        }
    }
}

impl Note {
    pub(super) fn new(subject: String, condition: Option<Condition>) -> Self {
        Self {
            subject,
            kind: Kind::Word,
            condition,
            owner: None,
            ignored: Cell::new(0),
        }
    }

    /// Whether the program should stop, now that the breakpoint has been triggered.
    pub(super) fn applies(&self, machine: &Machine, info: &DebugInfo) -> Result<bool, Refusal> {
        match &self.condition {
            _ if self.owner.is_some_and(|owner| !owner.holds_place(machine)) => Ok(false),
            None => Ok(true),
            Some(Condition { expression, .. }) => {
                Ok(Scope::of_frame(0, machine, info).evaluate(expression)?.bits != 0)
            }
        }
    }
}

/// Parts `SUBJECT if CONDITION`.
pub(super) fn split_condition(text: &str) -> (&str, Option<&str>) {
    let is_word = |&(start, _): &(usize, _)| {
        let (before, after) = (
            text[..start].chars().last(),
            text[start + 2..].chars().next(),
        );
        before.is_none_or(char::is_whitespace) && after.is_none_or(|it| " \t(".contains(it))
    };
    match text.match_indices("if").find(is_word) {
        Some((start, _)) => (text[..start].trim(), Some(text[start + 2..].trim())),
        None => (text, None),
    }
}

impl Debugger<'_> {
    pub(super) fn set_breakpoint(&mut self, text: &str) -> Answer {
        self.break_at(text, false)
    }

    pub(super) fn set_temporary_breakpoint(&mut self, text: &str) -> Answer {
        self.break_at(text, true)
    }

    fn break_at(&mut self, text: &str, is_temporary: bool) -> Answer {
        let (place, condition) = split_condition(text);
        let addresses = self.addresses_of(place)?;
        let memory = self.session.machine().memory();
        let is_code = |address: &u32| memory.fetch(*address).is_some();
        let Some(first) = addresses.first().copied().filter(is_code) else {
            return Err(format!("there is no instruction at `{place}`").into());
        };
        let trigger = Trigger::Reach(addresses);
        let note = Note::new(
            self.info.describe(first),
            self.condition(condition, &trigger)?,
        );
        let breakpoint = Breakpoint {
            is_temporary,
            ..Breakpoint::new(trigger)
        };
        Ok(self.add("Breakpoint", breakpoint, note))
    }

    pub(super) fn add(&mut self, title: &str, breakpoint: Breakpoint, note: Note) -> String {
        let number = self.session.breakpoints.add(breakpoint);
        let text = format!("{title} {number}: {}\n", note.subject);
        self.notes.insert(number, note);
        text
    }

    /// A name that is misspelt is refused now, rather than when the breakpoint is reached.
    pub(super) fn condition(
        &self,
        text: Option<&str>,
        trigger: &Trigger,
    ) -> Result<Option<Condition>, Refusal> {
        let Some(text) = text else { return Ok(None) };
        let expression = self.parse(text)?;
        let address = match trigger {
            Trigger::Reach(addresses) => addresses[0],
            Trigger::Change(_) => self.selected_address(),
        };
        Scope::at(address, self.session.machine(), &self.info).check_names(&expression)?;
        let text = text.to_owned();
        Ok(Some(Condition { text, expression }))
    }

    /// The instructions that a function, a label, a line or an address stands for.
    pub(super) fn addresses_of(&self, place: &str) -> Result<Vec<u32>, Refusal> {
        if let Some((file, line)) = self.line_named(place)? {
            let name = self.info.file_name(file);
            let (_, addresses) = (self.info.line_addresses(file, line))
                .ok_or_else(|| format!("{name} has no code at or after line {line}"))?;
            return Ok(addresses);
        }
        let address = match place.strip_prefix('*') {
            _ if place.is_empty() => self.selected_address(),
            Some(expression) => self.evaluate(expression)?.bits,
            None if place.starts_with("0x") => self.evaluate(place)?.bits,
            None => (self.info.breakpoint_address(place))
                .ok_or_else(|| format!("no function or label is called `{place}`"))?,
        };
        Ok(vec![address])
    }

    /// What `place` means, if it has the form `LINE` or `FILE:LINE`.
    pub(super) fn line_named(&self, place: &str) -> Result<Option<(FileId, u32)>, Refusal> {
        let (name, line) = place.rsplit_once(':').unwrap_or(("", place));
        let Ok(line) = line.trim().parse() else {
            return Ok(None);
        };
        let file = match name.trim() {
            "" => self.current_line()?.0,
            name => (self.info.find_file(name))
                .ok_or_else(|| format!("no source file is called `{name}`"))?,
        };
        Ok(Some((file, line)))
    }

    pub(super) fn set_condition(&mut self, text: &str) -> Answer {
        let (number, text) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let (number, breakpoint) = self.breakpoint_named(number)?;
        let text = Some(text.trim()).filter(|text| !text.is_empty());
        let condition = self.condition(text, &breakpoint.trigger)?;
        self.notes
            .entry(number)
            .and_modify(|note| note.condition = condition);
        Ok(String::new())
    }

    pub(super) fn ignore(&mut self, text: &str) -> Answer {
        let (number, count) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let (number, _) = self.breakpoint_named(number)?;
        let count = (count.trim().parse()).map_err(|_| "say how often, as in `ignore 1 10`")?;
        self.notes
            .entry(number)
            .and_modify(|note| note.ignored.set(count));
        Ok(format!(
            "The next {count} hits of {number} will be ignored.\n"
        ))
    }

    /// Deletes the breakpoints at a place, or on the selected frame's line.
    pub(super) fn clear(&mut self, place: &str) -> Answer {
        let addresses = self.addresses_of(place)?;
        let line = |address| self.info.position(address).map(|it| (it.file, it.line));
        let is_there = |other: &u32| {
            let is_same = |&address: &u32| {
                address == *other || line(address).is_some_and(|it| Some(it) == line(*other))
            };
            addresses.iter().any(is_same)
        };
        let there = self.session.breakpoints.iter().filter(|(_, each)| {
            matches!(&each.trigger, Trigger::Reach(reached) if reached.iter().any(is_there))
        });
        let numbers = Vec::from_iter(there.map(|(number, _)| number.to_string())).join(" ");
        if numbers.is_empty() {
            return Err("there is no breakpoint there".into());
        }
        self.delete(&numbers)?;
        Ok(format!("Deleted breakpoint {numbers}\n"))
    }

    fn breakpoint_named(&self, word: &str) -> Result<(Number, &Breakpoint), Refusal> {
        let mut all = self.session.breakpoints.iter();
        let found = all.find(|(number, _)| word.parse() == Ok(*number));
        found.ok_or_else(|| {
            format!("there is no breakpoint `{word}`; see `info breakpoints`").into()
        })
    }

    /// The numbers in `text`, or all of them if it has none.
    fn numbers(&self, text: &str) -> Result<Vec<Number>, Refusal> {
        let text = match table::split(text) {
            ("breakpoints", rest) => rest,
            _ => text,
        };
        if text.is_empty() {
            return Ok(self.notes.keys().copied().collect());
        }
        let number = |word| Ok(self.breakpoint_named(word)?.0);
        text.split_whitespace().map(number).collect()
    }

    pub(super) fn delete(&mut self, text: &str) -> Answer {
        for number in self.numbers(text)? {
            self.session.breakpoints.remove(number);
        }
        self.forget_deleted_notes();
        Ok(String::new())
    }

    pub(super) fn forget_deleted_notes(&mut self) {
        let breakpoints = &mut self.session.breakpoints;
        (self.notes).retain(|&number, _| breakpoints.get_mut(number).is_some());
    }

    pub(super) fn enable(&mut self, text: &str, is_enabled: bool) -> Answer {
        for number in self.numbers(text)? {
            if let Some(breakpoint) = self.session.breakpoints.get_mut(number) {
                breakpoint.is_enabled = is_enabled;
            }
        }
        Ok(String::new())
    }

    /// The breakpoint on the program's very first instruction, if one stops it there.
    pub(super) fn breakpoint_at_entry(&mut self) -> Option<Number> {
        let machine = self.session.machine();
        let (number, _) = self.session.breakpoints.enabled().find(|(number, each)| {
            let note = self.notes.get(number);
            each.trigger.is_reached_at(machine.pc())
                && note.is_some_and(|note| note.applies(machine, &self.info) != Ok(false))
        })?;
        self.session.breakpoints.count_hit(number);
        self.forget_deleted_notes();
        Some(number)
    }

    pub(super) fn list_breakpoints(&self, only_watchpoints: bool) -> String {
        let describe = |(number, breakpoint): (Number, &Breakpoint)| {
            let note = self.notes.get(&number)?;
            let command = match breakpoint.trigger {
                Trigger::Reach(_) if only_watchpoints => return None,
                Trigger::Reach(_) if breakpoint.is_temporary => "tbreak",
                Trigger::Reach(_) => "break",
                Trigger::Change(_) => "watch",
            };
            let mut text = format!("{number:<3} {command:<6} {}", note.subject);
            if let Some(condition) = &note.condition {
                text += &format!(" if {}", condition.text);
            }
            if let count @ 1.. = note.ignored.get() {
                text += &format!(", to be ignored {count} more times");
            }
            text += &match breakpoint.hits {
                0 => String::new(),
                1 => ", hit once".to_owned(),
                hits => format!(", hit {hits} times"),
            };
            Some(
                text + if breakpoint.is_enabled {
                    ""
                } else {
                    ", disabled"
                },
            )
        };
        let lines = self.session.breakpoints.iter().filter_map(describe);
        match only_watchpoints {
            true => lines_or("No watchpoints.", lines),
            false => lines_or("No breakpoints or watchpoints.", lines),
        }
    }
}
