//! Instructions and programs survive the trip through words and through text.

use std::collections::HashSet;

use armasm::isa::*;
use armasm::program::{Expression, Program, Statement, SymbolType};
use armasm::source::Source;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// Random words that decode, with their instructions. Many encodings need whole fields of zeros or
/// ones, so each group of four bits is often one of those.
fn random_instructions(attempts: usize) -> impl Iterator<Item = (u32, Instruction)> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..attempts).filter_map(move |_| {
        let word = (0..8).fold(0, |word, _| {
            word << 4 | [0, 15, random.u32(..16), random.u32(..16)][random.usize(..4)]
        });
        Some((word, Instruction::decode(word)?))
    })
}

fn parse(text: &str) -> Result<Program, Vec<armasm::Error>> {
    armasm::parse(&Source::new("test.s", text))
}

#[test]
fn words_survive_decoding_printing_and_parsing() {
    let mut kinds = HashSet::new();
    for (word, instruction) in random_instructions(400_000) {
        assert_eq!(instruction.encode(), word);
        let operation = instruction.operation;
        if matches!(
            operation,
            Operation::Branch { .. } | Operation::CallThumb { .. }
        ) || word as u16 == 0 && matches!(operation, Operation::Multiple { .. })
        {
            continue;
        }
        match parse(&format!(".syntax unified\n{instruction}")) {
            // As in GNU as, `msr` cannot be told how to rotate its constant.
            Err(_) if matches!(operation, Operation::WriteStatus { .. }) && word & 0xf00 != 0 => {}
            Ok(program) => assert_eq!(program.statements(), [instruction.into()], "{instruction}"),
            Err(errors) => assert!(
                ["even register", "unpredictable", "not aligned"]
                    .iter()
                    .any(|reason| errors[0].to_string().contains(reason)),
                "{instruction}: {}",
                errors[0]
            ),
        }
        kinds.insert(std::mem::discriminant(&operation));
    }
    assert!(
        kinds.len() >= 32,
        "only {} kinds of operation were tried",
        kinds.len()
    );
}

#[test]
fn words_outside_the_model_do_not_decode() {
    // movw, sdiv, vadd.f32, cpsid, mrs from spsr, ldm with `^`, ldrht
    for word in [
        0xe300_0001,
        0xe710_f211,
        0xee30_0a81,
        0xf10c_0080,
        0xe14f_0000,
        0xe8d0_0006,
        0xe0f1_00b0,
    ] {
        assert_eq!(Instruction::decode(word), None, "{word:#x}");
    }
}

#[test]
fn statements_are_small() {
    assert!(size_of::<Instruction>() <= 16);
    assert!(size_of::<Statement>() <= 40);
}

fn program_holding(text: &str, number: i32) -> Program {
    let mut program = Program::new();
    let [main, message, puts] = ["main", ".Lmessage", "puts"].map(|name| program.symbol(name));
    let (condition, rd) = (Condition::Ne, Register::R0);
    program.comment(text);
    program.extend([
        Statement::Global(main),
        Statement::Type(main, SymbolType::Function),
        Statement::Label(main),
        Statement::LoadLiteral {
            condition,
            rd,
            value: number.into(),
        },
        Statement::LoadLiteral {
            condition,
            rd,
            value: Expression::Symbol(message, number),
        },
        Statement::LoadAddress {
            condition,
            rd,
            target: main.into(),
        },
        Statement::Branch {
            condition,
            link: true,
            target: puts.into(),
        },
        Statement::Pool,
    ]);
    program.end_symbol(main);
    program.section(".rodata.message");
    let bytes = program.text(text);
    program.extend([
        Statement::Label(message),
        Statement::Bytes(bytes),
        Statement::align(2),
        Statement::word(main),
    ]);
    program
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_rotated_byte_is_an_immediate(byte: u8, half_rotation in 0..16u32) {
        let value = u32::from(byte).rotate_right(2 * half_rotation);
        prop_assert_eq!(Immediate::new(value).map(Immediate::value), Some(value));
    }

    #[test]
    fn a_program_and_its_text_make_the_same_object(text in r#"(?s)(.|[\n\r"\\;0]|/\*){0,20}"#, number: i32) {
        let program = program_holding(&text, number);
        let reparsed = parse(&program.to_string()).unwrap();
        prop_assert_eq!(armasm::assemble(&reparsed).unwrap(), armasm::assemble(&program).unwrap());
    }
}
