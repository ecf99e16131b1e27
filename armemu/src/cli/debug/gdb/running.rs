//! Runs the session as gdb orders, in either direction, and says why it stopped in gdb's terms.

use std::convert::Infallible;

use gdbstub::common::Signal;
use gdbstub::stub::SingleThreadStopReason;
use gdbstub::target::ext::base::reverse_exec::{
    ReplayLogPosition, ReverseCont, ReverseContOps, ReverseStep, ReverseStepOps,
};
use gdbstub::target::ext::base::singlethread::{
    SingleThreadResume, SingleThreadSingleStep, SingleThreadSingleStepOps,
};
use gdbstub::target::ext::breakpoints::WatchKind;

use super::target::{Debuggee, Point};
use crate::debug::session::{Direction, Event, Host, Motion, Session};
use crate::machine::fault::Cause;

pub(super) type StopReason = SingleThreadStopReason<u32>;

#[derive(Clone, Copy)]
pub(super) struct Order {
    direction: Direction,
    motion: Motion,
    /// The signal that gdb passes on to the program, as it does the one that it last stopped with.
    signal: Option<Signal>,
}

impl Order {
    pub(super) const CONTINUE: Self = Self {
        direction: Direction::Forwards,
        motion: Motion::Continue,
        signal: None,
    };
}

impl Debuggee<'_> {
    /// Carries out the order, unless the host interrupts. Calling this again then goes on with it.
    pub(super) fn run(&mut self, host: &mut dyn Host) -> Option<StopReason> {
        let (order, start) = (self.order, self.session.machine().time());
        Some(
            match self.session.resume(order.direction, order.motion, host) {
                Event::Interrupted
                    if is_out_of_steps(&self.session) && order.direction == Direction::Forwards =>
                {
                    StopReason::Signal(Signal::SIGXCPU)
                }
                Event::Interrupted => return None,
                Event::Arrived => StopReason::DoneStep,
                Event::Breakpoint(number) => match self.point(number) {
                    Some(Point::Hardware(_)) => StopReason::HwBreak(()),
                    _ => StopReason::SwBreak(()),
                },
                Event::Watchpoint(hit) => {
                    // ARM hardware stops before the access, so gdb takes the last step itself.
                    let back = match order.direction {
                        Direction::Forwards => Direction::Backwards,
                        Direction::Backwards => Direction::Forwards,
                    };
                    self.session.resume(back, Motion::StepInstruction, host);
                    match self.point(hit.number) {
                        Some(Point::Watch { address, .. }) => StopReason::Watch {
                            tid: (),
                            kind: WatchKind::Write,
                            addr: address,
                        },
                        _ => StopReason::DoneStep,
                    }
                }
                // gdb forgets a program that has exited, so this is the last chance to go back.
                Event::RuntimeError(_) => StopReason::Signal(Signal::SIGABRT),
                Event::Faulted(cause) => {
                    let signal = signal_of(cause);
                    if order.signal == Some(signal) && self.session.machine().time() == start {
                        StopReason::Terminated(signal)
                    } else {
                        StopReason::Signal(signal)
                    }
                }
                Event::Exited(status) => StopReason::Exited(status),
                Event::StartOfHistory => StopReason::ReplayLog {
                    tid: None,
                    pos: ReplayLogPosition::Begin,
                },
            },
        )
    }

    fn accept(
        &mut self,
        direction: Direction,
        motion: Motion,
        signal: Option<Signal>,
    ) -> Result<(), Infallible> {
        self.order = Order {
            direction,
            motion,
            signal,
        };
        Ok(())
    }
}

pub(super) fn is_out_of_steps(session: &Session) -> bool {
    session.machine().time() >= session.step_limit
}

/// gdb numbers a few signals differently from Linux.
fn signal_of(cause: Cause) -> Signal {
    match cause.signal() {
        7 => Signal::SIGBUS,
        10 => Signal::SIGUSR1,
        12 => Signal::SIGUSR2,
        number @ ..=15 => Signal(number),
        _ => Signal::UNKNOWN,
    }
}

impl SingleThreadResume for Debuggee<'_> {
    fn resume(&mut self, signal: Option<Signal>) -> Result<(), Infallible> {
        self.accept(Direction::Forwards, Motion::Continue, signal)
    }

    fn support_single_step(&mut self) -> Option<SingleThreadSingleStepOps<'_, Self>> {
        Some(self)
    }

    fn support_reverse_step(&mut self) -> Option<ReverseStepOps<'_, (), Self>> {
        Some(self)
    }

    fn support_reverse_cont(&mut self) -> Option<ReverseContOps<'_, (), Self>> {
        Some(self)
    }
}

impl SingleThreadSingleStep for Debuggee<'_> {
    fn step(&mut self, signal: Option<Signal>) -> Result<(), Infallible> {
        self.accept(Direction::Forwards, Motion::StepInstruction, signal)
    }
}

impl ReverseStep<()> for Debuggee<'_> {
    fn reverse_step(&mut self, (): ()) -> Result<(), Infallible> {
        self.accept(Direction::Backwards, Motion::StepInstruction, None)
    }
}

impl ReverseCont<()> for Debuggee<'_> {
    fn reverse_cont(&mut self) -> Result<(), Infallible> {
        self.accept(Direction::Backwards, Motion::Continue, None)
    }
}
