//! What the four commands have in common: reading their arguments, and telling of a failure.

use std::env;
use std::fmt::Display;
use std::io::{self, Write};

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use clap::builder::styling::AnsiColor;

use crate::files::Blocking;
use crate::printable;

/// Parses the process's arguments. An error quotes them, so it is made from their printable form.
pub fn parse_arguments<Arguments: clap::Parser>() -> Result<Arguments, clap::Error> {
    Arguments::try_parse().map_err(|error| {
        let shown = env::args_os().map(|word| printable(&word.to_string_lossy()).into_owned());
        Arguments::try_parse_from(shown).err().unwrap_or(error)
    })
}

/// Whether text for standard error should have colours.
pub fn wants_colour() -> bool {
    AutoStream::choice(&io::stderr()) != ColorChoice::Never
}

/// Writes all of `text`, without its colours where they are not wanted.
pub fn print(stream: impl RawStream, text: &str) -> io::Result<()> {
    let mut adapted = AutoStream::new(Vec::new(), AutoStream::choice(&stream));
    adapted.write_all(text.as_bytes())?;
    let mut stream = Blocking(stream);
    stream.write_all(&adapted.into_inner())?;
    stream.flush()
}

/// Writes `text` to standard error. If that is closed there is nobody to tell, so this cannot fail.
pub fn tell(text: &str) {
    let _ = print(io::stderr(), text);
}

/// Tells the user `error: message`.
pub fn error(message: impl Display) {
    tell_labelled("error", AnsiColor::BrightRed, message);
}

/// Tells the user `warning: message`.
pub fn warning(message: impl Display) {
    tell_labelled("warning", AnsiColor::Yellow, message);
}

/// Tells the user what to do about the error before.
pub fn help(message: impl Display) {
    tell_labelled("  help", AnsiColor::BrightCyan, message);
}

fn tell_labelled(label: &str, colour: AnsiColor, message: impl Display) {
    let (style, text) = (colour.on_default().bold(), message.to_string());
    tell(&format!("{style}{label}{style:#}: {}\n", printable(&text)));
}
