//! The latest lines of a stream of bytes, made safe to draw.

use std::collections::VecDeque;

use unicode_width::UnicodeWidthChar;

const MAX_LINES: usize = 2000;
/// A longer line is broken, so that a program that never prints a newline cannot fill the memory.
const MAX_LINE_BYTES: usize = 4096;
const TAB_STOP: usize = 8;

#[derive(Default)]
pub(super) struct Scrollback {
    finished: VecDeque<Vec<u8>>,
    unfinished: Vec<u8>,
}

impl Scrollback {
    pub(super) fn push(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            if byte == b'\n' || self.unfinished.len() == MAX_LINE_BYTES {
                if self.finished.len() == MAX_LINES {
                    self.finished.pop_front();
                }
                self.finished
                    .push_back(std::mem::take(&mut self.unfinished));
            }
            if byte != b'\n' {
                self.unfinished.push(byte);
            }
        }
    }

    /// The last `count` rows, when the lines are wrapped at `width` columns.
    pub(super) fn last_rows(&self, count: usize, width: usize) -> Vec<String> {
        let unfinished = Some(&self.unfinished).filter(|line| !line.is_empty());
        let newest_first = self.finished.iter().chain(unfinished).rev();
        let mut rows: Vec<String> = newest_first
            .map(|line| printable(&String::from_utf8_lossy(line)))
            .flat_map(|line| wrap(&line, width).into_iter().rev())
            .take(count)
            .collect();
        rows.reverse();
        rows
    }
}

/// `line` with tabs expanded, and with the control characters that would drive the terminal
/// written out, as `^[` for an escape.
pub(super) fn printable(line: &str) -> String {
    let mut shown = String::new();
    let mut column = 0;
    for character in line.trim_end_matches('\r').chars() {
        let start = shown.len();
        match character {
            '\t' => shown += &" ".repeat(TAB_STOP - column % TAB_STOP),
            _ if character.is_ascii_control() => {
                shown.extend(['^', char::from(character as u8 ^ 0x40)]);
            }
            _ if is_command(character) => shown.push(char::REPLACEMENT_CHARACTER),
            _ => shown.push(character),
        }
        column += shown[start..].chars().map(columns).sum::<usize>();
    }
    shown
}

fn is_command(character: char) -> bool {
    let mut buffer = [0; 4];
    let text = &*character.encode_utf8(&mut buffer);
    wacc_source::printable(text) != text
}

/// Cuts `line` into rows of at most `width` columns, after a space where there is one.
pub(super) fn wrap(line: &str, width: usize) -> Vec<String> {
    let mut rows = Vec::new();
    let mut rest = line;
    while let Some(overflow) = first_overflow(rest, width) {
        let indent = rest.len() - rest.trim_start().len();
        let space = rest[..overflow].rfind(' ').filter(|&space| space > indent);
        let (row, remainder) = rest.split_at(space.map_or(overflow, |space| space + 1));
        rows.push(row.to_owned());
        rest = remainder;
    }
    rows.push(rest.to_owned());
    rows
}

/// The offset of the first character that does not fit. The very first always does.
fn first_overflow(text: &str, width: usize) -> Option<usize> {
    let mut used = 0;
    text.char_indices().find_map(|(offset, character)| {
        used += columns(character);
        (used > width && offset > 0).then_some(offset)
    })
}

fn columns(character: char) -> usize {
    character.width().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_never_reach_the_terminal() {
        assert_eq!(
            printable("a\tb\x1b[2J\0\u{9b}\u{202e}\r"),
            "a       b^[[2J^@\u{fffd}\u{fffd}"
        );
    }

    #[test]
    fn lines_wrap_at_spaces_and_by_columns() {
        assert_eq!(wrap("one two three", 9), ["one two ", "three"]);
        assert_eq!(wrap("日本語", 5), ["日本", "語"]);
        assert_eq!(wrap("ab", 0), ["a", "b"]);
    }

    #[test]
    fn a_character_may_arrive_in_pieces() {
        let mut scrollback = Scrollback::default();
        "x\né".bytes().for_each(|byte| scrollback.push(&[byte]));
        assert_eq!(scrollback.last_rows(5, 80), ["x", "é"]);
    }

    #[test]
    fn endless_output_is_forgotten() {
        let mut scrollback = Scrollback::default();
        scrollback.push(&vec![b'x'; MAX_LINE_BYTES * (MAX_LINES + 5)]);
        assert_eq!(scrollback.finished.len(), MAX_LINES);
        assert_eq!(scrollback.unfinished.len(), MAX_LINE_BYTES);
    }
}
