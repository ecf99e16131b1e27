//! Instructions with an operand dropped, repeated, or of another kind.
//!
//! `DAMAGED_ROUNDS=100` makes a longer run.

use fastrand::Rng;

use super::*;

/// The forms that no instruction is displayed in.
const OTHER_FORMS: &str = "\
    add r0, #1; add r0, r1; sub r0, r1, lsl #2; mov r0, #1, 2; orr r0, r1, #1, 2; mul r0, r1; \
    lsl r0, #1; asr r0, r1; ror r0, r1, r2; rrx r0, r1; neg r0, r1; cpy r0, r1; push {r4, lr}; \
    pop {r4-r6, pc}; ldm r0, {r1, r2}^; ldr r0, =1; ldr r0, =0x12345; ldrh r0, =0x1234; ldr r0, 1b; \
    str r0, 1b; ldrd r0, [r2]; ldrd r0, r1, 1b; strexd r0, r2, [r4]; adr r0, 1b; adrl r0, 1b; b 1b; \
    bl 1b; blx 1b; pld 1b; nop; nop {1}; it eq; mrs r0, spsr; msr spsr_f, #1; cps #1; cpsie i, #1; \
    smc #1; rfeia r0!; srsdb sp!, #1; ldc p1, c2, [r3, #4]; stc p1, c2, [r3], #4; \
    cdp p1, 2, c3, c4, c5, 6; mcrr p1, 2, r3, r4, c5; mrc2 p1, 2, r3, c4, c5";

pub(super) const OPERANDS: &str = "\
    r0; r1; r2; sp; lr; pc; r3!; -r1; +r1; #0; #1; #2; #8; #-4; #32; #256; #257; 0; 2; -4; +#4; -#4; \
    $2; #'a'; =4; =1b; 1b; #1b; elsewhere; #elsewhere; four; #four; [r1]; [r1]!; [r1, #4]; \
    [r1, r2]; []; {r1}; {r1, r2}; {}; {4}; lsl #2; lsl #0; asr #3; ror #8; lsl r2; lsl; rrx; cpsr; \
    cpsr_f; p1; c1; #; ";

/// Damages one of the parts that commas divide `line` into, with or without its brackets. A
/// new part is one of `others`.
pub(super) fn damage(line: &str, others: &str, random: &mut Rng) -> String {
    let (mnemonic, operands) = line.split_once(' ').unwrap_or((line, ""));
    let mut parts: Vec<_> = operands.split(", ").map(str::to_owned).collect();
    let index = random.usize(..parts.len());
    let part = parts[index].clone();
    let inner = part.trim_matches(['[', ']', '{', '}', '!', '^']);
    let others: Vec<_> = others.split("; ").collect();
    let other = others[random.usize(..others.len())];
    match random.u8(..8) {
        0 => drop(parts.remove(index)),
        1 => parts.insert(index, part),
        2 => parts.insert(index, other.to_owned()),
        3 => parts.push(other.to_owned()),
        4 => parts[index] = other.to_owned(),
        5 => parts[index] = part.replacen(inner, &format!("{inner}, {inner}"), 1),
        _ => parts[index] = part.replacen(inner, other, 1),
    }
    // With `=` first, the line would set a symbol.
    format!(
        "{mnemonic} {}",
        parts.join(", ").trim_start_matches([' ', '='])
    )
}

/// What GNU as accepts and the README says that we refuse.
fn is_known_difference(line: &str) -> bool {
    let (mnemonic, operands) = line.split_once(' ').unwrap_or_default();
    let parts: Vec<_> = operands.split(", ").collect();
    let is_number = |part: &str| {
        let value = part.trim_start_matches(['#', '$', '-']);
        value.parse::<u32>().is_ok() || ["four", "'a'"].contains(&value)
    };
    match mnemonic.trim_end_matches('s') {
        "b" | "bl" | "blx" => is_number(operands),
        "lsl" | "lsr" | "asr" | "ror" if matches!(parts[..], [.., amount, rotation] if is_number(amount) && is_number(rotation)) => {
            true
        }
        "ldc" | "stc" => parts.len() > 3 && !parts[3].contains('#'),
        "msr" => operands.starts_with("spsr") && operands.contains('-'),
        "setend" => !["be", "le"].contains(&operands),
        "nop" => operands.starts_with('{'),
        _ => {
            operands.contains("1b")
                && !["ld", "st", "pld", "adr"]
                    .iter()
                    .any(|stem| mnemonic.starts_with(stem))
        }
    }
}

/// The bytes of each line, or `None` if it is refused. One error can hide another, so the refused
/// lines are taken out until the rest assemble.
pub(super) fn verdicts(
    preamble: &str,
    lines: &[String],
    assemble: impl Fn(&str) -> Outcome,
) -> Vec<Option<Vec<u8>>> {
    const ROOM: usize = 32;
    let mut kept: Vec<_> = lines.iter().map(|line| Some(line.as_str())).collect();
    loop {
        let mut text = format!("{preamble}; four = 4; 1:\n");
        for line in &kept {
            let line = line.unwrap_or_default();
            text += &format!("{line}\n.ltorg; .byte 0; .balign {ROOM}, 0; 1:\n");
        }
        match assemble(&text) {
            Ok(object) => {
                let bytes = contents(&object);
                let pairs = kept.iter().zip(bytes.chunks(ROOM));
                return pairs
                    .map(|(line, bytes)| line.map(|_| bytes.to_vec()))
                    .collect();
            }
            Err(numbers) => {
                let refused = numbers
                    .iter()
                    .filter_map(|number| kept[number / 2 - 1].take());
                assert!(refused.count() > 0, "the errors {numbers:?} are of no line");
            }
        }
    }
}

#[test]
fn damaged_lines_get_the_verdicts_of_gnu_as() {
    let Some(assembler) = oracle::gnu("as") else {
        return;
    };
    let rounds = std::env::var("DAMAGED_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let sound: Vec<_> = (random_instructions(4).iter())
        .map(|instruction| Instruction::from(instruction.operation).to_string())
        .chain(
            OTHER_FORMS
                .split("; ")
                .cycle()
                .take(3000)
                .map(str::to_owned),
        )
        .collect();
    let (mut random, mut disputed) = (Rng::with_seed(4), BTreeSet::new());
    for syntax in ["divided", "unified"].repeat(rounds) {
        let lines: Vec<_> = sound
            .iter()
            .map(|line| damage(line, OPERANDS, &mut random))
            .collect();
        let preamble = format!(".syntax {syntax}");
        let expected = verdicts(&preamble, &lines, |text| theirs(&assembler, text));
        let found = verdicts(&preamble, &lines, ours);
        let accepted = expected.iter().flatten().count();
        assert!(accepted > 500 && lines.len() - accepted > 5000);
        for ((line, expected), found) in lines.iter().zip(expected).zip(found) {
            if expected != found && !(found.is_none() && is_known_difference(line)) {
                disputed.insert(format!(
                    "{syntax}: {line} => {expected:x?}, not {found:x?}\n"
                ));
            }
        }
    }
    assert!(disputed.is_empty(), "{}", String::from_iter(disputed));
}
