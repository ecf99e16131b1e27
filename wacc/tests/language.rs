//! Which programs each edition accepts, and the front end's limits.

use std::thread;

use wacc::{Edition, Phase, Source};

type Verdict = Result<(), Phase>;
const VALID: Verdict = Ok(());
const SYNTAX: Verdict = Err(Phase::Syntax);
const SEMANTIC: Verdict = Err(Phase::Semantic);

fn source(body: &str) -> Source {
    Source::new("test.wacc", format!("begin\n{body}\nend"))
}

fn verdict(body: &str, edition: Edition) -> Verdict {
    wacc::check(&source(body), edition).map_err(|rejection| rejection.phase())
}

fn assert_all(expected: Verdict, bodies: &[&str]) {
    for body in bodies {
        assert_eq!(verdict(body, Edition::default()), expected, "{body}");
    }
}

#[test]
fn valid_programs() {
    assert_all(
        VALID,
        &[
            "println 1 == 1 == true",
            "free null",
            "pair(int, pair(int, char)[]) p = null",
            "pair(int, int)[] a = [null]; pair(pair, int) p = newpair(a[0], 1)",
            "int f(int x) is bool x = true; return 1 end skip",
            "int f() is if true then exit 1 else begin return 1 end fi end skip",
            "char[] c = []; string s = c; println s == c",
            "pair(pair, pair) p = null; fst fst p = snd p; snd p = fst fst p; fst fst p = []",
        ],
    );
}

#[test]
fn syntax_errors() {
    assert_all(
        SYNTAX,
        &[
            "",
            "println - 2147483648",
            "println -2147483649",
            "println 1 -2147483648",
            "println + 1",
            "int chr = 1",
            "println '\"'",
            "println ''",
            "println \"\t\"",
            "println \"\\\"",
            "println (1)[0]",
            "read 1",
            "pair[] a = []",
            "pair(pair[], int) p = null",
            "int[] a = [1,]",
            "int f(int a,) is return a end skip",
            "int f() is return 1 end",
            "int f() is return 2; println 1 end skip",
            "int f() is while true do return 1 done end skip",
            "int x = true; println 1;",
        ],
    );
}

#[test]
fn semantic_errors() {
    assert_all(
        SEMANTIC,
        &[
            "println 1 < 2 < 3",
            "println \"a\" < \"b\"",
            "println 1 < 'a'",
            "int x = x",
            "begin int x = 1 end; println x",
            "int f() is return x end int x = 1",
            "int f() is return 1 end println f",
            "int f = 1; int x = call f()",
            "int f() is return 'a' end skip",
            "char[][] a = []; string[] b = a",
            "pair(char[], int) p = null; pair(string, int) q = p",
            "pair(int, int) p = null; pair(int, char) q = null; println p == q",
            "int[] a = []; char[] b = []; println a == b",
            "int[] a = null",
            "int x = []",
            "int[] a = []; println a['0']",
            "int[] a = []; println a[0][0]",
            "pair(pair, int) p = null; read fst fst p",
            "pair(pair, int) p = null; fst p = 1",
            "if 1 then skip else skip fi",
            "exit 'a'",
            "exit 0; println !1",
        ],
    );
}

#[test]
fn editions_differ_and_the_error_says_which_one_fits() {
    for (body, expected) in [
        ("string s = \"a\"; s[0] = 'b'", [VALID, SEMANTIC, SEMANTIC]),
        ("println len \"a\"", [VALID, SEMANTIC, SEMANTIC]),
        ("char[] c = \"a\"", [VALID, SEMANTIC, SEMANTIC]),
        ("string s = ['a']; free s", [VALID, SEMANTIC, SEMANTIC]),
        ("int x = fst null", [SEMANTIC, SEMANTIC, SYNTAX]),
        (
            "pair(int, int) p = null; fst (p) = 1",
            [VALID, VALID, SYNTAX],
        ),
        (
            "pair(pair, int) p = null; fst fst p = 1",
            [SYNTAX, SYNTAX, VALID],
        ),
    ] {
        for (&edition, verdict_here) in Edition::ALL.iter().zip(expected) {
            assert_eq!(verdict(body, edition), verdict_here, "{edition}: {body}");
            let Err(rejection) = wacc::check(&source(body), edition) else {
                continue;
            };
            for (other, verdict_there) in Edition::ALL.iter().zip(expected) {
                let is_named = rejection
                    .to_string()
                    .contains(&format!("--edition {other}"));
                assert_eq!(is_named, verdict_there == VALID, "{rejection}");
            }
        }
    }
}

#[test]
fn comments_hold_any_bytes_and_lines_may_end_in_crlf() {
    let text = b"\xef\xbb\xbf# \xff\x00\r\nbegin\r\n  skip # \xc3\r\nend # no newline";
    wacc::check(&Source::new("test.wacc", text), Edition::default()).unwrap();
}

#[test]
fn nesting_is_limited_and_safe_on_a_small_stack() {
    let shapes = [
        ("println ", "(", "1", ")"),
        ("println ", "!", "true", ""),
        (
            "println ",
            "true || true && true == 1 < 1 + 1 * (",
            "1",
            ")",
        ),
        ("int[] a = [0]; println ", "a[", "0", "]"),
        ("int[] a = [0]; println a", "", "", "[0]"),
        ("pair(pair, int) p = null; int x = ", "fst ", "p", ""),
        ("", "begin ", "skip", " end"),
        ("", "if true then skip else ", "skip", " fi"),
        ("", "while true do ", "skip", " done"),
    ];
    let check_shapes = move || {
        for (prefix, open, middle, close) in shapes {
            for depth in [24, 25, 240, 241, 2_000, 2_001, 50_000] {
                let (open, close) = (open.repeat(depth), close.repeat(depth));
                let body = format!("{prefix}{open}{middle}{close}");
                let is_too_deep = verdict(&body, Edition::default()) == SYNTAX;
                assert_eq!(is_too_deep, depth > 2_000, "{:.60}, {depth} deep", body);
            }
        }
    };
    let small_stack = thread::Builder::new().stack_size(256 << 10);
    small_stack.spawn(check_shapes).unwrap().join().unwrap();
}

#[test]
fn each_dimension_of_a_type_is_a_level_of_nesting() {
    let declared = |inner: usize, outer: usize| {
        let (inner, outer) = ("[]".repeat(inner), "[]".repeat(outer));
        format!("pair(int{inner}, bool){outer} a = []")
    };
    assert_all(VALID, &[&declared(999, 1_000)]);
    assert_all(SYNTAX, &[&declared(1_000, 1_000), &declared(0, 100_000)]);
}

#[test]
fn length_is_not_limited() {
    let variables: String = (0..10_000).map(|n| format!("int v{n} = {n};\n")).collect();
    let statements = "v1 = v2;\n".repeat(100_000);
    let sum = " + v3".repeat(100_000);
    assert_all(VALID, &[&format!("{variables}{statements}println 0{sum}")]);
}
