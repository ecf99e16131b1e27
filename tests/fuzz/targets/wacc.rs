#![no_main]

use wacc_tests::fuzz::WACC;

libfuzzer_sys::fuzz_target!(|input: &[u8]| (WACC.exercise)(input));
