//! Holds translated code to the definition, on the random programs of the engines' tests.

use super::*;
use crate::engine::tests::{Ending, FUEL, Machine, compare};
use crate::machine::fault::Cause;

/// What runs a program with so much fuel.
fn engines(
    memory: &Memory,
    bookkeeping: Bookkeeping,
    traps_misalignment: bool,
) -> impl FnMut(&mut Machine, u64) -> Ending + use<> {
    let suspects = if traps_misalignment {
        Suspects::All
    } else {
        Suspects::None
    };
    let mut translator = Translator::new(memory, bookkeeping, suspects, &Alarm::default(), 0)
        .expect("this host can run translated code");
    let mut interpreter = Interpreter::default();
    let mut programs = 0_u32;
    move |machine, fuel| {
        // Mostly translate everything, and sometimes mix the engines.
        programs += 1;
        translator.heat.threshold = (programs % 8).saturating_sub(5);
        translator.heat.arrivals.clear();
        let ending = machine.run(fuel, |cpu, memory, fuel| {
            translator.run(&mut interpreter, cpu, memory, fuel)
        });
        assert!(translator.cache.is_some(), "the translator gave up");
        ending
    }
}

#[test]
fn counted_code_matches_the_definition_exactly() {
    compare(|_, memory, traps| {
        let mut run = engines(memory, Bookkeeping::Count, traps);
        move |machine, fuel, _| Some(run(machine, fuel))
    });
}

#[test]
fn uncounted_code_matches_the_definition_but_for_dead_flags() {
    compare(|round, memory, traps| {
        let bookkeeping = [Bookkeeping::None, Bookkeeping::Poll][round as usize % 2];
        let mut run = engines(memory, bookkeeping, traps);
        move |machine, _, expected| {
            // Nothing would stop a program that loops for ever.
            expected.result.err()?;
            let mut ending = run(machine, FUEL);
            ending.fuel = expected.fuel;
            ending.cpu.library = expected.cpu.library;
            if let Err(
                Trap::BadAccess(_) | Trap::MisalignedStack | Trap::Fault(Cause::Misaligned { .. }),
            ) = ending.result
            {
                ending.cpu.flags = expected.cpu.flags;
            }
            Some(ending)
        }
    });
}
