//! Everything on the screen, and what each key does to it. It knows no terminal and no program.

use std::collections::VecDeque;
use std::time::Instant;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::editor::Editor;
use super::layout::Pane;
use super::scrollback::Scrollback;
use super::view::View;

pub(super) const PROMPT: &str = "(debug) ";
pub(super) const INPUT_PROMPT: &str = "input> ";

/// The columns by which an arrow key scrolls a pane.
const SHIFT_STEP: u16 = 8;

/// The function keys, with the command of each and the one that it gives with Shift.
pub(super) const SHORTCUTS: [(u8, &str, &str); 4] = [
    (5, "continue", "reverse-continue"),
    (6, "next", "reverse-next"),
    (7, "step", "reverse-step"),
    (8, "stepi", "reverse-stepi"),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Activity {
    #[default]
    AwaitingCommand,
    Running,
    /// The program is reading, and the line being typed is for it.
    AwaitingInput,
}

/// Something typed that the debugger or the program has yet to take.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Typed {
    Line(String),
    /// From a function key, and so never the program's input.
    Shortcut(&'static str),
    EndOfFile,
}

/// What a key asks for beyond the screen.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Request {
    Interrupt,
    Repaint,
}

#[derive(Default)]
pub(super) struct Screen {
    pub(super) view: View,
    pub(super) console: Scrollback,
    pub(super) output: Scrollback,
    pub(super) editor: Editor,
    pub(super) activity: Activity,
    /// When the latest command was taken.
    pub(super) began: Option<Instant>,
    /// As on a terminal, a line typed ahead goes to whoever reads next.
    pub(super) typed: VecDeque<Typed>,
    /// The latest reply, which is shown in full until it is dismissed.
    pub(super) reply: String,
    pub(super) focus: Pane,
    /// How many rows down the focused pane is scrolled. Drawing keeps it within the contents.
    pub(super) scroll: isize,
    /// Likewise, how many columns to the right.
    pub(super) shift: u16,
    /// The rows of the focused pane when it was last drawn.
    pub(super) page: isize,
}

impl Screen {
    pub(super) fn press(&mut self, key: KeyEvent) -> Option<Request> {
        let control = key.modifiers.contains(KeyModifiers::CONTROL);
        let shift = key.modifiers.contains(KeyModifiers::SHIFT);
        match (key.code, control) {
            (KeyCode::Char('c'), true) => {
                self.editor.take();
                self.typed.clear();
                return (self.activity != Activity::AwaitingCommand).then_some(Request::Interrupt);
            }
            (KeyCode::Char('l'), true) => return Some(Request::Repaint),
            (KeyCode::Char('d'), true) if self.editor.is_empty() => {
                self.typed.push_back(Typed::EndOfFile);
            }
            (KeyCode::Enter, _) | (KeyCode::Char('j'), true) => {
                self.typed.push_back(Typed::Line(self.editor.take()));
            }
            (KeyCode::F(number), _) if self.activity != Activity::AwaitingInput => {
                let (_, forwards, backwards) = SHORTCUTS.iter().find(|each| each.0 == number)?;
                let command = if shift { backwards } else { forwards };
                self.typed.push_back(Typed::Shortcut(command));
            }
            (KeyCode::Tab, _) if !self.editor.is_empty() => self.complete(),
            (KeyCode::Tab, _) => {
                self.dismiss();
                self.focus = self.focus.next(self.view.variables.is_some());
            }
            (KeyCode::Esc, _) => self.dismiss(),
            (KeyCode::Left, false) if shift || self.editor.is_empty() => {
                self.shift = self.shift.saturating_sub(SHIFT_STEP)
            }
            (KeyCode::Right, false) if shift || self.editor.is_empty() => {
                self.shift = self.shift.saturating_add(SHIFT_STEP)
            }
            (KeyCode::PageUp, _) => self.scroll -= (self.page - 1).max(1),
            (KeyCode::PageDown, _) => self.scroll += (self.page - 1).max(1),
            _ => self.editor.press(key),
        }
        None
    }

    /// Notes that the debugger has taken `command`.
    pub(super) fn begin(&mut self, command: &str) {
        self.editor.remember(command);
        self.console.push(format!("{PROMPT}{command}\n").as_bytes());
        self.activity = Activity::Running;
        self.began = Some(Instant::now());
        self.dismiss();
    }

    /// Shows what a command said, where it left the program, and what that had printed by then.
    pub(super) fn finish(&mut self, reply: String, view: View, output: &[u8]) {
        self.output = Scrollback::default();
        self.output.push(output);
        self.console.push(reply.as_bytes());
        self.reply = reply;
        if self.focus == Pane::Variables && view.variables.is_none() {
            self.focus = Pane::Stack;
        }
        self.view = view;
        self.activity = Activity::AwaitingCommand;
    }

    fn complete(&mut self) {
        if let Some(choices) = self.editor.complete(&self.view.completer) {
            self.reply = choices + "\n";
            self.console.push(self.reply.as_bytes());
        }
    }

    fn dismiss(&mut self) {
        self.reply.clear();
        (self.scroll, self.shift) = (0, 0);
    }
}
