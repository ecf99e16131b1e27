//! A snapshot of every kind of error, and the promise of one message for one mistake.

use wacc_source::Source;

use super::Code;
use crate::analysis::{self, Rejection};
use crate::edition::Edition;
use crate::{sema, syntax};

fn reject(program: &str, edition: Edition) -> Rejection {
    match analysis::analyse(&Source::new("test.wacc", program), edition) {
        Ok(_) => panic!("accepted:\n{program}"),
        Err(rejection) => rejection,
    }
}

fn in_main(body: &str) -> String {
    format!("begin\n  {}\nend\n", body.replace('\n', "\n  "))
}

fn codes(body: &str) -> Vec<Code> {
    let rejection = reject(&in_main(body), Edition::default());
    rejection.errors.iter().map(|error| error.code).collect()
}

/// A program whose one mistake is of this kind.
fn example(code: Code) -> String {
    in_main(match code {
        Code::MissingBegin => return "println 1\n".to_owned(),
        Code::TextAfterProgram => return "begin\n  skip\nend\nprintln 1\n".to_owned(),
        Code::TooDeep => return in_main(&format!("println\n{}true", "!\n".repeat(2_001))),
        Code::UnknownCharacter => "println 2 ^ 8",
        Code::UnterminatedLiteral => "println \"hello;\nprintln 2",
        Code::UnknownEscape => r#"println "C:\wacc""#,
        Code::UnescapedQuote => "println \"it's\"",
        Code::UnprintableCharacter => "println \"café\"",
        Code::NotOneCharacter => "println 'hello'",
        Code::IntegerOutOfRange => "println 2147483648",
        Code::UnexpectedToken => "int x = 1 + ;\nprintln x",
        Code::MisspeltKeyword => "whiel true do skip done",
        Code::MissingSpace => "println42",
        Code::KeywordAsName => "int len = 3",
        Code::EmptyBlock => "while true do\ndone",
        Code::MissingSemicolon => "int x = 1\nprintln x",
        Code::ExtraSemicolon => "println 1;",
        Code::UnclosedBlock => "if true then\n  skip\nelse\n  skip",
        Code::WrongCloser => "while true do\n  skip\nend",
        Code::StrayCloser => "skip\nfi",
        Code::MissingElse => "if true then\n  skip\nfi",
        Code::AssignmentInCondition => "int x = 1;\nif x = 1 then skip else skip fi",
        Code::MissingInitialiser => "int x;\nx = 1",
        Code::MissingCall => "int one() is return 1 end\nint x = one()",
        Code::CallAsStatement => "int one() is return 1 end\ncall one()",
        Code::MisplacedValue => "pair(int, int) p = null;\nprintln fst p",
        Code::MisplacedFunction => "skip;\nint one() is return 1 end\nskip",
        Code::NestedPairType => "pair(int, pair(int, int)) p = null",
        Code::BarePair => "pair p = null",
        Code::MissingReturn => "int f(bool b) is\n  if b then return 1 else skip fi\nend\nskip",
        Code::PastedCharacter => "println “hello”",
        Code::MalformedNumber => "int half = 0.5",
        Code::MissingKeyword => "while true\n  skip\ndone",
        Code::MissingType => "one() is return 1 end\nskip",
        Code::UnknownType => "float x = 1",
        Code::ExtraComma => "int[] a = [1, 2,]",
        Code::NotAStatement => "while true do\n  break\ndone",
        Code::ForeignComment => "// Says hello.\nprintln \"hello\"",
        Code::ForeignOperator => "println true & false",
        Code::Braces => "while (true) {\n  skip;\n}",
        Code::CompoundAssignment => "int x = 1;\nx *= x + 1",
        Code::ForLoop => "for (int i = 0; i < 3; i++) {\n  println i;\n}",
        Code::Pointer => "int *p = 0",
        Code::ArrayDeclaration => "int a[] = [1, 2]",
        Code::UndefinedVariable => "int total = 0;\nprintln totl;\nprintln totl",
        Code::UndefinedFunction => "int twice(int n) is return 2 * n end\nint x = call twcie(1)",
        Code::DuplicateVariable => "int x = 1;\nbool x = true;\nprintln x + 1",
        Code::DuplicateParameter => "int f(int n, int n) is return n end\nskip",
        Code::DuplicateFunction => "int f() is return 1 end\nint f() is return 2 end\nskip",
        Code::TypeMismatch => "int f(int n) is return n end\nint x = call f('a')",
        Code::WrongOperand => "string s = \"a\" + \"b\" + \"c\"",
        Code::Incomparable => "println 1 == 'a'",
        Code::MixedArray => "pair(pair, int) p = null;\nfst fst p = [1, 'a', true]",
        Code::NotAnArray => "string s = \"abc\";\nprintln s[0]",
        Code::NotAPair => "int n = 1;\nint x = fst n",
        Code::NullPair => "int x = fst null",
        Code::UnknownElementType => "pair(pair, pair) p = null;\nfst fst p = fst snd p",
        Code::NotReadable => "bool b = true;\nread b",
        Code::NotFreeable => "free 1",
        Code::ArgumentCount => "int f(int n) is return n end\nint x = call f(true, 2)",
        Code::ArgumentOrder => "int f(int n, bool b) is return n end\nint x = call f(true, 2)",
        Code::NoRoom => unreachable!("only a host can cause this"),
        Code::ReturnFromMain => "return 0",
        Code::UnusedVariable => "int count = 0;\ncount = 1",
        Code::UnusedParameter => "int f(int n) is return 1 end\nint _x = call f(1)",
        Code::UnusedFunction => "int f() is int x = call f(); return x end\nskip",
        Code::UnreachableCode => "exit 0;\nprintln 1;\nprintln 2",
        Code::CertainFailure => "println 10 / (2 - 2)",
    })
}

fn codes_of_programs() -> impl Iterator<Item = Code> {
    (Code::ALL.iter().copied()).filter(|code| code.verdict().is_some())
}

#[test]
fn every_kind_of_error_reads_as_recorded() {
    for code in codes_of_programs().filter(|code| !code.is_warning()) {
        let edition = match code {
            Code::NullPair => Edition::E2020,
            _ => Edition::default(),
        };
        let rejection = reject(&example(code), edition);
        let found: Vec<Code> = rejection.errors.iter().map(|error| error.code).collect();
        assert_eq!(found, [code], "{rejection}");
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(code.name(), rejection);
        });
    }
}

#[test]
fn every_kind_of_warning_reads_as_recorded() {
    for &code in (Code::ALL.iter()).filter(|code| code.is_warning()) {
        let source = Source::new("test.wacc", example(code));
        let found = analysis::examine(source.text(), Edition::default()).diagnostics;
        assert_eq!(Vec::from_iter(found.iter().map(|it| it.code)), [code]);
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(code.name(), found[0].render(&source, false));
        });
    }
}

#[test]
fn one_mistake_gives_one_error() {
    for body in [
        "iff true then skip else skip fi",
        "when true then skip else skip fi",
        "if true skip else skip fi",
        "if true then skip esle skip fi",
        "if true then skip else skip end;\nskip",
        "if true then skip else if true then skip else skip fi",
        "while true skip done",
        "while true do skip dne",
        "while true do if true then skip else skip done",
        "int x = (1 + 2;\nprintln x",
        "int x = 1;\nx += 1;\nprintln x",
        "int[] a = [1, 2;\nskip",
        "int[] a = [[1], [2]]",
        "int[] a = ['a', 'b', 'c']",
        "println \"say \"hi\" now\";\nskip",
        "char c = ''';\nskip",
        "f(int n) is return n end\nskip",
        "int f(n) is return n end\nskip",
        "int f is return 1 end\nskip",
        "int f() return 1 end\nskip",
        "int f() is retrun 1 end\nskip",
        "int f() is return 1; end\nskip",
        "int f() is return 1 end;\nskip",
        "skip;;\nskip",
        "bool b = !missing && missing[0] > 1",
        "println 1 < 2 < 3",
        "int f() is return 1 end\nchar f(int n) is return 'a' end\nchar c = call f(1)",
    ] {
        let found = codes(body);
        assert_eq!(found.len(), 1, "{body}\ngave {found:?}");
    }
}

#[test]
fn separate_mistakes_each_give_an_error() {
    assert_eq!(
        codes("int x = ;\nprintln 1\nprintln 99999999999"),
        [
            Code::UnexpectedToken,
            Code::MissingSemicolon,
            Code::IntegerOutOfRange
        ]
    );
    assert_eq!(
        codes("int x = true;\nprintln 1 + 'a' + y;\nexit 0;\nfree x"),
        [
            Code::TypeMismatch,
            Code::WrongOperand,
            Code::UndefinedVariable,
            Code::NotFreeable
        ]
    );
}

#[test]
fn an_error_far_along_a_line_has_its_true_column() {
    let program = format!("begin println {}true end", "1 + ".repeat(1_000));
    let text = reject(&program, Edition::default()).to_string();
    assert!(text.contains("test.wacc:1:4015"), "{text}");
}

/// Swaps each token of each example for others, and takes the result through every stage.
#[test]
fn broken_programs_are_checked_and_drawn_without_a_panic() {
    let edition = Edition::default();
    for code in codes_of_programs().filter(|&code| code != Code::TooDeep) {
        let program = example(code);
        for token in syntax::lexer::tokens(&program) {
            for replacement in ["", "end", "(", "[", "\"", "é", "then", "int", "fst", "\r\n"] {
                let mut broken = program.clone();
                broken.replace_range(token.span.range(), replacement);
                let (tree, mut errors) = syntax::parse(&broken, edition);
                errors.extend(sema::check(&tree, &broken, edition).1);
                let source = Source::new("test.wacc", broken);
                for error in errors {
                    let text = error.render(&source, false);
                    assert!(text.contains("test.wacc:"), "{text}\n{}", source.text());
                }
            }
        }
    }
}
