//! A server of gdb's remote protocol, for one connection to one session.
//!
//! Invariants: gdb reaches the guest and its executable, and nothing else of the host. The
//! protocol has no authentication, so only the loopback interface is listened on.

mod arch;
mod executable;
mod link;
mod running;
mod target;

use std::convert::Infallible;
use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use gdbstub::common::Signal;
use gdbstub::conn::{Connection, ConnectionExt};
use gdbstub::stub::state_machine::GdbStubStateMachine as State;
use gdbstub::stub::{DisconnectReason, GdbStub, GdbStubError};

use crate::debug::session::{Breakpoints, Direction, Event, Host, Motion, Session};
use crate::machine::fault::Cause;
use crate::watch::run::LIMIT_EXIT_CODE;
use link::Link;
use running::{StopReason, is_out_of_steps};
use target::Debuggee;

/// What a shell reports for a process that is killed.
const KILLED: u8 = 128 + 9;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("cannot listen on {0}: {1}")]
    Listen(SocketAddr, io::Error),
    #[error("lost the connection to gdb: {0}")]
    Connection(#[from] io::Error),
    #[error("cannot start a thread: {0}")]
    Thread(io::Error),
    #[error("cannot talk to gdb: {0}")]
    Protocol(#[from] GdbStubError<Infallible, io::Error>),
}

pub(crate) struct Server {
    listener: TcpListener,
    address: SocketAddr,
}

impl Server {
    /// Port 0 takes any that is free.
    pub(crate) fn listen(port: u16) -> Result<Self, Error> {
        let wanted = SocketAddr::from((Ipv4Addr::LOCALHOST, port));
        let listen = || {
            let listener = TcpListener::bind(wanted)?;
            let address = listener.local_addr()?;
            Ok(Self { listener, address })
        };
        listen().map_err(|error| Error::Listen(wanted, error))
    }

    /// What to tell the user before waiting.
    pub(crate) fn invitation(&self) -> String {
        let address = self.address;
        format!(
            "Waiting for gdb on {address}. In another terminal, run:\n  \
             gdb-multiarch -q -ex 'target remote {address}'\n"
        )
    }

    /// Waits for gdb, obeys it until the program ends, and gives the exit code. gdb can interrupt
    /// a read of `input` only if that fails now and then with [`io::ErrorKind::Interrupted`].
    pub(crate) fn serve(
        self,
        session: Session,
        elf: &[u8],
        input: &mut dyn Read,
        output: &mut dyn Write,
    ) -> Result<u8, Error> {
        let (socket, _) = self.listener.accept()?;
        drop(self.listener);
        let attention = Arc::<AtomicBool>::default();
        let link = Link::new(socket, Arc::clone(&attention))?;
        let mut world = World {
            input,
            output,
            attention,
            is_alone: false,
            is_unread: false,
        };
        let mut debuggee = Debuggee::new(session, elf);
        Ok(match converse(link, &mut debuggee, &mut world)? {
            DisconnectReason::TargetExited(status) => status,
            DisconnectReason::TargetTerminated(_) | DisconnectReason::Disconnect => {
                run_to_end(debuggee.session, &mut world)
            }
            DisconnectReason::Kill => KILLED,
        })
    }
}

fn converse(
    link: Link,
    debuggee: &mut Debuggee,
    world: &mut World,
) -> Result<DisconnectReason, Error> {
    let mut state = GdbStub::new(link).run_state_machine(debuggee)?;
    loop {
        state = match state {
            State::Idle(mut stub) => {
                let byte = stub.borrow_conn().read()?;
                stub.incoming_data(debuggee, byte)?
            }
            State::Running(mut stub) => {
                // Cleared before looking, so that no arrival is missed.
                world.attention.store(false, Ordering::SeqCst);
                if stub.borrow_conn().peek()?.is_some() {
                    let byte = stub.borrow_conn().read()?;
                    stub.incoming_data(debuggee, byte)?
                } else if let Some(reason) = debuggee.run(world) {
                    stub.report_stop(debuggee, reason)?
                } else {
                    stub.into()
                }
            }
            State::CtrlCInterrupt(stub) => {
                stub.interrupt_handled(debuggee, Some(StopReason::Signal(Signal::SIGINT)))?
            }
            State::Disconnected(mut stub) => {
                if stub.get_reason() == DisconnectReason::Kill {
                    // gdbstub leaves `vKill` unanswered, and gdb would report a broken connection.
                    let link = stub.borrow_conn();
                    let _ = link.write_all(b"$OK#9a").and_then(|()| link.flush());
                }
                return Ok(stub.get_reason());
            }
        };
    }
}

/// Lets the program go on without gdb, and gives its exit code.
fn run_to_end(mut session: Session, world: &mut World) -> u8 {
    session.breakpoints = Breakpoints::default();
    world.attention = Arc::default();
    world.is_alone = true;
    loop {
        match session.resume(Direction::Forwards, Motion::Continue, world) {
            Event::Exited(status) => return status,
            Event::Faulted(cause) => return 128 + cause.signal(),
            _ if world.is_unread => return 128 + Cause::BrokenPipe.signal(),
            _ if is_out_of_steps(&session) => return LIMIT_EXIT_CODE,
            _ => {}
        }
    }
}

struct World<'io> {
    input: &'io mut dyn Read,
    output: &'io mut dyn Write,
    /// gdb has something to say.
    attention: Arc<AtomicBool>,
    /// gdb has let the program go.
    is_alone: bool,
    /// Since then, the output has proved to be a closed pipe.
    is_unread: bool,
}

impl Host for World<'_> {
    fn time(&mut self) -> Option<std::time::Duration> {
        crate::cli::real_time()
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.input.read(buffer)
    }

    fn write_output(&mut self, bytes: &[u8]) {
        // A program can be debugged even if nobody reads what it prints.
        let written = (self.output.write_all(bytes)).and_then(|()| self.output.flush());
        self.is_unread |=
            self.is_alone && written.is_err_and(|error| error.kind() == io::ErrorKind::BrokenPipe);
    }

    fn is_interrupted(&mut self) -> bool {
        self.is_unread || self.attention.load(Ordering::SeqCst)
    }
}
