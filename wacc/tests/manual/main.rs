//! Holds the manual, and the examples in `--help`, to what the tools really do.
//!
//! Each page runs from top to bottom in a scratch folder of its own, which starts with a copy of
//! `examples`. What happens to a fenced block depends on its language:
//!
//! | Language | The block |
//! |---|---|
//! | `console` | is a transcript, which is replayed and compared: see [`transcript`]. |
//! | `sh` | has a command on each line, and each must succeed. |
//! | `wacc` | must pass `wacc test`. |
//! | `asm` | must assemble. |
//! | `lua` | sets up Neovim, which must then mend a program. |
//!
//! A comment on the line before a block overrides that:
//!
//! | Comment | The block |
//! |---|---|
//! | `<!-- file: NAME -->` | is saved as a file, which a later block must use. |
//! | `<!-- output of: COMMAND -->` | is what the command prints; `json` may be laid out freely. |
//! | `<!-- screen of: COMMAND; TYPED; ... -->` | is the terminal after those lines are typed. |
//! | `<!-- synopsis -->` | has only commands and flags that `--help` lists. |
//! | `<!-- not run: REASON -->` | cannot run here. The reason names any test that covers it. |
//!
//! Any other block is a failure, so no example goes untested by accident. Run with `--nocapture`
//! to see the blocks that are not run.
//!
//! `armasm`, `armlink` and `armemu` are taken from beside `wacc`. `cargo test --workspace` builds
//! them there; before `--test manual` alone, run `cargo build --workspace`.

mod blocks;
mod codes;
mod gdb;
mod help;
mod links;
mod neovim;
mod page;
mod sandbox;
mod stand_ins;
mod terminal;
mod transcript;

use page::Page;
use sandbox::Sandbox;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const TOOLS: [&str; 4] = ["wacc", "armasm", "armlink", "armemu"];

/// An error says how an example differs from the truth.
type Verdict = Result<(), String>;

/// Fails with every complaint at once, each after the place that it is about.
#[track_caller]
fn assert_all(what: &str, verdicts: Vec<(String, Verdict)>) {
    assert!(!verdicts.is_empty(), "found no {what}");
    println!("{} {what}", verdicts.len());
    let complaints: Vec<String> = (verdicts.into_iter())
        .filter_map(|(place, verdict)| Some(format!("{place}: {}", verdict.err()?)))
        .collect();
    assert!(complaints.is_empty(), "\n{}", complaints.join("\n\n"));
}

#[test]
fn every_block_is_true() {
    let mut verdicts = Vec::new();
    for page in Page::all() {
        verdicts.extend(blocks::check_page(&page));
    }
    assert_all("blocks", verdicts);
}

/// A command in a table or a sentence has real flags, and works if it names a file.
#[test]
fn every_inline_command_works() {
    let (mut run, mut named) = (Vec::new(), Vec::new());
    for page in Page::all() {
        for command in page.code_spans().filter(|span| starts_with_tool(span)) {
            let place = format!("{}: `{command}`", page.name);
            if stand_ins::is_complete(&command) {
                run.push((place, stand_ins::try_command(&command)));
            } else {
                named.push((place, help::check_flags(&command)));
            }
        }
    }
    assert_all("inline commands", run);
    assert_all("mentions of a command", named);
}

#[test]
fn every_command_has_an_example_in_its_help_that_works() {
    let mut verdicts = Vec::new();
    for command in help::commands() {
        let Some(examples) = help::examples(&command) else {
            continue;
        };
        let is_shown = examples.iter().any(|line| line.starts_with(&command));
        assert!(is_shown, "`{command} --help` has no example of it");
        for example in examples {
            let place = format!("{command} --help: `{example}`");
            verdicts.push((place, stand_ins::try_command(&example)));
        }
    }
    assert_all("examples in --help", verdicts);
}

fn starts_with_tool(text: &str) -> bool {
    text.split_once(' ')
        .is_some_and(|(first, _)| TOOLS.contains(&first))
}

#[test]
fn a_false_or_untested_example_is_caught() {
    if !Sandbox::can_run("wacc") {
        return;
    }
    for text in [
        "```console\n$ echo one\ntwo\n```",
        "```console\n$ echo one\n```",
        "```console\n$ wacc run missing.wacc\n...\n```",
        "```console\n$ false\n$ echo $?\n2\n```",
        "```console\n(debug) run\n```",
        "```sh\ntrue\nwacc run --no-such-flag\n```",
        "```wacc\nbegin exit 1 + true end\n```",
        "```asm\nmov r0\n```",
        "```text\nanything\n```",
        "  ~~~\n  anything\n  ~~~",
        "<!-- not run: -->\n```text\nanything\n```",
        "<!-- file: unused.wacc -->\n```wacc\nbegin skip end\n```",
        "<!-- output of: echo [1] -->\n```json\n[2]\n```",
        "<!-- synopsis -->\n```text\nwacc run [--emit STAGE]\n```",
    ] {
        let verdicts = blocks::check_page(&Page::parse("page.md".into(), text));
        assert!(matches!(verdicts[..], [(_, Err(_))]), "accepted:\n{text}");
    }
}
