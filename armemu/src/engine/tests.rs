//! Random programs on random state, through each engine and through the plain definition.

use armasm::isa::{Instruction, Register};
use fastrand::Rng;

use super::*;
use crate::interp::step;
use crate::memory::Permissions;

const CODE: u32 = 0x1_0000;
const DATA: std::ops::Range<u32> = 0x2_0000..0x2_2000;
const FUEL: u64 = 2000;
const SUPERVISOR_CALL: u32 = 0xef00_0000;

/// Registers that usually hold addresses, of which one has no host register.
const POINTERS: [u32; 3] = [8, 10, 13];

/// The number of programs for each test, which `ARMEMU_SEEDS` raises for a longer search.
fn seeds() -> std::ops::Range<u64> {
    let count = std::env::var("ARMEMU_SEEDS").ok();
    0..count.map_or(1000, |count| count.parse().expect("a number"))
}

struct Generator {
    random: Rng,
    length: u32,
}

impl Generator {
    fn value(&mut self) -> u32 {
        match self.random.u32(..6) {
            0 => self.random.u32(..40),
            1 => self.random.u32(..3).wrapping_sub(1),
            2 => 0x7fff_fffe + self.random.u32(..4),
            3 => CODE + 4 * self.random.u32(..self.length),
            _ => self.random.u32(..),
        }
    }

    fn pointer(&mut self) -> u32 {
        POINTERS[self.random.usize(..POINTERS.len())]
    }

    /// A register to write. It is seldom one that would end the program soon.
    fn result(&mut self) -> u32 {
        loop {
            let register = self.random.u32(..16);
            let is_precious = POINTERS.contains(&register) || register >= 14;
            if !is_precious || self.random.u32(..20) == 0 {
                return register;
            }
        }
    }

    /// `pattern`, with the bits of `free` chosen at random.
    fn vary(&mut self, pattern: u32, free: u32) -> u32 {
        pattern | (self.random.u32(..) & free)
    }

    /// The low 28 bits of something that may be an instruction.
    fn candidate(&mut self, index: u32) -> u32 {
        let (rd, base) = (self.result() << 12, self.pointer() << 16);
        let distance = self.random.u32(..self.length).wrapping_sub(index + 2) & 0xff_ffff;
        match self.random.u32(..40) {
            0..=7 => self.vary(rd, 0x03ff_0fff),  // data processing
            8..=11 => self.vary(rd, 0x01ff_000f), // the same, unshifted
            12..=14 => self.vary(0x01a0_0000 | rd, 0x0250_0fff), // moves
            15..=17 => self.vary(0x0150_0000, 0x020f_000f), // cmp
            18 => self.vary(0x0110_0000, 0x026f_0fff), // any comparison
            19 | 20 => self.vary(0x0000_0090 | rd << 4, 0x00f0_7f0f), // multiplications
            21 => self.vary(0x0100_0080 | rd << 4, 0x0060_7f6f), // of halves
            22 => self.vary(0x0700_0010 | rd << 4, 0x00f0_ffef), // dual and high
            23 => self.vary(0x0600_0010 | rd, 0x00ff_0fef), // media
            24 => self.vary(0x0680_0070 | rd, 0x007f_0c0f), // extensions
            25 => self.vary(0x06bf_0f30 | rd, 0x0040_008f), // reversals
            26 | 27 => self.vary(0x0400_0000 | base | rd, 0x01f0_003f), // constant offsets
            28 => self.vary(0x0600_0000 | base | rd, 0x01f0_0fef), // register offsets
            29 => self.vary(0x0000_0090 | base | rd, 0x01f0_016f), // halfwords and pairs
            30 => self.vary(0x0800_0000 | base, 0x01b0_1aff), // blocks
            31 => self.vary(0x0800_0000 | base, 0x01b0_ffff),
            32..=34 => 0x0a00_0000 | distance, // b
            35 | 36 => 0x0b00_0000 | distance, // bl
            37 | 38 => self.fixed_form(rd, base),
            _ => self.vary(0, 0x0fff_ffff),
        }
    }

    fn fixed_form(&mut self, rd: u32, base: u32) -> u32 {
        match self.random.u32(..14) {
            0..=2 => 0x012f_ff1e,                                 // bx lr
            3 => 0x01a0_f00e,                                     // mov pc, lr
            4 => 0x092d_4010,                                     // push {r4, lr}
            5 => 0x08bd_8010,                                     // pop {r4, pc}
            6 => 0x049d_f004,                                     // pop {pc}
            7 => self.vary(0x012f_ff10, 0x2f),                    // bx, blx
            8 => self.vary(0x051f_0000 | rd, 0x0080_003c),        // a literal
            9 => self.vary(0x016f_0f10 | rd, 0xf),                // clz
            10 => 0x010f_0000 | rd,                               // mrs
            11 => self.vary(0x0128_f000, 0x0006_000f),            // msr
            12 => 0x0e1d_0f70 | rd,                               // the thread pointer
            _ => self.vary(0x0180_0f9f | base | rd, 0x0070_0000), // exclusives
        }
    }

    fn instruction(&mut self, index: u32) -> u32 {
        loop {
            let condition = self.random.u32(..32).min(14);
            let word = condition << 28 | self.candidate(index);
            if Instruction::decode(word).is_some() {
                return word;
            }
        }
    }
}

struct Machine {
    cpu: Cpu,
    memory: Memory,
    listing: Vec<u32>,
}

/// All that can be seen of a machine that has stopped.
#[derive(Debug, PartialEq)]
struct Ending {
    result: Result<(), Trap>,
    cpu: Cpu,
    fuel: u64,
}

impl Machine {
    fn random(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let length = random.u32(2..40);
        let mut generator = Generator { random, length };
        let mut listing: Vec<_> = (0..length).map(|at| generator.instruction(at)).collect();
        listing.push(SUPERVISOR_CALL);

        let mut memory = Memory::new(1 << 20);
        let code = CODE..CODE + 4096;
        memory.map(code.clone(), Permissions::WRITE).unwrap();
        memory.map(DATA, Permissions::WRITE).unwrap();
        for (address, &word) in code.clone().step_by(4).zip(&listing) {
            memory.store_word(address, word).unwrap();
        }
        for address in DATA.step_by(4) {
            memory.store_word(address, generator.value()).unwrap();
        }
        memory.map(code, Permissions::EXECUTE).unwrap();

        let mut cpu = Cpu::default();
        cpu.registers.fill_with(|| generator.value());
        for pointer in POINTERS {
            let near_an_edge = [DATA.start + 8, DATA.end - 8];
            let anywhere = generator.random.u32(DATA) & !3;
            let choice = near_an_edge.get(generator.random.usize(..12));
            cpu.registers[pointer as usize] = *choice.unwrap_or(&anywhere);
        }
        cpu.set_status(generator.vary(0, 0xf80f_0000));
        cpu.traps_misaligned_stack = generator.random.bool();
        cpu.thread_pointer = generator.value();
        cpu[Register::Lr] = CODE + 4 * length;
        cpu[Register::Pc] = CODE;
        Self {
            cpu,
            memory,
            listing,
        }
    }

    fn run(
        &mut self,
        mut fuel: u64,
        mut engine: impl FnMut(&mut Cpu, &mut Memory, &mut u64) -> Result<(), Trap>,
    ) -> Ending {
        let mut result = Ok(());
        while fuel > 0 && result.is_ok() {
            result = engine(&mut self.cpu, &mut self.memory, &mut fuel);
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

    fn data(&self) -> Vec<u8> {
        let mut bytes = vec![0; DATA.len()];
        self.memory.read(DATA.start, &mut bytes).unwrap();
        bytes
    }

    fn describe(&self, seed: u64) -> String {
        let lines = self
            .listing
            .iter()
            .map(|&word| Instruction::decode(word).unwrap().to_string());
        format!("seed {seed}:\n{}", lines.collect::<Vec<_>>().join("\n"))
    }
}

/// Holds `engine` to the definition. It is given the expected ending, and may decline a program.
fn compare(engine: impl Fn(&mut Machine, u64, &Ending) -> Option<Ending>) {
    let mut compared = 0;
    for seed in seeds() {
        let fuel = Rng::with_seed(seed).u64(1..FUEL);
        let (mut reference, mut machine) = (Machine::random(seed), Machine::random(seed));
        let expected = reference.run_by_definition(fuel);
        if let Some(ending) = engine(&mut machine, fuel, &expected) {
            assert_eq!(ending, expected, "{}", machine.describe(seed));
            assert!(
                machine.data() == reference.data(),
                "{}",
                machine.describe(seed)
            );
            compared += 1;
        }
    }
    assert!(compared > seeds().end / 2);
}

#[test]
fn shortcuts_match_the_definition() {
    compare(|machine, fuel, _| {
        let mut interpreter = Interpreter::default();
        Some(machine.run(fuel, |cpu, memory, fuel| {
            interpreter.run(cpu, memory, fuel, &mut Unobserved)
        }))
    });
}

#[cfg(translator)]
mod translated {
    use super::*;
    use crate::jit::{Bookkeeping, Translator};

    fn run(machine: &mut Machine, fuel: u64, bookkeeping: Bookkeeping) -> Ending {
        // Mostly translate everything, and sometimes mix the engines.
        let threshold = (fuel % 8).saturating_sub(5) as u32;
        let checks_stack = machine.cpu.traps_misaligned_stack;
        let mut translator = Translator::new(
            &machine.memory,
            bookkeeping,
            checks_stack,
            &Alarm::default(),
            threshold,
        )
        .expect("this host can run translated code");
        let mut interpreter = Interpreter::default();
        machine.run(fuel, |cpu, memory, fuel| {
            translator.run(&mut interpreter, cpu, memory, fuel)
        })
    }

    #[test]
    fn counted_code_matches_the_definition_exactly() {
        compare(|machine, fuel, _| Some(run(machine, fuel, Bookkeeping::Count)));
    }

    #[test]
    fn uncounted_code_matches_the_definition_but_for_dead_flags() {
        compare(|machine, fuel, expected| {
            // Nothing would stop a program that loops for ever.
            expected.result.err()?;
            let bookkeeping = [Bookkeeping::None, Bookkeeping::Poll][fuel as usize / 8 % 2];
            let mut ending = run(machine, FUEL, bookkeeping);
            ending.fuel = expected.fuel;
            if let Err(Trap::BadAccess(_) | Trap::MisalignedStack) = ending.result {
                ending.cpu.flags = expected.cpu.flags;
            }
            Some(ending)
        });
    }
}
