//! What is warned of and, as much, what is not.

use crate::analysis;
use crate::diagnostics::{Code, Severity};
use crate::edition::Edition;

/// The text that each warning of this kind marks.
fn marked(body: &str, code: Code) -> Vec<String> {
    let text = format!("begin {body} end");
    let diagnostics = analysis::examine(&text, Edition::default()).diagnostics;
    (diagnostics.iter())
        .inspect(|found| assert_eq!(found.severity(), Severity::Warning, "{body}: {found:?}"))
        .filter(|warning| warning.code == code)
        .map(|warning| text[warning.primary.span.range()].to_owned())
        .collect()
}

#[track_caller]
fn check(code: Code, cases: &[(&str, &[&str])]) {
    for &(body, expected) in cases {
        assert_eq!(marked(body, code), expected, "{body}");
    }
}

#[test]
fn a_variable_is_used_by_looking_at_it() {
    check(
        Code::UnusedVariable,
        &[
            ("int a = 1; int _b = 2; int c = 3; exit c", &["a"]),
            ("int a = 1; a = 2; read a", &["a"]),
            ("int a = 1; begin int a = 2; exit a end", &["a"]),
            ("int[] a = [1]; a[0] = 2", &[]),
        ],
    );
    let parameters = "int f(int a, int _b, int c) is return c end skip";
    assert_eq!(marked(parameters, Code::UnusedParameter), ["a"]);
}

#[test]
fn a_function_is_used_if_calls_lead_to_it() {
    let functions = "int f() is int x = call g(); return x end
                     int g() is int x = call f(); return x end";
    for (rest, expected) in [
        ("skip", &["f", "g"][..]),
        ("int x = call g()", &[]),
        ("int _h() is int x = call f(); return x end skip", &[]),
    ] {
        let body = format!("{functions} {rest}");
        assert_eq!(marked(&body, Code::UnusedFunction), expected, "{rest}");
    }
}

#[test]
fn dead_code_is_reported_once_unless_the_grammar_asks_for_it() {
    check(
        Code::UnreachableCode,
        &[
            ("exit 0; exit 1; print 2", &["exit 1; print 2"]),
            ("begin exit 0 end; print 1", &["print 1"]),
            ("while true do skip done; exit 1", &["exit 1"]),
            ("while false do print 1 done; print 2", &["print 1"]),
            ("if true then print 1 else skip fi", &[]),
            ("bool log = false; if log then print 1 else skip fi", &[]),
            ("int f() is return 1; return 2 end skip", &["return 2"]),
            ("int f() is while true do skip done; return 0 end skip", &[]),
            (
                "int f(bool b) is if b then exit 1 else return 2 fi; print 3; exit 4 end
                 int g(bool b) is if b then exit 1 else skip fi; print 5; exit 6 end
                 int h(bool b) is while b do exit 1 done; print 7; exit 8 end skip",
                &["print 3; exit 4"],
            ),
        ],
    );
}

#[test]
fn an_operation_is_reported_only_if_it_must_fail() {
    check(
        Code::CertainFailure,
        &[
            ("print 2147483647 + 1 + 1", &["+"]),
            ("print -2147483648 / -1; print -2147483648 % -1", &["/"]),
            ("print -(-2147483648)", &["-(-2147483648)"]),
            ("int x = 1; read x; print x % 0", &["0"]),
            ("int zero = 0; print 1 / zero", &["zero"]),
            ("int x = 0; read x; print 1 / x", &[]),
            ("int x = 0; if x != 0 then print 1 / x else skip fi", &[]),
            ("print false && 1 / 0 == 1; print true || 1 / 0 == 1", &[]),
            ("print chr 127; print chr 128", &["chr 128"]),
            (
                "int[] a = [1, 2]; a[-1] = a[1]; read a[len a]",
                &["-1", "len a"],
            ),
            ("int[] a = []; a = [1]; print a[0]", &[]),
            ("free null", &["free null"]),
            ("pair(int, int) p = null; fst p = 1", &["fst p"]),
            (
                "pair(int, int) p = null; while p != null do free p done",
                &[],
            ),
        ],
    );
}

#[test]
fn long_and_deep_programs_fit_the_stack() {
    let long = format!("print {}1 / 0", "1 + ".repeat(100_000));
    let deep = format!("print {}1 / 0{}", "1 + (".repeat(1_900), ")".repeat(1_900));
    check(Code::CertainFailure, &[(&long, &["0"]), (&deep, &["0"])]);
}
