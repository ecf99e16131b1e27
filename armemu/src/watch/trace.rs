//! The tracer: one line for each instruction, with what it changed.

use std::fmt::Write as _;
use std::io::{self, BufWriter, ErrorKind, Write};

use armasm::isa::{self, AnyInstruction, Bits, Fetched, Flags, Operation, Precision, Register};

use crate::engine::interp::footprint::Footprint;
use crate::machine::cpu::{Cpu, TruthTable};
use crate::machine::debuginfo::DebugInfo;
use crate::machine::fault::Access;
use crate::machine::float_unit::decimal;
use crate::machine::memory::Memory;

pub(crate) struct Tracer<'run> {
    info: DebugInfo<'run>,
    sink: BufWriter<&'run mut dyn Write>,
    /// The sink is a pipe that has been closed. Any other failure only loses the trace.
    is_unread: bool,
    /// The state before the instruction in flight.
    before: Cpu,
}

impl<'run> Tracer<'run> {
    pub(crate) fn new(info: DebugInfo<'run>, sink: &'run mut dyn Write) -> Self {
        Self {
            info,
            sink: BufWriter::new(sink),
            is_unread: false,
            before: Cpu::default(),
        }
    }

    pub(crate) fn start(&mut self, cpu: &Cpu) {
        self.before.clone_from(cpu);
    }

    /// Writes the line of the instruction at `address`, which has left this state, or has faulted.
    pub(crate) fn finish(&mut self, address: u32, cpu: &Cpu, memory: &Memory, has_faulted: bool) {
        let fetched = isa::fetch(address, |at| memory.load_word(at).ok());
        let instruction = fetched.and_then(|fetched| fetched.instruction);
        let text = fetched.map(disassemble).unwrap_or_default();
        let changes = match instruction.filter(|_| !has_faulted) {
            Some(instruction) => self.changes(instruction, address, cpu, memory),
            None if has_faulted => " (faults)".to_owned(),
            None => String::new(),
        };
        let function = self
            .info
            .function_at(address)
            .map(|function| function.name.escape_debug());
        let place = self
            .info
            .file_and_line(address)
            .or(function.map(|name| name.to_string()));
        let line = format!(
            "{address:#010x}  {:<24} {text:<28}{changes}",
            place.unwrap_or_default()
        );
        let written = writeln!(self.sink, "{}", line.trim_end());
        self.note(written);
    }

    fn changes(
        &self,
        instruction: AnyInstruction,
        address: u32,
        cpu: &Cpu,
        memory: &Memory,
    ) -> String {
        if !TruthTable::of(instruction.condition).holds(self.before.flags) {
            return " (skipped)".to_owned();
        }
        let mut text = String::new();
        for &register in &Register::ALL[..Register::Pc.index()] {
            if cpu[register] != self.before[register] {
                let _ = write!(text, " {register}={:#x}", cpu[register]);
            }
        }
        let effects = instruction.operation.effects();
        let (old, new) = (&self.before.float_unit, &cpu.float_unit);
        let words: Vec<_> = effects.floats_written.iter().collect();
        let precision = if words.len() == 1 && words[0] < 32 {
            Precision::Single
        } else {
            Precision::Double
        };
        for number in (0..32).map(Bits::truncate) {
            let bits = new.get(precision, number);
            if bits != old.get(precision, number) {
                let (name, value) = (precision.register(number), decimal(precision, bits));
                // The bits are shown too, as a single register often holds an integer.
                let _ = write!(text, " {name}={value} ({bits:#x})");
            }
        }
        if new.status != old.status {
            let _ = write!(text, " fpscr={:#x}", new.status.bits());
        }
        if cpu.flags != self.before.flags {
            let flags = [Flags::NEGATIVE, Flags::ZERO, Flags::CARRY, Flags::OVERFLOW];
            let shown = |(flag, letter)| {
                if cpu.flags.contains(flag) {
                    letter
                } else {
                    '-'
                }
            };
            text += " flags=";
            text.extend(flags.into_iter().zip("NZCV".chars()).map(shown));
        }
        let footprint = effects
            .memory
            .map(|access| Footprint::of(access, address, &self.before));
        if let Some(store) = footprint.filter(|footprint| footprint.access == Access::Write) {
            for offset in (0..store.size).step_by(4) {
                let (address, mut bytes) = (store.start.wrapping_add(offset), [0; 4]);
                if memory
                    .read(address, &mut bytes[..store.size.min(4) as usize])
                    .is_ok()
                {
                    let _ = write!(text, " [{address:#x}]={:#x}", u32::from_le_bytes(bytes));
                }
            }
        }
        text
    }

    pub(crate) fn flush(&mut self) {
        let flushed = self.sink.flush();
        self.note(flushed);
    }

    fn note(&mut self, written: io::Result<()>) {
        self.is_unread |= written.is_err_and(|error| error.kind() == ErrorKind::BrokenPipe);
    }

    pub(crate) fn is_unread(&self) -> bool {
        self.is_unread
    }
}

/// A branch shows the address of its target, which is how the trace names every instruction.
fn disassemble(fetched: Fetched) -> String {
    let text = fetched.to_string();
    let Some(Operation::Branch { offset, .. }) = fetched.operation() else {
        return text;
    };
    let mnemonic = text.split(' ').next().unwrap_or_default();
    format!("{mnemonic} {:#010x}", offset.target(fetched.address))
}
