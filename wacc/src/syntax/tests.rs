//! Each common slip gives one error, whose fix gives a valid program.

use super::lexer;
use crate::analysis;
use crate::diagnostics::{Code, Diagnostic, Fix, Severity};
use crate::edition::Edition;

fn errors(program: &str) -> Vec<Diagnostic> {
    let mut found = analysis::examine(program, Edition::default()).diagnostics;
    found.retain(|diagnostic| diagnostic.severity() == Severity::Error);
    found
}

fn codes(program: &str) -> Vec<Code> {
    errors(program).iter().map(|error| error.code).collect()
}

/// Also holds the fix to its promise: edits in order, and not overlapping.
pub(crate) fn applied(fix: &Fix, program: &str) -> String {
    let mut mended = String::new();
    let mut copied = 0;
    for edit in &fix.edits {
        let range = edit.span.range();
        assert!(copied <= range.start, "{fix:?} overlaps in\n{program}");
        mended += &program[copied..range.start];
        mended += &edit.replacement;
        copied = range.end;
    }
    mended + &program[copied..]
}

/// A program in which `x`, `p` and `f` are declared for the `statements` to use.
fn around(statements: &str) -> String {
    let statements = statements.replace('\n', "\n  ");
    format!(
        "begin\n  int f(int n) is\n    return n\n  end\n  int x = 1;\n  \
         pair(int, char) p = newpair(1, 'a');\n  {statements}\nend\n"
    )
}

const SLIPS_IN_STATEMENTS: &[(Code, &str)] = &[
    (Code::MisspeltKeyword, "pritnln x"),
    (Code::MisspeltKeyword, "While x < 1 do skip done"),
    (Code::MisspeltKeyword, "itn y = 1"),
    (Code::MisspeltKeyword, "boolean b = true"),
    (Code::MisspeltKeyword, "x = cal f(1)"),
    (Code::MisspeltKeyword, "println true and false"),
    (Code::MisspeltKeyword, "if true then skip esle skip fi"),
    (Code::MisspeltKeyword, "if true then skip else skip endif"),
    (
        Code::MisspeltKeyword,
        "if true then skip elif false then skip else skip fi",
    ),
    (Code::MissingCall, "x = f(1)"),
    (Code::MissingCall, "int y = f(x + 1)"),
    (Code::CallAsStatement, "f(1)"),
    (Code::CallAsStatement, "call f(1);\nskip"),
    (Code::MissingSemicolon, "x = 2\nx = 3"),
    (
        Code::MissingSemicolon,
        "while false do\n  skip\ndone\nprintln x",
    ),
    (Code::ExtraSemicolon, "println x;"),
    (Code::ExtraSemicolon, "skip;;\nskip"),
    (Code::ExtraSemicolon, "if true then skip; else skip fi"),
    (Code::ExtraSemicolon, "while false do skip; done"),
    (Code::MissingElse, "if true then skip fi"),
    (Code::MissingElse, "if true then\n  skip\n  x = 2\nfi"),
    (Code::UnexpectedToken, "int[] a = [1];\na[0 = 2"),
    (Code::UnexpectedToken, "x = (1 + 2;\nskip"),
    (Code::MissingElse, "if true then\n  skip;\nprintln x"),
    (Code::MissingKeyword, "if true\n  skip\nelse\n  skip\nfi"),
    (Code::MissingKeyword, "while false\n  x = 2\ndone"),
    (Code::MissingKeyword, "while false then skip done"),
    (Code::UnclosedBlock, "while false do\n  skip;\nprintln x"),
    (
        Code::UnclosedBlock,
        "if true then skip else if true then skip else skip fi",
    ),
    (Code::WrongCloser, "if true then skip else skip end if"),
    (
        Code::AssignmentInCondition,
        "if x = 1 then skip else skip fi",
    ),
    (
        Code::AssignmentInCondition,
        "while (x = 1) && true do skip done",
    ),
    (Code::AssignmentInCondition, "bool b = x = 1"),
    (Code::MisplacedValue, "println call f(1)"),
    (Code::MisplacedValue, "println f(1)"),
    (Code::MisplacedValue, "int value = f(1) + f(2)"),
    (Code::MisplacedValue, "x = call f(1) * 2"),
    (Code::MisplacedValue, "x = call f(call f(1))"),
    (Code::MisplacedValue, "x = call f(fst p)"),
    (Code::MisplacedValue, "x = fst p + 1"),
    (
        Code::MisplacedValue,
        "if snd p == 'a' then println 1 else skip fi",
    ),
    (Code::MisplacedValue, "while false do println fst p done"),
    (Code::MisplacedValue, "println ['h', 'i']"),
    (Code::MisplacedValue, "println len [x, 2]"),
    (Code::MisplacedValue, "int[][] rows = [[1], [2]]"),
    (
        Code::MisplacedValue,
        "pair(int, pair) q = newpair(1, newpair(2, null))",
    ),
    (
        Code::NestedPairType,
        "pair(int, pair(int, char)) q = newpair(1, p)",
    ),
    (
        Code::NestedPairType,
        "pair(pair(pair(int, int), int), int) q = null",
    ),
    (
        Code::MisplacedFunction,
        "int g() is return 1 end\nx = call g()",
    ),
    (Code::MisplacedFunction, "int g() is return 1 end"),
    (Code::MissingInitialiser, "bool b;\nb = true"),
    (
        Code::Braces,
        "if (x == 1) {\n  skip;\n} else {\n  x = 2;\n}\nprintln x",
    ),
    (
        Code::Braces,
        "if (x == 1) { skip; } else if (x == 2) { skip; } else { skip; }",
    ),
    (Code::Braces, "if (x == 1) { skip }"),
    (Code::Braces, "while (x < 3) { x = x + 1; }"),
    (Code::Braces, "int[] a = {1, 2}"),
    (Code::ForeignComment, "// it's a comment\nskip"),
    (Code::ForeignComment, "/* two\nlines */ skip"),
    (Code::ForeignOperator, "x := 2"),
    (Code::ForeignOperator, "println x <> 2"),
    (Code::CompoundAssignment, "x += 2"),
    (Code::CompoundAssignment, "fst p -= x - 1"),
    (Code::CompoundAssignment, "x++;\nskip"),
    (Code::CompoundAssignment, "--x"),
    (
        Code::ForLoop,
        "for (int i = 0; i < 3; i++) {\n  println i;\n}\nprintln x",
    ),
    (
        Code::ForLoop,
        "for (x = 0; x < 3; x += 1) do println x done",
    ),
    (Code::ArrayDeclaration, "int a[] = [1]"),
    (Code::PastedCharacter, "println “hello”"),
    (Code::PastedCharacter, "x = x – 1"),
    (Code::PastedCharacter, "if true then skip else skip ﬁ"),
    (Code::PastedCharacter, "int\u{200b}y = 1"),
    (Code::UnescapedQuote, "println \"it's one\to'clock\""),
    (Code::ExtraSemicolon, "while false do skip;done"),
    (Code::AssignmentInCondition, "println x=1"),
    (Code::MissingKeyword, "while false:skip done"),
    (Code::MisplacedValue, "println[1]"),
    (Code::NotAStatement, "this is meant as a comment\nskip"),
];

const SLIPS_IN_PROGRAMS: &[(Code, &str)] = &[
    (Code::MissingBegin, "println 1"),
    (Code::MissingBegin, "println 1\nend"),
    (Code::MissingBegin, "int f() is return 1 end\nprintln 1"),
    (
        Code::MissingBegin,
        "int f() is return 1 end\nbegin skip end",
    ),
    (Code::MissingBegin, "int f() is\n  return 1\nend"),
    (Code::MissingBegin, "int x = 1;\nbegin println x end"),
    (Code::MissingBegin, "skip;\nbegin skip end\nend"),
    (
        Code::MissingBegin,
        "# Stops\n  if all goes well.\n\nbegin skip end",
    ),
    (Code::MissingBegin, "begin by reading this\nbegin skip end"),
    (
        Code::MissingBegin,
        "It will\nbegin with this.\nbegin skip end",
    ),
    (Code::MissingBegin, "Start here\nbegin skip end"),
    (
        Code::MissingBegin,
        "Zoë's first {try} & more\r\n# and\r\nthis is the end\r\nbegin skip end",
    ),
    (
        Code::MissingBegin,
        "string reversal (in place), see http://a;\nbegin skip end",
    ),
    (Code::EmptyBlock, "begin int f() is return 1 end"),
    (Code::EmptyBlock, "begin # to do"),
    (Code::UnclosedBlock, "begin while true do begin skip"),
    (Code::MissingKeyword, "begin while true do if true"),
    (Code::UnexpectedToken, "begin exit ((1"),
    (Code::MisspeltKeyword, "Begin\nbegin skip end\nend"),
    (Code::MisspeltKeyword, "bgn skip end"),
    (
        Code::MissingKeyword,
        "begin int f()\n  return 1 end skip end",
    ),
    (Code::MissingSpace, "begin intf() is return 1 end skip end"),
    (Code::Braces, "begin int f() { return 1; } skip end"),
    (
        Code::UnclosedBlock,
        "begin\n  int f() is\n    return 1\n  skip\nend",
    ),
    (
        Code::MisplacedValue,
        "begin int f(int n) is return call f(n) end skip end",
    ),
];

fn slips() -> impl Iterator<Item = (Code, String)> {
    let statements = (SLIPS_IN_STATEMENTS.iter()).map(|&(code, text)| (code, around(text)));
    statements.chain((SLIPS_IN_PROGRAMS.iter()).map(|&(code, text)| (code, text.to_owned())))
}

fn check_slip(code: Code, program: &str) -> Result<(), String> {
    let found = errors(program);
    let fix = match &found[..] {
        [only] if only.code == code => only.fixes.first().ok_or("has no fix")?,
        _ => return Err(format!("gave {:?}, not {code:?}", codes(program))),
    };
    let mended = applied(fix, program);
    match codes(&mended)[..] {
        [] => Ok(()),
        ref left => Err(format!("still has {left:?} as\n{mended}")),
    }
}

#[test]
fn each_slip_gives_one_error_whose_fix_makes_the_program_valid() {
    let failures: Vec<String> = slips()
        .filter_map(|(code, program)| {
            let failure = check_slip(code, &program).err()?;
            Some(format!("{program}\n{failure}"))
        })
        .collect();
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn a_value_is_not_moved_where_that_would_change_when_it_is_computed() {
    for statement in [
        "while x > f(x) do skip done",
        "println p != null && fst p == 1",
    ] {
        let found = errors(&around(statement));
        assert_eq!(codes(&around(statement)), [Code::MisplacedValue]);
        assert!(found[0].fixes.is_empty(), "{statement}");
        assert!(found[0].notes[0].contains("`int value = "), "{statement}");
    }
}

#[test]
fn pointers_are_one_mistake_however_often_they_are_used() {
    let program = around("int *q = malloc(4);\n*q = *q + 1;\nprintln *(q)");
    assert_eq!(codes(&program), [Code::Pointer]);
}

#[test]
fn a_broken_header_is_one_mistake() {
    for program in [
        "begin int f) is return 1 end skip end",
        "begin int x (1 + 2); skip end",
    ] {
        assert_eq!(codes(program), [Code::UnexpectedToken], "{program}");
    }
}

#[test]
fn three_separate_mistakes_give_three_errors() {
    let mistakes = [
        (Code::MisspeltKeyword, "pritnln x"),
        (Code::MissingCall, "x = f(1)"),
        (Code::MissingSemicolon, "x = 2\nx = 3"),
        (Code::ExtraSemicolon, "while false do skip; done"),
        (Code::MissingElse, "if true then skip fi"),
        (Code::AssignmentInCondition, "while x = 1 do skip done"),
        (Code::MisplacedValue, "println fst p"),
        (Code::NestedPairType, "pair(pair(int, int), int) q = null"),
        (Code::Braces, "while (x < 3) { skip; }"),
        (Code::CompoundAssignment, "x += 1"),
        (Code::UnexpectedToken, "x = 1 +"),
    ];
    for first in mistakes {
        for second in mistakes {
            for third in mistakes {
                let program = around(&[first.1, second.1, third.1].join(";\n"));
                assert_eq!(codes(&program), [first.0, second.0, third.0], "{program}");
            }
        }
    }
}

#[test]
fn mutated_programs_are_examined_and_drawn_without_a_panic() {
    let programs: Vec<String> = slips().map(|(_, program)| program).collect();
    let spellings = |program: &str| -> Vec<String> {
        let tokens = lexer::tokens(program);
        (tokens.map(|token| program[token.span.range()].to_owned())).collect()
    };
    let mut words: Vec<String> = programs.iter().flat_map(|text| spellings(text)).collect();
    words.extend(["\n", "\r\n", "\u{a0}", "é", "\"", "'", "\\", "#"].map(String::from));
    words.sort();
    words.dedup();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..5_000 {
        let mut program = programs[random.usize(..programs.len())].clone();
        for _ in 0..random.usize(1..6) {
            let Some(token) = random.choice(Vec::from_iter(lexer::tokens(&program))) else {
                break;
            };
            let word = &words[random.usize(..words.len())];
            match random.u8(..4) {
                0 => program.replace_range(token.span.range(), ""),
                1 => program.replace_range(token.span.range(), word),
                2 => program.insert_str(token.span.range().start, &format!("{word} ")),
                _ => program.truncate(token.span.range().end),
            }
        }
        let source = armasm::source::Source::new("test.wacc", program.as_str());
        for error in errors(&program) {
            let text = error.render(&source, false);
            assert!(text.contains("test.wacc:"), "{text}\n{program}");
            for fix in &error.fixes {
                assert_ne!(applied(fix, &program), program, "{text}");
            }
        }
    }
}
