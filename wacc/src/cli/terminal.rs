//! Keeps the escape sequences in programs and in arguments from reaching a terminal.

use std::env;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use clap::CommandFactory;
use clap::builder::Styles;
use wacc_source::files::{self, FileError, Mode};
use wacc_source::{printable, printable_lines};

use super::Arguments;
use super::inputs::STANDARD_STREAM;

/// Writes a command's result. A file or a pipe gets the exact bytes, and a terminal only text.
pub(super) fn write_result(path: &Path, bytes: &[u8], mode: Mode) -> Result<(), FileError> {
    if path == STANDARD_STREAM && io::stdout().is_terminal() {
        let text = printable_lines(&String::from_utf8_lossy(bytes));
        return files::write(path, text.as_bytes(), mode);
    }
    files::write(path, bytes, mode)
}

/// Answers in clap's place where it would quote an escape sequence, and gives the exit code.
///
/// Its colours could not be told from the user's sequences, so this message has none.
pub(super) fn answer_unprintable_arguments() -> Option<u8> {
    let mut words = env::args_os().chain(env::var_os("WACC_EDITION"));
    words.find(|word| *printable(&word.to_string_lossy()) != *word.to_string_lossy())?;
    let command = Arguments::command().styles(Styles::plain());
    let answer = command.try_get_matches().err()?;
    let text = printable_lines(&answer.render().ansi().to_string());
    // If the stream is closed there is nobody to tell, and the exit code still does.
    let _ = if answer.use_stderr() {
        io::stderr().write_all(text.as_bytes())
    } else {
        io::stdout().write_all(text.as_bytes())
    };
    u8::try_from(answer.exit_code()).ok()
}
