//! The full-screen debugger.
//!
//! The debugger runs on the caller's thread and the terminal on another, so the screen answers to
//! keys, resizes and signals however busy the program is. They share one [`Desk`].
//!
//! Invariant: drawing is a function of a [`screen::Screen`] and a size, which may be any size.

mod capture;
mod desk;
mod draw;
mod editor;
mod layout;
mod panes;
mod screen;
mod scrollback;
mod terminal;
#[cfg(test)]
mod tests;
mod view;

use std::io::{self, IsTerminal};
use std::thread;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyEventKind};

use super::commands::{Debugger, Reply};
use capture::capture;
use desk::{Desk, DeskHost};
use screen::Request;
use terminal::FullScreen;

/// How long the terminal waits for a key before it looks for something new to draw.
const FRAME_TIME: Duration = Duration::from_millis(20);

/// Keys that come closer together than this, as pasted ones do, are drawn together.
const BURST_GAP: Duration = Duration::from_millis(1);

/// Closes the desk when either thread ends, even by a panic, so that the other ends too.
struct Closer<'desk>(&'desk Desk);

impl Drop for Closer<'_> {
    fn drop(&mut self) {
        self.0.close();
    }
}

/// Debugs on the process's terminal until the user quits, after the commands of `script`. The
/// program reads `input` if there is any, and otherwise the keyboard. `timeout` is for each command.
pub(crate) fn run(
    debugger: &mut Debugger,
    script: &[&str],
    input: Option<Vec<u8>>,
    timeout: Option<Duration>,
) -> io::Result<()> {
    if !io::stdout().is_terminal() {
        return Err(io::Error::other(
            "--tui needs a terminal, and standard output is not one",
        ));
    }
    let desk = &Desk::default();
    desk.screen().view = capture(debugger);
    thread::scope(|scope| {
        let terminal = (thread::Builder::new().spawn_scoped(scope, || attend_terminal(desk)))
            .map_err(|error| io::Error::other(format!("cannot start a thread: {error}")))?;
        obey(
            desk,
            debugger,
            script,
            timeout,
            &mut DeskHost::new(desk, input),
        );
        let ending = terminal.join();
        ending.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn obey(
    desk: &Desk,
    debugger: &mut Debugger,
    script: &[&str],
    timeout: Option<Duration>,
    host: &mut DeskHost,
) {
    let _closer = Closer(desk);
    let script = script.iter().map(|&command| command.to_owned());
    for command in script.chain(std::iter::from_fn(|| desk.next_command())) {
        desk.screen().begin(&command);
        host.deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        let reply = match debugger.execute(&command, host) {
            Reply::Text(text) => text,
            Reply::Error(reason) => format!("error: {reason}\n"),
            Reply::Quit => break,
        };
        let (view, output) = (capture(debugger), debugger.session().machine().output());
        desk.screen().finish(reply, view, output);
    }
}

fn attend_terminal(desk: &Desk) -> io::Result<()> {
    let _closer = Closer(desk);
    let mut terminal = FullScreen::enter()?;
    while !desk.is_closed() {
        desk.refresh(|screen| terminal.draw(|frame| draw::draw(frame, screen)))?;
        let mut patience = FRAME_TIME;
        while event::poll(std::mem::replace(&mut patience, BURST_GAP))? {
            let request = match event::read()? {
                Event::Key(key) if key.kind != KeyEventKind::Release => desk.screen().press(key),
                Event::Resize(..) => Some(Request::Repaint),
                _ => None,
            };
            match request {
                Some(Request::Interrupt) => desk.interrupt(),
                Some(Request::Repaint) => {
                    terminal.invalidate()?;
                    terminal.draw(|frame| draw::draw(frame, &mut desk.screen()))?;
                }
                None => desk.notify(),
            }
        }
        terminal.obey_signal()?;
    }
    Ok(())
}
