//! Makes users' text safe to show on a terminal.

use std::borrow::Cow;

/// `text` on one line, with an escape such as `\u{1b}` for each character that a terminal would
/// obey instead of showing.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_command) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::new();
    for character in text.chars() {
        if is_command(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    Cow::Owned(shown)
}

/// As [`printable`], but tabs and line ends stay.
pub fn printable_lines(text: &str) -> String {
    let mut shown = String::new();
    for piece in text.split_inclusive(['\t', '\n']) {
        let words = (piece.strip_suffix("\r\n")).unwrap_or(piece.trim_end_matches(['\t', '\n']));
        shown += &printable(words);
        shown += &piece[words.len()..];
    }
    shown
}

/// Control characters, and the marks that make the text after them run from right to left.
fn is_command(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

#[cfg(test)]
mod tests {
    use super::printable;

    #[test]
    fn only_commands_are_escaped() {
        assert_eq!(printable(r#"café\"a".s"#), r#"café\"a".s"#);
        assert_eq!(
            printable("\x1b]0;a\x07\n\u{9b}\u{202e}"),
            r"\u{1b}]0;a\u{7}\n\u{9b}\u{202e}"
        );
    }
}
