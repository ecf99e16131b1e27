//! A scratch folder, and a shell in it that finds the tools of this build.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use tempfile::TempDir;
use wacc_tests::oracle;

use crate::{ROOT, TOOLS, Verdict, page};

/// Only an example that hangs comes near this.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// The Raspberry Pi is a folder, and its processor is `armemu`. Being functions, these hide the
/// real commands, so that no example reaches the network.
const PRELUDE: &str = r#"
exec 2>&1
scp() { mkdir -p "${2%:}" && cp "$1" "${2%:}"; }
ssh() { (cd "$1" && shift && armemu "$@"); }
"#;

pub struct Sandbox(TempDir);

pub struct Finished {
    /// Standard output and standard error, as a terminal would show them.
    pub output: String,
    pub code: i32,
}

impl Sandbox {
    pub fn new() -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        for name in page::entries("examples").map(|file| format!("examples/{file}")) {
            let text = fs::read_to_string(Path::new(ROOT).join(&name)).unwrap();
            sandbox.write(&name, &text);
        }
        sandbox
    }

    /// Whether all that `commands` need is here. If it is not, the test says that it skipped.
    pub fn can_run(commands: &str) -> bool {
        if cfg!(not(unix)) {
            return skip("examples need a Unix shell");
        }
        commands.split_whitespace().all(|word| match word {
            "--tui" => oracle::find("tmux").is_some(),
            "gdb-multiarch" | "nvim" => oracle::find(word).is_some(),
            "ssh" => is_built("armemu"),
            _ => !TOOLS.contains(&word) || is_built(word),
        })
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// A shell for `script`, which knows nothing of the user's own settings.
    pub fn shell(&self, script: &str) -> Command {
        let mut search_path = vec![tool_folder().to_owned()];
        search_path.extend(env::split_paths(&env::var_os("PATH").unwrap()));
        let mut shell = Command::new("sh");
        shell.arg("-c").arg(format!("{PRELUDE}{script}"));
        shell.current_dir(&self.0).env_clear();
        shell.env("PATH", env::join_paths(search_path).unwrap());
        shell.env("HOME", self.0.path());
        shell
    }

    pub fn run(&self, script: &str, input: &str) -> Finished {
        let mut shell = assert_cmd::Command::from_std(self.shell(script));
        let ended = shell.write_stdin(input).timeout(PATIENCE).output().unwrap();
        Finished {
            output: String::from_utf8_lossy(&[ended.stdout, ended.stderr].concat()).into_owned(),
            code: ended.status.code().unwrap_or(-1),
        }
    }

    pub fn succeeds(&self, script: &str) -> Verdict {
        self.run(script, "").success(script)
    }
}

impl Finished {
    pub fn success(&self, command: &str) -> Verdict {
        match self.code {
            0 => Ok(()),
            code => Err(format!("`{command}` exits with {code}:\n{}", self.output)),
        }
    }
}

pub fn tool(name: &str) -> PathBuf {
    tool_folder().join(format!("{name}{}", env::consts::EXE_SUFFIX))
}

fn tool_folder() -> &'static Path {
    Path::new(env!("CARGO_BIN_EXE_wacc")).parent().unwrap()
}

/// Cargo builds the other crates' binaries beside `wacc` only when it tests those crates too.
pub fn is_built(name: &str) -> bool {
    let exists = tool(name).is_file();
    assert!(exists || env::var_os("CI").is_none(), "{name} is not built");
    exists || skip(&format!("only `cargo test --workspace` builds {name}"))
}

fn skip(reason: &str) -> bool {
    // Unlike `eprintln!`, this is not captured by the test harness.
    let _ = writeln!(io::stderr(), "skipped an example of the manual: {reason}");
    false
}
