//! Makes users' text safe for a terminal and for XML, and short enough to read.

use std::fmt::Write;

use wacc_source::printable;

pub(super) const MAX_LINES: usize = 40;
const MAX_COLUMNS: usize = 300;

/// `text` on one line, with an escape for each character that would not show as itself.
pub(super) fn escaped(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        // XML forbids these two, as it does most control characters.
        if character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}') {
            shown.extend(character.escape_debug());
        } else {
            shown.push(character);
        }
    }
    printable(&shown).into_owned()
}

/// The start of `text`, escaped, with a newline after every line.
pub(super) fn excerpt(text: &str) -> String {
    let mut lines = text.split_terminator('\n');
    let mut shown = String::new();
    for line in lines.by_ref().take(MAX_LINES) {
        let _ = match line.char_indices().nth(MAX_COLUMNS) {
            Some((end, _)) => writeln!(shown, "{}[...]", escaped(&line[..end])),
            None => writeln!(shown, "{}", escaped(line)),
        };
    }
    if lines.next().is_some() {
        shown += "[...]\n";
    }
    shown
}

/// An excerpt under a title, or nothing if there is no text.
pub(super) fn titled(title: &str, text: &str) -> String {
    match text {
        "" => String::new(),
        _ => format!("{title}:\n{}", indented(&excerpt(text))),
    }
}

pub(super) fn indented(text: &str) -> String {
    let lines = text.split_inclusive('\n');
    lines.flat_map(|line| ["  ", line]).collect()
}
