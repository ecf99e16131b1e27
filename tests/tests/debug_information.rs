//! `-g`: it changes no code, its call frames are right, and gdb understands all of it.

use std::ops::Range;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use armemu::{Engine, Program, Streams};
use goblin::elf::Elf;
use goblin::elf::program_header::PT_LOAD;
use rayon::prelude::*;
use wacc::{OptLevel, Source};
use wacc_tests::oracle;
use wacc_tests::programs::{Case, LEVELS};

const VALUES: &str = "begin
  int pick(int[][] rows, int depth) is
    if depth == 0 then
      return rows[1][5]
    else
      int result = call pick(rows, depth - 1);
      return result + 1
    fi
  end
  int[] row = [1, 2, 3];
  int[][] rows = [row, row];
  string name = \"wacc\";
  char letter = 'x';
  bool[] flags = [true, false];
  pair(int, pair) tail = newpair(2, null);
  pair(int, pair) list = newpair(1, tail);
  int count = 7;
  int spare = -1;
  begin
    bool count = true;
    println count
  end;
  int last = call pick(rows, 2);
  println last
end
";

fn described(case: &Case, level: OptLevel) -> wacc::Options {
    let mut options = case.options(level);
    options.debug_info = true;
    options
}

fn for_random_programs(seeds: u64, test: impl Fn(&Case, OptLevel) + Sync) {
    let cases = (0..seeds).into_par_iter().map(Case::random);
    cases.for_each(|case| LEVELS.into_iter().for_each(|level| test(&case, level)));
}

/// The address and bytes of each segment, less the ELF header, which counts the sections.
fn loaded(executable: &[u8]) -> Vec<(u64, &[u8])> {
    let elf = Elf::parse(executable).unwrap();
    let segments = elf.program_headers.iter().filter(|it| it.p_type == PT_LOAD);
    let contents = segments.map(|segment| {
        let range = segment.file_range();
        let start = range.start.max(elf.header.e_ehsize.into()).min(range.end);
        (segment.p_vaddr, &executable[start..range.end])
    });
    contents.collect()
}

fn debug_ranges(executable: &[u8]) -> Vec<Range<usize>> {
    let elf = Elf::parse(executable).unwrap();
    let sections = elf.section_headers.iter();
    let debugging = sections.filter(|it| elf.shdr_strtab[it.sh_name].starts_with(".debug_"));
    debugging
        .filter_map(|section| section.file_range())
        .collect()
}

fn debug_sections(executable: &[u8]) -> Vec<&[u8]> {
    let ranges = debug_ranges(executable).into_iter();
    ranges.map(|range| &executable[range]).collect()
}

fn from_text(assembly: &str, functions: bool) -> Vec<u8> {
    let mut options = armasm::Options::default();
    (options.lines, options.functions) = (functions, functions);
    let source = Source::new("program.s", assembly);
    let translation = armasm::translate(&source, options, &mut |_| Err(String::new()));
    let (name, bytes) = ("program.o", &translation.object.unwrap());
    let inputs = [armlink::Input { name, bytes }];
    armlink::link(&inputs, &Default::default()).unwrap().bytes
}

fn backtrace_after(steps: u64, executable: &[u8], input: &str) -> Vec<u32> {
    let mut options = armemu::Options::default();
    (options.engine, options.max_steps) = (Engine::Interp, Some(steps));
    options.backtrace = true;
    options.error_status = Some(255);
    let (mut input, mut output, mut error) = (input.as_bytes(), Vec::new(), Vec::new());
    let streams = Streams::new(&mut input, &mut output, &mut error);
    let program = Program::load(executable, &["program"]).unwrap();
    program.run(&options, streams).unwrap().backtrace
}

#[test]
fn it_changes_nothing_that_is_loaded_and_survives_being_text() {
    for_random_programs(40, |case, level| {
        let plain = wacc::build(&case.source, case.options(level)).unwrap();
        let with_dwarf = wacc::build(&case.source, described(case, level)).unwrap();
        assert!(with_dwarf.len() > plain.len());
        assert!(
            loaded(&plain) == loaded(&with_dwarf),
            "{}",
            case.source.text()
        );
        let text = wacc::assembly(&case.source, described(case, level)).unwrap();
        let assembled = from_text(&text, false);
        let name = case.source.name();
        assert!(
            debug_sections(&assembled) == debug_sections(&with_dwarf),
            "{name}"
        );
    });
}

/// The compiler's directives and the analysis of its code are independent accounts of a frame.
#[test]
fn stated_and_inferred_frames_agree_and_reach_main() {
    for_random_programs(12, |case, level| {
        let stated = wacc::build(&case.source, described(case, level)).unwrap();
        let text = wacc::assembly(&case.source, case.options(level)).unwrap();
        let [analysed, inferred] = [false, true].map(|functions| from_text(&text, functions));
        let elf = Elf::parse(&stated).unwrap();
        let named = |name| {
            let mut symbols = elf.syms.iter();
            let symbol = symbols.find(|symbol| &elf.strtab[symbol.st_name] == name);
            symbol.map(|it| it.st_value as u32..(it.st_value + it.st_size) as u32)
        };
        let roots = ["main", "_start"].map(|name| named(name).unwrap());
        for steps in (1..30).map(|root| root * root + 6).chain([1 << 20]) {
            let [stated, analysed, inferred] =
                [&stated, &analysed, &inferred].map(|it| backtrace_after(steps, it, &case.input));
            let context = format!("{} at {level:?} after {steps}", case.source.name());
            assert_eq!(stated, analysed, "{context}");
            assert_eq!(stated, inferred, "{context}");
            let is_root = |call| roots.iter().any(|root| root.contains(call));
            assert!(stated.last().is_none_or(is_root), "{context}: {stated:x?}");
        }
    });
}

#[test]
fn optimisation_does_not_move_an_error_to_another_line() {
    let Some(addr2line) = oracle::gnu("addr2line") else {
        return;
    };
    let cases = (0..60).into_par_iter().map(Case::random);
    cases.filter(|case| case.exit_code == 255).for_each(|case| {
        let lines = LEVELS.map(|level| {
            let executable = wacc::build(&case.source, described(&case, level)).unwrap();
            let file = tempfile::NamedTempFile::new().unwrap();
            std::fs::write(&file, &executable).unwrap();
            let calls = backtrace_after(u64::MAX, &executable, &case.input);
            let mut lookup = Command::new(&addr2line);
            lookup.arg("-e").arg(file.path());
            lookup.args(calls.iter().map(|call| format!("{call:x}")));
            let places = String::from_utf8(oracle::output_of(&mut lookup)).unwrap();
            let numbers = places
                .lines()
                .map(|place| place.rsplit(':').next()?.parse().ok());
            numbers.flatten().find(|&line: &u32| line > 0).unwrap()
        });
        assert_eq!(lines, [lines[0]; 3], "{}", case.source.name());
    });
}

#[test]
fn frame_directives_mean_what_they_do_to_gnu_as() {
    let (Some(gnu_as), Some(readelf)) = (oracle::gnu("as"), oracle::gnu("readelf")) else {
        return;
    };
    let directives = [
        "def_cfa_offset 8",
        "offset lr, -4",
        "rel_offset 4, 0",
        "remember_state",
        "adjust_cfa_offset 16",
        "def_cfa fp, 4",
        "register r5, r6",
        "restore_state",
        "adjust_cfa_offset 4",
        "def_cfa_register r7",
        "restore r4, lr",
        "undefined r8",
    ];
    let body = directives
        .map(|directive| format!("nop\n.cfi_{directive}\n"))
        .concat();
    let text = format!(".cfi_sections .debug_frame\n.cfi_startproc\n{body}nop\n.cfi_endproc\n");
    let folder = tempfile::tempdir().unwrap();
    let [source, ours, theirs] = ["in.s", "ours.o", "theirs.o"].map(|it| folder.path().join(it));
    std::fs::write(&source, &text).unwrap();
    oracle::output_of(Command::new(gnu_as).arg(&source).arg("-o").arg(&theirs));
    let program = armasm::parse(&Source::new("in.s", text)).unwrap();
    std::fs::write(&ours, armasm::assemble(&program).unwrap()).unwrap();
    let [ours, theirs] = [ours, theirs].map(|object| {
        let dump = oracle::output_of(Command::new(&readelf).arg("-wF").arg(object));
        let dump = String::from_utf8(dump).unwrap();
        dump.split_once(" pc=").unwrap().1.to_owned()
    });
    assert_eq!(ours, theirs);
}

fn values_program() -> Vec<u8> {
    let case = Case::new("values.wacc", VALUES.to_owned(), String::new());
    wacc::build(&case.source, described(&case, OptLevel::O0)).unwrap()
}

#[test]
fn damaged_debug_information_still_gives_the_first_frame() {
    let intact = values_program();
    let first = backtrace_after(1 << 20, &intact, "")[0];
    let mut random = fastrand::Rng::with_seed(1);
    for range in debug_ranges(&intact) {
        for _ in 0..100 {
            let mut damaged = intact.clone();
            for _ in 0..3 {
                damaged[random.usize(range.clone())] = random.u8(..);
            }
            assert_eq!(backtrace_after(1 << 20, &damaged, "")[0], first);
        }
    }
}

/// What gdb prints for `commands`, with the program running under QEMU.
fn gdb_session(executable: &[u8], commands: &[&str]) -> Option<String> {
    let (qemu, gdb) = (oracle::find("qemu-arm")?, oracle::find("gdb-multiarch")?);
    let folder = tempfile::tempdir().unwrap();
    let (program, socket) = (folder.path().join("program"), folder.path().join("socket"));
    armasm::files::write(&program, executable, armasm::files::Mode::Executable).unwrap();
    let mut server = Command::new(qemu);
    server.arg("-g").arg(&socket).arg(&program);
    let mut server = server
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    wait_for(&socket);
    let mut client = Command::new(gdb);
    client
        .current_dir(&folder)
        .args(["-batch", "-nx", "program"]);
    for command in ["set print address off", "target remote ./socket"]
        .iter()
        .chain(commands)
    {
        client.args(["-ex", command]);
    }
    let output = client.output();
    let _ = server.kill();
    server.wait().unwrap();
    Some(String::from_utf8(output.unwrap().stdout).unwrap())
}

fn wait_for(path: &Path) {
    for _ in (0..3000).take_while(|_| !path.exists()) {
        std::thread::sleep(Duration::from_millis(10));
    }
}

fn assert_in_order(transcript: &str, expected: &[&str]) {
    let mut rest = transcript;
    for piece in expected {
        let missing = || panic!("no {piece:?} in its place in:\n{transcript}");
        rest = rest.split_once(piece).unwrap_or_else(missing).1;
    }
}

#[test]
fn gdb_shows_values_scopes_and_frames() {
    let commands = [
        "break values.wacc:21",
        "continue",
        "info locals",
        "print rows[1][2]",
        "print list.fst",
        "whatis list",
        "next",
        "print count",
        "break __wacc_exit",
        "continue",
        "backtrace",
    ];
    let Some(transcript) = gdb_session(&values_program(), &commands) else {
        return;
    };
    let expected = [
        "count = true\nspare = -1\ncount = 7\n",
        "{true, false}\nletter = 120 'x'\n",
        "\"wacc\"\n",
        "{1, 2, 3}\n$1 = 3\n$2 = 1\ntype = pair(int, pair)\n",
        "$3 = 7\n",
        "__wacc_bad_index ()",
        "pick (rows=..., depth=0) at values.wacc:4",
        "pick (rows=..., depth=1) at values.wacc:6",
        "pick (rows=..., depth=2) at values.wacc:6",
        "main () at values.wacc:23",
    ];
    assert_in_order(&transcript, &expected);
}

#[test]
fn gdb_unwinds_assembly_that_has_no_directives() {
    let assembly = ".global main
main:   push {r4, lr}
        bl outer
        pop {r4, pc}
outer:  b late
late:   push {r0, lr}
        push {r1}
        bl leaf
leaf:   mov r3, lr
        mov lr, #0
        ldr r0, [lr]";
    let Some(transcript) = gdb_session(&from_text(assembly, true), &["continue", "backtrace"])
    else {
        return;
    };
    let expected = [
        "#0  leaf () at program.s:11",
        "outer () at program.s:8",
        "main () at program.s:3",
    ];
    assert_in_order(&transcript, &expected);
}

/// Checks that after each of many instructions from `start`, gdb finds `main` and `sum` is 28 there.
fn assert_main_is_kept(executable: &[u8], start: &str, sum: &str) {
    const STEPS: usize = 400;
    let show = format!(r#"printf "sum %d\n", {sum}"#);
    let steps = ["stepi", "select-frame function main", &show].repeat(STEPS);
    if let Some(transcript) = gdb_session(executable, &[&[start, "continue"], &steps[..]].concat())
    {
        assert_eq!(
            transcript.matches("sum 28\n").count(),
            STEPS,
            "{transcript}"
        );
    }
}

#[test]
fn gdb_keeps_main_inside_the_runtime() {
    let source = "begin
      int a = 1; int b = 2; int c = 3; int d = 4; int e = 5; int f = 6; int g = 7;
      while true do
        pair(int, int) both = newpair(a, b); println both; free both;
        print g / c + f % d; read e; println \"text\"
      done
    end";
    let case = Case::new("calls.wacc", source.to_owned(), String::new());
    let executable = wacc::build(&case.source, described(&case, OptLevel::O0)).unwrap();
    assert_main_is_kept(&executable, "tbreak 4", "a + b + c + d + e + f + g");
}

#[test]
fn gdb_keeps_main_inside_the_c_library() {
    let assembly = r#".global main
main:   push {r4-r10, lr}
        mov r4, #1; mov r5, #2; mov r6, #3; mov r7, #4; mov r8, #5; mov r9, #6; mov r10, #7
again:  mov r0, #40; bl malloc; bl free
        mov r0, #100; mov r1, #7; bl __aeabi_idivmod
        mov r1, #3; bl __aeabi_idiv
        ldr r0, =format; ldr r2, =format; bl printf
        b again
format: .asciz "%5d %s\n""#;
    let sum = "$r4 + $r5 + $r6 + $r7 + $r8 + $r9 + $r10";
    assert_main_is_kept(&from_text(assembly, true), "tbreak *again", sum);
    assert!(debug_sections(&from_text(assembly, false)).is_empty());
}
