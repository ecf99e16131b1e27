//! What came after the base set: ARMv7's integer instructions, and floating point.

use armasm::isa::{AnyInstruction, AnyOperation, Condition};
use fastrand::Rng;

use super::damaged::{OPERANDS, damage, verdicts};
use super::*;

const PI_2: &str = ".cpu cortex-a7; .fpu vfpv4";

/// The forms that no instruction is displayed in. Each `?` stands for a condition.
const OTHER_FORMS: &str = "\
    mov? r1, #0x1234; movw? r1, #:lower16:1b; movt? r1, #:upper16:elsewhere+4; sdiv? r1, r2; dmb; \
    movt? r1, #:upper16:0x12345678; dsb ishst; dmb OSH; isb; bfi? r1, #0, #2, #3; \
    vadd?.f32 s1, s2; vmla?.f64 d1, d2; vfms?.f32 s1, s2; vmov? s1, s2; vmov?.f32 s1, r2; \
    vmov?.f64 d1, r2, r3; vmov? r1, d2[1]; vmov? s1, #2.5; vmov?.f64 d1, #-3; vcmp?.f32 s1, #0.0; \
    vmov?.f32 s1, #1.0e+1; vldr?.64 d1, [r2, #8]; vldr?.f32 s1, 1b; vstr? d1, 1b; vldr? s1, =5; \
    vldr? d1, =0x123456789; vldr? s1, =0x40000000; vldm? r1, {s2, s3}; vpush?.64 {d8, d9-d11}; \
    vpop? {q4-q5}; vmrs? r1, fpexc; vmsr? fpexc, r1; fmstat?; fmrx? r1, fpscr; fmxr? fpscr, r1; \
    fmrs? r1, s2; fmsr? s1, r2; fmrrd? r1, r2, d3; fmdrr? d1, r2, r3; fmrrs? r1, r2, {s3, s4}; \
    fmsrr? {s1, s2}, r3, r4; fmrdl? r1, d2; fmrdh? r1, d2; fmdlr? d1, r2; fmdhr? d1, r2; \
    fcvtds? d1, s2; fcvtsd? s1, d2";

/// The older mnemonics that come in both precisions, whose letter `%` stands for.
const OLDER_FORMS: &str = "\
    fadd%? %1, %2, %3; fsub%? %1, %2, %3; fmul%? %1, %2, %3; fnmul%? %1, %2, %3; fdiv%? %1, %2, %3; \
    fmac%? %1, %2, %3; fnmac%? %1, %2, %3; fmsc%? %1, %2, %3; fnmsc%? %1, %2, %3; ffma%? %1, %2, %3; \
    ffnma%? %1, %2, %3; fcpy%? %1, %2; fabs%? %1, %2; fneg%? %1, %2; fsqrt%? %1, %2; fcmp%? %1, %2; \
    fcmpe%? %1, %2; fcmpz%? %1; fcmpez%? %1; fconst%? %1, #112; fld%? %1, [r2, #-8]; fld%? %1, 1b; \
    fst%? %1, [r2]; fsito%? %1, s2; fuito%? %1, s2; ftosi%? s1, %2; ftosiz%? s1, %2; ftoui%? s1, %2; \
    ftouiz%? s1, %2; fshto%? %1, #3; fslto%? %1, #3; fuhto%? %1, #3; fulto%? %1, #3; \
    ftosh%? %1, #3; ftosl%? %1, #3; ftouh%? %1, #3; ftoul%? %1, #3; fldmia%? r1, {%2-%4}; \
    fldmfd%? sp!, {%2}; fldmdb%? r1!, {%2}; fldmea%? r1!, {%2}; fstmia%? r1!, {%2, %3}; \
    fstmea%? r1, {%2}; fstmdb%? r1!, {%2}; fstmfd%? sp!, {%2-%4}; fldmfdx? sp!, {d2}";

const FLOAT_OPERANDS: &str =
    "s0; s1; s31; s32; d0; d1; d17; d32; q1; d1[0]; d1[2]; {s1}; {d1}; s1-s3; #1.0; fpscr";

/// Up to 150 random instructions of each class.
fn random_later_instructions(seed: u64) -> Vec<AnyInstruction> {
    let mut random = Rng::with_seed(seed);
    let (mut counts, mut instructions) = (HashMap::new(), Vec::new());
    // The bits that are fixed, and their values, for the classes that chance alone would miss.
    let patterns: [(u32, u32); 8] = [
        (0, 0),
        (0x0c00_0e00, 0x0c00_0a00),
        (0x0fb0_0e10, 0x0eb0_0a00),
        (0x0f00_0e7f, 0x0e00_0a10),
        (0x0fef_0fff, 0x0ee1_0a10),
        (0x0fd0_f0f0, 0x0710_f010),
        (0x0fff_0ff0, 0x06ff_0f30),
        (0xffff_ff80, 0xf57f_f000),
    ];
    for (fixed, value) in patterns.into_iter().cycle().take(400_000) {
        let word = random.u32(..) & !fixed | value;
        let Some(instruction) = AnyInstruction::decode(word) else {
            continue;
        };
        assert_eq!(instruction.encode(), word, "{instruction}");
        let class = match instruction.operation {
            AnyOperation::V7(operation) => (Some(std::mem::discriminant(&operation)), None),
            AnyOperation::Float(operation) => (None, Some(std::mem::discriminant(&operation))),
            _ => continue,
        };
        let count = counts.entry(class).or_insert(0);
        *count += 1;
        if *count <= 150 {
            instructions.push(instruction);
        }
    }
    assert_eq!(counts.len(), 7 + 15);
    instructions
}

fn other_forms(mut condition: impl FnMut() -> &'static str) -> Vec<String> {
    let [singles, doubles] = ["s", "d"].map(|letter| OLDER_FORMS.replace('%', letter));
    let forms = [OTHER_FORMS, &singles, &doubles].join("; ");
    (forms.split("; ").map(|form| form.replace('?', condition()))).collect()
}

/// The lines on which the two assemblers differ, other than by a refusal that `is_excused`.
fn disputes(
    assembler: &Path,
    syntax: &str,
    lines: &[String],
    is_excused: fn(&str) -> bool,
) -> String {
    let preamble = format!(".syntax {syntax}; {PI_2}");
    let expected = verdicts(&preamble, lines, |text| theirs(assembler, text));
    let found = verdicts(&preamble, lines, ours);
    assert!(expected.iter().flatten().count() > lines.len() / 30);
    let verdicts = lines.iter().zip(expected).zip(found);
    let first_word = |bytes: Option<Vec<u8>>| Some(u32::from_le_bytes(*bytes?.first_chunk()?));
    verdicts
        .filter(|((line, expected), found)| {
            expected != found && !(found.is_none() && is_excused(line))
        })
        .map(|((line, expected), found)| {
            let [expected, found] = [expected, found].map(first_word);
            format!("{syntax}: {line} => {expected:x?}, not {found:x?}\n")
        })
        .collect()
}

#[test]
fn the_text_of_an_instruction_assembles_to_its_word() {
    let instructions = random_later_instructions(5);
    let lines: Vec<_> = instructions.iter().map(ToString::to_string).collect();
    let words: Vec<_> = instructions
        .iter()
        .flat_map(|each| each.encode().to_le_bytes())
        .collect();
    for syntax in ["unified", "divided"] {
        let text = format!(".syntax {syntax}; {PI_2}; {}\n", lines.join("\n"));
        let gnu = oracle::gnu("as").map(|assembler| theirs(&assembler, &text));
        for outcome in gnu.into_iter().chain([ours(&text)]) {
            let object = outcome.unwrap_or_else(|refused| {
                panic!(
                    "{:?}",
                    Vec::from_iter(refused.iter().map(|number| &lines[number - 1]))
                )
            });
            let made = contents(&object);
            for ((line, made), word) in lines.iter().zip(made.chunks(4)).zip(words.chunks(4)) {
                assert_eq!(made, word, "{line}");
            }
            assert_eq!(made.len(), words.len());
        }
    }
}

#[test]
fn other_forms_and_older_mnemonics() {
    let mut random = Rng::with_seed(6);
    let mut lines = other_forms(|| "");
    for _ in 0..10 {
        lines.extend(other_forms(|| {
            random.choice(Condition::ALL).unwrap().name()
        }));
    }
    let lines = Vec::from_iter(lines.iter().map(|line| format!("1: {line}; .ltorg")));
    let text = lines.join("\n").replace("elsewhere", "outside");
    for syntax in ["unified", "divided"] {
        assert_same_as_gnu(&format!(".syntax {syntax}; {PI_2}\n{text}\n"));
    }
}

/// What GNU as accepts and the README says that we refuse.
fn is_known_difference(line: &str) -> bool {
    let (mnemonic, operands) = line.split_once(' ').unwrap_or_default();
    let parts: Vec<_> = operands.split(", ").collect();
    let is_core = |part: &str| {
        let name = part.trim_matches(['+', '-', '!', ']']);
        armasm::isa::Register::from_name(name).is_some()
    };
    let starts = |stems: &[&str]| stems.iter().any(|stem| mnemonic.starts_with(stem));
    let is_unpredictable = parts.iter().any(|part| part.starts_with("pc"))
        || starts(&["vmov", "fmrr"]) && is_core(parts[0]) && parts.get(1) == parts.first()
        || mnemonic.ends_with('x') && operands.contains("d17");
    let is_changed = match parts[..] {
        [_, _, index, ..] if starts(&["vldr", "vstr", "fld", "fst"]) => {
            is_core(index) || index == "{4}"
        }
        [_, _, _] if starts(&["vcvt"]) => parts[0] != parts[1],
        [_, "#" | ""] => starts(&["vcmp"]),
        [_, _] if starts(&["vcvt"]) => operands.contains('q'),
        _ => starts(&["vmrs", "vmsr", "fmrx", "fmxr"]) && parts.contains(&"c1"),
    };
    is_unpredictable || is_changed
}

#[test]
fn damaged_lines_get_the_verdicts_of_gnu_as() {
    let Some(assembler) = oracle::gnu("as") else {
        return;
    };
    let rounds = std::env::var("DAMAGED_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let sound: Vec<_> = (random_later_instructions(7).iter())
        .map(|instruction| instruction.operation.when(Condition::Always).to_string())
        .chain(other_forms(|| "").into_iter().cycle().take(3000))
        .collect();
    let others = [OPERANDS, FLOAT_OPERANDS].join("; ");
    let (mut random, mut disputed) = (Rng::with_seed(7), String::new());
    for syntax in ["divided", "unified"].repeat(rounds) {
        let lines: Vec<_> = sound
            .iter()
            .map(|line| damage(line, &others, &mut random))
            .collect();
        disputed += &disputes(&assembler, syntax, &lines, is_known_difference);
    }
    assert!(disputed.is_empty(), "{disputed}");
}

#[test]
fn directives_decide_what_is_accepted() {
    const TARGETS: &str = "\
        .fpu softvfp | .fpu vfp | .fpu vfpv2 | .fpu vfpv3-d16 | .fpu vfpv3 | .fpu neon | .fpu vfpv4-d16 | \
        .fpu vfpv4 | .fpu neon-vfpv4 | .fpu fp-armv8 | .fpu crypto-neon-fp-armv8 | .fpu vfpv4; .fpu vfp | \
        .fpu vfp; .arch armv7-a | .arch armv6 | .arch armv6t2 | .arch armv7-a | .arch armv7-r | \
        .arch armv7ve | .arch armv8-a | .arch armv8.2-a | .arch armv8-a; .arch_extension crc | \
        .arch armv7-a; .arch_extension idiv | .arch armv7-a; .arch_extension virt | \
        .arch armv7-a; .arch_extension idiv; .arch armv7-a | .arch armv7-a; .arch_extension fp | \
        .arch armv7-a; .arch_extension simd | .arch armv7ve; .arch_extension fp | \
        .arch armv8-a; .arch_extension simd | .arch armv7-a; .arch_extension fp; .fpu vfp | \
        .cpu arm1176jzf-s | .cpu arm1156t2-s | .cpu cortex-a7 | .cpu cortex-a8 | .cpu cortex-a9 | \
        .cpu cortex-a15 | .cpu cortex-a53 | .cpu cortex-a72 | .cpu cortex-a76 | .cpu cortex-r5";
    const LINES: &str = "\
        nop; movw r0, #1; mov r0, #0x1234; mls r0, r1, r2, r3; ubfx r0, r1, #2, #3; rbit r0, r1; dmb; \
        dmb ishld; udiv r0, r1, r2; ldr r0, =0x1234; vadd.f32 s0, s1, s2; fmuld d0, d1, d15; \
        vneg.f64 d16, d0; vldr d16, 1b; vpush {d15-d16}; vmov.f32 s0, #1.0; vcvt.s32.f32 s0, s0, #4; \
        vfma.f32 s0, s1, s2; vldr s0, =0x3f800000; vmrs r0, fpscr";
    let Some(assembler) = oracle::gnu("as") else {
        return;
    };
    let lines: Vec<_> = LINES.split("; ").map(str::to_owned).collect();
    for target in TARGETS.split(" | ") {
        let expected = verdicts(target, &lines, |text| theirs(&assembler, text));
        for ((line, expected), found) in lines
            .iter()
            .zip(expected)
            .zip(verdicts(target, &lines, ours))
        {
            assert_eq!(found, expected, "{target}; {line}");
        }
    }
}

#[test]
fn numbers_have_the_bits_that_gnu_as_gives_them() {
    const SPELLINGS: &str = "\
        0; -0; 1; +1; - 1.5; .5; 1.; 1e3; 1E-3; 1e; 1e+; .; 0f1.5; 0d-1.5; 0e1.5; 0r2; 0e5; 0x10; 010; inf; \
        -Infinity; nan; -NaN; qnan; snan; 0fnan; 1e38; 1e39; 1e308; 1e309; 1e-40; 1e-46; \
        16777217; 16777219; 9007199254740993; 1,,2; 1.5f; 1+2; 1 .5; -0f1.5; x; 0x1p3; (1); #1; 1.2.3";
    let Some(assembler) = oracle::gnu("as") else {
        return;
    };
    let mut random = Rng::with_seed(8);
    let numbers = SPELLINGS
        .split("; ")
        .map(str::to_owned)
        .chain((0..2000).map(|_| {
            let (whole, fraction) = (random.i32(-999..999), random.u64(..) >> random.u32(10..64));
            format!("{whole}.{fraction}e{}", random.i32(-30..30))
        }));
    let directives = [".float", ".single", ".double", ".dc.s", ".dc.d"];
    let lines: Vec<_> = numbers
        .flat_map(|number| directives.map(|name| format!("{name} {number}")))
        .collect();
    assert_eq!(disputes(&assembler, "divided", &lines, |_| false), "");
}

#[test]
fn halves_of_addresses_and_pools_of_doubles() {
    assert_same_as_gnu(include_str!("later.s"));
}
