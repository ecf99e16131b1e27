//! The prompt: commands come from scripts, and then from a line editor or a pipe.

use std::io::{self, BufRead, BufReader, ErrorKind, IsTerminal, Read};
use std::ops::ControlFlow;
use std::path::Path;

use wacc_source::Source;
use wacc_source::files::{self, Blocking, FileError};

use super::terminal::Terminal;
use crate::debug::commands::{Debugger, Reply};

const PROMPT: &str = "(debug) ";
const GREETING: &str = "Type `start` to stop at the first line, `run` to run, or `help`.\n";

const MAX_PIPED_BYTES: u64 = 1 << 20;

/// A file of commands.
pub(super) struct Script(Source);

impl Script {
    pub(super) fn read(path: &Path) -> Result<Self, FileError> {
        files::read_source(path).map(Self)
    }

    /// Each command with its line number. Here an empty line does not repeat.
    pub(super) fn commands(&self) -> impl Iterator<Item = (usize, &str)> {
        let lines = (1..).zip(self.0.text().lines().map(str::trim));
        lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
    }
}

/// Why commands are no longer taken from one source.
enum End {
    Quit,
    Mistake,
}

struct Conversation<'elf, 'io> {
    debugger: Debugger<'elf>,
    terminal: Terminal<'io>,
}

/// Takes commands until they run out or one quits, and gives the exit code.
pub(super) fn converse(
    debugger: Debugger,
    terminal: Terminal,
    scripts: &[Script],
) -> io::Result<u8> {
    let mut conversation = Conversation { debugger, terminal };
    let is_interactive = io::stdin().is_terminal();
    match scripts.iter().try_for_each(|it| conversation.follow(it)) {
        ControlFlow::Break(End::Quit) => {}
        _ if is_interactive => conversation.edit_lines()?,
        ControlFlow::Break(End::Mistake) => return Ok(1),
        ControlFlow::Continue(()) => conversation.read_pipe()?,
    }
    Ok(0)
}

impl Conversation<'_, '_> {
    /// `origin` goes before the message of a mistake.
    fn obey(&mut self, line: &str, origin: &str) -> ControlFlow<End> {
        self.terminal.start_command();
        match self.debugger.execute(line, &mut self.terminal) {
            Reply::Text(text) => self.terminal.say(&text),
            Reply::Error(reason) => {
                self.terminal.complain(&format!("{origin}{reason}"));
                return ControlFlow::Break(End::Mistake);
            }
            Reply::Quit => return ControlFlow::Break(End::Quit),
        }
        if self.terminal.is_closed() {
            return ControlFlow::Break(End::Quit);
        }
        ControlFlow::Continue(())
    }

    /// Shows the command as if it had been typed, so that the output reads as a transcript.
    fn echo_and_obey(&mut self, line: &str, origin: &str) -> ControlFlow<End> {
        let echo = format!("{PROMPT}{line}");
        self.terminal.say(&format!("{}\n", echo.trim_end()));
        self.obey(line, origin)
    }

    fn follow(&mut self, script: &Script) -> ControlFlow<End> {
        let name = script.0.name();
        (script.commands())
            .try_for_each(|(number, line)| self.echo_and_obey(line, &format!("{name}:{number}: ")))
    }

    fn read_pipe(&mut self) -> io::Result<()> {
        let mut pipe = BufReader::new(Blocking(io::stdin()));
        while let Some(commands) = next_from_pipe(&mut pipe)? {
            for line in commands.text().lines() {
                if let ControlFlow::Break(End::Quit) = self.echo_and_obey(line, "") {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    fn edit_lines(&mut self) -> io::Result<()> {
        if self.debugger.session().machine().frontier() == 0 {
            self.terminal.say(GREETING);
        }
        loop {
            let completer = self.debugger.completer();
            let line = match self.terminal.keyboard.ask(PROMPT, Some(completer)) {
                Ok(Some(line)) => line,
                Ok(None) => return Ok(()),
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return Err(error),
            };
            if let ControlFlow::Break(End::Quit) = self.obey(&line, "") {
                return Ok(());
            }
        }
    }
}

/// One line, since the sender may wait for its answer. UTF-16 comes from a file, and is read whole.
fn next_from_pipe(pipe: impl BufRead) -> io::Result<Option<Source>> {
    let mut pipe = pipe.take(MAX_PIPED_BYTES);
    let mut bytes = Vec::new();
    pipe.read_until(b'\n', &mut bytes)?;
    if let [0xff, 0xfe, ..] | [0xfe, 0xff, ..] = bytes[..] {
        pipe.read_to_end(&mut bytes)?;
    }
    if pipe.limit() == 0 {
        return Err(io::Error::other(
            "a command is longer than the limit of 1 MiB",
        ));
    }
    Ok((!bytes.is_empty()).then(|| Source::new("", bytes)))
}
