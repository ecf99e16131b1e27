//! The full-screen debugger.
//!
//! The debugger runs on the caller's thread and the terminal on another, so the screen answers to
//! keys, resizes and signals however busy the program is. They share one [`Exchange`].
//!
//! Invariant: drawing is a function of a [`screen::Screen`] and a size, which may be any size.

mod capture;
mod draw;
mod editor;
mod exchange;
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

use crate::debug::commands::{Debugger, Reply};
use capture::capture;
use exchange::{Exchange, ScreenHost};
use screen::Request;
use terminal::FullScreen;

/// How long the terminal waits for a key before it looks for something new to draw.
const FRAME_TIME: Duration = Duration::from_millis(20);

/// Keys that come closer together than this, as pasted ones do, are drawn together.
const BURST_GAP: Duration = Duration::from_millis(1);

/// Closes the exchange when either thread ends, even by a panic, so that the other ends too.
struct Closer<'exchange>(&'exchange Exchange);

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
    let exchange = &Exchange::default();
    exchange.screen().view = capture(debugger);
    thread::scope(|scope| {
        let terminal =
            (thread::Builder::new().spawn_scoped(scope, || attend_terminal(exchange)))
                .map_err(|error| io::Error::other(format!("cannot start a thread: {error}")))?;
        obey(
            exchange,
            debugger,
            script,
            timeout,
            &mut ScreenHost::new(exchange, input),
        );
        let ending = terminal.join();
        ending.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn obey(
    exchange: &Exchange,
    debugger: &mut Debugger,
    script: &[&str],
    timeout: Option<Duration>,
    host: &mut ScreenHost,
) {
    let _closer = Closer(exchange);
    let script = script.iter().map(|&command| command.to_owned());
    for command in script.chain(std::iter::from_fn(|| exchange.next_command())) {
        exchange.screen().begin(&command);
        host.deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        let reply = match debugger.execute(&command, host) {
            Reply::Text(text) => text,
            Reply::Error(reason) => format!("error: {reason}\n"),
            Reply::Quit => break,
        };
        let (view, output) = (capture(debugger), debugger.session().machine().output());
        exchange.screen().finish(reply, view, output);
    }
}

fn attend_terminal(exchange: &Exchange) -> io::Result<()> {
    let _closer = Closer(exchange);
    let mut terminal = FullScreen::enter()?;
    while !exchange.is_closed() {
        exchange.refresh(|screen| terminal.draw(|frame| draw::draw(frame, screen)))?;
        let mut patience = FRAME_TIME;
        while event::poll(std::mem::replace(&mut patience, BURST_GAP))? {
            let request = match event::read()? {
                Event::Key(key) if key.kind != KeyEventKind::Release => {
                    exchange.screen().press(key)
                }
                Event::Resize(..) => Some(Request::Repaint),
                _ => None,
            };
            match request {
                Some(Request::Interrupt) => exchange.interrupt(),
                Some(Request::Repaint) => {
                    terminal.invalidate()?;
                    terminal.draw(|frame| draw::draw(frame, &mut exchange.screen()))?;
                }
                None => exchange.notify(),
            }
        }
        terminal.obey_signal()?;
    }
    Ok(())
}
