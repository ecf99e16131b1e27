//! The process's streams, shared between the debugger and the program under it.

use std::collections::VecDeque;
use std::io::{self, Cursor, ErrorKind, IsTerminal, Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use wacc_source::files::Blocking;
use wacc_source::printable_lines;

use super::keyboard::Keyboard;
use crate::cli::input::catch_ctrl_c;
use crate::debug::session::Host;

/// The prompt for the program's input, unless the program has printed its own.
const INPUT_PROMPT: &str = "(input) ";

/// An unfinished line that is longer than this is not taken for a prompt.
const MAX_PROMPT: usize = 60;

enum Input {
    /// It is empty when the commands come down a pipe and no file was given.
    File(Cursor<Vec<u8>>),
    /// What has been typed and not yet read.
    Keyboard(VecDeque<u8>),
}

pub(super) struct Terminal<'io> {
    pub(super) keyboard: Keyboard,
    input: Input,
    answers: &'io mut dyn Write,
    /// The start of the line that the program has left unfinished.
    open_line: Vec<u8>,
    ctrl_c: Arc<AtomicBool>,
    timeout: Option<Duration>,
    command_started: Instant,
    /// Nobody reads the output any more.
    is_closed: bool,
}

impl<'io> Terminal<'io> {
    pub(super) fn open(
        input: Option<Vec<u8>>,
        timeout: Option<Duration>,
        answers: &'io mut dyn Write,
    ) -> io::Result<Self> {
        Ok(Self {
            keyboard: Keyboard::default(),
            input: match input {
                None if io::stdin().is_terminal() => Input::Keyboard(VecDeque::new()),
                bytes => Input::File(Cursor::new(bytes.unwrap_or_default())),
            },
            answers,
            open_line: Vec::new(),
            ctrl_c: catch_ctrl_c()?,
            timeout,
            command_started: Instant::now(),
            is_closed: false,
        })
    }

    pub(super) fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub(super) fn start_command(&mut self) {
        self.ctrl_c.store(false, Ordering::Relaxed);
        self.command_started = Instant::now();
    }

    /// Shows the debugger's `text`, from the start of a line. It may quote a file's name, a symbol or
    /// a line of source, so it is made printable.
    pub(super) fn say(&mut self, text: &str) {
        // The terminal has echoed a Ctrl-C.
        let is_mid_line = self.ctrl_c.swap(false, Ordering::Relaxed) || !self.open_line.is_empty();
        self.open_line.clear();
        let text = format!(
            "{}{}",
            if is_mid_line { "\n" } else { "" },
            printable_lines(text)
        );
        self.is_closed |= send(self.answers, text.as_bytes()).is_err();
    }

    pub(super) fn complain(&mut self, reason: &str) {
        self.say("");
        let text = format!("error: {}\n", printable_lines(reason));
        self.is_closed |= send(&mut io::stderr(), text.as_bytes()).is_err();
    }

    /// One line for the program, or nothing after Ctrl-D.
    fn ask_for_input(&mut self) -> io::Result<Vec<u8>> {
        let open_line = std::mem::take(&mut self.open_line);
        // The editor redraws the line that the cursor is on, so that has to be its prompt.
        let prompt = match str::from_utf8(&open_line) {
            Ok("") => INPUT_PROMPT,
            Ok(own) if own.len() <= MAX_PROMPT && !own.contains(char::is_control) => own,
            _ => {
                self.say("\n");
                INPUT_PROMPT
            }
        };
        match self.keyboard.ask(prompt, None) {
            Ok(Some(line)) => Ok((line + "\n").into()),
            Err(error) if error.kind() == ErrorKind::Interrupted => Err(error),
            Ok(None) | Err(_) => Ok(Vec::new()),
        }
    }
}

impl Host for Terminal<'_> {
    fn time(&mut self) -> Option<std::time::Duration> {
        crate::cli::real_time()
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if matches!(&self.input, Input::Keyboard(typed) if typed.is_empty()) {
            self.input = Input::Keyboard(self.ask_for_input()?.into());
        }
        match &mut self.input {
            Input::File(file) => file.read(buffer),
            Input::Keyboard(typed) => typed.read(buffer),
        }
    }

    fn redirect_input(&mut self, name: &str) -> Result<(), String> {
        self.input = Input::File(Cursor::new(super::read_input(name)?));
        Ok(())
    }

    fn rewind_input(&mut self) {
        match &mut self.input {
            Input::File(file) => file.set_position(0),
            Input::Keyboard(typed) => typed.clear(),
        }
    }

    fn write_output(&mut self, bytes: &[u8]) {
        self.is_closed |= send(&mut io::stdout(), bytes).is_err();
        let last_line = bytes.rsplit(|&byte| byte == b'\n').next().unwrap_or(bytes);
        if last_line.len() < bytes.len() {
            self.open_line.clear();
        }
        self.open_line.extend(last_line);
        self.open_line.truncate(MAX_PROMPT + 1);
    }

    fn is_interrupted(&mut self) -> bool {
        let is_late = |timeout| self.command_started.elapsed() >= timeout;
        self.is_closed || self.ctrl_c.load(Ordering::Relaxed) || self.timeout.is_some_and(is_late)
    }
}

fn send(stream: &mut dyn Write, bytes: &[u8]) -> io::Result<()> {
    let mut stream = Blocking(stream);
    stream.write_all(bytes)?;
    stream.flush()
}
