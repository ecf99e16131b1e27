//! The process's own Ctrl-C and standard input, made so that waiting for input can be given up.

use std::io::{self, ErrorKind, Read};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use signal_hook::consts::SIGINT;

use super::host;
use wacc_source::files::Blocking;

/// How long a read waits before it lets the emulator look at its timeout and at Ctrl-C.
const PATIENCE: Duration = Duration::from_millis(20);

/// Standard input whose reads give up after a moment, so that a timeout or Ctrl-C is noticed. The
/// real read goes on in another thread, which starts when the program first reads.
#[derive(Default)]
pub(super) struct InterruptibleInput {
    reader: Option<Reader>,
}

struct Reader {
    requests: Sender<usize>,
    replies: Receiver<io::Result<Vec<u8>>>,
    /// A request is unanswered. The emulator repeats an interrupted read with the same size.
    is_waiting: bool,
}

impl Reader {
    fn spawn() -> io::Result<Self> {
        let (requests, sizes) = mpsc::channel();
        let (answers, replies) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            let mut input = Blocking(standard_input());
            sizes.into_iter().try_for_each(|size| {
                let mut bytes = vec![0; size];
                let count = input.read(&mut bytes);
                answers.send(count.map(|count| bytes[..count].to_vec()))
            })
        })?;
        Ok(Self {
            requests,
            replies,
            is_waiting: false,
        })
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if !self.is_waiting {
            self.requests.send(buffer.len()).map_err(io::Error::other)?;
        }
        let reply = self.replies.recv_timeout(PATIENCE);
        self.is_waiting = reply.is_err();
        match reply {
            Ok(bytes) => bytes?.as_slice().read(buffer),
            Err(RecvTimeoutError::Timeout) => Err(ErrorKind::Interrupted.into()),
            Err(gone) => Err(io::Error::other(gone)),
        }
    }
}

impl Read for InterruptibleInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.reader.is_none() {
            self.reader = Reader::spawn().ok();
        }
        match &mut self.reader {
            Some(reader) => reader.read(buffer),
            None if host::wait_for_input(PATIENCE) => standard_input().read(buffer),
            None => Err(ErrorKind::Interrupted.into()),
        }
    }
}

/// It takes no more than it is asked for, so the rest is left for the next program.
fn standard_input() -> Box<dyn Read> {
    match host::unbuffered(io::stdin()) {
        Some(file) => Box::new(file),
        None => Box::new(io::stdin()),
    }
}

/// Makes Ctrl-C set the flag. A second one ends the process, which may be stuck in a write.
pub(super) fn catch_ctrl_c() -> io::Result<Arc<AtomicBool>> {
    let pressed = Arc::new(AtomicBool::new(false));
    signal_hook::flag::register_conditional_default(SIGINT, Arc::clone(&pressed))?;
    signal_hook::flag::register(SIGINT, Arc::clone(&pressed))?;
    host::unblock_ctrl_c()?;
    Ok(pressed)
}
