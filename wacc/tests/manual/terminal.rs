//! Examples with `--tui`, in a tmux server of the test's own.

use std::thread;
use std::time::{Duration, Instant};

use crate::sandbox::{PATIENCE, Sandbox};
use crate::{Verdict, transcript};

const TMUX: &str = "tmux -u -f /dev/null -S tmux.socket";

pub struct Terminal<'sandbox>(&'sandbox Sandbox);

impl<'sandbox> Terminal<'sandbox> {
    /// Starts `command` on a screen of 80 by 24, and waits for the debugger's prompt.
    pub fn open(command: &str, sandbox: &'sandbox Sandbox) -> Result<Self, String> {
        sandbox.write("terminal.sh", command);
        let terminal = Self(sandbox);
        sandbox.succeeds(&format!("{TMUX} new-session -d -x 80 -y 24 sh terminal.sh"))?;
        terminal.wait_for("...\n(debug)\n...")?;
        Ok(terminal)
    }

    pub fn type_line(&self, line: &str) -> Verdict {
        self.0.succeeds(&format!("{TMUX} send-keys '{line}' Enter"))
    }

    pub fn wait_for(&self, expected: &str) -> Verdict {
        let deadline = Instant::now() + PATIENCE;
        loop {
            let screen = self.0.run(&format!("{TMUX} capture-pane -p"), "");
            screen.success("tmux capture-pane")?;
            match transcript::compare(expected, &screen.output) {
                Err(_) if Instant::now() < deadline => thread::sleep(Duration::from_millis(20)),
                verdict => return verdict,
            }
        }
    }
}

impl Drop for Terminal<'_> {
    fn drop(&mut self) {
        self.0.run(&format!("{TMUX} kill-server"), "");
    }
}
