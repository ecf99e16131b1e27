//! Examples with `--gdb 1234`. That port may be someone else's, so a free one takes its place.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use crate::sandbox::{Finished, Sandbox};

pub const PROMPT: &str = "(gdb) ";
const PORT_SHOWN: &str = "1234";

pub struct Server {
    process: Child,
    port: String,
    /// What it prints before it waits for gdb.
    pub invitation: String,
}

pub fn is_server(command: &str) -> bool {
    command.contains(&format!("--gdb {PORT_SHOWN}"))
}

impl Server {
    pub fn start(command: &str, sandbox: &Sandbox) -> Result<Self, String> {
        let command = command.replace(PORT_SHOWN, "0");
        let mut shell = sandbox.shell(&format!("exec {command}"));
        shell.stdin(Stdio::null()).stdout(Stdio::piped());
        let mut server = Self {
            process: shell.spawn().unwrap(),
            port: String::new(),
            invitation: String::new(),
        };
        let mut messages = BufReader::new(server.process.stdout.as_mut().unwrap());
        let mut printed = String::new();
        while !printed.contains("target remote") {
            if messages.read_line(&mut printed).unwrap() == 0 {
                return Err(format!("the server does not start:\n{printed}"));
            }
        }
        let (_, port) = printed.rsplit_once(':').unwrap();
        server.port = port.chars().take_while(char::is_ascii_digit).collect();
        server.invitation = printed.replace(&server.port, PORT_SHOWN);
        Ok(server)
    }

    /// Runs gdb, and puts each typed line after its prompt, as a terminal would.
    pub fn connect(&self, command: &str, typed: &str, sandbox: &Sandbox) -> Finished {
        let Finished { output, code } =
            sandbox.run(&command.replace(PORT_SHOWN, &self.port), typed);
        let mut replies = output.split(PROMPT);
        let mut output = replies.next().unwrap().replace(&self.port, PORT_SHOWN);
        for (line, reply) in typed.lines().zip(replies) {
            output.extend([PROMPT, line, "\n", reply]);
        }
        Finished { output, code }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
