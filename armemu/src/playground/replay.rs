//! A run that has been recorded to its end, so that any moment of it can be shown.

use std::io::{self, Read};

use serde::{Deserialize, Serialize};
use wacc_source::Source;

use crate::debug::picture::Picture;
use crate::debug::session::{
    Breakpoint, Breakpoints, Direction, Event, Landmarks, Motion, Session, Time, Trigger,
};
use crate::machine::debuginfo::{DebugInfo, Sources};
use crate::{Host, LoadError, Options};

/// A way to get to another moment.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Move {
    /// To the next line, into a call.
    Line,
    /// To the next line, past any call.
    Over,
    /// By one instruction.
    Instruction,
    /// To a breakpoint, or as far as the run goes.
    Continue,
    /// To just after this many instructions.
    Time(Time),
}

/// A moment, as the page shows it.
#[derive(Serialize)]
pub struct Moment {
    time: Time,
    /// The first and the last moment of the program's own code.
    extent: [Time; 2],
    /// Why the run can go no further, if it cannot.
    ending: Option<String>,
    output: String,
    registers: [u32; 16],
    /// N, Z, C and V, from the top bit down.
    flags: u32,
    #[serde(flatten)]
    picture: Picture,
}

/// A program under the page's debugger.
pub struct Replay<'elf> {
    session: Session<'elf>,
    info: DebugInfo<'elf>,
    start: Time,
    ending: String,
}

struct Input<'text>(&'text [u8]);

impl Host for Input<'_> {
    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }

    fn write_output(&mut self, _: &[u8]) {}

    fn is_interrupted(&mut self) -> bool {
        false
    }
}

impl<'elf> Replay<'elf> {
    /// Runs the program within the `limits`, and goes back to its first line.
    ///
    /// # Errors
    /// If it cannot be loaded.
    pub fn record(
        elf: &'elf [u8],
        source: &'elf Source,
        input: &[u8],
        limits: &Options,
    ) -> Result<Self, LoadError> {
        let mut session = Session::new(elf, &[source.name()], limits)?;
        let info = DebugInfo::new(session.executable(), Sources::given(&[source]));
        session.landmarks = Landmarks::find(session.executable(), &info);
        session.keep_ledger();
        let input = &mut Input(input);
        let mut event = session.resume(Direction::Forwards, Motion::Step, input);
        let start = session.machine().time();
        if event == Event::Arrived {
            event = session.resume(Direction::Forwards, Motion::Continue, input);
        }
        let ending = match event {
            Event::Exited(status) => format!("The program exits with {status}."),
            Event::RuntimeError(meaning) => format!("Run-time error: {meaning}."),
            Event::Faulted(cause) => format!("The program faults: {cause}."),
            _ => "The recording ends here, though the program does not.".to_owned(),
        };
        session.step_limit = session.machine().time();
        let start = start.max(session.machine().earliest());
        session.revisit(start);
        Ok(Self {
            session,
            info,
            start,
            ending,
        })
    }

    /// Moves, and stops early at any of the lines in `breakpoints`.
    pub fn go(&mut self, how: Move, is_backwards: bool, breakpoints: &[u32]) {
        let motion = match how {
            Move::Time(time) => return self.session.revisit(time.max(self.start)),
            Move::Line => Motion::Step,
            Move::Over => Motion::Next,
            Move::Instruction => Motion::StepInstruction,
            Move::Continue => Motion::Continue,
        };
        self.session.breakpoints = Breakpoints::default();
        for (file, &line) in self
            .info
            .files()
            .flat_map(|file| breakpoints.iter().map(move |it| (file, it)))
        {
            if let Some((_, addresses)) = self.info.line_addresses(file, line) {
                (self.session.breakpoints).add(Breakpoint::new(Trigger::Reach(addresses)));
            }
        }
        let direction = match is_backwards {
            true => Direction::Backwards,
            false => Direction::Forwards,
        };
        self.session.resume(direction, motion, &mut Input(&[]));
        if self.session.machine().time() < self.start {
            self.session.revisit(self.start);
        }
    }

    /// The moment that it is at.
    pub fn moment(&self) -> Moment {
        let machine = self.session.machine();
        let end = self.session.step_limit;
        Moment {
            time: machine.time(),
            extent: [self.start, end],
            ending: (machine.time() == end).then(|| self.ending.clone()),
            output: String::from_utf8_lossy(machine.output()).into_owned(),
            registers: machine.cpu().registers,
            flags: machine.cpu().flags.bits(),
            picture: Picture::of(machine, &self.info),
        }
    }
}
