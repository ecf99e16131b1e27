//! The TUI in a terminal, which is a tmux server of the test's own.

use std::path::PathBuf;
use std::process::{self, Command};
use std::time::Duration;
use std::{env, fs, io, panic, thread};

use tempfile::TempDir;
use wacc_tests::oracle;

use crate::{WACC, eventually, sandbox};

/// Runs the debugger, and then says how it ended and whether the terminal is as it was.
const WRAPPER: &str = r#"
echo "the shell's screen"
modes=$(stty -g)
sh -c 'echo $$ > pid; exec "$@"' sh "$@"
echo "exit code $?"
[ "$modes" = "$(stty -g)" ] && echo "modes restored"
read -r _
"#;

pub(crate) struct Terminal {
    tmux: PathBuf,
    pub(crate) directory: TempDir,
}

impl Terminal {
    fn open(program: &str) -> Option<Self> {
        Self::running(sandbox(), &[WACC, "debug", "--tui", program])
    }

    pub(crate) fn running(directory: TempDir, command: &[&str]) -> Option<Self> {
        let terminal = Self {
            tmux: oracle::find("tmux")?,
            directory,
        };
        let session = ["new-session", "-d", "-x", "80", "-y", "24"];
        terminal.tmux(&[&session[..], &["sh", "-c", WRAPPER, "sh"], command].concat());
        terminal.wait_for("(debug)");
        Some(terminal)
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.tmux);
        command.args(["-u", "-f", "/dev/null", "-S"]);
        command.arg(self.directory.path().join("socket"));
        command.current_dir(&self.directory);
        command
    }

    pub(crate) fn tmux(&self, arguments: &[&str]) -> String {
        String::from_utf8(oracle::output_of(self.command().args(arguments))).unwrap()
    }

    pub(crate) fn press(&self, keys: &[&str]) {
        self.tmux(&[&["send-keys"], keys].concat());
    }

    #[track_caller]
    pub(crate) fn wait_for(&self, text: &str) -> String {
        eventually(|| match self.tmux(&["capture-pane", "-p"]) {
            screen if screen.contains(text) => Ok(screen),
            screen => Err(format!("no `{text}` in:\n{screen}")),
        })
    }

    #[track_caller]
    fn assert_restored(&self, exit_code: u8) {
        let screen = self.wait_for("modes restored");
        assert!(screen.starts_with("the shell's screen\n"), "{screen}");
        assert!(
            screen.contains(&format!("exit code {exit_code}\n")),
            "{screen}"
        );
        let state = self.tmux(&["display-message", "-p", "#{alternate_on} #{cursor_flag}"]);
        assert_eq!(state, "0 1\n");
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.command().arg("kill-server").status();
    }
}

#[test]
fn a_program_is_fed_stepped_and_resized() {
    let Some(terminal) = Terminal::open("sum.wacc") else {
        return;
    };
    terminal.press(&["break 13", "Enter", "run", "Enter"]);
    terminal.wait_for("input>");
    terminal.wait_for("│ how many?");
    terminal.press(&["3", "Enter"]);
    terminal.wait_for("●>13     total = total + term;");
    terminal.press(&["F6"]);
    terminal.wait_for(">14     count = count - 1");
    terminal.press(&["S-F6"]);
    terminal.wait_for("●>13");
    for (width, height, landmark) in [("3", "2", ""), ("132", "50", "18 end")] {
        terminal.tmux(&["resize-window", "-x", width, "-y", height]);
        terminal.wait_for(landmark);
    }
    terminal.press(&["delete 1", "Enter", "continue", "Enter"]);
    terminal.wait_for("│ 14\n");
    terminal.press(&["C-d"]);
    terminal.wait_for("modes restored");
}

#[test]
fn ctrl_c_interrupts_a_loop_and_quit_restores_the_terminal() {
    let Some(terminal) = Terminal::open("spin.wacc") else {
        return;
    };
    terminal.press(&["run", "Enter"]);
    terminal.wait_for("│ spinning");
    terminal.press(&["C-c"]);
    terminal.wait_for("main at spin.wacc:3");
    terminal.press(&["quit", "Enter"]);
    terminal.assert_restored(0);
}

#[test]
fn sigterm_restores_the_terminal() {
    let Some(terminal) = Terminal::open("sum.wacc") else {
        return;
    };
    terminal.press(&["run", "Enter"]);
    terminal.wait_for("input>");
    let mut kill = Command::new("sh");
    kill.args(["-c", "kill -TERM $(cat pid)"]);
    oracle::output_of(kill.current_dir(&terminal.directory));
    terminal.assert_restored(143);
}

/// The test starts a copy of itself in the terminal, where it is the debugger, and another of its
/// threads panics.
#[test]
fn a_panic_restores_the_terminal_and_leaves_its_message() {
    const IS_COPY: &str = "WACC_TEST_IS_THE_DEBUGGER";
    if env::var_os(IS_COPY).is_some() {
        thread::spawn(|| {
            while !fs::exists("trigger").unwrap() {
                thread::sleep(Duration::from_millis(10));
            }
            assert!(panic::catch_unwind(|| panic!("the planted bug")).is_err());
            process::exit(101);
        });
        let mut options = armemu::cli::DebugOptions::default();
        options.tui = true;
        let elf = fs::read("main").unwrap();
        let launch = armemu::cli::Launch::new(&elf, &["main"]);
        launch
            .debug(&options, &Default::default(), &mut io::sink())
            .unwrap();
        return;
    }
    let directory = sandbox();
    let mut build = Command::new(WACC);
    build.args(["build", "-g", "sum.wacc", "-o", "main"]);
    oracle::output_of(build.current_dir(&directory));
    let (own_path, mark) = (env::current_exe().unwrap(), format!("{IS_COPY}=1"));
    let copy = [
        "env",
        "RUST_BACKTRACE=0",
        &mark,
        own_path.to_str().unwrap(),
        "--nocapture",
        "a_panic_restores",
    ];
    let Some(terminal) = Terminal::running(directory, &copy) else {
        return;
    };
    fs::write(terminal.directory.path().join("trigger"), "").unwrap();
    terminal.assert_restored(101);
    terminal.wait_for("the planted bug");
}

#[test]
fn without_a_terminal_it_says_so() {
    let mut command = Command::new(WACC);
    command.args(["debug", "--tui", "sum.wacc"]);
    let output = command.current_dir(sandbox().path()).output().unwrap();
    assert_eq!((output.status.code(), &*output.stdout), (Some(1), &[][..]));
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(message.contains("--tui needs a terminal"), "{message}");
}
