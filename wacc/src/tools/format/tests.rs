//! The style by example, and what formatting must never change.

use fastrand::Rng;
use wacc_source::Source;

use crate::analysis::parse;
use crate::edition::Edition;
use crate::syntax::{dump, lexer};

fn format(text: impl Into<Vec<u8>>) -> Vec<u8> {
    super::format(&Source::new("test.wacc", text), Edition::default()).unwrap()
}

/// The tree in print, which includes the comments.
fn tree(text: &[u8]) -> String {
    let source = Source::new("test.wacc", text);
    dump::tree(&parse(&source, Edition::default()).unwrap(), source.text())
}

fn assert_sound(text: &[u8]) {
    let once = format(text);
    let shown = String::from_utf8_lossy(&once);
    assert_eq!(tree(&once), tree(text), "{shown}");
    let twice = format(once.clone());
    let mut lines = shown.lines().zip(str::from_utf8(&twice).unwrap().lines());
    assert_eq!(lines.find(|(first, second)| first != second), None);
    assert_eq!(twice.len(), once.len());
}

const UNTIDY: &str = include_str!("untidy.wacc");

#[test]
fn the_style() {
    assert_sound(UNTIDY.as_bytes());
    insta::assert_snapshot!(String::from_utf8(format(UNTIDY)).unwrap());
}

#[test]
fn line_ends_and_bytes_that_are_not_utf8_stay() {
    let formatted = format(b"#  caf\xe9 \r\n\r\n\r\n  begin skip # \xff\r\nend");
    assert_eq!(
        formatted,
        b"#  caf\xe9 \r\n\r\n\r\nbegin\r\n  skip # \xff\r\nend\r\n"
    );
}

#[test]
fn a_syntax_error_is_refused_but_a_type_error_is_not() {
    let formats = |text| super::format(&Source::new("test.wacc", text), Edition::default()).is_ok();
    assert!(!formats("begin skip; end"));
    assert!(formats("begin int x = true end"));
}

#[test]
fn generated_programs_keep_their_trees() {
    for seed in 0..40 {
        let case = crate::tools::fuzz::Sample::random(&mut fastrand::Rng::with_seed(seed), "");
        if case.edition.to_string() == Edition::default().to_string() {
            assert_sound(case.source.bytes());
        }
    }
}

#[test]
fn comments_and_blank_lines_may_be_anywhere() {
    let gaps = [
        " # trailing\n",
        "\n# alone\n",
        "\n\n\n# apart\n\n",
        "\n",
        "\n\n\n",
    ];
    for seed in 0..300 {
        let mut random = Rng::with_seed(seed);
        let rarity = random.usize(5..60);
        let (mut text, mut copied) = (String::new(), 0);
        for token in lexer::tokens(UNTIDY) {
            let end = token.span.end as usize;
            text += &UNTIDY[copied..end];
            copied = end;
            if !text.ends_with(['+', '-']) {
                text += gaps.get(random.usize(..rarity)).unwrap_or(&"");
            }
        }
        assert_sound(text.as_bytes());
    }
}

#[test]
fn long_and_deep_programs_stay_in_proportion() {
    let sum = format!("begin println {} end", vec!["1"; 20_000].join("+"));
    let nest = format!(
        "begin {}skip{} end",
        "begin ".repeat(1_500),
        " end".repeat(1_500)
    );
    for text in [sum, nest] {
        let formatted = String::from_utf8(format(text.as_str())).unwrap();
        assert!(formatted.lines().all(|line| line.len() <= 100));
    }
}
