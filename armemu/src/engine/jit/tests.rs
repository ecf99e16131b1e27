//! Holds translated code to the definition, on the random programs of the engines' tests.

use super::*;
use crate::engine::tests::{Ending, FUEL, Machine, compare};
use crate::machine::fault::Cause;

fn run(machine: &mut Machine, fuel: u64, bookkeeping: Bookkeeping) -> Ending {
    // Mostly translate everything, and sometimes mix the engines.
    let threshold = (fuel % 8).saturating_sub(5) as u32;
    let suspects = match machine.cpu.traps_misalignment {
        true => Suspects::All,
        false => Suspects::None,
    };
    let mut translator = Translator::new(
        &mut machine.memory,
        bookkeeping,
        suspects,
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
        ending.cpu.library = expected.cpu.library;
        if let Err(
            Trap::BadAccess(_) | Trap::MisalignedStack | Trap::Fault(Cause::Misaligned { .. }),
        ) = ending.result
        {
            ending.cpu.flags = expected.cpu.flags;
        }
        Some(ending)
    });
}
