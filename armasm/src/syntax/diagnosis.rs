//! Guesses at what a statement that failed to parse was meant to be.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::mnemonic::with_condition;
use super::*;
use crate::source::{Lookalike, SUBSTITUTE};

const COMMON_INSTRUCTIONS: &str = "\
    mov mvn add adds sub subs rsb rsbs adc sbc and orr eor bic cmp cmn tst teq mul mla smull \
    umull lsl lsr asr ror neg ldr ldrb ldrsb ldrh ldrsh ldrd str strb strh strd ldm stm push \
    pop adr bl bx blx beq bne blt ble bgt bge bleq blne blvs svc nop";
const COMMON_FLOAT_INSTRUCTIONS: &str =
    "vmov vldr vstr vadd vsub vmul vdiv vsqrt vcmp vcvt vpush vpop";
/// NEON's instructions that are one slip from one of those.
const NEON_NEAR_VFP: &str = "\
    vld1 vld2 vld3 vld4 vst1 vst2 vst3 vst4 vmovl vmovn vaddl vaddw vpadd vqadd vhadd \
    vsubl vsubw vqsub vhsub vmull vcnt vcgt vclt vand";
const LEFT_OUT: &str = "pli pldw dbg hvc eret ldrht strht ldrsht ldrsbt";
const NEW_IN_ARMV8: &str = "\
    crc32b crc32h crc32w crc32cb crc32ch crc32cw lda ldab ldah ldaex ldaexb ldaexh ldaexd stl stlb \
    stlh stlex stlexb stlexh stlexd hlt sevl vsel vmaxnm vminnm vcvta vcvtm vcvtn vcvtp vrinta \
    vrintm vrintn vrintp vrintr vrintx vrintz";
const THUMB_ONLY: &str = "cbz cbnz orn orns tbb tbh addw subw";
const COMMON_DIRECTIVES: &str = "\
    .text .data .bss .section .global .word .byte .short .ascii .asciz .string .space .align \
    .balign .ltorg .equ .set .comm .type .size .syntax .macro .endm .rept .endr .if .else \
    .endif .include .float .double";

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
        _ if word.starts_with('v') => nearest(word.split('.').next()?, COMMON_FLOAT_INSTRUCTIONS),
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

/// The processor that a statement is for, if that is plainly not 32-bit ARM.
fn other_processor(head: &str, operands: &[Cow<str>]) -> Option<Problem> {
    let is_x86 = matches!(
        head,
        ".intel_syntax" | ".att_syntax" | ".code64" | "pushq" | "movq" | "movl"
    );
    if is_x86 || operands.iter().any(|word| is_x86_register(word)) {
        return Some(Problem::Foreign("x86"));
    }
    let has_wide_register = !head.starts_with(['.', 'b'])
        && operands
            .first()
            .is_some_and(|first| is_numbered(first, &['x', 'w']));
    (has_wide_register || matches!(head, "stp" | "ldp" | "adrp"))
        .then_some(Problem::Foreign("AArch64"))
}

/// The language of a file that opens with the word `head`. Lines that start with `#`, which are
/// WACC's comments and C's preprocessing, are comments here too.
fn other_language(head: &str) -> Option<Problem> {
    const C_OPENINGS: &str = "\
        bool char const double enum float int long short static struct typedef union unsigned \
        void";
    match head {
        "begin" => Some(Problem::Wacc),
        _ => C_OPENINGS
            .split(' ')
            .any(|word| word == head)
            .then_some(Problem::C),
    }
}

/// The part of the architecture that an unknown instruction seems to belong to.
fn missing_feature(head: &str, operands: &[Cow<str>]) -> Option<Problem> {
    let stem = head.split('.').next()?;
    let is_among = |names: &str| {
        let find = |stem: &str| names.split(' ').find(|&name| name == stem);
        with_condition(stem, find).is_some()
    };
    if is_among(LEFT_OUT) {
        return Some(Problem::LeftOut(stem.to_owned(), "ARMv7"));
    }
    if is_among(NEW_IN_ARMV8) {
        return Some(Problem::LeftOut(stem.to_owned(), "ARMv8"));
    }
    if is_among(THUMB_ONLY) {
        return Some(Problem::Unsupported("Thumb code"));
    }
    let is_vector = |word: &Cow<str>| is_numbered(word, &['d', 'q']);
    let is_slip = nearest(stem, COMMON_FLOAT_INSTRUCTIONS).is_some() && !is_among(NEON_NEAR_VFP);
    if head.starts_with('v') && operands.iter().any(is_vector) && !is_slip {
        return Some(Problem::Unsupported("NEON"));
    }
    (head.ends_with(".w") || head.ends_with(".n")).then_some(Problem::Unsupported("Thumb code"))
}

impl Parser<'_> {
    /// `error`, or a better account of the current statement. In a file for another processor or in
    /// another language it becomes the only error, since the rest would be noise.
    pub(super) fn diagnose(&mut self, error: Error) -> Error {
        if self.state.ended {
            return error;
        }
        let spellings = self
            .tokens
            .iter()
            .filter_map(|(_, span)| self.text.get(span.range()));
        let words: Vec<_> = spellings.map(lower_case).collect();
        let mut words = words.as_slice();
        while let [_label, colon, rest @ ..] = words
            && colon == ":"
        {
            words = rest;
        }
        let [head, operands @ ..] = words else {
            return error;
        };
        let is_unknown = matches!(error.problem, Problem::UnknownInstruction(_));
        // The last statement is the room that this instruction was given.
        let opens_file = is_unknown
            && matches!(
                self.program.statements(),
                [_] | [Statement::Processor(_), _]
            );
        let language = other_language(head).filter(|_| opens_file);
        if let Some(problem) = language.or_else(|| other_processor(head, operands)) {
            self.give_up();
            self.state.errors.clear();
            *self.program = Program::new();
            return Error::new(problem, error.span);
        }
        match missing_feature(head, operands) {
            Some(problem) if is_unknown => Error::new(problem, error.span),
            _ => error,
        }
    }

    /// Refuses a curly quote or the like among these tokens. GNU as would make it part of a name,
    /// and the mistake would show only later, as a symbol that looks defined and is not.
    pub(super) fn refuse_lookalikes(&self, positions: RangeInclusive<usize>) -> Parsed {
        for &(token, span) in &self.tokens[positions] {
            let may_have_one = matches!(token, Token::Name | Token::Invalid);
            if !may_have_one || self.bytes[span.range()].is_ascii() {
                continue;
            }
            // A string that is never closed is one invalid token, up to the end of the file.
            let text = self.text.get(span.range()).unwrap_or_default();
            for (offset, character) in text.lines().next().unwrap_or_default().char_indices() {
                let start = span.start + offset as u32;
                let lookalike = |lookalike| Problem::Lookalike(Box::new(lookalike));
                let problem = match (character, self.bytes[start as usize]) {
                    (SUBSTITUTE, byte @ 0x80..) => {
                        Some(Lookalike::of_byte(byte).map_or(Problem::NotUtf8(byte), lookalike))
                    }
                    _ => Lookalike::of(character).map(lookalike),
                };
                if let Some(problem) = problem {
                    let end = start + character.len_utf8() as u32;
                    return Err(Error::new(problem, Some(Span { start, end })));
                }
            }
        }
        Ok(())
    }
}
