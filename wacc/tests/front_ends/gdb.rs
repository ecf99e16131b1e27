//! Scripts for gdb-multiarch, which is given nothing but the address of the server.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read};
use std::net::{TcpListener, TcpStream};
use std::path::PathBuf;
use std::process::{Child, ChildStderr, Command, Stdio};

use tempfile::TempDir;
use wacc_tests::oracle;

use crate::{WACC, eventually, sandbox};

struct Server {
    process: Child,
    messages: BufReader<ChildStderr>,
    address: String,
    directory: TempDir,
}

impl Server {
    fn start(program: &str) -> Self {
        let directory = sandbox();
        fs::write(directory.path().join("input"), "3\n").unwrap();
        let mut process = Command::new(WACC)
            .args(["debug", "--gdb", "0", "--stdin", "input", program])
            .current_dir(&directory)
            .stdout(File::create(directory.path().join("output")).unwrap())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut messages = BufReader::new(process.stderr.take().unwrap());
        let mut invitation = String::new();
        while !invitation.contains("gdb-multiarch") {
            let count = messages.read_line(&mut invitation).unwrap();
            assert_ne!(count, 0, "{invitation}");
        }
        let (_, address) = invitation.split_once("target remote ").unwrap();
        let address = address.trim_end_matches(['\'', '\n']).to_owned();
        assert!(address.starts_with("127.0.0.1:"), "{address}");
        Self {
            process,
            messages,
            address,
            directory,
        }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.directory.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Starts gdb on the commands of `script`. All that it says goes to the file `transcript`.
    fn connect(&self, script: &[(&str, &str)]) -> Option<Child> {
        let transcript = File::create(self.path("transcript")).unwrap();
        let mut gdb = Command::new(oracle::find("gdb-multiarch")?);
        gdb.args([
            "-batch",
            "-nx",
            "-ex",
            &format!("target remote {}", self.address),
        ]);
        for (command, _) in script {
            gdb.args(["-ex", &format!("echo (gdb) {command}\\n"), "-ex", command]);
        }
        gdb.current_dir(&self.directory)
            .env_remove("DEBUGINFOD_URLS");
        gdb.stdout(transcript.try_clone().unwrap())
            .stderr(transcript);
        Some(gdb.stdin(Stdio::null()).spawn().unwrap())
    }

    /// Checks that the reply to each command holds the text beside it, and gives the exit code.
    fn check(&mut self, mut gdb: Child, script: &[(&str, &str)]) -> i32 {
        let ended = |process: &mut Child| process.try_wait().unwrap();
        eventually(|| ended(&mut gdb).ok_or_else(|| self.read("transcript")));
        let transcript = self.read("transcript");
        let replies: Vec<_> = transcript.split("(gdb) ").skip(1).collect();
        assert_eq!(replies.len(), script.len(), "{transcript}");
        for (reply, (command, expected)) in replies.iter().zip(script) {
            let is_right = reply[command.len()..].contains(expected);
            assert!(
                is_right,
                "`{command}` should say `{expected}`:\n{transcript}"
            );
        }
        self.exit_code()
    }

    fn exit_code(&mut self) -> i32 {
        let status = eventually(|| {
            self.process
                .try_wait()
                .unwrap()
                .ok_or("still serving".into())
        });
        status.code().unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

fn assert_session(program: &str, script: &[(&str, &str)], output: &str, exit_code: i32) {
    let mut server = Server::start(program);
    let Some(gdb) = server.connect(script) else {
        return;
    };
    assert_eq!(server.check(gdb, script), exit_code);
    assert_eq!(server.read("output"), output);
}

#[test]
fn gdb_steps_through_source_and_shows_variables() {
    let script = [
        ("break sum.wacc:12", "line 12"),
        ("continue", "int term = call square(count);"),
        ("print count", "= 3"),
        ("step", "square (side=3) at sum.wacc:3"),
        ("next", "return area"),
        ("info locals", "area = 9"),
        ("backtrace", "main () at sum.wacc:12"),
        ("finish", "main () at sum.wacc:12"),
        ("delete", ""),
        ("hbreak square if side == 1", "Hardware assisted breakpoint"),
        ("continue", "square (side=1)"),
        ("up", "sum.wacc:12"),
        ("set var total = 40", ""),
        ("continue", "exited with code 051"),
    ];
    assert_session("sum.wacc", &script, "how many?\n41\n", 41);
}

#[test]
fn gdb_watches_and_steps_in_both_directions() {
    let script = [
        ("tbreak 11", ""),
        ("continue", "while count > 0"),
        ("watch total", "atchpoint 2: total"),
        ("continue", "Old value = 0\nNew value = 9"),
        ("continue", "Old value = 9\nNew value = 13"),
        ("reverse-continue", "Old value = 13\nNew value = 9"),
        ("frame", "total = total + term"),
        ("delete", ""),
        ("tbreak 12", ""),
        ("continue", "int term = call square(count)"),
        ("next", "total = total + term"),
        ("reverse-next", "int term = call square(count)"),
        ("tbreak 4", ""),
        ("reverse-continue", "return area"),
        ("reverse-step", "int area = side * side"),
        ("reverse-continue", "No more reverse-execution history"),
        ("continue", "exited with code 016"),
    ];
    assert_session("sum.wacc", &script, "how many?\n14\n", 14);
}

#[test]
fn gdb_stops_right_beside_the_store_to_watched_memory() {
    let script = [
        ("watch *(long long *) &cell", "Hardware watchpoint"),
        ("continue", "New value = 1\n"),
        ("frame", "mov r0, #2"),
        ("continue", "New value = 8589934593\n"),
        ("frame", "bx lr"),
        ("reverse-continue", "New value = 1\n"),
        ("frame", "str r0, [r1, #4]"),
        ("reverse-continue", "New value = 0\n"),
        ("frame", "str r0, [r1]"),
        ("delete", ""),
        ("continue", "exited with code 02"),
    ];
    assert_session("stores.s", &script, "", 2);
}

#[test]
fn gdb_goes_back_from_a_fault() {
    let script = [
        ("continue", "SIGSEGV"),
        ("x/i $pc", "ldr\tr0, [r1]"),
        ("x/x 0", "Cannot access memory"),
        ("reverse-stepi", "mov r1, #0"),
        ("continue", "received signal SIGSEGV"),
        ("continue", "terminated with signal SIGSEGV"),
    ];
    assert_session("null.s", &script, "", 139);
}

#[test]
fn gdb_repairs_a_register_and_detaches() {
    let script = [
        ("continue", "SIGSEGV"),
        ("set $r0 = 7", ""),
        ("set $pc = $pc + 4", ""),
        ("detach", "detached"),
    ];
    assert_session("null.s", &script, "", 7);
}

#[test]
fn gdb_stops_at_a_run_time_error() {
    let script = [
        ("continue", "SIGABRT"),
        ("backtrace", "main () at divide.wacc:3"),
        ("kill", "killed"),
    ];
    assert_session("divide.wacc", &script, "", 137);
}

#[test]
fn gdb_can_fetch_no_file_but_the_executable() {
    let script = [
        ("remote get /program copy", ""),
        ("file copy", ""),
        ("info line square", "sum.wacc"),
        ("remote get input stolen", "No such file"),
        ("remote put input /program", "Read-only"),
        ("kill", "killed"),
    ];
    assert_session("sum.wacc", &script, "", 137);
}

#[test]
fn gdb_interrupts_an_endless_loop() {
    let script = [
        ("continue", "SIGINT"),
        ("frame", "spin.wacc:3"),
        ("kill", "killed"),
    ];
    let mut server = Server::start("spin.wacc");
    let Some(gdb) = server.connect(&script) else {
        return;
    };
    eventually(|| match &*server.read("output") {
        "spinning\n" => Ok(()),
        _ => Err(server.read("transcript")),
    });
    oracle::output_of(Command::new("sh").args(["-c", &format!("kill -INT {}", gdb.id())]));
    assert_eq!(server.check(gdb, &script), 137);
}

#[test]
fn a_lost_connection_is_an_error() {
    let mut server = Server::start("spin.wacc");
    drop(TcpStream::connect(&server.address).unwrap());
    assert_eq!(server.exit_code(), 1);
    let mut message = String::new();
    server.messages.read_to_string(&mut message).unwrap();
    assert!(message.contains("lost the connection to gdb"), "{message}");
}

#[test]
fn a_port_in_use_is_an_error() {
    let occupant = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = occupant.local_addr().unwrap().port().to_string();
    let mut command = Command::new(WACC);
    command.args(["debug", "--gdb", &port, "sum.wacc"]);
    let output = command.current_dir(sandbox().path()).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(message.contains(&format!("cannot listen on 127.0.0.1:{port}")));
}

#[test]
fn a_watchpoint_outlives_calls_of_the_runtime() {
    let script = [
        ("tbreak 8", ""),
        ("continue", "println"),
        ("watch count", "atchpoint 2: count"),
        ("continue", "Old value = 0\nNew value = 3"),
        ("kill", ""),
    ];
    assert_session("sum.wacc", &script, "how many?\n", 137);
}

#[test]
fn gdb_reads_and_writes_floating_point_registers() {
    let script = [
        ("break floats.s:9", "line 9"),
        ("continue", "vmul.f64"),
        ("print $d1", "10.4"),
        ("x/i $pc", "vmul.f64\td1, d1, d2"),
        ("set $d2 = 2", ""),
        ("stepi 3", "mov r0, #0"),
        ("print $s1", "41.59"),
        ("print/x $fpscr", "0x10"),
        ("continue", "exited normally"),
    ];
    assert_session("floats.s", &script, "", 0);
}
