//! Runs a command that stands alone, in a table or in `--help`, on files with the customary names.

use crate::sandbox::Sandbox;
use crate::terminal::Terminal;
use crate::{Verdict, gdb};

const PROGRAM: &str = "\
# Input: 20

# Output:
# 21
#

begin
  int n = 0;
  read n;
  println n + 1
end
";

const FILES: [(&str, &str); 6] = [
    ("prog.wacc", PROGRAM),
    ("tests/prog.wacc", PROGRAM),
    ("input.txt", "20\n"),
    ("prog.s", ".global main\nmain: mov r0, #0\nbx lr\n"),
    ("lib.s", ".global helper\nhelper: bx lr\n"),
    ("compile", "#!/bin/sh\nexec wacc build --emit asm \"$1\"\n"),
];

const BUILD_THE_REST: &str = "chmod +x compile && wacc build prog.s \
    && wacc build --emit obj prog.s && wacc build --emit obj lib.s";

/// The least that an editor says to a language server.
const EDITOR: [&str; 3] = [
    r#"{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}"#,
    r#"{"jsonrpc":"2.0","id":2,"method":"shutdown"}"#,
    r#"{"jsonrpc":"2.0","method":"exit"}"#,
];

/// Whether `command` could be typed as it is: it has what it works on, and no word like `FILE`.
pub fn is_complete(command: &str) -> bool {
    let is_placeholder = |word: &str| word.starts_with(|letter: char| letter.is_ascii_uppercase());
    let is_operand = |word: &str| word.contains(['.', '/']) || ["prog", "lsp"].contains(&word);
    command.split(' ').any(is_operand) && !command.split(' ').any(is_placeholder)
}

pub fn try_command(command: &str) -> Verdict {
    if !Sandbox::can_run(command) {
        return Ok(());
    }
    let sandbox = Sandbox::new();
    for (name, text) in FILES {
        sandbox.write(name, text);
    }
    sandbox.succeeds(BUILD_THE_REST)?;
    if command.starts_with("wacc reduce") {
        // There is nothing to reduce unless the compiler has a bug.
        sandbox.write("compile", "#!/bin/sh\nexit 1\n");
    }
    if gdb::is_server(command) {
        gdb::Server::start(command, &sandbox).map(drop)
    } else if command.contains("--tui") {
        Terminal::open(command, &sandbox).map(drop)
    } else if command.starts_with("wacc lsp") {
        let framed = EDITOR.map(|body| format!("Content-Length: {}\r\n\r\n{body}", body.len()));
        sandbox.run(command, &framed.concat()).success(command)
    } else {
        sandbox.succeeds(command)
    }
}
