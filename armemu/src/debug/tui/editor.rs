//! The line being typed, with readline's commonest keys and a history.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

/// The text is kept in two halves, and the cursor is between them.
#[derive(Default)]
pub(super) struct Editor {
    pub(super) before: String,
    pub(super) after: String,
    history: Vec<String>,
    /// How many entries back the line was recalled from, or 0 for a new line.
    recalled: usize,
    /// The new line, put aside while the history is shown.
    draft: String,
}

impl Editor {
    pub(super) fn is_empty(&self) -> bool {
        self.before.is_empty() && self.after.is_empty()
    }

    /// Gives the line, and starts an empty one.
    pub(super) fn take(&mut self) -> String {
        self.recalled = 0;
        self.replace(String::new())
    }

    pub(super) fn remember(&mut self, line: &str) {
        if !line.trim().is_empty() && self.history.last().is_none_or(|last| last != line) {
            self.history.push(line.to_owned());
        }
    }

    pub(super) fn press(&mut self, key: KeyEvent) {
        let control = key.modifiers.contains(KeyModifiers::CONTROL);
        match (key.code, control) {
            (KeyCode::Char(character), false) if !character.is_control() => {
                self.before.push(character);
            }
            (KeyCode::Backspace, _) | (KeyCode::Char('h'), true) => {
                self.before.pop();
            }
            (KeyCode::Delete, _) | (KeyCode::Char('d'), true) => {
                self.remove_next();
            }
            (KeyCode::Left, _) | (KeyCode::Char('b'), true) => {
                if let Some(character) = self.before.pop() {
                    self.after.insert(0, character);
                }
            }
            (KeyCode::Right, _) | (KeyCode::Char('f'), true) => {
                let next = self.remove_next();
                self.before.extend(next);
            }
            (KeyCode::Home, _) | (KeyCode::Char('a'), true) => {
                self.after = self.replace(String::new());
            }
            (KeyCode::End, _) | (KeyCode::Char('e'), true) => {
                self.before = self.replace(String::new());
            }
            (KeyCode::Char('u'), true) => self.before.clear(),
            (KeyCode::Char('k'), true) => self.after.clear(),
            (KeyCode::Char('w'), true) => {
                let space = self.before.trim_end().rfind(' ');
                self.before.truncate(space.map_or(0, |space| space + 1));
            }
            (KeyCode::Up, _) | (KeyCode::Char('p'), true) => self.recall(self.recalled + 1),
            (KeyCode::Down, _) | (KeyCode::Char('n'), true) if self.recalled > 0 => {
                self.recall(self.recalled - 1);
            }
            _ => {}
        }
    }

    fn remove_next(&mut self) -> Option<char> {
        (!self.after.is_empty()).then(|| self.after.remove(0))
    }

    /// Puts `line` before the cursor, and gives the whole of the old line.
    fn replace(&mut self, line: String) -> String {
        std::mem::replace(&mut self.before, line) + &std::mem::take(&mut self.after)
    }

    fn recall(&mut self, entries_back: usize) {
        let Some(index) = self.history.len().checked_sub(entries_back) else {
            return;
        };
        let left = self.replace(self.history.get(index).unwrap_or(&self.draft).clone());
        if self.recalled == 0 {
            self.draft = left;
        }
        self.recalled = entries_back;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use KeyCode::{Backspace, Char, Delete, Down, End, Home, Left, Right, Up};

    fn press(editor: &mut Editor, keys: &[KeyCode]) -> String {
        keys.iter().for_each(|&key| editor.press(key.into()));
        format!("{}|{}", editor.before, editor.after)
    }

    #[test]
    fn the_cursor_moves_by_characters() {
        let editor = &mut Editor::default();
        assert_eq!(
            press(editor, &[Char('é'), Char('b'), Left, Left, Left]),
            "|éb"
        );
        assert_eq!(press(editor, &[Right, Char('x'), Delete, Delete]), "éx|");
        assert_eq!(press(editor, &[Home, Backspace, End, Backspace]), "é|");
    }

    #[test]
    fn history_keeps_the_line_being_typed() {
        let editor = &mut Editor::default();
        for line in ["run", "step", "step", ""] {
            editor.remember(line);
        }
        assert_eq!(press(editor, &[Char('p'), Up]), "step|");
        assert_eq!(press(editor, &[Up]), "run|");
        assert_eq!(press(editor, &[Up, Down, Down, Down]), "p|");
    }
}
