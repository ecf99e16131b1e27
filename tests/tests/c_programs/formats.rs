//! Seeded random calls of `printf` and `scanf`. Each prints a line that starts with its format.

use fastrand::Rng;

use crate::tools::Tools;

const CALLS: usize = 1500;

/// Runs statements that may use `buffer`, and `show` to print a result and that buffer.
fn compare(statements: impl Iterator<Item = String>, input: &str) {
    let Some(tools) = Tools::find() else { return };
    let program = format!(
        r#"#include <stdio.h>
        #include <string.h>
        long long cells[8];
        char *buffer = (char *)cells;
        void show(const char *format, int result) {{
            printf(" <- %s = %d:", format, result);
            for (int index = 0; index < 8; index++) printf(" %llx", cells[index]);
            puts("");
            memset(cells, 0x55, sizeof cells);
        }}
        void next_line(void) {{
            for (int byte; (byte = getchar()) != '$' && byte != EOF;) printf("%02x", byte);
        }}
        int main(void) {{ {} return 0; }}"#,
        statements.collect::<String>()
    );
    let objects = tools.compile(&[("calls.c", &program)], &["-fno-builtin"]);
    assert_eq!(tools.compare(&objects, &[""], input), [0]);
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

/// Of any size, and often zero or near a limit.
fn number(random: &mut Rng) -> i64 {
    match random.u8(..6) {
        0 => 0,
        1 => {
            (random.i64(-1..=1) << [31, 32, 63][random.usize(..3)]).wrapping_add(random.i64(-1..=1))
        }
        _ => random.i64(..) >> random.u32(..64),
    }
}

/// A conversion, and its arguments with a comma before each.
fn print_conversion(random: &mut Rng) -> (String, String) {
    let flags: String = (0..random.u8(..4))
        .map(|_| pick(random, &["-", "+", " ", "#", "0"]))
        .collect();
    let width = pick(random, &["", "", "1", "7", "24", "*"]);
    let precision = pick(random, &["", "", "", ".", ".0", ".3", ".6", ".23", ".*"]);
    let stars = width.matches('*').chain(precision.matches('*'));
    let mut arguments: String = stars.map(|_| format!(", {}", random.i8(-12..12))).collect();
    let letter = pick(random, &["d", "i", "u", "x", "X", "o", "c", "s", "p", "%"]);
    let length = match letter {
        "c" | "s" | "p" | "%" => "",
        _ => pick(random, &["", "", "l", "ll", "ll", "h", "hh", "z"]),
    };
    arguments += &match (letter, length) {
        ("%", _) => String::new(),
        ("s", _) => pick(
            random,
            &[", 0", r#", """#, r#", "ab\0cd""#, r#", "a longer text""#],
        )
        .to_owned(),
        (_, "ll") => format!(", {}ULL", number(random) as u64),
        _ => format!(", {}U", number(random) as u32),
    };
    (
        format!("%{flags}{width}{precision}{length}{letter}|"),
        arguments,
    )
}

#[test]
fn printf_matches_glibc() {
    let mut random = Rng::with_seed(31);
    let call = |_| {
        let (format, arguments): (String, String) = (0..random.u8(1..4))
            .map(|_| print_conversion(&mut random))
            .unzip();
        let function = match random.u8(..4) {
            0 => format!("snprintf(buffer, {}, ", random.u8(..40)),
            1 => "fprintf(stdout, ".to_owned(),
            _ => "printf(".to_owned(),
        };
        format!("show({format:?}, {function}{format:?}{arguments}));\n")
    };
    compare((0..CALLS).map(call), "");
}

fn scan_input(random: &mut Rng) -> String {
    let piece = |_| match random.u8(..6) {
        0 | 1 => number(random).to_string(),
        2 => pick(random, &[" ", "\n", "\t "]).to_owned(),
        3 => pick(random, &["99999999999999999999", "0x1F", "017", "0", "08"]).to_owned(),
        _ => pick(random, &["+", "-", ",", "%", "x", "ab", " 5"]).to_owned(),
    };
    (0..4).map(piece).collect()
}

#[test]
fn scanf_matches_glibc() {
    const DIRECTIVES: &[&str] = &[
        "%d", "%d", "%d", "%lld", "%ld", "%3d", "%1d", "%hhd", "%u", "%llu", "%i", "%x", "%o",
        "%c", " %c", "%3c", "%9s", "%2s", "%*s", "%*d", "%*c", "%9[0-9]", "%9[^ ]", "%n", " ",
        "\n", ",", "%%",
    ];
    let mut random = Rng::with_seed(32);
    let mut input = String::new();
    let call = |_| {
        let format: String = (0..random.u8(1..4))
            .map(|_| pick(&mut random, DIRECTIVES))
            .collect();
        let text = scan_input(&mut random);
        let (function, rest) = if random.bool() {
            input += &format!("{text} ;;;;;;;;;;;; ;;;;;;;;;;;; ;;;;;;;;;;;; $");
            ("scanf(".to_owned(), "next_line();")
        } else {
            (format!("sscanf({text:?}, "), "")
        };
        let label = format!("{format} of {text}").replace('\n', "\\n");
        format!("show({label:?}, {function}{format:?}, cells, cells + 2, cells + 4)); {rest}\n")
    };
    let calls: Vec<_> = (0..CALLS).map(call).collect();
    compare(calls.into_iter(), &input);
}
