//! The advice that comes with semantic errors.

use wacc_source::Source;

use crate::analysis::analyse;
use crate::diagnostics::Diagnostic;
use crate::edition::Edition;

fn errors_in(text: &str) -> Vec<Diagnostic> {
    let outcome = analyse(&Source::new("test.wacc", text), Edition::default());
    outcome.err().map_or(Vec::new(), |it| it.errors)
}

#[track_caller]
fn only_error(text: &str) -> Diagnostic {
    let mut errors = errors_in(text);
    assert_eq!(errors.len(), 1, "{text}: {errors:?}");
    errors.remove(0)
}

#[test]
fn fixes_mend_the_program() {
    let function = "int thrice(int n, bool b, char c) is return 3 * n end";
    for (broken, mended) in [
        ("bool b = \"true\"", "bool b = true"),
        ("int n = \"-12\"", "int n = -12"),
        ("char c = \"\\n\"", "char c = '\\n'"),
        ("string s = 'h'", "string s = \"h\""),
        ("print 'a' == \"a\"", "print 'a' == 'a'"),
        ("int sum = 1; exit smu", "int sum = 1; exit sum"),
        ("int sum = 1; smu = smu + 1", "int sum = 1; sum = sum + 1"),
        ("exit\"1\"", "exit 1"),
        ("print True", "print true"),
        (
            "int n = call trice(1, true, 'c')",
            "int n = call thrice(1, true, 'c')",
        ),
        (
            "int n = call thrice('c', 1, true)",
            "int n = call thrice(1, true, 'c')",
        ),
    ] {
        let mut text = format!("begin {function} {broken} end");
        for edit in only_error(&text).fixes[0].edits.iter().rev() {
            text.replace_range(edit.span.range(), &edit.replacement);
        }
        assert_eq!(text, format!("begin {function} {mended} end"));
        assert!(errors_in(&text).is_empty(), "{text}");
    }
}

/// `$` marks the declaration that the error shows.
#[test]
fn an_error_shows_the_declaration_behind_it() {
    for (body, label) in [
        (
            "int f() is return x end int $x = 1",
            "belongs to the main body",
        ),
        (
            "int f(int $x) is return x end exit x",
            "belongs to its function",
        ),
        ("begin int $x = 1 end; exit x", "only in its own block"),
        ("print x; int $x = 1", "only after its declaration"),
        ("int $x = x", "only after its declaration"),
        (
            "int x = 1; begin bool $x = true; x = 5 end",
            "this declaration",
        ),
        ("int[] $a = [1]; a[0] = 'c'", "this declaration"),
    ] {
        let marked = format!("begin {body} end");
        let error = only_error(&marked.replace('$', ""));
        let shown = error.related.last().unwrap();
        assert_eq!(Some(shown.span.start as usize), marked.find('$'), "{body}");
        assert!(shown.text.ends_with(label), "{body}: {}", shown.text);
    }
}

#[test]
fn invariance_is_explained_only_where_it_is_the_cause() {
    for (body, is_the_cause) in [
        ("char[][] a = []; string[] b = a", true),
        ("pair(char[], int) a = null; pair(string, int) b = a", true),
        (
            "pair(char[], int) a = null; pair(string, bool) b = a",
            false,
        ),
        ("int[] a = []; string[] b = a", false),
    ] {
        let notes = only_error(&format!("begin {body} end")).notes;
        let explains = notes.iter().any(|note| note.contains("not inside"));
        assert_eq!(explains, is_the_cause, "{body}");
    }
}

#[test]
fn names_and_erased_elements_are_resolved() {
    use super::typed::{Definition, StatementKind, Type};
    let body =
        "pair(pair, int) p = null; char x = 'a'; begin char x = x; println x end; fst fst p = x";
    let source = crate::Source::new("", format!("begin {body} end"));
    let program = crate::analysis::analyse(&source, Default::default()).unwrap();
    let variables: Vec<_> = program.variables.keys().map(Definition::Variable).collect();
    let targets: Vec<_> = program.references.iter().map(|used| used.target).collect();
    assert_eq!(targets, [1, 2, 0, 1].map(|index| variables[index]));
    let last = program[program.main].statements.last().unwrap();
    assert!(matches!(last.kind, StatementKind::Assign { place, .. } if place.ty == Type::Char));
}
