//! Asks for lines at the terminal, for the debugger and for the program under it.
//!
//! Invariant: as on a plain terminal, what was typed ahead or pasted goes to whoever asks next.

use std::env;
use std::io::{self, BufReader, ErrorKind, IsTerminal, Stdin, Write};

use armasm::source::printable;
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use crossterm::terminal;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::keys::{Keys, bytes_of};
use crate::cli::Patient;
use crate::debug::commands::Completer;
use crate::debug::editor::Editor;

const SEARCH_PROMPT: &str = "(search) ";
const ERASE_TO_END: &str = "\x1b[K";
const CLEAR_SCREEN: &str = "\x1b[H\x1b[2J";
const USUAL_COLUMNS: usize = 80;

pub(super) struct Keyboard {
    keys: Keys<BufReader<Patient<Stdin>>>,
    /// Otherwise the terminal's own editing is used.
    can_draw: bool,
}

impl Keyboard {
    pub(super) fn new() -> Self {
        let is_dumb = env::var("TERM").is_ok_and(|name| matches!(&*name, "dumb" | "emacs"));
        Self {
            keys: Keys::new(BufReader::new(Patient(io::stdin()))),
            can_draw: cfg!(unix) && !is_dumb && io::stdout().is_terminal(),
        }
    }

    /// A line without its ending, or `None` after Ctrl-D. Ctrl-C is [`ErrorKind::Interrupted`].
    pub(super) fn ask(
        &mut self,
        prompt: &str,
        editor: &mut Editor,
        completer: &Completer,
    ) -> io::Result<Option<Vec<u8>>> {
        let line = if self.can_draw {
            terminal::enable_raw_mode()?;
            let line = self.edit(prompt, editor, completer);
            terminal::disable_raw_mode()?;
            show("\n")?;
            line?
        } else {
            show(prompt)?;
            self.read_line()?
        };
        Ok(line.as_deref().map(bytes_of))
    }

    fn read_line(&mut self) -> io::Result<Option<String>> {
        let mut line = String::new();
        while let Some(character) = self.keys.next_character()? {
            match character {
                '\n' => return Ok(Some(line.trim_end_matches('\r').to_owned())),
                _ => line.push(character),
            }
        }
        Ok(Some(line).filter(|line| !line.is_empty()))
    }

    fn edit(
        &mut self,
        prompt: &str,
        editor: &mut Editor,
        completer: &Completer,
    ) -> io::Result<Option<String>> {
        loop {
            draw(prompt, &editor.before, &editor.after)?;
            let mut key = self.keys.next_key()?;
            if key == Some(control('r')) {
                key = self.search(editor)?;
            }
            let Some(key) = key else {
                return Ok(None);
            };
            match (key.code, key.modifiers == KeyModifiers::CONTROL) {
                (KeyCode::Enter, _) => {
                    let line = editor.take();
                    editor.remember(&line);
                    show(&format!("\r{ERASE_TO_END}{prompt}{}", shown(&line)))?;
                    return Ok(Some(line));
                }
                (KeyCode::Char('c' | '\\'), true) => {
                    editor.take();
                    return Err(ErrorKind::Interrupted.into());
                }
                (KeyCode::Char('d'), true) if editor.is_empty() => return Ok(None),
                (KeyCode::Char('l'), true) => show(CLEAR_SCREEN)?,
                #[cfg(unix)]
                (KeyCode::Char('z'), true) => {
                    terminal::disable_raw_mode()?;
                    signal_hook::low_level::raise(signal_hook::consts::SIGTSTP)?;
                    terminal::enable_raw_mode()?;
                }
                (KeyCode::Tab, _) => {
                    if let Some(choices) = editor.complete(completer) {
                        show(&format!("\r\n{choices}\r\n"))?;
                    }
                }
                _ => editor.press(key),
            }
        }
    }

    /// Recalls the latest line that holds what is now typed, and gives the key that ends the search.
    fn search(&mut self, editor: &mut Editor) -> io::Result<Option<KeyEvent>> {
        let (mut wanted, mut skipped) = (String::new(), 0);
        loop {
            draw(SEARCH_PROMPT, &wanted, &format!(": {}", editor.before))?;
            match self.keys.next_key()? {
                Some(key) if key == control('r') => skipped += 1,
                Some(key) if key.code == KeyCode::Backspace => _ = wanted.pop(),
                Some(key) if key.modifiers.is_empty() && key.code.as_char().is_some() => {
                    wanted.extend(key.code.as_char());
                }
                other => return Ok(other),
            }
            editor.recall_containing(&wanted, skipped);
        }
    }
}

fn control(letter: char) -> KeyEvent {
    KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)
}

/// Draws the line on the cursor's row, scrolled sideways if the cursor would be off the edge.
fn draw(prompt: &str, before: &str, after: &str) -> io::Result<()> {
    let columns = terminal::window_size().ok().map(|size| size.columns.into());
    let room = columns.filter(|&it| it > 0).unwrap_or(USUAL_COLUMNS) - 1;
    let left = prompt.to_owned() + &shown(before);
    let left = &left[left.len() - bytes_within(room, left.chars().rev())..];
    let right = shown(after);
    let right = &right[..bytes_within(room.saturating_sub(left.width()), right.chars())];
    let back = "\x08".repeat(right.width());
    show(&format!("\r{left}{right}{ERASE_TO_END}{back}"))
}

/// The length of as many of `characters` as fit in `columns`.
fn bytes_within(columns: usize, characters: impl Iterator<Item = char>) -> usize {
    let mut used = 0;
    let fitting = characters.take_while(|character| {
        used += character.width().unwrap_or(0);
        used <= columns
    });
    fitting.map(char::len_utf8).sum()
}

fn shown(typed: &str) -> String {
    printable(&String::from_utf8_lossy(&bytes_of(typed))).into_owned()
}

fn show(text: &str) -> io::Result<()> {
    let mut output = Patient(io::stdout());
    output.write_all(text.as_bytes())?;
    output.flush()
}
