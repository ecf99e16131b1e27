//! The command: its files, its faults and its exit codes.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use assert_cmd::assert::OutputAssertExt;
use tempfile::TempDir;

const ARMASM: &str = env!("CARGO_BIN_EXE_armasm");
const SOURCE: &str = "nop\n.space 100000, 1\n";

/// A folder that holds a source, `prog.s`, and an old output, `prog.o`.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("prog.s", SOURCE);
        folder.write("prog.o", "old");
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn file_count(&self) -> usize {
        self.0.path().read_dir().unwrap().count()
    }

    fn armasm(&self, arguments: &str) -> Command {
        let mut command = Command::new(ARMASM);
        command.current_dir(&self.0).args(arguments.split(' '));
        command
    }
}

#[track_caller]
fn assert_fails(command: &mut Command, cause: &str) {
    let failure = command.assert().code(1);
    let report = String::from_utf8_lossy(&failure.get_output().stderr);
    assert!(report.contains(cause), "{report}");
}

#[test]
fn a_path_may_have_spaces_and_accents() {
    let folder = Folder::new();
    folder.write("mon résumé.s", ".include \"la fête.s\"");
    folder.write("la fête.s", SOURCE);
    folder.armasm("--").arg("mon résumé.s").assert().success();
    assert_eq!(folder.read("mon résumé.o"), crate::object(SOURCE));
}

#[test]
fn an_empty_source_assembles_as_it_does_in_gnu_as() {
    let folder = Folder::new();
    folder.write("empty.s", "");
    folder.armasm("empty.s").assert().success().stderr("");
    assert_eq!(folder.read("empty.o"), crate::object(""));
    assert_fails(&mut folder.armasm("--disassemble empty.s"), "it is empty");
}

#[test]
fn a_failure_keeps_the_old_output() {
    let folder = Folder::new();
    folder.write("faulty.s", "mvo r0, r1");
    assert_fails(&mut folder.armasm("faulty.s -o prog.o"), "`mvo`");
    assert_fails(&mut folder.armasm("lost.s -o prog.o"), "cannot read lost.s");
    assert_fails(&mut folder.armasm("prog.s -o lost/prog.o"), "cannot write");
    assert_eq!(
        (folder.read("prog.o"), folder.file_count()),
        ("old".into(), 3)
    );
}

#[test]
fn an_output_never_overwrites_an_input() {
    let folder = Folder::new();
    folder.write("text.s", ".include \"prog.s\"");
    folder.write("data.s", ".incbin \"prog.s\"");
    fs::hard_link(folder.path("prog.s"), folder.path("twin")).unwrap();
    let cause = "is an input, and would be overwritten";
    for arguments in [
        "prog.s -o ./prog.s",
        "prog.s -o twin",
        "text.s -o prog.s",
        "data.s -o twin",
    ] {
        assert_fails(&mut folder.armasm(arguments), cause);
    }
    let redirected = fs::File::open(folder.path("prog.s")).unwrap();
    assert_fails(folder.armasm("- -o prog.s").stdin(redirected), cause);
    assert_eq!(folder.read("prog.s"), SOURCE.as_bytes());
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let folder = Folder::new();
    for arguments in [
        "--help",
        "prog.s -o -",
        "prog.s --listing",
        "--disassemble prog.o",
    ] {
        let (_, closed) = std::io::pipe().unwrap();
        let mut command = folder.armasm(arguments);
        command.stdout(closed).assert().success().stderr("");
    }
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::symlink;
    use std::os::unix::process::ExitStatusExt;

    use nix::sys::signal::{Signal, kill};
    use nix::unistd::Pid;

    use super::*;

    #[test]
    fn a_symbolic_link_is_followed() {
        let folder = Folder::new();
        symlink("prog.s", folder.path("to-source")).unwrap();
        symlink("prog.o", folder.path("to-object")).unwrap();
        assert_fails(&mut folder.armasm("prog.s -o to-source"), "is an input");
        folder.armasm("prog.s -o to-object").assert().success();
        assert_eq!(folder.read("prog.o"), crate::object(SOURCE));
    }

    #[test]
    fn a_folder_is_neither_a_source_nor_an_output() {
        let folder = Folder::new();
        assert_fails(&mut folder.armasm(". -o prog.o"), "is a directory");
        assert_fails(&mut folder.armasm("prog.s -o ."), "is a directory");
    }

    #[test]
    fn a_write_that_fails_half_way_leaves_only_the_old_output() {
        let folder = Folder::new();
        let mut shell = Command::new("sh");
        shell.args(["-c", "ulimit -f 8; exec \"$0\" prog.s", ARMASM]);
        assert_fails(
            shell.current_dir(&folder.0),
            "cannot write prog.o: file too large",
        );
        assert_eq!(
            (folder.read("prog.o"), folder.file_count()),
            ("old".into(), 2)
        );
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_full_device_is_an_error() {
        let full = fs::File::options().write(true).open("/dev/full").unwrap();
        assert_fails(
            Folder::new().armasm("prog.s -o -").stdout(full),
            "no space left",
        );
    }

    #[test]
    fn a_request_to_stop_during_a_write_leaves_no_temporary_file() {
        let folder = Folder::new();
        folder.write("prog.s", ".space 64 << 20");
        let mut child = folder.armasm("prog.s").spawn().unwrap();
        while child.try_wait().unwrap().is_none() {
            if folder.file_count() > 2 {
                kill(Pid::from_raw(child.id().cast_signed()), Signal::SIGTERM).unwrap();
                break;
            }
        }
        // On a busy machine the write may be over before it is seen.
        let status = child.wait().unwrap();
        assert!(status.success() || status.signal() == Some(Signal::SIGTERM as i32));
        assert_eq!(
            (folder.read("prog.o").len() >> 20, folder.file_count()),
            (64, 2)
        );
    }
}

#[cfg(unix)]
#[test]
fn no_escape_sequence_of_the_users_is_printed() {
    const ESCAPES: &str = "\x1b]0;\x07\u{9b}\u{202e}";
    let folder = Folder::new();
    let write = |name: &str, text: &str| {
        folder.write(&name.replace('%', ESCAPES), &text.replace('%', ESCAPES));
    };
    write(
        "good%.s",
        "\u{feff}.section \".%\", \"ax\"\n\"%\": b . @ %\n",
    );
    write(
        "bad%.s",
        "\"%\": \"%\": nop\n.error \"%\"\n.include \"%\"\n.rept 1\nmov \"%\"\n.endr\n",
    );
    for arguments in [
        "good%.s --listing -o good.o",
        "--disassemble good.o",
        "--disassemble good%.s",
        "good%.s -o good%.s",
        "good%.s -o lost%/a.o",
        "bad%.s",
        "lost%.s",
        "prog.s --%",
    ] {
        let mut command = folder.armasm(&arguments.replace('%', ESCAPES));
        command.env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR");
        let output = command.output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        let is_raw = text.contains("\x1b]") || text.contains(['\x07', '\u{9b}', '\u{202e}']);
        assert!(text.contains("]0;") && !is_raw, "{arguments}: {text:?}");
    }
}

#[cfg(unix)]
#[test]
fn standard_streams_that_do_not_block_are_waited_for() {
    use std::io::{Read, Write};
    use std::os::{fd::OwnedFd, unix::net::UnixStream};

    let (mut ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    let mut child = (Folder::new().armasm("- -o -").current_dir("."))
        .stdin(OwnedFd::from(theirs.try_clone().unwrap()))
        .stdout(OwnedFd::from(theirs))
        .spawn()
        .unwrap();
    ours.write_all(b".space 4000000, 1\n").unwrap();
    ours.shutdown(std::net::Shutdown::Write).unwrap();
    assert!(ours.read_to_end(&mut Vec::new()).unwrap() > 4_000_000);
    assert!(child.wait().unwrap().success());
}

#[test]
fn cpu_sets_where_the_directives_start() {
    let folder = Folder::new();
    folder.write("prog.s", "vneg.f32 s0, s0\n");
    assert_fails(&mut folder.armasm("prog.s"), "--cpu arm1176jzf-s");
    folder
        .armasm("--cpu arm1176jzf-s prog.s")
        .assert()
        .success();
    folder.write("prog.s", "sdiv r0, r1\nvfma.f64 d31, d0, d0\n");
    assert_fails(
        &mut folder.armasm("--cpu arm1176jzf-s prog.s"),
        "--cpu cortex-a7",
    );
    folder.armasm("--cpu cortex-a76 prog.s").assert().success();
    folder.write("prog.s", ".arch armv6\nsdiv r0, r1\n");
    assert_fails(
        &mut folder.armasm("--cpu cortex-a7 prog.s"),
        "remove the directive",
    );
    folder.armasm("--cpu pentium prog.s").assert().code(2);
}
