//! Asks for lines at the terminal, for the debugger and for the program under it.
//!
//! Invariant: one editor serves both, and keeps what it has read ahead. So, as on a plain terminal,
//! what was typed ahead or pasted goes to whoever asks next.

use std::io::{self, ErrorKind, Write};

use rustyline::config::Configurer;
use rustyline::error::ReadlineError;
use rustyline::history::DefaultHistory;
use rustyline::{CompletionType, Config, Context, Editor};

use crate::cli::host;
use crate::debug::commands::Completer;

/// The editor is made when it is first needed, since commands may all come from a pipe.
#[derive(Default)]
pub(super) struct Keyboard(Option<Editor<Completer, DefaultHistory>>);

impl Keyboard {
    /// A line without its ending, or `None` after Ctrl-D. Ctrl-C is [`ErrorKind::Interrupted`].
    ///
    /// Only a command has a `completer`, and only commands are remembered.
    pub(super) fn ask(
        &mut self,
        prompt: &str,
        completer: Option<Completer>,
    ) -> io::Result<Option<String>> {
        let editor = match &mut self.0 {
            Some(editor) => editor,
            none => none.insert(new_editor().map_err(io::Error::other)?),
        };
        editor.set_auto_add_history(completer.is_some());
        editor.set_helper(completer);
        host::make_input_block();
        loop {
            match editor.readline(prompt) {
                Ok(line) => return Ok(Some(line)),
                Err(ReadlineError::Eof) => return Ok(None),
                Err(ReadlineError::Interrupted) => return Err(ErrorKind::Interrupted.into()),
                Err(ReadlineError::Io(error)) if error.kind() == ErrorKind::InvalidData => {
                    let complaint = "error: that was not UTF-8, so what came with it is dropped";
                    writeln!(io::stderr(), "{complaint}")?;
                }
                Err(error) => return Err(io::Error::other(error)),
            }
        }
    }
}

fn new_editor() -> rustyline::Result<Editor<Completer, DefaultHistory>> {
    // Without brackets round it, a paste is taken a line at a time, just like typing.
    let config = Config::builder().bracketed_paste(false);
    Editor::with_config(config.completion_type(CompletionType::List).build())
}

impl rustyline::completion::Completer for Completer {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        Ok(self.complete(&line[..cursor]))
    }
}

impl rustyline::hint::Hinter for Completer {
    type Hint = String;
}

impl rustyline::highlight::Highlighter for Completer {}
impl rustyline::validate::Validator for Completer {}
impl rustyline::Helper for Completer {}
