//! The line being typed, with readline's commonest keys and a history.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::debug::commands::Completer;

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
    /// What was last cut, for Ctrl-Y.
    cut: String,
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
        if key.modifiers == KeyModifiers::ALT {
            return self.press_with_alt(key.code);
        }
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
            (KeyCode::Char('u'), true) => self.cut = std::mem::take(&mut self.before),
            (KeyCode::Char('k'), true) => self.cut = std::mem::take(&mut self.after),
            (KeyCode::Char('w'), true) => self.cut = self.remove_previous_word(),
            (KeyCode::Char('y'), true) => self.before += &self.cut,
            (KeyCode::Up, _) | (KeyCode::Char('p'), true) => self.recall(self.recalled + 1),
            (KeyCode::Down, _) | (KeyCode::Char('n'), true) if self.recalled > 0 => {
                self.recall(self.recalled - 1);
            }
            _ => {}
        }
    }

    /// Extends the last word as far as its completions agree, and lists them if they are several.
    pub(super) fn complete(&mut self, completer: &Completer) -> Option<String> {
        let (start, choices) = completer.complete(&self.before);
        // They are in order, so the first and the last differ soonest.
        let letters = choices.first()?.chars().zip(choices.last()?.chars());
        self.before.truncate(start);
        (self.before).extend(letters.map_while(|(one, other)| (one == other).then_some(one)));
        if choices.len() > 1 {
            return Some(choices.join("  "));
        }
        self.before.push(' ');
        None
    }

    /// These keys work on words.
    fn press_with_alt(&mut self, code: KeyCode) {
        match code {
            KeyCode::Left | KeyCode::Char('b') => {
                self.after = self.remove_previous_word() + &self.after;
            }
            KeyCode::Right | KeyCode::Char('f') => {
                let word = self.remove_next_word();
                self.before += &word;
            }
            KeyCode::Backspace => self.cut = self.remove_previous_word(),
            KeyCode::Char('d') => self.cut = self.remove_next_word(),
            // A terminal sends the same for Esc and then the key.
            _ => self.press(code.into()),
        }
    }

    fn remove_previous_word(&mut self) -> String {
        let space = self.before.trim_end().rfind(' ');
        self.before.split_off(space.map_or(0, |space| space + 1))
    }

    fn remove_next_word(&mut self) -> String {
        let from_word = self.after.trim_start();
        let rest = from_word.trim_start_matches(|character| character != ' ');
        self.after.drain(..self.after.len() - rest.len()).collect()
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
    fn words_are_crossed_cut_and_put_back() {
        let editor = &mut Editor::default();
        editor.before = "print one two".to_owned();
        for letter in "bbbfd".chars() {
            editor.press(KeyEvent::new(Char(letter), KeyModifiers::ALT));
        }
        assert_eq!(press(editor, &[]), "print| two");
        press(editor, &[End]);
        editor.press(KeyEvent::new(Char('y'), KeyModifiers::CONTROL));
        assert_eq!(press(editor, &[]), "print two one|");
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
