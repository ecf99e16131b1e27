#![no_main]

use wacc_tests::fuzz::LINKER;

libfuzzer_sys::fuzz_target!(|input: &[u8]| (LINKER.exercise)(input));
