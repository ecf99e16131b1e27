//! Expected output, with markers for the parts that vary.
//!
//! Matching never backtracks, so it takes linear time. Up to the first gap it is exact. After
//! that each text is found at its first occurrence, and an address is `0x` and another gap.

use std::fmt;

use crate::edition::Edition;

/// How each of our run-time errors starts, in any edition.
const ERROR_OPENINGS: [&str; 5] = [
    "fatal error: ",
    "OverflowError: ",
    "DivideByZeroError: ",
    "NullReferenceError: ",
    "ArrayIndexOutOfBoundsError: ",
];

/// Nothing is loaded below 0x10000, so a shorter number is not an address.
const MIN_ADDRESS_DIGITS: usize = 5;

/// The output that a program should give.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pattern {
    /// No text is empty, or next to another.
    pieces: Vec<Piece>,
    may_add_newline: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Piece {
    Text(String),
    Address,
    /// Whole lines in the compiler's own words, or nothing.
    RuntimeError,
    /// Anything at all.
    Unstated,
}

impl Pattern {
    /// The pattern that `text` spells with the markers of a header.
    pub fn new(text: &str) -> Self {
        let mut pattern = Pattern::default();
        pattern.push_marked(text);
        pattern
    }

    /// The pattern of the lines under `# Output:`.
    pub(super) fn from_header(lines: &[&str], edition: Edition) -> Self {
        if edition.headers_are_exact() {
            return Pattern::new(&lines.join("\n"));
        }
        let mut pattern = Pattern::default();
        for (index, stated) in lines.split(|line| line.trim() == "...").enumerate() {
            if index > 0 {
                pattern.pieces.push(Piece::Unstated);
            }
            pattern.push_marked(&stated.join("\n"));
        }
        pattern.with_any_ending()
    }

    /// The same, with or without a final newline.
    pub(super) fn with_any_ending(mut self) -> Self {
        self.may_add_newline = matches!(self.pieces.last(), Some(Piece::Text(_) | Piece::Address));
        self
    }

    pub(super) fn ends_in_error(&self) -> bool {
        self.pieces.last() == Some(&Piece::RuntimeError)
    }

    /// What another compiler's program should print, if ours printed `output`.
    pub(super) fn from_run(output: &str, may_end_in_error: bool) -> Self {
        let last_line = (output.trim_end_matches('\n').rfind('\n')).map_or(0, |end| end + 1);
        let error = (ERROR_OPENINGS.iter())
            .filter_map(|opening| output[last_line..].rfind(opening))
            .max()
            .filter(|_| may_end_in_error);
        let mut rest = error.map_or(output, |start| &output[..last_line + start]);
        let mut pattern = Pattern::default();
        while let Some((before, after)) = rest.split_once("0x") {
            pattern.push_text(before);
            rest = match address_digits(after) {
                digits @ MIN_ADDRESS_DIGITS.. => {
                    pattern.pieces.push(Piece::Address);
                    &after[digits..]
                }
                _ => {
                    pattern.push_text("0x");
                    after
                }
            };
        }
        pattern.push_text(rest);
        pattern.pieces.extend(error.map(|_| Piece::RuntimeError));
        pattern
    }

    fn push_marked(&mut self, mut rest: &str) {
        while let Some((before, after)) = rest.split_once('#') {
            self.push_text(before);
            let (name, after_marker) = after.split_once('#').unwrap_or_default();
            let (piece, remainder) = match name {
                "addrs" => (Some(Piece::Address), after_marker),
                "output" => (Some(Piece::Unstated), after_marker),
                // The white space after it was typed, and not printed.
                "input" => (Some(Piece::Unstated), after_marker.trim_start()),
                "runtime_error" => (Some(Piece::RuntimeError), skip_newline(after_marker)),
                "empty" => (None, skip_newline(after_marker)),
                _ => {
                    self.push_text("#");
                    (None, after)
                }
            };
            self.pieces.extend(piece);
            rest = remainder;
        }
        self.push_text(rest);
    }

    fn push_text(&mut self, text: &str) {
        match self.pieces.last_mut() {
            _ if text.is_empty() => {}
            Some(Piece::Text(last)) => last.push_str(text),
            _ => self.pieces.push(Piece::Text(text.to_owned())),
        }
    }

    /// Whether a match shows that all of the output is right.
    pub(super) fn is_complete(&self) -> bool {
        !self.pieces.contains(&Piece::Unstated)
    }

    /// Whether `output` is what the pattern describes.
    pub fn matches(&self, output: &str) -> bool {
        let shortened = output.strip_suffix('\n').filter(|_| self.may_add_newline);
        self.matches_whole(output) || shortened.is_some_and(|output| self.matches_whole(output))
    }

    fn matches_whole(&self, mut output: &str) -> bool {
        let mut pieces = &self.pieces[..];
        loop {
            let rest = match pieces {
                [] => return output.is_empty(),
                [Piece::RuntimeError] => return output.is_empty() || output.ends_with('\n'),
                [Piece::RuntimeError | Piece::Unstated, after @ ..] => {
                    return matches_after_gap(after, output);
                }
                [Piece::Text(text), ..] => output.strip_prefix(text),
                [Piece::Address, Piece::Text(next), ..] => skip_address(output, next),
                [Piece::Address, ..] => skip_address(output, ""),
            };
            let Some(rest) = rest else { return false };
            (pieces, output) = (&pieces[1..], rest);
        }
    }

    /// The pattern and `output` as texts that differ only where they should not.
    pub(super) fn beside(&self, output: &str) -> (String, String) {
        let mut expected = self.to_string();
        if self.may_add_newline && output.ends_with('\n') {
            expected.push('\n');
        }
        let has_error = self.pieces.contains(&Piece::RuntimeError);
        let actual = match has_error || self.pieces.contains(&Piece::Address) {
            true => Pattern::from_run(output, has_error).to_string(),
            false => output.to_owned(),
        };
        (expected, actual)
    }
}

fn matches_after_gap(pieces: &[Piece], mut output: &str) -> bool {
    let mut pieces = pieces.iter().peekable();
    while let Some(piece) = pieces.next() {
        let text = match piece {
            Piece::Text(text) if pieces.peek().is_none() => return output.ends_with(text),
            Piece::Text(text) => text,
            Piece::Address => "0x",
            Piece::RuntimeError | Piece::Unstated => continue,
        };
        match output.split_once(text) {
            Some((_, after)) => output = after,
            None => return false,
        }
    }
    true
}

/// Leaves the digits that belong to `next`, the text that follows the address.
fn skip_address<'output>(output: &'output str, next: &str) -> Option<&'output str> {
    let digits = output.strip_prefix("0x")?;
    let count = address_digits(digits).saturating_sub(address_digits(next));
    (count > 0).then(|| &digits[count..])
}

/// How many hexadecimal digits `text` starts with, not counting the 0 of a following `0x`.
fn address_digits(text: &str) -> usize {
    let count = text.bytes().take_while(u8::is_ascii_hexdigit).count();
    let starts_another = text[..count].ends_with('0')
        && matches!(text.as_bytes()[count..], [b'x', digit, ..] if digit.is_ascii_hexdigit());
    count - usize::from(starts_another)
}

fn skip_newline(text: &str) -> &str {
    text.strip_prefix('\n').unwrap_or(text)
}

impl fmt::Display for Pattern {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces.iter().try_for_each(|piece| {
            formatter.write_str(match piece {
                Piece::Text(text) => text,
                Piece::Address => "#addrs#",
                Piece::RuntimeError => "#runtime_error#\n",
                Piece::Unstated => "#output#",
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(pattern: Pattern, right: &[&str], wrong: &[&str]) {
        for output in right {
            assert!(pattern.matches(output), "{pattern:?} refuses {output:?}");
        }
        for output in wrong {
            assert!(!pattern.matches(output), "{pattern:?} takes {output:?}");
        }
    }

    fn old(lines: &[&str]) -> Pattern {
        Pattern::from_header(lines, Edition::E2020)
    }

    #[test]
    fn an_address_ends_where_the_next_piece_starts() {
        let wrong = ["0x!", "(nil)!", "0x1f", "0x1f !"];
        check(Pattern::new("#addrs#!"), &["0x1f!"], &wrong);
        check(Pattern::new("#addrs#face"), &["0x1face"], &["0xface"]);
        check(Pattern::new("#addrs##addrs#"), &["0x100x20"], &["0x10"]);
        check(Pattern::new("##addrs# 0x1"), &["#0x2 0x1"], &["#0x2 0x2"]);
    }

    #[test]
    fn an_error_is_whole_lines_or_nothing() {
        for text in ["1\n#runtime_error#", "1\n#runtime_error#\n"] {
            let right = ["1\n", "1\noops\n"];
            check(Pattern::new(text), &right, &["1", "2\noops\n", "1\noops"]);
        }
    }

    #[test]
    fn only_old_headers_leave_out_the_final_newline() {
        check(old(&["a"]), &["a", "a\n"], &["a\n\n", "a "]);
        check(old(&["#empty#"]), &[""], &["\n"]);
        let new = |lines| Pattern::from_header(lines, Edition::E2023);
        check(new(&["a"]), &["a"], &["a\n"]);
        check(new(&["...", ""]), &["...\n"], &["...", "b\n"]);
    }

    #[test]
    fn what_is_stated_around_a_gap_is_checked() {
        let pattern = old(&["n: #input#", "got #output#", "...", "bye"]);
        assert!(!pattern.is_complete());
        let wrong = ["n: 4\nbye\n", "n: got 4\nbye\n!", "got 4\nbye\n"];
        check(pattern, &["n: got 4\n5\nbye\n"], &wrong);
    }

    #[test]
    fn a_reference_run_leaves_addresses_and_error_texts_free() {
        let pattern = Pattern::from_run("0x21008 0x7 #addrs#fatal error: overflow\n", true);
        let wrong = ["0x9 0x8 #addrs#", "0x9 0x7 0x1"];
        check(pattern, &["0x9 0x7 #addrs#too big\n"], &wrong);
    }

    #[test]
    fn many_gaps_do_not_backtrack() {
        let pattern = Pattern::new(&("#runtime_error#0x#addrs#".repeat(50_000) + "!"));
        assert!(!pattern.matches(&"0x1".repeat(500_000)));
    }
}
