//! Random programs on random state, through each engine and through the plain definition.

mod generator;

use std::io;
use std::ops::Range;

use armasm::isa::{AnyInstruction, Register};
use fastrand::Rng;

use super::*;
use crate::engine::interp::{Watching, step};
use crate::machine::float_unit::FloatStatus;
use crate::machine::linux::{Image, KernelState, number};
use crate::machine::memory::{Area, PAGE_SIZE, Permissions};
use crate::machine::streams::Streams;
use generator::{Generator, Kind, POINTERS};

const CODE: Range<u32> = 0x1_0000..0x1_2000;
const DATA: Range<u32> = 0x2_0000..0x2_2000;
pub(crate) const FUEL: u64 = 2000;

/// This many programs in a row share their memory and their engine, which are slow to make.
const BATCH: u64 = 50;
const SUPERVISOR_CALL: u32 = 0xef00_0000;

/// The number of programs for each test, which `ARMEMU_SEEDS` raises for a longer search.
fn seeds() -> Range<u64> {
    let count = std::env::var("ARMEMU_SEEDS").ok();
    0..count.map_or(3000, |count| count.parse().expect("a number"))
}

pub(crate) struct Machine {
    pub(crate) cpu: Cpu,
    pub(crate) memory: Memory,
    kernel: KernelState,
    generator: Generator,
    listing: Vec<u32>,
    changes_left: u32,
}

/// All that can be seen of a machine that has stopped.
#[derive(Debug, PartialEq)]
pub(crate) struct Ending {
    pub(crate) result: Result<(), Trap>,
    pub(crate) cpu: Cpu,
    pub(crate) fuel: u64,
}

impl Machine {
    fn random(seed: u64, mut memory: Memory, traps_misalignment: bool) -> Self {
        let mut random = Rng::with_seed(seed);
        let length = random.u32(2..40);
        let kind = [Kind::Tame, Kind::Wild, Kind::Changing][seed as usize % 3];
        let mut generator = Generator {
            random,
            kind,
            length,
            has_floats: seed % 2 == 1,
            condition: 14,
        };
        let start = generator.start();
        let mut listing: Vec<_> = (0..length).map(|at| generator.word(at)).collect();
        listing.push(SUPERVISOR_CALL);
        listing.push(0xeb00_0000 - (length + 3)); // b, to the start

        memory.unmap(CODE.start..DATA.end).unwrap();
        memory.map(CODE, Permissions::WRITE).unwrap();
        memory.map(DATA, Permissions::WRITE).unwrap();
        for (address, &word) in (start..).step_by(4).zip(&listing) {
            memory.store_word(address, word).unwrap();
        }
        for address in DATA.step_by(4) {
            memory.store_word(address, generator.value()).unwrap();
        }
        memory.map(CODE, Permissions::EXECUTE).unwrap();
        // A window may hold the data, or the code when that is writable, or nothing.
        for area in [Area::Stack, Area::Heap] {
            let anchors = [DATA.start, DATA.end - 1, DATA.start, CODE.start, 0];
            memory.anchor(area, anchors[generator.random.usize(..anchors.len())]);
        }

        let mut cpu = Cpu::default();
        cpu.registers.fill_with(|| generator.value());
        for pointer in POINTERS {
            cpu.registers[pointer as usize] = generator.address();
        }
        cpu.set_status(generator.vary(0, 0xf80f_0000));
        cpu.float_unit.doubles.fill_with(|| generator.float());
        cpu.float_unit.status = FloatStatus::new(generator.vary(0, 0xf200_0010));
        cpu.traps_misalignment = traps_misalignment;
        cpu.library.size = if generator.random.bool() { u32::MAX } else { 0 };
        cpu.thread_pointer = generator.value();
        cpu[Register::Lr] = start + 4 * length;
        cpu[Register::Pc] = start;
        let image = Image {
            memory,
            cpu,
            heap_start: DATA.end,
        };
        Self {
            kernel: KernelState::new(&image),
            cpu: image.cpu,
            memory: image.memory,
            generator,
            listing,
            changes_left: if kind == Kind::Changing { 20 } else { 0 },
        }
    }

    /// Makes a system call as if the program had, with `input` waiting to be read.
    fn call(&mut self, number: u32, arguments: [u32; 4], mut input: &[u8]) {
        let mut cpu = Cpu::default();
        cpu.registers[..4].copy_from_slice(&arguments);
        cpu[Register::R7] = number;
        let (mut output, mut error) = (io::sink(), io::sink());
        let streams = Streams::new(&mut input, &mut output, &mut error);
        (self
            .kernel
            .system_call(&mut cpu, &mut self.memory, streams, Alarm::default()))
        .unwrap();
    }

    /// Changes one page of the code, in one of the ways that a program can.
    fn change_code(&mut self) {
        const WRITABLE: u32 = 3;
        const EXECUTABLE: u32 = 5;
        const FIXED_AND_ANONYMOUS: u32 = 0x32;
        let address = self.generator.code_address();
        let word = self.generator.word((address - self.generator.start()) / 4);
        let page = |protection| {
            [
                address & !(PAGE_SIZE - 1),
                PAGE_SIZE,
                protection,
                FIXED_AND_ANONYMOUS,
            ]
        };
        let patch = |machine: &mut Self| {
            machine.call(number::READ, [0, address, 4, 0], &word.to_le_bytes())
        };
        match self.generator.random.u32(..32) {
            0 => self.call(number::MUNMAP, page(0), &[]),
            1 => self.call(number::MMAP2, page(EXECUTABLE), &[]),
            2 => self.call(number::MPROTECT, page(WRITABLE), &[]),
            3..7 => self.call(number::MPROTECT, page(WRITABLE | EXECUTABLE), &[]),
            7..12 => patch(self),
            _ => {
                self.call(number::MPROTECT, page(WRITABLE), &[]);
                patch(self);
                self.call(number::MPROTECT, page(EXECUTABLE), &[]);
            }
        }
    }

    pub(crate) fn run(
        &mut self,
        mut fuel: u64,
        mut engine: impl FnMut(&mut Cpu, &mut Memory, &mut u64) -> Result<(), Trap>,
    ) -> Ending {
        let mut result = Ok(());
        while fuel > 0 && result.is_ok() {
            result = engine(&mut self.cpu, &mut self.memory, &mut fuel);
            if result == Err(Trap::SystemCall) && self.changes_left > 0 {
                self.changes_left -= 1;
                self.change_code();
                self.cpu[Register::Pc] += 4;
                result = Ok(());
            }
        }
        Ending {
            result,
            cpu: self.cpu.clone(),
            fuel,
        }
    }

    fn run_by_definition(&mut self, fuel: u64) -> Ending {
        self.run(fuel, |cpu, memory, fuel| {
            step(cpu, memory, fuel, &mut Unobserved).map(drop)
        })
    }

    /// Each page of code and data, if it can be read.
    fn contents(&self) -> Vec<Option<[u8; PAGE_SIZE as usize]>> {
        let pages = CODE.chain(DATA).step_by(PAGE_SIZE as usize);
        pages.map(|page| self.memory.load(page).ok()).collect()
    }

    fn describe(&self, seed: u64) -> String {
        let show = |&word: &u32| {
            AnyInstruction::decode(word)
                .map_or_else(|| format!(".word {word:#x}"), |it| it.to_string())
        };
        let lines: Vec<_> = self.listing.iter().map(show).collect();
        format!(
            "seed {seed}, {:?}:\n{}",
            self.generator.kind,
            lines.join("\n")
        )
    }
}

/// Holds an engine to the definition. `start` makes one for a batch, given its memory and whether
/// misalignment traps. The engine is given the expected ending, and may decline a program.
pub(crate) fn compare<Engine>(start: impl Fn(u64, &Memory, bool) -> Engine)
where
    Engine: FnMut(&mut Machine, u64, &Ending) -> Option<Ending>,
{
    let mut compared = 0;
    for batch in 0..seeds().end.div_ceil(BATCH) {
        let (is_pooled, traps) = (batch % 2 == 0, batch / 2 % 2 == 0);
        let new = if is_pooled {
            Memory::pooled
        } else {
            Memory::new
        };
        let mut memories = [Memory::pooled(1 << 20), new(1 << 20)];
        let mut engine = start(batch / 4, &memories[1], traps);
        for seed in batch * BATCH..(batch + 1) * BATCH {
            let fuel = Rng::with_seed(seed).u64(1..FUEL);
            let [mut reference, mut machine] = memories.map(|it| Machine::random(seed, it, traps));
            let expected = reference.run_by_definition(fuel);
            if let Some(ending) = engine(&mut machine, fuel, &expected) {
                assert_eq!(ending, expected, "{}", machine.describe(seed));
                assert!(
                    machine.contents() == reference.contents(),
                    "{}",
                    machine.describe(seed)
                );
                compared += 1;
            }
            memories = [reference.memory, machine.memory];
        }
    }
    assert!(compared > seeds().end / 2);
}

#[test]
fn shortcuts_match_the_definition() {
    compare(|round, _, _| {
        let mut interpreter = Interpreter::default();
        let some = CODE.step_by(20).collect();
        let ways = [
            Watching::Nothing,
            Watching::Everything,
            Watching::Addresses(some),
        ];
        interpreter.watch(&ways[(round as usize % 5).saturating_sub(2)]);
        move |machine, fuel, _| {
            Some(machine.run(fuel, |cpu, memory, fuel| {
                interpreter.run(cpu, memory, fuel, &mut Unobserved)
            }))
        }
    });
}
