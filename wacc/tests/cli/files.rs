//! Files as people save them, and files that are not programs at all.

use super::*;

/// Prints `ok`, as its header says. With `exit 0` changed, it has a mistake at 7:7.
const PROGRAM: &str = "# Output:\n# ok\n#\n\nbegin # café\n\tprintln \"ok\";\n\texit 0\nend\n";

/// `text` as several editors would save it.
fn savings(text: &str) -> [(&'static str, Vec<u8>); 10] {
    let windows = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    [
        ("plain", text.into()),
        ("no final newline", text.trim_end().into()),
        ("Latin-1", text.chars().map(|letter| letter as u8).collect()),
        ("CR", text.replace('\n', "\r").into()),
        ("CR, then LF", (text.replace('\n', "\r") + "\n").into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("unmarked UTF-16", utf16(text, u16::to_le_bytes)),
        ("CRLF", windows.into()),
        ("byte-order mark", marked.into()),
    ]
}

#[test]
fn every_saving_runs_passes_its_header_and_formats() {
    let sandbox = Sandbox::new();
    for (saving, bytes) in savings(PROGRAM) {
        sandbox.write("saved.wacc", bytes);
        for _ in ["as saved", "formatted"] {
            sandbox.wacc("run saved.wacc").gives(0, "ok\n");
            let report = sandbox.wacc("test saved.wacc").stdout;
            assert!(report.contains("1 passed, 0 failed"), "{saving}: {report}");
            sandbox.wacc("fmt saved.wacc").gives(0, "");
        }
    }
}

#[test]
fn every_saving_has_the_same_lines_and_columns() {
    let sandbox = Sandbox::new();
    for (_, bytes) in savings(&PROGRAM.replace("exit 0", "exit true")) {
        sandbox.write("saved.wacc", bytes);
        sandbox.wacc("run saved.wacc").fails(200, "saved.wacc:7:7");
        let json = sandbox.wacc("check --message-format json saved.wacc");
        assert!(json.stdout.contains(r#""start":{"column":7,"line":7}"#));
    }
    for (saving, bytes) in savings(&PROGRAM.replace("exit 0", "exit 1 / 0")) {
        sandbox.write("saved.wacc", bytes);
        let failed = sandbox.wacc("run saved.wacc").stderr;
        assert!(failed.contains("saved.wacc:7:9"), "{saving}: {failed}");
    }
}

#[test]
fn paths_may_have_spaces_and_accents() {
    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.0.path().join("mes données")).unwrap();
    let path = "mes données/déjà vu.wacc";
    sandbox.write(path, PROGRAM);
    let wacc = |arguments, path| sandbox.command(arguments).arg(path).assert().success();
    wacc("run", path).stdout("ok\n");
    wacc("test", "mes données");
    wacc("build -g --emit asm", path);
    wacc("run", "déjà vu.s").stdout("ok\n");
}

#[test]
fn pasted_characters_are_named_with_their_replacements() {
    let sandbox = Sandbox::new();
    for (statement, name, mended) in [
        ("println “hi”", "curly", "println \"hi\""),
        ("println ‘a’", "curly", "println 'a'"),
        ("println\u{a0}1", "no-break space", "println 1"),
    ] {
        let finished = sandbox.pipe(&format!("begin {statement} end"), "check -");
        finished.fails(100, name).fails(100, mended);
    }
}

#[test]
fn what_is_no_program_gets_its_cause() {
    let sandbox = Sandbox::new();
    sandbox.write("empty.wacc", "");
    sandbox.write("remarks.wacc", "# to do\n");
    sandbox.write("notes.wacc", "%PDF-1.7\n");
    sandbox.write("prog.asm", ".global main\nmain: bx lr\n");
    sandbox.write("prog.c", "#include <stdio.h>\nint main() { return 0; }\n");
    for command in ["run", "build", "check", "fmt"] {
        let wacc = |file| sandbox.wacc(&format!("{command} {file}"));
        wacc("empty.wacc").fails(100, "the file is empty\n");
        wacc("remarks.wacc").fails(100, "empty but for comments");
        wacc("notes.wacc").fails(1, "it is a PDF");
        wacc("prog.asm").fails(1, "is not named as assembly");
        wacc("prog.c").fails(1, "prog.c is not WACC");
    }
    fs::create_dir(sandbox.0.path().join("folder.wacc")).unwrap();
    sandbox
        .wacc("run folder.wacc")
        .fails(1, "folder.wacc: is a directory");
    sandbox.write("prog.s", "main: bx lr\n");
    sandbox.wacc("test prog.s").fails(1, "prog.s is not WACC");
    sandbox.write("hello.txt", HELLO);
    sandbox.wacc("run hello.txt").gives(7, "hello\n");
}

#[test]
fn source_past_the_limit_is_refused_unread() {
    let sandbox = Sandbox::new();
    let file = fs::File::create(sandbox.0.path().join("huge.wacc")).unwrap();
    file.set_len((64 << 20) + 1).unwrap();
    sandbox.wacc("run huge.wacc").fails(1, "limit of 64 MiB");
}

#[cfg(unix)]
#[test]
fn escape_sequences_are_shown_and_not_sent() {
    const ESCAPE: &str = "\x1b]0;t\x07\u{9b}";
    let sandbox = Sandbox::new();
    let broken = format!("begin while f(\"{ESCAPE}\") do {ESCAPE} done end");
    sandbox.write(&format!("broken{ESCAPE}.wacc"), broken);
    sandbox.write(&format!("untidy{ESCAPE}.wacc"), "begin skip end");
    for arguments in [
        "check broken@.wacc",
        "check broken@.wacc --message-format json",
        "check absent@.wacc",
        "build broken@.wacc",
        "build hello.wacc -o absent@/out",
        "build hello.wacc --emit @",
        "fmt --check untidy@.wacc",
        "fmt --@",
        "prog@.wacc",
    ] {
        let mut command = sandbox.command(&arguments.replace('@', ESCAPE));
        // With colour, nothing strips the sequences on their way out.
        let output = command.env("CLICOLOR_FORCE", "1").output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(text.contains("]0;t"), "{arguments}: {text:?}");
        for command in ["\x1b]", "\x07", "\u{9b}"] {
            assert!(!text.contains(command), "{arguments}: {text:?}");
        }
    }
}
