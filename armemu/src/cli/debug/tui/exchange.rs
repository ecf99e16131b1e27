//! What the two threads exchange: the debugger takes what is typed, and the terminal shows what it says.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::screen::{Activity, INPUT_PROMPT, Screen, Typed};
use crate::debug::session::Host;

/// A command that takes less than this is never drawn as running, so stepping does not flicker.
const GRACE: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(super) struct Exchange {
    screen: Mutex<Screen>,
    /// Signalled when something is typed, on an interrupt, and on closing.
    news: Condvar,
    is_interrupted: AtomicBool,
    is_closed: AtomicBool,
    /// The screen may have changed since it was drawn.
    is_stale: AtomicBool,
}

impl Exchange {
    /// The screen, to be changed.
    pub(super) fn screen(&self) -> MutexGuard<'_, Screen> {
        // A panic is reported by its own thread, and the other has only to wind down.
        let screen = self.screen.lock().unwrap_or_else(PoisonError::into_inner);
        self.is_stale.store(true, Ordering::SeqCst);
        screen
    }

    /// Calls `draw` if the screen may have changed since the last time.
    pub(super) fn refresh(
        &self,
        draw: impl FnOnce(&mut Screen) -> io::Result<()>,
    ) -> io::Result<()> {
        if !self.is_stale.load(Ordering::SeqCst) {
            return Ok(());
        }
        let mut screen = self.screen();
        let is_fresh = screen.began.is_some_and(|began| began.elapsed() < GRACE);
        if screen.activity == Activity::Running && is_fresh {
            return Ok(());
        }
        self.is_stale.store(false, Ordering::SeqCst);
        draw(&mut screen)
    }

    pub(super) fn notify(&self) {
        self.news.notify_all();
    }

    pub(super) fn interrupt(&self) {
        // With the lock held, so that a waiter cannot miss it between looking and sleeping.
        let _screen = self.screen();
        self.is_interrupted.store(true, Ordering::SeqCst);
        self.notify();
    }

    pub(super) fn close(&self) {
        self.is_closed.store(true, Ordering::SeqCst);
        self.interrupt();
    }

    pub(super) fn is_closed(&self) -> bool {
        self.is_closed.load(Ordering::SeqCst)
    }

    fn should_stop(&self) -> bool {
        self.is_interrupted.load(Ordering::SeqCst) || self.is_closed()
    }

    /// Waits until something has been typed or `gives_up`.
    fn wait<'exchange>(
        &self,
        screen: MutexGuard<'exchange, Screen>,
        gives_up: fn(&Self) -> bool,
    ) -> MutexGuard<'exchange, Screen> {
        let waits = |screen: &mut Screen| screen.typed.is_empty() && !gives_up(self);
        let woken = self.news.wait_while(screen, waits);
        self.is_stale.store(true, Ordering::SeqCst);
        woken.unwrap_or_else(PoisonError::into_inner)
    }

    /// Waits for a command. There is none after Ctrl-D, or once the exchange is closed.
    pub(super) fn next_command(&self) -> Option<String> {
        let mut screen = self.wait(self.screen(), Self::is_closed);
        let command = match screen.typed.pop_front().filter(|_| !self.is_closed())? {
            Typed::Line(line) => line,
            Typed::Shortcut(command) => command.to_owned(),
            Typed::EndOfFile => return None,
        };
        self.is_interrupted.store(false, Ordering::SeqCst);
        Some(command)
    }

    /// Waits for a line of the program's input, which is empty at the end of the input.
    fn next_input(&self) -> io::Result<String> {
        let mut screen = self.screen();
        screen.activity = Activity::AwaitingInput;
        (screen.typed).retain(|typed| !matches!(typed, Typed::Shortcut(_)));
        screen = self.wait(screen, Self::should_stop);
        screen.activity = Activity::Running;
        match screen.typed.pop_front() {
            Some(Typed::Line(line)) => {
                (screen.console).push(format!("{INPUT_PROMPT}{line}\n").as_bytes());
                Ok(line + "\n")
            }
            Some(_) => Ok(String::new()),
            None => Err(ErrorKind::Interrupted.into()),
        }
    }
}

/// The program's world: the output pane, and the keyboard unless a file stands in for it.
pub(super) struct ScreenHost<'exchange> {
    exchange: &'exchange Exchange,
    file: Option<io::Cursor<Vec<u8>>>,
    /// The rest of a line that the program has read only part of.
    unread: VecDeque<u8>,
    /// When the command in progress is interrupted.
    pub(super) deadline: Option<Instant>,
}

impl<'exchange> ScreenHost<'exchange> {
    pub(super) fn new(exchange: &'exchange Exchange, input: Option<Vec<u8>>) -> Self {
        Self {
            exchange,
            file: input.map(io::Cursor::new),
            unread: VecDeque::new(),
            deadline: None,
        }
    }
}

impl Host for ScreenHost<'_> {
    fn time(&mut self) -> Option<std::time::Duration> {
        crate::cli::real_time()
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Some(file) = &mut self.file {
            return file.read(buffer);
        }
        if self.unread.is_empty() {
            self.unread = self.exchange.next_input()?.into_bytes().into();
        }
        self.unread.read(buffer)
    }

    fn redirect_input(&mut self, name: &str) -> Result<(), String> {
        self.file = Some(io::Cursor::new(crate::cli::debug::read_input(name)?));
        Ok(())
    }

    fn rewind_input(&mut self) {
        self.unread.clear();
        if let Some(file) = &mut self.file {
            file.set_position(0);
        }
    }

    fn write_output(&mut self, bytes: &[u8]) {
        self.exchange.screen().output.push(bytes);
    }

    fn is_interrupted(&mut self) -> bool {
        self.exchange.should_stop()
            || self
                .deadline
                .is_some_and(|deadline| Instant::now() >= deadline)
    }
}
