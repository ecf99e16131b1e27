//! Turns a command into a script for `sh`, which gets a path as `$1`.

use std::path::Path;
use std::process::Command;

/// A variable, unlike `$1`, keeps its meaning inside a function and after a `shift`.
const PROLOGUE: &str = "wacc_test=$1; ";

/// The path as one word, whether or not this stands between double quotes.
const PATH: &str = r#"${wacc_test+"$wacc_test"}"#;

/// The kinds of text that differ in what a quote means.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    /// Commands, up to this closing character.
    Commands(Option<char>),
    SingleQuotes,
    DoubleQuotes,
    HereDocument,
    /// One level of the brackets of `$((...))`, where `<<` is a shift.
    Arithmetic,
}

/// Puts the path for each `{}`, or else at the end.
pub(super) fn script(command: &str) -> String {
    if !command.contains("{}") {
        return format!("{} \"$1\"", command.trim_end());
    }
    let mut rewriter = Rewriter {
        rest: command,
        script: PROLOGUE.to_owned(),
    };
    rewriter.rewrite(Context::Commands(None));
    rewriter.script
}

/// The command that runs a [`script`] on `path`.
pub(super) fn shell(script: &str, path: &Path) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", script, "sh"]).arg(path);
    command
}

#[cfg(windows)]
pub(super) fn is_installed() -> bool {
    let search_path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&search_path).any(|folder| folder.join("sh.exe").is_file())
}

struct Rewriter<'command> {
    rest: &'command str,
    script: String,
}

impl<'command> Rewriter<'command> {
    /// Rewrites all the rest, which starts in `outermost`.
    fn rewrite(&mut self, outermost: Context) {
        use Context::{Arithmetic, Commands, DoubleQuotes, HereDocument, SingleQuotes};
        let mut contexts = vec![outermost];
        // The last lines of the here-documents that start after this line.
        let mut delimiters = Vec::new();
        while let Some(&context) = contexts.last() {
            if let Some(rest) = self.rest.strip_prefix("{}") {
                self.rest = rest;
                self.script += &match context {
                    SingleQuotes => format!("'{PATH}'"),
                    HereDocument => "${wacc_test}".to_owned(),
                    Commands(_) | DoubleQuotes | Arithmetic => PATH.to_owned(),
                };
                continue;
            }
            let starts_word = self.script.ends_with([' ', '\t', '\n', ';', '&', '|', '(']);
            let Some(character) = self.copy_character() else {
                return;
            };
            match (context, character) {
                (SingleQuotes, '\'') | (DoubleQuotes, '"') | (Arithmetic, ')') => {
                    _ = contexts.pop()
                }
                (SingleQuotes, _) => {}
                (Commands(Some(closer)), _) if character == closer => _ = contexts.pop(),
                (_, '\\') => _ = self.copy_character(),
                (_, '`') => contexts.push(Commands(Some('`'))),
                (_, '$') if self.copy_prefix("((") => contexts.extend([Arithmetic; 2]),
                (Arithmetic, '(') => contexts.push(Arithmetic),
                (_, '$') if self.copy_prefix("(") => contexts.push(Commands(Some(')'))),
                (Commands(_), '(') => contexts.push(Commands(Some(')'))),
                (Commands(_), '\'') => contexts.push(SingleQuotes),
                (Commands(_), '"') => contexts.push(DoubleQuotes),
                (Commands(_), '#') if starts_word => {
                    self.copy(self.rest.find('\n').unwrap_or(self.rest.len()));
                }
                (Commands(_), '<') if self.copy_prefix("<") => delimiters.push(self.delimiter()),
                (Commands(_), '\n') => {
                    (delimiters.drain(..)).for_each(|last| self.rewrite_here_document(last));
                }
                _ => {}
            }
        }
    }

    /// The word that comes next, after a `<<`, without its quotes.
    fn delimiter(&self) -> &'command str {
        let word = self.rest.trim_start_matches(['-', ' ', '\'', '"', '\\']);
        let is_end =
            |character: char| character.is_whitespace() || "'\";&|<>()".contains(character);
        word.split(is_end).next().unwrap_or_default()
    }

    fn rewrite_here_document(&mut self, delimiter: &str) {
        let lines = self.rest.split_inclusive('\n');
        let body = lines.take_while(|line| line.trim() != delimiter);
        let (body, after) = self.rest.split_at(body.map(str::len).sum());
        self.rest = body;
        self.rewrite(Context::HereDocument);
        self.rest = after;
    }

    fn copy_character(&mut self) -> Option<char> {
        let character = self.rest.chars().next()?;
        self.copy(character.len_utf8());
        Some(character)
    }

    fn copy_prefix(&mut self, prefix: &str) -> bool {
        let is_there = self.rest.starts_with(prefix);
        if is_there {
            self.copy(prefix.len());
        }
        is_there
    }

    fn copy(&mut self, length: usize) {
        let (copied, rest) = self.rest.split_at(length);
        self.script += copied;
        self.rest = rest;
    }
}
