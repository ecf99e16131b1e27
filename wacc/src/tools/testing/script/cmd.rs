//! Turns a command into a script for Windows' `cmd`, which gets a path in a variable.
//!
//! `cmd` expands a variable once, and takes nothing between double quotes for syntax. No path on
//! Windows holds a double quote, so it is enough that the variable always stands between two.

use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::Command;

const VARIABLE: &str = "wacc_test";

/// Puts the path for each `{}`, or else at the end.
pub(super) fn script(command: &str) -> String {
    if !command.contains("{}") {
        return script(&format!("{} {{}}", command.trim_end()));
    }
    let mut script = String::new();
    let mut is_quoted = false;
    let mut characters = command.chars().peekable();
    while let Some(character) = characters.next() {
        if character == '{' && characters.next_if_eq(&'}').is_some() {
            let quote = if is_quoted { "" } else { "\"" };
            script += &format!("{quote}%{VARIABLE}%{quote}");
            continue;
        }
        match character {
            '"' => is_quoted = !is_quoted,
            // A caret escapes what follows, which must not be the quote that opens the path.
            '^' if !is_quoted => {
                if let Some(escaped) = characters.next_if(|&next| next != '{') {
                    script.extend([character, escaped]);
                }
                continue;
            }
            _ => {}
        }
        script.push(character);
    }
    script
}

/// The command that runs a [`script`] on `path`.
pub(super) fn shell(script: &str, path: &Path) -> Command {
    let mut command = Command::new("cmd");
    // No start-up commands, no meaning for `!`, and only the outermost quotes are taken off.
    command.args(["/d", "/v:off", "/s", "/c"]);
    command.raw_arg(format!("\"{script}\"")).env(VARIABLE, path);
    command
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_path_always_stands_between_quotes() {
        for (command, expected) in [
            ("run ", r#"run "%wacc_test%""#),
            (r#"run "-i={}" {}"#, r#"run "-i=%wacc_test%" "%wacc_test%""#),
            (r#"run ^" {}"#, r#"run ^" "%wacc_test%""#),
            (r#"run "^" {}"#, r#"run "^" "%wacc_test%""#),
            ("run ^{}", r#"run "%wacc_test%""#),
        ] {
            assert_eq!(script(command), expected);
        }
    }
}
