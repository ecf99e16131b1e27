//! The commands that follow a value: `watch`, `blame` and `display`.

use armasm::isa::Register;

use super::breaking::{Note, Owner, split_condition};
use super::data::split_format;
use super::{Answer, Debugger, Refusal, lines_or};
use crate::debug::expression::{Expression, Format, Kind};
use crate::debug::session::{Breakpoint, Host, Machine, Trigger, Watched};
use crate::debug::stack;
use crate::machine::debuginfo::Place;

/// An expression that is shown at every stop.
pub(super) struct Display {
    number: usize,
    text: String,
    expression: Expression,
    format: Option<Format>,
}

impl Debugger<'_> {
    pub(super) fn watch(&mut self, text: &str) -> Answer {
        let (subject, condition) = split_condition(text);
        let (watched, kind, owner) = self.watched(&self.parse(subject)?)?;
        if watched == Watched::Register(Register::Pc) {
            return Err("every instruction changes pc; use `stepi` or `break`".into());
        }
        let trigger = Trigger::Change(watched);
        let note = Note {
            kind,
            owner,
            ..Note::new(subject.to_owned(), self.condition(condition, &trigger)?)
        };
        Ok(self.add("Watchpoint", Breakpoint::new(trigger), note))
    }

    fn watched(&self, expression: &Expression) -> Result<(Watched, Kind, Option<Owner>), Refusal> {
        let scope = self.scope();
        let value = scope.evaluate(expression)?;
        if let Some(register) = scope.float_named_by(expression) {
            return Ok((Watched::Float(register), value.kind, None));
        }
        let in_memory = |address, kind| {
            let most = if let Kind::Float(_) = kind { 8 } else { 4 };
            let size = scope.size_of(kind).clamp(1, most) as u8;
            Watched::Memory { address, size }
        };
        let is_variable =
            matches!(expression, Expression::Name(name) if scope.variable(name).is_some());
        let mut activations = self.session.machine().calls().activations();
        let activation = activations.nth(self.selected).filter(|_| is_variable);
        let home = scope.register_at(value.place).filter(|_| is_variable);
        let (watched, owner) = match (scope.register_named_by(expression), home, value.place) {
            (Some(register), ..) => (Watched::Register(register), None),
            _ if value.kind == Kind::Status => (Watched::Status, None),
            (_, Some(register), _) => {
                (Watched::Register(register), activation.map(Owner::Register))
            }
            (.., Place::Memory(address)) => (
                in_memory(address, value.kind),
                activation.map(Owner::Memory),
            ),
            _ if value.kind == Kind::Address || matches!(expression, Expression::Literal(_)) => {
                scope.read(value.bits, 4)?;
                return Ok((in_memory(value.bits, Kind::Word), Kind::Word, None));
            }
            _ => return Err("only a variable, element, register or address can be watched".into()),
        };
        Ok((watched, value.kind, owner))
    }

    pub(super) fn blame(&mut self, text: &str, host: &mut dyn Host) -> Answer {
        let (watched, _, owner) = self.watched(&self.parse(text)?)?;
        let owner = match owner {
            Some(Owner::Register(activation)) => Some(activation),
            _ => None,
        };
        let now = self.session.machine().time();
        let look = |then: &Machine| (now - then.time(), Vec::from_iter(stack::addresses(then)));
        let Some((age, calls)) = self.session.at_last_write((watched, owner), host, look) else {
            return Ok(match self.session.machine().earliest() {
                _ if host.is_interrupted() => "Interrupted.\n".to_owned(),
                0 => format!("Nothing has written {text} since the program started.\n"),
                _ => format!("Nothing has written {text} as far back as history reaches.\n"),
            });
        };
        // What the library writes is laid at the user's call.
        let own = calls.iter().find(|&&address| !self.is_library(address));
        let address = *own.unwrap_or(&calls[0]);
        let how = if address == calls[0] { "by" } else { "during" };
        let plural = if age == 1 { "" } else { "s" };
        Ok(format!(
            "{text} was last written {how} `{}` in {}, {age} instruction{plural} ago\n{}",
            self.instruction_text(address),
            self.info.describe(address),
            self.line_or_instruction(address)
        ))
    }

    pub(super) fn display(&mut self, text: &str) -> Answer {
        if text.is_empty() {
            return Ok(self.show_displays());
        }
        let (format, expression) = split_format(text)?;
        let display = Display {
            number: self.displays.last().map_or(1, |last| last.number + 1),
            text: text.to_owned(),
            expression: self.parse(expression)?,
            format,
        };
        let shown = self.show_display(&display)?;
        self.displays.push(display);
        Ok(shown)
    }

    fn show_display(&self, display: &Display) -> Answer {
        let scope = self.scope();
        let value = scope.show(scope.evaluate(&display.expression)?, display.format);
        Ok(format!("{}: {} = {value}\n", display.number, display.text))
    }

    /// One whose variables are not in scope here is left out.
    pub(super) fn show_displays(&self) -> String {
        let shown = self.displays.iter().map(|each| self.show_display(each));
        shown.flatten().collect()
    }

    pub(super) fn undisplay(&mut self, text: &str) -> Answer {
        for word in text.split_whitespace() {
            let position = (self.displays.iter()).position(|each| word.parse() == Ok(each.number));
            let missing = || format!("there is no display `{word}`; see `info display`");
            self.displays.remove(position.ok_or_else(missing)?);
        }
        if text.is_empty() {
            self.displays.clear();
        }
        Ok(String::new())
    }

    pub(super) fn list_displays(&self) -> String {
        let describe = |each: &Display| format!("{:<3} {}", each.number, each.text);
        lines_or("No displays.", self.displays.iter().map(describe))
    }
}
