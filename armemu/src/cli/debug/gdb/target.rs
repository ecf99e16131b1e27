//! The session as gdb looks at it and changes it: registers, memory, breakpoints and watchpoints.

use std::collections::BTreeMap;
use std::convert::Infallible;

use armasm::isa::{Precision, Register};
use gdbstub::target::ext::base::BaseOps;
use gdbstub::target::ext::base::singlethread::{SingleThreadBase, SingleThreadResumeOps};
use gdbstub::target::ext::breakpoints::{
    Breakpoints, BreakpointsOps, HwBreakpoint, HwBreakpointOps, HwWatchpoint, HwWatchpointOps,
    SwBreakpoint, SwBreakpointOps, WatchKind,
};
use gdbstub::target::ext::exec_file::ExecFileOps;
use gdbstub::target::ext::host_io::HostIoOps;
use gdbstub::target::{Target, TargetError, TargetResult};

use super::arch::{AllRegisters, Arm};
use super::running::Order;
use crate::debug::session::{Breakpoint, Edit, Number, Session, Trigger, Watched};
use crate::machine::float_unit::FloatRegister;

/// Watched memory is compared after every instruction, in pieces of this many bytes.
const WATCH_PIECE: u32 = 4;
const MAX_WATCHED_BYTES: u32 = 4096;

/// Something that gdb has asked to stop at.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Point {
    Software(u32),
    Hardware(u32),
    Watch { address: u32, length: u32 },
}

impl Point {
    fn triggers(self) -> Vec<Trigger> {
        match self {
            Self::Software(address) | Self::Hardware(address) => {
                vec![Trigger::Reach(vec![address])]
            }
            Self::Watch { address, length } => {
                let piece = |offset| Watched::Memory {
                    address: address.wrapping_add(offset),
                    size: WATCH_PIECE.min(length - offset) as u8,
                };
                let offsets = (0..length).step_by(WATCH_PIECE as usize);
                offsets.map(piece).map(Trigger::Change).collect()
            }
        }
    }
}

pub(super) struct Debuggee<'elf> {
    pub(super) session: Session<'elf>,
    pub(super) elf: &'elf [u8],
    /// How gdb last asked the program to run.
    pub(super) order: Order,
    points: BTreeMap<Point, Vec<Number>>,
}

impl<'elf> Debuggee<'elf> {
    pub(super) fn new(session: Session<'elf>, elf: &'elf [u8]) -> Self {
        Self {
            session,
            elf,
            order: Order::CONTINUE,
            points: BTreeMap::new(),
        }
    }

    /// What gdb knows the session's breakpoint `number` as.
    pub(super) fn point(&self, number: Number) -> Option<Point> {
        let mut points = self.points.iter();
        points.find_map(|(point, numbers)| numbers.contains(&number).then_some(*point))
    }

    /// The protocol asks that inserting twice be the same as inserting once.
    fn insert(&mut self, point: Point) -> bool {
        let add = |trigger| self.session.breakpoints.add(Breakpoint::new(trigger));
        let entry = self.points.entry(point);
        entry.or_insert_with(|| point.triggers().into_iter().map(add).collect());
        true
    }

    fn remove(&mut self, point: Point) -> bool {
        for number in self.points.remove(&point).unwrap_or_default() {
            self.session.breakpoints.remove(number);
        }
        true
    }

    fn edit(&mut self, edit: Edit) -> TargetResult<(), Self> {
        self.session.edit(edit).map_err(|_| TargetError::NonFatal)
    }
}

impl Target for Debuggee<'_> {
    type Arch = Arm;
    type Error = Infallible;

    fn base_ops(&mut self) -> BaseOps<'_, Arm, Infallible> {
        BaseOps::SingleThread(self)
    }

    fn support_breakpoints(&mut self) -> Option<BreakpointsOps<'_, Self>> {
        Some(self)
    }

    fn support_exec_file(&mut self) -> Option<ExecFileOps<'_, Self>> {
        Some(self)
    }

    fn support_host_io(&mut self) -> Option<HostIoOps<'_, Self>> {
        Some(self)
    }
}

impl SingleThreadBase for Debuggee<'_> {
    fn read_registers(&mut self, registers: &mut AllRegisters) -> TargetResult<(), Self> {
        let cpu = self.session.machine().cpu();
        registers.general = cpu.registers;
        registers.status = cpu.status();
        registers.float_unit.clone_from(&cpu.float_unit);
        Ok(())
    }

    /// gdb sends them all, and only those that differ count as edits.
    fn write_registers(&mut self, registers: &AllRegisters) -> TargetResult<(), Self> {
        let old = self.session.machine().cpu().clone();
        for (&register, &value) in Register::ALL.iter().zip(&registers.general) {
            if value != old[register] {
                self.edit(Edit::Register(register, value))?;
            }
        }
        for register in FloatRegister::of(Precision::Double).chain([FloatRegister::Status]) {
            let bits = register.read(&registers.float_unit);
            if bits != register.read(&old.float_unit) {
                self.edit(Edit::Float(register, bits))?;
            }
        }
        if registers.status != old.status() {
            self.edit(Edit::Status(registers.status))?;
        }
        Ok(())
    }

    fn read_addrs(&mut self, start: u32, buffer: &mut [u8]) -> TargetResult<usize, Self> {
        let memory = self.session.machine().memory();
        let bytes = (start..=u32::MAX).map_while(|address| memory.load(address).ok());
        let copied = buffer.iter_mut().zip(bytes);
        match copied.map(|(slot, [byte])| *slot = byte).count() {
            0 => Err(TargetError::NonFatal),
            count => Ok(count),
        }
    }

    fn write_addrs(&mut self, start: u32, bytes: &[u8]) -> TargetResult<(), Self> {
        // gdb probes with an empty write, which must not discard the recorded future.
        if bytes.is_empty() {
            return Ok(());
        }
        self.edit(Edit::Memory(start, bytes.to_vec()))
    }

    fn support_resume(&mut self) -> Option<SingleThreadResumeOps<'_, Self>> {
        Some(self)
    }
}

impl Breakpoints for Debuggee<'_> {
    fn support_sw_breakpoint(&mut self) -> Option<SwBreakpointOps<'_, Self>> {
        Some(self)
    }

    fn support_hw_breakpoint(&mut self) -> Option<HwBreakpointOps<'_, Self>> {
        Some(self)
    }

    fn support_hw_watchpoint(&mut self) -> Option<HwWatchpointOps<'_, Self>> {
        Some(self)
    }
}

impl SwBreakpoint for Debuggee<'_> {
    fn add_sw_breakpoint(&mut self, address: u32, _: usize) -> TargetResult<bool, Self> {
        Ok(self.insert(Point::Software(address)))
    }

    fn remove_sw_breakpoint(&mut self, address: u32, _: usize) -> TargetResult<bool, Self> {
        Ok(self.remove(Point::Software(address)))
    }
}

impl HwBreakpoint for Debuggee<'_> {
    fn add_hw_breakpoint(&mut self, address: u32, _: usize) -> TargetResult<bool, Self> {
        Ok(self.insert(Point::Hardware(address)))
    }

    fn remove_hw_breakpoint(&mut self, address: u32, _: usize) -> TargetResult<bool, Self> {
        Ok(self.remove(Point::Hardware(address)))
    }
}

impl HwWatchpoint for Debuggee<'_> {
    /// The session sees values change, and so cannot watch for reads.
    fn add_hw_watchpoint(
        &mut self,
        address: u32,
        length: u32,
        kind: WatchKind,
    ) -> TargetResult<bool, Self> {
        let is_possible = kind == WatchKind::Write && length <= MAX_WATCHED_BYTES;
        Ok(is_possible && self.insert(Point::Watch { address, length }))
    }

    fn remove_hw_watchpoint(
        &mut self,
        address: u32,
        length: u32,
        kind: WatchKind,
    ) -> TargetResult<bool, Self> {
        Ok(kind == WatchKind::Write && self.remove(Point::Watch { address, length }))
    }
}
