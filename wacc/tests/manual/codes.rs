//! The tables of diagnostics, against the compiler's list of codes.

use crate::page::Page;

/// The list is private to the compiler, so it is read as text.
const DEFINITIONS: &str = include_str!("../../src/diagnostics/code.rs");

fn between<'text>(text: &'text str, start: &str, end: &str) -> &'text str {
    let (_, rest) = text.split_once(start).expect(start);
    rest.split_once(end).expect(end).0
}

#[test]
fn the_tables_list_exactly_the_codes() {
    let page = Page::read("docs/diagnostics.md");
    for (heading, group) in [
        ("## Syntax errors", "Syntax Error {"),
        ("## Semantic errors", "Semantic Error {"),
        ("## Warnings", "Semantic Warning {"),
    ] {
        let listed: Vec<&str> = (between(page.prose(), heading, "\n## ").lines())
            .filter(|line| line.starts_with("| `"))
            .map(|row| between(row, "`", "`"))
            .collect();
        let quoted = between(DEFINITIONS, group, "}").split('"').skip(1);
        let mut codes: Vec<&str> = quoted.step_by(2).collect();
        codes.sort_unstable();
        assert_eq!(listed, codes, "{heading}");
    }
}
