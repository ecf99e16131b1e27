//! `armasm` makes the bytes that GNU as makes.

use std::fs;
use std::process::Command;

use armasm::isa::{Instruction, Operation};
use armasm::source::Source;
use wacc_tests::oracle;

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
                .args(["-march=armv6k", "-W", "-o"])
                .args([&theirs, &source]),
        );
        let their_image = image(&theirs);
        for (our_line, their_line) in our_image.lines().zip(their_image.lines()) {
            assert_eq!(our_line, their_line);
        }
        assert_eq!(our_image.len(), their_image.len());
    }
}

/// GNU as refuses some unpredictable uses of registers, which a sample must therefore avoid.
fn is_predictable(instruction: Instruction) -> bool {
    let text = instruction.to_string();
    let awkward = ["pc", "lr", "{}"].iter().any(|word| text.contains(word));
    let words = text
        .split(|letter: char| !letter.is_ascii_alphanumeric())
        .skip(1);
    let registers: Vec<_> = words
        .filter(|word| word.starts_with('r') || *word == "sp")
        .collect();
    match instruction.operation {
        Operation::CallThumb { .. } | Operation::Branch { .. } => false,
        _ if awkward || armasm::parse(&Source::new("test.s", text.as_str())).is_err() => false,
        // GNU as has no way to spell an `msr` constant with a rotation other than the least.
        Operation::WriteStatus { .. } => text.matches(',').count() == 1,
        Operation::Swap { .. } | Operation::StoreExclusive { .. } => {
            (1..registers.len()).all(|end| !registers[..end].contains(&registers[end]))
        }
        _ => true,
    }
}

#[test]
fn random_instructions() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut seen = std::collections::HashMap::new();
    let mut text =
        ".syntax unified\nclrex\nsetend be\nmrs r1, cpsr\nbx r3\nblx r4\nbxj r5\nyield\nnop\n"
            .to_owned();
    for _ in 0..3_000_000 {
        // Many encodings need a field of zeros or ones.
        let mask = 0xf << (4 * random.u32(..5));
        let word = random.u32(..) & !mask | [0, mask, 0xf0f00][random.usize(..3)];
        let Some(instruction) = Instruction::decode(word) else {
            continue;
        };
        let count = seen
            .entry(std::mem::discriminant(&instruction.operation))
            .or_insert(0);
        if *count < 300 && is_predictable(instruction) {
            *count += 1;
            text += &format!("{instruction}\n");
        }
    }
    assert!(text.lines().count() > 5000);
    assert_same_as_gnu(&text);
}

#[test]
fn pools_expressions_and_sections() {
    assert_same_as_gnu(include_str!("assembler/dialect.s"));
}
