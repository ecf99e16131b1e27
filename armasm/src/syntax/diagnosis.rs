//! Guesses at what a statement that failed to parse was meant to be.

use super::*;

const COMMON_INSTRUCTIONS: &str = "mov mvn add adds sub subs rsb rsbs adc sbc and orr eor bic cmp cmn tst teq mul mla smull umull lsl lsr asr ror neg ldr ldrb ldrsb ldrh ldrsh ldrd str strb strh strd ldm stm push pop adr bl bx blx beq bne blt ble bgt bge bleq blne blvs svc nop";
const COMMON_DIRECTIVES: &str = ".text .data .bss .section .global .word .byte .short .ascii .asciz .string .space .align .balign .ltorg .equ .set .comm .type .size .syntax .macro .endm .rept .endr .if .else .endif .include";

pub(crate) fn near_instruction(word: &str) -> Option<&'static str> {
    match word {
        "xor" => Some("eor"),
        "or" => Some("orr"),
        "not" => Some("mvn"),
        "jmp" => Some("b"),
        "call" => Some("bl"),
        "ret" => Some("bx lr"),
        "strsb" => Some("strb"),
        "strsh" => Some("strh"),
        _ => nearest(word, COMMON_INSTRUCTIONS).or_else(|| near_directive(&format!(".{word}"))),
    }
}

pub(crate) fn near_directive(word: &str) -> Option<&'static str> {
    match word {
        ".rodata" => Some(".section .rodata"),
        _ => nearest(word, COMMON_DIRECTIVES),
    }
}

fn nearest(word: &str, names: &'static str) -> Option<&'static str> {
    let mut names = names.split(' ');
    names.find(|name| name.len().abs_diff(word.len()) <= 1 && strsim::osa_distance(word, name) <= 1)
}

/// Whether `word` is one of `letters` and then a number.
fn is_numbered(word: &str, letters: &[char]) -> bool {
    word.strip_prefix(letters)
        .is_some_and(|digits| digits.parse::<u8>().is_ok())
}

fn is_x86_register(word: &str) -> bool {
    let name = word.strip_prefix(['r', 'e']);
    matches!(
        name,
        Some("ax" | "bx" | "cx" | "dx" | "si" | "di" | "bp" | "sp" | "ip")
    )
}

impl Parser<'_> {
    /// `error`, or a better account of the current statement. In a file for another processor it
    /// becomes the only error, since the rest would be noise.
    pub(super) fn diagnose(&mut self, error: Error) -> Error {
        let spellings = self
            .tokens
            .iter()
            .filter_map(|(_, span)| self.text.get(span.range()));
        let words: Vec<_> = spellings.map(lower_case).collect();
        let after_labels = words
            .iter()
            .rposition(|word| word == ":")
            .filter(|&colon| colon == 1)
            .map_or(0, |colon| colon + 1);
        let [head, operands @ ..] = &words[after_labels..] else {
            return error;
        };
        let first = operands.first().map_or("", |word| word);
        let processor = if matches!(
            &**head,
            ".intel_syntax" | ".att_syntax" | ".code64" | "pushq" | "movq" | "movl"
        ) || operands.iter().any(|word| is_x86_register(word))
        {
            "x86"
        } else if matches!(&**head, "stp" | "ldp" | "adrp")
            || !head.starts_with(['.', 'b']) && is_numbered(first, &['x', 'w'])
        {
            "AArch64"
        } else {
            let is_float = |word: &str| is_numbered(word, &['s', 'd', 'q']) || word == "fpscr";
            return match error.problem {
                Problem::UnknownInstruction(_)
                    if head.starts_with(['v', 'f'])
                        && operands.iter().any(|word| is_float(word)) =>
                {
                    Error::new(Problem::Unsupported("floating point"), error.span)
                }
                Problem::UnknownInstruction(_) if head.ends_with(".w") || head.ends_with(".n") => {
                    Error::new(Problem::Unsupported("Thumb code"), error.span)
                }
                _ => error,
            };
        };
        self.state.errors.clear();
        self.state.ended = true;
        *self.program = Program::new();
        self.state.wants_foresight = false;
        Error::new(Problem::Foreign(processor), error.span)
    }
}
