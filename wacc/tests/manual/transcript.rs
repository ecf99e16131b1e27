//! Replays `console` blocks.
//!
//! `$ ` starts a command, and `(debug)` or `(gdb)` a line that is typed to it. A block with no
//! command of its own carries on the one before. A command must succeed unless `echo $?` follows.
//!
//! The rest must be what is printed, except that a line of `...` stands for any lines, and that
//! times and addresses may differ.

use similar::TextDiff;

use crate::sandbox::Sandbox;
use crate::{Verdict, gdb};

const PROMPTS: [&str; 2] = ["(debug)", gdb::PROMPT];
const SHOW_EXIT_CODE: &str = "echo $?";

pub fn replay(transcript: &str, sandbox: &Sandbox) -> Verdict {
    let steps = transcript.strip_prefix("$ ");
    let steps = steps.ok_or("a transcript starts with `$ `")?.split("\n$ ");
    let mut steps = steps
        .map(|step| step.split_once('\n').unwrap_or((step, "")))
        .peekable();
    let (mut last_code, mut server) = (0, None::<gdb::Server>);
    while let Some((command, expected)) = steps.next() {
        if gdb::is_server(command) {
            let started = gdb::Server::start(command, sandbox)?;
            compare(expected, &server.insert(started).invitation)?;
            continue;
        }
        let typed = typed_lines(expected);
        let finished = match &server {
            Some(server) => server.connect(command, &typed, sandbox),
            None => sandbox.run(&format!("(exit {last_code}); {command}"), &typed),
        };
        compare(expected, &finished.output)?;
        if steps.peek().is_none_or(|(next, _)| *next != SHOW_EXIT_CODE) {
            finished.success(command)?;
        }
        last_code = finished.code;
    }
    Ok(())
}

fn typed_lines(shown: &str) -> String {
    (shown.lines())
        .filter_map(|line| PROMPTS.iter().find_map(|prompt| line.strip_prefix(prompt)))
        .map(|typed| format!("{}\n", typed.trim()))
        .collect()
}

pub fn compare(expected: &str, actual: &str) -> Verdict {
    if lines_match(&steady_lines(expected), &steady_lines(actual)) {
        return Ok(());
    }
    let diff = TextDiff::from_lines(expected, actual);
    Err(format!(
        "the output differs\n{}",
        diff.unified_diff().header("the manual", "the truth")
    ))
}

fn lines_match(expected: &[String], actual: &[String]) -> bool {
    match expected {
        [] => actual.is_empty(),
        [first, rest @ ..] if first == "..." => {
            (0..=actual.len()).any(|skipped| lines_match(rest, &actual[skipped..]))
        }
        [first, rest @ ..] => actual.first() == Some(first) && lines_match(rest, &actual[1..]),
    }
}

/// The lines without what changes from one run or one build to the next.
fn steady_lines(text: &str) -> Vec<String> {
    let is_separator = |letter: char| !letter.is_ascii_alphanumeric() && letter != '.';
    let steady = |line: &str| {
        let (mut steady, mut rest) = (String::new(), line.trim_end());
        while !rest.is_empty() {
            let (word, after) = rest.split_at(rest.find(is_separator).unwrap_or(rest.len()));
            let varies = is_address(word) || is_time(&steady, word, after);
            steady += if varies { "?" } else { word };
            let mut letters = after.chars();
            steady.extend(letters.next());
            rest = letters.as_str();
        }
        steady
    };
    text.trim_end().lines().map(steady).collect()
}

/// Whether `word` is hexadecimal, and points into a small program or its stack.
fn is_address(word: &str) -> bool {
    let digits = word
        .strip_prefix("0x")
        .or((word.len() == 8).then_some(word));
    let value = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
    matches!(value, Some(0x1_0000..0x10_0000 | 0xbe00_0000..0xbf00_0000))
}

fn is_time(before: &str, word: &str, after: &str) -> bool {
    word.parse::<f64>().is_ok() && (after == " s" || before.ends_with("time=\""))
}

#[test]
fn only_times_addresses_and_elided_lines_may_differ() {
    for (expected, actual, matches) in [
        ("4 passed, in 0.06 s", "4 passed, in 1.45 s", true),
        ("4 passed, in 0.06 s", "3 passed, in 0.06 s", false),
        ("74.0% in main", "75.0% in main", false),
        ("at 0x000100b4: r4=0x1", "at 0x000100c0: r4=0x1", true),
        ("at 0x000100b4: r4=0x1", "at 0x000100b4: r4=0x2", false),
        ("00000000 e92d4010", "00000000 e92d4070", false),
        ("one\n...\nfour", "one\ntwo\nthree\nfour\n\n", true),
        ("one\n...\nfour", "one\nfour\nfive", false),
    ] {
        assert_eq!(compare(expected, actual).is_ok(), matches, "{actual}");
    }
}
