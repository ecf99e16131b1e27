//! The debugger's commands: one line in, and text out.
//!
//! [`table`] lists them all, and the other files carry them out.
//!
//! Invariant: no line, whatever it holds, causes a panic.

mod breaking;
mod code;
mod completion;
mod data;
mod frames;
mod running;
mod table;
mod topics;
mod watching;

use std::collections::BTreeMap;

use wacc_source::Source;

use super::expression::{self, Expression, Refusal, Value};
use super::session::{Host, Landmarks, Number, Session};
use super::stack::{self, Scope};
use crate::machine::cpu::Cpu;
use crate::machine::debuginfo::{DebugInfo, FileId, Sources};
use crate::machine::elf::LoadError;
use crate::watch::run::Options;
pub(crate) use completion::Completer;

/// Text in whole lines, or the reason why there is none.
type Answer = Result<String, Refusal>;

/// What a command has to say.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reply {
    /// Whole lines, or nothing.
    Text(String),
    /// One line, without its ending.
    Error(String),
    /// The user has asked to leave.
    Quit,
}

/// A program under the debugger, which takes the commands of `wacc debug`.
pub struct Debugger<'elf> {
    session: Session<'elf>,
    info: DebugInfo<'elf>,
    notes: BTreeMap<Number, breaking::Note>,
    displays: Vec<watching::Display>,
    /// The number of the frame that commands look at.
    selected: usize,
    /// The processor before the program last moved.
    earlier_cpu: Cpu,
    /// What `print` has shown, for `$1` and the like.
    values: Vec<Value>,
    /// What an empty line does.
    repeat: Option<String>,
    /// Where a bare `list` goes on from.
    next_line: Option<(FileId, u32)>,
    next_examination: data::Examination,
    has_quit: bool,
}

impl<'elf> Debugger<'elf> {
    /// Stops the program before its first instruction. `arguments` starts with its name.
    ///
    /// Of `limits`, those on memory and on steps apply. Only `sources` are quoted, whatever files
    /// the executable names.
    ///
    /// # Errors
    /// If `elf` is not a static executable for 32-bit ARM.
    pub fn load(
        elf: &'elf [u8],
        arguments: &[impl AsRef<[u8]>],
        limits: &Options,
        sources: &[&'elf Source],
    ) -> Result<Self, LoadError> {
        let session = Session::new(elf, arguments, limits)?;
        let info = DebugInfo::new(session.executable(), Sources::given(sources));
        Ok(Self::new(session, info))
    }

    /// Where the last word of `line` starts, and what it may be the start of.
    pub fn complete(&self, line: &str) -> (usize, Vec<String>) {
        self.completer().complete(line)
    }

    pub(crate) fn new(mut session: Session<'elf>, info: DebugInfo<'elf>) -> Self {
        session.landmarks = Landmarks::find(session.executable(), &info);
        Self {
            earlier_cpu: session.machine().cpu().clone(),
            session,
            info,
            notes: BTreeMap::new(),
            displays: Vec::new(),
            selected: 0,
            values: Vec::new(),
            repeat: None,
            next_line: None,
            next_examination: data::Examination::default(),
            has_quit: false,
        }
    }

    /// Carries out a line. An empty one repeats the last, where that makes sense.
    pub fn execute(&mut self, line: &str, host: &mut dyn Host) -> Reply {
        let line = match line.trim() {
            comment if comment.starts_with('#') => None,
            "" => self.repeat.take(),
            line => Some(line.to_owned()),
        };
        match line.map_or(Ok(String::new()), |line| self.dispatch(&line, host)) {
            Ok(_) if std::mem::take(&mut self.has_quit) => Reply::Quit,
            Ok(text) => Reply::Text(text),
            Err(Refusal(reason)) => Reply::Error(reason),
        }
    }

    fn dispatch(&mut self, line: &str, host: &mut dyn Host) -> Answer {
        self.repeat = None;
        let (name, arguments) = table::split(line);
        let command = table::find(table::COMMANDS, name)?;
        let answer = command.action.perform(self, arguments, host)?;
        self.repeat = match command.repeat {
            table::Repeat::Never => None,
            table::Repeat::Same => Some(line.to_owned()),
            table::Repeat::Onwards => Some(command.name.to_owned()),
        };
        Ok(answer)
    }

    pub(crate) fn session(&self) -> &Session<'elf> {
        &self.session
    }

    pub(crate) fn info(&self) -> &DebugInfo<'elf> {
        &self.info
    }

    /// The instruction that the selected frame is at.
    pub(crate) fn selected_address(&self) -> u32 {
        let machine = self.session.machine();
        let address = stack::addresses(machine).nth(self.selected);
        address.unwrap_or(machine.pc())
    }

    /// The processor before the program last moved, for marking what has changed.
    pub(crate) fn earlier_cpu(&self) -> &Cpu {
        &self.earlier_cpu
    }

    fn scope(&self) -> Scope<'_, 'elf> {
        Scope::of_frame(self.selected, self.session.machine(), &self.info)
    }

    fn parse(&self, text: &str) -> Result<Expression, Refusal> {
        expression::parse(text, &self.values)
    }

    fn evaluate(&self, text: &str) -> Result<Value, Refusal> {
        self.scope().evaluate(&self.parse(text)?)
    }

    fn quit(&mut self, _: &str) -> Answer {
        self.has_quit = true;
        Ok(String::new())
    }
}

/// The argument of a command that takes an optional count.
fn count_or(default: usize, text: &str) -> Result<usize, Refusal> {
    match text {
        "" => Ok(default),
        _ => (text.parse()).map_err(|_| format!("expected a number, not `{text}`").into()),
    }
}

/// Ends each of `items` with a newline, or says `otherwise` if there are none.
fn lines_or(otherwise: &str, items: impl IntoIterator<Item = String>) -> String {
    let text: String = items.into_iter().map(|item| item + "\n").collect();
    if text.is_empty() {
        return format!("{otherwise}\n");
    }
    text
}
