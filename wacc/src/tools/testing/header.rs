//! What the comments before a program's first line of code say that it does.

use wacc_source::Source;

use super::pattern::Pattern;
use crate::diagnostics::Phase;
use crate::edition::Edition;

/// A test's input, and what should come of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header {
    /// Standard input.
    pub input: String,
    /// What should happen.
    pub expectation: Expectation,
}

/// What should happen to a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expectation {
    /// The compiler refuses it, for this kind of error if one is named.
    Rejected(Option<Phase>),
    /// It compiles. The header says too little for it to be run.
    Compiles,
    /// It compiles and runs.
    Runs {
        /// Its standard output.
        output: Pattern,
        /// Its exit code.
        exit_code: u8,
    },
}

/// The one way for a header to be malformed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: `# Exit:` needs a code from 0 to 255 in a comment on the next line")]
pub struct MissingExitCode {
    line: usize,
}

/// The text of a line after its `#`, or `None` for a blank line.
type Comment<'text> = Option<&'text str>;

impl Header {
    /// Reads the header of `source`. Of two sections with one title, the first counts.
    pub fn parse(source: &Source, edition: Edition) -> Result<Header, MissingExitCode> {
        let comments = leading_comments(source.text());
        let (mut input, mut output, mut exit_code) = (None, None, None);
        let mut is_inline = false;
        let mut rest = &comments[..];
        while let [comment, after @ ..] = rest {
            rest = after;
            let comment = comment.unwrap_or_default().trim();
            if let Some(text) = comment.strip_prefix("Input:") {
                input = input.or(Some(text.trim_start()));
            } else if let Some(same_line) = comment.strip_prefix("Output:") {
                let mut lines = output_lines(rest);
                rest = &rest[lines.len()..];
                is_inline |= output.is_none() && lines.is_empty() && !same_line.is_empty();
                lines.splice(
                    ..0,
                    Some(same_line.trim_start()).filter(|text| !text.is_empty()),
                );
                output = output.or(Some(lines));
            } else if let Some(same_line) = comment.strip_prefix("Exit:") {
                let code = stated_code(same_line, rest);
                // With other words on its line, it is prose.
                if code.is_none() && same_line.is_empty() {
                    let line = comments.len() - rest.len();
                    return Err(MissingExitCode { line });
                }
                exit_code = exit_code.or(code);
            }
        }
        let has = |marker| output.iter().flatten().any(|line| line.contains(marker));
        let expectation = match &output {
            _ if has("#syntax_error#") => Expectation::Rejected(Some(Phase::Syntax)),
            _ if has("#semantic_error#") => Expectation::Rejected(Some(Phase::Semantic)),
            _ if input.is_none() && has("#input#") => Expectation::Compiles,
            Some(lines) => {
                let output = Pattern::from_header(lines, edition);
                Expectation::Runs {
                    exit_code: exit_code.unwrap_or(if output.ends_in_error() { 255 } else { 0 }),
                    // A value on the title's line has no way to state its newline.
                    output: if is_inline {
                        output.with_any_ending()
                    } else {
                        output
                    },
                }
            }
            None if let Some(exit_code) = exit_code => Expectation::Runs {
                output: Pattern::new("#output#"),
                exit_code,
            },
            None => Expectation::Compiles,
        };
        Ok(Header {
            input: input.map_or_else(String::new, |line| format!("{line}\n")),
            expectation,
        })
    }
}

fn leading_comments(text: &str) -> Vec<Comment<'_>> {
    let lines = text.split('\n');
    lines
        .map(|line| line.trim_start().trim_end_matches('\r'))
        .take_while(|line| line.is_empty() || line.starts_with('#'))
        .map(|line| line.strip_prefix('#'))
        .collect()
}

/// The lines up to a blank one, or up to a title that someone left no blank line before.
fn output_lines<'text>(mut comments: &[Comment<'text>]) -> Vec<&'text str> {
    let mut lines = Vec::new();
    while let [Some(comment), after @ ..] = comments {
        let is_title = match comment.trim() {
            "Exit:" => stated_code("", after).is_some(),
            title if let Some(code) = title.strip_prefix("Exit:") => {
                stated_code(code, after).is_some()
                    && !matches!(after, [Some(next), ..] if next.trim() != "Program:")
            }
            "Program:" => !matches!(after, [Some(_), ..]),
            _ => false,
        };
        if is_title {
            break;
        }
        lines.push(comment.strip_prefix(' ').unwrap_or(comment));
        comments = after;
    }
    lines
}

fn stated_code(same_line: &str, following: &[Comment]) -> Option<u8> {
    let code = match (same_line, following) {
        ("", [Some(next_line), ..]) => next_line,
        _ => same_line,
    };
    code.trim().parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    const FULL: &str = "# é\n\n#Input: 1 x\n\n# Output:\n#  a\n#\n\n# Exit:\n# 7\n\nbegin skip end";

    fn parse(bytes: impl Into<Vec<u8>>) -> Result<Header, MissingExitCode> {
        Header::parse(&Source::new("test.wacc", bytes), Edition::E2023)
    }

    fn expectation(text: &str) -> Expectation {
        parse(text).unwrap().expectation
    }

    fn runs(output: &str, exit_code: u8) -> Expectation {
        let output = Pattern::new(output);
        Expectation::Runs { output, exit_code }
    }

    #[test]
    fn encodings_and_line_ends_make_no_difference() {
        let header = Ok(Header {
            input: "1 x\n".to_owned(),
            expectation: runs(" a\n", 7),
        });
        let marked = format!("\u{feff}{}", FULL.replace('\n', "\r\n"));
        let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(parse(FULL), header);
        assert_eq!(parse(FULL.replace('\n', "\r")), header);
        assert_eq!(parse(marked), header);
        assert_eq!(parse(utf16), header);
    }

    #[test]
    fn titles_need_no_blank_line_and_may_be_printed() {
        assert_eq!(expectation("# Output:\n# a\n# Exit:\n# 3"), runs("a", 3));
        assert_eq!(expectation("# Output:\n# Program:\nbegin"), runs("", 0));
        assert_eq!(
            expectation("# Output:\n# Program:\n# Input: 1\n# Exit:\n#\n"),
            runs("Program:\nInput: 1\nExit:\n", 0)
        );
    }

    #[test]
    fn some_programs_are_not_run() {
        for text in ["", "begin\n# Output:\n# 1", "# Output:\n# #input#\n"] {
            assert_eq!(expectation(text), Expectation::Compiles);
        }
        assert_eq!(
            expectation("# Output:\n# #semantic_error#\n"),
            Expectation::Rejected(Some(Phase::Semantic))
        );
    }

    #[test]
    fn an_exit_code_is_a_byte() {
        for text in ["\n# Exit:", "\n# Exit:\n# 256", "\n# Exit:\n\n# 1"] {
            assert_eq!(parse(text), Err(MissingExitCode { line: 2 }));
        }
    }

    #[test]
    fn no_header_causes_a_panic() {
        let words = "# Output:\n|# Exit:\n|#Input:|# |#|\n|\r|é|0x|a|7|...|#addrs#|#input#\
                     |#output#|#runtime_error#|#empty#";
        let words: Vec<&str> = words.split('|').collect();
        let mut random = fastrand::Rng::with_seed(1);
        let mut text = || -> String {
            let word = |_| words[random.usize(..words.len())];
            (0..8).map(word).collect()
        };
        for &edition in Edition::ALL.iter().cycle().take(20_000) {
            let source = Source::new("test.wacc", format!("# Output:\n# {}", text()));
            if let Ok(Header {
                expectation: Expectation::Runs { output, .. },
                ..
            }) = Header::parse(&source, edition)
            {
                output.matches(&text());
            }
        }
    }
}
