//! `armasm` makes the bytes that GNU as makes, and refuses what it refuses.

#[path = "assembler/compiled.rs"]
mod compiled;
#[path = "assembler/damaged.rs"]
mod damaged;
#[path = "assembler/later.rs"]
mod later;

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::path::Path;
use std::process::Command;

use armasm::isa::Instruction;
use armasm::source::Source;
use wacc_tests::oracle;

/// What gcc passes to the assembler for `-mcpu=arm1176jzf-s`.
const ARCHITECTURE: &str = "-march=armv6kz";

/// An object, or the numbers of the lines that were refused.
type Outcome = Result<Vec<u8>, BTreeSet<usize>>;

fn ours(text: &str) -> Outcome {
    let source = Source::new("test.s", text);
    let mut options = armasm::Options::default();
    options.lines = true;
    let mut reader = |name: &str| armasm::files::read_included(name, None);
    let translation = armasm::translate(&source, options, &mut reader);
    let line = |error: &armasm::Error| source.line_number(error.span().unwrap().start as usize);
    translation
        .object
        .map_err(|errors| errors.iter().map(line).collect())
}

fn theirs(assembler: &Path, text: &str) -> Outcome {
    let directory = tempfile::tempdir().unwrap();
    fs::write(directory.path().join("test.s"), text).unwrap();
    let arguments = [ARCHITECTURE, "-mfloat-abi=soft", "-meabi=5", "-W", "test.s"];
    let output = Command::new(assembler)
        .args(arguments)
        .current_dir(&directory)
        .output()
        .unwrap();
    if output.status.success() {
        return Ok(fs::read(directory.path().join("a.out")).unwrap());
    }
    let messages = String::from_utf8_lossy(&output.stderr);
    Err(messages
        .lines()
        .filter(|line| line.contains("Error"))
        .filter_map(|line| line.split(':').nth(1)?.parse().ok())
        .collect())
}

/// The bytes of the sections that are loaded, before relocation.
fn contents(object: &[u8]) -> Vec<u8> {
    let sections = goblin::elf::Elf::parse(object).unwrap().section_headers;
    let ranges = sections
        .iter()
        .filter(|section| section.is_alloc())
        .filter_map(|section| section.file_range());
    ranges.flat_map(|range| object[range].to_vec()).collect()
}

/// Assembles `text` both ways, links each object with GNU ld, and compares the contents.
fn assert_same_as_gnu(text: &str) {
    let [Some(assembler), Some(linker), Some(objdump)] = ["as", "ld", "objdump"].map(oracle::gnu)
    else {
        return;
    };
    let directory = tempfile::tempdir().unwrap();
    let [source, ours, theirs, linked] =
        ["test.s", "ours.o", "theirs.o", "linked"].map(|name| directory.path().join(name));
    let program = armasm::parse(&Source::new("test.s", text)).unwrap();
    fs::write(&ours, armasm::assemble(&program).unwrap()).unwrap();
    let image = |object| {
        oracle::output_of(
            Command::new(&linker)
                .args([
                    "-e0",
                    "--defsym=outside=0x8000",
                    "-Ttext=0x10000",
                    "-Tdata=0x900000",
                    "-o",
                ])
                .args([&linked, object]),
        );
        let dump = oracle::output_of(
            Command::new(&objdump)
                .args(["-s", "-j.text", "-j.data", "-j.rodata"])
                .arg(&linked),
        );
        String::from_utf8(dump).unwrap()
    };
    let our_image = image(&ours);
    for text in [text, &program.to_string()] {
        fs::write(&source, text).unwrap();
        oracle::output_of(
            Command::new(&assembler)
                .args([ARCHITECTURE, "-W", "-o"])
                .args([&theirs, &source]),
        );
        let their_image = image(&theirs);
        for (our_line, their_line) in our_image.lines().zip(their_image.lines()) {
            assert_eq!(our_line, their_line);
        }
        assert_eq!(our_image.len(), their_image.len());
    }
}

/// Up to 300 random instructions of each class, whether or not they are predictable.
fn random_instructions(seed: u64) -> Vec<Instruction> {
    let mut random = fastrand::Rng::with_seed(seed);
    let (mut counts, mut instructions) = (HashMap::new(), Vec::new());
    let rare = [
        0xf57f_f01f,
        0xf101_0200,
        0xe12f_ff13,
        0xe12f_ff25,
        0x0320_f001,
        0xe10f_f000,
    ];
    let words = (0..3_000_000).map(|_| {
        // Many encodings need a field of zeros or ones.
        let mask = 0xf << (4 * random.u32(..5));
        random.u32(..) & !mask | [0, mask, 0xf0f00][random.usize(..3)]
    });
    for instruction in rare
        .into_iter()
        .chain(words)
        .filter_map(Instruction::decode)
    {
        let count = counts
            .entry(std::mem::discriminant(&instruction.operation))
            .or_insert(0);
        *count += 1;
        if *count <= 300 {
            instructions.push(instruction);
        }
    }
    assert!(counts.len() >= 38, "only {} classes", counts.len());
    instructions
}

/// Both assemblers refuse the same `lines`, and make the same bytes of the others.
fn assert_same_verdicts(syntax: &str, lines: Vec<String>) {
    let Some(assembler) = oracle::gnu("as") else {
        return;
    };
    let text = format!(".syntax {syntax}; {}\n", lines.join("\n"));
    let refused = theirs(&assembler, &text).unwrap_err();
    let disputed: Vec<_> = (refused.symmetric_difference(&ours(&text).unwrap_err()))
        .map(|number| (&lines[number - 1], refused.contains(number)))
        .collect();
    assert!(
        disputed.is_empty(),
        "with whether GNU as refuses each: {disputed:?}"
    );
    let accepted: Vec<_> = (1..)
        .zip(lines)
        .filter(|line| !refused.contains(&line.0))
        .map(|line| line.1)
        .collect();
    assert!(refused.len() > 500 && accepted.len() > 2000);
    assert_same_as_gnu(&format!(".syntax {syntax}\n{}\n", accepted.join("\n")));
}

#[test]
fn random_instructions_in_unified_syntax() {
    assert_same_verdicts(
        "unified",
        random_instructions(2)
            .iter()
            .map(Instruction::to_string)
            .collect(),
    );
}

/// The condition goes last or earlier, where it may or may not belong.
#[test]
fn random_instructions_in_divided_syntax() {
    let mut random = fastrand::Rng::with_seed(3);
    let spell = |instruction: Instruction| {
        let mut text = Instruction::from(instruction.operation).to_string();
        let end = text.find(' ').unwrap_or(text.len());
        text.insert_str(
            [end, end, 3, 5][random.usize(..4)].min(end),
            instruction.condition.name(),
        );
        if random.bool() {
            text.to_uppercase()
        } else {
            text
        }
    };
    assert_same_verdicts(
        "divided",
        random_instructions(3).into_iter().map(spell).collect(),
    );
}

/// Each line of the file is a program, in which `␤` stands for a line end, `␀` for a NUL and
/// `$FILE` for the name of a file of nine bytes.
#[test]
fn oddities() {
    let Some(assembler) = oracle::gnu("as") else {
        return;
    };
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "nop; nop\n").unwrap();
    let differs = |case: &&str| {
        let text = case
            .replace('␤', "\n")
            .replace('␀', "\0")
            .replace("$FILE", &file.path().to_string_lossy())
            + "\n";
        let [ours, theirs] = [ours(&text), theirs(&assembler, &text)]
            .map(|outcome| outcome.ok().map(|object| contents(&object)));
        ours != theirs
    };
    let disputed: Vec<_> = include_str!("assembler/oddities.txt")
        .lines()
        .filter(differs)
        .collect();
    assert!(disputed.is_empty(), "{disputed:#?}");
}

#[test]
fn gnu_tools_read_the_line_table() {
    let Some(addr2line) = oracle::gnu("addr2line") else {
        return;
    };
    let file = tempfile::NamedTempFile::new().unwrap();
    for (text, expected) in [
        (
            "nop\n\n.rept 2\nnop\n.endr\nnop",
            ["test.s:1", "test.s:3", "test.s:3", "test.s:6"],
        ),
        (
            ".file 7 \"a.wacc\"\n.loc 7 9 2\nnop; nop\n.loc 7 4\nnop; nop",
            ["a.wacc:9", "a.wacc:9", "a.wacc:4", "a.wacc:4"],
        ),
    ] {
        fs::write(&file, ours(text).unwrap()).unwrap();
        let places = oracle::output_of(
            Command::new(&addr2line)
                .arg("-se")
                .arg(file.path())
                .args(["0", "4", "8", "c"]),
        );
        assert_eq!(
            String::from_utf8(places)
                .unwrap()
                .lines()
                .collect::<Vec<_>>(),
            expected
        );
    }
}

#[test]
fn pools_expressions_and_sections() {
    assert_same_as_gnu(include_str!("assembler/dialect.s"));
}
