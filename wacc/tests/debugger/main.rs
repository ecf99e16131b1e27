//! `wacc debug`, driven by scripts. Each snapshot is a transcript.

use std::fs;

use assert_cmd::Command;
use tempfile::NamedTempFile;

const HERE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/debugger");

fn debugger(folder: &str, program: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wacc"));
    command.current_dir(folder).env_remove("WACC_EDITION");
    command.args(["debug", program]);
    command
}

fn file_with(text: &str) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    file
}

/// Both streams of a run of `commands`, which are parted by semicolons.
fn transcript(program: &str, input: &str, commands: &str) -> String {
    let input = file_with(input);
    let mut command = debugger(HERE, program);
    command.arg("--stdin").arg(input.path());
    let finished = command.write_stdin(commands.replace(';', "\n")).assert();
    let output = finished.success().get_output().clone();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

/// Addresses move whenever the compiler or the runtime changes.
fn without_addresses(text: &str) -> String {
    let mut parts = text.split("0x");
    let start = parts.next().unwrap().to_owned();
    parts.fold(start, |text, part| match part.split_at_checked(8) {
        Some((digits, rest)) if u32::from_str_radix(digits, 16).is_ok_and(|it| it >> 16 != 0) => {
            text + "0x........" + rest
        }
        _ => text + "0x" + part,
    })
}

macro_rules! assert_transcript {
    ($program:literal, $input:literal, $commands:literal) => {
        insta::assert_snapshot!(without_addresses(&transcript($program, $input, $commands)))
    };
}

#[test]
fn values_are_followed_as_far_as_a_cycle() {
    assert_transcript!(
        "values.wacc",
        "3",
        "b 17;run;p list;next;locals;p fst snd list + len numbers;p/x numbers;whatis mixed;\
         set numbers[2] = -1;p numbers;p numbers[3];p nothing;list;x/3dw numbers"
    );
}

#[test]
fn the_last_write_is_found_and_the_program_stays_where_it_was() {
    assert_transcript!(
        "values.wacc",
        "3",
        "b 17;run;info history;blame numbers;blame numbers[1];blame r4;blame 1 + 1;info history"
    );
}

#[test]
fn gdbs_commands_for_going_places() {
    assert_transcript!(
        "values.wacc",
        "3",
        "b factorial;ignore 1 1;info breakpoints;info watchpoints;run;display n;display/x $r0 & 0;\
         clear;clear;until;info display;undisplay 2;advance 4;info source;run < nowhere"
    );
}

#[test]
fn the_input_comes_from_the_header_or_from_run() {
    let (program, input) = (
        file_with("# Input: 41\nbegin int n = 0; read n; println n + 1 end"),
        file_with("6"),
    );
    let mut command = debugger(HERE, program.path().to_str().unwrap());
    let finished = command
        .write_stdin(format!("run\nrun < {}\n", input.path().display()))
        .assert();
    let output = String::from_utf8(finished.success().get_output().stdout.clone()).unwrap();
    assert!(
        output.contains("\n42\n") && output.contains("\n7\n"),
        "{output}"
    );
}

#[test]
fn steps_keep_to_their_frame_under_recursion() {
    assert_transcript!(
        "values.wacc",
        "3",
        "break factorial if n == 2;run;bt;delete;next;;reverse-next;step;finish;up;p n;\
         down;reverse-finish;reverse-step;;;step 2;info breakpoints"
    );
}

#[test]
fn a_run_time_error_can_be_left_backwards_without_repeating_input_or_output() {
    assert_transcript!(
        "values.wacc",
        "3",
        "run;watch numbers[1];rc;delete;watch count;rc;delete;continue;continue;rs"
    );
}

#[test]
fn setting_in_the_past_makes_a_new_future_that_replays() {
    let commands = "run;b 21;rc;set count = 2;c;delete;rc;b 24;c;p result";
    let text = transcript("values.wacc", "3", commands);
    assert!(text.contains("The recorded future is discarded"), "{text}");
    assert!(
        text.contains("\n2\n4\nProgram exited with status 0."),
        "{text}"
    );
    assert!(text.ends_with("$1 = 2\n"), "{text}");
    assert_eq!(text.matches("count? ").count(), 1, "{text}");
}

#[test]
fn assembly_needs_no_frame_information() {
    assert_transcript!(
        "recursion.s",
        "",
        "run;rn;rn;p r0;step;next 3;next;p r0;rni;stepi;bt;finish;registers r0 cpsr;disassemble"
    );
}

#[test]
fn going_back_restores_what_was_there_across_checkpoints() {
    let look = "registers r0 r1 r2 r3 sp pc;x/8xw $sp;p/d cells[0] + cells[3]";
    let commands = format!("b 7 if index == 1234;run;{look};continue;rc;{look}");
    let text = transcript("long.wacc", "", &commands);
    let state = |visit: &str| -> Vec<String> {
        let lines = visit
            .lines()
            .filter(|line| line.contains("0x") || line.starts_with('$'));
        let value = |line: &str| line[2..].split("  was").next().unwrap().trim().to_owned();
        lines.map(value).collect()
    };
    let visits: Vec<_> = text.split("Breakpoint 1,").skip(1).map(state).collect();
    assert_eq!(visits.len(), 2, "{text}");
    assert_eq!(visits[0], visits[1]);
    assert_eq!(visits[0].last().unwrap(), "= 2463");
}

#[test]
fn a_branch_that_leaves_a_return_address_is_a_call() {
    let text = transcript("linked.s", "", "b last;run;bt");
    assert!(text.contains("main at linked.s:6"), "{text}");
}

#[test]
fn history_is_bounded_but_reaches_ten_million_instructions() {
    let text = transcript("churn.s", "", "run;rc;info history");
    assert!(text.contains("instructions are forgotten"), "{text}");
    let words = text.rsplit_once("from ").unwrap().1.split([' ', '.']);
    let reach: Vec<u64> = words.filter_map(|word| word.parse().ok()).collect();
    assert!(reach[0] > 0 && reach[1] - reach[0] >= 10_000_000, "{text}");
}

#[test]
fn going_back_restores_mappings_and_their_contents() {
    let commands = "b gone;run;p *$r4;rsi;p *$r4;rc;s 11;p *$r4";
    let text = transcript("unmap.s", "", commands);
    assert!(text.contains("$1 = 42\n"), "{text}");
    assert!(text.contains("$2 = 0\n"), "{text}");
    assert_eq!(text.matches("cannot access memory").count(), 1, "{text}");
}

#[test]
fn a_script_stops_at_its_first_mistake() {
    let script = file_with("# comment\nstart\n\nbrake 3\nrun\n");
    let mut command = debugger(HERE, "recursion.s");
    let finished = command.arg("-x").arg(script.path()).assert().code(1);
    let output = finished.get_output();
    assert!(String::from_utf8_lossy(&output.stderr).contains(":4: unknown command `brake`"));
    assert!(!String::from_utf8_lossy(&output.stdout).contains("run"));
}

#[test]
fn no_line_causes_a_panic() {
    let commands = "p x/ x/9 set watch b tbreak list disas frame up down info help delete condition \
                    s n rs rn rsi rc fin rf run registers whatis bt é";
    let words = "0 1 21 -1 4294967295 2147483648 0x 0xfffffffc $ $1 $sp $pc pc cpsr numbers list n \
                 main fst len ( ) [ ] * & / % << = == , : . ' 'é' + if i s (char*) é";
    let [commands, words] = [commands, words].map(|all| Vec::from_iter(all.split_whitespace()));
    let mut random = fastrand::Rng::with_seed(1);
    let mut script = format!(
        "p {0}1;p 1{1};p {2}1",
        "(".repeat(99_999),
        "+1".repeat(99_999),
        "-".repeat(99_999)
    );
    for _ in 0..5000 {
        script += &format!(";{} ", random.choice(&commands).unwrap());
        for _ in 0..random.usize(..4) {
            script += random.choice(&words).unwrap();
            script += random.choice(["", " "]).unwrap();
        }
    }
    let text = transcript("values.wacc", "3", &(script + ";p 6 * 7"));
    assert!(text.contains(" = 42\nerror: the expression is too long"));
}

#[cfg(unix)]
#[test]
fn names_and_lines_never_drive_the_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let (program, script) = ("a\x1b]0;x\x07.wacc", "b\x1b[2J");
    let source = "begin\n  println 1 / 0 # \x1b[2J \u{202e}\nend";
    fs::write(folder.path().join(program), source).unwrap();
    let commands = "break 2\nrun\nlist\nbt\ninfo breakpoints\ninfo frame\ncontinue\np \x1b[2J";
    fs::write(folder.path().join(script), commands).unwrap();
    let mut command = debugger(folder.path().to_str().unwrap(), program);
    let output = command.args(["-x", script]).output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(text.contains(r"a\u{1b}]0;x\u{7}.wacc:2"), "{text}");
    assert!(text.contains(r"error: b\u{1b}[2J:8"), "{text}");
    assert!(!text.contains(['\x1b', '\x07', '\u{202e}']), "{text:?}");
}

#[cfg(unix)]
#[test]
fn streams_that_do_not_block_lose_nothing() {
    use std::io::{Read, Write};
    use std::os::{fd::OwnedFd, unix::net::UnixStream};

    let program =
        file_with("begin int i = 0; while i < 60000 do println 1000000 + i; i = i + 1 done end");
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    let stream = || OwnedFd::from(theirs.try_clone().unwrap());
    let mut debugger = std::process::Command::new(env!("CARGO_BIN_EXE_wacc"))
        .arg("debug")
        .arg(program.path())
        .stdin(stream())
        .stdout(stream())
        .spawn()
        .unwrap();
    drop(theirs);
    let pause = || std::thread::sleep(std::time::Duration::from_millis(400));
    pause();
    ours.write_all(b"run\nprint 40 + 2\nquit\n").unwrap();
    pause();
    let mut text = String::new();
    ours.read_to_string(&mut text).unwrap();
    assert!(debugger.wait().unwrap().success());
    assert_eq!(
        text.lines().filter(|it| it.starts_with("10")).count(),
        60000
    );
    assert!(text.contains("$1 = 42"));
}

#[test]
fn floats_are_shown_changed_watched_and_undone() {
    assert_transcript!(
        "floats.s",
        "",
        "info float;b 9 if $d1 > 10.1;run;p $d1;p/x d2;whatis $s0;x/fg $r4;watch $d1;continue;\
         reverse-stepi;set $d2 = -1e-3;p $d1 * $d2;delete;until 12;p $s1;p (int)$d1;blame $s1;\
         info float;registers s1;p $d1 & 1"
    );
}

#[test]
fn a_replay_reads_the_same_time() {
    let commands = "b 20;run;p $r4;reverse-stepi 6;continue;p $r4 == $1;x/d $sp";
    let text = transcript("floats.s", "", commands);
    assert!(text.contains("$2 = true"), "{text}");
    // The made-up clock would stand at the start of 2026.
    assert!(!text.contains("1767225600"), "{text}");
}
