//! The tracer: one line for each instruction, with what it changed.

use std::fmt::Write as _;
use std::io::{self, BufWriter, ErrorKind, Write};

use armasm::isa::{Instruction, Operation, Register};

use crate::cpu::{Cpu, Flags, TruthTable};
use crate::debuginfo::DebugInfo;
use crate::interp::footprint::Footprint;
use crate::memory::Memory;
use crate::outcome::Access;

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
        let word = memory.load_word(address).unwrap_or_default();
        let instruction = Instruction::decode(word);
        let text = match instruction {
            Some(instruction) => disassemble(instruction, address),
            None => format!(".word {word:#010x}"),
        };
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
        instruction: Instruction,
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
        let footprint = Footprint::of(instruction.operation, address, &self.before);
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
fn disassemble(instruction: Instruction, address: u32) -> String {
    let text = instruction.to_string();
    match (instruction.operation, text.split_once('\t')) {
        (Operation::Branch { offset, .. }, Some((mnemonic, _))) => {
            format!("{mnemonic} {:#010x}", offset.target(address))
        }
        _ => text.replace('\t', " "),
    }
}
