#![no_main]

use wacc_tests::fuzz::DEBUGGER;

libfuzzer_sys::fuzz_target!(|input: &[u8]| (DEBUGGER.exercise)(input));
