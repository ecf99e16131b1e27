//! The socket to gdb. Another thread reads it, so that gdb can interrupt a running program.

use std::collections::VecDeque;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::net::TcpStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;

use gdbstub::conn::{Connection, ConnectionExt};

use super::Error;

pub(super) struct Link {
    outgoing: BufWriter<TcpStream>,
    incoming: Receiver<Vec<u8>>,
    unread: VecDeque<u8>,
}

impl Link {
    /// `attention` is set after each arrival of bytes, and when gdb has gone.
    pub(super) fn new(mut socket: TcpStream, attention: Arc<AtomicBool>) -> Result<Self, Error> {
        socket.set_nodelay(true)?;
        let outgoing = BufWriter::new(socket.try_clone()?);
        let (arrivals, incoming) = mpsc::sync_channel(16);
        thread::Builder::new()
            .spawn(move || {
                let mut buffer = [0; 4096];
                while let Ok(count @ 1..) = Read::read(&mut socket, &mut buffer)
                    && arrivals.send(buffer[..count].to_vec()).is_ok()
                {
                    attention.store(true, Ordering::SeqCst);
                }
                drop(arrivals);
                attention.store(true, Ordering::SeqCst);
            })
            .map_err(Error::Thread)?;
        Ok(Self {
            outgoing,
            incoming,
            unread: VecDeque::new(),
        })
    }
}

impl Connection for Link {
    type Error = io::Error;

    fn write(&mut self, byte: u8) -> io::Result<()> {
        self.outgoing.write_all(&[byte])
    }

    fn flush(&mut self) -> io::Result<()> {
        self.outgoing.flush()
    }
}

impl ConnectionExt for Link {
    fn read(&mut self) -> io::Result<u8> {
        // gdbstub does not flush an acknowledgement.
        self.outgoing.flush()?;
        if self.unread.is_empty() {
            self.unread.extend(self.incoming.recv().unwrap_or_default());
        }
        let byte = self.unread.pop_front();
        byte.ok_or_else(|| ErrorKind::UnexpectedEof.into())
    }

    fn peek(&mut self) -> io::Result<Option<u8>> {
        self.outgoing.flush()?;
        if self.unread.is_empty() {
            match self.incoming.try_recv() {
                Ok(bytes) => self.unread.extend(bytes),
                Err(TryRecvError::Empty) => {}
                Err(TryRecvError::Disconnected) => return Err(ErrorKind::UnexpectedEof.into()),
            }
        }
        Ok(self.unread.front().copied())
    }
}
