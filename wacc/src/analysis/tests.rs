//! The promises of advice, held against damaged copies of the project's own programs.

use std::env;
use std::path::Path;

use fastrand::Rng;
use wacc_source::Source;

use super::{all_errors, examine};
use crate::diagnostics::{Code, Diagnostic, Phase, Severity};
use crate::edition::Edition;
use crate::syntax::lexer::{self, Token, TokenKind};
use crate::syntax::tests::applied;
use crate::tools::testing::discover;

/// For a long run, these name another folder of programs, and how often to damage each.
const FOLDER_VARIABLE: &str = "WACC_DAMAGE_FOLDER";
const ROUNDS_VARIABLE: &str = "WACC_DAMAGE_ROUNDS";

const STRANGERS: &[&str] = &[
    "begin", "end", "is", "if", "then", "else", "elif", "fi", "while", "for", "do", "done", "call",
    "fst", "int", "pair", "return", "and", ";", ",", "(", ")", "[", "]", "{", "}", "=", "==", "+=",
    "++", "&", ":", "\"", "'", "'ab'", "\"1\"", "#", "//", "/*", "*/", "“", "\u{a0}", "\u{200b}",
];

/// The valid programs, each with the latest edition that accepts it.
fn programs() -> Vec<(String, Edition)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folders = match env::var_os(FOLDER_VARIABLE) {
        Some(folder) => vec![folder.into()],
        None => Vec::from(["examples", "bench", "tests/programs"].map(|name| root.join(name))),
    };
    let programs: Vec<_> = (discover::find(&folders).unwrap().iter())
        .filter_map(|path| {
            let text = armasm::files::read_source(path).unwrap().text().to_owned();
            let accepts = |&edition: &Edition| errors(&text, edition).is_empty();
            let edition = Edition::ALL.iter().copied().rfind(accepts)?;
            Some((text, edition))
        })
        .collect();
    assert!(!programs.is_empty());
    programs
}

fn rounds() -> usize {
    env::var(ROUNDS_VARIABLE).map_or(20, |rounds| rounds.parse().unwrap())
}

fn errors(text: &str, edition: Edition) -> Vec<Diagnostic> {
    let mut found = examine(text, edition).diagnostics;
    found.retain(|diagnostic| diagnostic.severity() == Severity::Error);
    found
}

fn shown(errors: &[Diagnostic], text: &str) -> String {
    let source = Source::new("test.wacc", text);
    let render = |error: &Diagnostic| error.render(&source, false) + "\n";
    errors.iter().map(render).collect()
}

fn code_tokens(text: &str) -> Vec<Token> {
    (lexer::tokens(text).filter(|token| token.kind != TokenKind::Comment)).collect()
}

fn damage(text: &mut String, random: &mut Rng) {
    let tokens = code_tokens(text);
    let Some(pair) = random.choice(tokens.windows(2)) else {
        return;
    };
    let (first, second) = (pair[0].span.range(), pair[1].span.range());
    let [word, next] = [&first, &second].map(|range| text[range.clone()].to_owned());
    let other = text[tokens[random.usize(..tokens.len())].span.range()].to_owned();
    let stranger = STRANGERS[random.usize(..STRANGERS.len())];
    match random.u8(..12) {
        0 | 1 => text.replace_range(first, ""),
        2 => text.insert_str(first.start, &format!("{word} ")),
        3 => text.replace_range(first.start..second.end, &format!("{next} {word}")),
        4 => text.replace_range(first, &other),
        5 => text.replace_range(first, stranger),
        6 => text.replace_range(first.end..second.start, stranger),
        7 => text.replace_range(first.end..second.start, ""),
        8 => text.replace_range(first.start..text.ceil_char_boundary(first.start + 1), ""),
        9 => text.replace_range(first.end.., ["", " # the end"][random.usize(..2)]),
        10 => text.replace_range(..first.start, ""),
        _ => *text = text.replace(&word, &other),
    }
}

/// The program with no white space but what stands between two words.
fn squeezed(text: &str) -> String {
    let in_word = |character: char| character.is_alphanumeric() || character == '_';
    let mut squeezed = String::new();
    for token in code_tokens(text) {
        let word = &text[token.span.range()];
        if squeezed.ends_with(in_word) && word.starts_with(in_word) {
            squeezed.push(' ');
        }
        squeezed += word;
    }
    squeezed
}

/// Applies each fix of `text` in turn. Gives how many there are, or the first that does harm.
fn try_fixes(text: &str, edition: Edition) -> Result<usize, String> {
    let found = examine(text, edition).diagnostics;
    let mut tried = 0;
    for (index, diagnostic) in found.iter().enumerate() {
        for fix in &diagnostic.fixes {
            let mended = applied(fix, text);
            let mut left = errors(&mended, edition);
            let mut allowed: Vec<Code> = found.iter().map(|other| other.code).collect();
            allowed.remove(index);
            if diagnostic.code == Code::MissingSpace {
                // The parser could not read the statement, so nothing was known of its meaning.
                left.retain(|error| error.code.phase() == Phase::Syntax);
            } else if diagnostic.code.phase() == Phase::Syntax {
                let hidden = all_errors(text, edition).semantic;
                allowed.extend(hidden.iter().map(|error| error.code));
            }
            left.retain(|error| {
                let old = allowed.iter().position(|&code| code == error.code);
                old.map(|old| allowed.swap_remove(old)).is_none()
            });
            if !left.is_empty() {
                let advice = shown(&found[index..=index], text);
                return Err(format!("{advice}causes\n{}", shown(&left, &mended)));
            }
            tried += 1;
        }
    }
    Ok(tried)
}

#[test]
fn no_fix_causes_a_further_error() {
    let mut random = Rng::with_seed(1);
    let (mut damaged, mut tried, mut failures) = (0, 0, Vec::new());
    for (program, edition) in programs() {
        let layouts = [squeezed(&program), program];
        for _ in 0..rounds() {
            let mut text = layouts[random.usize(..2)].clone();
            for _ in 0..random.usize(1..=3) {
                damage(&mut text, &mut random);
            }
            damaged += 1;
            match try_fixes(&text, edition) {
                Ok(count) => tried += count,
                Err(failure) => failures.push(failure),
            }
        }
    }
    println!(
        "{damaged} damaged programs, {tried} fixes, {} failures",
        failures.len()
    );
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
    assert!(tried > damaged / 4, "only {tried} fixes were offered");
}

/// Whether `text` has one error, whose fix gives `mended`.
fn has_one_fix(text: &str, edition: Edition, mended: &str) -> bool {
    match &errors(text, edition)[..] {
        [only] => only.fixes.iter().any(|fix| applied(fix, text) == mended),
        _ => false,
    }
}

#[test]
fn a_glued_keyword_is_one_error_whose_fix_is_the_space() {
    let mut random = Rng::with_seed(2);
    let (mut tried, mut failures) = (0, Vec::new());
    for (program, edition) in programs() {
        let program = squeezed(&program);
        let mut tokens = code_tokens(&program);
        let words: Vec<&str> = (tokens.iter().map(|token| &program[token.span.range()])).collect();
        // A number ends by itself, so it needs no space after it.
        tokens.retain(|token| token.kind != TokenKind::IntLiteral);
        tokens.retain(|token| program[token.span.range().end..].starts_with(' '));
        random.shuffle(&mut tokens);
        for token in tokens.iter().take(rounds()) {
            let mut text = program.clone();
            text.remove(token.span.range().end);
            let glued = lexer::tokens(&text[token.span.range().start..])
                .next()
                .unwrap();
            let length = glued.span.range().len();
            if words.contains(&&text[token.span.range().start..][..length]) {
                continue;
            }
            tried += 1;
            if !has_one_fix(&text, edition, &program) {
                failures.push(shown(&errors(&text, edition), &text));
            }
        }
    }
    println!("{tried} glued words, {} failures", failures.len());
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

fn codes(body: &str) -> Vec<Code> {
    let found = errors(&format!("begin {body} end"), Edition::default());
    found.iter().map(|error| error.code).collect()
}

#[test]
fn a_glued_keyword_keeps_the_verdict_of_the_language() {
    use Code::{ExtraSemicolon, MissingSpace, UndefinedVariable};
    for (body, expected) in [
        (
            "int exit1 = 1; int[] a = []; int lena = exit1; lena = lena",
            &[][..],
        ),
        ("exit1", &[MissingSpace]),
        ("returnx", &[MissingSpace]),
        ("intx = 1; println x", &[UndefinedVariable]),
        ("int[] arr = []; exit lenarr", &[UndefinedVariable]),
        (
            "bool x = true; ifx thenskip else skip fi",
            &[MissingSpace; 2],
        ),
        ("intx = 1; printlnx", &[MissingSpace]),
        ("println1; skip;", &[MissingSpace, ExtraSemicolon]),
    ] {
        assert_eq!(codes(body), expected, "{body}");
    }
}

#[test]
fn a_name_that_only_starts_like_a_keyword_is_not_split() {
    let misspelt = "begin int internals = 1; internal = 2 end";
    let mended = "begin int internals = 1; internals = 2 end";
    assert!(has_one_fix(misspelt, Edition::default(), mended));
    let undeclared = errors("begin internal = 1; exit internal end", Edition::default());
    assert!(matches!(&undeclared[..], [only] if only.fixes.is_empty()));
}

#[test]
fn a_fix_that_would_cause_an_error_is_not_offered() {
    for text in [
        "begin char c = 'ab' end",
        "begin return true end",
        "begin int f(int a, int b) is return a end int x = call f(1,) end",
        "begin int f() is end skip end",
        "begin bool total = true; exit totl end",
    ] {
        let found = errors(text, Edition::default());
        assert!(
            matches!(&found[..], [only] if only.fixes.is_empty()),
            "{text}"
        );
    }
}

#[test]
fn a_fix_may_uncover_an_error_that_was_there_already() {
    let mended = "begin skip;\nexit true end";
    assert!(has_one_fix(
        "begin skip\nexit true end",
        Edition::default(),
        mended
    ));
}
