//! Decides what each fenced block claims, and puts that to the test.

use serde_json::Value;

use crate::page::{Block, Page};
use crate::sandbox::Sandbox;
use crate::terminal::Terminal;
use crate::{Verdict, help, neovim, transcript};

enum Claim<'page> {
    Transcript,
    /// A part of the transcript in an earlier block.
    Continuation,
    Commands,
    Wacc,
    Assembly,
    NeovimSetUp,
    File(&'page str),
    OutputOf(&'page str),
    ScreenOf(&'page str),
    Synopsis,
    NotRun(&'page str),
    Unknown,
}

impl<'page> Claim<'page> {
    fn of(block: &'page Block) -> Self {
        match (block.mark.as_deref(), &*block.language) {
            (Some("synopsis"), _) => Self::Synopsis,
            (Some(mark), _) => match mark.split_once(": ") {
                Some(("file", name)) => Self::File(name),
                Some(("output of", command)) => Self::OutputOf(command),
                Some(("screen of", lines)) => Self::ScreenOf(lines),
                Some(("not run", reason)) => Self::NotRun(reason),
                _ => Self::Unknown,
            },
            (None, "console") if block.text.starts_with("$ ") => Self::Transcript,
            (None, "console") => Self::Continuation,
            (None, "sh") => Self::Commands,
            (None, "wacc") => Self::Wacc,
            (None, "asm") => Self::Assembly,
            (None, "lua") => Self::NeovimSetUp,
            (None, _) => Self::Unknown,
        }
    }
}

/// The place of each block that is put to the test, and its verdict.
pub fn check_page(page: &Page) -> Vec<(String, Verdict)> {
    let sandbox = Sandbox::new();
    let mut verdicts = Vec::new();
    for (index, block) in page.blocks.iter().enumerate() {
        let place = format!("{}:{}", page.name, block.line);
        let (earlier, later) = (&page.blocks[..index], &page.blocks[index + 1..]);
        match Claim::of(block) {
            Claim::NotRun(reason) => println!("{place} is not run: {reason}"),
            _ => verdicts.push((place, check(block, earlier, later, &sandbox))),
        }
    }
    verdicts
}

fn check(block: &Block, earlier: &[Block], later: &[Block], sandbox: &Sandbox) -> Verdict {
    let text = &*block.text;
    let run = |commands: &str, test: &dyn Fn() -> Verdict| match Sandbox::can_run(commands) {
        true => test(),
        false => Ok(()),
    };
    let run_on_file = |command: &str, name: &str| {
        sandbox.write(name, text);
        run(command, &|| sandbox.succeeds(&format!("{command} {name}")))
    };
    match Claim::of(block) {
        Claim::Transcript => {
            let rest = (later.iter()).take_while(|it| matches!(Claim::of(it), Claim::Continuation));
            let whole = rest.fold(text.to_owned(), |whole, part| whole + &part.text);
            run(&whole, &|| transcript::replay(&whole, sandbox))
        }
        Claim::Continuation => match earlier.last().map(Claim::of) {
            Some(Claim::Transcript | Claim::Continuation) => Ok(()),
            _ => Err("this has no command, and follows no transcript".into()),
        },
        Claim::Commands => run(text, &|| {
            text.lines().try_for_each(|line| sandbox.succeeds(line))
        }),
        Claim::Wacc => run_on_file("wacc test", "block.wacc"),
        Claim::Assembly => run_on_file("wacc check", "block.s"),
        Claim::NeovimSetUp => run("nvim", &|| neovim::try_set_up(text, sandbox)),
        Claim::File(name) => {
            sandbox.write(name, text);
            check_used(name, later)
        }
        Claim::OutputOf(command) => run(command, &|| check_output(command, block, sandbox)),
        Claim::ScreenOf(lines) => run(lines, &|| check_screen(lines, text, sandbox)),
        Claim::Synopsis => text.lines().try_for_each(help::check_flags),
        Claim::NotRun(_) => Ok(()),
        Claim::Unknown => Err("nothing tests this block; see wacc/tests/manual/main.rs".into()),
    }
}

/// A command uses a file if it names it, or the folder that it is in.
fn check_used(name: &str, later: &[Block]) -> Verdict {
    let outermost = name.split('/').next().unwrap();
    let is_used = later.iter().any(|block| match Claim::of(block) {
        Claim::Transcript | Claim::Commands => block.text.contains(outermost),
        Claim::OutputOf(command) | Claim::ScreenOf(command) => command.contains(outermost),
        _ => false,
    });
    (is_used.then_some(())).ok_or_else(|| format!("no later command uses {name}"))
}

fn check_output(command: &str, block: &Block, sandbox: &Sandbox) -> Verdict {
    let output = sandbox.run(command, "").output;
    if block.language != "json" {
        return transcript::compare(&block.text, &output);
    }
    let laid_out = |text: &str| match text.parse::<Value>() {
        Ok(value) => Ok(format!("{value:#}")),
        Err(error) => Err(format!("{error} in:\n{text}")),
    };
    transcript::compare(&laid_out(&block.text)?, &laid_out(&output)?)
}

fn check_screen(lines: &str, screen: &str, sandbox: &Sandbox) -> Verdict {
    let mut lines = lines.split("; ");
    let terminal = Terminal::open(lines.next().unwrap(), sandbox)?;
    lines.try_for_each(|line| terminal.type_line(line))?;
    terminal.wait_for(screen)
}
