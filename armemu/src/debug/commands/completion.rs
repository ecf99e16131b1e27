//! Completes commands, topics and names.

use armasm::isa::Register;
use wacc_source::printable;

use super::Debugger;
use super::table::{self, COMMANDS, Command, TOPICS};

/// The names that mean something where the program now is. It borrows nothing, so that a line
/// editor can keep it.
#[derive(Default)]
pub(crate) struct Completer {
    names: Vec<String>,
}

impl Debugger<'_> {
    pub(crate) fn completer(&self) -> Completer {
        let variables = self.scope().variables().into_iter().map(|it| it.name);
        let registers = Register::ALL.iter().map(|register| format!("${register}"));
        let files = self.info.files().map(|it| self.info.file_name(it).into());
        let functions = self.info.functions().map(|function| &function.name);
        let labels = self.info.labels().iter().map(|label| &label.name);
        let symbols = functions.chain(labels).filter(|name| !name.contains(':'));
        let names = variables.chain(registers).chain(files);
        // A name that a terminal would obey can be neither shown nor typed.
        let names = names.chain(symbols.cloned());
        Completer {
            names: names.filter(|name| printable(name) == *name).collect(),
        }
    }
}

impl Completer {
    /// Where the last word of `line` starts, and the words that it could become, in order.
    pub(crate) fn complete(&self, line: &str) -> (usize, Vec<String>) {
        let is_in_word = |letter: char| letter.is_alphanumeric() || "_$.".contains(letter);
        let is_in_command = |letter: char| letter.is_ascii_alphabetic() || letter == '-';
        let before_command = line.trim_end_matches(is_in_command);
        let commands: Option<&[Command]> = match before_command.trim() {
            "" => Some(COMMANDS),
            first => match table::find(COMMANDS, first).map(|command| command.name) {
                Ok("help") => Some(COMMANDS),
                Ok("info") => Some(TOPICS),
                _ => None,
            },
        };
        let (before, words): (_, Vec<&str>) = match commands {
            Some(commands) => (before_command, commands.iter().map(|it| it.name).collect()),
            None => {
                let names = self.names.iter().map(String::as_str);
                (line.trim_end_matches(is_in_word), names.collect())
            }
        };
        let begun = &line[before.len()..];
        // The runtime's many names are offered only to someone who has started on one.
        let is_wanted =
            |word: &&str| word.starts_with(begun) && !(begun.is_empty() && word.starts_with('_'));
        let mut words: Vec<_> = words
            .into_iter()
            .filter(is_wanted)
            .map(String::from)
            .collect();
        words.sort();
        words.dedup();
        (before.len(), words)
    }
}
