//! `wacc lsp`: connects the language server to standard input and output.

use std::io::{self, BufReader, ErrorKind, IsTerminal, Write};
use std::ops::ControlFlow;
use std::sync::mpsc::{self, Receiver};
use std::thread;

use clap::Args;
use serde_json::Value;
use wacc_source::files::Blocking;

use super::failure::Failure;
use crate::edition::Edition;
use crate::tools::lsp::{Server, wire};

#[derive(Args)]
#[command(
    after_help = "Example, as the command in an editor's settings:\n  wacc lsp --edition 2020"
)]
pub(super) struct Lsp {
    /// Talk over standard input and output, as the server does anyway
    #[arg(long)]
    stdio: bool,

    /// The editor's process, which some editors name. The server ends when its input does
    #[arg(long = "clientProcessId", value_name = "PID")]
    client_process_id: Option<u64>,
}

/// Serves until the editor leaves. As the protocol asks, the code is 1 if it sent no `shutdown`.
pub(super) fn serve(edition: Edition) -> Result<u8, Failure> {
    if io::stdin().is_terminal() {
        let advice = "This is a language server, for an editor to start. Press Ctrl-C to leave.";
        let _ = writeln!(Blocking(io::stderr()), "{advice}");
    }
    let mut server = Server::new(edition);
    match converse(&mut server) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::other(error)),
        _ => Ok(u8::from(!server.is_shut_down())),
    }
}

fn converse(server: &mut Server) -> io::Result<()> {
    let frames = read_in_background()
        .map_err(|error| io::Error::other(format!("cannot start a thread: {error}")))?;
    loop {
        let mut frame = frames.try_recv().ok();
        if frame.is_none() {
            send(&server.catch_up())?;
            frame = frames.recv().ok();
        }
        match frame.transpose()?.map(|body| server.receive(&body)) {
            Some(ControlFlow::Continue(replies)) => send(&replies)?,
            Some(ControlFlow::Break(())) | None => return Ok(()),
        }
    }
}

/// Reading ahead tells whether more typing is waiting, and never leaves the editor blocked.
fn read_in_background() -> io::Result<Receiver<io::Result<Vec<u8>>>> {
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let mut input = BufReader::new(Blocking(io::stdin()));
        while let Some(frame) = wire::read(&mut input).transpose() {
            let is_last = frame.is_err();
            if sender.send(frame).is_err() || is_last {
                break;
            }
        }
    })?;
    Ok(receiver)
}

fn send(messages: &[Value]) -> io::Result<()> {
    let mut output = Blocking(io::stdout().lock());
    (messages.iter()).try_for_each(|message| wire::write(&mut output, message))
}
