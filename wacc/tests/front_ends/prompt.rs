//! The prompt in a terminal.

use std::fs;

use crate::tui::Terminal;
use crate::{WACC, sandbox};

fn open(program: &str) -> Option<Terminal> {
    Terminal::running(sandbox(), &[WACC, "debug", program])
}

impl Terminal {
    /// Sends all of `bytes` at once.
    pub(crate) fn paste(&self, bytes: &[u8]) {
        fs::write(self.directory.path().join("pasted"), bytes).unwrap();
        self.tmux(&["load-buffer", "pasted", ";", "paste-buffer", "-p"]);
    }
}

#[test]
fn pasted_lines_go_to_whoever_reads_next() {
    let Some(terminal) = open("sum.wacc") else {
        return;
    };
    terminal.paste(b"break 16\nrun\n3\nprint total * 3\nquit\n");
    terminal.wait_for("$1 = 42");
    terminal.wait_for("exit code 0\nmodes restored");
}

#[test]
fn a_long_paste_loses_no_line() {
    for flags in [&[][..], &["--tui"]] {
        let command = [&[WACC, "debug", "sum.wacc"], flags].concat();
        let Some(terminal) = Terminal::running(sandbox(), &command) else {
            return;
        };
        let lines: String = (1..=500).map(|it| format!("print {it}\n")).collect();
        terminal.paste(lines.as_bytes());
        terminal.wait_for("$500 = 500");
    }
}

#[test]
fn a_byte_that_is_not_utf8_does_not_end_the_prompt() {
    let Some(terminal) = open("sum.wacc") else {
        return;
    };
    terminal.paste(b"print 1\xff");
    terminal.wait_for("not UTF-8");
    terminal.paste(b"print 40 + 2\n");
    terminal.wait_for("$1 = 42");
}

#[test]
fn lines_are_completed_recalled_and_searched() {
    let Some(terminal) = open("sum.wacc") else {
        return;
    };
    terminal.press(&["bre", "Tab", "Space", "squ", "Tab", "Enter"]);
    terminal.wait_for("(debug) break square");
    terminal.press(&["print 7", "Enter", "Up", "Left", "1", "Enter"]);
    terminal.wait_for("$2 = 17");
    terminal.press(&["print 5", "Enter", "C-r", "t 7", "Enter"]);
    terminal.wait_for("$4 = 7");
    terminal.press(&["nonsense", "C-c"]);
    terminal.wait_for("nonsense\n(debug)");
    terminal.press(&["C-d"]);
    let screen = terminal.wait_for("exit code 0\nmodes restored");
    assert!(!screen.contains("error"), "{screen}");
}
