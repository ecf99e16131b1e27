//! Builds and runs a program both ways.

use std::fs::{self, File};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Command, Output};

use armemu::{Program, Streams};
use armlink::{Error, Input};
use tempfile::TempDir;
use wacc_tests::oracle;

/// A file's name and its text, in C or assembly.
pub type SourceFile<'a> = (&'a str, &'a str);

pub struct Tools {
    gcc: PathBuf,
    qemu: PathBuf,
    directory: TempDir,
}

/// Standard output and the exit code, as a shell reports it.
type Behaviour = (Vec<u8>, i32);

impl Tools {
    pub fn find() -> Option<Self> {
        Some(Self {
            gcc: oracle::gnu("gcc")?,
            qemu: oracle::find("qemu-arm")?,
            directory: TempDir::new().unwrap(),
        })
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.directory.path().join(name);
        fs::write(&path, contents).unwrap();
        path
    }

    fn gcc(&self, arguments: &[&str]) {
        let mut command = Command::new(&self.gcc);
        command
            .current_dir(&self.directory)
            .args(["-w", "-marm", "-mcpu=arm1176jzf-s"]);
        oracle::output_of(command.args(arguments));
    }

    /// Returns the names of the objects.
    pub fn compile(&self, sources: &[SourceFile], flags: &[&str]) -> Vec<String> {
        let compile = |&(name, text): &SourceFile| {
            self.write(name, text);
            let object = format!("{name}.o");
            self.gcc(&[flags, &["-c", name, "-o", &object]].concat());
            object
        };
        sources.iter().map(compile).collect()
    }

    pub fn link(&self, objects: &[String]) -> Result<Vec<u8>, Vec<Error>> {
        let read = |name| fs::read(self.directory.path().join(name)).unwrap();
        let files: Vec<_> = objects.iter().map(|name| (name, read(name))).collect();
        let inputs: Vec<_> = files
            .iter()
            .map(|(name, bytes)| Input { name, bytes })
            .collect();
        Ok(armlink::link(&inputs, &armlink::Options::default())?.bytes)
    }

    /// Checks that the objects behave as they do with glibc, once for each argument, and returns
    /// the exit codes.
    pub fn compare(&self, objects: &[String], arguments: &[&str], input: &str) -> Vec<i32> {
        let names: Vec<_> = objects.iter().map(String::as_str).collect();
        self.gcc(
            &[
                &["-static", "-z", "noexecstack", "-o", "gnu"],
                &names[..],
                &["-lm"],
            ]
            .concat(),
        );
        let ours = self.link(objects).unwrap();
        let compare = |&argument: &&str| {
            let (expected, expected_code) = self.run_with_glibc(argument, input);
            let (output, code) = emulate(&ours, argument, input);
            let lines = |text: &[u8]| -> Vec<_> {
                let lines = text.split(|&byte| byte == b'\n');
                lines.map(|line| line.escape_ascii().to_string()).collect()
            };
            for (ours, glibcs) in lines(&output).iter().zip(&lines(&expected)) {
                assert_eq!(ours, glibcs, "with the argument {argument:?}");
            }
            assert_eq!(
                (output.len(), code),
                (expected.len(), expected_code),
                "{argument:?}"
            );
            code
        };
        arguments.iter().map(compare).collect()
    }

    /// Runs the objects with our library, for what glibc lacks or does differently.
    pub fn run_on_qemu(&self, objects: &[String]) -> Output {
        let executable = self.write("ours", self.link(objects).unwrap());
        fs::set_permissions(&executable, fs::Permissions::from_mode(0o755)).unwrap();
        let mut qemu = Command::new(&self.qemu);
        qemu.current_dir(&self.directory)
            .arg(executable)
            .output()
            .unwrap()
    }

    fn run_with_glibc(&self, argument: &str, input: &str) -> Behaviour {
        let output = Command::new(&self.qemu)
            .current_dir(&self.directory)
            .args(["gnu", argument])
            .stdin(File::open(self.write("input", input)).unwrap())
            .output()
            .unwrap();
        let signalled = output.status.signal().map(|signal| 128 + signal);
        (output.stdout, signalled.or(output.status.code()).unwrap())
    }
}

fn emulate(executable: &[u8], argument: &str, input: &str) -> Behaviour {
    let (mut input, mut output, mut error) = (input.as_bytes(), Vec::new(), Vec::new());
    let streams = Streams::new(&mut input, &mut output, &mut error);
    let program = Program::load(executable, &["ours", argument]).unwrap();
    let report = program.run(&armemu::Options::default(), streams).unwrap();
    (output, report.outcome.exit_code().into())
}
