//! Takes the terminal over, and gives it back however the process ends: by a return, an error,
//! a panic on any thread, or a signal.

use std::io::{self, Stdout};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::backend::CrosstermBackend;
use ratatui::{Frame, Terminal};
use signal_hook::consts::TERM_SIGNALS;
use wacc_source::files::Blocking;

/// Leaving the alternate screen twice would move the cursor back over a panic's message.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// The terminal in raw mode and on its alternate screen, until this is dropped.
pub(super) struct FullScreen {
    terminal: Terminal<CrosstermBackend<Blocking<Stdout>>>,
    /// The signal that has asked the process to end, or 0.
    signal: Arc<AtomicUsize>,
}

impl FullScreen {
    pub(super) fn enter() -> io::Result<Self> {
        let screen = Self {
            terminal: Terminal::new(CrosstermBackend::new(Blocking(io::stdout())))?,
            signal: Arc::default(),
        };
        for &signal in TERM_SIGNALS {
            signal_hook::flag::register_usize(signal, Arc::clone(&screen.signal), signal as usize)?;
        }
        let report_panic = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report_panic(panic);
        }));
        IS_TAKEN.store(true, Ordering::SeqCst);
        terminal::enable_raw_mode()?;
        execute!(Blocking(io::stdout()), EnterAlternateScreen)?;
        Ok(screen)
    }

    pub(super) fn draw(&mut self, draw: impl FnOnce(&mut Frame)) -> io::Result<()> {
        if IS_TAKEN.load(Ordering::SeqCst) {
            self.terminal.draw(draw)?;
        }
        Ok(())
    }

    /// Makes the next drawing paint every cell.
    pub(super) fn invalidate(&mut self) -> io::Result<()> {
        let size = self.terminal.size()?;
        self.terminal.resize(size.into())
    }

    /// Dies of the signal that has arrived, if one has.
    pub(super) fn obey_signal(&self) -> io::Result<()> {
        match self.signal.load(Ordering::SeqCst) {
            0 => Ok(()),
            signal => {
                restore();
                signal_hook::low_level::emulate_default_handler(signal as i32)
            }
        }
    }
}

impl Drop for FullScreen {
    fn drop(&mut self) {
        restore();
    }
}

fn restore() {
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        // These fail only when the terminal has gone, and then there is nothing to restore.
        let _ = execute!(Blocking(io::stdout()), LeaveAlternateScreen, cursor::Show);
        let _ = terminal::disable_raw_mode();
    }
}
