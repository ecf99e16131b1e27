//! What `--help` says: the commands, their flags and their examples.

use std::process::Command;

use wacc_tests::oracle;

use crate::{TOOLS, Verdict, sandbox};

/// Each tool, and each subcommand of `wacc` after that word.
pub fn commands() -> Vec<String> {
    let help = help("wacc").unwrap();
    let subcommands = section(&help, "Commands")
        .filter_map(|line| line.split(' ').next())
        .filter(|name| *name != "help")
        .map(|name| format!("wacc {name}"));
    let commands: Vec<_> = subcommands.chain(TOOLS.map(String::from)).collect();
    assert!(commands.len() > TOOLS.len(), "no subcommands in:\n{help}");
    commands
}

/// `None` if the tool is not built.
pub fn examples(command: &str) -> Option<Vec<String>> {
    let help = help(command)?;
    Some(section(&help, "Example").map(String::from).collect())
}

/// Whether the command in `usage` exists, and has every flag that `usage` gives it.
pub fn check_flags(usage: &str) -> Verdict {
    let command = match usage.split_whitespace().collect::<Vec<_>>()[..] {
        [] => return Ok(()),
        ["wacc", subcommand, ..] if !subcommand.starts_with('-') => format!("wacc {subcommand}"),
        [tool, ..] => tool.to_owned(),
    };
    if !commands().contains(&command) {
        return Err(format!("there is no command `{command}`"));
    }
    let Some(help) = help(&command) else {
        return Ok(());
    };
    let options = help.lines().filter(|line| line.trim().starts_with('-'));
    let known: Vec<&str> = options.flat_map(flags).collect();
    match flags(usage).find(|flag| !known.contains(flag)) {
        Some(flag) => Err(format!("`{command}` has no flag {flag}")),
        None => Ok(()),
    }
}

/// The flags in `text`, with `-O2` as `-O`.
fn flags(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_ascii_alphabetic() && letter != '-')
        .filter(|word| word.starts_with('-') && !word.ends_with('-'))
}

fn help(command: &str) -> Option<String> {
    let mut words = command.split(' ');
    let tool = words.next().filter(|tool| sandbox::is_built(tool))?;
    let mut command = Command::new(sandbox::tool(tool));
    command.args(words).arg("--help").env("NO_COLOR", "1");
    Some(String::from_utf8(oracle::output_of(&mut command)).unwrap())
}

/// The indented lines under the heading that starts with `heading`.
fn section<'help>(help: &'help str, heading: &str) -> impl Iterator<Item = &'help str> {
    let from_heading = (help.lines()).skip_while(move |line| !line.starts_with(heading));
    from_heading
        .skip(1)
        .map_while(|line| line.strip_prefix("  "))
}
