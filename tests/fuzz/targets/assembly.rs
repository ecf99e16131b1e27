#![no_main]

use wacc_tests::fuzz::ASSEMBLY;

libfuzzer_sys::fuzz_target!(|input: &[u8]| (ASSEMBLY.exercise)(input));
