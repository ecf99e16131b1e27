//! The `wacc` command as a user meets it: its files, its streams and its exit codes.

mod commands;
mod files;
#[cfg(unix)]
mod host_faults;
mod processors;

use std::fs;

use assert_cmd::Command;
use tempfile::TempDir;

const HELLO: &str = "begin\n  println \"hello\"; # greet\n  exit 1 + 2 * 3\nend\n";

/// A directory that holds `hello.wacc`, in which commands run.
struct Sandbox(TempDir);

struct Finished {
    code: i32,
    stdout: String,
    stderr: String,
}

impl Sandbox {
    fn new() -> Self {
        let sandbox = Sandbox(TempDir::new().unwrap());
        sandbox.write("hello.wacc", HELLO);
        sandbox
    }

    fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn files(&self) -> Vec<String> {
        let mut names: Vec<_> = (fs::read_dir(&self.0).unwrap())
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wacc"));
        command.current_dir(&self.0).args(arguments.split(' '));
        command
            .env_remove("WACC_EDITION")
            .env_remove("CLICOLOR_FORCE");
        command
    }

    fn pipe(&self, input: &str, arguments: &str) -> Finished {
        let output = self.command(arguments).write_stdin(input).output().unwrap();
        Finished {
            code: output.status.code().unwrap(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    fn wacc(&self, arguments: &str) -> Finished {
        self.pipe("", arguments)
    }
}

impl Finished {
    #[track_caller]
    fn gives(&self, code: i32, stdout: &str) {
        assert_eq!(
            (self.code, &*self.stdout, &*self.stderr),
            (code, stdout, "")
        );
    }

    #[track_caller]
    fn fails(&self, code: i32, message: &str) -> &Self {
        assert_eq!((self.code, &*self.stdout), (code, ""), "{}", self.stderr);
        assert!(self.stderr.contains(message), "{}", self.stderr);
        assert!(!self.stderr.contains('\x1b'), "colour in a pipe");
        self
    }
}
