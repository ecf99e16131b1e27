//! Runs the user's own compiler on a test, and takes the assembly that it leaves.

use std::ffi::OsString;
use std::io::{self, PipeReader, Read};
use std::path::{self, Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::Ordering;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{env, iter, thread};

use armasm::files;
use armasm::source::Source;

use super::host;
use super::record::Failure;
use super::scratch::Scratch;
use super::text::titled;
use crate::diagnostics::Phase;
use crate::edition::Edition;

const MAX_PRINTED_BYTES: u64 = 16 << 10;

/// Polling slows from the first to the second, so that a quick compiler is not kept waiting.
const SHORTEST_PAUSE: Duration = Duration::from_micros(250);
const LONGEST_PAUSE: Duration = Duration::from_millis(10);

/// A daemon that has left the process group may hold the pipe open for ever.
const PIPE_PATIENCE: Duration = Duration::from_millis(250);

pub(crate) struct Compiler {
    /// A shell command in which `$1` is the test.
    script: String,
    edition: Edition,
    scratch: Scratch,
}

impl Compiler {
    /// Prepares to run `command` on `tests`, as if in the working directory.
    pub(crate) fn new(command: &str, edition: Edition, tests: &[PathBuf]) -> io::Result<Self> {
        let outputs = tests.iter().map(|test| assembly_name(test)).collect();
        Ok(Compiler {
            script: script(command),
            edition,
            scratch: Scratch::new(env::current_dir()?, &outputs)?,
        })
    }

    /// The assembly for `test`, or `None` if it was due a `rejection` and got it.
    pub(super) fn compile(
        &self,
        test: &Path,
        rejection: Option<Phase>,
        limits: &armemu::Options,
    ) -> Result<Option<Source>, Failure> {
        let cannot_run = |error| Failure::new(format!("cannot run the compiler: {error}"));
        let folder = self.scratch.folder().map_err(cannot_run)?;
        let (status, printed) = self.run(test, folder.path(), limits).map_err(cannot_run)?;
        let fail = |reason: String| {
            let printed = String::from_utf8_lossy(&printed);
            Failure::new(reason).with(&titled("the compiler printed", &printed))
        };
        let Some(status) = status else {
            return Err(fail("the compiler reached the time limit".to_owned()));
        };
        let expected = match rejection {
            None => 0,
            Some(Phase::Syntax) => 100,
            Some(Phase::Semantic) => 200,
        };
        match (status.code(), host::fatal_signal(status)) {
            (Some(code), _) if code == expected => {}
            (Some(code), None) => {
                let reason = format!("the compiler exited with {code}, expected {expected}");
                return Err(fail(reason));
            }
            (_, signal) => {
                let signal = signal.unwrap_or("a signal");
                return Err(fail(format!("the compiler crashed with {signal}")));
            }
        }
        match rejection {
            Some(_) => Ok(None),
            None => read_assembly(folder.path(), test).map(Some).map_err(fail),
        }
    }

    /// How the compiler ended, unless it had to be stopped, and the start of what it printed.
    fn run(
        &self,
        test: &Path,
        folder: &Path,
        limits: &armemu::Options,
    ) -> io::Result<(Option<ExitStatus>, Vec<u8>)> {
        let (reader, writer) = io::pipe()?;
        let printed = listen(reader)?;
        let mut command = Command::new("sh");
        command
            .args(["-c", &self.script, "sh"])
            .arg(path::absolute(test)?)
            .current_dir(folder)
            .env("WACC_EDITION", self.edition.to_string())
            .stdin(Stdio::null())
            .stdout(writer.try_clone()?)
            .stderr(writer);
        host::start_group(&mut command);
        let mut child = command.spawn()?;
        // It holds our end of the pipe open.
        drop(command);
        let status = wait(&mut child, limits);
        host::kill_group(&mut child);
        child.wait()?;
        let chunks = iter::from_fn(|| printed.recv_timeout(PIPE_PATIENCE).ok());
        Ok((status?, chunks.flatten().collect()))
    }
}

/// Puts `$1` for each `{}`, quoted to suit its place, so that the shell never parses the path.
fn script(command: &str) -> String {
    if !command.contains("{}") {
        return format!("{} \"$1\"", command.trim_end());
    }
    let (mut script, mut quote) = (String::new(), None);
    let mut characters = command.chars().peekable();
    while let Some(character) = characters.next() {
        if character == '{' && characters.next_if_eq(&'}').is_some() {
            script += match quote {
                None => r#""$1""#,
                Some('"') => "${1}",
                Some(_) => r#"'"$1"'"#,
            };
            continue;
        }
        script.push(character);
        match (character, quote) {
            ('\\', None | Some('"')) => script.extend(characters.next()),
            ('\'' | '"', None) => quote = Some(character),
            _ if quote == Some(character) => quote = None,
            _ => {}
        }
    }
    script
}

/// Passes on the start of what comes through the pipe, and drains the rest so that no writer waits.
fn listen(mut pipe: PipeReader) -> io::Result<Receiver<Vec<u8>>> {
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let mut start = pipe.by_ref().take(MAX_PRINTED_BYTES);
        let mut buffer = [0; 4096];
        while let Ok(count @ 1..) = start.read(&mut buffer) {
            let _ = sender.send(buffer[..count].to_vec());
        }
        drop(sender);
        let _ = io::copy(&mut pipe, &mut io::sink());
    })?;
    Ok(receiver)
}

fn wait(child: &mut Child, limits: &armemu::Options) -> io::Result<Option<ExitStatus>> {
    let started = Instant::now();
    loop {
        let status = child.try_wait()?;
        let waited = started.elapsed();
        let is_late = limits.timeout.is_some_and(|timeout| waited >= timeout);
        let is_interrupted = (limits.interrupt.iter()).any(|flag| flag.load(Ordering::Relaxed));
        if status.is_some() || is_late || is_interrupted {
            return Ok(status);
        }
        thread::sleep((waited / 8).clamp(SHORTEST_PAUSE, LONGEST_PAUSE));
    }
}

fn assembly_name(test: &Path) -> OsString {
    let stem = Path::new(test.file_stem().unwrap_or_default());
    stem.with_added_extension("s").into()
}

fn read_assembly(folder: &Path, test: &Path) -> Result<Source, String> {
    let name = assembly_name(test);
    let (path, name) = (folder.join(&name), name.to_string_lossy());
    // A pipe or a device might never end.
    if !path.is_file() {
        return Err(format!(
            "the compiler left no {name} in its working directory"
        ));
    }
    // Messages use the short name, since the scratch folder will be gone.
    let source = files::read_source(&path).map_err(|error| error.to_string())?;
    Ok(Source::new(name, source.bytes()))
}
