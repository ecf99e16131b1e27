//! The frames that the user sees, and the names that have a meaning in each.
//!
//! Which calls are in progress is known from the recording, whatever the program has done to its
//! stack. The unwinder adds where each frame's variables are now, wherever the two agree.

use armasm::isa::Register;

use super::session::Machine;
use crate::machine::debuginfo::{DebugInfo, Frame, Place, Variable};

/// The address that each frame is at, from the innermost outwards.
pub(super) fn addresses(machine: &Machine) -> impl Iterator<Item = u32> {
    let sites = machine.calls().iter().map(|call| call.site);
    [machine.pc()].into_iter().chain(sites)
}

/// The program as one frame sees it.
pub(super) struct Scope<'view, 'elf> {
    pub(super) machine: &'view Machine,
    pub(super) info: &'view DebugInfo<'elf>,
    /// The registers as they were when the frame last ran.
    registers: [u32; 16],
    is_innermost: bool,
    unwound: Option<Frame>,
}

impl<'view, 'elf> Scope<'view, 'elf> {
    /// Frame 0 is the innermost, and stands in for one that does not exist.
    pub(super) fn of_frame(
        number: usize,
        machine: &'view Machine,
        info: &'view DebugInfo<'elf>,
    ) -> Self {
        let call = (number.checked_sub(1)).and_then(|index| machine.calls().iter().nth(index));
        let current = &machine.cpu().registers;
        let registers = call.map_or(*current, |call| call.registers);
        let unwound = info.frames(current, machine.memory()).nth(number);
        Self {
            machine,
            info,
            registers,
            is_innermost: call.is_none(),
            unwound: unwound.filter(|frame| frame.address == registers[Register::Pc.index()]),
        }
    }

    /// A scope with the names that are known at `address`. Their values mean nothing.
    pub(super) fn at(address: u32, machine: &'view Machine, info: &'view DebugInfo<'elf>) -> Self {
        let mut registers = machine.cpu().registers;
        registers[Register::Pc.index()] = address;
        let unwound = info.frames(&registers, machine.memory()).next();
        Self {
            machine,
            info,
            registers,
            is_innermost: true,
            unwound,
        }
    }

    pub(super) fn address(&self) -> u32 {
        self.registers[Register::Pc.index()]
    }

    /// The variables that can be named, in order of declaration.
    pub(super) fn variables(&self) -> Vec<Variable> {
        let mut variables: Vec<_> = (self.unwound.iter())
            .flat_map(|frame| self.info.variables(frame))
            .collect();
        let mut names = rustc_hash::FxHashSet::default();
        variables.reverse();
        variables.retain(|variable| names.insert(variable.name.clone()));
        variables.reverse();
        variables
    }

    /// The value that `register` has in this frame, and where that is kept now.
    pub(super) fn register(&self, register: Register) -> (u32, Place) {
        let recorded = self.registers[register.index()];
        if self.is_innermost {
            return (recorded, Place::Register(register));
        }
        let kept = |frame: &Frame| Some((frame.register(register)?, frame.place_of(register)));
        let kept = self.unwound.as_ref().and_then(kept);
        kept.filter(|(_, place)| *place != Place::Unavailable)
            .unwrap_or((recorded, Place::Unavailable))
    }

    /// The register of this frame that is kept at `place`, where a callee may have saved it.
    pub(super) fn register_at(&self, place: Place) -> Option<Register> {
        let mut registers = Register::ALL.iter().copied();
        registers.find(|&register| self.register(register).1 == place)
    }
}
