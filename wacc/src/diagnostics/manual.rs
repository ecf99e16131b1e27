//! Holds the manual's page on diagnostics to what the compiler does.

use armasm::source::Source;

use super::{Code, Json, Phase, Severity};
use crate::analysis;
use crate::edition::Edition;

fn page() -> String {
    include_str!("../../../docs/diagnostics.md").replace("\r\n", "\n")
}

fn between<'text>(text: &'text str, start: &str, end: &str) -> &'text str {
    let (_, rest) = text.split_once(start).expect(start);
    rest.split_once(end).expect(end).0
}

#[test]
fn the_tables_list_exactly_the_codes() {
    for (heading, severity, phase) in [
        ("## Syntax errors", Severity::Error, Phase::Syntax),
        ("## Semantic errors", Severity::Error, Phase::Semantic),
        ("## Warnings", Severity::Warning, Phase::Semantic),
    ] {
        let page = page();
        let listed: Vec<&str> = (between(&page, heading, "\n## ").lines())
            .filter(|line| line.starts_with("| `"))
            .map(|row| between(row, "`", "`"))
            .collect();
        let mut codes: Vec<&str> = (Code::ALL.iter())
            .filter(|code| (code.severity(), code.phase()) == (severity, phase))
            .map(|code| code.name())
            .collect();
        codes.sort_unstable();
        assert_eq!(listed, codes, "{heading}");
    }
}

#[test]
fn the_samples_are_real() {
    let source = Source::new("sum.wacc", "begin\n  int total = 0;\n  println totl\nend\n");
    let error = &analysis::examine(source.text(), Edition::default()).diagnostics[0];
    let page = page();
    let text = between(&page, "```text\n", "\n```");
    assert_eq!(super::render(error, &source, false), text);
    let json: serde_json::Value = between(&page, "```json", "```").parse().unwrap();
    assert_eq!(Json::new(&source).diagnostic(error), json);
}
